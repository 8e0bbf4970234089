early = class
  double := 2 * single
  single := 1
  single := 2
  result ()

exposed = class
  count := 0
  isZero = count == 0
  result isZero

fixed limit = class
  total := 0
  raise n = action
    limit := n
    totl := n
  result raise

hiding = class
  count := 0
  set count = action result ()
  result set

nested = class
  count := 0
  inner = class
    result request
      count := 1
      result count
  result inner

stateless = do
  count := 1

misspelt = class
  n := 0
  result request
    n = n + 1
    result "n is " ++ n
