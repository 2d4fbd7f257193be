"""PyOpenGL programs give text as `str` or as `bytes`."""

Text = str | bytes


def decode(text: Text) -> str:
    """Bytes are UTF-8 if they can be, and otherwise Latin-1."""
    if not isinstance(text, bytes):
        return str(text)
    try:
        return text.decode()
    except UnicodeDecodeError:
        return text.decode("latin-1")
