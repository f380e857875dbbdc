Extension { #name : 'Color' }

{ #category : 'ston' }
Color class >> fromSton: aReader [
	"Answer the colour that aReader names, or gives the components of, next."

	| described |
	described := aReader parseMapOrListRepresentation.
	described isDictionary ifFalse: [ ^ self named: described first ].
	^ self r: (described at: #red) g: (described at: #green) b: (described at: #blue) alpha: (described at: #alpha)
]

{ #category : 'ston' }
Color >> stonOn: aWriter [
	"Write the name of the colour as STON, or its components if it has none."

	(self name isNil or: [ self name = #unnamed ]) ifFalse: [ ^ aWriter writeObject: self listSingleton: self name ].
	aWriter writeObject: self streamMap: [ :map | #(#red #green #blue #alpha) do: [ :each | map at: each put: (self perform: each) ] ]
]
