-- test: lazy
-- test: executable
-- test: heap 64
-- A loop that is sure to need its accumulator builds no chain of delayed work, though the program could fail.
use Data.Map

tally :: [String] -> Data.Map.Map String Int
tally = foldl (\counts word -> Data.Map.insertWith (+) word 1 counts) Data.Map.empty

main = maximum (Data.Map.elems (tally [show (n `mod` 7) | n <- [1 .. 2000000]]))
