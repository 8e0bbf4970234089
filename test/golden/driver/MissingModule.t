import Nowhere
import Data.Mop
import Data.List
import Data.Maybe

main = fromNowhere 1
