import Shapes
import Units

main = area * metre
