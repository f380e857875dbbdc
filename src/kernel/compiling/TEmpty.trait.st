"
A trait that adds nothing.
"
Trait {
	#name : 'TEmpty',
	#package : 'Kernel'
}
