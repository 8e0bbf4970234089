-- A pattern tests an `Any` even if only later code says that the value is one.
data Low = Low
data Level > Low = High

size :: Any -> Int
size _ = 100

operand x = (case x of (n :: Int) -> n; _ -> 0) + size x

equations (n :: Int)    = n
equations (s :: String) = length s
equations (Low :: Low)  = -1
equations other         = size other

inWhere x = inner + size x
  where inner = case x of
          (b :: Bool) -> if b then 1 else 2
          _           -> 3

applied = (\x -> case x of (c :: Char) -> [c]; _ -> "?") (toAny 'c')

-- With no word of `Any`, it is an annotation.
half (x :: Float) = x / 2

main = (operand (toAny (1 :: Int)), map equations [toAny "abc", toAny Low, toAny High], inWhere (toAny False), applied, half 3)
