-- More functions on the built-in `Array`, whose indices run from 0.
module Data.Array where

infixl 9 //

-- The array of a size whose element at each index is given by a function. In lazy mode an element is
-- computed when it is first needed, so it may depend on other elements of the same array.
generate :: Int -> (Int -> a) -> Array a
generate count element
  | count < 0 = seq (uniarray count 0) (array [])  -- which reports the size
  | otherwise = array (map element [0 .. count - 1])

-- Every element starts the same, and each pair is then combined into the element at its index.
accumArray :: (a -> b -> a) -> a -> Int -> [(Int, b)] -> Array a
accumArray combine start count pairs = accum combine (uniarray count start) pairs

-- Each combined value is evaluated at once, so that a counter piles up no delayed work.
accum :: (a -> b -> a) -> Array a -> [(Int, b)] -> Array a
accum combine start pairs =
  foldl' (\a (i, x) -> primUpdateArray a i $! combine (a ! i) x) start pairs

-- The array with new elements at some indices. Of two for one index, the later one wins.
(//) :: Array a -> [(Int, a)] -> Array a
start // changes = foldl' (\a (i, x) -> primUpdateArray a i x) start changes

indices :: Array a -> [Int]
indices a = [0 .. size a - 1]

elems :: Array a -> [a]
elems a = [a ! i | i <- indices a]

assocs :: Array a -> [(Int, a)]
assocs a = [(i, a ! i) | i <- indices a]

instance eqArray :: Eq (Array a) \\ Eq a where
  a == b = size a == size b && elems a == elems b
  a /= b = not (a == b)

instance ordArray :: Ord (Array a) \\ Ord a = ordOn eqArray elems

instance showArray :: Show (Array a) \\ Show a where
  show a = "array [" ++ intercalate "," (map show (elems a)) ++ "]"
