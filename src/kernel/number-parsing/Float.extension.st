Extension { #name : 'Float' }

{ #category : 'instance creation' }
Float class >> readFrom: stringOrStream [
	"Answer the float nearest to the number written at the start."

	^ (super readFrom: stringOrStream) asFloat
]

{ #category : 'instance creation' }
Float class >> readFrom: stringOrStream ifFail: aBlock [

	^ (super readFrom: stringOrStream ifFail: [ ^ aBlock value ]) asFloat
]
