"Enumerating with blocks, and sorting."

| numbers |
numbers := (1 to: 100000) asOrderedCollection collect: [ :n | n * 7919 \\ 100003 ].
10 timesRepeat: [ | sorted |
	sorted := (numbers select: [ :n | n odd ]) asArray sort: [ :a :b | a > b ].
	self assert: sorted first = (numbers inject: 0 into: [ :best :n | n odd ifTrue: [ best max: n ] ifFalse: [ best ] ]).
	self assert: (numbers detect: [ :n | n = sorted last ]) odd ]
