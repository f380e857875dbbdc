"
Lets tools attach values to a class, method, variable or package. A user supplies `properties`.
"
Trait {
	#name : 'TProperties',
	#package : 'Kernel'
}

{ #category : 'accessing' }
TProperties >> properties [
	^ self explicitRequirement
]

{ #category : 'accessing' }
TProperties >> ensureProperties [
	^ self properties
]

{ #category : 'accessing' }
TProperties >> propertyAt: key [
	^ self propertyAt: key ifAbsent: [ nil ]
]

{ #category : 'accessing' }
TProperties >> propertyAt: key ifAbsent: aBlock [
	^ self properties at: key ifAbsent: aBlock
]

{ #category : 'accessing' }
TProperties >> propertyAt: key ifAbsentPut: aBlock [
	^ self properties at: key ifAbsentPut: aBlock
]

{ #category : 'accessing' }
TProperties >> propertyAt: key ifPresent: aBlock [
	^ self properties at: key ifPresent: aBlock
]

{ #category : 'accessing' }
TProperties >> propertyAt: key put: anObject [
	^ self properties at: key put: anObject
]

{ #category : 'accessing' }
TProperties >> removeProperty: key [
	^ self removeProperty: key ifAbsent: [ nil ]
]

{ #category : 'accessing' }
TProperties >> removeProperty: key ifAbsent: aBlock [
	^ self properties removeKey: key ifAbsent: aBlock
]

{ #category : 'testing' }
TProperties >> hasProperty: key [
	^ self properties includesKey: key
]

{ #category : 'testing' }
TProperties >> hasProperties [
	^ self properties notEmpty
]
