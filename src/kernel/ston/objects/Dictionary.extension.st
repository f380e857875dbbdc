Extension { #name : 'Dictionary' }

{ #category : 'ston' }
Dictionary >> stonOn: aWriter [
	"Write the entries as STON, after the class name unless this is a plain Dictionary."

	(self class == Dictionary or: [ aWriter jsonMode ]) ifTrue: [ aWriter writeMap: self ] ifFalse: [ super stonOn: aWriter ]
]
