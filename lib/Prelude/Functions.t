-- The general functions of Haskell's Prelude that need no monad.
module Prelude.Functions where

infixl 0 `on`

-- Functions and pairs -----------------------------------------------------------------------------

-- Combines two values by a key: `on f key a b` is `f (key a) (key b)`.
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine key a b = combine (key a) (key b)

-- Applies a function again and again, until the result passes a test.
until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

-- A pair the other way round.
swap :: (a, b) -> (b, a)
swap (a, b) = (b, a)

-- Orders values the other way round, as in `sortBy (comparing Down)`.
data Down a = Down a

instance eqDown :: Eq (Down a) \\ Eq a where
  Down a == Down b = a == b
  Down a /= Down b = a /= b

instance ordDown :: Ord (Down a) \\ Ord a = ordFrom eqDown (\(Down a) (Down b) -> b < a)

-- Maybe and Either --------------------------------------------------------------------------------

-- Applies a function to each element, and keeps the values in the `Just`s.
mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe _ [] = []
mapMaybe f (x : xs) = case f x of
  Just y  -> y : mapMaybe f xs
  Nothing -> mapMaybe f xs

-- The values in the `Just`s.
catMaybes :: [Maybe a] -> [a]
catMaybes ms = mapMaybe id ms

-- The first element, if there is one.
listToMaybe :: [a] -> Maybe a
listToMaybe []      = Nothing
listToMaybe (x : _) = Just x

-- A list of one element or none.
maybeToList :: Maybe a -> [a]
maybeToList Nothing  = []
maybeToList (Just x) = [x]

-- The values in the `Left`s.
lefts :: [Either a b] -> [a]
lefts es = [a | Left a <- es]

-- The values in the `Right`s.
rights :: [Either a b] -> [b]
rights es = [b | Right b <- es]

-- The values in the `Left`s, and those in the `Right`s.
partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers es = (lefts es, rights es)

-- Folds and scans ---------------------------------------------------------------------------------

-- Folds that start from the element at one end. They fail on an empty list.
foldl1, foldr1 :: (a -> a -> a) -> [a] -> a
foldl1 _ []       = primNoMatch "foldl1" "[]"
foldl1 f (x : xs) = foldl f x xs
foldr1 _ []       = primNoMatch "foldr1" "[]"
foldr1 _ [x]      = x
foldr1 f (x : xs) = f x (foldr1 f xs)

-- Every intermediate result of `foldr`, with the final one first.
scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ z []       = [z]
scanr f z (x : xs) = let later = scanr f z xs in f x (head later) : later

-- Scans that start from the element at one end.
scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ []       = []
scanl1 f (x : xs) = scanl f x xs
scanr1 _ []       = []
scanr1 _ [x]      = [x]
scanr1 f (x : xs) = let later = scanr1 f xs in f x (head later) : later

-- Splits a list of triples into three lists.
unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 ts = ([a | (a, _, _) <- ts], [b | (_, b, _) <- ts], [c | (_, _, c) <- ts])

-- Reading -----------------------------------------------------------------------------------------

-- The value that a text stands for. It fails where `readMaybe` gives `Nothing`.
read :: String -> a \\ Parse a
read text = case readMaybe text of
  Just x  -> x
  Nothing -> error ("read cannot parse " ++ show text)

-- The value that a text stands for. Unlike `parse`, it allows any white space, but no blank text.
readMaybe :: String -> Maybe a \\ Parse a
readMaybe text = case trim text of
  []      -> Nothing
  trimmed -> either (const Nothing) Just (parse trimmed)

private

trim :: String -> String
trim text = if any blank rest then reverse (dropWhile blank (reverse rest)) else rest
  where rest = dropWhile blank text
        blank :: Char -> Bool
        blank c = c == ' ' || c >= '\t' && c <= '\r'
