"
A class's methods by selector.
"
Class {
	#name : 'MethodDictionary',
	#superclass : 'DictionaryView',
	#instVars : [ 'owner' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
MethodDictionary class >> of: aClass [
	^ self basicNew setOwner: aClass
]

{ #category : 'accessing' }
MethodDictionary class >> new [
	"Answer a table that belongs to no class."

	^ IdentityDictionary new
]

{ #category : 'accessing' }
MethodDictionary >> keys [
	^ owner selectors
]

{ #category : 'accessing' }
MethodDictionary >> at: aSelector ifAbsent: aBlock [
	^ MethodStandIn behind: (owner compiledMethodAt: aSelector ifAbsent: [ ^ aBlock value ])
]

{ #category : 'accessing' }
MethodDictionary >> at: aSelector put: aCompiledMethod [
	owner addSelector: aSelector withMethod: aCompiledMethod.
	^ aCompiledMethod
]

{ #category : 'private' }
MethodDictionary >> setOwner: aClass [
	owner := aClass
]

{ #category : 'private' }
MethodDictionary >> forget: aSelector [
	owner removeSelector: aSelector
]
