# Turns lesson files into the C table that src/stepper/course.h declares. Run it with LC_ALL=C.
BEGIN {
    for (code = 1; code < 256; code++) {
        byte = sprintf("%c", code)
        plain = code >= 32 && code < 127 && index("\"\\?", byte) == 0
        spelling[byte] = plain ? byte : sprintf("\\%03o", code)
    }
    print "#include \"stepper/course.h\""
    print "const BuiltIn course[] = {"
}
FNR == 1 {
    name = FILENAME
    sub(/.*\//, "", name)
    sub(/\.lesson$/, "", name)
    printf "%s{\"%s\", (const char *const[]){\n", (count++ ? "NULL}},\n" : ""), name
}
{
    line = ""
    for (i = 1; i <= length($0); i++) line = line spelling[substr($0, i, 1)]
    print "\"" line "\\n\","
}
END {
    print "NULL}}};"
    print "const size_t course_count = " count ";"
}
