import POSIX

counter start = class
  n := start
  result request
    n := n + 1
    result n

root w = class
  env = new posix w
  next = new counter 0
  spare := [new counter 100, new counter 200]
  say x = env.stdout.write (show x ++ "\n")

  result action
    -- From left to right, and inner before outer.
    say (<- next, <- next, <- new counter (10 * (<- next)))
    -- Adjacent bindings go in dependency order.
    second = (first, <- next)
    first  = <- next
    say second
    late :: Float
    say (<- head spare)
    late = 2
    say late
    -- A variable named `send` is only a variable.
    send x = say ("not sent", x)
    send 'x'
