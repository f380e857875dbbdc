"
In Pharo, a method that has breakpoints or other links. Libraries test for it; none exists here.
"
Class {
	#name : 'ReflectiveMethod',
	#superclass : 'Object',
	#package : 'Kernel'
}
