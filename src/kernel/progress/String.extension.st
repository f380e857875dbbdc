Extension { #name : 'String' }

{ #category : 'progress' }
String >> displayProgressFrom: min to: max during: aBlock [
	"Answer the value of aBlock, which is given a Job to report to."

	^ aBlock asJob title: self; min: min; max: max; run
]
