-- These run on an ordinary small stack.
ping, pong :: Int -> String
ping n = if n == 0 then "ping" else pong (n - 1)
pong n = if n == 0 then "pong" else ping (n - 1)

-- The test makes tail calls of its own between those of the loop.
repeatUntil :: (Int -> Bool) -> (Int -> String) -> Int -> String
repeatUntil done continue n = if done $ n then "done" else continue (n - 1)

countDown :: Int -> String
countDown = repeatUntil (id (== 0)) countDown

main = unlines [ping 1000001, countDown 1000000]
