"""The messages and service of the contract, generated from proto/ by `make proto`."""
