"""`python -m rectoverso` is the `rectoverso` command."""

import sys

from rectoverso.cli import main

sys.exit(main())
