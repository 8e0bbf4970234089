found (Just x || Nothing) = 1

halves (front ++ back) = (front, back)

backwards (9 .. 1) = True
backwards _        = False

mixed (1 .. 'z') = True
mixed _          = False

again xs@(_ : xs) = xs
again []          = []

-- An expression in a pattern sees only the variables to its left.
find (lookup key -> found) key = found

above (x, (> x)) = True
