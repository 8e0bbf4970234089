ages = [("Ada", 36), ("Alan", 41)]

nextYear :: String -> Int
nextYear name = lookup name ages + 1

main = print (nextYear "Ada")
