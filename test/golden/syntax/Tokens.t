module Tokens where

data Colour = Red | Blue

greeting = “hello”
letter = 'ab'
path = "C:\qux"
huge = '\x110000'
difference = 3 – 1
colours = [Red..Blue]
unused _x = 1
price = 3 € 4
open = 'a
