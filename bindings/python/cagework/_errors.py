"""The exceptions and the warning. The extension module makes them too, by name."""


class Error(Exception):
    """The base of cagework's exceptions. A puzzle with no solution raises none."""


class ReadError(Error, ValueError):
    """Some text, file or picture is not a puzzle.

    Attributes:
        message: The cause, without its place.
        kind: The sort of fault, such as `unknown-format`, or `no_grid` in a picture.
        line, column: Where it is, counted from 1, or None.
        help: How to mend it, or None.
        file: The file's name, or None.
    """

    def __init__(
        self,
        message: str,
        kind: str = "invalid",
        line: int | None = None,
        column: int | None = None,
        help: str | None = None,
        file: str | None = None,
    ) -> None:
        super().__init__(message)
        self.message, self.kind, self.help = message, kind, help
        self.file, self.line, self.column = file, line, column

    def __str__(self) -> str:
        text = placed(self.message, self.file, self.line, self.column)
        return f"{text}; {self.help}" if self.help else text


class PuzzleError(Error, ValueError):
    """The cages or digits that were given to `Puzzle` do not make one."""


class RequestError(Error, ValueError):
    """An argument is bad, or what was asked for cannot be done.

    Attributes:
        kind: `bad_field`, `conflict`, `over_cap` or `impossible`.
        field: The argument at fault, or None.
    """

    def __init__(
        self, message: str, kind: str = "bad_field", field: str | None = None
    ) -> None:
        super().__init__(message)
        self.kind, self.field = kind, field


class LimitError(Error, TimeoutError):
    """`timeout` or `max_nodes` was reached, and there is no result to give.

    A function whose result has a `status` sets that to `unknown` instead.
    """


class InternalError(Error, RuntimeError):
    """A bug in cagework ended this call. Later calls still work."""


class ReadWarning(UserWarning):
    """A puzzle was read, but perhaps not as its author meant."""


def bad(field: str, cause: object) -> RequestError:
    return RequestError(f"`{field}` is not valid: {cause}", field=field)


def placed(
    message: str, file: str | None, line: int | None = None, column: int | None = None
) -> str:
    """The message, after as much of its place as is known."""
    parts = [file, line and f"line {line}", column and f"column {column}"]
    place = ", ".join(part for part in parts if part)
    return f"{place}: {message}" if place else message
