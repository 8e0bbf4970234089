use Shapes as S
use Data.Set as S
use Data.Map as Maps
import qualified Data.Char as C
use Data.Functional.List as l
use BitOps as

clash = S.empty
unqualified = Dot
misspeltAlias = Map.empty
misspeltName = Maps.singelton
letter = C.toUpper 'a'
