"Frames, arguments and the order of evaluation."

Object << #Purse slots: { #coins . #spare . #log }; package: 'Tests'

Purse >> initialize [ log := OrderedCollection new ]
Purse >> coins [ ^ coins ]
Purse >> coins: count [ coins := count ]
Purse >> spare: aPurse [ spare := aPurse ]
Purse >> askMyself [ ^ self coins ]
Purse >> askSpareThenMine [ coins := 70. spare askMyself. ^ coins ]
Purse >> emptySpare [ spare empty ]
Purse >> empty [ coins := 0 ]
Purse >> giveSpare [ spare coins: 9 ]
Purse >> note: anObject [ log add: anObject. ^ anObject ]
Purse >> noted: anObject [ log add: anObject ]
Purse >> a: a b: b c: c d: d e: e [ log add: #body. ^ { a. b. c. d. e } ]
Purse >> inOrder [
	^ (self noted: #receiver)
		a: (self note: 1) b: (self note: 2) c: (self note: 3) d: (self note: 4) e: (self note: 5)
]
Purse >> log [ ^ log asArray ]
Purse >> readBeforeWrite [ | n | n := 1. ^ { n + (n := 10). n -> (n := 20). n } ]
Purse >> cascadeKeepsReceiver [ | n | n := 5. ^ n + (n := 6); + 1 ]
Purse >> nestInItself [ | n | n := 1. n := { n. n }. ^ n ]
Purse >> sum: n [ ^ n = 0 ifTrue: [ 0 ] ifFalse: [ n + (self sum: n - 1) ] ]
Purse >> size [ <primitive: 62> ^ #notIndexable ]
Purse >> identity [ <primitive: 111> ^ #unreached ]
Purse >> unknown [ <primitive: 9999 error: code> ^ code ]

| purse other |
purse := Purse new.
other := Purse new.
purse spare: other; coins: 30.
other coins: 55.
purse askMyself show. "=> 30"
purse askSpareThenMine show. "=> 70"
purse emptySpare.
{ purse coins. other coins } show. "=> #(70 0)"
purse giveSpare.
{ purse coins. other coins } show. "=> #(70 9)"
purse inOrder show. "=> #(1 2 3 4 5)"
purse log show. "=> #(#receiver 1 2 3 4 5 #body)"
purse readBeforeWrite show. "=> {11. 10->20. 20}"
purse cascadeKeepsReceiver show. "=> 6"
purse nestInItself show. "=> #(1 1)"
{ { }. { { } } } show. "=> #(#() #(#()))"
(1 + 2 * 3 max: 2 squared + 1) show. "=> 9"
(purse sum: 20000) show. "=> 200010000"
{ purse size. purse identity. purse unknown } show. "=> {#notIndexable. Purse. nil}"
(purse perform: #a:b:c:d:e: withArguments: #(5 4 3 2 1)) show. "=> #(5 4 3 2 1)"
(3 perform: #perform:with: with: #+ with: 4) show "=> 7"
