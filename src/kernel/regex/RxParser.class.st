"
I check regular expressions. RxMatcher describes their syntax.
"
Class {
	#name : 'RxParser',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'parsing' }
RxParser class >> parse: aString [
	"Answer the checked expression, or signal RegexSyntaxError."

	^ self new parse: aString
]

{ #category : 'parsing' }
RxParser class >> safelyParse: aString [
	"Answer the checked expression, or nil if it is not well formed."

	^ [ self parse: aString ] on: RegexSyntaxError do: [ nil ]
]

{ #category : 'parsing' }
RxParser class >> preferredMatcherClass [
	"Answer the class that asRegex instantiates."

	^ RxMatcher
]

{ #category : 'parsing' }
RxParser >> parse: aString [
	"Answer the checked expression, or signal RegexSyntaxError."

	^ RxsRegex source: aString
]
