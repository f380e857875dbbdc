"
An element of a LinkedList that points to the next one itself.
"
Class {
	#name : 'Link',
	#superclass : 'Object',
	#instVars : [ 'nextLink' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Link class >> nextLink: aLink [
	"Answer a link that comes before aLink."

	^ self new nextLink: aLink; yourself
]

{ #category : 'accessing' }
Link >> nextLink [
	"Answer the next link, or nil."

	^ nextLink
]

{ #category : 'accessing' }
Link >> nextLink: aLink [
	"Make aLink the next link, and answer it."

	^ nextLink := aLink
]

{ #category : 'converting' }
Link >> asLink [
	"Answer the receiver."

	^ self
]
