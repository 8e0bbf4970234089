-- Strict mode finishes one stage of a pipeline before it starts the next. Lazy mode runs them in step.
module FusedOrder where

main = show (sum (map (\n -> 10 `div` n) (map (\n -> 0 `mod` (3 - n)) [1 .. 5])))
