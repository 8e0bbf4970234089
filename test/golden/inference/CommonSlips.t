mean :: [Int] -> Float
mean ns = sum ns / 2.0

label :: Int -> String
label n = "item " ++ n

append :: [Int] -> Int -> [Int]
append ns n = ns : n

price :: String -> Int
price item = lookup item [("tea", 3)]

both x = (x ++ "!", not x)
