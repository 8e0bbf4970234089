import Abilities

countdown :: Int -> Eff {Stream Int, Fail String} Char
countdown 0 = return 'z'
countdown n
  | n < 0     = fail "negative"
  | otherwise = emit n >> countdown (n - 2)

pairs = do
  a <- choose [1 .. 3]
  b <- choose "xy"
  require (a /= 2)
  result (a, b)

main = unlines
  [ show (runEff (attempt (collect (countdown 4))), runEff (collect (attempt (countdown 3))))
  , show (runEff (runState 0 (recover (return @ head) (forEach (\n -> modify (+ n)) (countdown 5)))))
  , show (runEff (attempt (takeEmitted 2 (countdown 3))), runEff (attempt (takeEmitted 0 (countdown (-1)))))
  , show (runEff (allResults pairs), runEff (firstResult pairs), runEff (firstResult (choose "")))
  , show ((+) $^ [1, 2] $* [10, 20], join ["ab", "c"], (+) $^ Right 1 $* Left 'e', runEff (pure (+ 1) $* pure 2))
  ]
