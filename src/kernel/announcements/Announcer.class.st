"
Delivers announcements to the objects that have subscribed to their kind.
"
Class {
	#name : 'Announcer',
	#superclass : 'Object',
	#instVars : [ 'registry', 'preventedAnnouncements', 'suspended', 'storedAnnouncements' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
Announcer >> initialize [
	registry := SubscriptionRegistry new.
	preventedAnnouncements := #().
	suspended := false
]

{ #category : 'announcing' }
Announcer >> announce: anAnnouncementOrClass [
	"Deliver the announcement to its subscribers, and answer it."

	| announcement |
	announcement := anAnnouncementOrClass asAnnouncement.
	storedAnnouncements ifNotNil: [
		storedAnnouncements add: anAnnouncementOrClass.
		^ announcement ].
	(suspended or: [ preventedAnnouncements anySatisfy: [ :each | each handlesAnnouncement: announcement ] ]) ifFalse: [
		registry deliver: announcement ].
	^ announcement
]

{ #category : 'announcing' }
Announcer >> suspendAllWhile: aBlock [
	"Evaluate the block, dropping what is announced meanwhile."

	suspended ifTrue: [ ^ aBlock value ].
	suspended := true.
	^ aBlock ensure: [ suspended := false ]
]

{ #category : 'announcing' }
Announcer >> prevent: anAnnouncementClass during: aBlock [
	| before |
	before := preventedAnnouncements.
	preventedAnnouncements := before copyWith: anAnnouncementClass.
	^ aBlock ensure: [ preventedAnnouncements := before ]
]

{ #category : 'announcing' }
Announcer >> delayAnnouncementsAfter: aBlock [
	"Evaluate the block, and only then deliver what was announced meanwhile."

	(self suspendAllWhileStoring: aBlock) do: [ :each | self announce: each ]
]

{ #category : 'announcing' }
Announcer >> suspendAllWhileStoring: aBlock [
	"Evaluate the block, and answer what was announced meanwhile instead of delivering it."

	| held start |
	storedAnnouncements ifNotNil: [
		start := storedAnnouncements size.
		aBlock value.
		^ storedAnnouncements allButFirst: start ].
	held := storedAnnouncements := OrderedCollection new.
	aBlock ensure: [ storedAnnouncements := nil ].
	^ held
]

{ #category : 'subscribing' }
Announcer >> when: anAnnouncementClass do: aBlock for: aSubscriber [
	"Evaluate the block, which may take the announcement, for each of that kind; answer the subscription."

	^ registry add: (AnnouncementSubscription new announcer: self; announcementClass: anAnnouncementClass; subscriber: aSubscriber; valuable: aBlock)
]

{ #category : 'subscribing' }
Announcer >> when: anAnnouncementClass do: aBlock [
	^ self when: anAnnouncementClass do: aBlock for: aBlock receiver
]

{ #category : 'subscribing' }
Announcer >> when: anAnnouncementClass send: aSelector to: aSubscriber [
	"Send the message, which may take the announcement, for each of that kind."

	^ self when: anAnnouncementClass do: (MessageSend receiver: aSubscriber selector: aSelector) for: aSubscriber
]

{ #category : 'subscribing' }
Announcer >> subscribe: anAnnouncementClass do: aBlock [
	^ self when: anAnnouncementClass do: aBlock
]

{ #category : 'subscribing' }
Announcer >> subscribe: anAnnouncementClass send: aSelector to: aSubscriber [
	^ self when: anAnnouncementClass send: aSelector to: aSubscriber
]

{ #category : 'subscribing' }
Announcer >> weak [
	"Answer an object to subscribe through, so that the announcer does not keep the subscriber alive."

	^ WeakSubscriptionBuilder on: self
]

{ #category : 'subscribing' }
Announcer >> unsubscribe: aSubscriber [
	"End all the subscriptions of the object."

	registry removeSubscriber: aSubscriber
]

{ #category : 'subscribing' }
Announcer >> removeSubscription: aSubscription [
	registry remove: aSubscription
]

{ #category : 'accessing' }
Announcer >> subscriptions [
	^ registry
]

{ #category : 'accessing' }
Announcer >> subscriptionsForClass: aClass [
	^ registry subscriptionsForClass: aClass
]

{ #category : 'accessing' }
Announcer >> numberOfSubscriptions [
	^ registry numberOfSubscriptions
]

{ #category : 'testing' }
Announcer >> isSuspended [
	^ suspended
]

{ #category : 'testing' }
Announcer >> hasSubscriber: anObject [
	^ registry subscriptions anySatisfy: [ :each | each subscriber == anObject ]
]

{ #category : 'testing' }
Announcer >> handleSubscriberClass: aClass [
	^ (registry subscriptionsForClass: aClass) notEmpty
]
