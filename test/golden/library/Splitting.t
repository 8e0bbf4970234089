import Data.List
use Data.Map

main = unlines
  [ show (map (splitOn ",") ["", ",", "a", "a,b", ",a,,b,"])
  , show (splitOn "--" "a---b--", splitOn "aa" "aaaaa", splitOn "" "ab", splitOn [0] [1, 0, 2, 3])
  , show (chunksOf 2 "abcde", chunksOf 5 "ab", chunksOf 2 "")
  , show (stripSuffix ".t" "Main.t", stripSuffix ".t" "t", map ("ab" !?) [-1, 1, 2], 3.0 / genericLength "ab")
  , show (read " 42\n" + 1, map readMaybe ["7", "", " ", "7 8", "-3"] :: [Maybe Int])
  , show (Data.List.map succeeding "ab", Data.List.foldl' (+) 0 [1, 2], Data.List.scanr (+) 0 [1])
  , show (Data.Map.keysSet (Data.Map.fromList [(2, "b"), (1, "a")]))
  ]
  where succeeding c = chr (ord c + 1)
