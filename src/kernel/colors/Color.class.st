"
I am a mix of red, green and blue light with an opacity, each from 0 to 1. I keep ten bits of each light and eight of opacity, and never change.
"
Class {
	#name : 'Color',
	#superclass : 'Object',
	#instVars : [ 'rgb', 'alpha' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Color class >> new [
	"Answer black."

	^ self black
]

{ #category : 'instance creation' }
Color class >> r: red g: green b: blue [
	"Answer the opaque color of those lights, each from 0 to 1."
	"(Color r: 1 g: 0.5 b: 0) asHexString >>> 'FF8000'"

	^ self r: red g: green b: blue alpha: 1
]

{ #category : 'instance creation' }
Color class >> r: red g: green b: blue alpha: opacity [
	"Answer the color of those lights and that opacity, each from 0 to 1."

	^ self basicNew setLights: { red. green. blue } opacity: opacity
]

{ #category : 'instance creation' }
Color class >> r: red g: green b: blue range: full [
	"Answer the opaque color of those lights, each from 0 to full."

	^ self r: red / full g: green / full b: blue / full
]

{ #category : 'instance creation' }
Color class >> R: red G: green B: blue [
	"Answer the opaque color of those lights, each from 0 to 255."

	^ self r: red g: green b: blue range: 255
]

{ #category : 'instance creation' }
Color class >> gray: brightness [
	"Answer the gray from 0 for black to 1 for white."

	^ self r: brightness g: brightness b: brightness
]

{ #category : 'instance creation' }
Color class >> h: hue s: saturation v: brightness [
	"Answer the opaque color of that hue in degrees, and that saturation and brightness from 0 to 1."

	^ self h: hue s: saturation v: brightness alpha: 1
]

{ #category : 'instance creation' }
Color class >> h: hue s: saturation v: brightness alpha: opacity [
	"Answer the color of that hue in degrees, and that saturation, brightness and opacity from 0 to 1."

	| top |
	top := brightness min: 1 max: 0.
	^ self hue: hue chroma: top * (saturation min: 1 max: 0) top: top opacity: opacity
]

{ #category : 'instance creation' }
Color class >> h: hue s: saturation l: lightness [
	"Answer the opaque color of that hue in degrees, and that saturation and lightness from 0 to 1."

	^ self h: hue s: saturation l: lightness alpha: 1
]

{ #category : 'instance creation' }
Color class >> h: hue s: saturation l: lightness alpha: opacity [
	"Answer the color of that hue in degrees, and that saturation, lightness and opacity from 0 to 1."

	| reach |
	reach := saturation * (lightness min: 1 - lightness).
	^ self hue: hue chroma: reach * 2 top: lightness + reach opacity: opacity
]

{ #category : 'instance creation' }
Color class >> fromArray: components [
	"Answer the color of red, green, blue and an optional opacity."

	^ self basicNew setLights: (components first: 3) opacity: (components at: 4 ifAbsent: [ 1 ])
]

{ #category : 'instance creation' }
Color class >> fromHexString: aString [
	"Answer the color written as RGB, RGBA, RRGGBB or RRGGBBAA, with an optional # in front."
	"(Color fromHexString: '#0F0') >>> Color green"

	| digits width |
	digits := aString copyWithout: $#.
	(#(3 4 6 8) includes: digits size) ifFalse: [ ^ self error: aString printString , ' is not a hexadecimal color' ].
	width := digits size > 4 ifTrue: [ 2 ] ifFalse: [ 1 ].
	^ self fromArray: ((1 to: digits size by: width) collect: [ :start |
		(Integer fromDigits: (digits copyFrom: start to: start + width - 1) base: 16) / (16 ** width - 1) ])
]

{ #category : 'instance creation' }
Color class >> fromString: aString [
	"Answer the color with that name or those six hexadecimal digits, after an optional #, or else white."

	aString ifNil: [ ^ self white ].
	(aString matchesRegex: '#?[[:xdigit:]]{6}') ifTrue: [ ^ self fromHexString: aString ].
	^ (self named: (aString copyWithout: $#)) ifNil: [ self white ]
]

{ #category : 'instance creation' }
Color class >> colorFrom: description [
	"Answer the color that a color, a name, hexadecimal digits or an array of components describes."

	description isColor ifTrue: [ ^ description ].
	^ description isString ifTrue: [ self fromString: description ] ifFalse: [ self fromArray: description ]
]

{ #category : 'instance creation' }
Color class >> named: name [
	"Answer the color with that name, or nil."

	^ self registeredColorNames detect: [ :each | each sameAs: name ] ifFound: [ :each | self perform: each ] ifNone: [ nil ]
]

{ #category : 'instance creation' }
Color class >> random [
	"Answer a bright color of some hue."

	| random |
	random := SharedRandom globalGenerator.
	^ self h: random next * 360 s: (random nextBetween: 0.3 and: 1) v: (random nextBetween: 0.4 and: 1)
]

{ #category : 'instance creation' }
Color class >> wheel: count [
	"Answer that many colors of evenly spaced hues."

	^ (self h: 0 s: 0.9 v: 0.7) wheel: count
]

{ #category : 'instance creation' }
Color class >> colorFromPixelValue: anInteger depth: depth [
	"Only the depths with a byte for each light are known: 24, and 32 with the opacity on top."

	| bytes |
	depth >= 24 ifFalse: [ ^ self error: 'A colour map is needed below a depth of 24' ].
	bytes := (1 to: 4) collect: [ :index | (anInteger byteAt: index) / 255 ].
	^ self r: bytes third g: bytes second b: bytes first alpha: (depth = 32 ifTrue: [ bytes fourth ] ifFalse: [ 1 ])
]

{ #category : 'private' }
Color class >> hue: hue chroma: chroma top: top opacity: opacity [
	"Each light is full within 60 degrees of its own hue, and has faded by chroma at 120."

	| lights |
	lights := #(0 120 240) collect: [ :own | top - (chroma * ((hue - own) asSmallAngleDegrees abs / 60 - 1 min: 1 max: 0)) ].
	^ self basicNew setLights: lights opacity: opacity
]

{ #category : 'accessing' }
Color >> red [
	"Answer the red light, from 0 to 1."

	^ (rgb >> 20) / 1023.0
]

{ #category : 'accessing' }
Color >> green [
	"Answer the green light, from 0 to 1."

	^ (rgb >> 10 & 1023) / 1023.0
]

{ #category : 'accessing' }
Color >> blue [
	"Answer the blue light, from 0 to 1."

	^ (rgb & 1023) / 1023.0
]

{ #category : 'accessing' }
Color >> alpha [
	"Answer the opacity, from 0 to 1."

	^ alpha / 255.0
]

{ #category : 'accessing' }
Color >> rgbTriplet [
	"Answer the red, green and blue lights."

	^ { self red. self green. self blue }
]

{ #category : 'accessing' }
Color >> brightness [
	"Answer the strongest light."

	^ self rgbTriplet max
]

{ #category : 'accessing' }
Color >> chroma [
	"Answer the strongest light less the weakest."

	^ self brightness - self rgbTriplet min
]

{ #category : 'accessing' }
Color >> lightness [
	"Answer the mean of the strongest and the weakest light."

	^ self brightness - (self chroma / 2)
]

{ #category : 'accessing' }
Color >> saturation [
	"Answer how far the receiver is from gray, from 0 to 1."

	^ self isBlack ifTrue: [ 0.0 ] ifFalse: [ self chroma / self brightness ]
]

{ #category : 'accessing' }
Color >> hue [
	"Answer the place on the color wheel, in degrees from red."
	"Color blue hue >>> 240.0"

	| lights strongest lean |
	self isGray ifTrue: [ ^ 0.0 ].
	lights := self rgbTriplet.
	strongest := lights indexOf: self brightness.
	lean := (lights atWrap: strongest + 1) - (lights atWrap: strongest + 2) / self chroma.
	^ (strongest - 1 * 2 + lean) * 60 \\ 360
]

{ #category : 'accessing' }
Color >> luminance [
	"Answer how bright the receiver looks, from 0 to 1."

	^ (self rgbTriplet * #(299 587 114)) sum / 1000
]

{ #category : 'accessing' }
Color >> name [
	"Answer the receiver's name, or #unnamed."

	^ Color registeredColorNames detect: [ :each | (Color perform: each) = self ] ifNone: [ #unnamed ]
]

{ #category : 'testing' }
Color >> isColor [

	^ true
]

{ #category : 'testing' }
Color >> isSelfEvaluating [

	^ true
]

{ #category : 'testing' }
Color >> isBlack [
	"Answer whether there is no light."

	^ rgb = 0
]

{ #category : 'testing' }
Color >> isGray [
	"Answer whether the three lights are equal."

	^ self chroma = 0
]

{ #category : 'testing' }
Color >> isOpaque [
	"Answer whether nothing shows through."

	^ alpha = 255
]

{ #category : 'testing' }
Color >> isTranslucent [
	"Answer whether something shows through."

	^ self isOpaque not
]

{ #category : 'testing' }
Color >> isTransparent [
	"Answer whether everything shows through."

	^ alpha = 0
]

{ #category : 'comparing' }
Color >> = anObject [

	^ anObject isColor and: [ rgb = anObject privateRGB and: [ self alpha = anObject alpha ] ]
]

{ #category : 'comparing' }
Color >> hash [

	^ (rgb hash + alpha) hashMultiply
]

{ #category : 'transforming' }
Color >> alpha: opacity [
	"Answer the same lights with that opacity."

	^ self class basicNew setLights: self rgbTriplet opacity: opacity
]

{ #category : 'transforming' }
Color >> beOpaque [
	"Answer the same lights with nothing showing through."

	^ self alpha: 1
]

{ #category : 'transforming' }
Color >> + aColor [
	"Answer the two lights added."

	^ self withLights: self rgbTriplet + aColor rgbTriplet
]

{ #category : 'transforming' }
Color >> - aColor [
	"Answer the receiver's light less that of aColor."

	^ self withLights: self rgbTriplet - aColor rgbTriplet
]

{ #category : 'transforming' }
Color >> * factor [
	"Answer the lights multiplied by a number, or by an array of three."

	^ self withLights: self rgbTriplet * factor
]

{ #category : 'transforming' }
Color >> / divisor [
	"Answer the lights divided by a number."

	^ self withLights: self rgbTriplet / divisor
]

{ #category : 'transforming' }
Color >> negated [
	"Answer the opposite color."

	^ self withLights: 1 - self rgbTriplet
]

{ #category : 'transforming' }
Color >> mixed: share with: aColor [
	"Answer that share of the receiver's light, with the rest from aColor."

	^ self withLights: self rgbTriplet * share + (aColor rgbTriplet * (1 - share))
]

{ #category : 'transforming' }
Color >> alphaMixed: share with: aColor [
	"Answer that share of the receiver's light and opacity, with the rest from aColor."

	^ (self mixed: share with: aColor) alpha: (aColor alpha interpolateTo: self alpha at: share)
]

{ #category : 'transforming' }
Color >> adjustSaturation: saturationChange brightness: brightnessChange [
	"Answer the same hue with the two changes added."

	^ self class h: self hue s: self saturation + saturationChange v: self brightness + brightnessChange alpha: self alpha
]

{ #category : 'transforming' }
Color >> adjustBrightness: change [
	"Answer the same hue with change added to its brightness."

	^ self adjustSaturation: 0 brightness: change
]

{ #category : 'transforming' }
Color >> darker [
	"Answer a darker shade."

	^ self adjustBrightness: -0.08
]

{ #category : 'transforming' }
Color >> lighter [
	"Answer a lighter shade."

	^ self adjustSaturation: -0.03 brightness: 0.08
]

{ #category : 'transforming' }
Color >> muchDarker [
	"Answer the shade halfway to black."

	^ self alphaMixed: 0.5 with: Color black
]

{ #category : 'transforming' }
Color >> muchLighter [
	"Answer a shade most of the way to white."

	^ self alphaMixed: 0.233 with: Color white
]

{ #category : 'transforming' }
Color >> contrastingBlackAndWhiteColor [
	"Answer black or white, whichever stands out against the receiver."

	^ self lightness > 0.5 ifTrue: [ Color black ] ifFalse: [ Color white ]
]

{ #category : 'transforming' }
Color >> wheel: count [
	"Answer that many colors of evenly spaced hues, starting with the receiver's."

	^ (0 to: count - 1) collect: [ :step |
		self class h: 360 * step / count + self hue s: self saturation v: self brightness alpha: self alpha ]
]

{ #category : 'converting' }
Color >> asColor [

	^ self
]

{ #category : 'converting' }
Color >> asRGBInteger [
	"Answer the lights as 24 bits, red highest."

	^ self rgbTriplet inject: 0 into: [ :bits :light | bits * 256 + (light * 255) rounded ]
]

{ #category : 'converting' }
Color >> asHexString [
	"Answer the lights as six hexadecimal digits, and two more for an opacity below 1."

	| lights |
	lights := self asRGBInteger printPaddedWith: $0 to: 6 base: 16.
	^ self isOpaque ifTrue: [ lights ] ifFalse: [ lights , (alpha printPaddedWith: $0 to: 2 base: 16) ]
]

{ #category : 'converting' }
Color >> pixelValueForDepth: depth [
	| lights |
	depth = 32 ifFalse: [ ^ self error: 'Only a depth of 32 is known' ].
	lights := self rgbTriplet inject: 0 into: [ :sum :each | sum * 256 + (each * 255) rounded ].
	^ (self alpha * 255) rounded << 24 + lights
]

{ #category : 'printing' }
Color >> printOn: aStream [

	self name == #unnamed ifTrue: [ self storeOn: aStream ] ifFalse: [ aStream nextPutAll: 'Color ' , self name ]
]

{ #category : 'printing' }
Color >> storeOn: aStream [

	aStream nextPutAll: ('({1} r: {2} g: {3} b: {4} alpha: {5})' format: { self class name } , self rgbTriplet , { self alpha })
]

{ #category : 'private' }
Color >> privateRGB [

	^ rgb
]

{ #category : 'private' }
Color >> withLights: lights [

	^ self class basicNew setLights: lights opacity: self alpha
]

{ #category : 'private' }
Color >> setLights: lights opacity: opacity [

	rgb := lights inject: 0 into: [ :bits :light | bits * 1024 + ((light min: 1 max: 0) * 1023) rounded ].
	alpha := ((opacity min: 1 max: 0) * 255) truncated
]

{ #category : 'private' }
Color >> setAlpha: aFraction [
	alpha := ((aFraction min: 1 max: 0) * 255) rounded
]

{ #category : 'accessing' }
Color >> hslSaturation [
	"Answer the saturation that goes with lightness, from 0 to 1."

	^ self isGray ifTrue: [ 0.0 ] ifFalse: [ self chroma / 2 / (self lightness min: 1 - self lightness) ]
]

{ #category : 'accessing' }
Color >> hsvSaturation [
	"Answer the saturation that goes with brightness, from 0 to 1."

	^ self saturation
]

{ #category : 'transformations' }
Color >> whiter [
	^ self alphaMixed: 0.8333 with: Color white
]

{ #category : 'transformations' }
Color >> blacker [
	^ self alphaMixed: 0.8333 with: Color black
]

{ #category : 'transformations' }
Color >> slightlyWhiter [
	^ self alphaMixed: 0.85 with: Color white
]

{ #category : 'transformations' }
Color >> quiteWhiter [
	^ self alphaMixed: 0.6 with: Color white
]

{ #category : 'transformations' }
Color >> quiteBlacker [
	^ self alphaMixed: 0.8 with: Color black
]

{ #category : 'transformations' }
Color >> veryMuchLighter [
	^ self alphaMixed: 0.1165 with: Color white
]

{ #category : 'transformations' }
Color >> paler [
	^ self adjustSaturation: -0.09 brightness: 0.09
]

{ #category : 'transformations' }
Color >> slightlyLighter [
	^ self adjustSaturation: -0.01 brightness: 0.03
]

{ #category : 'transformations' }
Color >> slightlyDarker [
	^ self adjustBrightness: -0.03
]

{ #category : 'transformations' }
Color >> twiceLighter [
	^ self adjustSaturation: -0.06 brightness: 0.15
]

{ #category : 'transformations' }
Color >> twiceDarker [
	^ self adjustBrightness: -0.15
]
