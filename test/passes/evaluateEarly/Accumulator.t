-- `n` and `total` are always needed, so callers evaluate them. `spare` is not, and stays delayed.
f :: Int -> Int -> Int -> Int
f n total spare = if n == 0 then total else if n < 0 then total + spare else f (n - 1) (total + n) spare

main = show (f 3 0 undefined)
