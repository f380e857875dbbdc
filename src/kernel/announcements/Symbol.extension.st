Extension { #name : 'Symbol' }

{ #category : 'announcements' }
Symbol >> asAnnouncement [
	^ self
]

{ #category : 'announcements' }
Symbol >> prepareForDelivery [
	"A symbol can stand in for an Announcement."
]

{ #category : 'announcements' }
Symbol >> handlesAnnouncement: anAnnouncement [
	^ self == anAnnouncement
]
