-- Handlers that answer on the spot, mixed with ones that capture their continuation.
import Abilities

ability Supply where
  fresh :: Int
  skip  :: Int -> ()

-- One alternative resumes in place or gives up, depending on a guard.
supplying :: Int -> Int -> Eff {Supply | e} a -> Eff e (Maybe a)
supplying limit next m = handle m of
  {fresh -> k} | next < limit -> supplying limit (next + 1) (k next)
               | otherwise    -> return Nothing
  {skip 0 -> k}               -> supplying limit next (k ())
  {skip n -> k}               -> supplying limit (next + n) (k ())
  {r}                         -> return (Just r)

picks :: Int -> Eff {State Int, Choose} Int
picks 0 = get
picks n = do
  x <- choose [1, 10]
  modify (+ x)
  picks (n - 1)

-- Deeper than binds may nest on the stack.
depth :: Int -> Eff {State Int} Int
depth 0 = get
depth n = do
  modify (+ 1)
  below <- depth (n - 1)
  result below + 1

-- It fails at the bottom of a deep recursion, and the state outlives that.
sink :: Int -> Eff {State Int, Fail String} Int
sink 0 = fail "bottom"
sink n = put n >> sink (n - 1) >>= \x -> put 0 >> return x

-- Another `runEff` starts while a request is being answered.
nested :: Eff {State Int} Int
nested = do
  forM_ [1 .. 3] (\i -> modify (+ runEff (evalState 100 (depth i))))
  get

-- One stored computation is run three times.
thrice :: Eff {State Int} ()
thrice = replicateM_ 3 (count 4)
  where count :: Int -> Eff {State Int} ()
        count 0 = return ()
        count n = modify (+ n) >> count (n - 1)

names :: Eff {Supply, Stream Int} ()
names = forM_ [0 .. 3] (\n -> skip n >> fresh >>= emit)

main = unlines
  [ show (runEff (allResults (evalState 0 (picks 2))))
  , show (runEff (runState 0 (allResults (picks 2))))
  , show (runEff (evalState 0 (depth 1500)))
  , show (runEff (runState 0 (attempt (sink 1500))))
  , show (runEff (evalState 0 nested))
  , show (runEff (runState 0 thrice))
  , show (runEff (collect (supplying 100 0 names)))
  , show (runEff (collect (supplying 5 0 names)))
  , show (runEff (supplying 100 0 (takeEmitted 2 names)))
  ]
