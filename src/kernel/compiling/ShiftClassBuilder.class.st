"
Pharo's name for a ClassBuilder.
"
Class {
	#name : 'ShiftClassBuilder',
	#superclass : 'ClassBuilder',
	#package : 'Kernel'
}
