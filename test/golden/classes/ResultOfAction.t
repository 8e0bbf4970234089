struct Counter where
  inc :: Action
  get :: Request Int

counter = class
  n := 0
  inc = action
    n := n + 1
  get = request
    result n
  result Counter {..}

main = do
  c = new counter
  v <- c.inc
  print v
  print (v + 1)
