-- Timber 1.0.3 accepted this, so it runs. The warning is about the `return`, not about the struct.
struct Gauge where
  reading :: Request Int

gauge = class
  level := 7
  reading = request
    return level
  result Gauge {..}

main = do
  g = new gauge
  print (<- g.reading)
