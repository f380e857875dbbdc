Extension { #name : 'Symbol' }

{ #category : 'reflection' }
Symbol >> implementors [
	"Answer the methods with this selector."

	^ SystemNavigation default allImplementorsOf: self
]

{ #category : 'reflection' }
Symbol >> senders [
	"Answer the methods that send this selector, or hold it as a literal."

	^ SystemNavigation default allSendersOf: self
]
