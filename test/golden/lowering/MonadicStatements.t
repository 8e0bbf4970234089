module MonadicStatements where

ability Log where
  note :: Int -> ()

notes :: Eff {Log | e} a -> Eff e ([String], a)
notes m = handle m of
  {note (0 || 1) -> k}    -> notes (k ())
  {note n -> k} | even n  -> do (rest, r) <- notes (k ())
                                result (show n : rest, r)
  {note _ -> k}           -> do (rest, r) <- notes (k ())
                                result ("odd" : rest, r)
  {r}                     -> return ([], r)

work = do
  forall n <- [0 .. 4], n /= 3 do note n
  squares <- forall n <- [5, 6] do
    if n > 5 then note n
    result n * n
  case squares of
    [a, _] -> note a
    _      -> result ()
  result squares

pairs :: [(Int, Char)]
pairs = do
  n <- [1, 2]
  c <- "ab"
  result (n, c)

main = (runEff (notes work), pairs)
