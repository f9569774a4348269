"""The package's exceptions."""


class PlanariaError(Exception):
    """The base of Planaria's own exceptions."""

    __module__ = "planaria"


class InputError(PlanariaError, ValueError):
    """A text, file, model or option cannot be used."""

    __module__ = "planaria"


class JavaError(PlanariaError, RuntimeError):
    """Java is missing, did not start, ran out of memory or ended."""

    __module__ = "planaria"
