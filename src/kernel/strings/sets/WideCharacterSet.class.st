"
Pharo's name for a CharacterSet with characters above 255, which any CharacterSet here can hold.
"
Class {
	#name : 'WideCharacterSet',
	#superclass : 'CharacterSet',
	#package : 'Kernel'
}
