; Where two patterns capture one node, the later one wins.

(identifier) @variable

((identifier) @type
  (#match? @type "^[A-Z]"))

(unary_selector) @function.method.call
(keyword) @function.method.call
(binary_selector) @operator

[(self) (super) (this_context) (this_process)] @variable.builtin

; Literals

(nil) @constant.builtin
[(true) (false)] @boolean
[(number) (bytes)] @number
(character) @character
[(string) (unclosed_string) (ston_string)] @string
[(symbol) (ston_symbol)] @string.special.symbol
(ston_atom) @constant
[(comment) (unclosed_comment)] @comment
(chunk_text) @comment.documentation

; Punctuation

"^" @keyword.return
":=" @operator
["(" ")" "[" "]" "{" "}" "#(" "#["] @punctuation.bracket
["." ";" "," ":" "|"] @punctuation.delimiter
[">>" "!"] @punctuation.special

; Definitions

(class_name) @type
(class_side) @keyword.modifier
(tonel_definition kind: (identifier) @keyword.type)
(method_metadata) @attribute
(ston_pair key: (_) @property)

(unary_pattern selector: (_) @function.method)
(binary_pattern selector: (_) @function.method)
(keyword_pattern selector: (_) @function.method)

(binary_pattern parameter: (identifier) @variable.parameter)
(keyword_pattern parameter: (identifier) @variable.parameter)
(block parameter: (identifier) @variable.parameter)

(pragma ["<" ">"] @attribute)
(pragma selector: (_) @attribute)

(methods_chunk [(keyword) (identifier)] @keyword.directive)
(comment_chunk [(keyword) (identifier)] @keyword.directive)
