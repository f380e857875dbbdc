Extension { #name : 'OrderedDictionary' }

{ #category : 'ston' }
OrderedDictionary >> stonOn: aWriter [
	"Write the entries in order as STON."

	aWriter jsonMode ifTrue: [ aWriter writeMap: self ] ifFalse: [ super stonOn: aWriter ]
]
