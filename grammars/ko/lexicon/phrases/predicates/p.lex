파경+을 맞다 | v | split up | event | vi
파국+을 맞다 | v | end in disaster | event | vi
파국+으로 치닫다 | v | head for disaster | event | vi
파도+를 타다 | v | surf | sport
파리+를 날리다 | v | have no customers | state | stative
파문+을 던지다 | v | cause a stir | event | 에=in
파문+을 일으키다 | v | cause a stir | event
파업+에 돌입하다 | v | go on strike | act
파업+에 들어가다 | v | go on strike | act
파업+을 벌이다 | v | go on strike | act
파장+을 일으키다 | v | cause a stir | event
파장+이 크다 | v | have major repercussions | event | vi
파티+를 열다 | v | throw a party | act | vi
파티+를 하다 | v | have a party | act
판+을 깨다 | v | ruin everything | act | vi
판+에 박히다 | a | stereotyped | quality
판+을 짜다 | v | set things up | act | vi
판+을 치다 | v | run rampant | event
판결+을 내리다 | v | rule | speech | 에=on
판단+을 내리다 | v | make a judgment | thought
판단+이 서다 | v | make up one's mind | thought | vi
판도+를 바꾸다 | v | change the landscape | act | 의=of
판로+를 개척하다 | v | open up new markets | act
판로+를 열다 | v | open up a market | act
판정+이 나다 | v | be ruled | event | 로=obj
팔+을 걷다 | v | roll up one's sleeves | act | vi
팔+을 걷어붙이다 | v | roll up one's sleeves | act
팔+을 벌리다 | v | open one's arms | act
팔+이 부러지다 | v | break one's arm | event
팔아 치우다 | v | sell off | transfer
팔짱+을 끼다 | v | cross one's arms | act | vi
패+를 돌리다 | v | deal the cards | act | vi
패권+을 잡다 | v | gain hegemony | event | vi
패닉+에 빠지다 | v | panic | emotion | vi
패배+를 당하다 | v | suffer a defeat | event | 에게=against
패배+를 맛보다 | v | taste defeat | event | vi
패배+를 안기다 | v | defeat | act | 에게=obj 에=obj
패배+를 인정하다 | v | concede defeat | speech | vi
퍼 나르다 | v | spread | act
퍼져 나가다 | v | spread | change | vi 로=to
펑크+가 나다 | v | go flat | event
펑크+가 나다 | v | get a flat tire | event | vi near:타이어,바퀴,자전거,차,지갑
펑펑 울다 | v | cry one's eyes out | emotion | vi
페달+을 밟다 | v | pedal | act | vi
페인트칠+을 하다 | v | paint | act | 에=obj
펜+을 들다 | v | take up one's pen | act | vi
편+을 가르다 | v | take sides | act | vi
편+을 들다 | v | side | act | 의=with
편+에 서다 | v | side | act | 의=with
편견+을 가지다 | a | prejudiced | state | 에=against
편견+을 갖다 | a | prejudiced | state | 에=against
편의+를 봐주다 | v | accommodate | act | 의=obj
편지+를 부치다 | v | mail a letter | transfer | 에게=to
평+이 좋다 | a | well reviewed | quality
평가+를 내리다 | v | make an assessment | thought
평가+를 받다 | v | be regarded | state | 로=as
평가+를 하다 | v | evaluate | act | 에=obj
평생+을 바치다 | v | devote one's life | act | 에=to
평정+을 되찾다 | v | regain one's composure | emotion | vi
평정+을 잃다 | v | lose one's composure | emotion | vi
평타+를 치다 | a | decent | quality
평판+이 나쁘다 | v | have a bad reputation | state | stative
평판+이 좋다 | v | have a good reputation | state | stative
평행선+을 달리다 | v | remain far apart | state | vi
폐+를 끼치다 | v | cause trouble | act | 에게=for
폐허+가 되다 | v | be ruined | change
포격+을 가하다 | v | shell | act | 에=obj
포로+로 잡다 | v | take _ prisoner | act
포로+로 잡히다 | v | be taken prisoner | event | 에게=by
포문+을 열다 | v | open fire | act | vi
포장해 가다 | v | get _ to go | act
포장해 오다 | v | get _ to go | act
포즈+를 잡다 | v | pose | act | vi
포즈+를 취하다 | v | pose | act
포커스+를 두다 | v | focus | act | vi 에=on 에게=on
포커스+를 맞추다 | v | focus | act | vi 에=on 에게=on
폭+이 넓다 | a | wide | size
폭+을 넓히다 | v | broaden | act | 의=obj
폭+이 좁다 | a | narrow | size
폭격+을 가하다 | v | bomb | act | 에=obj
폭격+을 받다 | v | be bombed | event | 의=by
폭동+을 일으키다 | v | riot | act
폭력+을 쓰다 | v | use violence | act | 에게=against
폭력+을 행사하다 | v | use violence | crime | 에게=against
폭력+을 휘두르다 | v | use violence | crime | 에게=against
폭리+를 취하다 | v | profiteer | act | vi
폭소+를 자아내다 | v | draw laughter | act | vi
폭소+를 터뜨리다 | v | burst out laughing | act | vi
폭언+을 퍼붓다 | v | hurl abuse | speech | 에게=at
폭탄+을 터뜨리다 | v | detonate a bomb | act
폭행+을 가하다 | v | assault | crime | 에게=obj
폭행+을 당하다 | v | be assaulted | event | 에게=by
폼+이 나다 | v | look cool | state | vi stative
폼+을 잡다 | v | show off | act | vi
표+를 끊다 | v | buy a ticket | act
표+를 던지다 | v | vote | act | 에=for 에게=for
표+를 사다 | v | buy a ticket | transfer | vi
표+를 얻다 | v | win votes | event | vi
표결+에 부치다 | v | put _ to a vote | act
표결+에 참여하다 | v | vote | act | vi
표적+이 되다 | v | be targeted | event | 의=by
표적+으로 삼다 | v | target | act
푹 빠지다 | a | hooked | emotion | 에=on 에게=on
푹 쉬다 | v | get some rest | act | vi
푹 자다 | v | sleep well | act | vi
풀+을 뜯다 | v | graze | act | vi
풀+이 죽다 | a | dejected | emotion
풀어 가다 | v | work through | act
풀어 가다 | v | tell | speech | obj:이야기,스토리,내용,얘기
풀타임+을 뛰다 | v | play the whole game | act | vi
품위+가 있다 | a | dignified | quality
품질+이 좋다 | a | high-quality | quality
풍화 작용+을 받다 | v | be weathered | event
프랑스어+를 하다 | v | speak French | speech | stative
플러그+를 뽑다 | v | unplug | act | 의=obj
피 말리다 | a | nerve-racking | quality
피+가 나다 | v | bleed | event | vi
피+를 뽑다 | v | draw blood | act
피+를 흘리다 | v | bleed | event | vi
피난+을 가다 | v | flee | motion
피로+를 느끼다 | v | feel tired | state | stative
피로+를 풀다 | v | unwind | act
피리+를 불다 | v | play the flute | act
피부+로 느끼다 | v | feel _ firsthand | perception
피부+에 와닿다 | v | hit home | event | vi
피서+를 가다 | v | go on summer vacation | motion | vi
피아노+를 치다 | v | play the piano | act
피해 다니다 | v | avoid | act
피해+를 끼치다 | v | cause damage | act | 에=to
피해+를 당하다 | v | be victimized | event
피해+를 보다 | v | suffer losses | event | 로=from
피해+를 입다 | v | suffer damage | event | 로=from
피해+를 입히다 | v | cause damage | act | 에=to
피해+를 주다 | v | harm | act | 에게=obj 에=obj
피해 가다 | v | get around | act
핀잔+을 주다 | v | scold | speech | 에게=obj
필름+에 담기다 | v | be filmed | event
필름+이 끊기다 | v | black out | event | vi
필요 없다 | v | not need | state | stative 이=obj
필요+로 하다 | v | need | state | stative
필요로 하다 | v | need | state | stative
핑계+를 대다 | v | make excuses | speech | vi
핑계+로 삼다 | v | use _ as an excuse | act
