Extension { #name : 'Collection' }

{ #category : 'hashing' }
Collection >> crc16 [
	"Answer the 16-bit cyclic redundancy check of the elements, which are bytes or characters."

	^ CRC crc16FromCollection: (self collect: #asInteger as: ByteArray)
]
