"""Where the teacher has led the class."""

from time import monotonic, process_time
from typing import NamedTuple

from ccengine.dashboard.serve.crowd import Crowd
from ccengine.dashboard.serve.room import Activity, Room
from ccengine.dashboard.state.scenario import Scenario

_SLOW_RUN_SECONDS, _BUSY_RUN_SECONDS = 0.2, 1.0


class Place(NamedTuple):
    """All phones share its scenario, so that the best design is found once."""

    page: str
    scenario: Scenario
    view: dict[str, str]
    """The page's own URL keys, such as the step."""
    notation: bool


class Leading(Activity):
    topic = "leading"

    def __init__(self, room: Room) -> None:
        super().__init__(room)
        self.place: Place | None = None
        """What the phones show."""
        self.moves = 0
        self.crowd = Crowd(0)
        self.paused = False
        """The teacher looks ahead, and the phones stay."""
        self._teachers_place: Place | None = None
        self._heading: tuple[Place, float, float] | None = None

    def teacher_heads_for(self, place: Place) -> None:
        """Drawing a page may still change its keys, so the phones are sent ahead only if that takes long."""
        self._heading = place, monotonic(), process_time()

    def teacher_is_at(self, place: Place | None) -> None:
        self._teachers_place, self._heading = place, None
        if not self.paused and place != self.place:
            self.place = place
            self.moves += 1
            self.crowd.let_through()
            self.crowd = Crowd(sum(member.following_tabs for member in self.room.present()))

    def tick(self, now: float) -> bool:
        if not self._heading:
            return False
        place, began, cpu_then = self._heading
        # Phones can share the wait for a worker. What the server itself is still computing, each would repeat.
        busy = process_time() - cpu_then > (now - began) / 2
        if now - began < (_BUSY_RUN_SECONDS if busy else _SLOW_RUN_SECONDS):
            return False
        self.teacher_is_at(place)
        return True

    def for_everyone(self) -> object:
        return {"moves": self.moves}

    def for_teacher(self) -> object:
        present = self.room.present()
        following = sum(member.following_tabs > 0 for member in present)
        return {"present": len(present), "following": following, "paused": self.paused}

    def teacher_acts(self, action: str, value: object) -> object:
        if action != "pause":
            return super().teacher_acts(action, value)
        self.paused = bool(value)
        self.teacher_is_at(self._teachers_place)
        return None
