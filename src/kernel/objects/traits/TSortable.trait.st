"
Sorting, for a user that supplies size, at: and at:put:.
"
Trait {
	#name : 'TSortable',
	#package : 'Kernel'
}

{ #category : 'sorting' }
TSortable >> sort [
	self sort: [ :first :second | first <= second ]
]

{ #category : 'sorting' }
TSortable >> sort: aBlock [
	(self elementsToSort sort: aBlock) withIndexDo: [ :each :index | self at: index put: each ]
]

{ #category : 'sorting' }
TSortable >> sorted [
	^ self copy sort
]

{ #category : 'sorting' }
TSortable >> sorted: aBlockOrNil [
	^ aBlockOrNil ifNil: [ self sorted ] ifNotNil: [ self copy sort: aBlockOrNil ]
]

{ #category : 'testing' }
TSortable >> isSorted [
	^ self elementsToSort isSorted
]

{ #category : 'testing' }
TSortable >> isSortedBy: aBlock [
	^ self elementsToSort isSortedBy: aBlock
]

{ #category : 'private' }
TSortable >> elementsToSort [
	^ (1 to: self size) collect: [ :index | self at: index ]
]
