-- The work of a group inside a binding's work is that binding's work too.
ringFrom :: [Int] -> [Int]
ringFrom xs = let ring = head xs : ring in ring

early, late :: [Int]
early = 0 : ringFrom late
late  = 5 : early

main = show (take 3 early)
