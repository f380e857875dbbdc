Extension { #name : 'ByteArray' }

{ #category : 'machine order' }
ByteArray >> unsignedByteAt: index [
	^ self at: index
]

{ #category : 'machine order' }
ByteArray >> unsignedByteAt: index put: anInteger [
	^ self at: index put: anInteger
]

{ #category : 'machine order' }
ByteArray >> signedByteAt: index [
	^ self signedAt: index size: 1 bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> signedByteAt: index put: anInteger [
	^ self integerAt: index put: anInteger size: 1 bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> unsignedShortAt: index [
	^ self unsignedShortAt: index bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> unsignedShortAt: index put: anInteger [
	^ self unsignedShortAt: index put: anInteger bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> signedShortAt: index [
	^ self shortAt: index bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> signedShortAt: index put: anInteger [
	^ self shortAt: index put: anInteger bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> unsignedLongAt: index [
	^ self unsignedLongAt: index bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> unsignedLongAt: index put: anInteger [
	^ self unsignedLongAt: index put: anInteger bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> signedLongAt: index [
	^ self longAt: index bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> signedLongAt: index put: anInteger [
	^ self longAt: index put: anInteger bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> unsignedLongLongAt: index [
	^ self unsignedAt: index size: 8 bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> unsignedLongLongAt: index put: anInteger [
	^ self integerAt: index put: anInteger size: 8 bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> signedLongLongAt: index [
	^ self signedAt: index size: 8 bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> signedLongLongAt: index put: anInteger [
	^ self integerAt: index put: anInteger size: 8 bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> doubleAt: index [
	^ self doubleAt: index bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> doubleAt: index put: aFloat [
	^ self doubleAt: index put: aFloat bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> floatAt: index [
	^ self floatAt: index bigEndian: false
]

{ #category : 'machine order' }
ByteArray >> floatAt: index put: aFloat [
	self unsignedLongAt: index put: aFloat asFloat asIEEE32BitWord.
	^ aFloat
]
