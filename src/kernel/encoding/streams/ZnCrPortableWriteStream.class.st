"
Writes every CR, LF or CRLF as the platform's line end.
"
Class {
	#name : 'ZnCrPortableWriteStream',
	#superclass : 'ZnNewLineWriterStream',
	#package : 'Kernel'
}
