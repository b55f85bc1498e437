#!/usr/bin/env python3
"""Inspect a pack from its files alone: python tools/inspect_pack.py PACK [--only files,solids,...]"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))  # so that it runs from any folder

from tools.inspector.command import main

if __name__ == "__main__":
    sys.exit(main())
