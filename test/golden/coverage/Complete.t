data Shape = Dot | Box Int Int
data Figure > Shape = Arc Float | Label String

pattern Edge x = [x] || x : _ : _

ends []              = 0
ends (Edge True)     = 1
ends ([False] ++ _)  = 2

kind :: Figure -> Int
kind (_ :: Shape)       = 0
kind (_ (_ :: Float))   = 1
kind (Label (_ :+ _))   = 2
kind (Label "")         = 3

bucket ((.. 9) && (0 ..)) = 0
bucket ((.. -1) || (10 ..)) = 1

swap pair | (a, b) <- pair, let c = a = (b, c)

count (length -> n) = n

main = (ends [False], kind Dot, bucket 3, swap (1, 'a'), count "abc")
