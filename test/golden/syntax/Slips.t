module Slips where

a : Int -> Int

b x = if x = 0 then 1 else 2

c x = case x of
  True = 1

d x | x > 0 -> 1

e x = | x > 0 = 1

f=-1

g = map \x -> x

h = [1, 2, ]

i :: Int = 3

j x :: Int

k x = case x of
  True => 1

l = length Point {x = 1}

m = Point {x, y}

n x = let result = x in 1

o type = 1

p x = result x

q x == x + 1

let r = 1

s = id :: Int -> Int

t x = if x then 1 elsif x then 2 else 3

data shape = Dot
data Animal = cat | dog
type Answer = Yes | No
struct Point = {x :: Int}
data Fn = Fn Int -> Int

// a comment
u = 1 + * 2
v = 1;

data Figure < Shape = Arc
struct Pet > Named
negated x = !x

exact {hits = n} = n
struct Score where hits :: Int

braced v = case v { Just y -> 1; Nothing -> 2 }
block v = if (v > 1) { 1 } else { 2 }
assigned p = p {hits := 1}
