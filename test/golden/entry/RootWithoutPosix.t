root _ = class
  result action
    case raise 4 of
      True  -> result ()
      False -> result ()
