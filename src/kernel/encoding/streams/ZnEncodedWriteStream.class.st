"
Encodes what is written into a stream of bytes.
"
Class {
	#name : 'ZnEncodedWriteStream',
	#superclass : 'ZnEncodedStream',
	#package : 'Kernel'
}
