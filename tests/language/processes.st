"Green processes, each with its own stack."

| log note process gate spinning |
log := OrderedCollection new.
note := [ log asArray show. log removeAll ].
[ log add: #child ] fork.
log add: #parent.
Processor yield.
note value. "=> #(#parent #child)"
[ log add: #urgent ] forkAt: Processor activePriority + 1.
log add: #parent.
note value. "=> #(#urgent #parent)"
process := [ log add: #resumed ] newProcess.
Processor yield.
log add: #parent.
process resume.
Processor yield.
note value. "=> #(#parent #resumed)"
gate := Semaphore new.
[ log add: #signalling. gate signal ] fork.
gate wait.
note value. "=> #(#signalling)"
process := [ [ Semaphore new wait ] ensure: [ log add: #unwound ] ] fork.
Processor yield.
process terminate.
note value. "=> #(#unwound)"
spinning := true.
[ (Delay forMilliseconds: 1) wait. spinning := false ] forkAt: Processor activePriority + 1.
[ spinning ] whileTrue.
#preempted show. "=> #preempted"
[ #afterTheEnd show ] fork "=> #afterTheEnd"
