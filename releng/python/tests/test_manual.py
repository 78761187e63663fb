import doctest
import re
import shutil
from pathlib import Path


def test_the_samples_print_what_the_manual_shows(checkout: Path) -> None:
    shutil.copytree(checkout / "examples/elbow", "elbow")
    page = checkout / "docs/python.md"
    samples = "\n".join(re.findall(r"(?s)```pycon\n(.*?)```", page.read_text(encoding="utf-8")))
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)

    outcome = runner.run(doctest.DocTestParser().get_doctest(samples, {}, page.name, str(page), 0))

    assert outcome.attempted > 10 and outcome.failed == 0
