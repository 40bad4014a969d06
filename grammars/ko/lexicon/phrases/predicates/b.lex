바가지+를 긁다 | v | nag | speech | vi
바가지+를 쓰다 | v | get ripped off | event | vi
바가지+를 씌우다 | v | overcharge | act | 에게=obj
바꿔 놓다 | v | change | change | 로=into
바닥+이 나다 | v | run out | change | vi
바닥+을 드러내다 | v | run dry | event
바닥+을 찍다 | v | bottom out | change | vi
바닥+을 치다 | v | hit bottom | event
바둑+을 두다 | v | play Go | act
바랄 게 없다 | v | leave nothing to be desired | state | vi stative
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
박수 갈채+를 보내다 | v | applaud | act | 에=obj 에게=obj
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
반겨 주다 | v | welcome | act
반격+을 가하다 | v | strike back | act | vi 에=at
반격+에 나서다 | v | fight back | act | vi
반기+를 들다 | v | rebel | act | 에=against 에게=against
반대 의사+를 분명히 하다 | v | make one's opposition clear | speech | 에=to
반대+에 부딪히다 | v | face opposition | event | 의=from
반대표+를 던지다 | v | vote | act | 에=against
반대하고 나서다 | v | come out against | speech | 에=obj
반등+에 성공하다 | v | rebound | change | vi
반등+을 이루다 | v | rebound | change | vi
반란+을 일으키다 | v | revolt | act | 에=against
반말+을 하다 | v | speak informally | speech | vi 에게=to
반박하고 나서다 | v | come out against | speech | 에=obj
반발+에 부딪히다 | v | face a backlash | event | 의=from
반발+을 사다 | v | provoke a backlash | event | 의=from
반발하고 나서다 | v | protest | speech | 에=against
반열+에 오르다 | v | join the ranks | event | 의=of
반열+에 올려놓다 | v | raise _ to the ranks | act | 의=of
반열+에 올리다 | v | raise _ to the ranks | act | 의=of
반응+을 보이다 | v | react | act | 에=to
반응+을 얻다 | v | get a response | event | 에게=from 의=from
반응+을 일으키다 | v | cause a reaction | event
반응+이 좋다 | a | well received | quality
반향+을 일으키다 | v | create a sensation | event
받아 가로채다 | v | swindle | crime | 에게=from 에서=from
받아 내다 | v | extract | act | 에게=from
받아 적다 | v | write _ down | act
받아 챙기다 | v | pocket | crime | 에게=from 에서=from
발+을 구르다 | v | stamp one's feet | act
발+을 끊다 | v | stop going | act | 에=to
발+을 내딛다 | v | take a step | act | 에=into
발+이 넓다 | a | well connected | quality
발+을 담그다 | v | dip one's feet | act | 에=in
발+을 들여놓다 | v | set foot | motion | 에=in vi
발+을 들이다 | v | set foot | motion | 에=in
발+을 디디다 | v | set foot | motion | 에=on
발+을 딛다 | v | set foot | motion | 에=on
발+로 뛰다 | v | do the legwork | act | vi
발+을 맞추다 | v | keep pace | act | 에=with
발+이 묶이다 | v | be stranded | state | 에=by 로=by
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
발길+이 이어지다 | v | keep coming | motion | vi
발목+을 잡다 | v | hold _ back | act | 의=obj
발목+이 잡히다 | v | be held back | event | 에=by
발버둥+을 치다 | v | struggle | act
발 벗고 나서다 | v | go all out | act | vi
발언+을 하다 | v | make remarks | speech
발자취+를 남기다 | v | leave one's mark | act | 에=on
발작+을 일으키다 | v | have a seizure | event
발전+을 이루다 | v | make progress | change
발판+을 놓다 | v | lay the groundwork | act | 의=for
발판+을 마련하다 | v | lay the groundwork | act | 의=for
발판+으로 삼다 | v | use _ as a springboard | act
발품+을 팔다 | v | shop around | act | vi
밤+을 보내다 | v | spend the night | act | vi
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
방불케 하다 | v | resemble | state | stative
방송+을 타다 | v | be aired | event
방아쇠+를 당기다 | v | pull the trigger | act
방음+이 되다 | a | soundproof | quality
방점+을 두다 | v | put emphasis | act | 에=on
방점+을 찍다 | v | put emphasis | act | 에=on
방침+을 정하다 | v | decide | thought | comp=to
방해+가 되다 | v | get in the way | state | 에=of 에게=of
방해+를 받다 | v | be disturbed | event | 의=by 에게=by
방향+을 바꾸다 | v | change direction | motion | vi
방향+을 잃다 | v | lose one's way | event | vi
방향+을 잡다 | v | set a direction | act | vi
방향+을 틀다 | v | change direction | motion
밭+을 일구다 | v | cultivate a field | act | vi
배+가 고프다 | a | hungry | state
배+가 든든하다 | a | full | state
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
배달+을 다니다 | v | make deliveries | act
배달+을 시키다 | v | order delivery | act | vi
배드민턴+을 치다 | v | play badminton | sport
배려+가 깊다 | a | considerate | quality
배려+가 넘치다 | a | very considerate | quality
배려+가 없다 | a | inconsiderate | quality
배려심+이 깊다 | a | considerate | quality
배려심+이 넘치다 | a | very considerate | quality
배려심+이 많다 | a | considerate | quality
배려심+이 있다 | a | considerate | quality
배수+가 되다 | v | drain | state | vi stative
배수+가 잘 되다 | v | drain well | state | vi stative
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
벌+을 서다 | v | serve one's punishment | act
벌+을 주다 | v | punish | act | 에게=obj
벌금+을 내다 | v | pay a fine | transfer
벌금+을 매기다 | v | fine | act | 에게=obj 에=obj
벌금+을 물다 | v | pay a fine | transfer
벌금+을 물리다 | v | fine | act | 에게=obj 에=obj
벌금+을 부과하다 | v | impose a fine | act | 에게=on 에=on
벌금+에 처하다 | v | fine | act
벌금형+을 받다 | v | be fined | event | 로=for
벌금형+을 선고받다 | v | be fined | event | 로=for
범상치 않다 | a | extraordinary | quality
범죄+를 저지르다 | v | commit a crime | crime
범타 처리하다 | v | retire | act
범타+로 물러나다 | v | be retired | event
범타+로 처리하다 | v | retire | act
범행+을 부인하다 | v | deny the crime | speech | vi
범행+을 시인하다 | v | admit to the crime | speech | vi
범행+을 자백하다 | v | confess to the crime | speech | vi
범행+을 저지르다 | v | commit the crime | crime | vi
법+에 어긋나다 | a | against the law | state | post
법+을 어기다 | v | break the law | crime
법+을 지키다 | v | obey the law | act
법+을 집행하다 | v | enforce the law | act | vi
법망+을 피하다 | v | evade the law | act | vi
법석+을 떨다 | v | make a fuss | act
법적 대응+에 나서다 | v | take legal action | act | 에=against
법적 대응+을 하다 | v | take legal action | act | 에=against
법정 구속되다 | v | be taken into custody in court | event
법정 구속하다 | v | take _ into custody in court | act
법정+에 서다 | v | stand trial | event
법정+에 세우다 | v | bring _ to trial | act
법정+에 출두하다 | v | appear in court | act | vi
법정+에 출석하다 | v | appear in court | act | vi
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
별 의미+가 없다 | a | rather meaningless | quality
별거+가 없다 | a | nothing special | quality
별것+이 없다 | a | nothing special | quality
병+에 걸리다 | v | get sick | change | vi
병+이 나다 | v | get sick | change | vi
병+이 낫다 | v | get well | change | vi
병+이 들다 | v | fall ill | event
병+을 앓다 | a | ill | state
병+을 얻다 | v | fall ill | change | vi
병+을 옮기다 | v | spread disease | act | 에게=to
병가+를 내다 | v | take sick leave | act
병문안+을 가다 | v | visit _ in the hospital | motion
병원 문+을 나서다 | v | leave the hospital | motion | vi
병원+에 가다 | v | go to the hospital | motion | vi
병원+에 입원하다 | v | be hospitalized | event | 로=with
병원+을 찾다 | v | see a doctor | act | vi
병행 실시하다 | v | implement _ in parallel | act
보강 수사+를 하다 | v | investigate further | act | vi
보고 또 보다 | v | watch _ again and again | perception
보고+를 드리다 | v | report | speech | 에게=to
보고+를 받다 | v | be briefed | event | 의=by 에게=by
보고 배우다 | v | learn | thought | 을=from
보고 싶다 | v | want to see | emotion | 이=obj stative obj:@abstract,@concrete,@place,@event,것 near:다시,영화,드라마,작품,한번,또,시즌,극장,속편
보고 싶다 | v | miss | emotion | 이=obj stative obj:@kin,너,당신,그,그녀,친구,네,그대,여러분,선생님,고향 subj:@kin,너,당신,그녀,친구,네,그대 near:그립다,벌써,많이,사랑하다
보기 드물다 | a | rare | quality
보기 불편하다 | a | uncomfortable to watch | quality | post
보기 좋다 | v | look good | state | vi stative
보기 힘들다 | a | hard to watch | quality | post
보기 힘들다 | a | hard to find | quality | post near:요즘,한국,드물다,최근,주변,국내
보는 눈+이 없다 | v | have poor judgment | state | vi stative
보는 눈+이 있다 | v | have a good eye | state | vi stative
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
보탬+이 되다 | v | help | act | 에=obj 에게=obj
보통+이 아니다 | a | extraordinary | quality
보합세+를 보이다 | v | remain flat | state | vi
보험+에 들다 | v | take out insurance | act
보호+를 받다 | v | be protected | state | 의=by 에게=by
본+을 보이다 | v | set an example | act | 에게=for
본격 가시화되다 | v | begin to take shape | event | vi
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
볼일+이 급하다 | v | have urgent business | state
볼품+이 없다 | a | shabby | quality
봇물+을 이루다 | v | pour in | event | vi
봉변+을 당하다 | v | be attacked | event | 에게=by
봐줄 만하다 | a | watchable | quality
부끄러움+이 많다 | a | shy | quality
부끄럼+을 타다 | a | shy | quality
부담+을 가지다 | v | feel pressured | emotion | vi
부담+을 갖다 | v | feel pressured | emotion | vi
부담+을 느끼다 | v | feel pressured | emotion | 에=by stative
부담+을 덜다 | v | ease the burden | act | 의=on
부담+을 안기다 | v | impose a burden | act | 에게=on 에=on
부담+이 되다 | v | be a burden | state | 에=on 에게=on
부담+을 안다 | v | bear the burden | state | vi
부담+이 없다 | a | casual | quality
부담+을 주다 | v | put a strain | act | 에=on 에게=on
부담+을 줄이다 | v | reduce the burden | act | 의=on
부담+을 지다 | v | bear the burden | state
부담+이 크다 | a | burdensome | quality
부도+가 나다 | v | go bankrupt | event
부도+를 내다 | v | default | event | vi
부러움+을 사다 | v | be envied | state | 의=by stative
부분 개장하다 | v | open _ partially | act
부상 중이다 | a | injured | state
부상+을 당하다 | v | be injured | event | 로=in
부상+을 입다 | v | be injured | event | 로=in
부상+을 입히다 | v | injure | act | 에게=obj
부상+에서 회복하다 | v | recover from injury | change | vi
부작용+을 낳다 | v | have side effects | event | vi
부정 수급하다 | v | receive _ fraudulently | crime
부족함+이 없다 | v | lack nothing | state | stative
부족함+이 있다 | v | fall short | state | vi
부족함이 없다 | a | perfectly adequate | quality | 에=for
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
분노케 하다 | v | infuriate | emotion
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
불구속 입건하다 | v | book _ without detention | act | 로=on
불길+을 잡다 | v | contain the fire | act
불길+에 휩싸이다 | v | be engulfed in flames | event
불똥+을 맞다 | v | get caught in the fallout | event | vi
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
불만+을 품다 | v | be disgruntled | emotion | 에=over
불신+을 키우다 | v | deepen distrust | act
불심 검문하다 | v | stop and question | act
불쌍히 여기다 | v | pity | emotion | stative
불씨+를 지피다 | v | spark | act | 의=obj 에=obj
불안+을 느끼다 | v | feel anxious | emotion | 에=about stative
불안+에 떨다 | v | live in fear | emotion | vi
불이익+을 당하다 | v | be disadvantaged | event
불이익+을 받다 | v | be disadvantaged | event
불이익+을 주다 | v | penalize | act | 에게=obj 에=obj
불편+을 겪다 | v | be inconvenienced | state | 로=by
불편+을 끼치다 | v | cause inconvenience | act
불편+을 느끼다 | v | feel inconvenienced | emotion | vi
불편+을 드리다 | v | cause inconvenience | act | 에게=to
불편+이 없다 | v | have no problems | state | vi stative
불편+을 주다 | v | inconvenience | act | 에게=obj
불편함+이 많다 | a | very inconvenient | quality
불편함+이 없다 | v | have no problems | state | vi stative
불편함이 없다 | a | trouble-free | quality
불평+을 늘어놓다 | v | complain | speech | vi 에=about
붓+을 들다 | v | take up one's brush | act | vi
붕 뜨다 | v | float | motion | vi 에=in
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
비교+가 되다 | a | comparable | quality | 에=to 와=to
비난+을 받다 | v | be criticized | event | 의=by 에게=by 로=for
비난+을 사다 | v | draw criticism | event | 의=from
비난+을 퍼붓다 | v | lash out | speech | vi 에=at 에게=at
비난하고 나서다 | v | denounce | speech
비료+를 주다 | v | fertilize | act | 에=obj
비명+을 지르다 | v | scream | speech
비밀+로 간직하다 | v | keep _ secret | act
비밀+을 누설하다 | v | leak a secret | speech | 에게=to
비밀+에 부치다 | v | keep _ secret | act
비밀+을 지키다 | v | keep a secret | act
비밀+을 털어놓다 | v | tell a secret | speech | 에게=to
비밀+로 하다 | v | keep _ secret | act | 에게=from
비상+을 걸다 | v | put _ on alert | act | 에=obj
비상+이 걸리다 | v | be on alert | state | vi
비상사태+를 선포하다 | v | declare a state of emergency | speech
비어 있다 | a | empty | state
비용+이 들다 | v | cost money | state | stative
비위+를 맞추다 | v | please | act | 의=obj
비위+가 약하다 | v | have a weak stomach | state | stative
비준+을 받다 | v | be ratified | event | 의=by
비중+이 높다 | v | account for a large share | state | vi stative
비중+을 두다 | v | place emphasis | act | 에=on
비중+이 있다 | a | significant | quality
비중+을 차지하다 | v | account for a share | state | 에서=of stative
비중+이 크다 | v | account for a large share | state | stative
비켜 가다 | v | miss | motion
비켜 가다 | v | sidestep | act | obj:시선,비난,비판,논란,책임,질문,규제,법,핵심,쟁점
비판+을 가하다 | v | criticize | speech | 에=obj 에게=obj
비판+을 받다 | v | be criticized | event | 의=by 에게=by 로=for
비판하고 나서다 | v | criticize | speech
비행기+에 오르다 | v | board the plane | motion | vi
빈소+를 찾다 | v | pay one's respects | act | 의=to
빈축+을 사다 | v | draw criticism | event | 의=from
빈틈+을 보이다 | v | let one's guard down | act | vi
빈틈+이 없다 | a | thorough | quality
빌려 쓰다 | v | borrow | transfer | 에게=from
빗길+에 미끄러지다 | v | skid on a wet road | motion | vi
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
빛+이 바래다 | v | be overshadowed | event | 로=by arg:논란,패배,사건,실책,의혹,부진,실수
빛+을 발하다 | v | shine | event | vi
빛+을 보다 | v | see the light of day | event
빛+을 비추다 | v | shine a light | act | 에=on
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
빼놓을 수 없다 | a | indispensable | quality
뺑소니+를 당하다 | v | be hit in a hit-and-run | event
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
