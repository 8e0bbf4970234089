-- `ways` leaves the group of `table`, and takes it as a parameter.
stairs :: Int -> Int
stairs n = ways n
  where
    table  = array [ways (i - 1) + ways (i - 2) | i <- [0 .. n]]
    ways i = if i < 2 then 1 else table!i

main = show (stairs (stairs 4))
