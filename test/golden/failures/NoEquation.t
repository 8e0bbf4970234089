data Shape = Circle Int | Box Int Int | Named String Shape

area :: Float -> Shape -> Int
area _ (Circle r) = 3 * r * r
area _ (Box w h)  = w * h

main = show (area 1.5 (Named ("li" ++ "d") (Box (1 - 3) 4)))
