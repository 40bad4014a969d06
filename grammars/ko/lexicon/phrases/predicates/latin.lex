1등+을 하다 | v | come in first | event | vi
