struct Log where
  write :: String -> Action

noisy log = class
  log.write "created"
  result ()

silent = class
  count := 0
  tick = action count := count + 1

late = class
  count := 0
  result request
    result count
    count := count + 1

orphan log = action log.write "hello"

misnamed = class @me
  result action @you result ()
