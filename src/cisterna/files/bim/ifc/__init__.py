"""Industry Foundation Classes. Only this package imports IfcOpenShell, which is optional."""
