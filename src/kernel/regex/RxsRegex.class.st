"
I am a regular expression that has been checked, ready for an RxMatcher. I know where my groups stand in my source and which messages I send to characters.
"
Class {
	#name : 'RxsRegex',
	#superclass : 'Object',
	#instVars : [ 'source', 'groups', 'predicates', 'numbering' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
RxsRegex class >> source: aString [
	"Answer the checked expression, or signal RegexSyntaxError."

	^ self new setSource: aString
]

{ #category : 'accessing' }
RxsRegex >> source [
	"Answer the pattern as it was written."

	^ source
]

{ #category : 'accessing' }
RxsRegex >> groupCount [
	"Answer how many parenthesised groups there are."

	^ groups size
]

{ #category : 'accessing' }
RxsRegex >> predicateMembersFor: aString [
	"Answer, for each :selector: of the pattern, the characters of aString that answer it with true."

	| alphabet |
	predicates isEmpty ifTrue: [ ^ #() ].
	alphabet := String withAll: aString asSet asSortedCollection.
	^ predicates collect: [ :selector | alphabet select: [ :each | each perform: selector asSymbol ] ]
]

{ #category : 'accessing' }
RxsRegex >> placeOfSubexpression: number [
	"Answer its place among the subexpressions in the order in which they open."

	^ number = 1 ifTrue: [ 1 ] ifFalse: [ (numbering at: number - 1) + 1 ]
]

{ #category : 'repeated groups' }
RxsRegex >> outermostRepeatAround: number [
	"Answer the number of the outermost repeated group that is or holds that group, or 0."

	| open |
	open := (groups at: number) first.
	^ groups findFirst: [ :each | each fourth and: [ open between: each first and: each second ] ]
]

{ #category : 'repeated groups' }
RxsRegex >> sourceOfGroup: number [
	"Answer that group with its parentheses."

	^ source copyFrom: (groups at: number) first to: (groups at: number) second
]

{ #category : 'repeated groups' }
RxsRegex >> sourceEnclosingRepeat: number [
	"Answer the pattern with a further group around that group and its quantifier."

	| open last |
	open := (groups at: number) first.
	last := (groups at: number) third.
	^ (source first: open - 1) , '(' , (source copyFrom: open to: last) , ')' , (source allButFirst: last)
]

{ #category : 'private' }
RxsRegex >> setSource: aString [
	| outline |
	outline := self outlineOf: aString.
	outline first isString ifTrue: [ ^ RegexSyntaxError signal: outline first at: outline second ].
	source := aString copy.
	groups := outline first.
	predicates := outline second.
	numbering := outline third
]

{ #category : 'private' }
RxsRegex >> outlineOf: aString [
	"Answer {groups. selectors}, a group being {open. close. end of quantifier. repeats}, or else {message. position}."

	<primitive: 'regexOutline'>
	^ RegexSyntaxError signal: 'A regular expression is a string, not ' , aString printString
]
