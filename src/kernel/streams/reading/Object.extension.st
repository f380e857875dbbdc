Extension { #name : 'Object' }

{ #category : 'instance creation' }
Object class >> readFromString: aString [
	"Answer the instance that readFrom: reads from aString."

	^ self readFrom: aString readStream
]
