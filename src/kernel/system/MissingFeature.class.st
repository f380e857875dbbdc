"
What to tell a user whose code needs something that the built-in library, a subset of Pharo, lacks.
"
Class {
	#name : 'MissingFeature',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'advice' }
MissingFeature class >> adviceForClass [
	^ 'The built-in library is a subset of Pharo. If Pharo or a dependency defines this class, ' , self remedy
]

{ #category : 'advice' }
MissingFeature class >> adviceForGlobal: aSymbol [
	(self entryIn: self unsupportedAreas for: aSymbol) ifNotNil: [ :area |
		^ 'In Pharo this belongs to ' , area , ', which the evaluator does not have.' ].
	(self entryIn: self loadablePackages for: aSymbol) ifNotNil: [ :package |
		^ 'Pharo defines this in its package ' , package , ', which is not built in: ' , self remedy ].
	^ self adviceForClass
]

{ #category : 'advice' }
MissingFeature class >> adviceForSelector: aSymbol sentTo: aClass [
	"Answer nil where a slip in the code is the likelier cause."

	aClass == UndefinedObject ifTrue: [ ^ nil ].
	(self traitMissingFrom: aClass) ifNotNil: [ :name |
		^ '{1} uses the trait {2}, which is not loaded: {3}' format: { aClass. name. self remedy } ].
	(aClass isBuiltIn not and: [ self isImplemented: aSymbol ]) ifTrue: [ ^ nil ].
	^ 'The built-in library is a subset of Pharo. If Pharo or a dependency defines this method, ' , self remedy
]

{ #category : 'private' }
MissingFeature class >> remedy [
	^ 'add its folder to the `libraries` setting, or pass it with --load.'
]

{ #category : 'private' }
MissingFeature class >> unsupportedAreas [
	^ #( #( 'the user interface' '*Morph' 'Sp*Presenter' 'World' 'Display' 'Form' 'Clipboard' )
	     #( 'networking' 'ZnClient' 'ZnServer' 'ZnEasy' 'Socket*' 'NetNameResolver' )
	     #( 'the foreign function interface' 'FFI*' 'LibC' 'ExternalAddress' )
	     #( 'package loading' 'Metacello' 'Gofer' 'IceRepository' ) )
]

{ #category : 'private' }
MissingFeature class >> loadablePackages [
	^ #( #( 'AST-Core' 'RB*Node' 'AST*Node' 'OC*Node' 'RBParser' 'RBScanner' 'OCParser' 'RB*Visitor' 'AST*Visitor' )
	     #( 'Text-Core' 'Text*' )
	     #( 'Zinc-HTTP' 'ZnRequest' 'ZnResponse' 'Zn*Entity' 'ZnHeaders' 'ZnUtils' )
	     #( 'Compression' 'ZipArchive' 'GZip*Stream' 'ZLib*Stream' )
	     #( 'Network-MIME' 'MIME*' 'QuotedPrintableMimeConverter' )
		#( 'Beacon-Core' 'Beacon' 'BeaconSignal' 'StringSignal' 'MemoryLogger' )
		#( 'NewValueHolder-Core' '*ValueHolder' )
		#( 'VariablesLibrary' 'HistorySlot' 'ProcessLocalSlot' 'LazyClassVariable' 'InitializedClassVariable' )
		#( 'Fuel-Core' 'FLSerializer' 'FLMaterializer' ) )
]

{ #category : 'private' }
MissingFeature class >> entryIn: table for: aSymbol [
	table do: [ :row | (row allButFirst anySatisfy: [ :pattern | pattern match: aSymbol ]) ifTrue: [ ^ row first ] ].
	^ nil
]

{ #category : 'private' }
MissingFeature class >> isImplemented: aSymbol [
	<primitive: 'selectorIsImplemented'>
	^ false
]

{ #category : 'private' }
MissingFeature class >> traitMissingFrom: aClass [
	<primitive: 'missingTraitOf'>
	^ nil
]
