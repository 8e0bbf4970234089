main :: Int
main = this
  where (this, that) = (that, this)
