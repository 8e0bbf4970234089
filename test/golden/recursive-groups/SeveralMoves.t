red, green, blue :: [Int]
red   = head green + 1 : red
green = head blue + 1 : red
blue  = 1 : green

main = show (head red)
