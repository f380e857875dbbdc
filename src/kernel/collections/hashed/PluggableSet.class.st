"
A set that compares and hashes its elements with blocks.
"
Class {
	#name : 'PluggableSet',
	#superclass : 'Set',
	#instVars : [ 'hashBlock', 'equalBlock' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
PluggableSet class >> integerSet [
	"Answer an empty set for integers."

	^ self new
]

{ #category : 'accessing' }
PluggableSet >> equalBlock [
	"Answer the block that compares two elements, or nil for =."

	^ equalBlock
]

{ #category : 'accessing' }
PluggableSet >> equalBlock: aBlock [
	"Compare elements with aBlock."

	equalBlock := aBlock
]

{ #category : 'accessing' }
PluggableSet >> hashBlock [
	"Answer the block that hashes an element, or nil for hash."

	^ hashBlock
]

{ #category : 'accessing' }
PluggableSet >> hashBlock: aBlock [
	"Hash elements with aBlock."

	hashBlock := aBlock
]

{ #category : 'copying' }
PluggableSet >> copyEmpty [
	"Answer an empty set with the same blocks."

	^ super copyEmpty hashBlock: hashBlock; equalBlock: equalBlock; yourself
]

{ #category : 'private' }
PluggableSet >> scanFor: anObject [

	^ self scanFor: anObject hashedBy: hashBlock comparedBy: equalBlock
]
