Extension { #name : 'Dictionary' }

{ #category : 'private' }
Dictionary >> releaseEntriesBy: getter restoringBy: setter [
	"An entry whose part was nil all along has not died, so a marker stands in for that."

	| entries parts |
	entries := self associations.
	parts := entries collect: [ :entry | (entry perform: getter) asCollectionElement ] as: WeakArray.
	entries do: [ :entry | entry perform: setter with: nil ].
	self removeAll.
	^ [ entries with: parts do: [ :entry :part | part ifNotNil: [ self noCheckAdd: (entry perform: setter with: part enclosedElement; yourself) ] ] ]
]
