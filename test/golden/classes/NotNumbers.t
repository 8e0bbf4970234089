flag :: Bool
flag = not 0

label :: String
label = "total: " ++ 12

pause :: Time
pause = 500

area :: Int -> Int
area r = 3 (r * r)
