Extension { #name : 'RunArray' }

{ #category : 'ston' }
RunArray class >> fromSton: aReader [
	| parts |
	parts := aReader parseMap.
	^ self runs: (parts at: #runs) values: (parts at: #values)
]

{ #category : 'ston' }
RunArray >> stonOn: aWriter [
	aWriter writeObject: self streamMap: [ :map | map at: #runs put: self runs; at: #values put: self values ]
]
