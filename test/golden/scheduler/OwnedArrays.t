-- An array is overwritten in place, but never while anything else can see it.
import POSIX

table :: Array (Array Int) -> [[Int]]
table rows = [[rows!i!j | j <- [0, 1]] | i <- [0, 1]]

root env = class
  grid := uniarray 2 (uniarray 2 0)
  other := uniarray 2 (uniarray 2 0)
  seen := []
  bump = do grid!0!0 := grid!0!0 + 1
  result action
    bump
    corner = grid!0!0 * 10
    later n = grid!0!0 + n
    bump
    row = grid!0
    bump
    other := grid
    bump
    other!0!1 := 7
    grid!1 := grid!0
    bump
    forall n <- [1 .. 200] do
      grid!1!1 := n
      if n `mod` 70 == 0 then seen := grid : seen
      grid!0!1 := grid!1!1 + 1
    env.stdout.write (unlines (show [corner, later 0, row!0] : map (show @ table) (grid : other : seen)))
