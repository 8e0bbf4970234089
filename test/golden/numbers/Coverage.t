gap :: Integer -> Int
gap (-2147483648 .. 2147483647) = 0
gap (2147483649 ..)             = 1

repeated :: Integer -> Int
repeated 0          = 0
repeated 4294967296 = 1
repeated 0x0        = 2
repeated _          = 3

-- As Floats these two would leave no gap.
narrow :: Double -> Int
narrow (.. 1.0)         = 0
narrow (1.000000001 ..) = 1
