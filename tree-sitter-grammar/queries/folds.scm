[
  (tonel_definition)
  (class_definition)
  (method_definition)
  (methods_chunk)
  (chunk_method)
  (comment_chunk)
  (block)
  (brace_array)
  (literal_array)
  (byte_array)
  (comment)
] @fold
