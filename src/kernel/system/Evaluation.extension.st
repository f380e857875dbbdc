Extension { #name : 'Evaluation' }

{ #category : 'debugging' }
Evaluation class >> break: aString at: aContext [
	"Stop in the debugger, and answer whether there is one."

	<primitive: 'runBreak'>
	^ false
]

{ #category : 'debugging' }
Evaluation class >> partCountsOf: anObject [
	"Answer how many named variables and how many elements the debugger shows."

	^ (Inspection on: anObject) partCounts
]

{ #category : 'debugging' }
Evaluation class >> childOf: anObject labelled: aString put: newValue [
	^ (Inspection on: anObject) labelled: aString put: newValue
]
