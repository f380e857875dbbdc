"
Dictionary protocol over a table that the evaluator holds. A subclass supplies `keys`, `at:ifAbsent:` and the stores.
"
Class {
	#name : 'DictionaryView',
	#superclass : 'Collection',
	#package : 'Kernel'
}

{ #category : 'accessing' }
DictionaryView >> keys [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
DictionaryView >> at: key ifAbsent: aBlock [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
DictionaryView >> at: key put: anObject [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
DictionaryView >> at: key [
	^ self at: key ifAbsent: [ KeyNotFound signalFor: key in: self ]
]

{ #category : 'accessing' }
DictionaryView >> at: key ifAbsentPut: aBlock [
	^ self at: key ifAbsent: [ self at: key put: aBlock value ]
]

{ #category : 'accessing' }
DictionaryView >> at: key ifPresent: aBlock [
	^ self at: key ifPresent: aBlock ifAbsent: [ nil ]
]

{ #category : 'accessing' }
DictionaryView >> at: key ifPresent: presentBlock ifAbsent: absentBlock [
	^ presentBlock cull: (self at: key ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'accessing' }
DictionaryView >> values [
	^ self keys collect: [ :each | self at: each ]
]

{ #category : 'accessing' }
DictionaryView >> associations [
	^ self keys collect: [ :each | each -> (self at: each) ]
]

{ #category : 'accessing' }
DictionaryView >> size [
	^ self keys size
]

{ #category : 'accessing' }
DictionaryView >> species [
	^ Array
]

{ #category : 'accessing' }
DictionaryView >> keyAtValue: anObject ifAbsent: aBlock [
	^ self keys detect: [ :each | (self at: each) = anObject ] ifNone: aBlock
]

{ #category : 'accessing' }
DictionaryView >> keyAtIdentityValue: anObject ifAbsent: aBlock [
	^ self keys detect: [ :each | (self at: each) == anObject ] ifNone: aBlock
]

{ #category : 'accessing' }
DictionaryView >> associationAt: key ifAbsent: aBlock [
	^ key -> (self at: key ifAbsent: [ ^ aBlock value ])
]

{ #category : 'removing' }
DictionaryView >> removeKey: key [
	^ self removeKey: key ifAbsent: [ KeyNotFound signalFor: key in: self ]
]

{ #category : 'removing' }
DictionaryView >> removeKey: key ifAbsent: aBlock [
	| value |
	value := self at: key ifAbsent: [ ^ aBlock value ].
	self forget: key.
	^ value
]

{ #category : 'enumerating' }
DictionaryView >> do: aBlock [
	self values do: aBlock
]

{ #category : 'enumerating' }
DictionaryView >> valuesDo: aBlock [
	self do: aBlock
]

{ #category : 'enumerating' }
DictionaryView >> keysDo: aBlock [
	self keys do: aBlock
]

{ #category : 'enumerating' }
DictionaryView >> associationsDo: aBlock [
	self associations do: aBlock
]

{ #category : 'enumerating' }
DictionaryView >> keysAndValuesDo: aBlock [
	self keysDo: [ :each | aBlock value: each value: (self at: each) ]
]

{ #category : 'enumerating' }
DictionaryView >> select: aBlock [
	^ self asDictionary select: aBlock
]

{ #category : 'enumerating' }
DictionaryView >> reject: aBlock [
	^ self asDictionary reject: aBlock
]

{ #category : 'enumerating' }
DictionaryView >> collect: aBlock [
	^ self asDictionary collect: aBlock
]

{ #category : 'converting' }
DictionaryView >> asDictionary [
	^ self associations asDictionary
]

{ #category : 'testing' }
DictionaryView >> includesKey: key [
	^ self at: key ifPresent: [ true ] ifAbsent: [ false ]
]

{ #category : 'testing' }
DictionaryView >> isDictionary [
	^ true
]

{ #category : 'printing' }
DictionaryView >> printOn: aStream [
	aStream nextPutAll: 'a '; print: self class; nextPut: $(; print: self size; nextPutAll: ' entries)'
]

{ #category : 'private' }
DictionaryView >> forget: key [
	^ self shouldNotImplement
]
