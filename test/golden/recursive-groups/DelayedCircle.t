-- Swapping the two would only move the failure, so the message must not advise it.
doubled :: [Int] -> [Int]
doubled xs = [2 * head xs]

first  = doubled second
second = doubled first

main = show first
