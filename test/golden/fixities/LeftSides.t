-- The declaration may follow the uses, and also decides what an equation defines.
[] `zipped` _ = []
x : xs `zipped` y : ys = (x, y) : (xs `zipped` ys)
_ `zipped` [] = []

infix 4 `zipped`

-- Without a number, the precedence is 9.
infixr -.
a -. b = a - b

main = (1 : [2] `zipped` "ab", 2 * 9 -. 4 -. 1)
