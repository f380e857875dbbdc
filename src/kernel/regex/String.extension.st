Extension { #name : 'String' }

{ #category : 'regular expressions' }
String >> asRegex [
	"Answer a matcher that has the receiver as its pattern."

	^ RxMatcher forString: self
]

{ #category : 'regular expressions' }
String >> asRegexIgnoringCase [
	"Answer a matcher that has the receiver as its pattern and ignores case."

	^ RxMatcher forString: self ignoreCase: true
]

{ #category : 'regular expressions' }
String >> matchesRegex: pattern [
	"Answer whether the whole receiver matches pattern."
	"('colour' matchesRegex: 'colou?r') >>> true"

	^ pattern asRegex matches: self
]

{ #category : 'regular expressions' }
String >> matchesRegexIgnoringCase: pattern [
	"Answer whether the whole receiver matches pattern, apart from case."

	^ pattern asRegexIgnoringCase matches: self
]

{ #category : 'regular expressions' }
String >> prefixMatchesRegex: pattern [
	"Answer whether the receiver starts with a match of pattern."

	^ pattern asRegex matchesPrefix: self
]

{ #category : 'regular expressions' }
String >> prefixMatchesRegexIgnoringCase: pattern [
	"Answer whether the receiver starts with a match of pattern, apart from case."

	^ pattern asRegexIgnoringCase matchesPrefix: self
]

{ #category : 'regular expressions' }
String >> search: aString [
	"Answer whether the receiver, as a pattern, matches anywhere in aString."

	^ self asRegex search: aString
]

{ #category : 'regular expressions' }
String >> allRegexMatches: pattern [
	"Answer the text of every match of pattern."

	^ pattern asRegex matchesIn: self
]

{ #category : 'regular expressions' }
String >> allRangesOfRegexMatches: pattern [
	"Answer the interval of indices of every match of pattern."

	^ pattern asRegex matchingRangesIn: self
]

{ #category : 'regular expressions' }
String >> regex: pattern matchesDo: aBlock [
	"Evaluate aBlock with the text of every match of pattern."

	pattern asRegex matchesIn: self do: aBlock
]

{ #category : 'regular expressions' }
String >> regex: pattern matchesCollect: aBlock [
	"Answer the values of aBlock for the text of every match of pattern."

	^ pattern asRegex matchesIn: self collect: aBlock
]

{ #category : 'regular expressions' }
String >> copyWithRegex: pattern matchesReplacedWith: replacement [
	"Answer the receiver with every match of pattern replaced."
	"('a1b22' copyWithRegex: '\d+' matchesReplacedWith: '#') >>> 'a#b#'"

	^ pattern asRegex copy: self replacingMatchesWith: replacement
]

{ #category : 'regular expressions' }
String >> copyWithRegex: pattern matchesTranslatedUsing: aBlock [
	"Answer the receiver with every match of pattern replaced by the value of aBlock for it."

	^ pattern asRegex copy: self translatingMatchesUsing: aBlock
]
