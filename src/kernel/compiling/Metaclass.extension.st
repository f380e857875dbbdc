Extension { #name : 'Metaclass' }

{ #category : 'changing' }
Metaclass >> addInstVarNamed: aString [
	ClassBuilder update: self soleInstance to: [ :builder | builder classSlots: (self instVarNames copyWith: aString) ]
]
