main = show (size (uniarray (-2) 'x'))
