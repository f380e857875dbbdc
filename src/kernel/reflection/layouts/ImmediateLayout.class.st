"
No variables: the value is the object.
"
Class {
	#name : 'ImmediateLayout',
	#superclass : 'ObjectLayout',
	#package : 'Kernel'
}
