"
A sequence kept as a chain of links. A Link is chained as it is, and any other object in a ValueLink.
"
Class {
	#name : 'LinkedList',
	#superclass : 'SequenceableCollection',
	#instVars : [ 'firstLink', 'lastLink' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
LinkedList class >> new: capacity [
	"Answer an empty list."

	^ self new
]

{ #category : 'instance creation' }
LinkedList class >> streamSpecies [
	"Answer the class that a stream should buffer elements in for this one."

	^ Array
]

{ #category : 'accessing' }
LinkedList >> at: index [
	"Answer the element at index."

	^ (self linkAt: index) value
]

{ #category : 'accessing' }
LinkedList >> at: index put: anObject [
	"Replace the element at index, and answer anObject."

	self at: index putLink: (self unchainedLinkFor: anObject).
	^ anObject
]

{ #category : 'accessing' }
LinkedList >> at: index putLink: aLink [
	"Replace the link at index, and answer aLink."

	| old |
	old := self linkAt: index.
	old == aLink ifFalse: [ self add: aLink afterLink: old; removeLink: old ].
	^ aLink
]

{ #category : 'accessing' }
LinkedList >> first [
	"Answer the first element."

	^ self firstLink value
]

{ #category : 'accessing' }
LinkedList >> firstLink [
	"Answer the first link."

	^ firstLink ifNil: [ self errorEmptyCollection ]
]

{ #category : 'accessing' }
LinkedList >> last [
	"Answer the last element."

	^ self lastLink value
]

{ #category : 'accessing' }
LinkedList >> lastLink [
	"Answer the last link."

	^ lastLink ifNil: [ self errorEmptyCollection ]
]

{ #category : 'accessing' }
LinkedList >> linkAt: index [
	"Answer the link at index."

	^ self linkAt: index ifAbsent: [ self errorIndex: index ]
]

{ #category : 'accessing' }
LinkedList >> linkAt: index ifAbsent: absentBlock [
	"Answer the link at index, or the value of absentBlock."

	| position |
	position := 0.
	^ self linkSatisfying: [ :link | (position := position + 1) = index ] ifNone: absentBlock
]

{ #category : 'accessing' }
LinkedList >> linkOf: anObject [
	"Answer the first link that carries anObject."

	^ self linkOf: anObject ifAbsent: [ self errorNotFound: anObject ]
]

{ #category : 'accessing' }
LinkedList >> linkOf: anObject ifAbsent: absentBlock [
	"Answer the first link that carries anObject, or the value of absentBlock."

	^ self linkSatisfying: [ :link | link == anObject or: [ link value = anObject ] ] ifNone: absentBlock
]

{ #category : 'accessing' }
LinkedList >> size [
	"Answer the number of elements, by counting them."

	^ self count: [ :each | true ]
]

{ #category : 'accessing' }
LinkedList >> species [
	"Answer Array, with which a list compares equal."

	^ Array
]

{ #category : 'adding' }
LinkedList >> add: anObject [
	"Add anObject at the end, and answer its link."

	^ self addLast: anObject
]

{ #category : 'adding' }
LinkedList >> add: anObject after: anElement [
	"Insert anObject after anElement, and answer it."

	^ self add: anObject afterLink: (self linkOf: anElement)
]

{ #category : 'adding' }
LinkedList >> add: anObject afterLink: aLink [
	"Insert anObject after aLink, and answer it."

	| link |
	link := anObject asLink.
	link nextLink: aLink nextLink.
	aLink nextLink: link.
	aLink == lastLink ifTrue: [ lastLink := link ].
	^ anObject
]

{ #category : 'adding' }
LinkedList >> add: anObject before: anElement [
	"Insert anObject before anElement, and answer it."

	^ self add: anObject beforeLink: (self linkOf: anElement)
]

{ #category : 'adding' }
LinkedList >> add: anObject beforeLink: aLink [
	"Insert anObject before aLink, and answer it."

	aLink == firstLink ifTrue: [ ^ self addFirst: anObject ].
	^ self add: anObject afterLink: (self linkBefore: aLink ifNone: [ ^ self errorNotFound: aLink ])
]

{ #category : 'adding' }
LinkedList >> addFirst: anObject [
	"Add anObject at the front, and answer its link."

	| link |
	link := anObject asLink.
	link nextLink: firstLink.
	lastLink ifNil: [ lastLink := link ].
	^ firstLink := link
]

{ #category : 'adding' }
LinkedList >> addLast: anObject [
	"Add anObject at the end, and answer its link."

	| link |
	link := anObject asLink.
	lastLink ifNil: [ firstLink := link ] ifNotNil: [ lastLink nextLink: link ].
	^ lastLink := link
]

{ #category : 'removing' }
LinkedList >> remove: anObject ifAbsent: absentBlock [
	"Remove the first element that equals anObject and answer it, or answer the value of absentBlock."

	self removeLink: (self linkOf: anObject ifAbsent: [ ^ absentBlock value ]).
	^ anObject
]

{ #category : 'removing' }
LinkedList >> removeAll [
	"Remove every element."

	firstLink := lastLink := nil
]

{ #category : 'removing' }
LinkedList >> removeAllSuchThat: aBlock [
	"Remove the elements that satisfy aBlock."

	self rechain: [ :link | (aBlock value: link value) ifFalse: [ link ] ]
]

{ #category : 'removing' }
LinkedList >> removeFirst [
	"Remove the first element, and answer it."

	^ (self removeLink: self firstLink) value
]

{ #category : 'removing' }
LinkedList >> removeLast [
	"Remove the last element, and answer it."

	^ (self removeLink: self lastLink) value
]

{ #category : 'removing' }
LinkedList >> removeLink: aLink [
	"Remove aLink, and answer it."

	^ self removeLink: aLink ifAbsent: [ self errorNotFound: aLink ]
]

{ #category : 'removing' }
LinkedList >> removeLink: aLink ifAbsent: absentBlock [
	"Remove aLink and answer it, or answer the value of absentBlock."

	| previous |
	aLink == firstLink
		ifTrue: [ firstLink := aLink nextLink ]
		ifFalse: [
			previous := self linkBefore: aLink ifNone: [ ^ absentBlock value ].
			previous nextLink: aLink nextLink ].
	aLink == lastLink ifTrue: [ lastLink := previous ].
	aLink nextLink: nil.
	^ aLink
]

{ #category : 'replacing' }
LinkedList >> rechain: aBlock [
	"Replace each link with what aBlock answers for it: a chain of links, an element, or nil for nothing."

	| links |
	links := self links.
	self removeAll.
	links do: [ :link |
		link nextLink: nil.
		(aBlock value: link) ifNotNil: [ :replacement |
			self addLast: replacement.
			[ lastLink nextLink isNil ] whileFalse: [ lastLink := lastLink nextLink ] ] ]
]

{ #category : 'replacing' }
LinkedList >> swap: oneIndex with: otherIndex [
	"Exchange the links at two indexes."

	self relink: (self links swap: oneIndex with: otherIndex)
]

{ #category : 'replacing' }
LinkedList >> sort: aSortBlock [
	"Put the links in the order of aSortBlock for their elements."

	self relink: (self links sort: [ :a :b | (aSortBlock ifNil: [ #<= ]) value: a value value: b value ])
]

{ #category : 'enumerating' }
LinkedList >> collect: aBlock [
	"Answer a list of what aBlock answers for each element."

	^ self class new fillFrom: self with: aBlock
]

{ #category : 'enumerating' }
LinkedList >> do: aBlock [
	"Evaluate aBlock with each element, first to last."

	self linksDo: [ :link | aBlock value: link value ]
]

{ #category : 'enumerating' }
LinkedList >> linksDo: aBlock [
	"Evaluate aBlock with each link, first to last."

	| link |
	link := firstLink.
	[ link isNil ] whileFalse: [
		aBlock value: link.
		link := link nextLink ]
]

{ #category : 'enumerating' }
LinkedList >> reverseDo: aBlock [
	"Evaluate aBlock with each element, last to first."

	self asArray reverseDo: aBlock
]

{ #category : 'enumerating' }
LinkedList >> select: aBlock [
	"Answer a list of the elements that satisfy aBlock."

	| kept |
	kept := self class new.
	self select: aBlock thenDo: [ :each | kept addLast: (ValueLink value: each) ].
	^ kept
]

{ #category : 'enumerating' }
LinkedList >> withIndexDo: aBlock [
	"Evaluate aBlock with each element and its index."

	| index |
	index := 0.
	self do: [ :each | aBlock value: each value: (index := index + 1) ]
]

{ #category : 'searching' }
LinkedList >> indexOf: anObject startingAt: start [
	"Answer the first index from start on of anObject, or of what it carries if it is a link, or 0."

	^ self asArray indexOf: ((anObject isKindOf: Link) ifTrue: [ anObject value ] ifFalse: [ anObject ]) startingAt: start
]

{ #category : 'searching' }
LinkedList >> identityIndexOf: anObject [
	"Answer the first index of anObject itself, or 0."

	^ self asArray identityIndexOf: anObject
]

{ #category : 'comparing' }
LinkedList >> hasEqualElements: aCollection [
	"Answer whether aCollection has equal elements in the same order."

	^ (self isSequenceOfSameSize: aCollection) and: [ self asArray hasEqualElements: aCollection asArray ]
]

{ #category : 'comparing' }
LinkedList >> hash [
	"Answer the hash that an Array of the elements has."

	^ self asArray hash
]

{ #category : 'copying' }
LinkedList >> copyWith: anObject [
	"Answer a copy with anObject at the end."

	^ self copy addLast: anObject; yourself
]

{ #category : 'copying' }
LinkedList >> postCopy [
	"Give the copy links of its own."

	self relink: (self links collect: #copy)
]

{ #category : 'testing' }
LinkedList >> isEmpty [
	"Answer whether there are no elements."

	^ firstLink isNil
]

{ #category : 'private' }
LinkedList >> linkBefore: aLink ifNone: noneBlock [

	^ self linkSatisfying: [ :link | link nextLink == aLink ] ifNone: noneBlock
]

{ #category : 'private' }
LinkedList >> linkSatisfying: aBlock ifNone: noneBlock [

	self linksDo: [ :link | (aBlock value: link) ifTrue: [ ^ link ] ].
	^ noneBlock value
]

{ #category : 'private' }
LinkedList >> links [

	^ Array streamContents: [ :out | self linksDo: [ :link | out nextPut: link ] ]
]

{ #category : 'private' }
LinkedList >> relink: links [

	self removeAll.
	links reverseDo: [ :link | self addFirst: link ]
]

{ #category : 'private' }
LinkedList >> unchainedLinkFor: anObject [
	"A link that is in the list already would close a loop if it were chained in twice."

	^ (self links identityIncludes: anObject) ifTrue: [ ValueLink value: anObject value ] ifFalse: [ anObject asLink ]
]
