-- Each definition in the second half lets a request reach a handler for the same ability at another type.
import Abilities

guarded :: Eff e a -> Eff e (Either String a)
guarded m = attempt m

twice m = guarded (guarded m)

alongside m n = let both = [n, evalState 'c' m] in m >> head both

partly :: Eff e a -> _
partly m = guarded m

ping, pong :: Int -> Eff e a -> Eff e a
ping n m = if n == 0 then m else pong (n - 1) m
pong n m = if n == 0 then evalState 'c' m else ping (n - 1) m

deeper :: Int -> s -> Eff e a -> Eff e a
deeper n s m = if n == 0 then evalState s m else deeper (n - 1) [s] m

data Seed = Seed s \\ s

seeded :: Seed -> Eff e a -> Eff e a
seeded (Seed s) m = evalState s m

failing :: Eff {Fail Bool} ()
failing = fail True

reading :: Eff {State Bool} Bool
reading = get

stated    = guarded failing
inferred  = twice failing
merged    = alongside (return True) reading
wildcard  = partly failing
bound     = let (paired, _) = (guarded, ()) in paired failing
mutual    = ping 1 reading
growing   = deeper 2 True reading
hidden    = seeded (Seed 'c') reading
stored    = head [guarded] failing
annotated = (attempt :: (Eff e a -> Eff e (Either String a))) failing

local = counted reading
  where counted :: Eff e a -> Eff e a
        counted m = evalState 'c' m

closure :: Eff e a -> Eff e a
closure m = from 'c'
  where from s = evalState s m

closed = closure reading

ownCall :: Bool -> Eff e a -> Eff e a
ownCall True m  = evalState 'c' m
ownCall False m = evalState True (ownCall True reading) >> m
