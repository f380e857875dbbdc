"
I am a time zone with a fixed offset from UTC.
"
Class {
	#name : 'TimeZone',
	#superclass : 'AbstractTimeZone',
	#instVars : [ 'offset', 'abbreviation', 'name' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
TimeZone class >> offset: aDuration name: fullName abbreviation: shortName [
	"Answer a zone with that offset and those names."

	^ self new offset: aDuration; name: fullName; abbreviation: shortName; yourself
]

{ #category : 'instance creation' }
TimeZone class >> offset: aDuration [
	"Answer a known zone with that offset, or a nameless one."

	^ self timeZones
		detect: [ :each | each offset = aDuration ]
		ifNone: [ self offset: aDuration name: aDuration printString abbreviation: aDuration printString ]
]

{ #category : 'instance creation' }
TimeZone class >> abbreviated: shortName [
	"Answer the known zone with that short name."
	"(TimeZone abbreviated: 'EST') offset >>> -5 hours"

	^ self timeZones detect: [ :each | each abbreviation = shortName ]
]

{ #category : 'instance creation' }
TimeZone class >> default [
	"Answer UTC."

	^ self abbreviated: 'UTC'
]

{ #category : 'instance creation' }
TimeZone class >> local [
	"Answer the zone that new moments are read in."

	^ DateAndTime localTimeZone
]

{ #category : 'accessing' }
TimeZone class >> timeZones [
	"Answer the known zones."

	^ #(
		('UTC' 0 'Universal Time') ('GMT' 0 'Greenwich Mean Time') ('BST' 1 'British Summer Time')
		('CET' 1 'Central European Time') ('SAST' 2 'South African Standard Time') ('JST' 9 'Japan Standard Time')
		('EST' -5 'Eastern Standard Time') ('EDT' -4 'Eastern Daylight Time')
		('CST' -6 'Central Standard Time') ('CDT' -5 'Central Daylight Time')
		('MST' -7 'Mountain Standard Time') ('MDT' -6 'Mountain Daylight Time')
		('PST' -8 'Pacific Standard Time') ('PDT' -7 'Pacific Daylight Time'))
		collect: [ :row | self offset: row second hours name: row third abbreviation: row first ]
]

{ #category : 'accessing' }
TimeZone >> offset [

	^ offset
]

{ #category : 'accessing' }
TimeZone >> offset: aDuration [

	offset := aDuration
]

{ #category : 'accessing' }
TimeZone >> name [

	^ name
]

{ #category : 'accessing' }
TimeZone >> name: aString [

	name := aString
]

{ #category : 'accessing' }
TimeZone >> abbreviation [

	^ abbreviation
]

{ #category : 'accessing' }
TimeZone >> abbreviation: aString [

	abbreviation := aString
]
