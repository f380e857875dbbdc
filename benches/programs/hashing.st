"Dictionaries and sets, with integer, string and object keys."

| counts seen places |
counts := Dictionary new.
1 to: 1000000 do: [ :n | | key |
	key := n * 7919 \\ 50021.
	counts at: key put: (counts at: key ifAbsent: [ 0 ]) + 1 ].
seen := Set new.
1 to: 300000 do: [ :n | seen add: (n \\ 100000) printString ].
places := IdentityDictionary new.
1 to: 200000 do: [ :n | places at: Object new put: n ].
self assert: { counts size. seen size. places size } = #(50021 100000 200000)
