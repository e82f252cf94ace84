EXTRA_DIST += tests/documents
