"
Converts between characters and bytes. A subclass supplies nextCodePointFromStream: and nextPutCodePoint:toStream:.
"
Class {
	#name : 'ZnCharacterEncoder',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ZnCharacterEncoder class >> ascii [
	"Answer an encoder for ASCII."

	^ self newForEncoding: 'ascii'
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> default [
	"Answer the encoder that is used where an encoding's name is not known."

	^ ZnDefaultCharacterEncoder value
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> detectEncoding: bytes [
	"Answer the first of ASCII, UTF-8 and Latin-1 in which bytes are valid."

	^ { self ascii. self utf8. self latin1 }
		detect: [ :encoder | [ encoder decodeBytes: bytes. true ] on: ZnCharacterEncodingError do: [ :error | false ] ]
		ifNone: [ ZnCharacterEncodingError signal: 'No suitable encoder found' ]
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> iso88591 [
	"Answer an encoder for Latin-1."

	^ self newForEncoding: 'iso88591'
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> latin1 [
	"Answer an encoder for Latin-1."

	^ self newForEncoding: 'latin1'
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> newForEncoding: aName [
	"Answer an encoder for the encoding of that name, or the default one if it is not known."

	| name |
	name := self canonicalEncodingIdentifier: aName.
	^ (self concreteEncoders detect: [ :each | each knownEncodingIdentifiers includes: name ] ifNone: [ ^ self default ]) new useEncoding: name
]

{ #category : 'instance creation' }
ZnCharacterEncoder class >> utf8 [
	"Answer an encoder for UTF-8."

	^ ZnUTF8Encoder new
]

{ #category : 'encodings' }
ZnCharacterEncoder class >> canonicalEncodingIdentifier: aName [
	"Answer aName in lower case, without punctuation."

	^ (aName select: #isAlphaNumeric) asLowercase
]

{ #category : 'encodings' }
ZnCharacterEncoder class >> handlesEncoding: aName [
	"Answer whether this class has an encoder of that name."

	^ self knownEncodingIdentifiers includes: (self canonicalEncodingIdentifier: aName)
]

{ #category : 'encodings' }
ZnCharacterEncoder class >> knownEncodingIdentifiers [
	"Answer the names of the encodings that this class has encoders for."

	^ self concreteEncoders flatCollect: #knownEncodingIdentifiers
]

{ #category : 'private' }
ZnCharacterEncoder class >> concreteEncoders [

	^ { ZnUTF8Encoder. ZnSimplifiedByteEncoder. ZnUTF16Encoder. ZnUTF32Encoder. ZnNullEncoder. ZnByteEncoder }
]

{ #category : 'accessing' }
ZnCharacterEncoder >> identifier [
	"Answer the name of the encoding."

	^ self class knownEncodingIdentifiers first asSymbol
]

{ #category : 'initialization' }
ZnCharacterEncoder >> beLenient [
	"Accept what the encoding does not define, where the encoder can."
]

{ #category : 'decoding' }
ZnCharacterEncoder >> backOnStream: aStream [
	"Move aStream back over one character."

	aStream position = 0 ifTrue: [ ^ self error: 'Cannot move backwards past the start of the stream' ].
	aStream position: aStream position - 1.
	self ensureAtBeginOfCodePointOnStream: aStream
]

{ #category : 'decoding' }
ZnCharacterEncoder >> decodeAsCodePoints: bytes [
	"Answer an Array of the code points that bytes stand for."

	^ (self decodeBytes: bytes) collect: #codePoint as: Array
]

{ #category : 'decoding' }
ZnCharacterEncoder >> decodeBytes: bytes [
	"Answer the string that bytes stand for."

	| input |
	input := bytes readStream.
	^ String new: bytes size streamContents: [ :out | [ input atEnd ] whileFalse: [ out nextPut: (self nextFromStream: input) ] ]
]

{ #category : 'decoding' }
ZnCharacterEncoder >> decodeBytesIntoWideString: bytes [
	"Answer the WideString that bytes stand for."

	^ (self decodeBytes: bytes) asWideString
]

{ #category : 'decoding' }
ZnCharacterEncoder >> ensureAtBeginOfCodePointOnStream: aStream [
	"Move aStream back to the start of the character that it is within."

	[ aStream position > 0 and: [ self isWithinCharacterOn: aStream ] ] whileTrue: [ aStream position: aStream position - 1 ]
]

{ #category : 'decoding' }
ZnCharacterEncoder >> nextCodePointFromStream: aStream [
	"Read one character from aStream, and answer its code point."

	^ self subclassResponsibility
]

{ #category : 'decoding' }
ZnCharacterEncoder >> nextFromStream: aStream [
	"Read one character from aStream."

	^ Character value: (self nextCodePointFromStream: aStream)
]

{ #category : 'decoding' }
ZnCharacterEncoder >> readInto: buffer startingAt: start count: count fromStream: aStream [
	"Read up to count characters from aStream into buffer, and answer how many there were."

	^ (ZnCharacterReadStream on: aStream encoding: self) readInto: buffer startingAt: start count: count
]

{ #category : 'decoding' }
ZnCharacterEncoder >> skipToBeginOfCodePointOnStream: aStream [
	"Move aStream past the rest of the character that it is within."

	[ self isWithinCharacterOn: aStream ] whileTrue: [ aStream next ]
]

{ #category : 'encoding' }
ZnCharacterEncoder >> encodeCodePoints: codePoints [
	"Answer the bytes for the characters with those code points."

	^ ByteArray streamContents: [ :out | codePoints do: [ :each | self nextPutCodePoint: each toStream: out ] ]
]

{ #category : 'encoding' }
ZnCharacterEncoder >> encodeString: aString [
	"Answer the bytes for aString."

	^ self encodeCodePoints: (aString collect: #codePoint as: Array)
]

{ #category : 'encoding' }
ZnCharacterEncoder >> encodedByteCountFor: aCharacter [
	"Answer how many bytes aCharacter takes."

	^ self encodedByteCountForCodePoint: aCharacter asInteger
]

{ #category : 'encoding' }
ZnCharacterEncoder >> encodedByteCountForCodePoint: codePoint [
	"Answer how many bytes the character with that code point takes."

	^ self encodedByteCountForCodePoints: { codePoint }
]

{ #category : 'encoding' }
ZnCharacterEncoder >> encodedByteCountForCodePoints: codePoints [
	"Answer how many bytes the characters with those code points take."

	^ (self encodeCodePoints: codePoints) size
]

{ #category : 'encoding' }
ZnCharacterEncoder >> encodedByteCountForString: aString [
	"Answer how many bytes aString takes."

	^ (self encodeString: aString) size
]

{ #category : 'encoding' }
ZnCharacterEncoder >> next: count putAll: aString startingAt: start toStream: aStream [
	"Write the bytes for count characters of aString from start on."

	aStream nextPutAll: (self encodeString: (aString copyFrom: start to: start + count - 1))
]

{ #category : 'encoding' }
ZnCharacterEncoder >> nextPut: aCharacter toStream: aStream [
	"Write the bytes for aCharacter."

	self nextPutCodePoint: aCharacter asInteger toStream: aStream
]

{ #category : 'encoding' }
ZnCharacterEncoder >> nextPutCodePoint: codePoint toStream: aStream [
	"Write the bytes for the character with that code point."

	^ self subclassResponsibility
]

{ #category : 'testing' }
ZnCharacterEncoder >> isFixedLength [
	"Answer whether all characters take the same number of bytes."

	^ true
]

{ #category : 'testing' }
ZnCharacterEncoder >> isStrict [
	"Answer whether what the encoding does not define is an error."

	^ true
]

{ #category : 'testing' }
ZnCharacterEncoder >> isVariableLength [
	"Answer whether characters take different numbers of bytes."

	^ self isFixedLength not
]

{ #category : 'comparing' }
ZnCharacterEncoder >> = anObject [
	"Answer whether anObject is an encoder for the same encoding."

	^ self class == anObject class and: [ self identifier = anObject identifier ]
]

{ #category : 'comparing' }
ZnCharacterEncoder >> hash [
	"Answer the hash of the encoding's name."

	^ self identifier hash
]

{ #category : 'converting' }
ZnCharacterEncoder >> asZnCharacterEncoder [
	"Answer the receiver."

	^ self
]

{ #category : 'private' }
ZnCharacterEncoder >> error: message [

	^ ZnCharacterEncodingError signal: message
]

{ #category : 'private' }
ZnCharacterEncoder >> errorIncomplete [

	^ ZnIncomplete signal: 'Incomplete input for character decoding'
]

{ #category : 'private' }
ZnCharacterEncoder >> errorOutsideRange [

	^ self error: 'Character Unicode code point outside encoder range'
]

{ #category : 'private' }
ZnCharacterEncoder >> isWithinCharacterOn: aStream [

	^ false
]

{ #category : 'private' }
ZnCharacterEncoder >> useEncoding: aName [
	"Only the classes that serve several encodings need to know which is meant."
]
