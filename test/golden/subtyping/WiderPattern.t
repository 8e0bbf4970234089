data Angular = Square | Triangle
data Shape > Angular = Circle

-- As many equations as `Angular` has constructors, but one of them is not its own.
corners :: Angular -> Int
corners Circle = 0
corners Square = 4
