Extension { #name : 'Integer' }

{ #category : 'primes' }
Integer class >> primesUpTo: limit [
	"Answer the primes up to limit."
	"(Integer primesUpTo: 12) >>> #(2 3 5 7 11)"

	^ Array streamContents: [ :primes | self primesUpTo: limit do: [ :each | primes nextPut: each ] ]
]

{ #category : 'primes' }
Integer class >> primesUpTo: limit do: aBlock [
	"Evaluate aBlock with each prime up to limit."

	| last isComposite |
	last := limit floor max: 0.
	isComposite := ByteArray new: last.
	2 to: last do: [ :candidate |
		(isComposite at: candidate) = 0 ifTrue: [
			aBlock value: candidate.
			candidate * candidate to: last by: candidate do: [ :multiple | isComposite at: multiple put: 1 ] ] ]
]

{ #category : 'primes' }
Integer class >> largePrimesUpTo: limit [
	"Answer the primes up to limit."

	^ self primesUpTo: limit
]

{ #category : 'primes' }
Integer class >> largePrimesUpTo: limit do: aBlock [
	"Evaluate aBlock with each prime up to limit."

	^ self primesUpTo: limit do: aBlock
]

{ #category : 'primes' }
Integer >> isPrime [
	"Answer whether the receiver is prime: for certain up to 24 digits, and by a strong probable-prime test above."
	"97 isPrime >>> true"

	| witnesses |
	self < 2 ifTrue: [ ^ false ].
	witnesses := #(2 3 5 7 11 13 17 19 23 29 31 37 41).
	witnesses do: [ :prime | self \\ prime = 0 ifTrue: [ ^ self = prime ] ].
	self < 10000000 ifFalse: [ ^ witnesses allSatisfy: [ :each | self isStrongProbablePrimeTo: each ] ].
	43 to: self sqrtFloor by: 2 do: [ :divisor | self \\ divisor = 0 ifTrue: [ ^ false ] ].
	^ true
]

{ #category : 'primes' }
Integer >> isProbablyPrime [
	"Answer whether the receiver passes a strong probable-prime test."

	^ self isPrime
]

{ #category : 'primes' }
Integer >> primeFactors [
	"Answer the primes whose product is the receiver, in rising order."
	"60 primeFactors >>> #(2 2 3 5)"

	^ Array streamContents: [ :factors | self primeFactorsOn: factors ]
]

{ #category : 'primes' }
Integer >> primeFactorsOn: aStream [
	"Write the primes whose product is the receiver, in rising order."

	| rest divisor |
	self < 1 ifTrue: [ ^ self error: 'Only a positive integer has prime factors' ].
	rest := self.
	divisor := 2.
	[ rest > 1 ] whileTrue: [
		rest isPrime ifTrue: [ divisor := rest ].
		[ rest \\ divisor = 0 ] whileFalse: [ divisor := divisor + 1 bitOr: 1 ].
		aStream nextPut: divisor.
		rest := rest // divisor ]
]

{ #category : 'combinatorics' }
Integer >> factorial [
	"Answer the product of the integers from 1 to the receiver."
	"10 factorial >>> 3628800"

	self < 0 ifTrue: [ ^ self error: 'Not valid for negative integers' ].
	(self > 1000 and: [ ((self log: 2) - (Float e log: 2)) * self > Integer maxBits ]) ifTrue: [ ^ self signalTooLarge ].
	^ 1 productUpTo: self
]

{ #category : 'combinatorics' }
Integer >> slowFactorial [
	"Answer the factorial, by multiplying one factor at a time."

	self < 0 ifTrue: [ ^ self factorial ].
	^ (1 to: self) inject: 1 into: [ :product :each | product * each ]
]

{ #category : 'combinatorics' }
Integer >> numberOfCombinationsTaken: count [
	"Answer in how many ways count things can be chosen from the receiver's number of things."
	"(5 numberOfCombinationsTaken: 2) >>> 10"

	| fewer |
	fewer := count min: self - count.
	fewer < 0 ifTrue: [ ^ 0 ].
	^ (self - fewer + 1 productUpTo: self) // fewer factorial
]

{ #category : 'combinatorics' }
Integer >> take: count [
	"Answer in how many ways count things can be chosen; the older name of numberOfCombinationsTaken:."

	^ self numberOfCombinationsTaken: count
]

{ #category : 'mathematical functions' }
Integer >> raisedToInteger: exponent [
	"Answer the receiver multiplied by itself, exponent times, and refuse at once what would be too long."

	(exponent abs > 64 and: [ self abs > 1 and: [ (self abs log: 2) * exponent abs > Integer maxBits ] ]) ifTrue: [
		^ self signalTooLarge ].
	(self = 2 and: [ exponent >= 0 ]) ifTrue: [ ^ 1 bitShift: exponent ].
	^ super raisedToInteger: exponent
]

{ #category : 'mathematical functions' }
Integer >> raisedToFraction: exponent [

	^ (self exactRoot: exponent denominator)
		ifNil: [ super raisedToFraction: exponent ]
		ifNotNil: [ :root | root raisedToInteger: exponent numerator ]
]

{ #category : 'mathematical functions' }
Integer >> ln [
	"Answer the natural logarithm, also where the receiver is beyond the range of floats."

	| excess |
	excess := self highBitOfMagnitude - 1000.
	^ excess > 0 ifTrue: [ (self >> excess) ln + (2 ln * excess) ] ifFalse: [ super ln ]
]

{ #category : 'mathematical functions' }
Integer >> sqrt [
	"Answer the square root: an integer if the receiver is a square, else the nearest float."
	"49 sqrt >>> 7"

	| root |
	self < 0 ifTrue: [ ^ -1.0 sqrt ].
	self > 4503599627370496 ifTrue: [ ^ self nthRoot: 2 ].
	root := self asFloat sqrt.
	^ root truncated squared = self ifTrue: [ root truncated ] ifFalse: [ root ]
]

{ #category : 'mathematical functions' }
Integer >> sqrtFloor [
	"Answer the greatest integer whose square is not above the receiver."
	"50 sqrtFloor >>> 7"

	^ self < 4503599627370496 ifTrue: [ self asFloat sqrt truncated ] ifFalse: [ self nthRootTruncated: 2 ]
]

{ #category : 'mathematical functions' }
Integer >> nthRoot: degree [
	"Answer the root of that degree: an integer if there is one, else the nearest float."
	"(125 nthRoot: 3) >>> 5"

	self checkRootDegree: degree.
	^ (self exactRoot: degree) ifNil: [ self inexactRoot: degree ]
]

{ #category : 'mathematical functions' }
Integer >> nthRootTruncated: degree [
	"Answer the root of that degree, rounded toward zero."

	| half estimate better |
	self checkRootDegree: degree.
	self < 0 ifTrue: [ ^ (self negated nthRootTruncated: degree) negated ].
	self highBit <= degree ifTrue: [ ^ self sign ].
	"The root of the upper half of the bits starts Newton's method just above the answer."
	half := self highBit // degree // 2 max: 1.
	estimate := (self >> (half * degree) nthRootTruncated: degree) + 1 << half.
	[
		better := estimate * (degree - 1) + (self // (estimate raisedToInteger: degree - 1)) // degree.
		better < estimate
	] whileTrue: [ estimate := better ].
	^ estimate
]

{ #category : 'mathematical functions' }
Integer >> nthRootRounded: degree [
	"Answer the integer nearest to the root of that degree."

	^ (self << degree nthRootTruncated: degree) + self sign quo: 2
]

{ #category : 'modular arithmetic' }
Integer >> raisedTo: exponent modulo: modulus [
	"Answer the remainder of a power without computing the whole power."
	"(7 raisedTo: 222 modulo: 10) >>> 9"

	| base power |
	exponent < 0 ifTrue: [ ^ (self reciprocalModulo: modulus) raisedTo: exponent negated modulo: modulus ].
	base := self \\ modulus.
	power := 1 \\ modulus.
	exponent highBit to: 1 by: -1 do: [ :position |
		power := power * power \\ modulus.
		(exponent bitAt: position) = 1 ifTrue: [ power := power * base \\ modulus ] ].
	^ power
]

{ #category : 'modular arithmetic' }
Integer >> raisedToInteger: exponent modulo: modulus [
	"Answer the remainder of a power without computing the whole power."

	^ self raisedTo: exponent modulo: modulus
]

{ #category : 'modular arithmetic' }
Integer >> reciprocalModulo: modulus [
	"Answer the integer whose product with the receiver leaves remainder one."
	"(3 reciprocalModulo: 7) >>> 5"

	| remainder nextRemainder factor nextFactor quotient swap |
	remainder := modulus.
	nextRemainder := self \\ modulus.
	factor := 0.
	nextFactor := 1.
	[ nextRemainder = 0 ] whileFalse: [
		quotient := remainder // nextRemainder.
		swap := remainder - (quotient * nextRemainder).
		remainder := nextRemainder.
		nextRemainder := swap.
		swap := factor - (quotient * nextFactor).
		factor := nextFactor.
		nextFactor := swap ].
	remainder = 1 ifFalse: [ ^ self error: self printString , ' has no inverse modulo ' , modulus printString ].
	^ factor \\ modulus
]

{ #category : 'digits' }
Integer >> digitAt: index base: base [
	"Answer a digit of the magnitude, counting from 1 at the lowest."
	"(907 digitAt: 3 base: 10) >>> 9"

	^ self abs // (base raisedToInteger: index - 1) \\ base
]

{ #category : 'digits' }
Integer >> decimalDigitAt: index [
	"Answer a decimal digit of the magnitude, counting from 1 at the lowest."

	^ self digitAt: index base: 10
]

{ #category : 'digits' }
Integer >> crossSumBase: base [
	"Answer the sum of the digits in that base."

	| rest sum |
	self assert: [ base > 1 ] description: 'A base is at least 2'.
	rest := self abs.
	sum := 0.
	[ rest > 0 ] whileTrue: [
		sum := sum + (rest \\ base).
		rest := rest // base ].
	^ sum
]

{ #category : 'digits' }
Integer >> digitSum [
	"Answer the sum of the decimal digits."
	"907 digitSum >>> 16"

	^ self abs printString inject: 0 into: [ :sum :digit | sum + digit digitValue ]
]

{ #category : 'digits' }
Integer >> numberOfDigitsInBase: base [
	"Answer how many digits the magnitude has in that base."

	^ self = 0 ifTrue: [ 1 ] ifFalse: [ (self abs floorLog: base) + 1 ]
]

{ #category : 'digits' }
Integer >> numberOfDigits [
	"Answer how many decimal digits the magnitude has."
	"-1000 numberOfDigits >>> 4"

	^ self numberOfDigitsInBase: 10
]

{ #category : 'digits' }
Integer >> decimalDigitLength [
	"Answer how many decimal digits the magnitude has."

	^ self numberOfDigits
]

{ #category : 'private' }
Integer >> productUpTo: last [
	"Halving the range keeps the factors of each multiplication the same length, which is what makes it fast."

	| product middle |
	last - self < 8 ifTrue: [
		product := 1.
		self to: last do: [ :each | product := product * each ].
		^ product ].
	middle := self + last // 2.
	^ (self productUpTo: middle) * (middle + 1 productUpTo: last)
]

{ #category : 'private' }
Integer >> exactRoot: degree [

	| root |
	(self < 0 and: [ degree even ]) ifTrue: [ ^ nil ].
	root := self nthRootTruncated: degree.
	^ (root raisedToInteger: degree) = self ifTrue: [ root ]
]

{ #category : 'private' }
Integer >> inexactRoot: degree [

	^ (Fraction numerator: self denominator: 1) inexactRoot: degree
]

{ #category : 'private' }
Integer >> isStrongProbablePrimeTo: witness [

	| twos power |
	twos := (self - 1) lowBit - 1.
	power := witness raisedTo: self - 1 >> twos modulo: self.
	power = 1 ifTrue: [ ^ true ].
	twos timesRepeat: [
		power + 1 = self ifTrue: [ ^ true ].
		power := power * power \\ self ].
	^ false
]
