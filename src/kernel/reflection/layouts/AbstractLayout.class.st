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
	^ self allSubclasses detect: [ :each | each layoutName == aSymbol ]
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

{ #category : 'accessing' }
AbstractLayout >> visibleSlots [
	^ self slots
]

{ #category : 'accessing' }
AbstractLayout >> allSlotsDo: aBlock [
	self allSlots do: aBlock
]

{ #category : 'accessing' }
AbstractLayout >> instVarNames [
	^ host instVarNames
]

{ #category : 'accessing' }
AbstractLayout >> fieldSize [
	^ host instSize
]

{ #category : 'accessing' }
AbstractLayout >> resolveSlot: aName [
	^ host slotNamed: aName
]

{ #category : 'accessing' }
AbstractLayout >> resolveSlot: aName ifFound: foundBlock ifNone: noneBlock [
	^ host slotNamed: aName ifFound: foundBlock ifNone: noneBlock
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

{ #category : 'testing' }
AbstractLayout >> hasFields [
	^ self fieldSize > 0
]

{ #category : 'testing' }
AbstractLayout >> hasSlots [
	^ self allSlots notEmpty
]

{ #category : 'testing' }
AbstractLayout >> hasSlotNamed: aName [
	^ host hasSlotNamed: aName
]

{ #category : 'comparing' }
AbstractLayout >> = other [
	^ self class == other class and: [ host == other host ]
]

{ #category : 'comparing' }
AbstractLayout >> hash [
	^ host identityHash
]
