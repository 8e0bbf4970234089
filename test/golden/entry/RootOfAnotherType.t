root x = sqrt x

main = root 4.0
