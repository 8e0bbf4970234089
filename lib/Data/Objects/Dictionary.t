-- Dictionaries as objects. `DataObjectsDictionary` is another name for this module.
module Data.Objects.Dictionary where

-- Inserting at a key that is present replaces its value.
struct Dictionary a b where
  insert :: a -> b -> Request ()
  lookup :: a -> Request (Maybe b)

-- Searches a list from its front.
listDict :: Class (Dictionary a b) \\ Eq a
listDict = class
  entries := []
  result struct
    insert key value = request entries := replacing key value entries
    lookup key       = request result Prelude.lookup key entries

-- Searches a binary tree, which is not balanced.
treeDict :: Class (Dictionary a b) \\ Ord a
treeDict = class
  tree := Leaf
  result struct
    insert key value = request tree := planting key value tree
    lookup key       = request result search key tree

-- `hashDict hash bucket n` makes `n` dictionaries of the class `bucket`, and keeps each key in the
-- one numbered `hash key n`, from 0.
hashDict :: (a -> Int -> Int) -> Class (Dictionary a b) -> Int -> Class (Dictionary a b)
hashDict hash bucket n = class
  made         = new sequence (replicate n bucket)
  buckets      = array made
  bucketOf key = buckets!(hash key n)
  result struct
    insert key value = (bucketOf key).insert key value
    lookup key       = (bucketOf key).lookup key

private

-- This and `planting` do all their work at once, so that a busy dictionary piles up none.
replacing :: a -> b -> [(a, b)] -> [(a, b)] \\ Eq a
replacing key value [] = [(key, value)]
replacing key value (entry@(k, _) : others)
  | key == k  = (key, value) : others
  | otherwise = (entry :) $! replacing key value others

data Tree a b = Leaf | Node (Tree a b) a b (Tree a b)

planting :: a -> b -> Tree a b -> Tree a b \\ Ord a
planting key value Leaf = Node Leaf key value Leaf
planting key value (Node left k v right)
  | key == k  = Node left key value right
  | key < k   = let grown = planting key value left in seq grown (Node grown k v right)
  | otherwise = Node left k v $! planting key value right

search :: a -> Tree a b -> Maybe b \\ Ord a
search _ Leaf = Nothing
search key (Node left k v right)
  | key == k  = Just v
  | key < k   = search key left
  | otherwise = search key right
