"""The Trade-offs page: sweeps, a heat map, gain against cost, and the adviser."""
