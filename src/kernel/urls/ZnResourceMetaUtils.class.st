"
Reads and writes the fields of a URL's query, or of a form.
"
Class {
	#name : 'ZnResourceMetaUtils',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'converting' }
ZnResourceMetaUtils class >> decodePercent: aString [
	^ ZnPercentEncoder new decodePlusAsSpace: false; decode: aString
]

{ #category : 'converting' }
ZnResourceMetaUtils class >> decodePercentForQuery: aString [
	^ aString urlDecoded
]

{ #category : 'converting' }
ZnResourceMetaUtils class >> encodePercent: aString safeSet: safeSetName encoder: anEncoder [
	| safe |
	safe := ZnPercentEncoder rfc3986UnreservedCharacters , (self punctuationIn: safeSetName).
	^ ZnPercentEncoder new characterEncoder: anEncoder; safeSet: safe; encode: aString
]

{ #category : 'converting' }
ZnResourceMetaUtils class >> parseQueryFrom: aStream [
	| url |
	url := ZnUrl new.
	(aStream upToEnd substrings: '&') do: [ :each | url parseField: each ].
	^ url query
]

{ #category : 'converting' }
ZnResourceMetaUtils class >> writeQueryFields: aDictionary on: aStream [
	self writeQueryFields: aDictionary withEncoder: nil on: aStream
]

{ #category : 'converting' }
ZnResourceMetaUtils class >> writeQueryFields: aDictionary withEncoder: anEncoder on: aStream [
	| fields |
	fields := OrderedCollection new.
	aDictionary keysAndValuesDo: [ :key :each |
		fields add: ('=' join: ({ key. each } reject: #isNil thenCollect: [ :part |
			self encodePercent: part asString safeSet: #keyValue encoder: anEncoder ])) ].
	aStream nextPutAll: ('&' join: fields)
]

{ #category : 'private' }
ZnResourceMetaUtils class >> punctuationIn: safeSetName [
	safeSetName == #urlPath ifTrue: [ ^ '!$&''()*+,;=:@' ].
	safeSetName == #query ifTrue: [ ^ '!$&''()*+,;=:@/?' ].
	^ safeSetName == #keyValue ifTrue: [ '!$''()*,;:@/?' ] ifFalse: [ '' ]
]
