struct Point where
  x, y :: Int

describe :: [(Char, Point)] -> String
describe places = case places of
  []  -> "nowhere"
  [_] -> "somewhere"

main = describe [('a', {x = 1, y = 2}), ('\n', {x = 3, y = 4})]
