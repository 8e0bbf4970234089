-- Compares maps and sets with sorted lists, over a few thousand pseudo-random changes.
use Data.Map
use Data.Set

numbers :: Int -> Int -> [Int]
numbers seed count = map (`mod` 300) (scanl (\x _ -> (x * 75 + 74) `mod` 65537) seed [1 .. count])

change (m, model) n
  | n `mod` 3 == 0 = (Data.Map.delete key m, others)
  | otherwise      = (Data.Map.insertWith (+) key n m, (key, n + fromMaybe 0 (lookup key model)) : others)
  where key    = n `div` 2
        others = filter ((/= key) @ fst) model

agrees (m, model) = Data.Map.toList m == sort model && Data.Map.size m == length model

setsAgree seed = and
  [ Data.Set.toList (Data.Set.union a b)        == [n | n <- [0 .. 299], elem n xs || elem n ys]
  , Data.Set.toList (Data.Set.intersection a b) == [n | n <- [0 .. 299], elem n xs && elem n ys]
  , Data.Set.toList (Data.Set.difference a b)   == [n | n <- [0 .. 299], elem n xs && notElem n ys]
  , Data.Set.filter even a == Data.Set.fromList (filter even xs)
  ]
  where xs = numbers seed (10 * seed)
        ys = numbers (seed + 1) 60
        a  = Data.Set.fromList xs
        b  = Data.Set.fromList ys

-- Without balancing, keys in order would take minutes.
large = grow 1 Data.Map.empty
  where grow 20001 m = m
        grow n     m = grow (n + 1) $! Data.Map.insert n () (Data.Map.insert (-n) () m)

small = Data.Map.fromListWith (++) [(1, "a"), (2, "b"), (1, "c")]

main = unlines
  [ show (and [agrees (foldl change (Data.Map.empty, []) (numbers seed 400)) | seed <- [1 .. 8]])
  , show (all setsAgree [1 .. 12])
  , show (Data.Map.size large, Data.Map.lookupMin large, Data.Map.lookupMax large)
  , show (small, length $^ small, Data.Map.adjust reverse 1 small, Data.Map.minView small)
  , show (Data.Map.unionWith (++) small (Data.Map.fromList [(2, "x"), (3, "y")]))
  , show (Data.Set.map (`div` 2) (Data.Set.fromList [1 .. 5]), Data.Set.fromList "aba" < Data.Set.singleton 'b')
  ]
