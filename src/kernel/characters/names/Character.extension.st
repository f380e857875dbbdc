Extension { #name : 'Character' }

{ #category : 'constants' }
Character class >> constantNames [
	"Answer the names that characters print as, where they have one."

	^ #(space tab cr lf newPage null escape backspace delete nbsp enter home end insert pageUp pageDown
		arrowLeft arrowRight arrowUp arrowDown)
]

{ #category : 'constants' }
Character class >> constantNameFor: aCharacter [
	"Answer the name that aCharacter prints as, or nil."

	^ self constantNames detect: [ :name | (self perform: name) == aCharacter ] ifNone: [ nil ]
]

{ #category : 'named characters' }
Character class >> space [
	"Answer the space."

	^ self value: 32
]

{ #category : 'named characters' }
Character class >> tab [
	"Answer the horizontal tab."

	^ self value: 9
]

{ #category : 'named characters' }
Character class >> cr [
	"Answer the carriage return."

	^ self value: 13
]

{ #category : 'named characters' }
Character class >> lf [
	"Answer the line feed."

	^ self value: 10
]

{ #category : 'named characters' }
Character class >> linefeed [
	"Answer the line feed."

	^ self value: 10
]

{ #category : 'named characters' }
Character class >> newPage [
	"Answer the form feed."

	^ self value: 12
]

{ #category : 'named characters' }
Character class >> null [
	"Answer the character with code point zero."

	^ self value: 0
]

{ #category : 'named characters' }
Character class >> escape [
	"Answer the escape character."

	^ self value: 27
]

{ #category : 'named characters' }
Character class >> backspace [
	"Answer the backspace."

	^ self value: 8
]

{ #category : 'named characters' }
Character class >> delete [
	"Answer the delete character."

	^ self value: 127
]

{ #category : 'named characters' }
Character class >> nbsp [
	"Answer the non-breaking space."

	^ self value: 160
]

{ #category : 'named characters' }
Character class >> enter [
	"Answer the code of the Enter key."

	^ self value: 3
]

{ #category : 'named characters' }
Character class >> home [
	"Answer the code of the Home key."

	^ self value: 1
]

{ #category : 'named characters' }
Character class >> end [
	"Answer the code of the End key."

	^ self value: 4
]

{ #category : 'named characters' }
Character class >> insert [
	"Answer the code of the Insert key."

	^ self value: 5
]

{ #category : 'named characters' }
Character class >> pageUp [
	"Answer the code of the Page Up key."

	^ self value: 11
]

{ #category : 'named characters' }
Character class >> pageDown [
	"Answer the code of the Page Down key."

	^ self value: 12
]

{ #category : 'named characters' }
Character class >> arrowLeft [
	"Answer the code of the left arrow key."

	^ self value: 28
]

{ #category : 'named characters' }
Character class >> arrowRight [
	"Answer the code of the right arrow key."

	^ self value: 29
]

{ #category : 'named characters' }
Character class >> arrowUp [
	"Answer the code of the up arrow key."

	^ self value: 30
]

{ #category : 'named characters' }
Character class >> arrowDown [
	"Answer the code of the down arrow key."

	^ self value: 31
]

{ #category : 'named characters' }
Character class >> euro [
	"Answer the euro sign."

	^ self value: 8364
]

{ #category : 'named characters' }
Character class >> centeredDot [
	"Answer the middle dot."

	^ self value: 183
]

{ #category : 'named characters' }
Character class >> divide [
	"Answer the division sign."

	^ self value: 247
]

{ #category : 'named characters' }
Character class >> times [
	"Answer the multiplication sign."

	^ self value: 215
]

{ #category : 'named characters' }
Character class >> plusOrMinus [
	"Answer the plus-minus sign."

	^ self value: 177
]
