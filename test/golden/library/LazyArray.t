-- Elements are computed when they are needed, so a table may be defined from itself.
-- test: lazy
import Data.Array

paths :: Array (Array Int)
paths = generate 10 (\row -> generate 10 (ways row))
  where ways 0 _ = 1
        ways _ 0 = 1
        ways row column = paths!(row - 1)!column + paths!row!(column - 1)

main = (paths!9!9, (generate 2 (\i -> 1 `div` i))!1, size (uniarray 2 0 // [(0, undefined)]))
