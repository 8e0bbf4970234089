-- The handler resumes `k` last, but it also stores it, so it must be captured.
ability Retry where
  mark :: Int

retrying :: [Int -> Eff {Retry} Int] -> Eff {Retry} Int -> Eff {} Int
retrying saved m = handle m of
  {mark -> k} -> retrying (k : saved) (k 0)
  {r}         -> return (r + length saved)

main = runEff (retrying [] mark)
