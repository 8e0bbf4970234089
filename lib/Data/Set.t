-- Finite sets of ordered elements. Several names are also the Prelude's, so write `use Data.Set`.
module Data.Set where

use Data.Map

type Set = Data.Map.Set

empty :: Set a
empty = setOf Data.Map.empty

singleton :: a -> Set a
singleton x = setOf (Data.Map.singleton x ())

fromList :: [a] -> Set a \\ Ord a
fromList xs = setOf (Data.Map.fromList [(x, ()) | x <- xs])

-- In ascending order.
toList, toAscList, elems :: Set a -> [a]
toList (Set m) = Data.Map.keys m
toAscList s    = toList s
elems s        = toList s

toDescList :: Set a -> [a]
toDescList s = foldl (flip (:)) [] s

size :: Set a -> Int
size (Set m) = Data.Map.size m

null :: Set a -> Bool
null (Set m) = Data.Map.null m

member :: a -> Set a -> Bool \\ Ord a
member x (Set m) = Data.Map.member x m

notMember :: a -> Set a -> Bool \\ Ord a
notMember x s = not (member x s)

isSubsetOf, disjoint :: Set a -> Set a -> Bool \\ Ord a
isSubsetOf a b = size a <= size b && null (difference a b)
disjoint a b   = null (intersection a b)

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin (Set m) = fst $^ Data.Map.lookupMin m
lookupMax (Set m) = fst $^ Data.Map.lookupMax m

findMin, findMax :: Set a -> a
findMin s = case lookupMin s of
  Just x  -> x
  Nothing -> primNoMatch "findMin" "an empty set"
findMax s = case lookupMax s of
  Just x  -> x
  Nothing -> primNoMatch "findMax" "an empty set"

-- The nearest element that is less than, at most, greater than, or at least the given one.
lookupLT, lookupLE, lookupGT, lookupGE :: a -> Set a -> Maybe a \\ Ord a
lookupLT x (Set m) = fst $^ Data.Map.lookupLT x m
lookupLE x (Set m) = fst $^ Data.Map.lookupLE x m
lookupGT x (Set m) = fst $^ Data.Map.lookupGT x m
lookupGE x (Set m) = fst $^ Data.Map.lookupGE x m

-- The least or greatest element, and the set without it.
minView, maxView :: Set a -> Maybe (a, Set a)
minView (Set m) = (\((least, _), rest) -> (least, setOf rest)) $^ Data.Map.minView m
maxView (Set m) = (\((greatest, _), rest) -> (greatest, setOf rest)) $^ Data.Map.maxViewWithKey m

deleteMin, deleteMax :: Set a -> Set a
deleteMin (Set m) = setOf (Data.Map.deleteMin m)
deleteMax (Set m) = setOf (Data.Map.deleteMax m)

insert, delete :: a -> Set a -> Set a \\ Ord a
insert x (Set m) = setOf (Data.Map.insert x () m)
delete x (Set m) = setOf (Data.Map.delete x m)

union, intersection, difference :: Set a -> Set a -> Set a \\ Ord a
union (Set a) (Set b)        = setOf (Data.Map.union a b)
intersection (Set a) (Set b) = setOf (Data.Map.intersection a b)
difference (Set a) (Set b)   = setOf (Data.Map.difference a b)

unions :: [Set a] -> Set a \\ Ord a
unions sets = Prelude.foldl' union empty sets

-- The elements below a given one, and those above it.
split :: a -> Set a -> (Set a, Set a) \\ Ord a
split x (Set m) = bothSets (Data.Map.split x m)

foldr :: (a -> b -> b) -> b -> Set a -> b
foldr f z (Set m) = Data.Map.foldrWithKey (\x _ rest -> f x rest) z m

foldl, foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl f z (Set m) = Data.Map.foldlWithKey (\done x _ -> f done x) z m
foldl' f z s      = Prelude.foldl' f z (toList s)

map :: (a -> b) -> Set a -> Set b \\ Ord b
map f s = fromList (Prelude.map f (toList s))

filter :: (a -> Bool) -> Set a -> Set a
filter p (Set m) = setOf (Data.Map.filterWithKey (\x _ -> p x) m)

-- The elements that pass a test, and those that do not.
partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition p (Set m) = bothSets (Data.Map.partitionWithKey (\x _ -> p x) m)

-- The instances of Eq and Show are declared with the type, in Data.Map.
eqSet :: Eq (Set a) \\ Eq a
eqSet = Data.Map.eqKeys

instance ordSet :: Ord (Set a) \\ Ord a = ordOn eqSet toList

showSet :: Show (Set a) \\ Show a
showSet = Data.Map.showKeys

private

pattern Set m = Data.Map.Set m

setOf :: Data.Map.Map a () -> Set a
setOf m = Data.Map.Set $! m

bothSets :: (Data.Map.Map a (), Data.Map.Map a ()) -> (Set a, Set a)
bothSets (a, b) = (setOf a, setOf b)
