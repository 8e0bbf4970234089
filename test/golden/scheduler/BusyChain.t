-- An endless chain of messages does not starve a timer.
import POSIX

root env = class
  spinning := True
  spin = action
    if spinning then spin
  stop = action
    spinning := False
    env.stdout.write "stopped\n"
  result action
    after (millisec 20) send stop
    spin
