"""What the `scene` of each kind is made from."""
