-- test: check
odds xs = filter odd

main = print (sum (odds [1, 2]))
