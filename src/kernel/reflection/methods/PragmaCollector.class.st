"
The pragmas of all methods that satisfy a block.
"
Class {
	#name : 'PragmaCollector',
	#superclass : 'Model',
	#instVars : [ 'filter', 'selectors' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
PragmaCollector class >> filter: aBlock [
	^ self new filter: aBlock
]

{ #category : 'instance creation' }
PragmaCollector class >> selectors: symbols [
	^ self new selectors: symbols
]

{ #category : 'instance creation' }
PragmaCollector class >> selectors: symbols filter: aBlock [
	^ (self selectors: symbols) filter: aBlock
]

{ #category : 'accessing' }
PragmaCollector >> filter: aBlock [
	filter := aBlock
]

{ #category : 'accessing' }
PragmaCollector >> collected [
	| all |
	all := selectors
		ifNil: [ Smalltalk globals allMethods flatCollect: [ :each | each pragmas ] ]
		ifNotNil: [ selectors asArray flatCollect: [ :each | Pragma allNamed: each ] ].
	^ (all select: self filter) asOrderedCollection
]

{ #category : 'accessing' }
PragmaCollector >> reset [
	"Nothing is cached, so nothing needs to be searched again."
]

{ #category : 'accessing' }
PragmaCollector >> filter [
	^ filter ifNil: [ [ :each | true ] ]
]

{ #category : 'accessing' }
PragmaCollector >> selectors [
	^ selectors
]

{ #category : 'accessing' }
PragmaCollector >> selectors: anObject [
	selectors := anObject
]

{ #category : 'accessing' }
PragmaCollector >> pragmas [
	^ self collected
]

{ #category : 'accessing' }
PragmaCollector >> isEmpty [
	^ self collected isEmpty
]

{ #category : 'accessing' }
PragmaCollector >> isNotEmpty [
	^ self isEmpty not
]

{ #category : 'enumerating' }
PragmaCollector >> do: aBlock [
	self collected do: aBlock
]

{ #category : 'enumerating' }
PragmaCollector >> collect: aBlock [
	^ self collected collect: aBlock
]

{ #category : 'enumerating' }
PragmaCollector >> select: aBlock [
	^ self collected select: aBlock
]

{ #category : 'enumerating' }
PragmaCollector >> reject: aBlock [
	^ self collected reject: aBlock
]

{ #category : 'enumerating' }
PragmaCollector >> detect: aBlock [
	^ self collected detect: aBlock
]
