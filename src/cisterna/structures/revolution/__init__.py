"""A shell of revolution: its actions, its footing and what it asks of a design."""
