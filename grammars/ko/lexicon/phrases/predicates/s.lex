사 가다 | v | buy | transfer
사격+을 가하다 | v | open fire | act | 에=on 에게=on
사고+가 나다 | v | have an accident | event | vi
사고+를 내다 | v | cause an accident | act
사고+를 당하다 | v | have an accident | event
사고+를 일으키다 | v | cause an accident | act | vi
사고+를 치다 | v | cause trouble | act | vi
사골 우려먹다 | v | milk | act
사과 말씀+을 드리다 | v | apologize | speech | vi 에게=to
사과+를 드리다 | v | apologize | speech | 에=for
사과+를 받다 | v | receive an apology | event | 에게=from
사과+에 나서다 | v | apologize | speech | vi
사과의 뜻+을 밝히다 | v | apologize | speech | 에=for
사기+를 당하다 | v | be scammed | event | 에게=by
사기+를 치다 | v | cheat | crime | 에게=obj
사냥+을 가다 | v | go hunting | motion | vi
사냥+을 나가다 | v | go hunting | motion | vi
사람 냄새 나다 | a | full of human warmth | quality | post
사람 냄새+가 나다 | a | full of human warmth | quality | post
사랑+을 고백하다 | v | confess one's love | speech | 에게=to
사랑+을 나누다 | v | make love | act
사랑+을 받다 | v | be loved | state | 의=by 에게=by
사랑+에 빠지다 | v | fall in love | emotion | vi
사랑+을 키우다 | v | fall in love | emotion | vi
사랑+을 하다 | v | love | emotion | vi stative
사려+가 깊다 | a | thoughtful | quality
사력+을 다하다 | v | do one's utmost | act | comp=to
사망+에 이르다 | v | die | event
사 먹다 | v | buy | act
사법 처리하다 | v | prosecute | act
사상자+를 내다 | v | cause casualties | event
사상 최다 | a | record | quality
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
사전 설명하다 | v | explain _ in advance | speech
사정+을 봐주다 | v | go easy | act | vi 의=on
사정+이 여의치 않다 | v | face difficult circumstances | state | vi stative
사직서+를 내다 | v | hand in one's resignation | act
사진+에 담다 | v | photograph | act
사진+을 올리다 | v | post a picture | act | 에=on
사진+을 찍다 | v | take pictures | act | 의=of 을=of
사진+을 찍히다 | v | be photographed | event
사치+를 부리다 | v | splurge | act | vi
사퇴 압박+을 받다 | v | face pressure to resign | state | vi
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
사후 관리하다 | v | follow up | act | 을=on
산+에 가다 | v | go to the mountains | motion | vi
산+으로 가다 | v | go off the rails | event | vi subj:스토리,내용,영화,드라마,전개,이야기,줄거리,결말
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
살살 녹다 | v | melt | change | vi
살아 돌아오다 | v | come back alive | motion | vi
살아 있다 | a | alive | state | post
살얼음판+을 걷다 | v | walk on thin ice | state | vi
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
상상+을 하다 | v | imagine | thought
상상도 할 수 없다 | a | unimaginable | quality
상상력+이 풍부하다 | a | imaginative | quality
상승세+로 돌아서다 | v | turn upward | change | vi
상승세+를 보이다 | v | be on the rise | change
상승세+를 이어 가다 | v | continue to rise | change | vi
상승세+를 이어 가다 | v | keep up the momentum | change | vi near:연승,팀,경기,승리,시즌,리그
상승세+를 타다 | v | be on the rise | change | stative
상식+에 어긋나다 | v | defy common sense | state | vi stative
상처+가 나다 | v | get a cut | event | 에=on
상처+를 내다 | v | wound | act | 에=obj 에게=obj
상처+를 받다 | v | be hurt | emotion | 에게=by
상처+를 입다 | v | be hurt | event | vi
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
생각+이 없다 | v | have no intention | state | stative comp=of
생각+에 잠기다 | v | be lost in thought | thought
생각+을 접다 | v | give up the idea | thought | comp=of
생각+을 정리하다 | v | collect one's thoughts | thought | vi
생각+이 짧다 | a | thoughtless | quality
생각+을 하다 | v | think | thought | 의=about stative
생각할 거리+를 던지다 | v | offer food for thought | act | vi 에게=to
생각해 내다 | v | come up | thought | 을=with
생각해 보다 | v | think | thought | 을=about
생계+를 꾸리다 | v | make a living | act | 로=by
생계+를 유지하다 | v | make a living | act | 로=by
생계+를 잇다 | v | make a living | act | 로=by
생기+가 넘치다 | a | lively | quality
생기+를 불어넣다 | v | breathe life | act | 에=into
생기+가 없다 | a | lifeless | quality
생동감 넘치다 | a | vivid | quality
생동감+이 넘치다 | a | vibrant | quality
생동감+이 없다 | a | lifeless | quality
생동감+이 있다 | a | vivid | quality
생명+을 불어넣다 | v | breathe life | act | 에=into
생명+이 위독하다 | v | be in critical condition | state | stative
생명+을 잃다 | v | lose one's life | event
생명력+을 불어넣다 | v | breathe life | act | 에=into
생색+을 내다 | v | take credit | act
생생하게 남다 | v | remain vivid | state | vi stative
생트집+을 잡다 | v | find fault | speech | 의=with
생활 전선+에 뛰어들다 | v | go out to work | act | vi
샤워+를 하다 | v | take a shower | act | vi
서두+를 떼다 | v | begin | speech | vi
서둘러 가다 | v | hurry | motion | vi
서리+가 내리다 | v | frost | weather | vi
서명 운동+을 벌이다 | v | collect signatures | act
선+을 긋다 | v | draw a line | act
선+을 긋다 | v | stress | speech | near:사실무근,아니다,관계,무관하다,없다,의혹,가능성
선+을 넘다 | v | cross the line | act | vi
선+을 보다 | v | go on a blind date | act
선+을 지키다 | v | stay within bounds | act | vi
선+이 굵다 | a | bold | quality
선거+에 나가다 | v | run for office | act | vi
선거+에 나서다 | v | run for office | act | vi
선거+를 치르다 | v | hold an election | act
선고+를 받다 | v | be sentenced | event | 의=to
선두+로 나서다 | v | take the lead | event | vi
선두+를 달리다 | v | be in the lead | state
선두+에 서다 | v | take the lead | act | vi
선두+에 오르다 | v | take the lead | event | vi
선두+를 유지하다 | v | keep the lead | state
선두+를 지키다 | v | stay in the lead | state | vi
선물해 주다 | v | give | transfer
선발 등판하다 | v | start | act | vi 에=in
선발 출장하다 | v | start | act | vi 에=in
선발 출전하다 | v | start | act | vi 에=in
선수+를 치다 | v | make the first move | act | vi
선심+을 쓰다 | a | generous | quality
선약+이 있다 | v | have a prior engagement | state | stative
선제골+을 넣다 | v | score the opening goal | act | vi
선택+을 하다 | v | make a choice | act
선풍+을 일으키다 | v | create a sensation | event | vi
선행+을 하다 | v | do good deeds | act
설거지+를 하다 | v | do the dishes | act | vi
설득력 있다 | a | convincing | quality
설득력+이 떨어지다 | a | unconvincing | quality
설득력+을 얻다 | v | gain ground | change | vi
설득력+이 없다 | a | unconvincing | quality
설득력+이 있다 | a | convincing | quality
설욕+을 벼르다 | v | seek revenge | act
설전+을 벌이다 | v | trade barbs | speech
설전+이 오가다 | v | argue heatedly | speech | vi
성+에 차다 | a | satisfying | quality
성격+을 띠다 | v | have the character | state | stative
성격+이 급하다 | a | impatient | quality
성격+이 나쁘다 | a | ill-tempered | quality
성격+이 밝다 | a | cheerful | quality
성격+이 좋다 | a | good-natured | quality
성공+을 거두다 | v | achieve success | event
성과+를 거두다 | v | achieve results | event
성과+를 내다 | v | achieve results | act
성과+를 보이다 | v | show results | event
성과+를 올리다 | v | achieve results | act
성관계+를 가지다 | v | have sex | act
성관계+를 갖다 | v | have sex | act
성명+을 내다 | v | issue a statement | speech
성명+을 발표하다 | v | issue a statement | speech
성원+을 보내다 | v | support | act | 에게=obj 에=obj
성의 없다 | a | halfhearted | quality
성의+가 없다 | a | half-hearted | quality
성의+가 있다 | a | attentive | quality
성장세+를 보이다 | v | grow | change | vi
성적+을 거두다 | v | achieve results | event
성적+을 내다 | v | achieve results | event
성적+이 좋다 | v | get good grades | state | vi
성질+이 급하다 | a | hot-tempered | quality
성질+이 나다 | a | angry | emotion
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
센스 넘치다 | a | very thoughtful | quality
센스 있다 | a | thoughtful | quality
센스+가 있다 | a | witty | quality
센스+가 있다 | a | stylish | quality | subj:인테리어,디자인,패션,옷,소품,가구,숙소,집,스타일
센스+가 있다 | a | thoughtful | quality | subj:호스트,선물,배려,주인,사장,서비스,직원
셀 수 없이 많다 | a | countless | quantity
셀카+를 찍다 | v | take a selfie | act
소감+을 밝히다 | v | share one's thoughts | speech | 에=on
소감+을 전하다 | v | share one's thoughts | speech | 에=on
소개+를 받다 | v | be introduced | event | 의=by 에게=by
소급 적용하다 | v | apply _ retroactively | act
소나기+가 지나다 | v | shower | weather | vi
소동+을 벌이다 | v | cause a commotion | act | vi
소동+을 일으키다 | v | cause a commotion | act | vi
소란+을 일으키다 | v | cause a disturbance | act | vi
소란+을 피우다 | v | make a scene | act
소름 끼치다 | a | chilling | quality
소름+이 끼치다 | v | get goose bumps | emotion | vi
소름+이 끼치다 | a | chilling | quality | subj:연기,장면,영화,반전,눈빛,결말,목소리,연기력,이야기,스토리,엔딩,모습,사건
소름+이 돋다 | v | get goosebumps | emotion | vi
소름+이 돋다 | a | spine-chilling | quality | subj:연기,장면,영화,반전,눈빛,결말,목소리,연기력,이야기,스토리,엔딩,연출,노래
소리+가 나다 | v | make a noise | event | vi
소리+를 내다 | v | make a sound | act | vi
소리+를 높이다 | v | raise one's voice | speech | vi
소리+를 죽이다 | v | keep quiet | act | vi
소리+를 지르다 | v | scream | speech | vi 에게=at
소리+를 치다 | v | shout | speech | vi 에게=at
소리+가 크다 | a | loud | quality
소매+를 걷다 | v | roll up one's sleeves | act | vi
소매+를 걷어붙이다 | v | roll up one's sleeves | act | vi
소매치기+를 당하다 | v | be pickpocketed | event
소문+이 나다 | v | be rumored | state | 로=as
소문+을 내다 | v | spread a rumor | speech
소문+이 자자하다 | a | widely known | state
소변+을 보다 | v | urinate | act | vi
소송+을 걸다 | v | sue | act | 에=obj 에게=obj
소송+을 내다 | v | file a lawsuit | act | 에=with
소송+을 당하다 | v | be sued | event | 에게=by
소송+을 벌이다 | v | fight a lawsuit | act | 와=against
소송+에서 이기다 | v | win a lawsuit | event | vi
소송+을 제기하다 | v | file a lawsuit | act | 에=with 에게=against
소송+에서 지다 | v | lose a lawsuit | event | vi
소송+을 취하하다 | v | drop the lawsuit | act | vi
소송+에 휘말리다 | v | be embroiled in a lawsuit | event
소식+이 끊기다 | v | lose touch | event | 와=with
소식+을 듣다 | v | hear the news | perception | 의=of
소식+을 전하다 | v | share the news | speech | 의=of comp=that
소식+을 접하다 | v | hear the news | perception
소용+이 없다 | a | useless | quality
소원+을 들어주다 | v | grant a wish | act | vi
소원+을 빌다 | v | make a wish | act
소원+이 없다 | v | ask for nothing more | emotion | vi stative
소임+을 다하다 | v | fulfill one's duty | act | vi
소재+가 되다 | v | inspire | act | 의=obj
소재+로 하다 | v | deal | state | 을=with stative
소중하게 여기다 | v | cherish | emotion | stative
소중히 하다 | v | cherish | emotion | stative
소질+이 없다 | v | have no talent | state | stative 에=for
소질+이 있다 | v | have a talent | state | 에=for stative
소통+이 되다 | v | communicate | speech | vi
소포+를 부치다 | v | mail a package | transfer | 에게=to
소풍+을 가다 | v | go on a picnic | motion
소환 조사하다 | v | summon _ for questioning | act
소환 조치하다 | v | recall | act
속 시원하다 | a | satisfying | quality | subj:대사,결말,복수,장면,액션,영화,발언,답변,해결,전개
속 터지다 | a | frustrating | quality
속+이 깊다 | a | thoughtful | quality
속+이 더부룩하다 | v | feel bloated | state | vi stative
속+이 든든하다 | v | feel full | state | vi
속+이 뚫리다 | a | refreshing | emotion
속+이 메스껍다 | v | feel nauseous | state | stative
속+이 보이다 | a | transparent | quality
속+이 비다 | a | hollow | quality
속+이 뻥 뚫리다 | v | feel refreshed | emotion | vi
속+이 상하다 | a | upset | emotion
속+이 시원하다 | v | feel relieved | emotion | stative
속+을 썩이다 | v | cause trouble | act | 의=for
속+이 쓰리다 | v | have heartburn | state | stative
속+이 안 좋다 | v | feel sick | state | stative
속+이 울렁거리다 | v | feel nauseous | state | vi stative
속+이 좁다 | a | narrow-minded | quality
속+이 타다 | a | anxious | emotion
속+을 태우다 | v | fret | emotion | vi
속+이 터지다 | a | frustrated | emotion
속+이 편하다 | v | feel at ease | emotion | vi
속+이 후련하다 | a | relieved | emotion
속내+를 드러내다 | v | reveal one's true feelings | act | vi
속내+를 털어놓다 | v | open up | speech | vi
속도+를 내다 | v | speed up | change | 에=obj
속도+를 높이다 | v | speed up | act | 에=obj
속도+가 느리다 | a | slow | quality
속도+를 늦추다 | v | slow down | change
속도+가 붙다 | v | pick up speed | change | vi
속도+가 빠르다 | a | fast | quality
속도+를 올리다 | v | speed up | change | vi
속도+를 줄이다 | v | slow down | change | 로=to
속도감 있다 | a | fast-paced | quality
속도감+이 있다 | a | fast-paced | quality
속력+을 내다 | v | speed up | change | vi
속아 넘어가다 | v | be taken in | event | 에=by 에게=by
속앓이+를 하다 | v | suffer in silence | emotion | vi
속임수+를 쓰다 | v | cheat | act | vi
손+에 꼽다 | v | count _ on one hand | act
손+이 가다 | v | take work | state | stative vi
손+이 가다 | v | appeal | emotion | vi near:영화,책,옷,음식,반찬,과자
손+을 거치다 | v | pass through the hands | event | 의=of
손+을 꼽다 | v | count on one's fingers | act
손+에 꼽히다 | v | be among the best | state
손+을 내밀다 | v | reach out | act | 에게=to
손+에 넣다 | v | obtain | act
손+을 놓다 | v | let go | act | 의=of
손+을 놓다 | v | sit idle | state | vi near:정부,당국,대책,사실상,경찰,지자체
손+이 닿다 | v | reach | act | 에=obj
손+을 대다 | v | touch | act | 에=obj 에게=obj
손+을 들다 | v | raise one's hand | act
손+에 들어오다 | v | come into one's hands | event | vi
손+을 들어 주다 | v | rule in favor | act | 의=of
손+을 떼다 | v | pull out | act | 에서=of vi
손+을 맞잡다 | v | join hands | act | vi
손+이 맵다 | v | hit hard | state | vi
손+이 모자라다 | a | shorthanded | state
손+을 벌리다 | v | ask for money | act | 에게=from vi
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
손색+이 없다 | v | hold up well | state | vi stative 로=as near:지금,봐도,오늘날
손실+이 나다 | v | suffer a loss | event | 의=of
손실+을 내다 | v | post a loss | act
손실+을 보다 | v | suffer losses | event
손실+을 입다 | v | suffer losses | event
손아귀+에 넣다 | v | gain control | act | 을=of
손에 땀을 쥐게 하다 | a | nail-biting | quality
손재주+가 있다 | a | good with one's hands | quality | post
손톱+을 깎다 | v | cut one's nails | act
손톱+을 물어뜯다 | v | bite one's nails | act | vi
손해+를 끼치다 | v | cause losses | act | 에=to
손해+를 보다 | v | lose money | event
손해+를 입다 | v | suffer losses | event
손해+를 입히다 | v | cause losses | act | 에=to
솔직 담백하다 | a | candid | quality
솜씨+가 좋다 | a | skillful | quality
송년회+를 보내다 | v | have a year-end party | act | vi
쇼크+를 받다 | v | be shocked | emotion | vi 에=by
쇼핑+을 가다 | v | go shopping | motion
쇼핑+을 하다 | v | go shopping | act
수+를 놓다 | v | embroider | act | 에=obj
수감 생활+을 하다 | v | serve time | act | vi
수갑+을 채우다 | v | handcuff | act | 에게=obj
수고+를 덜다 | v | save trouble | act | vi
수다+를 떨다 | v | chat | speech | vi
수도+로 삼다 | v | make _ the capital | act
수도+로 하다 | v | have _ as its capital | state | stative
수면+으로 떠오르다 | v | surface | event | vi
수면+을 취하다 | v | sleep | act
수면 위+로 떠오르다 | v | surface | event | vi
수명+을 다하다 | v | reach the end of one's life | event
수모+를 겪다 | v | be humiliated | event
수모+를 당하다 | v | be humiliated | event | 에게=by
수사+에 나서다 | v | launch an investigation | act
수사+를 받다 | v | be under investigation | state | 의=by
수사+를 벌이다 | v | conduct an investigation | act
수사+를 의뢰하다 | v | request an investigation | speech | 에=from
수사+에 속도를 내다 | v | speed up the investigation | act | vi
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
수없이 많다 | a | countless | quantity
수염+을 기르다 | v | grow a beard | act
수염+을 깎다 | v | shave | act
수영+을 가다 | v | go swimming | motion
수위+를 높이다 | v | step up | act | 의=obj
수익+을 거두다 | v | make a profit | act | vi
수익+이 나다 | v | make a profit | event | vi
수익+을 내다 | v | make a profit | act
수익+을 올리다 | v | make a profit | act
수익성+이 높다 | a | highly profitable | quality
수익성+이 있다 | a | profitable | quality
수정+을 가하다 | v | modify | act | 에=obj
수준+이 낮다 | a | low-quality | quality
수준+이 높다 | a | sophisticated | quality
수준+이 떨어지다 | a | low-quality | quality
수줍음+이 많다 | a | shy | quality
수줍음+을 타다 | a | shy | quality
수중+에 넣다 | v | gain possession | act | 을=of
수지+가 맞다 | a | profitable | quality
수포+로 돌아가다 | v | come to nothing | event | vi
수학여행+을 가다 | v | go on a school trip | motion | vi
숙면+을 취하다 | v | sleep well | act
숙박 가능하다 | v | be able to stay | state | vi
숙소+를 잡다 | v | find a place to stay | act | vi
숙제+를 내다 | v | hand in one's homework | act
숙제+를 하다 | v | do one's homework | act
순서+를 기다리다 | v | wait one's turn | act | vi
순위+를 매기다 | v | rank | act | 의=obj
순조로운 스타트+를 끊다 | v | get off to a smooth start | act | vi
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
숨+을 고르다 | v | catch one's breath | act | vi
숨+이 끊어지다 | v | die | event
숨+을 내쉬다 | v | exhale | act | vi
숨+을 돌리다 | v | catch one's breath | act
숨+을 들이마시다 | v | breathe in | act
숨+을 들이쉬다 | v | breathe in | act
숨+이 막히다 | v | suffocate | event | vi
숨+이 막히다 | a | breathtaking | quality | subj:풍경,경치,전망,장면,액션,연기,긴장감,아름다움,미모,영상,야경,추격전,전개,반전,스릴
숨+이 멎다 | v | stop breathing | event
숨+을 몰아쉬다 | v | gasp | act | vi
숨+을 불어넣다 | v | breathe life | act | 에=into
숨+을 쉬다 | v | breathe | act | vi
숨+을 죽이다 | v | hold one's breath | act | vi
숨+이 차다 | a | out of breath | state | post
숨+을 참다 | v | hold one's breath | act
숨+을 헐떡이다 | v | pant | act | vi
숨겨 두다 | v | hide | act
숨어 살다 | v | live in hiding | state | vi
숨어 지내다 | v | live in hiding | state | vi
숨통+을 틔우다 | v | give breathing room | act | 의=to
숨통+이 트이다 | v | get breathing room | event | vi
쉬어 가다 | v | take a break | act | vi
스노보드+를 타다 | v | snowboard | sport
스릴 넘치다 | a | thrilling | quality
스릴 있다 | a | thrilling | quality
스릴+이 넘치다 | a | thrilling | quality
스릴+이 있다 | a | thrilling | quality
스쳐 지나가다 | v | pass by | motion
스케이트+를 타다 | v | skate | motion | vi
스키+를 타다 | v | ski | motion | vi
스타덤+에 오르다 | v | rise to stardom | event | vi
스타트+를 끊다 | v | get off to a start | event | vi
스트레스+를 받다 | v | get stressed | emotion | vi
스트레스+가 쌓이다 | v | get stressed out | emotion
스트레스+를 주다 | v | put stress | act | 에=on 에게=on
스트레스+를 풀다 | v | relieve stress | act
스페인어+를 하다 | v | speak Spanish | speech | stative
스포트라이트+를 받다 | v | be in the spotlight | state | stative
슬럼프+에 빠지다 | v | be in a slump | state | stative
슬픔+에 빠지다 | a | grief-stricken | emotion
슬픔+에 잠기다 | v | be overcome with grief | emotion
슬하+에 두다 | v | have | state | stative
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
승부+를 조작하다 | v | fix matches | crime
승부+를 펼치다 | v | compete | act | vi 와=against
승부수+를 던지다 | v | make a bold move | act | vi
승부수+를 띄우다 | v | make a bold move | act | vi
승승장구+를 하다 | v | go from strength to strength | change | vi
승인+을 받다 | v | be approved | event | 의=by 에게=by
승인+을 얻다 | v | win approval | act | 의=from 에게=from
시간+이 괜찮다 | a | free | state
시간 낭비하다 | v | waste time | act | 에=on vi
시간 여행+을 하다 | v | travel through time | motion | vi
시간+을 가지다 | v | take time | act | comp=to
시간+을 갖다 | v | take time | act | comp=to
시간+이 걸리다 | v | take time | state | stative
시간+을 끌다 | v | stall for time | act | vi
시간+이 나다 | v | have time | state | stative vi
시간+을 낭비하다 | v | waste time | act | 에=on vi
시간+을 내다 | v | make time | act
시간+을 다투다 | a | urgent | quality
시간+이 늦다 | a | late | quality
시간+이 들다 | v | take time | state | stative
시간+을 들이다 | v | spend time | act | 에=on
시간+을 때우다 | v | kill time | act | vi
시간+을 맞추다 | v | be on time | state | vi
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
시간 가는 줄 모르다 | v | lose track of time | emotion | vi
시늉+을 하다 | v | pretend | act | comp=to
시대+를 앞서가다 | a | ahead of its time | quality | post
시대+를 초월하다 | a | timeless | quality
시대+에 뒤떨어지다 | a | outdated | quality
시도+를 하다 | v | make an attempt | act | comp=to
시동+을 걸다 | v | start the engine | act | vi
시동+을 걸다 | v | get started | act | 에=on arg:개혁,사업,행보,작업,추진,논의,도전,준비,공략,개편
시동+을 끄다 | v | turn off the engine | act
시동+이 걸리다 | v | start | event
시력+이 나쁘다 | v | have poor eyesight | state | stative
시력+을 잃다 | v | lose one's sight | event | vi
시력+이 좋다 | v | have good eyesight | state | stative
시련+을 겪다 | v | go through hardship | event
시름+을 놓다 | a | relieved | emotion
시범 설치하다 | v | install _ on a trial basis | act
시범+을 보이다 | v | demonstrate | act
시범 운영하다 | v | pilot | act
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
시신+으로 발견되다 | v | be found dead | event
시야+를 넓히다 | v | broaden one's horizons | act | vi
시야+에서 사라지다 | v | disappear from view | event | vi
시위+를 벌이다 | v | stage a protest | act
시장+에 나오다 | v | come on the market | event | vi
시장+에 내놓다 | v | put _ on the market | act
시중+을 들다 | v | wait | act | 의=on 에게=on
시집+을 가다 | v | get married | act | 에게=to
시치미+를 떼다 | v | play innocent | act | vi
시켜 먹다 | v | order | act
시행착오+를 겪다 | v | go through trial and error | event
시험 운전하다 | v | test-run | act
시험+에 떨어지다 | v | fail the exam | event
시험+을 망치다 | v | blow the exam | event
시험+을 보다 | v | take an exam | act | vi
시험+에 붙다 | v | pass the exam | event
시험+을 치다 | v | take an exam | act | vi
시험+을 치르다 | v | take an exam | act
시험대+에 오르다 | v | be put to the test | event | vi
시험비행+을 하다 | v | make a test flight | act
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
신경+이 쓰이다 | a | bothersome | quality | subj:소음,소리,냄새,층간소음,먼지,점,부분,시선
신경전+을 벌이다 | v | wage a war of nerves | act | vi
신경질+을 내다 | v | lose one's temper | emotion | 에게=with
신고+를 받다 | v | receive a report | event | 의=from comp=that
신고+를 하다 | v | report | speech | 에=to 의=obj
신고 다니다 | v | wear | act
신기록+을 세우다 | v | set a new record | act
신뢰+가 가다 | a | trustworthy | quality
신뢰+를 받다 | v | be trusted | state | 의=by 에게=by stative
신뢰+를 쌓다 | v | build trust | act
신뢰+를 잃다 | v | lose trust | event
신뢰+를 주다 | v | inspire confidence | act | 에게=in
신뢰도+가 높다 | a | reliable | quality
신명 나다 | a | exhilarating | quality
신물+이 나다 | a | fed up | emotion | 에=with
신발+을 벗다 | v | take off one's shoes | act
신병+을 인도하다 | v | extradite | transfer | 의=obj 에=to
신병+을 확보하다 | v | take _ into custody | act | 의=obj
신빙성+이 없다 | a | unreliable | quality
신빙성+이 있다 | a | credible | quality
신세+를 지다 | v | be indebted | state | 에게=to
신앙심+이 깊다 | a | devout | quality
신어 보다 | v | try _ on | act
신용할 만하다 | a | trustworthy | quality
신원+을 밝히다 | v | identify | speech | 의=obj
신원+을 확보하다 | v | establish the identity | act | 의=of
신원+을 확인하다 | v | identify | act | 의=obj
신임+을 받다 | v | be trusted | state | 의=by 에게=by stative
신임+을 얻다 | v | win the trust | event | 의=of
신중+을 기하다 | v | exercise caution | act
신호+에 걸리다 | v | be stopped at a light | event
신호+를 무시하다 | v | run a red light | act | vi
신호+를 보내다 | v | send a signal | act | 에게=to 에=to
신호+를 위반하다 | v | run a red light | act | vi
신호탄+을 쏘다 | v | signal the start | act | 의=of
신호탄+을 쏘아 올리다 | v | signal the start | act | 의=of
신혼여행+을 가다 | v | go on one's honeymoon | motion
신혼여행+을 다녀오다 | v | go on a honeymoon | motion | 로=to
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
실마리+를 찾다 | v | find a clue | act | vi 의=to
실망+을 안기다 | v | disappoint | emotion | 에게=obj
실망+을 주다 | v | disappoint | act | 에게=obj
실망+이 크다 | a | very disappointed | emotion | 에=with
실물+을 담다 | v | do it justice | state | vi
실속 있다 | a | practical | quality
실수+를 범하다 | v | make a mistake | act
실수+를 저지르다 | v | make a mistake | act
실수+를 하다 | v | make a mistake | act
실시간 검색어+에 오르다 | v | trend in online searches | event | vi
실어 나르다 | v | transport | transfer
실의+에 빠지다 | a | dejected | emotion
실제로 보다 | v | see _ in person | perception
실증+을 내다 | v | get tired | emotion | 에=of
실천+에 옮기다 | v | put _ into practice | act
실패+로 끝나다 | v | end in failure | event | vi
실패+로 돌아가다 | v | end in failure | event
실패+를 맛보다 | v | taste failure | event | vi
실행+에 옮기다 | v | put _ into action | act
실형+을 살다 | v | serve time | act | vi
실형+을 선고받다 | v | receive a prison sentence | event
실효성 있다 | a | effective | quality
실효성+이 없다 | a | ineffective | quality
실효성+이 있다 | a | effective | quality
싫증+이 나다 | a | tired | emotion | 에=of 이=of
싫증+을 내다 | v | get tired | emotion | 에=of
심각하게 받아들이다 | v | take _ seriously | thought
심경+을 밝히다 | v | speak out | speech | vi 에=about
심경+을 털어놓다 | v | open up | speech | vi 에=about
심금+을 울리다 | v | touch the hearts | emotion | 의=of
심도+가 있다 | a | in-depth | quality
심려+를 끼치다 | v | cause concern | act
심문+을 받다 | v | be questioned | event | 의=by 에게=by
심부름+을 가다 | v | run an errand | motion | vi
심부름+을 하다 | v | run errands | act
심사+를 받다 | v | be reviewed | event | 의=by
심상치 않다 | a | alarming | quality
심술+을 부리다 | v | be mean | act | 에게=to
심어 주다 | v | give | transfer
심장 쫄깃하다 | a | nail-biting | quality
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
싼 티+가 나다 | v | look cheap | state | vi stative
싼티 나다 | a | cheap-looking | quality
쌍벽+을 이루다 | v | rival | state | 와=obj stative
쌓아 두다 | v | pile _ up | act
쌓아 올리다 | v | build up | act
써 버리다 | v | use _ up | act
써 보다 | v | try | act
써 보다 | v | try writing | act | obj:@text,글,일기,이름
썩어 빠지다 | a | rotten | quality
썰매+를 타다 | v | go sledding | sport
썸+을 타다 | v | flirt | act | vi 와=with
쏘아 올리다 | v | launch | act
쏘아 죽이다 | v | shoot _ dead | crime
쏟아 내다 | v | pour out | act
쏟아져 나오다 | v | pour out | event | vi 에서=of
쏟아져 내리다 | v | pour down | event | vi
쐐기+를 박다 | v | seal | act | 에=obj
쐐기골+을 넣다 | v | seal the win | act | vi
쓰고 다니다 | v | wear | act
쓰레기+를 내놓다 | v | take out the trash | act | vi
쓰잘데기 없다 | a | useless | quality
쓴맛+을 보다 | v | taste defeat | event | vi
쓴소리+를 하다 | v | speak bluntly | speech | vi 에=about 에게=to
쓸 만하다 | a | decent | quality
쓸모+가 없다 | a | useless | quality
쓸모+가 있다 | a | useful | quality
쓸어 담다 | v | sweep _ up | act
씨+를 뿌리다 | v | sow seeds | act
씹어 먹다 | v | chew | act
씻어 내다 | v | wash _ away | act
