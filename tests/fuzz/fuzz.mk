# `make fuzz FUZZ_SECONDS=600 FUZZERS="mps csv"` runs two of the harnesses for longer.
FUZZ_SECONDS = 120
FUZZERS =

.PHONY: fuzz clean-fuzz
fuzz:
	$(srcdir)/tests/fuzz/run $(FUZZ_SECONDS) $(FUZZERS)

clean-local: clean-fuzz
clean-fuzz:
	rm -rf fuzz

EXTRA_DIST += tests/fuzz
