[(source_file) (method_definition) (chunk_method) (block)] @local.scope

(binary_pattern parameter: (identifier) @local.definition)
(keyword_pattern parameter: (identifier) @local.definition)
(block parameter: (identifier) @local.definition)
(temporaries (identifier) @local.definition)

(identifier) @local.reference
