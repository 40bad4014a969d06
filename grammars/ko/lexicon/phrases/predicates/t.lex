타격+을 가하다 | v | deal a blow | act | 에=to
타격+을 받다 | v | be hit hard | event | 로=by
타격+을 입다 | v | be hit hard | event | 로=by
타격+을 입히다 | v | deal a blow | act | 에=to
타격+을 주다 | v | deal a blow | act | 에=to
타결+을 보다 | v | reach a settlement | act
타고 가다 | v | take | motion
타고 내리다 | v | get on and off | motion | vi
타고 다니다 | v | ride | motion
타고 오다 | v | take | motion
타 보다 | v | try | act
타 보다 | v | ride | motion | obj:@vehicle,놀이기구,케이블카,곤돌라,트램,말
타석+에 들어서다 | v | come to bat | act | vi
타석+에 서다 | v | come to bat | act | vi
타의 추종+을 불허하다 | a | unrivaled | quality
타이밍+을 놓치다 | v | miss the moment | event | comp=to
타이틀+을 거머쥐다 | v | win the title | sport
타이틀+을 차지하다 | v | win the title | sport
타자+를 치다 | v | type | act
타점+을 올리다 | v | record an RBI | sport
타 죽다 | v | burn to death | event | vi
타협+을 이루다 | v | reach a compromise | act
탁구+를 치다 | v | play table tennis | sport
탄력+을 받다 | v | gain momentum | change
탄력+이 붙다 | v | gain momentum | change | vi
탄력+이 있다 | a | springy | quality
탄로+가 나다 | v | be exposed | event
탄성+이 나오다 | v | gasp in admiration | emotion | vi
탄성+을 자아내다 | v | draw admiration | emotion | 의=from
탄원서+를 내다 | v | file a petition | act | 에=with
탈+이 나다 | v | get sick | event
탈+을 쓰다 | v | wear the mask | state | 의=of stative
탐+이 나다 | v | covet | emotion | 이=obj stative
탓+으로 돌리다 | v | blame | speech | 의=on
탓+이 크다 | v | be largely due | state | 의=to stative
탓+을 하다 | v | blame | speech | 의=obj
태+가 나다 | v | look the part | state | vi stative
태극 마크+를 달다 | v | represent Korea | act | vi
태도+를 바꾸다 | v | change one's stance | act | 에=on
태도+를 보이다 | v | show an attitude | act | 에=toward
태도+를 취하다 | v | take an attitude | act
태세+를 갖추다 | a | ready | state | comp=to
태워다 주다 | v | give _ a ride | motion
택시+를 잡다 | v | catch a taxi | act
터+를 잡다 | v | settle | act | vi
터져 나오다 | v | burst out | event | vi
터져 나오다 | v | erupt | event | vi subj:불만,비판,비난,함성,환호,박수,탄성,웃음,폭소,야유,목소리,반발,분노,의혹,갈등
털어 내다 | v | shake _ off | act
텃세+를 부리다 | a | territorial | quality
테니스+를 치다 | v | play tennis | sport
테니스+를 하다 | v | play tennis | sport
테마+로 하다 | v | be themed | state | 을=on stative
텐트+를 치다 | v | pitch a tent | act
텔레비전+을 보다 | v | watch television | perception
토+가 나오다 | v | feel sick | emotion | vi stative
토+를 달다 | v | talk back | speech | 에=about
토 나오다 | a | sickening | quality
토대+를 다지다 | v | lay the foundation | act | 의=for
토대+가 되다 | v | form the basis | state | 의=of stative
토대+를 마련하다 | v | lay the foundation | act | 의=for
토대+로 하다 | v | be based | state | 을=on
토론+을 거치다 | v | hold discussions | speech | 와=with
토론+을 벌이다 | v | hold a debate | speech
토막 살해하다 | v | kill and dismember | crime
토막+을 내다 | v | cut _ up | act
토해 내다 | v | spew | act
통+이 크다 | a | generous | quality
통보+를 받다 | v | be notified | event | 의=by 에게=by
통제+를 받다 | v | be controlled | state | 의=by
통제+를 벗어나다 | v | get out of control | event | vi
통증+을 느끼다 | v | feel pain | state | 에=in stative
통증+을 호소하다 | v | complain of pain | speech | vi
통치+를 받다 | v | be ruled | state | 의=by
통 크다 | a | generous | quality
통통 튀다 | a | bubbly | quality
통화+를 하다 | v | talk on the phone | speech | vi
퇴임+을 앞두다 | v | be about to leave office | state | vi stative
퇴장+을 당하다 | v | be sent off | event
퇴직+을 앞두다 | v | be about to retire | state | vi stative
퇴짜+를 놓다 | v | reject | act | 에게=obj
퇴짜+를 맞다 | v | be rejected | event | 에게=by
투신 자살하다 | v | jump to one's death | act | vi 에서=from
투자+를 받다 | v | receive investment | event | 에게=from 에서=from 의=from
투자+를 유치하다 | v | attract investment | act | 에서=from
투쟁+을 이어가다 | v | continue the struggle | act | vi
투정+을 부리다 | v | whine | speech
투표+에 부치다 | v | put _ to a vote | act
투표+에 참여하다 | v | vote | act | vi
투혼+을 발휘하다 | v | show fighting spirit | act | vi
투혼+을 펼치다 | v | show fighting spirit | act | vi
트집+을 잡다 | v | find fault | speech | 에=with 의=with
특별 출연하다 | v | make a special appearance | act | vi 에=in 로=as
특색+이 없다 | a | nondescript | quality
특색+이 있다 | a | distinctive | quality
특수+를 누리다 | v | enjoy a boom | event
특집으로 꾸며지다 | v | be presented as a special | event | vi
특징+이 없다 | a | nondescript | quality
특징+으로 하다 | v | be characterized | state | 을=by
특허+를 내다 | v | file a patent | act | 에=for
특허+를 받다 | v | be patented | event
특혜+를 받다 | v | receive preferential treatment | event | 에게=from
특혜+를 주다 | v | give preferential treatment | act | 에게=to 에=to
틀+을 깨다 | v | break the mold | act | vi 의=of
틀+에 박히다 | a | conventional | quality
틀+을 잡다 | v | take shape | change | vi
틀림+이 없다 | a | certain | quality
틀어 놓다 | v | leave _ on | act
틀어 주다 | v | play | act | 에게=for
틀어 주다 | v | show | act | obj:영화,드라마,애니,만화 near:티비,TV,케이블,채널,극장,학교
틀어 주다 | v | turn _ on | act | obj:에어컨,히터,난방,보일러,선풍기,물,온수,라디에이터
틈+이 나다 | v | have time | state | vi
틈+을 내다 | v | find time | act | comp=to
틈+을 타다 | v | take advantage | act | 의=of
티+가 나다 | v | show | state | vi stative
티+를 내다 | v | let it show | act | vi
티비+를 보다 | v | watch TV | perception
팀+을 꾸리다 | v | form a team | act | 로=of
팀+을 옮기다 | v | change teams | act | vi
팀+을 이끌다 | v | lead the team | act | 로=to
팀+을 이루다 | v | team up | act | vi 와=with
팁+을 주다 | v | tip | transfer | 에게=obj
