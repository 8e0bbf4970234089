-- An update looks into the struct that it copies.
struct Node where
  label :: Int
  next :: Node

first = second {label = 1}
second = Node {label = 2, next = first}

main = first.label
