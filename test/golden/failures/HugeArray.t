main = show (size (uniarray 2000000000 0))
