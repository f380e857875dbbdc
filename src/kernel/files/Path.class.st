"
A sequence of file names, apart from any file system.
"
Class {
	#name : 'Path',
	#superclass : 'Object',
	#instVars : [ 'segments' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Path class >> from: aString [
	"Answer the path that the text spells, with / between names."
	"(Path from: '/a/../b') pathString >>> '/b'"

	^ self from: aString delimiter: $/
]

{ #category : 'instance creation' }
Path class >> from: aString delimiter: aCharacter [
	| start |
	start := (aString notEmpty and: [ aString first = aCharacter ]) ifTrue: [ self root ] ifFalse: [ self workingDirectory ].
	^ (start withSegments: (aString asString substrings: (String with: aCharacter))) canonicalize
]

{ #category : 'instance creation' }
Path class >> root [
	^ AbsolutePath withAll: #()
]

{ #category : 'instance creation' }
Path class >> workingDirectory [
	^ RelativePath withAll: #()
]

{ #category : 'instance creation' }
Path class >> parent [
	^ RelativePath with: '..'
]

{ #category : 'instance creation' }
Path class >> with: aString [
	^ self withAll: { aString }
]

{ #category : 'instance creation' }
Path class >> withAll: names [
	^ self basicNew setSegments: names asArray
]

{ #category : 'instance creation' }
Path class >> * aString [
	"Answer a relative path."

	^ self workingDirectory / aString
]

{ #category : 'instance creation' }
Path class >> / aString [
	"Answer an absolute path."

	^ self root / aString
]

{ #category : 'accessing' }
Path class >> delimiter [
	^ $/
]

{ #category : 'accessing' }
Path class >> extensionDelimiter [
	^ $.
]

{ #category : 'accessing' }
Path >> segments [
	"Answer the names, an Array."

	^ segments
]

{ #category : 'accessing' }
Path >> size [
	^ segments size
]

{ #category : 'accessing' }
Path >> at: index [
	^ segments at: index
]

{ #category : 'accessing' }
Path >> do: aBlock [
	segments do: aBlock
]

{ #category : 'accessing' }
Path >> delimiter [
	^ self class delimiter
]

{ #category : 'accessing' }
Path >> basename [
	"Answer the last name."

	^ segments isEmpty ifTrue: [ self pathString ] ifFalse: [ segments last ]
]

{ #category : 'accessing' }
Path >> base [
	"Answer the last name without its last extension."

	^ self basenameWithoutExtension
]

{ #category : 'accessing' }
Path >> basenameWithoutExtension [
	^ self basename copyUpToLast: $.
]

{ #category : 'accessing' }
Path >> basenameWithoutExtension: anExtension [
	^ self basename withoutSuffix: '.' , (anExtension withoutPrefix: '.')
]

{ #category : 'accessing' }
Path >> extension [
	"(Path from: 'a.tar.gz') extension >>> 'gz'"

	^ self basename copyAfterLast: $.
]

{ #category : 'accessing' }
Path >> extensions [
	^ (self basename substrings: '.') allButFirst asOrderedCollection
]

{ #category : 'accessing' }
Path >> pathString [
	"Answer the path as text."

	^ self subclassResponsibility
]

{ #category : 'accessing' }
Path >> fullName [
	^ self pathString
]

{ #category : 'accessing' }
Path >> printWithDelimiter: aCharacter [
	^ aCharacter asString join: segments
]

{ #category : 'navigating' }
Path >> / aString [
	"Answer the path of a child, or of a descendant if the text has slashes."

	aString isEmpty ifTrue: [ ^ self error: 'A file name cannot be empty' ].
	^ self withSegments: segments , ((aString asString substrings: '/') asArray copyWithout: '.')
]

{ #category : 'navigating' }
Path >> , anExtension [
	"Answer the path with one more extension."

	^ self parent / (self basename , '.' , anExtension)
]

{ #category : 'navigating' }
Path >> withExtension: anExtension [
	^ self withoutExtension , anExtension
]

{ #category : 'navigating' }
Path >> withoutExtension [
	^ self parent / self basenameWithoutExtension
]

{ #category : 'navigating' }
Path >> parent [
	"Answer the path of the enclosing folder."

	(segments isEmpty or: [ segments last = '..' ]) ifFalse: [ ^ self withSegments: segments allButLast ].
	^ self isRoot ifTrue: [ self ] ifFalse: [ self / '..' ]
]

{ #category : 'navigating' }
Path >> canonicalize [
	"Answer the path without . and, where possible, without .."

	^ segments inject: (self withSegments: #()) into: [ :path :name |
		name = '..' ifTrue: [ path parent ] ifFalse: [ name = '.' ifTrue: [ path ] ifFalse: [ path / name ] ] ]
]

{ #category : 'navigating' }
Path >> resolve: aPathOrString [
	"Answer the argument, taken as relative to the receiver unless it is absolute."

	| other |
	other := aPathOrString asPath.
	^ other isAbsolute ifTrue: [ other ] ifFalse: [ self withSegments: segments , other segments ]
]

{ #category : 'navigating' }
Path >> resolvePath: aPath [
	^ self resolve: aPath
]

{ #category : 'navigating' }
Path >> resolveString: aString [
	^ self resolve: aString
]

{ #category : 'navigating' }
Path >> relativeTo: aPathOrReference [
	"Answer the way from the argument to the receiver."

	| base shared |
	self isAbsolute = aPathOrReference asPath isAbsolute ifFalse: [ ^ self ].
	base := aPathOrReference asPath segments.
	shared := 0.
	[ shared < (base size min: self size) and: [ (base at: shared + 1) = (self at: shared + 1) ] ] whileTrue: [ shared := shared + 1 ].
	^ RelativePath withAll: (Array new: base size - shared withAll: '..') , (segments allButFirst: shared)
]

{ #category : 'navigating' }
Path >> makeRelative: aPath [
	^ aPath relativeTo: self
]

{ #category : 'navigating' }
Path >> relativeToPath: aPath [
	^ self relativeTo: aPath
]

{ #category : 'navigating' }
Path >> relativeToReference: aReference [
	^ self relativeTo: aReference
]

{ #category : 'navigating' }
Path >> withParents [
	"Answer the enclosing paths from the outermost on, then the receiver."

	^ ((self isAbsolute ifTrue: [ 0 ] ifFalse: [ 1 ]) to: self size) collect: [ :count | self withSegments: (segments first: count) ]
]

{ #category : 'navigating' }
Path >> parentUpTo: aString [
	^ self withSegments: (segments first: (segments lastIndexOf: aString))
]

{ #category : 'navigating' }
Path >> resolve [
	^ self
]

{ #category : 'navigating' }
Path >> resolveReference: aReference [
	^ aReference isAbsolute ifTrue: [ aReference ] ifFalse: [ aReference withPath: (self resolve: aReference path) ]
]

{ #category : 'testing' }
Path >> isAbsolute [
	^ self subclassResponsibility
]

{ #category : 'testing' }
Path >> isRelative [
	^ self isAbsolute not
]

{ #category : 'testing' }
Path >> isEmpty [
	^ segments isEmpty
]

{ #category : 'testing' }
Path >> isRoot [
	^ self isAbsolute and: [ self isEmpty ]
]

{ #category : 'testing' }
Path >> isWorkingDirectory [
	^ self isRelative and: [ self isEmpty ]
]

{ #category : 'testing' }
Path >> isChildOf: aPath [
	^ self parent = aPath
]

{ #category : 'testing' }
Path >> contains: aPath [
	^ self size < aPath size and: [ (aPath segments first: self size) = segments ]
]

{ #category : 'testing' }
Path >> containsPath: aPath [
	^ self contains: aPath
]

{ #category : 'comparing' }
Path >> = other [
	^ self class == other class and: [ segments = other segments ]
]

{ #category : 'comparing' }
Path >> hash [
	^ segments hash
]

{ #category : 'comparing' }
Path >> <= other [
	^ self fullName <= other fullName
]

{ #category : 'converting' }
Path >> asPath [
	^ self
]

{ #category : 'converting' }
Path >> asFileReference [
	^ FileSystem disk referenceTo: self
]

{ #category : 'converting' }
Path >> asUrl [
	^ self asFileReference asUrl
]

{ #category : 'converting' }
Path >> asZnUrl [
	^ self asUrl
]

{ #category : 'private' }
Path >> setSegments: anArray [
	segments := anArray
]

{ #category : 'private' }
Path >> withSegments: names [
	^ self class withAll: names
]
