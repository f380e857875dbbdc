"
Indexed unsigned integers of 32 bits.
"
Class {
	#name : 'WordLayout',
	#superclass : 'AbstractLayout',
	#package : 'Kernel'
}

{ #category : 'accessing' }
WordLayout class >> layoutName [
	^ #words
]
