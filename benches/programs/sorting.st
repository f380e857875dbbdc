"Sorts numbers and strings in their own order, by a block and by a sort function, and through a heap."
| random numbers heap |
random := Random seed: 1.
numbers := (1 to: 100000) collect: [ :index | random nextInteger: 1000000 ].
heap := Heap withAll: numbers.
Transcript showCr: {
		numbers sorted first.
		(numbers sorted: [ :a :b | a >= b ]) first.
		(numbers collect: #printString) sorted first.
		((numbers first: 20000) sorted: #sqrt descending) first.
		((1 to: numbers size) collect: [ :index | heap removeFirst ]) last } printString
