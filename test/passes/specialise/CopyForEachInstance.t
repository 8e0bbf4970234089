-- Each choice of instances gets a copy, which selects no method.
double x = x + x

main = show (double 2) ++ show (double 2.5)
