-- A fraction, or a number in a pattern, is all that fixes these types.
typeclass Describe a where
  describe :: a -> String

instance describeInt :: Describe Int where
  describe n = "Int " ++ show n
instance describeFloat :: Describe Float where
  describe x = "Float " ++ show x
instance describeBool :: Describe Bool where
  describe _ = "Bool"

data Money = Money Int
instance showMoney :: Show Money where
  show (Money n) = "$" ++ show n
instance wholeMoney :: IntLiteral Money where
  fromInt = Money
default intInt < wholeMoney, intFloat < wholeMoney

half x = x * 0.5
rate = 0.1

doubled 0 = 1
doubled n = 2147483647 + n

sign 0.0 = "zero"
sign x   = describe x

-- At Int, the first end wraps to below the second.
isNegative (0x80000000 .. -1) = True
isNegative _                  = False

kind :: Any -> String
kind (_ :: Float) = "Float"
kind _            = "other"

local :: a -> String \\ Show a
local x = show x ++ go 2
  where go 0 = ""
        go n = show n ++ go (n - 1)

main = unlines
  [ describe (half 3), describe rate, describe (doubled 1), sign 16777217, show (isNegative (-5))
  , kind (toAny 2.5), show [1, 2.5], show (0xFFFFFFFF :: Money), local 'x', show (0.1 + 0.2 == 0.3)
  ]
