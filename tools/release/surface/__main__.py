"""`make pin`: adds what is new to the pinned surface, and refuses a break."""

import sys

from tools.release.surface import PINNED, breaks, current, pinned

surface = current()
if broken := breaks(pinned(), surface):
    sys.exit("\n".join(["This would break programs written against a release:", *broken]))
PINNED.write_text("".join(f"{line}\n" for line in sorted(surface)), "utf-8")
