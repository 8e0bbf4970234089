-- Conway's Game of Life on a small torus, with arrays and comprehensions.
module Life where

type Board = Array (Array Bool)

readBoard :: [String] -> Board
readBoard rows = array [array (map (== '#') row) | row <- rows]

indices :: Array a -> [Int]
indices a = [0 .. size a - 1]

step :: Board -> Board
step board = array [array [lives y x | x <- indices (board!y)] | y <- indices board]
  where lives y x
          | around == 3 = True
          | around == 2 = board!y!x
          | otherwise   = False
          where around = length
                  [ () | dy <- [-1 .. 1], dx <- [-1 .. 1], (dy, dx) /= (0, 0)
                  , wrapping (wrapping board (y + dy)) (x + dx)
                  ]

        wrapping a i = a!((i + size a) `mod` size a)

history :: Int -> Board -> [Board]
history 0 board = [board]
history n board = board : history (n - 1) (step board)

sideBySide :: [Board] -> String
sideBySide boards =
  unlines [intercalate "   " [row (b!y) | b <- boards] | y <- indices (head boards)]
  where row cells = [if cells!x then '#' else '.' | x <- indices cells]

glider :: Board
glider = readBoard
  [ ".#...."
  , "..#..."
  , "###..."
  , "......"
  , "......"
  ]

main = sideBySide (history 6 glider)
