"
A source or a sink of elements, one after another. A subclass supplies next and atEnd, or nextPut:.
"
Class {
	#name : 'Stream',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Stream class >> new [
	"Refuse: a stream is made on something, with on: or with:."

	^ self error: 'Streams are created with on: and with:'
]

{ #category : 'testing' }
Stream class >> isAbstract [
	"Answer whether this class only exists to be subclassed."

	^ self == Stream
]

{ #category : 'testing' }
Stream >> atEnd [
	"Answer whether there is nothing left to read."

	^ self subclassResponsibility
]

{ #category : 'testing' }
Stream >> closed [
	"Answer whether the stream is closed; one in memory never is."

	^ false
]

{ #category : 'testing' }
Stream >> isBinary [
	"Answer whether the elements are bytes."

	^ false
]

{ #category : 'testing' }
Stream >> isStream [
	"Answer true: this is a stream."

	^ true
]

{ #category : 'reading' }
Stream >> basicNext [
	"Answer the next element."

	^ self next
]

{ #category : 'reading' }
Stream >> contents [
	"Answer all the elements."

	^ self subclassResponsibility
]

{ #category : 'reading' }
Stream >> do: aBlock [
	"Evaluate aBlock with each remaining element."

	[ self atEnd ] whileFalse: [ aBlock value: self next ]
]

{ #category : 'reading' }
Stream >> next [
	"Answer the next element, or nil at the end."

	^ self subclassResponsibility
]

{ #category : 'reading' }
Stream >> nextMatchAll: aSequence [
	"Skip aSequence and answer true if it comes next; otherwise stay put and answer false."

	| start |
	start := self position.
	(aSequence allSatisfy: [ :each | self next = each ]) ifTrue: [ ^ true ].
	self position: start.
	^ false
]

{ #category : 'reading' }
Stream >> nextMatchFor: anObject [
	"Read one element, and answer whether it equals anObject."

	^ anObject = self next
]

{ #category : 'writing' }
Stream >> << anObject [
	"Write anObject: the elements of a sequence, or any other object as one element."
	"(String streamContents: [ :stream | stream << 'a' << $b ]) >>> 'ab'"

	anObject putOn: self
]

{ #category : 'writing' }
Stream >> basicNextPut: anObject [
	"Write anObject, and answer it."

	^ self nextPut: anObject
]

{ #category : 'writing' }
Stream >> basicNextPutAll: aCollection [
	"Write the elements of aCollection, and answer it."

	^ self nextPutAll: aCollection
]

{ #category : 'writing' }
Stream >> next: count put: anObject [
	"Write anObject count times, and answer it."

	count timesRepeat: [ self nextPut: anObject ].
	^ anObject
]

{ #category : 'writing' }
Stream >> next: count putAll: aSequence [
	"Write the first count elements of aSequence, and answer it."

	^ self next: count putAll: aSequence startingAt: 1
]

{ #category : 'writing' }
Stream >> next: count putAll: aSequence startingAt: start [
	"Write count elements of aSequence from start on, and answer it."

	aSequence from: start to: start + count - 1 do: [ :each | self nextPut: each ].
	^ aSequence
]

{ #category : 'writing' }
Stream >> nextPut: anObject [
	"Write anObject, and answer it."

	^ self subclassResponsibility
]

{ #category : 'writing' }
Stream >> nextPutAll: aCollection [
	"Write the elements of aCollection, and answer it."

	aCollection do: [ :each | self nextPut: each ].
	^ aCollection
]

{ #category : 'writing' }
Stream >> print: anObject [
	"Write the printed form of anObject."

	anObject printOn: self
]

{ #category : 'writing' }
Stream >> store: anObject [
	"Write an expression that rebuilds anObject."

	anObject storeOn: self
]

{ #category : 'writing' }
Stream >> nextBytesPutAll: bytes [
	"Write the bytes, as `nextPutAll:` does."

	self nextPutAll: bytes
]

{ #category : 'writing characters' }
Stream >> cr [
	"Write a carriage return, Pharo's line break."

	self nextPut: Character cr
]

{ #category : 'writing characters' }
Stream >> crlf [
	"Write a carriage return and a line feed."

	self cr; lf
]

{ #category : 'writing characters' }
Stream >> crtab [
	"Start a line and indent it by one tab."

	self crtab: 1
]

{ #category : 'writing characters' }
Stream >> crtab: count [
	"Start a line and indent it by count tabs."

	self cr; tab: count
]

{ #category : 'writing characters' }
Stream >> lf [
	"Write a line feed."

	self nextPut: Character lf
]

{ #category : 'writing characters' }
Stream >> space [
	"Write a space."

	self nextPut: Character space
]

{ #category : 'writing characters' }
Stream >> space: count [
	"Write count spaces."

	self next: count put: Character space
]

{ #category : 'writing characters' }
Stream >> tab [
	"Write a tab."

	self nextPut: Character tab
]

{ #category : 'writing characters' }
Stream >> tab: count [
	"Write count tabs."

	self next: count put: Character tab
]

{ #category : 'opening and closing' }
Stream >> binary [
	"Ask for bytes; a stream in memory keeps the elements that it has."
]

{ #category : 'opening and closing' }
Stream >> close [
	"Release what the stream holds; one in memory holds nothing."
]

{ #category : 'opening and closing' }
Stream >> flush [
	"Pass on what is buffered; a stream in memory buffers nothing."
]

{ #category : 'opening and closing' }
Stream >> readOnly [
	"Ask for reading only; a stream in memory stays as it is."
]

{ #category : 'accessing' }
Stream >> collectionSpecies [
	"Answer the class of the collections that reading answers."

	^ OrderedCollection
]
