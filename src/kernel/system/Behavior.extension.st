Extension { #name : 'Behavior' }

{ #category : 'private' }
Behavior >> hasComputedVariable: aSymbol [
	"Extensions read these as instance variables, which they are in Pharo; here they are messages only."

	(self includesBehavior: BlockClosure) ifTrue: [ ^ #(numArgs outerContext) includes: aSymbol ].
	(self includesBehavior: Context) ifTrue: [ ^ #(sender receiver method) includes: aSymbol ].
	^ (self includesBehavior: Behavior) and: [ #(superclass methodDict name) includes: aSymbol ]
]
