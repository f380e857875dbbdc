"
A stream that writes a Text.
"
Class {
	#name : 'TextStream',
	#superclass : 'WriteStream',
	#package : 'Kernel'
}

{ #category : 'writing' }
TextStream >> withAttribute: anAttribute do: aBlock [
	"Give what aBlock writes anAttribute."

	^ self withAttributes: { anAttribute } do: aBlock
]

{ #category : 'writing' }
TextStream >> withAttributes: attributes do: aBlock [
	"Give what aBlock writes those attributes."

	| start result |
	start := position + 1.
	result := aBlock value.
	attributes do: [ :each | collection addAttribute: each from: start to: position ].
	^ result
]

{ #category : 'writing' }
TextStream >> nextPutAll: aCollection [
	"Write the characters of aCollection, with their attributes if it is a text."

	^ self next: aCollection size putAll: aCollection startingAt: 1
]
