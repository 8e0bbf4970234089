empty = toAny []

wrap :: a -> Any
wrap x = toAny x
