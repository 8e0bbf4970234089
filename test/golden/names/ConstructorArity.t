data Tree = Leaf | Node Tree Int Tree

value (Node _ n) = n

isLeaf (Leaf _) = True

orZero Just n = n
