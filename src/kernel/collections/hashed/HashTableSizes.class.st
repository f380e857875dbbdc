"
The prime numbers that hash tables take as their sizes.
"
Class {
	#name : 'HashTableSizes',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
HashTableSizes class >> atLeast: count [
	"Answer a table size that is not less than count."
	"(HashTableSizes atLeast: 8) >>> 11"

	| sizes |
	sizes := self sizes.
	1 to: sizes size do: [ :i | (sizes at: i) >= count ifTrue: [ ^ sizes at: i ] ].
	^ count ceiling bitOr: 1
]

{ #category : 'accessing' }
HashTableSizes class >> sizes [
	"Answer the sizes in order, about five to each doubling."

	^ #(
		7 11 13 17 23 29 31 37 41 47 53 61 73 79 97 107 137 163 181 211 239 293 347 367 463 557 643 727 859 1097 1279
		1451 1663 2213 2531 2897 3329 3823 4391 5051 5801 6659 7643 8783 10091 11587 13313 15287 17569 20173 23173
		26627 35129 40343 46349 53233 70241 80687 92683 106487 140521 161377 185369 212969 244589 280963 322747 370759
		425857 489179 561923 645481 741457 851723 1123841 1290983 1482919 1703437 2247673 2581907 2965847 3406841
		4495357 5163797 5931649 6813673 8990687 10327627 11863289 13627357 17981399 20655181 23726569 27254671
		35962753 41310361 47453149 54509341 71925533 82620719 94906297 109018691 143851009 165241457 189812533)
]
