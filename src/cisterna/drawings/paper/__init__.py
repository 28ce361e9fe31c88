"""Lines, text and sheets, in mm on paper. Nothing here knows of concrete or bars."""
