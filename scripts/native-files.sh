#!/bin/sh
# Runs a command, such as clang-format, on every hand-written C and C++ file.
git ls-files -z --cached --others --exclude-standard '*.c' '*.cc' '*.h' ':!test/released' | xargs -0 "$@"
