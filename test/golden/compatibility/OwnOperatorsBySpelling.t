-- The library declares fixities for these spellings. A program's own, at any level, still go by spelling.
a <|> b = "(" ++ a ++ "|" ++ b ++ ")"
a ** b = a * 10 + b

on a b = a - b

local = 2 * 7 `quot` 2 where quot a b = a - b
parameter (<*>) = 2 * 3 <*> 4
bound = case (-) of (=<<) -> 10 - 3 =<< 2 * 2

main = (2 ** 3 ** 4, 2 * 5 `on` 3, "a" ++ "b" <|> "c", local, parameter (+), bound)
