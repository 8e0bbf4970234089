sign :: Int -> String
sign n
  | n > 0 = "positive"
  | n < 0 = "negative"

main = sign 0
