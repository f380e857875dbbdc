"
The condition given to `assert:` did not hold.
"
Class {
	#name : 'AssertionFailure',
	#superclass : 'Error',
	#package : 'Kernel'
}
