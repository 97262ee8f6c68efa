"""Set up a virtual environment beside this file, then start the dashboard or run the tests.

python3 run.py [--classroom] [Streamlit's flags]
python3 run.py test [pytest's arguments]
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def install(requirements: str) -> None:
    """Install a requirements file, unless just this one has been installed before."""
    wanted, stamp = (ROOT / requirements).read_bytes(), VENV / f"installed-{requirements}"
    if stamp.exists() and stamp.read_bytes() == wanted:
        return
    print(f"Installing {requirements} into {VENV}. This happens once.", flush=True)
    if subprocess.call([str(PYTHON), "-m", "pip", "install", "--quiet", "-r", str(ROOT / requirements)]):
        sys.exit("The installation failed; pip's message is above. It needs the internet this once.")
    stamp.write_bytes(wanted)


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"ccengine needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")
    if not (PYTHON.exists() and any(PYTHON.parent.glob("pip*"))):
        try:
            venv.create(VENV, with_pip=True, clear=True, symlinks=os.name != "nt")
        except (OSError, subprocess.CalledProcessError) as error:
            sys.exit(f"Could not make {VENV}: {error}\nOn Debian or Ubuntu, install python3-venv first.")
    install("requirements.txt")
    if arguments[:1] == ["test"]:
        install("requirements-dev.txt")
        os.chdir(ROOT)
        in_parallel = ["-n", "auto", "--maxprocesses", "4", "--dist", "worksteal"]
        command = [str(PYTHON), "-m", "pytest", *in_parallel, *arguments[1:]]
    else:
        # The folder stays the caller's, so that relative paths hold. -P keeps its files from being imported.
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
        command = [str(PYTHON), "-P", "-m", "ccengine.dashboard.launcher", *arguments]
    if os.name != "nt":
        os.execv(PYTHON, command)
    try:
        return subprocess.call(command)
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
