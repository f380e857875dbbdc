"
I am a 128-bit identifier. A new one of me is random (version 4), and not fit for secrets.
"
Class {
	#name : 'UUID',
	#superclass : 'Object',
	#instVars : [ 'uuidData' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
UUID class >> nilUUID [
	"Answer the identifier of all zeros."

	^ self fromInteger: 0
]

{ #category : 'instance creation' }
UUID class >> fromString: aString [
	"Answer the identifier written as 32 hexadecimal digits in five groups."
	"(UUID fromString: '00000000-0000-0000-0000-0000000000ff') asInteger >>> 255"

	((aString splitOn: $-) collect: [ :each | each size ] as: Array) = #(8 4 4 4 12) ifFalse: [
		^ self error: aString printString , ' is not a UUID' ].
	^ self fromInteger: (Integer fromDigits: (aString copyWithout: $-) base: 16)
]

{ #category : 'instance creation' }
UUID class >> fromString36: aString [
	"Answer the identifier that asString36 wrote."

	^ self basicNew uuidData: ((Integer fromDigits: aString base: 36) asByteArrayOfSize: 16) reversed
]

{ #category : 'private' }
UUID class >> fromInteger: anInteger [

	^ self basicNew uuidData: (anInteger asByteArrayOfSize: 16)
]

{ #category : 'initialization' }
UUID >> initialize [

	uuidData := (1 to: 16) collect: [ :each | 256 atRandom - 1 ] as: ByteArray.
	self at: 7 put: (self at: 7) \\ 16 + 16r40.
	self at: 9 put: (self at: 9) \\ 64 + 16r80
]

{ #category : 'accessing' }
UUID >> uuidData [
	"Answer the sixteen bytes."

	^ uuidData
]

{ #category : 'accessing' }
UUID >> uuidData: bytes [

	uuidData := bytes
]

{ #category : 'accessing' }
UUID >> at: index [

	^ uuidData at: index
]

{ #category : 'accessing' }
UUID >> at: index put: aByte [

	^ uuidData at: index put: aByte
]

{ #category : 'accessing' }
UUID >> size [

	^ 16
]

{ #category : 'accessing' }
UUID >> version [
	"Answer how the receiver was made: 4 for at random."

	^ (self at: 7) // 16
]

{ #category : 'accessing' }
UUID >> isNilUUID [
	"Answer whether every bit is zero."

	^ self asInteger = 0
]

{ #category : 'comparing' }
UUID >> = anObject [

	^ self class == anObject class and: [ uuidData = anObject uuidData ]
]

{ #category : 'comparing' }
UUID >> hash [

	^ uuidData hash
]

{ #category : 'comparing' }
UUID >> < aUUID [

	^ self asInteger < aUUID asInteger
]

{ #category : 'comparing' }
UUID >> <= aUUID [

	^ (aUUID < self) not
]

{ #category : 'comparing' }
UUID >> > aUUID [

	^ aUUID < self
]

{ #category : 'comparing' }
UUID >> >= aUUID [

	^ (self < aUUID) not
]

{ #category : 'converting' }
UUID >> asInteger [
	"Answer the bytes as one number, highest first."

	^ uuidData asInteger
]

{ #category : 'converting' }
UUID >> asByteArray [
	"Answer a copy of the sixteen bytes."

	^ uuidData copy
]

{ #category : 'converting' }
UUID >> asString36 [
	"Answer a short form in base 36, with the last byte highest."

	^ (uuidData reversed asInteger printStringBase: 36) asLowercase
]

{ #category : 'copying' }
UUID >> postCopy [

	uuidData := uuidData copy
]

{ #category : 'printing' }
UUID >> printOn: aStream [

	uuidData withIndexDo: [ :byte :index |
		(#(5 7 9 11) includes: index) ifTrue: [ aStream nextPut: $- ].
		byte printLowercaseHexByteOn: aStream ]
]
