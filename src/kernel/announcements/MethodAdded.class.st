"
A method was added at run time.
"
Class {
	#name : 'MethodAdded',
	#superclass : 'MethodAnnouncement',
	#package : 'Kernel'
}
