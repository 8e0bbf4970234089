-- The resumption tests the guard, after it has passed the value on to the handler outside.
ability Out where
  out :: Int -> ()

limited :: Int -> Eff {Out} () -> Eff {Out} ()
limited n m
  | n == 0    = return ()
  | otherwise = handle m of
      {out x -> k} -> out x >> limited (n - 1) (k ())
      {_}          -> return ()

main = runEff $ handle limited 1 (out 7) of
  {out x -> _} -> return x
  {_}          -> return 0
