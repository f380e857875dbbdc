"The ways to write a line."

Transcript show: 'shown'; tab; print: #(1 $a); cr. "=> shown	#(1 $a)"
self traceCr: 'traced'. "=> traced"
7 traceCr. "=> 7"
8 logCr. "=> 8"
Transcript show: 'before'. "=> before"
9 crLog "=> 9"
