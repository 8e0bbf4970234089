-- test: executable
-- test: heap 300
-- test: lazy
-- At this limit, a young generation that is too large makes V8 abort before the thread can be stopped.
main = length (reverse [1 ..])
