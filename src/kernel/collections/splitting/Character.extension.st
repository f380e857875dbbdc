Extension { #name : 'Character' }

{ #category : 'splitting and joining' }
Character >> join: pieces [
	"Answer the pieces as one string, with this character between each two."
	"($- join: #('a' 'b')) >>> 'a-b'"

	^ self asString join: pieces
]
