Extension { #name : 'Stream' }

{ #category : 'reading' }
Stream >> next: count [
	"Answer the next count elements, or as many as are left."
	"('abc' readStream next: 2) >>> 'ab'"

	| buffer |
	buffer := self collectionSpecies ofSize: count.
	^ self next: count into: buffer
]

{ #category : 'reading' }
Stream >> next: count into: buffer [
	"Read count elements into buffer and answer it, or a shorter copy if they run out."

	^ self next: count into: buffer startingAt: 1
]

{ #category : 'reading' }
Stream >> next: count into: buffer startingAt: start [
	"Read count elements into buffer from start on and answer it, or a shorter copy if they run out."

	| read |
	read := self readInto: buffer startingAt: start count: count.
	^ read = count ifTrue: [ buffer ] ifFalse: [ buffer first: start + read - 1 ]
]

{ #category : 'reading' }
Stream >> nextDelimited: terminator [
	"Answer the elements up to terminator, where a doubled one stands for itself."

	^ self collectionSpecies streamContents: [ :out |
		self peekFor: terminator.
		[ out nextPutAll: (self upTo: terminator). self peekFor: terminator ] whileTrue: [ out nextPut: terminator ] ]
]

{ #category : 'reading' }
Stream >> nextInto: buffer [
	"Fill buffer and answer it, or a shorter copy if the elements run out."

	^ self nextInto: buffer startingAt: 1
]

{ #category : 'reading' }
Stream >> nextInto: buffer startingAt: start [
	"Fill buffer from start on and answer it, or a shorter copy if the elements run out."

	^ self next: buffer size - start + 1 into: buffer startingAt: start
]

{ #category : 'reading' }
Stream >> nextLine [
	"Answer the next line without its CR, LF or CRLF, or nil at the end."

	self atEnd ifTrue: [ ^ nil ].
	^ self upToAnyOf: String crlf do: [ :ending | ending = Character cr ifTrue: [ self peekFor: Character lf ] ]
]

{ #category : 'reading' }
Stream >> peekFor: anObject [
	"Skip anObject and answer true if it comes next; otherwise answer false."

	(self atEnd or: [ self peek ~= anObject ]) ifTrue: [ ^ false ].
	self next.
	^ true
]

{ #category : 'reading' }
Stream >> readInto: buffer startingAt: start count: count [
	"Read up to count elements into buffer from start on, and answer how many there were."

	| read |
	read := 0.
	[ read < count and: [ self atEnd not ] ] whileTrue: [
		buffer at: start + read put: self next.
		read := read + 1 ].
	^ read
]

{ #category : 'reading' }
Stream >> upTo: anObject [
	"Answer the elements before the next anObject, which is skipped, or all that are left."
	"('a,b' readStream upTo: $,) >>> 'a'"

	^ self upToSatisfying: [ :each | each = anObject ] do: [ :found | nil ]
]

{ #category : 'reading' }
Stream >> upToAll: aSequence [
	"Answer the elements before the next occurrence of aSequence, which is skipped, or all that are left."

	| passed |
	passed := OrderedCollection new.
	(self readThrough: aSequence into: passed) ifTrue: [ passed removeLast: aSequence size ].
	^ self collectionSpecies withAll: passed
]

{ #category : 'reading' }
Stream >> upToAny: aCollection [
	"Answer the elements before the next one that aCollection includes, which is skipped."

	^ self upToAnyOf: aCollection
]

{ #category : 'reading' }
Stream >> upToAnyOf: aCollection [
	"Answer the elements before the next one that aCollection includes, which is skipped."

	^ self upToAnyOf: aCollection do: [ :found | nil ]
]

{ #category : 'reading' }
Stream >> upToAnyOf: aCollection do: aBlock [
	"Answer the elements before the next one that aCollection includes, and evaluate aBlock with that one."

	^ self upToSatisfying: [ :each | aCollection includes: each ] do: aBlock
]

{ #category : 'reading' }
Stream >> upToEnd [
	"Answer the remaining elements."

	^ self upToSatisfying: [ :each | false ] do: nil
]

{ #category : 'reading' }
Stream >> nextChunk [
	"Answer the next chunk of a file-out, which an exclamation mark ends; a doubled one stands for itself."

	self skipSeparators.
	^ (self peekFor: $!) ifTrue: [ '' ] ifFalse: [ self nextDelimited: $! ]
]

{ #category : 'positioning' }
Stream >> match: aSequence [
	"Move past the next occurrence of aSequence, or to the end, and answer whether there is one."

	^ self readThrough: aSequence into: OrderedCollection new
]

{ #category : 'positioning' }
Stream >> skipSeparators [
	"Move past white space."

	[ self atEnd not and: [ self peek isSeparator ] ] whileTrue: [ self next ]
]

{ #category : 'positioning' }
Stream >> skipSeparatorsAndPeekNext [
	"Move past white space, and answer the next element without reading it."

	^ self skipSeparators; peek
]

{ #category : 'positioning' }
Stream >> skipTo: anObject [
	"Move past the next anObject, or to the end, and answer whether there is one."

	self do: [ :each | each = anObject ifTrue: [ ^ true ] ].
	^ false
]

{ #category : 'private' }
Stream >> upToSatisfying: testBlock do: foundBlock [

	^ self collectionSpecies streamContents: [ :out |
		| element stopped |
		stopped := false.
		[ stopped or: [ self atEnd ] ] whileFalse: [
			(stopped := testBlock value: (element := self next))
				ifTrue: [ foundBlock value: element ]
				ifFalse: [ out nextPut: element ] ] ]
]

{ #category : 'private' }
Stream >> readThrough: aSequence into: passed [

	[ passed endsWith: aSequence ] whileFalse: [
		self atEnd ifTrue: [ ^ false ].
		passed addLast: self next ].
	^ true
]
