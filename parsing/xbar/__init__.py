"""PRINCITRAN's parser: a grammar network compiled from parameters, and messages passed over it. It knows no language."""
