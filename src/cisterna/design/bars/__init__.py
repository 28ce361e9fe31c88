"""From the bars that each zone needs to bars that can be cut, bent and fixed."""
