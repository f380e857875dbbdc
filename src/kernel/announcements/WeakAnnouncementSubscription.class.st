"
A subscription that, at Smalltalk garbageCollect, ends if nothing else refers to its subscriber.
A block as the action does refer to the object that made it.
"
Class {
	#name : 'WeakAnnouncementSubscription',
	#superclass : 'AnnouncementSubscription',
	#package : 'Kernel'
}

{ #category : 'initialization' }
WeakAnnouncementSubscription >> initialize [
	WeakTables add: self
]

{ #category : 'converting' }
WeakAnnouncementSubscription >> makeWeak [
	^ self
]

{ #category : 'converting' }
WeakAnnouncementSubscription >> makeStrong [
	^ self replaceByA: AnnouncementSubscription
]

{ #category : 'private' }
WeakAnnouncementSubscription >> releaseContents [
	| holder isSent |
	holder := WeakArray with: subscriber asCollectionElement.
	isSent := action isMessageSend and: [ action receiver == subscriber ].
	isSent ifTrue: [ action receiver: nil ].
	subscriber := nil.
	^ [
		holder first
			ifNil: [ self unregister ]
			ifNotNil: [ :alive |
				subscriber := alive enclosedElement.
				isSent ifTrue: [ action receiver: subscriber ] ] ]
]
