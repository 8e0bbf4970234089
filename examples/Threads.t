-- Cooperative threads. The scheduler is a handler that keeps a queue of continuations.
module Threads where

import Abilities

ability Threads where
  yield :: ()
  -- Returns twice, as in Unix: with `True` in the new thread, and `False` in the old.
  split :: Bool
  stop  :: a

fork :: Eff {Threads | e} () -> Eff {Threads | e} ()
fork thread = do
  isNew <- split
  if isNew then
    thread
    stop

roundRobin :: [Eff {Threads | e} ()] -> Eff e ()
roundRobin [] = return ()
roundRobin (thread : waiting) = handle thread of
  {yield -> k} -> roundRobin (waiting ++ [k ()])
  {split -> k} -> roundRobin (k False : waiting ++ [k True])
  {stop -> _}  -> roundRobin waiting
  {_}          -> roundRobin waiting

cook :: String -> [String] -> Eff {Threads, Stream String} ()
cook name steps = do
  forall step <- steps do
    emit (name ++ " " ++ step)
    yield

kitchen :: Eff {Threads, Stream String} ()
kitchen = do
  fork (cook "Ann" ["boils the water", "adds the pasta", "drains it"])
  fork (cook "Bo" ["chops an onion", "stirs the sauce"])
  cook "Cy" ["lays the table"]

main = unlines (emitted (roundRobin [kitchen]))
