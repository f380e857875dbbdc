"
A table of fixed size, indexed by row and then column from 1. The elements are kept row after row.
"
Class {
	#name : 'Array2D',
	#superclass : 'Collection',
	#instVars : [ 'numberOfColumns', 'numberOfRows', 'contents' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Array2D class >> column: aCollection [
	"Answer a table of one column."

	^ self rows: aCollection size columns: 1 contents: aCollection asNewArray
]

{ #category : 'instance creation' }
Array2D class >> diagonal: aSequence [
	"Answer a square table with aSequence on the diagonal and zeros elsewhere."

	^ self new: aSequence size tabulate: [ :row :column | row = column ifTrue: [ aSequence at: row ] ifFalse: [ 0 ] ]
]

{ #category : 'instance creation' }
Array2D class >> identity: size [
	"Answer a square table with ones on the diagonal and zeros elsewhere."

	^ self diagonal: (Array new: size withAll: 1)
]

{ #category : 'instance creation' }
Array2D class >> new: size [
	"Answer a square table of nils."

	^ self rows: size columns: size
]

{ #category : 'instance creation' }
Array2D class >> new: size element: anObject [
	"Answer a square table filled with anObject."

	^ self rows: size columns: size element: anObject
]

{ #category : 'instance creation' }
Array2D class >> new: size tabulate: aBlock [
	"Answer a square table of what aBlock answers for each row and column."

	^ self rows: size columns: size tabulate: aBlock
]

{ #category : 'instance creation' }
Array2D class >> ones: size [
	"Answer a square table of ones."

	^ self new: size element: 1
]

{ #category : 'instance creation' }
Array2D class >> row: aCollection [
	"Answer a table of one row."

	^ self rows: 1 columns: aCollection size contents: aCollection asNewArray
]

{ #category : 'instance creation' }
Array2D class >> rows: height columns: width [
	"Answer a table of nils."

	^ self rows: height columns: width element: nil
]

{ #category : 'instance creation' }
Array2D class >> rows: height columns: width contents: anArray [
	"Answer a table that keeps its elements in anArray, row after row."

	^ self new rows: height columns: width contents: anArray
]

{ #category : 'instance creation' }
Array2D class >> rows: height columns: width element: anObject [
	"Answer a table filled with anObject."

	^ self rows: height columns: width contents: (Array new: height * width withAll: anObject)
]

{ #category : 'instance creation' }
Array2D class >> rows: height columns: width tabulate: aBlock [
	"Answer a table of what aBlock answers for each row and column."
	"((Array2D rows: 2 columns: 3 tabulate: [ :row :column | row * column ]) atRow: 2) >>> #(2 4 6)"

	^ self rows: height columns: width contents: ((0 to: height * width - 1) collect: [ :offset | aBlock value: offset // width + 1 value: offset \\ width + 1 ])
]

{ #category : 'instance creation' }
Array2D class >> zeros: size [
	"Answer a square table of zeros."

	^ self new: size element: 0
]

{ #category : 'accessing' }
Array2D >> at: row at: column [
	"Answer the element in that row and column."

	^ contents at: (self indexForRow: row andColumn: column)
]

{ #category : 'accessing' }
Array2D >> at: row at: column ifInvalid: anObject [
	"Answer the element in that row and column, or anObject if there is no such place."

	^ (self hasRow: row column: column) ifTrue: [ self at: row at: column ] ifFalse: [ anObject ]
]

{ #category : 'accessing' }
Array2D >> at: row at: column incrementBy: amount [
	"Add amount to the element in that row and column, and answer the result."

	^ contents at: (self indexForRow: row andColumn: column) incrementBy: amount
]

{ #category : 'accessing' }
Array2D >> at: row at: column put: anObject [
	"Store anObject in that row and column, and answer it."

	^ contents at: (self indexForRow: row andColumn: column) put: anObject
]

{ #category : 'accessing' }
Array2D >> atAllPut: anObject [
	"Make every element anObject."

	contents atAllPut: anObject
]

{ #category : 'accessing' }
Array2D >> atColumn: column [
	"Answer an Array of the elements in that column."

	^ (1 to: numberOfRows) collect: [ :row | self at: row at: column ]
]

{ #category : 'accessing' }
Array2D >> atColumn: column put: aSequence [
	"Replace that column with aSequence, and answer it."

	(1 to: numberOfRows) with: aSequence do: [ :row :each | self at: row at: column put: each ].
	^ aSequence
]

{ #category : 'accessing' }
Array2D >> atRow: row [
	"Answer an Array of the elements in that row."

	^ (1 to: numberOfColumns) collect: [ :column | self at: row at: column ]
]

{ #category : 'accessing' }
Array2D >> atRow: row put: aSequence [
	"Replace that row with aSequence, and answer it."

	(1 to: numberOfColumns) with: aSequence do: [ :column :each | self at: row at: column put: each ].
	^ aSequence
]

{ #category : 'accessing' }
Array2D >> atRows: rows columns: columns [
	"Answer the table of the elements where those rows and columns cross."

	^ self class rows: rows size columns: columns size tabulate: [ :row :column | self at: (rows at: row) at: (columns at: column) ]
]

{ #category : 'accessing' }
Array2D >> atRows: top to: bottom columns: left to: right [
	"Answer the part of the table within those bounds."

	^ self atRows: (top to: bottom) columns: (left to: right)
]

{ #category : 'accessing' }
Array2D >> columnCount [
	"Answer the number of columns."

	^ numberOfColumns
]

{ #category : 'accessing' }
Array2D >> diagonal [
	"Answer an Array of the elements whose row and column are the same."

	^ (1 to: (numberOfRows min: numberOfColumns)) collect: [ :index | self at: index at: index ]
]

{ #category : 'accessing' }
Array2D >> indexOf: anObject [
	"Answer row @ column of the first element that equals anObject, or 0 @ 0."

	^ self indexOf: anObject ifAbsent: [ 0 @ 0 ]
]

{ #category : 'accessing' }
Array2D >> indexOf: anObject ifAbsent: absentBlock [
	"Answer row @ column of the first element that equals anObject, or the value of absentBlock."

	self withIndicesDo: [ :each :row :column | each = anObject ifTrue: [ ^ row @ column ] ].
	^ absentBlock value
]

{ #category : 'accessing' }
Array2D >> numberOfColumns [
	"Answer the number of columns."

	^ numberOfColumns
]

{ #category : 'accessing' }
Array2D >> numberOfRows [
	"Answer the number of rows."

	^ numberOfRows
]

{ #category : 'accessing' }
Array2D >> rowCount [
	"Answer the number of rows."

	^ numberOfRows
]

{ #category : 'accessing' }
Array2D >> size [
	"Answer the number of elements."

	^ contents size
]

{ #category : 'accessing' }
Array2D >> extent [
	^ self numberOfColumns @ self numberOfRows
]

{ #category : 'replacing' }
Array2D >> add: anObject [
	"Refuse: the size is fixed."

	^ self shouldNotImplement
]

{ #category : 'replacing' }
Array2D >> remove: anObject ifAbsent: absentBlock [
	"Refuse: the size is fixed."

	^ self shouldNotImplement
]

{ #category : 'replacing' }
Array2D >> replaceAll: old with: new [
	"Replace each element that equals old with new."

	contents replaceAll: old with: new
]

{ #category : 'replacing' }
Array2D >> swap: row at: column with: otherRow at: otherColumn [
	"Exchange two elements."

	contents swap: (self indexForRow: row andColumn: column) with: (self indexForRow: otherRow andColumn: otherColumn)
]

{ #category : 'replacing' }
Array2D >> swapColumn: column withColumn: otherColumn [
	"Exchange two columns."

	1 to: numberOfRows do: [ :row | self swap: row at: column with: row at: otherColumn ]
]

{ #category : 'replacing' }
Array2D >> swapRow: row withRow: otherRow [
	"Exchange two rows."

	1 to: numberOfColumns do: [ :column | self swap: row at: column with: otherRow at: column ]
]

{ #category : 'enumerating' }
Array2D >> collect: aBlock [
	"Answer a table of what aBlock answers for each element."

	^ self withContents: (contents collect: aBlock)
]

{ #category : 'enumerating' }
Array2D >> do: aBlock [
	"Evaluate aBlock with each element, row after row."

	contents do: aBlock
]

{ #category : 'enumerating' }
Array2D >> indicesCollect: aBlock [
	"Answer a table of what aBlock answers for each row and column."

	^ self class rows: numberOfRows columns: numberOfColumns tabulate: aBlock
]

{ #category : 'enumerating' }
Array2D >> indicesDo: aBlock [
	"Evaluate aBlock with each row and column."

	1 to: numberOfRows do: [ :row | 1 to: numberOfColumns do: [ :column | aBlock value: row value: column ] ]
]

{ #category : 'enumerating' }
Array2D >> indicesInject: initial into: aBlock [
	"Answer the last of the values that aBlock computes from the previous one and each row and column."

	^ self withIndicesInject: initial into: [ :running :each :row :column | aBlock value: running value: row value: column ]
]

{ #category : 'enumerating' }
Array2D >> select: aBlock [
	"Refuse: the result would not be a table."

	^ self shouldNotImplement
]

{ #category : 'enumerating' }
Array2D >> with: aTable collect: aBlock [
	"Answer a table of what aBlock answers for the matching elements of both tables."

	^ self withIndicesCollect: [ :each :row :column | aBlock value: each value: (aTable at: row at: column) ]
]

{ #category : 'enumerating' }
Array2D >> with: aTable do: aBlock [
	"Evaluate aBlock with the matching elements of both tables."

	self withIndicesDo: [ :each :row :column | aBlock value: each value: (aTable at: row at: column) ]
]

{ #category : 'enumerating' }
Array2D >> withIndicesCollect: aBlock [
	"Answer a table of what aBlock answers for each element, its row and its column."

	^ self indicesCollect: [ :row :column | aBlock value: (self at: row at: column) value: row value: column ]
]

{ #category : 'enumerating' }
Array2D >> withIndicesDo: aBlock [
	"Evaluate aBlock with each element, its row and its column."

	self indicesDo: [ :row :column | aBlock value: (self at: row at: column) value: row value: column ]
]

{ #category : 'enumerating' }
Array2D >> withIndicesInject: initial into: aBlock [
	"Answer the last of the values that aBlock computes from the previous one and each element, its row and its column."

	| running |
	running := initial.
	self withIndicesDo: [ :each :row :column | running := aBlock value: running value: each value: row value: column ].
	^ running
]

{ #category : 'arithmetic' }
Array2D >> +* operand [
	"Answer the matrix product with a table, or with an Array taken as a column."

	^ operand preMultiplyByMatrix: self
]

{ #category : 'arithmetic' }
Array2D >> adaptToCollection: left andSend: selector [
	"Answer the results of sending selector to each element of the table left with the matching one here."

	^ left with: self collect: [ :a :b | a perform: selector with: b ]
]

{ #category : 'arithmetic' }
Array2D >> preMultiplyByArray: aColumn [
	"Answer the matrix product of aColumn with this table of one row."

	^ (self class column: aColumn) +* self
]

{ #category : 'arithmetic' }
Array2D >> preMultiplyByMatrix: left [
	"Answer the matrix product of left with this table."

	left numberOfColumns = numberOfRows ifFalse: [ ^ self errorSizeMismatch ].
	^ self class rows: left numberOfRows columns: numberOfColumns tabulate: [ :row :column | ((left atRow: row) * (self atColumn: column)) sumNumbers ]
]

{ #category : 'copying' }
Array2D >> , aTable [
	"Answer the table with the columns of aTable on its right."

	^ (self transposed ,, aTable transposed) transposed
]

{ #category : 'copying' }
Array2D >> ,, aTable [
	"Answer the table with the rows of aTable below it."

	numberOfColumns = aTable numberOfColumns ifFalse: [ ^ self errorSizeMismatch ].
	^ self class rows: numberOfRows + aTable numberOfRows columns: numberOfColumns contents: contents , aTable asArray
]

{ #category : 'copying' }
Array2D >> postCopy [
	"Give the copy elements of its own."

	contents := contents copy
]

{ #category : 'copying' }
Array2D >> shuffled [
	"Answer a table of the elements in a random order."

	^ self withContents: contents shuffled
]

{ #category : 'copying' }
Array2D >> transposed [
	"Answer the table with its rows as columns."

	^ self class rows: numberOfColumns columns: numberOfRows tabulate: [ :row :column | self at: column at: row ]
]

{ #category : 'comparing' }
Array2D >> = anObject [
	"Answer whether anObject is a table of the same shape with equal elements."

	^ self class == anObject class and: [ numberOfRows = anObject numberOfRows and: [ self asArray = anObject asArray ] ]
]

{ #category : 'comparing' }
Array2D >> hash [
	"Answer a hash of the shape and the elements."

	^ contents hash bitXor: numberOfRows hash
]

{ #category : 'printing' }
Array2D >> printOn: aStream [
	"Write the elements in parentheses, a row to a line."

	aStream nextPut: $(.
	(1 to: numberOfRows) do: [ :row | (self atRow: row) printOn: aStream delimiter: ' ' ] separatedBy: [ aStream cr ].
	aStream nextPutAll: ' )'
]

{ #category : 'private' }
Array2D >> hasRow: row column: column [

	^ (row between: 1 and: numberOfRows) and: [ column between: 1 and: numberOfColumns ]
]

{ #category : 'private' }
Array2D >> indexForRow: row andColumn: column [

	(self hasRow: row column: column) ifFalse: [ ^ self errorSubscriptBounds: row @ column ].
	^ row - 1 * numberOfColumns + column
]

{ #category : 'private' }
Array2D >> rows: height columns: width contents: anArray [

	height * width = anArray size ifFalse: [ ^ self errorSizeMismatch ].
	numberOfRows := height.
	numberOfColumns := width.
	contents := anArray
]

{ #category : 'private' }
Array2D >> withContents: anArray [

	^ self class rows: numberOfRows columns: numberOfColumns contents: anArray
]
