share :: Integer -> Integer -> Integer
share total people = total `floorDiv` people

main = share (2 ^ 40) 0
