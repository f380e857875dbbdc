"
A Dictionary that Pharo would not count as keeping its values alive. Here it keeps them.
"
Class {
	#name : 'WeakValueDictionary',
	#superclass : 'Dictionary',
	#package : 'Kernel'
}

{ #category : 'accessing' }
WeakValueDictionary >> at: aKey ifPresent: aBlock ifAbsentOrNil: absentBlock [
	"Answer aBlock's value for the value at aKey, or the value of absentBlock if there is none or it is nil."

	^ (self at: aKey ifAbsent: nil) ifNil: absentBlock ifNotNil: aBlock
]
