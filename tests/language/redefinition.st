"What running code changes takes effect at once, also in code that has already run."

Object << #Gauge slots: { #low }; package: 'Tests'

Gauge class >> initialize [ 'initialized' show ]
Gauge >> low [ ^ low ]
Gauge >> low: amount [ low := amount ]
Gauge >> reading [ ^ 1 ]
Gauge >> doubled [ ^ self reading * 2 ]

| gauge holder |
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
SmallInteger compile: '* other ^ #times'.
{ 3 * 4. Gauge new doubled } show "=> #(#times #times)"
