Extension { #name : 'Float' }

{ #category : 'ston' }
Float class >> fromSton: aReader [
	"Answer the float that aReader names next."

	| name |
	name := aReader parseListSingleton.
	^ (#(#nan #infinity #negativeInfinity) includes: name) ifTrue: [ Float perform: name ] ifFalse: [ name asFloat ]
]

{ #category : 'ston' }
Float >> stonOn: aWriter [
	"Write the float as STON, by name if it is not finite."

	self isFinite ifTrue: [ ^ aWriter writeFloat: self ].
	aWriter writeObject: Object new named: #Float listSingleton: (self isNaN ifTrue: [ #nan ] ifFalse: [ self > 0 ifTrue: [ #infinity ] ifFalse: [ #negativeInfinity ] ])
]
