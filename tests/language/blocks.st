"Closures: arguments, what they capture, and for how long."

Object << #Keeper slots: { #kept . #mark }; package: 'Tests'

Keeper >> mark: anObject [ mark := anObject ]
Keeper >> run: aBlock [ | n | n := #callee. ^ aBlock value ]
Keeper >> readsItsHome [ | n | n := #home. ^ self run: [ n ] ]
Keeper >> writesItsHome [ | n | n := 1. self run: [ n := 2 ]. ^ n ]
Keeper >> sharesBetweenBlocks [
	| n seen |
	n := 1.
	seen := OrderedCollection new.
	self run: [ seen add: n. n := 2. seen add: n ].
	self run: [ seen add: n. n := 3. seen add: n ].
	self run: [ seen add: n ].
	^ seen asArray
]
Keeper >> readsLate [ | n | n := #early. kept := [ n ]. n := #late. ^ self run: kept ]
Keeper >> keep: word [ kept := [ word ]. ^ self runKept: #other ]
Keeper >> runKept: word [ ^ kept value ]
Keeper >> lendTo: other [ ^ other run: [ { self == other. mark } ] ]
Keeper >> setterAndGetter [ | n | n := 0. ^ { [ n := 9 ]. [ n ] } ]
Keeper >> oneForEachTurn [
	| all |
	all := OrderedCollection new.
	1 to: 3 do: [ :turn | | copy | copy := turn. all add: [ copy ] ].
	^ all asArray collect: [ :each | each value ]
]
Keeper >> oneForAllTurns [
	| all copy |
	all := OrderedCollection new.
	1 to: 3 do: [ :turn | copy := turn. all add: [ copy ] ].
	^ all asArray collect: [ :each | each value ]
]
Keeper >> resource [ ^ [ Object new ] once ]

| keeper pair fibonacci seen |
keeper := Keeper new mark: #first.
[ 6 * 7 ] show. "=> [ 6 * 7 ]"
{ [ ] value. [ 6 * 7 ] value. [ :n | n + 1 ] value: 1 } show. "=> #(nil 42 2)"
([ :a :b :c :d | a - b - c - d ] value: 10 value: 1 value: 2 value: 3) show. "=> 4"
([ :a :b | a - b ] valueWithArguments: #(9 2)) show. "=> 7"
[ [ :n | n ] value ] showError. "=> ArgumentsCountMismatch"
{ [ 0 ] cull: 4. [ :a | a ] cull: 4. [ 0 ] cull: 4 cull: 5. [ :a | a ] cull: 4 cull: 5. [ :a :b | b ] cull: 4 cull: 5 } show. "=> #(0 4 0 4 5)"
[ [ :a :b | a ] cull: 4 ] showError. "=> ArgumentsCountMismatch"
([ :a :b | { a. b } ] valueWithPossibleArgs: #(4)) show. "=> #(4 nil)"
[ [ :a :b | b + a ] valueWithPossibleArgs: #(4) ] showError. "=> MessageNotUnderstood"
[ #quiet ] silentlyValue show. "=> #quiet"
(keeper resource == Keeper new resource) show. "=> true"
{ [ ] durationToRun class. [ ] timeToRun isNil. ([ ] benchFor: 1 milliSeconds) iterations > 0 } show. "=> {Duration. false. true}"
keeper readsItsHome show. "=> #home"
keeper writesItsHome show. "=> 2"
keeper sharesBetweenBlocks show. "=> #(1 2 2 3 3)"
keeper readsLate show. "=> #late"
(keeper keep: #mine) show. "=> #mine"
(keeper lendTo: (Keeper new mark: #second)) show. "=> #(false #first)"
pair := keeper setterAndGetter.
{ pair second value. pair first value. pair second value } show. "=> #(0 9 9)"
keeper oneForEachTurn show. "=> #(1 2 3)"
keeper oneForAllTurns show. "=> #(3 3 3)"
seen := OrderedCollection new.
2 timesRepeat: [ | last | seen add: last. last := #stale ].
seen asArray show. "=> #(nil nil)"
(#(2 3 4) inject: 1 into: [ :product :each | product * each ]) show. "=> 24"
fibonacci := [ :n | n < 2 ifTrue: [ n ] ifFalse: [ (fibonacci value: n - 1) + (fibonacci value: n - 2) ] ].
(fibonacci value: 10) show "=> 55"
