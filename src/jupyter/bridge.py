"""Answers calls over a comm. It runs after codec.py, in the same namespace, with TARGET set."""

import asyncio
import builtins
import concurrent.futures
import difflib
import inspect
import re
import time
import traceback

PROGRESS_INTERVAL = 0.05


def find(name):
    namespace = get_ipython().user_ns
    first, *rest = name.split(".")
    if first not in namespace and not hasattr(builtins, first):
        known = [key for key, value in namespace.items() if callable(value) and key[:1] != "_"]
        near = difflib.get_close_matches(first, known)
        hint = f" Nearest: {', '.join(near)}." if near else ""
        raise NameError(f'The kernel has no function named "{first}".{hint}')
    found = namespace[first] if first in namespace else getattr(builtins, first)
    for part in rest:
        found = getattr(found, part)
    if not callable(found):
        raise TypeError(f'"{name}" is of the type {type(found).__name__}, not a function.')
    return found


def reporter(comm):
    last = -math.inf

    def progress(done, total=1):
        nonlocal last
        fraction = min(1.0, max(0.0, float(done / total))) if total else 1.0
        # The server cuts off a kernel that sends too many messages.
        if fraction == 1 or time.monotonic() - last >= PROGRESS_INTERVAL:
            last = time.monotonic()
            comm.send({"progress": fraction})

    return progress


def fit_to_signature(function, kwargs, comm):
    try:
        parameters = inspect.signature(function).parameters
    except (TypeError, ValueError):
        return
    if "progress" in parameters and "progress" not in kwargs:
        kwargs["progress"] = reporter(comm)
    for name, parameter in parameters.items():
        wants_float = parameter.annotation is float or parameter.annotation == "float"
        if wants_float and type(kwargs.get(name)) is int:
            kwargs[name] = float(kwargs[name])


def finish(coroutine):
    """Runs it in a thread, since the kernel's own event loop waits for this handler."""
    loop = asyncio.new_event_loop()
    task = loop.create_task(coroutine)
    try:
        with concurrent.futures.ThreadPoolExecutor(1) as pool:
            try:
                return pool.submit(loop.run_until_complete, task).result()
            finally:
                loop.call_soon_threadsafe(task.cancel)
    finally:
        loop.close()


def describe(error):
    """The traceback from the user's first frame on."""
    frames = error.__traceback__
    while frames and frames.tb_frame.f_globals is globals():
        frames = frames.tb_next
    text = "".join(traceback.format_exception(type(error), error, frames))
    return re.sub(r'File "[^"]*ipykernel_\d+[^"]*"', 'File "<cell>"', text)


def answer(comm, request, buffers):
    encoder = None
    try:
        function = find(request["name"])
        kwargs = decode(request["kwargs"], buffers)
        fit_to_signature(function, kwargs, comm)
        result = function(**kwargs)
        if inspect.iscoroutine(result):
            result = finish(result)
        encoder = Encoder()
        return {"value": encoder.encode(result)}, encoder.buffers
    except KeyboardInterrupt:
        return {"error": f"{request['name']}() was interrupted."}, []
    except RecursionError as error:
        if not encoder:
            return {"error": describe(error)}, []
        return {"error": f"The result of {request['name']}() contains itself."}, []
    # Anything that leaves a comm handler goes to the server's log only, or ends the kernel.
    except BaseException as error:
        return {"error": describe(error)}, []


def serve(comm, _opening):
    last = {"id": 0}, []

    def on_message(message):
        nonlocal last
        request = message["content"]["data"]
        if "repeat" not in request:
            reply, buffers = answer(comm, request, message["buffers"])
            last = {"id": request["id"], **reply}, buffers
        try:
            comm.send(last[0], buffers=last[1])
        except (TypeError, ValueError) as error:
            last = {"id": last[0]["id"], "error": f"The result cannot be sent: {error}"}, []
            comm.send(last[0])

    comm.on_msg(on_message)


get_ipython().kernel.comm_manager.register_target(TARGET, serve)
