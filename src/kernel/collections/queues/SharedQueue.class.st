"
A first-in, first-out queue between processes: next waits until there is an element.
"
Class {
	#name : 'SharedQueue',
	#superclass : 'Stream',
	#instVars : [ 'items', 'available' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
SharedQueue class >> new [
	"Answer an empty queue."

	^ self basicNew initialize
]

{ #category : 'initialization' }
SharedQueue >> initialize [
	"Start empty."

	super initialize.
	items := OrderedCollection new.
	available := Semaphore new
]

{ #category : 'accessing' }
SharedQueue >> contents [
	"Answer a copy of the waiting elements."

	^ items copy
]

{ #category : 'accessing' }
SharedQueue >> size [
	"Answer how many elements are waiting."

	^ items size
]

{ #category : 'reading' }
SharedQueue >> findFirst: aBlock [
	"Remove the first element that satisfies aBlock and answer it, or nil."

	^ self nextOrNilSuchThat: aBlock
]

{ #category : 'reading' }
SharedQueue >> next [
	"Remove the oldest element and answer it, waiting for one if need be."

	self waitForNewItems.
	^ items removeFirst
]

{ #category : 'reading' }
SharedQueue >> nextIfNone: aBlock [
	"Remove the oldest element and answer it, or the value of aBlock if there is none."

	^ items isEmpty ifTrue: [ aBlock value ] ifFalse: [ items removeFirst ]
]

{ #category : 'reading' }
SharedQueue >> nextOrNil [
	"Remove the oldest element and answer it, or nil if there is none."

	^ self nextIfNone: nil
]

{ #category : 'reading' }
SharedQueue >> nextOrNilSuchThat: aBlock [
	"Remove the first element that satisfies aBlock and answer it, or nil."

	^ items removeAt: (items detectIndex: aBlock ifNone: [ ^ nil ])
]

{ #category : 'reading' }
SharedQueue >> peek [
	"Answer the oldest element without removing it, or nil."

	^ items at: 1 ifAbsent: nil
]

{ #category : 'reading' }
SharedQueue >> waitForNewItems [
	"Wait until there is an element."

	[ items isEmpty ] whileTrue: [ available wait ]
]

{ #category : 'writing' }
SharedQueue >> fixedSize: limit nextPut: anObject [
	"Add anObject, dropping the oldest elements so that at most limit wait."

	items removeFirst: (items size + 1 - limit max: 0).
	^ self nextPut: anObject
]

{ #category : 'writing' }
SharedQueue >> nextPut: anObject [
	"Add anObject, wake a process that waits for one, and answer it."

	self enqueue: anObject.
	available isEmpty ifFalse: [ available signal ].
	^ anObject
]

{ #category : 'removing' }
SharedQueue >> flush [
	"Drop every element."

	self removeAll
]

{ #category : 'removing' }
SharedQueue >> flush: aBlock [
	"Remove every element, and evaluate aBlock with each."

	[ items isEmpty ] whileFalse: [ aBlock value: items removeFirst ]
]

{ #category : 'removing' }
SharedQueue >> flushAllSuchThat: aBlock [
	"Drop the elements that satisfy aBlock."

	items removeAllSuchThat: aBlock
]

{ #category : 'removing' }
SharedQueue >> removeAll [
	"Drop every element."

	items removeAll
]

{ #category : 'testing' }
SharedQueue >> atEnd [
	"Answer whether no element is waiting."

	^ items isEmpty
]

{ #category : 'testing' }
SharedQueue >> isEmpty [
	"Answer whether no element is waiting."

	^ items isEmpty
]

{ #category : 'copying' }
SharedQueue >> postCopy [
	"Give the copy elements of its own, and no waiting processes."

	items := items copy.
	available := Semaphore new
]

{ #category : 'printing' }
SharedQueue >> printOn: aStream [
	"Write the class and how many elements are waiting."

	aStream nextPutAll: ('{1} with {2} items' format: { self class name. self size })
]

{ #category : 'private' }
SharedQueue >> enqueue: anObject [

	items addLast: anObject
]
