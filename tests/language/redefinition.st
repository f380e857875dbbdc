"What running code changes takes effect at once, also in code that has already run."

Object << #Gauge slots: { #low }; package: 'Tests'

Gauge class >> initialize [ 'initialized' show ]
Gauge >> low [ ^ low ]
Gauge >> low: amount [ low := amount ]
Gauge >> reading [ ^ 1 ]
Gauge >> doubled [ ^ self reading * 2 ]

| gauge holder ranks table |
Gauge name show. "=> #Gauge"
gauge := Gauge new low: 3. "=> 'initialized'"
gauge doubled show. "=> 2"
Gauge compile: 'reading ^ 10'.
gauge doubled show. "=> 20"
Gauge addInstVarNamed: 'high'.
Gauge compile: 'span high := 9. ^ high - low'.
{ gauge span. gauge low. Gauge new low } show. "=> #(6 3 nil)"
holder := { gauge }.
gauge becomeForward: (Array with: #other).
holder show. "=> #(#(#other))"
Object compile: 'rank ^ 1'.
ranks := [ { 1. 2.5. $a. 'b'. #c. nil. true. 1 @ 2. Set new } sum: [ :each | each rank ] ].
ranks value show. "=> 9"
Set compile: 'rank ^ 100'.
ranks value show. "=> 108"
table := Dictionary new at: #a put: 1; yourself.
(table at: #a) show. "=> 1"
Dictionary compile: 'at: key ifAbsent: aBlock
	key = #a ifTrue: [ ^ #intercepted ].
	^ (self associationAt: key ifAbsent: [ ^ aBlock value ]) value'.
(table at: #a) show. "=> #intercepted"
SmallInteger compile: '* other ^ #times'.
{ 3 * 4. Gauge new doubled } show "=> #(#times #times)"
