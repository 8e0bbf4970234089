module Figures where

area = 2
