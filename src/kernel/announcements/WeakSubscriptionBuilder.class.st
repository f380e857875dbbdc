"
What `Announcer>>weak` answers: it takes the same messages to subscribe, and makes the subscriptions weak.
"
Class {
	#name : 'WeakSubscriptionBuilder',
	#superclass : 'Object',
	#instVars : [ 'announcer' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
WeakSubscriptionBuilder class >> on: anAnnouncer [
	^ self new announcer: anAnnouncer
]

{ #category : 'accessing' }
WeakSubscriptionBuilder >> announcer: anAnnouncer [
	announcer := anAnnouncer
]

{ #category : 'accessing' }
WeakSubscriptionBuilder >> weak [
	^ self
]

{ #category : 'subscription' }
WeakSubscriptionBuilder >> when: anAnnouncementClass do: aBlock for: aSubscriber [
	^ (announcer when: anAnnouncementClass do: aBlock for: aSubscriber) makeWeak
]

{ #category : 'subscription' }
WeakSubscriptionBuilder >> when: anAnnouncementClass do: aBlock [
	^ (announcer when: anAnnouncementClass do: aBlock) makeWeak
]

{ #category : 'subscription' }
WeakSubscriptionBuilder >> when: anAnnouncementClass send: aSelector to: aSubscriber [
	^ (announcer when: anAnnouncementClass send: aSelector to: aSubscriber) makeWeak
]

{ #category : 'subscription' }
WeakSubscriptionBuilder >> subscribe: anAnnouncementClass do: aBlock [
	^ self when: anAnnouncementClass do: aBlock
]

{ #category : 'subscription' }
WeakSubscriptionBuilder >> subscribe: anAnnouncementClass send: aSelector to: aSubscriber [
	^ self when: anAnnouncementClass send: aSelector to: aSubscriber
]
