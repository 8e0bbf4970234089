-- A snapshot keeps its elements through many updates.
import POSIX

root env = class
  cells := uniarray 2000 1
  grid := uniarray 2 (uniarray 2 0)
  result action
    old = cells
    forall round <- [1 .. 3], i <- [1 .. size cells - 1] do
      cells!i := cells!(i - 1) + old!i
    row = grid!1
    grid!1!0 := 7
    env.stdout.write (show [old!1999, cells!1999, row!0, grid!0!0, grid!1!0] ++ "\n")
