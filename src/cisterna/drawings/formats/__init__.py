"""The same sheets as DXF, PDF or SVG."""
