"
Code subscribed to a variable that is no ObservableSlot.
"
Class {
	#name : 'NonObservableSlotError',
	#superclass : 'Error',
	#package : 'Kernel'
}
