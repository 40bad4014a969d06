가감하다 | v | adjust | act
가격하다 | v | hit | act
가공하다 | v | process | act | 로=into
가공하다 | a | formidable | quality | head:위력,파괴력,힘
가관이다 | a | ridiculous | quality
가까워지다 | v | get closer | change | vi 에=to 와=to
가까이하다 | v | keep _ close | act
가깝다 | a | close | quality | 에=to 와=to 에서=to 에게=to arg:*
가깝다 | a | near | quality | 에=to head:미래,장래
가깝다 | a | nearby | quality | 에=to 와=to 에서=to head:병원,약국,마을,식당,은행,곳,역,마트,슈퍼,편의점,매장,지점,영업점,경찰서,보건소,주민센터,정류장,지하철역,카페,공원
가꾸다 | v | tend | act
가꾸다 | v | take care | act | 을=of obj:외모,몸,피부,몸매,자신
가꾸다 | v | grow | act | obj:@plant,채소
가난하다 | a | poor | quality
가냘프다 | a | frail | quality
가녀리다 | a | delicate | quality
가누다 | v | steady | act
가느다랗다 | a | slender | size
가는귀먹다 | a | hard of hearing | state | post
가늘다 | a | thin | size
가늘다 | a | faint | quality | subj:목소리,소리,숨
가늠하다 | v | gauge | thought
가능하다 | a | possible | quality | comp=to
가능하다 | a | available | quality | subj:방,객실,좌석,서비스,옵션,체크인,보관,주차,와이파이,조식,예약,대여,픽업,배달,통역,상담,대출,할인
가다 | v | go | motion | vi 을=to 에=to 로=to 에게=to
가다 | v | go | motion | 을=on obj:여행,휴가,출장,소풍,신혼여행,캠핑,수학여행
가다 | v | go | motion | 을=along obj:길
가다 | v | last | state | vi subj:효과,배터리,관계,인기,우정,여운,감동,기억,향,향기 near:오래,얼마
가다 | v | pass | event | vi subj:시간,세월,날,여름,겨울
가다 | v | reach | motion | 에=obj 로=obj arg:후반부,중반부,후반,중반,결말,막바지
가다듬다 | v | compose | act
가다듬다 | v | clear | act | obj:목,목소리,정신
가다듬다 | v | catch | act | obj:숨,호흡
가다듬다 | v | collect | act | obj:생각
가다듬다 | v | polish | act | obj:문장,글,원고
가담하다 | v | take part | act | 에=in vi
가당찮다 | a | absurd | quality
가당하다 | a | reasonable | quality
가동되다 | v | operate | event | vi
가동하다 | v | operate | act
가동하다 | v | run | act | obj:에어컨,보일러,히터,난방,냉방,선풍기,프로그램,공장,발전기,세탁기
가동하다 | v | activate | act | obj:체제,체계,본부,대책본부,상황실,비상,팀,태스크포스,협의체,채널,위원회,TF
가두다 | v | lock _ up | act | 에=in
가두다 | v | trap | act | obj:물,열,공기,빛
가득 차다 | a | full | state | 로=of 이=of
가득하다 | a | full | state | 로=of 이=of 에=of
가뜬하다 | a | light | quality
가라앉다 | v | sink | event | vi 에=to
가라앉다 | v | subside | change | vi subj:@emotion,통증,열,부기,논란,흥분,염증,기침,소동
가라앉히다 | v | calm | act
가라앉히다 | v | sink | act | obj:@vehicle
가라앉히다 | v | relieve | act | obj:통증,염증,부기,기침
가려내다 | v | sort out | thought
가려지다 | v | be hidden | state | 에=by 로=by
가려지다 | v | be decided | event | subj:승부,승자,우승자,진위,승패,순위
가려지다 | v | be determined | event | subj:승부,승자,우승자,순위,여부,진위,진실,시비,우열,당락,주인공,승패,팀
가련하다 | a | pitiful | quality
가렵다 | a | itchy | state
가로놓이다 | v | lie | state | vi stative
가로눕다 | v | lie down | act | vi
가로막다 | v | block | act
가로막히다 | v | be blocked | state | 에=by
가로젓다 | v | shake | act
가로지르다 | v | cross | motion
가로채다 | v | intercept | act
가로채다 | v | steal | crime | obj:@money,공,재산,아이디어,@currency,원,보조금,보험금,투자금,대금,임금,금품,수익,성과,아내,연인,남자,자리,기술 near:속이다,사기,혐의,송금,송금받다,요구하다,드러나다,피해자,경찰,수법
가르다 | v | split | act | 로=into
가르다 | v | decide | act | obj:승부,승패,운명,성패,생사,희비,당락,명암,우열,순위,향방,판도,향배
가르다 | v | cut | act | 을=through obj:바람,물살,하늘,공기,파도,허공
가르다 | v | find | act | obj:골망,골문,그물,네트
가르다 | v | cut _ open | act | obj:배,복부,가슴
가르치다 | v | teach | act | 에게=to comp=objto
가름하다 | v | determine | act
가리다 | v | cover | act | 로=with
가리다 | v | block | act | obj:시야,햇빛,햇볕,빛,앞,해,태양,전망
가리다 | v | determine | act | obj:시비,진위,승부,우열,승자,여부,진실,순위,우승자,책임,잘잘못
가리다 | v | distinguish | act | obj:남녀,노소,밤낮,장소,때,수단,방법,선악,옥석,낮,밤,여야,국적,지위,고하,나이,장르,분야,계절,날씨,시간,물불
가리다 | v | be picky | state | 을=about obj:음식
가리다 | v | be hidden | state | 에=by arg:구름,그늘,안개,건물,그림자,나무
가리다 | v | discriminate | act | 을=by obj:인종,종교,민족,국적,성별,나이,신분
가리우다 | v | cover | act
가리키다 | v | point | act | 을=to
가리키다 | v | refer | state | 을=to stative subj:말,용어,단어,이름,표현,명칭,개념 near:용어,단어,명칭,말
가만두다 | v | leave _ alone | act
가만있다 | v | stay still | state | vi
가만하다 | v | consider | thought
가맣다 | a | black | color
가무잡잡하다 | a | tanned | color
가물가물하다 | a | hazy | quality
가물거리다 | v | flicker | event | vi
가물다 | a | dry | weather
가미하다 | v | add | act | 에=to
가볍다 | a | light | quality | subj:짐,가방
가볍다 | a | minor | quality | subj:부상,상처,사고,문제,범죄,죄,타박상,찰과상,화상,접촉사고
가볍다 | a | mild | quality | subj:증상,증세,@disease
가볍다 | a | casual | quality | subj:대화,이야기,만남,옷차림,인사,관계,농담
가볍다 | a | lighthearted | quality | subj:영화,코미디,드라마,분위기,내용,스토리,로맨스,소설,작품,웃음,마음
가볍다 | a | lenient | quality | subj:판결,처벌,형량,징계,형,처분
가불하다 | v | get _ in advance | act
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
가열차다 | a | fierce | quality
가열하다 | v | heat | act
가엽다 | a | pitiful | quality
가엾다 | a | pitiful | quality
가위눌리다 | v | have sleep paralysis | state | vi
가입되다 | v | be enrolled | state | 에=in
가입시키다 | v | enroll | act | 에=in
가입하다 | v | join | act | 에=obj
가입하다 | v | sign up | act | 에=for 을=for arg:보험,서비스,사이트,연금,적금,요금제,통신사,이동통신사,고용보험,상품,펀드,예금,저축,청약,회원,카드,넷플릭스,멤버십,홈페이지,앱,건강보험,국민연금 obj:보험,서비스,계정,사이트,요금제
가장하다 | v | pose | act | 을=as 로=as
가장하다 | v | feign | act | obj:우연,무관심,침착,평온,병,죽음
가정하다 | v | assume | thought
가져가다 | v | take | transfer
가져가다 | v | win | act | obj:의석,승리,우승,세트,경기,승점,트로피,상,표
가져다주다 | v | bring | transfer
가져오다 | v | bring | transfer | 에서=from
가져오다 | v | bring about | act | obj:변화,결과,효과,혁명,발전,혼란,위기,손실,@change
가져오다 | v | borrow | transfer | 에서=from obj:설정,소재,모티브,아이디어,제목,줄거리,콘셉트,컨셉,이름,형식
가중되다 | v | increase | change | vi
가중시키다 | v | add | change | 을=to
가중하다 | v | aggravate | act
가중하다 | v | weight | act | near:평균,산출하다,값,지수
가증스럽다 | a | despicable | quality
가지다 | v | have | state | stative 에=in
가지다 | v | hold | act | obj:@meeting,회담,회견,기자회견,행사,모임,간담회,공연,설명회,보고회,개소식,회식,시사회,발표회,팬미팅,콘서트,미사,집회,토론회,협약식,회동,오찬,만찬,기념식,쇼케이스,정상회담,면담,협의,회의,청문회,인터뷰,만남
가지런하다 | a | neat | quality
가출하다 | v | run away from home | motion | vi
가파르다 | a | steep | quality
가하다 | v | apply | act | 에=to 에게=to obj:힘,열,전압
가하다 | v | inflict | act | 에=on 에게=on obj:피해,고통,손상,상해,손해,위해,폭행,폭력,고문
가하다 | v | put | act | 에=on 에게=on obj:압력,압박,부담
가하다 | v | impose | act | 에=on 에게=on obj:제재,제한,규제,제약,처벌
가하다 | v | launch | act | 에=on 에게=on obj:공격,공습,폭격,반격
가하다 | v | deal | act | 에=to 에게=to obj:타격,일격
가학하다 | v | abuse | act
가해지다 | v | be applied | event | 에=to 에게=to
가해지다 | v | be inflicted | event | 에=on 에게=on subj:피해,고통,폭력,손상,고문,공격
가혹하다 | a | harsh | quality
각광받다 | v | be in the spotlight | state | 로=as
각박하다 | a | harsh | quality
각별하다 | a | special | quality
각색하다 | v | adapt | act | 로=into
각설하다 | v | get back to the point | speech | vi
각성하다 | v | awaken | change
각성하다 | v | wake up | change | vi subj:@title,정부,평론가,국민,정치인,언론,정치권,@org
각오하다 | v | be prepared | thought | 을=for comp=to
각인하다 | v | imprint | act | 에=on 에게=on
각지다 | a | angular | quality
각하하다 | v | dismiss | act
간결하다 | a | concise | quality
간곡하다 | a | earnest | quality
간과하다 | v | overlook | thought
간교하다 | a | crafty | quality
간구하다 | v | plead | speech | 을=for 에게=with
간단명료하다 | a | simple and clear | quality
간단하다 | a | simple | quality | subj:절차,체크인,방법,조리,요리,취사
간단하다 | a | brief | quality | subj:설명,소개,인사,요약,메모
간단하다 | a | light | quality | subj:식사,간식,음식,점심,아침
간단하다 | a | basic | quality | subj:취사도구,조리도구,도구,식기,양념,용품,세면도구,영어,회화,조미료
간데없다 | a | gone | state | post
간드러지다 | a | coquettish | quality
간들거리다 | v | sway gently | act | vi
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
간절하다 | a | desperate | quality | subj:마음,심정,도움,승리,눈빛,호소
간절하다 | a | fervent | quality | subj:소망,바람,기도,염원,소원,희망
간주되다 | v | be considered | thought | 로=obj stative comp=to
간주하다 | v | regard | thought | 로=as stative
간지럽다 | a | ticklish | state
간지럽히다 | v | tickle | act
간직하다 | v | keep | state
간질거리다 | v | tickle | perception
간질대다 | v | tickle | perception
간질이다 | v | tickle | act
간청하다 | v | beg | speech | comp=objto 에게=obj 을=for
간추리다 | v | summarize | speech
간파하다 | v | see through | thought
간편하다 | a | convenient | quality
간하다 | v | season | act
간행하다 | v | publish | act
간호하다 | v | nurse | act
갇히다 | v | be trapped | state | 에=in
갇히다 | v | be locked up | state | 에=in arg:감옥,교도소,감방,수용소,우리,구치소,유치장,독방,철창,정신병원,감호소
갈고닦다 | v | hone | act
갈구다 | v | pick on | act
갈구하다 | v | crave | emotion
갈기다 | v | smack | act
갈다 | v | grind | act
갈다 | v | change | act | 로=with obj:전구,기저귀,타이어,배터리,물,건전지,필터,시트,오일,부품,침구,수건,이불,커버,베개,붕대,렌즈,형광등,칫솔,벽지
갈다 | v | plow | act | obj:밭,논,땅
갈다 | v | sharpen | act | obj:칼,날,낫,도끼
갈다 | v | blend | act | obj:과일,주스,채소,토마토,딸기,바나나 arg:믹서,믹서기
갈등하다 | v | be conflicted | emotion | vi
갈라놓다 | v | separate | act
갈라서다 | v | split up | act | vi
갈라지다 | v | split | change | vi 로=into 에서=from
갈라지다 | v | crack | change | vi subj:땅,벽,피부,입술,목소리,바닥,논
갈리다 | v | be divided | state | 로=into
갈리다 | v | be decided | event | subj:승부,승패,운명,당락,성패,순위
갈망하다 | v | long | emotion | 을=for comp=to
갈무리하다 | v | wrap _ up | act
갈아엎다 | v | plow _ under | act
갈아입다 | v | change | act | 로=into
갈아입히다 | v | change | act | 로=into
갈아타다 | v | transfer | motion | 을=to 로=to 에서=at
갈아타다 | v | switch | act | 로=to arg:대출,상품,요금제,통신사,아이폰,보험,금리,주식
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
감당하다 | v | bear | act | obj:고통,책임,결과,손실,피해,부담,무게,슬픔,실망감,위험
감독하다 | v | supervise | act
감독하다 | v | direct | act | obj:영화,작품,드라마 near:영화,주연,출연하다,각본,배우,드라마,작품,연출,제작,데뷔작,영화제,개봉하다,단편,장편
감돌다 | v | linger | state | vi
감동받다 | v | be moved | emotion | 에=by 에게=by
감동스럽다 | a | touching | quality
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
감사하다 | a | grateful | emotion | 에게=to 에=for head:마음,일 arg:너무,정말,진짜,항상,늘,매우,참,그저 subj:배려,친절,서비스,점,부분
감사하다 | v | audit | act | obj:회계,장부,기관,재무제표 subj:감사원
감상하다 | v | enjoy | perception | obj:야경,경치,풍경,전망,뷰,일몰,노을,바다,그림
감상하다 | v | watch | perception | obj:영화,공연,영상,작품,드라마,애니,애니메이션,비디오,DVD,뮤지컬,연극 near:영화,극장,몰입하다
감상하다 | v | listen | perception | 을=to obj:음악,노래,곡
감소시키다 | v | reduce | change | 로=to
감소하다 | v | decrease | change | vi 로=to
감수하다 | v | accept | act
감수하다 | v | take | act | obj:위험
감수하다 | v | review | act | obj:책,번역,원고,사전
감수하다 | v | put up | act | 을=with obj:불편,소음,단점,불편함,점,것,고통,비난,수모
감시하다 | v | monitor | act
감싸다 | v | wrap | act | 로=in 에=in
감싸다 | v | protect | act | obj:@person,잘못,허물
감싸다 | v | put one's arm | act | 을=around obj:어깨,허리
감싸다 | v | surround | state | obj:마을,도시,집,건물,호수,주변,주위 subj:산,안개,숲,공기,빛
감싸다 | v | defend | speech | obj:측근,식구,의원,후보,장관,비리,가해자
감싸이다 | v | be wrapped | state | 에=in
감아쥐다 | v | grip | act
감안하다 | v | consider | thought
감액하다 | v | reduce | change
감염되다 | v | be infected | event | 에=with
감염시키다 | v | infect | act | 에=with
감염하다 | v | infect | act
감원하다 | v | lay off | act
감응하다 | v | respond | event | vi 에=to
감전되다 | v | be electrocuted | event
감지덕지하다 | a | very grateful | emotion
감지하다 | v | detect | perception
감질나다 | a | tantalizing | quality
감쪽같다 | a | seamless | quality
감촉하다 | v | feel | perception
감추다 | v | hide | act | 에게=from obj:*
감축하다 | v | reduce | act | 로=to
감탄하다 | a | amazed | emotion | 에=by 에게=by
감탄하다 | v | admire | emotion | 에=obj 에게=obj obj:*
감퇴하다 | v | decline | change | vi
감하다 | v | deduct | change
감행하다 | v | carry out | act
감형되다 | v | have one's sentence commuted | event | vi 로=to
감형하다 | v | commute | act | vi 로=to
갑갑하다 | a | stifling | quality
갑갑하다 | a | frustrated | emotion | subj:나,저,마음
갑이다 | a | the best | quality
갑작스럽다 | a | sudden | quality
값나가다 | a | valuable | quality
값비싸다 | a | expensive | quality
값싸다 | a | cheap | quality
값있다 | a | worthwhile | quality
값지다 | a | valuable | quality
값하다 | v | be worthy | state | 에=of
강간하다 | v | rape | crime
강건하다 | a | robust | quality
강경하다 | a | tough | quality
강고하다 | a | solid | quality
강구하다 | v | devise | thought
강권하다 | v | press | speech | comp=objto 에게=on
강녕하다 | a | healthy | state
강대하다 | a | mighty | quality
강등하다 | v | demote | act | 로=to
강력하다 | a | powerful | quality
강력하다 | a | strong | quality | subj:@speech,@act,조치,의지,지지,증거,후보,반대,메시지,대응,규제,제재,경고,항의,비판,요구,처벌,대책,반발,지진,바람,암호화,보안,리더십,동맹,한미동맹,우승후보,태풍,폭풍,의사,입장,정책,단속,수사,개혁,추천,인상,경쟁자,라이벌,드라이브
강렬하다 | a | intense | quality
강매하다 | v | force | transfer | 에게=on
강변하다 | v | insist | speech | vi
강설하다 | v | expound | speech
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
강퍅하다 | a | obstinate | quality
강평하다 | v | critique | speech
강하다 | a | strong | quality
강하다 | a | resistant | quality | 에=to arg:추위,열,충격,병충해,가뭄,습기,부식,불,물,더위,지진,바람,스트레스,염분,오염,마모,자외선,질병,고온,저온
강하다 | a | heavy | quality | subj:비,눈,빗줄기,소나기,눈발
강하하다 | v | descend | motion | vi
강해지다 | v | get stronger | change | vi
강행하다 | v | push ahead | act | 을=with
강화하다 | v | strengthen | act
강화하다 | v | tighten | act | obj:규제,보안,단속,통제,기준,제재,검색,경계,규정,관리,요건,심사,처벌,조건,절차,조치,봉쇄,제한,법
강화하다 | v | step up | act | obj:점검,순찰,감시,홍보,지원,노력,공세,압박,검문검색,방역,모니터링,수사,감독,검역,훈련,마케팅,공습,검문,대응,활동
갖다 | v | have | state | stative 에=in
갖다 | v | hold | act | obj:@meeting,회담,회견,기자회견,행사,모임,간담회,공연,설명회,보고회,개소식,회식,시사회,발표회,팬미팅,콘서트,미사,집회,토론회,협약식,회동,오찬,만찬,기념식,쇼케이스,정상회담,면담,협의,회의,청문회,현판식,실무회담,인터뷰,만남
갖추다 | v | have | state | stative
갖추다 | v | meet | act | obj:요건,조건,기준
갖추다 | v | be equipped | state | 을=with obj:장비,설비,시설,@device,@weapon,주방,에어컨,세탁기,수영장,주차장,기능,시스템,용품,도구,식기,편의시설,가구,가전,엘리베이터,인프라
갖추다 | v | show | act | obj:예의,예
갖추어지다 | v | be provided | state | 에=in 로=with
갖춰지다 | v | be provided | state | 에=in 로=with
갖춰지다 | v | be in place | state | stative subj:조건,여건,체계,시스템,제도,기반,인프라,환경,요건,준비
같다 | a | same | quality | 와=as
같다 | a | equal | quality | 와=to subj:합,값,길이,넓이,질량
같아지다 | v | become equal | change | vi 와=to
같이하다 | v | share | act | 와=with
같잖다 | a | ridiculous | quality
갚다 | v | repay | transfer
갚다 | v | avenge | act | obj:원수,원한,한
개간하다 | v | reclaim | act
개고생하다 | v | go through hell | state | vi
개관하다 | v | open | event
개괄하다 | v | outline | speech
개교하다 | v | open | event | vi
개국하다 | v | found | act
개다 | v | clear up | weather | vi
개다 | v | fold | act | obj:이불,빨래,@clothing,수건,담요
개다 | v | mix | act | 에=with obj:가루,반죽,진흙
개량하다 | v | improve | act
개막하다 | v | open | event | vi
개멋있다 | a | super cool | quality
개명하다 | v | change one's name | act | vi 로=to
개발하다 | v | develop | act
개방하다 | v | open | act | 에=to 에게=to
개방화되다 | v | open up | change | vi
개벽하다 | v | be created anew | event
개보수하다 | v | renovate | act
개봉하다 | v | be released | event | 에=in subj:영화,작품,속편,신작
개봉하다 | v | release | act | obj:*
개봉하다 | v | open | act | obj:봉투,편지,상자,포장,제품,금고,대여금고,병,캔,봉지,박스,택배,소포,뚜껑,투표함,와인 subj:금고,봉투,상자,편지
개선되다 | v | improve | change | vi
개선하다 | v | improve | act
개설하다 | v | open | act
개설하다 | v | offer | act | obj:강좌,과정,과목,강의,교실,수업,학과,전공
개설하다 | v | set _ up | act | obj:홈페이지,사이트,채널,블로그,카페,계정,페이지,창구,센터,사무소,지점,웹사이트,방
개설하다 | v | launch | act | obj:노선,사업,서비스,프로그램,항로
개시하다 | v | begin | act
개업하다 | v | open | act
개운하다 | a | refreshed | state
개운하다 | a | satisfying | quality | subj:결말,엔딩,마무리,뒷맛,끝,승리,영화
개운하다 | a | refreshing | quality | subj:국물,맛,@food,@drink
개웃기다 | a | hilarious | quality
개원하다 | v | open | event
개의하다 | v | mind | emotion | 에=obj stative
개이다 | v | clear up | weather | vi
개인화되다 | a | personalized | quality
개인화하다 | v | personalize | change
개입하다 | v | intervene | act | vi 에=in
개입하다 | v | be involved | act | 에=in subj:명 arg:사건,범죄,음모,비리,범행,부정행위,조작,폭행,살인,사기,공작
개입하다 | v | interfere | act | vi 에=in arg:선거,대선,정치,국정,인사,공천,수사,재판,총선,내정
개작하다 | v | adapt | act | 로=into
개장하다 | v | open | event
개재되다 | v | be involved | state | vi
개재밌다 | a | super fun | quality
개정하다 | v | revise | act
개정하다 | v | amend | act | obj:헌법,법,법률
개조하다 | v | convert | act | 로=into
개조하다 | v | modify | act | 로=into obj:@vehicle,@weapon,@device
개종하다 | v | convert | change | vi 로=to
개좋다 | a | really great | quality
개진하다 | v | express | speech
개창하다 | v | found | act
개척하다 | v | pioneer | act
개척하다 | v | develop | act | obj:시장,땅,황무지,판로
개척하다 | v | carve out | act | obj:삶,인생,운명,미래,길,영역,진로
개최하다 | v | hold | act | obj:회담,회의,간담회,토론회,세미나,설명회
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
개활하다 | a | wide open | quality
객관화하다 | v | objectify | thought
객사하다 | v | die away from home | event | vi
갱생하다 | v | reform | change | vi
갱신하다 | v | renew | act
갱신하다 | v | update | act | obj:정보,데이터,기록,목록
갸륵하다 | a | admirable | quality
갸름하다 | a | slender | quality
갸우뚱거리다 | v | tilt | act
갸우뚱하다 | v | tilt | act
갸웃거리다 | v | tilt | act
갸웃대다 | v | tilt | act
갸웃하다 | v | tilt | act
갹출하다 | v | chip in | transfer
거꾸러지다 | v | fall headlong | motion | vi
거나하다 | a | tipsy | state
거느리다 | v | lead | act
거닐다 | v | stroll | motion | 을=through
거대하다 | a | huge | size
거덜 나다 | v | go broke | event | vi
거두다 | v | achieve | act
거두다 | v | win | act | obj:승리,승,우승,연승,압승,완승,역전승,대승,낙승,판정승,세이브
거두다 | v | collect | act | obj:세금,돈,회비,시신,기부금
거두다 | v | harvest | act | obj:곡식,벼,농작물,열매,작물,@plant
거두다 | v | earn | act | obj:수익,이익,수입,매출,달러,원,영업이익,순이익,차익,흥행수입
거두다 | v | withdraw | act | obj:말,시선,의심,명령,손,군대
거두다 | v | record | act | obj:무승부,무,패,실적,흑자,성장,성장률
거두다 | v | take _ in | act | obj:고아,아이,제자
거두어들이다 | v | collect | act
거두절미하다 | v | get to the point | speech | vi
거둬들이다 | v | collect | act
거드럭대다 | v | swagger | act | vi
거들다 | v | help | act
거들떠보다 | v | glance | perception | 을=at
거들먹거리다 | v | swagger | act | vi
거들먹이다 | v | swagger | act | vi
거듭나다 | v | be reborn | change | 로=as
거듭되다 | v | be repeated | event | obj:-
거듭하다 | v | repeat | act
거듭하다 | v | continue | act | obj:성장,발전,진화,하락,상승,부진,추락,변신,연구,노력,침체,파행,고민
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
거머잡다 | v | grab | act
거머쥐다 | v | seize | act
거명하다 | v | name | speech
거무레하다 | a | darkish | color
거무스름하다 | a | darkish | color
거무죽죽하다 | a | dingy | color
거무튀튀하다 | a | dark | color
거뭇거뭇하다 | a | dark-spotted | color
거뭇하다 | a | blackish | color
거부하다 | v | refuse | speech | comp=to obj:진술,증언,치료,협조,지급,답변
거부하다 | v | reject | speech | obj:제안,요구,요청,법안,주장,제의,@idea,비준,협상,안,초대,사과,가치,권위,합의안,중재안,협상안,수정안,예산안,신청,청구,권고,결정,판결,제시안,결의안,지시,명령,인준,승인,청혼,고백
거북스럽다 | a | awkward | quality
거북하다 | a | uncomfortable | state
거세다 | a | fierce | quality
거세다 | a | strong | quality | subj:바람,물살,파도,반발,반대,항의,비판,비난,저항,요구,압박,여론,논란,후폭풍,불길,돌풍,열풍
거세다 | a | heavy | quality | subj:비,빗줄기,눈발,눈,폭우
거세지다 | v | intensify | change | vi
거스르다 | v | go | act | 을=against
거슬러 올라가다 | v | date back | state | vi stative 로=to
거슬러 올라가다 | v | go up | motion | obj:@water
거슬리다 | a | irritating | quality | 에=to
거역하다 | v | disobey | act | 에=obj 에게=obj
거울삼다 | v | learn | thought | 을=from
거절당하다 | v | be rejected | event | 에게=by
거절하다 | v | refuse | speech | comp=to
거절하다 | v | turn _ down | speech | obj:제안,제의,초대,요청,부탁,청혼,고백,프러포즈,자리,직,배역,역,출연,데이트,호의,선물,요구,신청,청탁
거주하다 | v | live | state | vi
거주하다 | v | reside | state | vi near:합법적,영구
거짓되다 | a | false | quality
거짓말하다 | v | lie | speech | vi 에게=to
거창하다 | a | grand | quality
거처하다 | v | reside | state | vi
거추장스럽다 | a | cumbersome | quality
거치다 | v | go | act | 을=through obj:절차,과정,심사,심의,검토,논의,협의,인증,평가,단계,검증,공모
거치다 | v | pass | motion | 을=through obj:@place,@city,@country
거치다 | v | serve | act | 을=as obj:@title,부장,국장,차관,과장,실장,사장,본부장
거치적거리다 | v | get in the way | state | vi
거칠다 | a | rough | quality
거칠다 | a | harsh | quality | subj:말,표현,비난,목소리,환경,언어
거칠다 | a | wild | quality | subj:액션,남자,매력,야성,파도,바다,자연
거칠다 | a | heavy | quality | subj:숨,숨소리,호흡
거침없다 | a | unrestrained | quality
거침없다 | a | unstoppable | quality | subj:상승세,질주,기세,행보,공격,연승
거침없다 | a | outspoken | quality | subj:발언,말,입담,비판,애드리브,토크,솔직하다,표현,언변,독설,화법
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
건네다 | v | give | transfer | obj:@money,뇌물,금품,현금,선물,패스,마약,필로폰,향응,상품권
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
건사하다 | v | take care | act | 을=of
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
건지다 | v | salvage | act | obj:것,장면,하나,작품 near:영화,연기,음악,드라마
건축하다 | v | build | act
걷다 | v | walk | motion | 을=along obj:길,거리,도로,골목
걷다 | v | collect | act | obj:세금,돈,회비,성금,@money
걷다 | v | roll _ up | act | obj:소매,바지,팔
걷다 | v | take _ down | act | obj:빨래,천막,텐트,그물
걷다 | v | open | act | obj:커튼
걷다 | v | follow | act | obj:노선,행보,전철
걷어붙이다 | v | roll _ up | act
걷어차다 | v | kick | act
걷어치우다 | v | quit | act
걷잡다 | v | control | act
걷히다 | v | clear | event | vi
걷히다 | v | be collected | event | subj:@money,성금
걸걸하다 | a | husky | quality
걸고넘어지다 | v | take issue | speech | 을=with
걸다 | v | hang | act | 에=on
걸다 | v | bet | act | 에=on 에게=on obj:돈,@money,내기,판돈,전부
걸다 | v | risk | act | 에=for obj:목숨,생명
걸다 | v | stake | act | 에=on obj:명예,운명,사활,인생,승부,미래,직,목숨,자리,의원직,이름,자존심,모든것,생사
걸다 | v | pin | act | 에=on 에게=on obj:기대,희망
걸다 | v | file | act | 에=against 에게=against obj:소송,재판
걸다 | v | cast | act | 에=on 에게=on obj:마법,주문,저주
걸다 | v | pick | act | 에게=with obj:싸움,시비
걸다 | v | offer | act | 에=for obj:현상금,상금,포상금,경품
걸다 | v | set | act | obj:조건,제한,암호,알람
걸다 | v | put | act | 에=on obj:제동,브레이크
걸다 | v | make | act | 에게=to 에=to obj:전화,통화,영상통화
걸다 | v | lock | act | obj:문,빗장,자물쇠
걸려들다 | v | get caught | event | vi 에=in
걸리다 | v | take | state | 이=obj stative
걸리다 | v | take | state | 이=obj stative subj:시간,@duration,분,년,일,개월,달,주
걸리다 | v | get | event | 에=obj arg:@disease,병,암,바이러스,코로나,질환,열병,노이로제,인플루엔자,혈액암,백혈병,폐렴,메르스,에이즈,치매,식중독,결핵,당뇨병
걸리다 | v | catch | event | 에=obj arg:감기,독감
걸리다 | v | hang | state | vi 에=on subj:그림,사진,액자,간판,현수막,시계,깃발,초상화,거울,@clothing,플래카드,포스터,태극기,국기,작품,표지판,팻말,안내문,달력,수건 arg:벽,천장,옷걸이,입구,건물,거리,문,외벽,정문
걸리다 | v | get caught | event | vi 에=in 에게=by arg:그물,덫,함정,단속,경찰,선생님,검문,낚시,나뭇가지,음주단속,검문검색,레이더,센서,카메라,몰카,감시,적발,철조망,전선,전깃줄
걸리다 | v | get stuck | event | vi 에=in arg:목,목구멍,프린터
걸리다 | v | trip | event | 에=over arg:돌,돌부리,문턱 near:넘어지다
걸리다 | v | be at stake | state | subj:목숨,운명,생사,미래,생존,명예,상금,자존심,이익,티켓,출전권,우승,진출,금메달,이해관계,사활,생계,진출권,타이틀
걸리다 | v | start | event | vi subj:시동
걸리다 | v | have | state | 에=obj arg:증후군,장애,중독,우울증,중이병,중2병,상사병
걸리다 | v | be shown | event | 에=in arg:극장,영화관,스크린
걸리적거리다 | v | get in the way | state | vi
걸리적대다 | v | get in the way | act | vi
걸맞다 | a | suitable | quality | 에=for 에게=for
걸머지다 | v | shoulder | act
걸신들리다 | a | ravenous | state
걸어가다 | v | walk | motion | 을=along
걸어오다 | v | walk | motion | vi
걸어오다 | v | start | act | 에게=with obj:싸움,시비,말
걸어오다 | v | make | act | obj:전화
걸쭉하다 | a | thick | quality
걸출하다 | a | outstanding | quality
걸치다 | v | span | state | 에=obj stative
걸치다 | v | put _ on | act | obj:@clothing,조끼,가운,코트,재킷,외투,망토,옷,앞치마
걸치다 | v | drape | act | 에=over arg:어깨,의자,팔
걸치다 | v | have | act | obj:술,잔,한잔
걸터앉다 | v | perch | act | vi 에=on
걸터타다 | v | straddle | act | 에=obj
검거하다 | v | arrest | act
검다 | a | black | color
검문하다 | v | inspect | act
검붉다 | a | dark red | color
검사받다 | v | get tested | event | vi
검사하다 | v | test | act
검사하다 | v | inspect | act | obj:@vehicle,@building,@artifact,짐,가방,제품,시설,균열,숙제
검산하다 | v | double-check | thought
검색하다 | v | search | act | 을=for
검소하다 | a | frugal | quality
검안하다 | v | examine | act
검약하다 | a | thrifty | quality
검열하다 | v | censor | act
검증하다 | v | verify | act
검출하다 | v | detect | act
검침하다 | v | read | act
검토되다 | v | be considered | thought | subj:방안,것,도입,인상,제안
검토하다 | v | review | thought
검토하다 | v | consider | thought | comp=ing obj:방안,가능성,도입,여부,조치,대책,계획,대응,시위,소송,제재,인상,인하,매각,인수,철수,파견,추진,방문,연기,중단,폐지,확대,지원,신청,청구,고발,설치,이전,합병,출마,참여,투자,개정,연장,해임,징계,건설,배치,사퇴,방법,안,대안,카드,영장,제안,방침
검푸르다 | a | dark blue | color
겁나다 | a | scared | emotion | 이=of
겁내다 | v | fear | emotion | stative
겁먹다 | v | get scared | emotion | vi
겁주다 | v | scare | act | 에게=obj
겁탈하다 | v | rape | crime
겉늙다 | v | look old for one's age | state | vi stative
겉돌다 | v | drift | state | vi
겉핥다 | v | skim | act
게걸스럽다 | a | greedy | quality
게슴츠레하다 | a | bleary | quality
게시하다 | v | post | act | 에=on
게양하다 | v | hoist | act
게우다 | v | vomit | act
게으르다 | a | lazy | quality
게을리하다 | v | neglect | act
게임하다 | v | play games | act | vi
게재하다 | v | publish | act | obj:논문,기사,기고문,사설,칼럼,서한 arg:학술지,신문,저널,잡지,관보,네이처
게재하다 | v | post | act | 에=on arg:페이스북,트위터,인스타그램,블로그,홈페이지,유튜브,사이트,게시판,인터넷,계정,SNS,웨이보,커뮤니티,카페 obj:사진,영상,동영상,글,게시물,셀카,인증샷,댓글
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
격멸되다 | v | be annihilated | event | vi
격멸하다 | v | annihilate | act
격변하다 | v | change drastically | change | vi
격분하다 | v | be enraged | emotion | 에=by
격상되다 | v | be raised | event | 로=to
격상하다 | v | upgrade | act | 로=to
격상하다 | v | raise | act | 로=to obj:단계,경보,수준,등급,태세,거리두기
격심하다 | a | severe | quality
격앙하다 | v | be enraged | emotion
격양되다 | a | agitated | emotion
격증되다 | v | surge | change | vi
격증하다 | v | surge | change | vi
격추하다 | v | shoot _ down | act
격퇴하다 | v | repel | act
격파하다 | v | defeat | act
격하다 | a | intense | quality
격하하다 | v | downgrade | act | 로=to
격화하다 | v | intensify | change | vi
겪다 | v | experience | event
겪다 | v | suffer | event | obj:고통,피해,손실,패배,수모,부상,@disease,부진,경영난,차질,아픔,설움,굴욕,후유증,불이익,생활고,자금난,적자,침체,참패,고초,가뭄,불황,트라우마,차별,스트레스
겪다 | v | undergo | event | obj:변화,과정,변천
겪다 | v | go through | event | obj:일,위기,시기,이혼,전쟁,시련,사춘기,슬럼프,진통,과도기,시행착오,우여곡절,역경,고난,이별,절차,홍역,풍파,갱년기,산전수전
겪다 | v | have | event | 에=with obj:어려움,곤란,문제,애로
견고하다 | a | solid | quality
견디다 | v | endure | act
견디다 | v | withstand | act | 에=obj obj:열,압력,충격,하중,무게,지진,온도,고온 arg:열,압력,충격,지진,고온
견인하다 | v | drive | act
견인하다 | v | tow | act | obj:@vehicle
견제하다 | v | keep _ in check | act
견제하다 | v | mark | act | obj:선수,공격수 near:수비,수비수,태클
견주다 | v | compare | thought | 에=with
견지하다 | v | maintain | state
견학하다 | v | tour | act
결단하다 | v | decide | thought | comp=to
결딴나다 | v | be ruined | change | vi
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
결정되다 | v | be set | event | 로=for subj:날짜,일정,시기,개봉일,시간,기일
결정짓다 | v | determine | act
결정짓다 | v | conclude | thought | subj:당국,경찰,위원회,연구진,법원,검찰
결정짓다 | v | decide | act | obj:승부,승패,우승,진출,운명,승리,순위,향방,여부
결정하다 | v | decide | thought | 로=on comp=to obj:여부
결정하다 | v | determine | act | subj:요인,요소,유전자,환경,@abstract obj:가격,운명,성별,크기,구조,승패,성패,값,순위
결정하다 | v | decide | thought | 을=on comp=to obj:입학,참여,해산,폐지,건립,처분,수위,도입,중단,연기,철수,인상,인하,동결,매각,파업,출마,불참,지원,투자,합병,폐쇄,사퇴,은퇴,취소,이적,존엄사,방침,일정,날짜,장소
결제하다 | v | pay | transfer | 로=by
결집하다 | v | rally | act
결탁하다 | v | collude | crime | vi
결판나다 | v | be settled | event | vi
결하다 | v | lack | state | stative
결합하다 | v | combine | act
결합하다 | v | bind | event | vi 에=to 와=to near:수용체,단백질,항체,분자
결항되다 | v | be canceled | event
결행하다 | v | carry out | act
결혼시키다 | v | marry _ off | act | 와=to
결혼하다 | v | marry | act | 와=obj
겸비하다 | v | combine | state | stative
겸손하다 | a | humble | quality
겸업하다 | v | do _ on the side | act
겸연스럽다 | a | embarrassed | emotion
겸연쩍다 | a | embarrassed | emotion
겸용되다 | v | double | state | vi 로=as
겸유하다 | v | combine | state
겸임하다 | v | serve concurrently | act | 을=as
겸하다 | v | double | state | 을=as stative
겸하다 | v | combine | act | obj:학업,일,노동,육아,공부
겸하다 | v | serve | state | 을=as stative obj:선발전,예선,행사,회의,@title
겸허하다 | a | humble | quality
겹다 | a | overwhelmed | emotion | 에=with
겹치다 | v | overlap | state | vi 와=with
겹치다 | v | stack | act | obj:*
겹치다 | v | coincide | event | vi subj:날짜,일정,시기,휴일 와=with arg:주말,휴일,연휴,명절,공휴일,일요일,토요일,시기,기간
겹치다 | v | come together | event | vi subj:악재,우연,불운,불행,호재,요인,부진,문제,사고,피로,노환,부상,불황,가뭄,한파,경사
경감하다 | v | reduce | act
경건하다 | a | pious | quality
경계하다 | v | be wary | emotion | 을=of
경고하다 | v | warn | speech | 을=of 에게=obj 에=obj
경과하다 | v | pass | event | vi
경망스럽다 | a | flippant | quality
경멸하다 | v | despise | emotion | stative
경미하다 | a | minor | quality
경박하다 | a | frivolous | quality
경비하다 | v | guard | act
경비하다 | v | stand guard | act | obj:-
경사지다 | a | sloping | quality
경색되다 | v | become strained | change | vi
경솔하다 | a | rash | quality
경시하다 | v | belittle | thought
경신하다 | v | break | act
경신하다 | v | renew | act | obj:계약,면허,비자
경악시키다 | v | shock | emotion
경악하다 | v | be shocked | emotion | 에=by
경애하다 | v | revere | emotion | stative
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
경하다 | a | mild | quality
경하하다 | v | congratulate | speech
경합하다 | v | compete | act | vi
경험하다 | v | experience | event
경화하다 | v | harden | change
곁눈질하다 | v | glance sideways | perception | 을=at
곁들다 | v | lend a hand | act
곁들이다 | v | add | act | 에=to
계도하다 | v | guide | act
계량하다 | v | measure | act
계류되다 | a | pending | state | 에=in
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
계승하다 | v | carry on | act | obj:정신,전통,문화,뜻,유지,노선,정책,가업,유산,역사
계시다 | v | be | state | stative vi 에=in
계시하다 | v | reveal | speech
계약하다 | v | sign a contract | act | 을=for 와=with
계획하다 | v | plan | thought | comp=to
고갈시키다 | v | deplete | change
고결하다 | a | noble | quality
고고하다 | a | aloof | quality
고구하다 | v | investigate | thought
고귀하다 | a | noble | quality
고급스럽다 | a | luxurious | quality
고깝다 | a | offensive | quality
고꾸라지다 | v | fall forward | motion | vi
고뇌하다 | v | agonize | emotion | 을=over
고다 | v | simmer | act
고단하다 | a | weary | state
고달프다 | a | exhausting | quality
고담하다 | a | simple and refined | quality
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
고립되다 | v | be isolated | state | 에=in
고립되다 | v | be stranded | event | 에=in 로=by subj:주민,등산객,야영객,관광객,피서객,차량,승객,명,행락객,여행객 arg:폭설,폭우,계곡,급류,홍수,밀물,눈
고립시키다 | v | isolate | act | 에서=from
고립하다 | v | isolate | act | 에서=from
고마워하다 | v | be grateful | emotion | 을=for 에=for 에게=to
고만고만하다 | a | much the same | quality
고만두다 | v | quit | act | comp=ing
고맙다 | a | grateful | emotion | 이=for 에게=to
고매하다 | a | lofty | quality
고명하다 | a | renowned | quality
고무하다 | v | encourage | act
고문하다 | v | torture | crime
고민되다 | a | torn | emotion | 이=about
고민하다 | v | ponder | thought | 로=obj
고민하다 | v | worry | thought | 로=about 을=about arg:문제,때문,@disease,@problem,빚,돈,취업,성적,탈모,외모,건강,비만,체중,진로,갈등 obj:문제
고민하다 | v | consider | thought | obj:방안,방법,대책,여부,구매,전략,해법,대안,이직,은퇴,출마
고민하다 | v | struggle | emotion | vi 로=with arg:탈모,비만,불면증,여드름,감퇴,문제,빚,스트레스,증상
고발하다 | v | accuse | speech | 에=to 로=of
고발하다 | v | expose | speech | obj:현실,실태,비리,부조리,참상,문제,사회,폭력,진실,만행,모순,폐해,부패,위선,민낯,차별,실상,범죄 subj:영화,다큐멘터리,소설,프로그램,작품,책
고발하다 | v | report | speech | 에=to 로=for arg:검찰,경찰,수사기관,당국,지검,선관위,경찰서
고백하다 | v | confess | speech
고백하다 | v | confess one's love | speech | vi 에게=to obj:- near:사랑,짝사랑,좋아하다,사귀다,차이다,연애
고부라지다 | v | bend | change | vi
고분고분하다 | a | obedient | quality
고사하다 | v | decline | speech
고사하다 | v | wither | change | vi subj:@plant
고상하다 | a | refined | quality
고색창연하다 | a | time-worn | quality
고생스럽다 | a | hard | quality
고생시키다 | v | give _ a hard time | act
고생하다 | v | have a hard time | state | vi 로=with
고생하다 | v | suffer | state | vi 로=from arg:@disease,벌레,모기,소음,추위,더위,부상,후유증,시차,감기
고생하다 | v | work hard | act | vi subj:배우,스태프,제작진,의료진,직원,감독,선수,공무원,여러분,소방관 arg:만들다,찍다
고소되다 | v | be sued | event | 에게=by 에서=by 로=for
고소하다 | v | sue | act | 로=for
고소하다 | a | savory | quality | subj:맛,냄새,향,@food,참기름,국물,고기,빵,커피,치즈,두부,튀김,크림,소스 near:맛있다,맛,담백하다,바삭하다,부드럽다,달콤하다
고소하다 | v | report | speech | 에=to 로=for arg:경찰,검찰,경찰서,지검,강남경찰서,경찰청
고수하다 | v | stick | act | 을=to
고수하다 | v | retain | act | obj:자리,위,선두,정상,타이틀
고수하다 | v | maintain | act | obj:입장,태도,원칙,방침,주장,노선,정책,기조
고시하다 | v | announce | speech
고심하다 | v | agonize | thought | 을=over 에=over
고안하다 | v | devise | act
고약하다 | a | nasty | quality
고양하다 | v | boost | act
고양하다 | v | enhance | act | obj:전문성,책임성,의식,위상,정신,자긍심
고요하다 | a | calm | quality
고용하다 | v | hire | act | 로=as
고유하다 | a | unique | quality | 에=to
고이다 | v | pool | event | vi
고이다 | v | well up | event | vi subj:눈물
고자질하다 | v | tattle | speech | 을=on
고전하다 | v | struggle | act | vi 에=against
고정하다 | v | fix | act | 에=to
고조하다 | v | heighten | change
고즈넉하다 | a | tranquil | quality
고증하다 | v | authenticate | thought
고지식하다 | a | inflexible | quality
고지하다 | v | notify | speech | 에게=obj 을=of
고집스럽다 | a | stubborn | quality
고집하다 | v | insist | speech | 을=on
고집하다 | v | stick | act | 을=to obj:방식,스타일,전통,원칙,방법,노선,입장,수작업,재료
고찰하다 | v | examine | thought
고쳐먹다 | v | change | thought
고취하다 | v | instill | act | 에게=in
고치다 | v | fix | act
고치다 | v | cure | act | obj:@disease,병,환자
고치다 | v | correct | act | obj:잘못,오류,실수,자세,문장,발음,오타,점,단점,약점,문제점,표현,글,맞춤법
고치다 | v | change | act | 로=to obj:이름,생각,마음,태도,버릇,습관,성격
고치다 | v | revise | act | obj:@law,@text,제도
고통받다 | v | suffer | state | vi 로=from 에=from
고통스럽다 | a | painful | quality
고풍스럽다 | a | quaint | quality
고프다 | a | hungry | state
고하다 | v | announce | speech
고함치다 | v | shout | speech | 에게=at
곡하다 | v | wail | act | vi
곡해하다 | v | misconstrue | thought
곤고하다 | a | distressed | state
곤궁하다 | a | destitute | state
곤두박질치다 | v | plummet | change | vi 로=to
곤두박질치다 | v | crash | motion | vi 에=into subj:항공기,비행기,헬기,여객기,@vehicle
곤두박질하다 | v | plummet | change | vi
곤두서다 | v | stand on end | state | vi
곤두세우다 | v | strain | act
곤두세우다 | v | raise | act | obj:털,깃털,가시
곤드라지다 | v | pass out | event | vi
곤란하다 | a | difficult | quality | comp=to
곤란하다 | a | awkward | quality | subj:상황,질문,입장,처지,부탁
곤욕스럽다 | a | mortifying | quality
곤핍하다 | a | exhausted | state
곤하다 | a | exhausted | state
곤혹스럽다 | a | embarrassing | quality
곧다 | a | straight | quality
곧이듣다 | v | take _ at face value | thought
곧추세우다 | v | straighten | act
골골거리다 | v | be sickly | state
골골하다 | a | sickly | state
골다 | v | snore | act | vi
골똘하다 | a | absorbed | state | 에=in
골라내다 | v | pick _ out | act
골라잡다 | v | pick | act
골리다 | v | tease | act
골몰하다 | v | be absorbed | thought | 에=in
골병들다 | v | ruin one's health | change | vi
골인하다 | v | cross the finish line | motion | vi
곪다 | v | fester | change | vi
곯다 | v | go hungry | state | vi
곯리다 | v | tease | act
곯아떨어지다 | v | fall fast asleep | event | vi
곰삭다 | v | be well fermented | change
곰살궂다 | a | affectionate | quality
곱다 | a | beautiful | quality
곱다 | a | fine | quality | subj:모래,가루,입자,소금,흙,체
곱다 | a | kind | quality | subj:마음,마음씨,말,시선
곱다랗다 | a | lovely | quality
곱살하다 | a | pretty | quality
곱상하다 | a | pretty | quality
곱씹다 | v | mull over | thought
곱하다 | v | multiply | act | 에=by 로=by
공감되다 | a | relatable | emotion
공감하다 | v | relate | emotion | 에=to 에게=to 을=to stative
공감하다 | v | agree | thought | 에=with 을=on arg:의견,필요성,주장,취지,말,중요성,원칙,방향,지적,입장,인식,견해,제안,평,평가,점 obj:필요성,중요성 subj:정상,양측,양국,여야,장관,참석자
공감하다 | v | empathize | emotion | 에=with 에게=with 을=with arg:아픔,고통,슬픔,마음,감정,처지 obj:아픔,고통,슬픔,마음,감정,처지
공개하다 | v | release | act | 에게=to
공개하다 | v | disclose | speech | obj:정보,내용,이름,신원,명단,재산,사실,내역,비밀,이유,금액,회의록,녹취록,자산,원가,신상,실명,연봉,기록,문건,동선,출처,소득,구독자수
공개하다 | v | unveil | act | obj:제품,신제품,모델,계획,@device,@vehicle,디자인,유니폼,로고,신차,신작,스마트폰,컬렉션,라인업,서비스,기술,청사진,로드맵
공개하다 | v | reveal | speech | 에게=to obj:이야기,비결,비법,팁,근황,모습,몸매,일상,과거,심경,사연,얼굴,집,점수,연애,열애,비화,에피소드,노하우,정체,속내,현장,과정,결혼,소감
공격하다 | v | attack | act
공경하다 | v | respect | emotion | stative
공고하다 | v | announce | speech
공고하다 | a | solid | quality | subj:동맹,관계,기반,지위,체제,협력,입지,위상,신뢰,협력관계,지지,지지층,벽,카르텔,우정,파트너십
공고히 하다 | v | solidify | act
공공연하다 | a | open | quality
공교롭다 | a | coincidental | quality
공급받다 | v | receive | transfer | 에서=from 에게=from
공급하다 | v | supply | transfer | 에=to
공들이다 | v | work hard | act | vi 에=on
공람하다 | v | display _ for public inspection | act
공략하다 | v | target | act
공략하다 | v | attack | act | obj:성,요새,진지,@city,약점,측면
공명정대하다 | a | fair and square | quality
공명하다 | v | resonate | event | vi 에=with
공모하다 | v | conspire | crime | comp=to 와=with 을=in
공모하다 | v | solicit | act | obj:작품,아이디어,이름,디자인,명칭
공모하다 | v | plot | act | obj:범행,범죄,살인,테러,사기 와=with
공박하다 | v | refute | speech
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
공조하다 | v | cooperate | act | vi 와=with
공존하다 | v | coexist | state | vi
공천하다 | v | nominate | act | 로=as
공치다 | v | waste | act
공통되다 | a | common | quality | 에=to 에게=to
공평무사하다 | a | impartial | quality
공평하다 | a | fair | quality | 에게=to
공포스럽다 | a | terrifying | quality
공포하다 | v | promulgate | speech
공표하다 | v | announce | speech
공표하다 | v | publish | speech | obj:허위,허위사실,통계,결과,여론조사
공허하다 | a | empty | quality
공헌하다 | v | contribute | act | vi 에=to
공활하다 | a | vast | size
과감하다 | a | bold | quality
과감하다 | a | drastic | quality | subj:개혁,조치,투자,규제,정책,구조조정,혁신,변화,지원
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
과시하다 | v | display | act | obj:우정,친분,애정,미모,몸매,인기,실력,건재,존재감,위력,저력,기량,호흡,입담,각선미,매력,케미,인맥
과시하다 | v | demonstrate | act | 에=to obj:힘,군사력,능력,동맹,결속,영향력,의지,기술력,위상,단결,세,이미지
과식하다 | v | overeat | act | vi
과신하다 | v | be overconfident | thought | 을=in
과용하다 | v | overuse | act
과장하다 | v | exaggerate | speech
과중하다 | a | excessive | quality
과하다 | a | excessive | quality
과하다 | a | overdone | quality | subj:연기,설정,연출,액션,신파,분장,CG,개그,음악
과학화하다 | v | make _ scientific | act
관계없다 | a | unrelated | state | 와=to 에=to
관계있다 | a | related | state | 와=to
관계하다 | v | be involved | state | 에=in
관광하다 | v | tour | act
관광하다 | v | go sightseeing | act | vi obj:-
관대하다 | a | generous | quality | 에게=to
관대하다 | a | lenient | quality | subj:처벌,처분,판결,법
관두다 | v | quit | act
관두다 | v | give _ up | act | obj:실험,생각,공부,시도
관람하다 | v | watch | perception
관람하다 | v | visit | perception | obj:박물관,미술관,전시,전시회,@building
관련되다 | a | related | state | 와=to 에=to
관련되다 | a | involved | state | 와=in 에=in arg:사건,범죄,비리,음모,스캔들
관련짓다 | v | link | thought | 와=to
관련하다 | v | relate | state | 와=to 에=to stative vi
관료화되다 | v | become bureaucratic | change | vi
관류하다 | v | flow | motion | 을=through
관리하다 | v | manage | act
관리하다 | v | maintain | act | obj:숙소,집,건물,시설,방,정원,도로,공원,장비,차량,화장실,침구,잔디
관리하다 | v | oversee | act | obj:선거,총선,대선,투표,시험,경선
관리하다 | v | take care | act | 을=of obj:피부,건강,몸,몸매,모공,머리,치아,손톱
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
괄괄하다 | a | brash | quality
괄목하다 | a | remarkable | quality
괄목할 만하다 | a | remarkable | quality
괄시하다 | v | look down | act | 을=on
광고하다 | v | advertise | speech
광대하다 | a | vast | size
광막하다 | a | vast | size
광범위하다 | a | extensive | quality
광범하다 | a | extensive | quality
광분하다 | v | go wild | act | vi
광포하다 | a | ferocious | quality
광폭하다 | a | ferocious | quality
광활하다 | a | vast | size
광휘롭다 | a | brilliant | quality
괘념하다 | v | mind | emotion | 에=obj stative
괘씸하다 | a | outrageous | quality
괜스럽다 | a | needless | quality
괜찬다 | a | fine | quality
괜찮다 | a | fine | quality
괜찮다 | a | decent | quality | head:@person,@building,식당,호텔,직장,영화,가격,성적
괜찮다 | a | good | quality | subj:연기,소재,스토리,영상,음악,캐스팅,위치,시설,교통,숙소,맛,서비스,분위기,연출,작품,드라마,액션,가성비,가격,수압,전망,뷰,아이디어,설정,구성,내용,상태,시나리오,배우,영화 arg:꽤,나름,정말,진짜,상당히,제법,전반적
괜하다 | a | needless | quality
괴괴하다 | a | deathly quiet | quality
괴기하다 | a | grotesque | quality
괴다 | v | prop _ up | act
괴다 | v | pool | event | vi subj:물,눈물,빗물,침,피
괴로워하다 | v | suffer | emotion | vi 로=from
괴롭다 | a | painful | emotion
괴롭다 | a | distressed | emotion | subj:@person,마음
괴롭히다 | v | harass | act
괴롭히다 | v | bully | act | near:학교,친구,학생,아이,동생
괴롭히다 | v | plague | act | subj:@abstract,@event
괴멸되다 | v | be destroyed | event | vi
괴멸하다 | v | be destroyed | event
괴멸하다 | v | destroy | act | obj:*
괴사하다 | v | become necrotic | change | vi
괴상하다 | a | bizarre | quality
괴이쩍다 | a | strange | quality
괴이하다 | a | strange | quality
괴팍하다 | a | cranky | quality
굉장하다 | a | amazing | quality
굉장하다 | a | tremendous | quality | subj:인기,힘,속도,노력,양,영향,매력,몰입감,충격,스트레스,에너지
교감하다 | v | connect | emotion | vi 와=with
교대하다 | v | take turns | act | vi
교란하다 | v | disrupt | act
교류하다 | v | interact | act | vi 와=with
교류하다 | v | exchange | transfer | obj:정보,의견,기술,경험,지식
교만하다 | a | arrogant | quality
교묘하다 | a | clever | quality
교미하다 | v | mate | act | vi
교부하다 | v | issue | transfer
교섭하다 | v | negotiate | speech
교시하다 | v | instruct | speech
교신하다 | v | communicate | speech | vi
교열하다 | v | copyedit | act
교육받다 | v | be trained | event | 을=in
교육하다 | v | educate | act
교육하다 | v | teach | act | obj:@field,연출,기술
교접하다 | v | copulate | act | vi
교정하다 | v | correct | act
교제하다 | v | date | act | 와=obj
교차하다 | v | intersect | state | vi 와=with
교차하다 | v | mingle | state | vi subj:감정,기대,우려,희비,만감,희망,불안,기쁨,슬픔,아쉬움,웃음,눈물
교체하다 | v | replace | act | 로=with
교체하다 | v | change | act | 로=to obj:침구,수건,시트,이불,비밀번호,채널,번호,방,객실
교통하다 | v | communicate | act | vi
교화하다 | v | reform | act
교환하다 | v | exchange | transfer | 로=for 와=with
교활하다 | a | cunning | quality
구가하다 | v | enjoy | state
구걸하다 | v | beg | act | 을=for
구겨지다 | v | be crumpled | state
구경시키다 | v | show | act
구경하다 | v | see | perception
구경하다 | v | look | perception | 을=around obj:시내,도시,시장,마을,동네,거리,가게,매장,집,주변,박물관,상점,백화점,곳곳,골목,근처,@city
구경하다 | v | watch | perception | obj:@event,경기,공연,싸움,사람
구경하다 | v | look around | perception | vi obj:-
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
구분되다 | v | be distinguished | state | 와=from 로=as
구분되다 | v | be divided | state | 로=into arg:가지,종류,유형,단계,부분,범주,개,등급,구역
구분되다 | v | be separated | state | 와=from subj:화장실,욕실,방,침실,주방,거실,공간,샤워실
구분하다 | v | distinguish | thought | 와=from 로=as
구분하다 | v | divide | act | 로=into arg:가지,종류,유형,단계,부분,범주,개 obj:시대,시기,구역,단계,영역,지역
구분하다 | v | classify | thought | 로=as arg:강진,등급,장르,종,계급
구분하다 | v | mark | act | obj:영역,경계,구역
구불거리다 | v | meander | motion | vi
구불구불하다 | a | winding | quality
구불대다 | v | meander | motion | vi
구불텅하다 | a | crooked | quality
구비되다 | v | be provided | state | 에=in
구비하다 | v | be equipped | state | 을=with
구사하다 | v | use | act
구사하다 | v | speak | speech | obj:@language,언어,외국어,사투리 stative
구사하다 | v | employ | act | obj:전략,전술,작전,정책,수법,기법
구상하다 | v | plan | thought
구석지다 | a | secluded | quality
구성되다 | v | consist | state | 로=of stative vi arg:*
구성되다 | v | be formed | event | near:새로,처음,곧 subj:위원회,특위,팀,정부,내각,태스크포스,대책위,협의체,조사단,본부,지도부,비대위,연정
구성되다 | v | be structured | state | subj:스토리,이야기,줄거리,플롯,시나리오 arg:잘,탄탄하다,치밀하다
구성지다 | a | melodious | quality
구성하다 | v | form | act | 로=from
구성하다 | v | make up | state | stative subj:요소,원자,세포,물질,성분,입자,부분,분자
구성하다 | v | structure | act | obj:이야기,스토리,영화,내용,줄거리,글,프로그램,무대,플롯
구속되다 | v | be arrested | event | 로=on
구속하다 | v | arrest | act | 로=on
구속하다 | v | restrict | act | obj:자유,행동,삶,생각,권리
구수하다 | a | savory | quality
구슬리다 | v | coax | speech
구슬프다 | a | mournful | quality
구시렁대다 | v | grumble | speech
구애받다 | v | be bound | state | 에=by
구완하다 | v | nurse | act
구워삶다 | v | cajole | speech
구원받다 | v | be saved | event
구원하다 | v | save | act | 에서=from
구입하다 | v | buy | act | 에게=from
구저분하다 | a | filthy | quality
구접스럽다 | a | squalid | quality
구제하다 | v | rescue | act | 에서=from
구제하다 | v | exterminate | act | obj:해충,벌레,쥐,기생충
구조하다 | v | rescue | act | 에서=from obj:*
구지레하다 | a | shabby | quality
구질구질하다 | a | shabby | quality
구차스럽다 | a | pathetic | quality
구차하다 | a | pathetic | quality
구체화하다 | v | flesh out | act
구축하다 | v | establish | act
구축하다 | v | build | act | obj:인프라,플랫폼,망,통신망,네트워크,데이터베이스,시설,센터,병실,공장,생태계,신뢰,이미지,기지,단지,라인,사이트,홈페이지,진지,DB,솔루션
구출하다 | v | rescue | act | 에서=from
구타하다 | v | beat | crime
구태의연하다 | a | outdated | quality
구하다 | v | find | act | obj:사람,직원,인력,알바,일손,집,방,숙소,호텔,일자리,직장,일,아파트,원룸,짝,세입자,룸메이트,아르바이트,파트너,후임,대체자,방법 near:고용하다,채용,면접,월급,뽑다
구하다 | v | get | act | 에서=from obj:표,티켓,약,음식,재료,물건,책,돈,식량,물,부품,자료,정보,마스크,백신,장비,용품,제품,DVD,음반,비디오
구하다 | v | save | act | 에서=from obj:@person,생명,목숨,나라,세상,지구,인류,세계,@animal,@given,가족,아동,아이,딸,아들,친구,동료,공주,인질,승객,환자,시민,주민,팀,마을,도시,조국,왕국,회사,경제,백성,민족,영혼,@kin,@surname near:위험,위기,치이다,빠지다
구하다 | v | seek | act | 에게=from obj:조언,도움,용서,동의,양해,자문,허락,의견,협조,이해,선처,사과,승인,판단,재가,구원,해답,지혜,자비,허가,지원,답
구하다 | v | calculate | thought | obj:값,넓이,면적,부피,평균,확률,합,길이,각도,해,속도
구현하다 | v | implement | act
구현하다 | v | realize | act | obj:정의,이상,가치,사회,정신,민주주의
구현하다 | v | achieve | act | obj:화질,성능,속도,디자인,색상,음질,연비,밝기,두께,해상도,효과
구현하다 | v | recreate | act | obj:세계,세계관,원작,장면,모습,시대,캐릭터,공룡,풍경,맛
구형받다 | v | face | state | stative 로=for
구형하다 | v | seek | speech | 에게=for
구호하다 | v | aid | act
국산화하다 | v | produce _ domestically | act
국영화되다 | v | be nationalized | change | vi
국유화하다 | v | nationalize | act
국제화하다 | v | internationalize | change
국한되다 | v | be limited | state | 에=to 로=to stative
국한하다 | v | limit | act | 에=to 로=to
군것질하다 | v | snack | act | 을=on
군림하다 | v | reign | state | vi 로=as 에=over
군색하다 | a | lame | quality
군색하다 | a | needy | state | subj:살림,생활,형편,집안
군입대하다 | v | join the military | act | vi
굳건하다 | a | firm | quality
굳다 | v | harden | change | vi
굳다 | a | firm | quality | subj:의지,결심,신념,믿음,약속,각오,결의,악수
굳다 | v | stiffen | change | vi subj:표정,얼굴,몸,근육,어깨,혀
굳다 | a | stern | quality | head:표정,얼굴
굳세다 | a | strong | quality
굳어지다 | v | harden | change | vi
굳어지다 | v | become established | change | vi 로=as subj:관행,이미지,표현,말,습관,이름,체제
굳히다 | v | solidify | act
굴다 | v | act | act | vi
굴뚝같다 | a | very strong | quality
굴러가다 | v | roll | motion | vi
굴러다니다 | v | roll around | motion | vi
굴러들다 | v | roll in | motion | vi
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
굵다 | a | heavy | size | subj:빗줄기,비,빗방울,눈발
굵다랗다 | a | thick | size
굵직굵직하다 | a | major | quality
굵직하다 | a | big | size
굶기다 | v | starve | act
굶다 | v | starve | state | vi
굶다 | v | skip | act | obj:밥,아침,점심,저녁,끼니
굶주리다 | v | starve | state | vi 에=for
굼뜨다 | a | sluggish | quality
굼실거리다 | v | wriggle | act
굼실대다 | v | wriggle | act
굽다 | v | grill | act
굽다 | v | bake | act | obj:빵,케이크,쿠키,과자,파이,피자,벽돌 arg:오븐
굽다 | v | fire | act | obj:도자기,그릇,토기,옹기
굽다 | a | bent | quality | subj:허리,등,길,나무,다리,팔
굽신거리다 | v | grovel | act
굽실거리다 | v | grovel | act | vi
굽실하다 | v | bow | act
굽어보다 | v | overlook | perception
굽이치다 | v | meander | motion | vi
굽히다 | v | bend | act
굽히다 | v | give up | act | obj:뜻,주장,소신,고집,의지
굿하다 | v | perform a shamanic ritual | act | vi
궁금하다 | v | wonder | thought | 이=about stative
궁금해지다 | v | become curious | emotion | 이=about
궁금해하다 | v | wonder | thought | 을=about
궁리하다 | v | ponder | thought
궁벽하다 | a | remote | quality
궁상맞다 | a | pathetic | quality
궁색하다 | a | poor | quality
궁색하다 | a | lame | quality | subj:변명,해명,답변,핑계,논리
궁시렁거리다 | v | grumble | speech | vi
궁핍하다 | a | destitute | quality
궁하다 | a | hard up | state | 이=for
궂다 | a | bad | quality
권고하다 | v | recommend | speech | 에=to 에게=to
권면하다 | v | exhort | speech | comp=objto 에게=obj
권유하다 | v | advise | speech | comp=objto 에게=obj
권장하다 | v | recommend | speech
권태롭다 | a | tedious | quality
권하다 | v | recommend | speech | comp=objto
권하다 | v | offer | transfer | obj:@food,술,담배,자리,의자
궤멸되다 | v | be annihilated | event | vi
궤멸하다 | v | be annihilated | event
궤멸하다 | v | annihilate | act | obj:*
귀가하다 | v | return home | motion | vi
귀결하다 | v | result | event | vi 로=in
귀국시키다 | v | send _ home | act
귀국하다 | v | return home | motion | vi
귀농하다 | v | take up farming | act | vi
귀담다 | v | heed | perception
귀담아듣다 | v | listen carefully | perception | 을=to
귀대하다 | v | return to one's unit | motion | vi
귀동냥하다 | v | pick _ up by ear | perception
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
귀찮다 | a | bothersome | quality | subj:일,절차,과정,청소,가입,회원가입,요리,것
귀찮아하다 | a | annoyed | emotion | 을=by
귀찮아하다 | v | find _ bothersome | emotion
귀하다 | a | precious | quality
귀하다 | a | scarce | quality | subj:물,식량,물자,쌀
귀하다 | a | rare | quality | subj:작품,자료,명품,음식,재료,사진,기회
귀항하다 | v | return to port | motion | vi
귀향하다 | v | return home | motion | vi
귀화하다 | v | be naturalized | change | 로=in
귀환하다 | v | return | motion | vi
규명하다 | v | determine | thought
규정짓다 | v | define | thought | 로=as
규정하다 | v | define | speech | 로=as
규정하다 | v | stipulate | speech | subj:@law,헌법,조약,계약,조항,법,법률,규정,조례,시행령,약관,정관,협약,협정,규칙,개정안,특별법,지침 arg:@law,헌법,조항
규정하다 | v | describe | speech | 로=as obj:사건,공격,사태,행위
규제하다 | v | regulate | act
규탄하다 | v | condemn | speech
규합하다 | v | rally | act
균등하다 | a | equal | quality
균일하다 | a | uniform | quality
그늘지다 | a | shady | quality
그득하다 | a | full | state | 로=of 이=of
그러다 | v | do that | act | vi
그러모으다 | v | gather | act
그러안다 | v | embrace | act
그러하다 | a | so | quality
그럴듯하다 | a | plausible | quality
그럴싸하다 | a | plausible | quality
그렇다 | a | so | quality
그려지다 | v | be depicted | event | 로=as 에서=in
그려지다 | v | be drawn | event | 에=on arg:벽,종이,연필,펜,바닥,티셔츠,도로,표지,깃발 subj:선,그림,원,무늬,로고,문양
그려지다 | v | be portrayed | event | 로=as arg:영화,드라마,소설,작품,인물
그려지다 | v | be painted | event | 에=on 로=in arg:아크릴,물감,캔버스,유화,붓 subj:벽화,초상화
그려지다 | v | be shown | event | subj:모습,장면 near:방송,방송되다
그르다 | a | wrong | quality
그르치다 | v | ruin | act
그릇하다 | v | do _ wrong | act
그리다 | v | draw | act | obj:그림,선,원,만화,지도,하트,곡선,그래프,도형,캐릭터,웹툰,포물선,밑그림,눈썹
그리다 | v | paint | act | obj:초상화,벽화,풍경화,유화,수채화,작품,풍경 subj:화가 arg:물감,캔버스,붓,아크릴,유화,수채,먹
그리다 | v | depict | act | 로=as subj:영화,소설,드라마,작품,이야기 obj:삶,사랑,과정,이야기,갈등,인생,일상,생애,일대기,모습,우정,여정,성장,사건,애환,현실,세계,실화,심리,비극,로맨스,모험,활약,인물,관계,내용,시대,전쟁,청춘,아픔,투쟁,에피소드,감정,내면,고뇌,가족 near:영화,드라마,소설,애니메이션
그리다 | v | miss | emotion | obj:고향,임
그리다 | v | envision | thought | obj:미래 arg:머릿속,마음속
그리워지다 | v | come to miss | emotion | 이=obj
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
그을리다 | v | be blackened | event | 에=by arg:연기,그을음,매연
그지없다 | a | boundless | quality
그치다 | v | stop | event | comp=ing vi
그치다 | v | be limited | state | 에=to 로=to arg:@quantity,데,것,처벌,경고,벌금형,단순,지적,비판,말,형식적
그치다 | v | remain | state | vi 에=at 로=at arg:%,퍼센트,위,수준,점,명,건,개,원,달러,대,배,절반,승,타,골,안타,득점,자릿수
그치다 | v | end | event | vi 에=in 로=in arg:무승부,실패,미수,준우승,은메달,동메달,불발,해프닝,파,구호,공염불,무득점,무안타
그치다 | v | manage only | event | 에=obj arg:보기,득점,무승부,은메달,동메달,준우승
극기하다 | v | control oneself | act | vi
극대하다 | a | enormous | size
극대화하다 | v | maximize | act
극렬하다 | a | violent | quality
극명하다 | a | stark | quality
극복하다 | v | overcome | act
극빈하다 | a | destitute | state
극성스럽다 | a | overzealous | quality
극소화하다 | v | minimize | act
극심하다 | a | severe | quality
극악하다 | a | heinous | quality
극언하다 | v | go so far as to say | speech
극진하다 | a | devoted | quality
극찬하다 | v | praise _ highly | speech
극하다 | a | extreme | quality
극화하다 | v | dramatize | act
근거하다 | v | be based | state | 에=on stative
근검하다 | a | thrifty | quality
근면하다 | a | diligent | quality
근무하다 | v | work | act | vi 로=as 에서=at 에=at
근사하다 | a | wonderful | quality
근사하다 | a | close | quality | 에=to subj:값,수치
근소하다 | a | narrow | size
근신하다 | v | lie low | act | vi
근실하다 | a | diligent | quality
근심스럽다 | a | worried | emotion
근심하다 | v | worry | emotion | 을=about
근엄하다 | a | stern | quality
근절하다 | v | eradicate | act
근접하다 | v | come close | state | vi 에=to 에게=to
근지럽다 | a | itchy | state
근질거리다 | v | itch | state | vi
근질근질하다 | a | itchy | state
근질대다 | v | itch | perception | vi
글썽거리다 | v | well up | emotion | 을=with
글썽글썽하다 | a | tearful | emotion
글썽이다 | v | well up | emotion | 을=with
글썽하다 | a | tearful | emotion
긁다 | v | scratch | act
긁다 | v | swipe | act | obj:카드
긁어내다 | v | scrape _ off | act
긁어모으다 | v | scrape _ together | act
긁적거리다 | v | scratch | act
긁적대다 | v | scratch | act
긁적이다 | v | scratch | act
긁히다 | v | be scratched | event | 에=by
금기시하다 | v | consider _ taboo | thought
금식하다 | v | fast | act | vi
금연하다 | v | quit smoking | act | vi
금의환향하다 | v | return home in glory | motion | vi
금지되다 | v | be prohibited | state | comp=ing 에게=for
금지하다 | v | ban | act | comp=ing
금쪽같다 | a | precious | quality
금하다 | v | prohibit | act | comp=ing
금하다 | v | contain | act | obj:@emotion,놀라움,눈물,웃음,분노,경악,실망,개탄,우려,충격,슬픔,실소,감탄,탄식,아쉬움
급감하다 | v | plunge | change | vi 로=to
급강하하다 | v | nosedive | motion | vi
급격하다 | a | rapid | quality | subj:변화,성장
급격하다 | a | sharp | quality | subj:증가,감소,하락,상승,인상,둔화
급급하다 | a | preoccupied | state | 에=with
급등하다 | v | soar | change | vi 로=to
급락하다 | v | plunge | change | vi 로=to
급매하다 | v | sell _ in a hurry | transfer
급박하다 | a | urgent | quality
급변하다 | v | change rapidly | change | vi
급부상하다 | v | emerge rapidly | change | vi 로=as
급상승하다 | v | soar | change | vi
급성장하다 | v | grow rapidly | change | vi
급속하다 | a | rapid | quality
급습하다 | v | raid | act
급식하다 | v | provide meals | act | vi
급신장하다 | v | grow rapidly | change | vi
급유하다 | v | refuel | act | 에=obj
급작스럽다 | a | sudden | quality
급정거하다 | v | stop suddenly | motion | vi
급제하다 | v | pass | act | 에=obj
급조되다 | v | be hastily put together | event | vi
급증시키다 | v | increase _ sharply | change
급증하다 | v | surge | change | vi 로=to
급진전하다 | v | progress rapidly | change | vi
급파하다 | v | dispatch | transfer
급하다 | a | urgent | quality
급하다 | a | impatient | quality | subj:성격,성질,마음,@person
급하다 | a | steep | quality | subj:경사,비탈
급하다 | a | rushed | quality | subj:결말,마무리,전개,엔딩,끝,스토리
급회전하다 | v | turn sharply | motion | vi
긋다 | v | draw | act
긋다 | v | strike | act | obj:성냥
긋다 | v | slash | act | obj:목,손목,얼굴,팔,배 arg:칼,흉기,면도칼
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
기꺼워하다 | v | be pleased | emotion | 을=with
기껍다 | a | glad | emotion
기나길다 | a | long | size
기념하다 | v | commemorate | act
기념하다 | v | celebrate | act | obj:생일,결혼,우승,출시,기념일,졸업,성공,승리,성탄절,크리스마스
기념하다 | v | mark | act | obj:주년,돌,개관,창립,수교,창간,개봉,데뷔,출간,오픈,개장,날
기능하다 | v | function | act | vi 로=as
기다 | v | crawl | motion | vi
기다랗다 | a | long | size
기다리다 | v | wait | act | 을=for comp=to
기달리다 | v | wait | act | 을=for
기대다 | v | lean | act | vi 에=against 에게=on
기대되다 | v | be expected | state | stative comp=to
기대되다 | v | look forward | emotion | 이=to subj:영화,작품,다음,내일,여행,공연,시즌,활약,스토리,주말,편,속편,후속작,회,전개,개봉,방송,결말,앞날,미래,행보,연기,만남,무대,이야기,컴백,배우,감독 arg:너무,정말,벌써,많이,진짜,더,더욱,무척,넘,완전,엄청,앞으로
기대서다 | v | lean | act | vi 에=against
기대앉다 | v | sit back | act | vi 에=against
기대하다 | v | expect | thought | 에게=from 에서=from comp=to
기대하다 | v | look forward | emotion | 을=to obj:여행,만남,공연,방문,주말,파티,휴가,답장,속편,다음,시즌,작품,후속작,활약,개봉,방송,편,컴백,신작
기대하다 | v | hope | thought | 을=for comp=to obj:기적,행운,선처,승리,우승,쾌유,발전,협조,성원
기도드리다 | v | pray | speech | vi
기도하다 | v | pray | speech | 을=for 에게=to
기도하다 | v | attempt | act | obj:자살,암살,탈출,쿠데타
기똥차다 | a | awesome | quality
기록되다 | v | be recorded | event | 에=in 로=as
기록되다 | v | go down | event | vi 로=as 에=in arg:역사,사례,최악,최초,사건,참사,인물
기록하다 | v | record | act
기록하다 | v | reach | event | obj:달러,원,%,퍼센트,인치,도,최고치,최저치,수준,@currency,회,뷰,건,명,대,개,배럴,파운드,포인트,조회수,최고,역대,최대,최저,최대치,만,배,선,경쟁률,투표율,지지율,점유율,km,킬로미터
기록하다 | v | score | act | obj:골,득점,점,해트트릭,타점,자책골,결승골,선제골,동점골,버디
기록하다 | v | post | act | obj:적자,흑자,손실,매출,성장률,영업이익,순이익,성장,시청률,승,패,타율,방어율,평균자책점,승률,역성장,상승률,증가율,하락률,성적,실적,수익률,매출액,순손실,영업손실,상승,하락,증가,감소
기록하다 | v | rank | state | obj:위
기록하다 | v | hit | act | obj:홈런,안타,홈런포,적시타
기록하다 | v | suffer | event | obj:전패,연패,패배
기르다 | v | raise | act
기르다 | v | grow | act | obj:@plant,머리,수염,채소,작물,손톱,콧수염
기르다 | v | develop | act | obj:능력,힘,습관,체력,실력,인내심,창의력,@abstract
기르다 | v | keep | act | obj:개,고양이,강아지,반려동물,애완동물,물고기,금붕어,새,반려견
기름지다 | a | greasy | quality
기름지다 | a | fertile | quality | subj:땅,토양,평야,흙,밭
기리다 | v | honor | act
기막히다 | a | amazing | quality | subj:연기,맛,연출,음악,뷰,전망,야경,경치,반전,타이밍,노래,솜씨,아이디어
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
기사화되다 | v | be reported | event
기사화하다 | v | report | speech
기상천외하다 | a | outlandish | quality
기상하다 | v | get up | act | vi
기생하다 | v | live as a parasite | state | vi 에=on
기세등등하다 | a | triumphant | state
기소되다 | v | be indicted | event | 로=on near:대배심,구속,불구속
기소하다 | v | indict | act | 로=on
기숙하다 | v | board | act | vi
기술하다 | v | describe | speech | 로=as
기습하다 | v | ambush | act
기승하다 | v | rage | event | vi
기안하다 | v | draft | act
기약하다 | v | promise | speech | comp=to
기어가다 | v | crawl | motion | vi
기어들다 | v | crawl in | motion | vi
기어오르다 | v | climb | motion | 에=obj
기억나다 | v | remember | thought | 이=obj stative
기억되다 | v | be remembered | state | 로=as stative
기억하다 | v | remember | thought | stative 로=as
기여하다 | v | contribute | act | vi 에=to comp=ing
기용되다 | v | be picked | event | 로=as
기용하다 | v | use | act | 로=as
기용하다 | v | cast | act | 로=as obj:배우,신인,모델,여배우
기용하다 | v | appoint | act | 로=as arg:장관,총리,@title
기용하다 | v | field | act | 로=as obj:선수,투수,공격수,골키퍼,수비수 arg:선발,주전,대타,미드필더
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
기웃하다 | v | peek | perception | 을=into
기원하다 | v | wish | emotion | 을=for
기원하다 | v | originate | event | vi 에서=from arg:@region,@language,@time subj:단어,말,풍습,문명,종,이름,전통
기원하다 | v | pray | emotion | 을=for obj:풍년,명복,안녕,평화,안전,쾌유,무사,귀환,건강,통일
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
기탄없다 | a | frank | quality
기특하다 | a | admirable | quality
기폭하다 | v | detonate | act
기표하다 | v | mark | act | 에=obj
기피하다 | v | avoid | act | comp=ing
기하다 | v | ensure | act | obj:만전,안전,정확,신중,공정,공정성,내실
기형화되다 | v | become deformed | change | vi
기획하다 | v | plan | act
긴가민가하다 | a | unsure | emotion
긴급하다 | a | urgent | quality
긴밀하다 | a | close | quality
긴박하다 | a | tense | quality
긴요하다 | a | vital | quality | 에=to
긴장시키다 | v | make _ nervous | emotion
긴장하다 | v | be nervous | emotion | vi
긴하다 | a | important | quality
긷다 | v | draw | act
길다 | a | long | size
길다 | a | lasting | quality | subj:여운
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
깊다 | a | lasting | quality | subj:여운
깊다랗다 | a | deep | size
깊숙하다 | a | deep | size
깊어지다 | v | deepen | change | vi
까놓다 | v | lay _ bare | speech
까다 | v | bash | speech | obj:@agent
까다 | v | peel | act | obj:@food,껍질,마늘,양파,귤,밤,새우,조개,콩
까다 | v | hatch | act | obj:알,새끼
까다롭다 | a | tricky | quality
까다롭다 | a | picky | quality | 에=about subj:@person,입맛,성격,식성
까다롭다 | a | strict | quality | subj:조건,기준,규정,심사,규제,요건
까다롭다 | a | complicated | quality | subj:절차,과정,공정,체크인,방법,수속
까다롭다 | a | tough | quality | subj:상대,질문,문제,팀,코스,시험
까닥거리다 | v | bob | act | vi
까닥이다 | v | bob | act
까닥하다 | v | move | act
까뒤집다 | v | turn _ inside out | act
까딱거리다 | v | bob | act | vi
까딱이다 | v | bob | act
까딱하다 | v | budge | act | vi
까르르대다 | v | shriek with laughter | act | vi
까르르하다 | v | burst out laughing | act | vi
까르륵대다 | v | squeal | act | vi
까르륵하다 | v | squeal | act | vi
까마득하다 | a | distant | quality
까맣다 | a | black | color
까먹다 | v | forget | thought
까무러지다 | v | faint | event | vi
까무러치다 | v | faint | event | vi
까물거리다 | v | flicker | event | vi
까물대다 | v | flicker | event | vi
까발리다 | v | expose | speech
까부라지다 | v | go limp | change | vi
까부르다 | v | winnow | act
까불거리다 | v | clown around | act | vi
까불다 | v | act up | act | vi
까칠하다 | a | prickly | quality
깍듯하다 | a | courteous | quality
깎다 | v | cut | act | obj:출연료,임금,예산,월급,연봉,세금
깎다 | v | peel | act | obj:@food,껍질
깎다 | v | shave | act | obj:수염,털
깎다 | v | mow | act | obj:잔디,풀
깎다 | v | sharpen | act | obj:연필
깎다 | v | lower | act | obj:값,가격
깎다 | v | carve | act | obj:나무,돌,바위
깎다 | v | take _ off | act | obj:점수,점,별,별점,평점
깎아내리다 | v | disparage | speech
깎아지르다 | a | sheer | quality
깎이다 | v | be cut | event
깎이다 | v | be worn away | event | 에=by subj:바위,절벽,돌,암석
깐깐하다 | a | fastidious | quality
깔깔거리다 | v | laugh loudly | act | vi
깔깔대다 | v | laugh loudly | act | vi
깔깔하다 | a | rough | quality
깔끔하다 | a | neat | quality | near:깨끗하다,청결하다
깔끔하다 | a | clean | quality | subj:맛,디자인,@building,국물,호텔,숙소,방,집,화장실,욕실,침구,시설,주방,부엌,객실,내부,침대,수건,청소,인테리어,상태,룸,아파트,매장,가게,음식 near:숙소,호스트,위치,체크인,전체적,사용하다,편하다
깔끔하다 | a | tidy | quality | subj:결말,마무리,엔딩,전개,연출,스토리,영화,구성,편집
깔다 | v | lay | act | 에=on
깔다 | v | install | act | 에=on obj:@software,프로그램
깔딱거리다 | v | gasp | act
깔딱대다 | v | gasp | act
깔딱이다 | v | gasp | act
깔리다 | v | be laid | event | 에=on
깔리다 | v | be crushed | event | 에=under arg:@vehicle,잔해,건물,바퀴,나무,더미
깔리다 | v | settle | event | vi 에=over subj:어둠,안개,구름,침묵
깔리다 | v | play | event | vi subj:음악,노래,배경음악,BGM,OST,내레이션,나레이션,선율
깔리다 | v | underlie | state | 에=obj stative subj:의도,계산,인식,판단,포석,불신,우려,전제,속내,정서,심리,생각
깔리다 | v | be installed | event | 에=on subj:@software,앱,프로그램,망,인터넷
깔보다 | v | look down | emotion | 을=on
깔아뭉개다 | v | crush | act
깔짝거리다 | v | pick | act | 을=at
깔짝대다 | v | pick | act | 을=at
깜깜하다 | a | pitch-dark | quality
깜놀하다 | a | shocked | emotion | 에=by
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
깜작거리다 | v | blink | act
깜작이다 | v | blink | act
깜짝거리다 | v | blink | act
깜짝 놀라다 | v | be startled | emotion | 에=by
깜짝하다 | v | blink | act | vi
깜찍하다 | a | cute | quality
깝죽거리다 | v | act cocky | act | vi
깝죽대다 | v | act cocky | act | vi
깡마르다 | a | scrawny | quality
깡충거리다 | v | hop | motion | vi
깡충대다 | v | hop | motion | vi
깨갱거리다 | v | yelp | act | vi
깨갱대다 | v | yelp | act | vi
깨끗하다 | a | clean | quality
깨다 | v | break | act | obj:기록,약속,침묵,편견,고정관념,틀,균형,징크스
깨다 | v | wake up | event | vi 에서=from obj:- arg:잠,꿈,새벽,아침,소리 subj:잠
깨다 | v | sober up | event | vi subj:술 obj:술
깨다 | v | overturn | act | obj:판결,원심,1심,선고
깨다 | v | defy | act | obj:예상,상식,통념,전망,기대
깨다 | v | beat | act | obj:게임,레벨,스테이지,보스,판,미션
깨다 | v | ruin | act | obj:분위기,몰입,환상,흥
깨닫다 | v | realize | thought
깨뜨리다 | v | break | act
깨물다 | v | bite | act
깨부수다 | v | smash | act
깨어나다 | v | wake up | event | vi 에서=from
깨어나다 | v | hatch | event | vi 에서=from arg:알
깨어지다 | v | be broken | event
깨우다 | v | wake _ up | act
깨우다 | v | awaken | act | obj:감성,감각,본능,기억,추억,동심,의식,잠재력,대지,영혼,열정,양심
깨우치다 | v | realize | thought
깨우치다 | v | learn | thought | obj:한글,글,글자
깨우치다 | v | enlighten | act | obj:@person,백성,민중
깨작거리다 | v | pick | act | 을=at
깨작대다 | v | pick | act | 을=at
깨작이다 | v | pick | act | 을=at
깨지다 | v | break | event | vi
깨지다 | v | be broken | event | subj:기록,약속,침묵,균형,신뢰,평화
깨지다 | v | fall apart | event | vi subj:협상,관계,결혼,동맹,합의,모임
깨지다 | v | be shattered | event | subj:환상,꿈,편견,고정관념,기대,믿음,신화,평온
깨치다 | v | grasp | thought
깨트리다 | v | break | act
깽깽거리다 | v | yelp | act | vi
깽깽대다 | v | yelp | act | vi
깽깽하다 | v | yelp | act | vi
꺼내다 | v | take _ out | act | 에서=of
꺼내다 | v | bring _ up | speech | obj:말,이야기,얘기,문제,화제,주제,추억담,말문,속내,기억,추억,질문,의견,제안,사연,과거,본론,발언,개헌론,의혹,단어
꺼내다 | v | play | act | near:정부,협상,압박,당국,검찰,제재,대통령
꺼뜨리다 | v | let _ go out | act
꺼려하다 | v | be reluctant | emotion | comp=to 을=about
꺼리다 | v | be reluctant | emotion | comp=to 을=about
꺼림칙하다 | a | uneasy | emotion
꺼림하다 | a | uneasy | emotion
꺼멓다 | a | black | color
꺼벙하다 | a | dopey | quality
꺼지다 | v | go out | event | vi
꺼지다 | v | turn off | event | vi subj:@device,전원,화면,시동,엔진,보일러,에어컨,히터,난방,와이파이,TV,휴대폰,핸드폰,모니터
꺼지다 | v | sink | event | vi subj:땅,바닥,지반,도로
꺼지다 | v | burst | event | vi subj:거품,버블
꺼칠하다 | a | rough | quality
꺾다 | v | beat | act | obj:@agent,@country,상대,팀,@person near:@sport,결승,우승,승리,승,진출하다,연승,선두,리그,홈런,골,세트,차지하다,오르다,원정,홈경기,경기,대회,준결승,강
꺾다 | v | break | act | obj:@body,가지,나뭇가지,의지,고집,기세,뜻,나무,목,날개,자존심,사기
꺾다 | v | pick | act | obj:꽃,@plant
꺾다 | v | turn | act | 로=to obj:핸들,방향,운전대
꺾다 | v | dampen | act | obj:의욕,기대,희망,상승세,열기
꺾어지다 | v | bend | change | vi
꺾이다 | v | be broken | event
꺾이다 | v | slow | change | vi subj:상승세,성장세,증가세,기세,더위,회복세,오름세
꺾이다 | v | ease | change | vi subj:더위,추위,무더위,폭염,한파
껄껄거리다 | v | guffaw | act | vi
껄끄럽다 | a | awkward | quality
껄떡거리다 | v | pant | act
껄떡대다 | v | drool | act | 에게=over
껄떡이다 | v | pant | act
껄렁하다 | a | loutish | quality
껌껌하다 | a | pitch-dark | quality
껌벅거리다 | v | blink | act
껌벅대다 | v | blink | act
껌벅이다 | v | blink | act | vi
껌벅하다 | v | blink | act
껑충거리다 | v | hop | motion | vi
껑충하다 | a | lanky | size
께름칙하다 | a | uneasy | emotion
께름하다 | a | uneasy | emotion
껴들다 | v | cut in | act | vi
껴안다 | v | hug | act
껴입다 | v | bundle up | act | 을=in
꼬깃꼬깃하다 | a | crumpled | quality
꼬나보다 | v | glare | perception | 을=at
꼬다 | v | twist | act
꼬다 | v | cross | act | obj:다리
꼬드기다 | v | coax | speech
꼬르륵대다 | v | rumble | event | vi
꼬물거리다 | v | wriggle | motion | vi
꼬물대다 | v | wriggle | act
꼬부라지다 | v | bend | change | vi
꼬부리다 | v | bend | act
꼬불거리다 | v | meander | motion | vi
꼬불꼬불하다 | a | winding | quality
꼬불대다 | v | meander | motion | vi
꼬불치다 | v | stash | act
꼬불탕하다 | a | crooked | quality
꼬시다 | v | seduce | act
꼬이다 | v | get tangled | event | vi
꼬이다 | v | go wrong | event | vi subj:일,계획,인생,일정,상황
꼬장꼬장하다 | a | stubborn | quality
꼬질꼬질하다 | a | grubby | quality
꼬집다 | v | pinch | act
꼬집다 | v | point out | speech | obj:문제,점,현실,행태,문제점,-,사회,세태,모순,비리,부조리,허점,한계,잘못,태도,위선,정책
꼬집히다 | v | be pinched | event | 에게=by
꼼꼼하다 | a | meticulous | quality
꼼지락거리다 | v | wiggle | motion
꼼지락대다 | v | wiggle | motion
꼼지락하다 | v | wiggle | act
꼼짝 못하다 | v | be stuck | state
꼼짝하다 | v | budge | motion | vi
꼽다 | v | cite | speech | 로=as arg:이유,원인,요인
꼽다 | v | pick | speech | 로=as arg:최고,영화,명장면,작품,베스트,이상형,후보,선수,배우,인물,순간,장면,여행지,명작
꼽다 | v | name | speech | 로=as obj:포인트,장점,이유,원인,요인,비결
꼽히다 | v | be considered | state | stative 로=obj arg:하나
꼽히다 | v | be cited | state | stative 로=as arg:원인,이유,요인,장점,단점,강점,약점,문제,문제점,과제,배경,사례,비결,변수,걸림돌,특징
꼽히다 | v | be ranked | state | 에=obj 로=obj arg:위
꼿꼿하다 | a | upright | quality
꽁하다 | a | sulky | emotion
꽂다 | v | stick | act | 에=in
꽂다 | v | plug | act | 에=into obj:플러그,코드,충전기,케이블,이어폰
꽂다 | v | put | act | 에=in arg:화병,꽃병,책장,주머니
꽂히다 | v | be stuck | state | 에=in
꽂히다 | a | hooked | emotion | 에=on 에게=on arg:노래,음악,배우,연기,드라마,매력,캐릭터,영화,완전,제대로,목소리,눈빛,@person
꽃답다 | a | youthful | quality
꽃피다 | v | blossom | event | vi
꽃피우다 | v | make _ flourish | act
꽝꽝거리다 | v | bang | act
꽝꽝대다 | v | bang | act
꽥꽥거리다 | v | squawk | act | vi
꽥꽥거리다 | v | quack | act | vi subj:오리
꽥꽥대다 | v | squawk | act | vi
꽥꽥대다 | v | quack | act | vi subj:오리
꽥꽥하다 | v | squawk | act | vi
꽥꽥하다 | v | quack | act | vi subj:오리
꾀다 | v | lure | act
꾀죄죄하다 | a | scruffy | quality
꾀하다 | v | seek | act | comp=to
꾸다 | v | dream | thought
꾸다 | v | borrow | transfer | 에게=from obj:@money,쌀
꾸려지다 | v | be formed | event
꾸려지다 | v | be organized | event | 로=as arg:콘서트,공연,무대,프로그램,특집,행사,형식,방식 subj:부,공연,무대,행사,프로그램
꾸르륵대다 | v | gurgle | event | vi
꾸르륵하다 | v | gurgle | event | vi
꾸리다 | v | form | act | obj:팀,위원회,캠프,대책반,태스크포스,조사단,본부,내각,선대위,비대위
꾸리다 | v | pack | act | obj:짐,가방,배낭
꾸리다 | v | manage | act | obj:살림,생계,생활,사업
꾸리다 | v | start | act | obj:가정
꾸며지다 | v | be decorated | state | 로=with
꾸며지다 | v | be presented | event | 로=as arg:무대,콘서트,공연,방송,코너,편,형식,시간,자리,프로그램,특집,특별
꾸물거리다 | v | dawdle | act | vi
꾸미다 | v | decorate | act | 로=with
꾸미다 | v | plot | act | obj:음모,일,계략,반란,흉계,범행,쿠데타
꾸미다 | v | make _ up | act | obj:이야기,말,거짓말,사실
꾸미다 | v | draw _ up | act | obj:서류,조서,문서
꾸미다 | v | modify | act | obj:명사,동사,체언
꾸미다 | v | fabricate | act | obj:보고서,장부,계약서,영수증,기록,자료,알리바이 arg:허위,거짓,가짜
꾸미다 | v | dress up | act | vi obj:- near:쇼핑,화장,옷,외모,예쁘다,멋
꾸미다 | v | put _ on | act | obj:무대,공연
꾸밈없다 | a | unaffected | quality
꾸벅이다 | v | nod | act
꾸벅하다 | v | bow | act | vi
꾸부정하다 | a | stooped | quality
꾸준하다 | a | steady | quality
꾸중하다 | v | scold | speech
꾸짖다 | v | scold | speech
꿀꿀거리다 | v | oink | act | vi
꿀꿀하다 | a | gloomy | emotion
꿀리다 | v | feel inferior | emotion | vi 에게=to
꿇다 | v | kneel | act | vi
꿇리다 | v | make _ kneel | act
꿇어앉다 | v | kneel | act | vi
꿇어앉히다 | v | make _ kneel | act
꿈꾸다 | v | dream | thought | 을=of comp=of
꿈지럭대다 | v | dawdle | act
꿈지럭대다 | v | wiggle | act | obj:*
꿈지럭하다 | v | stir | act
꿈쩍하다 | v | budge | motion | vi
꿈틀거리다 | v | wriggle | motion | vi
꿈틀대다 | v | wriggle | motion | vi
꿈틀하다 | v | twitch | motion | vi
꿋꿋하다 | a | steadfast | quality
꿍치다 | v | stash _ away | act
꿍하다 | a | sullen | emotion
꿰다 | v | thread | act
꿰뚫다 | v | penetrate | act
꿰맞추다 | v | piece _ together | act
꿰매다 | v | stitch | act
꿰이다 | v | be threaded | event | vi 에=on
꿰차다 | v | secure | act
뀌다 | v | pass | act
끄느름하다 | a | overcast | quality
끄다 | v | turn _ off | act
끄다 | v | put _ out | act | obj:화재,산불,담배,촛불,불길,담뱃불,불씨,모닥불,화염
끄덕거리다 | v | nod | act | vi
끄덕이다 | v | nod | act | vi
끄떡없다 | a | unscathed | state
끄르다 | v | undo | act
끄적거리다 | v | scribble | act
끄적대다 | v | scribble | act
끄적이다 | v | scribble | act
끄집다 | v | pull | act
끄집어내다 | v | pull _ out | act | 에서=of
끈끈하다 | a | sticky | quality
끈끈하다 | a | close | quality | subj:관계,정,우정,유대,인연,가족애,의리,팀워크,호흡,결속,사랑,조직력,네트워크
끈덕지다 | a | persistent | quality
끈적거리다 | a | sticky | quality
끈적끈적하다 | a | sticky | quality
끈적대다 | a | sticky | quality
끈적이다 | v | be sticky | state
끈적하다 | a | sticky | quality
끈질기다 | a | persistent | quality
끊기다 | v | be cut off | event
끊기다 | v | stop | event | vi subj:버스,지하철,발길,소식,막차
끊기다 | v | be choppy | state | stative subj:스토리,영화,전개,흐름,이야기,편집,내용,장면,화면,영상 arg:뚝뚝,툭툭
끊기다 | v | cut out | event | vi subj:와이파이,인터넷,온수,신호,소리,통화
끊다 | v | cut | act
끊다 | v | quit | act | obj:담배,술,커피,마약,약,도박,게임
끊다 | v | cut _ off | act | 와=with obj:관계,연락,인연,공급,지원,전기,교류,수도,말,교통로,보급로,발길,왕래,거래,퇴로,돈줄
끊다 | v | buy | act | obj:표,티켓,승차권,회원권,비행기표
끊다 | v | break | act | obj:고리,악순환,사슬,흐름
끊다 | v | end | act | obj:연패,연승,행진,침묵,부진,징크스
끊어지다 | v | break | event | vi
끊어지다 | v | be cut off | event | subj:연락,전화,전기,관계,통신,연결
끊어지다 | v | snap | event | vi subj:줄,끈,밧줄,케이블,인대,실,로프
끊이다 | v | cease | event | vi
끊임없다 | a | constant | quality
끌다 | v | pull | act | 로=to
끌다 | v | attract | act | obj:관심,주목,눈길,시선,이목,주의,손님,관광객,흥미,사람,인파,관객,관중,고객,팬
끌다 | v | gain | act | obj:인기
끌다 | v | drag | act | obj:발,다리,신발,슬리퍼,가방,의자,캐리어,짐,여행가방,트렁크
끌다 | v | drive | act | obj:차,자동차
끌다 | v | drag _ out | act | obj:재판,협상,문제,전쟁,스토리,이야기,내용,전개,결말,사건,수사
끌다 | v | drag on | event | vi arg:너무,질질,오래,넘,계속,길다 subj:드라마,스토리,영화,전개,이야기,내용,재판,협상,소송,이혼소송,분쟁,논란
끌다 | v | push | act | obj:카트,유모차,휠체어
끌려가다 | v | be dragged away | motion | 에게=by
끌려가다 | v | trail | state | vi near:홈런,실점,골,전반,후반,회,역전,동점,득점,이닝,세트,쿼터
끌려가다 | v | be taken away | motion | 로=to 에게=by arg:수용소,경찰서,감옥,군대,위안부,전쟁터,일본,북한,경찰
끌려오다 | v | be dragged | motion | 에게=by
끌리다 | v | be attracted | emotion | 에=to 에게=to
끌리다 | v | drag | motion | vi 에=on arg:바닥,땅
끌리다 | v | be appealing | state | vi stative subj:영화,제목,캐릭터,소재,포스터,스토리,작품,내용,예고편,메뉴
끌리다 | v | be led | motion | 에=by arg:손
끌어가다 | v | lead | act
끌어내다 | v | draw _ out | act | 에서=of
끌어내다 | v | elicit | act | 에서=from obj:반응,답변,공감,웃음,호응,지지,참여,연기,감동,눈물,양보,자백,협조,동의
끌어내다 | v | drag _ out | act | 에서=of obj:@person,시위대,승객
끌어내다 | v | reach | act | obj:합의,타협,결론,타결
끌어내리다 | v | pull _ down | act
끌어내리다 | v | drag _ down | act | obj:지수,주가,성장률,평점,GDP,물가,실적,순위,가격,금리,지지율,코스피
끌어내리다 | v | oust | act | 에서=from obj:대통령,정권,총리,독재자,왕,감독,대표
끌어내리다 | v | cut | act | 로=to obj:연봉,임금,급여,비용 arg:달러,원,수준
끌어넣다 | v | drag | transfer | 에=into 로=into
끌어당기다 | v | pull | act | 로=toward
끌어대다 | v | scrape _ together | act
끌어들이다 | v | attract | act | 에=to 로=to
끌어들이다 | v | drag | act | 에=into arg:전쟁,싸움,사건,분쟁,일
끌어모으다 | v | attract | act
끌어안다 | v | embrace | act
끌어오다 | v | draw | transfer | 에서=from
끌어올리다 | v | raise | act | 로=to
끌어올리다 | v | boost | act | 로=to obj:시청률,매출,주가,지수,성장률,경쟁력,생산성,사기,분위기,실적,지지율,점유율,경기,긴장감,몰입도,효율,인기,수요,소비
끌어올리다 | v | pull _ up | act | obj:선체,배,시신,그물,차량,닻,물,바지,이불
끓다 | v | boil | event | vi
끓어오르다 | v | boil up | event | vi
끓이다 | v | boil | act
끓이다 | v | make | act | obj:라면,국,찌개,차,커피,죽,수프
끔벅거리다 | v | blink | act
끔벅대다 | v | blink | act
끔벅이다 | v | blink | act
끔벅하다 | v | blink | act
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
끝장나다 | a | finished | state
끝장내다 | v | finish _ off | act
끼다 | v | wear | act | 에=on
끼다 | v | join | act | 에=obj arg:대화,무리,일행,틈,모임,자리,축
끼다 | v | get stuck | event | vi 에=in arg:문,이,기계,바퀴,틈새,사이,엘리베이터,벨트,롤러,톱니,문틈,차량 subj:손가락,발,손,팔,몸,다리
끼다 | v | form | event | vi 에=on subj:이끼,때,먼지,곰팡이,성에,녹,기름,가래,눈곱,거품,녹조,서리,김,습기
끼다 | v | set in | event | vi subj:안개,구름,먹구름,미세먼지,황사,연무,스모그
끼다 | v | tuck | act | 에=under arg:옆구리,겨드랑이
끼다 | v | border | state | obj:@water,@land
끼다 | v | be included | state | vi 에=in arg:저서,명단,목록,책
끼어들다 | v | cut in | act | vi 에=on
끼얹다 | v | pour | act | 에=over 에게=over
끼우다 | v | insert | act | 에=into
끼이다 | v | get caught | event | vi 에=in
끼적거리다 | v | scribble | act
끼적이다 | v | scribble | act
끼치다 | v | have | act | 에=on 에게=on
끼치다 | v | cause | act | 에게=to 에=to obj:피해,손해,불편,걱정,폐,해,손실,심려,누,민폐,혼란,지장,위해,물의,타격,부담,해악
끼치다 | v | have | act | 에=on 에게=on obj:영향,악영향,효과
끼치다 | v | make | act | 에=to obj:공헌,기여
낄낄거리다 | v | giggle | act | vi
낄낄대다 | v | giggle | act | vi
낑낑거리다 | v | whimper | act | vi
낑낑대다 | v | struggle | act | vi
