-- Input and output for scripts.
module Prelude.IO where
