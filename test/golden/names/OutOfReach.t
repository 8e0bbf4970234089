scale 0 = unit
scale n = n * unit
  where unit = 10

struct Account where
  balance, doubled :: Int

account = struct
  balance = 10
  doubled = 2 * balance
