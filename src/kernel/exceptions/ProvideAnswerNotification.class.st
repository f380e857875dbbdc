"
A question or a message for the user, which `valueSupplyingAnswer:` can answer.
"
Class {
	#name : 'ProvideAnswerNotification',
	#superclass : 'Notification',
	#package : 'Kernel'
}

{ #category : 'testing' }
ProvideAnswerNotification >> isMatchedBy: aString [
	(self messageText includesSubstring: aString) ifTrue: [ ^ true ].
	(aString match: self messageText) ifTrue: [ ^ true ].
	^ [ self messageText matchesRegex: aString ] on: Error do: [ false ]
]
