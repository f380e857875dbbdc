"
Pharo's buffer before a slow source. Every stream here is in memory, so this reads straight through.
"
Class {
	#name : 'ZnBufferedReadStream',
	#superclass : 'ZnStreamWrapper',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ZnBufferedReadStream >> defaultBufferSize [
	"Answer the size of Pharo's buffer."

	^ 65536
]

{ #category : 'accessing' }
ZnBufferedReadStream >> sizeBuffer: size [
	"Accept a buffer size, which has no effect on what is read."
]
