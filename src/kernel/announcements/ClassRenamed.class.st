"
A class got another name. Code subscribes to this, but a run cannot rename classes.
"
Class {
	#name : 'ClassRenamed',
	#superclass : 'ClassAnnouncement',
	#package : 'Kernel'
}
