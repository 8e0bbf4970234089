-- A circle of requests through three objects.
import POSIX

struct Bank where
  transfer, balance :: Request Int

bank audit = class
  transfer = request result <- audit
  balance = request result 100
  result Bank {..}

auditor lookUp = class
  audit = request result <- lookUp
  result audit

archive b = class
  lookUp = request result <- b.balance
  result lookUp

root env = class
  b = new bank checker
  checker = new auditor files
  files = new archive b
  result action
    env.stdout.write "transferring\n"
    b.transfer
