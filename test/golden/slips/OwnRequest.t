struct Counter where
  inc :: Action
  get :: Request Int

counter = class
  n := 0
  inc = action
    n := get + 1
  get = request
    result n
  result Counter {..}
