"
A Dictionary that, at Smalltalk garbageCollect, loses the entries whose value nothing else refers to.
"
Class {
	#name : 'WeakValueDictionary',
	#superclass : 'Dictionary',
	#traits : 'TWeakTable',
	#classTraits : 'TWeakTable classTrait',
	#package : 'Kernel'
}

{ #category : 'accessing' }
WeakValueDictionary >> at: aKey ifPresent: aBlock ifAbsentOrNil: absentBlock [
	"Answer aBlock's value for the value at aKey, or the value of absentBlock if there is none or it is nil."

	^ (self at: aKey ifAbsent: nil) ifNil: absentBlock ifNotNil: aBlock
]

{ #category : 'private' }
WeakValueDictionary >> releaseContents [

	^ self releaseEntriesBy: #value restoringBy: #value:
]
