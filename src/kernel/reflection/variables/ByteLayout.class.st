"
Indexed bytes.
"
Class {
	#name : 'ByteLayout',
	#superclass : 'AbstractLayout',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ByteLayout class >> layoutName [
	^ #bytes
]
