Extension { #name : 'String' }

{ #category : 'reflection' }
String >> asClass [
	"Answer the class with this name."

	^ Smalltalk at: self asSymbol
]

{ #category : 'reflection' }
String >> asClassIfAbsent: aBlock [
	^ Smalltalk at: self asSymbol ifAbsent: aBlock
]

{ #category : 'reflection' }
String >> asClassIfPresent: aBlock [
	^ Smalltalk at: self asSymbol ifPresent: aBlock
]

{ #category : 'reflection' }
String >> asPackage [
	^ PackageOrganizer default packageNamed: self
]

{ #category : 'reflection' }
String >> asPackageIfAbsent: aBlock [
	^ PackageOrganizer default packageNamed: self ifAbsent: aBlock
]

{ #category : 'reflection' }
String >> asSlot [
	^ InstanceVariableSlot named: self
]
