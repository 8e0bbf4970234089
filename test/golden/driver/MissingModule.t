import Nowhere
import Data.Mop
import Data.List.Split
import Data.Maybe

main = fromNowhere 1
