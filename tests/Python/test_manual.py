import re

from examples import ROOT


def test_each_example_prints_what_the_manual_shows(tmp_path, monkeypatch, capsys):
    """The examples run in order, as in one notebook."""
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    notebook = {}
    for example, output in re.findall(r"^```python\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", page, re.S | re.M):
        exec(example, notebook)
        assert capsys.readouterr().out == output, example
    assert "<svg" in (tmp_path / "rates.svg").read_text(encoding="utf-8")
