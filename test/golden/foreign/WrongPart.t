struct Order where
  item  :: String
  sizes :: [(Char, Int)]

extern orders :: String -> [Order]

main = do
  print (length (orders "[]"))
  print (length (orders "[{\"item\": \"hat\", \"sizes\": [[\"S\", 1], [\"M\", \"two\"]]}]"))
