Extension { #name : 'Color' }

{ #category : 'named colors' }
Color class >> registeredColorNames [
	"Answer the names that colors can be asked for by."

	^ #(black veryVeryDarkGray veryDarkGray darkGray gray lightGray veryLightGray veryVeryLightGray white red
		green blue cyan magenta yellow orange brown purple pink tan lightRed lightGreen lightBlue lightCyan
		lightMagenta lightYellow lightOrange lightBrown paleRed paleGreen paleBlue paleYellow transparent)
]

{ #category : 'named colors' }
Color class >> black [

	^ self gray: 0
]

{ #category : 'named colors' }
Color class >> veryVeryDarkGray [

	^ self gray: 0.125
]

{ #category : 'named colors' }
Color class >> veryDarkGray [

	^ self gray: 0.25
]

{ #category : 'named colors' }
Color class >> darkGray [

	^ self gray: 0.375
]

{ #category : 'named colors' }
Color class >> gray [

	^ self gray: 0.5
]

{ #category : 'named colors' }
Color class >> lightGray [

	^ self gray: 0.625
]

{ #category : 'named colors' }
Color class >> veryLightGray [

	^ self gray: 0.75
]

{ #category : 'named colors' }
Color class >> veryVeryLightGray [

	^ self gray: 0.875
]

{ #category : 'named colors' }
Color class >> white [

	^ self gray: 1
]

{ #category : 'named colors' }
Color class >> red [

	^ self r: 1 g: 0 b: 0
]

{ #category : 'named colors' }
Color class >> green [

	^ self r: 0 g: 1 b: 0
]

{ #category : 'named colors' }
Color class >> blue [

	^ self r: 0 g: 0 b: 1
]

{ #category : 'named colors' }
Color class >> cyan [

	^ self r: 0 g: 1 b: 1
]

{ #category : 'named colors' }
Color class >> magenta [

	^ self r: 1 g: 0 b: 1
]

{ #category : 'named colors' }
Color class >> yellow [

	^ self r: 1 g: 1 b: 0
]

{ #category : 'named colors' }
Color class >> orange [

	^ self r: 1 g: 0.6 b: 0
]

{ #category : 'named colors' }
Color class >> brown [

	^ self r: 0.6 g: 0.2 b: 0
]

{ #category : 'named colors' }
Color class >> purple [

	^ self r: 0.4 g: 0 b: 0.6
]

{ #category : 'named colors' }
Color class >> pink [

	^ self r: 1 g: 0.753 b: 0.796
]

{ #category : 'named colors' }
Color class >> tan [

	^ self r: 0.8 g: 0.8 b: 0.5
]

{ #category : 'named colors' }
Color class >> lightRed [

	^ self r: 1 g: 0.8 b: 0.8
]

{ #category : 'named colors' }
Color class >> lightGreen [

	^ self r: 0.8 g: 1 b: 0.6
]

{ #category : 'named colors' }
Color class >> lightBlue [

	^ self r: 0.8 g: 1 b: 1
]

{ #category : 'named colors' }
Color class >> lightCyan [

	^ self r: 0.4 g: 1 b: 1
]

{ #category : 'named colors' }
Color class >> lightMagenta [

	^ self r: 1 g: 0.8 b: 1
]

{ #category : 'named colors' }
Color class >> lightYellow [

	^ self r: 1 g: 1 b: 0.8
]

{ #category : 'named colors' }
Color class >> lightOrange [

	^ self r: 1 g: 0.8 b: 0.4
]

{ #category : 'named colors' }
Color class >> lightBrown [

	^ self r: 1 g: 0.6 b: 0.2
]

{ #category : 'named colors' }
Color class >> paleRed [

	^ self r: 1 g: 0.901 b: 0.901
]

{ #category : 'named colors' }
Color class >> paleGreen [

	^ self r: 0.874 g: 1 b: 0.835
]

{ #category : 'named colors' }
Color class >> paleBlue [

	^ self r: 0.87 g: 0.976 b: 0.995
]

{ #category : 'named colors' }
Color class >> paleYellow [

	^ self r: 1 g: 1 b: 0.85
]

{ #category : 'named colors' }
Color class >> transparent [
	"Answer the color that everything shows through."

	^ self black alpha: 0
]
