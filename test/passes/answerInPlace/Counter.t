-- `peek` keeps the handler, `tick` replaces it, and only `twice` needs the continuation.
ability Counter where
  peek  :: Int
  tick  :: ()
  twice :: ()

counting :: Int -> Eff {Counter | e} Int -> Eff e Int
counting n m = handle m of
  {peek -> k}  -> counting n (k n)
  {tick -> k}  -> counting (n + 1) (k ())
  {twice -> k} -> counting n (k () >>= \_ -> k ())
  {r}          -> return r

main = runEff (counting 0 (twice >>= \_ -> tick >>= \_ -> peek))
