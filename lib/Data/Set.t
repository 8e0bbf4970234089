-- Finite sets of ordered elements. Several names are also the Prelude's, so write `use Data.Set`.
module Data.Set where

use Data.Map

Set :: * -> *

empty :: Set a
empty = Set Data.Map.empty

singleton :: a -> Set a
singleton x = Set (Data.Map.singleton x ())

fromList :: [a] -> Set a \\ Ord a
fromList xs = foldl' (flip insert) empty xs

-- In ascending order.
toList :: Set a -> [a]
toList (Set m) = Data.Map.keys m

size :: Set a -> Int
size (Set m) = Data.Map.size m

null :: Set a -> Bool
null (Set m) = Data.Map.null m

member :: a -> Set a -> Bool \\ Ord a
member x (Set m) = Data.Map.member x m

isSubsetOf :: Set a -> Set a -> Bool \\ Ord a
isSubsetOf a b = size a <= size b && null (difference a b)

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin (Set m) = fst $^ Data.Map.lookupMin m
lookupMax (Set m) = fst $^ Data.Map.lookupMax m

-- The least element, and the set without it.
minView :: Set a -> Maybe (a, Set a)
minView (Set m) = (\((least, _), rest) -> (least, Set rest)) $^ Data.Map.minView m

insert, delete :: a -> Set a -> Set a \\ Ord a
insert x (Set m) = Set $! Data.Map.insert x () m
delete x (Set m) = Set $! Data.Map.delete x m

union, intersection, difference :: Set a -> Set a -> Set a \\ Ord a
union (Set a) (Set b)        = Set $! Data.Map.union a b
intersection (Set a) (Set b) = Set $! Data.Map.intersection a b
difference (Set a) (Set b)   = Set $! Data.Map.difference a b

map :: (a -> b) -> Set a -> Set b \\ Ord b
map f s = fromList (Prelude.map f (toList s))

filter :: (a -> Bool) -> Set a -> Set a
filter p (Set m) = Set $! Data.Map.filterWithKey (\x _ -> p x) m

instance eqSet :: Eq (Set a) \\ Eq a where
  Set a == Set b = a == b
  Set a /= Set b = a /= b

instance ordSet :: Ord (Set a) \\ Ord a = ordOn eqSet toList

instance showSet :: Show (Set a) \\ Show a where
  show s = "fromList [" ++ intercalate "," [show x | x <- toList s] ++ "]"

private

data Set a = Set (Data.Map.Map a ())
