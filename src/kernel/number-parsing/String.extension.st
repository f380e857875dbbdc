Extension { #name : 'String' }

{ #category : 'converting' }
String >> asNumber [
	"Answer the number written at the start of the receiver."
	"'2.5 kg' asNumber >>> 2.5"

	^ Number readFrom: self
]

{ #category : 'converting' }
String >> squeezeOutNumber [
	"Answer the first number found anywhere in the receiver."
	"'about 12 or so' squeezeOutNumber >>> 12"

	^ Number squeezeNumberOutOfString: self
]
