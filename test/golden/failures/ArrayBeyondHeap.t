-- test: executable
-- test: heap 64
-- The size is legal, but V8 would abort on one allocation so far past the heap's limit.
main = size (uniarray 90000000 0)
