-- What a program imports wins over what the library has gained, in the Prelude and in Data.Map alike.
import Toolkit
import Data.Map

big :: Integer
big = Big [1, 2]

parsed :: Either String Float
parsed = parse "1.5"

main = (print big, when 1 2, ((10 :: Int) <|> 3) <|> none, findMin, parsed, foldr (+) 0 [1, 2, 3])
