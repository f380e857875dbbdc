"
One setting of a parametrised test: a value, or a block that makes it, for a setter.
"
Class {
	#name : 'ParametrizedTestExpandedParameter',
	#superclass : 'Object',
	#instVars : [ 'selector', 'valuable' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
ParametrizedTestExpandedParameter >> selector [
	^ selector
]

{ #category : 'accessing' }
ParametrizedTestExpandedParameter >> selector: anObject [
	selector := anObject
]

{ #category : 'accessing' }
ParametrizedTestExpandedParameter >> valuable [
	^ valuable
]

{ #category : 'accessing' }
ParametrizedTestExpandedParameter >> valuable: anObject [
	valuable := anObject
]

{ #category : 'accessing' }
ParametrizedTestExpandedParameter >> key [
	^ selector
]

{ #category : 'accessing' }
ParametrizedTestExpandedParameter >> suiteName [
	^ selector asString , ' -> ' , valuable printString
]

{ #category : 'accessing' }
ParametrizedTestExpandedParameter >> asTestParameter [
	^ self
]

{ #category : 'running' }
ParametrizedTestExpandedParameter >> applyTo: aTestCase [
	aTestCase perform: selector asMutator with: (valuable isBlock ifTrue: [ valuable cull: aTestCase ] ifFalse: [ valuable ])
]

{ #category : 'printing' }
ParametrizedTestExpandedParameter >> printOn: aStream [
	aStream nextPutAll: self suiteName
]

{ #category : 'comparing' }
ParametrizedTestExpandedParameter >> = other [
	^ self class == other class and: [ selector = other selector and: [ valuable = other valuable ] ]
]

{ #category : 'comparing' }
ParametrizedTestExpandedParameter >> hash [
	^ selector hash
]
