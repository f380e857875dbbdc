"
A store into a read-only object, such as a literal or a symbol.
"
Class {
	#name : 'ModificationForbidden',
	#superclass : 'Error',
	#instVars : [ 'object', 'fieldIndex', 'newValue', 'retrySelector' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ModificationForbidden class >> for: anObject at: index with: aValue retrySelector: aSymbol [
	^ self new object: anObject; fieldIndex: index; newValue: aValue; retrySelector: aSymbol
]

{ #category : 'accessing' }
ModificationForbidden >> object [
	^ object
]

{ #category : 'accessing' }
ModificationForbidden >> object: anObject [
	object := anObject
]

{ #category : 'accessing' }
ModificationForbidden >> fieldIndex [
	^ fieldIndex
]

{ #category : 'accessing' }
ModificationForbidden >> fieldIndex: anObject [
	fieldIndex := anObject
]

{ #category : 'accessing' }
ModificationForbidden >> newValue [
	^ newValue
]

{ #category : 'accessing' }
ModificationForbidden >> newValue: anObject [
	newValue := anObject
]

{ #category : 'accessing' }
ModificationForbidden >> retrySelector [
	^ retrySelector
]

{ #category : 'accessing' }
ModificationForbidden >> retrySelector: anObject [
	retrySelector := anObject
]

{ #category : 'handling' }
ModificationForbidden >> retryModification [
	"Do the store again, once the object is writable, and go on after it."

	object perform: retrySelector withArguments: (fieldIndex ifNil: [ { newValue } ] ifNotNil: [ { fieldIndex. newValue } ]).
	self resumeUnchecked: newValue
]

{ #category : 'private' }
ModificationForbidden >> standardMessageText [
	^ '{1} is read-only, hence its field {2} cannot be modified with {3}'
		format: ({ object. fieldIndex. newValue } collect: [ :each | each printStringLimitedTo: 100 ])
]
