Extension { #name : 'SequenceableCollection' }

{ #category : 'ston' }
SequenceableCollection class >> fromSton: aReader [
	"Answer the sequence that aReader lists next."

	^ self streamContents: [ :out | aReader parseListDo: [ :each | out nextPut: each ] ]
]

{ #category : 'ston' }
SequenceableCollection >> stonOn: aWriter [
	"Write the elements as STON, after the class name unless this is an Array."

	self class == Array ifTrue: [ aWriter writeList: self ] ifFalse: [ super stonOn: aWriter ]
]
