"A tokeniser over a read stream, one character at a time."

| source total |
source := String streamContents: [ :stream | 1 to: 20000 do: [ :n | stream print: n; nextPutAll: ' + x, ' ] ].
20 timesRepeat: [ | stream |
	stream := source readStream.
	total := 0.
	[ stream atEnd ] whileFalse: [
		stream peek isDigit
			ifTrue: [ total := total + (stream upTo: Character space) asInteger ]
			ifFalse: [ stream next ] ].
	self assert: total = 200010000 ]
