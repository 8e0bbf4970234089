-- The loop only passes `f` on, so its copy in `main` multiplies and calls no unknown function.
times :: (Int -> Int) -> Int -> Int -> Int
times f n x = if n == 0 then x else times f (n - 1) (f x)

main = show (times (* 3) 4 1)
