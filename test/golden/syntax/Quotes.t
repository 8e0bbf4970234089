-- The quote that is left over is not always the one to blame.
label n = "Box number  ++ show n ++ ". Keep dry."

colours = ["red, "green", "blue"]

shout = reverse ("Hey)

hello = reverse Hello, all"

isEven n = n 'rem' 2 == 0

word = 'two words'

cheer name = name ++ "!
main = cheer "Al"
