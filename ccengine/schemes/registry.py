"""Every scheme, by name."""

from ccengine.schemes import (
    cyclic,
    dynamic,
    grouping,
    multi_server,
    no_cc,
    paper,
    shared_cache,
    shared_cache_extended,
)
from ccengine.schemes.scheme import Scheme

SCHEMES: dict[str, Scheme] = {
    "paper": paper.Paper(),
    "no_cc": no_cc.NoCC(),
    "multi_server": multi_server.MultiServer(),
    "grouping": grouping.Grouping(),
    "cyclic": cyclic.Cyclic(),
    "shared_cache": shared_cache.SharedCache(),
    "shared_cache_extended": shared_cache_extended.SharedCacheExtended(),
    "dynamic": dynamic.Dynamic(),
}
