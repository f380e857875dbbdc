"A ^ in a block leaves the method that made the block."

Object << #Runner slots: { #log }; package: 'Tests'

Runner >> initialize [ log := OrderedCollection new ]
Runner >> log [ ^ log asArray ]
Runner >> stopsEarly [ log add: 1. 3 odd ifTrue: [ log add: 2. ^ self ]. log add: #unreached ]
Runner >> firstOver: limit [ #(3 6 9) do: [ :each | log add: each. each > limit ifTrue: [ ^ each ] ]. ^ #none ]
Runner >> outer [ log add: #in. log add: self middle. log add: #out ]
Runner >> middle [ self pass: [ log add: #block. ^ #escaped ]. log add: #unreached ]
Runner >> pass: aBlock [ self forever: aBlock. log add: #unreached ]
Runner >> forever: aBlock [ ^ self forever: aBlock value ]
Runner >> cleansUp [ [ [ ^ #left ] ensure: [ log add: #inner ] ] ifCurtailed: [ log add: #outer ] ]
Runner >> cleansUpOnce [ [ log add: #body ] ensure: [ log add: #ensured ]. [ 1 ] ifCurtailed: [ log add: #unreached ] ]
Runner >> overruled [ [ ^ #first ] ensure: [ ^ #second ] ]
Runner >> breaksOut [ | last | [ :exit | 1 to: 9 do: [ :n | last := n. n = 6 ifTrue: [ exit value ] ] ] withExit. ^ last ]
Runner >> leavesAltogether [ [ :exit | exit value ] value: [ ^ #gone ]. ^ #unreached ]
Runner >> orphan [ ^ [ ^ #late ] ]
Runner >> depth: n with: aBlock [ n = 0 ifTrue: [ aBlock value ]. ^ 1 + (self depth: n - 1 with: (n = 2 ifTrue: [ [ ^ 0 ] ] ifFalse: [ aBlock ])) ]

BlockClosure >> withExit [ self value: [ ^ nil ] ]

Runner new stopsEarly log show. "=> #(1 2)"
(Runner new firstOver: 4; log) show. "=> #(3 6)"
{ Runner new firstOver: 4. Runner new firstOver: 9 } show. "=> #(6 #none)"
Runner new outer log show. "=> #(#in #block #escaped #out)"
(Runner new cleansUp; log) show. "=> #(#inner #outer)"
Runner new cleansUpOnce log show. "=> #(#body #ensured)"
Runner new overruled show. "=> #second"
Runner new breaksOut show. "=> 6"
Runner new leavesAltogether show. "=> #gone"
(Runner new depth: 5 with: nil) show. "=> 3"
[ Runner new orphan value ] showError. "=> BlockCannotReturn"
#(1 2) do: [ :each | each show. ^ each ]. "=> 1"
#unreached show
