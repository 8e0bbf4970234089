-- test: executable
-- test: lazy
-- test: heap 64
-- A loop in `Eff` lets go of what it has passed, however it is written.
import Abilities

countdown :: Int -> Eff {State Int} ()
countdown 0 = return ()
countdown n = put n >> countdown (n - 1)

walk :: [Int] -> Eff {State Int} ()
walk []       = return ()
walk (x : xs) = do
  put x
  walk xs

each :: Int -> Eff {State Int} ()
each n = do
  forall i <- [1 .. n] do put i
  modify (+ 1)

-- Its handler captures a continuation at each turn.
relayed :: Int -> Eff {State Int} ()
relayed n = forEach put (mapM_ emit [1 .. n])

final :: Eff {State Int} () -> Int
final m = snd (runEff (runState 0 m))

-- It is too recursive to be inlined, and has more to do after the walk.
total :: Int -> [Int] -> Int
total n xs
  | n > 1     = total (n - 1) xs
  | otherwise = n + snd (runEff (runState 0 (mapM_ (\x -> modify (+ (x `mod` 2))) xs)))

main = show
  [ final (replicateM_ 2 (countdown 1500000))
  , final (walk [1 .. 2000000])
  , final (each 2000000)
  , final (forM_ [1 .. 2000000] put)
  , final (relayed 2000000)
  , total 3 [1 .. 2000000]
  ]
