DynamicVariable << #Depth

Depth >> default
	^ 0

Announcement << #Rang

Rang << #RangTwice

TestCase << #ProcessesTest
	slots: { #log }

ProcessesTest >> setUp
	log := OrderedCollection new

ProcessesTest >> assertLog: anArray
	self assert: log asArray equals: anArray

ProcessesTest >> testHigherPriorityRunsFirstAndEqualsInTurn
	[ log add: #first ] fork.
	[ log add: #second ] fork.
	[ log add: #urgent ] forkAt: 50.
	Processor yield.
	self assertLog: #( urgent first second )

ProcessesTest >> testDelaysEndInOrderOfTheirDeadlines
	| done |
	done := Semaphore new.
	#( 400 1 ) do: [ :each | [ (Delay forMilliseconds: each) wait. log add: each. done signal ] fork ].
	done wait; wait.
	self assertLog: #( 1 400 )

ProcessesTest >> testTerminatingRunsCleanUpAndLeavesTheSemaphore
	| gate process |
	gate := Semaphore new.
	process := [ [ gate wait. log add: #unreached ] ensure: [ log add: #cleanUp ] ] forkAt: 50.
	process terminate.
	self assertLog: #( cleanUp ).
	self assert: process isTerminated; assert: gate isEmpty

ProcessesTest >> testASuspendedWaiterGoesBackToWaiting
	| gate process |
	gate := Semaphore new.
	process := [ gate wait. log add: #passed ] forkAt: 50.
	process suspend; resume.
	self assertEmpty: log.
	gate signal.
	self assertLog: #( passed )

ProcessesTest >> testATimeoutInterruptsALoopAndAWait
	self assert: ([ [ ] repeat ] valueWithinMilliseconds: 5 onTimeout: [ #late ]) equals: #late.
	self assert: ([ Semaphore new wait ] valueWithinMilliseconds: 5 onTimeout: [ #late ]) equals: #late.
	self assert: ([ #early ] valueWithinMilliseconds: 60000 onTimeout: [ #late ]) equals: #early

ProcessesTest >> testAMutexIsReentrantAndExclusive
	| mutex |
	mutex := Mutex new.
	mutex critical: [
		[ mutex critical: [ log add: #other ] ] forkAt: 50.
		mutex critical: [ log add: #owner ] ].
	self assertLog: #( owner other )

ProcessesTest >> testAMonitorWaitsForItsCondition
	| monitor |
	monitor := Monitor new.
	1 to: 2 do: [ :each | [ monitor critical: [ log add: each. monitor signal ] ] fork ].
	monitor critical: [ monitor waitUntil: [ log size = 2 ] ].
	self assertLog: #( 1 2 )

ProcessesTest >> testASharedQueueBlocksItsReader
	| queue |
	queue := SharedQueue new.
	[ queue nextPut: #item ] fork.
	self assert: queue next equals: #item

ProcessesTest >> testADynamicVariableHoldsForOneBlockInOneProcess
	Depth value: 1 during: [
		Depth value: 2 during: [ log add: Depth value ].
		[ log add: Depth value ] forkAt: 50.
		log add: Depth value ].
	log add: Depth value.
	self assertLog: #( 2 0 1 0 )

ProcessesTest >> testAGeneratorMayBeEndlessAndCleansUpWhenClosed
	| naturals |
	naturals := Generator on: [ :out | | n | n := 0. [ [ out yield: (n := n + 1) ] repeat ] ensure: [ log add: #closed ] ].
	self assert: (naturals next: 3) asArray equals: #( 1 2 3 ).
	naturals close.
	self assert: naturals atEnd; assertLog: #( closed )

ProcessesTest >> testAGeneratorsExceptionsReachTheReader
	self should: [ (Generator on: [ :out | out yield: 1; yield: 1 / 0 ]) upToEnd ] raise: ZeroDivide.
	self
		assert: ([ (Generator on: [ :out | out yield: Warning signal ]) next ] on: Warning do: [ :warning | warning resume: 5 ])
		equals: 5

ProcessesTest >> testAnnouncementsReachSubscribersOfTheirKind
	| bell |
	bell := Announcer new.
	bell when: Rang do: [ :announcement | log add: announcement class ] for: self.
	bell when: RangTwice send: #removeFirst to: log.
	bell announce: Rang; announce: RangTwice new; unsubscribe: self; announce: Rang.
	self assertLog: { RangTwice }

TestResource << #EchoResource
	slots: { #requests . #replies }

EchoResource >> setUp
	requests := SharedQueue new.
	replies := SharedQueue new.
	[ [ replies nextPut: requests next ] repeat ] fork

EchoResource >> echo: anObject
	requests nextPut: anObject.
	^ replies next

TestCase << #LeftoverProcessesTest
	sharedVariables: { #Leftover }

LeftoverProcessesTest class >> resources
	^ { EchoResource }

LeftoverProcessesTest >> test1LeavesAProcess
	Leftover := [ Semaphore new wait ] fork.
	self assert: (EchoResource current echo: 1) equals: 1

LeftoverProcessesTest >> test2FindsOnlyTheResourcesAlive
	self assert: Leftover isTerminated.
	self assert: (EchoResource current echo: 2) equals: 2
