"
The name of Array2D before Pharo 6.
"
Class {
	#name : 'Matrix',
	#superclass : 'Array2D',
	#package : 'Kernel'
}
