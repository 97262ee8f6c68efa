"""What the elevation scene shows, taken from the coded step of a schedule."""

from collections.abc import Sequence
from itertools import islice

from ccengine.delivery import CodedSchedule, Slot, StrategyA, StrategyB
from ccengine.text import counted, named, runs

SLOTS_AT_A_TIME = 48
MAX_ROWS = 6
MAX_GROUPS = 6
Frame = dict[str, object]


def scene_data(delivery: CodedSchedule, first_slot: int) -> tuple[dict[str, object], int]:
    """The frames that build the windows, then one for each of some slots. Also the last frame's number."""
    step, plan = delivery.step, delivery.plan
    slots = list(islice(delivery.slots.starting_at(first_slot), SLOTS_AT_A_TIME))
    if isinstance(step, StrategyA):
        frames = [*_opening_a(step, slots), *(_triple(step, slot) for slot in slots)]
    else:
        assert isinstance(step, StrategyB)
        frames = [*_opening_b(step, slots), *(_quintuple(step, slot) for slot in slots)]
    profiles = [
        {"profile": profile, "first": plan.net.users_of(profile).start, "size": len(users)}
        for profile, users in zip(plan.order, plan.coded_users, strict=True)
    ]
    settings = {"strategy": plan.strategy, "etaHat": plan.eta_hat, "beta": plan.beta, "theta": plan.theta}
    return {"profiles": profiles, "frames": frames, **settings}, len(frames) - 1


def _rows(profiles: int, slots: Sequence[Slot]) -> list[int]:
    """The ranks to draw: all if they fit, else the lead and the companions that change fastest."""
    if profiles <= MAX_ROWS or not slots:
        return list(range(min(profiles, MAX_ROWS)))
    return sorted({slots[0].lead, *slots[0].companions[1 - MAX_ROWS :]})


def _frames(stages: dict[str, str], profiles: int, slots: Sequence[Slot]) -> list[Frame]:
    rows = _rows(profiles, slots)
    return [{"stage": stage, "rows": rows, "caption": caption} for stage, caption in stages.items()]


def _coded_users(step: StrategyA | StrategyB) -> str:
    plan = step.plan
    rest = f" Unicast will serve {named('user', plan.unicast_users)}." if plan.unicast_users else ""
    rest = rest if len(rest) < 60 else f" Unicast will serve the other {len(plan.unicast_users)}."
    return f"V: the users of each profile that get coded transmissions, at most η̂ = {plan.eta_hat}.{rest}"


def _opening_a(step: StrategyA, slots: Sequence[Slot]) -> list[Frame]:
    plan = step.plan
    padded = sum(step.window_count(rank) < plan.eta_hat for rank in range(plan.net.profiles))
    stages = {
        "V": _coded_users(step),
        "R": f"R: a window of β = {plan.beta} slides along each profile and wraps round its end. A profile that "
        f"fits in the window is repeated instead. Either way, every user is in {counted(plan.beta, 'window')}.",
        "S": f"S: empty windows ∅ fill every list up to η̂ = {plan.eta_hat}. "
        + (f"That takes some for {counted(padded, 'profile')}." if padded else "None is needed here."),
    }
    return _frames(stages, plan.net.profiles, slots)


def _opening_b(step: StrategyB, slots: Sequence[Slot]) -> list[Frame]:
    plan = step.plan
    phantoms = plan.eta_hat * plan.net.profiles - sum(plan.deltas)
    stages = {
        "V": _coded_users(step),
        "Y": f"Y: phantom users f* fill every profile up to η̂ = {plan.eta_hat} seats. "
        + (f"That takes {phantoms}; nothing is sent to them." if phantoms else "None is needed here."),
        "E": f"E: α = {plan.net.alpha} leaves θ = {counted(plan.theta, 'beam')} over after whole profiles, so "
        f"a window of {plan.theta} slides along one extra profile and wraps round its end.",
    }
    return _frames(stages, plan.net.profiles, slots)


def _served(step: StrategyA | StrategyB, slot: Slot) -> Frame:
    plan = step.plan
    seated = [
        [plan.order[rank], [plan.coded_users[rank][seat] for seat in seats]]
        for rank, seats in step.seated(slot)
    ]
    return {
        "stage": "T",
        "rows": _rows(plan.net.profiles, [slot]),
        "lead": slot.lead,
        "companions": slot.companions,
        "seated": seated,
    }


def _triple(step: StrategyA, slot: Slot) -> Frame:
    users = sum(len(seats) for _, seats in step.seated(slot))
    profiles = runs(step.plan.order[rank] for rank in (slot.lead, *slot.companions))
    caption = (
        f"T: window {slot.window + 1} of the profiles {profiles} is sent together, and fills {users} of "
        f"{step.plan.seats} seats. The paper calls this set (r, c, l) = {step.label(slot)}."
    )
    return _served(step, slot) | {"window": slot.window, "caption": caption}


def _quintuple(step: StrategyB, slot: Slot) -> Frame:
    plan = step.plan
    groups = []
    for n in range(min(plan.nu2, MAX_GROUPS)):
        served = step.group(slot, n)
        groups.append(
            {
                "extra": step.extra_joins(slot, n),
                "profiles": [plan.order[rank] for rank in served],
                "cachedBy": runs(sorted(plan.order[rank] for rank in slot.companions if rank not in served)),
            }
        )
    users = sum(len(seats) for _, seats in step.seated(slot))
    caption = (
        f"Window {slot.variant + 1} of profile {plan.order[slot.lead]} joins all of "
        f"{named('profile', [plan.order[rank] for rank in slot.companions])}, and fills {users} of {plan.seats} "
        f"seats{'; f* is an empty one' * (users < plan.seats)}. The window is in {plan.nu1:,} of the "
        f"{plan.nu2:,} groups. The paper calls this set (r, c, l, m, s) = {step.label(slot)}."
    )
    return _served(step, slot) | {"window": slot.variant, "groups": groups, "caption": caption}
