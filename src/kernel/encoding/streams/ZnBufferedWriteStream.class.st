"
Pharo's buffer before a slow sink. Every stream here is in memory, so this writes straight through.
"
Class {
	#name : 'ZnBufferedWriteStream',
	#superclass : 'ZnStreamWrapper',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ZnBufferedWriteStream >> sizeBuffer: size [
	"Accept a buffer size, which has no effect on what is written."
]

{ #category : 'accessing' }
ZnBufferedWriteStream >> next: count putAll: aSequence startingAt: start [
	^ stream next: count putAll: aSequence startingAt: start
]

{ #category : 'accessing' }
ZnBufferedWriteStream >> truncate [
	stream truncate
]

{ #category : 'accessing' }
ZnBufferedWriteStream >> truncate: length [
	stream truncate: length
]

{ #category : 'writing' }
ZnBufferedWriteStream >> finish [
	"Flush the wrapped stream."

	self flush
]

{ #category : 'writing' }
ZnBufferedWriteStream >> nextPutAll: aCollection [
	"Write the elements of aCollection, and answer it."

	^ stream nextPutAll: aCollection
]
