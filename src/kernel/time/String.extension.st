Extension { #name : 'String' }

{ #category : 'converting' }
String >> asDate [
	"Answer the date that the receiver spells, with the month before the day if both are numbers."
	"'2024-02-29' asDate dayOfYear >>> 60"

	^ Date fromString: self
]

{ #category : 'converting' }
String >> asTime [
	"Answer the time of day that the receiver spells."
	"'2:30 pm' asTime hour >>> 14"

	^ Time fromString: self
]

{ #category : 'converting' }
String >> asDateAndTime [
	"Answer the moment that the receiver spells in ISO 8601."

	^ DateAndTime fromString: self
]

{ #category : 'converting' }
String >> asDuration [
	"Answer the duration that the receiver spells as days:hours:minutes:seconds."

	^ Duration fromString: self
]
