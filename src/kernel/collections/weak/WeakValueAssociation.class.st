"
An Association that Pharo would not count as keeping its value alive. Here it keeps it.
"
Class {
	#name : 'WeakValueAssociation',
	#superclass : 'Association',
	#package : 'Kernel'
}
