"
Objects to be told when they are garbage. A run holds them strongly, so none ever is.
"
Class {
	#name : 'FinalizationRegistry',
	#superclass : 'Object',
	#instVars : [ 'finalizers' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
FinalizationRegistry class >> default [
	^ [ self new ] once
]

{ #category : 'initialization' }
FinalizationRegistry >> initialize [
	finalizers := IdentityDictionary new
]

{ #category : 'accessing' }
FinalizationRegistry >> add: anObject [
	^ self add: anObject finalizer: anObject
]

{ #category : 'accessing' }
FinalizationRegistry >> add: anObject finalizer: aFinalizer [
	finalizers at: anObject put: aFinalizer.
	^ anObject
]

{ #category : 'accessing' }
FinalizationRegistry >> add: anObject executor: aFinalizer [
	^ self add: anObject finalizer: aFinalizer
]

{ #category : 'accessing' }
FinalizationRegistry >> remove: anObject [
	finalizers removeKey: anObject.
	^ anObject
]

{ #category : 'accessing' }
FinalizationRegistry >> remove: anObject ifAbsent: aBlock [
	^ (self includes: anObject) ifTrue: [ self remove: anObject ] ifFalse: [ aBlock value ]
]

{ #category : 'accessing' }
FinalizationRegistry >> keys [
	^ finalizers keys
]

{ #category : 'accessing' }
FinalizationRegistry >> size [
	^ finalizers size
]

{ #category : 'testing' }
FinalizationRegistry >> includes: anObject [
	^ finalizers includesKey: anObject
]

{ #category : 'testing' }
FinalizationRegistry >> isEmpty [
	^ finalizers isEmpty
]
