"
Traits combined with `+`, `-` and `@`, kept as the text that a class definition has for them.
"
Class {
	#name : 'TraitComposition',
	#superclass : 'Object',
	#instVars : [ 'text' ],
	#package : 'Kernel'
}

{ #category : 'composing' }
TraitComposition >> + aTrait [
	^ self followedBy: ' + (' , aTrait asTraitComposition name , ')'
]

{ #category : 'composing' }
TraitComposition >> - selectors [
	^ self followedBy: ' - {' , ('. ' join: (selectors collect: [ :each | each printString ])) , '}'
]

{ #category : 'composing' }
TraitComposition >> @ aliases [
	^ self followedBy: ' @ {' , ('. ' join: (aliases collect: [ :each | each key printString , ' -> ' , each value printString ])) , '}'
]

{ #category : 'composing' }
TraitComposition >> asTraitComposition [
	^ self
]

{ #category : 'accessing' }
TraitComposition >> name [
	^ text
]

{ #category : 'private' }
TraitComposition >> setText: aString [
	text := aString
]

{ #category : 'private' }
TraitComposition >> followedBy: aString [
	^ self class new setText: text , aString
]
