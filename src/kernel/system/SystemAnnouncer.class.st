"
Where Pharo announces changes to code. Nothing is announced here unless a program does so itself.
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
