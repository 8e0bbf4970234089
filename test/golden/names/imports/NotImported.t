distinct xs = nub xs

shout text = map toUpper text
