"""Thin rectangular plates under pressure that varies along one side."""
