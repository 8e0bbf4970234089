-- Two handlers of one ability, at different types. A request goes to the nearer.
import Abilities

counted = do
  put 1
  n <- get
  result n + 1

greeting = do
  n <- evalState (5 :: Int) counted
  text <- get
  result text ++ show n

main =
  ( runEff (runState "outer" (runState (5 :: Int) (do { n <- get; put (n + 1); result n })))
  , runEff (evalState "hello " greeting)
  , runEff (collect (forEach (emit @ show) (do { emit True; emit False })))
  )
