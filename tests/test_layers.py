import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]


def test_importing_the_engine_loads_no_dashboard():
    script = "import sys, ccengine; print(*{name.split('.')[0] for name in sys.modules})"
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split()
    assert "numpy" in loaded
    assert not {"streamlit", "plotly"} & set(loaded)
