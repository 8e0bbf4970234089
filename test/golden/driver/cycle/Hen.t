module Hen where

import Egg

hen = 1
