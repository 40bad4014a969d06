1등+을 하다 | v | come in first | event | vi
8강 진출+에 성공하다 | v | reach the quarterfinals | event | vi
