-- Answers change two parameters of a handler, and each branch of a choice goes on from its own copy of them.
import Abilities

ability Meter where
  note    :: Int -> ()
  swap    :: ()
  reading :: (Int, Int)

metered :: Int -> Int -> Int -> Eff {Meter | e} a -> Eff e (a, Int, Int)
metered count scale total m = handle m of
  {note n -> k}  -> metered (count + 1) scale (total + scale * n) (k ())
  {swap -> k}    -> metered total scale count (k ())
  {reading -> k} -> metered count scale total (k (count, total))
  {r}            -> return (r, count, total)

trip :: Eff {Meter, Choose} (Int, Int)
trip = do
  note 1
  n <- choose [2, 3]
  note n
  seen <- reading
  swap
  return seen

main = show (runEff (allResults (metered 0 10 0 trip)))
