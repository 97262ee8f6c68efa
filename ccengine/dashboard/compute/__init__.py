"""Engine calls, cached for all visitors, and the places where long ones run."""
