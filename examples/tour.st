"A script. Run it whole, or put the cursor in a statement and print or inspect that."

| shapes |
shapes := { Square side: 3. Oblong width: 2 height: 7. Square side: 2 }.

(shapes sorted: [ :one :other | one isLargerThan: other ]) do: [ :each |
	Transcript
		show: each description;
		cr ].

shapes inject: 0 into: [ :sum :each | sum + each area ]
