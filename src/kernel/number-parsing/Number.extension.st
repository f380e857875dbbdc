Extension { #name : 'Number' }

{ #category : 'instance creation' }
Number class >> readFrom: stringOrStream [
	"Answer the number written at the start, in any of Smalltalk's notations."
	"(Number readFrom: '16r1F apples') >>> 31"

	^ self parseWith: (NumberParser on: stringOrStream)
]

{ #category : 'instance creation' }
Number class >> readFrom: stringOrStream ifFail: aBlock [
	"Answer the number written at the start, or the value of aBlock if there is none."

	^ self parseWith: ((NumberParser on: stringOrStream) failBlock: aBlock)
]

{ #category : 'instance creation' }
Number class >> readFrom: stringOrStream base: base [
	"Answer the number written at the start in that base, without a radix prefix."

	^ (NumberParser on: stringOrStream) nextNumberBase: base
]

{ #category : 'instance creation' }
Number class >> squeezeNumberOutOfString: aString [
	"Answer the first number found anywhere in aString."

	^ NumberParser squeezeNumberOutOfString: aString
]

{ #category : 'instance creation' }
Number class >> squeezeNumberOutOfString: aString ifFail: aBlock [
	"Answer the first number found anywhere in aString, or the value of aBlock."

	^ NumberParser squeezeNumberOutOfString: aString onError: aBlock
]

{ #category : 'private' }
Number class >> parseWith: aParser [

	^ aParser nextNumber
]
