# Daily life and school. Model-written.
공립 학교 | n | public school | building
기숙 학교 | n | boarding school | building
대안 학교 | n | alternative school | building
직업 학교 | n | vocational school | building
주립 대학 | n | state university | building
의과 대학 | n | medical school | building | bare
법과 대학 | n | law school | building | bare
공과 대학 | n | college of engineering | building
경영 대학원 | n | business school | building | bare
어학당 | n | language institute | building
스터디 카페 | n | study cafe | building
학생 식당 | n | school cafeteria | building
단독 주택 | n | house | building
공동 주택 | n | apartment building | building
임대 주택 | n | rental housing | building | mass
아파트 단지 | n | apartment complex | building
반지하 | n | semi-basement | building
펜트하우스 | n | penthouse | building
셰어 하우스 | n | shared house | building
관리 사무소 | n | management office | building
주민 센터 | n | community center | building
빨래방 | n | laundromat | building
커피 전문점 | n | coffee shop | building
네일 숍 | n | nail salon | building
아웃렛 | n | outlet | building
정비소 | n | repair shop | building
고등 교육 | n | higher education | field | mass
중등 교육 | n | secondary education | field | mass
초등 교육 | n | primary education | field | mass
의무 교육 | n | compulsory education | field | mass
공교육 | n | public education | field | mass
평생 교육 | n | lifelong learning | field | mass
특수 교육 | n | special education | field | mass
유아 교육 | n | early childhood education | field | mass
원격 교육 | n | distance learning | field | mass
직업 훈련 | n | vocational training | field | mass
홈스쿨링 | n | homeschooling | field | mass
자기 계발 | n | self-improvement | field | mass
비판적 사고 | n | critical thinking | field | mass
문해력 | n | literacy | field | mass
정치 외교학 | n | political science | field | mass
수어 | n | sign language | field | mass
대학 입시 | n | college admissions | act | pl
대학 수학 능력 시험 | n | College Scholastic Ability Test | act | the
대학 수학 능력 시험 | name | College Scholastic Ability Test | event | the
필기시험 | n | written test | act
실기 시험 | n | practical test | act
쪽지 시험 | n | quiz | act
조별 과제 | n | group project | act
수강 신청 | n | course registration | act | mass
복수 전공 | n | double major | act
복수 전공하다 | v | double-major | act | 을=in
부전공 | n | minor | act
부전공하다 | v | minor | act | 을=in
보충 수업 | n | supplementary class | act
온라인 수업 | n | online class | act
원격 수업 | n | remote class | act
인강 | n | online lecture | act
과외 활동 | n | extracurricular activity | act
동아리 활동 | n | club activity | act
현장 학습 | n | field trip | act
체험 학습 | n | field trip | act
커닝하다 | v | cheat | act
벼락치기하다 | v | cram | act
중퇴 | n | dropping out | act | mass
생일 파티 | n | birthday party | act
송별회 | n | farewell party | act
프러포즈하다 | v | propose | act | 에게=to
프로포즈 | n | proposal | act
프로포즈하다 | v | propose | act | 에게=to
장거리 연애 | n | long-distance relationship | act
아침 식사 | n | breakfast | act | mass
아침 식사하다 | v | have breakfast | act
점심 식사 | n | lunch | act | mass
점심 식사하다 | v | have lunch | act
저녁 식사하다 | v | have dinner | act
테이크아웃 | n | takeout | act | mass
테이크아웃하다 | v | get _ to go | act
리필하다 | v | refill | act
충동구매하다 | v | buy _ on impulse | act
아이쇼핑 | n | window shopping | act | mass
리모델링 | n | remodeling | act | mass
드라이클리닝하다 | v | dry-clean | act
피부 관리 | n | skin care | act | mass
제모 | n | hair removal | act | mass
가사 노동 | n | housework | act | mass
여가 활동 | n | leisure activity | act
야외 활동 | n | outdoor activity | act
취미 생활 | n | hobby | act
직장 생활 | n | work life | act | mass
결혼 생활 | n | married life | act | mass
학사 학위 | n | bachelor's degree | text
석사 학위 | n | master's degree | text
명예박사 학위 | n | honorary doctorate | text
석사 과정 | n | master's program | text
박사 과정 | n | doctoral program | text
교육 과정 | n | curriculum | text
커리큘럼 | n | curriculum | text
강의 계획서 | n | syllabus | text
학위 논문 | n | thesis | text
졸업 논문 | n | graduation thesis | text
박사 논문 | n | doctoral dissertation | text
성적 증명서 | n | transcript | text
졸업 증명서 | n | diploma | text
생활 기록부 | n | school record | text
입학 원서 | n | application form | text
필수 과목 | n | required course | text
선택 과목 | n | elective | text
교양 과목 | n | general education course | text
할 일 목록 | n | to-do list | text
체크리스트 | n | checklist | text
우편 번호 | n | postal code | text
계좌 번호 | n | account number | text
지역 번호 | n | area code | text
학부생 | n | undergraduate | person
교환 학생 | n | exchange student | person
편입생 | n | transfer student | person
전학생 | n | transfer student | person
의대생 | n | medical student | person
취업 준비생 | n | job seeker | person
담임 선생님 | n | homeroom teacher | person
담임 교사 | n | homeroom teacher | person
교장 선생님 | n | principal | person
명예 교수 | n | professor emeritus | person
객원 교수 | n | visiting professor | person
과외 선생님 | n | tutor | person
전업주부 | n | homemaker | person
가사 도우미 | n | housekeeper | person
베이비시터 | n | babysitter | person
택배 기사 | n | delivery driver | person
배달 기사 | n | delivery driver | person
환경미화원 | n | street cleaner | person
사회 복지사 | n | social worker | person
헤어 디자이너 | n | hairdresser | person
청소년층 | n | young people | person | pl
밀레니얼 세대 | n | millennials | person | pl
베이비붐 세대 | n | baby boomers | person | pl
일 중독자 | n | workaholic | person
완벽주의자 | n | perfectionist | person
남자 친구 | n | boyfriend | kin | male
여자 친구 | n | girlfriend | kin | female
반 친구 | n | classmate | kin
소꿉친구 | n | childhood friend | kin
전 부인 | n | ex-wife | kin | female
새아빠 | n | stepfather | kin | male
친부모 | n | biological parents | kin | pl
이복형제 | n | half brother | kin | male
일란성 쌍둥이 | n | identical twins | kin | pl
맞벌이 부부 | n | dual-income couple | kin
한 부모 가정 | n | single-parent family | kin
일인 가구 | n | single-person household | kin
가족 구성원 | n | family member | kin
여름 방학 | n | summer vacation | time | mass
겨울 방학 | n | winter vacation | time | mass
봄 방학 | n | spring break | time | mass
새 학기 | n | new semester | time
계절 학기 | n | summer session | time
쉬는 시간 | n | break | time
휴식 시간 | n | break | time
자유 시간 | n | free time | time | mass
여가 시간 | n | free time | time | mass
쉬는 날 | n | day off | time
학창 시절 | n | school days | time | pl
유통 기한 | n | expiration date | time
유효 기간 | n | expiration date | time
출산 예정일 | n | due date | time
대기 시간 | n | waiting time | time
인덕션 | n | induction stove | device
에어 프라이어 | n | air fryer | device
전기 포트 | n | electric kettle | device
식기세척기 | n | dishwasher | device
로봇 청소기 | n | robot vacuum | device
공기 청정기 | n | air purifier | device
제습기 | n | dehumidifier | device
토스터 | n | toaster | device
커피 머신 | n | coffee machine | device
헤어드라이어 | n | hair dryer | device
전기장판 | n | electric blanket | device
도어 록 | n | door lock | device
알람 시계 | n | alarm clock | device
텀블러 | n | tumbler | artifact
에코백 | n | tote bag | artifact
백팩 | n | backpack | artifact
쓰레기봉투 | n | garbage bag | artifact
물티슈 | n | wet wipe | artifact
키친타월 | n | paper towel | artifact
두루마리 휴지 | n | toilet paper | artifact | mass
섬유 유연제 | n | fabric softener | artifact | mass
주방 세제 | n | dish soap | artifact | mass
사무용품 | n | office supplies | artifact | pl
포스트잇 | n | sticky note | artifact
형광펜 | n | highlighter | artifact
스테이플러 | n | stapler | artifact
화이트보드 | n | whiteboard | artifact
이층 침대 | n | bunk bed | artifact
젖병 | n | baby bottle | artifact
곰 인형 | n | teddy bear | artifact
결혼반지 | n | wedding ring | artifact
마스크 팩 | n | sheet mask | artifact
립밤 | n | lip balm | artifact | mass
병따개 | n | bottle opener | artifact
후드티 | n | hoodie | clothing
맨투맨 | n | sweatshirt | clothing
카디건 | n | cardigan | clothing
레깅스 | n | leggings | clothing | pl
트레이닝복 | n | tracksuit | clothing
턱시도 | n | tuxedo | clothing
스니커즈 | n | sneakers | clothing | pl
전통 의상 | n | traditional costume | clothing
자존감 | n | self-esteem | state | mass
자신감 부족 | n | lack of confidence | state | mass
동기 부여 | n | motivation | state | mass
공감 능력 | n | empathy | state | mass
대인 관계 | n | interpersonal relationships | state | mass pl
생활 방식 | n | lifestyle | state | mass
생활 습관 | n | lifestyle habits | state | mass pl
수면 부족 | n | lack of sleep | state | mass
운동 부족 | n | lack of exercise | state | mass
유머 감각 | n | sense of humor | state | mass
층간 소음 | n | noise from upstairs | state | mass
시간 낭비 | n | waste of time | state | mass
돈 낭비 | n | waste of money | state | mass
웰빙 | n | well-being | state | mass
의사소통하다 | v | communicate | act | vi
문제 해결 | n | problem-solving | state | mass
학업 성취도 | n | academic achievement | abstract | mass
학업 성적 | n | grades | abstract | pl
평균 학점 | n | grade point average | abstract
전액 장학금 | n | full scholarship | abstract
수업 시간 | n | class | abstract | mass
방과 후 수업 | n | after-school class | abstract
방과 후 활동 | n | after-school activity | abstract
야간 자율 학습 | n | evening study hall | abstract | mass
학부모 상담 | n | parent-teacher conference | abstract
개학식 | n | first day of school | abstract | the
졸업 앨범 | n | yearbook | abstract
입학 정원 | n | admission quota | abstract
합격 통지서 | n | acceptance letter | abstract
객관식 문제 | n | multiple-choice question | abstract
제출 기한 | n | deadline | abstract
마감 기한 | n | deadline | abstract
장래 희망 | n | dream job | abstract
학교 급식 | n | school meals | abstract | pl
가족 모임 | n | family gathering | abstract
가족사진 | n | family photo | abstract
단체 사진 | n | group photo | abstract
결혼 피로연 | n | wedding reception | abstract
깜짝 파티 | n | surprise party | abstract
깜짝 선물 | n | surprise gift | abstract
부부 싸움 | n | marital quarrel | abstract
저녁 약속 | n | dinner plans | abstract | pl
점심 약속 | n | lunch plans | abstract | pl
새해 결심 | n | New Year's resolution | abstract
하루 일과 | n | daily routine | abstract
집 주소 | n | home address | abstract
비상 연락처 | n | emergency contact | abstract
등기 우편 | n | registered mail | abstract | mass
항공 우편 | n | airmail | abstract | mass
배송 조회 | n | delivery tracking | abstract | mass
환불 정책 | n | refund policy | abstract
품질 보증 | n | warranty | abstract
중고품 | n | secondhand goods | abstract | pl
수도 요금 | n | water bill | abstract
가스 요금 | n | gas bill | abstract
난방비 | n | heating bill | abstract
중앙난방 | n | central heating | abstract | mass
바닥 난방 | n | underfloor heating | abstract | mass
재활용 쓰레기 | n | recyclables | abstract | pl
생활 쓰레기 | n | household waste | abstract | mass
내 집 마련 | n | home ownership | abstract | mass
다크서클 | n | dark circles | abstract | pl
해먹 | n | hammock | artifact
타프 | n | tarp | artifact
헤드램프 | n | headlamp | artifact
등산 스틱 | n | trekking pole | artifact
휴대용 버너 | n | camping stove | artifact
아이스박스 | n | cooler | artifact
더플백 | n | duffel bag | artifact
귀마개 | n | earplugs | artifact | pl
수면 안대 | n | sleep mask | artifact
연장 코드 | n | extension cord | artifact
덕트 테이프 | n | duct tape | artifact | mass
케이블 타이 | n | zip tie | artifact
벨크로 | n | Velcro | artifact | mass
스패너 | n | wrench | artifact
전기톱 | n | chainsaw | artifact
쇠지레 | n | crowbar | artifact
사포 | n | sandpaper | artifact | mass
외바퀴 손수레 | n | wheelbarrow | artifact
윈치 | n | winch | artifact
경첩 | n | hinge | artifact
리벳 | n | rivet | artifact
개스킷 | n | gasket | artifact
석고 보드 | n | drywall | artifact | mass
유리 섬유 | n | fiberglass | artifact | mass
빗물받이 | n | gutter | artifact
채광창 | n | skylight | artifact
파티오 | n | patio | artifact
난방유 | n | heating oil | artifact | mass
온도 조절기 | n | thermostat | artifact
연기 감지기 | n | smoke detector | artifact
둥지 상자 | n | nest box | artifact
모이통 | n | feeder | artifact
사일로 | n | silo | artifact
베틀 | n | loom | artifact
물레 | n | spinning wheel | artifact
모루 | n | anvil | artifact
풀무 | n | bellows | artifact | pl
만화경 | n | kaleidoscope | artifact
주크박스 | n | jukebox | artifact
직소 퍼즐 | n | jigsaw puzzle | artifact
타로 카드 | n | tarot card | artifact
룰렛 | n | roulette | artifact | mass
슬롯머신 | n | slot machine | artifact
대관람차 | n | Ferris wheel | artifact
전화 박스 | n | phone booth | artifact
교통 신호등 | n | traffic light | artifact
가드레일 | n | guardrail | artifact
스노 체인 | n | snow chains | artifact | pl
점화 플러그 | n | spark plug | artifact
크랭크축 | n | crankshaft | artifact
촉매 변환기 | n | catalytic converter | artifact
보조익 | n | aileron | artifact
유도로 | n | taxiway | artifact
용골 | n | keel | artifact
구명 뗏목 | n | life raft | artifact
사장교 | n | cable-stayed bridge | artifact
고가교 | n | viaduct | artifact
갑문 | n | lock | artifact
여수로 | n | spillway | artifact
협궤 | n | narrow gauge | artifact | mass
표준궤 | n | standard gauge | artifact | mass
우편 취급소 | n | post office | artifact
명절 음식 | n | holiday food | artifact | mass
캐시미어 | n | cashmere | substance | mass
리넨 | n | linen | substance | mass
플리스 | n | fleece | substance | mass
스웨이드 | n | suede | substance | mass
코듀로이 | n | corduroy | substance | mass
트위드 | n | tweed | substance | mass
새틴 | n | satin | substance | mass
레이온 | n | rayon | substance | mass
스판덱스 | n | spandex | substance | mass
라텍스 | n | latex | substance | mass
바니시 | n | varnish | substance | mass
치장 벽토 | n | stucco | substance | mass
모르타르 | n | mortar | substance | mass
철근 콘크리트 | n | reinforced concrete | substance | mass
연철 | n | wrought iron | substance | mass
주철 | n | cast iron | substance | mass
백랍 | n | pewter | substance | mass
유향 | n | frankincense | substance | mass
몰약 | n | myrrh | substance | mass
헤나 | n | henna | substance | mass
인디고 | n | indigo | substance | mass
운전자석 | n | driver's seat | place
운전 좌석 | n | driver's seat | place
콘서트장 | n | concert hall | place
물품 보관소 | n | checkroom | place
센타 | n | center | place
쎈타 | n | center | place
까페 | n | cafe | place
수퍼마킷 | n | supermarket | place
레스또랑 | n | restaurant | place
터미날 | n | terminal | place
아파아트 | n | apartment | place
휘트니스 센터 | n | fitness center | place
커피샵 | n | coffee shop | place
커피숖 | n | coffee shop | place
스테디움 | n | stadium | place
스타디엄 | n | stadium | place
부페 | n | buffet | place
수퍼스타 | n | superstar | person
수퍼 영웅 | n | superhero | person
수퍼히어로 | n | superhero | person
슈퍼 영웅 | n | superhero | person
수퍼모델 | n | supermodel | person
비지니스맨 | n | businessman | person
매니져 | n | manager | person
디자이나 | n | designer | person
엔지니아 | n | engineer | person
코메디언 | n | comedian | person
챔피온 | n | champion | person
참피온 | n | champion | person
카운셀러 | n | counselor | person
보디가아드 | n | bodyguard | person
바디가드 | n | bodyguard | person
스튜디스 | n | flight attendant | person
아나운사 | n | announcer | person
나레이터 | n | narrator | person
컬럼니스트 | n | columnist | person
스나이퍼 | n | sniper | person
메니저 | n | manager | person
차문 | n | car door | artifact
로보트 | n | robot | artifact
컴퓨타 | n | computer | artifact
테레비전 | n | television | artifact
밧데리 | n | battery | artifact
빳데리 | n | battery | artifact
바테리 | n | battery | artifact
악세사리 | n | accessory | artifact
악세서리 | n | accessory | artifact
액세사리 | n | accessory | artifact
카렌다 | n | calendar | artifact
캘린다 | n | calendar | artifact
카페트 | n | carpet | artifact
커텐 | n | curtain | artifact
쇼파 | n | sofa | artifact
타올 | n | towel | artifact
후라이팬 | n | frying pan | artifact
로케트 | n | rocket | artifact
미싸일 | n | missile | artifact
헬리콥타 | n | helicopter | artifact
앰블런스 | n | ambulance | artifact
앰뷸란스 | n | ambulance | artifact
엠뷸런스 | n | ambulance | artifact
콘테이너 | n | container | artifact
플래쉬 | n | flash | artifact
후레쉬 | n | flash | artifact
라이타 | n | lighter | artifact
모타 | n | motor | artifact
필타 | n | filter | artifact
스티카 | n | sticker | artifact
포스타 | n | poster | artifact
팜플렛 | n | pamphlet | artifact
팜플릿 | n | pamphlet | artifact
플랭카드 | n | placard | artifact
플랜카드 | n | placard | artifact
바베큐 그릴 | n | barbecue grill | artifact
가디건 | n | cardigan | artifact
쉐타 | n | sweater | artifact
스웨타 | n | sweater | artifact
샌달 | n | sandal | artifact
랩탑 | n | laptop | artifact
데스크탑 | n | desktop | artifact
타블렛 | n | tablet | artifact
태블렛 | n | tablet | artifact
바리케이트 | n | barricade | artifact
불도져 | n | bulldozer | artifact
트레일라 | n | trailer | artifact
레이다 | n | radar | artifact
심볼 | n | symbol | artifact
쵸콜릿 | n | chocolate | food | mass
초코렛 | n | chocolate | food | mass
쵸코렛 | n | chocolate | food | mass
소세지 | n | sausage | food | mass
케찹 | n | ketchup | food | mass
케챂 | n | ketchup | food | mass
야구르트 | n | yogurt | food | mass
캬라멜 | n | caramel | food | mass
스프 | n | soup | food | mass
사라다 | n | salad | food | mass
마아가린 | n | margarine | food | mass
버타 | n | butter | food | mass
빠다 | n | butter | food | mass
샴펜 | n | champagne | food | mass
보드까 | n | vodka | food | mass
브로컬리 | n | broccoli | food | mass
도너츠 | n | doughnut | food | mass
도나쓰 | n | doughnut | food | mass
콘텐트 | n | content | abstract | mass
컨텐트 | n | content | abstract | mass
비지니스 | n | business | abstract | mass
리더쉽 | n | leadership | abstract | mass
멤버쉽 | n | membership | abstract | mass
파트너쉽 | n | partnership | abstract | mass
스폰서쉽 | n | sponsorship | abstract | mass
스포츠맨쉽 | n | sportsmanship | abstract | mass
오너쉽 | n | ownership | abstract | mass
프렌드쉽 | n | friendship | abstract | mass
마켓팅 | n | marketing | abstract | mass
데이타 | n | data | abstract | mass
에네르기 | n | energy | abstract | mass
콘트롤 | n | control | abstract | mass
발란스 | n | balance | abstract | mass
배런스 | n | balance | abstract | mass
유모어 | n | humor | abstract | mass
환타지 | n | fantasy | abstract | mass
미스테리 | n | mystery | abstract | mass
넌센스 | n | nonsense | abstract | mass
레크레이션 | n | recreation | abstract | mass
맛사지 | n | massage | abstract | mass
휘트니스 | n | fitness | abstract | mass
엔터테이먼트 | n | entertainment | abstract | mass
디플레 | n | deflation | abstract | mass
프라이버씨 | n | privacy | abstract | mass
알러지 | n | allergy | abstract | mass
내셔날리즘 | n | nationalism | abstract | mass
째즈 | n | jazz | abstract | mass
락 음악 | n | rock music | abstract | mass
플래스틱 | n | plastic | abstract | mass
프라스틱 | n | plastic | abstract | mass
알미늄 | n | aluminum | abstract | mass
플로토늄 | n | plutonium | abstract | mass
다이나마이트 | n | dynamite | abstract | mass
까스 | n | gas | abstract | mass
개스 | n | gas | abstract | mass
개솔린 | n | gasoline | abstract | mass
스나미 | n | tsunami | event
츠나미 | n | tsunami | event
싸이클론 | n | cyclone | event
토네도 | n | tornado | event
쿠테타 | n | coup | event
쿠데따 | n | coup | event
워크샵 | n | workshop | event
심포지움 | n | symposium | event
페스티발 | n | festival | event
챔피언쉽 | n | championship | event
챔피온십 | n | championship | event
토너멘트 | n | tournament | event
리허셜 | n | rehearsal | event
캠패인 | n | campaign | event
스캔달 | n | scandal | event
인턴쉽 | n | internship | event
프리젠테이션 | n | presentation | event
씨즌 | n | season | event
콘셉 | n | concept | info
비젼 | n | vision | info
버젼 | n | version | info
타게트 | n | target | info
스케쥴 | n | schedule | info
레포트 | n | report | info
화일 | n | file | info
싸이트 | n | site | info
웹싸이트 | n | website | info
매카니즘 | n | mechanism | info
씨스템 | n | system | info
네트웍 | n | network | info
카달로그 | n | catalog | info
카다로그 | n | catalog | info
메뉴얼 | n | manual | info
다큐멘타리 | n | documentary | info
씨리즈 | n | series | info
컬럼 | n | column | info
콘소시엄 | n | consortium | info
컨소시움 | n | consortium | info
패널티 | n | penalty | info
로얄티 | n | royalty | info
딜레머 | n | dilemma | info
멀티플렉스 | n | multiplex | building
임팩트 | n | impact | quality
시추에이션 | n | situation | state
네거티브 | n | negative campaigning | act | mass
인스트럭터 | n | instructor | person
호텔리어 | n | hotelier | person
팀메이트 | n | teammate | person
다이어그램 | n | diagram | media
이펙트 | n | effect | abstract
트러블메이커 | n | troublemaker | person
블렌더 | n | blender | device
소켓 | n | socket | artifact
호일 | n | foil | substance | mass
프리스비 | n | Frisbee | artifact
샌드백 | n | punching bag | artifact
말풍선 | n | speech bubble | media
석유시추선 | n | oil drilling ship | vehicle
거북이걸음 | n | snail's pace | manner
대나무숲 | n | bamboo forest | land
밭두렁 | n | field ridge | land
절개지 | n | cut slope | land
석벽 | n | stone wall | artifact
표석 | n | stone marker | artifact
족자 | n | hanging scroll | artifact
안경집 | n | glasses case | artifact
전투화 | n | combat boots | clothing | pl
밑둥 | n | base | position
새똥 | n | bird droppings | substance | pl
짜임세 | n | structure | quality
애향심 | n | love of one's hometown | emotion | mass
결기 | n | resolve | emotion | mass
고천문 | n | prayer to heaven | text
조의문 | n | message of condolence | text
해설집 | n | commentary | text
축약본 | n | abridged edition | text
견진성사 | n | confirmation | act
시성식 | n | canonization | meeting
희년 | n | jubilee | time
바리새인 | n | Pharisee | person
매사냥 | n | falconry | sport | mass
단당류 | n | monosaccharide | substance
레시틴 | n | lecithin | substance | mass
코크스 | n | coke | substance | mass
절화 | n | cut flower | plant
영어영문 | n | English language and literature | field | mass
점령자 | n | occupier | person
무명인 | n | unknown person | person
여제자 | n | female student | person | female
쥔장 | n | owner | person
북괴 | n | North Korean puppet regime | country | the
중공 | n | Communist China | country | bare
해경청 | n | Coast Guard | org | the
행정청 | n | administrative agency | org
시선관위 | n | city election commission | org
공항경찰대 | n | airport police | org | the pl
인천국제공항경찰대 | n | Incheon International Airport police | org | the pl
홍수통제소 | n | flood control office | org
한강홍수통제소 | n | Han River Flood Control Office | org | the
오산공군기지 | n | Osan Air Base | building | bare
서울지방변호사회 | n | Seoul Bar Association | org | the
서울변회 | n | Seoul Bar Association | org | the
외야석 | n | outfield seats | place | pl
러블리 | a | lovely | quality
미니멀 | a | minimal | quality
베이직 | a | basic | quality
오리지날 | a | original | quality
리미티드 | a | limited | quality
