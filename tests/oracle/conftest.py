import shutil

import pytest

from rectoverso.prolog.swipl import COMMAND


@pytest.fixture
def prolog():
    if not shutil.which(COMMAND):
        pytest.skip("SWI-Prolog is not installed; Debian's package is swi-prolog-nox")
