"
Writes objects as STON or JSON. A class chooses how it is written by implementing stonOn:.
"
Class {
	#name : 'STONWriter',
	#superclass : 'Object',
	#instVars : [ 'writeStream', 'prettyPrint', 'newLine', 'asciiOnly', 'jsonMode', 'keepNewLines', 'referencePolicy', 'level', 'objects' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
STONWriter class >> on: aStream [
	"Answer a writer to aStream."

	^ self new on: aStream; yourself
]

{ #category : 'testing' }
STONWriter class >> isSimpleSymbolChar: aCharacter [
	"Answer whether a symbol can have aCharacter without quotes."

	^ aCharacter codePoint < 128 and: [ aCharacter isAlphaNumeric or: [ '-_./' includes: aCharacter ] ]
]

{ #category : 'testing' }
STONWriter >> isSimpleSymbol: aSymbol [
	"Answer whether aSymbol needs no quotes."

	^ aSymbol notEmpty and: [ aSymbol allSatisfy: [ :each | self class isSimpleSymbolChar: each ] ]
]

{ #category : 'initialization' }
STONWriter >> initialize [
	"Start with compact STON."

	super initialize.
	prettyPrint := asciiOnly := jsonMode := keepNewLines := false.
	newLine := String cr.
	referencePolicy := #normal.
	level := 0.
	self reset
]

{ #category : 'initialization' }
STONWriter >> asciiOnly: aBoolean [
	"Set whether characters beyond ASCII are escaped."

	asciiOnly := aBoolean
]

{ #category : 'initialization' }
STONWriter >> jsonMode: aBoolean [
	"Set whether only JSON is written."

	jsonMode := aBoolean
]

{ #category : 'initialization' }
STONWriter >> keepNewLines: aBoolean [
	"Set whether line ends within strings are written as line ends rather than escaped."

	keepNewLines := aBoolean
]

{ #category : 'initialization' }
STONWriter >> newLine: aString [
	"End lines with aString."

	newLine := aString
]

{ #category : 'initialization' }
STONWriter >> on: aStream [
	"Write to aStream."

	writeStream := aStream
]

{ #category : 'initialization' }
STONWriter >> optimizeForLargeStructures [
	"Accept a hint that has no effect on what is written."
]

{ #category : 'initialization' }
STONWriter >> prettyPrint: aBoolean [
	"Set whether the text is indented."

	prettyPrint := aBoolean
]

{ #category : 'initialization' }
STONWriter >> referencePolicy: aSymbol [
	"Write an object met again as a reference with #normal, again with #ignore, or not at all with #error."

	referencePolicy := aSymbol
]

{ #category : 'initialization' }
STONWriter >> reset [
	"Forget the objects that were written."

	objects := IdentityDictionary new
]

{ #category : 'accessing' }
STONWriter >> jsonMode [
	"Answer whether only JSON is written."

	^ jsonMode
]

{ #category : 'opening and closing' }
STONWriter >> close [
	"Close the output."

	writeStream ifNotNil: #close.
	writeStream := nil
]

{ #category : 'writing' }
STONWriter >> error: message [
	"Signal a STONWriterError."

	^ STONWriterError signal: message
]

{ #category : 'writing' }
STONWriter >> nextPut: anObject [
	"Write anObject."

	anObject stonOn: self
]

{ #category : 'writing values' }
STONWriter >> writeAssociation: anAssociation [
	"Write key : value."

	self refuseInJson; encodeKey: anAssociation key value: anAssociation value
]

{ #category : 'writing values' }
STONWriter >> writeBoolean: aBoolean [
	"Write true or false."

	writeStream print: aBoolean
]

{ #category : 'writing values' }
STONWriter >> writeFloat: aFloat [
	"Write a finite float."

	writeStream print: aFloat
]

{ #category : 'writing values' }
STONWriter >> writeFraction: aFraction [
	"Write a fraction, or in JSON the nearest float."

	jsonMode ifTrue: [ ^ self writeFloat: aFraction asFloat ].
	writeStream print: aFraction numerator; nextPut: $/; print: aFraction denominator
]

{ #category : 'writing values' }
STONWriter >> writeInteger: anInteger [
	"Write an integer."

	writeStream print: anInteger
]

{ #category : 'writing values' }
STONWriter >> writeList: aCollection [
	"Write the elements as a list without a class name."

	self with: aCollection do: [ self encodeList: aCollection ]
]

{ #category : 'writing values' }
STONWriter >> writeMap: aDictionary [
	"Write the entries as a map without a class name."

	self with: aDictionary do: [ self encodeMap: aDictionary ]
]

{ #category : 'writing values' }
STONWriter >> writeNull [
	"Write nil, or in JSON null."

	writeStream nextPutAll: (jsonMode ifTrue: [ 'null' ] ifFalse: [ 'nil' ])
]

{ #category : 'writing values' }
STONWriter >> writeScaledDecimal: aNumber [
	"Write a scaled decimal, or in JSON the nearest float."

	self writeFraction: aNumber.
	jsonMode ifFalse: [ writeStream nextPut: $s; print: aNumber scale ]
]

{ #category : 'writing values' }
STONWriter >> writeString: aString [
	"Write a string."

	self encodeString: aString
]

{ #category : 'writing values' }
STONWriter >> writeSymbol: aSymbol [
	"Write a symbol, or in JSON a string."

	jsonMode ifTrue: [ ^ self writeString: aSymbol ].
	writeStream nextPut: $#.
	(self isSimpleSymbol: aSymbol) ifTrue: [ writeStream nextPutAll: aSymbol ] ifFalse: [ self encodeString: aSymbol ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject [
	"Write the class name and a map of the instance variables."

	self writeObject: anObject streamMap: [ :map |
		anObject class stonAllInstVarNames do: [ :name |
			| each |
			each := anObject instVarNamed: name.
			(each notNil or: [ anObject stonShouldWriteNilInstVars ]) ifTrue: [ map at: name asSymbol put: each ] ] ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject do: aBlock [
	"Write the class name, and let aBlock write the rest."

	self writeObject: anObject named: anObject class stonName do: aBlock
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject listSingleton: element [
	"Write the class name and a list of one element."

	self writeObject: anObject named: anObject class stonName listSingleton: element
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject named: name do: aBlock [
	"Write name, and let aBlock write the rest."

	self refuseInJson.
	self with: anObject do: [
		writeStream nextPutAll: name.
		self prettyPrintSpace.
		aBlock value ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject named: name listSingleton: element [
	"Write name and a list of one element."

	self writeObject: anObject named: name do: [ self encodeShortList: { element } ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject streamList: aBlock [
	"Write the class name and a list of what aBlock adds to its argument."

	self writeObject: anObject do: [ self encodeList: (self gather: OrderedCollection new by: aBlock) ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject streamMap: aBlock [
	"Write the class name and a map of what aBlock stores in its argument."

	self writeObject: anObject do: [ self encodeMap: (self gather: OrderedDictionary new by: aBlock) ]
]

{ #category : 'writing objects' }
STONWriter >> writeObject: anObject streamShortList: aBlock [
	"Write the class name and, on one line, a list of what aBlock adds to its argument."

	self writeObject: anObject do: [ self encodeShortList: (self gather: OrderedCollection new by: aBlock) ]
]

{ #category : 'encoding' }
STONWriter >> encodeKey: key value: anObject [
	"Write one entry of a map."

	(jsonMode and: [ key isString not ]) ifTrue: [ ^ self error: 'JSON key names in objects must be Strings' ].
	self nextPut: key; prettyPrintSpace.
	writeStream nextPut: $:.
	self prettyPrintSpace; nextPut: anObject
]

{ #category : 'encoding' }
STONWriter >> encodeList: aCollection [
	"Write the elements in brackets."

	self encode: aCollection within: '[]' each: [ :element | self nextPut: element ]
]

{ #category : 'encoding' }
STONWriter >> encodeMap: aDictionary [
	"Write the entries in braces."

	| entries |
	entries := OrderedCollection new.
	aDictionary keysAndValuesDo: [ :key :each | entries add: key -> each ].
	self encode: entries within: '{}' each: [ :entry | self encodeKey: entry key value: entry value ]
]

{ #category : 'encoding' }
STONWriter >> encodeString: aString [
	"Write the characters in quotes, with escapes."

	| quote |
	quote := jsonMode ifTrue: [ $" ] ifFalse: [ $' ].
	writeStream nextPut: quote.
	(keepNewLines ifTrue: [ aString withInternalLineEndings ] ifFalse: [ aString ]) do: [ :each | self encodeCharacter: each within: quote ].
	writeStream nextPut: quote
]

{ #category : 'encoding' }
STONWriter >> prettyPrintSpace [
	"Write a space if the text is indented."

	prettyPrint ifTrue: [ writeStream space ]
]

{ #category : 'encoding' }
STONWriter >> newlineIndent [
	"Start an indented line if the text is indented."

	prettyPrint ifTrue: [ writeStream nextPutAll: newLine; tab: level ]
]

{ #category : 'private' }
STONWriter >> encode: elements within: brackets each: aBlock [

	writeStream nextPut: brackets first.
	elements isEmpty
		ifTrue: [ self prettyPrintSpace ]
		ifFalse: [
			level := level + 1.
			elements do: [ :each | self newlineIndent. aBlock value: each ] separatedBy: [ writeStream nextPut: $, ].
			level := level - 1.
			self newlineIndent ].
	writeStream nextPut: brackets last
]

{ #category : 'private' }
STONWriter >> encodeCharacter: aCharacter within: quote [

	| code |
	code := aCharacter codePoint.
	(aCharacter == quote or: [ aCharacter == $\ ]) ifTrue: [ ^ writeStream nextPut: $\; nextPut: aCharacter ].
	(code >= 32 and: [ code < 127 or: [ code > 127 and: [ asciiOnly not ] ] ]) ifTrue: [ ^ writeStream nextPut: aCharacter ].
	(keepNewLines and: [ code = 13 ]) ifTrue: [ ^ writeStream nextPutAll: newLine ].
	(#(8 12 10 13 9) includes: code) ifTrue: [ ^ writeStream nextPut: $\; nextPut: ('bfnrt' at: (#(8 12 10 13 9) indexOf: code)) ].
	(aCharacter asString encodeWith: #utf16) hex asUppercase groupsOf: 4 atATimeDo: [ :unit | writeStream nextPutAll: '\u'; nextPutAll: unit ]
]

{ #category : 'private' }
STONWriter >> encodeShortList: elements [

	writeStream nextPut: $[.
	elements do: [ :each | self prettyPrintSpace; nextPut: each ] separatedBy: [ writeStream nextPut: $, ].
	self prettyPrintSpace.
	writeStream nextPut: $]
]

{ #category : 'private' }
STONWriter >> gather: aCollection by: aBlock [

	aBlock value: aCollection.
	^ aCollection
]

{ #category : 'private' }
STONWriter >> refuseInJson [

	jsonMode ifTrue: [ self error: 'Wrong object class for JSON mode' ]
]

{ #category : 'private' }
STONWriter >> with: anObject do: aBlock [

	referencePolicy = #ignore ifTrue: [ ^ aBlock value ].
	objects at: anObject ifPresent: [ :number |
		referencePolicy = #error ifTrue: [ ^ self error: 'Shared reference detected' ].
		^ writeStream nextPut: $@; print: number ].
	objects at: anObject put: objects size + 1.
	aBlock value
]
