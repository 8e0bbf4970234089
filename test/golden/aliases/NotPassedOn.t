-- An alias holds in its own module only.
import Aliases

dot = S.Dot
