-- `sortBy` makes the comparisons of a bottom-up merge sort, and in lazy mode no more of them than are needed.
module SortingOrder where

mergeSort :: (a -> a -> Ordering) -> [a] -> [a]
mergeSort order list = mergeAll [[x] | x <- list]
  where
    mergeAll []    = []
    mergeAll [run] = run
    mergeAll runs  = mergeAll (inPairs runs)

    inPairs (xs : ys : runs) = merge xs ys : inPairs runs
    inPairs runs             = runs

    merge (x : xs) (y : ys) = if order x y == GT then y : merge (x : xs) ys else x : merge xs (y : ys)
    merge xs ys = xs ++ ys

sample :: Int -> [(Int, Int)]
sample n = [(i * i * 7 `mod` 11, i) | i <- [1 .. n]]

-- The last two are no orders at all, so their results show which elements met.
orders :: [(Int, Int) -> (Int, Int) -> Ordering]
orders =
  [ comparing fst
  , \a b -> if fst a < fst b then LT else GT
  , \a b -> if (snd a * 3 + snd b) `mod` 5 < 2 then GT else EQ
  ]

main = unlines
  [ show (and [sortBy order xs == mergeSort order xs | order <- orders, xs <- map sample [0 .. 70]])
  , show (head (sortBy (\a b -> trace (show (a, b)) (compare a b)) [3, 1, 4, 5, 2]))
  ]
