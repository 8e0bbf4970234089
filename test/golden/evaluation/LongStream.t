-- test: lazy
-- A loop over a list restarts itself every so often, and must go on where it stopped.
main = show (length [1 .. 10000], sum (map (* 2) (filter even [1 .. 10000])), last [1 .. 2002])
