-- A local instance is in scope in its whole group, even in bindings written before it.
module LocalInstances where

data Item = Item a \\ Show a

data Count = Zero | Next Count

describe :: String -> [String]
describe mark = [early, late] ++ map shown (map Item [Zero, Next Zero])
  where early = show (Next (Next Zero))
        instance showCount :: Show Count where
          show Zero     = "0"
          show (Next n) = tick ++ show n
        tick = mark ++ " "
        late = show [Zero]
        shown (Item x) = show x

twice :: (a -> String \\ a, Show a) -> String
twice f = f True ++ f 'c'

main = (describe "+", twice show)
