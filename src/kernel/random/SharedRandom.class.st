"
I am a generator that several processes may share.
"
Class {
	#name : 'SharedRandom',
	#superclass : 'Random',
	#classVars : [ 'Global' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
SharedRandom class >> globalGenerator [
	"Answer the generator behind atRandom and shuffle."

	^ Global ifNil: [ Global := self new ]
]

{ #category : 'accessing' }
SharedRandom class >> reset [
	"Start the global generator afresh."

	Global := nil
]
