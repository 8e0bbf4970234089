-- Data.List and the Prelude's folds. Each result is what Haskell gives.
import Data.List

ns :: [Int]
ns = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3]

nothing :: [Int]
nothing = []

sameParity :: Int -> Int -> Bool
sameParity a b = even a == even b

main = unlines
  [ show (group "Mississippi", groupBy (<) ns, group "")
  , show (sortOn negate ns, sortOn (`mod` 3) ns, sortOn (Down @ (`mod` 3)) ns)
  , show (nub ns, nubBy (<) ns, partition even ns)
  , show (find even ns, find (> 9) ns, findIndex (> 4) ns, elemIndex 1 ns, elemIndex 7 ns)
  , show (findIndices even ns, elemIndices 5 ns, uncons ns, uncons nothing)
  , show [(isPrefixOf a b, isSuffixOf a b, isInfixOf a b, isSubsequenceOf a b) | a <- ["", "ab", "ba", "aa"], b <- ["", "b", "aba"]]
  , show (stripPrefix "ab" "abc", stripPrefix "ab" "a", stripPrefix "" "a")
  , show (tails "abc", inits "abc", tails "", inits "")
  , show (transpose ["abc", "", "d", "ef"], transpose ["", ""], intersperse ',' "abc", intersperse ',' "")
  , show (permutations "abcd", permutations "")
  , show (subsequences "abcd", subsequences "")
  , show (unfoldr (\n -> if n == 0 then Nothing else Just (n `mod` 2, n `div` 2)) (sum ns))
  , show (mapAccumL (\s n -> (s + n, s * n)) 0 ns, mapAccumR (\s n -> (s + n, s * n)) 0 ns)
  , show (maximumBy (comparing (`mod` 3)) [2, 5, 3, length ns - 4], minimumBy (comparing (`mod` 3)) ns)
  , show (delete 1 ns, deleteBy (<) 4 ns, insert 4 ns, insertBy (comparing (`div` 2)) 2 ns)
  , show (ns \\ [1, 5, 5, 7], union ns [7, 7, 1, 0], intersect ns [5, 1, 1, 0])
  , show (unionBy (<) [2, length ns] ns, intersectBy (<) ns [3], unionBy sameParity [1] ns)
  , show (map (dropWhileEnd (== ' ')) ["", "  ", " a  b  ", "a b"])
  , show (foldl1 (-) ns, foldr1 (-) ns, foldl1' (-) ns, scanr (-) 0 ns, scanl' (-) 0 ns)
  , show (scanl1 (-) ns, scanr1 (-) ns, scanr1 (-) nothing, until (> 100) (* 2) (head ns))
  , show (mapMaybe (`elemIndex` ns) [9, 8, 3], catMaybes [Just "a", Nothing], listToMaybe ns, listToMaybe nothing)
  , show (partitionEithers [Left "a", Right ns, Left "b"], unzip3 (zip3 ns (tail ns) "ab"), swap (ns, "a"))
  , show (replicateM 2 "ab", replicateM 0 "ab", filterM (\_ -> [True, False]) "abc", forM "ab" (\c -> [c, 'x']))
  , show (foldM (\a n -> if n < 9 then Just (a + n) else Nothing) 0 ns, foldM (\a n -> [a + n, a * n]) 1 (take 3 ns))
  , show ((+) <$> [1, 2] <*> take 2 ns, "ab" <* "xyz", "ab" *> "xyz", "ab" <|> "c", 'x' <$ ns)
  , show (Nothing <|> Just "a" <|> Just "b", reverse <$> Just "ab" <|> Nothing, asum [Nothing, Just ns])
  , show (listToMaybe =<< Just ns, (uncons >=> uncons @ snd) ns, traverse (`elemIndex` ns) [4, 9])
  , show (((==) `on` even @ length) "ab" "cdef", zipWithM (\a b -> [a, b]) "ab" "xy")
  ]
