"""How much is read before refusing. docs/input.md states each of these."""

FILE_BYTES = 2_000_000
UNPACKED_BYTES = 5_000_000
TABLE_CELLS = 100_000
COEFFICIENTS = 1_000_000
SYMBOLS = 150_000
DIGITS = 1000
EXPONENT = 400
NESTING = 50
