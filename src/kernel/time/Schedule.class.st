"
I am the moments inside a timespan that come from adding a cycle of durations to its start, over and over.
"
Class {
	#name : 'Schedule',
	#superclass : 'Timespan',
	#instVars : [ 'schedule' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
Schedule >> schedule [
	"Answer the cycle of durations."

	^ schedule
]

{ #category : 'accessing' }
Schedule >> schedule: durations [
	"Set the cycle of durations."

	schedule := durations
]

{ #category : 'accessing' }
Schedule >> scheduleDuration [
	"Answer the length of one cycle."

	^ schedule inject: Duration zero into: [ :sum :each | sum + each ]
]

{ #category : 'accessing' }
Schedule >> dateAndTimes [
	"Answer the scheduled moments."

	^ self gather: #scheduleDo:
]

{ #category : 'testing' }
Schedule >> includes: aMoment [
	"Answer whether aMoment is one of the scheduled ones."

	self between: aMoment and: aMoment do: [ :each | ^ true ].
	^ false
]

{ #category : 'enumerating' }
Schedule >> scheduleDo: aBlock [
	"Evaluate aBlock with each scheduled moment."

	self between: start and: self end do: aBlock
]

{ #category : 'enumerating' }
Schedule >> between: from and: to do: aBlock [
	"Evaluate aBlock with each scheduled moment from one moment to another."

	| moment last |
	self scheduleDuration > Duration zero ifFalse: [ ^ self error: 'A schedule must move forward' ].
	last := to asDateAndTime min: self end.
	moment := start.
	[ schedule do: [ :step |
		moment > last ifTrue: [ ^ self ].
		moment < from ifFalse: [ aBlock value: moment ].
		moment := moment + step ] ] repeat
]
