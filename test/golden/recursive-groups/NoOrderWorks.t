rock, paper, scissors :: [Int]
rock     = [head paper]
paper    = [head scissors]
scissors = [head rock]

main = show rock
