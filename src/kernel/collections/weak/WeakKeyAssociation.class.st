"
An Association that Pharo would not count as keeping its key alive. Here it keeps it.
"
Class {
	#name : 'WeakKeyAssociation',
	#superclass : 'Association',
	#package : 'Kernel'
}
