import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]


def test_importing_the_engine_loads_no_dashboard():
    script = "import sys, ccengine; print(*{name.split('.')[0] for name in sys.modules})"
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split()
    assert "numpy" in loaded
    assert not {"streamlit", "plotly"} & set(loaded)


def test_no_engine_module_imports_the_dashboard():
    engine = [path for path in (ROOT / "ccengine").rglob("*.py") if "dashboard" not in path.parts]
    forbidden = re.compile(r"^\s*(import|from) (streamlit|plotly|ccengine\.dashboard)", re.MULTILINE)
    assert len(engine) > 20
    assert [path for path in engine if forbidden.search(path.read_text(encoding="utf-8"))] == []
