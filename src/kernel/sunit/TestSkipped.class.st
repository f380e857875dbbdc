"
The test chose not to run.
"
Class {
	#name : 'TestSkipped',
	#superclass : 'Exception',
	#package : 'Kernel'
}
