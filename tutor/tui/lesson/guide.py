"""What the help says about reading the boards."""

NOTATION_GUIDE = """\
A tableau
  Basis   The variable that the row is solved for; the others are 0.
  Value   That variable's value (RHS in other notations).
  -z      The objective's row. Its entries are the reduced costs: how much
          z changes for each unit of a variable. Its value is minus z.
          For a maximum the table minimises z' = -z.
  -w      Phase I's objective: w is the sum of the artificial variables.
  ·       A zero that a basic variable's column must have.
  ▼  ◀    The entering and the leaving variable.
  *       The pivot.        R2'  The pivot row after it is divided.
  M       A cost larger than any number.        ≈  A rounded decimal.

A transportation array
  Each cell has its cost in the upper corner, and its amount below.
  u, v    Prices of rows and columns; u + v = cost in each basic cell.
  (-3)    An empty cell's reduced cost, cost - u - v.
  +w -w   The corners of the loop, which gain and lose w.

An assignment table
  [5]     An underlined entry.        5•  A dotted entry.

A table that you type
  !       A wrong cell.        ~  It follows rightly from a wrong cell.
  Type 3, -2/5 or 0.4. Enter or Space goes to the next cell, and checks
  the table after the last. Arrows and Tab move; Backspace rubs out."""
