Extension { #name : 'String' }

{ #category : 'converting' }
String >> asMIMEType [
	"Answer the media type that the string spells."

	^ ZnMimeType fromString: self
]

{ #category : 'converting' }
String >> asUrl [
	"Answer the URL that the string spells."
	"'http://example.org/a/b?q=4' asUrl path >>> 'a/b'"

	^ self asZnUrl
]

{ #category : 'converting' }
String >> asZnMimeType [
	"Answer the media type that the string spells."

	^ ZnMimeType fromString: self
]

{ #category : 'converting' }
String >> asZnUrl [
	"Answer the URL that the string spells."

	^ ZnUrl fromString: self
]
