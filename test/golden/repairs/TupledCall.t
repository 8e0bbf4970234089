-- test: check
mix :: Int -> Int -> Int
mix a b = a * 10 + b

code :: Int
code = mix(4, 1 + 1)
