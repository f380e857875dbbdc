"
The superclass of the layouts that a class can have.
"
Class {
	#name : 'ObjectLayout',
	#superclass : 'AbstractLayout',
	#package : 'Kernel'
}
