"
Several kinds of announcement for one subscription, made with `,` and `-`.
"
Class {
	#name : 'AnnouncementSet',
	#superclass : 'Object',
	#instVars : [ 'included', 'excluded', 'condition' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
AnnouncementSet >> initialize [
	included := excluded := #().
	condition := [ true ]
]

{ #category : 'selecting' }
AnnouncementSet >> , aClass [
	(included includes: aClass) ifFalse: [ included := included copyWith: aClass ]
]

{ #category : 'selecting' }
AnnouncementSet >> - aClass [
	excluded := excluded copyWith: aClass
]

{ #category : 'selecting' }
AnnouncementSet >> where: aBlock [
	condition := aBlock
]

{ #category : 'selecting' }
AnnouncementSet >> size [
	^ included size
]

{ #category : 'selecting' }
AnnouncementSet >> handlesAnnouncement: anAnnouncement [
	| handles |
	handles := [ :each | each handlesAnnouncement: anAnnouncement ].
	^ (included anySatisfy: handles) and: [ (excluded noneSatisfy: handles) and: [ condition cull: anAnnouncement ] ]
]
