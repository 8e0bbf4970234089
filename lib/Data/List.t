-- Haskell's list functions. In each one that ends in `By`, the earlier element, or the value sought, is
-- the first argument of the test.
module Data.List where

infix 5 \\

-- Taking apart ------------------------------------------------------------------------------------

uncons :: [a] -> Maybe (a, [a])
uncons []       = Nothing
uncons (x : xs) = Just (x, xs)

-- The element at an index, if there is one.
(!?) :: [a] -> Int -> Maybe a
xs !? n = if n < 0 then Nothing else listToMaybe (drop n xs)

genericLength :: [a] -> n \\ IntLiteral n
genericLength xs = fromInt (length xs)

-- Searching ---------------------------------------------------------------------------------------

find :: (a -> Bool) -> [a] -> Maybe a
find _ []       = Nothing
find p (x : xs) = if p x then Just x else find p xs

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex p list = from 0 list
  where from _ []       = Nothing
        from n (x : xs) = if p x then Just n else seq n (from (n + 1) xs)

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p list = from 0 list
  where from _ []       = []
        from n (x : xs) = seq n (if p x then n : from (n + 1) xs else from (n + 1) xs)

elemIndex :: a -> [a] -> Maybe Int \\ Eq a
elemIndex x xs = findIndex (x ==) xs

elemIndices :: a -> [a] -> [Int] \\ Eq a
elemIndices x xs = findIndices (x ==) xs

-- Of equal elements, `maximumBy` gives the last and `minimumBy` the first.
maximumBy, minimumBy :: (a -> a -> Ordering) -> [a] -> a
maximumBy _     []       = primNoMatch "maximumBy" "[]"
maximumBy order (x : xs) = foldl' (\best y -> if order best y == GT then best else y) x xs
minimumBy _     []       = primNoMatch "minimumBy" "[]"
minimumBy order (x : xs) = foldl' (\best y -> if order best y == GT then y else best) x xs

-- Prefixes and suffixes ---------------------------------------------------------------------------

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: [a] -> [a] -> Bool \\ Eq a
isPrefixOf prefix xs = isJust (stripPrefix prefix xs)
isSuffixOf suffix xs = case dropLengthOf suffix xs of
  Just lead -> Just suffix == dropLengthOf lead xs
  Nothing   -> False
isInfixOf [] _ = True
isInfixOf (p : ps) list = search list
  where search []       = False
        search (x : xs) = p == x && isPrefixOf ps xs || search xs
isSubsequenceOf []       _        = True
isSubsequenceOf _        []       = False
isSubsequenceOf (x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else x : xs) ys

stripPrefix, stripSuffix :: [a] -> [a] -> Maybe [a] \\ Eq a
stripPrefix []       xs                = Just xs
stripPrefix (p : ps) (x : xs) | p == x = stripPrefix ps xs
stripPrefix _        _                 = Nothing
stripSuffix suffix xs = reverse $^ stripPrefix (reverse suffix) (reverse xs)

tails, inits :: [a] -> [[a]]
tails xs = xs : if null xs then [] else tails (tail xs)
inits xs = [] : longer 1 xs
  where longer _ []         = []
        longer n (_ : rest) = seq n (take n xs : longer (n + 1) rest)

-- Holds back a run of elements that pass the test until it is seen not to be the last.
dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd p (x : xs)
  | p x = case span p xs of
      (_, [])         -> []
      (run, y : rest) -> x : run ++ y : dropWhileEnd p rest
  | otherwise = x : dropWhileEnd p xs

-- Splitting ---------------------------------------------------------------------------------------

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition p xs = partitionEithers [if p x then Left x else Right x | x <- xs]

group :: [a] -> [[a]] \\ Eq a
group xs = groupBy (==) xs

-- Each element is compared with the first of its group.
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = (x : alike) : groupBy same others
  where (alike, others) = span (same x) xs

-- The pieces between the separators, empty ones too. An empty separator stands before each element.
splitOn :: [a] -> [a] -> [[a]] \\ Eq a
splitOn [] list = [] : map (\x -> [x]) list
splitOn [separator] list = pieces list
  where pieces xs = case break (separator ==) xs of
          (front, rest) -> front : case rest of
            []       -> []
            _ : more -> pieces more
splitOn separator list = pieces list
  where pieces xs = let front = upToSeparator xs in front : beyond front xs

        upToSeparator xs
          | null xs || isPrefixOf separator xs = []
          | otherwise                          = head xs : upToSeparator (tail xs)

        beyond (_ : front) (_ : xs) = beyond front xs
        beyond _           xs       = maybe [] pieces (stripPrefix separator xs)

-- The last piece may be shorter.
chunksOf :: Int -> [a] -> [[a]]
chunksOf _ [] = []
chunksOf n xs
  | n > 0     = take n xs : chunksOf n (drop n xs)
  | otherwise = primNoMatch "chunksOf" (show n)

-- Rearranging -------------------------------------------------------------------------------------

intersperse :: a -> [a] -> [a]
intersperse _         []       = []
intersperse separator (x : xs) = x : concatMap (\y -> [separator, y]) xs

-- A row that is too short for a column is skipped.
transpose :: [[a]] -> [[a]]
transpose rows = case filter (not @ null) rows of
  []     -> []
  longer -> map head longer : transpose (map tail longer)

-- Computes each key once.
sortOn :: (a -> b) -> [a] -> [a] \\ Ord b
sortOn key xs = map snd (sortBy (comparing fst) [let k = key x in seq k (k, x) | x <- xs])

-- Those of the first n elements come before any that needs a later one, so the list may be endless.
subsequences :: [a] -> [[a]]
subsequences list = [] : nonEmpty list
  where nonEmpty []       = []
        nonEmpty (x : xs) = [x] : concatMap (\rest -> [rest, x : rest]) (nonEmpty xs)

-- Likewise: each element in turn moves into every order of those before it, and the rest stay put.
permutations :: [a] -> [[a]]
permutations list = list : moving [] list
  where moving _ [] = []
        moving earlier (x : later) =
          foldr (placed id) (moving (x : earlier) later) (permutations earlier)
          where placed _ [] more = more
                placed front (y : ys) more =
                  front (x : y : ys ++ later) : placed (front @ (y :)) ys more

-- Building and accumulating -----------------------------------------------------------------------

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of
  Just (x, next) -> x : unfoldr step next
  Nothing        -> []

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' _ []       = primNoMatch "foldl1'" "[]"
foldl1' f (x : xs) = foldl' f x xs

-- `scanl` that evaluates each element as it is reached.
scanl' :: (a -> b -> a) -> a -> [b] -> [a]
scanl' f z xs = seq z (z : if null xs then [] else scanl' f (f z (head xs)) (tail xs))

mapAccumL, mapAccumR :: (s -> a -> (s, b)) -> s -> [a] -> (s, [b])
mapAccumL f start list = (foldl (\_ step -> fst step) start steps, map snd steps)
  where steps = from start list
        from _ []       = []
        from s (x : xs) = let step = f s x in step : from (fst step) xs
mapAccumR _ start [] = (start, [])
mapAccumR f start (x : xs) = (final, y : ys)
  where (later, ys) = mapAccumR f start xs
        (final, y)  = f later x

-- Lists as sets -----------------------------------------------------------------------------------

-- Keeps first occurrences.
nub :: [a] -> [a] \\ Eq a
nub xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same list = fresh [] list
  where fresh _    []       = []
        fresh seen (x : xs) = if any (`same` x) seen then fresh seen xs else x : fresh (x : seen) xs

-- Removes the first occurrence only.
delete :: a -> [a] -> [a] \\ Eq a
delete x xs = deleteBy (==) x xs

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _    _ []       = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys

-- Before the first element that is not smaller.
insert :: a -> [a] -> [a] \\ Ord a
insert x xs = insertBy compare x xs

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order x (y : ys) | order x y == GT = y : insertBy order x ys
insertBy _     x ys                         = x : ys

-- Each keeps the repetitions of the first list. `\\` removes one occurrence for each of the second.
(\\), union, intersect :: [a] -> [a] -> [a] \\ Eq a
xs \\ ys        = foldl (flip delete) xs ys
union xs ys     = unionBy (==) xs ys
intersect xs ys = intersectBy (==) xs ys

unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys     = xs ++ foldl (flip (deleteBy same)) (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else filter (\x -> any (same x) ys) xs

private

-- Drops as many elements as the first list has, if there are so many.
dropLengthOf :: [a] -> [b] -> Maybe [b]
dropLengthOf []       ys       = Just ys
dropLengthOf _        []       = Nothing
dropLengthOf (_ : xs) (_ : ys) = dropLengthOf xs ys
