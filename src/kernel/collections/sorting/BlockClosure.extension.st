Extension { #name : 'BlockClosure' }

{ #category : 'sorting' }
BlockClosure >> asSortFunction [
	"Answer the order by this block's value for one object, or by its -1, 0 or 1 for two."

	^ self numArgs = 1 ifTrue: [ PropertySortFunction property: self ] ifFalse: [ CollatorBlockFunction usingBlock: self ]
]

{ #category : 'sorting' }
BlockClosure >> ascending [
	"Answer the order by this block's values, smallest first."

	^ self asSortFunction
]

{ #category : 'sorting' }
BlockClosure >> collatedBy: anOrder [
	"Answer anOrder applied to this block's values."

	^ PropertySortFunction property: self collatedWith: anOrder
]

{ #category : 'sorting' }
BlockClosure >> descending [
	"Answer the order by this block's values, greatest first."

	^ self asSortFunction reversed
]
