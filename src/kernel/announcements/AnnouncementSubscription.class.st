"
One subscriber's interest in one kind of announcement.
"
Class {
	#name : 'AnnouncementSubscription',
	#superclass : 'Object',
	#instVars : [ 'announcer', 'announcementClass', 'action', 'subscriber' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
AnnouncementSubscription >> announcer [
	^ announcer
]

{ #category : 'accessing' }
AnnouncementSubscription >> announcer: anObject [
	announcer := anObject
]

{ #category : 'accessing' }
AnnouncementSubscription >> announcementClass [
	^ announcementClass
]

{ #category : 'accessing' }
AnnouncementSubscription >> announcementClass: anObject [
	announcementClass := anObject
]

{ #category : 'accessing' }
AnnouncementSubscription >> action [
	^ action
]

{ #category : 'accessing' }
AnnouncementSubscription >> action: anObject [
	action := anObject
]

{ #category : 'accessing' }
AnnouncementSubscription >> subscriber [
	^ subscriber
]

{ #category : 'accessing' }
AnnouncementSubscription >> subscriber: anObject [
	subscriber := anObject
]

{ #category : 'accessing' }
AnnouncementSubscription >> valuable: aValuable [
	action := aValuable.
	subscriber ifNil: [ subscriber := aValuable receiver ]
]

{ #category : 'accessing' }
AnnouncementSubscription >> makeWeak [
	^ self replaceByA: WeakAnnouncementSubscription
]

{ #category : 'accessing' }
AnnouncementSubscription >> makeStrong [
	^ self
]

{ #category : 'delivering' }
AnnouncementSubscription >> handlesAnnouncement: anAnnouncement [
	^ announcementClass handlesAnnouncement: anAnnouncement
]

{ #category : 'delivering' }
AnnouncementSubscription >> deliver: anAnnouncement [
	(self handlesAnnouncement: anAnnouncement) ifTrue: [ action cull: anAnnouncement cull: announcer ]
]

{ #category : 'delivering' }
AnnouncementSubscription >> unregister [
	announcer removeSubscription: self
]

{ #category : 'private' }
AnnouncementSubscription >> replaceByA: aClass [
	^ announcer subscriptions
		replace: self
		with: (aClass new announcer: announcer; announcementClass: announcementClass; subscriber: subscriber; action: action)
]
