가게+를 차리다 | v | open a store | act
가격+을 매기다 | v | set a price | act | 에=on
가격+이 비싸다 | a | expensive | quality
가격+이 싸다 | a | cheap | quality
가격+이 저렴하다 | a | inexpensive | quality
가격+이 적당하다 | a | reasonably priced | quality
가격+이 착하다 | a | reasonably priced | quality
가격+을 책정하다 | v | set a price | act | 에=for
가격+을 흥정하다 | v | haggle | speech | vi
가능성+이 낮다 | a | unlikely | quality | comp=to
가능성+이 높다 | a | likely | quality | comp=to
가능성+이 적다 | a | unlikely | quality | comp=to
가능성+이 크다 | a | likely | quality | comp=to
가능성+이 희박하다 | a | highly unlikely | quality | comp=to
가능하게 하다 | v | enable | act
가닥+을 잡다 | v | take shape | change
가둬 두다 | v | lock _ up | act
가득 메우다 | v | pack | act
가득 채우다 | v | fill | act | 로=with
가르쳐 주다 | v | teach | speech
가르쳐 주다 | v | tell | speech | 에게=obj obj:길,번호,이름,주소,전화번호,비밀,위치
가르침+을 받다 | v | study | act | vi 의=under 에게=under
가만히 놔두다 | v | leave _ alone | act
가만히 있다 | v | stay still | state | vi
가망+이 없다 | a | hopeless | state
가방+을 싸다 | v | pack one's bag | act
가볍게 생각하다 | v | take _ lightly | thought
가볍게 여기다 | v | take _ lightly | thought
가 보다 | v | go | motion | vi 에=to 을=to
가설+을 세우다 | v | hypothesize | thought
가성비+가 괜찮다 | v | be decent value for money | state | stative vi
가성비+가 떨어지다 | v | be poor value for money | state | stative vi
가성비+가 뛰어나다 | v | be great value for money | state | stative vi
가성비+가 좋다 | a | good value | quality
가성비+가 훌륭하다 | v | be great value for money | state | stative vi
가속도+가 붙다 | v | pick up speed | change | vi
가슴+에 남다 | v | stay in one's heart | state | vi
가슴+이 답답하다 | v | feel stifled | emotion
가슴+이 두근거리다 | a | excited | emotion
가슴+이 따뜻하다 | a | warmhearted | quality
가슴+이 뛰다 | a | thrilled | emotion
가슴+이 먹먹하다 | a | choked up | emotion
가슴+에 묻다 | v | keep _ in one's heart | emotion
가슴+이 뭉클하다 | a | touched | emotion
가슴+이 미어지다 | a | heartbroken | emotion
가슴+이 벅차다 | a | overwhelmed | emotion
가슴+에 새기다 | v | take _ to heart | thought
가슴+이 설레다 | a | excited | emotion
가슴+이 시리다 | v | ache inside | emotion | vi stative
가슴+을 쓸어내리다 | v | breathe a sigh of relief | emotion
가슴+이 아려 오다 | a | heartbroken | emotion
가슴+이 아프다 | a | heartbroken | emotion
가슴+이 아프다 | v | have chest pain | state | stative near:병원,의사,숨,기침,심장
가슴+에 와닿다 | v | hit home | emotion
가슴+을 울리다 | v | move | emotion | 의=obj
가슴+이 저리다 | v | ache inside | emotion | vi stative
가슴+이 저며 오다 | a | heartbroken | emotion
가슴+이 저미다 | v | ache inside | emotion | vi stative
가슴+을 적시다 | v | touch | emotion | 의=obj
가슴+을 졸이다 | a | anxious | emotion
가슴+이 저미어 오다 | a | heartbroken | emotion
가슴+이 짠하다 | a | poignant | emotion
가슴+이 찌릿찌릿하다 | v | feel a pang | emotion | vi
가슴+이 찡하다 | a | touched | emotion
가슴+이 찢어지다 | a | heartbroken | emotion
가슴+이 철렁하다 | a | startled | emotion
가슴+이 터지다 | v | be bursting with emotion | emotion | vi
가슴+에 품다 | v | cherish | emotion
가슴+이 훈훈하다 | a | heartwarming | emotion
가위+에 눌리다 | v | have sleep paralysis | event | vi
가정+을 꾸리다 | v | start a family | act
가정+을 이루다 | v | start a family | act | vi
가지+를 치다 | v | prune | act | 의=obj
가지고 가다 | v | take | transfer
가지고 놀다 | v | play | act | 을=with
가지고 다니다 | v | carry | act
가지고 오다 | v | bring | transfer
가지고 있다 | v | have | state | stative
가차 없다 | a | merciless | quality
가치+를 두다 | v | value | thought | 에=obj stative
가치+가 없다 | a | worthless | quality
가치+가 있다 | a | worthwhile | quality | comp=to
가치+가 있다 | a | valuable | quality | subj:정보,자료,물건,자산,경험,유물,자원,문화재
각+을 세우다 | v | be at odds | state | 와=with stative
각광+을 받다 | v | be in the spotlight | state | 로=as
각본+을 맡다 | v | write the screenplay | act | 의=for
각오+를 다지다 | v | strengthen one's resolve | act | vi
각오+를 밝히다 | v | express one's determination | speech | vi
각오+를 전하다 | v | express one's determination | speech | vi
각축+을 벌이다 | v | compete | act | vi
간+이 맞다 | a | well seasoned | quality
간+을 맞추다 | v | season | act
간+을 보다 | v | check the seasoning | perception
간+이 세다 | a | salty | quality
간+이 크다 | a | bold | quality
간격+을 두다 | v | leave a gap | act | vi
간병+을 하다 | v | nurse | act | 의=obj
간섭+을 받다 | v | be interfered with | event | 의=by
간지럼+을 타다 | a | ticklish | quality
간판+을 내리다 | v | close down | event | vi
간호+를 받다 | v | be cared for | event | 의=by
갈 길+을 잃다 | v | lose one's way | event | vi
갈등+을 겪다 | v | be in conflict | state
갈등+을 빚다 | v | be in conflict | state
갈등+을 일으키다 | v | cause conflict | act | vi
갈아 끼우다 | v | replace | act | 로=with
갈아 신다 | v | change | act | 로=into
갈아 치우다 | v | replace | act
갈아 치우다 | v | break | act | obj:기록,최고치,신기록,최고가,위
갈증+이 나다 | a | thirsty | state
갈증+을 해소하다 | v | quench one's thirst | act | vi
갈채+를 받다 | v | be applauded | event | 의=by 에게=by
갈채+를 보내다 | v | applaud | act | 에게=obj 에=obj
갈피+를 잡다 | v | get one's bearings | thought
감+이 떨어지다 | v | lose one's touch | state | vi
감+이 오다 | v | get a sense | thought | vi
감+을 잃다 | v | lose one's touch | state | vi
감+을 잡다 | v | get the idea | thought
감+이 잡히다 | v | get a sense | thought | vi
감각+이 뛰어나다 | v | have a great sense | state | stative 의=of
감각+이 있다 | a | stylish | quality
감격+을 누리다 | v | savor the joy | emotion | 의=of
감기+에 걸리다 | v | catch a cold | event
감기+가 들다 | v | catch a cold | event
감독+을 맡다 | v | direct | act | 의=obj
감독+을 받다 | v | be supervised | state | 의=by
감동+을 느끼다 | v | be moved | emotion | 에=by 에서=by
감동+을 먹다 | v | be moved | emotion | 에=by
감동+이 넘치다 | a | deeply moving | quality
감동+이 밀려오다 | v | be overcome with emotion | emotion | vi
감동+을 받다 | v | be moved | emotion | 에=by 에서=by 에게=by
감동+을 선사하다 | v | move | emotion | 에게=obj
감동+을 안기다 | v | move | emotion | 에게=obj
감동+이 없다 | a | unmoving | quality
감동+이 있다 | a | moving | quality
감동+을 자아내다 | a | touching | quality
감동+을 전하다 | v | touch | emotion | 에게=obj
감동+을 주다 | v | move | emotion | 에게=obj
감동+이 크다 | a | deeply moving | quality
감동케 하다 | v | move | emotion
감명 깊게 보다 | v | be deeply moved | emotion | 을=by
감명+을 받다 | v | be impressed | emotion | 에=by 에게=by
감명+이 깊다 | a | impressive | quality
감사 말씀+을 드리다 | v | express one's thanks | speech | vi 에게=to
감사+를 드리다 | v | thank | speech | 에게=obj 에=for
감사+를 전하다 | v | express thanks | speech | 에게=to 에=for
감사+를 표하다 | v | express gratitude | speech | 에=for
감사의 뜻+을 전하다 | v | express one's gratitude | speech | 에게=to 에=for
감사하다는 말+을 전하다 | v | say thank you | speech | vi 에게=to
감사하단 말+을 전하다 | v | say thank you | speech | vi 에게=to
감사한 마음+을 전하다 | v | express one's gratitude | speech | 에게=to 에=for
감성+을 자극하다 | v | stir the emotions | emotion | 의=of
감성+이 살다 | a | full of feeling | quality
감소세+를 보이다 | v | be on the decline | change
감수성+이 풍부하다 | a | sensitive | quality
감시+를 받다 | v | be monitored | state | 의=by
감싸 안다 | v | embrace | act
감옥+에 가다 | v | go to prison | motion
감옥+에 가두다 | v | imprison | act
감옥+에 갇히다 | v | be imprisoned | event
감옥+에 넣다 | v | put _ in prison | act
감옥+에 보내다 | v | send _ to prison | act
감정 이입+이 되다 | v | empathize | emotion | 에=with 에게=with vi
감정 이입+을 하다 | v | empathize | emotion | 에=with 에게=with vi
감정+을 몰입하다 | v | get emotionally involved | emotion | vi 에=in
감정+을 이입하다 | v | empathize | emotion | vi 에=with 에게=with
감탄+이 나오다 | a | amazed | emotion
감탄+을 자아내다 | v | draw admiration | emotion | 의=from
감투+를 쓰다 | v | take office | event | vi
감편 조치하다 | v | reduce | act
감흥+이 없다 | a | uninspiring | quality
값+을 깎다 | v | lower the price | act
값+이 나가다 | a | valuable | quality
값+을 내리다 | v | lower prices | act | vi
값+을 매기다 | v | put a price | act | 에=on
값+을 부르다 | v | name a price | speech | vi
값+이 비싸다 | a | expensive | quality
값+이 싸다 | a | cheap | quality
값+을 올리다 | v | raise prices | act | vi
값+을 치르다 | v | pay | transfer | 의=for
값+을 하다 | v | be worth the money | state | stative vi
값어치+를 하다 | v | be worth the money | state | stative vi
갔다 오다 | v | go | motion | vi
강단+에 서다 | v | teach | act | vi
강도+가 높다 | a | intensive | quality
강도+를 높이다 | v | step up | act | 의=obj
강도+를 당하다 | v | be robbed | event
강력 규탄하다 | v | condemn _ strongly | speech
강력 대응하다 | v | respond firmly | act | vi 에=to
강력 반대하다 | v | oppose _ strongly | speech | 에=obj
강력 반발하다 | v | protest strongly | speech | vi 에=against
강력 부인하다 | v | deny _ strongly | speech
강력 비판하다 | v | criticize _ strongly | speech
강력 추천드리다 | v | recommend _ highly | speech | 에게=to
강력 추천하다 | v | recommend _ highly | speech | 에게=to
강력 항의하다 | v | protest strongly | speech | vi 에=against
강세+를 보이다 | v | perform strongly | state
강수+를 두다 | v | take a hard line | act | vi
강연+을 하다 | v | give a lecture | speech
강의+를 듣다 | v | attend a lecture | act
강제 송환되다 | v | be forcibly repatriated | event | 로=to
강제 징집되다 | v | be forcibly conscripted | event
강제 철거되다 | v | be forcibly demolished | event
강제 추행하다 | v | molest | crime
강제 해산하다 | v | disperse _ by force | act
강행 처리하다 | v | ram _ through | act
갖고 가다 | v | take | transfer
갖고 놀다 | v | play | act | 을=with
갖고 다니다 | v | carry | act
갖고 오다 | v | bring | transfer
갖고 있다 | v | have | state | stative
갖다 놓다 | v | put | act | 에=on
갖다 대다 | v | hold | act | 에=to
갖다 버리다 | v | throw _ away | act
갖다 주다 | v | bring | transfer
개교+를 앞두다 | v | be about to open | state | vi stative
개념+이 없다 | a | inconsiderate | quality
개막+을 앞두다 | v | be about to open | state | vi stative
개봉+을 앞두다 | v | be about to be released | state | vi stative subj:영화,작품,신작,속편,애니메이션,다큐멘터리
개성+이 강하다 | a | distinctive | quality
개성+이 넘치다 | a | full of personality | quality
개성+이 있다 | a | distinctive | quality
개연성+이 떨어지다 | a | implausible | quality
개연성+이 부족하다 | v | lack plausibility | state | stative vi
개연성+이 없다 | a | implausible | quality
개연성+이 있다 | a | plausible | quality
개장+을 앞두다 | v | be about to open | state | vi stative
개통+을 앞두다 | v | be about to open | state | vi stative
개판+을 치다 | v | make a mess | act | vi
거동+이 불편하다 | v | have limited mobility | state | stative
거래+를 마감하다 | v | close | event | vi 로=at 에=at
거름+을 주다 | v | fertilize | act | 에=obj
거리 두기+를 하다 | v | practice distancing | act | vi
거리+가 가깝다 | a | close | quality | 와=to
거리+가 좀 있다 | a | a bit far | quality | 와=from 에서=from
거리+로 나서다 | v | take to the streets | motion
거리+로 나오다 | v | take to the streets | motion
거리+를 두다 | v | keep one's distance | act | 와=from
거리+가 멀다 | a | far | quality | 와=from
거리+가 있다 | a | far | quality | 와=from 에서=from post
거부권+을 행사하다 | v | veto | act | 에=obj
거북이걸음+을 하다 | v | crawl along | motion | vi
거울+을 보다 | v | look in the mirror | perception
거울+로 삼다 | v | learn | thought | 을=from
거점+으로 하다 | v | be based | state | 을=in stative
거짓말+을 하다 | v | lie | speech
거처+를 옮기다 | v | move | motion | vi
거쳐 가다 | v | pass | motion | 을=through
거품+이 끼다 | a | inflated | quality
거품+이 심하다 | a | overrated | quality
걱정+을 끼치다 | v | worry | act | 에게=obj
걱정+을 덜다 | a | relieved | emotion
걱정+이 되다 | a | worried | emotion | 이=about
걱정+이 많다 | a | very worried | emotion
걱정+이 앞서다 | a | worried | emotion
걱정+이 없다 | v | have no worries | emotion | stative 의=about
걱정+이 크다 | a | very worried | emotion | 의=about
걱정할 것+이 없다 | v | have nothing to worry about | state | vi stative
걱정할 게 없다 | v | have nothing to worry about | state | vi stative
건강 관리+에 신경 쓰다 | v | take care of one's health | act
건강+에 나쁘다 | a | unhealthy | quality
건강+을 되찾다 | v | regain one's health | change | vi
건강+이 약하다 | v | be in poor health | state | stative vi
건강+에 좋다 | a | healthy | quality
건강+을 챙기다 | v | take care of one's health | act | vi
건강+에 해롭다 | a | unhealthy | quality
건강+을 해치다 | v | harm one's health | act | vi
건강+을 회복하다 | v | recover | change | vi
건질 것+이 없다 | v | have nothing worthwhile | state | vi stative
건질 게 없다 | v | have nothing worthwhile | state | vi stative
걸러 내다 | v | filter out | act | 에서=of
걸려 넘어지다 | v | trip | event | 에=over
걸려 오다 | v | come in | event | vi 에게=to 에서=from
걸림돌+이 되다 | v | be an obstacle | state | 에=to stative
걸어 나가다 | v | walk out | motion | vi 에서=of
걸어 나오다 | v | walk out | motion | vi 에서=of
걸어 내려가다 | v | walk down | motion
걸어 다니다 | v | walk around | motion | vi
걸어 들어가다 | v | walk | motion | vi 로=into 에=into
걸어 들어오다 | v | walk in | motion | vi
걸어서 가다 | v | walk | motion
걸어 올라가다 | v | walk up | motion
걸음+을 멈추다 | v | stop walking | act
걸음+을 옮기다 | v | walk | motion
걸음+을 재촉하다 | v | quicken one's pace | motion
걸음마+를 떼다 | v | take one's first steps | act | vi
걸작 반열+에 올리다 | v | rank _ as a masterpiece | act
검사+를 받다 | v | get tested | event
검사+를 실시하다 | v | conduct a test | act
검사+를 진행하다 | v | conduct a test | act
검증+을 거치다 | v | undergo verification | event | 의=by
검증+을 받다 | v | be verified | event | 의=by 에게=by
검진+을 받다 | v | get a checkup | event
검찰+에 넘기다 | v | refer _ to prosecutors | transfer | 로=on
검찰+에 송치되다 | v | be referred to prosecutors | event | 로=on
검찰+에 송치하다 | v | refer _ to prosecutors | transfer | 로=on
검찰+에 출석하다 | v | appear before prosecutors | act | vi 로=as
검토+를 거치다 | v | undergo a review | event | 의=by
검토+에 들어가다 | v | begin a review | act | 의=of
겁+이 나다 | a | scared | emotion | 이=of
겁+을 내다 | v | be afraid | emotion | 을=of
겁+이 많다 | a | timid | quality
겁+을 먹다 | v | get scared | emotion | 에=of
겁+이 없다 | a | fearless | quality
겁+을 주다 | v | scare | act | 에게=obj
겁+에 질리다 | a | terrified | emotion
게으름+을 부리다 | a | lazy | quality
게으름+을 피우다 | v | be lazy | act
게임+을 하다 | v | play games | act
겨를+이 없다 | v | have no time | state | comp=to stative
겨울+을 나다 | v | spend the winter | act
겨울잠+을 자다 | v | hibernate | state
격+이 높다 | a | classy | quality
격+이 다르다 | a | in a different league | quality | post
격+이 떨어지다 | v | lack class | state | vi stative
격리 조치하다 | v | quarantine | act
격식+을 갖추다 | a | formal | quality
격식+을 차리다 | a | formal | quality
격차+를 벌리다 | v | widen the gap | act | 와=with
격차+를 좁히다 | v | narrow the gap | act | 와=with
격차+를 줄이다 | v | narrow the gap | act | 와=with
견뎌 내다 | v | endure | act
견문+을 넓히다 | v | broaden one's horizons | act | vi
견해+를 같이하다 | v | agree | thought | vi 에=on
견해+를 보이다 | v | express the view | speech | vi
결+이 다르다 | a | different in nature | quality | 와=from post
결과+를 낳다 | v | produce a result | event
결과+를 내다 | v | produce results | act
결과+를 보이다 | v | show results | state
결과+를 얻다 | v | get results | event
결단+을 내리다 | v | make a decision | thought | comp=to
결론+이 나다 | v | be concluded | event
결론+을 내다 | v | reach a conclusion | thought
결론+을 내리다 | v | conclude | thought
결론+에 도달하다 | v | reach a conclusion | thought
결론+이 없다 | a | inconclusive | quality
결론+에 이르다 | v | come to the conclusion | thought
결론+을 짓다 | v | conclude | thought
결말+이 나다 | v | end | event | vi 로=with
결말+을 맺다 | v | end | event | vi 로=with
결말+을 짓다 | v | end | act | 로=with
결별+을 선언하다 | v | announce a split | speech | 와=from
결승 진출+에 성공하다 | v | reach the final | event | vi
결승+에 가다 | v | reach the final | sport | vi
결승+에 오르다 | v | reach the final | sport
결승+에 진출하다 | v | reach the final | sport | vi
결승골+을 넣다 | v | score the winning goal | act | vi
결실+을 거두다 | v | bear fruit | event
결실+을 맺다 | v | bear fruit | event
결심+을 굳히다 | v | make up one's mind | thought | vi comp=to
결심+이 서다 | v | make up one's mind | thought | vi
결의+를 다지다 | v | renew one's resolve | act | comp=to
결정+이 나다 | v | be decided | event | 로=as
결정+을 내리다 | v | make a decision | thought | comp=to
결정+을 미루다 | v | postpone a decision | act
결정+을 받다 | v | receive a decision | event | 에게=from 에서=from
결정+을 하다 | v | make a decision | thought | comp=to
결정타+를 날리다 | v | deal the decisive blow | act | vi 에=to 에게=to
결함+이 많다 | a | flawed | quality
결함+이 있다 | a | defective | quality
결혼+에 골인하다 | v | tie the knot | event | vi
결혼+을 앞두다 | a | about to get married | state | post 와=to
결혼+을 약속하다 | v | get engaged | act | vi 와=to
결혼식+을 올리다 | v | get married | act
경각심+을 갖다 | v | be alert | state | 에=to
경각심+을 높이다 | v | raise awareness | act | 에=of
경각심+을 일깨우다 | v | raise awareness | act | 에=of
경계+를 넘나들다 | v | cross the boundaries | act | 의=between
경계+를 늦추다 | v | let one's guard down | act | vi
경계+를 이루다 | v | form the border | state | stative
경계+를 허물다 | v | break down the boundaries | act | 의=between
경고+를 받다 | v | be warned | event | 의=by 에게=by
경고+를 보내다 | v | warn | speech | 에게=obj 에=obj
경기+를 갖다 | v | play | act | vi 와=against
경기+에 나서다 | v | play | act | vi
경기+를 뒤집다 | v | turn the game around | sport | vi
경기+를 뛰다 | v | play a game | sport
경기+를 마치다 | v | finish the game | sport
경기+를 벌이다 | v | play a game | sport | 와=against
경기+를 치르다 | v | play a game | sport | 와=against
경기+를 펼치다 | v | play a game | act | 와=against
경기+를 하다 | v | play a game | sport | 와=against
경력+을 쌓다 | v | build a career | act
경력+이 있다 | a | experienced | quality
경련+을 일으키다 | v | have convulsions | event
경매+에 나오다 | v | come up for auction | event | vi
경매+에 부치다 | v | put _ up for auction | act
경보+를 내리다 | v | issue a warning | speech | 에=for
경비+를 서다 | v | stand guard | act | vi
경사+가 급하다 | a | steep | quality
경사+가 심하다 | a | steep | quality
경사+가 지다 | a | sloped | quality
경상+을 입다 | v | suffer minor injuries | event
경악+을 금치 못하다 | a | appalled | emotion | 에=by
경우+를 대비하다 | v | prepare | act | vi 의=for
경의+를 보내다 | v | pay tribute | act | 에게=to 에=to
경의+를 표하다 | v | pay tribute | speech | 에=to vi 에게=to
경쟁+에서 밀리다 | v | lose out | event | vi 에게=to
경쟁+을 벌이다 | v | compete | act
경쟁+을 펼치다 | v | compete | act | vi 와=with
경쟁력+을 갖추다 | a | competitive | quality
경쟁력+을 높이다 | v | boost competitiveness | change
경쟁력+이 있다 | a | competitive | quality
경적+을 울리다 | v | honk | act | 에게=at
경종+을 울리다 | v | sound the alarm | act | 에=on
경찰+에 넘기다 | v | hand _ over to the police | transfer
경찰+에 붙잡히다 | v | be caught by the police | event
경치+가 좋다 | a | scenic | quality
경향+을 보이다 | v | tend | state | comp=to stative
경향+이 있다 | v | tend | state | comp=to stative
경험+을 폭로하다 | v | reveal one's experience | speech | vi
경험+이 많다 | a | experienced | quality
경험+이 부족하다 | a | inexperienced | quality
경험+을 살리다 | v | draw on one's experience | act | vi
경험+을 쌓다 | v | gain experience | act
경험+이 없다 | v | have no experience | state | 에=in stative
경험+이 있다 | v | have experience | state | stative comp=of
경험+이 풍부하다 | a | experienced | quality
경황+이 없다 | a | flustered | state
곁+에 두다 | v | keep _ close | act
곁+을 떠나다 | v | leave | motion | 의=obj
곁+을 지키다 | v | stay | state | vi 의=with
계+를 타다 | v | hit the jackpot | event | vi
계기+가 되다 | v | serve as an opportunity | event | vi
계기+를 마련하다 | v | create an opportunity | act | 의=for
계기+로 삼다 | v | take _ as an opportunity | act
계산+에 넣다 | v | take _ into account | thought
계산+을 치르다 | v | pay the bill | transfer | vi
계산+이 나오다 | v | be calculated | event | vi
계약+을 따내다 | v | win a contract | event | vi
계약+을 맺다 | v | sign a contract | act
계약+을 체결하다 | v | sign a contract | act | 와=with
계약+을 해지하다 | v | terminate a contract | act | vi
계좌+를 개설하다 | v | open an account | act | vi
계좌+를 트다 | v | open an account | act | vi
계획 중+에 있다 | v | be in the planning stage | state | vi stative
계획+을 가지다 | v | plan | thought | vi stative comp=to
계획+을 갖다 | v | plan | thought | vi stative comp=to
계획+을 밝히다 | v | announce a plan | speech | comp=to
계획+을 세우다 | v | make a plan | thought | comp=to
계획+을 수립하다 | v | draw up a plan | thought | comp=to
계획+이 없다 | v | have no plans | thought | stative comp=to
계획+이 있다 | v | have plans | thought | stative comp=to
계획+을 잡다 | v | make a plan | thought | comp=to
계획+을 짜다 | v | make a plan | thought | comp=to
고개+가 끄덕여지다 | v | make sense | state | vi
고개+를 가로젓다 | v | shake one's head | act
고개+를 갸웃거리다 | v | tilt one's head | act | vi
고개+를 갸웃하다 | v | tilt one's head | act
고개+를 끄덕이다 | v | nod | act
고개+를 내젓다 | v | shake one's head | act | vi
고개+를 돌리다 | v | turn one's head | act
고개+를 들다 | v | look up | act
고개+를 들다 | v | emerge | event | subj:@abstract
고개+를 들다 | v | resurface | event | vi subj:우려,비판,론,주장,설,논란,불안,의혹,가능성,투기,위기론,비관론
고개+를 떨구다 | v | hang one's head | act
고개+를 숙이다 | v | bow one's head | act
고개+를 젓다 | v | shake one's head | act
고개+를 흔들다 | v | shake one's head | act
고공행진+을 하다 | v | soar | change | vi
고기+를 잡다 | v | fish | act | vi
고려+에 넣다 | v | take _ into account | thought
고립무원의 처지+에 놓이다 | v | be left completely isolated | state | vi
고마운 마음+을 전하다 | v | express one's gratitude | speech | 에게=to 에=for
고마움+을 전하다 | v | express gratitude | speech | 에게=to 에=to
고마움+을 표하다 | v | express gratitude | speech | 에게=to 에=to
고맙다는 말+을 전하다 | v | say thank you | speech | vi 에게=to
고문+을 가하다 | v | torture | crime | 에게=obj
고문+을 당하다 | v | be tortured | event | 에게=by vi
고문+을 받다 | v | be tortured | event | vi 에게=by
고민+이 깊어지다 | v | grow more concerned | emotion | vi
고민+이 되다 | a | torn | emotion | 이=about
고민+이 많다 | v | have a lot on one's mind | state | stative vi
고민+에 빠지다 | v | agonize | thought | 로=over
고민+을 털어놓다 | v | confide | speech | vi 에게=in
고발+을 당하다 | v | be reported | event | 에게=by 로=for
고발장+을 제출하다 | v | file a complaint | act | 에=with
고발 조치하다 | v | report | speech | 에=to
고배+를 마시다 | v | suffer defeat | event
고백+을 받다 | v | receive a confession | event | 에게=from
고비+를 넘기다 | v | get through the worst | event
고삐+를 죄다 | v | tighten the reins | act | 의=on
고생+이 많다 | v | go through a lot | state | vi
고생+을 시키다 | v | give _ a hard time | act
고생+을 하다 | v | have a hard time | state | vi
고소+를 당하다 | v | be sued | event | 에게=by 로=for
고소+를 취하하다 | v | drop the charges | act | vi
고소장+을 내다 | v | file a complaint | act | 에=with
고소장+을 접수하다 | v | file a complaint | act | 에=with
고소장+을 제출하다 | v | file a complaint | act | 에=with
고장+이 나다 | v | break down | event | vi
고장+을 내다 | v | break | act
고장+이 잦다 | v | break down often | event | vi
고장 나다 | v | break down | event | vi
고전+을 면하다 | v | avoid struggling | state | vi
고증+이 잘되다 | a | historically accurate | quality
고집+을 꺾다 | v | give in | act | vi
고집+을 부리다 | v | be stubborn | act
고집+이 세다 | a | stubborn | quality
고집+을 피우다 | v | be stubborn | act
고쳐 쓰다 | v | rewrite | act
고초+를 겪다 | v | suffer hardship | event | vi
고충+을 겪다 | v | have difficulties | event | vi
고통+을 겪다 | v | suffer | state | 로=from
고통+을 받다 | v | suffer | state | 로=from 에=from
고통+을 주다 | v | cause pain | act
고통+을 호소하다 | v | complain of pain | speech | vi
고함+을 지르다 | v | yell | speech | 에게=at
고함+을 치다 | v | yell | speech | 에게=at
고향+에 돌아가다 | v | return to one's hometown | motion | vi
곤경+에 빠뜨리다 | v | get _ into trouble | act
곤경+에 빠지다 | v | get into trouble | event
곤경+에 처하다 | v | be in trouble | state
곤란+을 겪다 | v | have difficulty | event | 에=with vi
곤욕+을 치르다 | v | have a hard time | event
골 맛+을 보다 | v | score | act | vi
골+을 기록하다 | v | score a goal | act | vi
골+을 내주다 | v | concede a goal | sport | 에게=to
골+을 넣다 | v | score a goal | sport
골+을 먹다 | v | concede a goal | event | vi
골+을 뽑아내다 | v | score a goal | sport
골+을 성공시키다 | v | score a goal | sport
골+을 터뜨리다 | v | score a goal | sport
골+을 허용하다 | v | concede a goal | event | vi
골+을 헌납하다 | v | give away a goal | act | vi 에게=to 에=to
골+이 아프다 | v | have a headache | state
골 때리다 | a | outrageous | quality
골망+을 가르다 | v | find the net | act | vi
골망+을 흔들다 | v | find the net | act | vi
골머리+를 앓다 | v | struggle | state | 로=with
골문+을 가르다 | v | find the net | sport | 의=against
골문+을 벗어나다 | v | go wide | sport | vi
골문+을 열다 | v | score | sport | 의=against vi
골문+을 지키다 | v | keep goal | sport | vi
골문+을 흔들다 | v | find the net | sport | 의=against
골자+로 하다 | v | center | state | 을=on stative
골치+가 아프다 | a | troublesome | quality
골탕+을 먹다 | v | have a hard time | event | vi
골탕+을 먹이다 | v | play a trick | act | 에게=on
골프+를 치다 | v | play golf | sport
골프+를 하다 | v | play golf | sport
곰팡이+가 생기다 | v | get moldy | change | vi
곰팡이+가 슬다 | v | get moldy | change | vi
곰팡이+가 피다 | v | get moldy | change
공+을 들이다 | v | put effort | act | 에=into vi
공+을 세우다 | v | distinguish oneself | act
공+을 차다 | v | kick a ball | sport
공간+이 넓다 | a | spacious | size
공간+이 부족하다 | v | lack space | state | vi stative
공간+이 좁다 | a | cramped | size
공간+이 협소하다 | a | cramped | size
공감+이 가다 | v | relate | emotion | 이=to 에=to stative
공감+을 느끼다 | v | empathize | emotion | 에=with 에게=with vi
공감+이 되다 | a | relatable | emotion
공감+을 불러일으키다 | v | strike a chord | event | 의=with
공감+을 사다 | v | resonate | event | vi 의=with
공감+을 얻다 | v | resonate | event | vi 의=with
공감+을 이끌어 내다 | v | strike a chord | emotion | 의=with 에게=with
공감+을 자아내다 | v | strike a chord | emotion | 의=with 에게=with
공감+을 하다 | v | relate | emotion | 에=to 에게=to vi
공감대+를 형성하다 | v | build a consensus | act | 에=on
공개 연애+를 하다 | v | date publicly | act | vi
공개 열애+를 하다 | v | date publicly | act | 와=obj
공개+를 거부하다 | v | refuse to disclose | speech | 의=obj
공개 모집하다 | v | recruit _ publicly | act
공격+을 가하다 | v | attack | act | 에=obj 에게=obj
공격+을 개시하다 | v | launch an attack | act | 에=on
공격+을 당하다 | v | be attacked | event | 의=by 에게=by
공격+을 받다 | v | be attacked | event | 의=by 에게=by
공격+을 퍼붓다 | v | launch a barrage of attacks | act | 에=on 에게=on
공동 개발하다 | v | develop _ jointly | act
공동 개최하다 | v | cohost | act
공동 발의하다 | v | co-sponsor | act
공동 설립하다 | v | cofound | act
공동 수상하다 | v | share | act
공동 작곡하다 | v | cowrite | act
공동 제작하다 | v | coproduce | act
공동 주최하다 | v | cohost | act
공동 집필하다 | v | cowrite | act
공동 창업하다 | v | cofound | act
공방+을 벌이다 | v | spar | speech
공백+을 메우다 | v | fill the gap | act | 의=left_by
공백+을 채우다 | v | fill the gap | act | 의=left_by
공백+이 크다 | v | leave a big gap | state | vi
공부+가 되다 | a | educational | quality
공분+을 사다 | v | spark public outrage | event
공산+이 크다 | a | likely | quality | comp=to
공세+를 펴다 | v | go on the offensive | act | 에=against
공세+를 펼치다 | v | go on the offensive | act | 에=against
공습+을 가하다 | v | launch airstrikes | act | 에=on
공습+을 감행하다 | v | launch airstrikes | act | 에=on
공식 방문하다 | v | pay an official visit | act | 을=to
공식 인정하다 | v | acknowledge _ officially | speech
공약+을 내걸다 | v | make a pledge | speech | vi
공약+을 지키다 | v | keep a pledge | act
공연+을 가지다 | v | give a performance | act
공연+을 갖다 | v | give a performance | act
공연+을 열다 | v | hold a concert | act
공연+을 펼치다 | v | give a performance | act
공용으로 사용하다 | v | share | act
공용으로 쓰다 | v | share | act
공중제비+를 돌다 | v | do a somersault | act
공포+를 느끼다 | a | terrified | emotion | 에=of
공포+에 떨다 | v | tremble with fear | emotion
공포+에 몰아넣다 | v | terrify | emotion
공포+에 사로잡히다 | v | be gripped by fear | emotion
공포+를 자아내다 | v | inspire fear | emotion
공포+를 주다 | v | frighten | emotion | 에게=obj
공포+에 질리다 | a | terrified | emotion
공포+에 휩싸이다 | v | be gripped by fear | emotion
공황+에 빠지다 | v | panic | emotion | vi
과대 평가되다 | a | overrated | quality
과소 평가되다 | a | underrated | quality
과언+이 아니다 | v | be no exaggeration | state | comp=to stative
과정+을 거치다 | v | go through a process | act
과태료+를 부과하다 | v | fine | act | 에게=obj 에=obj
관계+를 가지다 | v | have a relationship | state | 와=with stative
관계+를 갖다 | v | have a relationship | state | 와=with stative
관계+를 개선하다 | v | improve relations | act | 와=with
관계+가 깊다 | a | closely related | state | 와=to
관계+를 끊다 | v | cut ties | act
관계+가 나쁘다 | v | be on bad terms | state | 와=with stative
관계+를 맺다 | v | form a relationship | act
관계+가 없다 | v | have nothing to do | state | 와=with stative
관계+를 유지하다 | v | maintain relations | state | 와=with
관계+가 있다 | a | related | state | 와=to
관계+가 좋다 | v | be on good terms | state | 와=with stative
관계+를 회복하다 | v | restore relations | act | 와=with
관광+을 다니다 | v | go sightseeing | act | vi
관련+이 깊다 | a | closely related | state | 와=to
관련+이 없다 | a | unrelated | state | 와=to
관련+이 있다 | a | related | state | 와=to
관리+를 받다 | v | receive care | event | 에게=from
관세+를 매기다 | v | impose tariffs | act | 에=on
관심+을 한 몸에 받다 | v | be the center of attention | state | vi
관심+이 가다 | a | interested | emotion | 에=in 에게=in
관심+을 가지다 | v | take an interest | emotion | 에=in 에게=in
관심+을 갖다 | v | take an interest | emotion | 에=in 에게=in
관심+을 기울이다 | v | pay attention | act | 에=to 에게=to
관심+을 끌다 | v | attract attention | event | 의=from
관심+이 높다 | a | very interested | emotion | 에=in
관심+을 당부하다 | v | ask for attention | speech | 의=from
관심+을 돌리다 | v | turn one's attention | act | 로=to 에=to
관심+을 두다 | v | take an interest | emotion | 에=in 에게=in
관심+이 많다 | a | very interested | emotion | 에=in 에게=in
관심+을 모으다 | v | draw attention | event | 의=from
관심+을 받다 | v | receive attention | event | 의=from 에게=from
관심+을 보이다 | v | show interest | act | 에=in 에게=in
관심+을 불러일으키다 | v | spark interest | act | 에=in
관심+이 생기다 | v | become interested | emotion | vi 에=in
관심+을 쏟다 | v | devote attention | act | 에=to 에게=to
관심+이 없다 | a | uninterested | emotion | 에=in 에게=in
관심+을 잃다 | v | lose interest | emotion | 에=in 에게=in
관심+이 있다 | a | interested | emotion | 에=in 에게=in
관심+을 집중시키다 | v | draw attention | event | 의=from
관심+을 표하다 | v | express interest | speech | 에=in
관측+이 우세하다 | v | be widely expected | state | vi stative
광+을 내다 | v | polish | act | 에=obj
광고+를 내다 | v | place an ad | act
광고+를 하다 | v | advertise | act
괴롭힘+을 당하다 | v | be bullied | event | 에게=by
괴리+가 있다 | a | out of touch | quality | 와=with
교감+을 하다 | v | connect | act | vi 와=with
교양+이 있다 | a | cultured | quality
교육+을 받다 | v | be educated | event | 에게=by
교육+을 시키다 | v | train | act | 에게=obj
교육+을 실시하다 | v | provide training | act | 에게=to
교육+을 진행하다 | v | conduct training | act | 에게=for
교전+을 벌이다 | v | clash | act | vi
교제+를 시작하다 | v | start dating | act | 와=obj
교착 상태+에 빠지다 | v | reach a deadlock | event
교체 아웃되다 | v | be substituted | event
교체 출전하다 | v | come on as a substitute | motion | vi
교체 투입되다 | v | come on as a substitute | motion | vi
교통+이 불편하다 | a | hard to get to | quality | post
교통+이 좋다 | v | have good transport links | state | stative vi
교통+이 편리하다 | a | easily accessible | quality
교통+이 편하다 | a | easily accessible | quality
교통사고+를 당하다 | v | be in a car accident | event
교편+을 잡다 | v | teach | act | vi
교회+에 가다 | v | go to church | motion
교회+에 다니다 | v | go to church | act | stative
교훈+으로 삼다 | v | learn | thought | 을=from
교훈+을 얻다 | v | learn a lesson | event | 에서=from
교훈+이 있다 | a | instructive | quality
교훈+을 주다 | v | teach a lesson | act | 에게=to
구경+을 가다 | v | go sightseeing | motion
구라+를 치다 | v | lie | speech | vi
구름+이 끼다 | a | cloudy | weather
구름+이 많다 | a | cloudy | weather
구름+이 많아지다 | v | become cloudy | weather | vi
구멍+이 나다 | v | have a hole | state | stative
구멍+을 내다 | v | make a hole | act
구멍+을 뚫다 | v | make a hole | act
구미+가 당기다 | a | tempted | emotion | 에=by
구박+을 받다 | v | be mistreated | event | 에게=by 의=by
구분 짓다 | v | distinguish | thought | 와=from
구색+을 갖추다 | v | have a full range | state | stative
구설+에 오르다 | v | become the subject of gossip | event
구설+에 휘말리다 | v | be embroiled in controversy | event
구설+에 휩싸이다 | v | be embroiled in controversy | state | 로=over
구설수+에 오르다 | v | become the subject of gossip | event
구성+이 알차다 | a | well put together | quality | post
구성+이 좋다 | a | well put together | quality | post
구성+이 탄탄하다 | a | well structured | quality
구속 기소되다 | v | be arrested and indicted | event | 로=on
구속+을 받다 | v | be bound | state | 의=by 에=by stative
구속 기소하다 | v | indict _ with detention | act | 로=on
구속 수감되다 | v | be jailed | event | 로=on 에=in
구속 영장+을 신청하다 | v | seek an arrest warrant | act
구속 영장+을 청구하다 | v | seek an arrest warrant | act
구슬땀+을 흘리다 | v | work hard | act | vi
구실+을 하다 | v | serve | state | 의=as
구역질+이 나다 | v | feel nauseous | state
구워 먹다 | v | grill | act
구원의 손길+을 내밀다 | v | lend a helping hand | act | 에게=to
구조+를 요청하다 | v | call for help | speech | vi 에=from
구조+를 하다 | v | have a layout | state | vi stative near:집,건물,가옥,한옥,주택
구해 주다 | v | save | act | 에서=from near:위기,위험,목숨,치이다,빠지다,생명
국경+을 접하다 | v | border | state | 와=obj 에=obj stative
국교+를 단절하다 | v | sever diplomatic relations | act | 와=with
국교+를 맺다 | v | establish diplomatic relations | act | 와=with
국내 개봉하다 | v | open in Korea | event | vi
국내 입국하다 | v | arrive in Korea | motion | vi
국내 출시하다 | v | release _ in Korea | act
국민+에게 사과하다 | v | apologize to the public | speech | vi
국빈 방문하다 | v | pay a state visit | act | 을=to
국회+를 통과하다 | v | pass the National Assembly | event | vi
군+에 입대하다 | v | join the military | act | vi
군대+에 가다 | v | join the army | act
군대+를 보내다 | v | send troops | act | 에=to 로=to
군사 개입+을 하다 | v | intervene militarily | act | 에=in
군사+를 일으키다 | v | raise an army | act
군입대+를 하다 | v | join the military | act
군침+이 돌다 | a | mouthwatering | quality
군침+을 삼키다 | v | drool | emotion | vi
굴레+를 벗다 | v | break free | act | 의=from
굴욕+을 당하다 | v | be humiliated | event | 에게=by
굶어 죽다 | v | starve to death | event | vi
궁금증+을 낳다 | v | raise questions | event | 의=about
궁금증+을 높이다 | v | heighten curiosity | emotion | 의=about
궁금증+을 불러일으키다 | v | arouse curiosity | emotion | 의=about
궁금증+을 유발하다 | v | arouse curiosity | emotion | 의=about
궁금증+을 자아내다 | v | arouse curiosity | emotion | 의=about
궁금증+을 풀다 | v | satisfy one's curiosity | act
궁지+에 몰다 | v | corner | act
궁지+에 몰리다 | v | be cornered | state
궁지+에 빠지다 | v | be cornered | state
권력+을 잡다 | v | seize power | act
권력+을 장악하다 | v | seize power | act | vi
권력+을 쥐다 | v | hold power | state
권력+을 휘두르다 | v | wield power | act
권리+를 누리다 | v | enjoy the right | act | comp=to
권위+가 있다 | a | prestigious | quality
권유+를 받다 | v | be advised | event | comp=to 의=by 에게=by
권좌+를 유지하다 | v | stay in power | state | vi
권좌+에서 물러나다 | v | step down from power | event | vi
권좌+에 오르다 | v | come to power | event | vi
궤+를 같이하다 | v | be in line | state | 와=with stative
궤도+에 오르다 | v | get on track | change
궤도+에 올리다 | v | put _ on track | act
귀+에 거슬리다 | a | grating | quality
귀+를 기울이다 | v | listen | perception | 에=to 에게=to
귀+에 들어오다 | v | register | perception | vi
귀+가 따갑다 | v | be sick of hearing it | state | stative
귀+를 뚫다 | v | get one's ears pierced | act
귀+를 막다 | v | cover one's ears | act
귀+에 맴돌다 | v | linger in the ears | state | vi
귀+가 먹다 | v | go deaf | event
귀+가 멀다 | v | go deaf | change | vi
귀+가 밝다 | v | have sharp ears | state | stative
귀+를 사로잡다 | v | catch the ear | emotion | 의=of
귀+가 솔깃하다 | a | tempted | emotion | 에=by
귀+가 얇다 | a | gullible | quality
귀+가 어둡다 | a | hard of hearing | state | post
귀+를 의심하다 | v | not believe one's ears | emotion | stative
귀+에 익다 | v | sound familiar | state | stative
귀+가 즐겁다 | a | pleasing to the ear | quality | post
귀가 조치하다 | v | send _ home | act
귀감+이 되다 | v | set an example | act | 에게=for 의=for vi 에=for
귀국길+에 오르다 | v | head home | motion | vi
귀찮게 하다 | v | bother | act
귀추+가 주목되다 | v | draw attention | event | vi
규모+가 작다 | a | small | size
규모+가 크다 | a | large | size
규제+를 받다 | v | be regulated | state | 의=by
규칙+을 지키다 | v | follow the rules | act
균형+이 깨지다 | v | be thrown off balance | event
균형+이 맞다 | a | balanced | state
균형+을 맞추다 | v | strike a balance | act | 의=between
균형+을 유지하다 | v | maintain a balance | act | vi
균형+을 이루다 | v | be in balance | state
균형+을 잃다 | v | lose one's balance | event | vi
균형+을 잡다 | v | keep one's balance | act
균형+이 잡히다 | a | balanced | quality
그 가장자리에 들다 | v | lie on its edge | state | vi
그 이상도 그 이하도 아니다 | a | nothing more and nothing less | quality
그냥 그렇다 | a | so-so | quality
그냥 놔두다 | v | leave _ alone | act
그냥 두다 | v | leave _ alone | act
그네+를 타다 | v | play on a swing | act
그늘+이 지다 | a | shaded | state
그대로 밀어붙이다 | v | push ahead | act | 을=with
그라운드+를 밟다 | v | take the field | act
그런 줄 알다 | v | think so | thought | vi stative
그려 내다 | v | portray | act
그리움+을 달래다 | v | ease one's longing | emotion | 에=for
그림+을 그리다 | v | draw a picture | act
그림 같다 | a | picturesque | quality
그림자+가 드리우다 | v | be overshadowed | state | vi
그만 나오다 | v | stop appearing | act | vi
그만 마시다 | v | stop drinking | act
그만 만들다 | v | stop making | act
그만 먹다 | v | stop eating | act
그만 보다 | v | stop watching | perception
그만 울다 | v | stop crying | act | vi
그만한 가치+가 있다 | a | worth it | quality
그물+을 던지다 | v | cast a net | act | vi
그저 그렇다 | a | mediocre | quality
극+에 달하다 | v | reach a peak | change | vi
극단적 선택+을 하다 | v | take one's own life | act | vi
극찬+을 받다 | v | be highly praised | event | 의=by 에게=by
근간+을 이루다 | v | form the basis | state | 의=of stative
근거+를 대다 | v | give evidence | speech | 의=for
근거+를 두다 | v | be based | state | 에=on
근거+를 마련하다 | v | establish a basis | act | 의=for
근거+로 삼다 | v | use _ as a basis | act
근거+가 없다 | a | groundless | quality
근거+로 하다 | v | be based | state | 을=on
근거 없다 | a | groundless | quality
근거지+를 두다 | v | be based | state | 에=in
근무+를 서다 | v | be on duty | state | vi
근황+을 공개하다 | v | share an update | speech | 에게=with
근황+을 전하다 | v | give an update | speech | 에게=to
글+을 게재하다 | v | post a message | speech | vi 에=on
글+을 남기다 | v | leave a message | speech | 에=on
글+을 쓰다 | v | write | act
글+을 올리다 | v | post | speech | 에=on
글+로 옮기다 | v | put _ in writing | act
금+이 가다 | v | crack | change | vi
금메달+을 따다 | v | win a gold medal | sport
금메달+을 차지하다 | v | win a gold medal | sport
금메달+을 획득하다 | v | win a gold medal | sport
금자탑+을 세우다 | v | achieve a milestone | act
금자탑+을 쌓다 | v | achieve a milestone | act
금치 못하다 | v | be unable to contain | emotion | stative
금품+을 받다 | v | take bribes | crime | 에게=from
금품+을 수수하다 | v | take bribes | crime | 에게=from
급+이 다르다 | a | in a different league | quality
급+이 떨어지다 | a | inferior | quality
급물살+을 타다 | v | gain momentum | change | vi
급여+를 받다 | v | get paid | transfer | 에게=by
기+가 막히다 | a | dumbfounded | emotion
기+가 막히다 | a | amazing | quality | subj:연기,맛,연출,음악,뷰,전망,야경,경치,반전,타이밍,노래,솜씨,국물,위치,아이디어,캐스팅,영상,액션
기+가 빨리다 | a | drained | emotion
기+를 살리다 | v | boost the morale | act | 의=of
기+가 세다 | a | strong-willed | quality
기+를 쓰다 | v | try desperately | act | vi comp=to
기+가 죽다 | a | discouraged | emotion
기+를 죽이다 | v | discourage | act | 의=obj
기+가 차다 | a | dumbfounded | emotion
기+를 펴다 | v | feel at ease | emotion | vi
기강+을 잡다 | v | tighten discipline | act
기네스북+에 오르다 | v | enter the Guinness Book of Records | event | vi
기념 촬영하다 | v | pose for a photo | act | vi
기능+을 하다 | v | function | act | 로=as vi
기대 1도 안 하다 | v | expect nothing at all | thought | vi
기대+가 너무 크다 | v | expect too much | thought | vi
기대+를 가지다 | v | have expectations | state | 에=for stative
기대+를 갖다 | v | have expectations | state | 에=for stative
기대+를 걸다 | v | pin one's hopes | emotion | 에=on 에게=on
기대+를 높이다 | v | raise expectations | event | 에=for
기대+가 되다 | v | look forward | emotion | 이=to
기대+를 뛰어넘다 | v | exceed expectations | state | vi
기대+를 모으다 | v | raise expectations | event
기대+를 안 하다 | v | expect nothing | thought | vi
기대+를 한 몸에 받다 | v | carry high hopes | state | vi 의=of
기대+에 못 미치다 | v | fall short of expectations | state
기대+에 미치다 | v | meet expectations | state | vi
기대+를 받다 | a | promising | quality
기대+를 버리다 | v | abandon one's expectations | act | vi
기대+에 부응하다 | v | meet expectations | act
기대+에 어긋나다 | v | fall short of expectations | state | vi
기대+를 저버리다 | v | let _ down | act | 의=obj
기대+에 차다 | a | hopeful | emotion
기대+를 충족시키다 | v | meet expectations | state | 의=of
기대+가 크다 | v | have high expectations | emotion | stative 에=for
기대감+을 높이다 | v | raise expectations | event | 에=for
기대하고 보다 | v | watch _ with high hopes | perception
기도+를 드리다 | v | pray | act
기도+를 올리다 | v | pray | act | vi 에게=to
기량+을 겨루다 | v | compete | act | vi
기로+에 서다 | v | be at a crossroads | state
기록+을 갈아 치우다 | v | break the record | event | vi
기록+을 경신하다 | v | break a record | act
기록+을 깨다 | v | break a record | act
기록+을 남기다 | v | leave a record | act
기록+에 남다 | v | be recorded | state | 로=as
기록+을 내다 | v | post a record | act
기록+을 달성하다 | v | achieve a record | act
기록+을 바꾸다 | v | break the record | act | vi near:최고,역대,경신,종전,최다
기록+을 보유하다 | v | hold the record | state | stative
기록+을 세우다 | v | set a record | act
기록+을 쓰다 | v | set a record | act
기록+을 작성하다 | v | set a record | act
기름+을 넣다 | v | get gas | act
기름+이 떨어지다 | v | run out of gas | event | vi
기름+을 붓다 | v | add fuel | act | 에=to
기름+을 붓다 | v | fuel | act | 에=obj arg:@abstract,@event,논란,갈등,내전
기름기+가 많다 | a | greasy | quality
기미+를 보이다 | v | show signs | state | comp=of
기반+을 구축하다 | v | lay the foundation | act | 의=for
기반+을 다지다 | v | lay the foundation | act | 의=for
기반+을 닦다 | v | lay the foundation | act | 의=for
기반+을 두다 | v | be based | state | 에=on
기반+을 두다 | v | be based | state | 에=in arg:@place
기반+을 마련하다 | v | lay the foundation | act | 의=for
기반+을 조성하다 | v | lay the foundation | act | 의=for
기반+으로 하다 | v | be based | state | 을=on
기분+을 내다 | v | enjoy the feeling | emotion | 의=of
기분+이 더럽다 | v | feel awful | emotion | vi stative
기분+이 묘하다 | v | feel strange | emotion | vi stative
기분+이 상쾌하다 | v | feel refreshed | emotion | vi stative
기분+이 우울하다 | v | feel down | emotion | vi stative
기분+이 찝찝하다 | v | feel uneasy | emotion | vi stative
기분+을 풀어주다 | v | cheer _ up | act | 의=obj
기분+이 나쁘다 | v | feel bad | emotion | vi stative
기분+이 나쁘다 | a | unpleasant | emotion | subj:일,순간,영화,경험,냄새,소리,말,느낌,웃음,장면,태도,꿈,시선,결말
기분+이 나아지다 | v | feel better | emotion | vi
기분+이 들다 | v | feel | emotion | stative
기분+을 망치다 | v | spoil the mood | act | vi
기분+을 맞추다 | v | humor | act | 의=obj
기분+이 상하다 | a | offended | emotion
기분+이 이상하다 | v | feel strange | emotion | vi stative
기분+이 좋다 | v | feel good | emotion | vi stative
기분+이 좋다 | a | pleasant | emotion | head:일,순간,날,영화,하루,여행,경험,소식,바람,향,냄새,숙소,곳,시간,출발,승리,미소,웃음,상상,변화,드라마,결말,추억,기억 subj:일,순간,날,영화,하루,여행,경험,소식,바람,향,냄새,숙소,곳,시간,출발,승리,미소,웃음,상상,변화,드라마,결말,추억,기억
기분+이 좋아지다 | v | feel better | emotion | vi
기분+을 풀다 | v | cheer up | emotion | vi
기분+이 풀리다 | v | feel better | emotion | vi
기쁨+을 감추다 | v | hide one's joy | emotion | vi
기쁨+을 누리다 | v | enjoy the pleasure | emotion | 의=of
기쁨+을 맛보다 | v | taste the joy | emotion | 의=of
기쁨+을 주다 | v | bring joy | act | 에게=to
기사+를 내다 | v | run an article | act
기선+을 제압하다 | v | seize the initiative | act | vi
기세+가 꺾이다 | v | lose momentum | change | vi
기세+를 몰다 | v | ride the momentum | act | vi
기세+가 오르다 | v | gain momentum | change | vi
기세+를 올리다 | v | gain momentum | change | vi
기세+를 이어 가다 | v | keep up the momentum | act | vi
기승+을 부리다 | v | rage | event
기약 없다 | a | indefinite | quality
기어 나오다 | v | crawl out | motion | vi 에서=of
기어 다니다 | v | crawl around | motion | vi
기억 남다 | a | memorable | quality
기억+을 되새기다 | v | go over one's memories | thought
기억+이 나다 | v | remember | thought | 이=obj stative
기억+에 남다 | a | memorable | quality
기억+을 더듬다 | v | search one's memory | thought
기억+을 되살리다 | v | refresh one's memory | thought | vi
기억+을 떠올리다 | v | recall | thought | 의=obj
기억+에서 사라지다 | v | be forgotten | event
기억+에 오래 남다 | v | stay long in the memory | state | vi
기억+을 잃다 | v | lose one's memory | event
기억+에서 지우다 | v | erase _ from memory | act
기억+이 있다 | v | remember | thought | vi stative comp=ing
기억력+이 나쁘다 | v | have a bad memory | state | stative
기억력+이 좋다 | v | have a good memory | state | stative
기억해 내다 | v | recall | thought
기여+를 하다 | v | make a contribution | act | 에=to
기염+을 토하다 | v | pull off a feat | act | vi
기운+이 나다 | v | feel better | state
기운+을 내다 | v | cheer up | act
기운+을 받다 | v | draw energy | event | 의=from 에서=from
기운+을 북돋우다 | v | cheer _ up | act
기운+이 빠지다 | v | feel drained | state | vi
기운+을 얻다 | v | gain strength | event | 에서=from
기운+이 없다 | v | have no energy | state | stative
기운+을 차리다 | v | regain one's strength | change
기원+을 두다 | v | originate | state | 에=in stative
기자 회견+을 가지다 | v | hold a press conference | act
기자 회견+을 갖다 | v | hold a press conference | act | vi
기자 회견+을 열다 | v | hold a press conference | act
기적 같다 | a | miraculous | quality
기조연설+을 하다 | v | give a keynote speech | speech | vi
기존+과 같다 | a | the same as before | quality
기존+과 다르다 | a | different from before | quality
기존+과 동일하다 | a | the same as before | quality
기준+으로 삼다 | v | use _ as a standard | act
기준+으로 하다 | v | be based | state | 을=on stative
기지+를 발휘하다 | v | use one's wits | act | vi
기지개+를 켜다 | v | stretch | act | vi
기초+를 놓다 | v | lay the foundation | act | 의=for
기초+를 다지다 | v | lay the foundation | act | 의=for
기초+를 닦다 | v | lay the foundation | act | 의=for
기초+가 되다 | v | form the basis | state | 의=of stative
기초+를 두다 | v | be based | state | 에=on
기초+로 하다 | v | be based | state | 을=on
기치+를 내걸다 | v | raise the banner | act | 의=of
기침+이 나다 | v | have a cough | state | stative
기침+이 나오다 | v | cough | act | vi
기침+을 하다 | v | cough | act
기타+를 치다 | v | play the guitar | act
기틀+을 다지다 | v | lay the foundation | act | 의=for
기틀+을 마련하다 | v | lay the foundation | act | 의=for
기품+이 있다 | a | elegant | quality
기한+을 넘기다 | v | miss the deadline | event | vi
기회+를 가지다 | v | have a chance | state | comp=to
기회+를 갖다 | v | have a chance | state | comp=to
기회+를 날리다 | v | blow one's chance | event | vi
기회+를 노리다 | v | look for an opportunity | act | comp=to
기회+를 놓치다 | v | miss an opportunity | event | comp=to
기회+를 맞다 | v | get a chance | event | comp=to
기회+를 살리다 | v | seize the opportunity | act | vi
기회+로 삼다 | v | use _ as an opportunity | act
기회+가 생기다 | v | get a chance | event | comp=to
기회+를 얻다 | v | get a chance | event | comp=to
기회+가 없다 | v | have no chance | thought | stative comp=to
기회+를 엿보다 | v | look for an opportunity | act | comp=to
기회+가 있다 | v | have a chance | thought | stative comp=to
기회+를 잡다 | v | seize the opportunity | act | comp=to
기회+를 틈타다 | v | seize the opportunity | act | vi
긴 여운+을 남기다 | v | leave a lasting impression | act | 에게=on
긴급 대피하다 | v | evacuate | motion | vi
긴급 이송되다 | v | be rushed | motion | 로=to 에=to
긴급 체포되다 | v | be arrested without a warrant | event | 로=on
긴급 후송되다 | v | be rushed | motion | 로=to 에=to
긴박감+이 넘치다 | a | gripping | quality
긴장+을 놓다 | v | relax | emotion | vi
긴장+을 늦추다 | v | let one's guard down | act | vi
긴장+이 되다 | a | nervous | emotion
긴장+을 타다 | a | on edge | emotion | post
긴장+을 풀다 | v | relax | act
긴장+이 풀리다 | v | relax | emotion
긴장감+이 감돌다 | a | tense | quality
긴장감+이 넘치다 | a | suspenseful | quality
긴장감+을 높이다 | v | heighten the tension | emotion
긴장감+이 떨어지다 | v | lack tension | state | stative vi
긴장감+이 없다 | v | lack tension | state | stative vi
긴장감+이 있다 | a | suspenseful | quality
긴장감+을 주다 | v | create tension | emotion | 에게=for
길+을 가다 | v | go on one's way | motion | vi
길+을 가르쳐 주다 | v | give directions | speech | 에게=to
길+을 건너다 | v | cross the street | motion
길+을 나서다 | v | set out | motion
길+을 닦다 | v | pave the way | act | 의=for
길+을 떠나다 | v | set out | motion
길+을 막다 | v | block the way | act
길+이 막히다 | v | be stuck in traffic | state
길+을 묻다 | v | ask for directions | speech | 에게=from
길+을 비키다 | v | make way | act | 에게=for
길+로 새다 | v | go off track | motion | vi
길+을 안내하다 | v | show the way | act | 에게=to
길+을 알려 주다 | v | give directions | speech | 에게=to
길+이 엇갈리다 | v | miss each other | event | vi
길+을 열다 | v | pave the way | act | 에=for 의=for 에게=for
길+에 오르다 | v | set out | motion | vi
길+을 잃다 | v | get lost | event | vi
길+을 잃어버리다 | v | get lost | event
길+을 잘못 들다 | v | take a wrong turn | motion | vi
길+을 찾다 | v | find one's way | act
길+을 트다 | v | pave the way | act | 의=for
길+을 헤매다 | v | wander around lost | motion
길러 내다 | v | produce | act
길이+가 길다 | a | long | size
길이+가 짧다 | a | short | size
김+을 매다 | v | weed | act | vi
김+이 빠지다 | v | go flat | change | vi
김+이 새다 | a | deflated | emotion
김치+를 담그다 | v | make kimchi | act
깁스+를 하다 | v | wear a cast | state | 에=on
깊이+를 더하다 | v | add depth | change | 에=to
깊이+가 없다 | a | shallow | quality
깊이+가 있다 | a | profound | quality
깍지+를 끼다 | v | lace one's fingers | act | vi
깎아 먹다 | v | drag _ down | act
깎아 주다 | v | give a discount | transfer | 을=on
깜빡 잊다 | v | forget | thought | comp=to
깜작 놀라다 | v | be startled | emotion | 에=by
깜짝 놀래다 | v | be startled | emotion | 에=by
깜짝 등장하다 | v | make a surprise appearance | act | vi 에=at 로=as
깜짝 방문하다 | v | pay a surprise visit | act | 을=to
깜짝 출연하다 | v | make a surprise appearance | act | vi 에=on 로=as
깨달음+을 얻다 | v | gain insight | thought | 에서=from
깨달음+을 주다 | v | enlighten | thought | 에게=obj
깨알 같다 | a | tiny | size
깨알 같다 | a | delightful | quality | subj:재미,웃음,개그,유머,연기,등장,디테일,카메오,대사,패러디
깨어 있다 | a | awake | state | post
꺼내 들다 | v | pull _ out | act
꺼내 보다 | v | revisit | perception
껍질+을 까다 | v | peel | act | 의=obj
껍질+을 벗기다 | v | peel | act | 의=obj
꼬리+를 감추다 | v | disappear | event | vi
꼬리+를 내리다 | v | back down | act | vi
꼬리+를 물다 | v | follow one after another | event
꼬리+를 자르다 | v | find a scapegoat | act | vi
꼬리+가 잡히다 | v | be found out | event
꼬리+를 흔들다 | v | wag one's tail | act
꼬리표+가 붙다 | v | be labeled | event
꼬투리+를 잡다 | v | find fault | speech | vi 의=with
꼭 껴안다 | v | hug _ tightly | act
꼼수+를 쓰다 | v | use tricks | act | vi
꽂아 넣다 | v | drive _ in | act
꽃+을 피우다 | v | bloom | event
꽉 막히다 | a | completely blocked | state
꽉 차다 | a | full | state | 로=of
꽉 채우다 | v | fill | act | 로=with
꾀+를 내다 | v | come up with a scheme | thought | vi
꾀+를 부리다 | v | shirk | act | vi
꾀병+을 부리다 | v | fake illness | act | vi
꾸려 가다 | v | manage | act
꾸려 나가다 | v | manage | act
꾸며 내다 | v | make _ up | act
꾸중+을 듣다 | v | be scolded | event | 에게=by
꾹꾹 눌러 쓰다 | v | write _ painstakingly | act
꾹꾹 참다 | v | endure | act
꾹 참다 | v | endure | act
꿀잠+을 자다 | v | sleep soundly | act | vi
꿈+을 가지다 | v | have a dream | state | stative comp=of
꿈+을 갖다 | v | have a dream | state | stative comp=of
꿈+에 그리다 | v | dream | thought | 을=of
꿈+을 꾸다 | v | have a dream | thought | vi
꿈+에 나오다 | v | appear in dreams | event | vi
꿈+을 이루다 | v | achieve one's dream | act
꿈+을 접다 | v | give up one's dream | act | vi
꿈+을 좇다 | v | chase one's dreams | act | vi
꿈+을 키우다 | v | dream | thought | vi 의=of
꿈+을 펼치다 | v | pursue one's dreams | act | vi
끈+을 놓다 | v | let go | act | 의=of vi
끌고 가다 | v | drag | motion
끌고 가다 | v | carry | act | obj:영화,이야기,스토리,극,드라마,작품,전개,소재,긴장감,분위기
끌고 가다 | v | take | act | 로=to obj:경기,승부,협상,상황,싸움,정국,논의 arg:연장,연장전,승부차기
끌고 다니다 | v | drag _ around | motion
끌고 오다 | v | drag | motion
끓여 먹다 | v | cook | act
끝+이 나다 | v | end | event | 로=in vi
끝+을 내다 | v | put an end | act | 을=to 의=to
끝+을 맺다 | v | end | event
끝+을 보다 | v | see _ through | act | 의=obj
끝+을 알리다 | v | mark the end | state | 의=of
끝+이 없다 | a | endless | quality
끝까지 지켜내다 | v | protect _ to the end | act
끝장+이 나다 | v | be finished | event
끝장+을 내다 | v | finish _ off | act
끼+가 넘치다 | a | full of talent | quality
끼+가 많다 | a | talented | quality
끼+를 발산하다 | v | show off one's talent | act | vi
끼+를 부리다 | v | flirt | act | vi 에게=with
끼니+를 거르다 | v | skip meals | act
끼니+를 때우다 | v | grab a bite | act | 로=of
끼니+를 해결하다 | v | have meals | act | vi 로=of
끼어 넣다 | v | squeeze _ in | act
끼워 넣다 | v | insert | act | 에=into
