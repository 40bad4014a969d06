마감하다 | v | close | act | 에=at 로=at
마감하다 | v | end | act | obj:생,삶,생애,시즌,생활
마감하다 | v | finish | act | 로=with obj:경기,대회,라운드,일정,하루
마다하다 | v | refuse | act
마땅찮다 | a | unsatisfactory | quality
마땅하다 | a | right | quality | comp=to
마땅하다 | a | suitable | quality | subj:곳,장소,방법,대안,사람,자리,공간,시설,방안,대책,수단,해법,식당,것,데,근거,규정,후보
마땅하다 | a | deserved | quality | subj:벌,처벌,대가
마뜩하다 | a | satisfactory | quality
마련되다 | v | be provided | event
마련되다 | v | be prepared | event | subj:@plan,대책,방안,기준,개선안,개정안,초안,가이드라인,지침,법안
마련되다 | v | be set up | event | subj:빈소,분향소,부스,무대,상황실,대피소,진료소,코너,사무실,기자실 arg:장례식장
마련되다 | v | be organized | event | subj:행사,자리,공연,프로그램,간담회,전시,이벤트,토론회,축제,전시회,포럼,세미나
마련되다 | v | be established | event | subj:근거,제도,기반,토대,장치,체계,시스템,규정,기틀
마련하다 | v | prepare | act
마련하다 | v | come up | act | 을=with obj:대책,방안,대안,해결책,계획,안,개혁안,개선안,개편안,제정안,개정안,초안,전략,로드맵,해법,중재안,개선책,보완책,자구책,대비책,대응책,방법,합의안,절충안,정책,가이드라인,매뉴얼,지원책,시안
마련하다 | v | raise | act | obj:@money,돈,자금,비용,재원,기금,생활비,학비,등록금,중도금,유흥비,치료비,목돈,예산,보증금,하숙비
마련하다 | v | lay | act | obj:기반,토대,기초,발판,기틀
마련하다 | v | provide | act | obj:기회,계기,공간,편의,장소,시설,좌석,일자리
마련하다 | v | establish | act | obj:@law,기준,제도,장치,체계,지침,시스템,규정,조항,절차,원칙,창구,체제,관행,판단기준,법안,조례,근거
마련하다 | v | arrange | act | obj:자리,행사,모임,프로그램,이벤트,간담회,공연,전시,설명회,토론회,시간,무대
마련하다 | v | buy | act | obj:집,주택
마련하다 | v | set up | act | obj:부스,분향소,빈소,사무실,코너,센터,쉼터,전시관,대피소,상황실,진료소,거처,숙소
마렵다 | v | need to pass | state | 이=obj stative
마르다 | v | dry | change | vi
마르다 | a | thin | quality | subj:@person,몸,몸매,체형,체격,얼굴
마르다 | a | dry | quality | subj:수건,땅,나뭇가지,풀,잎,천,입,입술,장작
마르다 | v | dry up | change | vi subj:@water,우물,샘,눈물,자금,물
마름질하다 | v | cut _ out | act
마멸되다 | v | wear away | change | vi
마무리되다 | v | be completed | event
마무리되다 | v | end | event | vi 로=with subj:@meeting,@sport,행사,경기,회담,시즌,하루,이야기,영화,협상,사태,사건,논란,여행,일정,대회,축제,방송,드라마
마무리하다 | v | wrap _ up | act | 로=with
마무리하다 | v | complete | act | obj:작업,공사,절차,계약,과정,개발,인수,준비,복구,이전,합병,설치
마무리하다 | v | finish | act | 로=with obj:경기,시즌,대회,이닝,라운드,하루,식사,해,슛,크로스
마비시키다 | v | paralyze | act
마사지하다 | v | massage | act
마시다 | v | drink | act
마시다 | v | breathe | act | obj:공기,연기,가스,산소
마음먹다 | v | decide | thought | comp=to
마음잡다 | v | settle down | change | vi
마주치다 | v | run into | event | 와=obj
마주치다 | v | meet | event | 와=obj subj:눈,시선,눈길
마주하다 | v | face | state | 와=obj
마중하다 | v | meet | act
마지못하다 | a | reluctant | emotion
마취하다 | v | anesthetize | act
마치다 | v | finish | act | comp=ing
마치다 | v | complete | act | obj:과정,절차,준비,훈련,임무,복무,조사,등록,학업,작업,공사,계약,평가,임기,검증,점검,심사,개발,수술,치료,검사,교육,수사,복구,검토,협의,신고,설치,군복무,인수,이수,시험
마치다 | v | close | act | 로=at 에=at obj:거래,장
마치다 | v | wrap up | act | obj:일정,방문,순방,방한,회담,시즌,전반기,활동
마케팅하다 | v | market | act
마크하다 | v | mark | act
막가다 | v | act recklessly | act | vi
막강하다 | a | powerful | quality
막다 | v | prevent | act | comp=ing obj:탈출,사고,피해,확산,범죄,재발,유출,감염,전파,충돌,악화,남용,오염,부작용,혼란,이탈,낭비,훼손,침해,하락,상승,투기,위기,사태,분쟁,갈등,자살,테러,손실,부정,유입
막다 | v | block | act | obj:@way,@concrete,길,입구,문,통로,접근,접속,햇빛,바람,앞,슛,교통,통행,도로,차량,출입,진입,유입,흐름,길목
막다 | v | stop | act | obj:@agent,공격,전쟁,확산
막다 | v | cover | act | obj:귀,입,코
막다르다 | a | dead-end | quality
막대하다 | a | enormous | size
막돼먹다 | a | ill-mannered | quality
막되먹다 | a | outrageous | quality
막론하다 | v | disregard | thought
막막하다 | a | at a loss | emotion | post
막막하다 | a | bleak | quality | subj:생계,앞길,앞날,미래,현실,살길,노후,상황
막심하다 | a | enormous | quality
막아서다 | v | block | act
막역하다 | a | close | quality
막연하다 | a | vague | quality
막중하다 | a | crucial | quality
막중하다 | a | heavy | quality | subj:책임,부담,책임감,책무,짐
막히다 | v | be blocked | state | 에=by 로=by
막히다 | v | be congested | state | subj:길,도로,차,교통,고속도로,시내,구간,도심,터널,대로,방향
막히다 | v | be clogged | state | 로=with subj:변기,하수구,배수구,파이프,싱크대
막히다 | a | stuffy | state | subj:코
만개하다 | v | be in full bloom | state | stative
만끽하다 | v | enjoy | emotion
만나다 | v | meet | act | 와=with
만나다 | v | encounter | event | obj:@weather,@problem,어려움,폭풍,암초,난기류,난관,복병,장애물,태풍,위기
만들다 | v | make | act | comp=bare 로=into obj:작품,코미디,드라마
만들다 | v | create | act | obj:@group,일자리,환경,사회,기회,분위기,세상,계정,공간,가치,문화,제도,조직,결과,기반,여건,역사,이미지,파일,프로그램,세계,미래,관계,공동체,구조,상황,효과,모델,캐릭터,콘텐츠,문자,언어,에너지,추억,계기,플랫폼,브랜드,생태계,사례,틀,토대,흐름,변화,시장,도시,나라,성과,찬스,동력,기적,시스템,체계,알고리즘,라이브러리,규정
만들다 | v | make | act | obj:영화,@media,@law,계획,목록,돈
만들다 | v | build | act | obj:@building,@way,시스템,둥지
만들다 | v | make | act | comp=bare 로=from arg:@substance,@food,@plant
만료하다 | v | expire | event | vi
만류하다 | v | dissuade | speech
만만찮다 | a | formidable | quality
만만찮다 | a | considerable | quality | subj:비용,가격,부담,반대,여론,반발,비판,우려,저항,후유증,피해,돈,부작용,반론,요금
만만하다 | a | easy | quality
만면하다 | v | fill one's face | state | vi
만무하다 | a | out of the question | quality | post
만발하다 | v | be in full bloom | state | stative
만선하다 | v | land a full catch | act | vi
만성화되다 | v | become chronic | change | vi
만연하다 | a | rampant | state
만족스럽다 | a | satisfying | quality
만족스럽다 | a | satisfied | emotion | 이=with 에=with subj:나,저,우리,저희
만족시키다 | v | satisfy | emotion
만족이다 | a | satisfactory | quality
만족하다 | a | satisfied | emotion | 에=with 에게=with 로=with
만족하다 | v | satisfy | state | stative obj:조건,기준,요건,방정식,식,가지
만족해하다 | a | satisfied | emotion | 에=with 을=with
만지다 | v | touch | act
만지작거리다 | v | fiddle | act | 을=with
만취하다 | a | dead drunk | state
만회하다 | v | make up | act | 을=for
많다 | a | many | quantity
많아지다 | v | increase | change | vi
말갛다 | a | clear | quality
말끔하다 | a | neat | quality
말다 | v | stop | act | comp=ing
말다 | v | roll | act | obj:김밥,종이,담배,김,머리,카펫 near:돌돌,둘둘
말다툼하다 | v | argue | speech | vi
말대답하다 | v | talk back | speech | vi
말똥거리다 | v | stare wide-eyed | perception
말똥하다 | a | wide awake | state
말라붙다 | v | dry up | change | vi
말라비틀어지다 | v | shrivel up | change | vi
말랑거리다 | v | feel soft | state | vi stative
말랑말랑하다 | a | soft | quality
말랑하다 | a | soft | quality
말려들다 | v | get caught up | event | vi 에=in
말리다 | v | dry | act
말리다 | v | stop | act | obj:@person,싸움,애,아이,친구,남편,아내,것,결혼,행동,다툼,폭행 near:아무리,극구
말리다 | v | be rolled | state | near:돌돌,둘둘
말미암다 | v | arise | event | vi 로=from 에서=from
말살하다 | v | wipe _ out | act
말소하다 | v | erase | act
말쑥하다 | a | neat | quality
말씀드리다 | v | tell | speech | 에게=obj comp=objto
말씀하다 | v | say | speech
말씀하다 | v | tell | speech | 에게=obj comp=objto arg:@person
말아먹다 | v | ruin | act
말짱하다 | a | fine | state
말참견하다 | v | butt in | speech | vi 에=on
말하다 | v | say | speech
말하다 | v | tell | speech | 에게=obj comp=objto arg:나,너,저,우리,그,그녀,친구,엄마,부모,누구,아무,당신,그들 obj:진실,사실,비밀,거짓,이야기
말하다 | v | speak | speech | 로=in obj:@language arg:@language near:천천히,크게,유창하다,빨리
말하다 | v | talk | speech | vi near:대하다,관하다
말하다 | v | refer | state | 을=to stative obj:현상,상태,과정,행위,방식,지역,제도,기술,물질
맑다 | a | clear | quality
맑다 | a | clean | quality | subj:공기
맑다 | a | sunny | weather | subj:날씨,날,전국,지방,지역,오늘,내일
맛깔나다 | a | delightful | quality
맛깔스럽다 | a | tasty | quality
맛나다 | a | tasty | quality
맛보다 | v | taste | perception
맛보다 | v | experience | perception | obj:@emotion,@event,@state,패배,기쁨,승리,좌절,우승,쓴맛,실패,성공,행복,감동,골,굴욕,희열
맛없다 | a | tasteless | quality
맛있다 | a | delicious | quality
망가뜨리다 | v | ruin | act
망가뜨리다 | v | break | act | obj:@device,@tool,장난감,기계
망가지다 | v | break | change | vi
망가지다 | v | be ruined | change | subj:@abstract,@person,인생,삶,몸,이미지,영화,캐릭터,관계,건강,경제,스토리
망가트리다 | v | ruin | act
망각하다 | v | forget | thought
망극하다 | a | immeasurable | quality
망라되다 | v | be included | state
망라하다 | v | encompass | state | stative
망망하다 | a | vast | size
망명하다 | v | go into exile | motion | vi 에=in 로=in
망명하다 | v | defect | motion | vi 에=to 로=to near:북한,대한민국,한국,탈북,황장엽,남한,외교관
망보다 | v | keep watch | act | vi
망설이다 | v | hesitate | thought | vi comp=to
망신스럽다 | a | shameful | quality
망연자실하다 | a | devastated | emotion
망연하다 | a | dazed | emotion
망측하다 | a | indecent | quality
망치다 | v | ruin | act
망하다 | v | fail | event | vi
망하다 | v | go bankrupt | event | vi subj:회사,기업,가게,은행,식당,제작사,업체,공장,사업,배급사,출판사
망하다 | v | fall | event | vi subj:@country,왕조,제국
망하다 | v | flop | event | vi subj:@media,프로그램,영화,드라마,작품,앨범
맞다 | a | right | quality | 에=for 에게=for
맞다 | v | fit | state | stative 에=obj 에게=obj subj:@clothing,옷,신발,사이즈,크기,열쇠 arg:몸,발,조건,기준
맞다 | v | suit | state | stative 에=obj 에게=obj arg:취향,입맛,적성,상황,수준,목적,체질,현실,시대,특성,입,실정,가격,가격대,분위기,스타일,성격,정서,코드,취지,눈높이,여건,연령,나이,나,저,용도,계절,트렌드,수요,요구,환경,변화 subj:샴푸,화장품,음식,약
맞다 | v | match | state | stative 와=obj subj:숫자,번호,색,비밀번호
맞다 | v | be hit | event | 에=by 에게=by 을=by 로=with obj:총,총알,벼락,번개,화살,공,폭탄,돌,미사일,주먹,부메랑,실탄,포격,폭격,직격탄,철퇴,폭풍,태풍,물대포,총탄,흉기 arg:총,총알,벼락,번개,화살,공,폭탄,돌,파편,주먹,미사일,물체,총탄,흉기,유탄,낙뢰,낙석,둔기,타구,물대포,포탄,최루탄
맞다 | v | get | event | obj:주사,백신,침,점,만점,매,예방주사,링거,수액,보톡스,프로포폴
맞다 | v | be caught | event | 을=in obj:비,눈,소나기
맞다 | v | greet | act | obj:@person,손님,새해,아침 arg:반갑다,친절하다,따뜻하다,환하다,반갑게 near:호스트,반갑다,주인
맞다 | v | mark | event | obj:주년,생일,기념일,돌,@day,주기,삼일절,광복절,날,추석,설,명절,크리스마스,성탄절,어린이날,한글날,현충일,어버이날,회,째,개교,창립,창사,백일,취임,개관
맞다 | v | face | event | obj:위기,죽음,최후,전환점,국면,고비,변화,역풍,후폭풍,난관,시련,파국,분수령,기로,한계
맞다 | v | enter | event | obj:@time,시대,전성기,계절,휴가철,성수기,장마철,수확기,호황,불황
맞다 | v | be right | state | stative subj:너,당신,말,그,그녀,생각,예상
맞다 | v | give up | event | obj:안타,홈런,적시타,만루홈런,끝내기,장타
맞다 | a | true | quality | subj:의혹,사실,것,소문,보도,주장,얘기,이야기
맞다 | v | hit | event | obj:골대,골포스트,크로스바,포스트,수비수,골키퍼,펜스
맞닥뜨리다 | v | encounter | event | 에=obj 와=obj
맞닿다 | v | touch | state | 에=obj 와=obj stative
맞대다 | v | put _ together | act
맞대응하다 | v | retaliate | act | vi 에=against
맞들다 | v | lift _ together | act
맞먹다 | a | equivalent | quality | 에=to 와=to
맞물다 | v | interlock | state
맞물리다 | v | coincide | event | vi 와=with
맞물리다 | v | mesh | event | vi subj:톱니,톱니바퀴,기어
맞바꾸다 | v | trade | transfer | 와=for
맞받다 | v | counter | speech
맞받아치다 | v | counter | act
맞부딪치다 | v | collide | event | vi
맞붙다 | v | face | act | 와=obj
맞붙이다 | v | stick _ together | act
맞비비다 | v | rub _ together | act
맞서다 | v | stand up | act | vi 에=to 에게=to 와=to
맞서다 | v | face | act | 에=obj 에게=obj 와=obj arg:팀,상대,@country,투수,강호
맞서다 | v | clash | act | vi 와=with subj:의견,주장,입장,여야,양측,찬반,노사 arg:팽팽하다,팽팽히,첨예하다
맞아들이다 | v | welcome | act
맞아떨어지다 | v | match | state | 와=obj 에=obj
맞이하다 | v | welcome | act | 로=as
맞이하다 | v | face | event | obj:죽음,위기,최후,전환점,변화,문제,진실,현실,상황,국면,도전
맞이하다 | v | celebrate | event | obj:주년,생일,기념일,추석,설,명절,새해,크리스마스,년,돌,창립
맞이하다 | v | enter | event | obj:전성기,시대,국면,계절,시즌,황금기
맞이하다 | v | meet | event | obj:결과,결말,최후,죽음,종말,파국
맞잡다 | v | clasp | act
맞절하다 | v | exchange bows | act | vi
맞추다 | v | adjust | act | 에=to 에게=to
맞추다 | v | set | act | 에=for 로=to obj:알람,시계,온도,타이머
맞추다 | v | guess | thought | obj:답,정답,문제,나이
맞추다 | v | meet | act | 에=obj obj:기준,기한,조건,수요,마감,요구,시간,납기,일정,비율,수준,예산,단가
맞추다 | v | put _ together | act | obj:퍼즐,조각,부품
맞추다 | v | strike | act | obj:균형
맞추다 | v | have _ made | act | obj:양복,안경,옷,정장,한복
맞추다 | v | hit | act | obj:과녁,표적,공,목표물,타깃,타겟,목표
맞추다 | v | tailor | act | 에=to 에게=to arg:요구,필요,주문,취향,수요,고객,눈높이,특성,상황,수준,입맛,여건,실정,연령,개인,체형,트렌드,정서
맞추다 | v | keep | act | obj:박자,보조,속도
맞추다 | v | match | act | 에=to 와=with obj:색,색깔,짝,옷,톤
맞춤하다 | a | suitable | quality
맞히다 | v | get _ right | thought
맞히다 | v | hit | act | obj:과녁,표적,골대,공,목표물,@body
맡기다 | v | leave | transfer | 에게=with 에=at
맡기다 | v | entrust | transfer | 에게=to 에=to obj:일,임무,업무,책임,역할,관리,운영,경영,권한
맡기다 | v | deposit | transfer | 에=in obj:돈,@money
맡기다 | v | place | transfer | 에=under arg:통제,관리,감독,보호
맡기다 | v | drop _ off | transfer | 에=at obj:세탁물,빨래,수리
맡기다 | v | leave | transfer | 에=to 에게=to arg:결정,판단,자율,재량,상상,운,운명,시장,선택
맡다 | v | take on | act
맡다 | v | smell | perception | obj:냄새,향기,향
맡다 | v | play | act | obj:역,역할,배역,주연,주인공,장군역
맡다 | v | serve | act | 을=as obj:@title,회장,위원장,의장,감독,대표,사회,주장,담임,사령탑,MC,단장,고문,이사장,총재,간사,코치,리더,의장국,강사,심사위원,진행자
맡다 | v | handle | act | obj:사건,업무,일,수사,재판,경비,운영,관리,안내,중계,변론,컨설팅,준비,시공,설계,홍보,실무,심리
맡다 | v | get | act | obj:허락,허가,결재
맡다 | v | save | act | obj:자리
맡다 | v | look after | act | obj:@animal,아이,반려동물
맡다 | v | be in charge | act | 을=of stative obj:연출,제작,각본,기획,진행,음악,작곡,작사,프로듀싱,안무,촬영,편집,부서,총괄,보컬,내레이션
맡아보다 | v | handle | act
매각하다 | v | sell | transfer | 에=to
매개하다 | v | mediate | act
매겨지다 | v | be set | event
매기다 | v | assign | act | 에=to
매기다 | v | impose | act | 에=on obj:세금,관세,벌금
매기다 | v | set | act | 에=for obj:값,가격
매끄럽다 | a | smooth | quality
매끈거리다 | v | feel smooth | state | vi stative
매끈하다 | a | sleek | quality
매다 | v | tie | act | 에=to
매다 | v | fasten | act | obj:안전벨트,벨트,안전띠
매다 | v | wear | act | obj:넥타이
매다 | v | weed | act | obj:밭,논
매달다 | v | hang | act | 에=from
매달리다 | v | cling | act | vi 에=to
매달리다 | v | hang | state | vi 에=from subj:@concrete arg:천장,나무,줄,가지,벽,벽면,난간,밧줄,로프,공중,절벽,철봉,외벽,전봇대
매달리다 | v | devote oneself | act | vi 에=to arg:일,연구,작업,간병,공부,수사,개발,사업,육아,문제
매도하다 | v | sell | transfer
매도하다 | v | denounce | speech | 로=as obj:@agent
매듭짓다 | v | conclude | act
매료되다 | a | fascinated | emotion | 에=by 에게=by
매료시키다 | v | fascinate | emotion
매료하다 | v | fascinate | emotion
매립하다 | v | reclaim | act
매립하다 | v | bury | act | obj:쓰레기,폐기물
매만지다 | v | smooth | act
매매하다 | v | trade | transfer
매몰차다 | a | cold | quality
매설되다 | v | be buried | event | vi
매설하다 | v | bury | act
매섭다 | a | fierce | quality
매수하다 | v | buy | transfer
매수하다 | v | bribe | crime | obj:@person
매식하다 | v | eat out | act | vi
매이다 | v | be tied | state | 에=to
매입하다 | v | purchase | transfer | 에서=from 에게=from
매장하다 | v | bury | act
매정하다 | a | heartless | quality
매진되다 | v | sell out | event | vi
매진하다 | v | strive | act | vi 에=for
매질하다 | v | flog | act
매칭되다 | v | be matched | event | 와=with
매칭하다 | v | match | act | 와=with
매캐하다 | a | acrid | quality
매콤하다 | a | spicy | quality
매혹하다 | v | captivate | emotion
맨송맨송하다 | a | sober | state
맴돌다 | v | hover | motion | 을=around
맴돌다 | v | linger | state | vi 에=in arg:머리,머릿속,귀,귓가,입,입안,가슴,마음
맴매하다 | v | spank | act
맵다 | a | spicy | quality
맵싸하다 | a | pungent | quality
맹랑하다 | a | cheeky | quality
맹렬하다 | a | fierce | quality
맹맹하다 | a | bland | quality
맹비난하다 | v | slam | speech
맹세하다 | v | swear | speech | comp=to
맹신하다 | v | trust _ blindly | thought
맹종하다 | v | follow _ blindly | act | 에=obj
맹하다 | a | dim | quality
맹활약하다 | v | play a starring role | act | vi
맺다 | v | form | act
맺다 | v | sign | act | obj:계약,협정,조약,협약,양해각서,평화협정,재계약,임대계약,을사늑약,MOU,자유무역협정,FTA,합의,약정,각서
맺다 | v | bear | act | obj:열매,결실
맺다 | v | conclude | act | obj:말,끝,글
맺다 | v | have | act | obj:성관계
맺다 | v | establish | act | obj:외교관계,수교,국교,파트너십,제휴,협력관계
맺히다 | v | form | event | vi 에=on
머금다 | v | hold | state
머금다 | v | wear | state | obj:미소,웃음
머나멀다 | a | faraway | quality
머무르다 | v | stay | state | vi near:숙소,호텔,집,아파트,호스트,박 arg:@place,여기,이곳,곳
머무르다 | v | remain | state | vi 에=at arg:수준,위,단계,@quantity
머무적대다 | v | hesitate | act | vi
머물다 | v | stay | state | vi near:숙소,호텔,집,아파트,호스트,박 arg:@place,여기,이곳,곳
머물다 | v | remain | state | vi 에=at arg:수준,위,단계,@quantity
머뭇거리다 | v | hesitate | act | vi
머뭇하다 | v | hesitate | act | vi
머쓱하다 | a | embarrassed | emotion
머지않다 | a | near | time
먹고살다 | v | make a living | act | vi
먹다 | v | eat | act
먹다 | v | take | act | obj:@medicine,약,비타민,뇌물
먹다 | v | have | act | obj:아침,점심,저녁,@drink,조식,식사,브런치,야식,간식,디저트,후식
먹다 | v | drink | act | obj:술,물
먹다 | v | concede | event | obj:골
먹다 | v | use | act | obj:기름,전기,연료
먹다 | v | get | event | obj:욕,경고,점수,충격,쇼크
먹먹하다 | a | moving | emotion
먹먹하다 | a | heavy | emotion | subj:가슴,마음,맘
먹먹하다 | a | muffled | state | subj:귀
먹음직스럽다 | a | appetizing | quality
먹이다 | v | feed | transfer
먹칠하다 | v | tarnish | act | 에=obj
먹혀들다 | v | work | event | vi
먹히다 | v | work | event | vi 에게=on subj:@idea,@speech,전략,방법 near:통하다,제대로,전혀,시장,작전
먹히다 | v | be eaten | event | 에게=by 에=by arg:@animal,괴물,좀비,포식자
멀겋다 | a | watery | quality
멀끔하다 | a | clean-cut | quality
멀다 | a | far | quality | 에서=from 와=from
멀다 | a | distant | quality | subj:미래,과거,친척,옛날,나라,조상,은하,별,훗날,땅
멀다 | a | long | size | subj:길,거리,여행,여정
멀다 | v | go blind | change | vi subj:눈
멀뚱거리다 | v | stare blankly | perception
멀뚱하다 | a | blank | quality
멀리하다 | v | stay away | act | 을=from
멀쑥하다 | a | tall and neat | quality
멀어지다 | v | move away | motion | vi 에서=from 와=from
멀어지다 | v | grow apart | change | vi subj:사이,관계,친구
멀어지다 | v | get farther | motion | vi 에서=from 와=from subj:거리
멀어지다 | v | drift apart | change | vi near:스케줄,결별하다,선후배,사이,연인,친구,소원하다
멀쩡하다 | a | fine | state
멈추다 | v | stop | act | comp=ing
멈칫거리다 | v | hesitate | act | vi
멈칫하다 | v | pause | act | vi
멋들어지다 | a | splendid | quality
멋모르다 | a | clueless | state
멋스럽다 | a | stylish | quality
멋있다 | a | cool | quality
멋지다 | a | great | quality
멋지다 | a | cool | quality | subj:@clothing,@vehicle
멋지다 | a | wonderful | quality | subj:여행,경험,시간,하루,추억,전망,경치,야경,풍경,뷰,숙소,집,곳,호스트,공연,무대,연기,작품
멋쩍다 | a | awkward | emotion
멍들다 | v | be bruised | state
멍멍하다 | a | deafened | state
멍청하다 | a | stupid | quality
멍하다 | a | dazed | state
멎다 | v | stop | event | vi
메기다 | v | lead | act
메꾸다 | v | fill | act
메다 | v | carry | act | 에=on
메다 | v | choke up | event | vi subj:목
메다꽂다 | v | slam _ down | act
메마르다 | a | dry | quality
메모하다 | v | jot _ down | act
메스껍다 | a | nauseous | state
메슥거리다 | v | feel queasy | state | vi
메슥대다 | v | feel queasy | state | vi
메아리치다 | v | echo | event | vi
메어치다 | v | throw _ down | act
메우다 | v | fill | act
메우다 | v | make up | act | 을=for obj:적자,손실,부족
면구스럽다 | a | embarrassed | emotion
면담하다 | v | meet | act | 을=with
면도하다 | v | shave | act
면면하다 | a | unbroken | quality
면밀하다 | a | thorough | quality
면역하다 | v | immunize | act
면제되다 | v | be exempt | state | 에서=from stative
면제받다 | v | be exempt | state | 을=from stative
면제하다 | v | waive | act | 에게=for
면제하다 | v | exempt | act | 에서=from obj:@person
면하다 | v | avoid | act
면하다 | v | face | state | stative 에=obj 와=obj arg:@place,바다
면회하다 | v | visit | act
멸망시키다 | v | destroy | act
멸망하다 | v | fall | event | vi
멸망하다 | v | end | event | vi subj:세상,세계,지구
멸시하다 | v | despise | emotion | stative
멸실되다 | v | be lost | event
멸종되다 | v | go extinct | event | vi
멸종시키다 | v | wipe out | act
멸종하다 | v | go extinct | event | vi
멸하다 | v | destroy | act
명기하다 | v | specify | speech
명랑하다 | a | cheerful | quality
명령하다 | v | order | speech | 에게=obj comp=objto
명료하다 | a | clear | quality
명멸하다 | v | flicker | event | vi
명명하다 | v | name | speech | 로=obj
명문화되다 | v | be written into law | event
명문화하다 | v | stipulate | act
명민하다 | a | astute | quality
명백하다 | a | obvious | quality
명분삼다 | v | use _ as a pretext | act
명상하다 | v | meditate | thought | 을=on
명석하다 | a | brilliant | quality
명시하다 | v | specify | speech
명실상부하다 | a | true | quality
명심하다 | v | keep _ in mind | thought
명약관화하다 | a | obvious | quality
명예롭다 | a | honorable | quality
명중하다 | v | hit | event | 에=obj
명징하다 | a | lucid | quality
명철하다 | a | sagacious | quality
명쾌하다 | a | clear | quality
명하다 | v | order | speech | 에게=obj comp=objto
명확하다 | a | clear | quality
모금하다 | v | raise | act
모나다 | a | angular | quality
모니터링하다 | v | monitor | perception
모던하다 | a | modern | quality
모독하다 | v | desecrate | speech
모독하다 | v | insult | speech | obj:@person,인격,국가,법정,영화
모르다 | v | not know | thought | stative
모면하다 | v | escape | act
모방하다 | v | imitate | act
모사하다 | v | copy | act
모색하다 | v | seek | act
모순되다 | v | contradict | state | stative 와=obj 에=obj
모순하다 | v | contradict | state | 와=obj stative
모시다 | v | take | motion
모시다 | v | look after | act | obj:부모,부모님,어머니,시부모,노모,시어머니
모시다 | v | enshrine | act | obj:신,위패,불상,조상,신주,사리
모시다 | v | serve | act | obj:왕,주인,고객,상사,임금,손님,회원,대통령,회장,여러분
모시다 | v | invite | act | 로=as obj:손님,강사,전문가,게스트
모시다 | v | treat | act | 로=as arg:왕,가족,상전,스승
모여들다 | v | flock | motion | vi
모욕하다 | v | insult | speech
모으다 | v | gather | act
모으다 | v | collect | act | obj:우표,동전,자료,데이터,쓰레기,표본,서명,증거,작품,씨앗,사진,정보,물품,기부,헌혈증,포인트,폐지,의견
모으다 | v | save | act | obj:돈,용돈,월급
모으다 | v | raise | act | obj:자금,기금,성금,기부금,후원금,달러,원,투자금
모으다 | v | attract | act | obj:관심,인기,눈길,시선,기대,화제,이목,관객,주목,호응,관광객,손님,관중,궁금증,사랑
모으다 | v | put _ together | act | obj:손,발,다리
모으다 | v | focus | act | 에=on obj:수사력,역량,총력,행정력
모으다 | v | pool | act | obj:지혜,중지
모의실험하다 | v | simulate | act
모의하다 | v | plot | crime | comp=to
모이다 | v | gather | act | vi
모이다 | v | be collected | event | subj:@money,돈,성금,자료,데이터
모이다 | v | focus | event | vi 에=on subj:관심,이목,시선,눈길,기대
모자라다 | v | lack | state | 이=obj stative
모자라다 | a | insufficient | quality | subj:것,말,점,하루,칭찬
모자라다 | a | not enough | quality | post subj:-
모지다 | a | angular | quality
모질다 | a | harsh | quality
모집하다 | v | recruit | act
모집하다 | v | solicit | act | obj:기부금,투자금,자금,의견,아이디어,후원금,성금
모함하다 | v | frame | crime
모호하다 | a | ambiguous | quality
목격하다 | v | witness | perception
목도하다 | v | witness | perception
목례하다 | v | nod | act | vi
목마르다 | a | thirsty | state | 에=for
목매다 | v | hang oneself | act | vi
목메이다 | v | choke up | emotion | vi
목욕시키다 | v | bathe | act
목욕하다 | v | take a bath | act | vi
목적하다 | v | aim | thought | 을=at
목표하다 | v | aim | thought | 을=for comp=to
목회하다 | v | minister | act | vi
몰다 | v | drive | motion | obj:@vehicle
몰다 | v | herd | act | obj:양,소,가축,떼
몰다 | v | brand | speech | 로=as arg:범인,간첩,빨갱이,도둑,역적,마녀
몰두하다 | a | absorbed | state | 에=in
몰라보다 | v | fail to recognize | perception
몰라주다 | v | fail to appreciate | thought
몰락시키다 | v | ruin | act
몰락하다 | v | fall | change | vi
몰락하다 | v | be ruined | event | subj:@person,집안,가문
몰려가다 | v | flock | motion | vi
몰려나오다 | v | pour out | motion | vi
몰려다니다 | v | go around in groups | motion | vi
몰려들다 | v | flock | motion | vi
몰려오다 | v | come in droves | motion | vi
몰려오다 | v | roll in | motion | vi subj:구름,파도,먹구름,@weather,@emotion
몰리다 | v | flock | motion | vi subj:@agent,인파,차량,관광객,취재진,관람객,손님,지원자
몰리다 | v | be driven | event | 에=into 로=into arg:궁지,위기,수세,구석,코너,벼랑,사지,절벽,열세,만루,탈락,파산,사면초가
몰리다 | v | be accused | event | 로=of_being arg:범인,간첩,도둑,마녀,역적
몰리다 | v | be concentrated | state | 에=in subj:@abstract,@place,자금,돈
몰살하다 | v | wipe _ out | crime
몰상식하다 | a | thoughtless | quality
몰수하다 | v | confiscate | act
몰아가다 | v | drive | act | 로=toward
몰아내다 | v | drive _ out | act | 에서=of
몰아넣다 | v | drive | act | 에=into 로=into
몰아닥치다 | v | hit | event | 에=obj
몰아붙이다 | v | push _ hard | act
몰아세우다 | v | berate | speech
몰아쉬다 | v | gasp | act | 을=for
몰아치다 | v | rage | event | vi
몰아치다 | v | rack up | act | obj:안타,골,득점,점,버디,홈런,타점
몰염치하다 | a | shameless | quality
몰인정하다 | a | heartless | quality
몰입하다 | v | get immersed | act | vi 에=in
몰지각하다 | a | thoughtless | quality
몸담다 | v | work | act | vi 에=in
몸부림치다 | v | struggle | act | vi
몸서리치다 | v | shudder | emotion | vi 에=at
몸져눕다 | v | take to one's bed | event | vi
몸조심하다 | v | take care | act | vi
못나다 | a | foolish | quality
못나다 | a | ugly | quality | subj:얼굴,외모,생김새
못되다 | a | mean | quality
못마땅하다 | a | displeased | emotion | 이=with
못살다 | a | poor | state
못생기다 | a | ugly | quality
못쓰다 | a | useless | quality
못지않다 | a | comparable | quality | 에=to 에게=to
못질하다 | v | nail | act
못하다 | v | not do | act | stative obj:*
못하다 | a | bad | quality | 을=at obj:공부,노래,운동,수학,요리,운전,@language,@sport
못하다 | a | worse | quality | subj:성적,품질,성능 arg:*
몽글하다 | a | soft | quality
몽롱하다 | a | hazy | state
몽매하다 | a | ignorant | quality
뫼시다 | v | serve | act
묘사하다 | v | describe | speech | 로=as
묘사하다 | v | depict | act | 로=as subj:@media,그림,작품,벽화
묘연하다 | a | unknown | state
묘하다 | a | strange | quality
무가치하다 | a | worthless | quality
무감각하다 | a | numb | state | 에=to
무겁다 | a | heavy | quality
무겁다 | a | severe | quality | subj:처벌,벌,형,죄,형량,징계,제재
무겁다 | a | serious | quality | subj:죄질,책임,주제,사안
무고하다 | a | innocent | quality
무관심하다 | a | indifferent | emotion | 에=to
무관하다 | a | unrelated | quality | 와=to 에=to
무구하다 | a | innocent | quality
무궁무진하다 | a | endless | quantity
무궁하다 | a | eternal | quality
무기력하다 | a | lethargic | state
무난하다 | a | decent | quality
무너뜨리다 | v | bring _ down | act
무너지다 | v | collapse | event | vi
무능하다 | a | incompetent | quality
무던하다 | a | easygoing | quality
무덤덤하다 | a | impassive | quality
무덥다 | a | hot and humid | weather
무뎌지다 | v | become dull | change | vi
무도하다 | a | wicked | quality
무디다 | a | dull | quality
무뚝뚝하다 | a | blunt | quality
무량하다 | a | immeasurable | quality
무력하다 | a | helpless | quality
무력화하다 | v | neutralize | change
무례하다 | a | rude | quality
무료하다 | a | bored | emotion
무르녹다 | v | ripen | change | vi
무르다 | a | soft | quality
무르익다 | v | ripen | change | vi
무릅쓰다 | v | brave | act
무리하다 | a | excessive | quality
무리하다 | v | overdo it | act | vi near:너무,말다,건강
무리하다 | a | unreasonable | quality | subj:요구,부탁,주장,해석,설정,일정,기대
무리하다 | a | strenuous | quality | subj:운동,활동,훈련,산행,동작
무마하다 | v | smooth _ over | act
무모하다 | a | reckless | quality
무미건조하다 | a | dull | quality
무방하다 | a | fine | quality
무분별하다 | a | indiscriminate | quality
무사하다 | a | safe | state
무산되다 | v | fall through | event | vi
무산시키다 | v | thwart | act
무산하다 | v | fall through | event | vi
무상하다 | a | fleeting | quality
무색하다 | a | meaningless | quality
무색하다 | a | embarrassed | emotion | subj:@person,나,저
무색하다 | a | hollow | quality | subj:말,옛말,이름,명성
무서워하다 | a | afraid | emotion | 을=of
무섭다 | a | scary | emotion
무섭다 | a | afraid | emotion | 이=of subj:나,저,너,우리,그,그녀,아이
무섭다 | a | frightening | quality | subj:속도,기세,힘,병,사실
무성의하다 | a | halfhearted | quality
무성하다 | a | lush | quality
무성하다 | a | rife | quality | subj:소문,추측,말
무수하다 | a | countless | quantity
무시무시하다 | a | terrifying | quality
무시하다 | v | ignore | act
무시하다 | v | look down | emotion | 을=on obj:사람,여자,여성,한국,한국인,손님,아이돌,동양인,국민,관객,시청자,약자,남편,아내
무식하다 | a | ignorant | quality
무신경하다 | a | insensitive | quality | 에=to
무심하다 | a | indifferent | quality | 에=to
무안하다 | a | embarrassed | emotion
무엄하다 | a | insolent | quality
무엇하다 | a | awkward | quality
무오하다 | a | infallible | quality
무용하다 | a | useless | quality
무원칙하다 | a | unprincipled | quality
무의미하다 | a | meaningless | quality
무익하다 | a | futile | quality
무자비하다 | a | ruthless | quality
무장하다 | v | be armed | state | 로=with
무절제하다 | a | intemperate | quality
무정하다 | a | heartless | quality
무지근하다 | a | heavy | state
무지막지하다 | a | brutal | quality
무지하다 | a | ignorant | quality | 에=of
무진하다 | a | endless | quality
무질서하다 | a | disorderly | quality
무찌르다 | v | defeat | act
무차별하다 | a | indiscriminate | quality
무참하다 | a | brutal | quality
무책임하다 | a | irresponsible | quality
무치다 | v | season | act
무표정하다 | a | expressionless | quality
무한하다 | a | infinite | quantity
무해하다 | a | harmless | quality | 에=to
무효하다 | a | invalid | state
묵과하다 | v | overlook | act
묵다 | v | stay | state | vi 에=at 에서=at
묵다 | a | old | quality | subj:김치,때,감정,과제,문제,숙제,쌀
묵묵하다 | a | silent | quality
묵살하다 | v | ignore | act
묵상하다 | v | meditate | thought | 을=on
묵인하다 | v | condone | act
묵직하다 | a | heavy | quality
묵히다 | v | leave _ unused | act
묶다 | v | tie | act | 에=to
묶다 | v | group | act | 로=into obj:@abstract,@group near:하나,함께
묶이다 | v | be tied | state | 에=to
묶이다 | v | be frozen | state | subj:자금,돈,자산,예금,금리,임금,요금
묶이다 | v | be designated | state | 로=as arg:그린벨트,구역,지구,지역,보호구역
묶이다 | v | be grouped | state | 로=into 와=with arg:조,그룹,하나,범주
문대다 | v | rub | act
문드러지다 | v | rot | change | vi
문란하다 | a | disorderly | quality
문병하다 | v | visit | act
문약하다 | a | bookish and weak | quality
문의하다 | v | inquire | speech | 을=about 에=with 에게=with 로=at
문자하다 | v | text | speech | 에게=obj
문제시하다 | v | question | thought
문제없다 | a | fine | state
문지르다 | v | rub | act
문진하다 | v | interview | speech
문책하다 | v | reprimand | speech
문초하다 | v | interrogate | speech
묻다 | v | ask | speech | 에게=obj
묻다 | v | bury | act | 에=in obj:시체,시신,유골,보물,쓰레기,얼굴,뼈,지뢰,진실,과거,비밀,기억 arg:땅,땅속,무덤,가슴,묘지
묻다 | v | get | event | vi 에=on subj:@substance,@food,흙,피,먼지,때,얼룩,기름,물,페인트
묻다 | v | ask | speech | 을=for 에게=obj obj:길,의견,조언
묻어나다 | v | show | state | vi
묻어나다 | v | come through | state | vi stative 에=in 에서=in subj:@emotion,진심,성찰,정성,애정,연륜,감성,철학,흔적,고민,개성,여유,센스
묻어오다 | v | be carried along | motion
묻히다 | v | be buried | state | 에=in
묻히다 | v | put | act | 에=on obj:물,피,가루,밀가루,소스,기름,물감,흙
묻히다 | v | be overlooked | state | subj:영화,작품,드라마,노래,곡,명작,수작
물갈이하다 | v | replace | act
물결치다 | v | ripple | event | vi
물놀이하다 | v | play in the water | act | vi
물다 | v | bite | act | subj:@animal obj:@body,얼굴,팔,손,다리,사람,귀
물다 | v | pay | transfer | obj:@money,벌금,이자,세금,위약금,과태료,관세,@currency
물다 | v | hold _ in one's mouth | act | obj:담배,파이프,사탕,젖병,빨대,꽁초
물들다 | v | be tinged | change | 로=with 에=with
물들이다 | v | dye | act
물러가다 | v | withdraw | motion | vi
물러나다 | v | step down | act | vi 에서=from
물러나다 | v | retreat | motion | vi 로=to subj:군대,적,군,추위,더위,태풍,장마,황사,한파,폭염 arg:뒤
물러나다 | v | be retired | event | 로=on arg:땅볼,삼진,플라이,병살타
물러서다 | v | back down | act | vi 에서=from
물러서다 | v | step back | motion | vi arg:뒤 near:걸음,발짝
물러앉다 | v | step back | act | vi
물러지다 | v | soften | change | vi
물렁거리다 | v | feel squishy | state | vi stative
물렁하다 | a | soft | quality
물려받다 | v | inherit | transfer | 에게=from 에서=from
물려주다 | v | pass _ on | transfer
물리다 | v | be bitten | event | 에=by 에게=by
물리다 | v | impose | act | 에=on 에게=on obj:@money,세금,벌금,과징금,관세
물리치다 | v | defeat | act
물리치다 | v | reject | act | obj:유혹,제안,요구
물리치다 | v | beat | act | near:우승,우승자,결승,경쟁,대회,후보
물먹다 | v | be let down | event
물밀다 | v | surge | motion | vi
물색하다 | v | look | act | 을=for
물어내다 | v | pay | transfer | 을=for
물어뜯다 | v | bite | act
물어보다 | v | ask | speech | 에게=obj
물오르다 | v | be in one's prime | state
물컹거리다 | v | feel mushy | state | vi stative
물컹하다 | a | mushy | quality
묽다 | a | watery | quality
뭉개다 | v | crush | act
뭉개지다 | v | be crushed | event
뭉그러지다 | v | crumble | change | vi
뭉그적대다 | v | dawdle | act | vi
뭉그적이다 | v | dawdle | act | vi
뭉근하다 | a | low and steady | quality
뭉뚝하다 | a | blunt | quality
뭉뚱그리다 | v | lump _ together | act
뭉치다 | v | unite | act | vi
뭉치다 | v | clump | change | vi subj:@concrete
뭉치다 | v | get stiff | change | vi subj:근육,어깨
뭉클하다 | a | moved | emotion
뭉툭하다 | a | blunt | quality
뭣하다 | a | awkward | quality
미개하다 | a | uncivilized | quality
미끄러지다 | v | slip | motion | vi 에=on 에서=on
미끄럽다 | a | slippery | quality
미끈거리다 | v | feel slippery | state | vi stative
미끈대다 | v | feel slippery | state | vi stative
미끈하다 | a | sleek | quality
미끌어지다 | v | slip | motion | vi
미납부되다 | a | unpaid | state
미니멀하다 | a | minimalist | quality
미달하다 | v | fall short | state | vi 에=of
미덥다 | a | trustworthy | quality
미려하다 | a | elegant | quality
미력하다 | a | feeble | quality
미련하다 | a | foolish | quality
미루다 | v | put _ off | act | 로=until
미루다 | v | postpone | act | 로=until obj:@meeting,@sport,@plan,결정,발표,일정,선거
미루다 | v | shift | transfer | obj:책임,잘못
미뤄지다 | v | be postponed | event | 로=until
미묘하다 | a | subtle | quality
미미하다 | a | insignificant | size
미비하다 | a | inadequate | quality
미쁘다 | a | trustworthy | quality
미세하다 | a | minute | size
미세하다 | a | tiny | size | subj:신호,입자,구멍,균열,먼지,조각,방울,혈관
미소하다 | v | smile | act | vi
미소하다 | a | minute | size | subj:차이,양,입자,변화,크기
미숙하다 | a | inexperienced | quality | 에=in
미심쩍다 | a | suspicious | quality
미안쩍다 | a | apologetic | emotion
미안하다 | a | sorry | emotion | 이=for
미안해하다 | v | feel sorry | emotion | 을=about stative
미약하다 | a | weak | quality
미어지다 | v | break | emotion | vi
미어터지다 | v | be packed | state | vi 로=with
미욱하다 | a | foolish | quality
미워하다 | v | hate | emotion | stative
미적거리다 | v | dawdle | act | vi
미적지근하다 | a | lukewarm | quality
미지근하다 | a | lukewarm | quality
미지급되다 | a | unpaid | state
미진하다 | a | insufficient | quality
미천하다 | a | lowly | quality
미치다 | v | go crazy | change | vi 에=about
미치다 | v | have | event | obj:영향,효과,파장,악영향,영향력 에=on 에게=on
미치다 | v | cause | event | obj:피해,해,손해,폐,손실 에=to
미치다 | v | reach | event | 에=obj stative arg:@quantity,수준,기준,기대,절반,평균,목표,예상,한참,영역,기대치,평균치,전망치,원작,전작,반,실적,명성,오리지날,오리지널,원조,전편,소설 subj:힘,손길,영향,권한,효력,여파,파장,손,생각 near:수준,한참,기대
미치다 | a | crazy | state | subj:사람,놈,짓,소리,여자,남자,개 head:연기,연기력,에너지,존재감,듯,세상
미포함하다 | v | omit | act
미행하다 | v | tail | act
미혹하다 | v | delude | act
미화하다 | v | glorify | act
미흡하다 | a | insufficient | quality
믹스하다 | v | mix | act
민감하다 | a | sensitive | quality | 에=to
민망스럽다 | a | embarrassing | quality
민망하다 | a | embarrassing | emotion
민망하다 | a | embarrassed | emotion | subj:나,저,@person
민첩하다 | a | agile | quality
믿기다 | v | believe | thought | 이=obj stative
믿다 | v | believe | thought | stative obj:힘,진화론,사랑
믿다 | v | trust | thought | stative obj:@person,@org,나,너,그,그녀,당신,우리,그들,자신,서로,사람,예측,평점,리뷰,후기,배우,감독
믿다 | v | believe | thought | stative 을=in obj:신,하나님,하느님,종교,불교,기독교,예수,귀신,유령,운명,기적,존재,미신,이슬람교
믿음직스럽다 | a | reliable | quality
믿음직하다 | a | reliable | quality
밀고하다 | v | inform | speech | 을=on
밀다 | v | push | act
밀다 | v | shave | act | obj:머리,수염,털
밀다 | v | back | act | obj:후보
밀다 | v | roll _ out | act | obj:반죽
밀려가다 | v | be swept away | motion | 에=by
밀려나다 | v | be pushed out | event | 에서=of 에=by 에게=by 로=to
밀려나다 | v | be pushed | event | 로=to arg:위,밖,뒤,꼴찌,최하위
밀려들다 | v | pour in | motion | vi
밀려오다 | v | come flooding in | motion | vi
밀려오다 | v | well up | emotion | vi subj:감동,후회,슬픔,실망감,그리움,짜증,외로움,분노
밀려오다 | v | roll in | motion | vi subj:파도,안개,구름,먹구름,쓰나미,해일
밀리다 | v | be pushed back | event | 에=by 에게=by
밀리다 | a | overdue | state | subj:@money,월세,방세,임금,숙제,월급
밀리다 | v | be backed up | state | subj:차,길,도로,주문,일,차량,교통,고속도로,구간,예약,업무,빨래
밀리다 | v | fall behind | event | 에=obj 에게=obj subj:후보,팀,선수,기업,제품 arg:경쟁,후보,순위,경쟁사,지지율,인기
밀리다 | v | be swept | event | 에=by arg:파도,물살,급류,인파,조류
밀반출되다 | v | be smuggled out | crime | vi
밀반출하다 | v | smuggle _ out | crime
밀봉하다 | v | seal | act
밀생하다 | v | grow densely | state | vi
밀수하다 | v | smuggle | crime
밀어내다 | v | push _ out | act
밀어닥치다 | v | surge in | motion | vi
밀어뜨리다 | v | push _ over | act
밀어붙이다 | v | push ahead | act | 을=with
밀어주다 | v | back | act
밀어치다 | v | hit _ the opposite way | act
밀접하다 | a | close | quality
밀집하다 | v | be concentrated | state
밀착하다 | v | stick closely | state | vi 에=to
밀치다 | v | shove | act
밀폐하다 | v | seal | act
밉다 | v | hate | emotion | 이=obj stative
밉보이다 | v | fall out of favor | event | vi 에게=with
밉살맞다 | a | obnoxious | quality
밉살스럽다 | a | obnoxious | quality
밋밋하다 | a | bland | quality
밍밍하다 | a | bland | quality
밑간하다 | v | season | act
밑돌다 | v | fall below | state
밑지다 | v | lose money | act | vi
