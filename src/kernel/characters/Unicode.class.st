"
I answer questions about characters by the Unicode standard. Character answers the same ones about itself. My class variables name the categories, for the code that extends me.
"
Class {
	#name : 'Unicode',
	#superclass : 'Object',
	#classVars : [ 'GeneralCategory', 'Cc', 'Cf', 'Cn', 'Co', 'Cs', 'Ll', 'Lm', 'Lo', 'Lt', 'Lu', 'Mc', 'Me', 'Mn', 'Nd', 'Nl', 'No', 'Pc', 'Pd', 'Pe', 'Pf', 'Pi', 'Po', 'Ps', 'Sc', 'Sk', 'Sm', 'So', 'Zl', 'Zp', 'Zs' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Unicode class >> value: codePoint [
	"Answer the character with that code point."

	^ Character value: codePoint
]

{ #category : 'instance creation' }
Unicode class >> charFromUnicode: codePoint [
	"Answer the character with that code point."

	^ Character value: codePoint
]

{ #category : 'accessing' }
Unicode class >> maxValue [
	"Answer the last code point of Unicode."

	^ 16r10FFFF
]

{ #category : 'accessing' }
Unicode class >> digitValueOf: aCharacter [
	"Answer the value of aCharacter as a digit, or -1."

	^ aCharacter digitValue
]

{ #category : 'converting' }
Unicode class >> toUppercase: aCharacter [
	"Answer the capital form of aCharacter."

	^ aCharacter asUppercase
]

{ #category : 'converting' }
Unicode class >> toLowercase: aCharacter [
	"Answer the small form of aCharacter."

	^ aCharacter asLowercase
]

{ #category : 'converting' }
Unicode class >> toCasefold: aCharacter [
	"Answer the form in which characters that differ only in case are equal."

	^ aCharacter asUppercase asLowercase
]

{ #category : 'testing' }
Unicode class >> isNonCharacter: aCharacter [
	"Answer whether Unicode promises never to assign aCharacter."

	^ (aCharacter codePoint allMask: 16rFFFE) or: [ aCharacter codePoint between: 16rFDD0 and: 16rFDEF ]
]

{ #category : 'testing' }
Unicode class >> isLetter: aCharacter [
	"Answer whether aCharacter is a letter."

	^ aCharacter isCharacter and: [ aCharacter isLetter ]
]

{ #category : 'testing' }
Unicode class >> isDigit: aCharacter [
	"Answer whether aCharacter is a decimal digit."

	^ aCharacter isCharacter and: [ aCharacter isDigit ]
]

{ #category : 'testing' }
Unicode class >> isUppercase: aCharacter [
	"Answer whether aCharacter is a capital letter."

	^ aCharacter isUppercase
]

{ #category : 'testing' }
Unicode class >> isLowercase: aCharacter [
	"Answer whether aCharacter is a small letter."

	^ aCharacter isLowercase
]

{ #category : 'class initialization' }
Unicode class >> initialize [

	GeneralCategory := UnicodeCategoryTable new.
	UnicodeCategoryTable names do: [ :name | self classVarNamed: name put: name ]
]

{ #category : 'accessing' }
Unicode class >> generalCategory [
	"Answer a table of the category of each code point, at the code point plus one."

	^ GeneralCategory
]

{ #category : 'testing' }
Unicode class >> is: aCharacter inCategory: name [
	"Answer whether aCharacter is in the category of that two-letter name."
	"(Unicode is: $7 inCategory: #Nd) >>> true"

	^ aCharacter generalCategory == name
]

{ #category : 'testing' }
Unicode class >> isCasedLetter: aCharacter [
	"Answer whether aCharacter is a capital, small or title-case letter."

	^ aCharacter isCasedLetter
]

{ #category : 'testing' }
Unicode class >> isTitlecaseLetter: aCharacter [
	"Answer whether aCharacter is a title-case letter, such as a digraph with one capital."

	^ aCharacter isTitlecaseLetter
]

{ #category : 'testing' }
Unicode class >> isLetterModifier: aCharacter [
	"Answer whether aCharacter is a modifier letter."

	^ aCharacter isLetterModifier
]

{ #category : 'testing' }
Unicode class >> isOtherLetter: aCharacter [
	"Answer whether aCharacter is a letter without case."

	^ aCharacter isOtherLetter
]

{ #category : 'testing' }
Unicode class >> isNonspacingMark: aCharacter [
	"Answer whether aCharacter is a combining mark that takes no room."

	^ aCharacter isNonspacingMark
]

{ #category : 'testing' }
Unicode class >> isSpacingCombiningMark: aCharacter [
	"Answer whether aCharacter is a combining mark that takes room."

	^ aCharacter isSpacingCombiningMark
]

{ #category : 'testing' }
Unicode class >> isEnclosingMark: aCharacter [
	"Answer whether aCharacter is a combining mark that encloses its base."

	^ aCharacter isEnclosingMark
]

{ #category : 'testing' }
Unicode class >> isDecimalDigit: aCharacter [
	"Answer whether aCharacter is a decimal digit of any script."

	^ aCharacter isDecimalDigit
]

{ #category : 'testing' }
Unicode class >> isLetterNumber: aCharacter [
	"Answer whether aCharacter is a numeral that looks like a letter."

	^ aCharacter isLetterNumber
]

{ #category : 'testing' }
Unicode class >> isOtherNumber: aCharacter [
	"Answer whether aCharacter is a numeral such as a fraction or a superscript."

	^ aCharacter isOtherNumber
]

{ #category : 'testing' }
Unicode class >> isConnectorPunctuation: aCharacter [
	"Answer whether aCharacter is a connector such as the underscore."

	^ aCharacter isConnectorPunctuation
]

{ #category : 'testing' }
Unicode class >> isDashPunctuation: aCharacter [
	"Answer whether aCharacter is a dash or hyphen."

	^ aCharacter isDashPunctuation
]

{ #category : 'testing' }
Unicode class >> isOpenPunctuation: aCharacter [
	"Answer whether aCharacter is an opening bracket."

	^ aCharacter isOpenPunctuation
]

{ #category : 'testing' }
Unicode class >> isClosePunctuation: aCharacter [
	"Answer whether aCharacter is a closing bracket."

	^ aCharacter isClosePunctuation
]

{ #category : 'testing' }
Unicode class >> isInitialQuote: aCharacter [
	"Answer whether aCharacter is an opening quotation mark."

	^ aCharacter isInitialQuote
]

{ #category : 'testing' }
Unicode class >> isFinalQuote: aCharacter [
	"Answer whether aCharacter is a closing quotation mark."

	^ aCharacter isFinalQuote
]

{ #category : 'testing' }
Unicode class >> isOtherPunctuation: aCharacter [
	"Answer whether aCharacter is punctuation such as a comma or a full stop."

	^ aCharacter isOtherPunctuation
]

{ #category : 'testing' }
Unicode class >> isMathSymbol: aCharacter [
	"Answer whether aCharacter is a mathematical symbol."

	^ aCharacter isMathSymbol
]

{ #category : 'testing' }
Unicode class >> isCurrencySymbol: aCharacter [
	"Answer whether aCharacter is a currency sign."

	^ aCharacter isCurrencySymbol
]

{ #category : 'testing' }
Unicode class >> isModifierSymbol: aCharacter [
	"Answer whether aCharacter is a free-standing accent."

	^ aCharacter isModifierSymbol
]

{ #category : 'testing' }
Unicode class >> isOtherSymbol: aCharacter [
	"Answer whether aCharacter is a symbol such as a pictograph."

	^ aCharacter isOtherSymbol
]

{ #category : 'testing' }
Unicode class >> isSpaceSeparator: aCharacter [
	"Answer whether aCharacter is a space of any width."

	^ aCharacter isSpaceSeparator
]

{ #category : 'testing' }
Unicode class >> isLineSeparator: aCharacter [
	"Answer whether aCharacter is Unicode's line separator."

	^ aCharacter isLineSeparator
]

{ #category : 'testing' }
Unicode class >> isParagraphSeparator: aCharacter [
	"Answer whether aCharacter is Unicode's paragraph separator."

	^ aCharacter isParagraphSeparator
]

{ #category : 'testing' }
Unicode class >> isControlOther: aCharacter [
	"Answer whether aCharacter is a control code."

	^ aCharacter isControlOther
]

{ #category : 'testing' }
Unicode class >> isFormatOther: aCharacter [
	"Answer whether aCharacter is an invisible formatting character."

	^ aCharacter isFormatOther
]

{ #category : 'testing' }
Unicode class >> isSurrogateOther: aCharacter [
	"Answer whether aCharacter is half of a UTF-16 pair."

	^ aCharacter isSurrogateOther
]

{ #category : 'testing' }
Unicode class >> isPrivateOther: aCharacter [
	"Answer whether aCharacter is reserved for private use."

	^ aCharacter isPrivateOther
]
