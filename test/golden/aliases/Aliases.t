module Aliases where

use Shapes as S
use Data.Map as Table.Of
import Data.Char as C
use Data.Set as C
use Data.List as L

width :: S.Shape -> Int
width S.Dot = 0
width (S.Box size) = size.S.width

as = S.Size {width = 1}

main = ( width (S.Box as {S.width = 3})
       , width Shapes.empty
       , 9 S.<+> 4 S.<+> 1
       , Table.Of.toList (Table.Of.singleton 'a' 1)
       , C.toList (C.fromList (map C.toUpper "aba"))
       , toLower 'A'
       , [1, 2, 3] L.\\ [2]
       )
