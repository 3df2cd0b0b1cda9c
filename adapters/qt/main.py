"""The scrollproof adapter for Qt. Usage: main.py SUBJECT, such as qt-scrollarea"""

import sys
from typing import Protocol

from protocol import Request, serve
from session import Session
from stage import start_qt


class Subject(Protocol):
    def answer(self, request: Request) -> object: ...

    def close(self) -> None: ...


def open_subject(name: str) -> Subject:
    if name != "qt-anchors":
        return Session(name)
    # The other subjects do without Qt Quick, and the system libraries that it needs.
    from anchor_session import AnchorSession

    return AnchorSession()


if __name__ == "__main__":
    application = start_qt()
    subject = open_subject(sys.argv[1])
    serve(subject.answer)
    subject.close()
