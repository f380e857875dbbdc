Extension { #name : 'Character' }

{ #category : 'unicode' }
Character >> generalCategory [
	"Answer the two-letter name of the receiver's Unicode category."
	"$+ generalCategory >>> #Sm"

	^ UnicodeCategoryTable names at: self categoryIndex
]

{ #category : 'unicode' }
Character >> isCasedLetter [
	"Answer whether the receiver is a capital, small or title-case letter."

	^ #(Lu Ll Lt) includes: self generalCategory
]

{ #category : 'unicode' }
Character >> isPunctuation [
	"Answer whether the receiver opens or closes a bracket, which is all that Pharo counts."

	^ self isOpenPunctuation or: [ self isClosePunctuation ]
]

{ #category : 'unicode' }
Character >> isTitlecaseLetter [
	"Answer whether the receiver is a title-case letter, such as a digraph with one capital."

	^ self generalCategory == #Lt
]

{ #category : 'unicode' }
Character >> isLetterModifier [
	"Answer whether the receiver is a modifier letter."

	^ self generalCategory == #Lm
]

{ #category : 'unicode' }
Character >> isOtherLetter [
	"Answer whether the receiver is a letter without case."

	^ self generalCategory == #Lo
]

{ #category : 'unicode' }
Character >> isNonspacingMark [
	"Answer whether the receiver is a combining mark that takes no room."

	^ self generalCategory == #Mn
]

{ #category : 'unicode' }
Character >> isSpacingCombiningMark [
	"Answer whether the receiver is a combining mark that takes room."

	^ self generalCategory == #Mc
]

{ #category : 'unicode' }
Character >> isEnclosingMark [
	"Answer whether the receiver is a combining mark that encloses its base."

	^ self generalCategory == #Me
]

{ #category : 'unicode' }
Character >> isDecimalDigit [
	"Answer whether the receiver is a decimal digit of any script."

	^ self generalCategory == #Nd
]

{ #category : 'unicode' }
Character >> isLetterNumber [
	"Answer whether the receiver is a numeral that looks like a letter."

	^ self generalCategory == #Nl
]

{ #category : 'unicode' }
Character >> isOtherNumber [
	"Answer whether the receiver is a numeral such as a fraction or a superscript."

	^ self generalCategory == #No
]

{ #category : 'unicode' }
Character >> isConnectorPunctuation [
	"Answer whether the receiver is a connector such as the underscore."

	^ self generalCategory == #Pc
]

{ #category : 'unicode' }
Character >> isDashPunctuation [
	"Answer whether the receiver is a dash or hyphen."

	^ self generalCategory == #Pd
]

{ #category : 'unicode' }
Character >> isOpenPunctuation [
	"Answer whether the receiver is an opening bracket."

	^ self generalCategory == #Ps
]

{ #category : 'unicode' }
Character >> isClosePunctuation [
	"Answer whether the receiver is a closing bracket."

	^ self generalCategory == #Pe
]

{ #category : 'unicode' }
Character >> isInitialQuote [
	"Answer whether the receiver is an opening quotation mark."

	^ self generalCategory == #Pi
]

{ #category : 'unicode' }
Character >> isFinalQuote [
	"Answer whether the receiver is a closing quotation mark."

	^ self generalCategory == #Pf
]

{ #category : 'unicode' }
Character >> isOtherPunctuation [
	"Answer whether the receiver is punctuation such as a comma or a full stop."

	^ self generalCategory == #Po
]

{ #category : 'unicode' }
Character >> isMathSymbol [
	"Answer whether the receiver is a mathematical symbol."

	^ self generalCategory == #Sm
]

{ #category : 'unicode' }
Character >> isCurrencySymbol [
	"Answer whether the receiver is a currency sign."

	^ self generalCategory == #Sc
]

{ #category : 'unicode' }
Character >> isModifierSymbol [
	"Answer whether the receiver is a free-standing accent."

	^ self generalCategory == #Sk
]

{ #category : 'unicode' }
Character >> isOtherSymbol [
	"Answer whether the receiver is a symbol such as a pictograph."

	^ self generalCategory == #So
]

{ #category : 'unicode' }
Character >> isSpaceSeparator [
	"Answer whether the receiver is a space of any width."

	^ self generalCategory == #Zs
]

{ #category : 'unicode' }
Character >> isLineSeparator [
	"Answer whether the receiver is Unicode's line separator."

	^ self generalCategory == #Zl
]

{ #category : 'unicode' }
Character >> isParagraphSeparator [
	"Answer whether the receiver is Unicode's paragraph separator."

	^ self generalCategory == #Zp
]

{ #category : 'unicode' }
Character >> isControlOther [
	"Answer whether the receiver is a control code."

	^ self generalCategory == #Cc
]

{ #category : 'unicode' }
Character >> isFormatOther [
	"Answer whether the receiver is an invisible formatting character."

	^ self generalCategory == #Cf
]

{ #category : 'unicode' }
Character >> isSurrogateOther [
	"Answer whether the receiver is half of a UTF-16 pair."

	^ self generalCategory == #Cs
]

{ #category : 'unicode' }
Character >> isPrivateOther [
	"Answer whether the receiver is reserved for private use."

	^ self generalCategory == #Co
]

{ #category : 'private' }
Character >> categoryIndex [

	<primitive: 'characterCategory'>
	^ self primitiveFailed
]
