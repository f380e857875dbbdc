syntax match smalltalkPassed /^✓/
syntax match smalltalkFailed /^ *✗ .*/
syntax match smalltalkStopped /^■ .*/
syntax match smalltalkAside /^  note: .*\|^    at \| ([^()]*:\d\+)$/
highlight default link smalltalkPassed DiagnosticOk
highlight default link smalltalkFailed DiagnosticError
highlight default link smalltalkStopped DiagnosticWarn
highlight default link smalltalkAside Comment
