-- Each function reads no more of its arguments than Haskell's does.
-- test: lazy
import Data.List

-- A list that fails if it is read past its end.
only :: [a] -> [a]
only xs = xs ++ error "read too far"

naturals :: [Int]
naturals = [0 ..]

main = unlines
  [ show (take 2 (head (group (only "aa"))), take 2 (group (only "aabc")), take 3 (nub (only "abac")))
  , show (take 3 (fst (partition even naturals)), take 1 (snd (partition (== 'a') (only "ab"))))
  , show (find (== 'b') (only "ab"), elemIndex 'b' (only "ab"), take 2 (findIndices even naturals))
  , show (isPrefixOf "ab" (only "ab"), isInfixOf "bc" (only "abc"), isSuffixOf naturals [1], isPrefixOf "" (only ""))
  , show (take 3 (inits (only "ab")), length (take 3 (tails (only "ab"))), take 1 (inits (only "")))
  , show (take 2 (intersperse ',' (only "ab")), take 1 (intersperse ',' (only "a")))
  , show (take 2 (transpose [only "ab", only "cd"]), take 3 (head (transpose (map (: []) naturals))))
  , show (map (take 3) (take 6 (permutations (only "abc"))), take 8 (subsequences (only "abc")))
  , show (take 3 (unfoldr (\n -> Just (n, n + 1)) (head naturals)), take 3 (snd (mapAccumL (\s n -> (s + n, s)) 0 naturals)))
  , show (take 2 (snd (mapAccumL (\_ c -> (undefined, c)) () (only "ab"))))
  , show (take 2 (delete 'a' (only "abc")), take 2 (insert 'b' (only "ac")), take 2 (only "abc" \\ "a"))
  , show (take 2 (union (only "ab") undefined), take 1 (intersect (only "ab") (only "a")))
  , show (take 3 (dropWhileEnd (== ' ') (only "a b")), length (sortOn (const ()) [undefined, 'a']))
  , show (foldr1 const (only "ab"), head (scanr const 'z' (only "a")), take 2 (scanl1 max (only "ab")))
  , show (take 2 (mapMaybe Just (only "ab")), listToMaybe (only "a"), Just "a" <|> undefined)
  , show (mapM_ (\n -> if n < 5 then Just n else Nothing) naturals, when False undefined :: Maybe ())
  , show (foldM (\a n -> if n < 5 then Just (a + n) else Nothing) 0 naturals, take 2 (replicateM 30 "ab"))
  ]
