Extension { #name : 'Stream' }

{ #category : 'accessing' }
Stream >> localName [
	"Answer a name for the stream to use in messages."

	^ 'a stream'
]
