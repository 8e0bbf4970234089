-- The wider interface of maps and sets. Each result is what Haskell gives.
use Data.Map
use Data.Set

ages, more :: Data.Map.Map String Int
ages = Data.Map.fromList [("ann", 31), ("bob", 4), ("cy", 17), ("di", 60)]
more = Data.Map.fromList [("bob", 1), ("eve", 2)]

primes, odds :: Data.Set.Set Int
primes = Data.Set.fromList [2, 3, 5, 7, 11]
odds   = Data.Set.fromList [1, 3 .. 9]

main = unlines
  [ show (Data.Map.findMin ages, Data.Map.findMax ages, Data.Map.maxView ages, Data.Map.maxViewWithKey more)
  , show (Data.Map.minViewWithKey more, Data.Map.deleteMin more, Data.Map.deleteMax more)
  , show (Data.Map.unions [more, ages], Data.Map.unionsWith (-) [ages, more, more])
  , show (Data.Map.partition even ages, Data.Map.partitionWithKey (\k _ -> k < "c") ages, Data.Map.split "bob" ages)
  , show (Data.Map.foldr (:) [] ages, Data.Map.foldl (flip (:)) [] ages, Data.Map.foldl' (-) 0 ages)
  , show [Data.Map.update (\n -> if n > 0 && even n then Just (n + 1) else Nothing) k more | k <- ["bob", "eve", "x"]]
  , show (Data.Map.notMember "ann" ages, Data.Map.notMember "ann" more, Data.Map.keysSet ages)
  , show (Data.Map.toAscList more, Data.Map.toDescList more, Data.Map.assocs more)
  , show (Data.Map.intersectionWith (-) ages more, Data.Map.mapKeys length ages, Data.Map.mapKeysWith (-) length ages)
  , show (Data.Map.restrictKeys ages (Data.Map.keysSet more), Data.Map.withoutKeys ages (Data.Set.singleton "cy"))
  , show (Data.Set.findMin primes, Data.Set.findMax primes, Data.Set.maxView primes)
  , show (Data.Set.unions [primes, odds], Data.Set.partition even primes, Data.Set.split 5 primes)
  , show (Data.Set.foldr (-) 0 primes, Data.Set.foldl (-) 0 primes, Data.Set.foldl' (-) 0 primes)
  , show (Data.Set.toAscList odds, Data.Set.toDescList odds, Data.Set.deleteMin odds, Data.Set.deleteMax odds)
  , show (Data.Set.notMember 2 odds, Data.Set.disjoint primes odds, Data.Set.disjoint odds (Data.Set.singleton 2))
  , show [(Data.Set.lookupLT n primes, Data.Set.lookupLE n primes) | n <- [1, 2, 6, 7, 12]]
  , show [(Data.Set.lookupGT n primes, Data.Set.lookupGE n primes) | n <- [1, 2, 6, 11, 12]]
  ]
