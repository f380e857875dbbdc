Extension { #name : 'ZnUrl' }

{ #category : 'query' }
ZnUrl >> & anAssociation [
	"Answer a copy with one more query field."

	^ self withQuery: anAssociation
]

{ #category : 'query' }
ZnUrl >> ? anAssociation [
	"Answer a copy with one more query field."

	^ self withQuery: anAssociation
]

{ #category : 'query' }
ZnUrl >> query [
	"Answer the dictionary of query fields."

	^ query ifNil: [ query := ZnMultiValueDictionary new ]
]

{ #category : 'query' }
ZnUrl >> query: aDictionary [
	"Set the query fields."

	query := aDictionary
]

{ #category : 'query' }
ZnUrl >> queryAddAll: aDictionary [
	"Store the entries of aDictionary as query fields."

	aDictionary keysAndValuesDo: [ :key :each | self queryAt: key put: each ]
]

{ #category : 'query' }
ZnUrl >> queryAt: key [
	"Answer the value of a query field."

	^ self query at: key asString
]

{ #category : 'query' }
ZnUrl >> queryAt: key add: anObject [
	"Give a query field one more value."

	self query at: key asString add: (anObject ifNotNil: #asString)
]

{ #category : 'query' }
ZnUrl >> queryAt: key ifAbsent: aBlock [
	"Answer the value of a query field, or the value of aBlock."

	^ self query at: key asString ifAbsent: aBlock
]

{ #category : 'query' }
ZnUrl >> queryAt: key ifPresent: aBlock [
	"Answer aBlock's value for the value of a query field, or nil."

	^ self query at: key asString ifPresent: aBlock
]

{ #category : 'query' }
ZnUrl >> queryAt: key put: anObject [
	"Set the value of a query field."

	self query at: key asString put: (anObject ifNotNil: #asString)
]

{ #category : 'query' }
ZnUrl >> queryDo: aBlock [
	"Evaluate aBlock with each query field's key and value."

	self query keysAndValuesDo: aBlock
]

{ #category : 'query' }
ZnUrl >> queryKeys [
	"Answer the keys of the query fields."

	^ self query keys
]

{ #category : 'query' }
ZnUrl >> queryRemoveAll [
	"Remove the query."

	query := nil
]

{ #category : 'query' }
ZnUrl >> queryRemoveKey: key [
	"Remove a query field, if it is there."

	self query removeKey: key asString ifAbsent: nil
]

{ #category : 'query' }
ZnUrl >> withQuery: anAssociation [
	"Answer a copy with one more query field."

	^ self copy queryAt: anAssociation key add: anAssociation value; yourself
]
