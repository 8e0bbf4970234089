-- Types of one name are told apart, whether they are data types or synonyms.
data Maybe a = No | Yes a
data String = Twine
type Time = Int

found :: Maybe Int
found = lookup 1 []

knot :: String
knot = "reef"

knots :: String
knots = ['a']

pause :: Time
pause = sec 1
