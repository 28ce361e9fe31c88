"""From actions to a verdict, for any structure.

`assessment` is the path: `actions`, `combinations`, `demands`, `panels` (the bars), `stability` and
`verdict`. Forces are in kN and lengths in m.
"""
