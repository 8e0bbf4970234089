-- A monadic loop becomes a plain one, with the state as a parameter.
data State a = State (Int -> (a, Int))

run (State f) = f

instance Monad State where
  return a = State (\s -> (a, s))
  m >>= k  = State (\s -> case run m s of (a, t) -> run (k a) t)

count :: Int -> State ()
count 0 = return ()
count n = (if n > 4 then State (\s -> ((), s + n)) else return ()) >> count (n - 1)

main = show (snd (run (count 9) 0))
