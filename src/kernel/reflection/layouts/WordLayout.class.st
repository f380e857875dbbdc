"
Indexed unsigned integers of 32 bits.
"
Class {
	#name : 'WordLayout',
	#superclass : 'BitsLayout',
	#package : 'Kernel'
}

{ #category : 'accessing' }
WordLayout class >> layoutName [
	^ #words
]

{ #category : 'accessing' }
WordLayout >> bytesPerSlot [
	^ 4
]
