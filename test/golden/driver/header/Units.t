metre = 1
