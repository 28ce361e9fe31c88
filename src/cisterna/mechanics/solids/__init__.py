"""From solids, as architects draw them, to mid-surfaces and axes that meet."""
