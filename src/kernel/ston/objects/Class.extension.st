Extension { #name : 'Class' }

{ #category : 'ston' }
Class class >> fromSton: aReader [
	"Answer the class that aReader names next."

	^ Smalltalk globals at: aReader parseListSingleton
]

{ #category : 'ston' }
Class >> stonName [
	"Answer the name of this class in STON."

	^ self name
]

{ #category : 'ston' }
Class >> stonOn: aWriter [
	"Write the name of this class as STON."

	aWriter writeObject: self named: #Class listSingleton: self name
]
