"
A ""bell"".
"
Class {
	#name : 'Bell',
	#superclass : #Object,
	#traits : 'TLoud - {#hush} + (TTuned @ {#a->#b})',
	#instVars : [ 'size', '#owner => WeakSlot' ]
}

{ #category : 'ring\'n\'run' }
Bell >> ring: times at: hour [
	"(Bell new ring: 1 at: 2) >>> 'ding'"

	<primitive: 1 error: code>
	| sound |
	sound := #(1 $a b:c: (nil) #[2 16rFF]) , { -1.5e3. 2s1. #'x y' }.
	times > 0
		ifTrue: [ 1 to: times do: [ :i | | t | t := i. self log: t; yourself ] ]
		ifFalse: [ ^ super ring ]. "Quietly."
	^ 'ding'
]

{ #category : #making }
Bell class >> + other [
	^ thisContext
]
