module TypeValues where

data Box a = Box a

unbox :: Any -> String
unbox (Box n :: Box Int)  = show n
unbox (Box c :: Box Char) = [c]
unbox _                   = "other"

boxed :: a -> Any \\ Typed a
boxed x = toAny (Box x)

types = [(type Int), (type [String]), (type (Maybe (Either Int ()))), (type ((Int -> Int) -> (Char, Bool)))]

main = unlines (map show types ++ map unbox [boxed (length ""), boxed 'c', boxed True])
