-- A literal a hair from halfway between two Floats goes to the nearer one, and a tie to the even one.
isUpper :: Float -> Bool
isUpper 16777217.00000000001 = True
isUpper _                    = False

isAbove :: Float -> Bool
isAbove (16777217.00000000001 ..) = True
isAbove _                         = False

main = ( [x - 16777216.0 | x <- [16777217.00000000001, 16777217.0, 16777219.0, 16777218.99999999999, 1677721700000000001e-11]]
       , -16777217.00000000001 + 16777216.0
       , [(isUpper x, isAbove x) | x <- [16777216.0, 16777218.0]]
       , (340282356779733661637539395458142568447.9, 340282356779733661637539395458142568448.0)
       , (7.00649232162408535461864791645e-46, 7.00649232162408535461864791644e-46, 1e999999999, 1e-999999999) )
