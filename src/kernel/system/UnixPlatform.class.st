"
A platform whose lines end in LF, which is what a run always takes itself to be on.
"
Class {
	#name : 'UnixPlatform',
	#superclass : 'OSPlatform',
	#package : 'Kernel'
}
