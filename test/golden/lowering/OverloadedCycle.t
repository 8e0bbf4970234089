-- An overloaded value and a recursive instance each refer to themselves, in strict mode too.
module OverloadedCycle where

data Rose a = Rose a [Rose a]

instance showRose :: Show (Rose a) \\ Show a where
  show (Rose x children) = show x ++ show children

ones :: [a] \\ IntLiteral a
ones = 1 : ones

main = show (take 3 ones :: [Int]) ++ show (Rose 'a' [Rose 'b' [Rose 'c' []]])
