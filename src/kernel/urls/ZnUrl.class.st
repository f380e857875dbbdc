"
A URL taken apart, with its parts decoded. A slash that ends the path, or an empty segment, is the symbol #/ among the segments.
"
Class {
	#name : 'ZnUrl',
	#superclass : 'Object',
	#instVars : [ 'scheme', 'host', 'port', 'segments', 'query', 'fragment', 'username', 'password' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ZnUrl class >> defaultPortForScheme: aSymbol [
	"Answer the well-known port of a scheme, or nil."

	^ #(80 80 443 443) at: (#(#http #ws #https #wss) indexOf: aSymbol) ifAbsent: nil
]

{ #category : 'instance creation' }
ZnUrl class >> fromString: aString [
	"Answer the URL that aString spells."

	^ self new parseFrom: aString; yourself
]

{ #category : 'instance creation' }
ZnUrl class >> fromString: aString defaultScheme: aSymbol [
	"Answer the URL that aString spells, taking it to start with a host if it has no scheme."

	^ self fromString: ((aString includesSubstring: '://') ifTrue: [ aString ] ifFalse: [ aSymbol asString , '://' , aString ])
]

{ #category : 'accessing' }
ZnUrl >> authority [
	"Answer the host, with the port unless that is the scheme's own."

	^ self hasNonDefaultPort ifTrue: [ self authorityWithPort ] ifFalse: [ host ]
]

{ #category : 'accessing' }
ZnUrl >> authorityWithPort [
	"Answer the host and the port."

	^ host , ':' , self portOrDefault printString
]

{ #category : 'accessing' }
ZnUrl >> fragment [
	"Answer what follows #, or nil."

	^ fragment
]

{ #category : 'accessing' }
ZnUrl >> fragment: aString [
	"Set what follows #."

	fragment := aString
]

{ #category : 'accessing' }
ZnUrl >> host [
	"Answer the host in lower case, or nil."

	^ host
]

{ #category : 'accessing' }
ZnUrl >> host: aString [
	"Set the host."

	host := aString ifNotNil: #asLowercase
]

{ #category : 'accessing' }
ZnUrl >> mailToAddress [
	"Answer the address of a mailto URL."

	^ username , '@' , host
]

{ #category : 'accessing' }
ZnUrl >> password [
	"Answer the password, or nil."

	^ password
]

{ #category : 'accessing' }
ZnUrl >> password: aString [
	"Set the password."

	password := aString
]

{ #category : 'accessing' }
ZnUrl >> port [
	"Answer the port, or nil."

	^ port
]

{ #category : 'accessing' }
ZnUrl >> port: anInteger [
	"Set the port."

	(anInteger isNil or: [ anInteger between: 1 and: 65535 ]) ifFalse: [ ^ DomainError signalFrom: 1 to: 65535 ].
	port := anInteger
]

{ #category : 'accessing' }
ZnUrl >> portIfAbsent: aBlock [
	"Answer the port, or the value of aBlock."

	^ port ifNil: [ aBlock value ]
]

{ #category : 'accessing' }
ZnUrl >> portOrDefault [
	"Answer the port, or that of the scheme."

	^ port ifNil: [ self class defaultPortForScheme: self schemeOrDefault ]
]

{ #category : 'accessing' }
ZnUrl >> scheme [
	"Answer the scheme as a symbol, or nil."

	^ scheme
]

{ #category : 'accessing' }
ZnUrl >> scheme: aString [
	"Set the scheme."

	scheme := aString ifNotNil: [ aString asLowercase asSymbol ]
]

{ #category : 'accessing' }
ZnUrl >> schemeOrDefault [
	"Answer the scheme, or #http."

	^ scheme ifNil: [ #http ]
]

{ #category : 'accessing' }
ZnUrl >> username [
	"Answer the user's name, or nil."

	^ username
]

{ #category : 'accessing' }
ZnUrl >> username: aString [
	"Set the user's name."

	username := aString
]

{ #category : 'path' }
ZnUrl >> / anObject [
	"Answer the URL with a path, segments or another URL's path added."

	| added |
	added := anObject isString ifTrue: [ anObject findTokens: '/' ] ifFalse: [ anObject isCollection ifTrue: [ anObject ] ifFalse: [ anObject pathSegments ] ].
	^ self withPathSegments: added
]

{ #category : 'path' }
ZnUrl >> addPathSegment: aString [
	"Add one segment to the path; . and .. mean what they do in a path."

	| segment |
	segment := aString.
	(self isDirectoryPath and: [ self hasPath and: [ segment ~~ #/ ] ]) ifTrue: [ segments removeLast ].
	segment = '..' ifTrue: [ ^ self removeLastPathSegment ].
	segment = '.' ifFalse: [ (segments ifNil: [ segments := OrderedCollection new ]) addLast: segment ]
]

{ #category : 'path' }
ZnUrl >> addPathSegments: aCollection [
	"Add each of the segments to the path."

	aCollection do: [ :each | self addPathSegment: each ]
]

{ #category : 'path' }
ZnUrl >> clearPath [
	"Remove the path."

	segments := nil
]

{ #category : 'path' }
ZnUrl >> closePath [
	"Make the path end in a slash."

	self isDirectoryPath ifFalse: [ segments addLast: #/ ]
]

{ #category : 'path' }
ZnUrl >> directory [
	"Answer the path without its last segment."

	^ self hasPath ifTrue: [ '/' join: segments allButLast ] ifFalse: [ '' ]
]

{ #category : 'path' }
ZnUrl >> file [
	"Answer the last segment, or an empty string if the path ends in a slash."

	^ self isDirectoryPath ifTrue: [ '' ] ifFalse: [ segments last ]
]

{ #category : 'path' }
ZnUrl >> firstPathSegment [
	"Answer the first segment, or nil."

	^ self hasPath ifTrue: [ segments first ]
]

{ #category : 'path' }
ZnUrl >> lastPathSegment [
	"Answer the last segment, or nil."

	^ self hasPath ifTrue: [ segments last ]
]

{ #category : 'path' }
ZnUrl >> path [
	"Answer the path without its first slash."

	^ '/' join: (self pathSegments collect: [ :each | each == #/ ifTrue: [ '' ] ifFalse: [ each ] ])
]

{ #category : 'path' }
ZnUrl >> pathSegments [
	"Answer the segments of the path."

	^ segments ifNil: [ #() ]
]

{ #category : 'path' }
ZnUrl >> removeFirstPathSegment [
	"Remove the first segment, if there is one."

	self hasPath ifTrue: [ segments removeFirst ]
]

{ #category : 'path' }
ZnUrl >> removeLastPathSegment [
	"Remove the last segment, if there is one."

	self hasPath ifTrue: [ segments removeLast ]
]

{ #category : 'path' }
ZnUrl >> segments [
	"Answer the segments of the path, or nil."

	^ segments
]

{ #category : 'path' }
ZnUrl >> segments: aCollection [
	"Set the segments of the path."

	segments := aCollection ifNotNil: #asOrderedCollection
]

{ #category : 'path' }
ZnUrl >> withPathSegment: aString [
	"Answer a copy with one more segment."

	^ self withPathSegments: { aString }
]

{ #category : 'path' }
ZnUrl >> withPathSegments: aCollection [
	"Answer a copy with more segments."

	^ self copy addPathSegments: aCollection; yourself
]

{ #category : 'testing' }
ZnUrl >> enforceKnownScheme [
	"Signal ZnUnknownScheme unless the scheme is for the web or for files."

	(#(#http #https #ws #wss #file) includes: self schemeOrDefault) ifFalse: [ ZnUnknownScheme signal: scheme ]
]

{ #category : 'testing' }
ZnUrl >> hasFragment [
	"Answer whether there is a fragment."

	^ fragment notNil
]

{ #category : 'testing' }
ZnUrl >> hasHost [
	"Answer whether there is a host."

	^ host notNil
]

{ #category : 'testing' }
ZnUrl >> hasNonDefaultPort [
	"Answer whether there is a port other than the scheme's own."

	^ port notNil and: [ port ~= (self class defaultPortForScheme: self schemeOrDefault) ]
]

{ #category : 'testing' }
ZnUrl >> hasPassword [
	"Answer whether there is a password."

	^ password notNil
]

{ #category : 'testing' }
ZnUrl >> hasPath [
	"Answer whether the path has segments."

	^ segments isEmptyOrNil not
]

{ #category : 'testing' }
ZnUrl >> hasPort [
	"Answer whether there is a port."

	^ port notNil
]

{ #category : 'testing' }
ZnUrl >> hasQuery [
	"Answer whether there are query fields."

	^ query isEmptyOrNil not
]

{ #category : 'testing' }
ZnUrl >> hasScheme [
	"Answer whether there is a scheme."

	^ scheme notNil
]

{ #category : 'testing' }
ZnUrl >> hasSecureScheme [
	"Answer whether the scheme is https or wss."

	^ #(#https #wss) includes: scheme
]

{ #category : 'testing' }
ZnUrl >> hasUsername [
	"Answer whether there is a user's name."

	^ username notNil
]

{ #category : 'testing' }
ZnUrl >> isAbsolute [
	"Answer whether there is a scheme and a host."

	^ self hasScheme and: [ self hasHost ]
]

{ #category : 'testing' }
ZnUrl >> isDirectoryPath [
	"Answer whether the path is empty or ends in a slash."

	^ self hasPath not or: [ segments last == #/ ]
]

{ #category : 'testing' }
ZnUrl >> isEmpty [
	"Answer whether the path has no segments."

	^ self hasPath not
]

{ #category : 'testing' }
ZnUrl >> isFile [
	"Answer whether the scheme is file."

	^ scheme == #file
]

{ #category : 'testing' }
ZnUrl >> isFilePath [
	"Answer whether the path ends in a name."

	^ self isDirectoryPath not
]

{ #category : 'testing' }
ZnUrl >> isHttp [
	"Answer whether the scheme is http."

	^ scheme == #http
]

{ #category : 'testing' }
ZnUrl >> isHttps [
	"Answer whether the scheme is https."

	^ scheme == #https
]

{ #category : 'testing' }
ZnUrl >> isLocalHost [
	"Answer whether the host is this machine."

	^ #('localhost' '127.0.0.1') includes: host
]

{ #category : 'testing' }
ZnUrl >> isRelative [
	"Answer whether the scheme or the host is missing."

	^ self isAbsolute not
]

{ #category : 'testing' }
ZnUrl >> isSlash [
	"Answer whether the path is just a slash."

	^ self path isEmpty
]

{ #category : 'comparing' }
ZnUrl >> = anObject [
	"Answer whether anObject is a URL of the same spelling."

	^ self class == anObject class and: [ self printString = anObject printString ]
]

{ #category : 'comparing' }
ZnUrl >> hash [
	"Answer a hash of the spelling."

	^ self printString hash
]

{ #category : 'converting' }
ZnUrl >> asFileReference [
	"Answer the file that a file URL names."

	^ ('/' , self path) asFileReference
]

{ #category : 'converting' }
ZnUrl >> asFileUrl [
	"Answer a file URL with the same path."

	^ self asRelativeUrl scheme: #file; yourself
]

{ #category : 'converting' }
ZnUrl >> asRelativeUrl [
	"Answer a copy without scheme, host and port."

	^ self copy scheme: nil; host: nil; port: nil; username: nil; password: nil; yourself
]

{ #category : 'converting' }
ZnUrl >> asUrl [
	"Answer the receiver."

	^ self
]

{ #category : 'converting' }
ZnUrl >> asZnUrl [
	"Answer the receiver."

	^ self
]

{ #category : 'converting' }
ZnUrl >> asZnUrlWithDefaults [
	"Answer a copy with the default scheme and port where they are missing."

	^ self copy scheme: self schemeOrDefault; port: self portOrDefault; yourself
]

{ #category : 'converting' }
ZnUrl >> inContextOf: base [
	"Answer a copy with the scheme, host and port of base where they are missing."

	^ self copy scheme: (scheme ifNil: [ base scheme ]); host: (host ifNil: [ base host ]); port: (port ifNil: [ base port ]); yourself
]

{ #category : 'copying' }
ZnUrl >> postCopy [
	"Give the copy segments and query fields of its own."

	segments := segments copy.
	query := query copy
]
