Extension { #name : 'Text' }

{ #category : 'ston' }
Text class >> fromSton: aReader [
	| parts |
	parts := aReader parseMap.
	^ self string: (parts at: #string) runs: (parts at: #runs)
]

{ #category : 'ston' }
Text >> stonOn: aWriter [
	aWriter writeObject: self
]
