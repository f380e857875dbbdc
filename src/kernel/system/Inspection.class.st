"
The parts of an object as an inspector lists them: its named variables, then its elements.
"
Class {
	#name : 'Inspection',
	#superclass : 'Object',
	#instVars : [ 'object', 'variableNames', 'keys' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Inspection class >> on: anObject [
	^ self new setObject: anObject; yourself
]

{ #category : 'accessing' }
Inspection >> size [
	^ variableNames size + keys size
]

{ #category : 'accessing' }
Inspection >> from: start count: count [
	"Answer alternating labels and values."

	| parts elements |
	parts := OrderedCollection new.
	(start max: 1) to: (start + count - 1 min: self size) do: [ :index |
		| position |
		position := index - variableNames size.
		position <= 0
			ifTrue: [ parts add: (variableNames at: index) asString; add: (self variableAt: index) ]
			ifFalse: [
				elements ifNil: [ elements := self elements ].
				parts add: (Evaluation print: (keys at: position)); add: (elements value: (keys at: position)) ] ].
	^ parts asArray
]

{ #category : 'private' }
Inspection >> setObject: anObject [
	object := anObject.
	variableNames := #().
	keys := #().
	(object class includesBehavior: Object) ifFalse: [ ^ self ].
	object isContext ifTrue: [ ^ variableNames := #( sender receiver method closure pc ) , object tempNames ].
	(object isString or: [ object isNumber ]) ifTrue: [ ^ self ].
	variableNames := object class allInstVarNames.
	object isCollection ifFalse: [ ^ keys := 1 to: object basicSize ].
	"A built-in collection's variables only get in the way of its elements."
	object class isBuiltIn ifTrue: [ variableNames := #() ].
	keys := [ object isDictionary ifTrue: [ object keys asArray ] ifFalse: [ 1 to: object size ] ] on: Error do: [ #() ]
]

{ #category : 'private' }
Inspection >> variableAt: index [
	object isContext ifFalse: [ ^ object instVarAt: index ].
	^ index <= 5 ifTrue: [ object perform: (variableNames at: index) ] ifFalse: [ object tempAt: index - 5 ]
]

{ #category : 'private' }
Inspection >> elements [
	| indexed |
	object isCollection ifFalse: [ ^ [ :index | object basicAt: index ] ].
	indexed := (object isDictionary or: [ object isSequenceable ]) ifTrue: [ object ] ifFalse: [ object asArray ].
	^ [ :key | indexed at: key ]
]

{ #category : 'accessing' }
Inspection >> partCounts [
	^ { variableNames size. keys size }
]

{ #category : 'accessing' }
Inspection >> labelled: aString put: newValue [
	"Replace the part that `from:count:` lists under that label."

	| key |
	(variableNames anySatisfy: [ :each | each asString = aString ]) ifTrue: [ ^ object instVarNamed: aString put: newValue ].
	key := keys isInterval ifTrue: [ aString asInteger ] ifFalse: [ keys detect: [ :each | (Evaluation print: each) = aString ] ].
	^ object at: key put: newValue
]
