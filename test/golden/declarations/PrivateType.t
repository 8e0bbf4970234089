module PrivateType where

master = Key 1

struct Door where
  key :: Key

private

data Key = Key Int
