"Fills and searches sets and dictionaries with each common kind of key."
| words objects total |
words := (1 to: 5000) collect: [ :index | 'word' , index printString ].
objects := (1 to: 20000) collect: [ :index | Object new ].
total := 0.
20 timesRepeat: [
	| squares counts seen owners |
	squares := Dictionary new.
	seen := Set new.
	1 to: 20000 do: [ :number |
		squares at: number put: number squared.
		seen add: number * 7 ].
	1 to: 20000 do: [ :number | (seen includes: number) ifTrue: [ total := total + (squares at: number) ] ].
	counts := Dictionary new.
	10 timesRepeat: [ words do: [ :word | counts at: word put: (counts at: word ifAbsent: [ 0 ]) + 1 ] ].
	owners := IdentityDictionary new.
	objects withIndexDo: [ :object :index | owners at: object put: index ].
	objects do: [ :object | total := total + (owners at: object) ] ].
Transcript showCr: total printString
