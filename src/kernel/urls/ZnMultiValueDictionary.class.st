"
An ordered dictionary in which a key that is added again keeps an Array of its values.
"
Class {
	#name : 'ZnMultiValueDictionary',
	#superclass : 'OrderedDictionary',
	#package : 'Kernel'
}

{ #category : 'adding' }
ZnMultiValueDictionary >> addAllMulti: aDictionary [
	"Add each entry of aDictionary beside the values that are there."

	aDictionary keysAndValuesDo: [ :key :each | self at: key add: each ]
]

{ #category : 'adding' }
ZnMultiValueDictionary >> at: aKey add: anObject [
	"Store anObject at aKey beside the values that are there."

	^ self at: aKey put: (self at: aKey ifPresent: [ :old | (self listOf: old) copyWith: anObject ] ifAbsent: [ anObject ])
]

{ #category : 'enumerating' }
ZnMultiValueDictionary >> keysAndValuesDo: aBlock [
	"Evaluate aBlock with each key and each of its values."

	super keysAndValuesDo: [ :key :values | (self listOf: values) do: [ :each | aBlock value: key value: each ] ]
]

{ #category : 'private' }
ZnMultiValueDictionary >> listOf: values [

	^ values isArray ifTrue: [ values ] ifFalse: [ { values } ]
]
