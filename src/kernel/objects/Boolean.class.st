"
What true and false share. Conditionals are messages to them, with blocks as branches.
"
Class {
	#name : 'Boolean',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Boolean class >> new [
	^ self error: 'true and false are the only Booleans'
]

{ #category : 'controlling' }
Boolean >> ifTrue: trueBlock ifFalse: falseBlock [
	"Answer the value of the block that matches the receiver."
	"(3 > 2 ifTrue: [ #yes ] ifFalse: [ #no ]) >>> #yes"

	^ self subclassResponsibility
]

{ #category : 'controlling' }
Boolean >> ifFalse: falseBlock ifTrue: trueBlock [
	"Answer the value of the block that matches the receiver."

	^ self ifTrue: trueBlock ifFalse: falseBlock
]

{ #category : 'controlling' }
Boolean >> ifTrue: aBlock [
	"Answer the block's value if the receiver is true, else nil."
	"(2 > 3 ifTrue: [ #yes ]) >>> nil"

	^ self ifTrue: [ aBlock value ]
]

{ #category : 'controlling' }
Boolean >> ifFalse: aBlock [
	"Answer the block's value if the receiver is false, else nil."

	^ self ifFalse: [ aBlock value ]
]

{ #category : 'controlling' }
Boolean >> and: aBlock [
	"Answer false if the receiver is false, else the block's value."
	"(false and: [ 1 / 0 ]) >>> false"

	^ self and: [ aBlock value ]
]

{ #category : 'controlling' }
Boolean >> or: aBlock [
	"Answer true if the receiver is true, else the block's value."
	"(true or: [ 1 / 0 ]) >>> true"

	^ self or: [ aBlock value ]
]

{ #category : 'logical operations' }
Boolean >> not [
	"Answer the other Boolean."
	"true not >>> false"

	^ self ifTrue: [ false ] ifFalse: [ true ]
]

{ #category : 'logical operations' }
Boolean >> & aBoolean [
	"Answer whether both are true; the argument is always evaluated."
	"(true & false) >>> false"

	^ self and: [ aBoolean ]
]

{ #category : 'logical operations' }
Boolean >> | aBoolean [
	"Answer whether either is true; the argument is always evaluated."
	"(true | false) >>> true"

	^ self or: [ aBoolean ]
]

{ #category : 'logical operations' }
Boolean >> xor: aBooleanOrBlock [
	"Answer whether exactly one of the two is true."
	"(true xor: true) >>> false"

	^ aBooleanOrBlock value ifTrue: [ self not ] ifFalse: [ self ]
]

{ #category : 'logical operations' }
Boolean >> eqv: aBoolean [
	"Answer whether the two are the same."

	^ self == aBoolean
]

{ #category : 'logical operations' }
Boolean >> ==> aBlock [
	"Answer whether the receiver implies the block's value."
	"(false ==> [ false ]) >>> true"

	^ self not or: [ aBlock value ]
]

{ #category : 'converting' }
Boolean >> asBit [
	"Answer 1 for true and 0 for false."
	"true asBit >>> 1"

	^ self ifTrue: [ 1 ] ifFalse: [ 0 ]
]

{ #category : 'converting' }
Boolean >> asInteger [
	^ self asBit
]

{ #category : 'testing' }
Boolean >> isLiteral [
	^ true
]

{ #category : 'printing' }
Boolean >> storeOn: aStream [
	self printOn: aStream
]
