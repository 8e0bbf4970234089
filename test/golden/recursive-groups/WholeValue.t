short, long :: [Int]
short = id long
long  = 0 : short

main = show (head short)
