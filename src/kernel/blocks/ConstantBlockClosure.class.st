"
In Pharo, a block that only answers a literal. Libraries test for it; none exists here.
"
Class {
	#name : 'ConstantBlockClosure',
	#superclass : 'CleanBlockClosure',
	#package : 'Kernel'
}
