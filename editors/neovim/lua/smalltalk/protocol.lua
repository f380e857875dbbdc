---@meta
-- The server's types, as docs/protocol.md defines them. This file holds annotations only.

---@class smalltalk.Target
---@field kind 'method'|'selection'|'script'|'expression'|'test'
---@field class? string
---@field side? 'instance'|'class'
---@field selector? string
---@field parameters? string[]
---@field receiver? string
---@field arguments? string[]
---@field uri? string
---@field range? lsp.Range
---@field code? string
---@field id? string
---@field mode? 'do'|'print'|'inspect'

---@class smalltalk.Frame
---@field label string
---@field location? lsp.Location

---@class smalltalk.Inspected
---@field name string
---@field value string
---@field className string
---@field childCount integer
---@field reference integer

---@class smalltalk.TestResult
---@field label string
---@field status 'passed'|'failed'|'error'|'skipped'|'stopped'
---@field message? string
---@field location? lsp.Location
---@field stack smalltalk.Frame[]

---@class smalltalk.RunResult
---@field status 'ok'|'error'|'stopped'
---@field value string
---@field stack smalltalk.Frame[]
---@field notes string[]
---@field inspected? smalltalk.Inspected
---@field tests? smalltalk.TestResult[]

---@class smalltalk.RunEnded
---@field runId string
---@field label string
---@field result smalltalk.RunResult
