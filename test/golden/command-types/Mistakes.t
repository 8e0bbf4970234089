struct Counter where
  bump  :: Action
  add   :: Int -> Action
  total :: Request Int

counter :: Class Counter
counter = class
  count := 0
  open  := False
  cells := uniarray 3 'x'
  bump = action
    open := "yes"
    cells!0 := True
    open!0 := True
  add n = request
    count := count + n
  total = request
    count := 0
  result Counter {..}

client :: Counter -> Class (Request Int)
client c = class
  other = new c.bump
  result request
    counter
    c.add
    n <- length "abc"
    m <- send c.bump
    after (sec 1) send c.total
    c.add c.total
    counter.bump
    c.total

sign :: Int -> Cmd s Char
sign n = do
  if n < 0 then
    result '-'

leaky :: Class (Cmd s ())
leaky = class
  count := 'a'
  result do
    count := 'b'

nested = class
  count := 'a'
  reset = do count := 'a'
  inner = new class
    result action reset
  result inner
