"Signalling, resuming and unwinding."

| handled cleanedUp resumed |
handled := cleanedUp := resumed := 0.
200000 timesRepeat: [
	[ [ Error signal: 'failed' ] ensure: [ cleanedUp := cleanedUp + 1 ] ]
		on: Error
		do: [ :error | handled := handled + 1 ].
	resumed := resumed + ([ Notification signal ] on: Notification do: [ :note | note resume: 1 ]) ].
self assert: { handled. cleanedUp. resumed } = #(200000 200000 200000)
