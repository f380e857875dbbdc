"
The name that SystemEnvironment has up to Pharo 12. Libraries extend it under either name.
"
Class {
	#name : 'SystemDictionary',
	#superclass : 'DictionaryView',
	#package : 'Kernel'
}

{ #category : 'accessing' }
SystemDictionary class >> allInstances [
	^ { Smalltalk globals }
]
