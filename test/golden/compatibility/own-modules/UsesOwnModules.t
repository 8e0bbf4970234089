-- A program's own modules win over those that the library has gained.
import Data.List
import Data.Array
import Prelude.IO
use Data.Set

main =
  ( nub [1]
  , Data.List.nub [1]
  , generate
  , putStrLn "a"
  , Prelude.IO.putStrLn "b"
  , Data.Set.toList (Data.Set.fromList [2, 1, 2])
  )
