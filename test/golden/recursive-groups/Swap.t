prices, costs :: [Int]
prices = head costs + 5 : costs
costs  = 20 : prices

main = show (take 3 prices)
