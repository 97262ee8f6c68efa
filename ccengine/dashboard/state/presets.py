"""The paper's examples and settings, as scenarios."""

from ccengine.dashboard.state.scenario import START, Scenario

PRESETS = {
    "12 users, best design": START,
    "Example 1: Strategy A": Scenario((5, 4, 3), 1, 6, eta_hat=4, q=3, beta=3),
    "Example 2: Strategy B": Scenario((5, 4, 3), 1, 6, eta_hat=4, q=3),
    "Fig. 3: sliding windows": Scenario((3, 2, 1), 2, 2, eta_hat=3, q=3),
    "Fig. 4a: 30 users, even": Scenario((6,) * 5, 1, 8, 10, efficient_multicast=True, spread="even"),
    "Figs. 4b, 7: nearly even": Scenario((7, 6, 6, 6, 5), 1, 8, 10, efficient_multicast=True),
    "Figs. 4c, 8: uneven": Scenario((9, 8, 5, 5, 3), 1, 8, 10, efficient_multicast=True),
    "Table II: very uneven": Scenario((9, 8, 6, 5, 2), 1, 8, 10),
    "Table III: many antennas": Scenario((6,) * 5, 1, 9, 10, eta_hat=6, q=3, spread="even"),
    "Table IV: few antennas": Scenario((2,) * 15, 3, 2, 10, eta_hat=2, q=4, spread="even"),
    "Fig. 9: 50 users": Scenario((2,) * 25, 2, 20, 50, eta_hat=2, q=12, spread="even"),
}
