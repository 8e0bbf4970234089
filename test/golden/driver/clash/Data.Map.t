module Map where

treasure = (3, 4)
