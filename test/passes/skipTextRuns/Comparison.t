-- Where the runtime can see the first difference, the answer is known without the loop.
precedes :: String -> String -> Bool
precedes _        []       = False
precedes []       _        = True
precedes (a : as) (b : bs) = if a == b then precedes as bs else a < b

main = if precedes "birch" "beech" then "birch" else "beech"
