module Circles where

struct Circle where
  radius :: Int

area :: Circle -> Int
area c = 3 * c.radius * c.radius

-- The Prelude's own `sum` is weak, so an importer gets this one.
sum :: [Circle] -> Int
sum circles = foldl (\total c -> total + area c) 0 circles

-- So is a primitive.
size :: Circle -> Int
size c = 2 * c.radius
