"""The generalised LR parser of synchronous grammars, and the inputs that it reads."""
