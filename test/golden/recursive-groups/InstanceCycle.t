-- A value in a cycle through an instance is a member of a recursive group, at top level and locally.
typeclass Next a where
  next :: a -> [Int]

instance Next Bool where
  next True  = evens
  next False = odds

evens = 0 : next False
odds  = 1 : next True

pair :: [Int]
pair = take 3 low
  where (low, high) = (5 : next 'h', 6 : next 'l')
        instance nextChar :: Next Char
        nextChar = struct next c = if c == 'l' then low else high

around :: Int -> [Int]
around n = take 3 ring
  where ring = n : next ()
        instance nextUnit :: Next ()
        nextUnit = struct next _ = ring

main = (take 4 evens, pair, around 7)
