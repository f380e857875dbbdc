"
An encoder for the ISO 8859, Windows, KOI8 and Macintosh code pages.
"
Class {
	#name : 'ZnByteEncoder',
	#superclass : 'ZnSimplifiedByteEncoder',
	#package : 'Kernel'
}

{ #category : 'encodings' }
ZnByteEncoder class >> knownEncodingIdentifiers [
	"Answer the names of the encodings that this class has encoders for."

	^ self labels keys collect: #asSymbol
]

{ #category : 'private' }
ZnByteEncoder class >> labels [
	"From each of Pharo's names to the label of the WHATWG Encoding Standard."

	| labels |
	labels := OrderedDictionary newFromPairs: #(
		'cp866' 'ibm866' 'ibm866' 'ibm866' 'cp874' 'windows-874' 'koi8r' 'koi8-r' 'koi8u' 'koi8-u' 'macroman' 'macintosh'
		'maccyrillic' 'x-mac-cyrillic' 'latin2' 'latin2' 'latin3' 'latin3' 'latin4' 'latin4' 'latin6' 'latin6' 'latin9' 'l9'
		'cyrillic' 'cyrillic' 'arabic' 'arabic' 'greek' 'greek' 'hebrew' 'hebrew').
	#(2 3 4 5 6 7 8 10 13 14 15 16) do: [ :part | labels at: 'iso8859' , part printString put: 'iso-8859-' , part printString ].
	1250 to: 1258 do: [ :page | #('cp' 'windows') do: [ :prefix | labels at: prefix , page printString put: 'windows-' , page printString ] ].
	^ labels
]

{ #category : 'private' }
ZnByteEncoder >> upperHalfForLabel: aLabel [

	<primitive: 'codePageUpperHalf'>
	^ self primitiveFailed
]

{ #category : 'private' }
ZnByteEncoder >> upperHalfOf: aName [

	^ self upperHalfForLabel: (self class labels at: aName)
]
