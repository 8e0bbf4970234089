-- `fromList` gives the same map as inserting one by one, however far its keys ascend.
use Data.Map

oneByOne :: [(Int, Int)] -> Data.Map.Map Int Int
oneByOne pairs = foldl (\m (k, v) -> Data.Map.insert k v m) Data.Map.empty pairs

agrees :: [Int] -> Bool
agrees keys = built == expected && Data.Map.size built == length (Data.Map.toList expected)
           && all (\k -> Data.Map.lookup k built == Data.Map.lookup k expected) keys
           && Data.Map.null (foldr Data.Map.delete built keys)
  where pairs    = zip keys [1 .. length keys]
        built    = Data.Map.fromList pairs
        expected = oneByOne pairs

main = show [and [agrees ([1 .. n] ++ rest n) | n <- [0 .. 40]] | rest <- endings]
  where endings = [const [], \n -> [n], \n -> [0, n + 1, n + 2], \n -> reverse [1 .. n + 3]]
