# Law, crime and emergencies. Model-written.
성희롱하다 | v | harass _ sexually | crime
성적 학대 | n | sexual abuse | crime | mass
성 착취 | n | sexual exploitation | crime | mass
강제 추행 | n | indecent assault | crime | mass
가정 폭력 | n | domestic violence | crime | mass
데이트 폭력 | n | dating violence | crime | mass
학교 폭력 | n | school violence | crime | mass
아동 학대 | n | child abuse | crime | mass
동물 학대 | n | animal cruelty | crime | mass
직장 내 괴롭힘 | n | workplace harassment | crime | mass
집단 따돌림 | n | bullying | crime | mass
스토킹 | n | stalking | crime | mass
스토킹하다 | v | stalk | crime
불법 촬영 | n | illegal filming | crime | mass
마약 밀매 | n | drug trafficking | crime | mass
마약 거래 | n | drug dealing | crime | mass
무기 밀매 | n | arms trafficking | crime | mass
밀반입 | n | smuggling | crime | mass
밀반입하다 | v | smuggle | crime | 에=into 로=into
밀입국 | n | illegal entry | crime | mass
밀입국하다 | v | enter _ illegally | crime
밀렵하다 | v | poach | crime
돈세탁하다 | v | launder money | crime
자금 세탁 | n | money laundering | crime | mass
탈세하다 | v | evade taxes | crime
뇌물 수수 | n | bribery | crime | mass
직권 남용 | n | abuse of power | crime | mass
권력 남용 | n | abuse of power | crime | mass
직무 유기 | n | dereliction of duty | crime | mass
공무 집행 방해 | n | obstruction of official duties | crime | mass
사법 방해 | n | obstruction of justice | crime | mass
증거 인멸 | n | destruction of evidence | crime | mass
위증하다 | v | commit perjury | crime
법정 모독 | n | contempt of court | crime | mass
명예 훼손 | n | defamation | crime | mass
저작권 침해 | n | copyright infringement | crime | mass
특허 침해 | n | patent infringement | crime | mass
사생활 침해 | n | invasion of privacy | crime | mass
계약 위반 | n | breach of contract | crime | mass
문서 위조 | n | forgery | crime | mass
보험 사기 | n | insurance fraud | crime | mass
살인 미수 | n | attempted murder | crime | mass
과실 치사 | n | involuntary manslaughter | crime | mass
사기죄 | n | fraud | crime | mass
반역죄 | n | treason | crime | mass
내란죄 | n | insurrection | crime | mass
무장 강도 | n | armed robbery | crime | mass
주거 침입 | n | trespassing | crime | mass
무단 침입 | n | trespassing | crime | mass
무단 침입하다 | v | trespass | crime | 에=on
기물 파손 | n | vandalism | crime | mass
음주 운전 | n | drunk driving | crime | mass
음주 운전하다 | v | drive drunk | crime
난폭 운전 | n | reckless driving | crime | mass
무면허 운전 | n | driving without a license | crime | mass
졸음운전 | n | drowsy driving | crime | mass
속도위반 | n | speeding | crime | mass
무단 횡단 | n | jaywalking | crime | mass
무단 횡단하다 | v | jaywalk | crime
불법 주차 | n | illegal parking | crime | mass
조직범죄 | n | organized crime | crime | mass
청소년 범죄 | n | juvenile crime | crime | mass
집단 학살 | n | genocide | crime | mass
대량 학살 | n | mass killing | crime | mass
제노사이드 | n | genocide | crime | mass
인종 청소 | n | ethnic cleansing | crime | mass
해적 행위 | n | piracy | crime | mass
승부 조작 | n | match fixing | crime | mass
경찰 폭력 | n | police brutality | crime | mass
강력 범죄 | n | violent crime | crime
증오 범죄 | n | hate crime | crime
혐오 범죄 | n | hate crime | crime
전쟁 범죄 | n | war crime | crime
반인도적 범죄 | n | crime against humanity | crime
중범죄 | n | felony | crime
불법 행위 | n | illegal act | crime
살인 사건 | n | murder | crime
연쇄 살인 | n | serial murder | crime
총기 난사 | n | mass shooting | crime
총격 사건 | n | shooting | crime
은행 강도 | n | bank robbery | crime
폰지 사기 | n | Ponzi scheme | crime
미제 사건 | n | cold case | crime
살해 협박 | n | death threat | crime
암살 시도 | n | assassination attempt | crime
연방법 | n | federal law | law | mass
관습법 | n | customary law | law | mass
형사법 | n | criminal law | law | mass
노동법 | n | labor law | law | mass
저작권법 | n | copyright law | law | mass
이민법 | n | immigration law | law | mass
반독점법 | n | antitrust law | law | mass
형사 소송법 | n | Criminal Procedure Act | law | the
국가 보안법 | n | National Security Act | law | the
근로 기준법 | n | Labor Standards Act | law | the
도로 교통법 | n | Road Traffic Act | law | the
차별 금지법 | n | anti-discrimination law | law
수정 헌법 | n | constitutional amendment | law
공소 시효 | n | statute of limitations | law | the
무죄 추정 | n | presumption of innocence | law | the
적법 절차 | n | due process | law | mass
양육권 | n | custody | law | mass
초상권 | n | portrait rights | law | pl
법적 책임 | n | liability | law | mass
사법 제도 | n | judicial system | law
체포 영장 | n | arrest warrant | law
구속 영장 | n | arrest warrant | law
수색 영장 | n | search warrant | law
압수 수색 영장 | n | search warrant | law
기소장 | n | indictment | law
공소장 | n | indictment | law
위임장 | n | power of attorney | law
접근 금지 명령 | n | restraining order | law
출국 금지 | n | travel ban | law
입국 금지 | n | entry ban | law
사망 진단서 | n | death certificate | law
주민 등록 번호 | n | resident registration number | law
주민 등록증 | n | resident registration card | law
민사 소송 | n | civil lawsuit | act
형사 소송 | n | criminal proceedings | act | pl
집단 소송 | n | class action | act
이혼 소송 | n | divorce suit | act
형사 재판 | n | criminal trial | act
상고심 | n | final appeal | act
유죄 판결 | n | conviction | act
무죄 판결 | n | acquittal | act
압수 수색 | n | raid | act
압수 수색하다 | v | raid | act
함정 수사 | n | sting operation | act
지명 수배 | n | manhunt | act
부검하다 | v | perform an autopsy | act | 을=on
음주 측정 | n | breath test | act
불심 검문 | n | stop and search | act
반대 신문 | n | cross-examination | act
최후 변론 | n | closing argument | act
특별 사면 | n | special pardon | act
사형 집행 | n | execution | act
사형 선고 | n | death sentence | act
무기 징역 | n | life imprisonment | act | mass
사형제 | n | death penalty | act | the
사형 제도 | n | death penalty | act | the
면허 정지 | n | license suspension | act
수색 작업 | n | search | act
구조 작업 | n | rescue operation | act
대피령 | n | evacuation order | act
실종 신고 | n | missing person report | act
혼인 신고 | n | marriage registration | act
가석방 | n | parole | act | mass
가석방하다 | v | parole | act
보호 관찰 | n | probation | act | mass
가택 연금 | n | house arrest | act | mass
교수형 | n | hanging | act | mass
범죄인 인도 | n | extradition | act | mass
법 집행 | n | law enforcement | act | mass
법적 조치 | n | legal action | act | mass
법적 대응 | n | legal action | act | mass
형사 처벌 | n | criminal punishment | act | mass
과학 수사 | n | forensic science | act | mass
과잉 진압 | n | excessive force | act | mass
증인 보호 | n | witness protection | act | mass
성범죄자 | n | sex offender | person
연쇄 살인범 | n | serial killer | person
방화범 | n | arsonist | person
강간범 | n | rapist | person
절도범 | n | thief | person
총격범 | n | gunman | person
인질범 | n | hostage taker | person
스토커 | n | stalker | person
밀수업자 | n | smuggler | person
조직폭력배 | n | gangster | person
국선 변호사 | n | public defender | person
국선 변호인 | n | public defender | person
법정 대리인 | n | legal representative | person
사립 탐정 | n | private detective | person
검시관 | n | coroner | person
보안관 | n | sheriff | person
보안 요원 | n | security guard | person
구조대원 | n | rescue worker | person
사이코패스 | n | psychopath | person
부장 판사 | n | senior judge | title
검찰 총장 | n | prosecutor general | title
특별 검사 | n | special prosecutor | title
헌법 재판소 | n | Constitutional Court | org | the
헌재 | n | Constitutional Court | org | the
연방 대법원 | n | Supreme Court | org | the
고등 법원 | n | high court | org
항소 법원 | n | appeals court | org
가정 법원 | n | family court | org
군사 법원 | n | military court | org
법무 법인 | n | law firm | org
수사 기관 | n | investigative agency | org
수사 당국 | n | investigative authorities | org | pl the
사법 당국 | n | law enforcement authorities | org | pl
소방 당국 | n | fire authorities | org | pl
해양 경찰 | n | coast guard | org | the
비밀경찰 | n | secret police | org | pl the
전투 경찰 | n | riot police | org | pl
범죄 조직 | n | criminal organization | org
범죄 현장 | n | crime scene | place | prep=at
사건 현장 | n | scene | place | the prep=at
사고 현장 | n | accident scene | place | prep=at
정황 증거 | n | circumstantial evidence | info | mass
전과 기록 | n | criminal record | info
범행 동기 | n | motive | info
인상착의 | n | description | info
혈흔 | n | bloodstain | info
범죄율 | n | crime rate | info
재범률 | n | recidivism rate | info
보석금 | n | bail | money | mass
합의금 | n | settlement | money
재산 피해 | n | property damage | money | mass
전자 발찌 | n | electronic ankle monitor | device
거짓말 탐지기 | n | lie detector | device
몰래카메라 | n | hidden camera | device
화재경보기 | n | fire alarm | device
구명조끼 | n | life jacket | device
구명보트 | n | lifeboat | device
긴급 체포 | n | emergency arrest | act
긴급 체포하다 | v | arrest _ without a warrant | act
현행범 체포 | n | arrest at the scene | act
무죄 선고 | n | acquittal | act
법정 공방 | n | legal battle | act
법적 분쟁 | n | legal dispute | act
법률 자문 | n | legal advice | act | mass
헌법 소원 | n | constitutional complaint | act
위헌 심사 | n | judicial review | act | mass
배심 재판 | n | jury trial | act
궐석 재판 | n | trial in absentia | act
선고 공판 | n | sentencing hearing | act | prep=at
양형 기준 | n | sentencing guidelines | act | pl
기소 유예 | n | suspension of indictment | law | mass
공소 기각 | n | dismissal of charges | act
영업 정지 | n | business suspension | act
징계 처분 | n | disciplinary action | act | mass
재산 분할 | n | division of property | act | mass
협의 이혼 | n | divorce by mutual consent | act | mass
징벌적 손해 배상 | n | punitive damages | act | pl
음주 단속 | n | sobriety check | act
신원 조회 | n | background check | act
신원 확인 | n | identity check | act
잠복근무 | n | stakeout | act
허위 진술 | n | false statement | act
허위 신고 | n | false report | act
신호 위반 | n | running a red light | act | mass
주차 위반 | n | parking violation | act
업무 방해 | n | obstruction of business | act | mass
재물 손괴 | n | destruction of property | act | mass
총기 소지 | n | gun possession | act | mass
마약 소지 | n | drug possession | act | mass
총기 폭력 | n | gun violence | act | mass
아동 성 착취물 | n | child sexual abuse material | act | mass
전세 사기 | n | rental deposit fraud | act | mass
묻지 마 범죄 | n | random attack | act
수색 구조 | n | search and rescue | act | mass
조난 신호 | n | distress signal | act
대피 훈련 | n | evacuation drill | act
안전 수칙 | n | safety rules | act | pl
안전 점검 | n | safety inspection | act
압사 사고 | n | crowd crush | act
붕괴 사고 | n | collapse | act
폭발 사고 | n | explosion | act
침몰 사고 | n | sinking | act
입증 책임 | n | burden of proof | law | the
증거 불충분 | n | insufficient evidence | law | mass
합리적 의심 | n | reasonable doubt | law | mass
법적 근거 | n | legal basis | law
법적 효력 | n | legal force | law | mass
법적 지위 | n | legal status | law | mass
영업 비밀 | n | trade secret | law
비밀 유지 계약 | n | nondisclosure agreement | law
혼전 계약 | n | prenuptial agreement | law
1급 살인 | n | first-degree murder | crime | mass
2급 살인 | n | second-degree murder | crime | mass
가중 폭행 | n | aggravated assault | crime | mass
불법 무기 소지 | n | illegal weapons possession | crime | mass
증권 사기 | n | securities fraud | crime | mass
선거 부정 | n | election fraud | crime | mass
아동 성추행 | n | child molestation | crime | mass
국가 전복 | n | subversion | crime | mass
공금 횡령 | n | embezzlement | crime | mass
간첩 행위 | n | espionage | crime | mass
증거 조작 | n | evidence tampering | crime | mass
살인 공모 | n | conspiracy to murder | crime | mass
잔학 행위 | n | atrocity | crime
반인도 범죄 | n | crime against humanity | crime
반인륜 범죄 | n | crime against humanity | crime
테러 음모 | n | terrorist plot | crime
암살 기도 | n | assassination attempt | crime
쿠데타 기도 | n | coup attempt | crime
쿠데타 시도 | n | coup attempt | crime
다단계 금융 사기 | n | Ponzi scheme | crime
폭탄 공격 | n | bombing | crime
방화 사건 | n | arson attack | crime
흉기 난동 | n | stabbing rampage | crime
법원 문서 | n | court document | text
선서 진술서 | n | affidavit | text
부검 보고서 | n | autopsy report | text
유죄 인정 합의 | n | plea deal | text
범죄인 인도 조약 | n | extradition treaty | text
국제 체포 영장 | n | international arrest warrant | text
육성 테이프 | n | audiotape | text
영상 메시지 | n | video message | text
서면 성명 | n | written statement | text
의장 성명 | n | presidential statement | text
제재 결의안 | n | sanctions resolution | text
휴전안 | n | ceasefire proposal | text
평화안 | n | peace plan | text
철군안 | n | withdrawal plan | text
핵 신고서 | n | nuclear declaration | text
주둔군 지위 협정 | n | status of forces agreement | text
안보 협정 | n | security agreement | text
강제 대피령 | n | mandatory evacuation order | text
야간 통행금지령 | n | curfew | text
쓰나미 경보 | n | tsunami warning | text
허리케인 경보 | n | hurricane warning | text
허리케인 경계경보 | n | hurricane warning | text
허리케인 주의보 | n | hurricane watch | text
토네이도 경보 | n | tornado warning | text
유력 용의자 | n | prime suspect | person
테러 용의자 | n | terror suspect | person
배후 조종자 | n | mastermind | person
연방 검사 | n | federal prosecutor | person
연방 판사 | n | federal judge | person
피고측 변호인 | n | defense attorney | person
배심원장 | n | jury foreman | person
보안관보 | n | sheriff's deputy | person
성범죄 전과자 | n | convicted sex offender | person
저격범 | n | sniper | person
폭파범 | n | bomber | person
마약왕 | n | drug lord | person
밀입국자 | n | illegal immigrant | person
경찰 대변인 | n | police spokesperson | person
군 대변인 | n | military spokesperson | person
군 관계자 | n | military official | person
병원 관계자 | n | hospital official | person
소방 관계자 | n | fire official | person
정보 관계자 | n | intelligence official | person
고위 당국자 | n | senior official | person
외교 소식통 | n | diplomatic source | person
정통한 소식통 | n | informed source | person
무기 사찰관 | n | weapons inspector | person
민주화 운동가 | n | pro-democracy activist | person
급진 성직자 | n | radical cleric | person
기상 예보관 | n | forecaster | person
시장 분석가 | n | market analyst | person
수석 이코노미스트 | n | chief economist | person
정치 분석가 | n | political analyst | person
강도상해 | n | robbery causing injury | crime | mass
강도상해죄 | n | robbery causing injury | crime | mass
강도살인 | n | murder and robbery | crime | mass
상해치사 | n | bodily injury resulting in death | crime | mass
폭행치사 | n | assault resulting in death | crime | mass
업무상 과실치상 | n | occupational negligence resulting in injury | crime | mass
배임수재 | n | taking bribes in breach of trust | crime | mass
뇌물공여 | n | offering bribes | crime | mass
살인방조 | n | abetting murder | crime | mass
청부살인 | n | contract killing | crime
토막살해 | n | murder and dismemberment | crime | mass
존속살해 | n | parricide | crime | mass
사체유기 | n | abandoning a body | crime | mass
시신유기 | n | abandoning a body | crime | mass
사체손괴 | n | mutilating a body | crime | mass
시신훼손 | n | mutilating a body | crime | mass
특수강간 | n | aggravated rape | crime | mass
준강간 | n | quasi-rape | crime | mass
공연음란 | n | public indecency | crime | mass
성매매 알선 | n | procuring prostitution | crime | mass
내란음모 | n | conspiracy to rebel | crime | mass
내란선동 | n | inciting rebellion | crime | mass
허위사실 공표 | n | publishing false information | crime | mass
사문서 위조 | n | forgery of private documents | crime | mass
공문서 위조 | n | forgery of official documents | crime | mass
공무상 비밀누설 | n | leaking official secrets | crime | mass
범인도피 | n | harboring a criminal | crime | mass
조세포탈 | n | tax evasion | crime | mass
유사수신 | n | illegal fundraising | crime | mass
스미싱 | n | smishing | crime | mass
보복운전 | n | road rage | crime | mass
상습도박 | n | habitual gambling | crime | mass
병역비리 | n | draft corruption | crime | mass
위장전입 | n | false address registration | crime | mass
논문표절 | n | thesis plagiarism | crime | mass
민간인 사찰 | n | surveillance of civilians | crime | mass
무고죄 | n | false accusation | crime
모욕죄 | n | criminal insult | crime | mass
상해죄 | n | bodily injury | crime | mass
폭행죄 | n | assault | crime | mass
뇌물죄 | n | bribery | crime | mass
학폭 | n | school violence | crime | mass
불구속 입건 | n | booking without detention | act
불구속 기소 | n | indictment without detention | act
약식 기소 | n | summary indictment | act
약식 명령 | n | summary order | act
불기소 처분 | n | decision not to indict | act
무혐의 처분 | n | dismissal of charges | act
법정 구속 | n | courtroom arrest | law | mass
구속적부심 | n | review of the legality of detention | act
공판준비기일 | n | preparatory hearing | act
변론기일 | n | hearing date | act
파기환송 | n | remand | law | mass
파기환송심 | n | retrial on remand | act
선고유예 | n | suspension of sentencing | act
구속집행정지 | n | suspension of detention | act
원고 승소 판결 | n | ruling for the plaintiff | act
원고 패소 판결 | n | ruling against the plaintiff | act
확정판결 | n | final ruling | act
대질조사 | n | face-to-face questioning | act | mass
대질신문 | n | face-to-face questioning | act | mass
정밀감식 | n | detailed forensic examination | act
탐문수사 | n | door-to-door inquiry | act
공개수사 | n | public investigation | act
계좌추적 | n | account tracing | act | mass
신변보호 | n | police protection | act | mass
신상공개 | n | disclosure of identity | act | mass
화학적 거세 | n | chemical castration | act | mass
사회봉사명령 | n | community service order | act
손배소 | n | damages suit | act
가처분 신청 | n | injunction request | act
맞고소 | n | countersuit | act
직위해제 | n | removal from one's post | act
대기발령 | n | suspension from duty | act
문책경고 | n | reprimand | act
근로감독 | n | labor inspection | act
기업회생절차 | n | court receivership | act | mass
진화작업 | n | firefighting | act | mass
인양작업 | n | salvage operation | act
제설작업 | n | snow removal | act | mass
구급출동 | n | ambulance dispatch | act
급출발 | n | sudden start | act
역주행 | n | wrong-way driving | act | mass
서행 | n | slow driving | act | mass
피항 | n | taking shelter | act | mass
입항 | n | arrival in port | act
피의자 신분 | n | suspect status | state
참고인 신분 | n | witness status | state
촉법소년 | n | juvenile below the age of criminal responsibility | person
행동대원 | n | gang member | person
내연관계 | n | affair | state
동거남 | n | live-in boyfriend | person | male
탈주범 | n | fugitive | person
배석판사 | n | associate judge | title
차장검사 | n | deputy chief prosecutor | title
소방교 | n | senior firefighter | title
의용소방대 | n | volunteer fire brigade | org
자율방범대 | n | neighborhood watch | org
감찰관 | n | inspector | title
사회복무요원 | n | public service worker | person
공익근무요원 | n | public service worker | person
프로파일러 | n | profiler | person
형사단독 | n | single-judge criminal division | org
강력팀 | n | violent crime unit | org
광역수사대 | n | regional investigation unit | org
사이버수사대 | n | cybercrime unit | org
지능범죄수사대 | n | intellectual crime unit | org
특별수사본부 | n | special investigation headquarters | org
특별수사팀 | n | special investigation team | org
감찰본부 | n | inspection headquarters | org
경찰특공대 | n | police SWAT team | org
폭력조직 | n | gang | org
차명계좌 | n | borrowed-name account | text
블랙박스 영상 | n | dashcam footage | media | mass
차벽 | n | wall of police buses | artifact
청테이프 | n | duct tape | artifact | mass
번개탄 | n | charcoal briquette | artifact
개인정보보호법 | n | Personal Information Protection Act | law | the
집시법 | n | Assembly and Demonstration Act | law | the
병역법 | n | Military Service Act | law | the
마약류관리법 | n | Narcotics Control Act | law | the
감염병예방법 | n | Infectious Disease Control and Prevention Act | law | the
성폭력처벌법 | n | Sexual Violence Punishment Act | law | the
테러방지법 | n | anti-terrorism law | law
동물보호법 | n | Animal Protection Act | law | the
식품위생법 | n | Food Sanitation Act | law | the
공정거래법 | n | Fair Trade Act | law | the
위병소 | n | guard post | building
일반전초 | n | general outpost | building
중앙분리대 | n | median barrier | artifact
골든타임 | n | golden hour | time
합동분향소 | n | joint memorial altar | place
추모관 | n | memorial hall | building
도촬 | n | secret filming | crime | mass
보충역 | n | supplementary service | state | mass
상고 기각 | n | dismissal of the appeal | law | mass
참고인 조사 | n | witness questioning | law | mass
사전 구속 영장 | n | pretrial detention warrant | law
출국 금지 조치 | n | travel ban | law
범행 도구 | n | weapon used in the crime | law | the
동종 전과 | n | prior conviction for a similar offense | law
면허 취소 수준 | n | level for license revocation | law | the
손해 배상 책임 | n | liability for damages | law | mass
화해 권고 | n | recommendation to settle | law
효력 정지 | n | suspension | law | mass
