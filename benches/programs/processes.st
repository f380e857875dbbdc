"Two processes that hand a turn back and forth."

| ping pong turns |
ping := Semaphore new.
pong := Semaphore new.
turns := 0.
[ [ ping wait. turns := turns + 1. pong signal ] repeat ] fork.
200000 timesRepeat: [ ping signal. pong wait ].
self assert: turns = 200000
