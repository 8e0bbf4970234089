-- Handlers that are entered, answered and resumed in place. The loops are long enough to run out of fuel at every point.
import Abilities

ability Log where
  note  :: Int -> ()
  notes :: Int

-- It has more parameters than a handler has slots.
rotating :: Int -> Int -> Int -> Int -> Int -> Eff {Log | e} a -> Eff e [Int]
rotating a b c d e m = handle m of
  {note n -> k} -> rotating (e + n) a b c d (k ())
  {notes -> k}  -> rotating a b c d e (k (a + b + c + d + e))
  {_}           -> return [a, b, c, d, e]

-- Before it resumes, it makes requests that are answered, that fail, and that resume twice.
checking :: Int -> Eff {Stream Int, Fail Int, Choose | e} a -> Eff {Stream Int, Fail Int, Choose | e} a
checking seen m = handle m of
  {emit x -> k} -> do
    when (x > 5) (fail seen)
    extra <- if x == 2 then choose [0, 10] else return 0
    emit (x + extra)
    checking (seen + 1) (k ())
  {r} -> return r

-- A guard comes before its `handle`, and ends an endless stream.
taking :: Int -> Eff {Stream Int | e} () -> Eff {Stream Int | e} ()
taking count m
  | count <= 0 = return ()
  | otherwise  = handle m of
      {emit x -> k} -> emit (x * count) >> taking (count - 1) (k ())
      {_}           -> return ()

from :: Int -> Eff {Stream Int} ()
from n = emit n >>= \_ -> from (n + 1)

-- Each request passes through all of these.
adding :: Int -> Eff {Stream Int} () -> Eff {Stream Int} ()
adding 0 m = m
adding n m = forEach (\x -> emit (x + 1)) (adding (n - 1) m)

-- A handler at each turn, which a failure leaves at every third.
retrying :: Int -> Eff {State Int} ()
retrying n = forM_ [1 .. n] $ \i -> do
  outcome <- attempt (modify (+ 1) >> when (i `mod` 3 == 0) (fail i) >> modify (+ 1))
  either (\bad -> modify (+ bad)) return outcome

-- Each resumption gets its own copy of the state of the handlers that the request passed.
branching :: Int -> Eff {Choose} (Int, Int)
branching n = runState 0 (attempt (walk n) >>= either return return)
  where walk :: Int -> Eff {State Int, Fail Int, Choose} Int
        walk 0 = get >>= \s -> if s `mod` 2 == 0 then fail 0 else return 1
        walk left = do
          x <- choose [1, 2]
          modify (+ x)
          walk (left - 1)

-- Computations without parameters that run each other.
ping, pong :: Eff {State Int} Int
ping = get >>= \n -> if n == 0 then return 0 else put (n - 1) >>= \_ -> (+ 1) $^ pong
pong = ping >>= \x -> return (x + 2)

main = unlines
  [ show (runEff (rotating 1 2 3 4 5 (forM_ [1 .. 3] note >> notes >>= note)))
  , show (runEff (allResults (collect (attempt (checking 0 (mapM_ emit [1, 2, 3, 9, 4]))))))
  , show (runEff (collect (adding 2000 (mapM_ emit [1, 2, 3]))))
  , show (runEff (runState 0 (retrying 3000)))
  , show (let rs = runEff (allResults (branching 11)) in (length rs, sum (map fst rs), sum (map snd rs)))
  , show (runEff (collect (taking 4 (from 1))))
  , show (runEff (allResults (evalState 0 (forM_ [1 .. 3] (\i -> choose [0, i] >>= \x -> modify (+ x)) >> get))))
  , show (runEff (evalState 2000 ping))
  ]
