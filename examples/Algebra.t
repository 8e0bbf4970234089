-- Symbolic differentiation. Or-patterns and named patterns let each rule of algebra be one equation.
module Algebra where

data Expr = Number Int | X | Sum Expr Expr | Product Expr Expr | Power Expr Int
  deriving Eq

pattern Zero = Number 0
pattern One  = Number 1

-- Any expression, seen as a number times something.
pattern Scaled k e = Product (Number k) e || (e | let k = 1)

derivative :: Expr -> Expr
derivative expr = match expr of
  Number _    -> Number 0
  X           -> Number 1
  Sum a b     -> plus (derivative a) (derivative b)
  Product a b -> plus (times (derivative a) b) (times a (derivative b))
  Power a n   -> times (Number n) (times (power a (n - 1)) (derivative a))

plus, times :: Expr -> Expr -> Expr
plus a b = case (a, b) of
  (Zero, e) || (e, Zero)            -> e
  (Number m, Number n)              -> Number (m + n)
  (Scaled m e, Scaled n (? (== e))) -> times (Number (m + n)) e
  _                                 -> Sum a b
times a b = case (a, b) of
  (Zero, _) || (_, Zero)                           -> Number 0
  (One, e) || (e, One)                             -> e
  (Number m, Number n)                             -> Number (m * n)
  (Number m, Scaled n e) || (Scaled n e, Number m) -> Product (Number (m * n)) e
  _ -> Product a b

power :: Expr -> Int -> Expr
power _ 0 = Number 1
power e 1 = e
power e n = Power e n

instance showExpr :: Show Expr where
  show (Number n)    = show n
  show X             = "x"
  show (Sum a b)     = show a ++ " + " ++ show b
  show (Product a b) = factor a ++ " " ++ factor b
  show (Power a n)   = factor a ++ "^" ++ show n

factor :: Expr -> String
factor e@(Sum _ _) = "(" ++ show e ++ ")"
factor e           = show e

main = unlines ["d/dx  " ++ show e ++ "  =  " ++ show (derivative e) | e <- samples]
  where samples =
          [ Product X X
          , Sum (Product (Number 3) (Power X 4)) (Number 7)
          , Power (Sum (Product (Number 2) X) (Number 1)) 3
          ]
