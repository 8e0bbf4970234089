-- `first` is used 64 lambdas inside its binder, so it travels there in a bundle.
data Steps = Done Int | Step (Int -> Steps)

finish :: Steps -> Int
finish (Done n) = n
finish (Step k) = finish (k 1)

main = show $ finish $ Step (\first ->
  Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ ->
  Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ ->
  Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ ->
  Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ ->
  Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ ->
  Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ ->
  Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ ->
  Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ -> Step (\_ ->
  Done first)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
