Extension { #name : 'Array' }

{ #category : 'sorting' }
Array >> sort: aSortBlock [
	"Put the elements in the order of aSortBlock; ties keep their order if it answers true for them."
	"({ 5. 4. 6 } sort: [ :a :b | a >= b ]) >>> #(6 5 4)"

	self size < 2 ifTrue: [ ^ self ].
	(aSortBlock isNil and: [ self sortNatively ]) ifTrue: [ ^ self ].
	self sortFrom: 1 to: self size spare: self shallowCopy by: (aSortBlock ifNil: [ [ :a :b | a <= b ] ])
]

{ #category : 'private' }
Array >> mergeFrom: start middle: middle to: stop of: source by: aSortBlock [

	| left right out a b |
	out := left := start.
	right := middle + 1.
	a := source at: left.
	b := source at: right.
	[
		(aSortBlock value: a value: b)
			ifTrue: [
				self at: out put: a.
				left = middle ifTrue: [ ^ self replaceFrom: out + 1 to: stop with: source startingAt: right ].
				a := source at: (left := left + 1) ]
			ifFalse: [
				self at: out put: b.
				right = stop ifTrue: [ ^ self replaceFrom: out + 1 to: stop with: source startingAt: left ].
				b := source at: (right := right + 1) ].
		out := out + 1 ] repeat
]

{ #category : 'private' }
Array >> sortFrom: start to: stop spare: spare by: aSortBlock [
	"Both arrays hold the same elements in the range; they swap roles at each level, so nothing is copied back."

	| middle |
	start + 1 = stop ifTrue: [
		(aSortBlock value: (spare at: start) value: (spare at: stop)) ifFalse: [
			self at: start put: (spare at: stop).
			self at: stop put: (spare at: start) ].
		^ self ].
	middle := start + stop bitShift: -1.
	spare sortFrom: start to: middle spare: self by: aSortBlock.
	middle + 1 < stop ifTrue: [ spare sortFrom: middle + 1 to: stop spare: self by: aSortBlock ].
	self mergeFrom: start middle: middle to: stop of: spare by: aSortBlock
]

{ #category : 'private' }
Array >> sortNatively [
	"Answers whether it could: the elements must all be small integers, floats, characters or strings."

	<primitive: 'sortPlainElements'>
	^ false
]
