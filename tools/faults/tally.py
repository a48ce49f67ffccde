"""What a run counted, and which of it should not have happened."""

import threading
from collections import Counter


class Tally:
    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.faults: dict[str, list[str]] = {}
        self._lock = threading.Lock()

    def count(self, what: str, amount: float = 1) -> None:
        with self._lock:
            self.counts[what] += amount

    def highest(self, what: str, value: float) -> None:
        with self._lock:
            self.counts[what] = max(self.counts[what], value)

    def forbid(self, what: str, happened: object, detail: object = "") -> None:
        """Counts a fault if it `happened`. If not, the fault is still listed, with 0."""
        with self._lock:
            cases = self.faults.setdefault(what, [])
            if happened:
                cases.append(str(detail)[:400])

    @property
    def clean(self) -> bool:
        return not any(self.faults.values())

    def __str__(self) -> str:
        lines = [f"{round(amount, 2):>10,}  {what}" for what, amount in self.counts.items()]
        for what, cases in self.faults.items():
            lines.append(f"{len(cases):>10,}  {what}{'  <- FAULT' if cases else ''}")
            lines += [f"{'':14}{case}" for case in list(dict.fromkeys(cases))[:5] if case]
        return "\n".join(lines)
