Extension { #name : 'Date' }

{ #category : 'ston' }
Date class >> fromSton: aReader [
	"Answer the date that aReader spells next, in local time unless it has an offset."

	| text day |
	text := aReader parseListSingleton.
	day := self fromString: (text first: 10).
	^ text size = 10 ifTrue: [ day ] ifFalse: [ day translateTo: (DateAndTime readTimezoneOffsetFrom: (text allButFirst: 10) readStream) ]
]

{ #category : 'ston' }
Date >> stonOn: aWriter [
	"Write the day and its offset as STON."

	aWriter writeObject: self listSingleton: self yyyymmdd , (self offset isZero ifTrue: [ 'Z' ] ifFalse: [ self start printString last: 6 ])
]
