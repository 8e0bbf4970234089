import POSIX
import RandomGenerator
import DataObjectsDictionary
import Data.Objects.Stack

root :: RootType
root world = class
  env = new posix world
  say value = env.stdout.write (show value ++ "\n")

  generators   = new mapM baseGen [1, -5, 2147483647]
  dictionaries = new sequence [listDict, treeDict, hashDict mod treeDict 3]
  stack        = new stk

  result action
    say (<- mapM (\g -> forallSeq (\_ -> g.next) 1 3) generators)
    forall d <- dictionaries do
      forallListUnit (uncurry d.insert) (zip [5, 2, 8, 2] "abcd")
      say (<- forallList d.lookup [2, 3, 5, 8])
    forallSeq1Unit stack.push 1 3 7
    stack.pop
    say (<- stack.top, <- stack.size)
    forallSeqUnit (\_ -> stack.pop) 1 3
    say (<- stack.top)
