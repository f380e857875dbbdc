"
A symbol with a character above 255.
"
Class {
	#name : 'WideSymbol',
	#superclass : 'Symbol',
	#package : 'Kernel'
}

{ #category : 'accessing' }
WideSymbol >> species [
	"Answer the class of the strings that are derived from this symbol."

	^ WideString
]

{ #category : 'testing' }
WideSymbol >> isWideString [
	"Answer true: some character is above 255."

	^ true
]
