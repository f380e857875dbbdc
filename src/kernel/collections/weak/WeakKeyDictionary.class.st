"
A Dictionary that Pharo would not count as keeping its keys alive. Here it keeps them.
"
Class {
	#name : 'WeakKeyDictionary',
	#superclass : 'Dictionary',
	#package : 'Kernel'
}
