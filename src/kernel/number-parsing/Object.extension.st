Extension { #name : 'Object' }

{ #category : 'instance creation' }
Object class >> readFromString: aString [
	"Answer the instance that readFrom: reads from aString."
	"(Fraction readFromString: '6/8') >>> (3/4)"

	^ self readFrom: aString readStream
]
