Extension { #name : 'AbstractFileReference' }

{ #category : 'converting' }
AbstractFileReference >> asUrl [
	"Answer the file URL of the absolute path."

	^ self asZnUrl
]

{ #category : 'converting' }
AbstractFileReference >> asZnUrl [
	"Answer the file URL of the absolute path."

	^ ZnUrl new scheme: #file; addPathSegments: self asAbsolute pathSegments; yourself
]
