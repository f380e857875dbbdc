Extension { #name : 'Object' }

{ #category : 'converting' }
Object >> asDoubleLink [
	"Answer a link of a DoubleLinkedList that carries this object."

	^ DoubleLink value: self
]

{ #category : 'converting' }
Object >> asLink [
	"Answer a link of a LinkedList that carries this object."

	^ ValueLink value: self
]

{ #category : 'converting' }
Object >> ~~> anObject [
	"Answer a chain of links: this object, then anObject or the chain that it starts. Nil ends the chain."

	^ (ValueLink value: self) nextLink: (anObject ifNotNil: [ anObject asLink ]); yourself
]
