-- A tree-walking interpreter with closures and environments, running Fibonacci's function.
module Interpreter where

data Term = Lit Int | Var Int | Add Term Term | IfBelow Term Term Term Term | Fun Term | Call Term Term

data Value = Number Int | Closure Term [Value]

-- A variable counts outward from the innermost binding. A function binds itself, then its argument.
eval :: [Value] -> Term -> Value
eval _   (Lit n)           = Number n
eval env (Var i)           = env !! i
eval env (Add a b)         = Number (number (eval env a) + number (eval env b))
eval env (IfBelow a b y n) = eval env (if number (eval env a) < number (eval env b) then y else n)
eval env (Fun body)        = Closure body env
eval env (Call f a)        = case eval env f of
  Closure body outer -> eval (eval env a : Closure body outer : outer) body
  Number _           -> error "not a function"

number :: Value -> Int
number (Number n)    = n
number (Closure _ _) = error "not a number"

fibonacci :: Term
fibonacci = Fun (IfBelow (Var 0) (Lit 2) (Var 0) (Add (again (-1)) (again (-2))))
  where again step = Call (Var 1) (Add (Var 0) (Lit step))

main = show (number (eval [] (Call fibonacci (Lit 32))))
