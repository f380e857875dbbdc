"
Registers a hash table with WeakTables. A user supplies releaseContents.
"
Trait {
	#name : 'TWeakTable',
	#package : 'Kernel'
}

{ #category : 'copying' }
TWeakTable >> postCopy [
	"Have the copy lose its dead entries too."

	super postCopy.
	WeakTables add: self
]

{ #category : 'accessing' }
TWeakTable >> slowSize [
	"Answer the number of entries that are still alive."

	^ self size
]

{ #category : 'private' }
TWeakTable >> releaseContents [
	"Empties the table into a WeakArray, and answers a block that puts the survivors back."

	^ self subclassResponsibility
]

{ #category : 'private' }
TWeakTable >> initialize: size [

	super initialize: size.
	WeakTables add: self
]
