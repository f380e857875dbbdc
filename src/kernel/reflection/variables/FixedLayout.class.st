"
Named variables only.
"
Class {
	#name : 'FixedLayout',
	#superclass : 'AbstractLayout',
	#package : 'Kernel'
}
