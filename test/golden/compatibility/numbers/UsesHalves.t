-- Inferred types that `div` and `/` used to fix, seen from another module.
import Halves

masked :: Int -> String
masked n = shownHalf n ++ show n
  where instance hidden :: Show Int where
          show _ = "?"

instance showInts :: Show [Int] where
  show _ = "numbers"

main = unwords [shownHalf 9, labelledThird 9, masked 9, listedHalf 9, show [9 :: Int]]
