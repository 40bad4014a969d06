"""Korean from a frame, by the same interpreter as English. Its words are in grammars/ko/generation/ and ko/order/."""
