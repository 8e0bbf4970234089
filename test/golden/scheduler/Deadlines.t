-- Among released messages the earliest deadline goes first, and ties go in the order sent.
import POSIX

root env = class
  say text = action env.stdout.write (text ++ "\n")
  relay = action
    send say "inherits a deadline of 5"
    after (millisec 6) send say "starts after that deadline, so has none"
  result action
    send say "no deadline"
    send before (millisec 9) (say "9, sent first")
    send before (millisec 9) (say "9, sent second")
    send before (millisec 20) (before (millisec 7) (say "the smaller of 20 and 7"))
    send before (millisec 5) relay
    after (millisec 6) send before (sec 1) (say "same baseline, with a deadline")
