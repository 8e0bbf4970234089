main = show ((array [1, 2, 3]) ! (-1))
