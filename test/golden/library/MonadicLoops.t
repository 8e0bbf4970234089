-- The loops at commands, methods, abilities and `Either`. A million steps need no stack.
import POSIX
import Abilities

struct Counter where
  add   :: Int -> Action
  next  :: Request Int

counter :: Class Counter
counter = class
  n := 0
  add k = action
    n := n + k
  next = request
    n := n + 1
    result n
  result Counter {..}

million :: [Int]
million = downFrom 1000000 []
  where downFrom n later = if n == 0 then later else seq n (downFrom (n - 1) (n : later))

positive :: Int -> Either String ()
positive n = when (n <= 0) (Left (show n))

counting :: Eff {State Int} Int
counting = do
  forM_ million (\n -> when (even n) (modify (+ 1)))
  (+) <$> get <*> get <* put 0

root :: RootType
root world = class
  env   = new posix world
  other = new counter
  count := 0
  step = do
    count := count + 1
  say x = do
    env.stdout.write (show x ++ "\n")
  countDown n = when (n > 0) (do step; countDown (n - 1))
  result action
    mapM_ (\_ -> step) million
    forM_ million (\n -> unless (even n) step)
    zipWithM_ (\_ _ -> step) million million
    replicateM_ 1000000 step
    countDown 1000000
    say count
    say (length (<- replicateM 1000000 step))
    say (<- foldM (\total n -> do result total + n `mod` 3) 0 million)
    forM_ [1, 2, 3] other.add
    say (<- replicateM 3 other.next)
    mapM_ env.stdout.write ["a", "b\n"]
    say (<- forM "ab" (\_ -> other.next))
    say (mapM_ positive [1, 0, -1], positive 1 *> positive 2, runEff (runState 0 counting))
