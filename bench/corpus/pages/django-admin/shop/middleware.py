"""Lets the page open without a log-in."""

from collections.abc import Callable

from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse

View = Callable[[HttpRequest], HttpResponse]


def as_demo_user(view: View) -> View:
    def respond(request: HttpRequest) -> HttpResponse:
        request.user = User.objects.get(username="demo")
        return view(request)

    return respond
