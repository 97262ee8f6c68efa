"""What a frame of the Antennas page costs in Chromium without a GPU: ``python -m benchmarks.antennas``.

A user is dragged in every frame, so each frame solves for new beams and paints a new field. The frames that an idle
page gets in the same run show what the machine allows. "Slow" throttles the processor fourfold, like a phone.
"""

from tests.browser.harness import PHONE, PROJECTOR, chromium, serve, settle

LINKS = {
    "8 antennas, 7 nulls": "step=2&antennas=8&users=8",
    "12 users, L = 8, zero forcing": "step=4&L=8&K=12&P=3&spread=skewed",
    "12 users, L = 8, max-min": "step=4&L=8&K=12&P=3&spread=skewed&beams=maxmin",
    "30 users, L = 8, max-min": "step=4&sizes=9,8,6,5,2&alpha=8&beams=maxmin",
    "200 users, L = 8, max-min": "step=4&K=200&P=10&t=2&alpha=8&beams=maxmin",
}
DEVICES = {"projector": (PROJECTOR, 1), "slow phone": (PHONE, 4)}
FRAMES = 60
BUDGET_MS = 1000 / 30

# The pointer must really be down, since the user captures it. Its moves are then sent from inside each frame.
RUN = """async ([user, frames, x, y]) => {
    const nextFrame = () => new Promise(requestAnimationFrame);
    const start = await nextFrame();
    let now;
    for (let frame = 0; frame < frames; frame++) {
        const where = { pointerId: 1, clientX: x + 40 * Math.sin(frame / 9), clientY: y + 20 };
        user?.dispatchEvent(new PointerEvent("pointermove", where));
        now = await nextFrame();
    }
    return (1000 * frames) / (now - start);
}"""


def measure(page, device, user=None):
    """Frames a second, and the milliseconds of processor time that the page's thread spends on each."""

    def busy():
        metrics = device.send("Performance.getMetrics")["metrics"]
        return next(metric["value"] for metric in metrics if metric["name"] == "TaskDuration")

    x = y = 0
    if user:
        box = user.bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        page.mouse.move(x, y)
        page.mouse.down()
    before = busy()
    rate = page.evaluate(RUN, [user and user.element_handle(), FRAMES, x, y])
    cost = 1000 * (busy() - before) / FRAMES
    if user:
        assert user.bounding_box() != box, "the user did not follow the pointer"
        page.mouse.up()
    return rate, cost


if __name__ == "__main__":
    with chromium() as browser, serve() as server:
        page = browser.new_page()
        device = page.context.new_cdp_session(page)
        device.send("Performance.enable", {"timeDomain": "threadTicks"})
        idle, _ = measure(page, device)
        print(f"An idle page gets {idle:.0f} frames a second.")
        print(f"{'':44}frames/s  of idle  ms a frame  of 1/30 s")
        for name, link in LINKS.items():
            page.goto(f"{server.url}/antennas?{link}")
            for screen, (viewport, slowdown) in DEVICES.items():
                page.set_viewport_size(viewport)
                settle(page)
                device.send("Emulation.setCPUThrottlingRate", {"rate": slowdown})
                rate, cost = measure(page, device, page.locator('.room .user[aria-label*="wants it"]'))
                device.send("Emulation.setCPUThrottlingRate", {"rate": 1})
                print(
                    f"{name:32}{screen:12}{rate:8.0f}{rate / idle:9.2f}{cost:12.1f}{cost / BUDGET_MS:11.2f}"
                )
