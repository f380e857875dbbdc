"Inlined messages and shortcuts mean what the real messages mean."

Object << #Maybe package: 'Tests'

Maybe >> ifTrue: yes ifFalse: no [ yes value. ^ no value ]
Maybe >> and: aBlock [ ^ aBlock value ]
Maybe >> not [ ^ true ]
Maybe >> < other [ ^ self ]
Maybe >> + other [ ^ #plus ]
Maybe >> at: index [ ^ #at ]
Maybe >> to: limit do: aBlock [ aBlock value: limit. ^ #counted ]
Maybe >> timesRepeat: aBlock [ ^ aBlock ]
Maybe >> bothBranches [ | n | n := 1. ^ { self ifTrue: [ n := n + 1 ] ifFalse: [ n := n * 10 ]. n } ]
Maybe >> returnsFromBranch [ self ifTrue: [ ^ #early ] ifFalse: [ ]. ^ #late ]
Maybe >> inCondition [ ^ (self and: [ 1 > 2 ]) ifTrue: [ #yes ] ifFalse: [ #no ] ]
Maybe >> nested [ | n | n := 0. self and: [ self and: [ n := 5 ] ]. ^ n ]
Maybe >> afterComparison [ ^ self < 1 ifTrue: [ 1 ] ifFalse: [ 2 ] ]
Maybe >> negated [ ^ self not ifTrue: [ #yes ] ifFalse: [ #no ] ]

| maybe seen |
maybe := Maybe new.
maybe bothBranches show. "=> #(20 20)"
maybe returnsFromBranch show. "=> #early"
{ maybe inCondition. maybe nested. maybe afterComparison. maybe negated } show. "=> #(#no 5 2 #yes)"
{ maybe + 1. maybe at: 1. maybe to: 4 do: [ :n | seen := n ]. seen } show. "=> #(#plus #at #counted 4)"
(maybe timesRepeat: [ seen + 1 ]) value show. "=> 5"
[ 3 ifTrue: [ ] ] showError. "=> MessageNotUnderstood"
[ [ nil ] whileTrue ] showError. "=> NonBooleanReceiver"
{ true ifFalse: [ 1 ]. false and: [ 1 ]. true or: [ 1 ]. 3 ifNil: [ 1 ]. nil ifNotNil: [ 1 ]. 3 ifNotNil: [ :n | n + 1 ] } show. "=> #(nil false true 3 nil 4)"
seen := OrderedCollection new.
1 / 2 to: 2 do: [ :n | seen add: n ].
0.5 to: 2 do: [ :n | seen add: n ].
5 to: 1 by: -3 do: [ :n | seen add: n ].
3 to: 2 do: [ :n | seen add: #unreached ].
seen asArray show. "=> {(1/2). (3/2). 0.5. 1.5. 5. 2}"
SmallInteger maxVal to: SmallInteger maxVal + 1 do: [ :n | seen := n class ].
seen show. "=> LargePositiveInteger"
{ Float nan < 1. Float nan >= 1. Float nan = Float nan. 2 = 2.0. $a = 97. 6 / 3. 6 / 4. -7 // 2. -7 \\ 2. 1 << 62. -9 >> 1 } show. "=> {false. false. false. true. false. 2. (3/2). -4. 1. 4611686018427387904. -5}"
(9007199254740993 > 9007199254740992.0) show. "=> true"
[ 1.0 / 0 ] showError. "=> ZeroDivide"
[ #(1) at: 0 ] showError. "=> SubscriptOutOfBounds"
[ #(1) at: 1 put: 2 ] showError. "=> ModificationForbidden"
('ab' copy at: 1 put: $λ; yourself) class show "=> WideString"
