철회하다|v|withdraw|act
첨|adv|for the first time|manner
첨가하다|v|add|act|에=to
첨단|a|advanced|quality
첨단|n|cutting edge|abstract|the adj=advanced prep=on
첫날|n|first day|day|the prep=on
첫째|a|first|quality
첫째|adv|first|link
첫째|n|first child|kin
청|n|request|speech
청|name|Qing|country|the near:명,조선,황제,왕조,중국,일본
청결|n|cleanliness|quality|mass
청결하다|a|clean|quality
청구|n|claim|act|의=for
청구|n|request|act|의=for mod:영장,구속영장,공개,심판
청구하다|v|claim|act|에게=from
청구하다|v|request|act|obj:영장,구속영장,심판,재심,공개,감사
청구하다|v|charge|act|에게=to obj:요금,수수료,비용,금액
청동|n|bronze|substance|mass
청동기|n|bronze ware|artifact|mass
청동기 시대|name|Bronze Age|time|the
청문회|n|hearing|meeting|prep=at
청바지|n|jeans|clothing|pl
청사|n|government building|building
청사진|n|blueprint|plan|의=for
청산|n|liquidation|act|mass
청산|n|eradication|act|mass mod:적폐,잔재,친일,부패
청산하다|v|liquidate|act
청산하다|v|pay off|act|obj:빚,부채,채무
청산하다|v|put an end|act|을=to obj:과거,생활,관계,잔재,적폐
청색|n|blue|color|mass
청소|n|cleaning|act|mass
청소기|n|vacuum cleaner|device
청소하다|v|clean|act
청약|n|subscription|act
청원|n|petition|text
청자|n|celadon|artifact|mass
청자|n|listener|person|near:화자,대화,발화,말하다
청장|n|commissioner|title
청중|n|audience|group|the
청춘|n|youth|time|mass
청하다|v|ask|speech|을=for 에게=obj comp=objto
잠+을 청하다|v|try to sleep|act|vi
체|n|sieve|tool
체|n|field|abstract|near:대수,다항식,유한,환,벡터
체격|n|build|quality
체결|n|signing|act
체결하다|v|sign|act
체계적|a|systematic|quality
체구|n|build|quality
체내|n|body|body|the
체력|n|stamina|quality|mass
체류|n|stay|act
체면|n|face|quality|mass
체온|n|body temperature|quantity|mass
체육|n|physical education|field|mass adj=sports
체육관|n|gym|building|prep=at
체인점|n|chain store|building|prep=at
체조|n|gymnastics|sport|mass
체중|n|weight|quantity|mass
체질|n|constitution|quality
체크인|n|check-in|act|mass
체포|n|arrest|act
체포하다|v|arrest|act|로=on
체험하다|v|experience|act
첼로|n|cello|instrument
쳐들다|v|raise|act
초|n|second|unit
초|n|beginning|time|the prep=at adj=early mod:올해,지난해,내년,작년,세기,년대,월,이달,학기,달
초|n|candle|artifact|verb:켜다,끄다,꽂다,타다,밝히다 near:케이크
초과|n|excess|quantity|mass adj=excess
초과하다|v|exceed|state
초대|n|invitation|speech|에=to
초대|a|first|quality|head:@title,대통령,회장,총리,원장,황제,국왕
초대하다|v|invite|speech|에=to 로=to comp=objto
초등|a|elementary|quality
초등학교|n|elementary school|building|bare
초등학생|n|elementary school student|person
초라하다|a|shabby|quality
초라하다|a|poor|quality|subj:성적,성적표,결과,실적
초래하다|v|cause|act
초록색|n|green|color|mass
초상화|n|portrait|media
초월하다|v|transcend|state
초조하다|a|anxious|emotion
초창기|n|early days|time|pl the adj=early
초청|n|invitation|speech
초청하다|v|invite|speech|에=to 로=to comp=objto
촉각|n|sense of touch|perception|the adj=tactile
촉각+을 곤두세우다|v|pay close attention|perception|에=to
촉구하다|v|urge|speech|comp=objto 에=obj 에게=obj
촉구하다|v|call|speech|을=for 에=from obj:@event,@abstract
촉발하다|v|trigger|act
촉진|n|promotion|act|mass
촉진하다|v|promote|act
촌스럽다|a|tacky|quality
촌지|n|bribe|money
촛불|n|candle|artifact|adj=candlelight
총각|n|bachelor|person|male
총격|n|shooting|crime
총괄|n|overall management|act|mass adj=general
총기|n|firearm|weapon|adj=gun
총독|n|governor-general|title
총무|n|general affairs manager|title
총수|n|head|title
총수|n|total number|quantity|the verb:달하다,이르다,늘다,줄다
총알|n|bullet|weapon
총액|n|total amount|money
총체적|a|overall|quality
총회|n|general assembly|meeting|prep=at
촬영하다|v|film|act
촬영하다|v|take|act|obj:사진,엑스레이
최강|n|strongest|quality|the adj=strongest
최다|n|most|quantity|the adj=most
최대한|adv|as much as possible|manner
최대한|n|maximum|quantity|adj=maximum
최상|n|best|quality|the adj=best
최소|n|minimum|quantity|adj=minimum
최소|adv|at least|degree
최소화|n|minimization|act|mass
최소화하다|v|minimize|act
최신|a|latest|quality
최악|n|worst|quality|the adj=worst
최저|a|lowest|quality
최저|a|minimum|quality|head:임금,생계비,기준,시급,연령
최저|n|low|quantity|adj=lowest
최적|a|optimal|quality
최종적|a|final|quality
최후|n|end|time|adj=last
추가하다|v|add|act|에=to
추격|n|chase|act
추구|n|pursuit|act
추궁하다|v|question|speech|에게=obj
추락|n|crash|event
추락|n|fall|event|mod:이미지,위상,지지율,신뢰,권위 near:계단,절벽,근로자,공사장
추락하다|v|fall|motion|vi
추락하다|v|crash|event|vi 에=in subj:@vehicle,헬기,비행기,전투기,드론
추리|n|deduction|thought|mass adj=mystery
추모|n|remembrance|act|mass adj=memorial
추방하다|v|expel|act|에서=from 로=to
추방하다|v|deport|act|에서=from 로=to obj:이민자,외국인,체류자,난민
추상|n|abstraction|idea|mass adj=abstract
추상적|a|abstract|quality
추석|name|Chuseok|day|prep=on
추세|n|trend|change
추위|n|cold|weather|the
추이|n|trend|change|의=in
추적|n|tracking|act|mass
추적하다|v|track|act
추정|n|estimate|thought|adj=estimated
추진력|n|momentum|quality|mass
추진력|n|thrust|quantity|mass near:로켓,엔진,프로펠러
추천|n|recommendation|speech|adj=recommended
추출하다|v|extract|act|에서=from
추측|n|speculation|thought|mass
추측하다|v|guess|thought
추측하다|v|speculate|thought|subj:학자,전문가,과학자,언론,연구자
추하다|a|ugly|quality
축|n|axis|abstract
축|n|pillar|abstract|mod:핵심,한,양대,중요하다
축|n|shaft|artifact|near:바퀴,엔진,모터,기어
축|adv|limply|manner
축복|n|blessing|act
축산|n|livestock farming|field|mass adj=livestock
축소|n|reduction|change|의=in
축소하다|v|reduce|change
축소하다|v|downplay|speech|obj:사건,의미,의혹,심각성
축적|n|accumulation|change|mass
축적하다|v|accumulate|act
축하|n|congratulations|speech|pl adj=congratulatory
축하하다|v|celebrate|act
축하하다|v|congratulate|speech|obj:@person
축하합니다|intj|congratulations|speech
생일 축하합니다|intj|happy birthday|speech
출간하다|v|publish|act
출구|n|exit|way|prep=at
출국|n|departure|motion
출근|n|commute|motion
출근하다|v|go to work|motion|vi
출동하다|v|be dispatched|motion
출력|n|output|quantity|mass
출마|n|candidacy|act
출마하다|v|run|act|vi 에=in 로=as
출발|n|departure|motion
출발|n|start|event|mod:새,새롭다,좋다,순조롭다,산뜻하다
출발점|n|starting point|place|prep=at
출범|n|launch|event
출범하다|v|be launched|event
출범하다|v|take office|event|vi subj:정부,정권,행정부,내각
출산|n|childbirth|event|mass
출생|n|birth|event|mass
출석|n|attendance|act|mass
출석하다|v|attend|act|에=obj
출석하다|v|appear|act|vi 에=in 로=as arg:법정,법원,재판,증인
출세|n|success|event|mass
출시|n|launch|event
출시하다|v|release|act
출연|n|appearance|act
출연|n|contribution|transfer|mod:기금,재산,사재,자금
출연자|n|cast member|person
출연진|n|cast|group|the
출입|n|entry|motion|mass
출입구|n|entrance|way|prep=at
출입문|n|door|artifact|prep=at
출장|n|business trip|motion|prep=on
출장|n|appearance|act|near:경기,선발,선수,시즌,리그
출장+을 가다|v|go on a business trip|motion|vi
출전|n|participation|act|mass
출전하다|v|compete|act|vi 에=in
출전하다|v|play|act|vi 에=in arg:경기,선발,결승전,월드컵
출처|n|source|info
출판|n|publication|act|mass adj=publishing
출판사|n|publisher|org
출판하다|v|publish|act
출현|n|emergence|event|mass
출현하다|v|appear|event|vi
춤추다|v|dance|act|vi
춥다|a|cold|weather
충격적|a|shocking|quality
충고|n|advice|speech|mass
충당하다|v|cover|act
충돌|n|collision|event
충돌|n|clash|event|near:경찰,시위대,시위,군,국경,여야 mod:무력,물리적,유혈,군사적
충돌|n|conflict|event|mod:이해,의견,이익,문화,가치
충돌하다|v|collide|event|vi 에=with
충돌하다|v|clash|event|vi subj:@agent,의견 arg:경찰,시위대
충돌하다|v|conflict|state|vi subj:@abstract
충동|n|impulse|emotion|comp=to
충실하다|a|faithful|quality|에=to
충실하다|a|substantial|quality|subj:내용,자료
충족하다|v|meet|act
충족하다|v|satisfy|act|obj:욕구,욕망,호기심
취급|n|handling|act|mass
취급|n|treatment|act|mass verb:받다,당하다
취급하다|v|treat|act|로=as
취급하다|v|handle|act|obj:상품,물품,제품,화물,물질,업무,정보,품목
취득하다|v|acquire|act
취득하다|v|earn|act|obj:학위,자격증,학점,박사,석사
취득하다|v|obtain|act|obj:면허,자격,비자,허가,특허
취미|n|hobby|act
취소|n|cancellation|act
취소하다|v|cancel|act
취소하다|v|revoke|act|obj:면허,허가,자격,비자,등록,승인
취소하다|v|take back|speech|obj:말,발언
취약|a|vulnerable|quality
취약하다|a|vulnerable|quality|에=to
취업|n|employment|act|mass
취임|n|inauguration|event
취임하다|v|take office|event|vi 로=as 에=as
취재|n|reporting|act|mass
취재하다|v|cover|act
취재하다|v|interview|speech|obj:@person
취지|n|purpose|idea
취직|n|employment|act|mass
취향|n|taste|quality
측근|n|close aide|person
측정|n|measurement|act
측정하다|v|measure|act
치과|n|dentist|building|the prep=at adj=dental
치닫다|v|head|motion|vi 로=toward
치료법|n|treatment|plan|의=for
치료제|n|drug|medicine|의=for
치료하다|v|treat|act
치마|n|skirt|clothing
치매|n|dementia|disease|mass
치명적|a|fatal|quality|에게=to 에=to
치밀다|v|well up|emotion|vi
치밀하다|a|meticulous|quality
치밀하다|a|dense|quality|subj:조직,구조,뼈
치솟다|v|soar|change|vi 로=to
치솟다|v|shoot up|motion|vi subj:불길,연기,불꽃,화염
치아|n|tooth|body|adj=dental
치안|n|public safety|state|mass
치열하다|a|fierce|quality
치우다|v|clear away|act
치우다|v|clean up|act|obj:방,집,쓰레기
치우치다|v|lean|state|vi 에=toward 로=toward
치유하다|v|heal|act
치이다|v|be hit|event|에=by
치이다|v|be overwhelmed|state|에=by 에게=by arg:일,업무,사람,일상
치중하다|v|focus|act|vi 에=on
치즈|n|cheese|food|mass
치킨|n|fried chicken|food|mass
친근하다|a|friendly|quality
친분|n|friendship|state
친숙하다|a|familiar|quality|에=with 에게=to
친일|a|pro-Japanese|quality
친절|n|kindness|quality|mass
친정|n|parents' home|building|prep=at
친족|n|relative|kin
친척|n|relative|kin
친하다|a|close|quality|와=to
칠|n|paint|substance|mass
칠십|det|seventy|quantity
칠하다|v|paint|act|에=on
침|n|saliva|body|mass
침|n|acupuncture|act|mass verb:맞다,놓다 near:한의원,뜸,한의사
침|n|stinger|body|near:벌,전갈,쏘다
침+을 뱉다|v|spit|act|vi 에=on 에게=at
침구|n|bedding|artifact|mass
침략|n|invasion|act
침묵|n|silence|state|mass
침묵하다|v|remain silent|act|vi 에=on
침실|n|bedroom|building
침입|n|invasion|act
침입|n|intrusion|crime|mod:주거,무단,해커,불법,외부
침입하다|v|invade|act|에=obj
침입하다|v|break|crime|에=into 을=into arg:@building obj:@building
침착하다|a|calm|quality
침체|n|slump|state
경기 침체|n|recession|state
침투|n|infiltration|act|mass
침투하다|v|penetrate|motion|에=obj 로=obj
침투하다|v|infiltrate|motion|에=obj 로=obj subj:@agent
침해|n|violation|crime
침해|n|infringement|crime|mass mod:저작권,특허,상표권,특허권
침해하다|v|violate|crime
침해하다|v|infringe|crime|obj:저작권,특허,상표권,특허권
칩|n|chip|device
칭찬|n|praise|speech|mass
칭하다|v|call|speech|로=obj
카|n|car|vehicle
카운터|n|counter|place|prep=at
카지노|n|casino|building|prep=at
카페|n|cafe|building|prep=at
칸|n|compartment|place
칸|n|room|building|near:방,집,한옥
칸|n|box|place|near:표,적다,쓰다,채우다,표시하다
칸|n|car|vehicle|near:열차,기차,지하철
칸|n|khan|title|near:몽골,제국,칭기즈,부족
칸막이|n|partition|artifact
칼|n|knife|tool
칼|n|sword|weapon|near:창,방패,장군,기사,무사,갑옷,활 verb:뽑다,차다
칼날|n|blade|tool
칼럼|n|column|text
캄캄하다|a|pitch-dark|quality
캐다|v|dig up|act
캐다|v|mine|act|obj:석탄,금,광물,광석
캐스팅|n|casting|act|mass
캔|n|can|artifact
캔버스|n|canvas|artifact|prep=on
캠퍼스|n|campus|place|prep=on
캠페인|n|campaign|act
캠프|n|camp|place|prep=at
캠프|n|campaign|org|near:후보,대선,선거
캠핑|n|camping|act|mass
커뮤니티|n|community|group
커버|n|cover|artifact
커튼|n|curtain|artifact
커플|n|couple|group
컨디션|n|condition|state|mass
컬러|n|color|color
컵|n|cup|artifact
컷|n|cut|media
케이블|n|cable|cord
케이스|n|case|artifact
케이크|n|cake|food
켜다|v|turn _ on|act
켜다|v|light|act|obj:촛불,초,성냥,라이터,등불
켜다|v|play|act|obj:@instrument
기지개+를 켜다|v|stretch|act|vi
코너|n|corner|place
코너|n|section|place|near:매장,마트,백화점,서점,식품
코너|n|segment|media|near:프로그램,방송,개그,라디오
코드|n|code|software|mass
코드|n|cord|cord|verb:뽑다,꽂다 mod:전기,전원
코드|n|chord|sound|near:기타,피아노,멜로디,연주하다,화음
코미디|n|comedy|media
코믹|a|comic|quality
코스|n|course|way|prep=on
코앞|n|immediate vicinity|position|the
코앞+으로 다가오다|v|be just around the corner|state
코치|n|coach|title
코트|n|coat|clothing
코트|n|court|place|prep=on near:테니스,농구,배구,선수,경기,배드민턴
콘서트|n|concert|meeting|prep=at
콘크리트|n|concrete|substance|mass
콘텐츠|n|content|media|mass
콜라|n|cola|drink|mass
콤플렉스|n|complex|emotion
콩|n|beans|food|pl
쾌감|n|pleasure|emotion|mass
쾌락|n|pleasure|emotion|mass
쾌적하다|a|pleasant|quality
쿠데타|n|coup|event
쿠폰|n|coupon|text
쿼터|n|quota|quantity
쿼터|n|quarter|time|near:경기,득점,농구,점,종료
크리스마스|name|Christmas|day|prep=at
크림|n|cream|food|mass
큰소리|n|loud voice|sound
큰소리+를 치다|v|boast|speech
큰아들|n|eldest son|kin|male
큰일|n|big deal|problem
큰일+이 나다|v|be in big trouble|state
클래식|n|classical music|media|mass adj=classical
클럽|n|club|org|prep=at
키스|n|kiss|act
키스하다|v|kiss|act|에게=obj 와=obj 에=obj
킥|n|kick|act
타|a|other|quality
타|n|stroke|unit
타격|n|blow|event|에=to
타격|n|batting|sport|mass near:타자,야구,타율,홈런,투수,안타
타격|n|strike|act|mod:정밀,선제,군사,미사일
타격+을 입다|v|be hit hard|event|로=by
타격+을 받다|v|be hit hard|event|로=by
타결|n|settlement|event
타고나다|v|be born|state|을=with
타고난|a|natural|quality
타당성|n|validity|quality|mass
타당성|n|feasibility|quality|mass head:조사,검토 mod:사업,경제적,예비
타당하다|a|valid|quality
타오르다|v|blaze|event|vi
타이어|n|tire|artifact
타이틀|n|title|abstract
타인|n|others|person|pl
타일|n|tile|artifact
타임|n|time|time|mass
타입|n|type|abstract
타자|n|batter|person
타자|n|other|person|the near:자아,주체,철학,자기,윤리
타자|n|typing|act|mass head:연습,속도
타점|n|RBI|unit
타협|n|compromise|act
탁|adv|with a snap|manner
탁월하다|a|outstanding|quality
탁자|n|table|artifact|prep=on
탄|n|round|weapon
탄|n|installment|media|near:시리즈,영화,속편
탄광|n|coal mine|place
탄력|n|elasticity|quality|mass
탄력|n|momentum|quality|mass verb:받다,붙다,얻다
탄생|n|birth|event
탄생하다|v|be born|event
탄소|n|carbon|substance|mass
탄압|n|repression|act|mass
탄탄하다|a|solid|quality
탄핵|n|impeachment|act|mass
탈|n|mask|artifact
탈|n|trouble|problem|mass verb:나다,없다,생기다
탈놀음|n|mask play|media
탈락하다|v|be eliminated|event|에서=from
탈바꿈하다|v|transform|change|로=into
탈출|n|escape|motion
탈출하다|v|escape|motion|에서=from 을=from
탈피하다|v|break away|change|에서=from 을=from
탈피하다|v|molt|change|vi subj:@animal
탐구|n|exploration|thought|mass
탐구하다|v|explore|thought
탐사|n|exploration|act|mass
탐험|n|exploration|act|mass
탐험하다|v|explore|act
탑|n|tower|building
탑|n|pagoda|building|near:절,사찰,불교,석탑,신라,불상,국보
탑승하다|v|board|motion|에=obj
탓하다|v|blame|speech
탕|n|soup|food|mass
탕|n|bath|place|verb:들어가다,담그다 near:온천,목욕,목욕탕
탕|adv|with a bang|manner
태|n|appearance|quality
태|n|voice|abstract|near:문법,동사,수동,능동,시제
태세|n|posture|state
태아|n|fetus|person|adj=fetal
태양계|n|solar system|place|the
태양열|n|solar heat|nature|mass adj=solar
태연하다|a|calm|quality
태조|name|Taejo|person|male
택배|n|package|artifact|adj=delivery
택지|n|residential land|land|mass
택하다|v|choose|thought|comp=to 로=as
탤런트|n|TV actor|title
탱크|n|tank|vehicle
터|n|site|place|prep=on
터널|n|tunnel|way
터득하다|v|master|thought
터뜨리다|v|burst|act
터뜨리다|v|set off|act|obj:폭탄,폭죽,수류탄,폭발물,플래시
터뜨리다|v|burst|act|을=into obj:웃음,울음,폭소,눈물
터뜨리다|v|score|act|obj:골,결승골,동점골,선제골
터뜨리다|v|hit|act|obj:홈런,안타,적시타,대박
터뜨리다|v|vent|speech|obj:불만,분노,분통,울분
터뜨리다|v|pop|act|obj:풍선,샴페인,여드름
터무니없다|a|absurd|quality
터미널|n|terminal|building|prep=at
터전|n|home|place
턱|n|chin|body
턱|n|jaw|body|near:뼈,이빨,관절,치아,근육,상어,물다
털|n|fur|body|mass
털|n|hair|body|mass near:다리,겨드랑이,사람,피부,가슴
털다|v|shake off|act
털다|v|rob|crime|obj:@building,은행,금고,가게,빈집
털다|v|empty|act|obj:주머니,지갑
털다|v|use up|act|obj:재산,사재,돈
털어놓다|v|confide|speech
텅|adv|completely|degree
텅 비다|a|empty|state
테니스|n|tennis|sport|mass
테두리|n|edge|position
테두리|n|bounds|abstract|pl mod:법,제도,헌법
테라스|n|terrace|place|prep=on
테러리스트|n|terrorist|person
테스트|n|test|act
테이블|n|table|artifact|prep=on
테이프|n|tape|artifact
텍스트|n|text|text
토|n|vomit|substance|mass
토|name|Saturday|day|prep=on near:일,월,금,오전,오후
토+를 달다|v|talk back|speech|에=about
토기|n|pottery|artifact|mass
토끼|n|rabbit|animal
토로하다|v|express|speech
토론하다|v|discuss|speech
토론회|n|debate|meeting|prep=at
토마토|n|tomato|food
토막|n|piece|quantity
토양|n|soil|substance|mass
토의|n|discussion|speech
토하다|v|vomit|act
토하다|v|let out|speech|obj:울분,한숨,신음,숨
톡톡|adv|lightly|manner
톤|n|ton|unit
톤|n|tone|quality|near:목소리,피부,색,색상,말,밝다
톱|n|saw|tool
톱|a|top|quality|head:스타,모델,배우,기사,뉴스,클래스,가수
통|n|container|artifact
통|n|letter|unit|near:편지
통|n|call|unit|near:전화
통|adv|at all|manner
통계|n|statistics|info|pl adj=statistical
통곡|n|wailing|sound|mass
통과|n|passage|event|mass
통로|n|passage|way
통로|n|aisle|way|near:좌석,비행기,자리,창가,극장
통로|n|channel|way|mod:소통,대화,의사소통,유통,연락
통보|n|notice|speech
통보하다|v|notify|speech|에게=obj 에=obj 을=of
통상|n|trade|act|mass
통상|adv|usually|frequency
통신망|n|communications network|device
통일하다|v|unify|act
통장|n|bank account|money
통제|n|control|act|mass
통제하다|v|control|act
통제하다|v|restrict|act|obj:출입,통행,접근
통제하다|v|close|act|obj:@way
통증|n|pain|disease|mass
통치|n|rule|act|mass
통치자|n|ruler|person
통치하다|v|rule|act
통틀어|adv|in all|manner
통합하다|v|integrate|act|로=into 에=into
통합하다|v|merge|act|로=into obj:@org
통행|n|passage|motion|mass
통행|n|traffic|motion|mass mod:차량,자동차
퇴근|n|leaving work|motion|mass
퇴근하다|v|leave work|motion|vi
퇴원하다|v|leave the hospital|motion|vi
퇴임|n|retirement|event|mass
퇴장하다|v|leave|motion|에서=obj
퇴적물|n|sediment|substance|mass
퇴직금|n|severance pay|money|mass
퇴진|n|resignation|act
투|n|tone|quality
투기|n|speculation|act|mass adj=speculative
투기|n|dumping|crime|mass mod:쓰레기,폐기물,무단,해양
투덜거리다|v|grumble|speech
투명하다|a|transparent|quality
투수|n|pitcher|title
투어|n|tour|motion|prep=on
투입|n|input|act|mass
투입|n|deployment|act|mass mod:병력,경찰,군,공권력,인력,지상군
투입하다|v|deploy|act|에=to
투입하다|v|inject|transfer|에=into obj:@money,@currency,자금,예산
투자가|n|investor|person
투자자|n|investor|person
투자하다|v|invest|act|에=in
툭|adv|abruptly|manner
툭툭|adv|lightly|manner
튀기다|v|fry|act
튀기다|v|splash|act|obj:물,흙탕물,침
튀다|v|bounce|motion|vi
튀다|v|splash|motion|vi 에=on subj:물,기름,피,흙탕물,국물
튀다|v|fly|motion|vi subj:불꽃,파편,불똥
튀다|v|stand out|state|vi subj:옷,색,행동,색깔,개성
튀다|v|run away|motion|vi subj:범인,도둑,놈
튀어나오다|v|pop out|motion|vi
튀어나오다|v|stick out|state|vi subj:@body,못,바위
트다|v|open|act
트다|v|sprout|event|vi subj:싹,움
트다|v|chap|change|vi subj:입술,손,피부
트다|v|break|event|vi subj:동,먼동
트랙|n|track|way|prep=on
트럭|n|truck|vehicle
트이다|v|open up|change|vi
탁 트이다|a|wide-open|quality
특권|n|privilege|law
특별법|n|special law|law
특별히|adv|specially|frequency
특별히|adv|particularly|degree|verb:없다,좋아하다,중요하다,다르다,어렵다,좋다
특보|n|special advisory|info
특보|n|special adviser|title|near:대통령,안보,외교,정무,임명하다
특사|n|special envoy|title
특사|n|special pardon|law|near:광복절,사면,석방되다,풀려나다
특색|n|distinctive feature|quality
특수|a|special|quality
특수|n|boom|event|verb:누리다,노리다,기대하다
특수성|n|special nature|quality|the
특수하다|a|special|quality
특위|n|special committee|org
특유|a|distinctive|quality
특이하다|a|unusual|quality
특정하다|a|specific|quality
특정하다|v|identify|act|obj:*
특질|n|trait|quality
특집|n|special feature|media
특파원|n|correspondent|title
특허|n|patent|law
특혜|n|preferential treatment|act|mass
튼튼하다|a|strong|quality
튼튼하다|a|sturdy|quality|subj:@artifact,@building
틀다|v|turn _ on|act
틀다|v|play|act|obj:@media,음악,노래
틀다|v|change|act|obj:방향
틀다|v|twist|act|obj:@body,몸
틀다|v|build|act|obj:둥지
틀림없다|a|certain|quality
틀림없이|adv|certainly|frequency
틈새|n|gap|place
틈새|n|niche|abstract|head:시장,상품,전략 verb:공략하다,노리다
티|n|sign|quality
티|n|speck|substance|near:눈,먼지,옥
티|n|T-shirt|clothing|verb:입다,벗다
티|n|tea|drink|mass verb:마시다
티+가 나다|v|show|state|vi stative
티+를 내다|v|let it show|act|vi
티셔츠|n|T-shirt|clothing
티켓|n|ticket|text
팀장|n|team leader|title
팀제|n|team system|plan
파격적|a|unconventional|quality
파격적|a|exceptional|quality|head:조건,할인,가격,혜택,대우,지원
파견|n|dispatch|act|mass
파견하다|v|send|transfer
파고들다|v|dig|motion|에=into 을=into 로=into
파괴|n|destruction|act|mass
파괴적|a|destructive|quality
파괴하다|v|destroy|act
파다|v|dig|act
파다|v|carve|act|obj:도장,글자
파도|n|wave|nature
파동|n|wave|nature
파동|n|crisis|event|mod:석유,유류,광우병,가격,계란,정치,공천
파란색|n|blue|color|mass
파랑|n|blue|color|mass
파랑|n|wave|nature|near:해안,침식,조류,바다
파랗다|a|blue|color
파랗다|a|green|color|subj:@plant,잔디,신호등,새싹
파리|name|Paris|city
파리|n|fly|animal|near:모기,곤충,벌레,구더기,마리,파리채 verb:날다,잡다,쫓다,꼬이다,날아다니다
파문|n|stir|event
파문|n|ripple|nature|near:물,호수,수면,연못
파문|n|excommunication|act|mass near:교황,교회,주교,가톨릭
파묻히다|v|be buried|state|에=in
파산|n|bankruptcy|event|mass
파악|n|understanding|thought|mass
파업|n|strike|act
파워|n|power|quality|mass
파이프|n|pipe|artifact
파일|n|file|software
파장|n|repercussions|event|pl
파장|n|wavelength|quantity|near:빛,전자기파,주파수,적외선,자외선,나노미터,레이저,전파,가시광선 mod:짧다,길다
파출소|n|police substation|building|prep=at
파탄|n|collapse|event
파트|n|part|abstract
파트너|n|partner|kin
파티|n|party|meeting|prep=at
파편|n|fragment|artifact
파헤치다|v|dig|act|을=into
판결하다|v|rule|speech
판매량|n|sales|quantity|pl
판사|n|judge|title
판소리|n|pansori|media|mass
판정|n|decision|act
판정|n|diagnosis|act|mod:@disease,확진,시한부,뇌사
양성 판정+을 받다|v|test positive|event|vi
음성 판정+을 받다|v|test negative|event|vi
팔뚝|n|forearm|body
팔리다|v|be sold|transfer|에=for
잘 팔리다|v|sell well|state|vi
정신+이 팔리다|a|distracted|state|에=by
팔자|n|fate|abstract|mass
팔짱|n|folded arms|body|pl
팔짱+을 끼다|v|fold one's arms|act|vi
팝|n|pop|media|mass
패|n|loss|event
패|n|hand|artifact|near:카드,포커,화투,도박 verb:돌리다,쥐다,보이다
패|n|group|group|verb:나뉘다,갈리다,가르다
패거리|n|gang|group
패널|n|panel|artifact
패다|v|beat|act
패다|v|chop|act|obj:장작,나무
패다|v|be hollowed out|state|subj:웅덩이,땅,도로,주름,홈,구덩이
패배|n|defeat|event
패배하다|v|lose|event|vi 에게=to 에=to
패션|n|fashion|field|mass
패스|n|pass|act
패턴|n|pattern|abstract
패하다|v|lose|event|vi 에게=to 에=to
팩스|n|fax|device
팬티|n|underpants|clothing|pl
팽창|n|expansion|change|mass
팽창하다|v|expand|change|vi
팽팽하다|a|tight|quality
팽팽하다|a|evenly matched|quality|subj:의견,찬반,주장,대결
퍼붓다|v|pour|act|에=into
퍼붓다|v|hurl|speech|에게=at obj:욕,욕설,비난,저주,독설,폭언
퍼붓다|v|unleash|act|에=on 에게=on obj:공격,공세,폭격,포격
퍽|adv|quite|degree
펀드|n|fund|money
펑크|n|flat tire|event
펑크|n|punk|media|mass near:록,음악,밴드,장르,앨범
펑펑|adv|heavily|manner
페달|n|pedal|artifact
페스티벌|n|festival|meeting|prep=at
페이지|n|page|text|prep=on
페인트|n|paint|substance|mass
펜|n|pen|tool
펴내다|v|publish|act
편|n|side|position|prep=on
편|n|episode|media|near:드라마,방송,시리즈,프로그램
편|n|flight|vehicle|prep=on near:항공,비행기,공항,결항,운항
편+을 들다|v|side|act|의=with
편견|n|prejudice|idea|mass 에=against
편성|n|organization|act|mass
편성|n|programming|act|mass near:방송,프로그램,채널
편성하다|v|organize|act|로=into
편성하다|v|draw up|act|obj:예산,예산안,추경
편성하다|v|schedule|act|obj:프로그램,방송,드라마
편의|n|convenience|quality|mass
편입하다|v|incorporate|act|에=into 로=into
편입하다|v|transfer|motion|vi 에=to arg:대학,대학교,학교,학과,학년
편집|n|editing|act|mass
편집하다|v|edit|act
편히|adv|comfortably|manner
펼쳐지다|v|unfold|event|vi
펼쳐지다|v|stretch out|state|vi stative subj:@land,@water,들판,초원,평야,숲
펼쳐지다|v|take place|event|vi subj:@meeting,@sport,공연
평|n|pyeong|unit
평|n|review|speech|verb:받다,듣다,좋다,나쁘다,얻다,엇갈리다
평등|n|equality|state|mass
평등하다|a|equal|quality
평론가|n|critic|title
평면|n|plane|abstract|adj=flat prep=on
평상시|n|normal times|time|pl adj=usual
평상시|adv|normally|frequency
평야|n|plain|land|prep=on
평원|n|plain|land|prep=on
평일|n|weekdays|day|pl prep=on
평화롭다|a|peaceful|quality
평화적|a|peaceful|quality
폐|n|lung|body
폐|n|trouble|problem|mass verb:끼치다,되다
폐기|n|disposal|act|mass
폐기|n|dismantlement|act|mass mod:핵,핵무기,시설
폐기|n|repeal|act|mass mod:@law,@plan,법안,조약
폐기물|n|waste|substance|mass
폐기하다|v|discard|act
폐기하다|v|scrap|act|obj:@law,@plan,법안,조약,협정,핵무기
폐쇄|n|closure|act
폐쇄하다|v|close|act
폐지|n|abolition|act|mass
폐지|n|waste paper|substance|mass verb:줍다,모으다,수거하다
폐지하다|v|abolish|act
폐허|n|ruins|place|pl
포|n|gun|weapon
포|n|dried meat|food|mass verb:뜨다,말리다,먹다
포괄적|a|comprehensive|quality
포괄하다|v|encompass|state|stative
포근하다|a|cozy|quality
포근하다|a|mild|weather|subj:날씨,날,기온,겨울
포기|n|abandonment|act|mass
포기|n|head|unit|near:배추,상추,김장
포도주|n|wine|drink|mass
포럼|n|forum|meeting|prep=at
포로|n|prisoner|person
포르노|n|pornography|media|mass
포스터|n|poster|media|prep=on
포인트|n|point|unit
포장|n|packaging|artifact|mass
포장|n|pavement|way|mass adj=paved near:도로,아스팔트
포장|n|takeout|food|mass near:배달,주문,식당
포장하다|v|wrap|act
포장하다|v|pave|act|obj:@way
포장하다|v|pack|act|obj:@food,짐,제품
포장하다|v|dress _ up|act|로=as obj:@abstract,@event
포착하다|v|capture|perception
포착하다|v|detect|perception|obj:정황,징후,신호,움직임,단서,혐의
포털|n|portal|software|prep=on
포함|n|inclusion|state|mass
폭격|n|bombing|act
폭넓다|a|broad|quality
폭력적|a|violent|quality
폭로|n|revelation|speech
폭로하다|v|expose|speech
폭발|n|explosion|event
폭발|n|eruption|event|mod:화산
폭발적|a|explosive|quality
폭발하다|v|explode|event|vi
폭발하다|v|erupt|event|vi subj:화산,분노,불만,갈등
폭설|n|heavy snow|weather|mass
폭우|n|heavy rain|weather|mass
폭탄|n|bomb|weapon
폭포|n|waterfall|water|prep=at
폭풍|n|storm|weather
폭행|n|assault|crime|mass
폭행하다|v|assault|crime
폼|n|form|quality|mass
표결|n|vote|act
표기|n|notation|text|mass
표기|n|spelling|text|mod:영문,한글,로마자,외래어,영어
표면적|a|superficial|quality
표면적|n|surface area|quantity|verb:넓다,넓히다,늘리다,크다 near:부피
표면적으로|adv|on the surface|link
표명하다|v|express|speech
표방하다|v|advocate|speech
표본|n|sample|artifact
표본|n|specimen|artifact|near:곤충,식물,박물관,화석,동물,채집하다
표시|n|sign|info
표시|n|mark|info|verb:하다,남기다,붙이다,찍히다
표시|n|labeling|info|mass mod:원산지,성분,식품,영양
표시하다|v|mark|act|에=on
표시하다|v|express|speech|obj:@emotion,감사,불만,유감,우려,관심,의사,경의,반대,애도
표시하다|v|display|act|에=on arg:화면,모니터 obj:정보,메시지,시간,결과,가격
표적|n|target|abstract
표절|n|plagiarism|crime|mass
표준어|n|standard language|language|the
표지|n|cover|text|prep=on
표지|n|sign|info|near:도로,교통,안내,경고,금지
표하다|v|express|speech
푸다|v|scoop|act
푸짐하다|a|hearty|quality
푹|adv|deeply|manner
푹|adv|well|manner|verb:자다,쉬다
푹|adv|thoroughly|manner|verb:삶다,끓이다,익히다,익다,젖다
풀|n|grass|plant|mass
풀|n|glue|substance|mass verb:붙이다,바르다,쑤다,칠하다 near:가위,종이
풀|n|pool|place|near:수영,호텔,인재,인력,수영하다
풀+이 죽다|a|dejected|emotion
풀려나다|v|be released|event|에서=from 로=on
풀이|n|explanation|speech
풀이|n|solution|thought|near:문제,수학,방정식
풀이하다|v|interpret|thought|로=as
품|n|arms|body|pl
품|n|labor|act|mass verb:들다,팔다,들이다
품다|v|harbor|emotion
품다|v|have|emotion|stative obj:꿈,희망,의문,기대,뜻,생각
품다|v|embrace|act|obj:@person,@place
품다|v|incubate|act|obj:알
품목|n|item|artifact
품위|n|dignity|quality|mass
품질|n|quality|quality|mass
풋풋하다|a|fresh|quality
풍기다|v|give off|event
풍기다|v|waft|event|vi obj:-
풍년|n|good harvest|event
풍선|n|balloon|artifact
풍성하다|a|abundant|quality
풍속|n|customs|abstract|pl
풍속|n|wind speed|quantity|near:태풍,바람,초속,시속,강풍,허리케인 mod:최대,순간,평균
풍습|n|custom|abstract
풍요|n|abundance|state|mass
풍요롭다|a|rich|quality
풍자|n|satire|speech|mass adj=satirical
풍조|n|trend|state
풍토|n|climate|state
프로듀서|n|producer|title
프로세서|n|processor|device
프로젝트|n|project|plan
프롤레타리아|n|proletariat|group|the adj=proletarian
프리미엄|n|premium|money
플라스틱|n|plastic|substance|mass
플래시|n|flash|device
플랫폼|n|platform|software|prep=on
플레이|n|play|act|mass
피고인|n|defendant|person
피곤하다|a|tired|state
피곤하다|a|tiring|quality|subj:일,하루,여행,일정
피디|n|producer|title
피로|n|fatigue|state|mass
피리|n|flute|instrument
피서객|n|vacationer|person
피시|n|PC|device|prep=on
피식|adv|faintly|manner
피아노|n|piano|instrument
피어나다|v|bloom|event|vi
피어오르다|v|rise|motion|vi
피의자|n|suspect|person
피자|n|pizza|food|mass
필름|n|film|artifact|mass
필사본|n|manuscript|text
필사적|a|desperate|quality
필수|a|essential|quality|에=for
필수|a|required|quality|head:과목,서류,항목,조건,요건
필수적|a|essential|quality|에=for
필연적|a|inevitable|quality
필요성|n|need|state|the comp=to 의=for
핏줄|n|bloodline|kin
핏줄|n|vein|body|verb:서다,터지다,불거지다,보이다
핑|n|ping|software
핑|adv|suddenly|manner
핑계|n|excuse|speech
핑계+를 대다|v|make excuses|speech|vi
하|intj|ha|sound
하|n|bottom|position|the adj=lower
하나같이|adv|all|frequency
하나하나|adv|one by one|manner
하나하나|n|each one|quantity|mass
하느님|name|God|person|male
하도|adv|so|degree
하드웨어|n|hardware|device|mass
하락|n|decline|change|의=in
하락세|n|downward trend|change
하락하다|v|fall|change|vi 로=to
하루빨리|adv|as soon as possible|manner
하루하루|adv|day by day|manner
하루하루|n|each day|time|mass
하룻밤|n|night|duration
하룻밤|adv|for a night|manner
하류|n|lower reaches|water|pl the adj=downstream
하반기|n|second half|time|the
하부|n|lower part|position|adj=lower
하수|n|sewage|substance|mass
하수|n|novice|person|near:고수,바둑
하여금|adv|thereby|frequency
하여튼|adv|anyway|link
하오|n|afternoon|time
하우스|n|house|building
하우스|n|greenhouse|building|near:재배,농가,재배하다,딸기,채소,비닐
하원|n|House|org|the
하원|n|lower house|org|the near:프랑스,러시아,독일,이탈리아,양원제,인도
하원|name|House of Commons|org|the near:영국,캐나다
하위|a|lower|quality
하이킹|n|hiking|sport|mass
하인|n|servant|person
하자|n|defect|problem
하찮다|a|trivial|quality
하천|n|river|water
하필|adv|of all things|link
하하|intj|ha ha|sound
학|n|crane|animal
학계|n|academia|group|mass
학과|n|department|org
학급|n|class|group
학기|n|semester|duration
학대|n|abuse|crime|mass
학력|n|educational background|quality
학력|n|academic ability|quality|mass head:저하,평가,향상,격차,미달 mod:기초
학문적|a|academic|quality
학번|n|student number|info
학부모|n|parents|kin|pl
학비|n|tuition|money|mass
학사|n|bachelor's degree|abstract|adj=bachelor's
학사|a|academic|quality|head:일정,관리,운영,행정,경고
학살|n|massacre|crime
학술|a|academic|quality
학습하다|v|learn|thought
학업|n|studies|act|pl adj=academic
학원|n|private academy|org|prep=at
학위|n|degree|abstract
학파|n|school|group
학회|n|society|org
학회|n|conference|meeting|prep=at verb:참석하다,발표하다,열리다,가다
한가운데|n|middle|position|the
한가하다|a|free|state
한가하다|a|quiet|quality|subj:@place,@time
한결|adv|much|degree
한결같이|adv|consistently|frequency
한구석|n|corner|position
한국어|name|Korean|language
한국인|n|Korean|person|adj=Korean
한국적|a|Korean|quality
한글|name|Hangul|language
한꺼번에|adv|all at once|manner
한껏|adv|to the fullest|manner
한낱|adv|merely|degree
한눈|n|glance|perception|prep=at
한눈에|adv|at a glance|manner
한눈+을 팔다|v|get distracted|act|vi
한데|adv|together|manner
한도|n|limit|quantity
한동안|adv|for a while|manner
한두|det|one or two|quantity
한문|name|Classical Chinese|language
한바탕|adv|for a spell|manner
한밤중|n|middle of the night|time|the
한방|n|Korean medicine|field|mass adj=herbal
한방|n|single blow|act|verb:날리다,터뜨리다,터지다,먹이다
한방|n|same room|building|the verb:쓰다,자다,지내다
한복|n|hanbok|clothing
한복판|n|middle|position|the
한사코|adv|stubbornly|manner
한순간|n|instant|time
한시|n|moment|time
한시|n|Chinese poetry|text|mass verb:짓다,읊다,쓰다 near:시조,시인,문학
한심하다|a|pathetic|quality
한약|n|herbal medicine|medicine|mass
한없이|adv|endlessly|degree
한우|n|Korean beef|food|mass
한의사|n|doctor of Korean medicine|person
한의학|n|traditional Korean medicine|field|mass
한자|n|Chinese characters|language|pl
한자리|n|one place|place|mass
한잔|n|drink|drink
한적하다|a|quiet|quality
한정하다|v|limit|act|로=to 에=to
한지|n|traditional Korean paper|substance|mass
한창|adv|in full swing|manner
한창|a|in full swing|state|post
한층|adv|even more|degree
한판|n|round|sport
한하다|v|be limited|state|에=to
할인|n|discount|money
할인하다|v|discount|act
할퀴다|v|scratch|act
함|n|box|artifact
함께하다|v|share|act
함께하다|v|be together|state|obj:-
함께하다|v|join|act|와=obj 에=obj arg:@person,@meeting
함대|n|fleet|group
함량|n|content|quantity|mass
함부로|adv|carelessly|manner
함수|n|function|abstract
함유하다|v|contain|state|stative
함정|n|trap|artifact
함정|n|vessel|vehicle|near:해군,해경,잠수함,해상,경비,해역,함대,항공기
합|n|sum|quantity
합격|n|acceptance|event|mass adj=passing
합격하다|v|pass|event|에=obj
합격하다|v|be accepted|event|에=to arg:대학,대학교,학교,회사,대학원
합금|n|alloy|substance
합당하다|a|appropriate|quality|에=to
합동|a|joint|quality
합동으로|adv|jointly|manner
합류하다|v|join|act|에=obj 와=obj
합리성|n|rationality|quality|mass
합리적|a|reasonable|quality
합리적|a|rational|quality|head:사고,판단,선택,인간,이성,존재,행동
합리화|n|rationalization|act|mass
합법적|a|legal|quality
합병|n|merger|event
합병|n|annexation|event|mass near:영토,일본,제국,러시아,크림
합성|n|synthesis|act|mass adj=synthetic
합의하다|v|agree|speech|에=on 을=on comp=to
합작|n|collaboration|act|adj=joint
합창|n|chorus|media|adj=choral
합하다|v|combine|act
항|n|paragraph|text
항|n|term|abstract|near:수열,방정식,다항식,식,계수
항|n|port|place|prep=at near:배,선박,입항하다,출항하다
항공사|n|airline|org
항공편|n|flight|vehicle|prep=on
항구|n|port|place|prep=at
항로|n|route|way|prep=on
항만|n|port|place|prep=at
항목|n|item|info
항복하다|v|surrender|act|vi 에=to
항소심|n|appeal|law|prep=on
항아리|n|jar|artifact
항의|n|protest|speech
항의하다|v|protest|speech|에=against
항일|a|anti-Japanese|quality
항쟁|n|uprising|event
항해|n|voyage|motion
항해하다|v|sail|motion
해결책|n|solution|plan|의=to 에=to
해경|n|coast guard|org|the
해고|n|dismissal|act
해고하다|v|fire|act|에서=from
해군|n|navy|org|the adj=naval
해내다|v|accomplish|act
해내다|v|do it|act|obj:-
해답|n|answer|info|의=to
해롭다|a|harmful|quality|에=to
해마다|adv|every year|manner
해명|n|explanation|speech
해명하다|v|explain|speech
해물|n|seafood|food|mass
해법|n|solution|plan|의=to
해변|n|beach|land|prep=on
해산|n|dissolution|event|mass
해산|n|dispersal|event|mass near:시위,시위대,집회,경찰
해산하다|v|dissolve|act
해산하다|v|disperse|act|obj:시위대,군중,시위,집회 subj:시위대,군중,참가자
해산하다|v|give birth|event|을=to obj:아이,아기,아들,딸
해상|n|sea|water|bare prep=at adj=maritime
해석하다|v|interpret|thought|로=as
해설|n|commentary|speech|mass
해소|n|resolution|act|mass
해소|n|relief|act|mass mod:스트레스,갈증,피로,숙취
해소하다|v|resolve|act
해소하다|v|relieve|act|obj:스트레스,갈증,피로,긴장,불안,체증
해수|n|seawater|substance|mass
해수욕장|n|beach|land|prep=at
해안|n|coast|land|prep=on adj=coastal
해역|n|waters|water|pl
해임|n|dismissal|act
해저|n|seabed|land|the prep=on adj=undersea
해제|n|lifting|act|mass
해제하다|v|lift|act
해제하다|v|disable|act|obj:잠금,기능,설정,알람
해제하다|v|cancel|act|obj:계약
해체|n|dissolution|event|mass
해체|n|dismantling|act|mass mod:@building,@artifact,원전,시설
해체하다|v|dismantle|act
해체하다|v|disband|act|obj:@group subj:밴드,그룹,팀
해치다|v|harm|act
해프닝|n|incident|event
핵무기|n|nuclear weapons|weapon|pl
핵심적|a|key|quality
핸드폰|n|cell phone|device|prep=on
햄버거|n|hamburger|food
햇볕|n|sun|nature|the
햇빛|n|sunlight|nature|mass
햇살|n|sunshine|nature|mass
행|n|row|text
행|n|line|text|near:시,연,시조,문장
행렬|n|procession|group
행렬|n|matrix|abstract|near:벡터,선형,곱,고윳값,대각,원소,행렬식,연산
행보|n|move|act
행복|n|happiness|emotion|mass
행사하다|v|exercise|act
행사하다|v|exert|act|에=on obj:영향력,압력
행사하다|v|use|act|에게=against obj:폭력,무력
행성|n|planet|nature|prep=on adj=planetary
행운|n|luck|state|mass
행인|n|passerby|person
행적|n|activities|act|pl
행정부|n|administration|org
행진|n|march|motion
행태|n|behavior|act|mass
향|n|scent|quality
향|n|incense|substance|mass verb:피우다,사르다 near:제사,절,향로
향기|n|fragrance|quality
향상|n|improvement|change|의=in
향상하다|v|improve|change
향수|n|perfume|substance|mass
향수|n|nostalgia|emotion|mass 에=for verb:느끼다,자극하다,불러일으키다,젖다,달래다 near:고향,추억,과거,시절
향후|adv|in the future|manner
향후|a|future|quality
허|intj|huh|sound
허+를 찌르다|v|catch _ off guard|act|의=obj
허공|n|air|place|the
허구|n|fiction|idea|mass adj=fictional
허다|v|do|act
허락|n|permission|speech|mass
허락하다|v|allow|act|comp=objto
허름하다|a|shabby|quality
허리케인|n|hurricane|weather
허물다|v|tear down|act
허물어지다|v|collapse|event|vi
허벅지|n|thigh|body
허수아비|n|scarecrow|artifact
허술하다|a|lax|quality
허술하다|a|flimsy|quality|subj:@building,@artifact,논리
허약하다|a|weak|quality
허옇다|a|white|color
허용|n|permission|act|mass adj=permissible
허위|n|falsehood|info|mass adj=false
허점|n|loophole|problem|의=in
허허|intj|ha ha|sound
헌|a|old|quality
헌금|n|offering|money
헌병|n|military police|org|pl
험난하다|a|rough|quality
험하다|a|rough|quality
험하다|a|rugged|quality|subj:@land,지형
헤매다|v|wander|motion
헤아리다|v|count|thought
헤아리다|v|understand|thought|obj:마음,뜻,심정,고통,입장,아픔
헤어지다|v|break up|act|vi
헤어지다|v|part|act|vi 와=from arg:가족,부모,친구,어머니,일행,역
헤집다|v|rummage|act|을=through
헤치다|v|push|motion|을=through
헤헤|intj|hehe|sound
헬기|n|helicopter|vehicle
헬멧|n|helmet|clothing
헷갈리다|a|confusing|quality
헷갈리다|a|confused|state|subj:@person,나,저
헷갈리다|v|confuse|thought|obj:*
혀|n|tongue|body
혁명적|a|revolutionary|quality
혁신|n|innovation|change|mass adj=innovative
현관|n|entrance|building|prep=at
현관문|n|front door|artifact|prep=at
현금|n|cash|money|mass
현대인|n|modern people|person|pl
현대적|a|modern|quality
현명하다|a|wise|quality
현미경|n|microscope|device
현안|n|pending issue|problem
현역|n|active duty|state|mass prep=on adj=active
현저하다|a|marked|quality
현존하다|v|exist|state|vi stative
현지인|n|locals|person|pl
현직|a|incumbent|quality
현행|a|current|quality
현황|n|current status|state|the
혈관|n|blood vessel|body
혈압|n|blood pressure|quantity|mass
혈액|n|blood|body|mass
혈연|n|blood ties|state|pl
혈통|n|lineage|abstract
협동|n|cooperation|act|mass adj=cooperative
협력하다|v|cooperate|act|vi 에=on
협박|n|threat|crime
협박하다|v|threaten|crime|comp=to 에게=obj
협약|n|agreement|law
협약|n|convention|law|mod:국제,유엔,제네바,기후,기후변화
협의|n|consultation|speech
협의하다|v|discuss|speech
협의회|n|council|org
협조|n|cooperation|act|mass
협조하다|v|cooperate|act|vi 에=with 에게=with
형님|n|older brother|kin|male
형법|n|criminal law|law|mass
형상|n|shape|quality
형식적|a|formal|quality
형식적|a|perfunctory|quality|head:사과,조사,답변,인사,점검
형태소|n|morpheme|abstract
형편|n|circumstances|state|pl
혜택|n|benefit|abstract
호|n|issue|text
호|n|pen name|info|near:본관,자,시호,본명
호|n|arc|abstract|near:원,반지름,중심각
호감|n|good feeling|emotion|에=toward
호기심|n|curiosity|emotion|mass 에=about
호남|name|Honam|region
호랑이|n|tiger|animal
호르몬|n|hormone|substance
호박|n|pumpkin|food
호박|n|amber|substance|mass near:보석,화석,송진,목걸이
호소하다|v|appeal|speech|을=for 에=to
호소하다|v|complain|speech|을=of obj:@disease,통증,고통,어려움,증상,불편,피로,억울함,피해
호수|n|lake|water
호스트|n|host|person
호우|n|heavy rain|weather|mass
호응|n|response|act
호적|n|family register|text
호조|n|strong performance|state|mass
호주머니|n|pocket|clothing
호칭|n|title|info
호평|n|favorable reviews|speech|pl
호흡기|n|respiratory system|body|the adj=respiratory
혹|n|lump|body
혹|n|hump|body|near:낙타
혹|adv|perhaps|link
혹시나|adv|just in case|link
혹은|adv|or|link
혼|n|soul|abstract
혼나다|v|be scolded|event|에게=by
혼돈|n|chaos|state|mass
혼란스럽다|a|confusing|quality
혼란스럽다|a|confused|emotion|subj:@person,나,저,마음,머리,그,그녀
혼란스럽다|a|chaotic|quality|subj:상황,시기,사회,정국,시대
혼인|n|marriage|event|mass
혼잡|n|congestion|state|mass
혼잣말|n|monologue|speech
혼잣말+을 하다|v|talk to oneself|speech
혼합|n|mixture|substance|adj=mixed
홀|n|hall|building
홀|n|hole|place|prep=on near:골프,버디,파,보기,퍼트,라운드
홀로|adv|alone|manner
홈|n|home|place|mass prep=at
홈|n|groove|place|verb:파다,패다,파이다,끼우다
홈런|n|home run|sport
홈페이지|n|website|software|prep=on
홍보하다|v|promote|act
홍수|n|flood|weather
화가|n|painter|title
화나다|a|angry|emotion|에게=with
화단|n|flower bed|place
화단|n|art world|group|the near:화가,작품,미술
화랑|n|gallery|building|prep=at
화랑|n|hwarang|person|near:신라,낭도
화물|n|cargo|artifact|mass
화분|n|flowerpot|artifact
화산|n|volcano|land|adj=volcanic
화살|n|arrow|weapon
화상|n|burn|disease
화상|n|video|media|mass head:회의,통화,채팅,면접,수업,연결,회담,상봉
화석|n|fossil|nature
화성|name|Mars|nature|prep=on adj=Martian
화성|name|Hwaseong|city|near:경기도,경기,수원,정조
화성|n|harmony|sound|mass near:선율,음악,리듬,멜로디
화실|n|studio|building
화요일|name|Tuesday|day|prep=on
화자|n|speaker|person
화자|n|narrator|person|near:소설,이야기,작품
화장|n|makeup|substance|mass
화장|n|cremation|act|mass near:시신,장례,매장,유골
화장품|n|cosmetics|substance|pl
화재|n|fire|event
화폐|n|currency|money
화학적|a|chemical|quality
화합|n|harmony|state|mass
화합물|n|compound|substance
화해|n|reconciliation|act|mass
확|adv|suddenly|manner
확|adv|completely|manner|verb:바꾸다,바뀌다,달라지다,변하다
확고하다|a|firm|quality
확대되다|v|expand|change|vi 로=to
확률|n|probability|quantity|comp=of
확립|n|establishment|act|mass
확립하다|v|establish|act
확보|n|securing|act|mass
확산|n|spread|change|the
확산|n|proliferation|change|mass mod:핵,핵무기,무기
확산하다|v|spread|change|로=to
확신|n|confidence|emotion|mass 에=in
확신하다|a|convinced|thought|을=of
확인|n|confirmation|act|mass
확장|n|expansion|change|mass
확장하다|v|expand|change|로=to
확정|n|confirmation|act|mass adj=final
확정하다|v|finalize|act
확정하다|v|uphold|act|obj:원심,판결,형,징역
확정하다|v|clinch|act|obj:우승,진출,승리
확충|n|expansion|change|mass
환상|n|fantasy|idea
환상|n|illusion|idea|verb:깨다,깨지다,버리다,불과하다,빠지다
환상적|a|fantastic|quality
환영|n|welcome|act
환영|n|vision|perception|verb:보다,보이다,시달리다,나타나다
환영하다|v|welcome|act
환영합니다|intj|welcome|speech
환율|n|exchange rate|quantity
환하다|a|bright|quality
활|n|bow|weapon
활기|n|energy|quality|mass
활력|n|vitality|quality|mass
활발하다|a|active|quality
활발하다|a|lively|quality|subj:토론,논의,성격,아이
활발히|adv|actively|frequency
활성화|n|revitalization|change|mass
활성화|n|activation|change|mass near:세포,효소,계정,기능,단백질,수용체,유전자
활약|n|performance|act
활약하다|v|be active|act|로=as
활약하다|v|play|act|vi 로=as near:선수,리그,팀,시즌,경기
활용|n|use|act|mass
활용|n|conjugation|act|mass near:동사,어미,형용사,용언
활자|n|type|text|mass
활주로|n|runway|way|prep=on
활짝|adv|wide|manner
활짝|adv|broadly|manner|verb:웃다
활짝|adv|fully|manner|verb:피다
황금|n|gold|substance|mass adj=golden
황급히|adv|hurriedly|manner
황당하다|a|absurd|quality
황당하다|a|dumbfounded|emotion|subj:@person,나,저
황사|n|yellow dust|weather|mass
황소|n|bull|animal
황제|n|emperor|title|male
황토|n|red clay|substance|mass
황홀하다|a|enchanting|quality
회|n|time|unit
회|n|raw fish|food|mass verb:먹다,뜨다,썰다 near:생선,초밥,소주,신선하다,싱싱하다
회|n|inning|time|near:투수,홈런,안타,타자,야구
회|n|episode|media|near:드라마,방송,시청률
회계|n|accounting|field|mass
회관|n|hall|building|prep=at
회기|n|session|duration
회동|n|meeting|meeting|prep=at
회로|n|circuit|device
회복하다|v|recover|change|에서=from
회복하다|v|restore|act|obj:신뢰,명예,관계,질서,평화
회복하다|v|regain|act|obj:의식,건강,자신감,주권,시력
회색|n|gray|color|mass
회선|n|line|device
회원국|n|member state|country
회전|n|rotation|motion|mass
회전하다|v|rotate|motion
회피하다|v|avoid|act
회화|n|painting|media|mass
회화|n|conversation|speech|mass mod:@language,외국어 head:수업,학원,실력
획기적|a|groundbreaking|quality
획득|n|acquisition|act|mass
획득하다|v|acquire|act
획득하다|v|win|act|obj:메달,금메달,은메달,동메달,표,의석,타이틀,출전권
횟수|n|number of times|quantity|the
횟집|n|raw fish restaurant|building|prep=at
횡령|n|embezzlement|crime|mass
횡포|n|tyranny|act|mass
효|n|filial piety|quality|mass
효능|n|efficacy|quality|mass
효력|n|effect|quality|mass
효용|n|utility|quality|mass
효율|n|efficiency|quality|mass
효율성|n|efficiency|quality|mass
효율적|a|efficient|quality
후계자|n|successor|person
후반부|n|latter part|time|the
후배|n|junior|kin
후보자|n|candidate|title|의=for
후보자|n|nominee|title|near:청문회,장관,인사청문회,지명하다
후세|n|later generations|group|pl
후속|a|follow-up|quality
후손|n|descendant|kin
후원|n|sponsorship|act|mass
후유증|n|aftereffects|disease|pl
후자|n|latter|abstract|the
후퇴|n|retreat|motion
후퇴하다|v|retreat|motion|vi
후하다|a|generous|quality
후회|n|regret|emotion
후회하다|v|regret|emotion|comp=ing stative
훈련하다|v|train|act
훈훈하다|a|heartwarming|quality
훈훈하다|a|warm|quality|subj:공기,바람,방,분위기
훌쩍|adv|suddenly|manner
훌쩍|adv|easily|frequency|verb:넘다,넘기다,넘어서다,뛰어넘다
훑어보다|v|look over|perception
훔쳐보다|v|peek|perception|을=at
훗날|adv|later|frequency
훗날|n|future|time|the
훼손|n|damage|event|mass 의=to
훼손하다|v|damage|act
훼손하다|v|undermine|act|obj:가치,원칙,민주주의,독립성,신뢰,공정성
휘두르다|v|wield|act
휘두르다|v|swing|act|obj:주먹,방망이,배트,팔,몽둥이
휘두르다|v|use|act|obj:폭력
휘말리다|v|be caught up|event|에=in
휘발유|n|gasoline|substance|mass
휘젓다|v|stir|act
휙|adv|swiftly|manner
휩싸이다|v|be engulfed|event|에=in
휩쓸다|v|sweep|event
휩쓸리다|v|be swept away|event|에=by
휴가|n|vacation|time|prep=on
휴가|n|leave|time|mass prep=on mod:출산,유급,무급,육아 near:군인,부대,병사
휴가+를 가다|v|go on vacation|motion|vi
휴가+를 내다|v|take time off|act|vi
휴대|a|portable|quality
휴대폰|n|cell phone|device|prep=on
휴식|n|rest|act|mass
휴업|n|temporary closure|event
휴일|n|holiday|day|prep=on
휴전|n|ceasefire|event
흉기|n|weapon|weapon
흉내|n|imitation|act
흉내+를 내다|v|imitate|act|의=obj
흐리다|a|cloudy|weather
흐리다|a|dim|quality|subj:기억,불빛,눈,글씨,시야,화면
흐리다|v|cloud|act|obj:*
흐뭇하다|a|pleased|emotion
흐트러지다|v|fall into disarray|change|vi
흑|n|black|color|mass
흑백|n|black and white|color|mass adj=black-and-white
흑인|n|Black person|person|adj=Black
흑자|n|surplus|money
흑자|n|profit|money|near:회사,기업,영업,분기,순이익
흔적|n|trace|info
흔하다|a|common|quality
흘러가다|v|flow|motion|vi
흘러가다|v|go by|event|vi subj:@time,세월
흘러나오다|v|flow out|motion|vi
흘러나오다|v|come|event|vi 에서=from subj:@sound,@media,이야기,말,소문
흘러내리다|v|run down|motion|vi
흠|n|flaw|problem
흠|intj|hmm|sound
흠뻑|adv|thoroughly|frequency
흡사|adv|almost|degree
흡사하다|a|similar|quality|와=to 에=to
흡수|n|absorption|event|mass
흡수하다|v|absorb|act
흡연|n|smoking|act|mass
흥|n|excitement|emotion|mass
흥|intj|hmph|sound
흥미롭다|a|interesting|quality
흥미진진하다|a|exciting|quality
흥분|n|excitement|emotion|mass
흥분하다|v|get excited|emotion|vi 에=about
흥행|n|box-office success|event|mass adj=box-office
흩어지다|v|scatter|motion|vi
희|n|joy|emotion|mass
희곡|n|play|text
희망하다|v|hope|emotion|을=for comp=to stative
희미하다|a|faint|quality
희생|n|sacrifice|act
희생자|n|victim|person
희생하다|v|sacrifice|act
희생되다|v|be killed|event
흰색|n|white|color|mass
히트|n|hit|event
힐끗|adv|briefly|manner
힘겹다|a|tough|quality
힘껏|adv|as hard as possible|manner
힘쓰다|v|strive|act|vi 에=for comp=to
힘없이|adv|weakly|manner
힘입다|v|be helped|state|에=by
힘차다|a|powerful|quality
