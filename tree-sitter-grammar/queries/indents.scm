; In the captures of nvim-treesitter.

([(method_definition) (chunk_method) (block) (brace_array) (ston_map) (ston_list)] @indent.begin
  (#set! indent.immediate 1))

[
  (keyword_message)
  (cascade)
  (parenthesized)
  (literal_array)
  (byte_array)
] @indent.begin

["]" "}" ")"] @indent.branch @indent.end

[(comment) (string) (chunk_text)] @indent.auto
