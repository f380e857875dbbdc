"
Objects with a finalizer, which is sent `finalize` at the first `Smalltalk garbageCollect` that finds the object dead.
An object that is its own finalizer has a copy stand in.
"
Class {
	#name : 'FinalizationRegistry',
	#superclass : 'Object',
	#instVars : [ 'entries' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
FinalizationRegistry class >> default [
	^ [ self new ] once
]

{ #category : 'initialization' }
FinalizationRegistry >> initialize [
	entries := OrderedCollection new.
	WeakTables add: self
]

{ #category : 'accessing' }
FinalizationRegistry >> add: anObject [
	^ self add: anObject finalizer: anObject
]

{ #category : 'accessing' }
FinalizationRegistry >> add: anObject finalizer: aFinalizer [
	entries add: (WeakArray with: anObject) -> (aFinalizer == anObject ifTrue: [ anObject shallowCopy ] ifFalse: [ aFinalizer ]).
	^ anObject
]

{ #category : 'accessing' }
FinalizationRegistry >> add: anObject executor: aFinalizer [
	^ self add: anObject finalizer: aFinalizer
]

{ #category : 'accessing' }
FinalizationRegistry >> remove: anObject [
	^ self remove: anObject ifAbsent: [ NotFound signalFor: anObject in: self ]
]

{ #category : 'accessing' }
FinalizationRegistry >> remove: anObject ifAbsent: aBlock [
	(self includes: anObject) ifFalse: [ ^ aBlock value ].
	entries := entries reject: [ :each | each key first == anObject ].
	^ anObject
]

{ #category : 'accessing' }
FinalizationRegistry >> keys [
	^ (entries asArray collect: [ :each | each key first ]) copyWithout: nil
]

{ #category : 'accessing' }
FinalizationRegistry >> size [
	^ entries size
]

{ #category : 'testing' }
FinalizationRegistry >> includes: anObject [
	^ self keys identityIncludes: anObject
]

{ #category : 'testing' }
FinalizationRegistry >> isEmpty [
	^ entries isEmpty
]

{ #category : 'private' }
FinalizationRegistry >> releaseContents [
	^ [
		| dead |
		dead := entries select: [ :each | each key first isNil ].
		entries := entries reject: [ :each | each key first isNil ].
		dead do: [ :each | each value finalize ] ]
]
