"""Install ccengine from a wheel and from git, and start it from another folder: ``python -m tests.install``.

This needs the package index, so it is part of CI and not of the tests.
"""

import subprocess
import sys
import tempfile
import venv
from pathlib import Path
from zipfile import ZipFile

from ccengine.dashboard.shell.navigation import PAGES
from tests.browser.harness import PROJECTOR, ROOT, chromium, serve, settle


def assert_holds_every_file(wheel):
    sources = ["git", "ls-files", "ccengine", "app.py", "pages", ".streamlit"]
    with ZipFile(wheel) as archive:
        packed = {name.removeprefix("ccengine/_app/") for name in archive.namelist()}
    assert set(subprocess.check_output(sources, cwd=ROOT, text=True).split()) - packed == set()


def try_command(command, folder, browser, pages):
    with serve([command], cwd=folder) as server:
        page = browser.new_page(viewport=PROJECTOR)
        for name in pages:
            page.goto(f"{server.url}/{'' if name == 'start' else name}")
            assert settle(page).locator(".cc-page-name").text_content() == PAGES[name].title
            if name == "rate":  # Its curves come from a worker process.
                page.locator(".st-key-answer", has_text="bit/s/Hz").wait_for()
        # The theme's heading is 1.7 rem; Streamlit's own is larger.
        assert page.locator("h1").first.evaluate("h => getComputedStyle(h).fontSize") == "27.2px"
        assert "Traceback" not in server.output(), server.output()
        page.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, chromium() as browser:
        folder = Path(scratch)
        venv.create(folder / "env", with_pip=True)
        pip, command = ([folder / "env/bin/pip", "--quiet"], folder / "env/bin/ccengine")
        subprocess.check_call(
            [sys.executable, "-m", "pip", "--quiet", "wheel", "--no-deps", "-w", folder, ROOT]
        )
        subprocess.check_call([*pip, "install", "--no-compile", *folder.glob("ccengine-*.whl")])
        assert_holds_every_file(*folder.glob("ccengine-*.whl"))
        try_command(command, folder, browser, ["dof", "start", "rate"])
        subprocess.check_call([*pip, "uninstall", "--yes", "ccengine"])
        subprocess.check_call([*pip, "install", f"git+{ROOT.as_uri()}"])
        try_command(command, folder, browser, ["overview"])
    print("The wheel and the git install both start the dashboard.")
