import Data.Set

main = 1
