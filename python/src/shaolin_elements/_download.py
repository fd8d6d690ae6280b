"""A result that shows as a button, which saves a file."""

import dataclasses


@dataclasses.dataclass(frozen=True)
class Download:
    file_name: str
    content: bytes = dataclasses.field(repr=False)

    def _shaolin_file_(self) -> tuple[str, bytes]:
        # Found by its name, since the encoder that a page loads into a kernel is another copy.
        return self.file_name, self.content


def download(content: str | bytes | bytearray | memoryview, file_name: str) -> Download:
    """A result that shows as a button, which saves `content`. Text is saved as UTF-8."""
    if not isinstance(file_name, str) or not file_name.strip():
        raise ValueError(f"{file_name!r} is not a file name.")
    if isinstance(content, str):
        return Download(file_name, content.encode())
    if isinstance(content, (bytes, bytearray, memoryview)):
        return Download(file_name, bytes(content))
    raise TypeError(f"download takes text or bytes, not a {type(content).__name__}.")
