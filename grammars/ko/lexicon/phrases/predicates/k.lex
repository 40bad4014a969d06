카드+를 긁다 | v | swipe one's card | act
카드+를 꺼내다 | v | play the card | act | vi 의=of near:정부,검찰,협상,압박,제재,인상,사퇴,개헌,대통령,수사팀,감독,교체
카드+를 치다 | v | play cards | act
카리스마+가 넘치다 | a | charismatic | quality
카리스마+가 있다 | a | charismatic | quality
카메라+에 담기다 | v | be caught on camera | event
카메라+에 담다 | v | capture _ on camera | act
카메라+에 잡히다 | v | be caught on camera | event
카메라+에 포착되다 | v | be caught on camera | event
카메오로 출연하다 | v | make a cameo | act | 에=in
칼+을 갈다 | v | sharpen a knife | act | vi
칼+을 대다 | v | take a knife | act | 에=to
칼+을 맞다 | v | be stabbed | event | 에게=by
칼+에 베이다 | v | be cut with a knife | event
칼+을 빼다 | v | draw one's sword | act | vi
칼+을 빼들다 | v | take action | act | vi 에=against
칼+을 뽑다 | v | draw one's sword | act | vi
칼+로 찌르다 | v | stab | crime
칼+에 찔리다 | v | be stabbed | event
칼+을 휘두르다 | v | wield a knife | act | 에게=at
칼자루+를 쥐다 | v | have the upper hand | state | stative
캐스팅+이 좋다 | a | well cast | quality
캠페인+을 벌이다 | v | run a campaign | act
캠핑+을 가다 | v | go camping | motion
커 가다 | v | grow up | change | vi
커닝+을 하다 | v | cheat | act | vi
커튼+을 걷다 | v | open the curtains | act | vi
커튼+을 치다 | v | draw the curtains | act
커피+를 내리다 | v | brew coffee | act
커피+를 타다 | v | make coffee | act
컨디션+을 끌어올리다 | v | get in shape | act | vi
컨디션+이 나쁘다 | v | feel unwell | state | vi stative
컨디션+이 좋다 | v | feel well | state | stative
케미+가 좋다 | v | have good chemistry | state | 와=with stative
켜 놓다 | v | leave _ on | act
켜 두다 | v | leave _ on | act
코+를 골다 | v | snore | act | vi
코+가 막히다 | v | have a stuffy nose | state | stative
코+를 찌르다 | a | pungent | quality
코+를 풀다 | v | blow one's nose | act | vi
코+를 후비다 | v | pick one's nose | act | vi
코+를 훌쩍이다 | v | sniffle | act | vi
코끝+이 징하다 | a | deeply moved | emotion
코끝+이 찡하다 | a | touched | emotion
코끝+이 찡해지다 | v | get choked up | emotion | vi
코드+가 맞다 | v | be on the same wavelength | state | 와=as stative
코드+를 뽑다 | v | unplug | act | 의=obj
코앞+으로 다가오다 | v | be just around the corner | state
코앞+에 두다 | v | be on the verge | state | 을=of stative
코웃음+을 치다 | v | scoff | act | 에=at
코피+가 나다 | v | have a nosebleed | event
콘서트+를 열다 | v | hold a concert | act
콧노래+를 부르다 | v | hum | act | vi
콧대+가 높다 | a | snobbish | quality
콧물+이 나다 | v | have a runny nose | state | stative
콧방귀+를 뀌다 | v | scoff | speech | vi 에=at
쾌감+을 주다 | v | give a thrill | emotion | 에게=to
쾌거+를 이루다 | v | achieve a feat | act
쾌재+를 부르다 | v | rejoice | emotion | vi
쿠데타+를 일으키다 | v | stage a coup | act
퀄리티+가 높다 | a | high-quality | quality
퀄리티+가 떨어지다 | a | low-quality | quality
퀄리티+가 좋다 | a | high-quality | quality
크게 되다 | v | make it big | change | vi
크기+가 작다 | a | small | size
크기+가 크다 | a | large | size
큰 감동+을 받다 | v | be deeply moved | emotion | vi 에=by
큰 도움+이 되다 | v | be a great help | state | vi stative 에게=to 에=to
큰 무리+가 없다 | v | have no great difficulty | state | vi stative
큰 문제+가 없다 | v | have no major problems | state | vi stative
큰 변화+가 없다 | v | change little | state | vi
큰 불편+이 없다 | v | have no real inconvenience | state | vi stative
큰 사랑+을 받다 | v | be much loved | state | vi 에게=by
큰 의미+가 없다 | v | mean little | state | vi stative
큰 인기+를 끌다 | v | be hugely popular | state | vi 에게=with
큰 차이+가 없다 | v | differ little | state | vi stative 와=from
큰 충격+으로 다가오다 | v | come as a great shock | event | 에게=to
큰 충격+을 받다 | v | be deeply shocked | emotion | vi 에=by
큰 힘+을 보태다 | v | contribute greatly | act | vi 에=to
큰 힘+이 되다 | v | be a great help | state | vi 에게=to 에=to
큰돈+을 벌다 | v | make a fortune | act | 로=from
큰소리+를 치다 | v | boast | speech
큰일+이 나다 | v | be in big trouble | state
큰절+을 올리다 | v | bow deeply | act | 에게=to vi
큰코+를 다치다 | v | pay dearly | event | vi
키+가 자라다 | v | grow taller | change | vi
키+가 작다 | a | short | size
키+가 크다 | a | tall | size
키워 내다 | v | raise | act
