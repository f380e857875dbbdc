"
I add up the time between each activate and the suspend that follows it.
"
Class {
	#name : 'Stopwatch',
	#superclass : 'Object',
	#instVars : [ 'timespans', 'state' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
Stopwatch >> initialize [

	super initialize.
	self reset
]

{ #category : 'timing' }
Stopwatch >> reset [
	"Stop, and forget what was timed."

	state := #suspended.
	timespans := OrderedCollection new
]

{ #category : 'timing' }
Stopwatch >> activate [
	"Start timing, unless already doing so."

	self isActive ifFalse: [ timespans add: Timespan current ].
	state := #active
]

{ #category : 'timing' }
Stopwatch >> suspend [
	"Stop timing."

	self catchUp.
	state := #suspended
]

{ #category : 'timing' }
Stopwatch >> reActivate [
	"End the present timespan and start another."

	self suspend; activate
]

{ #category : 'testing' }
Stopwatch >> isActive [
	"Answer whether the receiver is timing."

	^ state == #active
]

{ #category : 'testing' }
Stopwatch >> isSuspended [
	"Answer whether the receiver is stopped."

	^ self isActive not
]

{ #category : 'accessing' }
Stopwatch >> state [
	"Answer #active or #suspended."

	^ state
]

{ #category : 'accessing' }
Stopwatch >> timespans [
	"Answer the timed stretches."

	self catchUp.
	^ timespans
]

{ #category : 'accessing' }
Stopwatch >> duration [
	"Answer the total time so far."

	^ self timespans inject: Duration zero into: [ :sum :each | sum + each duration ]
]

{ #category : 'accessing' }
Stopwatch >> start [
	"Answer when timing first began."

	^ timespans first start
]

{ #category : 'accessing' }
Stopwatch >> end [
	"Answer when timing last ended."

	^ self timespans last next start
]

{ #category : 'printing' }
Stopwatch >> printOn: aStream [

	super printOn: aStream.
	aStream nextPutAll: '(' , state , ':' , self duration printString , ')'
]

{ #category : 'private' }
Stopwatch >> catchUp [

	self isActive ifTrue: [ timespans last duration: DateAndTime now - timespans last start ]
]
