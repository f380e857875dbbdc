"
An order given by a block that answers -1, 0 or 1 for two objects.
"
Class {
	#name : 'CollatorBlockFunction',
	#superclass : 'SortFunction',
	#instVars : [ 'collatorBlock' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
CollatorBlockFunction class >> usingBlock: aBlock [
	"Answer the order that aBlock gives."

	^ self new collatorBlock: aBlock
]

{ #category : 'accessing' }
CollatorBlockFunction >> collatorBlock [
	"Answer the block."

	^ collatorBlock
]

{ #category : 'accessing' }
CollatorBlockFunction >> collatorBlock: aBlock [
	"Set the block."

	collatorBlock := aBlock
]

{ #category : 'evaluating' }
CollatorBlockFunction >> collate: left with: right [
	"Answer what the block says of left and right."

	^ collatorBlock value: left value: right
]

{ #category : 'private' }
CollatorBlockFunction >> parts [

	^ { collatorBlock }
]
