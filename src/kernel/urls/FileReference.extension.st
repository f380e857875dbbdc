Extension { #name : 'FileReference' }

{ #category : 'converting' }
FileReference >> asUrl [
	"Answer the file URL of the absolute path."

	^ self asZnUrl
]

{ #category : 'converting' }
FileReference >> asZnUrl [
	"Answer the file URL of the absolute path."

	^ ZnUrl new scheme: #file; addPathSegments: self asAbsolute pathSegments; yourself
]
