1등+을 하다 | v | come in first | event | vi
가게+를 차리다 | v | open a store | act
가격+을 매기다 | v | set a price | act | 에=on
가격+이 비싸다 | a | expensive | quality
가격+이 싸다 | a | cheap | quality
가격+이 저렴하다 | a | inexpensive | quality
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
가만히 있다 | v | stay still | state | vi
가망+이 없다 | a | hopeless | state
가방+을 싸다 | v | pack one's bag | act
가볍게 생각하다 | v | take _ lightly | thought
가볍게 여기다 | v | take _ lightly | thought
가 보다 | v | go | motion | vi 에=to 을=to
가설+을 세우다 | v | hypothesize | thought
가성비+가 좋다 | a | good value | quality
가속도+가 붙다 | v | pick up speed | change | vi
가슴+에 남다 | v | stay in one's heart | state | vi
가슴+이 답답하다 | v | feel stifled | emotion
가슴+이 두근거리다 | a | excited | emotion
가슴+이 따뜻하다 | a | warmhearted | quality
가슴+이 뛰다 | a | thrilled | emotion
가슴+이 먹먹하다 | a | choked up | emotion
가슴+이 뭉클하다 | a | touched | emotion
가슴+이 미어지다 | a | heartbroken | emotion
가슴+이 벅차다 | a | overwhelmed | emotion
가슴+에 새기다 | v | take _ to heart | thought
가슴+이 설레다 | a | excited | emotion
가슴+을 쓸어내리다 | v | breathe a sigh of relief | emotion
가슴+이 아프다 | a | heartbroken | emotion
가슴+이 아프다 | v | have chest pain | state | stative near:병원,의사,숨,기침,심장
가슴+에 와닿다 | v | hit home | emotion
가슴+을 울리다 | v | move | emotion | 의=obj
가슴+을 졸이다 | a | anxious | emotion
가슴+이 찡하다 | a | touched | emotion
가슴+이 찢어지다 | a | heartbroken | emotion
가슴+이 철렁하다 | a | startled | emotion
가슴+에 품다 | v | cherish | emotion
가위+에 눌리다 | v | have sleep paralysis | event | vi
가정+을 꾸리다 | v | start a family | act
가정+을 이루다 | v | start a family | act | vi
가지+를 치다 | v | prune | act | 의=obj
가지고 가다 | v | take | transfer
가지고 놀다 | v | play | act | 을=with
가지고 다니다 | v | carry | act
가지고 오다 | v | bring | transfer
가지고 있다 | v | have | state | stative
가치+를 두다 | v | value | thought | 에=obj stative
가치+가 없다 | a | worthless | quality
가치+가 있다 | a | worthwhile | quality | comp=to
각+을 세우다 | v | be at odds | state | 와=with stative
각광+을 받다 | v | be in the spotlight | state | 로=as
각본+을 맡다 | v | write the screenplay | act | 의=for
각오+를 다지다 | v | strengthen one's resolve | act | vi
각축+을 벌이다 | v | compete | act | vi
간+이 맞다 | a | well seasoned | quality
간+을 맞추다 | v | season | act
간+을 보다 | v | check the seasoning | perception
간+이 세다 | a | salty | quality
간+이 크다 | a | bold | quality
간격+을 두다 | v | leave a gap | act | vi
간섭+을 받다 | v | be interfered with | event | 의=by
간지럼+을 타다 | a | ticklish | quality
간판+을 내리다 | v | close down | event | vi
간호+를 받다 | v | be cared for | event | 의=by
갈등+을 겪다 | v | be in conflict | state
갈등+을 빚다 | v | be in conflict | state
갈등+을 일으키다 | v | cause conflict | act | vi
갈아 끼우다 | v | replace | act | 로=with
갈아 신다 | v | change | act | 로=into
갈아 치우다 | v | replace | act
갈아 치우다 | v | break | act | obj:기록,최고치,신기록
갈증+이 나다 | a | thirsty | state
갈증+을 해소하다 | v | quench one's thirst | act | vi
갈채+를 받다 | v | be applauded | event | 의=by 에게=by
갈채+를 보내다 | v | applaud | act | 에게=obj 에=obj
갈피+를 잡다 | v | get one's bearings | thought
감+이 오다 | v | get a sense | thought | vi
감+을 잡다 | v | get the idea | thought
감+이 잡히다 | v | get a sense | thought | vi
감기+에 걸리다 | v | catch a cold | event
감기+가 들다 | v | catch a cold | event
감독+을 맡다 | v | direct | act | 의=obj
감독+을 받다 | v | be supervised | state | 의=by
감동+을 받다 | v | be moved | emotion | 에=by 에서=by 에게=by
감동+을 주다 | v | move | emotion | 에게=obj
감명 깊게 보다 | v | be deeply moved | emotion | 을=by
감명+을 받다 | v | be impressed | emotion | 에=by 에게=by
감명+이 깊다 | a | impressive | quality
감사+를 드리다 | v | thank | speech | 에게=obj 에=for
감사+를 표하다 | v | express gratitude | speech | 에=for
감소세+를 보이다 | v | be on the decline | change
감수성+이 풍부하다 | a | sensitive | quality
감시+를 받다 | v | be monitored | state | 의=by
감옥+에 가다 | v | go to prison | motion
감옥+에 가두다 | v | imprison | act
감옥+에 갇히다 | v | be imprisoned | event
감옥+에 넣다 | v | put _ in prison | act
감옥+에 보내다 | v | send _ to prison | act
감투+를 쓰다 | v | take office | event | vi
값+을 깎다 | v | lower the price | act
값+이 나가다 | a | valuable | quality
값+을 내리다 | v | lower prices | act | vi
값+을 매기다 | v | put a price | act | 에=on
값+을 부르다 | v | name a price | speech | vi
값+이 비싸다 | a | expensive | quality
값+이 싸다 | a | cheap | quality
값+을 올리다 | v | raise prices | act | vi
값+을 치르다 | v | pay | transfer | 의=for
갔다 오다 | v | go | motion | vi
강단+에 서다 | v | teach | act | vi
강도+를 높이다 | v | step up | act | 의=obj
강도+를 당하다 | v | be robbed | event
강세+를 보이다 | v | perform strongly | state
강수+를 두다 | v | take a hard line | act | vi
강연+을 하다 | v | give a lecture | speech
강의+를 듣다 | v | attend a lecture | act
갖고 가다 | v | take | transfer
갖고 놀다 | v | play | act | 을=with
갖고 다니다 | v | carry | act
갖고 오다 | v | bring | transfer
갖고 있다 | v | have | state | stative
갖다 놓다 | v | put | act | 에=on
갖다 대다 | v | hold | act | 에=to
갖다 버리다 | v | throw _ away | act
갖다 주다 | v | bring | transfer
개념+이 없다 | a | inconsiderate | quality
개성+이 강하다 | a | distinctive | quality
개성+이 넘치다 | a | full of character | quality
개성+이 있다 | a | distinctive | quality
개연성+이 없다 | a | implausible | quality
거동+이 불편하다 | v | have limited mobility | state | stative
거래+를 마감하다 | v | close | event | vi 로=at 에=at
거름+을 주다 | v | fertilize | act | 에=obj
거리+가 가깝다 | a | close | quality | 와=to
거리+가 있다 | a | far apart | quality | 와=from
거리+로 나서다 | v | take to the streets | motion
거리+로 나오다 | v | take to the streets | motion
거리+를 두다 | v | keep one's distance | act | 와=from
거리+가 멀다 | a | far | quality | 와=from
거부권+을 행사하다 | v | veto | act | 에=obj
거울+을 보다 | v | look in the mirror | perception
거울+로 삼다 | v | learn | thought | 을=from
거점+으로 하다 | v | be based | state | 을=in stative
거짓말+을 하다 | v | lie | speech
거처+를 옮기다 | v | move | motion | vi
거쳐 가다 | v | pass | motion | 을=through
걱정+을 끼치다 | v | worry | act | 에게=obj
걱정+을 덜다 | a | relieved | emotion
걱정+이 되다 | a | worried | emotion | 이=about
걱정+이 많다 | a | very worried | emotion
걱정+이 앞서다 | a | worried | emotion
건강+에 나쁘다 | a | unhealthy | quality
건강+을 되찾다 | v | regain one's health | change | vi
건강+에 좋다 | a | healthy | quality
건강+을 챙기다 | v | take care of one's health | act | vi
건강+에 해롭다 | a | unhealthy | quality
건강+을 해치다 | v | harm one's health | act | vi
건강+을 회복하다 | v | recover | change | vi
걸러 내다 | v | filter out | act | 에서=of
걸려 넘어지다 | v | trip | event | 에=over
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
검사+를 받다 | v | get tested | event
검진+을 받다 | v | get a checkup | event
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
격식+을 갖추다 | a | formal | quality
격식+을 차리다 | a | formal | quality
격차+를 벌리다 | v | widen the gap | act | 와=with
격차+를 좁히다 | v | narrow the gap | act | 와=with
격차+를 줄이다 | v | narrow the gap | act | 와=with
견뎌 내다 | v | endure | act
견문+을 넓히다 | v | broaden one's horizons | act | vi
견해+를 같이하다 | v | agree | thought | vi 에=on
결과+를 낳다 | v | produce a result | event
결과+를 내다 | v | produce results | act
결단+을 내리다 | v | make a decision | thought | comp=to
결론+이 나다 | v | be concluded | event
결론+을 내다 | v | reach a conclusion | thought
결론+을 내리다 | v | conclude | thought
결론+에 이르다 | v | come to the conclusion | thought
결론+을 짓다 | v | conclude | thought
결승+에 오르다 | v | reach the final | sport
결승골+을 넣다 | v | score the winning goal | act | vi
결실+을 거두다 | v | bear fruit | event
결실+을 맺다 | v | bear fruit | event
결심+을 굳히다 | v | make up one's mind | thought | vi comp=to
결심+이 서다 | v | make up one's mind | thought | vi
결정+을 내리다 | v | make a decision | thought | comp=to
결정+을 하다 | v | make a decision | thought | comp=to
결함+이 많다 | a | flawed | quality
결함+이 있다 | a | defective | quality
결혼+에 골인하다 | v | tie the knot | event | vi
결혼식+을 올리다 | v | get married | act
경각심+을 갖다 | v | be alert | state | 에=to
경각심+을 높이다 | v | raise awareness | act | 에=of
경각심+을 일깨우다 | v | raise awareness | act | 에=of
경계+를 늦추다 | v | let one's guard down | act | vi
경계+를 이루다 | v | form the border | state | stative
경고+를 받다 | v | be warned | event | 의=by 에게=by
경고+를 보내다 | v | warn | speech | 에게=obj 에=obj
경기+를 갖다 | v | play | act | vi 와=against
경기+에 나서다 | v | play | act | vi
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
경의+를 표하다 | v | pay tribute | speech | 에=to
경쟁+을 벌이다 | v | compete | act
경쟁력+을 갖추다 | a | competitive | quality
경쟁력+이 있다 | a | competitive | quality
경적+을 울리다 | v | honk | act | 에게=at
경종+을 울리다 | v | sound the alarm | act | 에=on
경치+가 좋다 | a | scenic | quality
경향+을 보이다 | v | tend | state | comp=to stative
경향+이 있다 | v | tend | state | comp=to stative
경험+이 많다 | a | experienced | quality
경험+이 부족하다 | a | inexperienced | quality
경험+을 쌓다 | v | gain experience | act
경험+이 없다 | v | have no experience | state | 에=in stative
경험+이 풍부하다 | a | experienced | quality
경황+이 없다 | a | flustered | state
곁+에 두다 | v | keep _ close | act
곁+을 떠나다 | v | leave | motion | 의=obj
곁+을 지키다 | v | stay | state | vi 의=with
계기+가 되다 | v | serve as an opportunity | event | vi
계기+로 삼다 | v | take _ as an opportunity | act
계산+에 넣다 | v | take _ into account | thought
계산+을 치르다 | v | pay the bill | transfer | vi
계약+을 따내다 | v | win a contract | event | vi
계약+을 맺다 | v | sign a contract | act
계약+을 해지하다 | v | terminate a contract | act | vi
계좌+를 개설하다 | v | open an account | act | vi
계좌+를 트다 | v | open an account | act | vi
계획+을 세우다 | v | make a plan | thought | comp=to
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
고개+를 떨구다 | v | hang one's head | act
고개+를 숙이다 | v | bow one's head | act
고개+를 젓다 | v | shake one's head | act
고개+를 흔들다 | v | shake one's head | act
고공행진+을 하다 | v | soar | change | vi
고기+를 잡다 | v | fish | act | vi
고려+에 넣다 | v | take _ into account | thought
고문+을 가하다 | v | torture | crime | 에게=obj
고문+을 당하다 | v | be tortured | event | 에게=by
고민+에 빠지다 | v | agonize | thought | 로=over
고민+을 털어놓다 | v | confide | speech | vi 에게=in
고배+를 마시다 | v | suffer defeat | event
고비+를 넘기다 | v | get through the worst | event
고삐+를 죄다 | v | tighten the reins | act | 의=on
고생+을 하다 | v | have a hard time | state | vi
고소+를 취하하다 | v | drop the charges | act | vi
고장+이 나다 | v | break down | event | vi
고장+을 내다 | v | break | act
고집+을 꺾다 | v | give in | act | vi
고집+을 부리다 | v | be stubborn | act
고집+이 세다 | a | stubborn | quality
고집+을 피우다 | v | be stubborn | act
고쳐 쓰다 | v | rewrite | act
고통+을 겪다 | v | suffer | state | 로=from
고통+을 받다 | v | suffer | state | 로=from 에=from
고통+을 주다 | v | cause pain | act
고함+을 지르다 | v | yell | speech | 에게=at
고함+을 치다 | v | yell | speech | 에게=at
고향+에 돌아가다 | v | return to one's hometown | motion | vi
곤경+에 빠뜨리다 | v | get _ into trouble | act
곤경+에 빠지다 | v | get into trouble | event
곤경+에 처하다 | v | be in trouble | state
곤욕+을 치르다 | v | have a hard time | event
골+을 기록하다 | v | score a goal | act | vi
골+을 넣다 | v | score a goal | sport
골+을 먹다 | v | concede a goal | event | vi
골+을 터뜨리다 | v | score a goal | sport
골+을 허용하다 | v | concede a goal | event | vi
골+이 아프다 | v | have a headache | state
골망+을 가르다 | v | find the net | act | vi
골망+을 흔들다 | v | find the net | act | vi
골머리+를 앓다 | v | struggle | state | 로=with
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
공감+이 가다 | v | relate | emotion | 이=to 에=to stative
공감+을 불러일으키다 | v | strike a chord | event | 의=with
공감+을 사다 | v | resonate | event | vi 의=with
공감+을 얻다 | v | resonate | event | vi 의=with
공감대+를 형성하다 | v | build a consensus | act | 에=on
공격+을 가하다 | v | attack | act | 에=obj 에게=obj
공격+을 개시하다 | v | launch an attack | act | 에=on
공격+을 당하다 | v | be attacked | event | 의=by 에게=by
공격+을 받다 | v | be attacked | event | 의=by 에게=by
공동 개최하다 | v | cohost | act
공동 설립하다 | v | cofound | act
공동 작곡하다 | v | cowrite | act
공동 제작하다 | v | coproduce | act
공동 주최하다 | v | cohost | act
공동 집필하다 | v | cowrite | act
공동 창업하다 | v | cofound | act
공방+을 벌이다 | v | spar | speech
공부+가 되다 | a | educational | quality
공분+을 사다 | v | spark public outrage | event
공산+이 크다 | a | likely | quality | comp=to
공세+를 펴다 | v | go on the offensive | act | 에=against
공세+를 펼치다 | v | go on the offensive | act | 에=against
공습+을 가하다 | v | launch airstrikes | act | 에=on
공습+을 감행하다 | v | launch airstrikes | act | 에=on
공식 방문하다 | v | pay an official visit | act | 을=to
공약+을 내걸다 | v | make a pledge | speech | vi
공연+을 펼치다 | v | give a performance | act
공포+를 느끼다 | a | terrified | emotion | 에=of
공포+에 떨다 | v | tremble with fear | emotion
공포+에 몰아넣다 | v | terrify | emotion
공포+에 사로잡히다 | v | be gripped by fear | emotion
공포+에 질리다 | a | terrified | emotion
공포+에 휩싸이다 | v | be gripped by fear | emotion
공황+에 빠지다 | v | panic | emotion | vi
과언+이 아니다 | v | be no exaggeration | state | comp=to stative
과정+을 거치다 | v | go through a process | act
과태료+를 부과하다 | v | fine | act | 에게=obj 에=obj
관계+를 개선하다 | v | improve relations | act | 와=with
관계+가 깊다 | a | closely related | state | 와=to
관계+를 끊다 | v | cut ties | act
관계+를 맺다 | v | form a relationship | act
관계+가 없다 | v | have nothing to do | state | 와=with stative
관계+를 유지하다 | v | maintain relations | state | 와=with
관계+가 있다 | a | related | state | 와=to
관계+를 회복하다 | v | restore relations | act | 와=with
관련+이 깊다 | a | closely related | state | 와=to
관련+이 없다 | a | unrelated | state | 와=to
관련+이 있다 | a | related | state | 와=to
관세+를 매기다 | v | impose tariffs | act | 에=on
관심+이 가다 | a | interested | emotion | 에=in 에게=in
관심+을 가지다 | v | take an interest | emotion | 에=in 에게=in
관심+을 갖다 | v | take an interest | emotion | 에=in 에게=in
관심+을 기울이다 | v | pay attention | act | 에=to 에게=to
관심+을 끌다 | v | attract attention | event | 의=from
관심+이 높다 | a | very interested | emotion | 에=in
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
광+을 내다 | v | polish | act | 에=obj
광고+를 내다 | v | place an ad | act
광고+를 하다 | v | advertise | act
괴롭힘+을 당하다 | v | be bullied | event | 에게=by
교양+이 있다 | a | cultured | quality
교육+을 받다 | v | be educated | event | 에게=by
교전+을 벌이다 | v | clash | act | vi
교착 상태+에 빠지다 | v | reach a deadlock | event
교통+이 편리하다 | a | easily accessible | quality
교통사고+를 당하다 | v | be in a car accident | event
교편+을 잡다 | v | teach | act | vi
교회+에 가다 | v | go to church | motion
교회+에 다니다 | v | go to church | act | stative
교훈+으로 삼다 | v | learn | thought | 을=from
교훈+을 얻다 | v | learn a lesson | event | 에서=from
구경+을 가다 | v | go sightseeing | motion
구름+이 끼다 | a | cloudy | weather
구름+이 많다 | a | cloudy | weather
구멍+이 나다 | v | have a hole | state | stative
구멍+을 내다 | v | make a hole | act
구멍+을 뚫다 | v | make a hole | act
구분 짓다 | v | distinguish | thought | 와=from
구색+을 갖추다 | v | have a full range | state | stative
구설+에 오르다 | v | become the subject of gossip | event
구설+에 휘말리다 | v | be embroiled in controversy | event
구설수+에 오르다 | v | become the subject of gossip | event
구속 기소되다 | v | be arrested and indicted | event | 로=on
구속+을 받다 | v | be bound | state | 의=by 에=by stative
구실+을 하다 | v | serve | state | 의=as
구역질+이 나다 | v | feel nauseous | state
구워 먹다 | v | grill | act
국경+을 접하다 | v | border | state | 와=obj 에=obj stative
국교+를 단절하다 | v | sever diplomatic relations | act | 와=with
국교+를 맺다 | v | establish diplomatic relations | act | 와=with
국회+를 통과하다 | v | pass the National Assembly | event | vi
군+에 입대하다 | v | join the military | act | vi
군대+에 가다 | v | join the army | act
군대+를 보내다 | v | send troops | act | 에=to 로=to
군사 개입+을 하다 | v | intervene militarily | act | 에=in
군사+를 일으키다 | v | raise an army | act
군입대+를 하다 | v | join the military | act
군침+이 돌다 | a | mouthwatering | quality
굴욕+을 당하다 | v | be humiliated | event | 에게=by
굶어 죽다 | v | starve to death | event | vi
궁지+에 몰다 | v | corner | act
궁지+에 몰리다 | v | be cornered | state
궁지+에 빠지다 | v | be cornered | state
권력+을 잡다 | v | seize power | act
권력+을 장악하다 | v | seize power | act | vi
권력+을 쥐다 | v | hold power | state
권력+을 휘두르다 | v | wield power | act
권위+가 있다 | a | prestigious | quality
권유+를 받다 | v | be advised | event | comp=to 의=by 에게=by
권좌+에서 물러나다 | v | step down from power | event | vi
권좌+에 오르다 | v | come to power | event | vi
궤+를 같이하다 | v | be in line | state | 와=with stative
궤도+에 오르다 | v | get on track | change
귀+를 기울이다 | v | listen | perception | 에=to 에게=to
귀+가 따갑다 | v | be sick of hearing it | state | stative
귀+를 뚫다 | v | get one's ears pierced | act
귀+를 막다 | v | cover one's ears | act
귀+가 먹다 | v | go deaf | event
귀+가 멀다 | v | go deaf | change | vi
귀+가 밝다 | v | have sharp ears | state | stative
귀+가 솔깃하다 | a | tempted | emotion | 에=by
귀+가 얇다 | a | gullible | quality
귀+가 어둡다 | a | hard of hearing | state | post
귀+를 의심하다 | v | not believe one's ears | emotion | stative
귀+에 익다 | v | sound familiar | state | stative
귀감+이 되다 | v | set an example | act | 에게=for 의=for
귀국길+에 오르다 | v | head home | motion | vi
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
그냥 두다 | v | leave _ alone | act
그네+를 타다 | v | play on a swing | act
그늘+이 지다 | a | shaded | state
그라운드+를 밟다 | v | take the field | act
그려 내다 | v | portray | act
그림+을 그리다 | v | draw a picture | act
그만한 가치+가 있다 | a | worth it | quality
그물+을 던지다 | v | cast a net | act | vi
그저 그렇다 | a | mediocre | quality
극찬+을 받다 | v | be highly praised | event | 의=by 에게=by
근간+을 이루다 | v | form the basis | state | 의=of stative
근거+를 두다 | v | be based | state | 에=on
근거+로 삼다 | v | use _ as a basis | act
근거+가 없다 | a | groundless | quality
근거+로 하다 | v | be based | state | 을=on
근거지+를 두다 | v | be based | state | 에=in
글+을 남기다 | v | leave a message | speech | 에=on
글+을 쓰다 | v | write | act
글+을 올리다 | v | post | speech | 에=on
글+로 옮기다 | v | put _ in writing | act
금+이 가다 | v | crack | change | vi
금메달+을 따다 | v | win a gold medal | sport
급+이 다르다 | a | in a different league | quality
급물살+을 타다 | v | gain momentum | change | vi
급여+를 받다 | v | get paid | transfer | 에게=by
기+가 막히다 | a | dumbfounded | emotion
기+가 세다 | a | strong-willed | quality
기+를 쓰다 | v | try desperately | act | vi comp=to
기+가 죽다 | a | discouraged | emotion
기+를 죽이다 | v | discourage | act | 의=obj
기+가 차다 | a | dumbfounded | emotion
기념 촬영하다 | v | pose for a photo | act | vi
기능+을 하다 | v | function | act | 로=as vi
기대+를 걸다 | v | pin one's hopes | emotion | 에=on 에게=on
기대+가 되다 | v | look forward | emotion | 이=to
기대+를 모으다 | v | raise expectations | event
기대+에 못 미치다 | v | fall short of expectations | state
기대+에 미치다 | v | meet expectations | state | vi
기대+를 받다 | a | promising | quality
기대+에 부응하다 | v | meet expectations | act
기대+에 어긋나다 | v | fall short of expectations | state | vi
기대+를 저버리다 | v | let _ down | act | 의=obj
기대+에 차다 | a | hopeful | emotion
기대+가 크다 | v | have high expectations | emotion | stative 에=for
기도+를 드리다 | v | pray | act
기도+를 올리다 | v | pray | act | vi 에게=to
기량+을 겨루다 | v | compete | act | vi
기로+에 서다 | v | be at a crossroads | state
기록+을 갈아 치우다 | v | break the record | event | vi
기록+을 경신하다 | v | break a record | act
기록+을 깨다 | v | break a record | act
기록+에 남다 | v | be recorded | state | 로=as
기록+을 보유하다 | v | hold the record | state | stative
기록+을 세우다 | v | set a record | act
기름+을 넣다 | v | get gas | act
기름+이 떨어지다 | v | run out of gas | event | vi
기름+을 붓다 | v | add fuel | act | 에=to
기름+을 붓다 | v | fuel | act | 에=obj arg:@abstract,@event,논란,갈등,내전
기미+를 보이다 | v | show signs | state | comp=of
기반+을 다지다 | v | lay the foundation | act | 의=for
기반+을 닦다 | v | lay the foundation | act | 의=for
기반+을 두다 | v | be based | state | 에=on
기반+을 두다 | v | be based | state | 에=in arg:@place
기반+을 마련하다 | v | lay the foundation | act | 의=for
기반+으로 하다 | v | be based | state | 을=on
기분+을 풀어주다 | v | cheer _ up | act | 의=obj
기분+이 나쁘다 | v | feel bad | emotion | vi stative
기분+이 나아지다 | v | feel better | emotion | vi
기분+이 들다 | v | feel | emotion | stative
기분+을 망치다 | v | spoil the mood | act | vi
기분+을 맞추다 | v | humor | act | 의=obj
기분+이 상하다 | a | offended | emotion
기분+이 이상하다 | v | feel strange | emotion | vi stative
기분+이 좋다 | v | feel good | emotion | vi stative
기분+이 좋아지다 | v | feel better | emotion | vi
기분+을 풀다 | v | cheer up | emotion | vi
기분+이 풀리다 | v | feel better | emotion | vi
기쁨+을 주다 | v | bring joy | act | 에게=to
기선+을 제압하다 | v | seize the initiative | act | vi
기승+을 부리다 | v | rage | event
기어 나오다 | v | crawl out | motion | vi 에서=of
기어 다니다 | v | crawl around | motion | vi
기억+을 되새기다 | v | go over one's memories | thought
기억+이 나다 | v | remember | thought | 이=obj stative
기억+에 남다 | a | memorable | quality
기억+을 더듬다 | v | search one's memory | thought
기억+을 되살리다 | v | refresh one's memory | thought | vi
기억+을 떠올리다 | v | recall | thought | 의=obj
기억+을 잃다 | v | lose one's memory | event
기억력+이 나쁘다 | v | have a bad memory | state | stative
기억력+이 좋다 | v | have a good memory | state | stative
기억해 내다 | v | recall | thought
기운+이 나다 | v | feel better | state
기운+을 내다 | v | cheer up | act
기운+을 북돋우다 | v | cheer _ up | act
기운+이 빠지다 | v | feel drained | state | vi
기운+이 없다 | v | have no energy | state | stative
기운+을 차리다 | v | regain one's strength | change
기원+을 두다 | v | originate | state | 에=in stative
기자 회견+을 가지다 | v | hold a press conference | act
기자 회견+을 갖다 | v | hold a press conference | act
기준+으로 삼다 | v | use _ as a standard | act
기준+으로 하다 | v | be based | state | 을=on stative
기지+를 발휘하다 | v | use one's wits | act | vi
기지개+를 켜다 | v | stretch | act | vi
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
기틀+을 마련하다 | v | lay the foundation | act | 의=for
기품+이 있다 | a | elegant | quality
기한+을 넘기다 | v | miss the deadline | event | vi
기회+를 날리다 | v | blow one's chance | event | vi
기회+를 노리다 | v | look for an opportunity | act | comp=to
기회+를 놓치다 | v | miss an opportunity | event | comp=to
기회+를 살리다 | v | seize the opportunity | act | vi
기회+로 삼다 | v | use _ as an opportunity | act
기회+가 생기다 | v | get a chance | event | comp=to
기회+를 엿보다 | v | look for an opportunity | act | comp=to
기회+를 잡다 | v | seize the opportunity | act | comp=to
기회+를 틈타다 | v | seize the opportunity | act | vi
긴급 대피하다 | v | evacuate | motion | vi
긴장+을 늦추다 | v | let one's guard down | act | vi
긴장+이 되다 | a | nervous | emotion
긴장+을 풀다 | v | relax | act
긴장+이 풀리다 | v | relax | emotion
긴장감+이 넘치다 | a | suspenseful | quality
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
깊이+가 없다 | a | shallow | quality
깊이+가 있다 | a | profound | quality
깍지+를 끼다 | v | lace one's fingers | act | vi
깎아 주다 | v | give a discount | transfer | 을=on
깜빡 잊다 | v | forget | thought | comp=to
깨어 있다 | a | awake | state | post
껍질+을 까다 | v | peel | act | 의=obj
껍질+을 벗기다 | v | peel | act | 의=obj
꼬리+를 감추다 | v | disappear | event | vi
꼬리+를 내리다 | v | back down | act | vi
꼬리+를 물다 | v | follow one after another | event
꼬리+가 잡히다 | v | be found out | event
꼬리+를 흔들다 | v | wag one's tail | act
꼬리표+가 붙다 | v | be labeled | event
꼬투리+를 잡다 | v | find fault | speech | vi 의=with
꼭 껴안다 | v | hug _ tightly | act
꼼수+를 쓰다 | v | use tricks | act | vi
꽃+을 피우다 | v | bloom | event
꽉 차다 | a | full | state | 로=of
꾀+를 내다 | v | come up with a scheme | thought | vi
꾀+를 부리다 | v | shirk | act | vi
꾀병+을 부리다 | v | fake illness | act | vi
꾸며 내다 | v | make _ up | act
꾸중+을 듣다 | v | be scolded | event | 에게=by
꿈+에 그리다 | v | dream | thought | 을=of
꿈+을 꾸다 | v | have a dream | thought | vi
꿈+을 이루다 | v | achieve one's dream | act
꿈+을 접다 | v | give up one's dream | act | vi
꿈+을 좇다 | v | chase one's dreams | act | vi
꿈+을 키우다 | v | dream | thought | vi 의=of
꿈+을 펼치다 | v | pursue one's dreams | act | vi
끌고 가다 | v | drag | motion
끌고 다니다 | v | drag _ around | motion
끌고 오다 | v | drag | motion
끓여 먹다 | v | cook | act
끝+이 나다 | v | end | event | 로=in
끝+을 맺다 | v | end | event
끝+이 없다 | a | endless | quality
끝장+이 나다 | v | be finished | event
끝장+을 내다 | v | finish _ off | act
끼니+를 거르다 | v | skip meals | act
끼니+를 때우다 | v | grab a bite | act | 로=of
끼워 넣다 | v | insert | act | 에=into
나누어 주다 | v | hand _ out | transfer
나눠 가지다 | v | share | act
나눠 갖다 | v | share | act
나눠 먹다 | v | share | act
나눠 쓰다 | v | share | act
나눠 주다 | v | hand _ out | transfer
나들이+를 가다 | v | go on an outing | motion | vi
나라+를 세우다 | v | found a country | act | vi
나이+가 같다 | v | be the same age | state | 와=as stative
나이+가 들다 | v | get older | change | vi
나이+가 많다 | a | old | quality
나이+를 먹다 | v | get older | change
나이+가 어리다 | a | young | quality
나이+가 적다 | a | young | quality
낙인+을 찍다 | v | stigmatize | act | 에게=obj
낙인+이 찍히다 | v | be branded | event | 로=as
낚시+를 가다 | v | go fishing | motion
낚시+를 하다 | v | fish | act | vi
난관+에 봉착하다 | v | run into difficulties | event | vi
난관+에 부딪히다 | v | run into difficulties | event | vi
난동+을 부리다 | v | go on a rampage | act
난동+을 일으키다 | v | go on a rampage | act | vi
난리+가 나다 | v | be in an uproar | state
난리+를 치다 | v | make a fuss | act | vi
난색+을 표하다 | v | express reluctance | speech | 에=about
난이도+가 낮다 | a | easy | quality
난이도+가 높다 | a | difficult | quality
난장판+이 되다 | v | become a mess | change | vi
난항+을 겪다 | v | run into difficulties | state
날+이 개다 | v | clear up | weather | vi
날+이 밝다 | v | get light | weather | vi
날+이 새다 | v | dawn | event | vi
날+이 서다 | a | sharp | quality
날+을 세우다 | v | lash out | speech | vi 에=at
날+을 잡다 | v | set a date | act
날+이 저물다 | v | get dark | weather | vi
날+이 풀리다 | v | get warmer | weather | vi
날개+를 달다 | v | take off | change | vi
날개+를 펴다 | v | spread one's wings | act | vi
날려 버리다 | v | blow _ away | act
날벼락+을 맞다 | v | be struck by disaster | event
날짜+를 잡다 | v | set a date | act
남겨 두다 | v | leave | act
남아 있다 | v | remain | state | 로=obj stative
납득+이 가다 | v | understand | thought | 이=obj stative
낭패+를 보다 | v | run into trouble | event | vi
낮잠+을 자다 | v | take a nap | act
낯+을 가리다 | v | be shy around strangers | state
낯+이 두껍다 | a | shameless | quality
낯+이 뜨겁다 | a | embarrassed | emotion
낯+이 익다 | a | familiar | quality
내구성+이 강하다 | a | durable | quality
내구성+이 있다 | a | durable | quality
내구성+이 좋다 | a | durable | quality
내기+를 하다 | v | make a bet | act
내다 버리다 | v | throw _ out | act
내다 팔다 | v | sell | transfer
내리막길+을 걷다 | v | go downhill | change | vi
내림세+를 보이다 | v | fall | change | vi
내숭+을 떨다 | v | play innocent | act | vi
내용+으로 하다 | v | consist | state | 을=of stative
냄새+가 나다 | v | smell | state | vi stative 의=of
냄새+를 맡다 | v | smell | perception | 의=obj
냄새+가 좋다 | v | smell good | state | stative
냉정+을 잃다 | v | lose one's cool | emotion | vi
넋+을 기리다 | v | honor | act | 의=obj
넋+이 나가다 | a | dazed | state
넋+을 놓다 | a | dazed | state
넋+을 놓다 | v | be mesmerized | emotion | 에=by
넋+을 잃다 | a | spellbound | emotion | 에=by
넋+을 잃다 | v | be mesmerized | emotion | 에=by
널리 알려지다 | a | widely known | quality | 로=as 에게=to
넣어 두다 | v | keep | act | 에=in
노+를 젓다 | v | row | act
노래+를 부르다 | v | sing | act
노력+을 기울이다 | v | make efforts | act | comp=to
노력+을 다하다 | v | make every effort | act
노력+을 들이다 | v | put effort | act | 에=into
노력+을 쏟다 | v | put effort | act | 에=into
노력+을 아끼다 | v | spare effort | act | comp=to
노력+을 하다 | v | make an effort | act | comp=to
녹+이 슬다 | v | rust | change | vi
녹초+가 되다 | a | exhausted | state
논란+을 낳다 | v | cause controversy | event | vi
논란+이 되다 | v | cause controversy | event
논란+이 많다 | a | controversial | quality
논란+을 불러일으키다 | v | spark controversy | event
논란+을 빚다 | v | cause controversy | event
논란+을 일으키다 | v | spark controversy | event
논란+을 잠재우다 | v | quell the controversy | act | vi
논란+에 휘말리다 | v | be embroiled in controversy | event
논란+에 휩싸이다 | v | be embroiled in controversy | state
논의+를 벌이다 | v | hold discussions | speech | vi
논쟁+을 벌이다 | v | argue | speech
논평+을 거부하다 | v | decline to comment | speech | 에=on
놀러 가다 | v | go | motion | vi
놀러 다니다 | v | go out | motion | vi
놀러 오다 | v | come over | motion | vi
놀림+을 당하다 | v | be teased | event | 에게=by
놀림+을 받다 | v | be teased | event | 에게=by
농구+를 하다 | v | play basketball | sport
농담+을 던지다 | v | crack a joke | speech
농담+을 주고받다 | v | joke | speech | vi
농담+을 하다 | v | joke | speech
농사+를 짓다 | v | farm | act | vi
농성+을 벌이다 | v | stage a sit-in | act
높이 사다 | v | value _ highly | thought | stative
놓고 가다 | v | leave | act
놓고 내리다 | v | leave | act | 에=on
놓고 오다 | v | leave _ behind | act
뇌리+에 박히다 | v | be etched in one's mind | state
뇌물+을 받다 | v | take bribes | crime | 에게=from
뇌물+을 주다 | v | bribe | crime | 에게=obj
누명+을 벗다 | v | clear one's name | event | vi
누명+을 쓰다 | v | be falsely accused | event | comp=of
누명+을 씌우다 | v | frame | crime | 에게=obj
눈+이 가다 | a | drawn | state | 에=to
눈+을 감다 | v | close one's eyes | act
눈+에 거슬리다 | v | be an eyesore | state
눈+이 그치다 | v | stop snowing | weather | vi
눈+을 깜박이다 | v | blink | act
눈+을 깜빡이다 | v | blink | act
눈+이 나쁘다 | v | have poor eyesight | state | stative
눈+이 내리다 | v | snow | weather | vi
눈+이 높다 | v | have high standards | state | stative
눈+을 돌리다 | v | turn one's attention | act | 에=to 로=to
눈+에 들다 | v | win favor | event | 의=with
눈+에 들어오다 | v | come into view | event
눈+을 떼다 | v | take one's eyes | act | 에서=off 에게=off
눈+을 뜨다 | v | open one's eyes | act | 에=to
눈+에 띄다 | v | stand out | perception | vi
눈+을 마주치다 | v | make eye contact | act
눈+이 맞다 | v | fall for each other | emotion | vi
눈+을 맞추다 | v | make eye contact | act
눈+이 멀다 | v | go blind | event | 에=with
눈+이 멀다 | v | be blinded | state | 에=by arg:돈,욕심,사랑,질투,권력,탐욕
눈+이 밝다 | v | have sharp eyes | state | stative
눈+에 밟히다 | v | haunt | emotion | vi
눈+에 보이다 | a | visible | quality
눈+이 부시다 | a | dazzling | quality
눈+을 붙이다 | v | get some sleep | act
눈+을 비비다 | v | rub one's eyes | act
눈+을 사로잡다 | v | catch the eye | act | 의=of
눈+에 선하다 | a | vivid | quality
눈+을 속이다 | v | fool | act | 의=obj
눈+이 오다 | v | snow | weather | vi
눈+을 의심하다 | v | doubt one's eyes | thought
눈+에 익다 | a | familiar | quality
눈+이 좋다 | v | have good eyesight | state | stative
눈+에 차다 | a | satisfactory | quality
눈+을 치우다 | v | shovel snow | act | vi
눈+을 피하다 | v | avoid | act | 의=obj
눈+이 휘둥그레지다 | a | wide-eyed | emotion
눈+을 흘기다 | v | glare | act | 에게=at
눈감아 주다 | v | turn a blind eye | act | 을=to
눈길+이 가다 | a | drawn | state | 에=to
눈길+을 끌다 | v | draw attention | event | vi
눈길+을 돌리다 | v | turn one's attention | act | 로=to 에=to
눈길+을 모으다 | v | draw attention | event | vi
눈길+을 사로잡다 | v | catch the eye | act | 의=of
눈길+을 주다 | v | glance | perception | 에=at 에게=at
눈독+을 들이다 | v | have one's eye | state | 에=on stative
눈물+이 고이다 | v | tear up | event | vi
눈물+을 글썽이다 | v | tear up | event | vi
눈물+이 나다 | v | tear up | emotion | vi
눈물+이 나오다 | v | tear up | event | vi
눈물+을 닦다 | v | wipe away one's tears | act
눈물+이 많다 | v | cry easily | state | vi
눈물+을 보이다 | v | shed tears | act
눈물+을 쏟다 | v | burst into tears | event | vi
눈물+을 짓다 | v | shed tears | act
눈물+을 참다 | v | hold back one's tears | act
눈물+을 훔치다 | v | wipe away tears | act | vi
눈물+이 흐르다 | v | shed tears | event | vi
눈물+을 흘리다 | v | shed tears | act | vi
눈 밖+에 나다 | v | fall out of favor | event | 의=with 에게=with
눈살+을 찌푸리다 | v | frown | act
눈시울+을 붉히다 | v | tear up | emotion
눈앞+에 다가오다 | v | be just around the corner | state | stative
눈앞+에 두다 | v | be close | state | 을=to
눈여겨볼 만하다 | a | noteworthy | quality
눈짓+을 보내다 | v | signal with one's eyes | act | vi 에게=to
눈치+를 보다 | v | be mindful | thought | 의=of
눈치+가 빠르다 | a | perceptive | quality
눈치+를 살피다 | v | read the mood | act | 의=of
눈치+가 없다 | a | clueless | quality
눈치+가 있다 | a | tactful | quality
눈치+를 주다 | v | drop a hint | act
눈치+를 채다 | v | notice | perception
눈코 뜰 새 없다 | a | extremely busy | state
느낌+을 내다 | v | create a feeling | act
느낌+이 들다 | v | feel | emotion | stative
느낌+을 받다 | v | get the feeling | emotion
늑장+을 부리다 | v | dawdle | act
능력+을 발휘하다 | v | show one's abilities | act
능력+이 없다 | a | incapable | quality
능력+이 있다 | a | capable | quality | comp=of
늦잠+을 자다 | v | oversleep | act | vi
다름+이 없다 | a | no different | quality | 와=from
다리+를 꼬다 | v | cross one's legs | act
다리+를 놓다 | v | build a bridge | act
다리+가 부러지다 | v | break one's leg | event
다리+를 뻗다 | v | stretch one's legs | act
다리+를 절다 | v | limp | act
다수+를 차지하다 | v | make up the majority | state | stative
다시 태어나다 | v | be reborn | event | 로=as
다운+을 받다 | v | download | act | 에서=from
다운로드+를 받다 | v | download | act | 에서=from
다이어트+를 하다 | v | be on a diet | state
닦아 내다 | v | wipe _ off | act
단계+를 밟다 | v | go through the steps | act | vi
단독 출시하다 | v | release _ exclusively | act
단서+를 달다 | v | add a proviso | speech | vi
단속+에 걸리다 | v | get caught | event | vi
단속+에 나서다 | v | crack down | act | vi 의=on 에=on
단속+을 벌이다 | v | crack down | act | vi 의=on 에=on
단식 투쟁+을 벌이다 | v | go on a hunger strike | act
단정 짓다 | v | conclude | thought
단추+를 잠그다 | v | button up | act | vi
단추+를 채우다 | v | button up | act
단추+를 풀다 | v | unbutton | act | 의=obj
단풍+이 들다 | v | turn red and gold | change
닫혀 있다 | a | closed | state
달려 있다 | v | depend | state | vi 에=on 에게=on stative
달려 있다 | v | be attached | state | 에=to subj:@concrete
달리기+를 하다 | v | run | motion | vi
담+을 쌓다 | v | have nothing to do | state | 와=with stative
담배+를 끊다 | v | quit smoking | act | vi
담배+를 피다 | v | smoke | act
담배+를 피우다 | v | smoke | act | vi
담보+로 잡히다 | v | be put up as collateral | event
담소+를 나누다 | v | chat | speech | vi
답+을 맞히다 | v | get the answer right | act | vi
답장+을 보내다 | v | reply | speech
답장+이 오다 | v | get a reply | event | 에게=from 에서=from
당구+를 치다 | v | play pool | sport
당연하게 생각하다 | v | take _ for granted | thought
당연하게 여기다 | v | take _ for granted | thought
닻+을 내리다 | v | drop anchor | act
닻+을 올리다 | v | set sail | motion | vi
대+를 잇다 | v | carry on the family line | act
대가+를 치르다 | v | pay the price | act | 의=for
대단하게 생각하다 | v | think highly | thought | 을=of stative
대량 유출되다 | v | be released in large amounts | event
대립각+을 세우다 | v | be at odds | state | 와=with stative
대미+를 장식하다 | v | be the finale | event | 의=of
대박+이 나다 | v | be a big hit | event
대박+을 치다 | v | be a huge hit | event
대박+을 터뜨리다 | v | hit the jackpot | event | vi
대변+을 보다 | v | have a bowel movement | act
대상+으로 삼다 | v | target | act
대상+으로 하다 | v | target | state | stative
대수롭지 않다 | a | trivial | quality
대우+를 받다 | v | be treated | event | 로=as
대응+에 나서다 | v | respond | act | vi 에=to
대접+을 받다 | v | be treated | event | 로=as
대조+를 보이다 | v | contrast | state | vi stative
대조+를 이루다 | v | contrast | state | stative
대책+을 마련하다 | v | come up with measures | thought
대책+을 세우다 | v | come up with measures | thought
대책+이 없다 | a | hopeless | state
대출+을 받다 | v | take out a loan | act | 에서=from
대칭+을 이루다 | a | symmetrical | quality
대통령직+을 수행하다 | v | serve as president | act
대학+에 가다 | v | go to college | motion
대학+을 나오다 | v | graduate from college | event | vi
대학+에 다니다 | v | attend college | act
대학+에 들어가다 | v | get into college | event | vi
대학+에 진학하다 | v | go to college | event | vi
대화+를 나누다 | v | have a conversation | speech
대화+를 하다 | v | have a conversation | speech
댓글+을 남기다 | v | leave a comment | speech | 에=on
댓글+을 달다 | v | leave a comment | speech | 에=on
더위+를 먹다 | v | suffer from the heat | state
더위+를 식히다 | v | cool off | act
더위+를 타다 | v | get hot easily | state | stative
더위+를 피하다 | v | escape the heat | act
덕+을 보다 | v | benefit | event | 의=from
덕망+이 있다 | a | respected | quality
덜미+를 잡히다 | v | get caught | event | 에=by 에게=by
덜어 내다 | v | take _ out | act
덤터기+를 쓰다 | v | be ripped off | event
덧붙여 말하다 | v | add | speech
덩치+가 크다 | a | big | size
덫+에 걸리다 | v | be caught in a trap | event
덫+을 놓다 | v | set a trap | act
데려다 주다 | v | take | motion
데리고 가다 | v | take | motion
데리고 나가다 | v | take _ out | motion
데리고 다니다 | v | take _ around | motion
데리고 오다 | v | bring | motion
데리러 가다 | v | go to pick _ up | motion
데리러 오다 | v | come to pick _ up | motion
데이트+를 하다 | v | go on a date | act
도+를 넘다 | v | go too far | act
도난+을 당하다 | v | be stolen | event
도둑+을 맞다 | v | be robbed | event | 을=of
도마+에 오르다 | v | come under fire | event
도마+에 올리다 | v | criticize | speech
도마 위+에 오르다 | v | come under fire | event
도망+을 가다 | v | run away | motion
도망+을 치다 | v | run away | motion | vi
도시락+을 싸다 | v | pack a lunch | act | vi
도움+을 구하다 | v | seek help | speech | 에게=from
도움+이 되다 | v | help | act | 에=obj 에게=obj
도움+을 드리다 | v | help | act | 에게=obj
도움+을 받다 | v | get help | event | 의=from 에게=from
도움+을 주다 | v | help | act | 에게=obj 에=obj
도움+을 청하다 | v | ask for help | speech | 에게=from
도장+을 받다 | v | get a stamp | act | vi
도장+을 찍다 | v | stamp | act | 에=obj
도전장+을 내밀다 | v | challenge | act | 에=obj 에게=obj
도탄+에 빠지다 | v | fall into misery | change | vi
독+이 있다 | a | poisonous | quality
독감+에 걸리다 | v | get the flu | event
독성+이 강하다 | a | highly toxic | quality
독성+이 있다 | a | toxic | quality
독일어+를 하다 | v | speak German | speech | stative
돈+을 갚다 | v | pay back the money | transfer
돈+을 걸다 | v | bet money | act | 에=on 에게=on
돈+을 굴리다 | v | invest money | act | vi
돈+이 궁하다 | a | short of money | state | post
돈+이 나가다 | v | spend money | transfer | vi
돈+을 날리다 | v | lose money | event | vi
돈+을 내다 | v | pay | transfer
돈+을 넣다 | v | deposit money | transfer | 에=in
돈+을 대다 | v | fund | transfer | 에=obj 에게=obj
돈+이 되다 | a | profitable | quality
돈+이 들다 | v | cost money | state | stative
돈+을 들이다 | v | spend money | act | 에=on
돈+이 떨어지다 | v | run out of money | event
돈+을 뜯다 | v | extort money | crime | 에게=from
돈+이 많다 | a | rich | quality
돈+을 모으다 | v | save money | act
돈+을 물다 | v | pay | transfer | vi
돈+을 바꾸다 | v | exchange money | act
돈+을 벌다 | v | make money | act
돈+이 부족하다 | a | short of money | state
돈+을 부치다 | v | send money | transfer | 에게=to
돈+을 뽑다 | v | withdraw money | act | 에서=from
돈+을 쓰다 | v | spend money | transfer | 에=on 에게=on
돈+을 아끼다 | v | save money | act
돈+을 찾다 | v | withdraw money | act | 에서=from
돈+이 아깝다 | a | a waste of money | quality
돌려 말하다 | v | beat around the bush | speech | vi
돌이켜 보다 | v | look back | thought | 을=on
돌파구+를 마련하다 | v | make a breakthrough | act | vi
돌파구+를 찾다 | v | find a breakthrough | act | vi
돌풍+을 일으키다 | v | create a sensation | event
동+이 나다 | v | sell out | event
동+이 트다 | v | get light | weather | vi
동맹+을 맺다 | v | form an alliance | act
동영상+을 찍다 | v | take a video | act
동의+를 구하다 | v | seek consent | speech | 에게=from
동의+를 받다 | v | obtain consent | act | 의=from 에게=from
동의+를 얻다 | v | obtain consent | act | 의=from 에게=from
동점골+을 넣다 | v | equalize | act | vi
돛+을 올리다 | v | set sail | motion | vi
되돌려 놓다 | v | put _ back | act
되돌려 주다 | v | give _ back | transfer
된서리+를 맞다 | v | be hit hard | event
두 마리 토끼+를 잡다 | v | achieve both goals | act
두각+을 나타내다 | v | stand out | event
두각+을 드러내다 | v | stand out | event
두각+을 보이다 | v | stand out | state | vi
두고 가다 | v | leave _ behind | act
두고 내리다 | v | leave _ behind | act
두고 보다 | v | see what happens | act | vi
두고 오다 | v | leave _ behind | act
두드러기+가 나다 | v | break out in hives | event
두려움+을 느끼다 | a | afraid | emotion | 에=of
두려움+에 떨다 | v | tremble with fear | emotion | vi
두서+가 없다 | a | incoherent | quality
둥지+를 틀다 | v | nest | act | vi
뒤+로 넘어지다 | v | fall backward | motion | vi
뒤+를 돌아보다 | v | look back | perception
뒤+를 따르다 | v | follow | motion | 의=obj
뒤+로 물러나다 | v | step back | motion
뒤+로 물러서다 | v | step back | motion | vi
뒤+로 미루다 | v | put _ off | act
뒤+를 밟다 | v | tail | motion | 의=obj
뒤+를 봐주다 | v | back | act | 의=obj
뒤+를 잇다 | v | succeed | act | 의=obj
뒤+를 잇다 | v | follow | event | vi subj:@org,@country,@city,@abstract near:각각,%,퍼센트,순,최고,가장
뒤+를 쫓다 | v | chase | motion | 의=obj
뒤+를 캐다 | v | investigate | act | 의=obj
뒤+로 하다 | v | leave _ behind | act
뒤로 물러나다 | v | step back | motion | vi
뒤통수+를 맞다 | v | be stabbed in the back | event | 에게=by
뒤통수+를 치다 | v | stab _ in the back | act | 의=obj
뒷걸음질+을 치다 | v | back away | motion
뒷북+을 치다 | v | be too late | event
뒷전+으로 밀리다 | v | take a back seat | event | vi 에=to
뒷짐+을 지다 | v | stand idly by | act | vi
드라이브+를 가다 | v | go for a drive | motion
드럼+을 치다 | v | play the drums | act
득+이 되다 | v | benefit | state | 에게=obj 에=obj
득점+에 성공하다 | v | score | act | vi
득점+을 기록하다 | v | score | act | vi
득점+을 올리다 | v | score | act | vi
득점포+를 가동하다 | v | score | act | vi
듣기 좋다 | v | sound good | state | vi stative
들고 가다 | v | carry | motion
들고 나오다 | v | come up | act | 을=with
들고 다니다 | v | carry _ around | act
들고 오다 | v | bring | motion
들어 올리다 | v | lift | act
들어 있다 | v | be contained | state
들통+이 나다 | v | be found out | event
등+을 돌리다 | v | turn one's back | act | vi 에=on 에게=on
등+을 떠밀다 | v | push | act | 의=obj
등+에 업다 | v | carry _ on one's back | act
등+을 지다 | v | turn one's back | act | 와=on
등급+을 매기다 | v | rate | act | 에=obj 의=obj
등산+을 가다 | v | go hiking | motion | 로=in
딜레마+에 빠지다 | v | face a dilemma | state | vi
따돌림+을 당하다 | v | be ostracized | event | 에게=by
따라 부르다 | v | sing along | act | 을=to
따라 읽다 | v | repeat | speech
따라 하다 | v | copy | act
따져 보다 | v | weigh | thought
딱 맞다 | v | fit perfectly | state | 에=obj 에게=obj stative
딱지+를 떼다 | v | get a ticket | event | vi
딴짓+을 하다 | v | goof off | act | vi
딴청+을 피우다 | v | pretend not to notice | act | vi
땀+이 나다 | v | sweat | event | vi
땀+을 빼다 | v | work up a sweat | act | vi
땀+을 식히다 | v | cool off | change | vi
땀+에 젖다 | a | sweaty | state
땀+을 흘리다 | v | sweat | act | vi
땅+에 떨어지다 | v | fall to the ground | motion | vi
땅+을 밟다 | v | set foot | motion | 의=in
때+를 기다리다 | v | bide one's time | act | vi
때+가 끼다 | v | get dirty | change | vi
때+를 놓치다 | v | miss the chance | event | vi
때+가 묻다 | v | get dirty | change | vi
때+를 밀다 | v | scrub oneself | act | vi
때+가 타다 | v | get dirty | change
때려 부수다 | v | smash | act
땡땡이+를 치다 | v | play hooky | act | vi
떨어져 나가다 | v | break off | event | vi 에서=from
떨어져 살다 | v | live apart | state | vi 와=from
떨어져 죽다 | v | fall to one's death | event | vi
떨어져 지내다 | v | live apart | state | vi 와=from
떼+를 쓰다 | v | throw a tantrum | act
떼+를 짓다 | v | flock | act
떼어 내다 | v | remove | act | 에서=from
똥+을 누다 | v | poop | act
똥+을 싸다 | v | poop | act
뛰어 들어가다 | v | run | motion | vi 로=into 에=into
뛰어 들어오다 | v | run | motion | vi 로=into 에=into
뜸+을 들이다 | v | stall | act
뜻+을 같이하다 | v | agree | speech | vi
뜻+을 굽히다 | v | back down | act | vi
뜻+을 두다 | v | aspire | thought | vi 에=to
뜻+이 맞다 | a | like-minded | state
뜻+을 모으다 | v | agree | thought | 에=on comp=to
뜻+을 밝히다 | v | express one's intention | speech | comp=to
뜻+을 비치다 | v | hint | speech | vi
뜻+을 이루다 | v | achieve one's goal | act | vi
렉+이 걸리다 | v | lag | event | vi
리드+를 잡다 | v | take the lead | event | vi
리듬+을 타다 | v | get into the rhythm | act | vi
마감+을 지키다 | v | meet the deadline | act | vi
마무리+를 짓다 | v | wrap _ up | act
마무리 짓다 | v | finalize | act
마법+을 걸다 | v | cast a spell | act | 에=on 에게=on
마법+을 부리다 | v | work magic | act | vi
마셔 보다 | v | try | act
마운드+에 오르다 | v | take the mound | act | vi
마음+이 가다 | a | drawn | emotion | 에=to 에게=to
마음+을 가라앉히다 | v | calm down | emotion
마음+이 가볍다 | a | lighthearted | emotion
마음+에 걸리다 | v | weigh on one's mind | emotion | vi
마음+을 굳히다 | v | make up one's mind | thought | comp=to
마음+이 급하다 | v | be in a hurry | emotion
마음+을 끌다 | v | appeal | emotion | 의=to
마음+이 끌리다 | a | attracted | emotion | 에=to 에게=to
마음+에 남다 | v | stay in one's mind | state | vi
마음+이 내키다 | v | feel inclined | emotion | stative
마음+이 넓다 | a | generous | quality
마음+을 놓다 | v | relax | emotion | vi
마음+이 놓이다 | a | relieved | emotion
마음+을 다잡다 | v | pull oneself together | emotion
마음+을 달래다 | v | console oneself | emotion | vi
마음+을 담다 | v | put one's heart | act | 에=into
마음+을 돌리다 | v | change one's mind | thought | vi
마음+에 두다 | v | have _ in mind | thought | stative
마음+에 들다 | v | like | emotion | 이=obj stative
마음+에 들어 하다 | v | like | emotion | stative
마음+이 따뜻하다 | a | warmhearted | quality
마음+이 맞다 | v | get along | state | stative
마음+을 먹다 | v | make up one's mind | thought | comp=to
마음+을 모으다 | v | come together | act | vi
마음+이 무겁다 | v | have a heavy heart | emotion | stative
마음+을 바꾸다 | v | change one's mind | thought
마음+이 바뀌다 | v | change one's mind | thought
마음+이 변하다 | v | have a change of heart | thought
마음+이 복잡하다 | v | have mixed feelings | emotion | stative
마음+이 불편하다 | v | feel uneasy | emotion | stative
마음+을 비우다 | v | clear one's mind | thought
마음+을 빼앗기다 | v | be captivated | emotion | 에=by 에게=by
마음+을 사로잡다 | v | captivate | act | 의=obj
마음+이 상하다 | a | hurt | emotion
마음+에 새기다 | v | take _ to heart | thought
마음+을 쓰다 | v | care | emotion | 에=about
마음+이 아프다 | a | heartbroken | emotion
마음+이 약하다 | a | softhearted | quality
마음+을 얻다 | v | win over | act | 의=obj
마음+이 여리다 | a | softhearted | quality
마음+을 열다 | v | open up | emotion | 에게=to
마음+에 와닿다 | v | resonate | emotion | vi
마음+을 울리다 | v | move | emotion | 의=obj
마음+을 움직이다 | v | move | emotion | 의=obj
마음+을 잡다 | v | settle down | act
마음+을 전하다 | v | express one's feelings | speech | 에게=to
마음+을 접다 | v | give up | act | vi
마음+을 정하다 | v | make up one's mind | thought
마음+을 졸이다 | v | fret | emotion
마음+이 통하다 | v | understand each other | state | stative
마음+이 편하다 | v | feel at ease | emotion | stative
마음+이 풀리다 | v | feel better | emotion | vi
마음+이 흔들리다 | v | waver | emotion | vi
마음씨+가 곱다 | a | kindhearted | quality
마음씨+가 착하다 | a | kindhearted | quality
마이크+를 잡다 | v | take the microphone | act | vi
마주 보다 | v | face | state | 와=obj
마주 앉다 | v | sit face to face | act | vi
마중+을 나가다 | v | go to meet | motion
마중+을 나오다 | v | come to meet | motion
마찰+을 빚다 | v | clash | event
마찰+을 일으키다 | v | cause friction | act | 와=with
마침표+를 찍다 | v | put an end | act | 에=to
막+을 내리다 | v | come to an end | event | vi
막+이 오르다 | v | begin | event
막+을 올리다 | v | open | event | vi
막바지+에 이르다 | v | near the end | event | vi
막바지+에 접어들다 | v | enter the final stage | event | vi
막아 내다 | v | fend off | act
만남+을 갖다 | v | meet | act | vi 와=with
만들어 내다 | v | create | act
만들어 먹다 | v | cook | act
만만치 않다 | a | formidable | quality
만전+을 기하다 | v | make every effort | act | 에=on
만족도+가 높다 | a | highly satisfied | state
만족할 만하다 | a | satisfactory | quality
말+을 가로막다 | v | interrupt | speech | 의=obj
말+을 건네다 | v | speak | speech
말+을 걸다 | v | talk | speech | 에게=to
말+을 꺼내다 | v | bring it up | speech
말+을 끊다 | v | interrupt | speech | 의=obj
말+을 놓다 | v | speak informally | speech
말+을 인용하다 | v | quote | speech | 의=obj
말+이 느리다 | v | talk slowly | speech | vi
말+을 더듬다 | v | stutter | speech
말+을 돌리다 | v | change the subject | speech
말+이 되다 | v | make sense | state | vi stative
말+을 듣다 | v | listen | perception | 의=to
말+을 따르다 | v | obey | act | 의=obj
말+이 많다 | a | talkative | quality
말+이 맞다 | v | be right | state
말+을 맞추다 | v | get one's story straight | speech | vi
말+을 믿다 | v | believe | thought | 의=obj stative
말+을 바꾸다 | v | change one's story | speech
말+을 붙이다 | v | talk | speech | vi 에게=to
말+이 빠르다 | v | talk fast | speech | vi
말+을 섞다 | v | talk | speech | vi 와=to
말+이 심하다 | v | go too far | speech | vi
말+을 아끼다 | v | decline to comment | speech | 에=on
말+이 안 되다 | v | make no sense | state | stative
말+이 없다 | a | silent | state
말+이 옳다 | a | right | state
말+을 잃다 | a | speechless | emotion
말+을 잇다 | v | continue | speech
말+을 자르다 | v | interrupt | speech | 의=obj
말+을 타다 | v | ride a horse | motion
말+이 통하다 | v | communicate | speech | vi
말+을 하다 | v | say | speech
말+을 하다 | v | speak | speech | obj:-
말+을 흐리다 | v | trail off | speech | vi
말꼬리+를 잡다 | v | nitpick | speech | vi
말끝+을 흐리다 | v | trail off | speech | vi
말다툼+을 벌이다 | v | argue | speech | vi
말대꾸+를 하다 | v | talk back | speech | vi
말문+이 막히다 | a | speechless | state
말문+을 열다 | v | begin to speak | speech | vi
말수+가 적다 | a | quiet | quality
말썽+을 부리다 | v | cause trouble | act
말썽+을 일으키다 | v | cause trouble | act | vi
말썽+을 피우다 | v | cause trouble | act
말씀+을 나누다 | v | talk | speech | vi
말씀+을 드리다 | v | tell | speech | 에게=obj
말주변+이 없다 | a | inarticulate | quality
말할 것도 없다 | v | go without saying | state | vi stative
맘+에 들다 | v | like | emotion | 이=obj stative
맘+을 먹다 | v | make up one's mind | thought | comp=to
맛+이 가다 | v | go bad | change
맛+이 나다 | v | taste | state | vi stative 의=like
맛+을 내다 | v | add flavor | act
맛+을 들이다 | v | develop a taste | change | 에=for
맛+을 보다 | v | taste | perception | 의=obj
맛+이 없다 | v | taste bad | state | stative
맛+이 있다 | a | delicious | quality
맛+이 좋다 | v | taste good | state | stative
망+을 보다 | v | keep watch | act
망명길+에 오르다 | v | go into exile | motion | vi
망신+을 당하다 | v | be humiliated | event
망신+을 주다 | v | humiliate | act | 에게=obj
맞대결+을 펼치다 | v | face off | act | vi 와=against
맞서 싸우다 | v | fight | act | 에=against 와=against 에게=against
맞아 죽다 | v | be beaten to death | event | 에게=by
맞장구+를 치다 | v | chime in | speech
매+를 맞다 | v | be beaten | event | 에게=by
매너+가 없다 | a | rude | quality
매너+가 있다 | a | well-mannered | quality
매너+가 좋다 | a | well-mannered | quality
매듭+을 짓다 | v | wrap _ up | act
매력+이 넘치다 | a | charming | quality
매력+을 느끼다 | a | attracted | emotion | 에=to 에게=to
매력+에 빠지다 | v | be charmed | emotion | 의=by
매력+이 없다 | a | unattractive | quality
매력+이 있다 | a | attractive | quality
매물+로 나오다 | v | be put up for sale | event
매물+로 내놓다 | v | put _ up for sale | act
맥+을 같이하다 | v | be in line | state | 와=with stative
맥+이 끊기다 | v | die out | event | vi
맥+이 빠지다 | v | feel deflated | emotion
맥+이 없다 | a | listless | state
맥+을 잇다 | v | carry on the tradition | act | 의=of
맥+을 짚다 | v | take the pulse | act | 의=of
맹위+를 떨치다 | v | rage | event
머리+를 감다 | v | wash one's hair | act
머리+를 굴리다 | v | rack one's brains | thought
머리+를 긁다 | v | scratch one's head | act
머리+를 기르다 | v | grow one's hair | act
머리+를 깎다 | v | get a haircut | act
머리+가 나쁘다 | a | stupid | quality
머리+를 다듬다 | v | get a trim | act | vi
머리+에 떠오르다 | v | come to mind | thought
머리+를 말리다 | v | dry one's hair | act
머리+를 맞대다 | v | put one's heads together | act
머리+를 묶다 | v | tie one's hair back | act
머리+가 벗겨지다 | v | go bald | change | vi
머리+가 복잡하다 | v | have a lot on one's mind | state | stative
머리+를 빗다 | v | comb one's hair | act
머리+가 빠지다 | v | lose one's hair | event
머리+를 숙이다 | v | bow one's head | act
머리+를 스치다 | v | cross one's mind | thought | vi
머리+를 식히다 | v | clear one's head | act
머리+를 싸매다 | v | rack one's brains | thought | vi
머리+를 쓰다 | v | use one's head | thought
머리+가 아프다 | v | have a headache | state | vi stative
머리+가 어지럽다 | v | feel dizzy | state | vi stative
머리+를 염색하다 | v | dye one's hair | act
머리+를 자르다 | v | get a haircut | act
머리+를 조아리다 | v | bow low | act | vi 에게=to
머리+가 좋다 | a | smart | quality
머리+를 짜내다 | v | rack one's brains | thought
머리+를 하다 | v | get one's hair done | act
머리+를 흔들다 | v | shake one's head | act
먹어 보다 | v | try | act
먹어 치우다 | v | eat _ up | act
먹이+로 삼다 | v | feed | act | 을=on
먹이+를 주다 | v | feed | act | 에=obj 에게=obj
먹이+를 찾다 | v | look for food | act | vi
먼지+가 쌓이다 | v | gather dust | change | vi
먼지+를 털다 | v | dust | act | 의=obj
멀미+가 나다 | v | get motion sickness | state
멈춰 서다 | v | stop | motion | vi
멈춰 세우다 | v | stop | act
멋+을 내다 | v | dress up | act
멋+을 부리다 | v | dress up | act
멍+이 들다 | v | get bruised | event
메가폰+을 잡다 | v | direct | act | 의=obj
메고 다니다 | v | carry | act
메달+을 따다 | v | win a medal | sport
메시지+를 전하다 | v | deliver a message | speech
메일+이 오다 | v | get an email | event | 에게=from 에서=from
멱살+을 잡다 | v | grab _ by the collar | act | 의=obj
면담+을 갖다 | v | meet | act | vi 와=with
면목+이 없다 | a | ashamed | emotion
면박+을 주다 | v | humiliate | speech | 에게=obj
면접+을 보다 | v | have an interview | act
면허+를 따다 | v | get a license | act
면회+를 가다 | v | visit | motion | vi
멸종 위기+에 처하다 | a | endangered | state
명령+을 내리다 | v | give an order | speech | comp=to
명령+을 받다 | v | be ordered | event | 의=by 에게=by comp=to
명맥+을 유지하다 | v | survive | state | vi
명맥+을 잇다 | v | keep the tradition alive | act | 의=of
명복+을 빌다 | v | pray for the soul | speech | 의=of
명성+을 남기다 | v | leave one's mark | act | 로=as
명성+이 높다 | a | renowned | quality | 로=for
명성+을 떨치다 | v | become famous | event | vi 로=as
명성+을 얻다 | v | gain fame | event | 로=as
명예+를 걸다 | v | stake one's honor | act | 에=on
명예+를 회복하다 | v | restore one's honor | act | vi
명예+를 훼손하다 | v | defame | crime | 의=obj
명확히 하다 | v | clarify | speech
모+를 심다 | v | plant rice | act | vi
모국어+로 하다 | v | speak _ natively | state | stative
모델+로 하다 | v | be modeled | state | 을=on stative
모르쇠+로 일관하다 | v | feign ignorance | act | vi
모범+이 되다 | v | set an example | act | 에게=for 의=for
모범+을 보이다 | v | set an example | act | 에게=for
모습+을 감추다 | v | disappear | event
모습+을 갖추다 | v | take shape | change | vi
모습+을 나타내다 | v | appear | event | vi
모습+을 드러내다 | v | appear | event | vi
모습+을 보이다 | v | appear | event
모시고 가다 | v | take | motion
모시고 오다 | v | bring | motion
모아 두다 | v | save | act
모여 살다 | v | live together | state | vi
모욕+을 당하다 | v | be insulted | event | 에게=by
모욕+을 주다 | v | insult | speech | 에게=obj
모임+을 갖다 | v | hold a meeting | act | vi
모친상+을 당하다 | v | lose one's mother | event
모티브+로 하다 | v | be inspired | state | 을=by stative
목+을 가다듬다 | v | clear one's throat | act | vi
목+에 걸리다 | v | get stuck in the throat | event
목+이 마르다 | a | thirsty | state
목+을 매다 | v | hang oneself | act
목+이 메다 | v | choke up | emotion
목+을 베다 | v | behead | act | 의=obj
목+이 쉬다 | a | hoarse | state
목+이 아프다 | v | have a sore throat | state | stative
목+이 잠기다 | a | hoarse | state
목+을 조르다 | v | strangle | crime | 의=obj
목+을 축이다 | v | quench one's thirst | act
목+이 타다 | a | parched | state
목덜미+를 잡다 | v | grab _ by the neck | act | 의=obj
목소리+를 낮추다 | v | lower one's voice | speech
목소리+를 내다 | v | speak out | speech | vi
목소리+를 높이다 | v | raise one's voice | speech
목소리+를 모으다 | v | speak with one voice | speech | vi
목숨+을 건지다 | v | survive | event
목숨+을 걸다 | v | risk one's life | act | vi
목숨+을 구하다 | v | save | act | 의=obj
목숨+을 끊다 | v | take one's own life | act | vi
목숨+을 노리다 | v | try to kill | crime | 의=obj
목숨+을 바치다 | v | give one's life | act | 에=for
목숨+을 부지하다 | v | stay alive | state | vi
목숨+을 빼앗다 | v | kill | act | 의=obj
목숨+을 앗아 가다 | v | claim the lives | event | 의=of
목숨+을 잃다 | v | lose one's life | event | vi
목욕+을 하다 | v | take a bath | act
목적+을 두다 | v | aim | act | vi 에=at
목적+으로 하다 | v | be aimed | state | 을=at comp=to
목청+을 높이다 | v | raise one's voice | speech | vi
목표+를 두다 | v | aim | act | vi 에=at
목표+로 삼다 | v | target | act | comp=to
목표+를 세우다 | v | set a goal | thought | comp=of
목표+로 하다 | v | aim | state | 을=for comp=to stative
몰고 가다 | v | drive | motion
몰고 다니다 | v | drive | motion
몰고 오다 | v | bring | motion
몰아 보다 | v | binge-watch | perception
몸+을 가누다 | v | keep one's balance | act | vi
몸+을 굽히다 | v | bend down | act
몸+을 기대다 | v | lean | act | vi 에=against
몸+에 나쁘다 | a | unhealthy | quality
몸+을 날리다 | v | dive | motion | vi
몸+을 낮추다 | v | crouch | act | vi
몸+을 녹이다 | v | warm oneself | act
몸+을 담그다 | v | soak | act | vi 에=in
몸+을 담다 | v | work | state | vi 에=at
몸+을 던지다 | v | throw oneself | act | 에=into
몸+을 돌리다 | v | turn around | act
몸+을 떨다 | v | shiver | act
몸+을 만들다 | v | get in shape | act | vi
몸+에 맞다 | v | fit | state | stative
몸+을 맡기다 | v | give oneself over | act | vi 에=to
몸+이 무겁다 | v | feel sluggish | state | vi stative
몸+을 바치다 | v | devote oneself | act | vi 에=to
몸+에 배다 | v | become second nature | state
몸+이 불편하다 | a | disabled | state
몸+을 사리다 | v | play it safe | act
몸+을 숙이다 | v | bend down | act | vi
몸+을 숨기다 | v | hide | act
몸+을 싣다 | v | board | motion | 에=obj
몸+을 씻다 | v | wash oneself | act
몸+이 아프다 | a | sick | state
몸+이 안 좋다 | v | feel unwell | state | stative
몸+이 약하다 | a | frail | state
몸+을 움직이다 | v | move | act | vi
몸+을 웅크리다 | v | curl up | act | vi
몸+에 익히다 | v | master | act
몸+을 일으키다 | v | get up | act
몸+이 좋다 | v | feel well | state | stative vi
몸+에 지니다 | v | carry | act
몸+을 팔다 | v | sell one's body | act | vi
몸+을 풀다 | v | warm up | act | vi
몸+을 피하다 | v | take refuge | motion | vi 로=in
몸매+가 좋다 | v | have a good figure | state | stative
몸무게+가 나가다 | v | weigh | state | stative
몸무게+가 늘다 | v | gain weight | change
몸무게+가 줄다 | v | lose weight | change
몸무게+를 줄이다 | v | lose weight | change | vi
몸부림+을 치다 | v | struggle | act
몸살+이 나다 | v | ache all over | state
몸살+을 앓다 | v | suffer | state | 로=from
몸서리+를 치다 | v | shudder | emotion | vi 에=at
몸싸움+을 벌이다 | v | scuffle | act
몸집+이 작다 | a | small | size
몸집+이 크다 | a | large | size
못+을 박다 | v | make it clear | speech
묘안+을 내다 | v | come up with a good idea | thought | vi
무게+가 가볍다 | a | light | quality
무게+가 나가다 | v | weigh | state | stative
무게+를 두다 | v | give weight | act | 에=to
무게+가 무겁다 | a | heavy | quality
무게+를 싣다 | v | lend weight | act | 에=to
무게+를 잡다 | v | put on airs | act | vi
무게+를 재다 | v | weigh | act | 의=obj
무게감+이 있다 | a | weighty | quality
무기+를 들다 | v | take up arms | act | vi
무기+를 버리다 | v | lay down one's arms | act | vi
무너져 내리다 | v | collapse | event | vi
무대+에 복귀하다 | v | return to the stage | act | vi
무대+에 서다 | v | take the stage | act
무대+에 오르다 | v | take the stage | act
무대+에 올리다 | v | stage | act
무대+로 하다 | v | be set | state | 을=in stative
무덤+을 파다 | v | dig a grave | act | vi
무릎+을 꿇다 | v | kneel | act | vi
무릎+을 치다 | v | slap one's knee | act | vi
무리 짓다 | v | gather | motion | vi
무리+를 이루다 | v | form groups | act | vi
무리+를 짓다 | v | form groups | act
무리수+를 두다 | v | overreach | act | vi
무승부+를 기록하다 | v | draw | event | vi 와=with
무승부+로 끝나다 | v | end in a draw | event | vi
무안+을 주다 | v | embarrass | speech | 에게=obj
무용+을 하다 | v | dance | act | vi
무용지물+이 되다 | v | become useless | change | vi
무위+로 돌아가다 | v | come to nothing | event | vi
무죄+를 선고받다 | v | be acquitted | event
무죄+를 선고하다 | v | acquit | act | 에게=obj
무죄+를 주장하다 | v | plead not guilty | speech
무죄 판결+을 받다 | v | be acquitted | event | 로=of
묵비권+을 행사하다 | v | remain silent | act
문+을 닫다 | v | close the door | act
문+을 닫다 | v | close | event | vi subj:@org,@building,가게,식당,상점,공장,은행,학교,@place,공원,박물관,매장,병원 near:시,영업,일요일,주말
문+을 두드리다 | v | knock on the door | act
문+을 열다 | v | open the door | act
문+을 열다 | v | open | event | vi subj:@org,@building,가게,식당,상점,공장,은행,학교,선수촌,박물관,매장,공원,@place,병원 near:시,영업,일요일,주말,년,국립공원,개장,개관,개업
문+을 잠그다 | v | lock the door | act | vi
문상+을 가다 | v | pay one's condolences | motion | vi
문자+를 남기다 | v | leave a text | speech | 에게=for
문자+를 보내다 | v | text | speech | 에게=obj
문자+가 오다 | v | get a text | event | 에게=from 에서=from
문자+를 하다 | v | text | speech | 에게=obj
문제+가 되다 | v | be a problem | state | 에게=for
문제+가 많다 | a | problematic | quality
문제+로 삼다 | v | take issue | speech | 을=with
문제+를 일으키다 | v | cause problems | event | 에=for
문제+를 제기하다 | v | raise an issue | speech | 에=with
문턱+을 낮추다 | v | lower the barrier | act | vi
문턱+이 높다 | a | hard to get into | quality | post
문호+를 개방하다 | v | open one's doors | act | 에=to 에게=to
물+을 긷다 | v | draw water | act | 에서=from
물+을 끓이다 | v | boil water | act
물+을 내리다 | v | flush | act
물+을 먹다 | v | drink water | act | vi
물+에 빠지다 | v | fall into the water | event
물+을 뿌리다 | v | spray water | act | 에=on
물+이 새다 | v | leak | event | vi
물+을 잠그다 | v | turn off the water | act | vi
물+에 잠기다 | v | be flooded | event
물+을 주다 | v | water | act | 에=obj
물+을 틀다 | v | turn on the water | act | vi
물거품+이 되다 | v | come to nothing | event
물고 늘어지다 | v | keep harping | act | 을=on
물기+를 빼다 | v | drain | act | 의=obj
물기+를 제거하다 | v | dry | act | 의=obj
물꼬+를 트다 | v | open the way | act | 의=for
물놀이+를 하다 | v | play in the water | act
물망+에 오르다 | v | be considered | event | 에=for 의=for
물의+를 빚다 | v | cause controversy | event
물의+를 일으키다 | v | cause controversy | event
물집+이 잡히다 | v | get a blister | event | 에=on
뭇매+를 맞다 | v | come under fire | event | 의=from
미궁+에 빠지다 | v | remain a mystery | state | vi
미끼+를 물다 | v | take the bait | act | vi
미련+이 남다 | v | have regrets | emotion | stative
미련+을 버리다 | v | let go | emotion | vi 에=of
미뤄 두다 | v | put _ off | act
미소+가 지어지다 | v | smile | act | vi
미소+를 띠다 | v | smile | act | vi
미소+를 보내다 | v | smile | act | vi 에게=at
미소+를 짓다 | v | smile | act | vi 에게=at
미수+에 그치다 | v | fail | event | vi
미움+을 받다 | v | be hated | state | 의=by 에게=by stative
미움+을 사다 | v | be hated | state | 의=by 에게=by stative
믿고 따르다 | v | trust | act
믿을 만하다 | a | reliable | quality
믿음+이 가다 | v | trust | emotion | 이=obj 에게=obj stative
믿음+을 주다 | v | inspire confidence | act | 에게=in
밀고 나가다 | v | push ahead | act | 을=with
밀도+가 높다 | a | dense | quality
밀도+가 있다 | a | intense | quality
밀어 넣다 | v | push | act | 에=into 로=into
밑+으로 내려가다 | v | go down | motion | vi
밑거름+이 되다 | v | lay the groundwork | state | 의=for
밑줄+을 치다 | v | underline | act | 에=obj
바가지+를 긁다 | v | nag | speech | vi
바가지+를 쓰다 | v | get ripped off | event | vi
바가지+를 씌우다 | v | overcharge | act | 에게=obj
바꿔 놓다 | v | change | change | 로=into
바닥+이 나다 | v | run out | change | vi
바닥+을 드러내다 | v | run dry | event
바닥+을 찍다 | v | bottom out | change | vi
바닥+을 치다 | v | hit bottom | event
바둑+을 두다 | v | play Go | act
바람+이 나다 | v | have an affair | act | vi
바람+을 넣다 | v | inflate | act | 에=obj
바람+을 맞다 | v | be stood up | event | 에게=by
바람+이 불다 | a | windy | weather
바람+이 빠지다 | v | go flat | change
바람+이 세다 | a | windy | weather
바람+을 쐬다 | v | get some fresh air | act | vi
바람+을 일으키다 | v | create a stir | event | vi
바람+이 통하다 | a | airy | quality
바람+을 피다 | v | have an affair | act
바람+을 피우다 | v | have an affair | act | vi
바로 세우다 | v | set _ right | act
바보 같다 | a | stupid | quality
바이올린+을 켜다 | v | play the violin | act
바탕+이 되다 | v | form the basis | state | 의=of stative
바탕+을 두다 | v | be based | state | 에=on stative
바탕+으로 하다 | v | be based | state | 을=on stative
박살+이 나다 | v | be smashed | event
박살+을 내다 | v | smash | act
박수+를 받다 | v | be applauded | event | 의=by 에게=by
박수+를 보내다 | v | applaud | act | 에=obj 에게=obj
박수+를 치다 | v | clap | act | vi 에게=for
박자+를 맞추다 | v | keep time | act | vi
박진감+이 넘치다 | a | thrilling | quality
박차+를 가하다 | v | step up | act | 에=obj
박해+를 받다 | v | be persecuted | event | 의=by 에게=by
밖+에 나가다 | v | go outside | motion
밖+으로 나오다 | v | come outside | motion | vi
반감+을 사다 | v | antagonize | act | 의=obj
반격+을 가하다 | v | strike back | act | vi 에=at
반격+에 나서다 | v | fight back | act | vi
반기+를 들다 | v | rebel | act | 에=against 에게=against
반대 의사+를 분명히 하다 | v | make one's opposition clear | speech | 에=to
반대+에 부딪히다 | v | face opposition | event | 의=from
반대표+를 던지다 | v | vote | act | 에=against
반란+을 일으키다 | v | revolt | act | 에=against
반말+을 하다 | v | speak informally | speech | vi 에게=to
반발+을 사다 | v | provoke a backlash | event | 의=from
반열+에 오르다 | v | join the ranks | event | 의=of
반응+을 보이다 | v | react | act | 에=to
반응+을 일으키다 | v | cause a reaction | event
반응+이 좋다 | a | well received | quality
반향+을 일으키다 | v | create a sensation | event
받아 내다 | v | extract | act | 에게=from
받아 적다 | v | write _ down | act
발+을 구르다 | v | stamp one's feet | act
발+을 끊다 | v | stop going | act | 에=to
발+을 내딛다 | v | take a step | act | 에=into
발+이 넓다 | a | well connected | quality
발+을 담그다 | v | dip one's feet | act | 에=in
발+을 들여놓다 | v | set foot | motion | 에=in
발+을 들이다 | v | set foot | motion | 에=in
발+을 디디다 | v | set foot | motion | 에=on
발+을 딛다 | v | set foot | motion | 에=on
발+로 뛰다 | v | do the legwork | act | vi
발+을 맞추다 | v | keep pace | act | 에=with
발+이 묶이다 | v | be stranded | state
발+을 붙이다 | v | gain a foothold | act | 에=in
발+이 빠르다 | a | quick | quality
발+을 빼다 | v | back out | act | 에서=of
발+을 옮기다 | v | walk | motion | vi
발+로 차다 | v | kick | act
발+을 헛디디다 | v | lose one's footing | event
발걸음+을 돌리다 | v | turn back | motion | vi
발걸음+을 멈추다 | v | stop | motion | vi
발걸음+을 옮기다 | v | walk | motion
발걸음+을 재촉하다 | v | quicken one's pace | motion | vi
발길+을 끊다 | v | stop visiting | act | 에=obj
발길+을 돌리다 | v | turn back | motion | vi
발길+을 멈추다 | v | stop | motion | vi
발길+을 옮기다 | v | head | motion | vi 로=for
발 디딜 틈+이 없다 | a | packed | state
발길+이 끊기다 | v | stop coming | act
발길+이 뜸하다 | v | visit less often | act
발목+을 삐다 | v | sprain one's ankle | event
발목+을 잡다 | v | hold _ back | act | 의=obj
발목+이 잡히다 | v | be held back | event | 에=by
발버둥+을 치다 | v | struggle | act
발 벗고 나서다 | v | go all out | act | vi
발언+을 하다 | v | make remarks | speech
발자취+를 남기다 | v | leave one's mark | act | 에=on
발작+을 일으키다 | v | have a seizure | event
발전+을 이루다 | v | make progress | change
발판+을 마련하다 | v | lay the groundwork | act | 의=for
발판+으로 삼다 | v | use _ as a springboard | act
발품+을 팔다 | v | shop around | act | vi
밤+을 새다 | v | stay up all night | act
밤+을 새우다 | v | stay up all night | act | vi
밤+을 지새우다 | v | stay up all night | act
밤잠+을 설치다 | v | lose sleep | state | 로=over
밥+을 굶다 | v | skip a meal | act | vi
밥+을 먹다 | v | eat | act | vi
밥+을 먹이다 | v | feed | act | 에게=obj
밥+을 사다 | v | buy a meal | transfer | 에게=for
밥+을 주다 | v | feed | act | 에게=obj
밥+을 짓다 | v | cook rice | act
밥+을 차리다 | v | prepare a meal | act | 에게=for
밥+을 하다 | v | cook | act | vi
밧줄+을 타다 | v | walk a tightrope | act
방+을 구하다 | v | find a room | act | vi
방+을 빼다 | v | move out | act | vi
방+을 잡다 | v | get a room | act | vi
방귀+를 뀌다 | v | fart | act
방송+을 타다 | v | be aired | event
방아쇠+를 당기다 | v | pull the trigger | act
방침+을 정하다 | v | decide | thought | comp=to
방해+가 되다 | v | get in the way | state | 에=of 에게=of
방해+를 받다 | v | be disturbed | event | 의=by 에게=by
방향+을 바꾸다 | v | change direction | motion | vi
방향+을 잃다 | v | lose one's way | event | vi
방향+을 잡다 | v | set a direction | act | vi
방향+을 틀다 | v | change direction | motion
밭+을 일구다 | v | cultivate a field | act | vi
배+가 고프다 | a | hungry | state
배+를 곯다 | v | go hungry | state | vi
배+가 나오다 | v | have a potbelly | state | stative
배+를 띄우다 | v | launch a boat | act | vi
배+가 부르다 | a | full | state
배+가 아프다 | v | have a stomachache | state | vi stative
배+가 차다 | a | full | state
배+를 채우다 | v | fill one's stomach | act
배경+으로 하다 | v | be set | state | 을=in stative
배구+를 하다 | v | play volleyball | sport
배꼽+을 잡다 | v | laugh one's head off | act
배달+을 시키다 | v | order delivery | act | vi
배드민턴+을 치다 | v | play badminton | sport
배수진+을 치다 | v | burn one's bridges | act | vi
배신+을 당하다 | v | be betrayed | event | 에게=by
배역+을 맡다 | v | play a role | act | vi
배짱+이 좋다 | a | bold | quality
배탈+이 나다 | v | have an upset stomach | state | stative
배터리+가 나가다 | v | run out of battery | event
배터리+가 닳다 | v | run out of battery | event | vi
배터리+가 떨어지다 | v | run out of battery | event | vi
백기+를 들다 | v | surrender | act
백년가약+을 맺다 | v | tie the knot | event | vi
백신+을 맞다 | v | get vaccinated | event
백지+로 돌리다 | v | scrap | act
버릇+을 고치다 | v | break a habit | act | vi
버릇+이 되다 | v | become a habit | change | vi
버릇+을 들이다 | v | get into the habit | act | comp=of
버릇+이 없다 | a | rude | quality
버림+을 받다 | v | be abandoned | event | 에게=by
버텨 내다 | v | withstand | act
버텨 내다 | v | bear | act | obj:무게,하중
번개+에 맞다 | v | be struck by lightning | event
번호+를 매기다 | v | number | act | 에=obj
벌+을 내리다 | v | punish | act | 에게=obj
벌+을 받다 | v | be punished | event
벌+을 주다 | v | punish | act | 에게=obj
벌금+을 내다 | v | pay a fine | transfer
벌금+을 매기다 | v | fine | act | 에게=obj 에=obj
벌금+을 물다 | v | pay a fine | transfer
벌금+을 물리다 | v | fine | act | 에게=obj 에=obj
벌금+을 부과하다 | v | impose a fine | act | 에게=on 에=on
벌금+에 처하다 | v | fine | act
범상치 않다 | a | extraordinary | quality
범행+을 자백하다 | v | confess to the crime | speech | vi
범행+을 저지르다 | v | commit the crime | crime | vi
법+에 어긋나다 | a | against the law | state | post
법+을 어기다 | v | break the law | crime
법+을 지키다 | v | obey the law | act
법+을 집행하다 | v | enforce the law | act | vi
법망+을 피하다 | v | evade the law | act | vi
법석+을 떨다 | v | make a fuss | act
법정+에 서다 | v | stand trial | event
법정+에 세우다 | v | bring _ to trial | act
법정+에 출두하다 | v | appear in court | act | vi
베껴 쓰다 | v | copy | act
베일+을 벗다 | v | be unveiled | event
베일+에 싸이다 | v | be shrouded in mystery | state
벼락+을 맞다 | v | be struck by lightning | event
벼락치기+를 하다 | v | cram | act | vi
벽+에 부딪히다 | v | hit a wall | event | vi
변+을 당하다 | v | meet with an accident | event | vi
변덕+을 부리다 | v | be fickle | act
변동+이 없다 | a | unchanged | state
변명+을 늘어놓다 | v | make excuses | speech | vi
변함+이 없다 | a | unchanged | state
변호+를 맡다 | v | defend | act | 의=obj
변화+를 가져오다 | v | bring about change | act | 에=in
변화+를 겪다 | v | undergo changes | change
변화+를 꾀하다 | v | seek change | act | vi
변화+가 없다 | a | unchanged | state
변화+를 주다 | v | make a change | act | 에=to
병+에 걸리다 | v | get sick | change | vi
병+이 나다 | v | get sick | change | vi
병+이 낫다 | v | get well | change | vi
병+이 들다 | v | fall ill | event
병+을 앓다 | a | ill | state
병+을 얻다 | v | fall ill | change | vi
병+을 옮기다 | v | spread disease | act | 에게=to
병가+를 내다 | v | take sick leave | act
병문안+을 가다 | v | visit _ in the hospital | motion
병원+에 가다 | v | go to the hospital | motion | vi
병원+에 입원하다 | v | be hospitalized | event | 로=with
병원+을 찾다 | v | see a doctor | act | vi
보고+를 받다 | v | be briefed | event | 의=by 에게=by
보고 배우다 | v | learn | thought | 을=from
보고 싶다 | v | miss | emotion | 이=obj stative
보고 싶다 | v | want to see | emotion | 이=obj stative obj:@abstract,@concrete,@place,@event
보기 좋다 | v | look good | state | vi stative
보람+을 느끼다 | v | feel rewarded | emotion | 에=by stative
보람+이 없다 | a | fruitless | quality
보람+이 있다 | a | rewarding | quality
보살핌+을 받다 | v | be cared for | event | 의=by
보상+을 받다 | v | be compensated | event | 에=for
보석+으로 풀려나다 | v | be released on bail | event
보수+를 받다 | v | get paid | transfer | 에게=by
보여 주다 | v | show | act
보조+를 맞추다 | v | keep pace | act | vi
보증+을 서다 | v | cosign | act | 의=for
보초+를 서다 | v | stand guard | act
보통+이 아니다 | a | extraordinary | quality
보합세+를 보이다 | v | remain flat | state | vi
보험+에 들다 | v | take out insurance | act
보호+를 받다 | v | be protected | state | 의=by 에게=by
본+을 보이다 | v | set an example | act | 에게=for
본격 시행하다 | v | implement _ in full | act
본론+으로 들어가다 | v | get to the point | speech | vi
본방 사수하다 | v | watch _ live | perception
본보기+로 삼다 | v | take _ as an example | act
본부+를 두다 | v | be headquartered | state | 에=in
본사+를 두다 | v | be headquartered | state | 에=in
본색+을 드러내다 | v | show one's true colors | act | vi
본전+을 뽑다 | v | get one's money's worth | event | vi
볼링+을 치다 | v | go bowling | sport
볼모+로 잡다 | v | hold _ hostage | act
볼일+을 보다 | v | take care of business | act
볼품+이 없다 | a | shabby | quality
봉변+을 당하다 | v | be attacked | event | 에게=by
부끄러움+이 많다 | a | shy | quality
부끄럼+을 타다 | a | shy | quality
부담+을 가지다 | v | feel pressured | emotion | vi
부담+을 갖다 | v | feel pressured | emotion | vi
부담+을 느끼다 | v | feel pressured | emotion | 에=by stative
부담+을 덜다 | v | ease the burden | act | 의=on
부담+이 되다 | v | be a burden | state | 에=on 에게=on
부담+을 안다 | v | bear the burden | state | vi
부담+이 없다 | a | casual | quality
부담+을 주다 | v | put a strain | act | 에=on 에게=on
부담+을 지다 | v | bear the burden | state
부담+이 크다 | a | burdensome | quality
부도+가 나다 | v | go bankrupt | event
부도+를 내다 | v | default | event | vi
부러움+을 사다 | v | be envied | state | 의=by stative
부분 개장하다 | v | open _ partially | act
부상+을 당하다 | v | be injured | event | 로=in
부상+을 입다 | v | be injured | event | 로=in
부상+을 입히다 | v | injure | act | 에게=obj
부작용+을 낳다 | v | have side effects | event | vi
부진+을 겪다 | v | struggle | state | vi
부진+을 보이다 | v | perform poorly | state | vi
부진+에 빠지다 | v | be in a slump | state | stative
부친상+을 당하다 | v | lose one's father | event
부탁+을 드리다 | v | ask | speech | 에게=obj 을=for
부탁+을 들어주다 | v | do a favor | act | 의=for
부탁+을 받다 | v | be asked | event | 의=by 에게=by comp=to
부풀어 오르다 | v | swell | change | vi
북+을 치다 | v | beat a drum | act
분노+를 느끼다 | v | feel angry | emotion | vi 에=at stative
분노+를 사다 | v | anger | event | 의=obj
분노+를 터뜨리다 | v | vent one's anger | emotion | 에게=at
분수+에 맞다 | v | be within one's means | state | stative
분위기+를 깨다 | v | spoil the mood | act | vi
분위기+를 띄우다 | v | liven things up | act | vi
분위기+를 살리다 | v | liven things up | act | vi
분위기+가 있다 | a | atmospheric | quality
분위기+를 타다 | v | get carried away | emotion | vi
분통+을 터뜨리다 | v | vent one's anger | emotion
불+을 끄다 | v | turn off the light | act
불+을 끄다 | v | put out the fire | act | near:소방관,소방대,소방대원,화재,소화기,물,산불
불+을 때다 | v | make a fire | act
불+이 나가다 | v | go dark | event | vi
불+이 나다 | v | catch fire | event | vi
불+을 내다 | v | start a fire | act
불+이 들어오다 | v | light up | event | vi
불+을 밝히다 | v | turn on the lights | act | vi
불+이 붙다 | v | catch fire | event | vi
불+을 붙이다 | v | light | act | 에=obj
불+을 붙이다 | v | set fire | act | 에=to arg:@vehicle,@building,몸
불+을 뿜다 | v | spit fire | event
불+에 올리다 | v | put _ on the stove | act
불+을 줄이다 | v | lower the heat | act | vi
불+을 지르다 | v | set fire | crime | 에=to
불+을 지피다 | v | kindle | act | 에=obj
불+을 켜다 | v | turn on the light | act
불+에 타다 | v | burn | event | vi
불+을 피우다 | v | make a fire | act
불구속 기소되다 | v | be indicted without detention | event | 로=on
불길+을 잡다 | v | contain the fire | act
불길+에 휩싸이다 | v | be engulfed in flames | event
불똥+이 튀다 | v | spill over | event | 에=to 로=to
불러 모으다 | v | bring _ together | act
불러 세우다 | v | stop | act
불만+을 가지다 | a | dissatisfied | emotion | 에=with 에게=with
불만+을 갖다 | a | dissatisfied | emotion | 에=with 에게=with
불만+을 드러내다 | v | express dissatisfaction | speech | 에=with
불만+이 많다 | a | very unhappy | emotion | 에=with 에게=with
불만+이 있다 | a | unhappy | emotion | 에=with 에게=with
불만+을 제기하다 | v | complain | speech | 에=about
불만+을 터뜨리다 | v | complain | speech | vi 에=about
불만+을 토로하다 | v | complain | speech | 에=about
불만+을 표시하다 | v | express dissatisfaction | speech | 에=with
불만+을 표하다 | v | express dissatisfaction | speech | 에=with
불만+을 품다 | a | dissatisfied | emotion | 에=with 에게=with
불쌍히 여기다 | v | pity | emotion | stative
불씨+를 지피다 | v | spark | act | 의=obj 에=obj
불안+을 느끼다 | v | feel anxious | emotion | 에=about stative
불안+에 떨다 | v | live in fear | emotion | vi
불이익+을 당하다 | v | be disadvantaged | event
불이익+을 받다 | v | be disadvantaged | event
불이익+을 주다 | v | penalize | act | 에게=obj 에=obj
불편+을 겪다 | v | be inconvenienced | state | 로=by
불편+을 끼치다 | v | cause inconvenience | act
불편+을 주다 | v | inconvenience | act | 에게=obj
불편함+이 없다 | a | comfortable | quality
불평+을 늘어놓다 | v | complain | speech | vi 에=about
붓+을 들다 | v | take up one's brush | act | vi
붕대+를 감다 | v | bandage | act | 에=obj
브레이크+를 밟다 | v | hit the brakes | act
비+가 개다 | v | clear up | weather | vi
비+가 그치다 | v | stop raining | weather | vi
비+가 내리다 | v | rain | weather | vi
비+를 맞다 | v | get caught in the rain | event
비+가 새다 | v | leak | event | vi
비+가 쏟아지다 | v | pour | weather | vi
비+가 오다 | v | rain | weather | vi
비+에 젖다 | v | get wet in the rain | event | vi
비+를 피하다 | v | take shelter from the rain | act
비공식 방문하다 | v | pay an informal visit | act | 을=to
비난+을 받다 | v | be criticized | event | 의=by 에게=by 로=for
비난+을 사다 | v | draw criticism | event | 의=from
비난+을 퍼붓다 | v | lash out | speech | vi 에=at 에게=at
비료+를 주다 | v | fertilize | act | 에=obj
비명+을 지르다 | v | scream | speech
비밀+로 간직하다 | v | keep _ secret | act
비밀+을 누설하다 | v | leak a secret | speech | 에게=to
비밀+에 부치다 | v | keep _ secret | act
비밀+을 지키다 | v | keep a secret | act
비밀+을 털어놓다 | v | tell a secret | speech | 에게=to
비밀+로 하다 | v | keep _ secret | act | 에게=from
비상+이 걸리다 | v | be on alert | state | vi
비상사태+를 선포하다 | v | declare a state of emergency | speech
비어 있다 | a | empty | state
비용+이 들다 | v | cost money | state | stative
비위+를 맞추다 | v | please | act | 의=obj
비위+가 약하다 | v | have a weak stomach | state | stative
비준+을 받다 | v | be ratified | event | 의=by
비중+을 두다 | v | place emphasis | act | 에=on
비중+을 차지하다 | v | account for a share | state | 에서=of stative
비중+이 크다 | v | account for a large share | state | stative
비켜 가다 | v | miss | motion
비판+을 가하다 | v | criticize | speech | 에=obj 에게=obj
비판+을 받다 | v | be criticized | event | 의=by 에게=by 로=for
빈축+을 사다 | v | draw criticism | event | 의=from
빈틈+을 보이다 | v | let one's guard down | act | vi
빈틈+이 없다 | a | thorough | quality
빌려 쓰다 | v | borrow | transfer | 에게=from
빚+을 갚다 | v | pay off one's debt | transfer
빚+을 내다 | v | borrow money | transfer
빚+에 시달리다 | v | be saddled with debt | state | stative
빚+을 얻다 | v | borrow money | transfer | vi
빚+을 지다 | v | be in debt | state | 에게=to
빚+을 청산하다 | v | pay off one's debts | transfer | vi
빚더미+에 앉다 | v | be deep in debt | state | stative
빛+이 나다 | v | shine | event
빛+을 내다 | v | give off light | event
빛+이 바래다 | v | fade | change
빛+을 발하다 | v | shine | event | vi
빛+을 보다 | v | see the light of day | event
빛+을 잃다 | v | fade | change | vi
빠뜨리고 오다 | v | leave _ behind | act
빠져 죽다 | v | drown | event | 에=in
빤히 보다 | v | stare | perception | 을=at
빤히 쳐다보다 | v | stare | perception | 을=at
빨래+를 개다 | v | fold the laundry | act
빨래+를 걷다 | v | take in the laundry | act | vi
빨래+를 널다 | v | hang out the laundry | act
빨래+를 돌리다 | v | do the laundry | act | vi
빨래+를 하다 | v | do the laundry | act
빼 들다 | v | draw | act
뺨+을 때리다 | v | slap | act | 의=obj
뺨+을 맞다 | v | be slapped | event | 에게=by
뻗어 나가다 | v | extend | change | vi 로=to
뻥+을 치다 | v | lie | speech
뼈+가 부러지다 | v | break a bone | event | vi
뿌리+가 깊다 | a | deep-rooted | quality
뿌리+를 내리다 | v | take root | change | vi
뿌리+를 두다 | v | be rooted | state | 에=in
뿌리+를 박다 | v | take root | change | vi
뿌리+를 뽑다 | v | root _ out | act | 의=obj
뿌리+를 찾다 | v | trace one's roots | act | vi
사 가다 | v | buy | transfer
사격+을 가하다 | v | open fire | act | 에=on 에게=on
사고+가 나다 | v | have an accident | event | vi
사고+를 내다 | v | cause an accident | act
사고+를 당하다 | v | have an accident | event
사고+를 일으키다 | v | cause an accident | act | vi
사고+를 치다 | v | cause trouble | act | vi
사과+를 드리다 | v | apologize | speech | 에=for
사기+를 당하다 | v | be scammed | event | 에게=by
사기+를 치다 | v | cheat | crime | 에게=obj
사냥+을 가다 | v | go hunting | motion | vi
사냥+을 나가다 | v | go hunting | motion | vi
사랑+을 고백하다 | v | confess one's love | speech | 에게=to
사랑+을 나누다 | v | make love | act
사랑+을 받다 | v | be loved | state | 의=by 에게=by
사랑+에 빠지다 | v | fall in love | emotion | vi
사랑+을 키우다 | v | fall in love | emotion | vi
사려+가 깊다 | a | thoughtful | quality
사력+을 다하다 | v | do one's utmost | act | comp=to
사망+에 이르다 | v | die | event
사 먹다 | v | buy | act
사상자+를 내다 | v | cause casualties | event
사양길+에 접어들다 | v | go into decline | change | vi
사업+을 벌이다 | v | start a business | act | vi
사업+을 접다 | v | close one's business | act | vi
사업+을 하다 | v | do business | act
사 오다 | v | buy | transfer
사용 가능하다 | a | available | state
사의+를 표명하다 | v | offer to resign | speech
사이+가 가깝다 | a | close | state | 와=to
사이+가 나쁘다 | v | be on bad terms | state
사이+가 멀어지다 | v | drift apart | change | vi 와=from
사이+가 좋다 | v | get along well | state | vi stative
사이+가 틀어지다 | v | fall out | change | vi
사이좋게 지내다 | v | get along | state | vi
사인+을 받다 | v | get an autograph | act | 의=from 에게=from
사정+을 봐주다 | v | go easy | act | vi 의=on
사직서+를 내다 | v | hand in one's resignation | act
사진+에 담다 | v | photograph | act
사진+을 올리다 | v | post a picture | act | 에=on
사진+을 찍다 | v | take pictures | act | 의=of 을=of
사치+를 부리다 | v | splurge | act | vi
사투+를 벌이다 | v | fight desperately | act | vi 와=against
사투리+를 쓰다 | v | speak in dialect | speech | vi
사표+를 내다 | v | hand in one's resignation | act
사표+를 던지다 | v | quit | act | vi
사표+를 쓰다 | v | resign | act | vi
사표+를 제출하다 | v | resign | act | vi
사형+을 구형하다 | v | seek the death penalty | act | 에게=for
사형+을 선고받다 | v | be sentenced to death | event
사형+을 선고하다 | v | sentence _ to death | act | 에게=obj
사형+을 집행하다 | v | carry out an execution | act | vi
사형+에 처하다 | v | put _ to death | act
사형 선고+를 받다 | v | be sentenced to death | event
사활+을 걸다 | v | stake everything | act | 에=on
사회+를 맡다 | v | host | act | 의=obj
사회+를 보다 | v | host | act | 의=obj
사회적 거리+를 두다 | v | practice social distancing | act
산+에 가다 | v | go to the mountains | motion | vi
산+을 타다 | v | climb mountains | motion | vi
산산조각+이 나다 | v | be shattered | event
산책+을 가다 | v | go for a walk | motion
산책+을 나가다 | v | go for a walk | motion
산책+을 하다 | v | take a walk | act | vi
산통+을 깨다 | v | spoil everything | act | vi
살+이 붙다 | v | put on weight | change | vi
살+이 빠지다 | v | lose weight | change | vi
살+을 빼다 | v | lose weight | act | vi
살+이 찌다 | v | gain weight | change | vi
살+을 찌우다 | v | gain weight | change | vi
살려 내다 | v | bring _ back to life | act
살림+을 꾸리다 | v | run a household | act | vi
살림+을 차리다 | v | set up house | act | vi
살림+을 하다 | v | keep house | act | vi
살아 돌아오다 | v | come back alive | motion | vi
살아 있다 | a | alive | state | post
삶+을 마감하다 | v | die | event | vi
삶+을 살다 | v | live a life | state
삼진+을 당하다 | v | strike out | event | vi
삼천포로 빠지다 | v | go off on a tangent | event | vi
상+을 당하다 | v | be bereaved | event
상+을 받다 | v | win an award | event
상+을 차리다 | v | set the table | act
상+을 치우다 | v | clear the table | act | vi
상+을 타다 | v | win a prize | event
상관+이 없다 | v | have nothing to do | state | stative vi
상관+이 있다 | a | relevant | state | 와=to
상담+을 받다 | v | get counseling | event | 에게=from
상상+이 가다 | a | imaginable | state
상상+이 되다 | v | imagine | thought | 이=obj stative
상상+을 초월하다 | a | beyond imagination | quality | post
상상력+이 풍부하다 | a | imaginative | quality
상승세+로 돌아서다 | v | turn upward | change | vi
상승세+를 보이다 | v | be on the rise | change
상승세+를 이어 가다 | v | continue to rise | change | vi
상승세+를 타다 | v | be on the rise | change | stative
상식+에 어긋나다 | v | defy common sense | state | vi stative
상처+가 나다 | v | get a cut | event | 에=on
상처+를 내다 | v | wound | act | 에=obj 에게=obj
상처+를 받다 | v | be hurt | emotion | 에게=by
상처+를 입다 | v | be hurt | event
상처+를 입히다 | v | hurt | act | 에=obj 에게=obj
상처+를 주다 | v | hurt | act | 에=obj 에게=obj
상향 조정되다 | v | be raised | change | 로=to
상호 연동하다 | v | interoperate | act | vi 와=with
새끼+를 갖다 | v | have young | event | vi
새끼+를 낳다 | v | give birth | event
새끼+를 배다 | a | pregnant | state
새끼+를 치다 | v | breed | act | vi
새로 고치다 | v | refresh | act
새어 나가다 | v | leak out | event | vi
새어 나오다 | v | leak out | event | vi 에서=of
새치기+를 하다 | v | cut in line | act | vi
새해+를 맞다 | v | ring in the new year | event | vi
색+이 바래다 | v | fade | change
샘+이 나다 | a | jealous | emotion | 이=of
생+을 마감하다 | v | die | event | 로=at
생+을 마치다 | v | die | event
생+을 살다 | v | live one's life | state | vi
생각+이 같다 | v | agree | thought | vi stative
생각+을 고치다 | v | change one's mind | thought | vi
생각+이 깊다 | a | thoughtful | quality
생각+이 나다 | v | remember | thought | 이=obj 의=obj stative
생각+이 다르다 | v | disagree | thought | vi stative
생각+이 들다 | v | feel | thought | stative
생각+이 떠오르다 | v | have an idea | thought
생각+이 많다 | v | have a lot on one's mind | state | stative
생각+을 바꾸다 | v | change one's mind | thought
생각+이 바뀌다 | v | change one's mind | thought
생각+에 빠지다 | a | lost in thought | state | post
생각+에 잠기다 | v | be lost in thought | thought
생각+을 접다 | v | give up the idea | thought | comp=of
생각+을 정리하다 | v | collect one's thoughts | thought | vi
생각+이 짧다 | a | thoughtless | quality
생각+을 하다 | v | think | thought | 의=about stative
생각해 내다 | v | come up | thought | 을=with
생각해 보다 | v | think | thought | 을=about
생계+를 꾸리다 | v | make a living | act | 로=by
생계+를 유지하다 | v | make a living | act | 로=by
생계+를 잇다 | v | make a living | act | 로=by
생기+가 넘치다 | a | lively | quality
생기+를 불어넣다 | v | breathe life | act | 에=into
생기+가 없다 | a | lifeless | quality
생동감+이 넘치다 | a | vibrant | quality
생명+을 불어넣다 | v | breathe life | act | 에=into
생명+이 위독하다 | v | be in critical condition | state | stative
생명+을 잃다 | v | lose one's life | event
생명력+을 불어넣다 | v | breathe life | act | 에=into
생색+을 내다 | v | take credit | act
생트집+을 잡다 | v | find fault | speech | 의=with
생활 전선+에 뛰어들다 | v | go out to work | act | vi
샤워+를 하다 | v | take a shower | act | vi
서두+를 떼다 | v | begin | speech | vi
서둘러 가다 | v | hurry | motion | vi
서리+가 내리다 | v | frost | weather | vi
선+을 긋다 | v | draw a line | act
선+을 넘다 | v | cross the line | act
선+을 보다 | v | go on a blind date | act
선+을 지키다 | v | stay within bounds | act | vi
선거+에 나가다 | v | run for office | act | vi
선거+에 나서다 | v | run for office | act | vi
선거+를 치르다 | v | hold an election | act
선고+를 받다 | v | be sentenced | event | 의=to
선두+로 나서다 | v | take the lead | event | vi
선두+를 달리다 | v | be in the lead | state
선두+에 서다 | v | take the lead | act | vi
선두+에 오르다 | v | take the lead | event | vi
선두+를 지키다 | v | stay in the lead | state | vi
선발 등판하다 | v | start | act | vi 에=in
선발 출장하다 | v | start | act | vi 에=in
선발 출전하다 | v | start | act | vi 에=in
선수+를 치다 | v | make the first move | act | vi
선심+을 쓰다 | a | generous | quality
선약+이 있다 | v | have a prior engagement | state | stative
선제골+을 넣다 | v | score the opening goal | act | vi
선택+을 하다 | v | make a choice | act
선풍+을 일으키다 | v | create a sensation | event | vi
설거지+를 하다 | v | do the dishes | act | vi
설득력+을 얻다 | v | gain ground | change | vi
설득력+이 없다 | a | unconvincing | quality
설득력+이 있다 | a | convincing | quality
설전+을 벌이다 | v | trade barbs | speech
성+에 차다 | a | satisfying | quality
성격+을 띠다 | v | have the character | state | stative
성격+이 급하다 | a | impatient | quality
성격+이 나쁘다 | a | ill-tempered | quality
성격+이 밝다 | a | cheerful | quality
성격+이 좋다 | a | good-natured | quality
성공+을 거두다 | v | achieve success | event
성과+를 거두다 | v | achieve results | event
성과+를 내다 | v | achieve results | act
성과+를 올리다 | v | achieve results | act
성관계+를 가지다 | v | have sex | act
성관계+를 갖다 | v | have sex | act
성명+을 내다 | v | issue a statement | speech
성명+을 발표하다 | v | issue a statement | speech
성원+을 보내다 | v | support | act | 에게=obj 에=obj
성의+가 없다 | a | half-hearted | quality
성장세+를 보이다 | v | grow | change | vi
성적+이 좋다 | v | get good grades | state | vi
성질+이 급하다 | a | hot-tempered | quality
성질+을 내다 | v | lose one's temper | emotion | 에게=with
성질+을 부리다 | v | throw a tantrum | act | vi
성폭행+을 당하다 | v | be sexually assaulted | event | 에게=by
성황+을 이루다 | v | be a great success | event
세+를 놓다 | v | rent _ out | transfer
세+를 주다 | v | rent _ out | transfer
세금+을 내다 | v | pay taxes | transfer
세금+을 매기다 | v | tax | act | 에=obj
세력+이 약해지다 | v | weaken | change | vi
세력+이 커지다 | v | strengthen | change | vi
세례+를 받다 | v | be baptized | event
세상+에 나오다 | v | come into the world | event | vi
세상+에 내놓다 | v | release | act
세상+을 등지다 | v | pass away | event | vi
세상+을 떠나다 | v | pass away | event | vi 로=from
세상+을 뜨다 | v | pass away | event | vi 로=from
세상+에 알려지다 | v | become known | event | vi
세상+에 알리다 | v | make _ known | act
세수+를 하다 | v | wash one's face | act | vi
세워 두다 | v | park | act
세탁기+를 돌리다 | v | run the washing machine | act
센세이션+을 일으키다 | v | cause a sensation | event | vi
센스+가 있다 | a | witty | quality
셀카+를 찍다 | v | take a selfie | act
소감+을 밝히다 | v | share one's thoughts | speech
소감+을 전하다 | v | share one's thoughts | speech
소개+를 받다 | v | be introduced | event | 의=by 에게=by
소급 적용하다 | v | apply _ retroactively | act
소동+을 벌이다 | v | cause a commotion | act | vi
소동+을 일으키다 | v | cause a commotion | act | vi
소란+을 일으키다 | v | cause a disturbance | act | vi
소란+을 피우다 | v | make a scene | act
소름+이 끼치다 | v | get goose bumps | emotion | vi
소름+이 끼치다 | a | chilling | quality
소름+이 돋다 | v | get goosebumps | emotion | vi
소리+를 내다 | v | make a sound | act | vi
소리+를 높이다 | v | raise one's voice | speech | vi
소리+를 죽이다 | v | keep quiet | act | vi
소리+를 지르다 | v | scream | speech | vi 에게=at
소리+를 치다 | v | shout | speech | vi 에게=at
소리+가 크다 | a | loud | quality
소매+를 걷다 | v | roll up one's sleeves | act | vi
소매치기+를 당하다 | v | be pickpocketed | event
소문+이 나다 | v | be rumored | state | 로=as
소문+을 내다 | v | spread a rumor | speech
소변+을 보다 | v | urinate | act | vi
소송+을 걸다 | v | sue | act | 에=obj 에게=obj
소송+을 내다 | v | file a lawsuit | act | 에=with
소송+을 당하다 | v | be sued | event | 에게=by
소송+을 제기하다 | v | file a lawsuit | act | 에=with 에게=against
소송+을 취하하다 | v | drop the lawsuit | act | vi
소송+에 휘말리다 | v | be embroiled in a lawsuit | event
소식+이 끊기다 | v | lose touch | event | 와=with
소식+을 접하다 | v | hear the news | perception
소용+이 없다 | a | useless | quality
소원+을 들어주다 | v | grant a wish | act | vi
소원+을 빌다 | v | make a wish | act
소재+로 하다 | v | deal | state | 을=with stative
소중하게 여기다 | v | cherish | emotion | stative
소중히 하다 | v | cherish | emotion | stative
소질+이 없다 | v | have no talent | state | stative 에=for
소질+이 있다 | v | have a talent | state | 에=for stative
소포+를 부치다 | v | mail a package | transfer | 에게=to
소풍+을 가다 | v | go on a picnic | motion
속+이 깊다 | a | thoughtful | quality
속+이 더부룩하다 | v | feel bloated | state | vi stative
속+이 메스껍다 | v | feel nauseous | state | stative
속+이 보이다 | a | transparent | quality
속+이 비다 | a | hollow | quality
속+이 상하다 | a | upset | emotion
속+이 시원하다 | v | feel relieved | emotion | stative
속+을 썩이다 | v | cause trouble | act | 의=for
속+이 쓰리다 | v | have heartburn | state | stative
속+이 안 좋다 | v | feel sick | state | stative
속+이 울렁거리다 | v | feel nauseous | state | vi stative
속+이 좁다 | a | narrow-minded | quality
속+이 타다 | a | anxious | emotion
속+을 태우다 | v | fret | emotion
속+이 터지다 | a | frustrated | emotion
속+이 후련하다 | a | relieved | emotion
속내+를 드러내다 | v | reveal one's true feelings | act | vi
속도+를 내다 | v | speed up | change | 에=obj
속도+를 높이다 | v | speed up | change
속도+가 느리다 | a | slow | quality
속도+를 늦추다 | v | slow down | change
속도+가 붙다 | v | pick up speed | change | vi
속도+가 빠르다 | a | fast | quality
속도+를 올리다 | v | speed up | change | vi
속도+를 줄이다 | v | slow down | change
속력+을 내다 | v | speed up | change | vi
속임수+를 쓰다 | v | cheat | act | vi
손+이 가다 | v | take work | state | stative
손+을 거치다 | v | pass through the hands | event | 의=of
손+을 꼽다 | v | count on one's fingers | act
손+에 꼽히다 | v | be among the best | state
손+을 내밀다 | v | reach out | act | 에게=to
손+에 넣다 | v | obtain | act
손+을 놓다 | v | let go | act | 의=of
손+이 닿다 | v | reach | act | 에=obj
손+을 대다 | v | touch | act | 에=obj 에게=obj
손+을 들다 | v | raise one's hand | act
손+에 들어오다 | v | come into one's hands | event | vi
손+을 들어 주다 | v | rule in favor | act | 의=of
손+을 떼다 | v | pull out | act | 에서=of
손+을 맞잡다 | v | join hands | act | vi
손+이 맵다 | v | hit hard | state | vi
손+이 모자라다 | a | shorthanded | state
손+을 벌리다 | v | ask for money | act | 에게=from
손+을 보다 | v | fix | act
손+이 빠르다 | v | work fast | state | vi
손+을 뻗다 | v | reach out | act | 에=for
손+을 쓰다 | v | take action | act
손+을 씻다 | v | wash one's hands | act
손+에 익다 | a | familiar | quality
손+을 잡다 | v | hold hands | act | 의=with
손+을 잡다 | v | join forces | act | subj:@org,@country arg:@org,@country
손+을 잡다 | v | join hands | act | 와=with arg:@org,@group
손+에 잡히다 | a | tangible | quality
손+에 쥐다 | v | hold | act
손+이 크다 | a | generous | quality
손+을 털다 | v | wash one's hands | act | 에서=of
손+을 흔들다 | v | wave | act | vi
손길+을 내밀다 | v | reach out | act | vi 에게=to
손꼽아 기다리다 | v | look forward | emotion | 을=to
손발+이 맞다 | v | work well together | state | stative
손발+이 오그라들다 | v | cringe | emotion | vi
손발+이 오글거리다 | v | cringe | emotion | vi
손뼉+을 치다 | v | clap one's hands | act | vi
손사래+를 치다 | v | wave dismissively | act
손상+을 입다 | v | be damaged | event | 로=by
손상+을 입히다 | v | damage | act | 에=obj
손상+을 주다 | v | damage | act | 에=obj
손색+이 없다 | a | worthy | quality | 로=as
손실+을 내다 | v | post a loss | act
손실+을 보다 | v | suffer losses | event
손실+을 입다 | v | suffer losses | event
손아귀+에 넣다 | v | gain control | act | 을=of
손재주+가 있다 | a | good with one's hands | quality | post
손톱+을 깎다 | v | cut one's nails | act
손톱+을 물어뜯다 | v | bite one's nails | act | vi
손해+를 끼치다 | v | cause losses | act | 에=to
손해+를 보다 | v | lose money | event
손해+를 입다 | v | suffer losses | event
손해+를 입히다 | v | cause losses | act | 에=to
솜씨+가 좋다 | a | skillful | quality
쇼핑+을 가다 | v | go shopping | motion
쇼핑+을 하다 | v | go shopping | act
수+를 놓다 | v | embroider | act | 에=obj
수갑+을 채우다 | v | handcuff | act | 에게=obj
수고+를 덜다 | v | save trouble | act | vi
수다+를 떨다 | v | chat | speech | vi
수도+로 삼다 | v | make _ the capital | act
수도+로 하다 | v | have _ as its capital | state | stative
수면+으로 떠오르다 | v | surface | event | vi
수면+을 취하다 | v | sleep | act
수면 위+로 떠오르다 | v | surface | event
수명+을 다하다 | v | reach the end of one's life | event
수모+를 겪다 | v | be humiliated | event
수모+를 당하다 | v | be humiliated | event | 에게=by
수사+에 나서다 | v | launch an investigation | act
수사+를 받다 | v | be under investigation | state | 의=by
수사+를 벌이다 | v | conduct an investigation | act
수사+에 착수하다 | v | launch an investigation | act
수색+에 나서다 | v | launch a search | act | 의=for
수색+을 벌이다 | v | conduct a search | act
수세+에 몰리다 | v | be on the defensive | state | stative
수순+을 밟다 | v | go through the process | act | 의=of
수술+을 받다 | v | have surgery | act | vi
수식어+가 붙다 | v | be labeled | event | vi
수업+을 듣다 | v | take a class | act | vi
수업+을 받다 | v | take classes | act | 에게=from
수업+에 빠지다 | v | miss class | act | vi
수업+을 빼먹다 | v | skip class | act
수염+을 기르다 | v | grow a beard | act
수염+을 깎다 | v | shave | act
수영+을 가다 | v | go swimming | motion
수위+를 높이다 | v | step up | act | 의=obj
수익+을 거두다 | v | make a profit | act | vi
수익+을 내다 | v | make a profit | act
수익+을 올리다 | v | make a profit | act
수익성+이 높다 | a | highly profitable | quality
수익성+이 있다 | a | profitable | quality
수정+을 가하다 | v | modify | act | 에=obj
수준+이 낮다 | a | low-quality | quality
수준+이 높다 | a | sophisticated | quality
수줍음+이 많다 | a | shy | quality
수줍음+을 타다 | a | shy | quality
수중+에 넣다 | v | gain possession | act | 을=of
수지+가 맞다 | a | profitable | quality
수포+로 돌아가다 | v | come to nothing | event
수학여행+을 가다 | v | go on a school trip | motion | vi
숙면+을 취하다 | v | sleep well | act
숙박 가능하다 | v | be able to stay | state | vi
숙소+를 잡다 | v | find a place to stay | act | vi
숙제+를 내다 | v | hand in one's homework | act
숙제+를 하다 | v | do one's homework | act
순서+를 기다리다 | v | wait one's turn | act | vi
순위+를 매기다 | v | rank | act | 의=obj
순진해 빠지다 | a | naive | quality
술+이 과하다 | v | drink too much | act | vi
술+이 깨다 | v | sober up | change
술+을 끊다 | v | quit drinking | act
술+을 따르다 | v | pour a drink | act | 에게=for
술+을 마시다 | v | drink | act | vi
술+을 먹다 | v | drink | act | vi
술+을 사다 | v | buy drinks | act | 에게=for
술+이 세다 | v | hold one's liquor well | state | stative
술+이 약하다 | v | get drunk easily | state | stative
술+에 취하다 | a | drunk | state
숨+이 가쁘다 | a | short of breath | state | post
숨+을 거두다 | v | pass away | event | vi
숨+을 고르다 | v | catch one's breath | act
숨+이 끊어지다 | v | die | event
숨+을 내쉬다 | v | exhale | act | vi
숨+을 돌리다 | v | catch one's breath | act
숨+을 들이마시다 | v | breathe in | act
숨+을 들이쉬다 | v | breathe in | act
숨+이 막히다 | v | suffocate | event | vi
숨+이 멎다 | v | stop breathing | event
숨+을 몰아쉬다 | v | gasp | act | vi
숨+을 불어넣다 | v | breathe life | act | 에=into
숨+을 쉬다 | v | breathe | act | vi
숨+을 죽이다 | v | hold one's breath | act
숨+이 차다 | a | out of breath | state | post
숨+을 참다 | v | hold one's breath | act
숨+을 헐떡이다 | v | pant | act | vi
숨겨 두다 | v | hide | act
숨어 살다 | v | live in hiding | state | vi
숨어 지내다 | v | live in hiding | state | vi
숨통+이 트이다 | v | get breathing room | event | vi
쉬어 가다 | v | take a break | act | vi
스노보드+를 타다 | v | snowboard | sport
스릴+이 넘치다 | a | thrilling | quality
스스로 목숨+을 끊다 | v | take one's own life | act
스쳐 지나가다 | v | pass by | motion
스케이트+를 타다 | v | skate | motion | vi
스키+를 타다 | v | ski | motion | vi
스타덤+에 오르다 | v | rise to stardom | event | vi
스트레스+를 받다 | v | get stressed | emotion | vi
스트레스+가 쌓이다 | v | get stressed out | emotion
스트레스+를 주다 | v | put stress | act | 에=on 에게=on
스트레스+를 풀다 | v | relieve stress | act
스페인어+를 하다 | v | speak Spanish | speech | stative
스포트라이트+를 받다 | v | be in the spotlight | state | stative
슬럼프+에 빠지다 | v | be in a slump | state | stative
슬픔+에 빠지다 | a | grief-stricken | emotion
슬픔+에 잠기다 | v | be overcome with grief | emotion
습격+을 받다 | v | be attacked | event | 의=by 에게=by
습관+을 고치다 | v | break a habit | act | vi
습관+을 기르다 | v | develop a habit | act | comp=of
습관+이 되다 | v | become a habit | change | vi
습관+을 들이다 | v | get into the habit | act | comp=of
승기+를 잡다 | v | gain the upper hand | event | vi
승리+를 거두다 | v | win | event | vi 에게=against
승리+를 내어주다 | v | lose | event | vi 에게=to
승리+를 내주다 | v | lose | event | vi 에게=to
승리+를 따내다 | v | win | event | vi
승리+로 이끌다 | v | lead _ to victory | act
승리+를 차지하다 | v | win | event | vi
승부+를 가리다 | v | decide the winner | sport
승부+를 걸다 | v | bet everything | act | 에=on
승부+를 겨루다 | v | compete | act | vi
승부+가 나다 | v | be decided | event
승부+를 내다 | v | settle the match | act | vi
승부수+를 던지다 | v | make a bold move | act | vi
승승장구+를 하다 | v | go from strength to strength | change | vi
승인+을 받다 | v | be approved | event | 의=by 에게=by
승인+을 얻다 | v | win approval | act | 의=from 에게=from
시간+을 가지다 | v | take time | act | comp=to
시간+을 갖다 | v | take time | act | comp=to
시간+이 걸리다 | v | take time | state | stative
시간+을 끌다 | v | stall for time | act | vi
시간+이 나다 | v | have time | state | stative
시간+을 낭비하다 | v | waste time | act | 에=on
시간+을 내다 | v | make time | act
시간+을 다투다 | a | urgent | quality
시간+이 들다 | v | take time | state | stative
시간+을 들이다 | v | spend time | act | 에=on
시간+을 때우다 | v | kill time | act
시간+을 맞추다 | v | be on time | state
시간+을 벌다 | v | buy time | act
시간+을 보내다 | v | spend time | act | comp=ing
시간+이 부족하다 | a | short of time | state
시간+을 쓰다 | v | spend time | act | 에=on
시간+을 앞당기다 | v | move up the time | act | vi
시간+을 잡다 | v | set a time | act | vi
시간+을 잡아먹다 | a | time-consuming | quality
시간+을 재다 | v | time | act | 의=obj
시간+을 지키다 | v | be punctual | act
시간+에 쫓기다 | a | pressed for time | state
시간+이 아깝다 | a | a waste of time | quality
시간+이 촉박하다 | a | pressed for time | state | post
시간+을 할애하다 | v | devote time | act | 에=to
시간+을 허비하다 | v | waste time | act | 에=on
시늉+을 하다 | v | pretend | act | comp=to
시대+에 뒤떨어지다 | a | outdated | quality
시도+를 하다 | v | make an attempt | act | comp=to
시동+을 걸다 | v | start the engine | act | vi
시동+을 끄다 | v | turn off the engine | act
시동+이 걸리다 | v | start | event
시력+이 나쁘다 | v | have poor eyesight | state | stative
시력+을 잃다 | v | lose one's sight | event | vi
시력+이 좋다 | v | have good eyesight | state | stative
시름+을 놓다 | a | relieved | emotion
시범+을 보이다 | v | demonstrate | act
시비+를 가리다 | v | determine who is right | act | vi
시비+를 걸다 | v | pick a fight | act | 에게=with
시비+가 붙다 | v | get into an argument | event | vi
시사하는 바+가 크다 | a | significant | quality
시선+을 끌다 | v | draw attention | event | 의=from
시선+을 돌리다 | v | look away | act | 로=to
시선+을 돌리다 | v | turn one's gaze | perception | 로=to arg:@place,@concrete
시선+을 떼다 | v | take one's eyes | act | 에서=off
시선+을 모으다 | v | draw attention | event | vi
시선+을 받다 | v | draw attention | event | 의=from
시선+을 사로잡다 | v | catch the eye | act | 의=of
시선+을 피하다 | v | avoid eye contact | act | 의=with
시야+를 넓히다 | v | broaden one's horizons | act | vi
시야+에서 사라지다 | v | disappear from view | event | vi
시위+를 벌이다 | v | stage a protest | act
시장+에 나오다 | v | come on the market | event | vi
시장+에 내놓다 | v | put _ on the market | act
시중+을 들다 | v | wait | act | 의=on 에게=on
시집+을 가다 | v | get married | act | 에게=to
시치미+를 떼다 | v | play innocent | act
시켜 먹다 | v | order | act
시행착오+를 겪다 | v | go through trial and error | event
시험+에 떨어지다 | v | fail the exam | event
시험+을 망치다 | v | blow the exam | event
시험+을 보다 | v | take an exam | act | vi
시험+에 붙다 | v | pass the exam | event
시험+을 치다 | v | take an exam | act | vi
시험+을 치르다 | v | take an exam | act
시험대+에 오르다 | v | be put to the test | event
식+을 올리다 | v | get married | event | vi
식민지로 만들다 | v | colonize | act
식사+를 거르다 | v | skip a meal | act | vi
식사+를 하다 | v | eat | act | vi
식욕+이 없다 | v | have no appetite | state | stative
식은땀+을 흘리다 | v | break into a cold sweat | event | vi
식중독+에 걸리다 | v | get food poisoning | event
식탁+에 오르다 | v | be served | event
식탁+을 차리다 | v | set the table | act | vi
신+이 나다 | a | excited | emotion
신경+에 거슬리다 | a | irritating | quality
신경+을 곤두세우다 | v | be on edge | emotion | 에=over
신경+을 끄다 | v | stop worrying | emotion | 에=about
신경+을 쓰다 | v | care | thought | 에=about 에게=about 을=about stative
신경+이 쓰이다 | v | be bothered | emotion | 이=by
신경전+을 벌이다 | v | wage a war of nerves | act | vi
신경질+을 내다 | v | lose one's temper | emotion | 에게=with
신고 다니다 | v | wear | act
신기록+을 세우다 | v | set a new record | act
신뢰+를 받다 | v | be trusted | state | 의=by 에게=by stative
신뢰+를 쌓다 | v | build trust | act
신뢰+를 주다 | v | inspire confidence | act | 에게=in
신뢰도+가 높다 | a | reliable | quality
신물+이 나다 | a | fed up | emotion | 에=with
신발+을 벗다 | v | take off one's shoes | act
신병+을 인도하다 | v | extradite | transfer | 의=obj 에=to
신빙성+이 없다 | a | unreliable | quality
신빙성+이 있다 | a | credible | quality
신세+를 지다 | v | be indebted | state | 에게=to
신앙심+이 깊다 | a | devout | quality
신어 보다 | v | try _ on | act
신용할 만하다 | a | trustworthy | quality
신원+을 밝히다 | v | identify | speech | 의=obj
신원+을 확인하다 | v | identify | act | 의=obj
신임+을 받다 | v | be trusted | state | 의=by 에게=by stative
신임+을 얻다 | v | win the trust | event | 의=of
신중+을 기하다 | v | exercise caution | act
신호+에 걸리다 | v | be stopped at a light | event
신호+를 무시하다 | v | run a red light | act | vi
신호+를 보내다 | v | send a signal | act | 에게=to 에=to
신호+를 위반하다 | v | run a red light | act | vi
신혼여행+을 가다 | v | go on one's honeymoon | motion
실감+이 나다 | v | feel real | state | vi stative
실감 나다 | a | realistic | quality
실권+을 쥐다 | v | hold real power | state | stative
실랑이+를 벌이다 | v | argue | act
실려 가다 | v | be taken | motion | 에=to 로=to
실력+을 겨루다 | v | compete | act | vi
실력+이 늘다 | v | improve | change | vi
실력+을 발휘하다 | v | show one's skills | act | vi
실력+을 쌓다 | v | build one's skills | act | vi
실력+이 있다 | a | skilled | quality
실력+이 좋다 | a | skilled | quality
실마리+를 찾다 | v | find a clue | act | vi
실망+을 주다 | v | disappoint | act | 에게=obj
실수+를 범하다 | v | make a mistake | act
실수+를 저지르다 | v | make a mistake | act
실수+를 하다 | v | make a mistake | act
실어 나르다 | v | transport | transfer
실의+에 빠지다 | a | dejected | emotion
실천+에 옮기다 | v | put _ into practice | act
실패+로 끝나다 | v | end in failure | event | vi
실패+로 돌아가다 | v | end in failure | event
실패+를 맛보다 | v | taste failure | event | vi
실행+에 옮기다 | v | put _ into action | act
실효성+이 없다 | a | ineffective | quality
실효성+이 있다 | a | effective | quality
싫증+이 나다 | a | tired | emotion | 에=of 이=of
싫증+을 내다 | v | get tired | emotion | 에=of
심각하게 받아들이다 | v | take _ seriously | thought
심금+을 울리다 | v | touch the hearts | emotion | 의=of
심려+를 끼치다 | v | cause concern | act
심문+을 받다 | v | be questioned | event | 의=by 에게=by
심부름+을 가다 | v | run an errand | motion | vi
심부름+을 하다 | v | run errands | act
심사+를 받다 | v | be reviewed | event | 의=by
심상치 않다 | a | alarming | quality
심술+을 부리다 | v | be mean | act | 에게=to
심어 주다 | v | give | transfer
심혈+을 기울이다 | v | put one's heart and soul | act | 에=into
싸 가다 | v | pack | act
싸가지+가 없다 | a | rude | quality
싸움+을 걸다 | v | pick a fight | act | 에게=with
싸움+을 말리다 | v | break up a fight | act | vi
싸움+을 벌이다 | v | fight | act
싸움+이 붙다 | v | get into a fight | event | vi
싹+이 나다 | v | sprout | event
싹+을 자르다 | v | nip _ in the bud | act | 의=obj
싹+이 트다 | v | sprout | event
싹+을 틔우다 | v | sprout | change | vi
쌍벽+을 이루다 | v | rival | state | 와=obj stative
쌓아 두다 | v | pile _ up | act
쌓아 올리다 | v | build up | act
써 버리다 | v | use _ up | act
써 보다 | v | try | act
써 보다 | v | try writing | act | obj:@text,글,일기,이름
썰매+를 타다 | v | go sledding | sport
쏘아 올리다 | v | launch | act
쏘아 죽이다 | v | shoot _ dead | crime
쏟아 내다 | v | pour out | act
쏟아져 나오다 | v | pour out | event | vi 에서=of
쏟아져 내리다 | v | pour down | event | vi
쐐기+를 박다 | v | seal | act | 에=obj
쐐기골+을 넣다 | v | seal the win | act | vi
쓰고 다니다 | v | wear | act
쓰레기+를 내놓다 | v | take out the trash | act | vi
쓴맛+을 보다 | v | taste defeat | event | vi
쓴소리+를 하다 | v | speak bluntly | speech | vi 에=about
쓸 만하다 | a | decent | quality
쓸모+가 없다 | a | useless | quality
쓸모+가 있다 | a | useful | quality
씨+를 뿌리다 | v | sow seeds | act
씹어 먹다 | v | chew | act
씻어 내다 | v | wash _ away | act
아귀+가 맞다 | v | add up | state | vi stative
아기+를 가지다 | v | have a baby | event | vi
아기+를 갖다 | v | have a baby | event | vi
아기+를 낳다 | v | have a baby | event
아껴 쓰다 | v | save | act
아내+로 삼다 | v | take _ as one's wife | act
아래+로 내려가다 | v | go down | motion | vi
아르바이트+를 하다 | v | work part-time | act | vi
아부+를 떨다 | v | flatter | speech | 에게=obj
아수라장+이 되다 | v | descend into chaos | change | vi
아쉬움+을 남기다 | a | disappointing | quality
아쉬움+이 남다 | a | disappointing | quality
아연 도금하다 | v | galvanize | act
아이+를 가지다 | v | have a child | event | vi
아이+를 갖다 | v | have a child | event | vi
아이+를 낳다 | v | have a child | event
아이+를 보다 | v | babysit | act | vi
아이+를 지우다 | v | have an abortion | act | vi
아이디어+를 내다 | v | come up with an idea | thought
아침+을 거르다 | v | skip breakfast | act
아침+을 먹다 | v | have breakfast | act
악+을 쓰다 | v | scream | speech | vi
악담+을 퍼붓다 | v | curse | speech | 에게=at
악명+이 높다 | a | notorious | quality | 로=for
악명+을 떨치다 | a | notorious | state | 로=for
악몽+을 꾸다 | v | have a nightmare | event
악수+를 나누다 | v | shake hands | act
악수+를 하다 | v | shake hands | act | vi
악영향+을 끼치다 | v | harm | act | 에=obj 에게=obj
악영향+을 미치다 | v | harm | act | 에=obj 에게=obj
악영향+을 주다 | v | harm | act | 에=obj 에게=obj
악의+가 있다 | a | malicious | quality
안+으로 들어가다 | v | go inside | motion | 의=obj
안+으로 들어오다 | v | come inside | motion | vi 의=obj
안간힘+을 쓰다 | v | struggle | act | vi comp=to
안개+가 끼다 | a | foggy | weather
안개+가 자욱하다 | a | foggy | weather
안개+가 짙다 | a | foggy | weather
안겨 주다 | v | give | transfer
안내+를 받다 | v | be guided | event | 의=by
안달+이 나다 | a | impatient | emotion | comp=to
안면+이 있다 | a | acquainted | state | 와=with
안목+이 있다 | v | have a good eye | state | 에=for stative
안부+를 묻다 | v | ask | speech | 의=after
안부+를 전하다 | v | say hello | speech
안색+이 나쁘다 | v | look pale | state | vi stative
안심+이 되다 | a | relieved | emotion
안전벨트+를 매다 | v | fasten one's seat belt | act
안정+을 되찾다 | v | regain stability | change
안정+을 찾다 | v | stabilize | change
알+을 까다 | v | hatch eggs | act | vi
알+을 낳다 | v | lay eggs | event
알+을 품다 | v | incubate eggs | act
알고 지내다 | v | know | state | 와=obj stative
알람+을 맞추다 | v | set an alarm | act
알레르기+가 있다 | a | allergic | state | 에=to
알바+를 하다 | v | work part-time | act
알아 두다 | v | keep _ in mind | thought
암+에 걸리다 | v | get cancer | event
압력+을 가하다 | v | put pressure | act | 에=on 에게=on
압력+을 넣다 | v | pressure | act | 에=obj 에게=obj comp=objto
압력+을 받다 | v | come under pressure | event | 의=from 에게=from comp=to
압력+을 행사하다 | v | put pressure | act | 에게=on 에=on
압박+을 가하다 | v | put pressure | act | 에=on 에게=on
압박+을 더하다 | v | add pressure | act | 에=on
압박+을 받다 | v | come under pressure | event | 의=from 에게=from comp=to
압박+을 주다 | v | pressure | act | 에=obj 에게=obj comp=objto
앙갚음+을 하다 | v | get even | act | vi 에게=with
앙심+을 품다 | v | hold a grudge | emotion | 에=over 에게=against
앞+을 가로막다 | v | block the way | act | 의=of
앞+으로 나아가다 | v | move forward | motion
앞+을 내다보다 | v | look ahead | thought | vi
앞+을 다투다 | v | scramble | act | vi comp=to
앞뒤+가 맞다 | v | add up | state | stative
앞서 나가다 | v | take the lead | event | vi
앞으로 나아가다 | v | move forward | motion | vi
앞장+을 서다 | v | take the lead | act | vi 에=in
애+를 먹다 | v | have trouble | state | comp=ing 에=with
애+를 쓰다 | v | try hard | act | comp=to
애+가 타다 | a | anxious | emotion
애+를 태우다 | v | fret | emotion
애간장+을 태우다 | v | fret | emotion | vi
애교+를 부리다 | v | act cute | act
애도+를 표하다 | v | offer condolences | speech
애정 어리다 | a | affectionate | quality
애정+을 갖다 | v | care | emotion | vi 에=about stative
액셀+을 밟다 | v | step on the gas | act | vi
앨범+을 내다 | v | release an album | act
야구+를 하다 | v | play baseball | sport
야근+을 하다 | v | work late | act | vi
야단+을 맞다 | v | be scolded | event | 에게=by
야단+을 치다 | v | scold | speech | 에게=obj
야유+를 보내다 | v | boo | speech | 에게=obj 에=obj
약+을 먹다 | v | take medicine | act | vi
약+을 바르다 | v | apply ointment | act | 에=to
약+이 오르다 | a | annoyed | emotion
약+을 올리다 | v | tease | act | 의=obj
약+을 짓다 | v | get a prescription filled | act | vi
약세+를 보이다 | v | perform weakly | state
약속+을 깨다 | v | break one's promise | act | vi
약속+을 어기다 | v | break one's promise | act | 와=to
약속+을 잡다 | v | make an appointment | act
약속+을 지키다 | v | keep one's promise | act | 와=to
약속+을 하다 | v | make a promise | speech | 와=to comp=to
약식 기소되다 | v | be summarily indicted | event
약식 기소하다 | v | indict _ summarily | act
양다리+를 걸치다 | v | two-time | act | vi
양성 반응+을 보이다 | v | test positive | event | vi 에=for
양성 판정+을 받다 | v | test positive | event | vi
양심+이 없다 | a | shameless | quality
양치+를 하다 | v | brush one's teeth | act
양치질+을 하다 | v | brush one's teeth | act
양해+를 구하다 | v | ask for understanding | speech | 에게=from
얘기+를 꺼내다 | v | bring up the subject | speech | vi
얘기+를 나누다 | v | talk | speech | 와=with
얘기+를 하다 | v | talk | speech | 의=about 와=with 에게=to
어깨+를 나란히 하다 | v | stand shoulder to shoulder | state
어깨+가 무겁다 | v | feel a heavy responsibility | emotion | stative
어깨+를 으쓱하다 | v | shrug | act
어깨+를 펴다 | v | straighten one's shoulders | act | vi
어려움+을 겪다 | v | have difficulty | state | 에=with comp=ing
어려움+에 빠지다 | v | get into trouble | event | vi
어려움+이 있다 | v | have difficulty | state | comp=ing 에=with stative
어려움+에 처하다 | v | be in trouble | state | stative
어리광+을 부리다 | v | act like a baby | act | vi
어안+이 벙벙하다 | a | dumbfounded | emotion
어이+가 없다 | a | dumbfounded | emotion
어쩔 수 없다 | a | unavoidable | quality
어쩔 줄 모르다 | v | be at a loss | emotion
어처구니+가 없다 | a | absurd | quality
억장+이 무너지다 | a | heartbroken | emotion
억지+를 부리다 | v | be unreasonable | act
언급+을 거부하다 | v | decline to comment | speech | 에=on
언급+을 회피하다 | v | decline to comment | speech | 에=on
언성+을 높이다 | v | raise one's voice | speech
언쟁+을 벌이다 | v | argue | speech | vi
얻어 내다 | v | obtain | act | 에게=from
얼굴+을 내밀다 | v | show one's face | act
얼굴+이 두껍다 | a | shameless | quality
얼굴+을 맞대다 | v | meet face to face | act | vi
얼굴+이 붉어지다 | v | blush | emotion
얼굴+을 붉히다 | v | blush | emotion
얼굴+을 비추다 | v | show up | act | vi 에=at
얼굴+이 빨개지다 | v | blush | emotion
얼굴+을 씻다 | v | wash one's face | act
얼굴+을 알리다 | v | become known | change | vi
얼굴+을 찌푸리다 | v | frown | act
얼굴+을 찡그리다 | v | grimace | act
얼룩+이 지다 | a | stained | state
얼어 죽다 | v | freeze to death | event | vi
엄두+가 나다 | v | dare | state | comp=to stative
엄두+를 내다 | v | dare | act | comp=to
엄살+을 떨다 | v | make a fuss | act | vi
엄살+을 부리다 | v | make a fuss | act | vi
업+으로 하다 | v | do _ for a living | act
엉망+이 되다 | v | be ruined | event
엉망으로 만들다 | v | mess _ up | act
에너지+가 넘치다 | a | energetic | quality
에러+가 나다 | v | have an error | event | vi
여념+이 없다 | a | busy | state | 에=with
여드름+이 나다 | v | get pimples | event | 에=on
여운+을 남기다 | v | leave a lasting impression | event | vi
여운+이 남다 | v | linger | state | vi
여유+를 가지다 | v | take it easy | act | vi
여유+를 갖다 | v | take it easy | act | vi
여유+를 부리다 | v | take one's time | act
여의치 않다 | a | difficult | quality
여장+을 풀다 | v | unpack | act | vi
여지+를 남기다 | v | leave room | act | 의=for
여지+를 두다 | v | leave room | act | 의=for
여행+을 가다 | v | go on a trip | motion | vi
여행+을 다니다 | v | travel | motion
여행+을 떠나다 | v | go on a trip | motion
여행+을 하다 | v | travel | motion | vi
여행길+에 오르다 | v | set out on a trip | motion | vi
역+을 맡다 | v | play the role | act | 의=of
역사+가 길다 | v | have a long history | state | stative
역사+가 깊다 | v | have a long history | state | stative
역사+에 남다 | v | go down in history | event | vi 로=as
역사+를 만들다 | v | make history | act | vi
역사+를 쓰다 | v | make history | act | vi
역사+가 오래되다 | v | have a long history | state | stative
역사+가 짧다 | v | have a short history | state | stative
역전+에 성공하다 | v | turn the game around | event | vi
역점+을 두다 | v | focus | act | 에=on
역풍+을 맞다 | v | face a backlash | event | vi
역할+을 담당하다 | v | play a role | act | 의=of
역할+을 맡다 | v | take on a role | act | 의=of
역할+을 수행하다 | v | play a role | act | 의=of
역할+을 하다 | v | play a role | act | 에=in 에서=in
연+을 날리다 | v | fly a kite | act | vi
연고+로 하다 | v | be based | state | 을=in
연고지+로 하다 | v | be based | state | 을=in
연관+이 없다 | a | unrelated | state | 와=to
연관+이 있다 | a | related | state | 와=to
연관성+이 있다 | a | related | state | 와=to
연관 짓다 | v | associate | thought | 와=with
연기+를 보이다 | v | give a performance | act
연기+를 선보이다 | v | give a performance | act
연기+를 펼치다 | v | give a performance | act
연기+를 하다 | v | act | act | vi
연락+이 끊기다 | v | lose contact | event
연락+을 끊다 | v | cut off contact | act
연락+이 닿다 | v | get in touch | event
연락+이 되다 | v | get in touch | event
연락+이 두절되다 | v | lose contact | event | 와=with
연락+을 드리다 | v | contact | speech | 에게=obj
연락+을 받다 | v | be contacted | event | 의=by 에게=by
연락+이 오다 | v | hear back | event | 에게=from 에서=from
연락+을 주고받다 | v | keep in touch | act | vi
연락+을 주다 | v | contact | speech | 에게=obj
연락+을 취하다 | v | contact | speech | 에=obj 에게=obj 와=obj
연락+을 하다 | v | contact | speech | 에게=obj 에=obj 와=obj
연락하고 지내다 | v | keep in touch | state | vi
연료+를 넣다 | v | refuel | act | vi
연설+을 하다 | v | give a speech | speech
연승+을 달리다 | v | be on a winning streak | state | stative
연장선상+에 있다 | v | be an extension | state | 의=of
연출+을 맡다 | v | direct | act | 의=obj
연패+에 빠지다 | v | be on a losing streak | state | stative
열+을 가하다 | v | apply heat | act | 에=to
열+이 나다 | v | have a fever | state | stative
열+을 받다 | v | get mad | emotion
열+을 받다 | v | be heated | event | subj:@substance,@artifact,@nature
열+을 식히다 | v | cool off | change | vi
열+을 올리다 | v | throw oneself | act | 에=into
열+이 있다 | v | have a fever | state | stative
열려 있다 | a | open | state | 에게=to
열매+를 맺다 | v | bear fruit | event
열쇠+를 쥐다 | v | hold the key | state | 의=to stative
열어 놓다 | v | leave _ open | act
열어 두다 | v | leave _ open | act
열의+를 보이다 | v | show enthusiasm | act | 에=for
열정+을 쏟다 | v | pour one's passion | act | 에=into
열풍+을 일으키다 | v | start a craze | event | vi
염두+에 두다 | v | keep _ in mind | thought
염증+을 느끼다 | a | fed up | emotion | 에=with
염치+가 없다 | a | shameless | quality
영감+을 받다 | v | be inspired | state | 에서=by 에게=by 에=by
영감+을 얻다 | v | draw inspiration | event | 에서=from 에게=from
영감+을 주다 | v | inspire | act | 에=obj 에게=obj
영양가+가 높다 | a | nutritious | quality
영양가+가 있다 | a | nutritious | quality
영어+를 사용하다 | v | speak English | speech | vi
영어+를 쓰다 | v | speak English | speech | vi
영어+를 하다 | v | speak English | speech | stative
영예+를 안다 | v | have the honor | event | comp=of
영장+을 신청하다 | v | seek a warrant | act | 에=for
영장+을 청구하다 | v | seek a warrant | act | 에=for
영향+을 끼치다 | v | affect | act | 에=obj 에게=obj
영향+을 미치다 | v | affect | act | 에=obj 에게=obj
영향+을 받다 | v | be affected | state | 의=by 에=by 에게=by 에서=by
영향+을 받다 | v | be influenced | state | 의=by 에=by 에게=by 에서=by near:문화,작품,음악,사상,예술,양식,철학,문학,언어,작가,화가
영향+을 유발하다 | v | have an effect | act | 에=on
영향+을 주다 | v | affect | act | 에=obj 에게=obj
영향력+을 미치다 | v | influence | act | 에=obj 에게=obj
영향력+이 있다 | a | influential | quality
영향력+이 크다 | a | influential | quality
영향력+을 행사하다 | v | exert influence | act | 에=on 에게=on
영화+를 보다 | v | watch a movie | perception
영화+를 찍다 | v | shoot a movie | act
예+를 들다 | v | give an example | speech
예감+이 들다 | v | have a feeling | thought | stative
예로 들다 | v | cite _ as an example | speech
예배+를 드리다 | v | worship | act | 에게=obj
예상+을 깨다 | v | defy expectations | event | vi
예상+을 뒤엎다 | v | defy expectations | event | vi
예상+을 뛰어넘다 | v | exceed expectations | event | vi
예약+을 하다 | v | make a reservation | act
예약+이 차다 | v | be fully booked | state
예외+를 두다 | v | make an exception | act | vi
예외+가 아니다 | v | be no exception | state | stative
예의+를 갖추다 | v | be polite | act | 에게=to
예의+가 바르다 | a | polite | quality
예의+에 어긋나다 | a | impolite | quality
예의+가 없다 | a | rude | quality
예의+가 있다 | a | polite | quality
예의+를 지키다 | v | be polite | act
예의+를 차리다 | v | mind one's manners | act
예측 가능하다 | a | predictable | quality
오디션+을 보다 | v | audition | act
오래 걸리다 | v | take a long time | state | vi stative
오래 살다 | v | live long | state | vi
오류+가 나다 | v | have an error | event | vi
오류+를 범하다 | v | make an error | act
오른쪽+으로 꺾다 | v | turn right | motion | vi
오른쪽+으로 돌다 | v | turn right | motion | vi
오름세+를 보이다 | v | rise | change | vi
오리발+을 내밀다 | v | feign innocence | act | vi
오명+을 벗다 | v | shed the stigma | event | 의=of
오점+을 남기다 | v | leave a stain | event | 에=on
오줌+을 누다 | v | pee | act | vi
오줌+을 싸다 | v | pee | act | vi
오해+를 낳다 | v | cause misunderstanding | event | vi
오해+를 받다 | v | be misunderstood | event | 에게=by
오해+를 불러일으키다 | a | misleading | quality
오해+를 사다 | v | cause a misunderstanding | event
오해+를 풀다 | v | clear up a misunderstanding | act
옥고+를 치르다 | v | be imprisoned | event
온데간데 없다 | v | be nowhere to be found | state
올려 보내다 | v | send _ up | transfer
옮겨 가다 | v | move | motion | vi
옮겨 다니다 | v | move around | motion | vi
옮겨 오다 | v | move | motion
옷+을 갈아입다 | v | change clothes | act
옷+을 벗다 | v | take off one's clothes | act
옷+을 입다 | v | get dressed | act
옷+을 입히다 | v | dress | act | 에게=obj
옷+을 차려입다 | v | dress up | act | vi
완성도+가 높다 | a | well-made | quality
완성도+가 있다 | a | well-made | quality
왔다 갔다 하다 | v | go back and forth | motion | vi
왕따+를 당하다 | v | be bullied | event | 에게=by
왕복 운행하다 | v | run back and forth | motion | vi
왕위+를 계승하다 | v | succeed to the throne | event | vi
왕위+에서 물러나다 | v | abdicate | event | vi
왕위+를 물려주다 | v | pass the throne | transfer | 에게=to
왕위+에 오르다 | v | ascend the throne | event
왕위+를 잇다 | v | succeed to the throne | act
외국+에 가다 | v | go abroad | motion
외국+에 나가다 | v | go abroad | motion
외로움+을 느끼다 | v | feel lonely | emotion | stative
외로움+을 타다 | v | get lonely easily | emotion | vi
외면+을 받다 | v | be shunned | event | 의=by 에게=by
외식+을 하다 | v | eat out | act | vi
왼쪽+으로 꺾다 | v | turn left | motion | vi
왼쪽+으로 돌다 | v | turn left | motion | vi
요구+를 들어주다 | v | meet the demands | act | 의=of
요구+를 받다 | v | be asked | event | comp=to 의=by 에게=by
요금+을 내다 | v | pay a fee | transfer
요령+을 터득하다 | v | get the hang | thought | 의=of
요령+을 피우다 | v | cut corners | act | vi
요리+를 하다 | v | cook | act | vi
요술+을 부리다 | v | work magic | act | vi
요점+을 파악하다 | v | get the point | thought
요청+을 받다 | v | be asked | event | 의=by 에게=by comp=to
욕+을 먹다 | v | be criticized | event | 에게=by
욕+을 퍼붓다 | v | curse | speech | vi 에게=at
욕+을 하다 | v | swear | speech | 에게=at
욕설+을 퍼붓다 | v | hurl insults | speech | 에게=at
욕설+을 하다 | v | swear | speech | vi 에게=at
욕심+이 나다 | v | want | emotion | 이=obj stative
욕심+을 내다 | v | be greedy | emotion | 에=for
욕심+이 많다 | a | greedy | quality
욕심+을 부리다 | v | be greedy | act
용기+가 나다 | v | have the courage | state | comp=to stative
용기+를 내다 | v | pluck up courage | act
용기+를 얻다 | v | take courage | emotion | 에서=from 에=from
용기+를 잃다 | v | lose heart | emotion | vi
용기+가 있다 | a | courageous | quality | comp=to
용기+를 주다 | v | encourage | act | 에게=obj
용서+를 구하다 | v | ask for forgiveness | speech | 에게=from
용서+를 받다 | v | be forgiven | event | 의=by 에게=by
용서+를 빌다 | v | beg for forgiveness | speech | 에게=from
용의+가 있다 | a | willing | state | comp=to
우+를 범하다 | v | make the mistake | act | comp=of
우려 섞이다 | a | worried | quality
우려+를 나타내다 | v | express concern | speech | 에=about
우려+를 낳다 | v | raise concerns | event | vi
우려+를 자아내다 | v | raise concerns | event | vi
우려+를 표명하다 | v | express concern | speech | 에=about
우려+를 표하다 | v | express concern | speech | 에=about
우박+이 내리다 | v | hail | weather | vi
우산+을 쓰다 | v | use an umbrella | act
우선+으로 하다 | v | put _ first | act
우선순위+를 두다 | v | prioritize | act | 에=obj
우습게 보다 | v | look down | thought | 을=on
우승+을 거두다 | v | win the title | event | vi
우승+을 거머쥐다 | v | win the title | event | vi
우승+을 차지하다 | v | win the championship | event | vi
우승컵+을 들어 올리다 | v | lift the trophy | event | vi
우승컵+을 안기다 | v | bring the trophy | act
우열+을 가리다 | v | determine the winner | act | vi
우울증+에 걸리다 | v | become depressed | event
우위+를 점하다 | v | gain the upper hand | state
우위+를 차지하다 | v | have the upper hand | state | stative
운+이 나쁘다 | a | unlucky | state
운+이 따르다 | a | lucky | state
운+을 떼다 | v | begin | speech | vi
운+에 맡기다 | v | leave _ to chance | act
운+이 없다 | a | unlucky | state
운+이 좋다 | a | lucky | state
운동+을 가다 | v | go to work out | motion | vi
운동+을 못하다 | a | bad at sports | quality
운동+을 벌이다 | v | campaign | act
운동+을 잘하다 | a | good at sports | quality
운명+을 같이하다 | v | share the same fate | state | 와=as
운전+을 배우다 | v | learn to drive | thought | vi
운전대+를 잡다 | v | take the wheel | act
운치+가 있다 | a | charming | quality
운항 중단되다 | v | be grounded | event
운항 중지되다 | v | be grounded | event
울상+을 짓다 | v | make a long face | act | vi
울음+을 그치다 | v | stop crying | act
울음+을 터뜨리다 | v | burst into tears | act | vi
울타리+를 치다 | v | put up a fence | act | 에=around
웃음+이 나다 | v | laugh | act
웃음+이 나오다 | v | laugh | act | vi
웃음+을 자아내다 | v | draw laughter | event | vi
웃음+을 짓다 | v | smile | act | vi
웃음+을 참다 | v | keep a straight face | act
웃음+을 터뜨리다 | v | burst out laughing | act
웃음+이 터지다 | v | burst out laughing | event | vi
웃음거리+가 되다 | v | become a laughingstock | change | vi
원료+로 하다 | v | be made | state | 을=from stative
원성+을 사다 | v | draw complaints | event | 의=from
원수+를 갚다 | v | avenge | act | 의=obj 에게=on
원수+를 지다 | v | become enemies | change | 와=with
원심+을 깨다 | v | overturn the lower court ruling | act
원심+을 확정하다 | v | uphold the lower court ruling | act
원인+이 되다 | v | cause | event | 의=obj
원작+으로 하다 | v | be based | state | 을=on
원점+으로 돌아가다 | v | go back to square one | event
원칙+으로 하다 | v | make _ a rule | act
원한+을 품다 | v | hold a grudge | emotion | 에게=against
월급+을 받다 | v | get paid | event
월세+를 내다 | v | pay rent | transfer
위+로 올라가다 | v | go up | motion | vi
위기+를 넘기다 | v | weather a crisis | event
위기+에 놓이다 | v | be at risk | state | comp=of stative
위기+를 맞다 | v | face a crisis | event
위기+를 모면하다 | v | avert a crisis | event | vi
위기+에 몰리다 | v | face a crisis | state | vi
위기+에 빠지다 | v | fall into crisis | event
위기+에 처하다 | v | be at risk | state | comp=of
위력+을 발휘하다 | v | show its power | act | vi
위로+가 되다 | a | comforting | quality
위로+를 받다 | v | be comforted | event | 의=by 에게=by 에서=by
위안+이 되다 | a | comforting | quality | 에게=to
위안+을 삼다 | v | take comfort | emotion | 로=in
위안+을 얻다 | v | find comfort | emotion | 에서=in
위안+을 주다 | v | comfort | act | 에게=obj
위치+가 좋다 | a | well located | quality
위탁 관리하다 | v | hold _ in trust | act
위해+를 가하다 | v | harm | act | 에=obj 에게=obj
위험+을 감수하다 | v | take a risk | act | comp=of
위험+에 놓이다 | v | be in danger | state | comp=of stative
위험+을 무릅쓰다 | v | take a risk | act | comp=of
위험+에 빠뜨리다 | v | endanger | act
위험+에 빠지다 | v | be in danger | state
위험+을 안다 | v | carry a risk | state | comp=of stative
위험+에 처하다 | v | be in danger | state | comp=of
위협+을 가하다 | v | threaten | act | 에=obj 에게=obj
위협+을 느끼다 | v | feel threatened | emotion | 에=by stative
위협+이 되다 | v | pose a threat | state | 에=to 에게=to stative
위협+을 받다 | v | be threatened | event | 의=by 에게=by
유감+을 표명하다 | v | express regret | speech | 에=over
유감+을 표하다 | v | express regret | speech | 에=over
유난+을 떨다 | v | make a fuss | act | vi
유례+가 없다 | a | unprecedented | quality
유머+가 넘치다 | a | full of humor | quality
유명+을 달리하다 | v | pass away | event
유명세+를 치르다 | v | pay the price of fame | event | vi
유명세+를 타다 | v | become famous | change | vi
유서+가 깊다 | a | historic | quality
유언+을 남기다 | v | leave a will | act | vi
유연성+이 있다 | a | flexible | quality
유종의 미+를 거두다 | v | finish on a high note | event
유죄+를 선고하다 | v | convict | act | 에게=obj
유죄+를 인정하다 | v | plead guilty | speech | 에=to
유죄 판결+을 받다 | v | be convicted | event | 로=of
유통 기한+이 지나다 | v | expire | change
유학+을 가다 | v | go to study | motion | vi 로=in 에=in
유학+을 떠나다 | v | go to study | motion | 로=in
유행+이 지나다 | v | go out of fashion | change
유행+을 타다 | v | go in and out of fashion | state | vi
유혹+에 넘어가다 | v | give in to temptation | event | vi
유혹+에 빠지다 | v | give in to temptation | event | vi
윤+이 나다 | a | glossy | quality
윤곽+이 드러나다 | v | take shape | change | vi
윤곽+을 드러내다 | v | take shape | change | vi
윤기+가 나다 | a | glossy | quality
융통성+이 없다 | a | inflexible | quality
융통성+이 있다 | a | flexible | quality
으름장+을 놓다 | v | threaten | speech | 에게=obj
은혜+를 갚다 | v | repay a kindness | act
은혜+를 베풀다 | v | do a favor | act | 에게=for
은혜+를 입다 | a | indebted | state | 에게=to 의=to
음반+을 내다 | v | release an album | act
음성 반응+을 보이다 | v | test negative | event | vi 에=for
음성 판정+을 받다 | v | test negative | event | vi
음악+을 듣다 | v | listen to music | perception
음악+을 틀다 | v | play music | act
응석+을 부리다 | v | act like a baby | act | vi
응원+을 보내다 | v | cheer | act | vi 에게=for
의견+이 갈리다 | a | divided | state | 에=on
의견+을 같이하다 | v | agree | thought | 에=on
의견+을 교환하다 | v | exchange views | speech | 에=on
의견+을 나누다 | v | exchange views | speech
의견+을 내다 | v | give an opinion | speech
의견+이 다르다 | v | disagree | thought | vi stative
의견+을 달리하다 | v | disagree | thought | 에=on
의견+을 모으다 | v | agree | speech
의견+을 묻다 | v | consult | speech | 의=obj 에게=obj
의견+을 수렴하다 | v | gather opinions | act | 의=from
의견+이 일치하다 | v | agree | thought | vi stative 에=on
의견+을 좁히다 | v | narrow differences | act | vi
의구심+을 갖다 | v | have doubts | thought | 에=about stative
의구심+을 나타내다 | v | express doubts | speech | 에=about
의무+를 다하다 | v | do one's duty | act
의무+를 지다 | v | have an obligation | state | comp=to stative
의문+을 가지다 | v | question | thought | 에=obj
의문+을 갖다 | v | question | thought | 에=obj
의문+을 던지다 | v | raise questions | speech | 에=about
의문+이 들다 | v | wonder | thought | stative
의문+을 제기하다 | v | question | speech | 에=obj
의문+을 표하다 | v | express doubt | speech | 에=about
의문+을 품다 | v | have doubts | thought | 에=about stative
의미+를 두다 | v | attach meaning | act | 에=to
의미+를 부여하다 | v | attach meaning | act | 에=to
의미+가 없다 | a | meaningless | quality
의미+가 있다 | a | meaningful | quality
의미+가 크다 | a | significant | quality
의사+를 밝히다 | v | express one's intention | speech | comp=to
의식+이 돌아오다 | v | regain consciousness | change | vi
의식+을 되찾다 | v | regain consciousness | event
의식+이 없다 | a | unconscious | state
의식+을 잃다 | v | lose consciousness | event
의식+이 있다 | a | conscious | state
의식+을 회복하다 | v | regain consciousness | change | vi
의심+이 가다 | a | suspicious | state
의심+을 거두다 | v | stop doubting | thought | vi
의심+이 들다 | v | suspect | thought | stative
의심+이 많다 | a | suspicious | quality
의심+을 받다 | v | be suspected | state | 의=by 에게=by comp=of
의심+을 사다 | v | arouse suspicion | event
의심+을 품다 | v | have suspicions | thought | 에=about stative
의심할 여지+가 없다 | a | unquestionable | quality
의욕+이 넘치다 | a | eager | quality
의욕+이 없다 | a | unmotivated | state
의의+가 있다 | a | significant | quality
의의+를 두다 | v | find meaning | thought | 에=in
의존도+가 높다 | a | highly dependent | state | 에=on
의지+가 강하다 | a | strong-willed | quality
의지+가 약하다 | a | weak-willed | quality
의향+이 있다 | a | willing | state | comp=to
의혹+을 제기하다 | v | raise suspicions | speech | 에=about
이+를 갈다 | v | grind one's teeth | act
이+를 닦다 | v | brush one's teeth | act
이+가 아프다 | v | have a toothache | state | stative
이+를 악물다 | v | grit one's teeth | act
이겨 내다 | v | overcome | act
이견+을 보이다 | v | disagree | speech | vi 에=on
이견+을 좁히다 | v | narrow differences | act | vi
이골+이 나다 | a | accustomed | state | 에=to
이동 가능하다 | a | movable | quality
이득+이 되다 | v | benefit | state | 에=obj 에게=obj
이득+을 보다 | v | benefit | event | 로=from
이득+을 취하다 | v | profit | act | 에서=from
이루어 내다 | v | achieve | act
이뤄 내다 | v | achieve | act
이뤄 내다 | v | reach | act | obj:타협,합의
이름+이 나다 | a | famous | state | 로=for
이름+을 날리다 | v | become famous | change | vi 로=as
이름+이 높다 | a | famous | state | 로=for
이름+을 따다 | v | be named | state | 에서=after 의=after
이름+을 떨치다 | v | become famous | event | vi 로=as
이름+이 붙다 | v | be named | event
이름+을 붙이다 | v | name | speech | 에=obj 에게=obj
이름+이 알려지다 | v | become known | change | vi
이름+을 알리다 | v | make a name for oneself | act
이름+을 올리다 | v | be listed | event | 에=on
이름+을 짓다 | v | name | speech | 의=obj
이목+을 끌다 | v | attract attention | event | 의=from
이목+을 집중시키다 | v | draw attention | event | vi
이미지+를 벗어나다 | v | shed the image | act
이민+을 가다 | v | emigrate | motion | vi
이민+을 오다 | v | immigrate | motion
이불+을 개다 | v | make the bed | act
이불+을 덮다 | v | cover oneself with a blanket | act | vi
이불+을 펴다 | v | lay out the bedding | act | vi
이빨+을 닦다 | v | brush one's teeth | act
이사+를 가다 | v | move | motion
이사+를 오다 | v | move | motion
이상+이 없다 | a | normal | state
이성+을 잃다 | v | lose one's mind | emotion
이슈+가 되다 | v | become an issue | event | vi
이야기+를 꺼내다 | v | bring up the subject | speech | 의=of
이야기+를 나누다 | v | talk | speech | vi 와=with
이야기+를 들려주다 | v | tell a story | speech | 에게=to
이야기+를 하다 | v | talk | speech | 의=about
이어 나가다 | v | continue | act
이어 오다 | v | maintain | act
이용 가능하다 | a | available | state
이유+로 들다 | v | cite _ as the reason | speech
이윤+을 남기다 | v | make a profit | act | vi
이의+를 제기하다 | v | object | speech | 에=to
이익+을 남기다 | v | make a profit | act | vi
이익+을 내다 | v | make a profit | act
이익+이 되다 | v | benefit | state | 에=obj 에게=obj
이익+을 보다 | v | profit | event | 로=from
이익+을 얻다 | v | profit | event | vi 에서=from
이익+을 챙기다 | v | profit | act | vi 에서=from
이자+가 붙다 | v | earn interest | event | vi
이치+에 맞다 | v | make sense | state | stative
이해+가 가다 | v | understand | thought | 이=obj stative
이해+를 높이다 | v | improve understanding | act | 에=of
이해+를 돕다 | v | aid understanding | act | vi
이해+가 되다 | v | understand | thought | 이=obj stative
익명+을 요구하다 | v | request anonymity | speech
인가+를 받다 | v | be authorized | event | 의=by
인구+가 많다 | a | populous | quality
인구 밀도+가 높다 | a | densely populated | quality
인기+를 끌다 | v | gain popularity | change | 에게=among
인기+가 높다 | a | very popular | quality | 에게=with
인기+를 누리다 | v | enjoy popularity | state | 에게=among
인기+가 많다 | a | popular | quality | 에게=with
인기+를 모으다 | v | gain popularity | event
인기+를 얻다 | v | gain popularity | event | 에게=among
인기+가 없다 | a | unpopular | quality | 에게=with
인기+가 있다 | a | popular | quality | 에게=with
인기+가 좋다 | a | popular | quality | 에게=with
인내심+을 가지다 | v | be patient | act
인내심+이 강하다 | a | patient | quality
인내심+을 갖다 | v | be patient | act
인내심+이 없다 | a | impatient | quality
인내심+이 있다 | a | patient | quality
인사+를 건네다 | v | say hello | speech
인사+를 나누다 | v | exchange greetings | speech
인사+를 드리다 | v | greet | speech | 에게=obj
인사+를 하다 | v | say hello | speech | 에게=to
인산인해+를 이루다 | v | be packed with people | state
인상+을 심다 | v | give the impression | act
인상+이 깊다 | a | impressive | quality
인상+을 남기다 | v | leave an impression | act | 에=on 에게=on
인상+에 남다 | a | memorable | quality
인상+을 받다 | v | get the impression | emotion | 에게=from
인상+을 심어 주다 | v | make an impression | act | 에게=on
인상+을 쓰다 | v | frown | act
인상+이 좋다 | v | make a good impression | state | stative
인상+이 좋다 | a | pleasant-looking | quality
인상+을 주다 | v | give an impression | act | 에게=to
인식+을 같이하다 | v | agree | thought | vi 에=on
인심+이 좋다 | a | generous | quality
인연+이 깊다 | v | have deep ties | state | 와=with stative
인연+을 끊다 | v | cut ties | act
인연+을 맺다 | v | form ties | act
인연+이 있다 | v | have a connection | state | 와=with stative
인적+이 드물다 | a | deserted | quality
인정+을 받다 | v | be recognized | event | 의=by 에게=by 로=as
인증+을 받다 | v | be certified | event | 의=by 에게=by
인지도+가 높다 | a | well known | quality
인질+로 잡다 | v | take _ hostage | crime
인질+로 잡히다 | v | be taken hostage | event | 에게=by
인터뷰+를 갖다 | v | have an interview | act | 와=with
인터뷰+를 하다 | v | give an interview | speech
일+을 구하다 | v | find work | act | vi
일+을 그르치다 | v | ruin things | act | vi
일+을 그만두다 | v | quit one's job | act
일+을 나가다 | v | go to work | motion | vi
일+을 마치다 | v | finish work | act | vi
일+을 망치다 | v | ruin things | act
일+이 많다 | v | have a lot of work | state | stative
일+이 밀리다 | v | be behind on work | state | stative
일+을 벌이다 | v | start something | act | vi
일+을 보다 | v | take care of business | act | vi
일+이 생기다 | v | have something come up | event
일+을 쉬다 | v | take time off work | act | vi
일+을 저지르다 | v | cause trouble | act | vi
일+에 쫓기다 | v | be swamped with work | state | stative
일+을 하다 | v | work | act | 로=as
일가견+이 있다 | v | be an expert | state | 에=on stative
일관성+이 없다 | a | inconsistent | quality
일관성+이 있다 | a | consistent | quality
일기+를 쓰다 | v | keep a diary | act
일리+가 있다 | v | make sense | state | stative
일본어+를 하다 | v | speak Japanese | speech | stative
일생+을 마치다 | v | die | event | vi
일생+을 바치다 | v | devote one's life | act | 에=to
일선+에서 물러나다 | v | retire | act | vi
일손+을 놓다 | v | stop working | act | vi
일손+을 돕다 | v | lend a hand | act | vi
일손+이 부족하다 | a | shorthanded | state
일시 중단하다 | v | suspend | act
일시 중지하다 | v | pause | act
일으켜 세우다 | v | help _ up | act
일자리+를 구하다 | v | look for a job | act
일자리+를 얻다 | v | get a job | event | 에=at
일자리+를 잃다 | v | lose one's job | event
일정+을 잡다 | v | schedule | act | 의=obj
일침+을 가하다 | v | rebuke | speech | 에=obj 에게=obj
일침+을 놓다 | v | rebuke | speech | 에=obj 에게=obj
읽어 내다 | v | read | act
임금+을 받다 | v | get paid | transfer | 에게=by
임종+을 지키다 | v | be at the deathbed | state | 의=of
입+이 가볍다 | v | have a big mouth | state | stative
입+이 거칠다 | a | foul-mouthed | quality
입+을 다물다 | v | keep one's mouth shut | act
입+을 닥치다 | v | shut up | act
입+을 닫다 | v | keep silent | act | vi
입+에 담다 | v | utter | speech
입+에 대다 | v | touch | act
입+을 떼다 | v | open one's mouth | speech | vi
입+을 막다 | v | silence | act | 의=obj
입+에 맞다 | v | suit one's taste | state | stative
입+을 맞추다 | v | kiss | act | 에=obj 에게=obj 와=obj
입+을 모으다 | v | agree | speech
입+이 무겁다 | a | discreet | quality
입+을 벌리다 | v | open one's mouth | act
입+을 삐죽이다 | v | pout | act | vi
입+이 심심하다 | v | feel like a snack | state | stative
입+이 싸다 | v | have a big mouth | state | stative
입+을 열다 | v | speak | speech
입+에 오르내리다 | v | be talked about | event
입+에 오르다 | v | be talked about | event
입+이 짧다 | v | be a picky eater | state
입고 다니다 | v | wear | act
입맛+이 까다롭다 | v | be a picky eater | state | stative
입맛+을 다시다 | v | smack one's lips | act | vi
입맛+을 돋우다 | v | whet the appetite | act | vi
입맛+에 맞다 | v | suit one's taste | state | stative
입맛+이 없다 | v | have no appetite | state | stative
입맛+을 잃다 | v | lose one's appetite | change | vi
입 밖+에 내다 | v | mention | speech
입소문+을 타다 | v | spread by word of mouth | event
입소문+을 타다 | v | go viral | event | vi near:인터넷,온라인,영상,퍼지다
입술+을 깨물다 | v | bite one's lip | act
입어 보다 | v | try _ on | act
입장+을 고수하다 | v | stand firm | act | vi
입장+을 바꾸다 | v | change one's position | act | vi
입장+을 밝히다 | v | state one's position | speech | 에=on
입장+을 취하다 | v | take a position | act
입장+을 표명하다 | v | state one's position | speech | 에=on
입지+를 굳히다 | v | solidify one's position | act | 로=as
입지+를 다지다 | v | strengthen one's position | act | 로=as
자격+을 갖추다 | a | qualified | state | comp=to
자격+이 없다 | a | unqualified | state | comp=to
자격+이 있다 | a | eligible | state | comp=to
자격증+을 따다 | v | get a certificate | act
자극+이 되다 | v | motivate | act | 에게=obj
자극+을 받다 | v | be inspired | emotion | 의=by 에=by 에게=by
자극+을 주다 | v | stimulate | act | 에=obj 에게=obj
자금+을 마련하다 | v | raise funds | act
자금+을 조달하다 | v | raise funds | act
자금+을 지원하다 | v | fund | transfer | 에=obj 에게=obj
자랑스럽게 생각하다 | v | be proud | emotion | 을=of
자랑스럽게 여기다 | a | proud | emotion | 을=of
자리+를 공고히 하다 | v | consolidate one's position | act
자리+를 굳히다 | v | establish oneself | change | vi 로=as
자리+를 내주다 | v | give way | event | 에게=to 에=to
자리+에 눕다 | v | lie down | act | vi
자리+를 대신하다 | v | take the place | act | 의=of
자리+를 뜨다 | v | leave | motion
자리+를 마련하다 | v | arrange a meeting | act | vi
자리+를 맡다 | v | save a seat | act | vi
자리+에서 물러나다 | v | step down | act | 의=as
자리+를 바꾸다 | v | change seats | act | vi
자리+를 비우다 | v | be away | state
자리+를 비키다 | v | step aside | motion | vi
자리+를 빛내다 | v | grace the occasion | act | vi
자리+에 앉다 | v | sit down | act
자리+를 양보하다 | v | give up one's seat | act
자리+에 오르다 | v | rise to the position | event | 의=of
자리+를 옮기다 | v | move | motion | vi
자리+에서 일어나다 | v | get up | act
자리+에서 일어서다 | v | stand up | act | vi
자리+를 잡다 | v | become established | change | 로=as
자리+를 잡다 | v | settle | act | subj:@person,@animal
자리+를 잡다 | v | be located | state | subj:@place
자리+를 잡다 | v | take up position | act | vi subj:병사,부대,군대,부하,저격수,병력
자리+를 잡다 | v | establish oneself | change | 로=as arg:맹주,강자,중심지,브랜드,강국,상징
자리+를 지키다 | v | keep one's place | state
자리+를 피하다 | v | leave | motion | vi
자리+를 함께하다 | v | be present | state
자매결연+을 맺다 | v | establish sister ties | act
자문+을 구하다 | v | consult | speech | 에게=obj 에=obj 의=obj
자부심+을 가지다 | v | take pride | emotion | 에=in
자부심+을 갖다 | v | take pride | emotion | 에=in
자부심+을 느끼다 | v | feel proud | emotion | 에=of stative
자비+를 베풀다 | v | show mercy | act | 에게=to
자세+를 낮추다 | v | keep a low profile | act | vi
자세+를 잡다 | v | get into position | act | vi
자신+이 없다 | v | lack confidence | emotion | 에=in stative
자신+이 있다 | a | confident | emotion | 에=in
자신감+을 가지다 | v | have confidence | emotion | 에=in stative
자신감+을 갖다 | v | have confidence | emotion | 에=in stative
자신감+이 넘치다 | a | full of confidence | quality | post
자신감+을 보이다 | v | express confidence | speech | 에=in
자신감+이 붙다 | v | gain confidence | change | vi
자신감+이 없다 | v | lack confidence | state | stative 에=in
자신감+이 있다 | a | confident | emotion | 에=in
자신감+에 차다 | a | confident | emotion
자웅+을 겨루다 | v | compete for supremacy | act | vi
자전거+를 타다 | v | ride a bike | motion
자존심+이 강하다 | a | proud | quality
자존심+을 건드리다 | v | hurt the pride | act | 의=of
자존심+을 버리다 | v | swallow one's pride | act | vi
자존심+이 상하다 | v | feel humiliated | emotion
자존심+이 세다 | a | proud | quality
자존심+을 세우다 | v | save one's pride | act | vi
자진 출석하다 | v | appear voluntarily | act | vi 에=at
자취+를 감추다 | v | disappear | change
자취+를 하다 | v | live on one's own | state | vi
작별 인사하다 | v | say goodbye | speech | vi
작별+을 고하다 | v | say goodbye | speech | 에=to
작별 인사+를 하다 | v | say goodbye | speech | vi
작용+을 하다 | v | play a role | act | 에=in
잔+을 비우다 | v | empty one's glass | act | vi
잔소리+를 하다 | v | nag | speech | 에게=obj
잔치+를 벌이다 | v | throw a party | act | vi
잘 나가다 | a | successful | quality
잘라 말하다 | v | say flatly | speech
잘 맞다 | v | fit well | state | vi stative
잘 먹다 | v | eat well | act
잘못+을 저지르다 | v | do wrong | act
잘못 걸다 | v | have the wrong number | act | vi stative
잘못 듣다 | v | mishear | perception
잘못 보다 | v | misread | perception
잘못 알다 | v | be mistaken | thought | 을=about
잘못 이해하다 | v | misunderstand | thought
잘 보이다 | v | be clearly visible | perception | stative
잘 보이다 | v | look good | perception | vi 에게=to arg:@person
잘 알다 | v | know _ well | thought | stative
잘 알려지다 | a | well known | quality | 로=for 에게=to
잘 어울리다 | v | go well | state | vi 와=with 에=with 에게=on stative
잘 자다 | v | sleep well | act | vi
잘 풀리다 | v | work out | event
잠+에서 깨다 | v | wake up | change
잠+에서 깨어나다 | v | wake up | event
잠+을 깨우다 | v | wake _ up | act | 의=obj
잠+이 들다 | v | fall asleep | change
잠+이 많다 | v | sleep a lot | state | vi
잠+이 부족하다 | a | sleep-deprived | state
잠+에 빠지다 | v | fall asleep | event
잠+을 설치다 | v | sleep badly | act | vi
잠+이 쏟아지다 | a | very sleepy | state
잠+이 안 오다 | v | have trouble sleeping | state
잠+이 오다 | a | sleepy | state
잠+을 이루다 | v | sleep | act
잠+을 자다 | v | sleep | act | vi
잠+을 청하다 | v | try to sleep | act | vi
잠꼬대+를 하다 | v | talk in one's sleep | act | vi
잠자리+를 같이하다 | v | sleep | act | vi 와=with
잠자리+에 들다 | v | go to bed | act
잠적+을 감추다 | v | disappear | event | vi
잡아 두다 | v | hold | act
장+을 마감하다 | v | close | event | vi 로=at 에=at
장+을 보다 | v | go grocery shopping | act
장가+를 가다 | v | get married | act
장가+를 들다 | v | get married | act
장관+을 이루다 | a | spectacular | quality
장기+를 두다 | v | play Korean chess | act
장난+이 아니다 | v | be no joke | state | stative
장난+이 아니다 | a | no joke | quality
장난+을 치다 | v | play around | act
장난+을 하다 | v | play around | act | vi
장난기 어리다 | a | playful | quality
장단+을 맞추다 | v | play along | act | vi 에=with
장례+를 치르다 | v | hold a funeral | act | 의=for
장례식+을 치르다 | v | hold a funeral | act | 의=for
장사+가 되다 | v | do good business | state | vi
장사+를 하다 | v | do business | act
장사진+을 이루다 | v | form a long line | event | vi
장애+가 되다 | v | be an obstacle | state | 에=to 에게=to stative
재능+이 있다 | a | talented | quality | 에=at
재롱+을 부리다 | v | act cute | act | vi
재료+로 하다 | v | be made | state | 을=from stative
재미+를 느끼다 | v | enjoy | emotion | 에=obj stative
재미+를 보다 | v | do well | event | vi 로=from
재미+를 붙이다 | v | come to enjoy | emotion | 에=obj
재미+가 없다 | a | boring | quality
재미+가 있다 | a | fun | quality
재미있게 보다 | v | enjoy | perception
재미있게 읽다 | v | enjoy reading | perception
재밌게 보다 | v | enjoy | perception
재사용 가능하다 | a | reusable | quality
재수+가 없다 | a | unlucky | state
재수+가 좋다 | a | lucky | state
재주+를 부리다 | v | do tricks | act | vi
재주+가 있다 | a | talented | quality
재채기+를 하다 | v | sneeze | act
재치+가 넘치다 | a | witty | quality
재치+가 있다 | a | witty | quality
재판+에 넘겨지다 | v | be indicted | event | 로=on
재판+에 넘기다 | v | indict | act | 로=on
재판+을 받다 | v | stand trial | event | 로=for
재판+에 부치다 | v | put _ on trial | act
재판+에 회부되다 | v | be brought to trial | event
재판+에 회부하다 | v | put _ on trial | act
재활용 가능하다 | a | recyclable | quality
잿더미+가 되다 | v | be reduced to ashes | event
쟁점+이 되다 | v | be at issue | state | stative
저녁+을 먹다 | v | have dinner | act
적성+에 맞다 | v | suit one's aptitude | state | stative
적어 넣다 | v | write _ in | act
적어 두다 | v | write _ down | act
적용+을 받다 | v | be subject | state | 의=to
적자+를 기록하다 | v | post a loss | event | vi
적자+를 내다 | v | post a loss | act
적자+로 돌아서다 | v | fall into the red | change | vi
적자+를 보다 | v | run a deficit | state | vi
적자+에 시달리다 | v | suffer losses | state | vi
적지 않다 | a | considerable | quality
전기+가 나가다 | v | lose power | event
전기+가 통하다 | v | conduct electricity | state | vi
전기+를 마련하다 | v | mark a turning point | event | vi
전략+을 세우다 | v | develop a strategy | thought
전력+을 기울이다 | v | go all out | act | vi comp=to
전력+을 다하다 | v | do one's utmost | act | comp=to
전례+가 없다 | a | unprecedented | quality
전망+이 밝다 | a | promising | quality
전망+이 좋다 | v | have a good view | state | stative
전면+에 나서다 | v | come to the fore | act | vi
전문+으로 하다 | v | specialize | state | 을=in stative
전성기+를 누리다 | v | enjoy one's heyday | state
전성기+를 맞다 | v | reach one's peak | event
전염성+이 강하다 | a | highly contagious | quality
전염성+이 있다 | a | contagious | quality
전원+을 끄다 | v | turn off | act | 의=obj
전원+을 넣다 | v | turn on | act | 의=obj
전원+을 켜다 | v | turn on | act | 의=obj
전쟁+에 나가다 | v | go to war | motion | vi
전쟁+을 벌이다 | v | wage war | act | 와=against
전쟁+을 선포하다 | v | declare war | speech | 에=on 와=on
전쟁+을 일으키다 | v | start a war | act
전쟁+에 참전하다 | v | fight in the war | act | vi
전쟁+을 치르다 | v | fight a war | act
전제+로 하다 | v | presuppose | state | stative
전철+을 밟다 | v | repeat the mistakes | act | 의=of
전통+이 있다 | a | long-established | quality
전투+를 벌이다 | v | fight a battle | act
전투+를 치르다 | v | fight a battle | act
전파+를 타다 | v | be aired | event
전학+을 가다 | v | transfer | motion | vi
전학+을 오다 | v | transfer | motion | vi
전해 듣다 | v | hear | perception | 에게=from
전해 주다 | v | pass _ on | transfer
전혀 다르다 | a | completely different | quality | 와=from
전화+를 걸다 | v | call | speech | 에게=obj 에=obj 로=obj
전화+가 걸려 오다 | v | get a call | event | 에게=from 에서=from
전화+가 끊기다 | v | be disconnected | event
전화+를 끊다 | v | hang up | act | vi
전화+를 돌리다 | v | make calls | speech | 에게=to
전화+를 드리다 | v | call | speech | 에게=obj
전화+를 바꾸다 | v | hand over the phone | act | vi
전화+를 받다 | v | answer the phone | act
전화+를 받다 | v | get a call | event | 의=from 에게=from arg:@agent near:통,어제,경찰,갑자기
전화+가 오다 | v | get a call | event | 에게=from 에서=from
전화+를 주다 | v | call | speech | 에게=obj
전화+를 하다 | v | call | speech | 에게=obj 에=obj
전환점+을 맞다 | v | reach a turning point | event
절+을 올리다 | v | bow | act | vi 에게=to
절+을 하다 | v | bow | act
절망+에 빠지다 | v | fall into despair | emotion
절정+에 달하다 | v | peak | change
절정+을 이루다 | v | peak | event | vi
절정+에 이르다 | v | peak | change
절차+를 밟다 | v | go through the process | act
점+을 보다 | v | have one's fortune told | act
점수+를 내다 | v | score | sport
점수+를 따다 | v | score points | act | 에게=with
점수+를 매기다 | v | score | act | 에=obj
점심+을 거르다 | v | skip lunch | act | vi
점심+을 먹다 | v | have lunch | act
접근성+이 좋다 | a | easily accessible | quality
접어 두다 | v | put _ aside | act
접전+을 벌이다 | v | run neck and neck | act
접점+을 찾다 | v | find common ground | act | vi
정+을 나누다 | v | bond | emotion | vi
정+이 넘치다 | a | warmhearted | quality
정+이 들다 | v | grow attached | emotion | 에=to 에게=to 와=to
정+이 떨어지다 | a | fed up | emotion | 에게=with 에=with
정+이 많다 | a | warmhearted | quality
정+을 붙이다 | v | grow attached | emotion | vi 에=to
정곡+을 찌르다 | v | hit the nail on the head | speech
정권+을 잡다 | v | take power | act
정권+을 장악하다 | v | seize power | act | vi
정답+을 맞히다 | v | get the answer right | act | vi
정당성+을 부여하다 | v | justify | act | 에=obj 의=obj
정면 충돌하다 | v | collide head-on | event | vi
정상+에 오르다 | v | reach the top | event | 의=of
정성+을 다하다 | v | do one's utmost | act | comp=to
정성+을 들이다 | v | take great care | act | 에=with
정성+을 쏟다 | v | devote oneself | act | vi 에=to
정신+이 나가다 | v | be out of one's mind | state
정신+을 놓다 | v | lose one's mind | change | vi
정신+이 돌아오다 | v | come to | change | vi
정신+이 들다 | v | come to | change
정신+이 사납다 | a | distracting | quality
정신+이 없다 | a | frantic | state
정신+을 잃다 | v | lose consciousness | change
정신+을 집중하다 | v | concentrate | thought | vi 에=on
정신+을 차리다 | v | come to one's senses | change
정신+이 팔리다 | a | distracted | state | 에=by
정의+를 내리다 | v | define | speech | 의=obj 에=obj
정점+에 달하다 | v | peak | event | vi
정점+에 이르다 | v | peak | event | vi
정점+을 찍다 | v | peak | change
정책+을 펴다 | v | pursue a policy | act
정책+을 펼치다 | v | pursue a policy | act
정체+를 드러내다 | v | reveal oneself | act | vi
정체+를 빚다 | v | be congested | state
정평+이 나다 | a | renowned | quality | 로=for
젖+을 떼다 | v | be weaned | change
젖+을 먹이다 | v | breastfeed | act | 에게=obj
젖+을 물리다 | v | breastfeed | act | 에게=obj
제 역할+을 하다 | v | do one's job | act
제대로 되다 | a | proper | quality
제동+을 가하다 | v | put the brakes | act | 에=on
제동+을 걸다 | v | put the brakes | act | 에=on
제비+를 뽑다 | v | draw lots | act
제사+를 지내다 | v | hold an ancestral rite | act | 에게=for
제안+을 받다 | v | receive an offer | event | 에게=from 의=from comp=to
제약+을 받다 | v | be constrained | state | 의=by 에=by
제자리+를 찾다 | v | return to normal | change
제자리걸음+을 하다 | v | stagnate | state | vi
제재+를 가하다 | v | impose sanctions | act | 에=on 에게=on
제재+를 받다 | v | be sanctioned | event | 의=by
제정신+이 아니다 | v | be out of one's mind | state | stative
제쳐 두다 | v | set _ aside | act
제한+을 가하다 | v | impose restrictions | act | 에=on
제한+을 두다 | v | set limits | act | 에=on
제한+을 받다 | v | be restricted | state | 의=by 에=by
조건+을 내걸다 | v | set conditions | act | vi
조건+을 달다 | v | attach conditions | act | 에=to
조건+으로 하다 | v | be conditional | state | 을=on stative
조명+을 받다 | v | be in the spotlight | state | stative
조사+에 나서다 | v | launch an investigation | act
조사+를 받다 | v | be investigated | event | 의=by 로=for 에=by 에게=by
조사+를 벌이다 | v | conduct an investigation | act
조사+에 착수하다 | v | launch an investigation | act
조약+을 맺다 | v | sign a treaty | act
조언+을 구하다 | v | seek advice | speech | 에게=from
조예+가 깊다 | a | well versed | quality | 에=in
조의+를 표하다 | v | offer condolences | speech
조짐+을 보이다 | v | show signs | state | comp=of
조치+를 취하다 | v | take action | act | 에=on comp=to
조화+를 이루다 | v | harmonize | state
족적+을 남기다 | v | leave one's mark | act | 에=on
존경+을 받다 | v | be respected | state | 의=by 에게=by
존댓말+을 쓰다 | v | speak politely | speech | vi 에게=to
졸음+이 오다 | v | feel drowsy | state
종+을 치다 | v | ring a bell | act
종말+을 고하다 | v | come to an end | event | vi
종말+을 맞다 | v | come to an end | event | vi
종신형+을 선고받다 | v | be sentenced to life in prison | event
종적+을 감추다 | v | vanish | event
종지부+를 찍다 | v | put an end | act | 에=to
좋게 보다 | v | think well | thought | 을=of stative
좋은 모습+을 보여주다 | v | do well | act | vi
좋은 모습+을 보이다 | v | do well | act | vi
좋은 시간+을 보내다 | v | have a good time | act
죄+를 뒤집어씌우다 | v | frame | crime | 에게=obj
죄+를 묻다 | v | punish | act | 에게=obj
죄+가 없다 | a | innocent | state
죄+가 있다 | a | guilty | state
죄+를 저지르다 | v | commit a crime | crime
죄+를 짓다 | v | commit a crime | crime | 에게=against
죄+를 짓다 | v | sin | act | near:하나님,하느님,신,회개,용서
죄책감+을 느끼다 | v | feel guilty | emotion | 에=about stative
죄책감+이 들다 | v | feel guilty | emotion | stative
죗값+을 치르다 | v | pay for one's crime | event | vi
주+를 이루다 | v | predominate | state | stative
주눅+이 들다 | v | feel intimidated | emotion
주도권+을 잡다 | v | take the initiative | act
주도권+을 쥐다 | v | hold the initiative | state | stative
주류+를 이루다 | v | predominate | state | stative
주름+이 지다 | a | wrinkled | state
주머니+를 털다 | v | empty one's pockets | act | vi
주먹+을 쥐다 | v | clench one's fist | act
주먹+을 휘두르다 | v | throw punches | act | 에게=at
주목+을 끌다 | v | attract attention | event | 의=from
주목+을 받다 | v | attract attention | event | 의=from 로=as
주목할 만하다 | a | notable | quality
주문+을 넣다 | v | place an order | act | 에=with
주문+을 받다 | v | take orders | act | 에게=from
주변+을 둘러보다 | v | look around | perception
주변+을 살피다 | v | look around | perception | vi
주사+를 놓다 | v | give an injection | act
주사+를 맞다 | v | get a shot | act
주사위+를 던지다 | v | roll the dice | act | vi
주식+으로 하다 | v | live | state | 을=on stative
주안점+을 두다 | v | focus | act | vi 에=on comp=ing
주연+을 맡다 | v | star | act | 의=in
주위+를 둘러보다 | v | look around | perception
주위+를 살피다 | v | look around | perception | vi
주의+를 기울이다 | v | pay attention | thought | 에=to 에게=to
주의+를 끌다 | v | attract attention | event | 의=from
주의+를 요하다 | v | require caution | state | stative
주의+를 주다 | v | warn | speech | 에게=obj
주인공+을 맡다 | v | play the lead | act | vi
주인공+으로 하다 | v | feature | state | stative
주장+을 굽히다 | v | back down | act | vi
주장+을 펴다 | v | argue | speech
주장+을 펼치다 | v | argue | speech
주제+로 하다 | v | be about | state
주축+을 이루다 | v | form the core | state | 의=of stative
죽도 밥도 아니다 | a | neither one thing nor the other | quality
죽어 가다 | v | be dying | change | vi stative 로=of
죽음+을 당하다 | v | be killed | event | 에게=by
죽음+을 맞다 | v | die | event
죽음+을 맞이하다 | v | die | event
죽음+으로 몰다 | v | drive _ to death | act
죽음+을 무릅쓰다 | v | risk death | act | vi
죽음+을 앞두다 | v | face death | state | vi
죽음+에 이르다 | v | die | event
죽임+을 당하다 | v | be killed | event | 에게=by
준비+를 갖추다 | a | ready | state | comp=to
준비+가 되다 | a | ready | state | comp=to 에=for
준비+를 마치다 | a | ready | state | comp=to
준우승+을 차지하다 | v | finish second | sport
줄+을 긋다 | v | draw a line | act | 에=on
줄+을 서다 | v | stand in line | act
줄+을 세우다 | v | line _ up | act
줄+을 잇다 | v | come one after another | event
줄+을 타다 | v | walk a tightrope | act | vi
중국어+를 하다 | v | speak Chinese | speech | stative
중독성+이 강하다 | a | highly addictive | quality
중독성+이 있다 | a | addictive | quality
중립+을 지키다 | v | remain neutral | state
중상+을 입다 | v | be seriously injured | event
중심+에 서다 | v | be at the center | state | 의=of stative
중심+을 잃다 | v | lose one's balance | event | vi
중심+을 잡다 | v | keep one's balance | act
중심+으로 하다 | v | be centered | state | 을=on
중요하게 생각하다 | v | value | thought | stative
중요하게 여기다 | v | value | thought | stative
중점+을 두다 | v | focus | act | 에=on
중태+에 빠지다 | v | be in critical condition | state | stative
쥐+가 나다 | v | get a cramp | event
즐거운 시간+을 가지다 | v | have a good time | act
즐거운 시간+을 보내다 | v | have a good time | act
즐거움+을 주다 | v | entertain | act | 에게=obj
즐겁게 보다 | v | enjoy | perception
즐겨 듣다 | v | enjoy listening | perception | 을=to stative
즐겨 먹다 | v | enjoy eating | act | stative
즐겨 보다 | v | enjoy watching | perception | stative
즐겨 쓰다 | v | like using | act | stative
즐겨 입다 | v | like wearing | act | stative
즐겨 찾다 | v | frequent | motion
증가세+를 보이다 | v | be on the rise | change
증언대+에 서다 | v | take the stand | act | vi
지갑+을 열다 | v | open one's wallet | act | vi
지니고 다니다 | v | carry | act
지도+를 받다 | v | be coached | event | 의=by 에게=by
지배+를 받다 | v | be ruled | state | 의=by 에게=by
지시+를 내리다 | v | give instructions | speech | comp=to
지시+를 받다 | v | be instructed | event | 의=by 에게=by comp=to
지원+을 받다 | v | receive support | event | 의=from 에게=from
지장+을 받다 | v | be disrupted | event | 로=by
지장+이 없다 | a | unaffected | state
지장+을 주다 | v | interfere | act | 에=with
지장+을 초래하다 | v | disrupt | act | 에=obj
지적+을 받다 | v | be criticized | event | 의=by 에게=by
지지+를 받다 | v | be supported | state | 의=by 에게=by
지지+를 보내다 | v | support | act | 에=obj 에게=obj
지지+를 얻다 | v | win support | event | 의=from 에게=from
지칠 줄 모르다 | a | tireless | quality
지켜 내다 | v | defend | act
지탄+을 받다 | v | be condemned | event | 의=by 에게=by
지퍼+를 내리다 | v | unzip | act | 의=obj
지퍼+를 올리다 | v | zip up | act | 의=obj
지평+을 열다 | v | open new horizons | act | 의=in
지휘+를 맡다 | v | take command | act | 의=of
지휘봉+을 잡다 | v | take charge | act | 의=of
직+에서 물러나다 | v | step down | act | vi
직격탄+을 날리다 | v | lash out | speech | vi 에=at 에게=at
직격탄+을 맞다 | v | be hit hard | event | 의=by 로=by
직성+이 풀리다 | a | satisfied | emotion
직업+을 구하다 | v | find a job | act | vi
직위 해제되다 | v | be relieved of duty | event
직장+을 구하다 | v | find a job | act
직장+을 그만두다 | v | quit one's job | act
직장+에 다니다 | v | work | act | vi
직장+을 얻다 | v | get a job | event | 에=at
직장+을 옮기다 | v | change jobs | act
직장+을 잃다 | v | lose one's job | event
직장+을 잡다 | v | get a job | event | vi
진+이 빠지다 | a | exhausted | state
진+을 빼다 | v | exhaust | act | 의=obj
진+을 치다 | v | camp out | act
진가+를 발휘하다 | v | show one's true worth | act | vi
진단+을 내리다 | v | make a diagnosis | thought
진단+을 받다 | v | be diagnosed | event | 로=with 의=with
진도+를 나가다 | v | make progress | act | vi
진땀+을 빼다 | v | sweat it out | event
진료+를 받다 | v | see a doctor | act
진상+을 규명하다 | v | uncover the truth | act | 의=about
진실+을 밝히다 | v | reveal the truth | act | vi
진심 어리다 | a | heartfelt | quality
진전+을 보다 | v | make progress | change | 에=in 에서=in
진전+을 보이다 | v | make progress | change | 에=in 에서=in
진전+을 이루다 | v | make progress | change
진절머리+가 나다 | a | sick | emotion | 에=of 이=of
진지하게 받아들이다 | v | take _ seriously | thought
진찰+을 받다 | v | be examined | event | 의=by 에게=by
진척+을 보이다 | v | make progress | change | vi
진통+을 겪다 | v | struggle | event | vi
진행+을 맡다 | v | host | act | 의=obj
진화+에 나서다 | v | fight the fire | act | vi
질+이 낮다 | a | low-quality | quality
질+이 좋다 | a | high-quality | quality
질문+을 던지다 | v | ask a question | speech | 에게=obj
질문+을 드리다 | v | ask a question | speech | 에게=of
질문+을 받다 | v | be asked | event | 의=by 에게=by
질문+을 하다 | v | ask a question | speech | 에게=of
질병+에 걸리다 | v | contract a disease | event
질서+가 있다 | a | orderly | quality
질타+를 받다 | v | be criticized | event | 의=by 에게=by
질투+가 나다 | a | jealous | emotion | 이=of
질투+가 많다 | a | jealous | quality
짐+을 꾸리다 | v | pack | act
짐+을 덜다 | v | ease the burden | act | 의=on
짐+이 되다 | v | be a burden | state | 에게=to stative
짐+을 싸다 | v | pack | act | vi
짐+을 챙기다 | v | pack one's things | act
짐+을 풀다 | v | unpack | act | vi
짐작+이 가다 | v | have an idea | thought | 이=of stative
집+에 가다 | v | go home | motion | vi
집+을 나가다 | v | leave home | motion
집+을 나서다 | v | leave the house | motion
집+에 데려다주다 | v | take _ home | motion
집+에 도착하다 | v | get home | motion | vi
집+에 돌아가다 | v | go back home | motion | vi
집+에 돌아오다 | v | return home | motion | vi
집+에 들어가다 | v | go home | motion
집+에 들어오다 | v | come home | motion | vi
집+을 떠나다 | v | leave home | motion | vi
집+에 머물다 | v | stay home | state | vi
집+을 비우다 | v | be away from home | state
집+에 오다 | v | come home | motion | vi
집+을 옮기다 | v | move | motion | vi
집+에 있다 | v | be at home | state
집+을 장만하다 | v | buy a house | act | vi
집+을 지키다 | v | stay home | state | vi
집+으로 향하다 | v | head home | motion | vi
집세+를 내다 | v | pay rent | transfer
집안일+을 하다 | v | do housework | act
집어 들다 | v | pick _ up | act
집중+이 되다 | v | be able to concentrate | thought | vi
집회+를 열다 | v | hold a rally | act | vi
징계+를 받다 | v | be disciplined | event
징역+을 살다 | v | serve time | state | vi
짚고 넘어가다 | v | address | act
짚어 보다 | v | examine | thought
짜증+이 나다 | a | annoyed | emotion | 에=by 에게=with
짜증+을 내다 | v | get irritated | emotion | 에게=with
짜증+을 부리다 | v | get irritable | emotion | vi 에게=with
짝+을 이루다 | v | pair up | act
짝+을 짓다 | v | pair up | act
짝+을 짓다 | v | mate | act | vi near:암컷,수컷,새,동물,번식
짬+을 내다 | v | find time | act
찔러 죽이다 | v | stab _ to death | crime
차+가 끊기다 | v | miss the last ride | event | vi
차+를 끓이다 | v | make tea | act
차+에서 내리다 | v | get out of the car | motion
차+를 대다 | v | park | act
차+를 돌리다 | v | turn the car around | motion | vi
차+가 막히다 | v | be stuck in traffic | state
차+를 몰다 | v | drive | motion
차+가 밀리다 | v | be stuck in traffic | state
차+를 빼다 | v | move the car | act | vi
차+를 세우다 | v | stop the car | act
차+를 얻어 타다 | v | get a ride | motion | vi
차+에 치이다 | v | be hit by a car | event
차+에 타다 | v | get in the car | motion
차+에 태우다 | v | give _ a ride | motion
차도+를 보이다 | v | improve | change | vi
차도+가 있다 | v | improve | change | vi
차례+를 기다리다 | v | wait one's turn | act | vi
차례+를 지내다 | v | hold ancestral rites | act | vi
차별+을 두다 | v | discriminate | act | vi
차별+을 받다 | v | face discrimination | state
차원+이 다르다 | a | on another level | quality
차이+가 나다 | v | differ | state | vi 와=from stative
차이+를 두다 | v | differentiate | act | vi
차이+를 보이다 | v | differ | state | 와=from stative
차이+가 없다 | a | no different | state | 와=from
차이+가 있다 | v | differ | state | vi stative 와=from 에=in 에서=in
차이+가 크다 | v | differ greatly | state | vi stative 와=from
차질+을 빚다 | v | be disrupted | event
차질+이 생기다 | v | be disrupted | event
차질+을 주다 | v | disrupt | act | 에=obj
착각+에 빠지다 | v | be under the illusion | state | stative
찬물+을 끼얹다 | v | throw cold water | act | 에=on
찬사+를 받다 | v | win praise | event | 의=from 에게=from
찬사+를 보내다 | v | praise | speech | 에=obj 에게=obj
찬성표+를 던지다 | v | vote in favor | act | 에=of
참고+가 되다 | a | helpful | quality | 에=for
참을성+이 없다 | a | impatient | quality
참을성+이 있다 | a | patient | quality
창피+를 당하다 | v | be embarrassed | event
창피+를 주다 | v | embarrass | act | 에게=obj
찾아 나서다 | v | go looking | motion | 을=for
찾아 헤매다 | v | search | act | 을=for
채널+을 돌리다 | v | change the channel | act | vi
채비+를 하다 | v | get ready | act | vi comp=to
책+을 내다 | v | publish a book | act
책+으로 펴내다 | v | publish _ as a book | act
책임+을 느끼다 | v | feel responsible | emotion | 에=for stative
책임+을 다하다 | v | fulfill one's responsibilities | act
책임+을 돌리다 | v | shift the blame | act | 에=to
책임+을 떠넘기다 | v | shift the blame | act | 에=to
책임+을 맡다 | v | take charge | act | 의=of
책임+을 묻다 | v | hold _ accountable | act | 에게=obj 의=obj 에=obj
책임+이 있다 | a | responsible | state | 에=for
책임+을 전가하다 | v | shift the blame | act | 에게=to 에=to
책임+을 지다 | v | take responsibility | act | 에=for 의=for
책임+을 추궁하다 | v | hold _ accountable | act | 의=obj 에게=obj
책임+을 통감하다 | v | feel deeply responsible | emotion | vi 에=for
책임+을 회피하다 | v | evade responsibility | act | vi
책임감+이 강하다 | a | responsible | quality
책임감+을 갖다 | v | take responsibility | act | vi
책임감+이 없다 | a | irresponsible | quality
책임감+이 있다 | a | responsible | quality
챙겨 보다 | v | keep up | perception | 을=with
챙겨 주다 | v | look after | act
처방+을 받다 | v | get a prescription | event | 에게=from
처벌+을 받다 | v | be punished | event
천둥+이 치다 | v | thunder | weather | vi
철+이 들다 | v | grow up | change
철+이 없다 | a | immature | quality
철퇴+를 가하다 | v | crack down | act | vi 에=on
첫걸음+을 내딛다 | v | take the first step | act | vi
첫걸음+을 떼다 | v | take the first step | act
첫눈+에 반하다 | v | fall in love at first sight | emotion | 에게=with
첫눈에 반하다 | v | fall in love at first sight | emotion | vi 에게=with
첫발+을 내딛다 | v | take the first step | act
첫발+을 떼다 | v | take the first step | act | vi
첫선+을 보이다 | v | debut | event
청력+을 잃다 | v | lose one's hearing | event | vi
청소기+를 돌리다 | v | vacuum | act
체격+이 좋다 | a | well built | quality
체면+을 구기다 | v | lose face | event | vi
체면+을 세우다 | v | save face | act | vi
체면+을 차리다 | v | keep up appearances | act | vi
체스+를 두다 | v | play chess | act
체온+을 재다 | v | take one's temperature | act
체중+을 감량하다 | v | lose weight | act
체중+이 늘다 | v | gain weight | change
체중+을 늘리다 | v | gain weight | change | vi
체중+을 줄이다 | v | lose weight | act
초+를 치다 | v | spoil | act | 에=obj
초대+를 받다 | v | be invited | event | 의=by 에게=by 에=to
초석+을 놓다 | v | lay the foundation | act | 의=for
초석+을 다지다 | v | lay the foundation | act | 의=for
초인종+을 누르다 | v | ring the doorbell | act
초읽기+에 들어가다 | a | imminent | state
초점+을 두다 | v | focus | thought | 에=on
초점+을 맞추다 | v | focus | thought | 에=on 에게=on
초점+이 맞추어지다 | v | be focused | state | 에=on
초점+이 맞춰지다 | v | be focused | state | 에=on
초청+을 받다 | v | be invited | event | 의=by 에게=by 에=to
촉각+을 곤두세우다 | v | pay close attention | perception | 에=to
촌각+을 다투다 | a | urgent | quality
총+을 겨누다 | v | point a gun | act | 에게=at 에=at
총+을 들다 | v | take up arms | act | vi
총+에 맞다 | v | be shot | event
총+을 쏘다 | v | shoot | act | 에게=obj 에=at
총격+을 가하다 | v | open fire | act | 에=on 에게=on
총격+을 받다 | v | be shot | event | 의=by 에게=by
총격전+을 벌이다 | v | exchange gunfire | act
총대+를 메다 | v | take the lead | act | vi
총력+을 기울이다 | v | go all out | act | 에=on comp=to
총력+을 다하다 | v | go all out | act | vi comp=to
총상+을 입다 | v | suffer a gunshot wound | event | 에=to
총알 같다 | a | lightning-fast | quality
총애+를 받다 | v | be favored | state | 의=by stative
최고조+에 달하다 | v | reach its peak | event | vi
최고조+에 이르다 | v | reach its peak | event | vi
최고치+를 경신하다 | v | hit a new high | event | vi
최고치+를 기록하다 | v | hit a record high | event | vi
최면+을 걸다 | v | hypnotize | act | 에게=obj
최선+을 다하다 | v | do one's best | act | vi
최우선+으로 하다 | v | put _ first | act
최저치+를 기록하다 | v | hit a record low | event | vi
최종 선발하다 | v | select | act
최종 선정되다 | v | be selected | event
최종 선정하다 | v | select | act
최후+를 맞다 | v | meet one's end | event
최후+를 맞이하다 | v | meet one's end | event | vi
추가 도입하다 | v | add | act
추격+을 받다 | v | be chased | event | 의=by
추격전+을 벌이다 | v | give chase | act | vi
추앙+을 받다 | v | be revered | state | 의=by 로=as stative
추억+을 쌓다 | v | make memories | act | vi
추억+에 잠기다 | v | reminisce | thought | vi
추위+에 떨다 | v | shiver with cold | state | vi
추위+를 타다 | v | get cold easily | state | stative
추적 관찰하다 | v | track | perception
추천+을 받다 | v | be recommended | event | 의=by 에게=by
추파+를 던지다 | v | flirt | act | 에게=with vi
축구+를 하다 | v | play soccer | sport
축배+를 들다 | v | make a toast | act | 에=to
축복+을 받다 | v | be blessed | state | 의=by
축하+를 받다 | v | be congratulated | event | 의=by 에게=by
출마+를 선언하다 | v | announce one's candidacy | speech | 의=for
출사표+를 던지다 | v | enter the race | act | 에=for
출생 신고+를 하다 | v | register the birth | act | 의=of
출석+을 부르다 | v | take attendance | act
출장+을 가다 | v | go on a business trip | motion | vi
춤+을 추다 | v | dance | act | vi
충격+을 받다 | a | shocked | emotion | 에=by
충격+에 빠뜨리다 | v | shock | emotion
충격+에 빠지다 | v | be shocked | emotion
충격+을 안기다 | v | shock | emotion | 에게=obj 에=obj
충격+을 주다 | v | shock | act | 에=obj 에게=obj
충격+에 휩싸이다 | v | be in shock | emotion | stative
충돌+을 빚다 | v | clash | event | vi
취급+을 당하다 | v | be treated | event | 로=as
취급+을 받다 | v | be treated | event | 로=as
취향+에 맞다 | v | suit one's taste | state | vi stative
치+를 떨다 | v | shudder | emotion | vi 에=at
치고 나가다 | v | pull ahead | motion | vi
치료+를 받다 | v | receive treatment | act | 로=for
치매+에 걸리다 | v | develop dementia | event
치명상+을 입다 | v | be fatally wounded | event
치안+이 나쁘다 | a | unsafe | quality
치안+이 좋다 | a | safe | quality
친구+를 사귀다 | v | make friends | act
친분+이 두텁다 | a | close | state | 와=to
친분+을 쌓다 | v | become friends | act
친분+이 있다 | a | acquainted | state | 와=with
친절+을 베풀다 | v | be kind | act | 에게=to
친하게 지내다 | v | be close | state | 와=to
침+을 맞다 | v | get acupuncture | event
침+을 뱉다 | v | spit | act | vi 에=on 에게=at
침+을 흘리다 | v | drool | act | vi
침대+를 정리하다 | v | make the bed | act | vi
침략+을 받다 | v | be invaded | event | 의=by 에게=by
침묵+을 깨다 | v | break one's silence | speech
침묵+으로 일관하다 | v | remain silent | state | vi
침묵+을 지키다 | v | remain silent | act | vi
침묵+이 흐르다 | v | fall silent | event | vi
침입+을 받다 | v | be invaded | event | 의=by 에게=by
침체+에 빠지다 | v | fall into a slump | event
칭찬+을 받다 | v | be praised | event | 의=by 에게=by
카드+를 긁다 | v | swipe one's card | act
카드+를 치다 | v | play cards | act
카메라+에 담기다 | v | be caught on camera | event
카메라+에 담다 | v | capture _ on camera | act
카메라+에 잡히다 | v | be caught on camera | event
카메라+에 포착되다 | v | be caught on camera | event
카메오로 출연하다 | v | make a cameo | act | 에=in
칼+을 갈다 | v | sharpen a knife | act | vi
칼+에 베이다 | v | be cut with a knife | event
칼+을 빼다 | v | draw one's sword | act | vi
칼+을 뽑다 | v | draw one's sword | act | vi
칼+로 찌르다 | v | stab | crime
칼+에 찔리다 | v | be stabbed | event
칼자루+를 쥐다 | v | have the upper hand | state | stative
캠페인+을 벌이다 | v | run a campaign | act
캠핑+을 가다 | v | go camping | motion
커 가다 | v | grow up | change | vi
커닝+을 하다 | v | cheat | act | vi
커튼+을 걷다 | v | open the curtains | act | vi
커튼+을 치다 | v | draw the curtains | act
커피+를 내리다 | v | brew coffee | act
커피+를 타다 | v | make coffee | act
컨디션+이 좋다 | v | feel well | state | stative
켜 놓다 | v | leave _ on | act
켜 두다 | v | leave _ on | act
코+를 골다 | v | snore | act | vi
코+가 막히다 | v | have a stuffy nose | state | stative
코+를 찌르다 | a | pungent | quality
코+를 풀다 | v | blow one's nose | act | vi
코+를 후비다 | v | pick one's nose | act | vi
코+를 훌쩍이다 | v | sniffle | act | vi
코드+를 뽑다 | v | unplug | act | 의=obj
코앞+으로 다가오다 | v | be just around the corner | state
코웃음+을 치다 | v | scoff | act | 에=at
코피+가 나다 | v | have a nosebleed | event
콧대+가 높다 | a | snobbish | quality
콧물+이 나다 | v | have a runny nose | state | stative
콧방귀+를 뀌다 | v | scoff | speech | vi 에=at
쿠데타+를 일으키다 | v | stage a coup | act
크기+가 작다 | a | small | size
크기+가 크다 | a | large | size
큰소리+를 치다 | v | boast | speech
큰일+이 나다 | v | be in big trouble | state
큰코+를 다치다 | v | pay dearly | event | vi
키+가 자라다 | v | grow taller | change | vi
키+가 작다 | a | short | size
키+가 크다 | a | tall | size
키워 내다 | v | raise | act
타격+을 가하다 | v | deal a blow | act | 에=to
타격+을 받다 | v | be hit hard | event | 로=by
타격+을 입다 | v | be hit hard | event | 로=by
타격+을 입히다 | v | deal a blow | act | 에=to
타격+을 주다 | v | deal a blow | act | 에=to
타고 가다 | v | take | motion
타고 내리다 | v | get on and off | motion | vi
타고 다니다 | v | ride | motion
타고 오다 | v | take | motion
타 보다 | v | try | act
타석+에 들어서다 | v | come to bat | act | vi
타석+에 서다 | v | come to bat | act | vi
타의 추종+을 불허하다 | a | unrivaled | quality
타자+를 치다 | v | type | act
타 죽다 | v | burn to death | event | vi
타협+을 이루다 | v | reach a compromise | act
탁구+를 치다 | v | play table tennis | sport
탄력+을 받다 | v | gain momentum | change
탄력+이 붙다 | v | gain momentum | change | vi
탄로+가 나다 | v | be exposed | event
탈+이 나다 | v | get sick | event
탐+이 나다 | v | covet | emotion | 이=obj stative
탓+으로 돌리다 | v | blame | speech | 의=on
태도+를 취하다 | v | take an attitude | act
태세+를 갖추다 | a | ready | state | comp=to
태워다 주다 | v | give _ a ride | motion
택시+를 잡다 | v | catch a taxi | act
터+를 잡다 | v | settle | act | vi
터져 나오다 | v | burst out | event | vi
털어 내다 | v | shake _ off | act
텃세+를 부리다 | a | territorial | quality
테니스+를 치다 | v | play tennis | sport
테니스+를 하다 | v | play tennis | sport
테마+로 하다 | v | be themed | state | 을=on stative
텐트+를 치다 | v | pitch a tent | act
텔레비전+을 보다 | v | watch television | perception
토+를 달다 | v | talk back | speech | 에=about
토대+가 되다 | v | form the basis | state | 의=of stative
토대+를 마련하다 | v | lay the foundation | act | 의=for
토대+로 하다 | v | be based | state | 을=on
토론+을 벌이다 | v | hold a debate | speech
토해 내다 | v | spew | act
통+이 크다 | a | generous | quality
통보+를 받다 | v | be notified | event | 의=by 에게=by
통제+를 받다 | v | be controlled | state | 의=by
통증+을 느끼다 | v | feel pain | state | 에=in stative
통치+를 받다 | v | be ruled | state | 의=by
통통 튀다 | a | bubbly | quality
통화+를 하다 | v | talk on the phone | speech | vi
퇴짜+를 놓다 | v | reject | act | 에게=obj
퇴짜+를 맞다 | v | be rejected | event | 에게=by
투정+을 부리다 | v | whine | speech
투표+에 부치다 | v | put _ to a vote | act
투표+에 참여하다 | v | vote | act | vi
트집+을 잡다 | v | find fault | speech | 에=with 의=with
특징+으로 하다 | v | be characterized | state | 을=by
특허+를 내다 | v | file a patent | act | 에=for
특허+를 받다 | v | be patented | event
틀+을 깨다 | v | break the mold | act | vi
틀+에 박히다 | a | conventional | quality
틀+을 잡다 | v | take shape | change | vi
틀림+이 없다 | a | certain | quality
틈+이 나다 | v | have time | state | vi
틈+을 내다 | v | find time | act | comp=to
티+가 나다 | v | show | state | vi stative
티+를 내다 | v | let it show | act | vi
티비+를 보다 | v | watch TV | perception
팁+을 주다 | v | tip | transfer | 에게=obj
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
파티+를 열다 | v | throw a party | act | vi
파티+를 하다 | v | have a party | act
판+을 깨다 | v | ruin everything | act | vi
판+에 박히다 | a | stereotyped | quality
판+을 치다 | v | run rampant | event
판결+을 내리다 | v | rule | speech | 에=on
판단+을 내리다 | v | make a judgment | thought
판단+이 서다 | v | make up one's mind | thought | vi
판도+를 바꾸다 | v | change the landscape | act | 의=of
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
평생+을 바치다 | v | devote one's life | act | 에=to
평정+을 되찾다 | v | regain one's composure | emotion | vi
평정+을 잃다 | v | lose one's composure | emotion | vi
평판+이 나쁘다 | v | have a bad reputation | state | stative
평판+이 좋다 | v | have a good reputation | state | stative
평행선+을 달리다 | v | remain far apart | state | vi
폐+를 끼치다 | v | cause trouble | act | 에게=for
폐허+가 되다 | v | be ruined | change
포격+을 가하다 | v | shell | act | 에=obj
포로+로 잡다 | v | take _ prisoner | act
포로+로 잡히다 | v | be taken prisoner | event | 에게=by
포문+을 열다 | v | open fire | act | vi
포즈+를 잡다 | v | pose | act | vi
포즈+를 취하다 | v | pose | act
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
품위+가 있다 | a | dignified | quality
품질+이 좋다 | a | high-quality | quality
풍화 작용+을 받다 | v | be weathered | event
프랑스어+를 하다 | v | speak French | speech | stative
플러그+를 뽑다 | v | unplug | act | 의=obj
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
하늘 나라로 떠나다 | v | pass away | event | vi
하늘+을 날다 | v | fly | motion | vi
하늘+을 찌르다 | a | sky-high | state
하락세+로 돌아서다 | v | turn downward | change | vi
하락세+를 보이다 | v | be on the decline | change
하락세+를 이어 가다 | v | continue to fall | change | vi
하자+가 있다 | a | defective | quality
하품+이 나다 | v | yawn | act | vi
하품+이 나오다 | v | yawn | act | vi
하품+을 하다 | v | yawn | act
하향 조정되다 | v | be lowered | change | 로=to
하향 조정하다 | v | lower | act | 로=to
학+을 떼다 | a | fed up | emotion | 에=with
학교+에 가다 | v | go to school | motion
학교+를 그만두다 | v | drop out of school | act
학교+에 다니다 | v | go to school | act | stative
학교+에 들어가다 | v | start school | event | vi
학교+를 마치다 | v | finish school | act | vi
학교+를 빠지다 | v | miss school | act | vi
학교+에 오다 | v | come to school | motion | vi
학대+를 당하다 | v | be abused | event | 에게=by
학업+을 마치다 | v | finish one's studies | act | vi
학위+를 따다 | v | earn a degree | event | vi
학위+를 받다 | v | earn a degree | event | 에서=from
한+이 없다 | a | endless | quality
한+을 풀다 | v | settle an old score | act | vi
한+을 품다 | v | bear a grudge | emotion | 에게=against
한계+에 다다르다 | v | reach one's limit | event | vi
한계+에 달하다 | v | reach one's limit | event | vi
한계+에 부딪히다 | v | hit a wall | event
한계+에 이르다 | v | reach one's limit | event | vi
한계+가 있다 | a | limited | state | 에=in
한국말+을 하다 | v | speak Korean | speech | stative
한국어+를 하다 | v | speak Korean | speech | stative
한눈+에 들어오다 | v | be visible at a glance | perception | stative
한눈+을 팔다 | v | get distracted | act | vi
한목소리+를 내다 | v | speak with one voice | speech
한몫+을 하다 | v | play a part | act
한술 더 뜨다 | v | go one step further | act | vi
한숨+이 나오다 | v | sigh | act | vi
한숨+을 내쉬다 | v | sigh | act | vi
한숨+을 돌리다 | v | catch one's breath | act | vi
한숨+을 쉬다 | v | sigh | act | vi
한숨+을 짓다 | v | sigh | act | vi
한시름+을 놓다 | a | relieved | emotion
한우물+을 파다 | v | stick to one thing | act | vi
한잔+을 하다 | v | have a drink | act | vi
한턱+을 내다 | v | treat | act | 에게=obj
할 말+을 잃다 | a | speechless | state
할인 혜택+을 받다 | v | get a discount | act
할인+을 받다 | v | get a discount | event
함정+에 빠뜨리다 | v | trap | act
함정+에 빠지다 | v | fall into a trap | event
합의+에 도달하다 | v | reach an agreement | act
합의+를 보다 | v | reach an agreement | speech | 에=on
합의+를 이루다 | v | reach an agreement | act
합의+에 이르다 | v | reach an agreement | act
해+를 끼치다 | v | harm | act | 에=obj 에게=obj
해+를 넘기다 | v | carry over into the next year | event | vi
해+가 되다 | a | harmful | quality | 에=to 에게=to
해 먹다 | v | cook | act
해법+을 찾다 | v | find a solution | act | 에=to
해외+로 나가다 | v | go abroad | motion
해킹+을 당하다 | v | be hacked | event
핵+을 실험하다 | v | test nuclear weapons | act
핵심+으로 하다 | v | center | state | 을=on stative
핸들+을 잡다 | v | take the wheel | act | vi
햇볕+이 들다 | v | get sunlight | state | vi
햇볕+을 쬐다 | v | bask in the sun | act
햇볕+에 타다 | v | get sunburned | event
햇빛+을 받다 | v | get sunlight | event | vi
행동+을 같이하다 | v | act together | act | vi
행동+에 나서다 | v | take action | act | vi
행동+에 옮기다 | v | put _ into action | act
행동+을 취하다 | v | take action | act
행운+을 빌다 | v | wish _ luck | speech | 의=obj
행진+을 벌이다 | v | march | act | vi
행패+를 부리다 | v | behave violently | act
향기+가 나다 | v | smell sweet | state | stative
허+를 찌르다 | v | catch _ off guard | act | 의=obj
허가+를 받다 | v | get permission | event | 의=from 에게=from comp=to
허기+를 달래다 | v | satisfy one's hunger | act | vi
허기+가 지다 | a | hungry | state
허기+를 채우다 | v | satisfy one's hunger | act | vi
허락+을 구하다 | v | ask permission | speech | 에게=from
허락+을 받다 | v | get permission | event | 의=from 에게=from comp=to
허락+을 얻다 | v | get permission | act | 의=from 에게=from comp=to
허리+를 굽히다 | v | bend over | act
허리+를 숙이다 | v | bend over | act
허리+가 아프다 | v | have a backache | state | stative
허리+를 펴다 | v | straighten one's back | act
허리띠+를 졸라매다 | v | tighten one's belt | act
허물+을 벗다 | v | molt | change | vi
허사+가 되다 | v | come to nothing | event | vi
허세+를 부리다 | v | show off | act
허송세월+을 보내다 | v | waste time | act
허탕+을 치다 | v | come up empty | event
허풍+을 떨다 | v | brag | speech | vi
허풍+을 치다 | v | brag | speech | vi
헛웃음+이 나오다 | v | laugh in disbelief | act | vi
헤엄+을 치다 | v | swim | motion | vi
헤엄쳐 가다 | v | swim | motion | vi
헤엄쳐 건너다 | v | swim | motion | 을=across
헤쳐 나가다 | v | get | act | 을=through
혀+를 내두르다 | a | astonished | emotion | 에=at
혀+를 차다 | v | click one's tongue | act
혁명+을 일으키다 | v | start a revolution | act
현기증+이 나다 | v | feel dizzy | state
현상금+을 걸다 | v | offer a reward | act | 에=for 에게=for
현실+이 되다 | v | become a reality | change | vi
현실감+이 있다 | a | realistic | quality
현실성+이 없다 | a | unrealistic | quality
현실성+이 있다 | a | realistic | quality
혈안+이 되다 | a | desperate | emotion | comp=to
혐의+를 받다 | v | be accused | state | 의=of comp=of
혐의+를 벗다 | v | be cleared | event | 의=of
혐의+를 부인하다 | v | deny the charges | speech | vi
혐의+를 인정하다 | v | admit the charges | speech | vi
혐의+를 적용하다 | v | bring charges | act | 에게=against
협박+을 받다 | v | be threatened | event | 의=by 에게=by
협상+을 벌이다 | v | negotiate | speech
협약+을 맺다 | v | sign an agreement | act
협정+을 맺다 | v | sign an agreement | act
협조+를 구하다 | v | ask for cooperation | speech | 에게=from 의=from
형+을 살다 | v | serve a sentence | state | vi
형사 고소하다 | v | file a criminal complaint | act | 을=against
형태+를 갖추다 | v | take shape | change | vi
형편+이 되다 | v | be able to afford | state | comp=to
혜택+을 누리다 | v | benefit | state | vi 의=from
혜택+을 받다 | v | benefit | event | 의=from 에서=from
혜택+을 보다 | v | benefit | event | 의=from
혜택+을 입다 | v | benefit | state | vi 의=from
혜택+을 주다 | v | benefit | act | 에게=obj 에=obj
호감+이 가다 | a | likable | quality
호감+을 갖다 | v | like | emotion | 에게=obj 에=obj stative
호감+을 느끼다 | a | attracted | emotion | 에게=to
호감+을 사다 | v | win favor | act | 의=with
호기심+이 강하다 | a | curious | quality
호기심+이 많다 | a | curious | quality | 에=about
호들갑+을 떨다 | v | make a fuss | act
호소력+이 있다 | a | appealing | quality
호응+을 얻다 | v | be well received | event | 의=by 에게=by
호의+를 베풀다 | v | do a favor | act | 에게=for
호조+를 보이다 | v | perform well | state | vi
호통+을 치다 | v | yell | speech | 에게=at
호평+을 받다 | v | be well received | event | 의=by 에게=by
호황+을 누리다 | v | boom | state
호흡+이 맞다 | v | work well together | state | vi stative
호흡+을 맞추다 | v | work together | act | vi
혹평+을 받다 | v | be panned | event | 의=by 에게=by
혼+이 나다 | v | be scolded | event | 에게=by
혼+을 내다 | v | scold | speech
혼란+을 빚다 | v | cause confusion | event
혼란+에 빠뜨리다 | v | throw _ into chaos | act
혼란+에 빠지다 | v | be thrown into chaos | event
혼란+을 주다 | v | confuse | act | 에게=obj
혼선+을 빚다 | v | cause confusion | event | vi
혼수상태+에 빠지다 | v | fall into a coma | event
혼인 신고+를 하다 | v | register one's marriage | act
혼잡+을 빚다 | v | be congested | state
혼잣말+을 하다 | v | talk to oneself | speech
홈+을 밟다 | v | score | act | vi
홈런+을 치다 | v | hit a home run | act | vi
홈런포+를 가동하다 | v | hit a home run | act
홈런포+를 터뜨리다 | v | hit a home run | act
홍역+을 치르다 | v | go through an ordeal | event
화+가 나다 | a | angry | emotion | 에게=with 에=about
화+를 내다 | v | get angry | emotion | vi 에게=at
화+를 돋우다 | v | provoke | act | 의=obj
화+를 면하다 | v | escape harm | event | vi
화+를 부르다 | v | invite disaster | event | vi
화+를 입다 | v | come to harm | event | vi
화+를 참다 | v | hold back one's anger | emotion
화+가 치밀다 | a | furious | emotion
화+를 풀다 | v | calm down | emotion | vi
화+가 풀리다 | v | calm down | emotion
화상+을 입다 | v | suffer burns | event | 에=to
화염+에 휩싸이다 | v | be engulfed in flames | event
화음+을 맞추다 | v | harmonize | act | vi
화장+을 고치다 | v | fix one's makeup | act | vi
화장+을 지우다 | v | take off one's makeup | act
화장+을 하다 | v | put on makeup | act
화장실+에 가다 | v | go to the bathroom | motion | vi
화제+를 낳다 | v | attract attention | event | vi
화제+를 돌리다 | v | change the subject | speech
화제+가 되다 | v | attract attention | event | vi
화제+를 모으다 | v | attract attention | event | vi
화제+를 바꾸다 | v | change the subject | speech | vi
화제+를 부르다 | v | attract attention | event | vi
화제+에 오르다 | v | come up | event | vi
화촉+을 밝히다 | v | get married | event | vi
확고히 하다 | v | solidify | act
확률+이 높다 | a | likely | quality | comp=to
확신+을 가지다 | a | confident | thought | 에=in
확신+을 갖다 | a | confident | thought | 에=in
확신+이 들다 | a | convinced | thought
확신+이 서다 | a | sure | thought
확신+이 없다 | a | unsure | thought | 에=of
확신+에 차다 | a | confident | emotion
확실히 하다 | v | ensure | act
확진 판정+을 받다 | v | test positive | event
환불+을 받다 | v | get a refund | event
환심+을 사다 | v | win the favor | act | 의=of
환영+을 받다 | v | be welcomed | event | 의=by 에게=by
환호+를 보내다 | v | cheer | speech | vi 에게=for
환호성+을 지르다 | v | cheer | speech
활+을 쏘다 | v | shoot an arrow | act | 에게=at
활개+를 치다 | v | run rampant | act | vi
활기+가 넘치다 | a | lively | quality
활기+를 되찾다 | v | revive | change | vi
활기+를 띠다 | v | pick up | change
활기+를 불어넣다 | v | revitalize | act | 에=obj
활기+를 잃다 | v | lose vitality | change | vi
활동+을 벌이다 | v | carry out activities | act
활동+을 펼치다 | v | carry out activities | act
활력+을 불어넣다 | v | revitalize | act | 에=obj
활로+를 찾다 | v | find a way out | act | vi
활약+을 펼치다 | v | perform | act
회담+을 가지다 | v | hold talks | act
회담+을 갖다 | v | hold talks | act
회동+을 갖다 | v | meet | act | vi 와=with
회복세+를 보이다 | v | recover | change | vi
회사+에 가다 | v | go to work | motion
회사+를 그만두다 | v | quit one's job | act
회사+에 다니다 | v | work for a company | act | vi
회사+를 차리다 | v | start a company | act
회의+를 가지다 | v | hold a meeting | act
회의+를 갖다 | v | hold a meeting | act
회의+를 하다 | v | have a meeting | act
획+을 긋다 | v | mark a milestone | act
횡포+를 부리다 | v | abuse one's power | act | vi
효과+를 거두다 | v | have an effect | event
효과+가 나타나다 | v | take effect | event | vi
효과+를 내다 | v | produce an effect | act
효과+를 발하다 | v | take effect | event | vi
효과+를 발휘하다 | v | be effective | event
효과+를 보다 | v | see results | event
효과+가 없다 | a | ineffective | quality | 에=for
효과+가 있다 | a | effective | quality | 에=for
효과+가 좋다 | a | effective | quality | 에=for
효과+가 크다 | a | very effective | quality | 에=for
효도+를 하다 | v | be good | act | 에게=to
효력+을 갖다 | v | be in force | state | stative
효력+이 발생하다 | v | take effect | event
효력+을 발휘하다 | v | take effect | event
효력+을 상실하다 | v | cease to be valid | change | vi
효력+이 없다 | a | invalid | state
효력+을 잃다 | v | expire | event
효력+이 있다 | a | valid | quality
효율+이 낮다 | a | inefficient | quality
효율+이 높다 | a | efficient | quality
효율+이 좋다 | a | efficient | quality
후기+를 올리다 | v | post a review | act
후보+로 나서다 | v | run | act | vi
후보+를 내다 | v | field a candidate | act | vi
후보+에 오르다 | v | be nominated | event | 의=for
후원+을 받다 | v | be sponsored | state | 의=by 에게=by
후회+가 되다 | v | regret | emotion | 이=obj stative
후회+가 들다 | v | regret | emotion | stative
훈련+을 받다 | v | receive training | event | 에게=from
훼방+을 놓다 | v | interfere | act | 에=with
휘파람+을 불다 | v | whistle | act
휴가+를 가다 | v | go on vacation | motion | vi
휴가+를 내다 | v | take time off | act | vi
휴가+를 떠나다 | v | go on vacation | motion
휴대 가능하다 | a | portable | quality
휴식+을 갖다 | v | take a break | act | vi
휴식+을 취하다 | v | rest | act
흉+을 보다 | v | speak ill | speech | 의=of
흉내+를 내다 | v | imitate | act | 의=obj
흑자+를 기록하다 | v | post a profit | event | vi
흑자+를 내다 | v | post a profit | act
흑자+로 돌아서다 | v | return to profit | change | vi
흔적+을 남기다 | v | leave a trace | event | 에=on
흘끗 보다 | v | glance | perception | 을=at
흘러 들어가다 | v | flow | motion | vi 로=into 에=into
흠+이 없다 | a | flawless | quality
흥+이 나다 | a | excited | emotion
흥+을 돋우다 | v | liven things up | act | vi
흥미+를 가지다 | v | take an interest | emotion | 에=in
흥미+를 갖다 | v | take an interest | emotion | 에=in
흥미+를 끌다 | v | interest | act | 의=obj
흥미+를 느끼다 | a | interested | emotion | 에=in
흥미+가 생기다 | v | become interested | emotion | vi 에=in
흥미+가 없다 | a | uninterested | state | 에=in
흥미+를 잃다 | v | lose interest | emotion | 에=in
흥미+가 있다 | a | interested | emotion | 에=in
흥행+에 성공하다 | v | be a box-office hit | event
흥행+에 실패하다 | v | flop | event | vi
희망+을 걸다 | v | pin one's hopes | emotion | 에=on 에게=on
희망+을 버리다 | v | give up hope | emotion | vi
희망+이 없다 | a | hopeless | state
희망+을 품다 | v | have hope | emotion | stative
희생양+이 되다 | v | fall victim | event | vi 의=to
희생양+으로 삼다 | v | scapegoat | act
히트+를 치다 | v | be a hit | event
힐끗 보다 | v | glance | perception | 을=at
힐링+이 되다 | a | soothing | quality
힘+을 가하다 | v | apply force | act | 에=to
힘+을 기르다 | v | build strength | act | vi
힘+을 기울이다 | v | devote one's efforts | act | 에=to
힘+이 나다 | v | feel energized | state
힘+을 내다 | v | cheer up | emotion | vi
힘+을 다하다 | v | do one's utmost | act | comp=to
힘+이 되다 | v | be a source of strength | state | 에게=for
힘+이 들다 | a | hard | quality | comp=to
힘+을 들이다 | v | put effort | act | 에=into
힘+을 모으다 | v | join forces | act | vi
힘+을 받다 | v | gain momentum | change | vi
힘+을 발휘하다 | v | show one's strength | act | vi
힘+을 보태다 | v | lend a hand | act | 에=with
힘+에 부치다 | a | too much | quality
힘+을 빌리다 | v | enlist the help | act | 의=of
힘+이 빠지다 | v | lose strength | change
힘+을 빼다 | v | relax | act | vi
힘+이 세다 | a | strong | quality
힘+을 싣다 | v | lend support | act | 에=to
힘+이 실리다 | v | gain support | change | vi
힘+을 실어 주다 | v | support | act | 에=obj 에게=obj
힘+을 쏟다 | v | devote one's energy | act | 에=to
힘+을 쓰다 | v | make an effort | act | comp=to
힘+이 약하다 | a | weak | quality
힘+을 얻다 | v | gain strength | change | 에서=from
힘+이 없다 | a | weak | state
힘+을 잃다 | v | lose strength | change | vi
힘+을 주다 | v | give strength | act | 에=to
힘+을 키우다 | v | build strength | act | vi
힘+을 합치다 | v | join forces | act | vi
힘주어 말하다 | v | stress | speech
