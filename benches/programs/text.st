"Builds a text on a stream, then splits, searches, formats and reads it."
| total |
total := 0.
20 timesRepeat: [
	| text input |
	text := String streamContents: [ :out |
		1 to: 10000 do: [ :index | out nextPutAll: 'item '; print: index; nextPut: $,; space ] ].
	total := total + (' ' join: text substrings) size + (text copyReplaceAll: 'item' with: 'it') size.
	(text splitOn: $,) do: [ :piece | total := total + ('<{1}>' format: { piece trimBoth }) size ].
	input := text readStream.
	[ input atEnd ] whileFalse: [ input next isDigit ifTrue: [ total := total + 1 ] ] ].
Transcript showCr: total printString
