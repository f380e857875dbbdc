Extension { #name : 'Association' }

{ #category : 'ston' }
Association >> stonOn: aWriter [
	"Write key : value as STON."

	self class == Association ifTrue: [ aWriter writeAssociation: self ] ifFalse: [ super stonOn: aWriter ]
]
