"""The manual's snippets run, in order."""

import re

from support import ROOT


def snippets(page):
    return re.findall(r"(?ms)^```python\n(.*?)^```", (ROOT / page).read_text("utf-8"))


def test_the_snippets_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    scope = {}
    for snippet in snippets("docs/python.md"):
        exec(snippet, scope)
    assert scope["fair"].distance > 0 and (tmp_path / "report.html").exists()


def test_the_readme_shows_only_snippets_that_are_run():
    assert set(snippets("README.md")) <= set(snippets("docs/python.md"))
