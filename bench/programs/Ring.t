-- A token goes round a ring of objects. Each passes it on by a message, and reports by a request.
module Ring where

import POSIX

struct Ledger where
  record :: Int -> Request ()
  finish :: Action

ledger :: Env -> Class Ledger
ledger env = class
  hash := 0
  record n = request
    hash := (hash * 31 + n) `mod` 1000003
  finish = action
    env.stdout.write (show hash ++ "\n")
  result Ledger {..}

struct Station where
  pass :: Int -> Action

station :: Ledger -> Int -> Station -> Class Station
station book number next = class
  visits := 0
  pass left = action
    visits := visits + 1
    book.record (number + visits)
    if left == 0 then book.finish else next.pass (left - 1)
  result Station {..}

root :: RootType
root world = class
  env  = new posix world
  book = new ledger env
  a = new station book 1 b
  b = new station book 2 c
  c = new station book 3 a
  result a.pass 10000000
