"""English for the message-passing parser: sentences, words and their readings. See grammars/en/analysis/."""
