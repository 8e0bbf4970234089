-- A stack as an object. `DataObjectsStack` is another name for this module.
module Data.Objects.Stack where

struct Stack a where
  push :: a -> Action
  pop  :: Action
  top  :: Request a
  size :: Request Int

-- It starts empty. `pop` and `top` fail on an empty stack.
stk :: Class (Stack a)
stk = class
  items := []
  depth := 0

  push item = action
    items := item : items
    depth := depth + 1

  pop = action
    case items of
      _ : below ->
        items := below
        depth := depth - 1
      [] -> result <- primNoMatch "pop" "an empty stack"

  top = request
    case items of
      item : _ -> result item
      []       -> result <- primNoMatch "top" "an empty stack"

  size = request result depth

  result Stack {..}
