"""What is drawn: the concrete, the bars of each part, the joints and the tables."""
