"
I am a named offset from UTC.
"
Class {
	#name : 'AbstractTimeZone',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
AbstractTimeZone >> offset [
	"Answer how far the zone's clocks are ahead of UTC."

	^ self subclassResponsibility
]

{ #category : 'accessing' }
AbstractTimeZone >> name [
	"Answer the zone's full name."

	^ self subclassResponsibility
]

{ #category : 'accessing' }
AbstractTimeZone >> abbreviation [
	"Answer the zone's short name."

	^ self subclassResponsibility
]

{ #category : 'printing' }
AbstractTimeZone >> printOn: aStream [

	super printOn: aStream.
	aStream nextPutAll: '(' , self abbreviation , ')'
]
