"Sends that meet more classes than a site's own cache holds, and sends by name."

| things total |
things := { 1. 2.5. 1/2. $a. 'b'. #c. nil. true. 1 @ 2. #(3). 4 -> 5. Object }.
total := 0.
300000 timesRepeat: [
	things do: [ :each | each isString ifTrue: [ total := total + 1 ] ].
	total := total + (total perform: #min: with: 1) ].
self assert: total = 900000
