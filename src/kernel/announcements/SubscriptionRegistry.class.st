"
The subscriptions of one Announcer.
"
Class {
	#name : 'SubscriptionRegistry',
	#superclass : 'Object',
	#instVars : [ 'subscriptions' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
SubscriptionRegistry >> initialize [
	self reset
]

{ #category : 'initialization' }
SubscriptionRegistry >> reset [
	subscriptions := #()
]

{ #category : 'accessing' }
SubscriptionRegistry >> subscriptions [
	^ subscriptions
]

{ #category : 'accessing' }
SubscriptionRegistry >> numberOfSubscriptions [
	^ subscriptions size
]

{ #category : 'accessing' }
SubscriptionRegistry >> isEmpty [
	^ subscriptions isEmpty
]

{ #category : 'accessing' }
SubscriptionRegistry >> add: aSubscription [
	subscriptions := subscriptions copyWith: aSubscription.
	^ aSubscription
]

{ #category : 'accessing' }
SubscriptionRegistry >> remove: aSubscription [
	subscriptions := subscriptions copyWithout: aSubscription
]

{ #category : 'accessing' }
SubscriptionRegistry >> removeSubscriber: anObject [
	subscriptions := subscriptions reject: [ :each | each subscriber == anObject ]
]

{ #category : 'accessing' }
SubscriptionRegistry >> subscriptionsOf: anObject do: aBlock [
	subscriptions do: [ :each | each subscriber == anObject ifTrue: [ aBlock value: each ] ]
]

{ #category : 'accessing' }
SubscriptionRegistry >> subscriptionsForClass: aClass [
	"Answer the subscribers of that class or a subclass, once for each subscription."

	^ (subscriptions collect: [ :each | each subscriber ]) select: [ :each | each isKindOf: aClass ]
]

{ #category : 'accessing' }
SubscriptionRegistry >> replace: aSubscription with: another [
	subscriptions := subscriptions copyReplaceAll: { aSubscription } with: { another }.
	^ another
]

{ #category : 'delivering' }
SubscriptionRegistry >> deliver: anAnnouncement [
	| interested |
	interested := subscriptions select: [ :each | each handlesAnnouncement: anAnnouncement ].
	interested ifNotEmpty: [ anAnnouncement prepareForDelivery ].
	interested do: [ :each | each deliver: anAnnouncement ]
]
