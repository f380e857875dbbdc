"
A Dictionary that, at Smalltalk garbageCollect, loses the entries whose key nothing else refers to. A value that refers to its key keeps it.
"
Class {
	#name : 'WeakKeyDictionary',
	#superclass : 'Dictionary',
	#traits : 'TWeakTable',
	#classTraits : 'TWeakTable classTrait',
	#package : 'Kernel'
}

{ #category : 'private' }
WeakKeyDictionary >> releaseContents [

	^ self releaseEntriesBy: #key restoringBy: #key:
]
