"""The peak memory and CPU time of reading the largest pictures: ``python -m benchmarks.pictures [FILE]``.

Each is read by a new process, whose peak is taken from Linux's /proc. Without a file, it makes its own.
"""

import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image

from benchmarks.clock import timed
from ccengine.dashboard.parts.pictures.uploads import UnreadablePicture, read_picture

MADE = {
    "108 MP.jpg": ((12_000, 9_000), {}),
    "108 MP progressive.jpg": ((12_000, 9_000), {"progressive": True}),
    "50 MP progressive.jpg": ((8_160, 6_120), {"progressive": True}),
    "24 MP.png": ((6_000, 4_000), {"compress_level": 1}),
    "24 MP.avif": ((6_000, 4_000), {"speed": 10}),
}


def read(path: Path) -> None:
    def outcome() -> str:
        try:
            read_picture(path.read_bytes(), 128)
        except UnreadablePicture:
            return "refused"
        return "read"

    result, seconds = timed(outcome)
    peak = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]
    print(f"{path.name:26} {result:8} {int(peak) * 1024 / 10**6:4.0f} MB in all  {seconds:.2f} s")


def main() -> None:
    with TemporaryDirectory() as folder:
        for name, (size, options) in MADE.items():
            Image.new("RGB", size, "teal").save(Path(folder, name), **options)
            subprocess.run([sys.executable, "-Wignore", "-m", __spec__.name, Path(folder, name)], check=True)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        read(Path(sys.argv[1]))
    else:
        main()
