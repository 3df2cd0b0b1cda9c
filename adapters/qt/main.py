"""The scrollproof adapter for Qt Widgets. Usage: main.py qt-scrollbar|qt-scrollarea"""

import sys

from protocol import serve
from session import Session
from stage import start_qt

if __name__ == "__main__":
    application = start_qt()
    session = Session(sys.argv[1])
    serve(session.answer)
    session.close()
