ability Counter where
  next :: Int
ability Log where
  say :: String -> ()
ability Abort where
  stop :: String -> a

counting n m = handle m of
  {next -> k} -> counting (n + 1) (k n)
  {r}         -> return r

collect m = handle m of
  {say line -> k} -> do (lines', r) <- collect (k ())
                        result (line : lines', r)
  {r}             -> return ([], r)

orElse :: a -> Eff {Abort | e} a -> Eff {Log | e} a
orElse fallback m = handle m of
  {stop why -> _} -> say why >> return fallback
  {r}             -> return r

-- A computation with the abilities `e` fits where there are more.
announced :: Eff e a -> Eff {Log | e} a
announced m = m >>= \r -> do say "done"
                             result r

numbered line = do
  n <- next
  if n > 2 then stop "too many"
  say (show n ++ line)

steps = [numbered "a", say "-", next >> say "skipped"]

job = do
  sequence steps
  forall line <- ["b", "c"] do numbered line
  result 'y'

pairs = do
  x <- [1, 2]
  y <- "ab"
  result (x, y)

twice :: m a -> m (a, a) \\ Monad m
twice m = do
  a <- m
  b <- m
  return (a, b)

halves :: [Int] -> Maybe [Int]
halves ns = forall n <- ns do if even n then Just (n `div` 2) else Nothing

main = unlines
  [ show (runEff (collect (counting 0 (announced (orElse 'n' job)))))
  , show (pairs, twice (Just 'x'), halves [2, 4], halves [1])
  ]
