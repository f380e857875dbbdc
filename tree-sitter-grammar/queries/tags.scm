; A tag has one name, so a keyword selector is tagged by its first keyword.

(method_definition
  pattern: (_ . selector: (_) @name)) @definition.method

(chunk_method
  pattern: (_ . selector: (_) @name)) @definition.method

; Tonel writes the name first. Tags allow no capture of their own for the kind.
((tonel_definition
  kind: (identifier) @local.reference
  (ston_map . (ston_pair value: (_) @name))) @definition.class
  (#match? @local.reference "^(Class|Trait)$"))

(class_definition
  [
    (binary_message argument: (symbol) @name)
    (keyword_message receiver: (binary_message argument: (symbol) @name))
    (cascade (keyword_message receiver: (binary_message argument: (symbol) @name)))
    (keyword_message receiver: [(identifier) (nil)] . (keyword) . argument: (symbol) @name)
  ]) @definition.class

(unary_message selector: (_) @name) @reference.call
(binary_message selector: (_) @name) @reference.call
(keyword_message receiver: (_) . selector: (_) @name) @reference.call
(cascaded_message . selector: (_) @name) @reference.call

((identifier) @name @reference.class
  (#match? @name "^[A-Z]"))
