"""PRINCITRAN's parser: messages passed over a grammar network that is compiled from a language's parameters."""
