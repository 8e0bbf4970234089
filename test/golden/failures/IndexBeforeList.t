main = repeat 'x' !! (-1)
