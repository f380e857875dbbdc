"
A change to the code, which SystemAnnouncer delivers.
"
Class {
	#name : 'SystemAnnouncement',
	#superclass : 'Announcement',
	#package : 'Kernel'
}
