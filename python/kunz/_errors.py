"""The exceptions. Their messages are those of the command."""


class KunzError(ValueError):
    """Input that kunz refuses. The subclasses say why."""


class InvalidError(KunzError):
    """The values describe no numerical semigroup, or do not suit the operation."""


class NotationError(KunzError):
    """The text cannot be read, or can be read in two ways."""


class LimitError(KunzError):
    """The input is past a stated limit."""


class StorageError(KunzError, OSError):
    """A file or folder cannot be read or written, or belongs to another job."""


class CertificateError(KunzError):
    """A certificate is false or malformed."""
