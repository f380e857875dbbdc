"
Pharo signals me in a test that passes its time limit. Here the limit ends the test from outside, so I only exist to be named in handlers.
"
Class {
	#name : 'TestTookTooMuchTime',
	#superclass : 'Error',
	#package : 'Kernel'
}
