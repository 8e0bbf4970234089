module Mirror where

import Mirror

image = 1
