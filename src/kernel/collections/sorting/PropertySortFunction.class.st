"
An order of objects by what a selector or a block answers for them.
"
Class {
	#name : 'PropertySortFunction',
	#superclass : 'ComposedSortFunction',
	#instVars : [ 'property' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
PropertySortFunction class >> property: aValuable [
	"Answer the natural order of what aValuable answers."

	^ self new property: aValuable
]

{ #category : 'instance creation' }
PropertySortFunction class >> property: aValuable collatedWith: anOrder [
	"Answer anOrder applied to what aValuable answers."

	^ (self on: anOrder) property: aValuable
]

{ #category : 'accessing' }
PropertySortFunction >> property [
	"Answer the selector or block."

	^ property
]

{ #category : 'accessing' }
PropertySortFunction >> property: aValuable [
	"Set the selector or block."

	property := aValuable
]

{ #category : 'evaluating' }
PropertySortFunction >> collate: left with: right [
	"Compare the properties of left and right."

	^ baseSortFunction collate: (property value: left) with: (property value: right)
]

{ #category : 'converting' }
PropertySortFunction >> undefinedFirst [
	"Answer this order with the objects whose property is nil at the front."

	^ self copy baseSortFunction: baseSortFunction undefinedFirst
]

{ #category : 'converting' }
PropertySortFunction >> undefinedLast [
	"Answer this order with the objects whose property is nil at the end."

	^ self copy baseSortFunction: baseSortFunction undefinedLast
]

{ #category : 'private' }
PropertySortFunction >> parts [

	^ { baseSortFunction. property }
]
