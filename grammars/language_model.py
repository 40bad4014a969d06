"""The trigram model of English that comes with pocketsphinx."""

from functools import cache
from typing import Any


@cache
def language_model() -> Any:
    """One for the process. Its logarithms are to the base 1.0001."""
    from pocketsphinx import NGramModel, get_model_path

    return NGramModel.readfile(get_model_path("en-us/en-us.lm.bin"))
