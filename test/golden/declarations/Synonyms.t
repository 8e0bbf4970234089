type Stream = (Int, Stream)

type Forest = [Tree]
type Tree = (Int, Forest)

type Table k v = [(k, v)]

empty :: Table Int
empty = []

type Pairs = [(a, a)]

type Twice a a = (a, a)

ones :: Stream
ones = (1, ones)
