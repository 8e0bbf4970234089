module Statements where

grade n = do
  if n > 8 then
       praise
  else if n > 4 then
       nod
  else
       frown

thenOnColumn c = do
  if c
  then go

countDown = do
  while n > 0 do
    n := n - 1

each xs = do
  for x in xs do
    visit x

choose = do
  if a then x
  elif b then y

counter = class Counter where
  n := 0

visitAll xs = do
  forall x <- xs
    visit x

stop = do
  result

fetch = do
  n :: Int <- get

pair = class
  a := 1
   b := 2

total := 0

nested a b = do
  case a of
    Just x -> case b of
      Just y -> go x y
