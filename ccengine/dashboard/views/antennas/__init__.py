"""The Antennas page: how an array silences a stream, on a floor plan."""
