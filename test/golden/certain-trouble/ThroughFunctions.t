-- test: check
opening tune = head tune

echo = opening verse : chorus
chorus = 'c' : verse
verse = opening chorus : echo

main = take 4 echo
