'From Pharo'!
Object subclass: #Bell
	instanceVariableNames: 'size'
	package: 'Tower'!
!Bell commentStamp: '' prior: 0!
It's loud!!!

!Bell methodsFor: 'ringing' stamp: 'x'!
ring: times
	^ { 'ding!!'. $!! } at: times!
+ other
	^ [ :x | x + other ]! !

Bell class instanceVariableNames: 'cast'!
Bell new!
