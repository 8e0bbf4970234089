-- Prints the lines of standard input that hold a word.
module Grep where

import Data.List

main = interact (unlines @ filter (isInfixOf "moken") @ lines)
