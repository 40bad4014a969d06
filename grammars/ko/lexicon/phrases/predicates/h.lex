하늘 나라로 떠나다 | v | pass away | event | vi
하늘+을 날다 | v | fly | motion | vi
하늘+을 찌르다 | a | sky-high | state
하락세+를 기록하다 | v | decline | act | vi
하락세+로 돌아서다 | v | turn downward | change | vi
하락세+를 보이다 | v | be on the decline | change
하락세+를 이어 가다 | v | continue to fall | change | vi
하루+를 보내다 | v | spend a day | act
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
학교+를 다니다 | v | go to school | act | vi
학교+에 들어가다 | v | start school | event | vi
학교+를 마치다 | v | finish school | act | vi
학교+를 빠지다 | v | miss school | act | vi
학교+에 오다 | v | come to school | motion | vi
학대+를 당하다 | v | be abused | event | 에게=by
학대+를 받다 | v | be abused | act | 에게=by
학업+을 마치다 | v | finish one's studies | act | vi
학원+에 다니다 | v | attend a private academy | act | vi
학원+을 다니다 | v | attend a private academy | act | vi
학위+를 따다 | v | earn a degree | event | vi
학위+를 받다 | v | earn a degree | event | 에서=from
한 발+을 들여놓다 | v | take a step | act | 에=into
한 수 아래이다 | a | a cut below | quality
한 수 위이다 | a | a cut above | quality
한 축+을 담당하다 | v | play a key role | act | vi 의=in
한 축+을 맡다 | v | play a key role | act | vi 의=in
한 푼 없다 | a | penniless | state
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
한국행+을 하다 | v | go to Korea | motion | vi
한눈+에 들어오다 | v | be visible at a glance | perception | stative
한눈+을 팔다 | v | get distracted | act | vi
한둘+이 아니다 | a | numerous | quantity
한마디로 요약하다 | v | sum _ up in a word | speech
한목소리+를 내다 | v | speak with one voice | speech
한몫+을 하다 | v | play a part | act
한몸+에 받다 | v | attract | event
한술 더 뜨다 | v | go one step further | act | vi
한숨+이 나오다 | v | sigh | act | vi
한숨+을 내쉬다 | v | sigh | act | vi
한숨+을 돌리다 | v | catch one's breath | act | vi
한숨+을 쉬다 | v | sigh | act | vi
한숨+을 자아내다 | v | draw sighs | act | vi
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
합격 통보+를 받다 | v | be accepted | event | 에서=by
합의+에 도달하다 | v | reach an agreement | act
합의+를 도출하다 | v | reach an agreement | act | 에=on
합의+를 보다 | v | reach an agreement | speech | 에=on
합의+를 이루다 | v | reach an agreement | act
합의+에 실패하다 | v | fail to reach an agreement | act | vi
합의+에 이르다 | v | reach an agreement | act
항의+를 받다 | v | receive complaints | act | 의=from 에게=from
해+를 끼치다 | v | harm | act | 에=obj 에게=obj
해+를 넘기다 | v | carry over into the next year | event | vi
해+가 되다 | a | harmful | quality | 에=to 에게=to
해 먹다 | v | cook | act
해+가 들다 | v | get sunlight | state | vi stative
해+가 잘 들다 | a | sunny | quality
해고 통보+를 받다 | v | be dismissed | event | 에서=by
해명+에 나서다 | v | offer an explanation | speech | vi 에=for
해법+을 찾다 | v | find a solution | act | 에=to
해외+로 나가다 | v | go abroad | motion
해킹+을 당하다 | v | be hacked | event
해트트릭+을 기록하다 | v | score a hat trick | act
해트트릭+을 작성하다 | v | score a hat trick | act
핵+을 실험하다 | v | test nuclear weapons | act
핵심+으로 하다 | v | center | state | 을=on stative
핸들+을 잡다 | v | take the wheel | act | vi
햇볕+이 들다 | v | get sunlight | state | vi
햇볕+을 쬐다 | v | bask in the sun | act
햇볕+에 타다 | v | get sunburned | event
햇빛+을 받다 | v | get sunlight | event | vi
햇살+이 좋다 | a | sunny | quality
행각+을 벌이다 | v | go on a spree | act | vi
행동+을 같이하다 | v | act together | act | vi
행동+에 나서다 | v | take action | act | vi
행동+에 옮기다 | v | put _ into action | act
행동+을 취하다 | v | take action | act
행보+에 나서다 | v | make a move | act | vi
행보+를 보이다 | v | make a move | act | vi
행보+를 이어 가다 | v | continue one's activities | act | vi
행복+을 빌다 | v | wish _ happiness | act | 의=obj
행사+를 가지다 | v | hold an event | act
행사+를 갖다 | v | hold an event | act
행사+를 벌이다 | v | hold an event | act
행사+를 진행하다 | v | hold an event | act
행세+를 하다 | v | pose | act | 의=as
행운+을 빌다 | v | wish _ luck | speech | 의=obj
행위+를 벌이다 | v | commit an act | act
행위+를 하다 | v | commit an act | act
행진+을 벌이다 | v | march | act | vi
행패+를 부리다 | v | behave violently | act
향+이 좋다 | a | fragrant | quality
향기+가 나다 | v | smell sweet | state | stative
향수+를 불러일으키다 | v | evoke nostalgia | act
향수+를 뿌리다 | v | spray perfume | act | 에=on
향수+를 자극하다 | v | evoke nostalgia | act
허+를 찌르다 | v | catch _ off guard | act | 의=obj
허가+를 내주다 | v | grant permission | act | 에=to 에게=to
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
허세+를 떨다 | v | show off | act | vi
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
현실감+이 넘치다 | a | highly realistic | quality
현실감+이 있다 | a | realistic | quality
현실성+이 없다 | a | unrealistic | quality
현실성+이 있다 | a | realistic | quality
혈안+이 되다 | a | desperate | emotion | comp=to
혈투+를 벌이다 | v | fight a fierce battle | act | vi
혐의+를 두다 | v | suspect | act | 에=obj 에게=obj
혐의+를 받다 | v | be accused | state | 의=of comp=of
혐의+를 벗다 | v | be cleared | event | 의=of
혐의+를 부인하다 | v | deny the charges | speech | vi
혐의+를 시인하다 | v | admit the charges | act
혐의+를 인정하다 | v | admit the charges | speech | vi
혐의+가 있다 | v | be suspected | act | comp=of 의=of stative
혐의+를 적용하다 | v | bring charges | act | 에게=against
협박+을 당하다 | v | be threatened | act | 에게=by
협박+을 받다 | v | be threatened | event | 의=by 에게=by
협상 타결+에 실패하다 | v | fail to reach an agreement | act | vi
협상+에 나서다 | v | enter negotiations | act | vi
협상+에 들어가다 | v | enter negotiations | act | vi
협상+을 벌이다 | v | negotiate | speech
협상+을 타결하다 | v | reach a deal | act | vi
협약+을 맺다 | v | sign an agreement | act
협의+를 갖다 | v | hold talks | act
협의+를 거치다 | v | consult | act | 와=with vi
협의+를 벌이다 | v | hold talks | act
협정+을 맺다 | v | sign an agreement | act
협조+를 구하다 | v | ask for cooperation | speech | 에게=from 의=from
형+을 받다 | v | receive a sentence | act
형+을 살다 | v | serve a sentence | state | vi
형사 고소하다 | v | file a criminal complaint | act | 을=against
형태+를 갖추다 | v | take shape | change | vi
형편+이 되다 | v | be able to afford | state | comp=to
혜택+을 누리다 | v | benefit | state | vi 의=from
혜택+을 받다 | v | benefit | event | 의=from 에서=from
혜택+을 보다 | v | benefit | event | 의=from
혜택+을 입다 | v | benefit | state | vi 의=from
혜택+을 제공하다 | v | offer benefits | act | 에게=to
혜택+을 주다 | v | benefit | act | 에게=obj 에=obj
호감+이 가다 | a | likable | quality
호감+을 갖다 | v | like | emotion | 에게=obj 에=obj stative
호감+을 느끼다 | a | attracted | emotion | 에게=to
호감+을 사다 | v | win favor | act | 의=with
호기심+이 강하다 | a | curious | quality
호기심+이 많다 | a | curious | quality | 에=about
호기심+을 자극하다 | v | arouse curiosity | act
호들갑+을 떨다 | v | make a fuss | act
호불호+가 갈리다 | v | divide opinion | act | vi stative
호소력+이 있다 | a | appealing | quality
호응+을 받다 | v | be well received | act | 의=by
호응+을 얻다 | v | be well received | event | 의=by 에게=by
호의+를 베풀다 | v | do a favor | act | 에게=for
호조+를 보이다 | v | perform well | state | vi
호조+를 이어 가다 | v | remain strong | act | vi
호통+을 치다 | v | yell | speech | 에게=at
호평+을 받다 | v | be well received | event | 의=by 에게=by
호평+을 얻다 | v | be well received | act | 의=by
호황+을 누리다 | v | boom | state
호흡+이 맞다 | v | work well together | state | vi stative
호흡+을 맞추다 | v | work together | act | vi
혹평+을 듣다 | v | be panned | act
혹평+을 받다 | v | be panned | event | 의=by 에게=by
혼+이 나다 | v | be scolded | event | 에게=by
혼+을 내다 | v | scold | speech
혼란+을 겪다 | v | be confused | act
혼란+을 빚다 | v | cause confusion | event
혼란+에 빠뜨리다 | v | throw _ into chaos | act
혼란+에 빠지다 | v | be thrown into chaos | event
혼란+을 야기하다 | v | cause confusion | act
혼란+을 주다 | v | confuse | act | 에게=obj
혼선+을 빚다 | v | cause confusion | event | vi
혼수상태+에 빠지다 | v | fall into a coma | event
혼인 신고+가 되다 | a | legally married | state
혼인 신고+를 하다 | v | register one's marriage | act
혼잡+을 빚다 | v | be congested | state
혼잣말+을 하다 | v | talk to oneself | speech
홈 송구+를 하다 | v | throw home | act | vi
홈+을 밟다 | v | score | act | vi
홈런+을 날리다 | v | hit a home run | act
홈런+을 때리다 | v | hit a home run | act
홈런+을 맞다 | v | give up a home run | act | 에게=to
홈런+을 쏘아 올리다 | v | hit a home run | act
홈런+을 치다 | v | hit a home run | act | vi
홈런+을 터뜨리다 | v | hit a home run | act
홈런+을 터트리다 | v | hit a home run | act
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
화상+을 입히다 | v | cause burns | act | 에게=to
화염+에 휩싸이다 | v | be engulfed in flames | event
화음+을 맞추다 | v | harmonize | act | vi
화장+을 고치다 | v | fix one's makeup | act | vi
화장+을 지우다 | v | take off one's makeup | act
화장+을 하다 | v | put on makeup | act
화장기 없다 | a | makeup-free | quality
화장실+에 가다 | v | go to the bathroom | motion | vi
화재+를 진압하다 | v | put out a fire | act
화제+를 끌다 | v | attract attention | act | vi
화제+를 낳다 | v | attract attention | event | vi
화제+를 돌리다 | v | change the subject | speech
화제+가 되다 | v | attract attention | event | vi
화제+를 모으다 | v | attract attention | event | vi
화제+를 바꾸다 | v | change the subject | speech | vi
화제+를 부르다 | v | attract attention | event | vi
화제+에 오르다 | v | come up | event | vi
화제+를 일으키다 | v | cause a stir | act | vi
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
확인 가능하다 | a | available | quality | 에서=on
확정 신고+를 하다 | v | file a final return | act | vi
확정 짓다 | v | clinch | act | obj:우승,승리,진출,티켓,승격
확정해 놓다 | v | finalize | act
확진 판정+을 받다 | v | test positive | event
환경+을 살리다 | v | save the environment | act | vi
환기+가 잘되다 | a | well ventilated | quality
환불+을 받다 | v | get a refund | event
환심+을 사다 | v | win the favor | act | 의=of
환영+을 받다 | v | be welcomed | event | 의=by 에게=by
환호+를 보내다 | v | cheer | speech | vi 에게=for
환호성+을 울리다 | v | cheer | speech | vi
환호성+을 지르다 | v | cheer | speech
활+을 쏘다 | v | shoot an arrow | act | 에게=at
활개+를 치다 | v | run rampant | act | vi
활기+가 넘치다 | a | lively | quality
활기+를 되찾다 | v | revive | change | vi
활기+를 띠다 | v | pick up | change
활기+를 불어넣다 | v | revitalize | act | 에=obj
활기+를 잃다 | v | lose vitality | change | vi
활기+를 찾다 | v | revive | act | vi
활동+을 벌이다 | v | carry out activities | act
활동+을 안 하다 | a | inactive | state
활동+을 펼치다 | v | carry out activities | act
활력+을 불어넣다 | v | revitalize | act | 에=obj
활력+이 넘치다 | a | full of energy | quality
활로+를 모색하다 | v | seek a way out | act
활로+를 찾다 | v | find a way out | act | vi
활약+을 보이다 | v | perform | act | vi
활약+을 펼치다 | v | perform | act
활약+을 하다 | v | perform | act | vi
회+를 뜨다 | v | slice raw fish | act | vi
회견+을 갖다 | v | hold a news conference | act
회담+을 가지다 | v | hold talks | act
회담+을 갖다 | v | hold talks | act
회동+을 갖다 | v | meet | act | vi 와=with
회복세+를 보이다 | v | recover | change | vi
회사+에 가다 | v | go to work | motion
회사+를 그만두다 | v | quit one's job | act
회사+에 다니다 | v | work for a company | act | vi
회사+를 다니다 | v | work for a company | act | vi
회사+를 차리다 | v | start a company | act
회원 가입+을 하다 | v | sign up | act | vi 에=for
회의+를 가지다 | v | hold a meeting | act
회의+를 갖다 | v | hold a meeting | act
회의+를 하다 | v | have a meeting | act
회포+를 풀다 | v | catch up | act | vi
획+을 긋다 | v | mark a milestone | act
횡포+를 부리다 | v | abuse one's power | act | vi
효과+를 거두다 | v | have an effect | event
효과+가 나타나다 | v | take effect | event | vi
효과+를 나타내다 | v | show results | act | 에=in
효과+를 내다 | v | produce an effect | act
효과+를 노리다 | v | aim for an effect | act
효과+를 발하다 | v | take effect | event | vi
효과+를 발휘하다 | v | be effective | event
효과+를 보다 | v | see results | event
효과+를 보이다 | v | show results | act | 에=in
효과+를 얻다 | v | get results | act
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
후기+를 남기다 | v | leave a review | act
후기+를 쓰다 | v | write a review | act
후기+를 올리다 | v | post a review | act
후보+로 거론되다 | v | be mentioned as a candidate | act | 의=for
후보+로 나서다 | v | run | act | vi
후보+를 내다 | v | field a candidate | act | vi
후보+에 오르다 | v | be nominated | event | 의=for
후보+로 출마하다 | v | run as a candidate | act | vi 의=for
후원+을 받다 | v | be sponsored | state | 의=by 에게=by
후회+가 되다 | v | regret | emotion | 이=obj stative
후회+가 들다 | v | regret | emotion | stative
훈련+을 받다 | v | receive training | event | 에게=from
훈훈함+을 자아내다 | v | warm hearts | emotion | vi
훼방+을 놓다 | v | interfere | act | 에=with
휘파람+을 불다 | v | whistle | act
휴가+를 가다 | v | go on vacation | motion | vi
휴가+를 나오다 | v | be on leave | act
휴가+를 내다 | v | take time off | act | vi
휴가+를 떠나다 | v | go on vacation | motion
휴가+를 보내다 | v | spend one's vacation | act
휴대 가능하다 | a | portable | quality
휴식+을 갖다 | v | take a break | act | vi
휴식+을 취하다 | v | rest | act
흉+을 보다 | v | speak ill | speech | 의=of
흉기+로 찌르다 | v | stab | act
흉기+에 찔리다 | v | be stabbed | act
흉기+를 휘두르다 | v | wield a weapon | act | 에게=against
흉내+를 내다 | v | imitate | act | 의=obj
흑백 처리하다 | v | render _ in black and white | act
흑자+를 기록하다 | v | post a profit | event | vi
흑자+를 내다 | v | post a profit | act
흑자+로 돌아서다 | v | return to profit | change | vi
흑자+로 전환하다 | v | turn a profit | act | vi
흔적+을 남기다 | v | leave a trace | event | 에=on
흘끗 보다 | v | glance | perception | 을=at
흘러 들어가다 | v | flow | motion | vi 로=into 에=into
흠+이 없다 | a | flawless | quality
흠+을 잡다 | v | find fault | act | 에=with
흠잡을 곳 없다 | a | flawless | quality
흠잡을 곳+이 없다 | a | flawless | quality
흠잡을 데 없다 | a | flawless | quality
흠잡을 데+가 없다 | a | flawless | quality
흡인력+이 있다 | a | gripping | quality
흡입력+이 있다 | a | gripping | quality
흥+이 나다 | a | excited | emotion
흥+을 돋우다 | v | liven things up | act | vi
흥미+를 가지다 | v | take an interest | emotion | 에=in
흥미+를 갖다 | v | take an interest | emotion | 에=in
흥미+를 끌다 | v | interest | act | 의=obj
흥미+를 느끼다 | a | interested | emotion | 에=in
흥미+가 생기다 | v | become interested | emotion | vi 에=in
흥미+가 없다 | a | uninterested | state | 에=in
흥미+를 유발하다 | v | arouse interest | act
흥미+를 잃다 | v | lose interest | emotion | 에=in
흥미+가 있다 | a | interested | emotion | 에=in
흥행+에 성공하다 | v | be a box-office hit | event
흥행+에 실패하다 | v | flop | event | vi
희망+을 갖다 | v | have hope | act
희망+을 걸다 | v | pin one's hopes | emotion | 에=on 에게=on
희망+을 버리다 | v | give up hope | emotion | vi
희망+이 없다 | a | hopeless | state
희망+을 잃다 | v | lose hope | act
희망+을 주다 | v | give hope | act | 에게=to
희망+을 품다 | v | have hope | emotion | stative
희생양+이 되다 | v | fall victim | event | vi 의=to
희생양+으로 삼다 | v | scapegoat | act
히터+를 틀다 | v | turn on the heater | act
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
힘+이 들어가다 | v | be tense | act
힘+을 들이다 | v | put effort | act | 에=into
힘+을 모으다 | v | join forces | act | vi
힘+을 받다 | v | gain momentum | change | vi
힘+을 발휘하다 | v | show one's strength | act | vi
힘+을 보태다 | v | lend a hand | act | 에=with
힘+에 부치다 | a | too much | quality
힘+을 불어넣다 | v | energize | act | 에=obj 에게=obj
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
힘+을 입다 | v | be helped | act | 에=by
힘+을 주다 | v | give strength | act | 에=to
힘+을 키우다 | v | build strength | act | vi
힘+을 합치다 | v | join forces | act | vi
힘주어 말하다 | v | stress | speech
