"The scope chain: block, method, instance, class, global."

SharedPool << #Units sharedVariables: { #Dozen }; package: 'Tests'

Units class >> initialize [ Dozen := 12 ]

Object << #Jar slots: { #level . #lid }; sharedVariables: { #Filled }; sharedPools: { Units }; package: 'Tests'

Object class << Jar class slots: { #made }

Jar class >> new [ made := (made ifNil: [ 0 ]) + 1. ^ super new ]
Jar class >> made [ ^ made ]
Jar class >> filled [ ^ Filled ]
Jar >> level [ ^ level ]
Jar >> level: amount [ level := amount ]
Jar >> fill [ Filled := true. ^ level := 250 ]
Jar >> me [ ^ self ]
Jar >> meAsSuper [ ^ super ]
Jar >> nothing [ ]
Jar >> fresh [ | spare | ^ spare ]
Jar >> scratch [ | spare | spare := 64. ^ spare ]
Jar >> hiddenByTemporary [ | level | level := #temporary. ^ { level. self level } ]
Jar >> hiddenByArgument: level [ ^ level ]
Jar >> hiddenByBlock [ | depth | depth := 1. ^ { [ :depth | depth ] value: 2. depth } ]
Jar >> dozen [ ^ Dozen ]
Jar >> shelf [ ^ Shelf ]
Jar >> restock [ Shelf := #restocked ]
Jar >> misspelt [ ^ levle ]

Jar << #Pot slots: { #handle }; package: 'Tests'

Pot >> handle: anObject [ handle := anObject. level := 1 ]

| jar left right |
jar := Jar new.
jar level show. "=> nil"
(jar level: 40; level) show. "=> 40"
jar fill show. "=> 250"
jar level show. "=> 250"
{ jar me == jar. jar meAsSuper == jar. jar nothing == jar } show. "=> #(true true true)"
{ jar fresh. jar scratch. jar fresh } show. "=> #(nil 64 nil)"
jar hiddenByTemporary show. "=> #(#temporary 250)"
(jar hiddenByArgument: 3) show. "=> 3"
jar hiddenByBlock show. "=> #(2 1)"
(Pot new handle: #wood; level) show. "=> 1"
Pot allInstVarNames asArray show. "=> #(#level #lid #handle)"
{ Jar made. Pot made. Pot filled } show. "=> #(1 1 true)"
Pot new dozen show. "=> 12"
[ jar shelf ] showError. "=> UndeclaredVariableRead"
[ jar restock ] showError. "=> UndeclaredVariableWrite"
Smalltalk at: #Shelf put: 5.
jar shelf show. "=> 5"
(jar restock; shelf) show. "=> #restocked"
[ jar misspelt ] showError. "=> UndeclaredVariableRead"
left := right := 8.
{ left. right } show. "=> #(8 8)"
undeclared := 3.
[ undeclared + 1 ] value show "=> 4"
