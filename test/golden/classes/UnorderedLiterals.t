data Money = Cents Int

instance money :: IntLiteral Money where
  fromInt n = Cents (100 * n)

instance Show Money where
  show (Cents n) = show n ++ " cents"

distance = abs -3

main = show 1 ++ show 2
