"
A method was removed at run time.
"
Class {
	#name : 'MethodRemoved',
	#superclass : 'MethodAnnouncement',
	#package : 'Kernel'
}
