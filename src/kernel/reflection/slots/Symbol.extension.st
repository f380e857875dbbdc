Extension { #name : 'Symbol' }

{ #category : 'converting' }
Symbol >> => aVariableOrClass [
	"Answer a slot or class variable of that class, with the receiver as its name."
	"(#size => LazySlot default: 0) printString >>> '#size => LazySlot default: 0'"

	^ (aVariableOrClass isBehavior ifTrue: [ aVariableOrClass new ] ifFalse: [ aVariableOrClass ]) name: self; yourself
]
