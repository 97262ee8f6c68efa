"""The rules: who is a user, what a phone may choose, and what the teacher may do."""

import logging
from threading import Thread
from weakref import WeakKeyDictionary

from ccengine.dashboard.compute.workers import in_worker
from ccengine.dashboard.serve.room import Activity, Member, Refused, Room
from ccengine.dashboard.views.classroom.network import words
from ccengine.dashboard.views.classroom.network.cast import PICTURES, Cast, User, least_loaded
from ccengine.dashboard.views.classroom.network.jobs import broadcast
from ccengine.dashboard.views.classroom.network.playback import Playback

SMALL_ROOM, USUAL_SIMULATED, MOST_SIMULATED = 10, 8, 30
"""A room of fewer than ``SMALL_ROOM`` phones gets ``USUAL_SIMULATED``, until the teacher sets the number."""


class ClassNetwork(Activity):
    topic = "network"

    def __init__(self, room: Room) -> None:
        super().__init__(room)
        self.cast = Cast.of([], USUAL_SIMULATED)
        """Who is here now. A delivery keeps the cast that it started with."""
        self.seatings = 0
        """Counts the changes of who is here, so that the projector knows when to draw the seat map anew."""
        self.preparing: Thread | None = None
        self.playback: Playback | None = None
        self._users: WeakKeyDictionary[Member, User] = WeakKeyDictionary()
        self._simulated_by_hand: int | None = None
        self._places: dict[str, int] = {}
        """By label, the users of the delivery that is being prepared or played."""
        self._fault = ""

    def arrived(self, member: Member) -> None:
        """One who comes back still has its cache, and so its profile."""
        if member not in self._users:
            picture = (member.number - 1) % PICTURES + 1
            self._users[member] = User(str(member.number), least_loaded(self._phones()), picture)
        self._reseat()

    def left(self, member: Member) -> None:
        """Its streams are still sent. The others subtract them from their own caches, and never needed it."""
        self._reseat()

    def member_acts(self, member: Member, action: str, value: object) -> object:
        if action != "choose":
            return super().member_acts(member, action, value)
        if type(value) is not int or not 1 <= value <= PICTURES:
            raise Refused("There is no such picture.")
        if self._users[member].label in self._places:
            raise Refused(
                "The delivery has begun, so your picture stays. You can choose again for the next one."
            )
        self._users[member] = self._users[member]._replace(picture=value)
        self.cast = self._present_cast()
        return None

    def teacher_acts(self, action: str, value: object) -> object:
        if action == "simulate" and type(value) is int:
            self._simulated_by_hand = min(max(self.cast.simulated + value, 0), MOST_SIMULATED)
            self._reseat()
        elif action == "start":
            self._start()
        elif action == "gather":
            self.preparing, self.playback, self._places = None, None, {}
        elif not self.playback:
            raise Refused("Start the delivery first.")
        elif action == "step" and type(value) is int:
            self.playback.step(value)
        elif action in ("play", "show") and isinstance(value, str) and value in self.playback.lanes:
            (self.playback.play if action == "play" else self.playback.show)(value)
        else:
            return super().teacher_acts(action, value)
        return None

    def tick(self, now: float) -> bool:
        return self.playback is not None and self.playback.tick(now)

    def for_everyone(self) -> object:
        here = {user.label for user in self.cast.users}
        return {
            "seatings": self.seatings,
            "users": len(here),
            "simulated": self.cast.simulated,
            "sentence": words.gathering(self.cast),
            "fault": self._fault,
            "preparing": self.preparing is not None,
            "delivery": self.playback and self.playback.for_everyone(),
            "gone": [label for label in self._places if label not in here],
            "late": len(here - self._places.keys()) if self._places else 0,
        }

    def for_member(self, member: Member) -> object:
        if not (user := self._users.get(member)):
            return None
        place = self._places.get(user.label)
        return user._asdict() | {
            "late": bool(self._places) and place is None,
            "reception": self.playback.for_user(place) if self.playback and place is not None else None,
        }

    def for_teacher(self) -> object:
        return self.playback and self.playback.for_projector

    def _phones(self) -> list[User]:
        return [self._users[member] for member in self.room.present() if member in self._users]

    def _present_cast(self) -> Cast:
        phones = self._phones()
        usual = USUAL_SIMULATED if len(phones) < SMALL_ROOM else 0
        return Cast.of(phones, usual if self._simulated_by_hand is None else self._simulated_by_hand)

    def _reseat(self) -> None:
        self.cast = self._present_cast()
        self.seatings += 1

    def _start(self) -> None:
        if self._places:
            return
        if not self.cast.users:
            raise Refused("Nobody is here. Let a phone join, or add a simulated user.")
        self._places = {user.label: place for place, user in enumerate(self.cast.users)}
        self._fault = ""

        def prepare(cast: Cast) -> None:
            playback = _prepared(cast)
            with self.room.changing():
                if self.preparing is thread:
                    self.preparing, self.playback = None, playback
                    if not playback:
                        self._places, self._fault = {}, words.FAILED

        thread = self.preparing = Thread(target=prepare, args=[self.cast], name="ccengine class", daemon=True)
        thread.start()


def _prepared(cast: Cast) -> Playback | None:
    """Slow, and so never called under the room's lock."""
    try:
        return Playback(in_worker(broadcast, cast))
    except Exception:  # Whatever broke, the class must not be left waiting.
        logging.getLogger(__name__).exception("The class's delivery failed")
        return None
