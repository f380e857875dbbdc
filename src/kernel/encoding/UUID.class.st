"
A universally unique identifier of 16 bytes. A new one is random, version 4.
"
Class {
	#name : 'UUID',
	#superclass : 'Object',
	#instVars : [ 'uuidData' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
UUID class >> fromString: aString [
	"Answer the identifier that 32 hexadecimal digits and their hyphens spell."

	| digits |
	digits := aString copyWithout: $-.
	digits size = 32 ifFalse: [ ^ self error: 'A UUID has 32 hexadecimal digits' ].
	^ self basicNew uuidData: (ByteArray readHexFrom: digits)
]

{ #category : 'instance creation' }
UUID class >> fromString36: aString [
	"Answer the identifier that asString36 wrote."

	^ self basicNew uuidData: ((ByteArray new: 16) integerAt: 1 put: (Integer readFrom: aString asUppercase base: 36) size: 16 bigEndian: false; yourself)
]

{ #category : 'instance creation' }
UUID class >> nilUUID [
	"Answer the identifier of all zeros."

	^ self basicNew uuidData: (ByteArray new: 16)
]

{ #category : 'initialization' }
UUID >> initialize [
	"Draw random bytes, and mark them as version 4."

	super initialize.
	uuidData := (ByteArray new: 16) collect: [ :zero | (SharedRandom globalGenerator nextInteger: 256) - 1 ].
	self at: 7 put: (self at: 7) \\ 16 + 16r40.
	self at: 9 put: (self at: 9) \\ 64 + 16r80
]

{ #category : 'accessing' }
UUID >> at: index [
	"Answer the byte at index."

	^ uuidData at: index
]

{ #category : 'accessing' }
UUID >> at: index put: aByte [
	"Store aByte at index, and answer it."

	^ uuidData at: index put: aByte
]

{ #category : 'accessing' }
UUID >> clockSequence [
	"Answer the 14-bit clock sequence of a time-based identifier."

	^ (uuidData unsignedShortAt: 9 bigEndian: true) bitAnd: 16r3FFF
]

{ #category : 'accessing' }
UUID >> node [
	"Answer the last six bytes as an integer."

	^ (uuidData last: 6) asInteger
]

{ #category : 'accessing' }
UUID >> timestamp [
	"Answer when a time-based identifier was made."

	| ticks |
	ticks := (uuidData atAll: #(7 8 5 6 1 2 3 4)) asInteger bitAnd: (1 << 60) - 1.
	^ (DateAndTime year: 1582 month: 10 day: 15 hour: 0 minute: 0 second: 0 offset: Duration zero) + (Duration nanoSeconds: ticks * 100)
]

{ #category : 'accessing' }
UUID >> uuidData [
	"Answer the 16 bytes."

	^ uuidData
]

{ #category : 'accessing' }
UUID >> uuidData: aByteArray [
	"Set the 16 bytes."

	uuidData := aByteArray
]

{ #category : 'accessing' }
UUID >> version [
	"Answer the number of the method that made the identifier."

	^ (self at: 7) // 16
]

{ #category : 'testing' }
UUID >> isDCEBased [
	"Answer whether this is of version 2."

	^ self version = 2
]

{ #category : 'testing' }
UUID >> isMD5NameBased [
	"Answer whether this is of version 3."

	^ self version = 3
]

{ #category : 'testing' }
UUID >> isNilUUID [
	"Answer whether every byte is zero."

	^ uuidData allSatisfy: #isZero
]

{ #category : 'testing' }
UUID >> isRFC4122 [
	"Answer whether this is of the standard variant."

	^ (self at: 9) // 64 = 2
]

{ #category : 'testing' }
UUID >> isRandomBased [
	"Answer whether this is of version 4."

	^ self version = 4
]

{ #category : 'testing' }
UUID >> isSHA1NameBased [
	"Answer whether this is of version 5."

	^ self version = 5
]

{ #category : 'testing' }
UUID >> isTimeBased [
	"Answer whether this is of version 1."

	^ self version = 1
]

{ #category : 'comparing' }
UUID >> < aUUID [
	"Answer whether this sorts before aUUID, byte by byte."

	^ uuidData asInteger < aUUID uuidData asInteger
]

{ #category : 'comparing' }
UUID >> <= aUUID [
	"Answer whether this does not sort after aUUID."

	^ (aUUID < self) not
]

{ #category : 'comparing' }
UUID >> = anObject [
	"Answer whether anObject is an identifier with the same bytes."

	^ self class == anObject class and: [ uuidData = anObject uuidData ]
]

{ #category : 'comparing' }
UUID >> > aUUID [
	"Answer whether this sorts after aUUID."

	^ aUUID < self
]

{ #category : 'comparing' }
UUID >> >= aUUID [
	"Answer whether this does not sort before aUUID."

	^ (self < aUUID) not
]

{ #category : 'comparing' }
UUID >> hash [
	"Answer a hash of the bytes."

	^ uuidData hash
]

{ #category : 'converting' }
UUID >> asInteger [
	"Answer the bytes as an integer, the least significant first."

	^ uuidData reversed asInteger
]

{ #category : 'converting' }
UUID >> asString36 [
	"Answer the identifier in base 36, which is shorter."

	^ (self asInteger printString: 36) asLowercase
]

{ #category : 'converting' }
UUID >> asByteArray [
	"Answer a copy of the 16 bytes."

	^ uuidData copy
]

{ #category : 'copying' }
UUID >> postCopy [
	"Give the copy bytes of its own."

	uuidData := uuidData copy
]

{ #category : 'printing' }
UUID >> printOn: aStream [
	"Write the hexadecimal digits in their five groups."

	uuidData hex withIndexDo: [ :digit :index |
		(#(9 13 17 21) includes: index) ifTrue: [ aStream nextPut: $- ].
		aStream nextPut: digit ]
]
