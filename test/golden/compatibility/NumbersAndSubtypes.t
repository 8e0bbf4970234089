-- A quotient is an `Int` or a `Float` also where a bounded variable stands for that type.
below :: a -> Int \\ a < Int
below n = n `div` 2

parity :: a -> Bool \\ a < Int
parity n = even n

above :: Int -> a \\ Int < a
above n = floor (sqrt (fromInt n))

halved :: a -> b \\ a < Float, Float < b
halved x = x / 2

main = show (below (9 :: Int), parity (9 :: Int), above 17 + length [], halved 1.5 + 0.5)
