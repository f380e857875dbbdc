"
Pharo's name for what `make:` and `update:to:` are sent to.
"
Class {
	#name : 'ShiftClassInstaller',
	#superclass : 'ClassBuilder',
	#package : 'Kernel'
}
