"""The scrollproof adapter for GTK 4's ScrolledWindow. It needs clock.c to be preloaded."""

import os
import sys

from protocol import serve
from server import private_display

SETTINGS = {
    "GDK_BACKEND": "x11",
    "GDK_DEBUG": "gl-disable",
    "GIO_USE_VFS": "local",
    "GSETTINGS_BACKEND": "memory",
    "GSK_RENDERER": "cairo",
    "GTK_A11Y": "none",
    "GTK_THEME": "Default",
    "XDG_CONFIG_HOME": os.devnull,
    "DBUS_SESSION_BUS_ADDRESS": "disabled:",
    "LC_ALL": "C",
}

for name in [name for name in os.environ if name.startswith(("GDK_", "GSK_", "GTK_"))]:
    del os.environ[name]

with private_display() as display:
    os.environ.update(SETTINGS, DISPLAY=display)
    from session import Session

    serve(Session().answer)

sys.stdout.flush()
# GTK would take the end of its display for an error.
os._exit(0)
