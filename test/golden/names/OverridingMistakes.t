struct Span where
  low, high :: Int

unit = Span {low = 0, high = 1}

-- A variable that the pattern names is written.
twice = class
  Span {low = low, ..} = unit
  low = 2
  result Span {..}

-- Nothing yields in a `where`.
width = high - low
  where Span {..} = unit
        high = 5
