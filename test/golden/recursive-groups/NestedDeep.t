-- test: executable
-- Each level has a group of its own, and looks into the outermost one from inside all the others.
nest :: [Int] -> Int -> Int
nest _ 0     = 0
nest steps n = head b
  where a = nest steps (n - 1) : b
        b = head a + head steps : a

first = 0 : if False then third else steps
steps = 1 : first
third = nest steps 150000 : fourth
fourth = 0 : third

main = head third
