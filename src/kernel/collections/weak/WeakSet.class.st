"
A Set that, at Smalltalk garbageCollect, loses the elements that nothing else refers to.
"
Class {
	#name : 'WeakSet',
	#superclass : 'Set',
	#traits : 'TWeakTable',
	#classTraits : 'TWeakTable classTrait',
	#package : 'Kernel'
}

{ #category : 'accessing' }
WeakSet >> anyOne [
	"Answer some element, or nil if all have died."

	^ self detect: [ :each | true ] ifNone: nil
]

{ #category : 'private' }
WeakSet >> releaseContents [

	| entries |
	entries := WeakArray withAll: array.
	self removeAll.
	^ [ entries do: [ :entry | entry ifNotNil: [ self noCheckAdd: entry ] ] ]
]
