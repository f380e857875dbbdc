Extension { #name : 'Symbol' }

{ #category : 'sorting' }
Symbol >> asSortFunction [
	"Answer the order by what objects answer to this selector."

	^ PropertySortFunction property: self
]

{ #category : 'sorting' }
Symbol >> ascending [
	"Answer the order by what objects answer to this selector, smallest first."
	"(#('bb' 'a') sorted: #size ascending) >>> #('a' 'bb')"

	^ self asSortFunction
]

{ #category : 'sorting' }
Symbol >> collatedBy: anOrder [
	"Answer anOrder applied to what objects answer to this selector."

	^ PropertySortFunction property: self collatedWith: anOrder
]

{ #category : 'sorting' }
Symbol >> descending [
	"Answer the order by what objects answer to this selector, greatest first."

	^ self asSortFunction reversed
]
