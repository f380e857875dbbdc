"
A chain of links that point both ways, so that any one is removed in constant time.
"
Class {
	#name : 'DoubleLinkedList',
	#superclass : 'Collection',
	#instVars : [ 'head', 'tail' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
DoubleLinkedList class >> new: capacity [
	"Answer an empty list."

	^ self new
]

{ #category : 'accessing' }
DoubleLinkedList >> first [
	"Answer the first element."

	^ self firstLink value
]

{ #category : 'accessing' }
DoubleLinkedList >> firstLink [
	"Answer the first link."

	^ head ifNil: [ self errorEmptyCollection ]
]

{ #category : 'accessing' }
DoubleLinkedList >> last [
	"Answer the last element."

	^ self lastLink value
]

{ #category : 'accessing' }
DoubleLinkedList >> lastLink [
	"Answer the last link."

	^ tail ifNil: [ self errorEmptyCollection ]
]

{ #category : 'adding' }
DoubleLinkedList >> add: anObject [
	"Add anObject at the end, and answer its link."

	^ self addLast: anObject
]

{ #category : 'adding' }
DoubleLinkedList >> add: anObject afterLink: aLink [
	"Insert anObject after aLink, and answer its link."

	^ self insert: anObject asDoubleLink between: aLink and: aLink nextLink
]

{ #category : 'adding' }
DoubleLinkedList >> add: anObject beforeLink: aLink [
	"Insert anObject before aLink, and answer its link."

	^ self insert: anObject asDoubleLink between: aLink previousLink and: aLink
]

{ #category : 'adding' }
DoubleLinkedList >> addFirst: anObject [
	"Add anObject at the front, and answer its link."

	^ self insert: anObject asDoubleLink between: nil and: head
]

{ #category : 'adding' }
DoubleLinkedList >> addLast: anObject [
	"Add anObject at the end, and answer its link."

	^ self insert: anObject asDoubleLink between: tail and: nil
]

{ #category : 'removing' }
DoubleLinkedList >> remove: anObject ifAbsent: absentBlock [
	"Remove the first element that equals anObject and answer it, or answer the value of absentBlock."

	self linksDo: [ :link | link value = anObject ifTrue: [ ^ (self removeLink: link) value ] ].
	^ absentBlock value
]

{ #category : 'removing' }
DoubleLinkedList >> removeAll [
	"Remove every element."

	head := tail := nil
]

{ #category : 'removing' }
DoubleLinkedList >> removeFirst [
	"Answer the link that held the first element."

	^ self removeLink: self firstLink
]

{ #category : 'removing' }
DoubleLinkedList >> removeLast [
	"Answer the link that held the last element."

	^ self removeLink: self lastLink
]

{ #category : 'removing' }
DoubleLinkedList >> removeLink: aLink [
	"Remove aLink, which must be in this list, and answer it."

	self connect: aLink previousLink to: aLink nextLink.
	^ aLink clearLinks
]

{ #category : 'enumerating' }
DoubleLinkedList >> do: aBlock [
	"Evaluate aBlock with each element, first to last."

	self linksDo: [ :link | aBlock value: link value ]
]

{ #category : 'enumerating' }
DoubleLinkedList >> linksDo: aBlock [
	"Evaluate aBlock with each link, first to last."

	self walkFrom: head by: #nextLink do: aBlock
]

{ #category : 'enumerating' }
DoubleLinkedList >> reverseDo: aBlock [
	"Evaluate aBlock with each element, last to first."

	self reverseLinksDo: [ :link | aBlock value: link value ]
]

{ #category : 'enumerating' }
DoubleLinkedList >> reverseLinksDo: aBlock [
	"Evaluate aBlock with each link, last to first."

	self walkFrom: tail by: #previousLink do: aBlock
]

{ #category : 'copying' }
DoubleLinkedList >> postCopy [
	"Give the copy links of its own."

	| elements |
	elements := self asArray.
	self removeAll; addAll: elements
]

{ #category : 'testing' }
DoubleLinkedList >> isEmpty [
	"Answer whether there are no elements."

	^ head isNil
]

{ #category : 'private' }
DoubleLinkedList >> connect: before to: after [

	before ifNil: [ head := after ] ifNotNil: [ before nextLink: after ].
	after ifNil: [ tail := before ] ifNotNil: [ after previousLink: before ]
]

{ #category : 'private' }
DoubleLinkedList >> insert: aLink between: before and: after [

	self connect: before to: aLink; connect: aLink to: after.
	^ aLink
]

{ #category : 'private' }
DoubleLinkedList >> walkFrom: start by: direction do: aBlock [

	| link |
	link := start.
	[ link isNil ] whileFalse: [
		| current |
		current := link.
		link := link perform: direction.
		aBlock value: current ]
]
