-- timberc's list library. `DataFunctionalList` is another name for this module.
--
-- In each function that ends in `By`, the test gets the key, or the earlier element, first.
module Data.Functional.List where

null :: [a] -> Bool
null = Prelude.Extra.null

sum :: [a] -> a \\ Num a, IntLiteral a
sum xs = Prelude.Extra.sum xs

foldr1 :: (a -> a -> a) -> [a] -> a
foldr1 _ []       = primNoMatch "foldr1" "[]"
foldr1 _ [x]      = x
foldr1 f (x : xs) = f x (foldr1 f xs)

-- Ascending. Equal elements come out in reverse order.
sort :: [a] -> [a] \\ Ord a
sort xs = Prelude.Extra.sort (reverse xs)

-- Searching ---------------------------------------------------------------------------------------

elemBy, notElemBy :: (a -> a -> Bool) -> a -> [a] -> Bool
elemBy same key xs    = any (same key) xs
notElemBy same key xs = not (elemBy same key xs)

lookupBy :: (a -> a -> Bool) -> a -> [(a, b)] -> Maybe b
lookupBy _    _   []                = Nothing
lookupBy same key ((k, v) : others) = if same key k then Just v else lookupBy same key others

-- Removing ----------------------------------------------------------------------------------------

-- Removes the first occurrence only.
delete :: a -> [a] -> [a] \\ Eq a
delete key xs = deleteBy (==) key xs

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _    _   []       = []
deleteBy same key (x : xs) = if same key x then xs else x : deleteBy same key xs

-- Removes one occurrence for each element of the second list.
diff, (\\) :: [a] -> [a] -> [a] \\ Eq a
diff xs ys = foldl' (flip delete) xs ys
xs \\ ys   = diff xs ys

-- Keeps first occurrences.
nub :: [a] -> [a] \\ Eq a
nub xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same list = unseen [] list
  where unseen _ [] = []
        unseen seen (x : xs)
          | any (\earlier -> same earlier x) seen = unseen seen xs
          | otherwise                             = x : unseen (x : seen) xs

-- Splitting ---------------------------------------------------------------------------------------

partition, span, break :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition p (x : xs) = if p x then (x : yes, no) else (yes, x : no)
  where (yes, no) = partition p xs
span  = Prelude.Extra.span
break = Prelude.Extra.break

-- Text --------------------------------------------------------------------------------------------

-- A carriage return is not a space here, nor for `words`.
isSpace :: Char -> Bool
isSpace c = c == ' ' || c == '\t' || c == '\n'

lines, words :: String -> [String]
lines = Prelude.Extra.lines
words text = case dropWhile isSpace text of
  []    -> []
  start -> takeWhile (not @ isSpace) start : words (dropWhile (not @ isSpace) start)

unlines, unwords :: [String] -> String
unlines = Prelude.Extra.unlines
unwords = Prelude.Extra.unwords
