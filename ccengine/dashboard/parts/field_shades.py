"""The colours of a radio field, from silent to strong. They are dark in both themes, so that dark means silent."""

FIELD_SHADES = (
    (0.0, (8, 14, 30)),
    (0.3, (22, 62, 128)),
    (0.6, (58, 150, 222)),
    (0.85, (172, 226, 250)),
    (1.0, (255, 250, 235)),
)
"""A field of strength a has the shade a / (a + 1). Each shade here has its red, green and blue."""
