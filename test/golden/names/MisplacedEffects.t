cell = class
  result request result True

outside = new cell

eager = class
  c = new cell
  value = <- c
  result value

conditional c = do
  a = if True then <- c else False
  b = a && (<- c)
  f x = <- c
  cells = [new cell | _ <- "ab"]
  if a then result 1
  elsif <- c then result 2
  else result 3

tangled get = do
  n = 1 + (<- get n)
  result let k = 1 in <- get k
