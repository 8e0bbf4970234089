selfApply f = f f

backwards []       = []
backwards (x : xs) = xs : x : backwards xs
