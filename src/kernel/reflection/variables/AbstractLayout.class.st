"
What the instances of a class hold. A subclass can be given to `layout:` in a class definition.
"
Class {
	#name : 'AbstractLayout',
	#superclass : 'Object',
	#instVars : [ 'host' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
AbstractLayout class >> named: aSymbol [
	^ self subclasses detect: [ :each | each layoutName == aSymbol ]
]

{ #category : 'accessing' }
AbstractLayout class >> layoutName [
	^ (self name withoutSuffix: 'Layout') asLowercase asSymbol
]

{ #category : 'accessing' }
AbstractLayout >> host [
	^ host
]

{ #category : 'accessing' }
AbstractLayout >> host: anObject [
	host := anObject
]

{ #category : 'accessing' }
AbstractLayout >> slots [
	^ host slots
]

{ #category : 'accessing' }
AbstractLayout >> allSlots [
	^ host allSlots
]

{ #category : 'accessing' }
AbstractLayout >> allVisibleSlots [
	^ self allSlots
]

{ #category : 'testing' }
AbstractLayout >> isVariable [
	^ host isVariable
]

{ #category : 'testing' }
AbstractLayout >> isFixedLayout [
	^ self class == FixedLayout
]

{ #category : 'testing' }
AbstractLayout >> isBits [
	^ host isBits
]

{ #category : 'testing' }
AbstractLayout >> isBytes [
	^ host isBytes
]

{ #category : 'testing' }
AbstractLayout >> isWords [
	^ host isWords
]

{ #category : 'testing' }
AbstractLayout >> isWeak [
	^ host isWeak
]
