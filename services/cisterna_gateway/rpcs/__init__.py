"""What each RPC does, whichever protocol brought it."""
