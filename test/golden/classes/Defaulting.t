half = 1 / 2.0

wrap x = show [x]

main = unlines [show (1 + 2), show half, show [1, 2], show [], wrap 'k', wrap True, show [[]], show (2 ^ 3 < 9)]
