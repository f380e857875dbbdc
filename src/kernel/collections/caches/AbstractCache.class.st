"
A store of computed values that forgets some when their total weight passes a maximum.
"
Class {
	#name : 'AbstractCache',
	#superclass : 'Object',
	#instVars : [ 'factory', 'hits', 'misses', 'totalWeight', 'maximumWeight', 'weightBlock', 'access' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
AbstractCache >> initialize [
	"Start empty, with room for 16 values that weigh 1 each."

	super initialize.
	hits := misses := totalWeight := 0.
	maximumWeight := 16
]

{ #category : 'initialization' }
AbstractCache >> beThreadSafe [
	"Let only one process at a time use the cache."

	access := Monitor new
]

{ #category : 'initialization' }
AbstractCache >> computeWeight: aValuable [
	"Weigh each value by what a selector or block answers for it."

	weightBlock := aValuable
]

{ #category : 'initialization' }
AbstractCache >> factory: aBlock [
	"Let at: compute a missing value by aBlock, which takes the key."

	factory := aBlock
]

{ #category : 'initialization' }
AbstractCache >> maximumWeight: aNumber [
	"Forget values once their total weight passes aNumber."

	maximumWeight := aNumber
]

{ #category : 'accessing' }
AbstractCache >> at: aKey [
	"Answer the value at aKey, computed by the factory if it is missing."

	^ self at: aKey ifAbsentPut: (factory ifNil: [ [ KeyNotFound signalFor: aKey in: self ] ])
]

{ #category : 'accessing' }
AbstractCache >> at: aKey ifAbsentPut: aBlock [
	"Answer the value at aKey, computed by aBlock if it is missing."

	^ self subclassResponsibility
]

{ #category : 'accessing' }
AbstractCache >> at: aKey put: anObject [
	"Store anObject at aKey, and answer it."

	^ self subclassResponsibility
]

{ #category : 'adding' }
AbstractCache >> addAll: aDictionary [
	"Store the entries of aDictionary."

	aDictionary keysAndValuesDo: [ :key :each | self at: key put: each ]
]

{ #category : 'removing' }
AbstractCache >> removeKey: aKey [
	"Forget the value at aKey, and answer it."

	^ self removeKey: aKey ifAbsent: [ KeyNotFound signalFor: aKey in: self ]
]

{ #category : 'statistics' }
AbstractCache >> hitRatio [
	"Answer the share of the look-ups that found their value."

	^ hits / (hits + misses max: 1)
]

{ #category : 'statistics' }
AbstractCache >> hits [
	"Answer how many look-ups found their value."

	^ hits
]

{ #category : 'statistics' }
AbstractCache >> misses [
	"Answer how many look-ups had to compute their value."

	^ misses
]

{ #category : 'statistics' }
AbstractCache >> totalWeight [
	"Answer the weight of all the values."

	^ totalWeight
]

{ #category : 'printing' }
AbstractCache >> printOn: aStream [
	"Write the class, the size, the weight and the hit ratio."

	super printOn: aStream.
	aStream nextPutAll: ('(#{1} {2}/{3} {4}%)' format: { self size. totalWeight. maximumWeight. (self hitRatio * 100) rounded })
]

{ #category : 'private' }
AbstractCache >> critical: aBlock [

	^ access ifNil: [ aBlock value ] ifNotNil: [ access critical: aBlock ]
]

{ #category : 'private' }
AbstractCache >> weightOf: anObject [

	^ weightBlock ifNil: [ 1 ] ifNotNil: [ weightBlock value: anObject ]
]
