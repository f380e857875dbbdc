Extension { #name : 'SequenceableCollection' }

{ #category : 'arithmetic' }
SequenceableCollection >> @ operand [
	"Answer the points made element by element."

	^ operand adaptToCollection: self andSend: #@
]

{ #category : 'arithmetic' }
SequenceableCollection >> closeTo: aCollection [
	"Answer whether the elements are pairwise nearly equal."

	^ self matches: aCollection by: [ :a :b | a closeTo: b ]
]

{ #category : 'arithmetic' }
SequenceableCollection >> closeTo: aCollection precision: tolerance [
	"Answer whether the elements are pairwise within tolerance of each other; the sizes must agree."

	self with: aCollection do: [ :a :b | (a closeTo: b precision: tolerance) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'arithmetic' }
SequenceableCollection >> polynomialEval: x [
	"Answer the value at x of the polynomial whose coefficients these are, the constant first."
	"(#(1 0 2) polynomialEval: 3) >>> 19"

	| total power |
	total := self first.
	power := 1.
	self allButFirstDo: [ :coefficient |
		power := power * x.
		total := total + (coefficient * power) ].
	^ total
]

{ #category : 'arithmetic' }
SequenceableCollection >> running: aBlock of: width [
	"Answer aBlock's value for each window of width neighbouring elements."

	(width between: 1 and: self size) ifFalse: [ ^ self errorSubscriptBounds: width ].
	^ self likeWithAll: ((width to: self size) collect: [ :end | aBlock value: (self copyFrom: end - width + 1 to: end) ])
]

{ #category : 'arithmetic' }
SequenceableCollection >> runningAverage: width [
	"Answer the mean of each window of width neighbouring elements."

	^ self running: #average of: width
]

{ #category : 'arithmetic' }
SequenceableCollection >> runningMax: width [
	"Answer the greatest of each window of width neighbouring elements."

	^ self running: #max of: width
]

{ #category : 'arithmetic' }
SequenceableCollection >> runningMin: width [
	"Answer the least of each window of width neighbouring elements."

	^ self running: #min of: width
]
