"
An LRUCache that also computes a value again once it is older than a time to live.
"
Class {
	#name : 'TTLCache',
	#superclass : 'LRUCache',
	#instVars : [ 'timeToLive', 'storedAt' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
TTLCache >> initialize [
	"Start empty, with an hour to live."

	super initialize.
	timeToLive := 1 hour.
	storedAt := Dictionary new
]

{ #category : 'initialization' }
TTLCache >> timeToLive: aDuration [
	"Keep each value for aDuration."

	timeToLive := aDuration
]

{ #category : 'accessing' }
TTLCache >> at: aKey put: anObject [
	"Store anObject at aKey, and answer it."

	super at: aKey put: anObject.
	(self includesKey: aKey) ifTrue: [ storedAt at: aKey put: DateAndTime now ].
	^ anObject
]

{ #category : 'removing' }
TTLCache >> removeKey: aKey ifAbsent: absentBlock [
	"Forget the value at aKey and answer it, or answer the value of absentBlock."

	storedAt removeKey: aKey ifAbsent: nil.
	^ super removeKey: aKey ifAbsent: absentBlock
]

{ #category : 'removing' }
TTLCache >> removeStaleValues [
	"Forget the values that have outlived their time, and answer their keys."

	^ (storedAt keys select: [ :key | self isStaleAt: key ]) do: [ :key | self removeKey: key ]; yourself
]

{ #category : 'private' }
TTLCache >> isStaleAt: aKey [

	^ DateAndTime now - (storedAt at: aKey) >= timeToLive
]

{ #category : 'private' }
TTLCache >> usableLinkAt: aKey [

	^ (super usableLinkAt: aKey) ifNotNil: [ :link | (self isStaleAt: aKey) ifFalse: [ link ] ]
]
