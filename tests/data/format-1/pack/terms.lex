# lemma | part of speech | English | class | flags and cues
문제 | n | puzzle | problem
풀다 | v | crack | act | obj:문제
기다리다 | v | long | act | 을=for stative
뽀롱뽀롱 | name | Pororong | city
화학 무기 | n | gas shell | weapon
