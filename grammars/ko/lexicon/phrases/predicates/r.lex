렉+이 걸리다 | v | lag | event | vi
루킹 삼진+을 당하다 | v | strike out looking | act
리드+를 잡다 | v | take the lead | event | vi
리듬+을 타다 | v | get into the rhythm | act | vi
