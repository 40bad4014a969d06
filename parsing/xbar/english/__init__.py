"""English for the message-passing parser: sentences, words and their readings. The words are in grammars/en/analysis/."""
