"
A source of new identifiers.
"
Class {
	#name : 'UUIDGenerator',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
UUIDGenerator class >> default [
	"Answer a generator."

	^ self new
]

{ #category : 'instance creation' }
UUIDGenerator class >> next [
	"Answer a new identifier."

	^ UUID new
]

{ #category : 'accessing' }
UUIDGenerator >> next [
	"Answer a new identifier."

	^ UUID new
]
