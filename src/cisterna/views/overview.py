"""A result as a verdict and a few tables."""

from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.overview_pb2 import Overview


def overview_of(analysis: Analysis, result: Result) -> Overview:
    return Overview()
