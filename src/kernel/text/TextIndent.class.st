"
By how many tabs a paragraph is indented.
"
Class {
	#name : 'TextIndent',
	#superclass : 'TextAttribute',
	#instVars : [ 'amount' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
TextIndent class >> amount: tabCount [
	^ self new amount: tabCount
]

{ #category : 'instance creation' }
TextIndent class >> tabs: tabCount [
	^ self amount: tabCount
]

{ #category : 'accessing' }
TextIndent >> amount [
	^ amount
]

{ #category : 'accessing' }
TextIndent >> amount: anObject [
	amount := anObject
]

{ #category : 'comparing' }
TextIndent >> dominates: anAttribute [
	"Answer whether anAttribute is an indent too."

	^ anAttribute class == self class
]
