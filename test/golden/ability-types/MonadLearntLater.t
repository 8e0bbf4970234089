-- A block is monadic even if only later code says what its type, or that of a statement, is.
ability Ask where
  ask :: Int

nested = do
  xs <- mapM (\x -> do return (x + 1)) [1, 2]
  Just xs

loop = do
  xs <- forall x <- [1, 2] do return (x * 2)
  [xs, xs]

branch flag = if flag then (do result 1) else Left "no"

operand m = (do { x <- m; return (x + 1) }, isJust m)

elements = [do return 'a', Nothing]

deep = do
  x <- do
    y <- do return 1
    return (y + 1)
  z <- ask
  return (x + z)

answer :: Eff {Ask} a -> a
answer m = runEff (handle m of
  {ask -> k} -> return (answer (k 40))
  {x}        -> return x)

main = (nested, loop, branch True, operand (Just 1), elements, answer deep)
