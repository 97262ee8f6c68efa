"""Every term and symbol of the dashboard, in plain words."""

_TERMS = {
    "Base station": "The transmitter. It has every file, and several antennas.",
    "Cache": "Memory in a user's device, filled before anyone knows which file the user will ask for.",
    "Coded caching": "Sending to many users at once, so that each uses its cache to remove what is meant "
    "for the others.",
    "No-CC": "No coded caching: the same caches and antennas, but a cache only helps its own user's file.",
    "Users K": "The people who each ask for a different file.",
    "Cache size γ": "The share of every file that one cache holds.",
    "Profile, P": "One of P fixed ways to fill a cache. All users of a profile keep the same parts of every file.",
    "Mini-file, t, Λ": "A part of a file. Each is cached by t = P·γ profiles, and Λ names them.",
    "Subpacket, q": "One of the equal parts that a file is cut into: what one user gets from one transmission. "
    "q numbers those of a mini-file.",
    "Subpacketization": "How many subpackets a file is cut into. Fewer is more practical: a subpacket as "
    "small as a packet's header wastes half the air.",
    "Transmission, stream": "One use of the air. It carries one stream, one subpacket, for each served user.",
    "Transmission set": "The users who are served together: a window from each of Q profiles. It takes one "
    "transmission for each subpacket that it brings a user.",
    "Turn": "One transmission that serves a user. It brings one subpacket, so every user needs equally many.",
    "Antennas α, antennas in all L": "With α antennas, a stream can reach its user and be nulled at α − 1 "
    "others. Any further antennas, up to L in all, make the signal stronger.",
    "Beam": "The shape that the antennas give to one stream: strong towards its user, nulled towards some others.",
    "★ Wanted, ■ cached, × nulled": "A user keeps its own stream and subtracts those in its cache. The "
    "antennas must null the rest.",
    "Degrees of freedom, DoF": "The mean number of users served at once. With a strong signal, twice the "
    "DoF is half the wait.",
    "Seat, empty seat": "Room for one user in a coded transmission. It stays empty where a profile has too few "
    "users to fill its window.",
    "The rule Kγ + α": "The DoF with even profiles of at most α users: Kγ from the caches and α from the "
    "antennas, but never more than K.",
    "The paper": "“Cache-Aided Communications in MISO Networks with Dynamic User Behavior”, by Abolpour, "
    "Salehi and Tölli. The dashboard follows its scheme.",
    "Design": "A choice of η̂ and Q. The best design is the one with the highest DoF.",
    "η̂ (eta hat)": "The most users of one profile that get coded transmissions.",
    "Unicast": "Comes after the coded transmissions, and serves whoever is left, α at a time. It uses only "
    "the antennas to keep users apart.",
    "Q": "The profiles that share one transmission.",
    "Elevation windows, β": "A window is the β seats of one profile in a transmission. Where the profile has "
    "more users, it slides along them, so that all get equally many turns.",
    "Strategy A, Strategy B": "A serves Q windows of equal width. B serves Q − 1 whole profiles and an "
    "extra window of θ seats in one more, to use antennas that A would leave spare.",
    "Phantom user": "A placeholder, f*, that pads a short profile in Strategy B, so that the extra window "
    "makes as many stops in every profile. Its seat stays empty.",
    "Efficient multicast": "Leaves each coded transmission with fewer than α users to unicast.",
    "SIC, SIC-free split": "Successive interference cancellation peels apart several streams for one user. "
    "The split avoids it by sending them one after another.",
    "Unevenness σ": "The standard deviation of the profile sizes; 0 when all are equal.",
    "Uniform optimum": "The best DoF if the same users were spread evenly over the profiles.",
    "Ceiling": "The best DoF of any one-shot schedule for these caches. It is not from the paper.",
    "One-shot": "Each user decodes each transmission by itself, without waiting for later ones.",
    "SNR, SINR": "Total power over noise, in decibels (dB): 10 dB more is ten times the power. SINR counts "
    "interference as noise too.",
    "Symmetric rate": "The speed at which every user gets its file, in bit/s/Hz, cached parts included.",
    "Zero forcing, optimised beams": "Zero forcing nulls interference exactly. Optimised beams allow a "
    "little, to give the weakest user a stronger signal.",
    "XOR": "Combines two strings of bits, so that whoever has one of them can recover the other.",
    "QPSK, bit error rate": "QPSK sends two bits in each radio symbol. The bit error rate is the share of "
    "bits that arrive wrong.",
}

GLOSSARY = "\n\n".join(f"**{term}.** {meaning}" for term, meaning in _TERMS.items())
