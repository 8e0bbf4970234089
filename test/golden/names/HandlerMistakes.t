ability Store v where
  get :: v
  put :: v -> ()

ability Counter where
  get :: Int

runStore s m = handle m of
  {get old -> k} -> runStore s (k s)
  {pot t -> k}   -> runStore t (k ())
  {map -> k}     -> runStore s (k s)
  {r}            -> return r
