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
자리+를 뜨다 | v | leave | motion | vi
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
자리+를 잡다 | v | settle | event | subj:@person,@animal vi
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
자살+을 결심하다 | v | decide to kill oneself | thought
자세+를 낮추다 | v | keep a low profile | act | vi
자세+를 잡다 | v | get into position | act | vi
자세+를 취하다 | v | take a stance | act
자수+를 놓다 | v | embroider | act
자숙의 시간+을 갖다 | v | take time to reflect | thought | vi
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
자존심+을 구기다 | v | lose face | event | vi
자존심+을 버리다 | v | swallow one's pride | act | vi
자존심+이 상하다 | v | feel humiliated | emotion
자존심+이 세다 | a | proud | quality
자존심+을 세우다 | v | save one's pride | act | vi
자존심+을 지키다 | v | keep one's pride | act
자진 출석하다 | v | appear voluntarily | act | vi 에=at
자취+를 감추다 | v | disappear | event | vi
자취+를 하다 | v | live on one's own | state | vi
작두+를 타다 | a | inspired | quality
작별 인사하다 | v | say goodbye | speech | vi
작별+을 고하다 | v | say goodbye | speech | 에=to
작별 인사+를 하다 | v | say goodbye | speech | vi
작업+을 벌이다 | v | carry out work | act
작용+을 하다 | v | play a role | act | 에=in
잔+을 비우다 | v | empty one's glass | act | vi
잔소리+를 하다 | v | nag | speech | 에게=obj
잔치+를 벌이다 | v | throw a party | act | vi
잘 갖추어지다 | a | well equipped | quality
잘 갖춰지다 | a | well equipped | quality
잘 나가다 | a | successful | quality
잘 나오다 | v | come out well | event | vi
잘 나오다 | v | run well | event | vi subj:물,온수,수돗물,샤워기
잘 나오다 | v | work well | event | vi subj:와이파이,텔레비전,티비,TV,에어컨,히터,난방,인터넷
잘 살아 있다 | a | well captured | state
잘난 척하다 | v | show off | act | vi
잘라 말하다 | v | say flatly | speech
잘 맞다 | v | fit well | state | vi stative
잘 맞다 | v | suit _ well | state | stative 와=obj 에=obj 에게=obj arg:역할,배역,역,취향,입맛,나,저,성격,스타일,분위기,체질
잘 머무르다 | v | have a good stay | act | vi
잘 머물다 | v | have a good stay | act | vi
잘 먹다 | v | eat well | act
잘못+을 저지르다 | v | do wrong | act
잘못 걸다 | v | have the wrong number | act | vi stative
잘못 듣다 | v | mishear | perception
잘못 보다 | v | misread | perception
잘못 알다 | v | be mistaken | thought | 을=about
잘못 이해하다 | v | misunderstand | thought
잘 묵다 | v | have a good stay | act | vi
잘 보여주다 | v | show _ well | act
잘 보이다 | v | be clearly visible | perception | stative
잘 보이다 | v | look good | perception | vi 에게=to arg:@person
잘 살리다 | v | capture _ well | act
잘 살리다 | v | revive | act | obj:경제,경기,상권,산업,기업
잘 쉬다 | v | have a good rest | act | vi
잘 알다 | v | know _ well | thought | stative
잘 알려지다 | a | well known | quality | 로=for 에게=to
잘 어울리다 | v | go well | state | vi 와=with 에=with 에게=on stative
잘 어울리다 | v | suit _ well | state | stative 에게=obj 에=obj arg:역할,배역,역,캐릭터,이미지,분위기,영화,장면,@person
잘 자다 | v | sleep well | act | vi
잘 짜여지다 | a | well-structured | quality
잘 짜이다 | a | well-structured | quality
잘 터지다 | v | work well | event | vi
잘 풀리다 | v | work out | event
잘해 놓다 | v | set _ up nicely | act
잠+에서 깨다 | v | wake up | change
잠+에서 깨어나다 | v | wake up | event
잠+을 깨우다 | v | wake _ up | act | 의=obj
잠+이 깨다 | v | wake up | event | vi
잠+이 들다 | v | fall asleep | change
잠+이 많다 | v | sleep a lot | state | vi
잠+이 부족하다 | a | sleep-deprived | state
잠+에 빠지다 | v | fall asleep | event
잠+을 설치다 | v | sleep badly | act | vi
잠+이 쏟아지다 | a | very sleepy | state
잠+이 오다 | a | sleepy | state
잠+을 이루다 | v | sleep | act
잠+을 자다 | v | sleep | act | vi
잠+을 재우다 | v | let _ sleep | act
잠+을 청하다 | v | try to sleep | act | vi
잠꼬대+를 하다 | v | talk in one's sleep | act | vi
잠자리+를 같이하다 | v | sleep | act | vi 와=with
잠자리+에 들다 | v | go to bed | act
잠적+을 감추다 | v | disappear | event | vi
잠정 결정하다 | v | decide tentatively | thought | 을=on
잡아 두다 | v | hold | act
잣대+를 들이대다 | v | apply a standard | act | 에=to 에게=to
장+을 마감하다 | v | close | event | vi 로=at 에=at
장+을 보다 | v | go grocery shopping | act
장가+를 가다 | v | get married | act
장가+를 들다 | v | get married | act
장관+을 이루다 | a | spectacular | quality
장기 근무하다 | v | work long-term | act | vi
장기 숙박하다 | v | stay long-term | act | vi
장기 체류하다 | v | stay long-term | act | vi
장기 투숙하다 | v | stay long-term | act | vi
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
장사+를 시작하다 | v | open for business | act | vi
장사+를 하다 | v | do business | act
장사진+을 이루다 | v | form a long line | event | vi
장애+가 되다 | v | be an obstacle | state | 에=to 에게=to stative
재기 발랄하다 | a | witty | quality
재능+이 있다 | a | talented | quality | 에=at
재롱+을 부리다 | v | act cute | act | vi
재료+로 하다 | v | be made | state | 을=from stative
재미 하나도 없다 | a | no fun at all | quality | post
재미+를 느끼다 | v | enjoy | emotion | 에=obj stative
재미+를 더하다 | v | add to the fun | act | vi
재미+를 보다 | v | do well | event | vi 로=from
재미+를 붙이다 | v | come to enjoy | emotion | 에=obj
재미+가 쏠쏠하다 | a | quite fun | quality
재미+가 없다 | a | boring | quality
재미+가 있다 | a | fun | quality
재미+를 주다 | v | entertain | act | 에게=obj
재미있게 보다 | v | enjoy | perception
재미있게 읽다 | v | enjoy reading | perception
재밌게 보다 | v | enjoy | perception
재방문 의사+가 있다 | v | want to come back | state | vi stative
재사용 가능하다 | a | reusable | quality
재선+에 성공하다 | v | win reelection | event | vi
재수+가 없다 | a | unlucky | state
재수+가 좋다 | a | lucky | state
재주+를 부리다 | v | do tricks | act | vi
재주+가 있다 | a | talented | quality
재채기+를 하다 | v | sneeze | act
재치 있다 | a | witty | quality
재치+가 넘치다 | a | witty | quality
재치+가 있다 | a | witty | quality
재판+에 넘겨지다 | v | be indicted | event | 로=on
재판+에 넘기다 | v | indict | act | 로=on
재판+을 받다 | v | stand trial | event | 로=for vi
재판+에 부치다 | v | put _ on trial | act
재판+에 회부되다 | v | be brought to trial | event
재판+에 회부하다 | v | put _ on trial | act
재활용 가능하다 | a | recyclable | quality
잿더미+가 되다 | v | be reduced to ashes | event
쟁점+이 되다 | v | be at issue | state | stative
저녁+을 먹다 | v | have dinner | act
적극 추천하다 | v | recommend _ highly | speech | 에게=to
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
전기+가 통하다 | v | conduct electricity | state | vi stative
전기+를 마련하다 | v | mark a turning point | event | vi
전략+을 세우다 | v | develop a strategy | thought
전력+을 기울이다 | v | go all out | act | vi comp=to
전력+을 다하다 | v | do one's utmost | act | comp=to
전력 질주하다 | v | sprint | motion | vi
전례+가 없다 | a | unprecedented | quality
전망+이 밝다 | a | promising | quality
전망+이 좋다 | v | have a good view | state | stative
전면+에 나서다 | v | come to the fore | act | vi
전문+으로 하다 | v | specialize | state | 을=in stative
전성기+를 누리다 | v | enjoy one's heyday | state
전성기+를 맞다 | v | reach one's peak | event
전세+를 뒤집다 | v | turn the tide | act
전열+을 가다듬다 | v | regroup | act | vi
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
전진 배치되다 | v | be forward-deployed | event
전진 배치하다 | v | forward-deploy | act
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
전화+를 받다 | v | get a call | event | 의=from 에게=from arg:@agent near:통,어제,경찰,갑자기 comp=that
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
점수+를 주다 | v | give a score | act | 에=to 에게=to
점심+을 거르다 | v | skip lunch | act | vi
점심+을 먹다 | v | have lunch | act
접근성+이 떨어지다 | a | hard to reach | quality
접근성+이 뛰어나다 | a | easily accessible | quality
접근성+이 좋다 | a | easily accessible | quality
접어 두다 | v | put _ aside | act
접전+을 벌이다 | v | run neck and neck | act
접전+을 펼치다 | v | fight a close contest | act | 와=with
접점+을 찾다 | v | find common ground | act | vi
정+이 가다 | a | endearing | quality
정+을 나누다 | v | bond | emotion | vi
정+이 넘치다 | a | warmhearted | quality
정+이 들다 | v | grow attached | emotion | 에=to 에게=to 와=to
정+이 떨어지다 | a | fed up | emotion | 에게=with 에=with
정+이 많다 | a | warmhearted | quality
정+을 붙이다 | v | grow attached | emotion | vi 에=to
정감 가다 | a | endearing | quality
정감 있다 | a | homey | quality
정곡+을 찌르다 | v | hit the nail on the head | act | vi
정권+을 잡다 | v | take power | act
정권+을 장악하다 | v | seize power | act | vi
정답+을 맞히다 | v | get the answer right | act | vi
정당성+을 부여하다 | v | justify | act | 에=obj 의=obj
정면 돌파하다 | v | tackle _ head-on | act
정면 충돌하다 | v | collide head-on | event | vi
정상 영업하다 | v | be open as usual | state | vi
정상 운영하다 | v | operate normally | act
정상 운행하다 | v | run normally | motion | vi
정상+에 오르다 | v | reach the top | event | 의=of
정상 가동되다 | v | operate normally | event | vi
정상 운영되다 | v | operate normally | event | vi
정상 운행되다 | v | run normally | event | vi
정상 작동하다 | v | work properly | event | vi
정성+을 다하다 | v | do one's utmost | act | comp=to
정성+을 들이다 | v | take great care | act | 에=with
정성+을 쏟다 | v | devote oneself | act | vi 에=to
정신 사납다 | a | chaotic | quality
정신+이 나가다 | v | be out of one's mind | state
정신+을 놓다 | v | lose one's mind | change | vi
정신+이 돌아오다 | v | come to | change | vi
정신+이 들다 | v | come to | change
정신+이 사납다 | a | distracting | quality
정신+이 없다 | a | frantic | state
정신+을 잃다 | v | lose consciousness | change
정신+을 집중하다 | v | concentrate | thought | vi 에=on
정신+을 차리다 | v | come to one's senses | change | vi
정신+이 팔리다 | a | distracted | state | 에=by
정신 산만하다 | a | distracting | quality
정의+를 내리다 | v | define | speech | 의=obj 에=obj
정점+에 달하다 | v | peak | event | vi
정점+에 이르다 | v | peak | event | vi
정점+을 찍다 | v | peak | change | vi
정책+을 펴다 | v | pursue a policy | act
정책+을 펼치다 | v | pursue a policy | act
정체+를 드러내다 | v | reveal oneself | act | vi
정체+를 빚다 | v | be congested | state
정평+이 나다 | a | renowned | quality | 로=for
젖+을 떼다 | v | be weaned | change
젖+을 먹이다 | v | breastfeed | act | 에게=obj
젖+을 물리다 | v | breastfeed | act | 에게=obj
제값+을 하다 | v | be worth the price | state | vi stative
제 역할+을 하다 | v | do one's job | act
제대로 되다 | a | proper | quality
제대로 되다 | a | decent | quality | subj:영화,작품,식사,음식,연기,대우,직장,스토리,드라마,숙소
제동+을 가하다 | v | put the brakes | act | 에=on
제동+을 걸다 | v | put the brakes | act | 에=on
제 몫+을 하다 | v | do one's part | act | vi
제동+이 걸리다 | v | hit a snag | event | vi
제물+로 바치다 | v | sacrifice | act | 에게=to
제비+를 뽑다 | v | draw lots | act
제사+를 지내다 | v | hold an ancestral rite | act | 에게=for
제안+을 받다 | v | receive an offer | event | 에게=from 의=from comp=to
제약+을 받다 | v | be constrained | state | 의=by 에=by
제자리+를 찾다 | v | return to normal | change
제자리걸음+을 하다 | v | stagnate | state | vi
제재+를 가하다 | v | impose sanctions | act | 에=on 에게=on
제재+를 내리다 | v | impose sanctions | act | 에=on 에게=on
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
조사+를 받다 | v | be questioned | event | 의=by 로=about 에서=by arg:검찰,경찰,경찰서,시간,참고인,피의자,신분,검찰청
조사+를 벌이다 | v | conduct an investigation | act
조사+에 임하다 | v | cooperate with the investigation | act | vi
조사+에 착수하다 | v | launch an investigation | act
조식+이 나오다 | v | serve breakfast | act | vi
조약+을 맺다 | v | sign a treaty | act
조언+을 구하다 | v | seek advice | speech | 에게=from
조여 오다 | v | close in | motion | 을=on
조예+가 깊다 | a | well versed | quality | 에=in
조의+를 표하다 | v | offer condolences | speech
조짐+을 보이다 | v | show signs | state | comp=of
조치+를 취하다 | v | take action | act | 에=on comp=to
조화+를 이루다 | v | harmonize | state
조화+를 이루다 | v | blend well | state | vi 와=with subj:연기,음악,영상,맛,색,재료,소스,배우,스토리
족적+을 남기다 | v | leave one's mark | act | 에=on
존경+을 받다 | v | be respected | state | 의=by 에게=by
존댓말+을 쓰다 | v | speak politely | speech | vi 에게=to
존재감 없다 | a | forgettable | quality
존재감+이 없다 | a | unnoticeable | quality
졸음+이 오다 | v | feel drowsy | state
좀 그렇다 | a | not great | quality
종+을 치다 | v | ring a bell | act
종말+을 고하다 | v | come to an end | event | vi
종말+을 맞다 | v | come to an end | event | vi
종신형+을 선고받다 | v | be sentenced to life in prison | event
종적+을 감추다 | v | vanish | event
종지부+를 찍다 | v | put an end | act | 에=to
좋게 보다 | v | think well | thought | 을=of stative
좋은 경험+을 하다 | v | have a good experience | act | vi
좋은 기억+으로 남다 | v | remain a fond memory | state | vi 에게=for
좋은 모습+을 보여주다 | v | do well | act | vi
좋은 모습+을 보이다 | v | do well | act | vi
좋은 시간+을 가지다 | v | have a good time | act | vi
좋은 시간+을 갖다 | v | have a good time | act | vi
좋은 시간+을 보내다 | v | have a good time | act | vi
좋은 추억+을 만들다 | v | make good memories | act | vi
좋은 추억+을 쌓다 | v | make good memories | act | vi
좌절+을 겪다 | v | suffer a setback | event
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
주가+를 올리다 | v | gain popularity | change | vi near:배우,가수,드라마,인기,예능
주검+으로 발견되다 | v | be found dead | event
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
주목+을 하다 | v | pay attention | perception | 에=to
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
주워 담다 | v | pick _ up | act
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
주장하고 나서다 | v | claim | speech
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
줄+을 잇다 | v | come one after another | event | vi
줄+을 타다 | v | walk a tightrope | act | vi
중2병 같다 | a | juvenile | quality
중국어+를 하다 | v | speak Chinese | speech | stative
중도 사퇴하다 | v | resign midway | act | vi
중도 포기하다 | v | give _ up midway | act
중도 하차하다 | v | drop out | act | vi 에서=of
중독성 있다 | a | addictive | quality
중독성+이 강하다 | a | highly addictive | quality
중독성+이 있다 | a | addictive | quality
중립+을 지키다 | v | remain neutral | state
중상+을 입다 | v | be seriously injured | event
중심+에 서다 | v | be at the center | state | 의=of stative
중심+을 이루다 | v | form the core | state | 의=of
중심+을 잃다 | v | lose one's balance | event | vi
중심+을 잡다 | v | keep one's balance | act | vi
중심+으로 하다 | v | be centered | state | 을=on
중요하게 생각하다 | v | value | thought | stative
중요하게 여기다 | v | value | thought | stative
중점+을 두다 | v | focus | thought | 에=on vi
중태+에 빠지다 | v | be in critical condition | state | stative
쥐+가 나다 | v | get a cramp | event
쥐어 주다 | v | hand | transfer
쥐여 주다 | v | hand | transfer
즉답+을 피하다 | v | avoid a direct answer | speech | vi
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
증강 배치하다 | v | reinforce | act
증언대+에 서다 | v | take the stand | act | vi
지갑+을 열다 | v | open one's wallet | act | vi
지니고 다니다 | v | carry | act
지도+를 받다 | v | be coached | event | 의=by 에게=by
지배+를 받다 | v | be ruled | state | 의=by 에게=by
지배하+에 들어가다 | v | come under the rule | change | 의=of
지시+를 내리다 | v | give instructions | speech | comp=to
지시+를 받다 | v | be instructed | event | 의=by 에게=by comp=to
지원+을 받다 | v | receive support | event | 의=from 에게=from
지원+을 아끼지 않다 | v | give full support | act | 에=to 에게=to
지장+을 받다 | v | be disrupted | event | 로=by
지장+이 없다 | a | unaffected | state
지장+이 있다 | v | be hindered | state | 에=in
지장+을 주다 | v | interfere | act | 에=with
지장+을 초래하다 | v | disrupt | act | 에=obj
지적+을 받다 | v | be criticized | event | 의=by 에게=by
지지+를 받다 | v | be supported | state | 의=by 에게=by
지지+를 보내다 | v | support | act | 에=obj 에게=obj
지지+를 얻다 | v | win support | event | 의=from 에게=from
지지하고 나서다 | v | come out in support | speech | 을=of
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
직격탄+을 맞다 | v | be hit hard | event | 의=by 로=by vi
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
진동+을 하다 | v | be overpowering | state | vi subj:냄새,악취,지린내,비린내,향,향기
진두에서 지휘하다 | v | spearhead | act
진땀+을 빼다 | v | sweat it out | event
진땀+을 흘리다 | v | have a hard time | state | vi
진료+를 받다 | v | see a doctor | act
진상+을 규명하다 | v | uncover the truth | act | 의=about
진술+을 받다 | v | take a statement | act | 에게=from
진실+을 밝히다 | v | reveal the truth | act | vi
진심+을 담다 | a | heartfelt | quality
진심 어리다 | a | heartfelt | quality
진전+을 보다 | v | make progress | change | 에=in 에서=in
진전+을 보이다 | v | make progress | change | 에=in 에서=in
진전+을 이루다 | v | make progress | change
진절머리+가 나다 | a | sick | emotion | 에=of 이=of
진정성 있다 | a | sincere | quality
진정성+이 없다 | a | insincere | quality
진정성+이 있다 | a | sincere | quality
진지하게 받아들이다 | v | take _ seriously | thought
진찰+을 받다 | v | be examined | event | 의=by 에게=by
진척+을 보이다 | v | make progress | change | vi
진통+을 겪다 | v | struggle | event | vi
진행+을 맡다 | v | host | act | 의=obj
진화+에 나서다 | v | fight the fire | act | vi
진화+에 나서다 | v | move to calm the controversy | act | vi near:논란,해명,파문,소문,발언,허구,비판,루머,오해
진화+에 성공하다 | v | put out the fire | act | vi
질+이 낮다 | a | low-quality | quality
질+이 떨어지다 | a | poor in quality | quality | post
질+이 좋다 | a | high-quality | quality
질문+을 던지다 | v | ask a question | speech | 에게=obj
질문+을 드리다 | v | ask a question | speech | 에게=of
질문+을 받다 | v | be asked | event | 의=by 에게=by
질문+을 하다 | v | ask a question | speech | 에게=of
질병+에 걸리다 | v | contract a disease | event
질서+가 있다 | a | orderly | quality
질서 정연하다 | a | orderly | quality
질타+를 받다 | v | be criticized | event | 의=by 에게=by
질투+가 나다 | a | jealous | emotion | 이=of
질투+가 많다 | a | jealous | quality
짐+을 꾸리다 | v | pack | act
짐+을 덜다 | v | ease the burden | act | 의=on
짐+을 맡다 | v | keep the luggage | act | vi
짐+이 되다 | v | be a burden | state | 에게=to stative
짐+을 맡기다 | v | leave one's luggage | act | 에=at 에게=with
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
집단 탈출하다 | v | defect as a group | motion | vi
집세+를 내다 | v | pay rent | transfer
집안일+을 하다 | v | do housework | act
집어 들다 | v | pick _ up | act
집중 포화+를 맞다 | v | come under fire | event | vi
집중+이 되다 | v | be able to concentrate | thought | vi
집중+을 하다 | v | concentrate | thought | vi 에=on
집회+를 열다 | v | hold a rally | act | vi
징계+를 내리다 | v | take disciplinary action | act | 에=against 에게=against
징계+를 받다 | v | be disciplined | event
징역+을 살다 | v | serve time | state | vi
짚고 넘어가다 | v | address | act
짚어 보다 | v | examine | thought
짜고 치다 | v | collude | act | vi
짜 맞추다 | v | contrive | act
짜임새+가 부족하다 | a | loosely structured | quality
짜임새+가 없다 | a | poorly structured | quality
짜임새+가 있다 | a | well-structured | quality
짜증+이 나다 | a | annoyed | emotion | 에=by 에게=with
짜증+이 나다 | a | annoying | quality | subj:캐릭터,내용,결말,영화,드라마,스토리,연기,전개,장면,주인공,여주,남주,소리,목소리,설정,더빙,소음,냄새,광고,여주인공
짜증+을 내다 | v | get irritated | emotion | 에게=with
짜증+을 부리다 | v | get irritable | emotion | vi 에게=with
짝+을 이루다 | v | pair up | act | vi
짝+을 짓다 | v | pair up | act
짝+을 짓다 | v | mate | act | vi near:암컷,수컷,새,동물,번식
짬+을 내다 | v | find time | act
찍어 내다 | v | churn _ out | act
찔러 죽이다 | v | stab _ to death | crime
