"
A dictionary that compares and hashes its keys with blocks.
"
Class {
	#name : 'PluggableDictionary',
	#superclass : 'Dictionary',
	#instVars : [ 'hashBlock', 'equalBlock' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
PluggableDictionary class >> integerDictionary [
	"Answer an empty dictionary for integer keys."

	^ self new
]

{ #category : 'accessing' }
PluggableDictionary >> equalBlock [
	"Answer the block that compares two keys, or nil for =."

	^ equalBlock
]

{ #category : 'accessing' }
PluggableDictionary >> equalBlock: aBlock [
	"Compare keys with aBlock."

	equalBlock := aBlock
]

{ #category : 'accessing' }
PluggableDictionary >> hashBlock [
	"Answer the block that hashes a key, or nil for hash."

	^ hashBlock
]

{ #category : 'accessing' }
PluggableDictionary >> hashBlock: aBlock [
	"Hash keys with aBlock."

	hashBlock := aBlock
]

{ #category : 'comparing' }
PluggableDictionary >> = anObject [
	"Answer whether anObject has the same blocks and equal entries."

	^ super = anObject and: [ hashBlock = anObject hashBlock and: [ equalBlock = anObject equalBlock ] ]
]

{ #category : 'comparing' }
PluggableDictionary >> hash [
	"Answer a hash that does not depend on the order of the entries."

	^ super hash
]

{ #category : 'copying' }
PluggableDictionary >> copyEmpty [
	"Answer an empty dictionary with the same blocks."

	^ super copyEmpty hashBlock: hashBlock; equalBlock: equalBlock; yourself
]

{ #category : 'private' }
PluggableDictionary >> scanFor: aKey [

	^ self scanFor: aKey hashedBy: hashBlock comparedBy: equalBlock
]
