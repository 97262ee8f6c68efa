"""Which η̂ is best?"""

from ccengine.analysis.closed_form import Analysis, analyze
from ccengine.analysis.search import best_design, designs, merit
from ccengine.checkpoints import checkpoint
from ccengine.design import Design
from ccengine.errors import NotApplicable
from ccengine.exercises.dice import Dice
from ccengine.exercises.model import Exercise, Mark
from ccengine.exercises.picture import MAX_DOTS, NEW_LINE, Cluster, Dot, Picture, everyone
from ccengine.exercises.reading import Unreadable, read_set
from ccengine.network import Network
from ccengine.text import count, counted, decimal, exact, runs

MAX_BARS, MAX_CLUES, MAX_CHOICES = 10, 5, 12
SHARE_EXTREME = 0.3
"""The largest or the smallest profile's size wins in most networks. Each may do so for only this share of seeds."""


def best_eta_hat(net: Network, design: Design, dice: Dice) -> Exercise:
    largest = max(net.profile_sizes)
    if largest == 1:
        raise NotApplicable("kind", "best_eta", "no profile has two users, so η̂ = 1 is the only choice")
    guesses = {largest, min(net.profile_sizes)}
    if not dice.varies or dice.luck < SHARE_EXTREME:
        guesses = {largest}
    elif dice.luck > 1 - SHARE_EXTREME:
        guesses -= {largest}
    # The quick search spares the full one for the many networks that are passed over.
    if dice.varies and best_design(net, efficient_multicast=design.efficient_multicast).eta_hat in guesses:
        raise NotApplicable("kind", "best_eta", "a guess finds it")
    results = []
    for one in designs(net, efficient_multicast=design.efficient_multicast):
        checkpoint()
        results.append(analyze(net, one))
    by_eta = {result.design.eta_hat: result for result in sorted(results, key=merit)}
    top = max(results, key=merit)
    best = sorted(eta for eta, result in by_eta.items() if result.dof == top.dof)

    def judge(typed: str) -> Mark:
        chosen = read_set(typed, "η̂", largest)
        if not chosen:
            raise Unreadable(f"η̂ is a whole number from 1 to {largest}.")
        read_as = runs(sorted(chosen))
        if worse := chosen.difference(best):
            eta = min(worse)
            way = "larger" if min(best, key=lambda other: abs(other - eta)) > eta else "smaller"
            return Mark("wrong", f"{_account(by_eta[eta])} A {way} η̂ does better.", read_as=read_as)
        tie = f" It is a tie: η̂ = {runs(best)} all do." if len(best) > 1 else ""
        return Mark("right", f"That reaches a DoF of {exact(top.dof)}.{tie}", read_as=read_as)

    def spread(room: int) -> list[int]:
        """Values across the whole range, with a best one among them."""
        evenly = {1 + (largest - 1) * step // (room - 1) for step in range(room)}
        nearest = min(evenly, key=lambda eta: abs(eta - top.design.eta_hat))
        return sorted(evenly - {nearest} | {top.design.eta_hat})

    clues = "; ".join(
        f"η̂ = {eta}: {count(by_eta[eta].transmissions)} ÷ {count(by_eta[eta].subpacketization)}"
        for eta in spread(MAX_CLUES)
    )
    bars = tuple(
        Cluster(
            f"η̂ = {eta}",
            (Dot(decimal(by_eta[eta].dof), None, "ringed" if eta in best else "plain"),),
            float(by_eta[eta].dof / top.dof),
        )
        for eta in spread(MAX_BARS)
    )
    efficient = ", and efficient multicast is on" if design.efficient_multicast else ""
    picture = _sizes(net)
    if largest <= MAX_CHOICES:
        choices = Cluster("η̂ =", tuple(Dot(str(eta), entry=str(eta)) for eta in range(1, largest + 1)))
        picture = picture._replace(groups=(*picture.groups, NEW_LINE, choices))
    return Exercise(
        net=net,
        question="At most η̂ users of a profile get coded transmissions, and the rest get unicast. Caches hold "
        f"γ = {net.gamma}, and the antennas can tell α = {counted(net.alpha, 'user')} apart{efficient}. "
        "Which η̂ serves the most users at once (the highest DoF), with the best Q for it?",
        picture=picture,
        rule="A small η̂ leaves many users to unicast; a large one leaves seats empty in the short profiles. "
        "The best needs the fewest transmissions for each subpacket of a file. Here is that ratio "
        f"for some choices, a best one among them. {clues}.",
        form=f"A whole number from 1 to {largest}.",
        answer=runs(best),
        worked=(
            "No rule of thumb always finds it, so work out the DoF of each η̂.",
            _account(top),
            f"No other does better, but η̂ = {runs(best)} tie. Any of them is right."
            if len(best) > 1
            else "Every other η̂ reaches less.",
        ),
        solved_picture=Picture(
            bars,
            f"The DoF for {'each' if len(bars) == largest else 'some values of'} η̂. Ringed: the highest.",
        ),
        obvious=3 * len(best) > largest or not guesses.isdisjoint(best),
        judge=judge,
    )


def _sizes(net: Network) -> Picture:
    if net.users <= MAX_DOTS:
        return Picture(everyone(net), "Numbers are users.")
    groups = (Cluster(f"Profile {p}", (Dot(str(size), p),)) for p, size in enumerate(net.profile_sizes, 1))
    return Picture(tuple(groups), "The number of users in each profile.")


def _account(result: Analysis) -> str:
    account = (
        f"η̂ = {result.design.eta_hat}, with Q = {result.design.q}, reaches a DoF of {exact(result.dof)}. "
        f"It leaves {counted(result.unicast_users, 'user') if result.unicast_users else 'nobody'} to unicast"
    )
    if not result.coded_transmissions:
        return f"{account}, but no coded transmission is full enough to be sent."
    filled = decimal(result.coded_subpackets / result.coded_transmissions, 1)
    return f"{account}, and a coded transmission fills {filled} of {result.seats} seats on average."
