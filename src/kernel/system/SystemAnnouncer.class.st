"
Announces the classes and methods that a run defines and removes.
"
Class {
	#name : 'SystemAnnouncer',
	#superclass : 'Announcer',
	#package : 'Kernel'
}

{ #category : 'accessing' }
SystemAnnouncer class >> uniqueInstance [
	^ [ self new ] once
]

{ #category : 'accessing' }
SystemAnnouncer class >> announce: anAnnouncement [
	^ self uniqueInstance announce: anAnnouncement
]

{ #category : 'subscribing' }
SystemAnnouncer >> private [
	^ self
]
