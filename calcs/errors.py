"""The one family of exceptions that users see."""


class RamwrightError(Exception):
    """A refusal whose message names the cause and says what would work."""


class InputError(RamwrightError):
    """A spec, key or value that cannot be read, or is out of its range."""


class NoDesignError(RamwrightError):
    """The duty is valid, but no sizes pass every check."""


class BuildError(RamwrightError):
    """The pack could not be made, or failed its own inspection."""
