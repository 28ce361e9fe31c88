"""How errors, names and units appear in the protobuf contract."""
