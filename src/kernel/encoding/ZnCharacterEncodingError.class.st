"
Signalled when bytes or characters are not valid in an encoding.
"
Class {
	#name : 'ZnCharacterEncodingError',
	#superclass : 'Error',
	#package : 'Kernel'
}
