-- A toolkit-sized hierarchy, used by functions that have no signatures.
struct Object where ident :: Int
struct Named < Object where name :: String
struct Placed < Object where x, y :: Int
struct Sized < Object where width, height :: Int
struct Coloured < Object where colour :: String
struct Texted < Object where text :: String
struct Enabled < Object where enabled :: Bool
struct Valued a < Object where value :: a
struct Boxed < Placed, Sized
struct Widget < Named, Boxed
struct Painted < Widget, Coloured
struct Bordered < Painted where border :: Int
struct Focusable < Widget, Enabled where order :: Int
struct Clickable < Focusable where clicks :: Int
struct Scrollable < Widget where offset :: Int
struct Container < Widget where children :: [Widget]
struct Label < Painted, Texted
struct Button < Label, Clickable
struct Toggle < Button, Valued Bool
struct Radio < Toggle where group :: String
struct Entry < Bordered, Focusable, Texted where caret :: Int
struct Editor < Entry, Scrollable
struct Slider < Painted, Focusable, Valued Int
struct Gauge < Painted, Valued Float
struct Panel < Container, Bordered
struct Viewport < Panel, Scrollable
struct Window < Panel, Texted
struct Dialog < Window where modal :: Bool
struct Shape < Boxed, Coloured where sides :: Int
struct Caption < Placed, Texted where font :: String

ident, x, y, width, height, order, clicks, border, caret, offset, sides :: Int
ident = 1; x = 2; y = 3; width = 4; height = 5; order = 6; clicks = 7; border = 8; caret = 9; offset = 10; sides = 3
colour = "red"; text = "text"; enabled = True; font = "serif"

label  = Label {name = "label", ..}
button = Button {name = "button", ..}
toggle = Toggle {name = "toggle", value = True, ..}
radio  = Radio {name = "radio", value = False, group = "g", ..}
editor = Editor {name = "editor", ..}
slider = Slider {name = "slider", value = 50, ..}
gauge  = Gauge {name = "gauge", value = 0.5, ..}
shape  = Shape {..}
panel  = Panel {name = "panel", children = [button, editor, slider], ..}
dialog = Dialog {name = "dialog", children = [panel, label], modal = True, ..}

area w     = w.width * w.height
corner w   = (w.x + w.width, w.y + w.height)
describe w = w.name ++ show (corner w)
reading w  = w.value
press w    = if w.enabled then w.clicks + 1 else 0
titled w   = w.text ++ " of " ++ show (length w.children)
larger a b = if area a >= area b then a else b
firstEnabled ws = head [w | w <- ws, w.enabled]
names c    = map (.name) c.children
apply f w  = f w
twice f w  = f (f w)

-- `Painted` and `Focusable` lie above both, and the use decides between them.
orderOf which = (if which then button else slider).order
colourOf which = (if which then button else slider).colour

switches = [toggle, radio]
painted  = [label, gauge, dialog, slider]

main = unlines
  [ unwords [describe button, describe dialog, describe editor]
  , show (area shape, area dialog, press radio, (larger shape panel).width)
  , show (reading toggle, reading slider, reading gauge, map reading switches)
  , titled dialog ++ " " ++ unwords (names panel)
  , unwords (map (.name) painted) ++ " " ++ unwords [w.colour | w <- [label, gauge]]
  , show (orderOf True, colourOf False, (firstEnabled [button, editor, slider]).ident)
  , show (apply area editor, (twice (\w -> w) radio).group, (fst (radio, shape)).group)
  , unwords (map describe ([button] ++ [editor] ++ panel.children))
  , show (foldr (\w total -> area w + total) 0 [shape, panel, editor])
  , let widen w = w.width + shape.width in show (widen shape + widen dialog)
  , maybe "" (.text) (lookup 'b' [('a', label), ('b', editor), ('c', button)])
  ]
