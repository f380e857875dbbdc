"
Two collections had to be of the same size.
"
Class {
	#name : 'SizeMismatch',
	#superclass : 'Error',
	#package : 'Kernel'
}

{ #category : 'private' }
SizeMismatch >> standardMessageText [
	^ 'Collections sizes do not match'
]
