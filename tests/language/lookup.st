"Lookup starts at the receiver's class, and `super` above the class that holds the method."

Object << #Vessel package: 'Tests'

Vessel class >> kind [ ^ 'vessel' ]
Vessel >> floats [ ^ true ]
Vessel >> masts [ ^ 0 ]
Vessel >> crew [ ^ 2 ]
Vessel >> describe [ ^ self masts ]
Vessel >> doesNotUnderstand: aMessage [ ^ #missedAboveShip ]

Vessel << #Ship package: 'Tests'

Ship class >> kind [ ^ 'ship, ' , super kind ]
Ship >> masts [ ^ 3 ]
Ship >> crew [ ^ super crew + 10 ]
Ship >> inheritedFloats [ ^ self floats ]
Ship >> mastsAbove [ ^ super masts ]
Ship >> describeAbove [ ^ super describe ]
Ship >> mastsAboveInBlock [ ^ [ [ super masts ] value ] value ]
Ship >> mastsAboveInCascade [ ^ super crew; masts ]
Ship >> mastsThroughVariable [ | it | it := super. ^ it masts ]
Ship >> mastsAboveUninlined [ ^ self ifTrue: [ super masts ] ]
Ship >> ifTrue: aBlock [ ^ aBlock value ]
Ship >> missAbove [ ^ super sink ]
Ship >> missHere [ ^ self sinkAt: 4 depth: 90 ]
Ship >> doesNotUnderstand: aMessage [ ^ aMessage ]

Ship << #Clipper package: 'Tests'

Clipper >> masts [ ^ 5 ]

Trait << #TCounted slots: { #count }; package: 'Tests'

TCounted >> crew [ count := (count ifNil: [ 0 ]) + 1. ^ super crew + count ]

Ship << #Ferry traits: { TCounted @ { #boarded -> #crew } }; package: 'Tests'

| clipper |
clipper := Clipper new.
clipper inheritedFloats show. "=> true"
clipper describe show. "=> 5"
clipper crew show. "=> 12"
clipper mastsAbove show. "=> 0"
clipper describeAbove show. "=> 5"
{ clipper mastsAboveInBlock. clipper mastsAboveInCascade. clipper mastsAboveUninlined } show. "=> #(0 0 0)"
clipper mastsThroughVariable show. "=> 5"
Clipper kind show. "=> 'ship, vessel'"
(Ferry new crew; boarded) show. "=> 14"
clipper missHere class show. "=> Message"
clipper missHere selector show. "=> #sinkAt:depth:"
clipper missHere arguments show. "=> #(4 90)"
clipper missAbove show. "=> #missedAboveShip"
[ Object new sink ] showError. "=> MessageNotUnderstood"
([ nil sink + 1 ] on: MessageNotUnderstood do: [ :error | error resume: 6 ]) show. "=> 7"
(Clipper class allSuperclasses includes: Class) show. "=> true"
({ 1. 'a'. #b. 2.5. $c. nil. #(). clipper } collect: [ :each | each isString ]) show "=> #(false true true false false false false false)"
