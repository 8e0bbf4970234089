-- `Integer` and `Double`, and the functions that work on more than one type of number.
module Prelude.Numbers where
