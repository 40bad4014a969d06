"""The parts of `frames.names`, which guesses the English of words that the lexicon lacks."""
