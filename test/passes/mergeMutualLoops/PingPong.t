-- Two functions that call each other last become one that calls only itself.
ping, pong :: Int -> Bool
ping n = if n == 0 then True else pong (n - 1)
pong n = if n == 0 then False else ping (n - 1)

main = if ping 9 then "even" else "odd"
