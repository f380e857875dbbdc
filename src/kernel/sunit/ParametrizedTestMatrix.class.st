"
The cases of a parametrised test: listed one by one, or every combination of some options.
"
Class {
	#name : 'ParametrizedTestMatrix',
	#superclass : 'Object',
	#instVars : [ 'options', 'cases' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
ParametrizedTestMatrix >> initialize [
	options := OrderedCollection new.
	cases := OrderedCollection new
]

{ #category : 'building' }
ParametrizedTestMatrix >> addCase: associations [
	"Add one case, as selector -> value pairs."

	cases add: (associations asArray collect: [ :each | each asTestParameter ])
]

{ #category : 'building' }
ParametrizedTestMatrix >> forSelector: aSymbol addOptions: values [
	"Combine every case with each of these values for that selector."

	options add: (values asArray collect: [ :each | (aSymbol -> each) asTestParameter ])
]

{ #category : 'building' }
ParametrizedTestMatrix >> * aMatrix [
	"Answer a matrix that combines each of the receiver's cases with each of the argument's."

	| product |
	product := self class new.
	(self combine: self expandMatrix with: aMatrix asTestMatrix expandMatrix) do: [ :each | product addCase: each ].
	^ product
]

{ #category : 'accessing' }
ParametrizedTestMatrix >> expandMatrix [
	"Answer the cases, each an Array of parameters."

	self isEmpty ifTrue: [ ^ #() ].
	^ options inject: (cases ifEmpty: [ #( #() ) ]) into: [ :combinations :values |
		self combine: combinations with: (values collect: [ :each | { each } ]) ]
]

{ #category : 'accessing' }
ParametrizedTestMatrix >> asTestMatrix [
	^ self
]

{ #category : 'testing' }
ParametrizedTestMatrix >> isEmpty [
	^ cases isEmpty and: [ options isEmpty ]
]

{ #category : 'testing' }
ParametrizedTestMatrix >> isNotEmpty [
	^ self isEmpty not
]

{ #category : 'private' }
ParametrizedTestMatrix >> combine: someCases with: otherCases [
	^ someCases asArray flatCollect: [ :first | otherCases collect: [ :second | first , second ] ]
]

{ #category : 'comparing' }
ParametrizedTestMatrix >> = other [
	^ self class == other class and: [ self expandMatrix asArray = other expandMatrix asArray ]
]

{ #category : 'comparing' }
ParametrizedTestMatrix >> hash [
	^ self expandMatrix size hash
]
