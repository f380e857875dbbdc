Extension { #name : 'ClassDescription' }

{ #category : 'ston' }
ClassDescription >> stonAllInstVarNames [
	"Answer the instance variables that STON writes, in order."

	^ self allInstVarNames
]
