# Turns one file into C++: cmake -DINPUT=file -DOUTPUT=file.cpp -DSYMBOL=name -P EmbedFile.cmake
# A string literal compiles many times faster than a list of numbers does.
file(READ "${INPUT}" text HEX)
string(REPEAT ".." 64 line)
string(REGEX REPLACE "${line}" "\\0\"\n\"" text "${text}")
string(REGEX REPLACE "[0-9a-f][0-9a-f]" "\\\\x\\0" text "${text}")
file(WRITE "${OUTPUT}" "extern const char ${SYMBOL}[] =\n\"${text}\";\n"
    "extern const unsigned ${SYMBOL}_size = sizeof(${SYMBOL}) - 1;\n")
