"
News from the system rather than from the program.
"
Class {
	#name : 'SystemNotification',
	#superclass : 'Notification',
	#package : 'Kernel'
}
