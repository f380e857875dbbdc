"
The name of Float32Array before Pharo 9.
"
Class {
	#name : 'FloatArray',
	#superclass : 'Float32Array',
	#package : 'Kernel'
}
