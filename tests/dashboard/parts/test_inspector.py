from ccengine import Design, Network, Stream, Transmission, schedule
from ccengine.dashboard.parts.inspector import decoding_story, excerpt, signal_latex

NET = Network((5, 4, 3), t=1, alpha=6)


def test_example2_in_latex_and_in_words():
    sent = schedule(NET, Design(4, 3))[0]
    signal = signal_latex(sent)
    assert r"\sum_{k \in \{1,2,6,7,8,9\}} \mathbf{w}_{k}^{3} W^{k}_{3,1}" in signal
    assert r"\sum_{k \in \{10,11,12\}} \mathbf{w}_{k}^{2} W^{k}_{2,1}" in signal
    story = decoding_story(NET, sent, 6)
    assert "stored the data of 3 streams for users 10–12" in story
    assert "keep 5 streams for users 1, 2, 7–9 silent" in story


def test_a_stream_that_nobody_caches():
    sent = Transmission((Stream(1, (), 1), Stream(6, (1, 3), 2)))
    assert "that nobody caches" in decoding_story(NET, sent, 1)
    assert "that profiles 1, 3 cache." in decoding_story(NET, sent, 6)
    assert r"W^{1}_{\varnothing,1}" in signal_latex(sent)


def test_an_excerpt_keeps_the_chosen_user_and_counts_every_stream():
    sent = schedule(net := Network((20, 20), 1, 20), Design(20, 2))[0]
    shown = excerpt(net, sent, 37)
    assert 37 in shown.listeners and len(shown.listeners) == 15
    assert set(shown.totals) == {(20, 19)}
