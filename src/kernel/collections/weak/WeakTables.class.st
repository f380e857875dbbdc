"
Knows every weak set and dictionary. They hold their contents like any other until Smalltalk garbageCollect, so that entries never vanish in the middle of an operation.
"
Class {
	#name : 'WeakTables',
	#superclass : 'Object',
	#classVars : [ 'Members' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
WeakTables class >> add: aTable [
	"Have aTable lose its dead entries at each garbageCollect."

	Members ifNil: [ Members := WeakOrderedCollection new ].
	Members size = Members capacity ifTrue: [ Members := Members copyWithout: nil. Members growAtLast ].
	Members addLast: aTable
]

{ #category : 'accessing' }
WeakTables class >> releaseDuring: aBlock [
	"Evaluate aBlock while the tables hold their contents weakly, then have them drop what died."

	| restorers |
	restorers := (Members ifNil: [ #() ]) asArray reject: #isNil thenCollect: #releaseContents.
	aBlock value.
	restorers do: #value
]
