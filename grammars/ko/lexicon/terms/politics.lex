# Politics, diplomacy and society. Model-written.
대통령 선거 | n | presidential election | event
국회 의원 선거 | n | parliamentary election | event
지방 선거 | n | local election | event
중간 선거 | n | midterm election | event
보궐 선거 | n | by-election | event
예비 선거 | n | primary | event
조기 총선 | n | snap election | event
결선 투표 | n | runoff | event
국민 투표 | n | referendum | event
주민 투표 | n | local referendum | event
불신임 투표 | n | no-confidence vote | event
출구 조사 | n | exit poll | event
여론 조사 | n | poll | event
인구 조사 | n | census | event
인구 총조사 | n | census | event
선거 운동 | n | election campaign | event
재검표 | n | recount | event
재검표하다 | v | recount | event
압승하다 | v | win by a landslide | event
정권 교체 | n | change of government | event
국정 감사 | n | parliamentary audit | event
국정 조사 | n | parliamentary investigation | event
국정 연설 | n | state of the nation address | event
대국민 담화 | n | address to the nation | event
국빈 방문 | n | state visit | event
필리버스터 | n | filibuster | event
단식 투쟁 | n | hunger strike | event
단식 농성 | n | hunger strike | event
반정부 시위 | n | anti-government protest | event
민권 운동 | n | civil rights movement | event
노동 운동 | n | labor movement | event
권력 투쟁 | n | power struggle | event
영토 분쟁 | n | territorial dispute | event
영유권 분쟁 | n | territorial dispute | event
국경 분쟁 | n | border dispute | event
교착 상태 | n | deadlock | event
국가 비상사태 | n | national emergency | event
인도적 위기 | n | humanitarian crisis | event
정상 회의 | n | summit | meeting | prep=at
남북 정상 회담 | n | inter-Korean summit | meeting | prep=at
고위급 회담 | n | high-level talks | meeting | prep=at pl
실무 회담 | n | working-level talks | meeting | prep=at pl
양자 회담 | n | bilateral talks | meeting | prep=at pl
평화 회담 | n | peace talks | meeting | prep=at pl
평화 협상 | n | peace talks | meeting | prep=at pl
육자 회담 | n | six-party talks | meeting | prep=at pl the
기자 회견 | n | press conference | meeting | prep=at
기자 간담회 | n | press briefing | meeting | prep=at
국무 회의 | n | cabinet meeting | meeting | prep=at
인사 청문회 | n | confirmation hearing | meeting | prep=at
촛불 집회 | n | candlelight vigil | meeting | prep=at
우편 투표 | n | mail-in voting | act | mass
부재자 투표 | n | absentee voting | act | mass
부정 선거 | n | election fraud | act | mass
선거 개입 | n | election interference | act | mass
개헌하다 | v | amend the constitution | act
로비 활동 | n | lobbying | act | mass
내정 간섭 | n | interference in internal affairs | act | mass
국교 정상화 | n | normalization of diplomatic relations | act | mass
경제 제재 | n | economic sanctions | act | mass pl
대북 제재 | n | sanctions on North Korea | act | mass pl
인도적 지원 | n | humanitarian aid | act | mass
인도주의적 지원 | n | humanitarian aid | act | mass
공적 개발 원조 | n | official development assistance | act | mass
정치적 망명 | n | political asylum | act | mass
강제 송환 | n | forced repatriation | act | mass
강제 송환하다 | v | repatriate _ by force | act
강제 추방 | n | deportation | act | mass
강제 추방하다 | v | deport | act
불법 이민 | n | illegal immigration | act | mass
탈북하다 | v | defect from North Korea | act
분리 독립 | n | secession | act | mass
분리 독립하다 | v | secede | act | 에서=from
시민 불복종 | n | civil disobedience | act | mass
인종 차별 | n | racism | act | mass
성차별 | n | sexism | act | mass
인권 침해 | n | human rights violations | act | mass pl
인권 유린 | n | human rights abuses | act | mass pl
언론 탄압 | n | suppression of the press | act | mass
정경 유착 | n | collusion between politics and business | act | mass
합법화하다 | v | legalize | act
지방 분권 | n | decentralization | act | mass
중앙 집권 | n | centralization | act | mass
총기 규제 | n | gun control | act | mass
동성 결혼 | n | same-sex marriage | act | mass
동성혼 | n | same-sex marriage | act | mass
국제 협력 | n | international cooperation | act | mass
지속 가능한 발전 | n | sustainable development | act | mass
자원봉사하다 | v | volunteer | act
자유 민주주의 | n | liberal democracy | idea | mass
사회 민주주의 | n | social democracy | idea | mass
직접 민주주의 | n | direct democracy | idea | mass
대의 민주주의 | n | representative democracy | idea | mass
진보주의 | n | progressivism | idea | mass
고립주의 | n | isolationism | idea | mass
다자주의 | n | multilateralism | idea | mass
인종주의 | n | racism | idea | mass
백인 우월주의 | n | white supremacy | idea | mass
반유대주의 | n | antisemitism | idea | mass
다문화주의 | n | multiculturalism | idea | mass
나치즘 | n | Nazism | idea | mass
시오니즘 | n | Zionism | idea | mass
외국인 혐오 | n | xenophobia | idea | mass
여성 혐오 | n | misogyny | idea | mass
동성애 혐오 | n | homophobia | idea | mass
양성평등 | n | gender equality | idea | mass
성평등 | n | gender equality | idea | mass
사회 정의 | n | social justice | idea | mass
정치적 올바름 | n | political correctness | idea | mass
언론의 자유 | n | freedom of the press | idea | mass
언론 자유 | n | press freedom | idea | mass
종교의 자유 | n | freedom of religion | idea | mass
집회의 자유 | n | freedom of assembly | idea | mass
삼권 분립 | n | separation of powers | idea | mass the
권력 분립 | n | separation of powers | idea | mass the
견제와 균형 | n | checks and balances | idea | mass pl
정교분리 | n | separation of church and state | idea | mass the
민족 자결 | n | self-determination | idea | mass
지방 자치 | n | local autonomy | idea | mass
영토 보전 | n | territorial integrity | idea | mass
자치권 | n | autonomy | idea | mass
영주권 | n | permanent residency | idea | mass
이중 국적 | n | dual citizenship | idea | mass
면책 특권 | n | immunity | idea | mass
세력 균형 | n | balance of power | idea | mass the
지정학 | n | geopolitics | idea | mass adj=geopolitical
국제 관계 | n | international relations | idea | mass pl
외교 관계 | n | diplomatic relations | idea | mass pl
양국 관계 | n | bilateral relations | idea | mass pl
남북 관계 | n | inter-Korean relations | idea | mass pl
외교 정책 | n | foreign policy | idea | mass
대외 정책 | n | foreign policy | idea | mass
대북 정책 | n | North Korea policy | idea | mass
사회 복지 | n | social welfare | idea | mass
사회 보장 | n | social security | idea | mass
비례 대표제 | n | proportional representation | idea | mass
성 정체성 | n | gender identity | idea | mass
성적 지향 | n | sexual orientation | idea | mass
거버넌스 | n | governance | idea | mass
현상 유지 | n | status quo | idea | mass the
국민 정서 | n | public sentiment | idea | mass
저출산 | n | low birth rate | idea | mass the
인구 고령화 | n | population aging | idea | mass
인구 감소 | n | population decline | idea | mass
의원 내각제 | n | parliamentary system | idea
입헌 군주제 | n | constitutional monarchy | idea
공화제 | n | republic | idea
양당제 | n | two-party system | idea
양원제 | n | bicameral system | idea
일당 독재 | n | one-party rule | idea | mass
군사 독재 | n | military dictatorship | idea
독재 정권 | n | dictatorship | idea
복지 국가 | n | welfare state | idea
고령화 사회 | n | aging society | idea
두 국가 해법 | n | two-state solution | idea
로드맵 | n | road map | idea
이니셔티브 | n | initiative | idea
어젠다 | n | agenda | idea
선거 공약 | n | campaign pledge | idea
탄핵 소추안 | n | impeachment motion | idea
행정 명령 | n | executive order | idea
공동 성명 | n | joint statement | idea
공동 선언 | n | joint declaration | idea
독립 선언 | n | declaration of independence | idea
블랙리스트 | n | blacklist | idea
정치 자금 | n | political funds | idea | pl
세대 차이 | n | generation gap | idea
오차 범위 | n | margin of error | quantity
합계 출산율 | n | total fertility rate | quantity
인구 밀도 | n | population density | quantity
자살률 | n | suicide rate | quantity
이혼율 | n | divorce rate | quantity
문맹률 | n | illiteracy rate | quantity
집권 여당 | n | ruling party | org
제1야당 | n | main opposition party | org
소수당 | n | minority party | org
연립 정부 | n | coalition government | org
임시 정부 | n | provisional government | org
과도 정부 | n | interim government | org
망명 정부 | n | government in exile | org
괴뢰 정부 | n | puppet government | org
연방 정부 | n | federal government | org | the
중앙 정부 | n | central government | org | the
지방 정부 | n | local government | org
주 정부 | n | state government | org
지방 자치 단체 | n | local government | org
정부 기관 | n | government agency | org
공공 기관 | n | public institution | org
주 의회 | n | state legislature | org
상임 위원회 | n | standing committee | org
선거 관리 위원회 | n | election commission | org
대통령실 | n | presidential office | org | the
정치국 | n | Politburo | org | the
국제 사회 | n | international community | org | the
비정부 기구 | n | nongovernmental organization | org
시민 단체 | n | civic group | org
인권 단체 | n | human rights group | org
환경 단체 | n | environmental group | org
이익 단체 | n | interest group | org
시민 사회 | n | civil society | org | mass
보건 당국 | n | health authorities | org | pl
규제 당국 | n | regulators | org | pl
국영 매체 | n | state media | org | mass
관영 매체 | n | state media | org | mass
국영 방송 | n | state broadcaster | org
공영 방송 | n | public broadcaster | org
언론 매체 | n | media outlet | org
대중 매체 | n | mass media | org | the
소수 민족 | n | ethnic minority | org
취약 계층 | n | vulnerable groups | org | pl
노동자 계급 | n | working class | org | the
다문화 가정 | n | multicultural family | group
국무 장관 | n | secretary of state | title
외무 장관 | n | foreign minister | title
외교 장관 | n | foreign minister | title
외교부 장관 | n | foreign minister | title
재무 장관 | n | finance minister | title
법무 장관 | n | justice minister | title
법무부 장관 | n | justice minister | title
법무부 장관 | n | attorney general | title | mod:미국,미,주,연방 near:미국,연방,트럼프,바이든,오바마
내무 장관 | n | interior minister | title
보건 장관 | n | health minister | title
국무 위원장 | n | chairman | title
최고 지도자 | n | supreme leader | title
국회 의장 | n | National Assembly speaker | title
하원 의장 | n | House speaker | title
하원 의원 | n | representative | title
원내 대표 | n | floor leader | title
당 대표 | n | party leader | title
국가 안보 보좌관 | n | national security adviser | title
총영사 | n | consul general | title
대통령 당선인 | n | president-elect | title
권한 대행 | n | acting head | title
전 대통령 | n | former president | title
대선 후보 | n | presidential candidate | person
대통령 후보 | n | presidential candidate | person
러닝메이트 | n | running mate | person
고위 관리 | n | senior official | person
고위 관계자 | n | senior official | person
정부 관계자 | n | government official | person
정책 입안자 | n | policymaker | person
인권 운동가 | n | human rights activist | person
환경 운동가 | n | environmentalist | person
반체제 인사 | n | dissident | person
내부 고발자 | n | whistleblower | person
부동층 | n | undecided voters | person | pl
탈북민 | n | North Korean defector | person
망명 신청자 | n | asylum seeker | person
불법 체류자 | n | undocumented immigrant | person
불법 이민자 | n | illegal immigrant | person
시민권자 | n | citizen | person
성 소수자 | n | sexual minorities | person | pl
트랜스젠더 | n | transgender person | person | adj=transgender
분리주의자 | n | separatist | person
우방국 | n | ally | place
상임 이사국 | n | permanent member | place
주권 국가 | n | sovereign state | place
중립국 | n | neutral country | place
자치령 | n | dominion | place
행정 구역 | n | administrative division | place
특별 행정구 | n | special administrative region | place
경합주 | n | swing state | place
국회 의사당 | n | National Assembly building | place | the
난민 캠프 | n | refugee camp | place
배타적 경제 수역 | n | exclusive economic zone | place
중도 우파 | a | center-right | quality
중도 좌파 | a | center-left | quality
친정부 | a | pro-government | quality
친미 | a | pro-American | quality
친러 | a | pro-Russian | quality
친중 | a | pro-China | quality
양자 간 | a | bilateral | quality
비영리 | a | nonprofit | quality
비폭력 | a | nonviolent | quality
국민 의회 | n | national assembly | org
제헌 의회 | n | constituent assembly | org
연방 의회 | n | federal parliament | org | the
지방 의회 | n | local council | org
자문 위원회 | n | advisory committee | org
조사 위원회 | n | commission of inquiry | org
집행 위원회 | n | executive committee | org
운영 위원회 | n | steering committee | org
윤리 위원회 | n | ethics committee | org
비상 대책 위원회 | n | emergency committee | org
인수 위원회 | n | transition team | org
실무 그룹 | n | working group | org
선거 캠프 | n | campaign | org
지지 기반 | n | support base | org
반대 세력 | n | opposition | org | the
구호 단체 | n | aid group | org
규제 기관 | n | regulator | org
감독 기관 | n | watchdog | org
산하 기관 | n | affiliated agency | org
연구 기관 | n | research institute | org
교육 기관 | n | educational institution | org
여론 조사 기관 | n | pollster | org
소수 집단 | n | minority group | org
사회적 약자 | n | disadvantaged people | org | pl
일반 대중 | n | general public | org | the mass
생산 가능 인구 | n | working-age population | org
노동 인구 | n | workforce | org
정치 공세 | n | political attack | act
대선 출마 | n | presidential bid | act
후보 단일화 | n | candidate merger | act
당내 경선 | n | party primary | act
선거 유세 | n | campaign rally | act
무기명 투표 | n | secret ballot | act
보통 선거 | n | universal suffrage | act | mass
정권 이양 | n | transfer of power | act
권력 승계 | n | succession | act | mass
권력 공백 | n | power vacuum | act
장기 집권 | n | long-term rule | act | mass
의회 해산 | n | dissolution of parliament | act
헌법 개정 | n | constitutional amendment | act
대규모 시위 | n | mass protest | act
항의 시위 | n | protest | act
연좌 농성 | n | sit-in | act
서명 운동 | n | petition drive | act
유혈 사태 | n | bloodshed | act | mass
유혈 진압 | n | bloody crackdown | act
소요 사태 | n | unrest | act | mass
진상 조사 | n | fact-finding investigation | act
진상 규명 | n | fact-finding | act | mass
공식 방문 | n | official visit | act
전화 통화 | n | phone call | act
전화 통화하다 | v | talk on the phone | act
긴장 완화 | n | easing of tensions | act | mass
관계 개선 | n | improvement in relations | act
평화 통일 | n | peaceful reunification | act | mass
국경 통제 | n | border controls | act | pl
입국 제한 | n | entry restrictions | act | pl
여행 금지 | n | travel ban | act
후속 조치 | n | follow-up measures | act | pl
예방 조치 | n | precaution | act
대응 조치 | n | countermeasure | act
보복 조치 | n | retaliatory measures | act | pl
재발 방지 | n | prevention of a recurrence | act | mass
도시 계획 | n | urban planning | act | mass
두뇌 유출 | n | brain drain | act | mass
소수자 우대 정책 | n | affirmative action | act | mass
임기 제한 | n | term limits | abstract | pl
사회적 합의 | n | social consensus | abstract | mass
사회 계층 | n | social class | abstract
사회적 지위 | n | social status | abstract | mass
난민 지위 | n | refugee status | abstract | mass
국가 기밀 | n | state secret | abstract
공식 입장 | n | official position | abstract
공식 명칭 | n | official name | abstract
세계 질서 | n | world order | abstract
국제 정세 | n | international situation | abstract
빈곤선 | n | poverty line | abstract | the
알 권리 | n | right to know | abstract | the
공공의 이익 | n | public interest | abstract | the
공공 안전 | n | public safety | abstract | mass
세계 인권 선언 | n | Universal Declaration of Human Rights | abstract | the
권리 장전 | n | Bill of Rights | abstract | the
권력 분점 | n | power sharing | abstract | mass
완충 국가 | n | buffer state | abstract
위성 국가 | n | satellite state | abstract
괴뢰 정권 | n | puppet regime | abstract
실패 국가 | n | failed state | abstract
불량 국가 | n | rogue state | abstract
내륙국 | n | landlocked country | abstract
국민 국가 | n | nation-state | abstract
거국 내각 | n | unity government | abstract
소수 정부 | n | minority government | abstract
그림자 내각 | n | shadow cabinet | abstract
해외 영토 | n | overseas territory | abstract
월경지 | n | exclave | region
자결권 | n | right to self-determination | abstract | the
소프트 파워 | n | soft power | abstract | mass
외교 면책 특권 | n | diplomatic immunity | abstract | mass
여행 금지령 | n | travel ban | abstract
인도적 통로 | n | humanitarian corridor | abstract
정부 셧다운 | n | government shutdown | abstract
부채 한도 | n | debt ceiling | abstract
선거 운동원 | n | campaign worker | person
선거 참관인 | n | election observer | abstract
게리맨더링 | n | gerrymandering | abstract | mass
정실주의 | n | cronyism | abstract | mass
족벌주의 | n | nepotism | abstract | mass
개인 숭배 | n | personality cult | abstract
이슬람 혐오 | n | Islamophobia | abstract | mass
종파 갈등 | n | sectarian conflict | abstract | mass
명예 살인 | n | honor killing | abstract
식량 불안 | n | food insecurity | abstract | mass
성별 임금 격차 | n | gender pay gap | abstract | the
계급 제도 | n | class system | abstract
사회 이동 | n | social mobility | abstract | mass
도시 팽창 | n | urban sprawl | abstract | mass
디아스포라 | n | diaspora | abstract
파벨라 | n | favela | abstract
게토 | n | ghetto | abstract
원주민 보호 구역 | n | reservation | abstract
교도소 폭동 | n | prison riot | abstract
마약 카르텔 | n | drug cartel | abstract
정당 지도부 | n | party leadership | abstract | the
정부 수반 | n | head of government | abstract
올리가르히 | n | oligarch | title
테크노크라트 | n | technocrat | title
국내 실향민 | n | internally displaced person | title
고등 판무관 | n | high commissioner | title
특별 보고관 | n | special rapporteur | title
홍보 담당자 | n | publicist | title
구호 요원 | n | aid worker | title
노예 폐지론자 | n | abolitionist | title
지하디스트 | n | jihadist | title
정부 관리 | n | government official | title
공원 관리인 | n | park ranger | title
대선 주자 | n | presidential contender | person
경쟁 후보 | n | rival candidate | person
부통령 당선인 | n | vice president-elect | person
부통령 당선자 | n | vice president-elect | person
슈퍼 대의원 | n | superdelegate | person
수퍼 대의원 | n | superdelegate | person
선거 참모 | n | campaign aide | person
선거 감시 요원 | n | election monitor | person
협상 대표 | n | negotiator | person
헌혈자 | n | blood donor | person
국무부 차관 | n | undersecretary of state | title
국무부 차관보 | n | assistant secretary of state | title
경찰국장 | n | police chief | title
사무차장 | n | deputy secretary-general | title
총리 대행 | n | acting prime minister | title
협상단 | n | negotiating team | org
시민 운동 단체 | n | civic group | org
공동 정부 | n | unity government | org
거국 정부 | n | unity government | org
연방 대배심 | n | federal grand jury | org
전범 재판소 | n | war crimes tribunal | org
긴급 구조대 | n | emergency crew | org
도로 관리반 | n | road crew | org
정보 제공 업체 | n | information provider | org
변환점 | n | turning point | abstract
일치점 | n | common ground | abstract
견해 차이 | n | difference of opinion | abstract
헌법 개정안 | n | constitutional amendment | abstract
제1 수정 헌법 | n | First Amendment | abstract
자주 독립 | n | independence | state | mass
사임 압력 | n | pressure to resign | state | mass
종파 간 폭력 | n | sectarian violence | state | mass
신용 경색 | n | credit crunch | state | mass
퇴근 시간대 | n | evening rush hour | state | mass
출근 시간대 | n | morning rush hour | state | mass
성경험 | n | sexual experience | state | mass
신임 투표 | n | confidence vote | event
당원 대회 | n | caucus | event
인준 청문회 | n | confirmation hearing | event
보석 심리 | n | bail hearing | event
예비 심리 | n | preliminary hearing | event
군사 재판 | n | military trial | event
연좌 시위 | n | sit-in | event
촛불 추모회 | n | candlelight vigil | event
무혈 쿠데타 | n | bloodless coup | event
연쇄 폭발 | n | series of explosions | event
연쇄 추돌 | n | pileup | event
가스 폭발 | n | gas explosion | event
기름 유출 사고 | n | oil spill | event
수색 구조 작업 | n | search and rescue operation | event
오폭 | n | accidental bombing | event
표적 살해 | n | targeted killing | event
대량 해고 | n | mass layoff | event
투매 | n | sell-off | event
누적 사망자 | n | death toll | quantity
최대 풍속 | n | maximum wind speed | quantity
연방 기금 금리 | n | federal funds rate | quantity
소비자 신뢰 지수 | n | consumer confidence index | quantity
주당 순이익 | n | earnings per share | money | pl
분기 손실 | n | quarterly loss | quantity
분기 순이익 | n | quarterly profit | quantity
수석대변인 | n | chief spokesperson | title
비상대책위원장 | n | interim leader | title
비대위원장 | n | interim leader | title
민정수석 | n | senior secretary for civil affairs | title
정무수석 | n | senior secretary for political affairs | title
경제수석 | n | senior secretary for economic affairs | title
국가안보실장 | n | national security adviser | title
정책실장 | n | policy chief | title
경제부총리 | n | deputy prime minister for the economy | title
질병관리본부장 | n | head of the Korea Centers for Disease Control and Prevention | title
금감원장 | n | Financial Supervisory Service governor | title
경기지사 | n | Gyeonggi governor | title
강원도지사 | n | Gangwon governor | title
강원지사 | n | Gangwon governor | title
경남도지사 | n | South Gyeongsang governor | title
경남지사 | n | South Gyeongsang governor | title
경북도지사 | n | North Gyeongsang governor | title
경북지사 | n | North Gyeongsang governor | title
충남도지사 | n | South Chungcheong governor | title
충남지사 | n | South Chungcheong governor | title
충북도지사 | n | North Chungcheong governor | title
충북지사 | n | North Chungcheong governor | title
전남도지사 | n | South Jeolla governor | title
전남지사 | n | South Jeolla governor | title
전북도지사 | n | North Jeolla governor | title
전북지사 | n | North Jeolla governor | title
제주도지사 | n | Jeju governor | title
제주지사 | n | Jeju governor | title
군의원 | n | county council member | title
관방장관 | n | chief cabinet secretary | title
방위상 | n | defense minister | title
총비서 | n | general secretary | title
제1위원장 | n | first chairman | title
일왕 | n | Japanese emperor | title
석좌교수 | n | chair professor | title
겸임교수 | n | adjunct professor | title
선임연구원 | n | senior researcher | title
노조위원장 | n | union leader | title
지방자치단체장 | n | local government head | person
지자체장 | n | local government head | person
도의회 | n | provincial council | org
군의회 | n | county council | org
공천관리위원회 | n | nomination committee | org
공관위 | n | nomination committee | org
추천위 | n | recommendation committee | org
집행위 | n | executive committee | org
추모위 | n | memorial committee | org
진상조사위 | n | fact-finding committee | org
특조위 | n | special investigation committee | org
교섭단체 | n | negotiating group | org
읍사무소 | n | town office | building
비박 | n | non-Park faction | group | the
비박계 | n | anti-Park faction | group | the
친노계 | n | pro-Roh faction | group | the
종북 | a | pro-North Korea | quality
관피아 | n | bureaucratic mafia | group
낙하산 인사 | n | parachute appointment | act
전략공천 | n | strategic nomination | act
출마설 | n | rumor of a run for office | info
후보직 | n | candidacy | state
이사직 | n | directorship | state
의총 | n | general meeting of lawmakers | meeting
최고위원회의 | n | Supreme Council meeting | meeting
수석비서관회의 | n | meeting of senior secretaries | meeting
당정협의 | n | party-government consultation | meeting
연찬회 | n | workshop | meeting
체포동의안 | n | arrest motion | plan
해임건의안 | n | dismissal motion | plan
직권상정 | n | direct referral to the floor | act
장외투쟁 | n | street protest | act
적폐청산 | n | eradication of deep-rooted evils | act | mass
무상보육 | n | free child care | plan | mass
반값등록금 | n | half-price tuition | plan | mass
원청 | n | main contractor | org
경제민주화 | n | economic democratization | change | mass
소득주도성장 | n | income-led growth | change | mass
디지털 뉴딜 | n | Digital New Deal | plan | the
방위비 분담금 | n | defense cost share | money
군사정보보호협정 | n | General Security of Military Information Agreement | law | the
지소미아 | n | General Security of Military Information Agreement | law | the
집단자위권 | n | right of collective self-defense | law | the
욱일기 | n | Rising Sun flag | artifact
성조기 | n | Stars and Stripes | artifact | the
인공기 | n | North Korean flag | artifact
시·도 | n | city and province | region
시·군 | n | city and county | region
시·군·구 | n | municipality | region
한·미 | a | South Korea-U.S. | quality
한·일 | a | Korea-Japan | quality
한·중 | a | Korea-China | quality
한·중·일 | a | Korea-China-Japan | quality
한·미·일 | a | South Korea-U.S.-Japan | quality
북·미 | a | North Korea-U.S. | quality
북·중 | a | North Korea-China | quality
미·중 | a | U.S.-China | quality
미·일 | a | U.S.-Japan | quality
온·오프라인 | a | online and offline | quality
쪽방 | n | tiny rented room | building
쪽방촌 | n | flophouse district | region
특성화고 | n | vocational high school | org
자율형사립고 | n | autonomous private high school | org
방과후학교 | n | after-school program | org
누리집 | n | website | software
부연구위원 | n | associate research fellow | title
피감기관 | n | audited agency | org
복당 | n | return to the party | act
표심 | n | voter sentiment | emotion | mass
별정직 | n | specially appointed post | state
대정부질문 | n | interpellation session | meeting
마이스터고 | n | Meister high school | org
적극 행정 | n | proactive administration | plan | mass
소극 행정 | n | passive administration | plan | mass
신남방 정책 | n | New Southern Policy | plan | the
신북방 정책 | n | New Northern Policy | plan | the
실증 특례 | n | regulatory exemption for testing | plan
임시 허가 | n | temporary permit | plan
생활 SOC | n | community infrastructure | plan | mass
세부 과제 | n | detailed task | plan
추진 과제 | n | task | plan
추진 방향 | n | policy direction | plan
추진 체계 | n | implementation system | plan
추진 상황 | n | progress | plan | mass
추진 현황 | n | progress | plan | mass
이행 상황 | n | implementation status | plan | mass
이행 점검 | n | implementation review | plan
종합 대책 | n | comprehensive plan | plan
보완 대책 | n | supplementary measures | plan | pl
시행 계획 | n | implementation plan | plan
중장기 계획 | n | mid- to long-term plan | plan
업무 계획 | n | work plan | plan
대응 방안 | n | response plan | plan
대응 체계 | n | response system | plan
협력 체계 | n | cooperation system | plan
전달 체계 | n | delivery system | plan
지원 체계 | n | support system | plan
전 국민 고용 보험 | n | universal employment insurance | plan | mass
긴급 복지 | n | emergency welfare | plan | mass
돌봄 공백 | n | gap in care | plan
돌봄 서비스 | n | care service | plan
장기 요양 | n | long-term care | plan | mass
장기 요양 보험 | n | long-term care insurance | plan | mass
유연 근무제 | n | flexible work system | plan
탄력 근로제 | n | flexible working hours system | plan
주 52시간제 | n | 52-hour workweek | plan | the
국민 참여 예산 | n | participatory budget | plan
정보 공개 청구 | n | information disclosure request | plan
행정 예고 | n | advance administrative notice | plan
민관 협력 | n | public-private cooperation | plan | mass
부처 간 협업 | n | interagency cooperation | plan | mass
범정부 대책 | n | government-wide measures | plan | pl
합동 점검 | n | joint inspection | plan
실태 점검 | n | inspection | plan
모범 사례 | n | best practice | plan
국민 체감 | n | public perception | plan | mass
에너지 전환 | n | energy transition | plan | the
그린 리모델링 | n | green remodeling | plan | mass
도시 숲 | n | urban forest | plan
계절 관리제 | n | seasonal management system | plan
온라인 개학 | n | online start of the school year | plan
학습 격차 | n | learning gap | plan
고교 학점제 | n | high school credit system | plan | the
무상 교육 | n | free education | plan | mass
평생 학습 | n | lifelong learning | plan | mass
디지털 포용 | n | digital inclusion | plan | mass
데이터 댐 | n | Data Dam | plan | the
마이데이터 | n | MyData | plan | mass
전자 증명서 | n | electronic certificate | plan
본인 확인 | n | identity verification | plan | mass
공동 인증서 | n | joint certificate | plan
자립 준비 청년 | n | young person leaving state care | person
보호 종료 아동 | n | young person leaving state care | person
재직자 | n | employed worker | person
정보 취약 계층 | n | digitally disadvantaged people | person | pl
고용 취약 계층 | n | vulnerable workers | person | pl
차상위 계층 | n | near-poor households | person | pl
위기 가구 | n | household in crisis | person
한부모 가족 | n | single-parent family | person
다자녀 가구 | n | multi-child household | person
특수 형태 근로 종사자 | n | dependent contractor | person
플랫폼 노동자 | n | platform worker | person
필수 노동자 | n | essential worker | person
미취업 청년 | n | unemployed young person | person
착한 임대인 | n | good landlord | person
활동 지원사 | n | personal assistant | person
학교 밖 청소년 | n | out-of-school youth | person | pl
결혼 이민자 | n | marriage immigrant | person
귀농인 | n | urban-to-rural migrant | person
청년 농업인 | n | young farmer | person
어업인 | n | fisher | person
수급권자 | n | eligible recipient | person
