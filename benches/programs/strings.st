"Building text on a stream, and taking it apart again."

| text words |
10 timesRepeat: [
	text := String streamContents: [ :stream |
		1 to: 50000 do: [ :n | stream nextPutAll: 'line '; print: n; space ] ].
	words := text substrings.
	self assert: words size = 100000.
	self assert: (' ' join: words) size + 1 = text size.
	self assert: (text asUppercase occurrencesOf: $L) = 50000 ]
