"""The version. The wheel's builder writes that of the jars here."""

__version__ = "0"
