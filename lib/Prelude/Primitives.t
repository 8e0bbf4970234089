-- The primitives of `Integer` and `Double`, and those of `Int` and `Float` that the Prelude lacks.
module Prelude.Primitives where

-- Whole numbers -----------------------------------------------------------------------------------

extern primIntFloorDiv, primIntFloorMod :: Int -> Int -> Int

-- `Div` and `Mod` truncate toward zero. All four divisions fail on a zero divisor.
extern primIntegerPlus, primIntegerMinus, primIntegerTimes, primIntegerDiv, primIntegerMod,
  primIntegerFloorDiv, primIntegerFloorMod :: Integer -> Integer -> Integer
extern primIntegerEQ, primIntegerNE, primIntegerLT, primIntegerLE, primIntegerGT, primIntegerGE
  :: Integer -> Integer -> Bool
extern primIntegerNeg :: Integer -> Integer

-- Fractional numbers ------------------------------------------------------------------------------

extern primDoublePlus, primDoubleMinus, primDoubleTimes, primDoubleDiv
  :: Double -> Double -> Double
extern primDoublePower, primDoubleAtan2 :: Double -> Double -> Double
extern primDoubleEQ, primDoubleNE, primDoubleLT, primDoubleLE, primDoubleGT, primDoubleGE
  :: Double -> Double -> Bool
extern primDoubleNeg, primDoubleSqrt, primDoubleLog, primDoubleLog10, primDoubleExp,
  primDoubleSin, primDoubleCos, primDoubleTan, primDoubleAsin, primDoubleAcos, primDoubleAtan,
  primDoubleSinh, primDoubleCosh, primDoubleTanh :: Double -> Double

-- Every `Float` is a `Double`, so these serve both types. `Round` takes a half to the even side.
extern primDoubleFloor, primDoubleCeiling, primDoubleRound :: Double -> Double
extern primDoubleIsNaN, primDoubleIsInfinite :: Double -> Bool

-- Conversions -------------------------------------------------------------------------------------

-- Exact.
extern primIntToInteger  :: Int -> Integer
extern primIntToDouble   :: Int -> Double
extern primFloatToDouble :: Float -> Double

-- Rounded once, to the nearest.
extern primIntegerToFloat  :: Integer -> Float
extern primIntegerToDouble :: Integer -> Double
extern primDoubleToFloat   :: Double -> Float

-- A fraction is dropped, and an `Int` wraps. NaN and the infinities are 0 as an `Int`, and fail as an `Integer`.
extern primIntegerToInt    :: Integer -> Int
extern primDoubleToInt     :: Double -> Int
extern primDoubleToInteger :: Double -> Integer

-- Text --------------------------------------------------------------------------------------------

extern primShowInteger :: Integer -> String
extern primShowDouble  :: Double -> String

-- With the given number of decimals.
extern primShowFixed :: Int -> Double -> String

-- The number, or no element for any other text. White space around it is allowed.
extern primParseInteger :: String -> [Integer]
extern primParseFloat   :: String -> [Float]
extern primParseDouble  :: String -> [Double]
