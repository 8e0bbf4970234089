-- A program's own values win over those that the library has gained, and its operators keep the fixity of their spelling.

print :: Int -> String
print n = "<" ++ show n ++ ">"

when condition x = if condition then [x] else []

(<|>) :: Bool -> Bool -> Bool
_ <|> _ = True

on a b = "(" ++ a ++ " on " ++ b ++ ")"

local = 2 * 3 ** 4 ** 5
  where a ** b = a - b

parameters (=<<) quot = (True || True =<< True, 2 * 3 `quot` 4)

main =
  ( print 1
  , when True 'x'
  , False && False <|> False
  , "a" ++ "b" `on` "c"
  , local
  , parameters (\_ _ -> False) (+)
  )
