"
Pharo's buffer before a slow stream that both reads and writes. This passes everything straight through.
"
Class {
	#name : 'ZnBufferedReadWriteStream',
	#superclass : 'ZnBufferedWriteStream',
	#package : 'Kernel'
}
