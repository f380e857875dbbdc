"
One of self, super, thisContext and thisProcess.
"
Class {
	#name : 'PseudoVariable',
	#superclass : 'Variable',
	#package : 'Kernel'
}

{ #category : 'accessing' }
PseudoVariable class >> names [
	^ #( self super thisContext thisProcess )
]

{ #category : 'testing' }
PseudoVariable >> isPseudoVariable [
	^ true
]

{ #category : 'testing' }
PseudoVariable >> isWritable [
	^ false
]

{ #category : 'testing' }
PseudoVariable >> isSelfVariable [
	^ name == #self
]

{ #category : 'testing' }
PseudoVariable >> isSuperVariable [
	^ name == #super
]

{ #category : 'testing' }
PseudoVariable >> isThisContextVariable [
	^ name == #thisContext
]

{ #category : 'testing' }
PseudoVariable >> isThisProcessVariable [
	^ name == #thisProcess
]

{ #category : 'visiting' }
PseudoVariable >> acceptVisitor: aVisitor node: aNode [
	^ aVisitor perform: ('visit' , name capitalized , 'Node:') asSymbol with: aNode
]
