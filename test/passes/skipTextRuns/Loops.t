-- Each of these loops gets a shortcut for packed text.
import Data.Char

skipComment :: String -> String
skipComment []       = []
skipComment (c : cs) = if c == '\n' then cs else skipComment cs

alike :: String -> String -> Bool
alike (a : as) (b : bs) = a == b && alike as bs
alike as       bs       = null as && null bs

shout :: String -> String
shout []       = []
shout (c : cs) = if c == ' ' then shout cs else toUpper c : shout cs

main = if alike (skipComment "a\nb") "b" then shout "a b" else ""
