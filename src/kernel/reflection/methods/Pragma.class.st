"
An annotation in a method, such as <primitive: 60>.
"
Class {
	#name : 'Pragma',
	#superclass : 'Message',
	#instVars : [ 'method' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Pragma class >> for: aCompiledMethod selector: aSymbol arguments: anArray [
	^ (self selector: aSymbol arguments: anArray) method: aCompiledMethod
]

{ #category : 'instance creation' }
Pragma class >> keyword: aSymbol arguments: anArray [
	^ self selector: aSymbol arguments: anArray
]

{ #category : 'finding' }
Pragma class >> allNamed: aSymbol [
	"Answer the pragmas with that selector, in all methods."

	^ (self behaviorsWithPragma: aSymbol) flatCollect: [ :each | self allNamed: aSymbol in: each ]
]

{ #category : 'finding' }
Pragma class >> allNamed: aSymbol in: aClass [
	"Answer the pragmas with that selector in the class's own methods."

	^ aClass pragmas select: [ :each | each selector == aSymbol asSymbol ]
]

{ #category : 'finding' }
Pragma class >> allNamed: aSymbol from: aSubclass to: aSuperclass [
	"Answer the pragmas with that selector in the two classes and those between."

	| chain |
	chain := aSubclass withAllSuperclasses asArray.
	^ (chain first: (chain indexOf: aSuperclass ifAbsent: [ chain size ])) flatCollect: [ :each | self allNamed: aSymbol in: each ]
]

{ #category : 'finding' }
Pragma class >> allNamed: aSymbol in: aClass sortedUsing: aBlock [
	^ (self allNamed: aSymbol in: aClass) sorted: aBlock
]

{ #category : 'finding' }
Pragma class >> allNamed: aSymbol in: aClass sortedByArgument: index [
	^ self allNamed: aSymbol in: aClass sortedUsing: (self orderByArgument: index)
]

{ #category : 'finding' }
Pragma class >> allNamed: aSymbol from: aSubclass to: aSuperclass sortedUsing: aBlock [
	^ (self allNamed: aSymbol from: aSubclass to: aSuperclass) sorted: aBlock
]

{ #category : 'finding' }
Pragma class >> allNamed: aSymbol from: aSubclass to: aSuperclass sortedByArgument: index [
	^ self allNamed: aSymbol from: aSubclass to: aSuperclass sortedUsing: (self orderByArgument: index)
]

{ #category : 'finding' }
Pragma class >> all [
	^ PragmaCollector new collected
]

{ #category : 'finding' }
Pragma class >> withPragmasIn: aClass do: aBlock [
	aClass pragmasDo: aBlock
]

{ #category : 'private' }
Pragma class >> orderByArgument: index [
	^ [ :first :second | (first argumentAt: index) <= (second argumentAt: index) ]
]

{ #category : 'private' }
Pragma class >> behaviorsWithPragma: aSymbol [
	<primitive: 'behaviorsWithPragma'>
	^ #()
]

{ #category : 'accessing' }
Pragma >> method [
	^ method
]

{ #category : 'accessing' }
Pragma >> method: anObject [
	method := anObject
]

{ #category : 'accessing' }
Pragma >> methodClass [
	^ method methodClass
]

{ #category : 'accessing' }
Pragma >> methodSelector [
	^ method selector
]

{ #category : 'accessing' }
Pragma >> keyword [
	^ selector
]

{ #category : 'accessing' }
Pragma >> key [
	^ selector
]

{ #category : 'accessing' }
Pragma >> message [
	^ Message selector: selector arguments: arguments
]

{ #category : 'accessing' }
Pragma >> argumentAt: index [
	^ arguments at: index
]

{ #category : 'accessing' }
Pragma >> argumentNamed: aSymbol [
	^ self argumentNamed: aSymbol ifNone: [ self error: 'No argument of this name.' ]
]

{ #category : 'accessing' }
Pragma >> argumentNamed: aSymbol ifNone: aBlock [
	^ arguments at: (selector keywords indexOf: aSymbol asMutator) ifAbsent: aBlock
]

{ #category : 'accessing' }
Pragma >> withArgumentsDo: aBlock [
	^ aBlock valueWithArguments: arguments
]

{ #category : 'comparing' }
Pragma >> = other [
	^ self class == other class and: [ method = other method and: [ self printString = other printString ] ]
]

{ #category : 'comparing' }
Pragma >> hash [
	^ selector hash bitXor: arguments hash
]

{ #category : 'printing' }
Pragma >> printOn: aStream [
	aStream nextPut: $<.
	super printOn: aStream.
	aStream nextPut: $>
]
