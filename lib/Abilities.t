-- Four common abilities, and handlers for them. Each handler passes the other abilities outward.
module Abilities where

-- State -------------------------------------------------------------------------------------------

ability State s where
  get :: s
  put :: s -> ()

modify :: (s -> s) -> Eff {State s | e} ()
modify change = get >>= \s -> put (change s)

-- Gives the result and the last state. Each new state is evaluated, so no delayed work piles up.
runState :: s -> Eff {State s | e} a -> Eff e (a, s)
runState s m = handle m of
  {get -> k}      -> runState s (k s)
  {put next -> k} -> seq next (runState next (k ()))
  {r}             -> return (r, s)

evalState :: s -> Eff {State s | e} a -> Eff e a
evalState s m = fst $^ runState s m

-- Failure -----------------------------------------------------------------------------------------

ability Fail x where
  fail :: x -> a

attempt :: Eff {Fail x | e} a -> Eff e (Either x a)
attempt m = recover (return @ Left) (Right $^ m)

recover :: (x -> Eff e a) -> Eff {Fail x | e} a -> Eff e a
recover instead m = handle m of
  {fail reason -> _} -> instead reason
  {r}                -> return r

-- Choice ------------------------------------------------------------------------------------------

ability Choose where
  choose :: [a] -> a

-- Abandons the choices made so far unless the condition holds.
require :: Bool -> Eff {Choose | e} ()
require condition = choose [() | condition]

-- The result of every way to choose, depth first.
allResults :: Eff {Choose | e} a -> Eff e [a]
allResults m = reverse $^ resultsOnto [] m

-- The first of those. Later options are not tried.
firstResult :: Eff {Choose | e} a -> Eff e (Maybe a)
firstResult m = handle m of
  {choose options -> k} -> firstOf (\option -> firstResult (k option)) options
  {r}                   -> return (Just r)

-- Streams -----------------------------------------------------------------------------------------

ability Stream x where
  emit :: x -> ()

-- Runs a command on each value as it is emitted.
forEach :: (x -> Eff e b) -> Eff {Stream x | e} a -> Eff e a
forEach consume m = handle m of
  {emit x -> k} -> consume x >>= \_ -> forEach consume (k ())
  {r}           -> return r

-- All that is emitted, and the result.
collect :: Eff {Stream x | e} a -> Eff e ([x], a)
collect m = collectOnto [] m

-- The first so many values. The computation goes no further, so it may be endless.
takeEmitted :: Int -> Eff {Stream x | e} a -> Eff e [x]
takeEmitted count m
  | count <= 0 = return []
  | otherwise = handle m of
      {emit x -> k} -> (x :) $^ takeEmitted (count - 1) (k ())
      {_}           -> return []

-- All that is emitted, as a list that is computed on demand in lazy mode.
emitted :: Eff {Stream x} a -> [x]
emitted m = runEff $ handle m of
  {emit x -> k} -> return (x : emitted (k ()))
  {_}           -> return []

private

resultsOnto :: [a] -> Eff {Choose | e} a -> Eff e [a]
resultsOnto earlier m = handle m of
  {choose options -> k} -> foldM (\found option -> resultsOnto found (k option)) earlier options
  {r}                   -> return (r : earlier)

firstOf :: (a -> Eff e (Maybe b)) -> [a] -> Eff e (Maybe b)
firstOf _ [] = return Nothing
firstOf try (option : others) = try option >>= \case
  Nothing -> firstOf try others
  found   -> return found

collectOnto :: [x] -> Eff {Stream x | e} a -> Eff e ([x], a)
collectOnto earlier m = handle m of
  {emit x -> k} -> collectOnto (x : earlier) (k ())
  {r}           -> return (reverse earlier, r)
