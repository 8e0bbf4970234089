-- A recursive value has one type, and nothing here says which.
nothings = Nothing : nothings

firstOf = first
  where first :: a \\ IntLiteral a
        (first, _) = (1, 'c')
