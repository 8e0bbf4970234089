-- `infixl`, `infixr`, `infix` and `as` are ordinary names wherever they were before.
import Data.Char
as = [1, 2]

infixl 3 = 4
infixl n | n > 9 = 0
         | otherwise = n

infixr :: Int -> Int -> Int
infixr 0 y = y
infixr x _ = x

infix
  `plus` other = infix + other

struct Box where
  x :: Int

box = class @me {x = 1; result Box {..}}
boxed = struct @Box {x = 2}
unbox b = case b of {x = n} -> n

main = (as, infixl 3, infixl 10, infixr 0 5, 1 `plus` 2, unbox boxed, toUpper 'a')
