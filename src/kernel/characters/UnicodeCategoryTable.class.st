"
I look like an array of the category of every code point, without taking its room.
"
Class {
	#name : 'UnicodeCategoryTable',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
UnicodeCategoryTable class >> names [
	"Answer the two-letter names of the categories, in the order of the standard."

	^ #(Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn)
]

{ #category : 'accessing' }
UnicodeCategoryTable >> size [

	^ Unicode maxValue + 1
]

{ #category : 'accessing' }
UnicodeCategoryTable >> at: index [
	"Answer the category of the code point that is one less than index."
	"(Unicode generalCategory at: 66) >>> #Lu"

	^ (Character value: index - 1) generalCategory
]

{ #category : 'accessing' }
UnicodeCategoryTable >> at: index ifAbsent: aBlock [

	^ (index between: 1 and: self size) ifTrue: [ self at: index ] ifFalse: [ aBlock value ]
]
