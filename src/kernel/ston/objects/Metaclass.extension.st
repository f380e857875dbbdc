Extension { #name : 'Metaclass' }

{ #category : 'ston' }
Metaclass class >> fromSton: aReader [
	"Answer the metaclass that aReader names next."

	^ (Class fromSton: aReader) class
]

{ #category : 'ston' }
Metaclass >> stonOn: aWriter [
	"Write the name of this metaclass's class as STON."

	aWriter writeObject: self named: #Metaclass listSingleton: self instanceSide name
]
