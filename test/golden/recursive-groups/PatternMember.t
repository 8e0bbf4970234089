alternate :: Int -> [Int]
alternate n = take 5 ups
  where (ups, downs) = (n : downs, negate n : ups)

main = show (alternate 3)
