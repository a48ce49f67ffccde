"""`make pin`: adds what is new to the pinned surface, and refuses a break."""

import sys

from tools.release.surface import PINNED, breaks, current, pinned

surface = current()
if broken := breaks(pinned(), surface):
    way_back = f"If none of it is released yet, restore {PINNED.name} as released, and run this again."
    sys.exit("\n".join(["This would break programs written against a release:", *broken, way_back]))
PINNED.write_text("".join(f"{line}\n" for line in sorted(surface)), "utf-8")
