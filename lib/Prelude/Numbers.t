-- `Integer` and `Double`, and the functions that work on more than one type of number.
module Prelude.Numbers where

infixl 7 `quot`, `rem`, `divMod`, `quotRem`, `floorDiv`, `floorMod`
infixr 8 **

-- Any number --------------------------------------------------------------------------------------

-- 1, 0 or -1, by the sign of the number.
signum :: a -> a \\ Num a, Ord a, IntLiteral a
signum x
  | x > 0     = 1
  | x < 0     = -1
  | otherwise = x

-- An `Int` wraps, and a type with only `fromInt` is given that `Int`.
fromInteger :: Integer -> a \\ IntLiteral a
fromInteger n = case primOwnFromInteger of
  Just own -> own n
  Nothing  -> fromInt (primIntegerToInt n)

default intInteger < intDouble

-- Whole numbers -----------------------------------------------------------------------------------

-- The whole numbers: `Int` and `Integer`.
typeclass Integral a < Num a, IntLiteral a, Ord a, Enum a where
  toInteger :: a -> Integer

instance integralInt :: Integral Int = struct
  Num {..}        = numInt
  IntLiteral {..} = intInt
  Ord {..}        = ordInt
  Enum {..}       = enumInt
  toInteger       = primIntToInteger
  ownToInt n      = n
  ownFromDouble   = primDoubleToInt

instance integralInteger :: Integral Integer = struct
  Num {..}       = numInteger
  fromInt        = primIntToInteger
  ownFromInteger = id
  Ord {..}       = ordInteger
  Unbounded {..} = unboundedInteger
  toInteger n    = n

-- `div` and `mod` truncate toward zero. `floorDiv` and `floorMod` round down. They are not methods,
-- because only a function can blame its caller for a zero divisor.
div, mod, floorDiv, floorMod :: a -> a -> a \\ Integral a
div m n = case primOwnToInt of
  Just int -> fromInt (primIntDiv (int m) (int n))
  Nothing  -> fromInteger (primIntegerDiv (toInteger m) (toInteger n))
mod m n = case primOwnToInt of
  Just int -> fromInt (primIntMod (int m) (int n))
  Nothing  -> fromInteger (primIntegerMod (toInteger m) (toInteger n))
floorDiv m n = case primOwnToInt of
  Just int -> fromInt (primIntFloorDiv (int m) (int n))
  Nothing  -> fromInteger (primIntegerFloorDiv (toInteger m) (toInteger n))
floorMod m n = case primOwnToInt of
  Just int -> fromInt (primIntFloorMod (int m) (int n))
  Nothing  -> fromInteger (primIntegerFloorMod (toInteger m) (toInteger n))

-- The same as `div` and `mod`.
quot, rem :: a -> a -> a \\ Integral a
quot m n = div m n
rem m n  = mod m n

-- The quotient and the remainder, as `div` and `mod` give them.
divMod, quotRem :: a -> a -> (a, a) \\ Integral a
divMod m n  = (m `div` n, m `mod` n)
quotRem m n = divMod m n

-- Whether a number can be divided by 2.
even :: a -> Bool \\ Integral a
even n = n `mod` 2 == 0

-- Whether dividing a number by 2 leaves a remainder.
odd :: a -> Bool \\ Integral a
odd n = n `mod` 2 /= 0

-- The greatest common divisor. `gcd 0 0` divides by zero.
gcd :: a -> a -> a \\ Integral a
gcd m n
  | n /= 0    = gcd n (m `mod` n)
  | m == 0    = m `div` m
  | otherwise = abs m

-- The least common multiple.
lcm :: a -> a -> a \\ Integral a
lcm m n = if m == 0 || n == 0 then 0 else abs (m `div` gcd m n * n)

-- Converts a whole number to any type of number.
fromIntegral :: a -> b \\ Integral a, IntLiteral b
fromIntegral n = case primOwnToInt of
  Just own -> fromInt (own n)
  Nothing  -> fromInteger (toInteger n)

-- Fractional numbers ------------------------------------------------------------------------------

-- The numbers that `/` divides: `Float` and `Double`.
typeclass Fractional a < Num a, IntLiteral a where
  -- Division. For whole numbers, use `div`.
  (/) :: a -> a -> a

-- The functions of a `Float` are those of a `Double`, with the result rounded.
typeclass Floating a < Fractional a, WideLiteral a, Ord a where
  toDouble   :: a -> Double
  fromDouble :: Double -> a
  roundDown, roundNearest :: a -> Double

instance floatingFloat :: Floating Float = struct
  Num {..}       = numFloat
  fromInt        = primIntToFloat
  ownFromInteger = primIntegerToFloat
  Ord {..}       = ordFloat
  (/)            = primFloatDiv
  toDouble       = primFloatToDouble
  fromDouble     = primDoubleToFloat
  -- As in timberc, both go toward zero: `floor (-2.7)` and `round (-2.7)` are -2.
  roundDown      = primFloatToDouble
  roundNearest x = primFloatToDouble (x + 0.5)

instance floatingDouble :: Floating Double = struct
  Num {..}       = numDouble
  fromInt        = primIntToDouble
  ownFromInteger = primIntegerToDouble
  Ord {..}       = ordDouble
  (/)            = primDoubleDiv
  toDouble x     = x
  fromDouble x   = x
  roundDown      = primDoubleFloor
  roundNearest   = primDoubleRound

-- Converts between `Float` and `Double`.
realToFrac :: a -> b \\ Floating a, Floating b
realToFrac x = fromDouble (toDouble x)

-- The circumference of a circle, divided by its diameter.
pi :: a \\ Floating a
pi = fromDouble (primDoubleAcos (-1))

(**), atan2, logBase :: a -> a -> a \\ Floating a
x ** y         = fromDouble (primDoublePower (toDouble x) (toDouble y))
atan2 y x      = fromDouble (primDoubleAtan2 (toDouble y) (toDouble x))
logBase base x = log x / log base

-- The usual functions. `log` is the natural logarithm, and angles are in radians.
sqrt, log, log10, exp, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh :: a -> a \\ Floating a
sqrt x  = fromDouble (primDoubleSqrt (toDouble x))
log x   = fromDouble (primDoubleLog (toDouble x))
log10 x = fromDouble (primDoubleLog10 (toDouble x))
exp x   = fromDouble (primDoubleExp (toDouble x))
sin x   = fromDouble (primDoubleSin (toDouble x))
cos x   = fromDouble (primDoubleCos (toDouble x))
tan x   = fromDouble (primDoubleTan (toDouble x))
asin x  = fromDouble (primDoubleAsin (toDouble x))
acos x  = fromDouble (primDoubleAcos (toDouble x))
atan x  = fromDouble (primDoubleAtan (toDouble x))
sinh x  = fromDouble (primDoubleSinh (toDouble x))
cosh x  = fromDouble (primDoubleCosh (toDouble x))
tanh x  = fromDouble (primDoubleTanh (toDouble x))

isNaN, isInfinite :: a -> Bool \\ Floating a
isNaN x      = primDoubleIsNaN (toDouble x)
isInfinite x = primDoubleIsInfinite (toDouble x)

-- Rounds a `Double` down, but a `Float` toward zero.
floor :: a -> b \\ Floating a, Integral b
floor x = wholePart (roundDown x)

-- Rounds up.
ceiling :: a -> b \\ Floating a, Integral b
ceiling x = wholePart (primDoubleCeiling (toDouble x))

-- Rounds a `Double` to the nearest, and a half to even. A `Float` gains 0.5 and is truncated.
round :: a -> b \\ Floating a, Integral b
round x = wholePart (roundNearest x)

-- Rounds toward zero.
truncate :: a -> b \\ Floating a, Integral b
truncate x = wholePart (toDouble x)

-- Integer -----------------------------------------------------------------------------------------

instance intInteger :: IntLiteral Integer = struct
  fromInt        = primIntToInteger
  ownFromInteger = id

instance numInteger :: Num Integer where
  (+)    = primIntegerPlus
  (-)    = primIntegerMinus
  (*)    = primIntegerTimes
  negate = primIntegerNeg

instance ordInteger :: Ord Integer where
  (==) = primIntegerEQ
  (/=) = primIntegerNE
  (<)  = primIntegerLT
  (<=) = primIntegerLE
  (>)  = primIntegerGT
  (>=) = primIntegerGE

instance enumInteger :: Enum Integer = unboundedInteger

instance showInteger :: Show Integer where
  show = primShowInteger

instance parseInteger :: Parse Integer where
  parse text = parsedAs "Integer" (primParseInteger text)

-- Double ------------------------------------------------------------------------------------------

instance intDouble :: IntLiteral Double = struct
  fromInt        = primIntToDouble
  ownFromInteger = primIntegerToDouble

instance numDouble :: Num Double where
  (+)    = primDoublePlus
  (-)    = primDoubleMinus
  (*)    = primDoubleTimes
  negate = primDoubleNeg

instance ordDouble :: Ord Double where
  (==) = primDoubleEQ
  (/=) = primDoubleNE
  (<)  = primDoubleLT
  (<=) = primDoubleLE
  (>)  = primDoubleGT
  (>=) = primDoubleGE

instance showDouble :: Show Double where
  show = primShowDouble

instance parseDouble :: Parse Double where
  parse text = parsedAs "Double" (primParseDouble text)

instance parseFloat :: Parse Float where
  parse text = parsedAs "Float" (primParseFloat text)

-- Neighbours and limits ---------------------------------------------------------------------------

-- The next value.
succ :: a -> a \\ Enum a
succ x = neighbour "succ" 1 x

-- The value before.
pred :: a -> a \\ Enum a
pred x = neighbour "pred" (-1) x

-- The types that have a least and a greatest value.
typeclass Bounded a where
  minBound, maxBound :: a

instance boundedInt :: Bounded Int where
  minBound = -2147483647 - 1
  maxBound = 2147483647

instance boundedChar :: Bounded Char where
  minBound = chr 0
  maxBound = chr 0x10FFFF

instance boundedBool :: Bounded Bool where
  minBound = False
  maxBound = True

default boundedInt < boundedChar, boundedInt < boundedBool

-- Text --------------------------------------------------------------------------------------------

-- With exactly so many decimals.
showFixed :: Int -> a -> String \\ Floating a
showFixed decimals x = primShowFixed decimals (toDouble x)

-- A string that is wide enough already stays as it is.
padLeft, padRight :: Int -> Char -> String -> String
padLeft width c text  = replicate (width - length text) c ++ text
padRight width c text = text ++ replicate (width - length text) c

private

extern primOwnFromInteger :: Maybe (Integer -> a) \\ IntLiteral a

-- An instance that converts without going through an `Integer`.
struct NarrowIntegral a < Integral a where
  ownToInt      :: a -> Int
  ownFromDouble :: Double -> a

extern primOwnToInt      :: Maybe (a -> Int) \\ Integral a
extern primOwnFromDouble :: Maybe (Double -> a) \\ Integral a

wholePart :: Double -> a \\ Integral a
wholePart x = case primOwnFromDouble of
  Just own -> own x
  Nothing  -> fromInteger (primDoubleToInteger x)

-- An instance with more values than `Int` can number. A sequence has its last value, if it has one.
struct Unbounded a < Enum a where
  ownAdvance  :: Int -> a -> a
  ownSequence :: a -> Maybe a -> Maybe a -> [a]

struct UnboundedIntegral a < Integral a, WideLiteral a, Unbounded a

extern primOwnAdvance :: Maybe (Int -> a -> a) \\ Enum a

unboundedInteger :: Unbounded Integer
unboundedInteger = struct
  fromEnum                       = primIntegerToInt
  toEnum                         = primIntToInteger
  ownAdvance step n              = n + fromInt step
  ownSequence first second final = integers first (maybe 1 (\n -> n - first) second) final

-- From a first number, by a step, to a last one if there is any.
integers :: Integer -> Integer -> Maybe Integer -> [Integer]
integers first step final = case final of
    Nothing -> endless first
    Just to -> if step > 0 then up to first else down to first
  where endless :: Integer -> [Integer]
        endless n = seq n (n : endless (n + step))
        up, down :: Integer -> Integer -> [Integer]
        up to n   = if n > to then [] else n : up to (n + step)
        down to n = if n < to then [] else n : down to (n + step)

neighbour :: String -> Int -> a -> a \\ Enum a
neighbour name step x = case primOwnAdvance of
  Just own -> own step x
  Nothing -> let n = fromEnum x in
    if (n + step > n) == (step > 0) then toEnum (n + step) else primNoMatch name (show n)

parsedAs :: String -> [a] -> Either String a
parsedAs _    (x : _) = Right x
parsedAs name []      = Left ("parse" ++ name ++ ": no Parse")
