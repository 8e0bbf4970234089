-- Counts the lines, words and characters of standard input.
module Wc where

main = do
  text <- getContents
  putStrLn (unwords (map show [length (lines text), length (words text), length text]))
