"
The layouts whose indexed variables hold unsigned integers.
"
Class {
	#name : 'BitsLayout',
	#superclass : 'ObjectLayout',
	#package : 'Kernel'
}
