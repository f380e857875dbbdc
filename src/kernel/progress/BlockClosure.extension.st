Extension { #name : 'BlockClosure' }

{ #category : 'progress' }
BlockClosure >> asJob [
	"Answer a job that will run the receiver."
	"[ :job | job max: 4; increment; progress ] asJob run >>> (1/4)"

	^ Job block: self
]
