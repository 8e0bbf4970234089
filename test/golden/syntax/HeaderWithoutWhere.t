module HeaderWithoutWhere

main = 1
