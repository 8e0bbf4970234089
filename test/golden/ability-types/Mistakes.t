ability Counter where
  next :: Int
ability Log where
  say :: String -> ()
ability Abort where
  stop :: String -> a

counting :: Int -> Eff {Counter | e} a -> Eff e a
counting n m = handle m of
  {next -> k} -> counting (n + 1) (k n)
  {r}         -> r

noisy :: Eff {Counter, Log} Int
noisy = say "hello" >> next

leftOver = runEff (counting 0 noisy)

quiet :: Eff {Counter} Int
quiet = do
  say "hello"
  next

forgetful :: Eff {Counter, Log} a -> Eff {} a
forgetful m = handle m of
  {next -> k} -> forgetful (k 0)
  {r}         -> return r

resumed :: Eff {Abort | e} a -> Eff e a
resumed m = handle m of
  {stop _ -> k} -> resumed (k 'x')
  {r}           -> return r

plain :: Eff {Counter} Int
plain = do
  n <- next
  n + 1

mixed = do
  n <- Just 'a'
  next

sender act = do
  n <- next
  send act

once :: Eff {Counter | e} a -> Eff e a
once m = handle m of
  {next -> k} -> k 0
  {r}         -> return r
