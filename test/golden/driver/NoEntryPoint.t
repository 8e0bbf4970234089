-- test: entry
module NoEntryPoint where

double n = 2 * n

mian = double 21
