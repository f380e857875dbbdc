Extension { #name : 'Collection' }

{ #category : 'arithmetic' }
Collection >> * operand [
	"Multiply element by element."
	"#(4 5) * 2 >>> #(8 10)"

	^ operand adaptToCollection: self andSend: #*
]

{ #category : 'arithmetic' }
Collection >> + operand [
	"Add element by element."
	"#(4 5) + #(1 2) >>> #(5 7)"

	^ operand adaptToCollection: self andSend: #+
]

{ #category : 'arithmetic' }
Collection >> - operand [
	"Subtract element by element."

	^ operand adaptToCollection: self andSend: #-
]

{ #category : 'arithmetic' }
Collection >> / operand [
	"Divide element by element."

	^ operand adaptToCollection: self andSend: #/
]

{ #category : 'arithmetic' }
Collection >> // operand [
	"Divide element by element, rounding down."

	^ operand adaptToCollection: self andSend: #//
]

{ #category : 'arithmetic' }
Collection >> \\ operand [
	"Take the modulo element by element."

	^ operand adaptToCollection: self andSend: #\\
]

{ #category : 'arithmetic' }
Collection >> raisedTo: operand [
	"Raise to a power element by element."

	^ operand adaptToCollection: self andSend: #raisedTo:
]

{ #category : 'adapting' }
Collection >> adaptToCollection: left andSend: selector [
	"Answer the results of sending selector to each element of left with the matching one here."

	(self isSequenceable and: [ left isSequenceable ]) ifFalse: [
		^ self error: 'Only sequenceable collections may be combined arithmetically' ].
	^ left with: self collect: [ :a :b | a perform: selector with: b ]
]

{ #category : 'adapting' }
Collection >> adaptToNumber: left andSend: selector [
	"Answer the results of sending selector to left with each element."

	^ self collect: [ :each | left perform: selector with: each ]
]

{ #category : 'adapting' }
Collection >> adaptToPoint: left andSend: selector [
	"Answer the results of sending selector to left with each element."

	^ self adaptToNumber: left andSend: selector
]

{ #category : 'functions' }
Collection >> abs [
	"Answer the absolute value of each element."

	^ self collect: #abs
]

{ #category : 'functions' }
Collection >> arcCos [
	"Answer the arc cosine of each element."

	^ self collect: #arcCos
]

{ #category : 'functions' }
Collection >> arcSin [
	"Answer the arc sine of each element."

	^ self collect: #arcSin
]

{ #category : 'functions' }
Collection >> arcTan [
	"Answer the arc tangent of each element."

	^ self collect: #arcTan
]

{ #category : 'functions' }
Collection >> ceiling [
	"Answer each element rounded up."

	^ self collect: #ceiling
]

{ #category : 'functions' }
Collection >> cos [
	"Answer the cosine of each element."

	^ self collect: #cos
]

{ #category : 'functions' }
Collection >> degreeCos [
	"Answer the cosine of each element, taken as degrees."

	^ self collect: #degreeCos
]

{ #category : 'functions' }
Collection >> degreeSin [
	"Answer the sine of each element, taken as degrees."

	^ self collect: #degreeSin
]

{ #category : 'functions' }
Collection >> exp [
	"Answer e raised to each element."

	^ self collect: #exp
]

{ #category : 'functions' }
Collection >> floor [
	"Answer each element rounded down."

	^ self collect: #floor
]

{ #category : 'functions' }
Collection >> ln [
	"Answer the natural logarithm of each element."

	^ self collect: #ln
]

{ #category : 'functions' }
Collection >> log [
	"Answer the base 10 logarithm of each element."

	^ self collect: #log
]

{ #category : 'functions' }
Collection >> negated [
	"Answer each element with its sign changed."

	^ self collect: #negated
]

{ #category : 'functions' }
Collection >> reciprocal [
	"Answer one divided by each element."

	^ self collect: #reciprocal
]

{ #category : 'functions' }
Collection >> roundTo: quantum [
	"Answer each element rounded to a multiple of quantum."

	^ self collect: [ :each | each roundTo: quantum ]
]

{ #category : 'functions' }
Collection >> rounded [
	"Answer each element rounded to the nearest integer."

	^ self collect: #rounded
]

{ #category : 'functions' }
Collection >> sign [
	"Answer the sign of each element."

	^ self collect: #sign
]

{ #category : 'functions' }
Collection >> sin [
	"Answer the sine of each element."

	^ self collect: #sin
]

{ #category : 'functions' }
Collection >> sqrt [
	"Answer the square root of each element."

	^ self collect: #sqrt
]

{ #category : 'functions' }
Collection >> squared [
	"Answer the square of each element."

	^ self collect: #squared
]

{ #category : 'functions' }
Collection >> tan [
	"Answer the tangent of each element."

	^ self collect: #tan
]

{ #category : 'functions' }
Collection >> truncated [
	"Answer each element rounded toward zero."

	^ self collect: #truncated
]

{ #category : 'statistics' }
Collection >> average [
	"Answer the mean of the elements."
	"#(4 6) average >>> 5"

	^ self sum / self size
]

{ #category : 'statistics' }
Collection >> averageIfEmpty: aBlock [
	"Answer the mean of the elements, or the value of aBlock if there are none."

	^ self isEmpty ifTrue: [ aBlock value ] ifFalse: [ self average ]
]

{ #category : 'statistics' }
Collection >> max [
	"Answer the greatest element."
	"#(4 6 5) max >>> 6"

	^ self inject: self anyOne into: [ :greatest :each | greatest max: each ]
]

{ #category : 'statistics' }
Collection >> max: aBlock [
	"Answer the greatest of aBlock's answers for the elements."

	^ (self collect: aBlock as: Array) ifEmpty: [ nil ] ifNotEmpty: #max
]

{ #category : 'statistics' }
Collection >> median [
	"Answer the middle element in sorted order, or the mean of the two middle ones."

	self emptyCheck.
	^ self asSortedCollection median
]

{ #category : 'statistics' }
Collection >> min [
	"Answer the least element."

	^ self inject: self anyOne into: [ :least :each | least min: each ]
]

{ #category : 'statistics' }
Collection >> min: aBlock [
	"Answer the least of aBlock's answers for the elements."

	^ (self collect: aBlock as: Array) ifEmpty: [ nil ] ifNotEmpty: #min
]

{ #category : 'statistics' }
Collection >> range [
	"Answer the distance from the least element to the greatest."

	^ self max - self min
]

{ #category : 'statistics' }
Collection >> stdev [
	"Answer the sample standard deviation of the elements."

	| mean squares |
	self size = 1 ifTrue: [ ^ 0 ].
	mean := self average.
	squares := self total: [ :each | (each - mean) squared ] around: self anyOne.
	^ (squares / (self size - 1)) sqrt
]

{ #category : 'statistics' }
Collection >> sum [
	"Answer the sum of the elements, which may be of any kind that adds; there must be at least one."
	"#(4 5 6) sum >>> 15"

	self emptyCheck.
	^ self total: [ :each | each ] around: self anyOne
]

{ #category : 'statistics' }
Collection >> sum: aBlock [
	"Answer the sum of aBlock's answers for the elements, or 0 if there are none."
	"(#('a' 'bb') sum: #size) >>> 3"

	^ self sum: aBlock ifEmpty: [ 0 ]
]

{ #category : 'statistics' }
Collection >> sum: aBlock ifEmpty: emptyBlock [
	"Answer the sum of aBlock's answers for the elements, or the value of emptyBlock if there are none."

	self isEmpty ifTrue: [ ^ emptyBlock value ].
	^ self total: aBlock around: (aBlock value: self anyOne)
]

{ #category : 'statistics' }
Collection >> sumNumbers [
	"Answer the sum of the elements, starting from 0."

	^ self inject: 0 into: [ :total :each | total + each ]
]

{ #category : 'statistics' }
Collection >> sumNumbers: aBlock [
	"Answer the sum of aBlock's answers for the elements, starting from 0."

	^ self inject: 0 into: [ :total :each | total + (aBlock value: each) ]
]

{ #category : 'private' }
Collection >> total: aBlock around: seed [
	"The seed stands in for a zero of the elements' own kind. Adding it first and taking it off last also gives Pharo's rounding."

	| total |
	total := seed.
	self do: [ :each | total := total + (aBlock value: each) ].
	^ total - seed
]
