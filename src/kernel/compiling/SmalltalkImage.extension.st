Extension { #name : 'SmalltalkImage' }

{ #category : 'compiling' }
SmalltalkImage >> classInstaller [
	^ ClassBuilder
]

{ #category : 'compiling' }
SmalltalkImage >> anonymousClassInstaller [
	^ ClassBuilder
]
