Extension { #name : 'Metaclass' }

{ #category : 'changing' }
Metaclass >> addInstVarNamed: aString [
	self slots: (self instVarNames copyWith: aString)
]

{ #category : 'changing' }
Metaclass >> instanceVariableNames: aString [
	self slots: aString substrings
]

{ #category : 'changing' }
Metaclass >> slots: variables [
	ClassBuilder update: self soleInstance to: [ :builder | builder classSlots: variables ]
]
