-- Both zeros match `0.0` and `-0.0`, and each keeps its sign.
reciprocal, mirrored :: Float -> Float
reciprocal x = case x of
  0.0 -> 1.0 / x
  _   -> x
mirrored x@(-0.0) = 1.0 / x
mirrored x        = x

main = [(reciprocal z, mirrored z) | z <- [sqrt 0.0, negate (sqrt 0.0), -0.0]]
