"""A delivery that has been worked out, as the teacher steps or plays it, and what may be seen of it so far."""

from functools import cached_property

from ccengine.dashboard.views.classroom.network import words
from ccengine.dashboard.views.classroom.network.jobs import Broadcast, Lane, Turn

_PLAYING_SECONDS = 24
"""For the coded lane. No-CC keeps the same beat, so the class waits for as long as it really takes."""
_QUICKEST_BEAT, _SLOWEST_BEAT = 0.25, 2.0


class Playback:
    def __init__(self, broadcast: Broadcast) -> None:
        self.broadcast = broadcast
        self.lanes = {"coded": broadcast.coded, "noCc": broadcast.no_cc}
        self.sent = dict.fromkeys(self.lanes, 0)
        """The transmissions so far in each lane."""
        self.shown = "coded"
        self.playing = False
        self.beat = min(max(_PLAYING_SECONDS / broadcast.coded.transmissions, _QUICKEST_BEAT), _SLOWEST_BEAT)
        self._due: float | None = None

    @property
    def lane(self) -> Lane:
        return self.lanes[self.shown]

    @property
    def at_end(self) -> bool:
        return self.sent[self.shown] == self.lane.transmissions

    def step(self, by: int) -> None:
        self.playing = False
        self.sent[self.shown] = min(max(self.sent[self.shown] + by, 0), self.lane.transmissions)

    def play(self, lane: str) -> None:
        """From where the lane stands or, at its end, anew."""
        self.shown, self.playing, self._due = lane, True, None
        if self.at_end:
            self.sent[lane] = 0

    def show(self, lane: str) -> None:
        self.shown, self.playing = lane, False

    def tick(self, now: float) -> bool:
        if not self.playing or (self._due is not None and now < self._due):
            return False
        self._due = max((now if self._due is None else self._due) + self.beat, now)
        self.sent[self.shown] += 1
        self.playing = not self.at_end
        return True

    def for_everyone(self) -> dict[str, object]:
        return {
            "lane": self.shown,
            "sent": self.sent,
            "lengths": {name: lane.transmissions for name, lane in self.lanes.items()},
            "playing": self.playing,
            "sentence": words.progress(self.broadcast, self.lane, self.sent[self.shown]),
        }

    def for_user(self, user: int) -> dict[str, object]:
        """Only what has reached this user, counted from 0. It changes at the user's own turns and at no other."""
        reception, sent = self.lane.receptions[user], self.sent[self.shown]
        past = [turn for turn in reception.turns if turn.number <= sent]
        coming = reception.turns[len(past) :]
        pairs = zip(reception.subpackets, reception.arrivals, strict=True)
        return {
            "subpackets": [image if arrival <= sent else None for image, arrival in pairs],
            "cached": [not arrival for arrival in reception.arrivals],
            "turn": self._described(past[-1]) if past else None,
            "next": coming[0].number if coming else None,
            "intact": None if coming else reception.intact,
        }

    @cached_property
    def for_projector(self) -> dict[str, object]:
        """The whole of both lanes, sent once. Equal images are sent once too."""
        images: dict[str, int] = {}
        lanes = {
            name: [
                {
                    "images": [images.setdefault(image, len(images)) for image in reception.subpackets],
                    "arrivals": reception.arrivals,
                }
                for reception in lane.receptions
            ]
            for name, lane in self.lanes.items()
        }
        users = [user._asdict() for user in self.broadcast.cast.users]
        return {"users": users, "lanes": lanes, "images": list(images)}

    def _described(self, turn: Turn) -> dict[str, object]:
        users = self.broadcast.cast.users
        return {
            "number": turn.number,
            "coded": turn.number <= self.lane.coded_transmissions,
            "streams": [
                {"role": role, "subpacket": subpacket, **users[user]._asdict()}
                for role, user, subpacket in turn.streams
            ],
        }
