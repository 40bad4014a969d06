타개하다 | v | overcome | act
타격하다 | v | strike | act
타결하다 | v | conclude | act
타계하다 | v | pass away | event | vi 로=of
타고나다 | v | be born | state | 을=with
타다 | v | take | motion | 에=obj obj:@vehicle
타다 | v | ride | motion | obj:자전거,말,오토바이,놀이기구,낙타,썰매,파도,스쿠터,롤러코스터,그네,보드,튜브,스케이트보드,킥보드,백마,카누,카약,외줄,회전목마,관람차,곤돌라,전동킥보드,역마차,마차
타다 | v | get | motion | 에=on arg:@vehicle,헬기,헬리콥터,버스,배,비행기
타다 | v | get | motion | 에=in arg:차,택시,자동차,승용차
타다 | v | burn | event | vi 에=in subj:불,나무,장작,집,건물,숲,고기,촛불,산,초,연료,음식,밥,냄새,종이 arg:불,화재
타다 | v | get tanned | change | vi subj:피부,얼굴 arg:햇볕,햇빛
타다 | v | receive | transfer | obj:@money,월급,용돈,연금,보험금,장학금
타다 | v | win | act | obj:상,상금,메달,대상,신인상,주연상,작품상,감독상,아카데미상,오스카,노벨상,우수상,최우수상
타다 | v | make | act | obj:커피,분유,코코아
타다 | v | mix | act | 에=into obj:설탕,약,독,꿀,소금,수면제,물
타다 | v | climb | motion | obj:산,나무,암벽,사다리,벽
타다 | v | be sensitive | state | 을=to obj:추위,더위
타다 | v | play | act | obj:가야금,거문고
타다 | v | take advantage | act | 을=of obj:틈,기회,혼란,어둠
타다 | v | ride | motion | obj:바람,물결,상승세,흐름,유모차
타다 | v | use | act | obj:휠체어
타다 | v | spread | event | vi 을=by obj:입소문,소문
타다 | v | drive | motion | obj:렌터카,스포츠카,자가용,캠핑카,전기차,중고차,경차
타다 | v | board | motion | 에=obj obj:구명보트
타당하다 | a | valid | quality
타도하다 | v | overthrow | act
타들다 | v | burn | event | vi
타락시키다 | v | corrupt | act
타락하다 | v | become corrupt | change | vi
타박하다 | v | criticize | speech
타오르다 | v | blaze | event | vi
타이르다 | v | admonish | speech
타이트하다 | a | tight | quality
타작하다 | v | thresh | act
타진하다 | v | explore | act
타파하다 | v | break down | act
타협하다 | v | compromise | act | vi
탁월하다 | a | outstanding | quality
탁 트이다 | a | wide-open | quality
탁하다 | a | murky | quality
탄복하다 | v | marvel | emotion | vi 에=at
탄생시키다 | v | create | act
탄생하다 | v | be born | event
탄식하다 | v | lament | speech
탄압하다 | v | suppress | act
탄원하다 | v | petition | speech | 에게=obj 에=obj 을=for
탄탄하다 | a | solid | quality
탄탄하다 | a | toned | quality | subj:몸,몸매,근육,복근,허벅지,피부
탄탄하다 | a | well-crafted | quality | subj:스토리,시나리오,각본,구성,줄거리,대본,플롯,이야기,전개,내용,연출
탄핵하다 | v | impeach | act
탈고하다 | v | finish writing | act
탈곡하다 | v | thresh | act
탈당하다 | v | leave the party | act | vi
탈락시키다 | v | eliminate | act | 에서=from
탈락하다 | v | be eliminated | event | 에서=from
탈락하다 | v | fail | event | vi 에서=obj arg:면접,시험,심사,전형,오디션,검증
탈락하다 | v | be dropped | event | 에서=from arg:명단,엔트리,공천,대표팀,국가대표,대상
탈바꿈하다 | v | transform | change | 로=into
탈상하다 | v | come out of mourning | act | vi
탈색되다 | v | fade | change | vi
탈색시키다 | v | bleach | act
탈색하다 | v | bleach | act
탈옥하다 | v | escape from prison | act | vi
탈진하다 | a | exhausted | state
탈출시키다 | v | get _ out | act | 에서=of
탈출하다 | v | escape | motion | 에서=from 을=from
탈출하다 | v | break out | change | 에서=of 을=of obj:부진,슬럼프,연패,불황,침체,디플레이션 arg:부진,슬럼프,연패,불황,침체,디플레이션
탈취하다 | v | seize | crime
탈탈거리다 | v | rattle | event | vi
탈퇴하다 | v | withdraw | act | 을=from 에서=from
탈퇴하다 | v | leave | act | 에서=obj obj:그룹,팀,밴드,걸그룹
탈피하다 | v | break away | change | 에서=from 을=from
탈피하다 | v | molt | change | vi subj:@animal
탈환하다 | v | recapture | act
탐구하다 | v | explore | thought
탐나다 | a | tempting | quality
탐내다 | v | covet | emotion
탐닉하다 | v | indulge | act | 에=in 을=in
탐독하다 | v | pore | perception | 을=over
탐문하다 | v | make inquiries | act | 을=about
탐방하다 | v | visit | motion
탐사하다 | v | explore | act
탐색하다 | v | explore | act
탐스럽다 | a | luscious | quality
탐식하다 | v | devour | act
탐욕스럽다 | a | greedy | quality
탐지하다 | v | detect | perception
탐탁하다 | a | satisfactory | quality
탐하다 | v | covet | emotion
탐험하다 | v | explore | act
탑승시키다 | v | put _ on board | act
탑승하다 | v | board | motion | 에=obj
탑재되다 | v | be installed | state | 에=in
탑재되다 | v | be carried | state | 에=on subj:미사일,핵탄두,탄두,폭탄,무기,위성,화물,핵무기,어뢰
탑재하다 | v | feature | state | 에=in stative obj:기능,기술,카메라,프로세서,배터리,디스플레이,엔진,센서,칩,운영체제,신기술
탑재하다 | v | carry | state | 에=on obj:미사일,핵탄두,탄두,폭탄,무기,위성,화물,핵무기,어뢰,헬기,전투기,장비,컨테이너
탓하다 | v | blame | speech
탕감하다 | v | write off | act
탕진하다 | v | squander | act | 에=on 로=on
태동하다 | v | emerge | event | vi
태만하다 | a | negligent | quality | 에=in
태어나다 | v | be born | event | 로=as
태연하다 | a | calm | quality
태우다 | v | burn | act
태우다 | v | carry | motion | obj:@person,승객,명,손님 subj:@vehicle
태우다 | v | put | act | 에=in arg:차,택시,구급차,트럭,버스,휠체어,순찰차,경찰차,승용차,승합차,차량,조수석,헬기,비행기,배,보트,유모차,오토바이,자전거,들것
태우다 | v | pick _ up | act | obj:나,저,우리,너,친구
태우다 | v | smoke | act | obj:담배
태워 주다 | v | give _ a ride | act
태평스럽다 | a | carefree | quality
태평하다 | a | carefree | quality
택하다 | v | choose | thought | comp=to 로=as
탱탱하다 | a | firm | quality
터놓다 | v | open up | act
터덜거리다 | v | trudge | motion | vi
터득하다 | v | master | thought
터뜨리다 | v | burst | act
터뜨리다 | v | set off | act | obj:폭탄,폭죽,수류탄,폭발물,플래시
터뜨리다 | v | burst | act | 을=into obj:웃음,울음,폭소,눈물
터뜨리다 | v | score | act | obj:골,결승골,동점골,선제골
터뜨리다 | v | hit | act | obj:홈런,안타,적시타,대박
터뜨리다 | v | vent | speech | obj:불만,분노,분통,울분
터뜨리다 | v | pop | act | obj:풍선,샴페인,여드름
터뜨리다 | v | let out | speech | obj:감탄,탄성,함성,환호,비명,탄식
터무니없다 | a | absurd | quality
터부룩하다 | a | shaggy | quality
터지다 | v | burst | event | vi
터지다 | v | break out | event | vi subj:전쟁,사태,폭동,내전,싸움,위기,혁명,전투
터지다 | v | explode | event | vi subj:폭탄,지뢰,수류탄,가스,폭발물,포탄
터지다 | v | happen | event | vi subj:사건,사고,일,문제
터지다 | v | erupt | event | vi subj:화산,웃음,박수,환호,분노,불만,스캔들,논란,함성,폭소,탄성,비명,울음,눈물,갈등,울분,분통,의혹,비리,악재,게이트
터지다 | v | be scored | event | subj:골,결승골,동점골,선제골,추가골,득점,자책골
터지다 | v | work | state | vi subj:전화,휴대폰,와이파이,인터넷,핸드폰,데이터,신호,LTE,wifi,WiFi,휴대전화,통신
터지다 | v | be hit | event | subj:홈런,안타,적시타,홈런포,만루홈런
터지다 | v | crack up | emotion | vi arg:빵,빵빵
터지다 | v | sparkle | event | vi subj:케미,캐미,매력
터지다 | v | go off | event | vi subj:축포,폭죽,플래시,경보,알람,불꽃,최루탄
터트리다 | v | set off | act
터트리다 | v | score | act | obj:골,결승골,동점골,선제골
터트리다 | v | burst | act | 을=into obj:웃음,울음,폭소,눈물
터트리다 | v | hit | act | obj:홈런,안타,적시타,대박
터트리다 | v | vent | speech | obj:불만,분노,분통,울분
터프하다 | a | tough | quality
턱없다 | a | unreasonable | quality
털다 | v | shake off | act
털다 | v | rob | crime | obj:@building,은행,금고,가게,빈집,경찰서,집,편의점,차량,차,카지노,마트,사무실
털다 | v | empty | act | obj:주머니,지갑
털다 | v | use up | act | obj:재산,사재,돈
털다 | v | shake _ off | act | obj:부진,부상,아픔,충격,먼지,부담,아쉬움,우려,의혹
털다 | v | dig _ up | act | obj:신상
털리다 | v | be robbed | event | 을=of
털리다 | v | be stolen | event | subj:정보,개인정보,돈,지갑,@money,계정,신상
털썩거리다 | v | flop | event | vi
털어놓다 | v | reveal | speech | 에게=to
털어놓다 | v | confess | speech | 에게=to obj:범행,죄,잘못,사실,거짓말
털어놓다 | v | confide | speech | 에게=to obj:고민,비밀,속마음,속내,마음,심정
털어놓다 | v | share | speech | 에게=with obj:경험,사연,이야기,고충,심경,소감,에피소드,뒷이야기,일화,경험담
털털거리다 | v | rattle | event | vi
털털대다 | v | rattle | event | vi
털털하다 | a | easygoing | quality
텀벙거리다 | v | splash | act | vi
텀벙대다 | v | splash | act | vi
텀벙하다 | v | splash | event | vi
텁수룩하다 | a | shaggy | quality
텁텁하다 | a | thick | quality
텁텁하다 | a | muggy | quality | subj:날씨,공기
텅 비다 | a | empty | state
테스트하다 | v | test | act
토끼다 | v | run off | motion | vi
토닥거리다 | v | pat | act
토닥대다 | v | pat | act
토닥이다 | v | pat | act
토라지다 | v | sulk | emotion | vi
토로하다 | v | express | speech
토로하다 | v | voice | speech | obj:불만,어려움,고충,답답함,억울함,심경,애로,우려,섭섭함,아쉬움
토론하다 | v | discuss | speech
토벌하다 | v | subdue | act
토의하다 | v | discuss | speech
토착되다 | v | take root | change | vi
토하다 | v | vomit | act
토하다 | v | let out | speech | obj:울분,한숨,신음,숨
톡탁거리다 | v | bicker | act | vi
톡톡거리다 | v | tap | act
통감하다 | v | feel _ keenly | emotion
통고하다 | v | notify | speech | 에게=obj 을=of
통곡하다 | v | wail | act | vi
통과시키다 | v | pass | act
통과하다 | v | pass | act | 에=obj
통과하다 | v | pass | motion | 을=through obj:@place,터널,문,대기,필터,세관,검색대,물질
통근하다 | v | commute | motion | vi
통달하다 | v | master | thought | 에=obj
통렬하다 | a | scathing | quality
통보받다 | v | be notified | event | 을=of 에게=by
통보하다 | v | notify | speech | 에게=obj 에=obj 을=of
통분하다 | v | reduce _ to a common denominator | act
통사정하다 | v | plead | speech | 에게=with
통성명하다 | v | exchange names | speech | vi
통솔하다 | v | command | act
통역하다 | v | interpret | speech | 로=into
통용하다 | v | use | act | 로=as
통일하다 | v | unify | act
통제하다 | v | control | act
통제하다 | v | restrict | act | obj:출입,통행,접근,운항,입장,진입,입수,이동 subj:출입,통행,접근,운항,입장,이동
통제하다 | v | close | act | obj:@way,도로,구간,탐방,등산로,공항,항로,뱃길,다리,터널,해수욕장,국립공원 subj:@way,도로,구간,등산로,공항,항로,뱃길,다리,터널,해수욕장,국립공원
통제하다 | v | block | act | obj:차량,교통,진입
통지하다 | v | notify | speech | 에게=obj 에=obj 을=of
통찰하다 | v | discern | thought
통치하다 | v | rule | act
통칭하다 | v | refer collectively | speech | 을=to 로=as
통쾌하다 | a | exhilarating | quality
통탄하다 | v | deplore | emotion
통통하다 | a | plump | quality
통틀다 | v | take _ together | act
통폐합하다 | v | consolidate | act | 로=into
통하다 | v | work | event | vi 에게=on subj:전략,작전,방법,수법,논리,코드,개그,유머,변명,거짓말,상식,진심
통하다 | v | lead | state | 로=to stative subj:@way,길,문,통로,계단,복도
통하다 | v | be known | state | 로=as arg:@person,별명,이름
통하다 | v | flow | event | vi subj:전기,피,바람,공기,전류
통하다 | v | go | motion | 을=through obj:*
통하다 | v | be understood | state | subj:영어,@language,농담
통하다 | v | connect | emotion | vi 와=with subj:마음,느낌,감정,텔레파시
통학하다 | v | commute to school | motion | vi
통합하다 | v | integrate | act | 로=into 에=into
통합하다 | v | merge | act | 로=into obj:@org
통화하다 | v | talk on the phone | speech | vi
퇴각하다 | v | retreat | motion | vi
퇴근하다 | v | leave work | motion | vi
퇴락하다 | v | decay | change | vi
퇴보하다 | v | regress | change | vi
퇴사하다 | v | resign | act | vi 을=from 에서=from
퇴색하다 | v | fade | change | vi
퇴실하다 | v | check out | act | vi
퇴원시키다 | v | discharge | act | 에서=from
퇴원하다 | v | leave the hospital | motion | vi
퇴임하다 | v | step down | event | vi
퇴장당하다 | v | be sent off | event
퇴장시키다 | v | send _ off | act
퇴장하다 | v | leave | motion | 에서=obj
퇴조하다 | v | decline | change | vi
퇴직하다 | v | retire | event | 을=from 에서=from
퇴진하다 | v | step down | act | vi 에서=from
퇴출하다 | v | expel | act | 에서=from
퇴치하다 | v | eradicate | act
퇴학시키다 | v | expel | act
투과하다 | v | pass | motion | 을=through
투구하다 | v | pitch | sport
투기하다 | v | dump | act
투기하다 | v | speculate | act | vi 에=in arg:부동산,주식,땅,토지,아파트
투덜거리다 | v | grumble | speech | vi
투덜대다 | v | grumble | speech | vi
투명하다 | a | transparent | quality
투박하다 | a | crude | quality
투병하다 | v | battle illness | act | vi
투사하다 | v | project | act | 에=onto
투숙하다 | v | stay | act | vi 에=at
투신하다 | v | devote oneself | act | vi 에=to
투신하다 | v | jump | motion | vi 에=into near:한강,옥상,아파트,다리,강,바다,숨지다,자살,사망,중태,유서,경찰,구조,목숨,아들 arg:한강,옥상,아파트,다리,강,바다,선로,건물,층,아래,물속,물,호수,저수지,베란다,난간,대교
투약하다 | v | administer | act
투약하다 | v | use | act | obj:마약,필로폰,프로포폴,코카인,대마초,히로뽕 near:혐의,마약,필로폰
투여하다 | v | administer | act | 에=to
투영하다 | v | project | act | 에=onto
투입되다 | v | be deployed | event | 에=to
투입되다 | v | come on | motion | vi near:교체,후반,전반,골,태클,선수
투입되다 | v | be invested | event | 에=in subj:@money,@currency,예산,자금,사업비,원,국비,재정,비용,제작비,세금,재원,공사비
투입하다 | v | deploy | act | 에=to
투입하다 | v | inject | transfer | 에=into obj:자금,공적자금,유동성,약물,약품,자본
투입하다 | v | spend | transfer | 에=on obj:@money,@currency,예산,사업비,자금,원,국비,재정,비용,제작비,세금,시비,조,재원,공사비
투입하다 | v | send _ on | act | near:교체,후반,전반,공격수,미드필더,대타,구원
투자하다 | v | invest | act | 에=in 에게=in
투쟁하다 | v | fight | act | vi
투정하다 | v | whine | speech | 을=about
투척하다 | v | throw | act | 에=at 에게=at
투철하다 | a | strong | quality
투표하다 | v | vote | act | vi 에게=for 에=in
투항하다 | v | surrender | act | vi 에=to
툴툴거리다 | v | grumble | speech | vi
툴툴대다 | v | grumble | speech | vi
툴툴하다 | v | grumble | speech | vi
퉁겨지다 | v | bounce off | motion | vi
퉁기다 | v | pluck | act
퉁명스럽다 | a | curt | quality
퉁명하다 | a | curt | quality
튀기다 | v | fry | act
튀기다 | v | splash | act | obj:물,흙탕물,침
튀다 | v | bounce | motion | vi
튀다 | v | splash | motion | vi 에=on subj:물,기름,피,흙탕물,국물
튀다 | v | fly | motion | vi subj:불꽃,파편,불똥
튀다 | v | stand out | state | vi subj:옷,색,행동,색깔,개성
튀다 | v | run away | motion | vi subj:범인,도둑,놈
튀다 | v | splash | event | vi 에=on subj:액체,물,피,기름,흙탕물,침,염산,국물,물방울
튀다 | v | fly | event | vi 에=onto subj:불꽃,불똥,파편,불티,돌
튀어나오다 | v | pop out | motion | vi
튀어나오다 | v | stick out | state | vi subj:@body,못,바위
튕기다 | v | bounce | motion
트다 | v | open | act
트다 | v | sprout | event | vi subj:싹,움
트다 | v | chap | change | vi subj:입술,손,피부
트다 | v | break | event | vi subj:동,먼동
트래핑하다 | v | trap | act
트이다 | v | open up | change | vi
특기하다 | v | note | speech
특별나다 | a | special | quality
특별하다 | a | special | quality
특수하다 | a | special | quality
특유하다 | a | unique | quality | 에=to
특이하다 | a | unusual | quality
특이하다 | a | unique | quality | subj:소재,설정,매력,분위기,인테리어,구조,발상,스타일,디자인,캐릭터,음악,연출
특정하다 | a | specific | quality
특정하다 | v | identify | act | obj:*,용의자,신원,범인,피의자,위치,장소,시점,원인,대상,인물,가해자,피해자 subj:경찰,검찰,신원
특진하다 | v | receive a special promotion | event | vi
특징짓다 | v | characterize | state
특출나다 | a | exceptional | quality
특출하다 | a | outstanding | quality
특파되다 | v | be dispatched | motion | vi
특파하다 | v | dispatch | transfer
특화하다 | v | specialize | change | vi 에=in
튼실하다 | a | sturdy | quality
튼튼하다 | a | strong | quality
튼튼하다 | a | sturdy | quality | subj:@artifact,@building
틀다 | v | turn _ on | act
틀다 | v | play | act | obj:@media,음악,노래,영화,영상,비디오,동영상,드라마,애니,만화,방송,곡,광고,프로그램
틀다 | v | change | act | obj:방향
틀다 | v | twist | act | obj:@body,몸
틀다 | v | build | act | obj:둥지
틀려먹다 | a | all wrong | quality
틀리다 | a | wrong | quality
틀리다 | v | get _ wrong | act | obj:*
틀리다 | a | different | quality | 와=from subj:느낌,차원,분위기,맛,감각,스타일,수준,급,격 arg:완전히,확실히,전혀,많이
틀림없다 | a | certain | quality
틀어막다 | v | plug | act
틀어박다 | v | cram | act | 에=into
틀어박히다 | v | shut oneself away | act | vi
틀어쥐다 | v | grip | act
틀어지다 | v | go wrong | change | vi
틀어지다 | v | sour | change | vi subj:사이,관계
틀어지다 | v | be misaligned | state | subj:골반,척추,뼈,턱,축
틈나다 | v | have time | state | vi stative
틈타다 | v | take advantage | act | 을=of
틔다 | v | open up | change | vi
틔우다 | v | sprout | act
티격태격하다 | v | bicker | speech | vi
