-- Words of 8, 16 and 32 bits, and the operations on their bits. Bit 0 is the lowest.
module BitOps where

typeclass BitsOp a where
  band, bor, bxor  :: a -> a -> a
  binv             :: a -> a
  -- Shift left, right with zeros, and right with copies of the top bit.
  bsll, bsrl, bsra :: a -> Int -> a
  bset, bclr       :: a -> Int -> a
  btst             :: a -> Int -> Bool

-- Only a word of 32 bits can come out negative.
typeclass ToInt a where
  toInt :: a -> Int

typeclass ShowHex a where
  showhex :: a -> String

(.&.), (.|.), (.^.) :: a -> a -> a \\ BitsOp a
a .&. b = band a b
a .|. b = bor a b
a .^. b = bxor a b

(.<<.), (.>>.), (.|=.), (.!=.) :: a -> Int -> a \\ BitsOp a
word .<<. count = bsll word count
word .>>. count = bsrl word count
word .|=. bit   = bset word bit
word .!=. bit   = bclr word bit

(.?.) :: a -> Int -> Bool \\ BitsOp a
word .?. bit = btst word bit

-- The low bits of a word, highest first.
showbits :: a -> Int -> String \\ BitsOp a
showbits word count = [if btst word bit then '1' else '0' | bit <- [count - 1, count - 2 .. 0]]

-- The low hexadecimal digits of a word, highest first.
showh :: BITS32 -> Int -> String
showh word count =
  [hex (toInt (bsrl word (4 * digit) .&. 15)) | digit <- [count - 1, count - 2 .. 0]]

hex :: Int -> Char
hex digit = chr (if digit < 10 then ord '0' + digit else ord 'A' + digit - 10)

-- 8 bits ------------------------------------------------------------------------------------------

instance intBITS8 :: IntLiteral BITS8 where
  fromInt = primIntToBITS8

default intInt < intBITS8

instance fromBITS8 :: ToInt BITS8 where
  toInt = primBITS8ToInt

instance eqBits8 :: Eq BITS8 where
  a == b = toInt a == toInt b
  a /= b = toInt a /= toInt b

instance showBits8 :: Show BITS8 where
  show word = "0b" ++ showbits word 8

instance showHBits8 :: ShowHex BITS8 where
  showhex word = "0x" ++ showh (fromInt (toInt word)) 2

instance bitsOpBits8 :: BitsOp BITS8 where
  band = primAND8
  bor  = primOR8
  bxor = primEXOR8
  binv = primNOT8
  bsll = primSHIFTL8
  bsrl = primSHIFTR8
  bsra = primSHIFTRA8
  bset = primSET8
  bclr = primCLR8
  btst = primTST8

-- 16 bits -----------------------------------------------------------------------------------------

instance intBITS16 :: IntLiteral BITS16 where
  fromInt = primIntToBITS16

default intInt < intBITS16

instance fromBITS16 :: ToInt BITS16 where
  toInt = primBITS16ToInt

instance eqBits16 :: Eq BITS16 where
  a == b = toInt a == toInt b
  a /= b = toInt a /= toInt b

instance showBits16 :: Show BITS16 where
  show word = "0b" ++ showbits word 16

instance showHBits16 :: ShowHex BITS16 where
  showhex word = "0x" ++ showh (fromInt (toInt word)) 4

instance bitsOpBits16 :: BitsOp BITS16 where
  band = primAND16
  bor  = primOR16
  bxor = primEXOR16
  binv = primNOT16
  bsll = primSHIFTL16
  bsrl = primSHIFTR16
  bsra = primSHIFTRA16
  bset = primSET16
  bclr = primCLR16
  btst = primTST16

-- 32 bits -----------------------------------------------------------------------------------------

instance intBITS32 :: IntLiteral BITS32 where
  fromInt = primIntToBITS32

default intInt < intBITS32

instance fromBITS32 :: ToInt BITS32 where
  toInt = primBITS32ToInt

instance eqBits32 :: Eq BITS32 where
  a == b = toInt a == toInt b
  a /= b = toInt a /= toInt b

instance showBits32 :: Show BITS32 where
  show word = "0b" ++ showbits word 32

instance showHBits32 :: ShowHex BITS32 where
  showhex word = "0x" ++ showh word 8

instance bitsOpBits32 :: BitsOp BITS32 where
  band = primAND32
  bor  = primOR32
  bxor = primEXOR32
  binv = primNOT32
  bsll = primSHIFTL32
  bsrl = primSHIFTR32
  bsra = primSHIFTRA32
  bset = primSET32
  bclr = primCLR32
  btst = primTST32
