-- Functions and commands cross both ways, and a command runs exactly as often as the program says.
struct Counter where
  add   :: Int -> Request ()
  total :: Request Int

extern twice      :: (Int -> Int) -> Int -> Int
extern adders     :: [Int] -> [Int -> Int -> Int]
extern newCounter :: Int -> Request Counter
extern thrice     :: Cmd s () -> Cmd s ()
extern addAll     :: Counter -> [Int] -> Request Int
extern next       :: Cmd s Int
extern say        :: String -> Request ()

counter = class
  sum := 0
  add n = request
    sum := sum + n
  total = request
    result sum
  result Counter {..}

main = do
  print (map (twice (* 3)) [1, 2])
  print [map (add 10) [1, 2] | add <- adders [100, 200]]
  theirs <- newCounter 5
  thrice (theirs.add 2)
  print (<- theirs.total)
  ours = new counter
  print (<- addAll ours [1, 2, 3])
  next
  unused <- next
  again = next
  a <- again
  b <- again
  print (b, a)
  never = say "never"
  forall word <- ["one", "two"] do
    say word
    putStrLn "and"
    say "the same"
