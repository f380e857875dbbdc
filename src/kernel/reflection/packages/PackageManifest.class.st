"
The superclass of the classes in which packages describe themselves to Pharo's tools.
"
Class {
	#name : 'PackageManifest',
	#superclass : 'Object',
	#package : 'Kernel'
}
