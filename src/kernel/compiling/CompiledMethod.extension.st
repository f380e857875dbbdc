Extension { #name : 'CompiledMethod' }

{ #category : 'removing' }
CompiledMethod >> removeFromSystem [
	methodClass removeSelector: selector
]
