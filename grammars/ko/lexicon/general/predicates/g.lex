가감하다 | v | adjust | act
가격하다 | v | hit | act
가공하다 | v | process | act | 로=into
가공하다 | a | formidable | quality | head:위력,파괴력,힘
가까워지다 | v | get closer | change | vi 에=to 와=to
가까이하다 | v | keep _ close | act
가깝다 | a | close | quality | 에=to 와=to 에서=to 에게=to
가깝다 | a | near | quality | 에=to head:미래,장래
가깝다 | a | nearby | quality | 에=to 와=to 에서=to head:병원,약국,마을,식당,은행
가꾸다 | v | tend | act
가꾸다 | v | take care | act | 을=of obj:외모,몸,피부,몸매,자신
가꾸다 | v | grow | act | obj:@plant,채소
가난하다 | a | poor | quality
가냘프다 | a | frail | quality
가녀리다 | a | delicate | quality
가누다 | v | steady | act
가느다랗다 | a | slender | size
가늘다 | a | thin | size
가늘다 | a | faint | quality | subj:목소리,소리,숨
가늠하다 | v | gauge | thought
가능하다 | a | possible | quality | comp=to
가능하다 | a | available | quality | subj:방,객실,좌석,서비스,옵션,이용
가다 | v | go | motion | vi 을=to 에=to 로=to 에게=to
가다 | v | go | motion | 을=on obj:여행,휴가,출장,소풍,신혼여행,캠핑,수학여행
가다 | v | go | motion | 을=along obj:길
가다 | v | last | state | vi subj:효과,배터리,관계,인기,우정 near:오래,얼마
가다 | v | pass | event | vi subj:시간,세월,날,여름,겨울
가다듬다 | v | compose | act
가다듬다 | v | clear | act | obj:목,목소리,정신
가다듬다 | v | catch | act | obj:숨,호흡
가다듬다 | v | collect | act | obj:생각
가다듬다 | v | polish | act | obj:문장,글,원고
가담하다 | v | take part | act | 에=in vi
가당찮다 | a | absurd | quality
가당하다 | a | reasonable | quality
가동하다 | v | operate | act
가두다 | v | lock _ up | act | 에=in
가두다 | v | trap | act | obj:물,열,공기,빛
가득 차다 | a | full | state | 로=of 이=of
가득하다 | a | full | state | 로=of 이=of 에=of
가라앉다 | v | sink | event | vi 에=to
가라앉다 | v | subside | change | vi subj:@emotion,통증,열,부기,논란,흥분,염증,기침,소동
가라앉히다 | v | calm | act
가라앉히다 | v | sink | act | obj:@vehicle
가라앉히다 | v | relieve | act | obj:통증,염증,부기,기침
가려내다 | v | sort out | thought
가려지다 | v | be hidden | state | 에=by
가려지다 | v | be decided | event | subj:승부,승자,우승자,진위,승패,순위
가련하다 | a | pitiful | quality
가렵다 | a | itchy | state
가로놓이다 | v | lie | state | vi stative
가로눕다 | v | lie down | act | vi
가로막다 | v | block | act
가로막히다 | v | be blocked | state | 에=by
가로젓다 | v | shake | act
가로지르다 | v | cross | motion
가로채다 | v | intercept | act
가로채다 | v | steal | crime | obj:@money,공,재산,아이디어
가르다 | v | split | act | 로=into
가르다 | v | decide | act | obj:승부,승패,운명,성패,생사
가르다 | v | cut | act | 을=through obj:바람,물살,하늘,공기,파도,허공
가르치다 | v | teach | act | 에게=to comp=objto
가름하다 | v | determine | act
가리다 | v | cover | act | 로=with
가리다 | v | block | act | obj:시야,햇빛,햇볕,빛,앞,해,태양,전망
가리다 | v | determine | act | obj:시비,진위,승부,우열,승자,여부,진실,순위,우승자,책임,잘잘못
가리다 | v | distinguish | act | obj:남녀,노소,밤낮,장소,때,수단,방법,선악,옥석
가리다 | v | be picky | state | 을=about obj:음식
가리다 | v | be hidden | state | 에=by arg:구름,그늘,안개,건물,그림자,나무
가리다 | v | discriminate | act | 을=by obj:인종,종교,민족,국적,성별,나이,신분
가리우다 | v | cover | act
가리키다 | v | point | act | 을=to
가리키다 | v | refer | state | 을=to stative subj:말,용어,단어,이름,표현,명칭,개념 near:용어,단어,명칭,말
가만두다 | v | leave _ alone | act
가만있다 | v | stay still | state | vi
가무잡잡하다 | a | tanned | color
가물가물하다 | a | hazy | quality
가물거리다 | v | flicker | event | vi
가물다 | a | dry | weather
가미하다 | v | add | act | 에=to
가볍다 | a | light | quality | subj:짐,가방
가볍다 | a | minor | quality | subj:부상,상처,사고,문제,범죄,죄
가볍다 | a | mild | quality | subj:증상,증세,@disease
가볍다 | a | casual | quality | subj:대화,이야기,만남,옷차림,인사,관계,농담
가빠지다 | v | become labored | change | vi
가뿐하다 | a | light | quality
가쁘다 | a | labored | quality
가상하다 | v | imagine | thought
가상하다 | a | admirable | quality | subj:노력,용기,뜻,정성
가설하다 | v | install | act
가세하다 | v | join | act | 에=obj
가소롭다 | a | laughable | quality
가속하다 | v | accelerate | change
가속화하다 | v | accelerate | change
가시다 | v | fade | change | vi
가시화하다 | v | materialize | change | vi
가열하다 | v | heat | act
가엽다 | a | pitiful | quality
가엾다 | a | pitiful | quality
가위눌리다 | v | have sleep paralysis | state | vi
가입시키다 | v | enroll | act | 에=in
가입하다 | v | join | act | 에=obj
가입하다 | v | sign up | act | 에=for 을=for arg:보험,서비스,사이트,연금,적금,요금제 obj:보험,서비스
가장하다 | v | pose | act | 을=as 로=as
가장하다 | v | feign | act | obj:우연,무관심,침착,평온,병,죽음
가정하다 | v | assume | thought
가져가다 | v | take | transfer
가져다주다 | v | bring | transfer
가져오다 | v | bring | transfer | 에서=from
가져오다 | v | bring about | act | obj:변화,결과,효과,혁명,발전,혼란,위기,손실,@change
가중하다 | v | aggravate | act
가지다 | v | have | state | stative 에=in
가지다 | v | hold | act | obj:@meeting,회담,회견,기자회견,행사,모임,간담회,공연
가지런하다 | a | neat | quality
가출하다 | v | run away from home | motion | vi
가파르다 | a | steep | quality
가하다 | v | apply | act | 에=to 에게=to obj:힘,열,전압
가하다 | v | inflict | act | 에=on 에게=on obj:피해,고통,손상,상해,손해,위해,폭행,폭력,고문
가하다 | v | put | act | 에=on 에게=on obj:압력,압박,부담
가하다 | v | impose | act | 에=on 에게=on obj:제재,제한,규제,제약,처벌
가하다 | v | launch | act | 에=on 에게=on obj:공격,공습,폭격,반격
가하다 | v | deal | act | 에=to 에게=to obj:타격,일격
가해지다 | v | be applied | event | 에=to 에게=to
가해지다 | v | be inflicted | event | 에=on 에게=on subj:피해,고통,폭력,손상,고문,공격
가혹하다 | a | harsh | quality
각광받다 | v | be in the spotlight | state | 로=as
각박하다 | a | harsh | quality
각별하다 | a | special | quality
각색하다 | v | adapt | act | 로=into
각성하다 | v | awaken | change
각오하다 | v | be prepared | thought | 을=for comp=to
각인하다 | v | imprint | act | 에=on 에게=on
각하하다 | v | dismiss | act
간결하다 | a | concise | quality
간곡하다 | a | earnest | quality
간과하다 | v | overlook | thought
간교하다 | a | crafty | quality
간구하다 | v | plead | speech | 을=for 에게=with
간단명료하다 | a | simple and clear | quality
간단하다 | a | simple | quality
간단하다 | a | brief | quality | subj:설명,소개,인사,요약,메모
간단하다 | a | light | quality | subj:식사,간식,음식,점심,아침
간데없다 | a | gone | state | post
간드러지다 | a | coquettish | quality
간략하다 | a | brief | quality
간명하다 | a | concise | quality
간사하다 | a | sly | quality
간섭하다 | v | interfere | act | 에=in 을=in
간소하다 | a | simple | quality
간소화하다 | v | simplify | act
간수하다 | v | keep | act
간악하다 | a | wicked | quality
간언하다 | v | remonstrate | speech | vi 에게=with
간여하다 | v | meddle | act | vi 에=in
간절하다 | a | earnest | quality
간주되다 | v | be considered | thought | 로=obj stative comp=to
간주하다 | v | regard | thought | 로=as stative
간지럽다 | a | ticklish | state
간지럽히다 | v | tickle | act
간직하다 | v | keep | state
간질이다 | v | tickle | act
간청하다 | v | beg | speech | comp=objto 에게=obj 을=for
간추리다 | v | summarize | speech
간파하다 | v | see through | thought
간편하다 | a | convenient | quality
간하다 | v | season | act
간행하다 | v | publish | act
간호하다 | v | nurse | act
갇히다 | v | be trapped | state | 에=in
갇히다 | v | be locked up | state | 에=in arg:감옥,교도소,감방,수용소,우리
갈고닦다 | v | hone | act
갈구다 | v | pick on | act
갈구하다 | v | crave | emotion
갈기다 | v | smack | act
갈다 | v | grind | act
갈다 | v | change | act | 로=with obj:전구,기저귀,타이어,배터리,물,건전지,필터,시트,오일,부품
갈다 | v | plow | act | obj:밭,논,땅
갈다 | v | sharpen | act | obj:칼,날,낫,도끼
갈등하다 | v | be conflicted | emotion | vi
갈라놓다 | v | separate | act
갈라서다 | v | split up | act | vi
갈라지다 | v | split | change | vi 로=into 에서=from
갈라지다 | v | crack | change | vi subj:땅,벽,피부,입술,목소리,바닥,논
갈리다 | v | be divided | state | 로=into
갈망하다 | v | long | emotion | 을=for comp=to
갈무리하다 | v | wrap _ up | act
갈아엎다 | v | plow _ under | act
갈아입다 | v | change | act | 로=into
갈아입히다 | v | change | act | 로=into
갈아타다 | v | transfer | motion | 을=to 로=to
갈파하다 | v | proclaim | speech
갈팡질팡하다 | v | waver | act | vi
갉다 | v | gnaw | act
갉아먹다 | v | eat away | act | 을=at
감개무량하다 | a | deeply moved | emotion
감격스럽다 | a | moving | quality
감격하다 | v | be deeply moved | emotion | 에=by
감경하다 | v | reduce | change
감금하다 | v | confine | act
감기다 | v | be wound | state | 에=around
감기다 | v | close | event | vi subj:눈,눈꺼풀
감내하다 | v | endure | act
감다 | v | close | act
감다 | v | wrap | act | 에=around obj:@cord,붕대,목도리,테이프,천,팔,수건
감다 | v | wind | act | obj:태엽,시계,필름
감다 | v | wash | act | obj:머리,머리카락
감당하다 | v | handle | act
감당하다 | v | afford | act | obj:@money,비용,학비,임대료,가격
감독하다 | v | supervise | act
감독하다 | v | direct | act | obj:영화,작품,드라마 near:영화,주연,출연하다,각본,배우,드라마
감돌다 | v | linger | state | vi
감동받다 | v | be moved | emotion | 에=by 에게=by
감동시키다 | v | move | emotion
감동시키다 | v | impress | emotion | near:능력,실력,기술,재능
감동하다 | v | be moved | emotion | 에=by 에게=by
감량하다 | v | lose | act
감량하다 | v | reduce | change | obj:쓰레기,폐기물,용량
감면하다 | v | reduce | act
감미롭다 | a | sweet | quality
감별하다 | v | distinguish | thought
감복하다 | v | be impressed | emotion | 에=by
감사드리다 | v | thank | speech | 에게=obj 에=for 을=for
감사하다 | v | thank | speech | 에게=obj 에=for 을=for
감사하다 | a | grateful | emotion | 에게=to 에=for head:마음,일
감사하다 | v | audit | act | obj:회계,장부,기관,재무제표 subj:감사원
감상하다 | v | enjoy | perception
감상하다 | v | watch | perception | obj:영화,공연,영상
감상하다 | v | listen | perception | 을=to obj:음악,노래,곡
감소시키다 | v | reduce | change | 로=to
감소하다 | v | decrease | change | vi 로=to
감수하다 | v | accept | act
감수하다 | v | take | act | obj:위험
감수하다 | v | review | act | obj:책,번역,원고,사전
감시하다 | v | monitor | act
감싸다 | v | wrap | act | 로=in
감싸다 | v | protect | act | obj:@person,잘못,허물
감싸이다 | v | be wrapped | state | 에=in
감아쥐다 | v | grip | act
감안하다 | v | consider | thought
감염되다 | v | be infected | event | 에=with
감염시키다 | v | infect | act | 에=with
감염하다 | v | infect | act
감원하다 | v | lay off | act
감응하다 | v | respond | event | vi 에=to
감전되다 | v | be electrocuted | event
감지덕지하다 | a | very grateful | emotion
감지하다 | v | detect | perception
감쪽같다 | a | seamless | quality
감촉하다 | v | feel | perception
감추다 | v | hide | act | 에게=from
감축하다 | v | reduce | act | 로=to
감탄하다 | v | admire | emotion | 에=obj 에게=obj
감퇴하다 | v | decline | change | vi
감행하다 | v | carry out | act
감형하다 | v | commute | act | vi 로=to
갑갑하다 | a | stifling | quality
갑갑하다 | a | frustrated | emotion | subj:나,저,마음
갑작스럽다 | a | sudden | quality
값나가다 | a | valuable | quality
값비싸다 | a | expensive | quality
값싸다 | a | cheap | quality
값있다 | a | worthwhile | quality
값지다 | a | valuable | quality
값하다 | v | be worthy | state | 에=of
강간하다 | v | rape | crime
강경하다 | a | tough | quality
강고하다 | a | solid | quality
강구하다 | v | devise | thought
강권하다 | v | press | speech | comp=objto 에게=on
강대하다 | a | mighty | quality
강등하다 | v | demote | act | 로=to
강력하다 | a | powerful | quality
강력하다 | a | strong | quality | subj:@speech,@act,조치,의지,지지,증거,후보,반대,메시지,대응,규제,제재,경고,항의,비판,요구,처벌,대책,반발,지진,바람,암호화,보안,리더십
강렬하다 | a | intense | quality
강매하다 | v | force | transfer | 에게=on
강변하다 | v | insist | speech | vi
강성하다 | a | powerful | quality
강요받다 | v | be forced | event | comp=to 을=into
강요하다 | v | force | act | comp=objto 에게=on
강의하다 | v | lecture | speech | 을=on
강의하다 | v | teach | act | obj:*
강인하다 | a | tough | quality
강제하다 | v | force | act | comp=objto
강조하다 | v | emphasize | speech
강직하다 | a | upright | quality
강타하다 | v | hit | act
강탈하다 | v | seize | crime | 에게=from
강하다 | a | strong | quality
강하다 | a | resistant | quality | 에=to arg:추위,열,충격,병충해,가뭄,습기,부식,불,물,더위
강하하다 | v | descend | motion | vi
강해지다 | v | get stronger | change | vi
강행하다 | v | push ahead | act | 을=with
강화하다 | v | strengthen | act
강화하다 | v | tighten | act | obj:규제,보안,단속,통제,기준,제재,검색,경계,규정
갖다 | v | have | state | stative 에=in
갖다 | v | hold | act | obj:@meeting,회담,회견,기자회견,행사,모임,간담회,공연
갖추다 | v | have | state | stative
갖추다 | v | meet | act | obj:요건,조건,기준
갖추다 | v | be equipped | state | 을=with obj:장비,설비,시설,@device,@weapon
갖추다 | v | show | act | obj:예의,예
갖춰지다 | v | be in place | state | stative
같다 | a | same | quality | 와=as
같다 | a | equal | quality | 와=to subj:합,값,길이,넓이,질량
같아지다 | v | become equal | change | vi 와=to
같이하다 | v | share | act | 와=with
같잖다 | a | ridiculous | quality
갚다 | v | repay | transfer
개간하다 | v | reclaim | act
개관하다 | v | open | event
개괄하다 | v | outline | speech
개교하다 | v | open | event | vi
개국하다 | v | found | act
개다 | v | clear up | weather | vi
개다 | v | fold | act | obj:이불,빨래,@clothing,수건,담요
개다 | v | mix | act | 에=with obj:가루,반죽,진흙
개량하다 | v | improve | act
개막하다 | v | open | event | vi
개명하다 | v | change one's name | act | vi 로=to
개발하다 | v | develop | act
개방하다 | v | open | act | 에=to 에게=to
개방화되다 | v | open up | change | vi
개벽하다 | v | be created anew | event
개보수하다 | v | renovate | act
개봉하다 | v | release | act
개봉하다 | v | open | act | obj:봉투,편지,상자,포장,제품,금고 subj:금고,봉투,상자,편지
개봉하다 | v | be released | event | subj:영화,작품,속편,신작
개선되다 | v | improve | change | vi
개선하다 | v | improve | act
개설하다 | v | open | act
개설하다 | v | offer | act | obj:강좌,과정,과목,강의
개시하다 | v | begin | act
개업하다 | v | open | act
개운하다 | a | refreshed | state
개원하다 | v | open | event
개의하다 | v | mind | emotion | 에=obj stative
개이다 | v | clear up | weather | vi
개인화되다 | a | personalized | quality
개인화하다 | v | personalize | change
개입하다 | v | intervene | act | vi 에=in
개입하다 | v | be involved | act | 에=in subj:명 arg:사건,범죄,음모,비리,범행
개작하다 | v | adapt | act | 로=into
개장하다 | v | open | event
개정하다 | v | revise | act
개정하다 | v | amend | act | obj:헌법,법,법률
개조하다 | v | convert | act | 로=into
개조하다 | v | modify | act | 로=into obj:@vehicle,@weapon,@device
개종하다 | v | convert | change | vi 로=to
개진하다 | v | express | speech
개척하다 | v | pioneer | act
개척하다 | v | develop | act | obj:시장,땅,황무지,판로
개최하다 | v | hold | act
개최하다 | v | host | act | obj:올림픽,월드컵,엑스포,박람회 subj:@country,@city
개축하다 | v | rebuild | act
개칭하다 | v | rename | act | 로=as
개키다 | v | fold | act
개탄스럽다 | a | deplorable | quality
개탄하다 | v | deplore | speech
개통하다 | v | open | event
개통하다 | v | activate | act | obj:휴대폰,전화,휴대전화,유심
개편하다 | v | reorganize | act | 로=into
개표하다 | v | count the votes | act | vi
개혁하다 | v | reform | act
개화하다 | v | bloom | event | vi
객관화하다 | v | objectify | thought
갱신하다 | v | renew | act
갱신하다 | v | update | act | obj:정보,데이터,기록,목록
갸륵하다 | a | admirable | quality
갸름하다 | a | slender | quality
갸우뚱거리다 | v | tilt | act
갸우뚱하다 | v | tilt | act
갸웃거리다 | v | tilt | act
갸웃하다 | v | tilt | act
거꾸러지다 | v | fall headlong | motion | vi
거나하다 | a | tipsy | state
거느리다 | v | lead | act
거닐다 | v | stroll | motion | 을=through
거대하다 | a | huge | size
거덜 나다 | v | go broke | event | vi
거두다 | v | achieve | act
거두다 | v | win | act | obj:승리,승,우승,연승,압승
거두다 | v | collect | act | obj:세금,돈,회비,시신,기부금
거두다 | v | harvest | act | obj:곡식,벼,농작물,열매,작물,@plant
거두다 | v | earn | act | obj:수익,이익,수입,매출
거두다 | v | withdraw | act | obj:말,시선,의심,명령,손,군대
거두어들이다 | v | collect | act
거두절미하다 | v | get to the point | speech | vi
거둬들이다 | v | collect | act
거들다 | v | help | act
거들떠보다 | v | glance | perception | 을=at
거들먹거리다 | v | swagger | act | vi
거듭나다 | v | be reborn | change | 로=as
거듭하다 | v | repeat | act
거뜬하다 | a | easy | quality
거래되다 | v | trade | event | vi 에=at 로=at
거래하다 | v | trade | act
거론하다 | v | mention | speech
거룩하다 | a | holy | quality
거르다 | v | filter | act
거르다 | v | skip | act | obj:식사,끼니,아침,점심,저녁,밥,하루,운동,순서
거리끼다 | v | hesitate | emotion | vi
거만스럽다 | a | haughty | quality
거만하다 | a | arrogant | quality
거머쥐다 | v | seize | act
거명하다 | v | name | speech
거무스름하다 | a | darkish | color
거무죽죽하다 | a | dingy | color
거무튀튀하다 | a | dark | color
거뭇거뭇하다 | a | dark-spotted | color
거부하다 | v | refuse | speech | comp=to obj:진술,증언,치료,협조,지급,답변
거부하다 | v | reject | speech | obj:제안,요구,요청,법안,주장,제의,@idea,비준,협상,안,초대,사과,가치,권위
거북스럽다 | a | awkward | quality
거북하다 | a | uncomfortable | state
거세다 | a | fierce | quality
거세다 | a | strong | quality | subj:바람,물살,파도,반발,반대
거세지다 | v | intensify | change | vi
거스르다 | v | go | act | 을=against
거슬러 올라가다 | v | date back | state | vi stative 로=to
거슬러 올라가다 | v | go up | motion | obj:@water
거슬리다 | a | irritating | quality | 에=to
거역하다 | v | disobey | act | 에=obj 에게=obj
거울삼다 | v | learn | thought | 을=from
거절하다 | v | refuse | speech | comp=to
거절하다 | v | turn _ down | speech | obj:제안,제의,초대,요청,부탁,청혼
거주하다 | v | live | state | vi
거주하다 | v | reside | state | vi near:합법적,영구
거짓되다 | a | false | quality
거짓말하다 | v | lie | speech | vi 에게=to
거창하다 | a | grand | quality
거처하다 | v | reside | state | vi
거추장스럽다 | a | cumbersome | quality
거치다 | v | go | act | 을=through
거치다 | v | pass | motion | 을=through obj:@place
거치적거리다 | v | get in the way | state | vi
거칠다 | a | rough | quality
거칠다 | a | harsh | quality | subj:말,표현,비난,목소리,환경,언어
거침없다 | a | unrestrained | quality
거침없다 | a | unstoppable | quality | subj:상승세,질주,기세,행보,공격,연승
거침없다 | a | outspoken | quality | subj:발언,말,입담,비판
거하다 | v | dwell | state | vi
거행되다 | v | be held | event
거행하다 | v | hold | act
걱정되다 | a | worried | emotion | 이=about
걱정스럽다 | a | worrying | quality
걱정스럽다 | a | worried | emotion | 이=about head:표정,얼굴,눈,목소리,눈빛
걱정시키다 | v | worry | emotion
걱정하다 | v | worry | emotion | 을=about
건강하다 | a | healthy | quality
건국하다 | v | found | act
건너가다 | v | cross | motion
건너다 | v | cross | motion
건너다보다 | v | look across | perception | 을=at
건너다보이다 | v | be visible | state
건너뛰다 | v | skip | act
건너보다 | v | look across | perception | 을=at
건너오다 | v | come over | motion | vi
건네다 | v | hand | transfer
건네다 | v | offer | speech | obj:인사,위로,말,조언
건네받다 | v | receive | transfer | 에게=from
건네주다 | v | hand | transfer
건네주다 | v | pass | transfer | obj:소금,후추,설탕,버터,접시,공
건드리다 | v | touch | act
건드리다 | v | provoke | act | obj:@person,성질,신경
건들거리다 | v | sway | motion | vi
건들다 | v | touch | act
건립하다 | v | build | act
건방지다 | a | cocky | quality
건배하다 | v | toast | act
건설하다 | v | build | act
건실하다 | a | sound | quality
건의하다 | v | suggest | speech | 에=to
건장하다 | a | sturdy | quality
건재하다 | a | alive and well | state | post
건전하다 | a | sound | quality
건조하다 | a | dry | quality
건조하다 | v | dry | act | obj:*
건조하다 | v | build | act | obj:@vehicle,선박,함정,잠수함,항공모함
건지다 | v | pull _ out | act | 에서=of
건지다 | v | save | act | obj:목숨,생명
건지다 | v | recover | act | obj:본전,돈,시신
건축하다 | v | build | act
걷다 | v | walk | motion | 을=along
걷다 | v | collect | act | obj:세금,돈,회비,성금,@money
걷다 | v | roll _ up | act | obj:소매,바지,팔
걷다 | v | take _ down | act | obj:빨래,천막,텐트,그물
걷다 | v | open | act | obj:커튼
걷다 | v | follow | act | obj:노선,행보,전철
걷어붙이다 | v | roll _ up | act
걷어차다 | v | kick | act
걷잡다 | v | control | act
걷히다 | v | clear | event | vi
걷히다 | v | be collected | event | subj:@money,성금
걸고넘어지다 | v | take issue | speech | 을=with
걸다 | v | hang | act | 에=on
걸다 | v | bet | act | 에=on 에게=on obj:돈,@money,내기,판돈,전부
걸다 | v | risk | act | 에=for obj:목숨,생명
걸다 | v | stake | act | 에=on obj:명예,운명,사활,인생,승부,미래,직,목숨,자리
걸다 | v | pin | act | 에=on 에게=on obj:기대,희망
걸다 | v | file | act | 에=against 에게=against obj:소송,재판
걸다 | v | cast | act | 에=on 에게=on obj:마법,주문,저주
걸다 | v | pick | act | 에게=with obj:싸움,시비
걸다 | v | offer | act | 에=for obj:현상금,상금
걸다 | v | set | act | obj:조건,제한,암호,알람
걸다 | v | put | act | 에=on obj:제동,브레이크,자물쇠
걸려들다 | v | get caught | event | vi 에=in
걸리다 | v | take | state | 이=obj stative
걸리다 | v | take | state | 이=obj stative subj:시간,@duration,분,년,일,개월,달,주
걸리다 | v | get | event | 에=obj arg:@disease,병,암,바이러스,코로나
걸리다 | v | catch | event | 에=obj arg:감기,독감
걸리다 | v | hang | state | vi 에=on subj:그림,사진,액자,간판,현수막,시계,깃발,초상화,거울,@clothing arg:벽,천장,옷걸이
걸리다 | v | get caught | event | vi 에=in 에게=by arg:그물,덫,함정,단속,경찰,선생님,검문,낚시,나뭇가지
걸리다 | v | get stuck | event | vi 에=in arg:목,목구멍,프린터
걸리다 | v | trip | event | 에=over arg:돌,돌부리,문턱 near:넘어지다
걸리다 | v | be at stake | state | subj:목숨,운명,생사,미래,생존,명예,상금,자존심,이익
걸리다 | v | start | event | vi subj:시동
걸리다 | v | have | state | 에=obj arg:증후군,장애,중독,우울증
걸리적거리다 | v | get in the way | state | vi
걸맞다 | a | suitable | quality | 에=for 에게=for
걸머지다 | v | shoulder | act
걸어가다 | v | walk | motion | 을=along
걸어오다 | v | walk | motion | vi
걸어오다 | v | start | act | 에게=with obj:싸움,시비,말
걸어오다 | v | make | act | obj:전화
걸쭉하다 | a | thick | quality
걸출하다 | a | outstanding | quality
걸치다 | v | span | state | 에=obj stative
걸치다 | v | put _ on | act | obj:@clothing
걸치다 | v | drape | act | 에=over arg:어깨,의자,팔
걸치다 | v | have | act | obj:술,잔,한잔
걸터앉다 | v | perch | act | vi 에=on
검거하다 | v | arrest | act
검다 | a | black | color
검문하다 | v | inspect | act
검붉다 | a | dark red | color
검사받다 | v | get tested | event | vi
검사하다 | v | test | act
검사하다 | v | inspect | act | obj:@vehicle,@building,@artifact,짐,가방,제품,시설,균열,숙제
검색하다 | v | search | act | 을=for
검소하다 | a | frugal | quality
검열하다 | v | censor | act
검증하다 | v | verify | act
검출하다 | v | detect | act
검토하다 | v | review | thought
검토하다 | v | consider | thought | comp=ing obj:방안,가능성,도입,여부,조치,대책,계획
검푸르다 | a | dark blue | color
겁나다 | a | scared | emotion | 이=of
겁내다 | v | fear | emotion | stative
겁먹다 | v | get scared | emotion | vi
겁주다 | v | scare | act | 에게=obj
겁탈하다 | v | rape | crime
겉돌다 | v | drift | state | vi
겉핥다 | v | skim | act
게걸스럽다 | a | greedy | quality
게슴츠레하다 | a | bleary | quality
게시하다 | v | post | act | 에=on
게양하다 | v | hoist | act
게으르다 | a | lazy | quality
게을리하다 | v | neglect | act
게임하다 | v | play games | act | vi
게재하다 | v | publish | act
게재하다 | v | post | act | 에=on arg:페이스북,트위터,인스타그램,블로그,홈페이지,유튜브,사이트,게시판,인터넷,계정
겨냥하다 | v | target | act
겨누다 | v | aim | act | 에=at 에게=at
겨루다 | v | compete | act | 와=with 을=in
겨루다 | v | vie | act | 와=with 을=for obj:우승,순위,왕좌
격감하다 | v | drop sharply | change | vi
격노하다 | v | be furious | emotion | 에=at
격돌하다 | v | clash | act | vi
격동하다 | v | be in turmoil | state
격려하다 | v | encourage | speech | comp=objto
격렬하다 | a | fierce | quality
격렬하다 | a | vigorous | quality | subj:운동,활동
격리하다 | v | isolate | act | 에서=from
격변하다 | v | change drastically | change | vi
격분하다 | v | be enraged | emotion | 에=by
격상하다 | v | upgrade | act | 로=to
격심하다 | a | severe | quality
격앙하다 | v | be enraged | emotion
격추하다 | v | shoot _ down | act
격퇴하다 | v | repel | act
격파하다 | v | defeat | act
격하다 | a | intense | quality
격하하다 | v | downgrade | act | 로=to
격화하다 | v | intensify | change | vi
겪다 | v | experience | event
겪다 | v | suffer | event | obj:고통,피해,손실,패배,수모,부상,@disease
겪다 | v | undergo | event | obj:변화,과정,변천
겪다 | v | go through | event | obj:일,위기,시기,이혼,전쟁,시련,사춘기,슬럼프
견고하다 | a | solid | quality
견디다 | v | endure | act
견디다 | v | withstand | act | 에=obj obj:열,압력,충격,하중,무게,지진,온도,고온 arg:열,압력,충격,지진,고온
견인하다 | v | drive | act
견인하다 | v | tow | act | obj:@vehicle
견제하다 | v | keep _ in check | act
견주다 | v | compare | thought | 에=with
견지하다 | v | maintain | state
견학하다 | v | tour | act
결단하다 | v | decide | thought | comp=to
결렬하다 | v | break down | event | vi
결론짓다 | v | conclude | thought
결리다 | a | stiff | state
결박하다 | v | tie _ up | act
결별하다 | v | break up | act | vi 와=with
결부하다 | v | link | thought | 와=to 에=to
결빙하다 | v | freeze | change | vi
결산하다 | v | settle | act
결석하다 | v | be absent | state | 에=from 을=from
결성하다 | v | form | act
결속하다 | v | unite | act
결심하다 | v | decide | thought | comp=to
결여하다 | v | lack | state | stative
결연하다 | a | resolute | quality
결의하다 | v | resolve | thought | comp=to
결장하다 | v | miss | act | 에=obj
결재하다 | v | approve | act
결정되다 | v | be decided | event | 로=as
결정되다 | v | be determined | event | 에=by 로=by subj:가격,값,크기,성별,운명,색,순위,결과,성격
결정짓다 | v | determine | act
결정짓다 | v | conclude | thought | subj:당국,경찰,위원회,연구진,법원,검찰
결정하다 | v | decide | thought | 로=on comp=to
결정하다 | v | determine | act | subj:요인,요소,유전자,환경,@abstract obj:가격,운명,성별,크기,구조,승패,성패,값,순위
결제하다 | v | pay | transfer | 로=by
결집하다 | v | rally | act
결탁하다 | v | collude | crime | vi
결하다 | v | lack | state | stative
결합하다 | v | combine | act
결합하다 | v | bind | event | vi 에=to 와=to near:수용체,단백질,항체,분자
결행하다 | v | carry out | act
결혼시키다 | v | marry _ off | act | 와=to
결혼하다 | v | marry | act | 와=obj
겸비하다 | v | combine | state | stative
겸손하다 | a | humble | quality
겸연쩍다 | a | embarrassed | emotion
겸임하다 | v | serve concurrently | act | 을=as
겸하다 | v | double | state | 을=as stative
겸하다 | v | combine | act | obj:학업,일,노동,육아,공부
겸허하다 | a | humble | quality
겹다 | a | overwhelmed | emotion | 에=with
겹치다 | v | overlap | state | vi
겹치다 | v | stack | act | obj:*
겹치다 | v | coincide | event | vi subj:날짜,일정,시기,휴일
경감하다 | v | reduce | act
경건하다 | a | pious | quality
경계하다 | v | be wary | emotion | 을=of
경고하다 | v | warn | speech | 을=of 에게=obj
경과하다 | v | pass | event | vi
경망스럽다 | a | flippant | quality
경멸하다 | v | despise | emotion | stative
경미하다 | a | minor | quality
경박하다 | a | frivolous | quality
경비하다 | v | guard | act
경사지다 | a | sloping | quality
경솔하다 | a | rash | quality
경시하다 | v | belittle | thought
경신하다 | v | break | act
경신하다 | v | renew | act | obj:계약,면허,비자
경악시키다 | v | shock | emotion
경악하다 | v | be shocked | emotion | 에=by
경영하다 | v | run | act
경외하다 | v | revere | emotion | stative
경원하다 | v | shun | act
경유하다 | v | pass | motion | 을=through
경이롭다 | a | marvelous | quality
경작하다 | v | cultivate | act
경쟁하다 | v | compete | act | vi 와=with
경주하다 | v | race | sport | vi
경주하다 | v | devote | act | obj:노력,힘,최선
경직되다 | a | rigid | state
경직하다 | v | stiffen | change | vi
경질하다 | v | dismiss | act
경청하다 | v | listen | perception | 을=to 에=to
경쾌하다 | a | cheerful | quality
경탄하다 | v | marvel | emotion | 에=at 을=at
경합하다 | v | compete | act | vi
경험하다 | v | experience | event
경화하다 | v | harden | change
곁눈질하다 | v | glance sideways | perception | 을=at
곁들이다 | v | add | act | 에=to
계도하다 | v | guide | act
계량하다 | v | measure | act
계면쩍다 | a | sheepish | emotion
계몽하다 | v | enlighten | act
계발하다 | v | develop | act
계산하다 | v | calculate | thought
계산하다 | v | pay | transfer | 을=for 로=by arg:카드,현금,신용카드,카운터,계산대 obj:밥값,술값
계상하다 | v | appropriate | act
계속되다 | v | continue | event | vi
계속하다 | v | continue | act | comp=to
계승하다 | v | inherit | act
계승하다 | v | succeed | act | 을=to obj:왕위,제위
계시다 | v | be | state | stative vi
계시하다 | v | reveal | speech
계약하다 | v | sign a contract | act | 을=for 와=with
계획하다 | v | plan | thought | comp=to
고갈시키다 | v | deplete | change
고결하다 | a | noble | quality
고고하다 | a | aloof | quality
고귀하다 | a | noble | quality
고급스럽다 | a | luxurious | quality
고꾸라지다 | v | fall forward | motion | vi
고뇌하다 | v | agonize | emotion | 을=over
고다 | v | simmer | act
고단하다 | a | weary | state
고달프다 | a | exhausting | quality
고대하다 | v | look forward | emotion | 을=to
고도화하다 | v | upgrade | change
고독하다 | a | lonely | emotion
고동치다 | v | throb | event | vi
고되다 | a | arduous | quality
고등하다 | a | advanced | quality
고렇다 | a | so | quality
고려하다 | v | consider | thought | comp=ing
고령화하다 | v | age | change | vi
고루하다 | a | old-fashioned | quality
고르다 | v | choose | act | 에서=from
고르다 | a | even | quality | subj:분포,치아,표면,발전,기량,성적,호흡,이,날씨
고르다 | v | level | act | obj:땅,바닥,흙
고르다 | v | catch | act | obj:숨
고리타분하다 | a | stuffy | quality
고립시키다 | v | isolate | act | 에서=from
고립하다 | v | isolate | act | 에서=from
고마워하다 | v | be grateful | emotion | 을=for 에=for 에게=to
고만고만하다 | a | much the same | quality
고맙다 | a | grateful | emotion | 이=for 에게=to
고매하다 | a | lofty | quality
고명하다 | a | renowned | quality
고무하다 | v | encourage | act
고문하다 | v | torture | crime
고민하다 | v | worry | thought | 로=about 을=about arg:문제,때문,@disease,@problem
고민하다 | v | consider | thought | obj:방안,방법,대책,여부,구매,전략,해법,대안,이직,은퇴,출마
고발하다 | v | accuse | speech | 에=to 로=of
고발하다 | v | expose | speech | obj:현실,실태,비리,부조리,참상
고백하다 | v | confess | speech
고분고분하다 | a | obedient | quality
고사하다 | v | decline | speech
고사하다 | v | wither | change | vi subj:@plant
고상하다 | a | refined | quality
고색창연하다 | a | time-worn | quality
고생스럽다 | a | hard | quality
고생시키다 | v | give _ a hard time | act
고생하다 | v | have a hard time | state | vi
고생하다 | v | suffer | state | vi 로=from arg:@disease
고소하다 | v | sue | act | 로=for
고소하다 | a | savory | quality | subj:맛,냄새,향,@food,참기름
고수하다 | v | stick | act | 을=to
고수하다 | v | retain | act | obj:자리,위,선두,정상,타이틀
고시하다 | v | announce | speech
고심하다 | v | agonize | thought | 을=over 에=over
고안하다 | v | devise | act
고약하다 | a | nasty | quality
고양하다 | v | boost | act
고요하다 | a | calm | quality
고용하다 | v | hire | act | 로=as
고유하다 | a | unique | quality | 에=to
고이다 | v | pool | event | vi
고이다 | v | well up | event | vi subj:눈물
고자질하다 | v | tattle | speech | 을=on
고전하다 | v | struggle | act | vi
고정하다 | v | fix | act | 에=to
고조하다 | v | heighten | change
고즈넉하다 | a | tranquil | quality
고증하다 | v | authenticate | thought
고지식하다 | a | inflexible | quality
고지하다 | v | notify | speech | 에게=obj 을=of
고집스럽다 | a | stubborn | quality
고집하다 | v | insist | speech | 을=on
고찰하다 | v | examine | thought
고취하다 | v | instill | act | 에게=in
고치다 | v | fix | act
고치다 | v | cure | act | obj:@disease,병,환자
고치다 | v | correct | act | obj:잘못,오류,실수,자세,문장,발음,오타
고치다 | v | change | act | 로=to obj:이름,생각,마음,태도,버릇,습관,성격
고치다 | v | revise | act | obj:@law,@text,제도
고통받다 | v | suffer | state | vi 로=from 에=from
고통스럽다 | a | painful | quality
고풍스럽다 | a | quaint | quality
고프다 | a | hungry | state
고하다 | v | announce | speech
고함치다 | v | shout | speech | 에게=at
곡해하다 | v | misconstrue | thought
곤고하다 | a | distressed | state
곤궁하다 | a | destitute | state
곤두박질치다 | v | plummet | change | vi 로=to
곤두박질치다 | v | crash | motion | vi 에=into subj:항공기,비행기,헬기,여객기,@vehicle
곤두박질하다 | v | plummet | change | vi
곤두서다 | v | stand on end | state | vi
곤두세우다 | v | strain | act
곤두세우다 | v | raise | act | obj:털,깃털,가시
곤란하다 | a | difficult | quality | comp=to
곤욕스럽다 | a | mortifying | quality
곤하다 | a | exhausted | state
곤혹스럽다 | a | embarrassing | quality
곧다 | a | straight | quality
곧추세우다 | v | straighten | act
골골거리다 | v | be sickly | state
골다 | v | snore | act | vi
골똘하다 | a | absorbed | state | 에=in
골라내다 | v | pick _ out | act
골라잡다 | v | pick | act
골리다 | v | tease | act
골몰하다 | v | be absorbed | thought | 에=in
골인하다 | v | cross the finish line | motion | vi
곪다 | v | fester | change | vi
곯다 | v | go hungry | state | vi
곯아떨어지다 | v | fall fast asleep | event | vi
곰삭다 | v | be well fermented | change
곱다 | a | beautiful | quality
곱다 | a | fine | quality | subj:모래,가루,입자,소금,흙,체
곱다 | a | kind | quality | subj:마음,마음씨,말,시선
곱상하다 | a | pretty | quality
곱씹다 | v | mull over | thought
곱하다 | v | multiply | act | 에=by 로=by
공감되다 | a | relatable | emotion
공감하다 | v | sympathize | emotion | 에=with 에게=with 을=with
공감하다 | v | agree | thought | 에=with 을=on arg:의견,필요성,주장,취지,말 obj:필요성
공개하다 | v | release | act | 에게=to
공개하다 | v | disclose | speech | obj:정보,내용,이름,신원,명단,재산,사실,내역,비밀,이유,금액
공개하다 | v | unveil | act | obj:제품,신제품,모델,계획,@device,@vehicle,디자인
공격하다 | v | attack | act
공경하다 | v | respect | emotion | stative
공고하다 | v | announce | speech
공고하다 | a | solid | quality | subj:동맹,관계,기반,지위,체제,협력
공고히 하다 | v | solidify | act
공공연하다 | a | open | quality
공교롭다 | a | coincidental | quality
공급받다 | v | receive | transfer | 에서=from 에게=from
공급하다 | v | supply | transfer | 에=to
공들이다 | v | work hard | act | vi 에=on
공략하다 | v | target | act
공략하다 | v | attack | act | obj:성,요새,진지,@city,약점,측면
공명정대하다 | a | fair and square | quality
공명하다 | v | resonate | event | vi 에=with
공모하다 | v | conspire | crime | comp=to 와=with 을=in
공모하다 | v | solicit | act | obj:작품,아이디어,이름,디자인,명칭
공부시키다 | v | make _ study | act
공부하다 | v | study | act
공사하다 | v | do construction work | act | 을=on
공산화되다 | v | become communist | change | vi
공생하다 | v | live in symbiosis | state | vi
공손하다 | a | polite | quality
공수하다 | v | airlift | transfer
공시하다 | v | disclose | speech
공식화하다 | v | formalize | act
공약하다 | v | pledge | speech | comp=to
공언하다 | v | declare | speech
공여하다 | v | provide | transfer
공연하다 | v | perform | act
공연하다 | a | needless | quality | head:걱정,짓,소리,오해
공유하다 | v | share | act | 와=with 에게=with
공인하다 | v | recognize _ officially | act | 로=as
공작하다 | v | scheme | act | comp=to
공전하다 | v | orbit | motion
공전하다 | v | be stalled | state | subj:국회,협상,회담,논의,회의
공정하다 | a | fair | quality
공제하다 | v | deduct | act | 에서=from
공조하다 | v | cooperate | act | vi
공존하다 | v | coexist | state | vi
공천하다 | v | nominate | act | 로=as
공치다 | v | waste | act
공평무사하다 | a | impartial | quality
공평하다 | a | fair | quality | 에게=to
공포하다 | v | promulgate | speech
공표하다 | v | announce | speech
공허하다 | a | empty | quality
공헌하다 | v | contribute | act | vi 에=to
과감하다 | a | bold | quality
과격하다 | a | radical | quality
과년하다 | a | past marriageable age | state | post
과다 | a | excessive | quality
과다하다 | a | excessive | quality
과대평가하다 | v | overestimate | thought
과대하다 | a | excessive | quality
과도하다 | a | excessive | quality
과묵하다 | a | quiet | quality
과문하다 | a | ill-informed | quality
과민하다 | a | oversensitive | quality | 에=to
과분하다 | a | undeserved | quality
과세하다 | v | tax | act | 에=obj
과소평가하다 | v | underestimate | thought
과시하다 | v | show off | act
과식하다 | v | overeat | act | vi
과신하다 | v | be overconfident | thought | 을=in
과장하다 | v | exaggerate | speech
과중하다 | a | excessive | quality
과하다 | a | excessive | quality
과학화하다 | v | make _ scientific | act
관계없다 | a | unrelated | state | 와=to 에=to
관계있다 | a | related | state | 와=to
관계하다 | v | be involved | state | 에=in
관광하다 | v | tour | act
관대하다 | a | generous | quality | 에게=to
관대하다 | a | lenient | quality | subj:처벌,처분,판결,법
관두다 | v | quit | act
관람하다 | v | watch | perception
관람하다 | v | visit | perception | obj:박물관,미술관,전시,전시회,@building
관련되다 | a | related | state | 와=to 에=to
관련되다 | a | involved | state | 와=in 에=in arg:사건,범죄,비리,음모,스캔들
관련짓다 | v | link | thought | 와=to
관련하다 | v | relate | state | 와=to 에=to stative vi
관료화되다 | v | become bureaucratic | change | vi
관리하다 | v | manage | act
관망하다 | v | stay on the sidelines | perception
관망하다 | v | watch | perception | obj:*
관심하다 | v | be interested | emotion | 에=in
관여하다 | v | be involved | act | 에=in stative
관장하다 | v | oversee | act
관전하다 | v | watch | perception
관조하다 | v | contemplate | thought
관찰하다 | v | observe | perception
관철시키다 | v | push through | act
관철하다 | v | push _ through | act
관측하다 | v | observe | perception
관통하다 | v | pass | motion | 을=through
관통하다 | v | penetrate | act | obj:갑옷,장갑,피부,벽,방탄복
관하다 | v | concern | state | stative 에=obj
관할하다 | v | have jurisdiction | state | 을=over stative
괄목하다 | a | remarkable | quality
괄목할 만하다 | a | remarkable | quality
광고하다 | v | advertise | speech
광대하다 | a | vast | size
광막하다 | a | vast | size
광범위하다 | a | extensive | quality
광범하다 | a | extensive | quality
광분하다 | v | go wild | act | vi
광활하다 | a | vast | size
괘념하다 | v | mind | emotion | 에=obj stative
괘씸하다 | a | outrageous | quality
괜찮다 | a | fine | quality
괜찮다 | a | decent | quality | head:@person,@building,식당,호텔,직장,영화,가격,성적
괜하다 | a | needless | quality
괴다 | v | prop _ up | act
괴다 | v | pool | event | vi subj:물,눈물,빗물,침,피
괴로워하다 | v | suffer | emotion | vi 로=from
괴롭다 | a | painful | emotion
괴롭다 | a | distressed | emotion | subj:@person,마음
괴롭히다 | v | harass | act
괴롭히다 | v | bully | act | near:학교,친구,학생,아이,동생
괴롭히다 | v | plague | act | subj:@abstract,@event
괴상하다 | a | bizarre | quality
괴이쩍다 | a | strange | quality
괴이하다 | a | strange | quality
괴팍하다 | a | cranky | quality
굉장하다 | a | amazing | quality
교감하다 | v | connect | emotion | vi 와=with
교대하다 | v | take turns | act | vi
교란하다 | v | disrupt | act
교류하다 | v | interact | act | vi 와=with
교만하다 | a | arrogant | quality
교묘하다 | a | clever | quality
교미하다 | v | mate | act | vi
교부하다 | v | issue | transfer
교섭하다 | v | negotiate | speech
교시하다 | v | instruct | speech
교신하다 | v | communicate | speech | vi
교육받다 | v | be trained | event | 을=in
교육하다 | v | educate | act
교육하다 | v | teach | act | obj:@field,연출,기술
교정하다 | v | correct | act
교제하다 | v | date | act | 와=obj
교차하다 | v | intersect | state | vi 와=with
교체하다 | v | replace | act | 로=with
교통하다 | v | communicate | act | vi
교화하다 | v | reform | act
교환하다 | v | exchange | transfer | 로=for 와=with
교활하다 | a | cunning | quality
구가하다 | v | enjoy | state
구걸하다 | v | beg | act | 을=for
구겨지다 | v | be crumpled | state
구경시키다 | v | show | act
구경하다 | v | look | perception | 을=around
구경하다 | v | watch | perception | obj:@event,경기,공연,싸움,사람
구구하다 | a | varied | quality
구금하다 | v | detain | act
구기다 | v | crumple | act
구기다 | v | hurt | act | obj:체면,자존심
구독하다 | v | subscribe | act | 을=to
구동하다 | v | run | act
구르다 | v | roll | motion | vi
구르다 | v | stamp | act | obj:발
구리다 | a | lousy | quality
구매하다 | v | buy | act | 에게=from
구명하다 | v | investigate | thought
구박하다 | v | mistreat | act
구별하다 | v | distinguish | thought | 와=from
구부러지다 | v | bend | change | vi
구부리다 | v | bend | act
구부정하다 | a | stooped | quality
구분하다 | v | distinguish | thought | 와=from 로=as
구분하다 | v | divide | act | 로=into arg:가지,종류,유형,단계,부분,범주,개 obj:시대,시기,구역,단계,영역,지역
구분하다 | v | classify | thought | 로=as arg:강진,등급,장르,종,계급
구분하다 | v | mark | act | obj:영역,경계,구역
구불구불하다 | a | winding | quality
구비하다 | v | be equipped | state | 을=with
구사하다 | v | use | act
구사하다 | v | speak | speech | obj:@language,언어,외국어,사투리 stative
구상하다 | v | plan | thought
구석지다 | a | secluded | quality
구성되다 | v | consist | state | 로=of stative vi
구성되다 | v | be formed | event | near:새로,처음,곧
구성지다 | a | melodious | quality
구성하다 | v | form | act | 로=from
구성하다 | v | make up | state | stative subj:요소,원자,세포,물질,성분,입자,부분,분자
구속되다 | v | be arrested | event | 로=on
구속하다 | v | arrest | act | 로=on
구속하다 | v | restrict | act | obj:자유,행동,삶,생각,권리
구수하다 | a | savory | quality
구슬리다 | v | coax | speech
구슬프다 | a | mournful | quality
구애받다 | v | be bound | state | 에=by
구원받다 | v | be saved | event
구원하다 | v | save | act | 에서=from
구입하다 | v | buy | act | 에게=from
구제하다 | v | rescue | act | 에서=from
구제하다 | v | exterminate | act | obj:해충,벌레,쥐,기생충
구조하다 | v | rescue | act | 에서=from
구질구질하다 | a | shabby | quality
구차스럽다 | a | pathetic | quality
구차하다 | a | pathetic | quality
구체화하다 | v | flesh out | act
구축하다 | v | build | act
구출하다 | v | rescue | act | 에서=from
구타하다 | v | beat | crime
구태의연하다 | a | outdated | quality
구하다 | v | find | act | obj:사람,직원,인력,알바,일손 near:고용하다,채용,면접,월급,뽑다
구하다 | v | get | act | 에서=from obj:표,티켓,약,음식,재료
구하다 | v | save | act | 에서=from obj:@person,생명,목숨,나라,세상,지구,인류,세계,@animal,@given near:위험,위기,치이다,빠지다
구하다 | v | seek | act | 에게=from obj:조언,도움,용서,동의,양해,자문,허락,의견,협조,이해
구현하다 | v | implement | act
구현하다 | v | realize | act | obj:정의,이상,가치,사회,정신,민주주의
구형하다 | v | seek | speech | 에게=for
구호하다 | v | aid | act
국유화하다 | v | nationalize | act
국제화하다 | v | internationalize | change
국한되다 | v | be limited | state | 에=to 로=to stative
국한하다 | v | limit | act | 에=to 로=to
군림하다 | v | reign | state | vi 로=as 에=over
군입대하다 | v | join the military | act | vi
굳건하다 | a | firm | quality
굳다 | v | harden | change | vi
굳다 | a | firm | quality | subj:의지,결심,신념,믿음,약속,각오,결의,악수
굳다 | v | stiffen | change | vi subj:표정,얼굴,몸,근육,어깨,혀
굳세다 | a | strong | quality
굳어지다 | v | harden | change | vi
굳어지다 | v | become established | change | vi 로=as subj:관행,이미지,표현,말,습관,이름,체제
굳히다 | v | solidify | act
굴다 | v | act | act | vi
굴뚝같다 | a | very strong | quality
굴러가다 | v | roll | motion | vi
굴러다니다 | v | roll around | motion | vi
굴러먹다 | v | knock around | act | vi
굴리다 | v | roll | act
굴리다 | v | invest | act | obj:@money
굴복시키다 | v | subdue | act
굴복하다 | v | give in | act | vi 에=to
굴종하다 | v | submit | act | vi 에=to
굴하다 | v | yield | act | vi 에=to
굵다 | a | thick | size
굵다 | a | deep | quality | subj:목소리
굵다 | a | coarse | quality | subj:소금,모래
굵직굵직하다 | a | major | quality
굵직하다 | a | big | size
굶기다 | v | starve | act
굶다 | v | starve | state | vi
굶다 | v | skip | act | obj:밥,아침,점심,저녁,끼니
굶주리다 | v | starve | state | vi 에=for
굼뜨다 | a | sluggish | quality
굽다 | v | grill | act
굽다 | v | bake | act | obj:빵,케이크,쿠키,과자,파이,피자,벽돌 arg:오븐
굽다 | v | fire | act | obj:도자기,그릇,토기,옹기
굽다 | a | bent | quality | subj:허리,등,길,나무,다리,팔
굽실거리다 | v | grovel | act | vi
굽어보다 | v | overlook | perception
굽이치다 | v | meander | motion | vi
굽히다 | v | bend | act
굽히다 | v | give up | act | obj:뜻,주장,소신,고집,의지
궁금하다 | v | wonder | thought | 이=about stative
궁금해하다 | v | wonder | thought | 을=about
궁리하다 | v | ponder | thought
궁색하다 | a | poor | quality
궁색하다 | a | lame | quality | subj:변명,해명,답변,핑계,논리
궁시렁거리다 | v | grumble | speech | vi
궁핍하다 | a | destitute | quality
궁하다 | a | hard up | state | 이=for
궂다 | a | bad | quality
권고하다 | v | recommend | speech | 에=to
권유하다 | v | advise | speech | comp=objto 에게=obj
권장하다 | v | recommend | speech
권태롭다 | a | tedious | quality
권하다 | v | recommend | speech | comp=objto
권하다 | v | offer | transfer | obj:@food,술,담배,자리,의자
귀가하다 | v | return home | motion | vi
귀결하다 | v | result | event | vi 로=in
귀국시키다 | v | send _ home | act
귀국하다 | v | return home | motion | vi
귀농하다 | v | take up farming | act | vi
귀담다 | v | heed | perception
귀담아듣다 | v | listen carefully | perception | 을=to
귀대하다 | v | return to one's unit | motion | vi
귀띔하다 | v | hint | speech
귀먹다 | v | go deaf | change | vi
귀부하다 | v | submit | act | vi 에=to
귀속되다 | v | pass | event | vi 로=to 에=to
귀속하다 | v | belong | state | 에=to 에게=to stative vi
귀순하다 | v | defect | motion | vi
귀신같다 | a | uncanny | quality
귀여워하다 | v | adore | emotion | stative
귀엽다 | a | cute | quality
귀의하다 | v | convert | change | vi 에=to
귀중하다 | a | valuable | quality
귀착하다 | v | come down | event | vi 에=to 로=to
귀찮다 | a | annoying | quality
귀찮아하다 | a | annoyed | emotion | 을=by
귀하다 | a | precious | quality
귀하다 | a | scarce | quality | subj:물,식량,물자,쌀
귀항하다 | v | return to port | motion | vi
귀향하다 | v | return home | motion | vi
귀화하다 | v | be naturalized | change | 로=in
귀환하다 | v | return | motion | vi
규명하다 | v | determine | thought
규정짓다 | v | define | thought | 로=as
규정하다 | v | define | speech | 로=as
규정하다 | v | stipulate | speech | subj:@law,헌법,조약,계약,조항 arg:@law,헌법,조항
규정하다 | v | describe | speech | 로=as obj:사건,공격,사태,행위
규제하다 | v | regulate | act
규탄하다 | v | condemn | speech
규합하다 | v | rally | act
균등하다 | a | equal | quality
균일하다 | a | uniform | quality
그늘지다 | a | shady | quality
그득하다 | a | full | state | 로=of 이=of
그러다 | v | do that | act | vi
그러안다 | v | embrace | act
그러하다 | a | so | quality
그럴듯하다 | a | plausible | quality
그럴싸하다 | a | plausible | quality
그렇다 | a | so | quality
그려지다 | v | be drawn | event | 에=on
그려지다 | v | be portrayed | event | 로=as arg:영화,드라마,소설,작품,인물
그르다 | a | wrong | quality
그르치다 | v | ruin | act
그릇하다 | v | do _ wrong | act
그리다 | v | draw | act
그리다 | v | paint | act | obj:초상화,벽화,풍경화,유화,수채화,작품,풍경 subj:화가 arg:물감,캔버스,붓
그리다 | v | depict | act | 로=as subj:영화,소설,드라마,작품,이야기 obj:삶,사랑,과정,이야기,갈등,인생,일상
그리다 | v | miss | emotion | obj:고향,임
그리다 | v | envision | thought | obj:미래 arg:머릿속,마음속
그리워하다 | v | miss | emotion | stative
그리하다 | v | do so | act | vi
그립다 | v | miss | emotion | 이=obj stative
그만그만하다 | a | about the same | quality
그만두다 | v | quit | act | comp=ing
그만하다 | v | stop | act | comp=ing
그슬리다 | v | be singed | event
그악스럽다 | a | ferocious | quality
그윽하다 | a | mellow | quality
그을다 | v | get tanned | change | vi
그을리다 | v | be scorched | event | 에=by
그을리다 | v | be tanned | event | 에=by subj:피부,얼굴 arg:햇볕,햇빛
그지없다 | a | boundless | quality
그치다 | v | stop | event | comp=ing vi
그치다 | v | be limited | state | 에=to 로=to arg:@quantity,퍼센트,명,수준,데,것,개,건,원,위
극기하다 | v | control oneself | act | vi
극대화하다 | v | maximize | act
극렬하다 | a | violent | quality
극명하다 | a | stark | quality
극복하다 | v | overcome | act
극성스럽다 | a | overzealous | quality
극소화하다 | v | minimize | act
극심하다 | a | severe | quality
극악하다 | a | heinous | quality
극진하다 | a | devoted | quality
극찬하다 | v | praise _ highly | speech
극하다 | a | extreme | quality
극화하다 | v | dramatize | act
근거하다 | v | be based | state | 에=on stative
근면하다 | a | diligent | quality
근무하다 | v | work | act | vi 로=as 에서=at 에=at
근사하다 | a | wonderful | quality
근사하다 | a | close | quality | 에=to subj:값,수치
근소하다 | a | narrow | size
근신하다 | v | lie low | act | vi
근심스럽다 | a | worried | emotion
근심하다 | v | worry | emotion | 을=about
근엄하다 | a | stern | quality
근절하다 | v | eradicate | act
근접하다 | v | come close | state | vi 에=to 에게=to
근질거리다 | v | itch | state | vi
근질근질하다 | a | itchy | state
글썽거리다 | v | well up | emotion | 을=with
글썽글썽하다 | a | tearful | emotion
글썽이다 | v | well up | emotion | 을=with
글썽하다 | a | tearful | emotion
긁다 | v | scratch | act
긁다 | v | swipe | act | obj:카드
긁어내다 | v | scrape _ off | act
긁어모으다 | v | scrape _ together | act
긁적이다 | v | scratch | act
긁히다 | v | be scratched | event | 에=by
금기시하다 | v | consider _ taboo | thought
금연하다 | v | quit smoking | act | vi
금의환향하다 | v | return home in glory | motion | vi
금지되다 | v | be prohibited | state | comp=ing
금지하다 | v | ban | act | comp=ing
금쪽같다 | a | precious | quality
금하다 | v | prohibit | act | comp=ing
금하다 | v | contain | act | obj:@emotion,놀라움,눈물,웃음,분노
급감하다 | v | plunge | change | vi 로=to
급강하하다 | v | nosedive | motion | vi
급격하다 | a | rapid | quality | subj:변화,성장
급격하다 | a | sharp | quality | subj:증가,감소,하락,상승,인상,둔화
급급하다 | a | preoccupied | state | 에=with
급등하다 | v | soar | change | vi 로=to
급락하다 | v | plunge | change | vi 로=to
급박하다 | a | urgent | quality
급변하다 | v | change rapidly | change | vi
급부상하다 | v | emerge rapidly | change | vi 로=as
급상승하다 | v | soar | change | vi
급성장하다 | v | grow rapidly | change | vi
급속하다 | a | rapid | quality
급습하다 | v | raid | act
급식하다 | v | provide meals | act | vi
급신장하다 | v | grow rapidly | change | vi
급작스럽다 | a | sudden | quality
급정거하다 | v | stop suddenly | motion | vi
급제하다 | v | pass | act | 에=obj
급증시키다 | v | increase _ sharply | change
급증하다 | v | surge | change | vi 로=to
급진전하다 | v | progress rapidly | change | vi
급파하다 | v | dispatch | transfer
급하다 | a | urgent | quality
급하다 | a | impatient | quality | subj:성격,성질,마음,@person
급하다 | a | steep | quality | subj:경사,비탈
급회전하다 | v | turn sharply | motion | vi
긋다 | v | draw | act
긋다 | v | strike | act | obj:성냥
긍정하다 | v | affirm | speech
기각하다 | v | dismiss | act
기거하다 | v | live | state | vi
기겁하다 | v | be startled | emotion | 에=by
기계화하다 | v | mechanize | act
기고하다 | v | contribute | transfer | vi 에=to
기괴하다 | a | bizarre | quality
기구하다 | a | ill-fated | quality
기권하다 | v | abstain | act | vi
기권하다 | v | withdraw | act | vi near:부상,경기,대회,선수
기기묘묘하다 | a | fantastic | quality
기나길다 | a | long | size
기념하다 | v | commemorate | act
기념하다 | v | celebrate | act | obj:생일,주년,결혼,우승,출시
기능하다 | v | function | act | vi 로=as
기다 | v | crawl | motion | vi
기다랗다 | a | long | size
기다리다 | v | wait | act | 을=for comp=to
기대다 | v | lean | act | vi 에=against 에게=on
기대되다 | v | be expected | state | stative comp=to
기대되다 | v | look forward | emotion | 이=to subj:영화,작품,다음,내일,여행,공연,시즌,활약,스토리,주말 arg:너무,정말,벌써,많이,진짜
기대서다 | v | lean | act | vi 에=against
기대앉다 | v | sit back | act | vi 에=against
기대하다 | v | expect | thought | 에게=from 에서=from comp=to
기대하다 | v | look forward | emotion | 을=to obj:여행,만남,공연,방문,주말,파티,휴가,답장
기도드리다 | v | pray | speech | vi
기도하다 | v | pray | speech | 을=for 에게=to
기도하다 | v | attempt | act | obj:자살,암살,탈출,쿠데타
기똥차다 | a | awesome | quality
기록되다 | v | be recorded | event | 에=in 로=as
기록하다 | v | record | act
기록하다 | v | reach | event | obj:달러,원,%,퍼센트,인치,도,최고치,최저치,수준,@currency
기록하다 | v | score | act | obj:골,득점,점,해트트릭,타점
기록하다 | v | post | act | obj:적자,흑자,손실,매출,성장률,영업이익,순이익,성장,시청률
기록하다 | v | rank | state | obj:위
기르다 | v | raise | act
기르다 | v | grow | act | obj:@plant,머리,수염,채소,작물,손톱,콧수염
기르다 | v | develop | act | obj:능력,힘,습관,체력,실력,인내심,창의력,@abstract
기름지다 | a | greasy | quality
기름지다 | a | fertile | quality | subj:땅,토양,평야,흙,밭
기리다 | v | honor | act
기막히다 | a | amazing | quality
기막히다 | a | absurd | quality | subj:일,현실,노릇,상황,사연
기만하다 | v | deceive | act
기묘하다 | a | strange | quality
기민하다 | a | agile | quality
기반하다 | v | be based | state | 에=on 을=on stative
기발하다 | a | ingenious | quality
기부받다 | v | receive | transfer | 에서=from 에게=from
기부하다 | v | donate | transfer
기뻐하다 | v | be delighted | emotion | 을=at 에=at
기쁘다 | a | glad | emotion | comp=to
기쁘다 | a | happy | emotion | subj:날,소식,마음,순간,일,표정,얼굴
기사화하다 | v | report | speech
기상천외하다 | a | outlandish | quality
기상하다 | v | get up | act | vi
기생하다 | v | live as a parasite | state | vi 에=on
기세등등하다 | a | triumphant | state
기소되다 | v | be charged | event | 로=with
기소되다 | v | be indicted | event | 로=on near:대배심,구속,불구속
기소하다 | v | indict | act | 로=on
기술하다 | v | describe | speech | 로=as
기습하다 | v | ambush | act
기승하다 | v | rage | event | vi
기약하다 | v | promise | speech | comp=to
기어가다 | v | crawl | motion | vi
기어들다 | v | crawl in | motion | vi
기어오르다 | v | climb | motion | 에=obj
기억나다 | v | remember | thought | 이=obj stative
기억하다 | v | remember | thought | stative 로=as
기여하다 | v | contribute | act | vi 에=to comp=ing
기용하다 | v | use | act | 로=as
기용하다 | v | cast | act | 로=as obj:배우,신인,모델,여배우
기용하다 | v | appoint | act | 로=as arg:장관,총리,@title
기우뚱거리다 | v | wobble | motion | vi
기우뚱하다 | v | tilt | motion | vi
기울다 | v | tilt | change | vi 로=toward
기울다 | v | decline | change | vi subj:가세,국운,나라,집안,사업
기울다 | v | go down | change | vi subj:해,달
기울어지다 | v | tilt | change | vi 로=toward
기울이다 | v | tilt | act
기울이다 | v | make | act | 에=for obj:노력
기울이다 | v | pay | act | 에=to 에게=to obj:주의,관심
기울이다 | v | devote | act | 에=to obj:힘,정성,심혈,총력,전력
기웃거리다 | v | snoop | act | 을=around
기원하다 | v | wish | emotion | 을=for
기원하다 | v | originate | event | vi 에서=from arg:@region,@language,@time subj:단어,말,풍습,문명,종,이름,전통
기이하다 | a | strange | quality
기인하다 | v | stem | state | 에=from 에서=from vi stative
기입하다 | v | enter | act
기재하다 | v | write _ down | act
기절시키다 | v | knock _ out | act
기절초풍하다 | v | be stunned | emotion
기절하다 | v | faint | event | vi
기정사실화하다 | v | take _ for granted | thought
기죽다 | v | feel discouraged | emotion | vi
기죽이다 | v | discourage | act
기증하다 | v | donate | transfer
기진맥진하다 | a | exhausted | state
기진하다 | a | exhausted | state
기차다 | a | amazing | quality
기초하다 | v | be based | state | 에=on 을=on stative
기초하다 | v | draft | act | obj:헌법,선언문,법안,선언서
기침하다 | v | cough | act | vi
기탁하다 | v | donate | transfer
기특하다 | a | admirable | quality
기폭하다 | v | detonate | act
기피하다 | v | avoid | act | comp=ing
기하다 | v | ensure | act
기형화되다 | v | become deformed | change | vi
기획하다 | v | plan | act
긴급하다 | a | urgent | quality
긴밀하다 | a | close | quality
긴박하다 | a | tense | quality
긴요하다 | a | vital | quality | 에=to
긴장시키다 | v | make _ nervous | emotion
긴장하다 | v | be nervous | emotion | vi
긷다 | v | draw | act
길다 | a | long | size
길들다 | v | become accustomed | change | vi 에=to
길들이다 | v | tame | act
길러지다 | v | be raised | event
길어지다 | v | get longer | change | vi
길쭉하다 | a | elongated | size
길하다 | a | auspicious | quality
김매다 | v | weed | act
김빠지다 | v | go flat | change | vi
김새다 | v | lose interest | emotion | vi
깁다 | v | mend | act
깃들다 | v | dwell | state | vi
깃들이다 | v | nest | state | vi
깊다 | a | deep | size
깊다 | a | long | size | subj:역사,전통
깊다 | a | close | quality | subj:관계,관련,인연,연관
깊숙하다 | a | deep | size
깊어지다 | v | deepen | change | vi
까놓다 | v | lay _ bare | speech
까다 | v | peel | act
까다 | v | hatch | act | obj:알,새끼
까다 | v | bash | speech | obj:@agent
까다롭다 | a | tricky | quality
까다롭다 | a | picky | quality | 에=about subj:@person,입맛,성격,식성
까다롭다 | a | strict | quality | subj:조건,기준,규정,심사,규제,요건
까닥거리다 | v | bob | act | vi
까딱거리다 | v | bob | act | vi
까딱하다 | v | budge | act | vi
까르르하다 | v | burst out laughing | act | vi
까마득하다 | a | distant | quality
까맣다 | a | black | color
까먹다 | v | forget | thought
까무러치다 | v | faint | event | vi
까발리다 | v | expose | speech
까불다 | v | act up | act | vi
까칠하다 | a | prickly | quality
깍듯하다 | a | courteous | quality
깎다 | v | cut | act
깎다 | v | peel | act | obj:@food,껍질
깎다 | v | shave | act | obj:수염,털
깎다 | v | mow | act | obj:잔디,풀
깎다 | v | sharpen | act | obj:연필
깎다 | v | lower | act | obj:값,가격
깎다 | v | carve | act | obj:나무,돌,바위
깎아내리다 | v | disparage | speech
깎아지르다 | a | sheer | quality
깎이다 | v | be cut | event
깎이다 | v | be worn away | event | 에=by subj:바위,절벽,돌,암석
깐깐하다 | a | fastidious | quality
깔깔거리다 | v | laugh loudly | act | vi
깔깔대다 | v | laugh loudly | act | vi
깔깔하다 | a | rough | quality
깔끔하다 | a | neat | quality
깔끔하다 | a | clean | quality | subj:맛,디자인,@building,국물,호텔
깔다 | v | lay | act | 에=on
깔다 | v | install | act | 에=on obj:@software,프로그램
깔리다 | v | be laid | event | 에=on
깔리다 | v | be crushed | event | 에=under arg:@vehicle,잔해,건물,바퀴,나무,더미
깔리다 | v | settle | event | vi 에=over subj:어둠,안개,구름,침묵
깔보다 | v | look down | emotion | 을=on
깔아뭉개다 | v | crush | act
깜깜하다 | a | pitch-dark | quality
깜놀하다 | a | shocked | emotion
깜박거리다 | v | blink | event | vi
깜박거리다 | v | flicker | event | vi subj:불,불빛,전등,촛불,형광등,화면,가로등
깜박이다 | v | blink | event | vi
깜박이다 | v | flicker | event | vi subj:불,불빛,전등,촛불,형광등,화면,가로등
깜박하다 | v | forget | thought | comp=to
깜빡거리다 | v | blink | event | vi
깜빡거리다 | v | flicker | event | vi subj:불,불빛,전등,촛불,형광등,화면,가로등
깜빡이다 | v | blink | event | vi
깜빡이다 | v | flicker | event | vi subj:불,불빛,전등,촛불,형광등,화면,가로등
깜빡하다 | v | forget | thought | comp=to
깜짝 놀라다 | v | be startled | emotion | 에=by
깜짝하다 | v | blink | act | vi
깜찍하다 | a | cute | quality
깡마르다 | a | scrawny | quality
깨끗하다 | a | clean | quality
깨다 | v | break | act
깨다 | v | wake up | event | vi 에서=from obj:- arg:잠,꿈,새벽,아침,소리 subj:잠
깨다 | v | sober up | event | vi subj:술 obj:술
깨다 | v | overturn | act | obj:판결,원심,1심
깨다 | v | defy | act | obj:예상
깨다 | v | beat | act | obj:게임,레벨,스테이지,보스,판,미션
깨닫다 | v | realize | thought
깨뜨리다 | v | break | act
깨물다 | v | bite | act
깨부수다 | v | smash | act
깨어나다 | v | wake up | event | vi 에서=from
깨어나다 | v | hatch | event | vi 에서=from arg:알
깨어지다 | v | be broken | event
깨우다 | v | wake _ up | act
깨우치다 | v | realize | thought
깨우치다 | v | learn | thought | obj:한글,글,글자
깨우치다 | v | enlighten | act | obj:@person,백성,민중
깨지다 | v | break | event | vi
깨지다 | v | be broken | event | subj:기록,약속,침묵,균형,신뢰,평화
깨지다 | v | fall apart | event | vi subj:협상,관계,결혼,동맹,합의,모임
깨치다 | v | grasp | thought
꺼내다 | v | take _ out | act | 에서=of
꺼내다 | v | bring _ up | speech | obj:말,이야기,얘기,문제,화제,주제
꺼뜨리다 | v | let _ go out | act
꺼려하다 | v | be reluctant | emotion | comp=to 을=about
꺼리다 | v | be reluctant | emotion | comp=to 을=about
꺼림칙하다 | a | uneasy | emotion
꺼멓다 | a | black | color
꺼지다 | v | go out | event | vi
꺼지다 | v | turn off | event | vi subj:@device,전원,화면,시동,엔진
꺼지다 | v | sink | event | vi subj:땅,바닥,지반,도로
꺼지다 | v | burst | event | vi subj:거품,버블
꺼칠하다 | a | rough | quality
꺾다 | v | break | act
꺾다 | v | beat | act | obj:@agent,@country,상대,팀,@person near:@sport,결승,우승
꺾다 | v | pick | act | obj:꽃,@plant
꺾다 | v | turn | act | 로=to obj:핸들,방향,운전대
꺾어지다 | v | bend | change | vi
꺾이다 | v | be broken | event
꺾이다 | v | slow | change | vi subj:상승세,성장세,증가세,기세,더위
껄끄럽다 | a | awkward | quality
껌벅이다 | v | blink | act | vi
껑충거리다 | v | hop | motion | vi
께름칙하다 | a | uneasy | emotion
껴안다 | v | hug | act
껴입다 | v | bundle up | act | 을=in
꼬깃꼬깃하다 | a | crumpled | quality
꼬다 | v | twist | act
꼬다 | v | cross | act | obj:다리
꼬드기다 | v | coax | speech
꼬물거리다 | v | wriggle | motion | vi
꼬부라지다 | v | bend | change | vi
꼬부리다 | v | bend | act
꼬불꼬불하다 | a | winding | quality
꼬불치다 | v | stash | act
꼬시다 | v | seduce | act
꼬이다 | v | get tangled | event | vi
꼬이다 | v | go wrong | event | vi subj:일,계획,인생,일정,상황
꼬장꼬장하다 | a | stubborn | quality
꼬질꼬질하다 | a | grubby | quality
꼬집다 | v | pinch | act
꼬집다 | v | point out | speech | obj:문제,점,현실,행태,문제점,-
꼼꼼하다 | a | meticulous | quality
꼼지락거리다 | v | wiggle | motion
꼼지락대다 | v | wiggle | motion
꼼짝 못하다 | v | be stuck | state
꼼짝하다 | v | budge | motion | vi
꼽다 | v | cite | speech | 로=as
꼽히다 | v | be considered | state | stative 로=obj
꼿꼿하다 | a | upright | quality
꽂다 | v | stick | act | 에=in
꽂다 | v | plug | act | 에=into obj:플러그,코드,충전기,케이블,이어폰
꽂다 | v | put | act | 에=in arg:화병,꽃병,책장,주머니
꽂히다 | v | be stuck | state | 에=in
꽃답다 | a | youthful | quality
꽃피다 | v | blossom | event | vi
꽃피우다 | v | make _ flourish | act
꾀다 | v | lure | act
꾀죄죄하다 | a | scruffy | quality
꾀하다 | v | seek | act | comp=to
꾸다 | v | dream | thought
꾸다 | v | borrow | transfer | 에게=from obj:@money,쌀
꾸려지다 | v | be formed | event
꾸리다 | v | form | act
꾸리다 | v | pack | act | obj:짐,가방,배낭
꾸리다 | v | manage | act | obj:살림,생계,생활,사업
꾸리다 | v | start | act | obj:가정
꾸며지다 | v | be decorated | state | 로=with
꾸며지다 | v | be presented | event | 로=as arg:특집,무대,콘서트,공연
꾸물거리다 | v | dawdle | act | vi
꾸미다 | v | decorate | act | 로=with
꾸미다 | v | plot | act | obj:음모,일,계략,반란,흉계,범행,쿠데타
꾸미다 | v | make _ up | act | obj:이야기,말,거짓말,사실
꾸미다 | v | draw _ up | act | obj:서류,조서,문서
꾸미다 | v | modify | act | obj:명사,동사,체언
꾸밈없다 | a | unaffected | quality
꾸벅하다 | v | bow | act | vi
꾸부정하다 | a | stooped | quality
꾸준하다 | a | steady | quality
꾸중하다 | v | scold | speech
꾸짖다 | v | scold | speech
꿀리다 | v | feel inferior | emotion | vi 에게=to
꿇다 | v | kneel | act | vi
꿇어앉다 | v | kneel | act | vi
꿇어앉히다 | v | make _ kneel | act
꿈꾸다 | v | dream | thought | 을=of comp=of
꿈쩍하다 | v | budge | motion | vi
꿈틀거리다 | v | wriggle | motion | vi
꿈틀대다 | v | wriggle | motion | vi
꿈틀하다 | v | twitch | motion | vi
꿋꿋하다 | a | steadfast | quality
꿰다 | v | thread | act
꿰뚫다 | v | penetrate | act
꿰맞추다 | v | piece _ together | act
꿰매다 | v | stitch | act
꿰차다 | v | secure | act
뀌다 | v | pass | act
끄다 | v | turn _ off | act
끄다 | v | put _ out | act | obj:화재,산불,담배,촛불,불길,담뱃불
끄덕거리다 | v | nod | act | vi
끄덕이다 | v | nod | act | vi
끄떡없다 | a | unscathed | state
끄르다 | v | undo | act
끄집어내다 | v | pull _ out | act | 에서=of
끈끈하다 | a | sticky | quality
끈끈하다 | a | close | quality | subj:관계,정,우정,유대,인연
끈덕지다 | a | persistent | quality
끈적끈적하다 | a | sticky | quality
끈적이다 | v | be sticky | state
끈적하다 | a | sticky | quality
끈질기다 | a | persistent | quality
끊기다 | v | be cut off | event
끊기다 | v | stop | event | vi subj:버스,지하철,발길,소식,막차
끊다 | v | cut | act
끊다 | v | quit | act | obj:담배,술,커피,마약,약,도박,게임
끊다 | v | cut _ off | act | 와=with obj:관계,연락,인연,공급,지원,전기,교류,수도,말
끊다 | v | buy | act | obj:표,티켓,승차권,회원권,비행기표
끊다 | v | break | act | obj:고리,악순환,사슬,흐름
끊어지다 | v | break | event | vi
끊어지다 | v | be cut off | event | subj:연락,전화,전기,관계,통신,연결
끊이다 | v | cease | event | vi
끊임없다 | a | constant | quality
끌다 | v | pull | act | 로=to
끌다 | v | attract | act | obj:관심,주목,눈길,시선,이목,주의,손님,관광객,흥미,사람
끌다 | v | gain | act | obj:인기
끌다 | v | drag | act | obj:발,다리,신발,슬리퍼,가방,의자
끌다 | v | drive | act | obj:차,자동차
끌다 | v | drag _ out | act | obj:재판,협상,문제,전쟁
끌려가다 | v | be dragged away | motion | 에게=by
끌려오다 | v | be dragged | motion | 에게=by
끌리다 | v | be attracted | emotion | 에=to 에게=to
끌리다 | v | drag | motion | vi 에=on arg:바닥,땅
끌어가다 | v | lead | act
끌어내다 | v | draw _ out | act | 에서=of
끌어내리다 | v | pull _ down | act
끌어당기다 | v | pull | act | 로=toward
끌어들이다 | v | attract | act | 에=to 로=to
끌어들이다 | v | drag | act | 에=into arg:전쟁,싸움,사건,분쟁,일
끌어모으다 | v | attract | act
끌어안다 | v | embrace | act
끌어오다 | v | draw | transfer | 에서=from
끌어올리다 | v | raise | act | 로=to
끓다 | v | boil | event | vi
끓어오르다 | v | boil up | event | vi
끓이다 | v | boil | act
끓이다 | v | make | act | obj:라면,국,찌개,차,커피,죽,수프
끔직하다 | a | terrible | quality
끔찍스럽다 | a | horrible | quality
끔찍하다 | a | terrible | quality
끙끙거리다 | v | groan | act | vi
끙끙대다 | v | groan | act | vi
끝나다 | v | end | event | vi 로=in
끝내다 | v | finish | act | comp=ing
끝내다 | v | end | act | obj:전쟁,관계,분쟁,갈등,시대,내전,폭력
끝내주다 | a | awesome | quality
끝마치다 | v | finish | act
끝맺다 | v | conclude | act
끝없다 | a | endless | quality
끝장나다 | v | be finished | event
끝장내다 | v | finish _ off | act
끼다 | v | wear | act | 에=on
끼다 | v | join | act | 에=obj arg:대화,무리,일행,틈,사이,모임,자리,축
끼다 | v | get stuck | event | vi 에=in arg:문,이,기계,바퀴
끼다 | v | form | event | vi 에=on subj:이끼,때,먼지,곰팡이,성에,녹,기름
끼다 | v | set in | event | vi subj:안개,구름,먹구름
끼다 | v | tuck | act | 에=under arg:옆구리,겨드랑이
끼다 | v | border | state | obj:@water,@land
끼어들다 | v | cut in | act | vi 에=on
끼얹다 | v | pour | act | 에=over 에게=over
끼우다 | v | insert | act | 에=into
끼이다 | v | get caught | event | vi 에=in
끼적거리다 | v | scribble | act
끼적이다 | v | scribble | act
끼치다 | v | have | act | 에=on 에게=on
끼치다 | v | cause | act | 에게=to 에=to obj:피해,손해,불편,걱정,폐,해
끼치다 | v | have | act | 에=on 에게=on obj:영향,악영향,효과
낄낄거리다 | v | giggle | act | vi
낄낄대다 | v | giggle | act | vi
낑낑거리다 | v | whimper | act | vi
낑낑대다 | v | struggle | act | vi
