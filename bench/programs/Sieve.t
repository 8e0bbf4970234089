-- The sieve of Eratosthenes in an object's state array, with `forall` loops.
module Sieve where

import POSIX

sieve :: Int -> Class (Request Int)
sieve limit = class
  isPrime := uniarray 0 True
  found   := 0
  result request
    isPrime := uniarray (limit + 1) True
    found   := 0
    forall n <- [2 .. limit] do
      if isPrime!n then
        found := found + 1
        forall multiple <- [2 * n, 3 * n .. limit] do
          isPrime!multiple := False
    result found

root :: RootType
root world = class
  env   = new posix world
  count = new sieve 500000
  result action
    counts <- forall _ <- [1 .. 30] do result <- count
    env.stdout.write (show (sum counts) ++ "\n")
