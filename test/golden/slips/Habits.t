-- Habits from other languages with objects.
struct Tally where
  bump :: Action

tally = class
  marks := 0
  bump = action
    marks += 1
  wipe = action
    marks := 0
  result Tally {..}

chain = class
  bump = action
    result ()
  result self

start = do
  t = new chain
  t.bump

clean :: Tally -> Cmd s ()
clean t = do
  t.wipe

ask = do
  answer := getLine
  putStrLn (fromMaybe "" answer)
