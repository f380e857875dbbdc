"Loaded with every program here. Each `show` must print the text of the next => comment."

Object >> show [
	Transcript showCr: self printString
]

BlockClosure >> showError [
	(self on: Error , IllegalResumeAttempt do: [ :error | error class ]) show
]
