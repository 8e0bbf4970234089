-- Generators: a computation emits values, and its handler decides how many it wants.
module Generator where

import Abilities

data Tree a = Leaf a | Fork (Tree a) (Tree a)

leaves :: Tree a -> Eff {Stream a} ()
leaves (Leaf x) = emit x
leaves (Fork l r) = do
  leaves l
  leaves r

-- It never ends, in either evaluation mode. The handler just stops resuming it.
fibonacci :: Int -> Int -> Eff {Stream Int} ()
fibonacci a b = do
  emit a
  fibonacci b (a + b)

-- A stage of a pipeline handles one stream and emits another.
runningTotals :: Int -> Eff {Stream Int} () -> Eff {Stream Int} ()
runningTotals total source = handle source of
  {emit n -> k} -> do
    emit (total + n)
    runningTotals (total + n) (k ())
  {_} -> return ()

main = unlines
  [ "Fibonacci:    " ++ show (runEff (takeEmitted 10 (fibonacci 1 1)))
  , "Their totals: " ++ show (runEff (takeEmitted 10 (runningTotals 0 (fibonacci 1 1))))
  , "Same leaves:  " ++ show (emitted (leaves leftward) == emitted (leaves rightward))
  ]
  where leftward  = Fork (Fork (Leaf 'a') (Leaf 'b')) (Leaf 'c')
        rightward = Fork (Leaf 'a') (Fork (Leaf 'b') (Leaf 'c'))
