module Egg where

import Hen

egg = hen + 1
