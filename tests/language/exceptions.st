"Handlers run on top of the signalling code, and choose how it goes on."

| log tries |
log := OrderedCollection new.
([ 4 / 0 ] on: ZeroDivide do: [ :error | error return: #returned ]) show. "=> #returned"
([ 4 / 0. #unreached ] on: Warning , ArithmeticError do: [ #fellOff ]) show. "=> #fellOff"
([ (Warning signal: 'low') * 2 ] on: Warning do: [ :warning | warning resume: 21 ]) show. "=> 42"
[ [ Error signal ] on: Error do: [ :error | error resume: 1 ] ] showError. "=> IllegalResumeAttempt"
tries := 0.
([ tries := tries + 1. tries < 4 ifTrue: [ Error signal ]. tries ] on: Error do: [ :error | error retry ]) show. "=> 4"
([ Error signal ] on: Error do: [ :error | error retryUsing: [ #other ] ]) show. "=> #other"
([ [ Error signal: 'deep' ] on: Error do: [ :error | error pass ] ] on: Error do: [ :error | error messageText ]) show. "=> 'deep'"
([ [ Error signal ] on: Error do: [ 1 / 0 ] ] on: ZeroDivide do: [ #fromTheHandler ]) show. "=> #fromTheHandler"
[ [ Error signal ] ensure: [ log add: #ensured ] ] on: Error do: [ log add: #handled ].
[ [ Error signal ] ifCurtailed: [ log add: #curtailed ] ] on: Error do: [ ].
log asArray show. "=> #(#handled #ensured #curtailed)"
Notification signal show. "=> nil"
([ Error signal: 'aside' ] on: Error fork: [ :error | error messageText show ]) show. "=> nil"
Processor yield "=> 'aside'"
