import POSIX

struct Account where
  balance, deposits :: Int

root env = class
  account := Account {balance = 0, deposits = 0}
  result action
    before' = account
    forall amount <- [5, 7] do
      account := account {balance = account.balance + amount, deposits = account.deposits + 1}
    env.stdout.write (show (before'.balance, account.balance, account.deposits) ++ "\n")
