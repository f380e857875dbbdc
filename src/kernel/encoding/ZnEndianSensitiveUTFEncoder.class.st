"
An encoder whose units are several bytes, big-endian until told otherwise or a byte order mark says so.
"
Class {
	#name : 'ZnEndianSensitiveUTFEncoder',
	#superclass : 'ZnUTFEncoder',
	#instVars : [ 'endianness' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
ZnEndianSensitiveUTFEncoder >> initialize [
	"Start big-endian."

	super initialize.
	self beBigEndian
]

{ #category : 'initialization' }
ZnEndianSensitiveUTFEncoder >> beBigEndian [
	"Put the most significant byte first."

	endianness := #big
]

{ #category : 'initialization' }
ZnEndianSensitiveUTFEncoder >> beLittleEndian [
	"Put the least significant byte first."

	endianness := #little
]

{ #category : 'accessing' }
ZnEndianSensitiveUTFEncoder >> endianness [
	"Answer #big or #little."

	^ endianness
]

{ #category : 'testing' }
ZnEndianSensitiveUTFEncoder >> isBigEndian [
	"Answer whether the most significant byte is first."

	^ endianness == #big
]

{ #category : 'testing' }
ZnEndianSensitiveUTFEncoder >> isLittleEndian [
	"Answer whether the least significant byte is first."

	^ endianness == #little
]

{ #category : 'comparing' }
ZnEndianSensitiveUTFEncoder >> = anObject [
	"Answer whether anObject is an encoder for the same encoding and byte order."

	^ super = anObject and: [ endianness = anObject endianness ]
]

{ #category : 'comparing' }
ZnEndianSensitiveUTFEncoder >> hash [
	"Answer a hash of the encoding and the byte order."

	^ super hash bitXor: endianness hash
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> isWithinCharacterOn: aStream [

	^ aStream position \\ self unitSize > 0
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> nextLeadingUnitFrom: aStream [

	| unit |
	unit := self nextUnitFrom: aStream.
	unit = (16rFFFE << (self unitSize - 2 * 8)) ifTrue: [
		self isBigEndian ifTrue: [ self beLittleEndian ] ifFalse: [ self beBigEndian ].
		unit := self byteOrderMark ].
	^ unit = self byteOrderMark ifTrue: [ self nextUnitFrom: aStream ] ifFalse: [ unit ]
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> nextUnitFrom: aStream [

	| bytes |
	bytes := (aStream next: self unitSize) asByteArray.
	bytes size < self unitSize ifTrue: [ ^ self errorIncomplete ].
	^ bytes unsignedAt: 1 size: bytes size bigEndian: self isBigEndian
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> nextPutUnit: unit toStream: aStream [

	aStream nextIntegerOfSize: self unitSize signed: false bigEndian: self isBigEndian put: unit
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> unitSize [

	^ self subclassResponsibility
]

{ #category : 'private' }
ZnEndianSensitiveUTFEncoder >> useEncoding: aName [

	(aName endsWith: 'le') ifTrue: [ self beLittleEndian ]
]
