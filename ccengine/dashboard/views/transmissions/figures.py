"""What the picture is drawn from: a column for each transmission, with its grid."""

from functools import lru_cache

from ccengine import Network, Transmission
from ccengine.dashboard.parts.inspector import excerpt, telling_user
from ccengine.dashboard.views.transmissions import calls, words
from ccengine.delivery import CodedSchedule

GRID_ROWS = 16


def scene_data(
    delivery: CodedSchedule, opened: int, followed: int | None, with_notation: bool
) -> dict[str, object]:
    """Positions are text, since they outgrow JavaScript's numbers."""
    net, shown = delivery.net, calls.columns(delivery, opened)
    columns = [
        {
            "position": str(position),
            "title": words.title(delivery, position, sent, with_notation),
            **_column(net, sent, followed if position == opened else None),
        }
        for position, sent in shown.items()
    ]
    return {
        "profiles": [net.profile_of(user) for user in range(1, net.users + 1)],
        "waiting": delivery.plan.unicast_users,
        "columns": columns,
        "opened": list(shown).index(opened),
        "followed": followed,
        "heading": words.heading(delivery, len(shown)),
        "note": words.picture_note(delivery),
    }


@lru_cache(maxsize=512)
def _column(net: Network, sent: Transmission, followed: int | None) -> dict[str, object]:
    first = followed or telling_user(net, sent)
    grid = excerpt(net, sent, first, GRID_ROWS)
    return {
        "coded": sent.step == "coded",
        "users": sent.users,
        "first": first,
        "listeners": grid.listeners,
        "owners": grid.owners,
        "roles": ["".join(role[0] for role in row) for row in grid.roles],
        "totals": grid.totals,
    }
