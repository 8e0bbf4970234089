-- The ten commonest words of standard input, whatever their case.
module Frequency where

import Data.Char
use Data.Map

main = do
  text <- getContents
  let counts = Data.Map.fromListWith (+) [(w, 1) | w <- words (map toLower text)]
  forall (w, n) <- take 10 (sortBy (comparing (\(w, n) -> (-n, w))) (Data.Map.toList counts)) do
    putStrLn (w ++ " " ++ show n)
