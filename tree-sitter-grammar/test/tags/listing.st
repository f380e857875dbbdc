Object << #Bell package: 'Tower'.
"         ^ definition.class"
Bell subclass: #Gong package: 'Tower'.
"              ^ definition.class"
Bell >> ring: times [
"       ^ definition.method"
  ^ Tower new
  " ^ reference.class"
  "       ^ reference.call"
]
