-- test: executable
-- test: heap 64
-- The accumulator grows for ever, and the loop needs no stack.
hoard :: [Int] -> Int -> Int
hoard kept n = if n < 0 then length kept else hoard (n : kept) (n + 1)

main = hoard [] 0
