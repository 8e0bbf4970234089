-- `once` moves into its user. `twice` is shared, so it stays.
once, twice :: [Int]
once  = [1, 2, 3]
twice = [4, 5]

main = show (length once + length twice + length twice)
