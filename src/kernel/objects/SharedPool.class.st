"
A subclass's class variables are visible in every class that names it as a pool.
"
Class {
	#name : 'SharedPool',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'testing' }
SharedPool class >> isPool [
	^ self ~~ SharedPool
]

{ #category : 'accessing' }
SharedPool class >> keys [
	^ self classVarNames
]

{ #category : 'accessing' }
SharedPool class >> includesKey: aSymbol [
	^ self hasClassVarNamed: aSymbol
]

{ #category : 'accessing' }
SharedPool class >> at: aSymbol [
	^ self classVarNamed: aSymbol
]
