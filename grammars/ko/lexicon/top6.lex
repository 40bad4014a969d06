지적하다|v|point out|speech
지점|n|point|place|prep=at
지점|n|branch|org|prep=at near:은행,본점,매장,본사,영업,점포,지점장 verb:개설하다,열다,근무하다
지지|n|support|act|mass 에=for
지치다|a|exhausted|state|에=from 로=from
지치다|a|tired|state|에=of arg:기다림,삶,일상,생활
지켜보다|v|watch|perception
지켜보다|v|monitor|perception|obj:상황,추이,경과,동향,사태
지키다|v|protect|act|에서=from 에게=from
지키다|v|keep|act|obj:약속,비밀,자리,맹세,서약,신의,질서,평화,거리,의리,말
지키다|v|follow|act|obj:@law,규칙,원칙,수칙,지침,절차,기준,예절,예의,전통,계명
지키다|v|obey|act|obj:법,신호,명령,법률,법규
지키다|v|guard|act|obj:문,입구,집,국경,성문,초소,건물,정문
지키다|v|defend|act|obj:나라,조국,영토,타이틀,성,민주주의,자유,골문,진지
지키다|v|maintain|act|obj:중립,선두,리드,품위,균형,순위,건강,수준
지키다|v|meet|act|obj:기한,마감,시한
침묵+을 지키다|v|remain silent|act|vi
시간+을 지키다|v|be punctual|act
지하|n|basement|place|adj=underground
지하철|n|subway|vehicle|the prep=on
직업|n|job|act
직업|n|vocation|act|adj=vocational head:교육,훈련,학교
직원|n|employee|person
직원|n|staff|person|mass near:호텔,친절하다,식당,공항,안내,매장,프런트
직장|n|workplace|org|prep=at
직장|n|job|act|verb:구하다,잃다,그만두다,얻다,찾다,옮기다,가지다,잡다,바꾸다 mod:새,좋다,첫,안정적
직장|n|work|place|mass bare prep=at verb:가다,나가다,돌아오다,복귀하다 head:동료,생활
직장|n|rectum|body|the adj=rectal near:항문,대장,결장
직장+에 다니다|v|work|act|vi
직접|adv|directly|manner
직접|adv|in person|manner|verb:만나다,보다,방문하다,가다,오다,참석하다,찾아가다,찾아오다
직접|adv|personally|frequency|verb:만들다,쓰다,고르다,요리하다,운전하다,챙기다,나서다,작곡하다
직접|adv|firsthand|manner|verb:경험하다,체험하다,겪다,목격하다,느끼다
직접|a|direct|quality
직접적|a|direct|quality
직후|n|immediate aftermath|time|the
직후|adv|immediately afterward|manner
진리|n|truth|idea|the
진실|n|truth|info|the
진정하다|a|true|quality
진정하다|v|calm down|emotion|vi near:제발,좀,일단,흥분하다,흥분,마음
진정시키다|v|calm|act
진짜|adv|really|degree
진짜|a|real|quality
진짜|n|real thing|abstract|the adj=real
진행|n|progress|change|mass
진행|n|progression|change|mass mod:@disease
진행되다|v|take place|event|vi
진행되다|v|be conducted|event|subj:조사,연구,수사,실험,검사,테스트,수색,인터뷰,투표,수업,평가
진행되다|v|proceed|event|vi near:순조롭다,예정,계획,빠르다,천천히,원활하다,느리다,잘 subj:일,절차,협상,공사,작업
진행되다|v|progress|change|vi subj:@disease,노화,이야기,병
진행하다|v|conduct|act
진행하다|v|hold|act|obj:@meeting,행사,회의,투표,이벤트
진행하다|v|host|act|obj:프로그램,방송,쇼,라디오,토크쇼,뉴스
진행하다|v|carry out|act|obj:사업,프로젝트,작업,공사,작전
진행하다|v|proceed|act|obj:-
진행 중|a|under way|state|post
질문|n|question|speech|에=about
질문+을 던지다|v|ask a question|speech|에게=obj
질서|n|order|state|mass
짐|n|luggage|artifact|mass
짐|n|burden|problem|verb:되다,지다,덜다,지우다,짊어지다 mod:마음,경제적
짐|n|load|artifact|verb:싣다,나르다 mod:무겁다
짐+을 싸다|v|pack|act|vi
짐+을 풀다|v|unpack|act|vi
짐승|n|beast|animal
집|n|house|building
집|n|home|building|bare prep=at verb:있다,머무르다,머물다,쉬다,떠나다,잃다,지내다
집|n|place|building|prep=at near:맛있다,메뉴,단골,맛집
집+에 가다|v|go home|motion|vi
집+에 오다|v|come home|motion|vi
집+에 돌아가다|v|go back home|motion|vi
집+에 돌아오다|v|return home|motion|vi
집+에 도착하다|v|get home|motion|vi
집단|n|group|group
집단|n|collective|group|adj=collective head:행동,지성,안보,지도,소송,의식,농장
집단|n|mass|group|adj=mass head:학살,감염,자살,이주,폐사,발병
집안|n|family|group
집안|n|house|building|the verb:청소하다,들어가다,들어오다,치우다,뒤지다 head:청소,곳곳,구석,공기
집중|n|concentration|thought|mass adj=intensive 에=on
집중하다|v|focus|thought|에=on 에게=on
집중하다|v|concentrate|act|에=on obj:*
집중되다|v|be concentrated|state|에=in 에게=on
짓|n|thing|act
짓다|v|build|act
짓다|v|write|act|obj:@text,시,글,노래,소설,가사,곡
짓다|v|make|act|obj:표정,옷,매듭,약
짓다|v|cook|act|obj:밥,저녁,아침
짓다|v|commit|act|obj:죄
짓다|v|form|act|obj:무리,짝,줄,떼
짓다|v|reach|act|obj:결론
미소+를 짓다|v|smile|act|vi 에게=at
웃음+을 짓다|v|smile|act|vi
이름+을 짓다|v|name|act|의=obj
농사+를 짓다|v|farm|act|vi
한숨+을 짓다|v|sigh|act|vi
짧다|a|short|size
짧다|a|brief|size|subj:순간,설명,인사,성명,만남,대화,언급,방문
찍다|v|take|act
찍다|v|shoot|act|obj:영화,드라마,영상,비디오,광고,장면,동영상,다큐멘터리,뮤직비디오
찍다|v|photograph|act|obj:@person,@animal,@place,모습,풍경,얼굴,꽃
찍다|v|stamp|act|obj:도장,스탬프,낙인,인장
찍다|v|dip|act|에=in arg:소스,간장,소금,고추장,초장,된장,케첩,잉크
찍다|v|print|act|obj:책,돈,지폐,신문,화폐,명함
찍다|v|put|act|에=on obj:점,마침표,쉼표
찍다|v|hit|act|obj:정점,바닥,최고치,고점,저점
찍다|v|vote|act|을=for obj:후보,당,정당
찍다|v|chop|act|arg:도끼
찍다|v|tap|act|obj:카드,교통카드
사진+을 찍다|v|take pictures|act|의=of 을=of
차|n|car|vehicle
차|n|tea|drink|mass verb:마시다,끓이다,우리다,따르다,대접하다,권하다 near:커피,잔,녹차,홍차,찻잔,우유,음료,잎,설탕 mod:따뜻하다,뜨겁다
차|n|difference|quantity|의=in mod:온도,점수,나이,시간,의견,기온,입장,견해,가격,실력,속도,압력,시각
차|n|margin|quantity|mod:근소하다,표,점,간발,득표
차갑다|a|cold|quality
차다|v|kick|act
차다|v|fill up|change|vi 로=with subj:물,자리,방,좌석,객석,정원,연기,가스,배터리,용량
차다|v|be filled|state|로=with 에=with arg:희망,기쁨,분노,확신,자신감,눈물,기대,활기,슬픔,공포,의욕 near:꽉,가득
차다|v|wear|act|obj:시계,수갑,칼,팔찌,기저귀,완장,총,전자발찌,벨트,손목시계
차다|v|dump|act|obj:애인,남자친구,여자친구
차다|a|cold|quality|subj:바람,공기,날씨,손,발,기운,음식,바닥,우유,손발
가득 차다|a|full|state|로=of 이=of
숨+이 차다|a|out of breath|state|post
혀+를 차다|v|click one's tongue|act
차라리|adv|rather|frequency
차량|n|vehicle|vehicle
차례|n|turn|time
차례|n|time|unit|mod:여러,몇,한,두,세,네,수,다섯,수십
차례|n|ancestral rites|meeting|pl verb:지내다 near:추석,설날,명절,조상
차례|n|order|abstract|verb:정하다,지키다,바꾸다
차례로|adv|in turn|manner
여러 차례|adv|several times|manner
차리다|v|prepare|act
차리다|v|set|act|obj:상,밥상,식탁
차리다|v|open|act|obj:가게,식당,회사,사무실,카페,학원,병원,공장
차리다|v|set up|act|obj:살림,캠프,본부,분향소,빈소
차리다|v|observe|act|obj:예의,격식
정신+을 차리다|v|come to one's senses|change|vi
차원|n|level|abstract|prep=at
차원|n|dimension|abstract|near:공간,벡터,우주,시공간,좌표 mod:새롭다,다르다
차이|n|difference|abstract|의=in 와=from
차이+가 나다|v|differ|state|vi 와=from stative
차지하다|v|occupy|state
차지하다|v|account|state|을=for stative obj:@quantity,%,퍼센트,절반,대부분,비중,부분,비율,다수,반,대다수,과반
차지하다|v|win|act|obj:우승,금메달,은메달,동메달,타이틀,상,대상,승리,의석,트로피,챔피언
차지하다|v|take|act|obj:위,자리,선두,공간,권력,정권,왕위,정상,주도권
참|adv|really|degree
참|intj|oh|link
참|n|truth|idea|mass adj=true
참가하다|v|participate|act|vi 에=in
참다|v|endure|act
참다|v|hold back|act|obj:눈물,웃음,화,울음,분노,기침,하품
참다|v|hold|act|obj:숨,소변,오줌
참다|v|resist|act|obj:유혹,충동,욕구,호기심
참다|v|bear it|act|obj:-
참석하다|v|attend|act|에=obj
참여|n|participation|act|mass 에=in
참여하다|v|participate|act|vi 에=in
참으로|adv|truly|degree
창|n|window|artifact
창|n|spear|weapon|verb:던지다,찌르다,들다,휘두르다 near:칼,방패,활,무기,화살
창문|n|window|artifact
찾다|v|find|act
찾다|v|look|act|을=for near:열심히,헤매다,계속,아직,지금,애타다 obj:일자리,일거리
찾다|v|visit|motion|obj:@country,@city,@building,@land,현장,이곳,고향,공원,매장,지역,빈소,관광지,축제
찾다|v|withdraw|act|에서=from obj:돈,현금,예금
찾다|v|regain|act|obj:안정,평온,활기,건강,의식,자신감,웃음,평정
찾다|v|pick up|act|obj:짐,수하물,세탁물,소포
찾다|v|seek|act|obj:도움,피난처,조언,위안,기회
찾고 있다|v|be looking|act|을=for
찾아가다|v|visit|motion|에=obj 에게=obj 로=obj
찾아내다|v|find|act
찾아보다|v|look|act|을=for
찾아보다|v|look _ up|act|obj:단어,뜻,정보 arg:사전,인터넷
찾아보다|v|find|act|near:어렵다,힘들다,없다,쉽다
찾아보다|v|check|act|obj:사전,자료,기록,책,인터넷
찾아오다|v|come|motion|vi
찾아오다|v|come to see|motion|obj:@person,나,저,그,그녀,우리
찾아오다|v|visit|motion|obj:@place,@org
채널|n|channel|media|prep=on
채우다|v|fill|act|로=with
채우다|v|satisfy|act|obj:욕심,욕구,욕망,호기심,허기
채우다|v|fasten|act|obj:단추,벨트,자물쇠,지퍼,안전벨트
채우다|v|meet|act|obj:정족수,요건,할당량,목표,기준,조건
채우다|v|complete|act|obj:임기,기간,형기
수갑+을 채우다|v|handcuff|act|에게=obj
책|n|book|text
책임|n|responsibility|abstract|mass 에=for 의=of
책임+을 지다|v|take responsibility|act|에=for 의=for
책임+이 있다|a|responsible|state|에=for
책임+을 묻다|v|hold _ accountable|act|에게=obj 의=obj 에=obj
챙기다|v|take care|act|을=of
챙기다|v|pack|act|obj:짐,가방,@clothing,도시락,물건,소지품,장비
챙기다|v|bring|act|obj:우산,여권,서류,지갑,물,약,카메라,준비물
챙기다|v|pocket|act|obj:@money,이익,이득,차익,수수료,뇌물,@currency
챙기다|v|earn|act|obj:승리,승,승점
처리|n|processing|act|mass
처리|n|treatment|act|mass mod:하수,폐수,오수,표면,화학,열
처리|n|disposal|act|mass mod:쓰레기,폐기물,시신
처리|n|handling|act|mass mod:사건,일,업무,사고,민원,문제
처리|n|passage|act|mass mod:법안,예산안,개정안,안건
처리하다|v|handle|act
처리하다|v|process|act|obj:데이터,정보,신호,주문,신청,요청,결제,자료,이미지,서류
처리하다|v|pass|act|obj:법안,예산안,개정안,안건,동의안
처리하다|v|dispose|act|을=of obj:쓰레기,폐기물,시신,시체
처리하다|v|treat|act|obj:하수,폐수,표면
처음|n|first time|time|the adj=first
처음|n|beginning|time|the prep=at near:끝,마지막 verb:돌아가다
처음|adv|first|frequency
처음으로|adv|for the first time|manner
처음에|adv|at first|link
처음에는|adv|at first|link
처음부터|adv|from the beginning|manner
처하다|v|face|state|에=obj
처하다|v|be|state|에=in arg:위험,곤경,상황,처지,상태,어려움
처하다|v|sentence|act|에=to arg:징역,사형,형,벌금,벌금형,종신형
천|n|cloth|substance|mass
천천히|adv|slowly|manner
철저하다|a|thorough|quality
철학|n|philosophy|field|mass adj=philosophical
첫|a|first|quality
청년|n|young man|person|male adj=youth
청년|n|young people|person|pl adj=youth near:일자리,취업,실업,세대,정책,지원,주거
청소년|n|teenager|person|adj=youth
체계|n|system|abstract
체제|n|system|abstract
체제|n|regime|org|mod:독재,북한,공산,권위주의,김정은,군사,유신,전체주의,나치
체험|n|experience|act
쳐다보다|v|look|perception|을=at
쳐다보다|v|stare|perception|을=at near:빤히,뚫어지다,멍하니,물끄러미,계속
초기|n|early days|time|pl the adj=early
초기|n|early stages|time|pl the adj=early mod:@disease,임신,개발,감염,사업
초기|n|beginning|time|the adj=initial head:비용,투자,조건,값,설정,대응,자본,반응,화면
초반|n|early part|time|the adj=early
초점|n|focus|abstract
초점+을 맞추다|v|focus|thought|에=on 에게=on
초점+을 두다|v|focus|thought|에=on
총|n|gun|weapon
총|a|total|quantity
총+을 쏘다|v|shoot|act|에게=obj 에=at
총+에 맞다|v|be shot|event
총리|n|prime minister|title
총선|n|general election|event
총장|n|president|title
총장|n|prosecutor general|title|near:검찰,검사,대검,수사
총장|n|secretary-general|title|near:유엔,나토
총재|n|governor|title
총재|n|president|title|near:당,정당,세계은행,적십자사,연맹
촬영|n|filming|act|mass
촬영|n|photography|act|mass mod:사진,항공,수중,플래시 near:금지,금지되다
최고|n|best|quality|the adj=best
최고|a|highest|quality|head:기온,수준,기록,등급,점수,가격,온도,높이,시청률,권위,세율
최고|a|top|quality|head:속도,인기,스타,책임자,순위
최고|a|supreme|quality|head:지도자,사령관,법원,권력,통치자
최근|adv|recently|frequency
최근|n|recent times|time|pl adj=recent
최근에|adv|recently|frequency
최근까지|adv|until recently|link
최근 들어|adv|recently|link
최대|a|largest|size
최대|a|maximum|size|head:속도,용량,출력,온도,수,인원,길이,높이,한도,값,풍속,하중,형량,크기
최대|a|biggest|size|head:문제,관심사,쟁점,과제,위기,피해자,적,장점,약점,행사,명절
최대|n|maximum|quantity|adj=largest
최선|n|best|quality|the adj=best
최선+을 다하다|v|do one's best|act|vi
최소한|adv|at least|degree
최소한|n|minimum|quantity|adj=minimum
최종|a|final|quality
최초|n|first|time|the adj=first
최초로|adv|for the first time|manner
추가|n|addition|act|adj=additional
추가로|adv|additionally|manner
추구하다|v|pursue|act
추다|v|dance|act
춤+을 추다|v|dance|act|vi
추억|n|memory|thought
추정하다|v|estimate|thought|로=at
추정하다|v|presume|thought|로=to_be near:범인,원인,용의자,사망하다,숨지다,소행
추진|n|promotion|act|mass
추진|n|propulsion|act|mass near:로켓,엔진,잠수함,연료,우주선,원자력
추진하다|v|pursue|act
추진하다|v|push|act|을=for obj:개혁,법안,개정,입법,도입,통합,합병,개헌,탄핵,민영화
추진하다|v|propel|act|obj:@vehicle,로켓
추천하다|v|recommend|speech|comp=ing 로=as
축구|n|soccer|sport|mass
축제|n|festival|meeting|prep=at
출발하다|v|leave|motion|vi 로=for 에서=obj
출발하다|v|depart|motion|vi 로=for subj:@vehicle,항공편
출발하다|v|start|event|vi 에서=from 로=as subj:@abstract,논의,사업,회사
출신|n|native|person
출신|n|graduate|person|mod:대학,학교,대학교,서울대,고등학교,사관학교,명문대
출신|n|background|abstract|near:상관없이,관계없이,성별,인종,신분
출연하다|v|appear|act|vi 에=in 로=as
출연하다|v|appear|act|vi 에=on arg:방송,프로그램,라디오,쇼,티브이,텔레비전,토크쇼,예능
출연하다|v|contribute|transfer|obj:@money,기금,재산,사재
춤|n|dance|act
충격|n|shock|emotion
충격|n|impact|event|verb:흡수하다,가하다,견디다,완화하다 mod:외부,물리적,경제적 near:충돌,운석
충격+을 받다|a|shocked|emotion|에=by
충격+을 주다|v|shock|act|에게=obj 에=obj
충분하다|a|sufficient|quality|에=for comp=to
충분하다|a|enough|quality|에=for comp=to subj:시간,돈,물,공간,음식,잠,그것,이것,정도
충분히|adv|sufficiently|degree
충분히|adv|fully|frequency|verb:이해하다,알다,활용하다,반영하다,공감하다,인식하다,설명하다,발휘하다
충분히|adv|enough|manner|verb:자다,쉬다,먹다,마시다
취하다|v|take|act
취하다|v|get drunk|change|vi 에=on obj:- arg:술,@drink
취하다|v|adopt|act|obj:정책,방식,전략,형식,태도,방법
취하다|v|get|act|obj:수면,숙면,휴식
취하다|v|strike|act|obj:포즈
취하다|v|make|act|obj:연락,제스처,이익
술+에 취하다|a|drunk|state
조치+를 취하다|v|take action|act|에=on
측면|n|aspect|abstract
측면|n|side|position|prep=on mod:건물,차량,왼쪽,오른쪽,산,배,좌,우 near:정면,후면,충돌
층|n|floor|place|prep=on
층|n|layer|substance|mod:얇다,두껍다,대기,암석,얼음,세포,표면 verb:이루다,형성하다,쌓이다,덮이다
치다|v|hit|act
치다|v|play|act|obj:@instrument,@sport,테니스,골프,당구,탁구,배드민턴,화투,카드,볼링,장난
치다|v|take|act|obj:시험
치다|v|pitch|act|obj:텐트,천막
치다|v|put up|act|obj:울타리,바리케이드,철조망,담,그물,장막,모기장
치다|v|draw|act|obj:커튼,줄,선,동그라미
치다|v|ring|act|obj:종
치다|v|beat|act|obj:북,가슴,징
치다|v|type|act|obj:타자,글자,비밀번호,문자,검색어
치다|v|strike|event|subj:번개,벼락
치다|v|crash|event|subj:파도,천둥
치다|v|rage|event|subj:눈보라,폭풍,비바람,폭풍우
치다|v|add|act|에=to obj:소금,후추,양념,간장,식초
치다|v|spray|act|obj:농약,약
치다|v|raise|act|obj:양,가축,소,돼지,누에,벌
치다|v|attack|act|obj:적,@country,적군
치다|v|spin|act|obj:거미줄
박수+를 치다|v|clap|act|vi 에게=for
손뼉+을 치다|v|clap one's hands|act|vi
소리+를 치다|v|shout|speech|에게=at
사기+를 치다|v|cheat|crime|에게=obj
사고+를 치다|v|cause trouble|act|vi
헤엄+을 치다|v|swim|motion|vi
도망+을 치다|v|run away|motion|vi
치료|n|treatment|act|mass
치료+를 받다|v|receive treatment|act|로=for
치르다|v|hold|act
치르다|v|pay|transfer|obj:@money,대가,값,비용,희생,잔금
치르다|v|take|act|obj:시험,수능,테스트
치르다|v|play|act|obj:@sport,경기,결승전,평가전,데뷔전,시즌
치르다|v|fight|act|obj:전쟁,전투
치르다|v|go through|act|obj:곤욕,홍역,고생,일
친구|n|friend|kin
친절하다|a|kind|quality|에게=to
친절하다|a|friendly|quality|subj:직원,서비스,주인,종업원,주민,현지인
칠월|name|July|time
침대|n|bed|artifact
카드|n|card|artifact
카메라|n|camera|device
캐릭터|n|character|person
커다랗다|a|huge|size
커지다|v|grow|change|vi
커지다|v|get louder|change|vi subj:@sound,목소리,소리
커피|n|coffee|drink|mass
컴퓨터|n|computer|device|prep=on
코|n|nose|body
코+를 골다|v|snore|act|vi
코+를 풀다|v|blow one's nose|act|vi
코+가 막히다|v|have a stuffy nose|state|stative
크기|n|size|quantity
크다|a|large|size
크다|a|big|size|subj:문제,차이,집,실수,변화,눈,손,개,꿈,일,사건,도시,가방,옷,신발,선물,걱정,이유,타격
크다|a|great|size|subj:@emotion,도움,성공,관심,인기,의미,가치,힘,고통,어려움,노력,위험,기대,피해,성과,영광,사랑,공헌
크다|a|major|size|subj:영향,역할,원인,사고,요인,과제,논란,지진,전환점,걸림돌,부상
크다|a|loud|sound|subj:@sound,소리,목소리,소음,음악,박수
크다|a|high|size|subj:가능성,확률,비중,비율,위험성
크다|v|grow up|change|vi near:무럭무럭,쑥쑥,어서
크게|adv|greatly|frequency
크게|adv|significantly|manner|verb:늘다,증가하다,줄다,감소하다,오르다,떨어지다,늘어나다,줄어들다,달라지다,상승하다,하락하다,변하다,높아지다
크게|adv|loudly|manner|verb:말하다,웃다,외치다,소리치다,울다,부르다,틀다,읽다
크게|adv|seriously|frequency|verb:다치다,손상되다,파손되다
크게|adv|broadly|frequency|verb:나누다,나뉘다,구분하다,분류하다
크게|adv|wide|manner|verb:뜨다,벌리다,열다
키|n|height|quantity|mass
키|n|key|tool|verb:누르다,꽂다,잃어버리다,입력하다,돌리다,받다,맡기다 near:키보드,암호,자동차,방,호텔,차,암호화,공개
키|n|helm|tool|the near:배,선장,항해
키+가 크다|a|tall|size
키+가 작다|a|short|size
키우다|v|raise|act
키우다|v|grow|act|obj:@plant,채소,작물,사업,회사,농작물,화초
키우다|v|develop|act|obj:능력,실력,힘,역량,경쟁력,산업,창의력,근육,체력,기술,면역력
키우다|v|nurture|act|obj:꿈,인재,사랑,희망
키우다|v|increase|act|obj:규모,크기,피해,위험,불안,가능성,영향력,혼란,우려
키우다|v|turn _ up|act|obj:소리,볼륨,음량
키우다|v|have|state|stative obj:개,고양이,강아지,반려동물,애완동물
타다|v|take|motion|에=obj
타다|v|ride|motion|obj:자전거,말,오토바이,놀이기구,낙타,썰매,파도,스쿠터,롤러코스터,그네,보드
타다|v|get|motion|에=on arg:@vehicle
타다|v|get|motion|에=in arg:차,택시,자동차,승용차
타다|v|burn|event|vi 에=in subj:불,나무,장작,집,건물,숲,고기,촛불,산,초,연료,음식,밥,냄새,종이 arg:불,화재
타다|v|get tanned|change|vi subj:피부,얼굴 arg:햇볕,햇빛
타다|v|receive|transfer|obj:@money,월급,용돈,연금,보험금,장학금
타다|v|win|act|obj:상,상금,메달
타다|v|make|act|obj:커피,분유,코코아
타다|v|mix|act|에=into obj:설탕,약,독,꿀,소금,수면제,물
타다|v|climb|motion|obj:산,나무,암벽,사다리,벽
타다|v|be sensitive|state|을=to obj:추위,더위
타다|v|play|act|obj:가야금,거문고
타다|v|take advantage|act|을=of obj:틈,기회,혼란,어둠
스키+를 타다|v|ski|motion|vi
스케이트+를 타다|v|skate|motion|vi
불+에 타다|v|burn|event|vi
탓|n|fault|abstract
탓+으로 돌리다|v|blame|speech|의=on
태도|n|attitude|quality|에=toward
태양|n|sun|nature|the adj=solar
태어나다|v|be born|event|로=as
태우다|v|burn|act
태우다|v|carry|motion|obj:@person,승객,명,손님 subj:@vehicle
태우다|v|put|act|에=in arg:차,택시,구급차,트럭,버스,휠체어
태우다|v|pick _ up|act|obj:나,저,우리,너,친구
태우다|v|smoke|act|obj:담배
태워 주다|v|give _ a ride|act
태풍|n|typhoon|weather
택시|n|taxi|vehicle
터지다|v|burst|event|vi
터지다|v|break out|event|vi subj:전쟁,사태,폭동,내전,싸움,위기,혁명,전투
터지다|v|explode|event|vi subj:폭탄,지뢰,수류탄,가스,폭발물,포탄,폭죽
터지다|v|happen|event|vi subj:사건,사고,일,문제
터지다|v|erupt|event|vi subj:화산,웃음,박수,환호,분노,불만,스캔들,논란,함성
터지다|v|be scored|event|subj:골,결승골,동점골
터지다|v|work|state|vi subj:전화,휴대폰,와이파이,인터넷,핸드폰
테러|n|terrorism|crime|mass adj=terrorist
테러|n|terrorist attack|crime|adj=terrorist verb:발생하다,일어나다,저지르다,당하다,계획하다,감행하다,숨지다 mod:이번
텔레비전|n|television|device|mass prep=on
토대|n|foundation|abstract
토론|n|discussion|speech
토론|n|debate|speech|near:후보,대선,찬반,의회,국회 mod:열띠다,공개
토요일|name|Saturday|day|prep=on
토지|n|land|land|mass prep=on
통과하다|v|pass|act|에=obj
통과하다|v|pass|motion|을=through obj:@place,터널,문,대기,필터,세관,검색대,물질
통신|n|communications|field|pl
통신|n|news agency|org|verb:보도하다,전하다,밝히다,따르다 mod:로이터,신화,타스,교도,AP,AFP
통일|n|unification|event|mass
통하다|v|work|event|vi 에게=on
통하다|v|lead|state|로=to stative subj:@way,길,문,통로,계단,복도
통하다|v|be known|state|로=as arg:@person,별명,이름
통하다|v|flow|event|vi subj:전기,피,바람,공기,전류
통하다|v|go|motion|을=through obj:*
통하다|v|be understood|state|subj:영어,@language,농담
말+이 통하다|v|communicate|speech|vi
통합|n|integration|act|mass adj=integrated
통합|n|unity|state|mass mod:국민,사회,민족
통합|n|merger|act|near:정당,회사,은행,합병,야권
통화|n|call|speech
통화|n|currency|money|adj=monetary near:달러,유로,화폐,환율,은행,금리,중앙은행,금융,가치,현지,공식,위안,엔 head:정책,가치,공급,위기,당국
투자|n|investment|act|mass 에=in
투쟁|n|struggle|act
투표|n|vote|act
투표|n|voting|act|mass head:방식,제도,시간,연령,시스템 mod:사전,전자,우편,부재자
특별|a|special|quality
특별하다|a|special|quality
특성|n|characteristic|quality
특성|n|property|quality|mod:물리적,화학적,전기적,물질,광학적
특정|a|specific|quality
특징|n|feature|quality
특히|adv|especially|degree
틀|n|framework|abstract
틀|n|mold|tool|verb:붓다,넣다,굽다,깨다,찍다
틀|n|frame|artifact|mod:창문,나무,사진,문,금속
틀리다|a|wrong|quality
틀리다|v|get _ wrong|act|obj:*
틈|n|gap|place
틈|n|time|time|mass mod:쉬다,자다,생각하다,숨,먹다,말하다 verb:나다,내다
틈|n|chance|time|verb:노리다,주다,엿보다,보다
티브이|n|TV|device|mass prep=on
팀|n|team|group|prep=on
파|n|green onion|food
파|n|faction|group|verb:나뉘다,갈리다,갈라지다 near:세력,정치,대립,당,대립하다
파|n|par|quantity|mass near:홀,버디,보기,골프,퍼트
파악하다|v|identify|thought
파악하다|v|understand|thought|obj:의미,내용,상황,본질,의도,흐름,특성,구조,핵심,뜻,현실
파악하다|v|determine|thought|obj:원인,위치,규모,경위,여부,소재,수
판|n|board|artifact|prep=on
판|n|plate|artifact|near:금속,지각,지진,대륙,태평양,경계,맨틀,유리,철
판|n|edition|text|near:출판하다,책,사전,출간하다,개정,발행하다 mod:한국어,영어,최신
판|n|game|sport|verb:이기다,지다,깨다,두다,벌이다,뒤집다 near:바둑,장기,게임,체스
판결|n|ruling|law
판결+을 내리다|v|rule|speech|에=on
판단|n|judgment|thought
판단+을 내리다|v|make a judgment|thought
판단하다|v|judge|thought
판단하다|v|determine|thought|obj:여부 subj:법원,재판부,경찰,검찰,당국,정부,위원회
판매|n|sales|transfer|pl
판매|n|sale|transfer|verb:금지하다,허용하다,중단하다,승인하다,금지되다,제한하다
판매하다|v|sell|transfer
팔|n|arm|body
팔다|v|sell|transfer
팔월|name|August|time
팬|n|fan|person
팬|n|pan|tool|near:기름,볶다,굽다,달구다,버터,두르다
퍼지다|v|spread|change|vi 로=to 에=through
펴다|v|spread|act
펴다|v|open|act|obj:책,우산,손,교과서,신문,손바닥
펴다|v|straighten|act|obj:허리,다리,등,어깨,무릎,팔,몸
펴다|v|unfold|act|obj:지도,종이,편지,의자
펴다|v|pursue|act|obj:정책,정치,외교,전략
펴다|v|make|act|obj:주장,논리,반론
펴다|v|carry out|act|obj:운동,작전,활동,수사,캠페인,공세
펴다|v|smooth out|act|obj:주름
편리하다|a|convenient|quality|에게=for 에=for
편안하다|a|comfortable|quality
편지|n|letter|text
편하다|a|comfortable|quality
편하다|a|convenient|quality|subj:교통,시간,방법,때,지하철,이용,날짜 near:이용하다,사용하다,쓰다
마음+이 편하다|v|feel at ease|emotion|stative
펼치다|v|carry out|act
펼치다|v|spread|act|obj:날개,팔,돗자리,담요,이불,천
펼치다|v|open|act|obj:책,우산,신문,낙하산,노트,손
펼치다|v|unfold|act|obj:지도,종이,편지,현수막
펼치다|v|give|act|obj:공연,연기,무대,연주
펼치다|v|play|act|obj:경기,승부,플레이,대결
펼치다|v|pursue|act|obj:정책,꿈,외교,전략,정치,뜻
펼치다|v|make|act|obj:주장,논리,노력
펼치다|v|show|act|obj:능력,재능,기량,실력,활약
평가|n|evaluation|thought
평가|n|review|speech|mod:좋다,긍정적,부정적,엇갈리다,비평가,평론가,나쁘다
평가|n|assessment|thought|mod:영향,위험,환경,안전,안전성
평가+를 받다|v|be regarded|state|로=as
평가하다|v|evaluate|thought|로=as
평가하다|v|assess|thought|로=as obj:위험,영향,피해,상황,가능성 obj:-
높이 평가하다|v|think highly|thought|을=of stative
평균|n|average|quantity|adj=average
평균|adv|on average|manner
평범하다|a|ordinary|quality
평생|n|lifetime|duration|adj=lifelong
평생|adv|for life|manner
평소|adv|usually|frequency
평소|n|usual|time|mass adj=usual
평소에|adv|usually|frequency
평소처럼|adv|as usual|manner
평소보다|adv|more than usual|manner
평점|n|rating|quantity
평화|n|peace|state|mass
포기하다|v|give up|act|comp=ing
포기하다|v|abandon|act|obj:계획,핵,핵무기,정책,시도
포기하다|v|renounce|act|obj:국적,시민권,왕위,상속
포함되다|v|be included|state|에=in
포함하다|v|include|state|stative 에=in
폭|n|width|quantity
폭|n|margin|quantity|mod:상승,하락,증가,감소,인상,크다,인하,적자
폭|n|range|quantity|mod:선택,변동,활동,이해,사고 verb:넓히다
큰 폭으로|adv|sharply|manner
폭력|n|violence|crime|mass
표|n|ticket|text
표|n|vote|act|verb:얻다,던지다,받다,모으다,행사하다,잃다,몰리다 near:선거,후보,투표,찬성,반대,유권자,득표,표결
표|n|table|text|near:그림,그래프,아래,정리하다,나타내다,통계,참조,항목,열
표면|n|surface|position|prep=on
표정|n|expression|quality
표준|n|standard|law|adj=standard
표현|n|expression|speech
표현의 자유|n|freedom of expression|abstract|mass
표현하다|v|express|speech
표현하다|v|describe|speech|로=as obj:- obj:상황,모습,맛
표현하다|v|represent|act|로=as obj:수,숫자,데이터,값,함수
푸르다|a|blue|color
푸르다|a|green|color|subj:@plant,숲,잎,산,들판,초원,잔디,들,채소
풀다|v|solve|act
풀다|v|untie|act|obj:@cord,매듭,넥타이,신발끈,보따리,머리
풀다|v|relieve|act|obj:스트레스,피로,긴장,갈증
풀다|v|lift|act|obj:규제,제재,봉쇄,금지,제한,통제,계엄,저주
풀다|v|clear up|act|obj:오해,의혹,의문,의심
풀다|v|resolve|act|obj:갈등,한,원한,현안,감정
풀다|v|satisfy|act|obj:궁금증,호기심
풀다|v|release|act|obj:돈,자금,물량,인질,개,비축유
풀다|v|unfasten|act|obj:벨트,단추,안전벨트,시계,수갑
풀다|v|unlock|act|obj:자물쇠,잠금
풀다|v|crack|act|obj:암호,비밀번호
풀다|v|unwrap|act|obj:선물,포장,붕대
풀다|v|loosen|act|obj:나사,근육,볼트
풀다|v|beat|act|obj:달걀,계란
풀다|v|dissolve|act|에=in obj:된장,고추장,물감,세제,가루
몸+을 풀다|v|warm up|act|vi
화+를 풀다|v|calm down|emotion|vi
풀어 주다|v|release|act
풀어 주다|v|relieve|act|obj:스트레스,피로,긴장
풀리다|v|be solved|event
풀리다|v|come loose|event|vi subj:@cord,매듭,나사,신발끈,단추
풀리다|v|ease|change|vi subj:긴장,피로,스트레스,화,추위,분노
풀리다|v|warm up|change|vi subj:날씨,날,몸
풀리다|v|be lifted|event|subj:규제,제재,봉쇄,금지,제한,통제,저주
풀리다|v|be cleared up|event|subj:오해,의혹,의문
풀리다|v|work out|event|vi subj:일,경기,인생
풀리다|v|be released|event|subj:돈,자금,물량
풍경|n|scenery|nature|mass
풍경|n|scene|abstract|mod:낯설다,익숙하다,흔하다,일상,거리
풍부하다|a|rich|quality|이=in
풍부하다|a|extensive|quality|subj:경험,지식
프로|n|pro|person|adj=professional
프로|n|program|media|near:방송,티브이,텔레비전,시청자,예능,라디오
프로그램|n|program|software
피|n|blood|body|mass
피+가 나다|v|bleed|event|vi
피+를 흘리다|v|bleed|event|vi
피다|v|bloom|event|vi
피다|v|smoke|act|obj:담배
피다|v|grow|event|vi 에=on subj:곰팡이
피부|n|skin|body|mass prep=on
피우다|v|smoke|act
피우다|v|light|act|obj:불,모닥불,난로,연탄,숯불,장작
피우다|v|burn|act|obj:향,모기향
피우다|v|produce|act|obj:꽃,연기
피우다|v|make|act|obj:소란,난리,법석
담배+를 피우다|v|smoke|act|vi
바람+을 피우다|v|have an affair|act|vi
고집+을 피우다|v|be stubborn|act
게으름+을 피우다|v|be lazy|act
피하다|v|avoid|act|comp=ing
피하다|v|escape|act|obj:더위,추위,비,박해,전쟁,위기,죽음,처벌,추적,화,폭염
피하다|v|dodge|act|obj:총알,공,주먹,화살
몸+을 피하다|v|take refuge|motion|vi 로=in
피해|n|damage|event|mass
피해+를 입다|v|suffer damage|event|로=from
피해+를 보다|v|suffer losses|event|로=from
피해+를 주다|v|harm|act|에게=obj 에=obj
피해+를 입히다|v|cause damage|act|에=to
피해자|n|victim|person
필요|n|need|state|comp=to 의=for
필요하다|v|need|state|이=obj stative 에=for
필요하다|a|necessary|quality|에=for 에게=for comp=to subj:조치,것,절차,조건,경우,서류,정보,요소
필요+로 하다|v|need|state|stative
필자|n|author|person|the
하나|pron|one|quantity
하나님|name|God|person|male
하늘|n|sky|nature|the
하늘|n|heaven|place|mass near:뜻,기도,천사,하나님,하느님,벌,맹세하다
하다|v|do|act
하다|v|say|speech|obj:말,이야기,얘기,소리,인사,한마디
하다|v|play|act|obj:@sport,게임,놀이,역할,역,경기,바둑,체스
하다|v|make|act|obj:실수,결정,약속,선택,노력,발언,제안,연설,예약,주장,요청,기여,투자,발표,농담,시도,계약,고백,밥
하다|v|have|act|obj:대화,식사,경험,생각,회의,수술,파티,토론,논쟁,인터뷰,싸움
하다|v|take|act|obj:샤워,목욕,산책,여행,조치,휴식
하다|v|give|act|obj:강의,강연,대답,설명,조언,선물,공연,답변,증언,충고
하다|v|ask|speech|obj:질문,부탁
하다|v|wear|act|obj:목걸이,귀걸이,넥타이,마스크,목도리,스카프,안전벨트,팔찌
하다|v|speak|speech|obj:@language,외국어
하다|v|run|act|obj:가게,식당,사업,카페
하다|v|lead|act|obj:생활
하다|v|serve|act|을=as obj:@title
하루|n|day|duration
하루|adv|for a day|manner
하루에|adv|a day|manner
하루 종일|adv|all day|manner
하얗다|a|white|color
하지만|adv|but|link
학교|n|school|building|bare prep=at
학년|n|grade|time
학년|n|year|time|near:대학,대학교,대학생,학과,전공
학문|n|learning|field|mass adj=academic
학문|n|discipline|field|mod:연구하다,다루다,독립,새롭다,하나,다양하다
학생|n|student|person
학습|n|learning|thought|mass
학자|n|scholar|person
한|det|one|quantity
한|n|resentment|emotion|mass
한계|n|limit|abstract
한계|n|limitation|problem|verb:있다,지니다,가지다,드러내다,지적하다,극복하다
한때|adv|once|frequency
한때|n|time|time|prep=at
한마디|n|word|speech
한마디로|adv|in a word|link
한번|adv|once|manner
한번|n|one time|time|mass
한숨|n|sigh|sound
한숨|n|wink|time|verb:자다
한숨+을 쉬다|v|sigh|act|vi
한숨+을 내쉬다|v|sigh|act|vi
한숨+을 돌리다|v|catch one's breath|act|vi
한쪽|n|one side|position|mass prep=on adj=one
한참|adv|for a long time|manner
한참|adv|far|degree|verb:모자라다,부족하다,멀다,뒤지다,밑돌다,떨어지다,어리다
한참|n|long time|duration
한편|adv|meanwhile|link
한편|n|one side|position|mass prep=on
한편으로는|adv|on the one hand|link
다른 한편|adv|on the other hand|link
할머니|n|grandmother|kin|female
할머니|n|old woman|person|female mod:한,어떤,낯설다
할아버지|n|grandfather|kin|male
할아버지|n|old man|person|male mod:한,어떤,낯설다
함께|adv|together|manner
합의|n|agreement|speech|에=on
합의+를 보다|v|reach an agreement|speech|에=on
합치다|v|combine|act
합치다|v|merge|act|obj:@org,회사
힘+을 합치다|v|join forces|act|vi
항공|n|aviation|field|mass
항공|a|air|quality|head:교통,여행,화물,운송,요금,노선,관제,운임,우편
항공|a|aerial|quality|head:사진,촬영,정찰
항공기|n|aircraft|vehicle|prep=on
항상|adv|always|frequency
해|n|year|duration
해|n|sun|nature|the verb:뜨다,지다,비치다,떠오르다,저물다,기울다,비추다,가리다 near:달,구름,하늘
해|n|harm|event|mass verb:끼치다,입다,입히다,되다,주다,가하다
해|n|solution|idea|near:방정식,함수,미분
해결|n|resolution|act|mass
해결하다|v|solve|act
해결하다|v|resolve|act|obj:갈등,분쟁,사태,현안,위기,차이,논란
해당|a|relevant|quality
해당하다|v|correspond|state|에=to stative vi
해당하다|v|amount|state|에=to stative vi arg:@quantity,%,절반,금액,배
해당하다|v|constitute|state|에=obj stative arg:@crime,위반,침해,행위,범죄,차별
해당하다|v|apply|state|에=to 에게=to stative vi arg:@person,경우
해방|n|liberation|event|mass 에서=from
해석|n|interpretation|thought
해석|n|analysis|thought|mass mod:수치,구조,복소,유한
해양|n|ocean|water|the adj=marine
해외|n|foreign countries|region|pl adj=overseas
해외|adv|abroad|manner
해외에서|adv|abroad|manner
해외로|adv|abroad|manner
해외에|adv|abroad|manner
핵|n|nuclear weapons|weapon|pl adj=nuclear
핵|n|nucleus|substance|adj=nuclear near:세포,원자,전자,양성자,염색체,중성자,혜성
핵|n|core|substance|near:지구,맨틀,행성,별,태양
핵심|n|core|abstract|adj=key prep=at
행동|n|behavior|act|mass
행동|n|action|act|mass verb:취하다,옮기다,나서다,촉구하다 mod:군사,집단,공동,즉각적,직접 head:계획
행동하다|v|act|act|vi
행복하다|a|happy|emotion
행사|n|event|meeting|prep=at
행사|n|exercise|act|mass mod:권리,권한,권력,거부권,의결권,영향력,주권,투표권
행사|n|use|act|mass mod:무력,폭력
행위|n|act|act
행정|n|administration|act|mass adj=administrative
행하다|v|perform|act
향하다|v|head|motion|vi 을=for 로=for
향하다|v|face|state|stative subj:창문,건물,집,방,면,문
향하다|v|turn|motion|vi 로=to 에게=to subj:시선,관심,눈,눈길,비난
허가|n|permission|law|mass
허가|n|permit|law|mod:건축,취업,노동,체류,거주,영업 verb:발급하다,취소하다
허가|n|approval|law|mass mod:판매,품목,식약처,사용
허리|n|waist|body
허리|n|back|body|verb:아프다,다치다,펴다,굽다,삐다 head:통증,부상,수술,디스크
허용하다|v|allow|act|comp=objto
허용하다|v|give up|act|obj:골,안타,홈런,득점,동점골,실점
헌법|n|constitution|law|the adj=constitutional
혁명|n|revolution|event|adj=revolutionary
현|a|current|quality
현|n|prefecture|region
현|n|string|cord|near:악기,기타,바이올린,활,진동
현대|n|modern times|time|pl adj=modern
현대|name|Hyundai|org|near:기아,삼성,그룹,자동차,계열사
현상|n|phenomenon|event
현상|n|status quo|state|the verb:유지하다,타파하다 head:유지,변경
현실|n|reality|state|mass
현실적|a|realistic|quality
현실적|a|practical|quality|head:문제,이유,어려움,한계,제약
현장|n|scene|place|the prep=at adj=on-site
현장|n|site|place|prep=at mod:건설,공사,발굴,작업,건축
현장|n|field|place|the mod:교육,산업,의료 head:경험,조사,연구,학습
현재|adv|currently|frequency
현재|n|present|time|the adj=current
현재까지|adv|so far|link
현재로서는|adv|for now|link
현지|n|local area|place|the adj=local
현지에서|adv|locally|manner
현지 시간|n|local time|time|mass
혐의|n|charge|crime|comp=of prep=on
혐의+를 받다|v|be accused|state|의=of comp=of
협력|n|cooperation|act|mass
협상|n|negotiations|speech|pl
협정|n|agreement|law
협회|n|association|org
형|n|older brother|kin|male
형|n|sentence|law|verb:선고하다,선고받다,살다,집행하다,마치다,확정되다,감경하다,구형하다 near:징역,법원,재판부,집행
형|n|type|abstract|near:혈액형,바이러스,간염,독감,당뇨병
형사|n|detective|title
형사|a|criminal|quality|head:처벌,사건,재판,소송,책임,고발,고소,절차,법원,범죄,입건,사법
형성|n|formation|change|mass
형성되다|v|be formed|change
형성하다|v|form|act
형식|n|form|abstract
형식|n|format|abstract|mod:파일,데이터,문서,대회,프로그램,디지털,토론
형제|n|brother|kin|male
형태|n|form|abstract
형태|n|shape|quality|mod:둥글다,원,삼각형,사각형,길쭉하다
호텔|n|hotel|building|prep=at
호흡|n|breathing|act|mass
호흡+을 맞추다|v|work together|act|vi
호흡+이 맞다|v|work well together|state|vi stative
혹시|adv|by any chance|manner
혼란|n|confusion|state|mass
혼란|n|turmoil|state|mass mod:정치적,사회적,정치,사회,경제,시장,정국
혼자|adv|alone|manner
혼자|a|alone|state|post
혼자서|adv|alone|manner
홍보|n|publicity|act|mass adj=promotional
화|n|anger|emotion|mass
화|n|disaster|event|mass verb:입다,면하다,당하다,부르다,자초하다
화|n|episode|media|near:드라마,방영,시즌,애니메이션,방송
화+가 나다|a|angry|emotion|에게=with 에=about
화+를 내다|v|get angry|emotion|vi 에게=at
화려하다|a|splendid|quality
화려하다|a|colorful|quality|subj:@clothing,꽃,무늬,의상,조명,깃털,장식
화려하다|a|brilliant|quality|subj:색,색상,색채,경력,기술,데뷔
화려하다|a|glamorous|quality|subj:생활,삶,외모,배우
화면|n|screen|device|prep=on
화장실|n|bathroom|building
화제|n|topic|idea
화제+가 되다|v|attract attention|event|vi
화제+를 모으다|v|attract attention|event|vi
화학|n|chemistry|field|mass adj=chemical
확대|n|expansion|change|mass
확대하다|v|expand|change|로=to
확대하다|v|enlarge|change|obj:사진,이미지,화면,그림,글자,지도
확보하다|v|secure|act
확보하다|v|obtain|act|obj:증거,자료,진술,영상,정보,문건
확보하다|v|ensure|act|obj:안전,투명성,안정성,공정성,안전성
확실하다|a|certain|quality
확실하다|a|clear|quality|subj:증거,대답,답,차이,목표,이유,입장,근거
확실하다|a|sure|quality|subj:방법,너,당신
확실히|adv|definitely|frequency
확실히|adv|for sure|manner|verb:알다,모르다,말하다
확인하다|v|confirm|thought
확인하다|v|check|perception|obj:이메일,메일,시간,상태,날씨,내용,일정,메시지,여부,정보,가격,웹사이트,지도,목록,번호,신분증,여권,문자 near:미리,먼저,반드시,꼭,다시,항상
확인하다|v|identify|thought|obj:신원,시신,원인
환경|n|environment|state|adj=environmental
환자|n|patient|person
활동|n|activity|act
활동하다|v|be active|act|로=as
활동하다|v|work|act|vi 로=as arg:@person
활동하다|v|operate|act|vi subj:@org,조직,단체,반군
활용하다|v|use|act|로=as 에=for
회견|n|news conference|meeting|prep=at
회담|n|talks|meeting|pl
회복|n|recovery|change|mass
회복|n|restoration|change|mass mod:명예,신뢰,관계,질서,주권,국권,민주주의
회사|n|company|org|prep=at
회사|n|work|place|mass bare prep=at verb:가다,나가다,출근하다,늦다,지각하다
회사+에 다니다|v|work for a company|act|vi
회원|n|member|person
회의|n|meeting|meeting|prep=at
회의|n|conference|meeting|prep=at mod:국제,학술,연례
회의|n|doubt|emotion|에=about verb:느끼다,품다,들다,빠지다
회장|n|chairman|title
회장|n|president|title|near:협회,학생회,동아리,연맹,학회,클럽
효과|n|effect|abstract|에=on
효과+가 있다|a|effective|quality|에=for
효과적|a|effective|quality
후|n|time after|time|the
후|adv|later|manner
그 후|adv|after that|link
후기|n|late period|time|the adj=late
후기|n|review|text|verb:남기다,쓰다,올리다,읽다,작성하다,보다 mod:이용,사용,고객,여행,구매
후반|n|second half|time|the adj=late
후보|n|candidate|title|의=for
후보|n|nominee|title|의=for near:아카데미,시상식,수상,오스카,부문,그래미
후보+에 오르다|v|be nominated|event|의=for
훈련|n|training|act|mass
훈련|n|exercise|act|mod:군사,합동,연합,한미,해상
훈련|n|drill|act|mod:대피,소방,민방위
훌륭하다|a|excellent|quality
훌륭하다|a|great|quality|subj:@person
훔치다|v|steal|crime|에서=from 에게=from
훔치다|v|wipe|act|obj:눈물,땀,바닥,이마,코,입
훨씬|adv|much|degree
흐르다|v|flow|motion|vi 로=into 을=through
흐르다|v|pass|event|vi subj:@time,시간,세월,년
흐르다|v|run|motion|vi 에=down subj:눈물,땀,콧물
흐르다|v|play|event|vi subj:음악,노래,선율
흐르다|v|hang in the air|state|vi subj:침묵,정적,긴장감,긴장
흐름|n|flow|motion
흐름|n|trend|change|mod:시대,세계적,최근,경제,시장,경기,이런,이러하다
흔들다|v|shake|act
흔들다|v|wave|act|에게=at obj:손,깃발,국기,태극기,손수건,팔
흔들다|v|wag|act|obj:꼬리
흔들리다|v|shake|event|vi
흔들리다|v|waver|event|vi subj:마음,결심,믿음,의지,신념,@person
흔들리다|v|sway|event|vi 에=in subj:@plant,나뭇가지,갈대 arg:바람
흔들리다|v|be shaken|event|에=by subj:@org,경제,시장,기반,신뢰,지위,근간
흔히|adv|commonly|frequency
흘리다|v|spill|act|에=on
흘리다|v|shed|act|obj:눈물,피
흘리다|v|leak|act|에=to obj:정보,소문,비밀,내용
흘리다|v|drop|act|obj:지갑,돈,물건,열쇠
땀+을 흘리다|v|sweat|act|vi
침+을 흘리다|v|drool|act|vi
흙|n|soil|substance|mass
흙|n|dirt|substance|mass verb:묻다,털다
흥미|n|interest|emotion|mass 에=in
흥미+가 있다|a|interested|emotion|에=in
희다|a|white|color
희망|n|hope|emotion|mass
힘|n|power|quality|mass
힘|n|strength|quality|mass verb:세다,내다,빠지다,기르다,얻다,쓰다,되다,없다,약하다,나다,다하다 near:근육,몸,다리,팔
힘|n|force|quantity|verb:가하다,작용하다 near:물체,중력,질량,가속도,마찰
힘+이 세다|a|strong|quality
힘+을 내다|v|cheer up|emotion|vi
힘+을 모으다|v|join forces|act|vi
힘+이 들다|a|hard|quality|comp=to
힘들다|a|hard|quality|comp=to 에게=for
힘들다|v|have a hard time|state|comp=ing subj:나,저,우리,너,그,그녀
힘들다|a|difficult|quality|comp=to subj:상황,시기,결정,시간,과정,문제,시절
