"""One mini-file for each set of t = Kγ users. Each set of t + α users is served C(t + α − 1, t) times.

That is Strategy A with a profile for every user.
"""

from math import comb

from ccengine.delivery.lazy import schedule
from ccengine.delivery.schedule import Schedule
from ccengine.design import Design
from ccengine.network import Network
from ccengine.schemes.own_caches import alphas_for_own_caches, caching_gain, regrouped, why_no_own_caches
from ccengine.schemes.scheme import Counts, Scheme


class MultiServer(Scheme):
    title = "Multi-server"
    idea = "Every user has a cache of its own, and every set of users that can be served together takes its turn."
    source = "Shariatpanahi, Motahari and Khalaj, 2016"
    survives_joining = False

    def why_not(self, net: Network) -> str | None:
        return why_no_own_caches(net)

    def likely_alphas(self, net: Network) -> range:
        return alphas_for_own_caches(net)

    def schedule(self, net: Network) -> Schedule:
        return schedule(regrouped(net, 1), Design(eta_hat=1, q=caching_gain(net) + net.alpha))

    def counts(self, net: Network) -> Counts:
        K, t, alpha = net.users, caching_gain(net), net.alpha
        return Counts(comb(K, t) * comb(K - t - 1, alpha - 1), comb(K, t + alpha) * comb(t + alpha - 1, t))
