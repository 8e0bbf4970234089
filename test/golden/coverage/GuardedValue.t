-- A value has guards but no patterns, so there is no missing case to show.
limit = 10

size | limit > 5 = "large"

main = size
