#!/usr/bin/env python3
"""An ATP behind Signalbench's adapter protocol. It needs nothing but Python 3.

    signalbench run features/atp --sut atp='python3 examples/python/atp.py'
"""

from __future__ import annotations

import json
import sys
from decimal import Decimal
from typing import Any

Message = dict[str, Any]


class Atp:
    """The rules. The comments give the clauses of "Global requirements for an ATP beside ERTMS"."""

    def __init__(self, config: Message) -> None:
        self.config = config
        self.now_ms = 0
        self.outputs: list[Message] = []
        self.speed_kmh = Decimal(0)
        self.brake_on = False
        self.latched = False
        self.maximum_kmh: int | None = None  # None while the ATP is not in charge.
        self.warning_ends_ms: int | None = None
        self.tolerance_ends_ms: int | None = None

    def receive(self, message: Message) -> None:
        kind = message["type"]
        if kind == "speed":
            self.speed_kmh = message["kmh"]
        elif kind == "brake-status":
            self.brake_on = message["on"]
        elif kind == "ertms-signal" or message.get("signal") == "BD":
            self.lose_charge()
        elif kind == "atp-signal":
            if self.maximum_kmh is None:
                self.send("ertms-standby", "3")
            self.maximum_kmh = int(message["signal"].removeprefix("Speed"))
        elif kind == "beacon-stop" and self.maximum_kmh is not None:
            self.brake_in_emergency("1.3")
        elif kind == "reset":
            self.reset()
        self.supervise()

    def advance(self, time_ms: int) -> None:
        """Runs each timer that ends by then, at its own time. Tolerance goes first if both end together."""
        while True:
            ends = [end for end in (self.tolerance_ends_ms, self.warning_ends_ms) if end is not None]
            if not ends or min(ends) > time_ms:
                break
            self.now_ms = min(ends)
            if self.tolerance_ends_ms == self.now_ms:
                self.tolerance_ends_ms = None  # 1.2.2
            else:
                self.warning_ends_ms = None
                if self.is_too_fast() and not self.brake_on:
                    self.brake_in_emergency("1.1.1")
            self.supervise()
        self.now_ms = time_ms

    def supervise(self) -> None:
        if self.maximum_kmh is None or self.latched:
            return
        if self.speed_kmh < self.maximum_kmh:
            self.tolerance_ends_ms = None  # 1.2.1
        if not self.is_too_fast():
            return
        if not self.brake_on:
            if self.warning_ends_ms is None:
                self.send("bell", "1.1.1")
                self.warning_ends_ms = self.now_ms + self.config["warning_ms"]
        elif self.speed_kmh < self.maximum_kmh + self.config["delta_v_kmh"]:
            for _ in range(3):
                self.send("bell", "1.1.2")
            self.tolerance_ends_ms = self.now_ms + self.config["tolerance_ms"]

    def is_too_fast(self) -> bool:
        margin_kmh: Decimal = Decimal(0) if self.tolerance_ends_ms is None else self.config["delta_v_kmh"]
        return self.maximum_kmh is not None and self.speed_kmh > self.maximum_kmh + margin_kmh

    def reset(self) -> None:
        if self.speed_kmh != 0:
            self.send("reset-refused", "5")
            return
        self.send("reset-accepted", "4")
        self.latched = False
        self.lose_charge()

    def brake_in_emergency(self, rule: str) -> None:
        self.send("ebrake", rule)
        self.latched = True
        self.warning_ends_ms = self.tolerance_ends_ms = None

    def lose_charge(self) -> None:
        self.maximum_kmh = self.warning_ends_ms = self.tolerance_ends_ms = None

    def send(self, kind: str, rule: str) -> None:
        self.outputs.append({"time_ms": self.now_ms, "type": kind, "rule": rule})


def main() -> None:
    """The protocol: one request a line in, one reply a line out, until the input ends."""
    for line in sys.stdin:
        # As decimals, so that 40 + 4.23 is exactly 44.23.
        request = json.loads(line, parse_float=Decimal)
        reply: Message
        if request["op"] == "start":
            atp = Atp(request["config"])
            reply = {"name": "Example ATP in Python", "version": "1.0"}
        else:
            atp.advance(request["time_ms"])
            if request["op"] == "input":
                atp.receive(request["message"])
            reply, atp.outputs = {"outputs": atp.outputs}, []
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
