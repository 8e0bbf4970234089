-- Two keys are the same if neither is less, even inside a tuple or a list, and whatever `==` says.
use Data.Map
use Data.Set

data Job = Job Int String

instance ordJob :: Ord Job where
  Job a x == Job b y = a == b && x == y
  Job a x /= Job b y = a /= b || x /= y
  Job a _ <  Job b _ = a < b
  Job a _ <= Job b _ = a <= b
  Job a _ >  Job b _ = a > b
  Job a _ >= Job b _ = a >= b

jobs = [Job 1 "wash", Job 1 "dry", Job 2 "fold", Job 1 "iron", Job 2 "pack"]

byDay = Data.Map.fromListWith (+) [((7 :: Int, job), 1 :: Int) | job <- jobs]

plans = Data.Set.fromList [[job] | job <- jobs]

main = show
  ( Data.Map.elems byDay
  , Data.Map.lookup (7, Job 2 "other") byDay
  , [name | [Job _ name] <- Data.Set.toList plans]
  , and [Data.Set.member [job] plans | job <- jobs]
  )
