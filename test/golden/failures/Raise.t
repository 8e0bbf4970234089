main = show (if 1 > 2 then 'x' else raise 7)
