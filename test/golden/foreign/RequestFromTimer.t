-- A timer calls a request between messages, and the action that the request sends is delivered.
extern poll :: Request Int -> Request ()

sensor = class
  reads := 0
  report n = action
    putStrLn ("read " ++ show n)
  result request
    reads := reads + 1
    report reads
    result 10 * reads

main = do
  read = new sensor
  poll read
  putStrLn "polling"
