-- Backtracking search. The code reads as if each choice were right; the handler tries them all.
module Queens where

import Abilities

-- Adds a queen on each remaining row. A board lists their columns, the latest first.
place :: Int -> [Int] -> Eff {Choose, State Int} [Int]
place n board
  | length board == n = return board
  | otherwise = do
      column <- choose [1 .. n]
      modify (+ 1)
      require
        (and [c /= column && abs (c - column) /= distance | (distance, c) <- zip [1 .. n] board])
      place n (column : board)

draw :: [Int] -> [String]
draw board =
  [unwords [if c == column then "Q" else "." | c <- [1 .. length board]] | column <- board]

-- The state is handled outside the choice, so backtracking does not undo the count.
main = unlines (maybe [] draw first ++ [summary])
  where (first, tries) = runEff (runState 0 (firstResult (place 6 [])))
        solutions      = runEff (evalState 0 (allResults (place 6 [])))
        summary = "Found in " ++ show tries ++ " tries; one of " ++ show (length solutions) ++ "."
