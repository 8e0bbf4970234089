import BitOps

byte :: BITS8
byte = 0x196

half :: BITS16
half = 0xBEEF

word :: BITS32
word = 0x80000001

main = unlines
  [ unwords [show byte, showhex byte, showhex half, showhex word, show half]
  , show (toInt byte, toInt half, toInt word)
  , unwords (map showhex [byte .&. 0x0F, byte .|. 1, byte .^. 0xFF, binv byte, byte .<<. 1, byte .>>. 1, bsra byte 1])
  , unwords (map showhex [word .>>. 4, bsra word 4, word .|=. 8, word .!=. 31])
  , show (map (byte .?.) [0, 1, 7], byte == 0x96, word /= word, 1 + 2)
  , unwords [showbits half 3, showh word 2, map hex [0, 9, 10, 15]]
  ]
