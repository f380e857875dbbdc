"Frames as objects."

Object << #Mirror package: 'Tests'

Mirror >> context [ ^ thisContext ]
Mirror >> caller [ ^ thisContext sender selector ]
Mirror >> callsCaller [ ^ self caller ]
Mirror >> run: aBlock [ ^ aBlock value ]
Mirror >> homes [
	^ self run: [ { thisContext home selector. thisContext closure home selector. thisContext sender selector. thisContext home sender selector } ]
]
Mirror >> asksHomes [ ^ self homes ]
Mirror >> frameOf: amount [
	| twice half |
	twice := amount * 2.
	^ { thisContext arguments. thisContext tempAt: 2. thisContext tempNamed: 'twice'. thisContext stackp.
	thisContext receiver == self. thisContext method selector. thisContext closure }
]
Mirror >> snapshots: amount [
	| total before after |
	total := amount * 2.
	before := thisContext copy.
	[ total := amount * 3 ] value.
	after := thisContext copy.
	^ { before tempNamed: 'total'. after tempNamed: 'total'. before pc < after pc }
]
Mirror >> peek [ ^ thisContext sender tempNamed: 'secret' ]
Mirror >> poke [ thisContext sender tempNamed: 'secret' put: #changed ]
Mirror >> hides: secret [ ^ self peek ]
Mirror >> trusts [ | secret | secret := #kept. self poke. ^ secret ]
Mirror >> stops [ self halt. ^ #wentOn ]

| mirror |
mirror := Mirror new.
{ mirror context selector. mirror context isDead. thisContext == thisContext } show. "=> #(#context true true)"
mirror callsCaller show. "=> #callsCaller"
mirror asksHomes show. "=> #(#homes #homes #run: #asksHomes)"
(mirror frameOf: 8) show. "=> #(#(8) 16 16 3 true #frameOf: nil)"
(mirror snapshots: 5) show. "=> #(10 15 true)"
(mirror hides: #word) show. "=> #word"
mirror trusts show. "=> #changed"
([ mirror stops ] on: Halt do: [ :halt | halt resume ]) show "=> #wentOn"
