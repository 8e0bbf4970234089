-- test: stdin "one\ntwo\nthree\n"
import POSIX

ask prompt = do
  putStr prompt
  getLine

double x = do
  y <- return (2 * x)
  return y

count n = do
  line <- getLine
  case line of
    Nothing -> return n
    Just _  -> count (n + 1)

-- These drop the value, since another branch has none.
skipIf c = do
  if c then getLine

skipOrSay c = do
  if c then getLine else putStrLn "kept"

struct Counter where
  add   :: Action
  total :: Request Int

counter = class
  n := 0
  add = action n := n + 1
  total = request result n
  result Counter {..}

bump c = do c.add

current c = do
  bump c
  c.total

main = do
  ys <- forM [1, 2, 3] (\x -> do
    putStr "."
    return (x * x))
  print ys
  zs <- mapM double ys
  print zs
  sum <- foldM (\a x -> do print a; return (a + x)) 0 ys
  print sum
  ws <- forall x <- ys do return (x + 1)
  print ws
  print (<- ask "? ")
  print (<- skipIf False)
  print (<- skipOrSay False)
  when False (do putStr "skipping"; getLine)
  if null ys then getLine else getArgs
  print (<- count 0)
  c = new counter
  when True (bump c)
  print (<- current c)
  print (do x <- Just 1; return (x + 1))
