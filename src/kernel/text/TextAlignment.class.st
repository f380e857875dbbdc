"
How the lines of a paragraph sit between its margins.
"
Class {
	#name : 'TextAlignment',
	#superclass : 'TextAttribute',
	#instVars : [ 'alignment' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
TextAlignment class >> leftFlush [
	^ self new alignment: 0
]

{ #category : 'instance creation' }
TextAlignment class >> rightFlush [
	^ self new alignment: 1
]

{ #category : 'instance creation' }
TextAlignment class >> centered [
	^ self new alignment: 2
]

{ #category : 'instance creation' }
TextAlignment class >> justified [
	^ self new alignment: 3
]

{ #category : 'accessing' }
TextAlignment >> alignment [
	^ alignment
]

{ #category : 'accessing' }
TextAlignment >> alignment: anObject [
	alignment := anObject
]

{ #category : 'comparing' }
TextAlignment >> dominates: anAttribute [
	"Answer whether anAttribute is an alignment too."

	^ anAttribute class == self class
]

{ #category : 'comparing' }
TextAlignment >> = anObject [
	^ (self dominates: anObject) and: [ anObject alignment = alignment ]
]

{ #category : 'comparing' }
TextAlignment >> hash [
	^ alignment hash
]
