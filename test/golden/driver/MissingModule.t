import Nowhere
import Data.Mop

main = fromNowhere 1
