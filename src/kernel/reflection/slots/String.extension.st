Extension { #name : 'String' }

{ #category : 'converting' }
String >> asClassVariable [
	^ ClassVariable named: self
]
