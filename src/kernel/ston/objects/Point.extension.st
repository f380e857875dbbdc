Extension { #name : 'Point' }

{ #category : 'ston' }
Point >> fromSton: aReader [
	"Set x and y from the list that aReader describes next."

	aReader parseListDo: [ :each :index | self instVarAt: index put: each ]
]

{ #category : 'ston' }
Point >> stonOn: aWriter [
	"Write x and y as STON."

	aWriter writeObject: self streamShortList: [ :list | list add: self x; add: self y ]
]
