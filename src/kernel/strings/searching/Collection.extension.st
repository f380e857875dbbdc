Extension { #name : 'Collection' }

{ #category : 'searching' }
Collection >> findFirstInByteString: aString startingAt: start [
	"Answer the first index from start on at which aString has one of these characters, or 0."

	^ aString indexOfAnyOf: self startingAt: start
]
