-- test: lazy
-- The only way to fail is in `main` itself, and it still comes before the endless loop.
forever :: Int -> Int
forever n = forever (n + 2)

shift :: Int -> Int -> Int
shift a b = if a > 0 then shift (a - 1) (b + 1) else b

main = let late = forever 0 in shift (error "early") late + late
