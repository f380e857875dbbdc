"
The pragmas of all methods that satisfy a block.
"
Class {
	#name : 'PragmaCollector',
	#superclass : 'Object',
	#instVars : [ 'filter' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
PragmaCollector class >> filter: aBlock [
	^ self new filter: aBlock
]

{ #category : 'accessing' }
PragmaCollector >> filter: aBlock [
	filter := aBlock
]

{ #category : 'accessing' }
PragmaCollector >> collected [
	^ (Smalltalk globals allMethods flatCollect: [ :each | each pragmas ]) select: (filter ifNil: [ [ :each | true ] ])
]

{ #category : 'accessing' }
PragmaCollector >> reset [
	"Nothing is cached, so nothing needs to be searched again."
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
