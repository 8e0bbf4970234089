-- A new field may hold a forward reference.
struct Node where
  label :: Int
  next :: Node

ring = (first.next.label, first.next.next.label)
  where
    first = alone {label = 1, next = second}
    second = first {label = 2, next = first}

alone = Node {label = 0, next = alone}

main = ring
