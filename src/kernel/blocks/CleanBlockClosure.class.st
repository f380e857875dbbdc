"
In Pharo, a block that the compiler makes once. Libraries test for it; none exists here.
"
Class {
	#name : 'CleanBlockClosure',
	#superclass : 'BlockClosure',
	#package : 'Kernel'
}
