"
The superclass of all metaclasses, so every class understands what is defined here.
"
Class {
	#name : 'Class',
	#superclass : 'ClassDescription',
	#package : 'Kernel'
}

{ #category : 'accessing' }
Class class >> superclassOrder: classes [
	"Answer the classes in an order that has each after its superclass."

	^ (classes asArray sorted: [ :first :second | first classDepth <= second classDepth ]) asOrderedCollection
]

{ #category : 'accessing' }
Class >> instanceSide [
	^ self
]

{ #category : 'accessing' }
Class >> binding [
	^ self environment bindingOf: self name
]

{ #category : 'testing' }
Class >> isClass [
	^ true
]

{ #category : 'testing' }
Class >> isClassOrTrait [
	^ true
]

{ #category : 'testing' }
Class >> isObsolete [
	"Answer whether the class has been removed from the system."

	^ self isAnonymous not and: [ (self environment includesKey: self name) not ]
]

{ #category : 'testing' }
Class >> isAnonymous [
	^ self name beginsWith: ClassBuilder anonymousPrefix
]
