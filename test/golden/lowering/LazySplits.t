-- test: lazy
-- Splits and named patterns look at no more of a value than they must.
module LazySplits where

pattern Tagged t v = (t, Just v)

command ("go " ++ place) = take 4 place
command _                = "?"

start (two@[_, _] ++ _) = two
start _                 = []

nonEmpty (_ :+ _) = True
nonEmpty []       = False

first (Tagged 1 v) = v
first _            = 'n'

main = (command ("go " ++ cycle "ab"), command ('x' : undefined), start [1 ..], nonEmpty [1 ..], first (2, undefined))
