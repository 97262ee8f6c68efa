"""How good the advice is: ``python -m benchmarks.tradeoffs``."""

from dataclasses import replace
from statistics import median

from ccengine import Network, advise, alternatives, symmetric_rate

SNRS_DB = (0, 20, 40)
LIMITS = (30, 200, 1_000)


def adviser() -> None:
    print("The adviser's choice against simulating every design, at", SNRS_DB, "dB and limits of", LIMITS)
    for sizes, t, L in (
        ((6,) * 5, 1, 10),
        ((9, 8, 5, 5, 3), 1, 10),
        ((14, 6, 4, 0), 2, 6),
        ((5, 4, 3), 1, 6),
    ):
        net = Network(sizes, t, L)
        every = [
            (result.subpacketization, symmetric_rate(result.net, result.design, SNRS_DB, 1, effort=0.03).rate)
            for alpha in range(1, L + 1)
            for result in alternatives(replace(net, alpha=alpha), every_beta=True)
            if result.subpacketization <= LIMITS[-1]
        ]
        losses = [
            1 - advise(net, snr, most).choice.rate / max(rate[at] for cost, rate in every if cost <= most)
            for at, snr in enumerate(SNRS_DB)
            for most in LIMITS
        ]
        print(
            f"  {sizes}, L = {L}: {len(every)} designs; loss: median {median(losses):.2%}, most {max(losses):.2%}"
        )


if __name__ == "__main__":
    adviser()
