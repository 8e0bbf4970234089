-- Overloaded values are made once for each choice of instances, so their cycles close.
up, down :: [a] \\ IntLiteral a
up   = 1 : rest where rest = down
down = 2 : again ()

again :: () -> [a] \\ IntLiteral a
again _ = up

-- Their constraints differ in order and number.
lefts :: [(a, b)] \\ IntLiteral a, IntLiteral b, Show a
lefts = (1, 2) : rights
rights :: [(a, b)] \\ IntLiteral b, IntLiteral a
rights = (3, 4) : swaps
swaps :: [(b, a)] \\ IntLiteral a, IntLiteral b
swaps = (5, 6) : rights

-- Only one of these is overloaded.
plain :: [Int]
plain = 7 : general
general :: [a] \\ IntLiteral a
general = fromInt (head plain + 1) : general

local :: a -> [a] \\ IntLiteral a
local n = take 3 ping
  where ping, pong :: [b] \\ IntLiteral b
        ping = 8 : pong
        pong = 9 : ping

main = ( take 3 up :: [Int], take 2 down :: [Float], take 4 lefts :: [(Int, Float)]
       , take 3 plain, take 1 general :: [Float], local (0 :: Int) )
