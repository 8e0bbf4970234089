-- This right side is a `let`, not a lambda, so `step` is a value binding.
start = [step 1]
step  = let limit = 5 in \n -> if n > limit then head start else n

main = start
