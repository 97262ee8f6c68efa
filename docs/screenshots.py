"""Take the README's pictures anew: ``python -m docs.screenshots``."""

from io import BytesIO
from pathlib import Path

from PIL import Image

from tests.browser.harness import PROJECTOR, chromium, serve, settle

LINKS = {
    "overview": "overview",
    "elevation": "elevation?step=21",
    "transmissions": "transmissions?eta_hat=4&Q=3",
    "dof": "dof?eta_hat=4&Q=3",
    "rate": "rate",
}

if __name__ == "__main__":
    with serve() as server, chromium() as browser:
        for name, link in LINKS.items():
            page = browser.new_page(viewport=PROJECTOR)
            page.goto(f"{server.url}/{link}")
            picture = Image.open(BytesIO(settle(page).screenshot()))
            picture.save(Path(__file__).with_name("pictures") / f"{name}.png", optimize=True)
