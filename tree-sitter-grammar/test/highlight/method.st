Bell class >> ring: times [
"<- type"
"    ^ keyword.modifier"
"             ^ function.method"
"                   ^ variable.parameter"
  <pure>
  "^ attribute"
  ^ self at: #size put: Tower new + times
  "<- keyword.return"
  " ^ variable.builtin"
  "      ^ function.method.call"
  "          ^ string.special.symbol"
  "                     ^ type"
  "                               ^ operator"
  "                                 ^ variable.parameter"
]
