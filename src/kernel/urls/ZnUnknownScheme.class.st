"
Signalled for a URL whose scheme is not one of the well-known ones.
"
Class {
	#name : 'ZnUnknownScheme',
	#superclass : 'Error',
	#package : 'Kernel'
}
