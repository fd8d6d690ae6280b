import json

from shaolin_elements.remote.dispatch import call
from shaolin_elements.remote.threads import finish


def run(function, progress=None, format=None, **kwargs):
    """The reply to a call, which must be JSON that a browser reads."""
    reply = call(function, "f", kwargs, progress=progress, finish=finish, format=format)
    assert json.loads(json.dumps(reply.message, allow_nan=False)) == reply.message
    return reply


def wire_of(value, **options):
    message = run(lambda: value, **options).message
    assert "error" not in message, message["error"]
    return message["value"]
