| bell |
Object << #Bell
	slots: { #size . #owner => WeakSlot };
	package: 'Tower'

Object class << Bell class slots: { #cast }
Bell subclass: #Gong instanceVariableNames: 'a b' package: 'Tower'.

Bell >> ring: times
	"Loudly."
	[ times - 1. self hush ] on: Error do: [ :e | e return: (size max: 3) ]

Bell>>hush
| t |
^ t

Gong >> size [ ^ 2r101 ]
bell := Bell new.
Transcript show: 'it''s'; cr
