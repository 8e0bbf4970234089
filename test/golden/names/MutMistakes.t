unwrap (Just (mut n)) = n
unwrap Nothing        = 0

holder = class
  slot := Just 1
  clear = action
    case slot of
      Just (mut n) -> n := 2
                      slot := Nothing
      Nothing      -> result ()
  later = action
    case slot of
      Just (mut n) -> send action n := 3
      Nothing      -> result ()
  result (clear, later)
