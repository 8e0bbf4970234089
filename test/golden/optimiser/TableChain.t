-- Each cell of a memo table waits for the one before it.
-- test: lazy
-- test: executable
table :: Array Int
table = array [if i == 0 then 0 else table!(i - 1) + 1 | i <- [0 .. 2300000]]

main = show (table!2300000)
