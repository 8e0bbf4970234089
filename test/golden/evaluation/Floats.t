main = unlines
  [ show [2.5, -123456.789, 0.001, 1.0e30, 0.0, negate 0.0]
  , show [1.0 / 0.0, -1.0 / 0.0, sqrt (-1.0)]
  , show [16777216.0 + 1.0 == 16777216.0, 0.1 + 0.2 == 0.3]
  -- Exact ties round to the even digit.
  , show [1234566.5, 1234567.5]
  ]
