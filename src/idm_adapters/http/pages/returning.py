"""Where a browser may be sent after login."""

import re
from urllib.parse import quote

from idm_adapters.http.call import Call

# Browsers drop tabs and line breaks from an address and read a backslash as a slash.
_MISREAD = re.compile(r"[\x00-\x20\x7f\\]")
_LONGEST = 2000


def return_address(call: Call, wanted: str | None) -> str:
    """`wanted` if it is a path on this host or lies at a configured origin; otherwise the account page."""
    if wanted and not _MISREAD.search(wanted):
        address = quote(wanted, safe="%/?#[]@!$&()*+,;=:")
        local = address.startswith("/") and not address.startswith("//")
        origin = re.split("(?<![:/])[/?#]", address, maxsplit=1)[0].lower()
        if len(address) <= _LONGEST and (local or origin in call.pages.site.return_origins):
            return address
    return f"{call.prefix}/portal/me"
