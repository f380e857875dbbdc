"
News for whoever listens. Without a handler, `signal` answers nil.
"
Class {
	#name : 'Notification',
	#superclass : 'Exception',
	#package : 'Kernel'
}

{ #category : 'signalling' }
Notification >> defaultAction [
	^ nil
]
