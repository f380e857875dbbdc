"
An event. Subclass this, and give instances to an Announcer.
"
Class {
	#name : 'Announcement',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'selecting' }
Announcement class >> handlesAnnouncement: anAnnouncement [
	^ anAnnouncement isKindOf: self
]

{ #category : 'selecting' }
Announcement class >> , aClass [
	"Answer a set that stands for both kinds of announcement."

	^ AnnouncementSet new , self , aClass
]

{ #category : 'selecting' }
Announcement class >> - aClass [
	^ AnnouncementSet new , self - aClass
]

{ #category : 'selecting' }
Announcement class >> where: aBlock [
	^ (AnnouncementSet new , self) where: aBlock
]

{ #category : 'converting' }
Announcement class >> asAnnouncement [
	^ self new
]

{ #category : 'converting' }
Announcement >> asAnnouncement [
	^ self
]

{ #category : 'delivering' }
Announcement >> prepareForDelivery [
	"Get ready to be delivered; override this."
]
