-- test: lazy
data Chain = End | Link Int Chain

deriving instance showChain :: Show Chain

from n = Link n (from (n + 1))

main = take 40 (show (from 1))
