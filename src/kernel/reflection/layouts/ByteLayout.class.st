"
Indexed bytes.
"
Class {
	#name : 'ByteLayout',
	#superclass : 'BitsLayout',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ByteLayout class >> layoutName [
	^ #bytes
]

{ #category : 'accessing' }
ByteLayout >> bytesPerSlot [
	^ 1
]
