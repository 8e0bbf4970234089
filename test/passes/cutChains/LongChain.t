-- The chain is cut after 24 links, and the rest is built beforehand.
data Chain = End | Link Int Chain

links :: Chain -> Int
links End        = 0
links (Link _ c) = 1 + links c

main = show (links (Link 1 (Link 2 (Link 3 (Link 4 (Link 5 (Link 6 (Link 7 (Link 8 (Link 9 (Link 10 (Link 11 (Link 12 (Link 13 (Link 14 (Link 15 (Link 16 (Link 17 (Link 18 (Link 19 (Link 20 (Link 21 (Link 22 (Link 23 (Link 24 (Link 25 (Link 26 End)))))))))))))))))))))))))))
