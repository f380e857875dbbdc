Extension { #name : 'Array' }

{ #category : 'converting' }
Array >> asTestMatrix [
	"Answer a matrix with the receiver's cases."

	^ self inject: ParametrizedTestMatrix new into: [ :matrix :each | matrix addCase: each ]
]
