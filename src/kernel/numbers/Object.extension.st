Extension { #name : 'Object' }

{ #category : 'testing' }
Object >> isNumber [
	"Answer whether the receiver is a number."

	^ false
]

{ #category : 'testing' }
Object >> isInteger [
	"Answer whether the receiver is an integer."

	^ false
]

{ #category : 'testing' }
Object >> isFraction [
	"Answer whether the receiver is an integer or a fraction."

	^ false
]

{ #category : 'testing' }
Object >> isFloat [
	"Answer whether the receiver is a floating-point number."

	^ false
]

{ #category : 'coercing' }
Object >> adaptToInteger: anInteger andSend: selector [
	"Finish an operation that anInteger could not do with the receiver as its argument."

	^ self adaptToNumber: anInteger andSend: selector
]

{ #category : 'coercing' }
Object >> adaptToFraction: aFraction andSend: selector [
	"Finish an operation that aFraction could not do with the receiver as its argument."

	^ self adaptToNumber: aFraction andSend: selector
]

{ #category : 'coercing' }
Object >> adaptToFloat: aFloat andSend: selector [
	"Finish an operation that aFloat could not do with the receiver as its argument."

	^ self adaptToNumber: aFloat andSend: selector
]

{ #category : 'coercing' }
Object >> adaptToInteger: anInteger andCompare: selector [
	"Finish a comparison of anInteger with the receiver."

	^ self adaptToInteger: anInteger andSend: selector
]

{ #category : 'coercing' }
Object >> adaptToFraction: aFraction andCompare: selector [
	"Finish a comparison of aFraction with the receiver."

	^ self adaptToFraction: aFraction andSend: selector
]

{ #category : 'coercing' }
Object >> adaptToFloat: aFloat andCompare: selector [
	"Finish a comparison of aFloat with the receiver."

	^ self adaptToFloat: aFloat andSend: selector
]
