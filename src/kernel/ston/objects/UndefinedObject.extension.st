Extension { #name : 'UndefinedObject' }

{ #category : 'ston' }
UndefinedObject >> stonOn: aWriter [
	"Write nil as STON."

	aWriter writeNull
]
