"""GTK 4. Importing this opens the display."""

import gi

gi.require_versions({"Gdk": "4.0", "GdkX11": "4.0", "Gtk": "4.0"})

from gi.repository import Gdk, GdkX11, GLib, Graphene, Gtk  # noqa: E402

__all__ = ["GLib", "Gdk", "GdkX11", "Graphene", "Gtk"]
