사 | n | company | org
사 | a | four | quantity | head:개월,년,일,층
사각 | a | square | quality | head:*
사각 | n | blind spot | place | verb:놓이다,없애다
사각사각 | adv | with a crunch | manner
사각지대 | n | blind spot | place
사각형 | n | rectangle | abstract
사거리 | n | intersection | way | prep=at verb:돌다,건너다,지나다 near:교차로,도로,차량,신호,역,횡단보도,버스,우회전,좌회전,인근
사거리 | n | range | quantity | near:@weapon,미사일,로켓,킬로미터,발사하다,km,포,탄도
사건 | n | incident | event
사건 | n | case | event | mod:살인,형사,민사,사기,뇌물,살해,성폭행,실종,횡령,미제,법원,소송,고소,고발,성추행,성폭력,폭행,비리,간첩,마약,납치,유괴,청부,조작,학대,아동학대,강도,절도,방화,명예훼손,배임,특허,이혼,민원,내란,의혹,해당,관련 verb:수사하다,맡다,해결하다,기각하다,심리하다,담당하다,종결하다,송치하다,넘기다,배당하다,이첩하다,재수사하다,다루다,파헤치다,처리하다,판결하다 near:검찰,법원,재판,판사,변호사,법무부,피의자,기소하다,구속,선고하다,항소심,대법원,검사,재판부,수사 head:수사,기록,담당,배당,재판,번호,처리,피의자,피고인,주범,용의자,진행,해결,항소심,파일
사건 | n | event | event | mod:역사적,중요하다,주요,획기적,일련,실제,역사,최근,극적,반복적,주기적,자연,일상적,미래,과거,우연하다 near:역사,확률
사건 | n | disaster | event | mod:세월호
사건 경위 | n | circumstances of the incident | abstract | pl the
사건 당사자 | n | party to the case | person
사건 당시 | adv | at the time of the incident | time
사건 당일 | n | day of the incident | day | the prep=on
사격 | n | shooting | act | mass
사격 | n | fire | act | mass mod:경고,조준,대응,위협,집중
사견 | n | personal opinion | idea
사경 | n | brink of death | state | the
사계 | n | four seasons | time | pl the
사계절 | n | four seasons | time | pl
사고 | n | accident | event | 로=in verb:나다,당하다,발생하다,내다,일어나다
사고 | n | thinking | thought | mass mod:논리적,비판적,창의적,과학적,합리적,긍정적,유연하다,추상적,전략적,이분법적,흑백,수학적,철학적,독립적,자유롭다,깊다,개방적,보수적,부정적,인간,이성적,경직되다,낡다,혁신적,직관적,분석적,체계적 head:능력,과정,체계,실험,틀,전환,폭,패턴,발달,방식,훈련,기능,구조 near:언어,철학,감정,논리,인지,상상력,창의력,이성,의식,감각,논리적,사고방식,창의적,아이디어,추론,발상,사유 verb:전환하다,확장하다,자극하다,지배하다
사고 | n | crash | event | 로=in mod:비행기,항공기,여객기,헬기,헬리콥터,열차
사고 건수 | n | number of accidents | quantity | the
사고 경위 | n | circumstances of the accident | abstract | pl the
사고기 | n | crashed plane | vehicle | the
사고 당시 | adv | at the time of the accident | time
사고 당일 | n | day of the accident | day | the prep=on
사고 해역 | n | accident site | place | prep=at
사고 헬기 | n | crashed helicopter | vehicle
사고력 | n | thinking skills | quality | pl
사고뭉치 | n | troublemaker | person
사고방식 | n | mindset | idea
사고 수습 | n | accident response | act | mass
사고 원인 | n | cause of the accident | abstract | the
사고 지역 | n | accident area | region
사고 지점 | n | accident site | place | prep=at
사골 | n | beef bone | food
사공 | n | boatman | person
사과 | n | apple | food
사과 | n | apology | speech | verb:요구하다,받다,받아들이다,드리다,전하다,표명하다,거부하다,촉구하다,하다,나서다,내놓다,발표하다,원하다,없다,듣다,담다 mod:공식,공개,진심,진정하다,대국민,뒤늦다,정중하다,진정성,솔직하다,직접,대표,총리,정부,회장 head:말씀,말,성명,뜻,요구,표명,방송,기자회견,글,편지,표현,전화,입장 near:잘못,배상,피해자,논란,사죄,책임,반성,용서,유감,재발,물의,비난,항의,공식,발언,해명,해명글
사과 말씀 | n | apology | speech
사과나무 | n | apple tree | plant
사과문 | n | written apology | text
사과문 | n | apology | text | verb:발표하다,내다,올리다
사과산 | n | malic acid | substance | mass
사과의 뜻 | n | apology | speech
사관 | n | view of history | idea
사관 | n | officer | person | head:후보생,생도
사관생도 | n | cadet | person
사관학교 | n | military academy | org | prep=at
사교 | n | socializing | act | mass adj=social
사교 클럽 | n | social club | org
사교계 | n | high society | group | mass
사교성 | n | sociability | quality | mass
사교육 | n | private education | act | mass
사교적 | a | sociable | quality
사구 | n | sand dune | land
사군자 | n | Four Gracious Plants | media | pl the
사극 | n | historical drama | media
사글세 | n | monthly rent | money | mass
사금 | n | gold dust | substance | mass
사기 | n | fraud | crime | mass
사기 | n | morale | emotion | mass verb:높다,떨어지다,높이다,진작하다,저하되다,꺾다,오르다,북돋우다,떨어뜨리다 head:저하,진작
사기 | n | porcelain | substance | mass head:그릇,접시
사기 | n | scam | crime | mod:전화,보험,금융,피싱,인터넷,결혼,취업,전세,완전 head:수법,문자,전화
사기 행각 | n | fraud | crime
사기극 | n | scam | crime
사기꾼 | n | swindler | person
사기범 | n | fraudster | person
사기성 | a | fraudulent | quality
사나이 | n | man | person | male
사나흘 | n | three or four days | duration | pl
사나흘 | adv | for three or four days | manner
사내 | n | man | person | male
사내 | a | in-house | quality | head:교육,방송,변호사,연애,게시판,규정,복지,문화,식당,이사
사내아이 | n | boy | person | male
사내애 | n | boy | person | male
사냥 | n | hunting | act | mass
사냥감 | n | prey | animal | mass
사냥개 | n | hound | animal
사냥꾼 | n | hunter | person
사냥터 | n | hunting ground | place
사념 | n | thoughts | idea | pl
사다리 | n | ladder | tool | prep=on
사단 | n | division | org
사단 법인 | n | incorporated association | org
사단장 | n | division commander | title
사당 | n | shrine | building | prep=at
사당패 | n | traveling troupe | group
사대 | n | college of education | org
사대문 | n | four main gates | building | pl the
사대부 | n | scholar-official | person
사대주의 | n | subservience to great powers | idea | mass
사도 | n | apostle | title
사돈 | n | in-law | kin
사돈댁 | n | in-laws | kin | pl
사동 | n | causative | language
사동사 | n | causative verb | language
사드 | name | THAAD | weapon
사드 | name | Sade | surname | near:후작
사또 | n | magistrate | title
사람 | n | person | person
사람 냄새 | n | human warmth | quality | mass
사람됨 | n | character | quality | mass
사람의 실수 | n | human error | act | mass
사랑 | n | love | emotion | mass 에=for
사랑꾼 | n | romantic | person
사랑니 | n | wisdom tooth | body
사랑방 | n | reception room | building
사랑싸움 | n | lovers' quarrel | act
사랑의 손길 | n | helping hand | act
사랑채 | n | men's quarters | building | pl
사려 | n | thoughtfulness | quality | mass
사력 | n | utmost effort | act | mass
사령관 | n | commander | title
사령부 | n | command | org
사령선 | n | command module | vehicle
사령탑 | n | head coach | person
사령탑 | n | control tower | org | near:경제,정책,정부,외교,안보
사례 | n | case | event
사례 | n | example | abstract | mod:대표적,좋다,모범,전형적,구체적,우수,성공,실패,실제,응용,활용,적용,다양하다,해외 verb:들다,소개하다,제시하다,꼽다,꼽히다
사례금 | n | reward | money
사례비 | n | honorarium | money
사례집 | n | casebook | text
사료 | n | feed | food | mass
사료 | n | historical record | text | near:역사,기록,연구,문헌,가치
사료 | n | food | food | mass mod:고양이,개,강아지,반려동물
사료 | n | historical source | text | near:역사,기록,문헌,동시대,신뢰하다,연구,학자,유언
사르르 | adv | softly | manner
사리 | n | reason | idea | mass
사리 | n | relics | artifact | pl near:부처,탑,스님,봉안하다
사리사욕 | n | self-interest | emotion | mass
사림 | n | Confucian literati | group | pl the
사림파 | n | Sarim faction | group | the
사립 | a | private | quality
사립대 | n | private university | org
사립대학 | n | private university | org
사립문 | n | brushwood gate | artifact
사립학교 | n | private school | org
사마귀 | n | mantis | animal
사마귀 | n | wart | disease | near:피부,바이러스,제거,치료
사막 | n | desert | land
사만 | a | forty thousand | quantity
사망 | n | death | event
사망설 | n | death rumors | info | pl
사망자 | n | death | person
사망자 | n | victim | person | verb:확인되다,포함되다,추모하다,기리다 head:명단,가족,유족,신원,시신
사망자 | n | death toll | quantity | the verb:증가하다,늘다,늘어나다,급증하다,넘어서다,치솟다
사망자 | n | dead | person | the pl near:부검,시신,장례
사망자 수 | n | death toll | quantity | the
사면 | n | pardon | law
사면 | n | slope | land | prep=on near:산,경사,붕괴,화산
사면 | n | all sides | position | pl verb:둘러싸이다,막히다
사면권 | n | pardon power | law | mass
사면복권 | n | pardon and reinstatement | law
사면초가 | n | dire straits | state | pl
사멸 | n | death | event | mass
사명 | n | mission | plan
사명 | n | company name | info | verb:바꾸다,변경하다 near:회사,기업,상호
사명 변경 | n | company name change | change
사명감 | n | sense of duty | emotion
사모 | n | longing | emotion | mass
사모 | n | private | quality | mass adj=private head:펀드,투자,채권
사모님 | n | madam | title | female
사목 | n | ministry | act | mass adj=pastoral
사목자 | n | pastor | person
사무 | n | office work | act | mass adj=office
사무관 | n | deputy director | title
사무국 | n | secretariat | org
사무국장 | n | executive director | title
사무라이 | n | samurai | person
사무소 | n | office | building
사무실 | n | office | building
사무원 | n | clerk | person
사무장 | n | office manager | title
사무적 | a | businesslike | quality
사무직 | n | office job | act
사무처 | n | secretariat | org
사무처장 | n | secretary-general | title
사무총장 | n | secretary-general | title
사물 | n | object | concrete
사물놀이 | n | samulnori | media | mass
사물함 | n | locker | artifact
사뭇 | adv | quite | degree
사미 | n | novice monk | person
사미 | name | Sami | language | near:핀란드어,핀란드,노르웨이,스웨덴,사투리,언어
사바세계 | n | mundane world | place | the
사발 | n | bowl | artifact
사방 | n | all directions | position | pl
사방팔방 | n | all directions | position | pl 로=in
사백 | a | four hundred | quantity
사범 | n | offender | person
사범 | n | instructor | title | near:태권도,도장,유도,무술,검도
사범대 | n | college of education | org
사범 대학 | n | college of education | org
사법 | n | justice | law | mass adj=judicial
사법 시험 | n | bar exam | event
사법 체제 | n | justice system | abstract
사법권 | n | jurisdiction | law | mass
사법부 | n | judiciary | org | the
사법적 | a | judicial | quality
사법 처리 | n | prosecution | act | mass
사법처리 수위 | n | level of legal action | quantity
사변 | n | incident | event
사변적 | a | speculative | quality
사별 | n | bereavement | event | mass
사병 | n | enlisted soldier | person
사보 | n | company newsletter | text
사보타주 | n | sabotage | event | mass
사복 | n | plain clothes | clothing | pl adj=plainclothes
사본 | n | copy | text
사부 | n | master | title
사분기 | n | quarter | duration
사비 | n | personal funds | money | pl
사뿐사뿐 | adv | lightly | manner
사뿐히 | adv | lightly | manner
사사건건 | adv | at every turn | manner
사사로이 | adv | privately | manner
사사분기 | n | fourth quarter | duration | the
사산 | n | stillbirth | event
사살 | n | killing | act
사상 | n | thought | idea | mass adj=ideological
사상 | n | idea | idea | mod:이,그,새롭다,이러하다 verb:퍼뜨리다,전파하다,받아들이다
사상 | adv | in history | manner
사상 | n | ideology | idea | mod:공산주의,사회주의,주체,정치,유교,좌익,반공,혁명 head:검증,교육,통제,전향,투쟁
사상가 | n | thinker | person
사상범 | n | political prisoner | person
사상성 | n | ideological character | quality | mass
사상자 | n | casualties | person | pl
사상적 | a | ideological | quality
사상 처음 | adv | for the first time ever | manner
사상 첫 | det | the first-ever | quality
사상 초유 | a | unprecedented | quality
사상 최고 | a | record-high | quality
사상 최대 | a | record | quality
사상 최대치 | n | record high | quantity
사상 최악 | a | worst-ever | quality
사상 최저 | a | record-low | quality
사상 최초 | a | first-ever | quality
사색 | n | contemplation | thought | mass
사생 | n | sketching | act | mass
사생아 | n | illegitimate child | person
사생활 | n | private life | state
사생활 | n | privacy | state | mass head:침해,보호 verb:침해하다,보호하다,존중하다,보장되다,보장하다,보호되다,침해되다
사서 | n | librarian | person
사서 | n | history book | text | near:기록,역사,중국,고대
사서함 | n | post office box | artifact
사석 | n | private setting | place
사선 | n | diagonal line | abstract
사설 | n | editorial | text
사설 | a | private | quality | head:@org,@building,학원,탐정,기관,업체,경비,구급차
사설망 | n | private network | software
사성제 | n | Four Noble Truths | idea | pl the
사세 | n | business | state | mass
사수 | n | shooter | person
사수 | n | defense | act | mass mod:자리,선두,로고,정권
사슬 | n | chain | cord
사슴 | n | deer | animal
사슴뿔 | n | antler | body
사시 | n | bar exam | event | the
사시 | n | strabismus | disease | mass near:눈,수술,약시
사시미 | n | sashimi | food | mass
사시사철 | adv | all year round | manner
사식 | n | food from outside | food | mass
사신 | n | envoy | person
사실 | n | fact | info
사실 | n | truth | info | the adj=true verb:말하다,털어놓다,이다,아니다
사실 | adv | in fact | link
사실 오류 | n | factual error | problem
사실감 | n | realism | quality | mass
사실 관계 | n | facts | info | pl the
사실 파악 | n | fact-finding | act | mass
사실무근 | a | groundless | quality
사실상 | adv | virtually | frequency
사실상 | a | de facto | quality
사실상 | adv | effectively | frequency | verb:끝나다,중단되다,확정되다,확정하다,거부하다,인정하다,무산되다,포기하다,폐지되다,금지하다,결별하다,마무리되다,결정되다,시인하다,철회하다,장악하다,종료되다
사실성 | n | realism | quality | mass
사실은 | adv | actually | link
사실적 | a | realistic | quality
사실주의 | n | realism | idea | mass
사실주의적 | a | realist | quality
사심 | n | selfish motive | emotion
사십 | a | forty | quantity
사십오 | a | forty-five | quantity
사악 | n | evil | quality | mass
사안 | n | matter | problem
사안 | n | issue | problem | mod:민감하다,중요하다,중대하다,시급하다,정치적,쟁점,핵심,주요,복잡하다
사약 | n | poison | substance | mass
사양 | n | specifications | info | pl
사양 | n | declining | quality | mass adj=declining head:산업
사업 | n | business | act
사업 | n | project | plan | mod:개발,건설,시범,국책,복원,재개발,정비,연구,지원,공공,협력,교류,문화,실증,복지,조성,구축,개선,공모,재생,정부,보급,확충,일자리,뉴딜,돌봄,보조,신규,육성,증진,재건축,건립,선도,확장,이전,구호,공동,기념,국가,설치,교육,홍보,장학,공헌,자활,투자,민자,하천,도로,철도,현대화,정상화,활성화 verb:추진하다,시행하다,실시하다,선정되다,선정하다,완료하다,착수하다,발굴하다,지정되다,지원하다,참여하다,발주하다,수주하다,진행되다,시행되다,실시되다,추진되다,신설하다,공모하다,선정 near:정부,예산,지자체,국비,특구,공모,사업비,국토교통부,국토부,보건복지부,산업부,환경부,행정안전부,복지부,시,군,도,국고,보조금,입찰,선정,지원금,주민 head:대상,예산,기간,추진,부지,계획,시행,선정,공모,설명회,지침,구역,지구,개시,타당성
사업 공고 | n | call for applications | text
사업가 | n | businessperson | person
사업권 | n | business license | law
사업 기회 | n | business opportunity | abstract
사업단 | n | project group | org
사업부 | n | division | org
사업비 | n | project cost | money
사업성 | n | business viability | quality | mass
사업용 | a | commercial | quality
사업자 | n | operator | org
사업자 | n | business | org | mod:개인,영세,소규모,중소,간이,신규 head:대출,번호
사업자 등록 | n | business registration | act | mass
사업자 등록 번호 | n | business registration number | info
사업장 | n | workplace | place
사업적 | a | business | quality
사업적 가치 | n | commercial value | quality | mass
사업주 | n | employer | person
사업체 | n | business | org
사업화 | n | commercialization | change | mass
사업화 자금 | n | commercialization funding | money | mass
사역 | n | ministry | act
사연 | n | story | info
사열 | n | inspection | act
사옥 | n | office building | building
사외 | a | outside | quality
사욕 | n | self-interest | emotion | mass
사용 | n | use | act | mass
사용 연수 | n | years in service | duration | pl
사용감 | n | signs of use | quality | pl
사용 불가 | a | unusable | state
사용량 | n | usage | quantity | mass
사용료 | n | fee | money
사용 방법 | n | instructions | info | pl verb:알려주다,설명하다,적히다,안내하다
사용료율 | n | fee rate | quantity
사용법 | n | instructions | info | pl
사용액 | n | spending | money | mass
사용자 | n | user | person
사용자 | n | employer | person | near:근로자,노동자,노조,임금,노동조합
사용자 신원 | n | user's identity | info | the
사용자 지정 | a | custom | quality
사용자 편의성 | n | user convenience | quality | mass
사용처 | n | use | abstract
사용 허가 | n | permit | law
사우나 | n | sauna | building
사우스 | a | South | position
사운드 | n | sound | sound
사워 | a | sour | quality
사원 | n | temple | building | prep=at
사원 | n | employee | title | mod:신입,영업,회사,정규직,우수,경력,인턴,계약직,판매,여,남자,여자,평,일반,전,신규,사무직,생산직,여행사 near:회사,채용,입사,기업,직원,대리,과장,부장,연봉,출근,퇴사,월급,공채 verb:채용하다,뽑다,모집하다 head:모집,채용,증,교육,복지,아파트
사원 | n | mosque | building | prep=at mod:이슬람
사월 | name | April | time
사위 | n | son-in-law | kin | male
사윗감 | n | prospective son-in-law | person | male
사유 | n | reason | abstract | 의=for
사유 | n | thought | thought | mass near:철학,존재,인식 mod:철학적
사유 | n | private | quality | mass adj=private head:재산,토지,시설,지,물,화
사유 | n | grounds | abstract | pl 로=on mod:해임,징계,이혼,탄핵,구속,해고,결격,기각,취소,면직
사유서 | n | written explanation | text
사유화 | n | privatization | change | mass
사육 | n | breeding | act | mass
사육사 | n | zookeeper | title
사육장 | n | breeding farm | place
사은 | n | customer appreciation | act | mass
사은품 | n | free gift | artifact
사의 | n | intention to resign | idea
사의 | n | gratitude | emotion | mass near:지원,협조,감사,환대
사이 | n | gap | position
사이 | n | relationship | state | verb:좋다,나쁘다,멀어지다,틀어지다,가깝다,이다 mod:친하다,친구,연인,가깝다,어떤,무슨,알다,사귀다,부부,선후배,동료,절친하다,각별하다,서먹하다,사제,모녀,부자,남매,형제,자매,동창,애인,이웃,사랑하다,잘알다
사이다 | n | lemon-lime soda | drink | mass
사이드 | n | side | position
사이렌 | n | siren | device
사이버 | a | cyber | quality
사이비 | a | bogus | quality
사이사이 | n | gaps | position | pl the
사이즈 | n | size | quantity
사이코 | n | psycho | person
사이코드라마 | n | psychodrama | media | mass
사이클 | n | cycle | event
사이클 | n | cycling | sport | mass near:선수,대회,경기
사이트 | n | site | software | prep=on
사이트 | n | website | software | prep=on mod:인터넷,공식,포털,홈페이지,쇼핑,예약,공유,커뮤니티,불법,도박,성인,해당,@org
사이펀 | n | siphon | device
사익 | n | private interest | abstract
사인 | n | signature | info
사인 | n | autograph | info | near:팬,배우,가수,선수,사진,싸인,선물,책,앨범,유니폼,공 verb:받다,요청하다 head:요청
사인 | n | cause of death | info | the near:부검,사망,시신,숨지다,암,심장마비,뇌출혈 verb:밝히다,조사하다,밝혀지다,규명하다
사인 | n | sign | info | verb:보내다
사인보드 | n | signboard | artifact
사인펜 | n | felt-tip pen | tool
사인회 | n | signing event | meeting
사일구 | name | April 19 Revolution | event | the
사임 | n | resignation | act
사잇길 | n | side path | way
사잇문 | n | connecting door | artifact
사잇소리 | n | linking sound | language
사자 | n | lion | animal
사자 | n | messenger | person | verb:보내다,파견하다
사자성어 | n | four-character idiom | text
사자춤 | n | lion dance | media
사장 | n | president | title
사장 | n | owner | title | mod:가게,식당,카페,술집,빵집,편의점 near:친절하다,맛있다,음식,숙소,가게,식당,손님,서비스,인심,민박,조식,맛,불친절하다,호스트,체크인,게스트하우스,펜션,조언,추천하다,챙기다,응대,픽업
사장 | n | boss | title | mod:우리,나,저
사장님 | n | owner | title
사장님 | n | boss | title | near:회사,직원,출근,월급,회의,보고,부장,비서
사장단 | n | top executives | group | pl
사장실 | n | president's office | building | the
사재 | n | private fortune | money
사재기 | n | hoarding | act | mass
사저 | n | private residence | building | prep=at
사적 | a | private | quality | head:*
사적 | n | historic site | place
사적 | n | private | quality | mass verb:@state
사적으로 | adv | privately | manner
사적지 | n | historic site | place | prep=at
사전 | n | dictionary | text
사전 | a | prior | quality | head:승인,동의,허가,협의,지식,경고,검열,신고,정보,계획,교육,설명,심의,조율,연락,접촉,양해,상의,약속,통지,고지,인지,모의
사전 | a | advance | quality | head:예약,예매,신청,접수,판매,주문,공지,안내,등록,통보,예고,결제,구매,준비,답사
사전 | a | preliminary | quality | head:조사,검토,점검,심사,작업,단계,평가,회의,검사,조치,연구,행사,체험,모임
사전 동의 | n | prior consent | speech | mass
사전에 | adv | in advance | manner
사전적 | a | dictionary | quality
사전 투표 | n | early voting | act | mass
사절 | n | envoy | person
사절단 | n | delegation | group
사정 | n | circumstances | state | pl
사정 | n | situation | state | mod:경제,자금,식량,전력,재정,교통,현지,국내,고용 verb:다르다,마찬가지,설명하다,좋다,나쁘다
사정 | n | ejaculation | event | mass near:정자,정액,음경
사정 | n | reasons | abstract | pl 로=for mod:개인,개인적,부득이하다
사정거리 | n | range | quantity
사정없이 | adv | mercilessly | manner
사제 | n | priest | title
사제 | n | homemade | quality | mass adj=homemade head:폭탄,총,총기,폭발물
사제관 | n | rectory | building
사제단 | n | priests' association | org
사제지간 | n | teacher-student relationship | state
사조 | n | trend of thought | idea
사족 | n | unnecessary remark | speech
사죄 | n | apology | speech
사주 | n | fortune | idea
사주 | n | owner | person | near:회사,언론사,기업,신문사
사주 | n | instigation | act | mass verb:받다
사주팔자 | n | destiny | idea | mass
사중주 | n | quartet | media
사증 | n | visa | text
사증 면제 | n | visa waiver | law
사증 면제 협정 | n | visa waiver agreement | text
사지 | n | limbs | body | pl
사직 | n | resignation | act
사직서 | n | letter of resignation | text
사진 | n | photo | media | prep=in
사진 | n | photography | field | mass head:기술,예술,동아리,수업 verb:배우다,전공하다
사진가 | n | photographer | person
사진관 | n | photo studio | building
사진기 | n | camera | device
사진빨 | n | flattering photography | media | mass
사진사 | n | photographer | person
사진술 | n | photography | field | mass
사진작가 | n | photographer | title
사진전 | n | photo exhibition | meeting
사진집 | n | photo book | text
사진처럼 | adv | as in the photos | manner
사진첩 | n | photo album | text
사진 촬영 | n | photo shoot | act
사차원 | n | fourth dimension | abstract | the adj=four-dimensional
사찰 | n | temple | building | prep=at
사찰 | n | inspection | act | near:핵,원자력,무기,시설
사찰 | n | surveillance | act | mass mod:민간인,불법,정치
사찰관 | n | inspector | person
사찰단장 | n | chief inspector | title
사창가 | n | red-light district | place
사채 | n | private loan | money
사채업자 | n | loan shark | person
사천 | a | four thousand | quantity
사철 | adv | all year round | manner
사철나무 | n | spindle tree | plant
사체 | n | body | body
사촌 | n | cousin | kin
사춘기 | n | puberty | time | mass prep=during
사측 | n | management | org | mass
사치 | n | luxury | quality
사치성 | a | luxury | quality
사치품 | n | luxury goods | artifact | pl
사칭 | n | impersonation | crime | mass
사타구니 | n | groin | body
사탄 | name | Satan | person | male
사탕 | n | candy | food | mass
사탕발림 | n | sweet talk | speech | mass
사탕수수 | n | sugarcane | plant | mass
사탕수수밭 | n | sugarcane field | land
사태 | n | situation | event
사태 | n | crisis | event | mod:금융,외환,코로나,우크라이나,시리아,부도,모기지,코로나19,메르스,난민,서브프라임,유혈,북핵,리비아,이라크,가뭄,광우병,탄핵,파업,중동,대란,이집트,예멘,홍콩,감염병,사스,에볼라,유동성,디폴트,세월호,정전,가습기 verb:해결하다,수습하다,장기화되다,악화되다,진정되다,극복하다,심각하다 head:해결,수습,장기화
사태 | n | incident | event | mod:폭언,폭력,폭행,총격,충돌,점거,점령,유출,난동,인질,테러,오심,갑질
사태 | n | scandal | event | mod:라임,개입,비리,조작,저축은행,분식회계,최순실,도핑
사택 | n | company housing | building | mass
사퇴 | n | resignation | act
사퇴 | n | withdrawal | act | mod:후보,후보자,경선
사퇴 압박 | n | pressure to resign | act | mass
사퇴서 | n | letter of resignation | text
사투 | n | desperate struggle | act
사투리 | n | dialect | language
사파이어 | n | sapphire | nature
사파테로 | name | Zapatero | surname
사표 | n | resignation | text
사표 수리 | n | acceptance of the resignation | act | the
사피엔스 | n | sapiens | animal | mass
사필귀정 | n | triumph of justice | event
사학 | n | private school | org
사학 | n | history | field | mass verb:전공하다,연구하다
사학과 | n | history department | org
사학자 | n | historian | person
사항 | n | matter | abstract
사항 | n | details | info | pl mod:자세하다,세부,구체적,상세하다
사항 | n | requirement | abstract | mod:필수,의무,준수
사항 | n | point | abstract | mod:핵심,주요,중요하다,유의,합의,쟁점
사행 | n | gambling | act | mass
사행성 | a | speculative | quality
사행심 | n | urge to gamble | emotion | mass
사형 | n | death penalty | law | the
사형 | n | death sentence | law | verb:확정하다,확정되다,선고되다,받다,언도하다
사형수 | n | death row inmate | person
사환 | n | errand boy | person
사활 | n | survival | state | mass
사회 | n | society | group | mass adj=social
사회 | n | community | group | mod:국제,지역,한인,이민,교포,동포
사회 | n | host | person | 로=with mod:@given,@surname,아나운서,개그맨,방송인
사회 공헌 | n | social contribution | act | mass
사회 전반 | n | society as a whole | group | mass
사회 풍자 | n | social satire | media | mass
사회관계 | n | social relations | abstract | pl
사회단체 | n | civic group | org
사회면 | n | local news page | text | prep=on
사회봉사 | n | community service | act | mass
사회부 | n | city desk | org | the
사회부장 | n | city editor | title
사회 비판 | n | social criticism | speech | mass
사회사업 | n | social work | act | mass
사회상 | n | social conditions | state | pl
사회생활 | n | social life | state | mass
사회성 | n | social skills | quality | pl
사회악 | n | social evil | problem
사회의식 | n | social consciousness | idea | mass
사회인 | n | working adult | person
사회자 | n | host | person
사회적 | a | social | quality
사회적 기업 | n | social enterprise | org
사회주의 | n | socialism | idea | mass adj=socialist
사회주의권 | n | socialist bloc | region | the
사회주의자 | n | socialist | person
사회주의적 | a | socialist | quality
사회 초년생 | n | young professional | person
사회학 | n | sociology | field | mass
사회학과 | n | sociology department | org
사회학자 | n | sociologist | title
사회학적 | a | sociological | quality
사회화 | n | socialization | change | mass
사후 | n | death | time | prep=after adj=posthumous
사후 | adv | after death | manner
사후 | n | follow-up | quality | mass adj=follow-up head:관리,조치,처리,점검,평가
사후 관리 | n | follow-up management | act | mass
사흘 | n | three days | duration | pl
삭 | adv | completely | manner
삭감 | n | cut | change | 의=in
삭발 | n | head shaving | act | mass
삭신 | n | joints | body | pl
삭제 | n | deletion | act | mass
삭풍 | n | north wind | weather
삯 | n | wages | money | pl
산 | n | mountain | land | prep=on
산 | n | acid | substance | near:염기,용액,수소,알칼리,부식
산간 | a | mountainous | quality
산간 | n | mountainous areas | region | pl adj=mountainous
산간 마을 | n | mountain village | city
산간벽지 | n | remote mountain area | region
산간 지방 | n | mountainous areas | region | pl
산간 지역 | n | mountainous areas | region | pl
산고 | n | labor pains | disease | pl
산골 | n | mountain village | place
산골 마을 | n | mountain village | city
산골짜기 | n | mountain valley | land
산골짝 | n | mountain valley | land
산기 | n | signs of labor | state | pl
산기슭 | n | foot of the mountain | land | the prep=at
산길 | n | mountain path | way | prep=on
산꼭대기 | n | mountaintop | land | prep=on
산나물 | n | wild greens | food | pl
산대놀이 | n | sandae mask play | media
산대희 | n | sandae mask play | media
산더미 | n | mountain | quantity
산도 | n | acidity | quantity | mass
산동네 | n | hillside neighborhood | place
산돼지 | n | wild boar | animal
산들바람 | n | breeze | weather
산들산들 | adv | gently | manner
산등성이 | n | ridge | land | prep=on
산딸기 | n | raspberry | food
산란 | n | spawning | act | mass
산란 | n | scattering | event | mass near:빛,입자,파장,광자
산란기 | n | spawning season | time | the
산림 | n | forest | land | adj=forest
산림 관리소 | n | ranger station | building | prep=at
산림 당국 | n | forestry authorities | org | pl the
산마루 | n | ridge | land | prep=on
산만성 | n | distractibility | quality | mass
산맥 | n | mountain range | land
산모 | n | mother | person | female
산문 | n | prose | text | mass
산문집 | n | essay collection | text
산물 | n | product | abstract
산발적 | a | sporadic | quality
산발적으로 | adv | sporadically | manner
산보 | n | stroll | act
산봉우리 | n | mountain peak | land | prep=on
산부인과 | n | obstetrics and gynecology | field | mass
산부인과 | n | maternity clinic | building | verb:가다,찾다,다니다,태어나다
산불 | n | wildfire | event
산비탈 | n | mountainside | land | prep=on
산사 | n | mountain temple | building
산사태 | n | landslide | event
산산이 | adv | to pieces | manner
산산조각 | n | pieces | concrete | pl
산삼 | n | wild ginseng | plant | mass
산새 | n | mountain bird | animal
산성 | n | acidity | quality | mass adj=acidic
산성 | n | mountain fortress | building | verb:쌓다,축조하다 near:성벽,백제,신라,고구려
산성 비구름 | n | acid rain cloud | weather
산성비 | n | acid rain | weather | mass
산세 | n | mountain terrain | land | mass
산소 | n | oxygen | substance | mass
산소 | n | grave | place | mod:할아버지,할머니,조상,아버지,어머니,부모 near:성묘
산소 마스크 | n | oxygen mask | device
산속 | n | mountains | land | pl the
산송장 | n | living corpse | person
산수 | n | arithmetic | field | mass
산수 | n | scenery | land | mass verb:아름답다,수려하다,빼어나다
산수화 | n | landscape painting | media
산술 | n | arithmetic | field | mass
산술적 | a | arithmetic | quality
산신 | n | mountain god | person
산신령 | n | mountain spirit | person
산실 | n | cradle | place
산악 | n | mountains | land | pl adj=mountain
산악인 | n | mountaineer | person
산야 | n | hills and fields | land | pl
산양삼 | n | wild-grown ginseng | substance | mass
산업 | n | industry | field | adj=industrial
산업 분야 | n | industrial sector | field | the
산업 전반 | n | industry as a whole | field | the
산업 현장 | n | industrial site | place | prep=at
산업계 | n | industry | group | mass
산업부 | n | Ministry of Industry | org | the
산업용 | a | industrial | quality
산업적 | a | industrial | quality
산업체 | n | company | org
산업화 | n | industrialization | change | mass
산유국 | n | oil-producing country | country
산자락 | n | foot of the mountain | land | the prep=at
산장 | n | mountain lodge | building
산재 | n | industrial accident | event
산적 | n | bandit | person
산전 | a | prenatal | quality
산전수전 | n | all sorts of hardships | event | pl
산정 | n | calculation | thought
산정 기준 | n | calculation criteria | law | pl
산줄기 | n | mountain range | land
산중 | n | mountains | land | pl the
산증인 | n | living witness | person
산지 | n | mountainous area | land
산지 | n | producing area | region | near:가격,농산물,와인,커피,직송,생산 mod:@food,@plant,주요,최대,대표적
산짐승 | n | wild animal | animal
산채 | n | wild greens | food | pl
산책 | n | walk | act
산책로 | n | trail | way | prep=on
산천 | n | mountains and streams | land | pl
산촌 | n | mountain village | city
산출 | n | calculation | thought
산탄총 | n | shotgun | weapon
산토끼 | n | hare | animal
산통 | n | labor pains | state | pl
산파 | n | midwife | person
산파 노릇 | n | midwifery | act | mass
산파역 | n | key role | abstract
산하 | a | affiliated | quality
산학 | a | industry-academic | quality
산학연 | a | industry-university-research | quality
산학 협력 | n | industry-university cooperation | act | mass
산해진미 | n | delicacies | food | pl
산행 | n | hike | motion
산허리 | n | mountainside | land | prep=on
산호 | n | coral | animal | mass
산호초 | n | coral reef | land
산화 | n | oxidation | change | mass
산화물 | n | oxide | substance
산화제 | n | oxidizer | substance
산화철 | n | iron oxide | substance | mass
산후 | a | postpartum | quality
살 | n | flesh | body | mass
살 | n | years old | unit | pl mod:몇,한,두,세,네,다섯,일곱,열,서른
살 | n | skin | body | mass verb:타다,닿다,트다,태우다
살가죽 | n | skin | body | mass
살갗 | n | skin | body | mass
살결 | n | skin | body | mass
살구 | n | apricot | food
살균 | n | sterilization | act | mass
살그머니 | adv | quietly | manner
살금살금 | adv | stealthily | manner
살기 | n | murderous intent | emotion | mass
살길 | n | way to survive | abstract
살덩이 | n | lump of flesh | body
살뜰히 | adv | attentively | manner
살랑 | adv | gently | manner
살랑살랑 | adv | gently | manner
살롱 | n | salon | building
살림 | n | housekeeping | act | mass
살림 | n | livelihood | state | verb:어렵다,넉넉하다,나아지다,빠듯하다
살림방 | n | living quarters | building | pl
살림살이 | n | household goods | artifact | pl
살림집 | n | dwelling | building
살맛 | n | joy of living | emotion | the
살며시 | adv | gently | manner
살모넬라 | n | salmonella | substance | mass
살모넬라균 | n | salmonella | animal | mass
살모사 | n | pit viper | animal
살붙이 | n | flesh and blood | kin | mass
살빛 | n | skin color | color
살살 | adv | gently | manner
살상 | n | killing | crime | mass
살상 수단 | n | weapon | weapon
살색 | n | skin color | color | mass
살생 | n | killing | act | mass
살신성인 | n | self-sacrifice | act | mass
살아생전 | n | lifetime | duration
살얼음 | n | thin ice | nature | mass prep=on
살얼음판 | n | thin ice | nature | mass prep=on
살육 | n | slaughter | crime | mass
살의 | n | intent to kill | emotion | mass
살인 | n | murder | crime | mass
살인 교사 | n | instigation of murder | crime | mass
살인극 | n | killing spree | crime
살인마 | n | killer | person
살인범 | n | murderer | person
살인자 | n | murderer | person
살인적 | a | murderous | quality
살인죄 | n | murder | crime | mass
살점 | n | piece of flesh | body
살집 | n | flesh | body | mass
살짝 | adv | slightly | degree
살짝 | adv | gently | manner | verb:누르다,만지다,밀다,두드리다,닫다,건드리다
살짝 | adv | narrowly | manner | verb:벗어나다,빗나가다,비켜가다,피하다
살짝 | adv | briefly | manner | verb:언급하다,등장하다,공개하다,나오다,보이다,들르다,엿보다,비추다
살짝 | adv | lightly | manner | verb:데치다,굽다,볶다,익히다,뿌리다,바르다,튀기다,찍다
살짝곰보 | n | slightly pockmarked person | person
살짝살짝 | adv | lightly | manner
살충제 | n | insecticide | substance
살코기 | n | lean meat | food | mass
살쾡이 | n | wildcat | animal
살포 | n | spraying | act | mass
살포시 | adv | gently | manner
살풀이 | n | exorcism | act
살해 | n | murder | crime
살해범 | n | killer | person
삶 | n | life | state
삶의 질 향상 | n | better quality of life | state
삼 | a | three | quantity
삼가 | adv | respectfully | frequency
삼각 | a | triangular | quality
삼각관계 | n | love triangle | state
삼각비 | n | trigonometric ratio | quantity
삼각주 | n | delta | land
삼각형 | n | triangle | abstract
삼강오륜 | n | Three Bonds and Five Relationships | idea | pl the
삼거리 | n | three-way intersection | way | prep=at
삼겹살 | n | pork belly | food | mass
삼경 | n | midnight | time | mass prep=at
삼계탕 | n | ginseng chicken soup | food | mass
삼고초려 | n | persistent courting | act | mass
삼공 | n | three highest ministers | group | pl the
삼교 | n | three teachings | idea | pl the
삼국 | n | Three Kingdoms | country | pl the
삼권 | n | three branches of government | org | pl the
삼나무 | n | cedar | plant
삼년상 | n | three-year mourning | event | mass
삼단 | a | three-tier | quality
삼대 | n | three generations | group | pl
삼디 | a | 3D | quality
삼라만상 | n | all things in the universe | entity | pl
삼루 | n | third base | place | mass prep=on
삼류 | a | third-rate | quality
삼림 | n | forest | land
삼만 | a | thirty thousand | quantity
삼매 | n | samadhi | state | mass
삼매경 | n | complete absorption | state | mass
삼면 | n | three sides | position | pl prep=on
삼박자 | n | triple time | sound | mass
삼박자 | n | three elements | abstract | pl verb:갖추다,어우러지다,맞다,어울리다,완벽하다 near:연기,연출,스토리,각본
삼백 | a | three hundred | quantity
삼백만 | a | three million | quantity
삼베 | n | hemp cloth | substance | mass
삼복 | n | dog days | time | pl the prep=during
삼복더위 | n | midsummer heat | weather | the
삼부 | a | three-part | quality
삼사 | a | three or four | quantity
삼사십 | a | thirty or forty | quantity
삼삼오오 | adv | in small groups | manner
삼세 | n | third generation | group
삼수 | n | third attempt | act
삼시 | n | three meals | food | pl
삼신할머니 | n | goddess of childbirth | person | the female
삼십 | a | thirty | quantity
삼십만 | a | three hundred thousand | quantity
삼십삼 | a | thirty-three | quantity
삼십육 | a | thirty-six | quantity
삼십육계 | n | Thirty-Six Stratagems | text | pl the
삼원색 | n | three primary colors | color | pl the
삼월 | name | March | time
삼위일체 | n | Trinity | idea | the
삼인칭 | n | third person | abstract | the adj=third-person
삼일 | n | three days | duration | pl
삼일절 | name | March First Independence Movement Day | day | prep=on
삼자 | n | third party | person | adj=trilateral
삼재 | n | three calamities | event | pl the
삼족 | n | entire clan | group
삼중 | a | triple | quantity
삼진 | n | strikeout | sport
삼짇날 | name | Samjinnal | day | prep=on
삼차원 | n | three dimensions | abstract | pl adj=three-dimensional
삼창 | n | three cheers | act | pl
삼천 | a | three thousand | quantity
삼천리강산 | n | land of Korea | region | the
삼촌 | n | uncle | kin | male
삼총사 | n | trio | group
삼치 | n | Spanish mackerel | food | mass
삼탕 | n | third rehash | media
삼태기 | n | straw basket | tool
삼파전 | n | three-way race | event
삼판양승 | n | best of three | sport | mass
삼팔선 | name | 38th parallel | position | the
삼한 | name | Samhan | region
삽 | n | shovel | tool
삽살개 | n | Sapsali dog | animal
삽시간 | n | instant | duration
삽입 | n | insertion | act | mass
삽자루 | n | shovel handle | tool
삽질 | n | shoveling | act | mass
삽화 | n | illustration | media
삿갓 | n | bamboo hat | clothing
삿대질 | n | finger-pointing | act | mass
상 | n | award | artifact
상 | n | table | artifact | prep=on verb:차리다,치우다,펴다,놓다,올리다,오르다 near:음식,반찬,밥
상 | n | image | abstract | verb:맺히다,맺다 near:렌즈,망막,거울
상 | n | statue | artifact | verb:세우다,조각하다
상가 | n | shopping center | building
상가 건물 | n | commercial building | building
상감 | n | inlay | artifact | mass adj=inlaid near:청자,기법,무늬,문양,도자기
상감 | n | king | title | the male near:마마,대궐,신하,중전,대감
상갓집 | n | house of mourning | building | prep=at
상거래 | n | commerce | act | mass
상견례 | n | first formal meeting | meeting
상경 | n | move to Seoul | motion
상고 | n | appeal | law
상고대 | n | rime | weather | mass
상공 | n | sky | position | the prep=in
상공업 | n | commerce and industry | field | mass
상공인 | n | business owner | person
상관 | n | superior | person
상관 | n | correlation | abstract | head:계수,분석 verb:있다,높다,보이다
상관관계 | n | correlation | abstract
상관도 | n | degree of correlation | quantity
상관성 | n | correlation | abstract
상관없이 | adv | regardless | manner
상관표 | n | correlation table | text
상권 | n | commercial district | place
상극 | n | polar opposites | abstract | pl
상근 | a | full-time | quality
상금 | n | prize money | money | mass
상금왕 | n | top money winner | person
상급 | a | higher | quality
상급 부대 | n | higher command | org
상급생 | n | upperclassman | person
상급자 | n | superior | person
상기 | a | above | quality
상남자 | n | manly man | person | male
상납 | n | kickback | crime
상념 | n | thoughts | idea | pl
상다리 | n | table leg | artifact
상단 | n | top | position | the prep=at
상단 | n | upper stage | artifact | near:로켓,발사체,나로호,누리호
상담 | n | counseling | speech | mass
상담 | n | consultation | speech | mod:의사,법률,무료,전화,변호사,전문가,고객,구매,투자,수출,창업,세무,대출,진료,입학,취업,치료,시술,금융,온라인 near:병원,의사,원장,치과,시술,은행,대출,견적
상담사 | n | counselor | person
상담소 | n | counseling center | building
상담실 | n | counseling office | building
상담원 | n | counselor | person
상담원 | n | customer service agent | person | near:고객,콜센터,전화,문의,고객센터
상담자 | n | counselor | person
상당 | a | considerable | quality | head:*
상당 | n | worth | quantity | mass adj=considerable
상당 부분 | n | large part | quantity
상당량 | n | considerable amount | quantity
상당수 | n | large number | quantity
상당액 | n | considerable sum | money
상당히 | adv | quite | degree
상당히 | adv | considerably | manner | verb:@change,줄다,늘다,증가하다,감소하다,달라지다,높아지다,낮아지다,커지다,개선되다,떨어지다,오르다,다르다,앞서다
상대 | n | opponent | person | adj=opposing
상대 | n | partner | kin | mod:결혼,대화,데이트,협상,연애,거래,교역
상대 | n | relative | quality | mass adj=relative head:습도,속도,평가,위치,밀도,오차,빈도,운동
상대 | n | other person | person | the near:대화,배려,마음,감정,연애,말,입장,존중하다,배려하다
상대국 | n | partner country | country
상대방 | n | other person | person | the
상대방 | n | other party | person | the near:계약,소송,협상,거래,당사자,합의
상대성 | n | relativity | idea | mass
상대역 | n | co-star | person
상대자 | n | partner | person
상대적 | a | relative | quality
상대주의 | n | relativism | idea | mass
상대편 | n | other side | group | the
상도덕 | n | business ethics | idea | pl
상동 | a | homologous | quality
상등품 | n | top-grade product | artifact
상례 | n | common practice | abstract | mass
상록 | a | evergreen | quality
상류 | n | upper reaches | water | pl the adj=upstream
상류 | a | upper | quality | head:사회,계급,계층
상류원 | n | headwaters | water | pl
상류층 | n | upper class | group | the
상륙 | n | landing | motion
상말 | n | vulgar language | speech | mass
상명하복 | n | top-down obedience | act | mass
상무 | n | managing director | title
상무위원 | n | standing committee member | title
상무위원회 | n | standing committee | org
상무이사 | n | managing director | title
상민 | n | commoner | person
상반기 | n | first half of the year | time | the
상반기 | n | first half | time | the mod:@time,올해,지난해,작년,내년,올,년,금년
상반부 | n | upper half | position
상반신 | n | upper body | body
상벌 | n | rewards and punishments | act | pl
상법 | n | commercial law | law | mass
상병 | n | corporal | title
상보 | n | detailed report | info
상보적 | a | complementary | quality
상복 | n | mourning clothes | clothing | pl
상봉 | n | reunion | meeting
상부 | n | upper part | position | the adj=upper
상부 | n | superiors | group | pl near:보고,지시,명령,보고하다
상부상조 | n | mutual aid | act | mass
상비군 | n | standing army | org
상비약 | n | household medicine | medicine | mass
상사 | n | boss | kin
상사 | n | trading company | org | mod:종합,무역
상사 | n | master sergeant | title | near:육군,중사,하사,부대
상사병 | n | lovesickness | disease | mass
상상 | n | imagination | thought | mass adj=imaginary
상상 이상 | a | beyond imagination | quality | post
상상력 | n | imagination | quality | mass
상상적 | a | imaginary | quality
상상 초월 | a | beyond imagination | quality | post
상생 | n | shared growth | state | mass adj=win-win
상생 협력 | n | win-win cooperation | act | mass
상석 | n | seat of honor | place | the
상설 | a | permanent | quality
상세 | a | detailed | quality
상세하게 | adv | in detail | manner
상세히 | adv | in detail | manner
상소 | n | appeal | law
상소리 | n | foul language | speech | mass
상소문 | n | petition to the king | text
상속 | n | inheritance | transfer | mass
상속 순위 | n | order of inheritance | abstract | the
상속 재산 | n | inheritance | money
상속 주택 | n | inherited home | building
상속세 | n | inheritance tax | money | mass
상속인 | n | heir | person
상속자 | n | heir | person
상수 | n | constant | quantity
상수도 | n | water supply | artifact
상수도관 | n | water main | artifact
상수원 | n | water source | water
상수학 | n | numerology | field | mass
상순 | n | first ten days | time | pl the
상술 | n | sales tactic | act
상습 | a | habitual | quality
상습 | a | chronic | quality | head:정체,침수,체증,체납,체불,적자,가뭄
상습 정체 구간 | n | chronically congested section | way
상습범 | n | repeat offender | person
상습적 | a | habitual | quality
상습적으로 | adv | habitually | frequency
상승 | n | rise | change | 의=in
상승률 | n | rate of increase | quantity
상승세 | n | upward trend | change
상승세 | n | momentum | change | mass near:연승,팀,경기,승리,시즌,리그
상승폭 | n | gain | change | 의=in
상시 | adv | at all times | manner
상시 | a | permanent | quality
상시 근로자 | n | regular employee | person
상시 통행 | n | unrestricted passage | motion | mass
상식 | n | common sense | idea | mass
상식적 | a | sensible | quality
상식적으로 | adv | logically | manner
상실 | n | loss | event
상실감 | n | sense of loss | emotion
상심 | n | heartbreak | emotion | mass
상아 | n | ivory | substance | mass
상아색 | n | ivory | color | mass
상아탑 | n | ivory tower | org
상어 | n | shark | animal
상업 | n | commerce | field | mass adj=commercial
상업 항공편 | n | commercial flight | vehicle
상업계 | n | business world | field | the
상업성 | n | commercial viability | quality | mass
상업적 | a | commercial | quality
상업주의 | n | commercialism | idea | mass
상업화 | n | commercialization | change | mass
상여 | n | funeral bier | artifact
상여금 | n | bonus | money
상연 | n | performance | act
상염색체 | n | autosome | body | adj=autosomal
상영 | n | screening | event
상영관 | n | theater | building
상영작 | n | film | media
상오 | n | morning | time | the
상온 | n | room temperature | quantity | mass prep=at
상용 | a | commercial | quality
상용화 | n | commercialization | change | mass
상원 | n | Senate | org | the
상원 의원 | n | senator | title
상위 | a | top | quality | head:*
상위 | n | top | position | the
상위권 | n | top ranks | position | pl the adj=top
상응 | a | corresponding | quality
상의 | n | top | clothing
상의 | n | consultation | speech | mass verb:없다,하다,거치다
상이성 | n | difference | quality
상이점 | n | difference | abstract
상인 | n | merchant | person
상임 | a | standing | quality
상임 | a | permanent | quality | head:이사국
상임 고문 | n | senior adviser | title
상임위 | n | standing committee | org
상임 위원 | n | standing member | title
상자 | n | box | artifact
상장 | n | listing | act | adj=listed
상장 | n | certificate of merit | text | verb:받다,수여하다,주다
상장군 | n | supreme general | person
상장사 | n | listed company | org
상쟁 | n | strife | act | mass
상전 | n | master | person
상점 | n | store | building
상정 | n | introduction | act | mass
상정 여부 | n | inclusion on the agenda | act | mass
상제 | n | Lord on High | person | the
상제 | n | chief mourner | person | near:장례,상복,문상,빈소,상여
상종 | n | association | act | mass
상주 | n | chief mourner | person | adj=resident
상중 | n | mourning | state | mass
상지 | n | upper limb | body
상징 | n | symbol | abstract | adj=symbolic
상징물 | n | symbol | artifact
상징성 | n | symbolism | quality | mass
상징적 | a | symbolic | quality
상징적 | a | iconic | quality | head:장소,건물,인물,장면,건축물,이미지,캐릭터,랜드마크,존재
상징주의 | n | symbolism | idea | mass
상차림 | n | table setting | artifact
상책 | n | best policy | plan | the
상처 | n | wound | disease
상처 | n | scar | body | near:흉터,이마,뺨
상처투성이 | a | covered in wounds | state | post
상청 | n | mourning shrine | place
상체 | n | upper body | body
상추 | n | lettuce | food | mass
상춘객 | n | spring visitor | person
상충 | n | conflict | state
상층 | n | upper layer | position | adj=upper
상층부 | n | upper level | position
상태 | n | state | state
상태 | n | condition | state | mod:건강,환자,몸,도로,보존,위생,위독하다,영양,기상,방,숙소,침구,침대,화장실,청결,청소,차량,제품,건물,시설,수건,보관,관리,피부,음식,욕실,집,부상 verb:좋다,나쁘다,양호하다,악화되다,호전되다,위독하다,심각하다,안정되다,깨끗하다,깔끔하다,청결하다,신선하다,불량하다,괜찮다,훌륭하다,엉망,최상,점검하다,살피다
상태 | n | status | state | mass mod:접속,연결,배송,처리,결혼,혼인,고용,체류
상통 | n | correspondence | state | mass
상투 | n | topknot | body
상투적 | a | clichéd | quality
상판 | n | deck | artifact
상팔자 | n | easy life | state
상패 | n | plaque | artifact
상편 | n | first volume | text | the
상표 | n | trademark | info
상표권 | n | trademark rights | law | pl
상표 등록 | n | trademark registration | act | mass
상표명 | n | brand name | info
상품 | n | product | artifact
상품 | n | prize | artifact | near:우승,경품,대회,당첨,상금,등수,추첨 verb:주어지다,걸리다,타다,내걸다
상품 | n | goods | artifact | pl head:수지,교역,운송,진열
상품가 | n | product price | money
상품권 | n | gift certificate | money
상품성 | n | marketability | quality | mass
상품화 | n | commercialization | change | mass
상피 | n | epithelium | body | mass adj=epithelial
상하 | n | top and bottom | position | mass adj=vertical
상하수도 | n | water and sewage | artifact | mass
상한 | n | upper limit | quantity
상한가 | n | daily price limit | quantity | the
상한선 | n | upper limit | quantity
상해 | n | injury | disease
상해 | name | Shanghai | city | near:중국,임시정부,북경
상행 | a | inbound | quality
상행선 | n | inbound line | way | prep=on
상행위 | n | commercial activity | act
상향 | a | upward | quality
상향 | n | upgrade | change | mod:등급,신용등급,목표가,전망
상향 전조등 | n | high beams | device | pl
상향 조정 | n | upward revision | change
상현달 | n | first-quarter moon | nature
상형 | a | pictographic | quality
상호 | a | mutual | quality | head:*
상호 | n | business name | info | adj=mutual verb:바꾸다,변경하다,등록하다,사용하다
상호 | adv | mutually | frequency
상호명 | n | business name | info
상호 작용 | n | interaction | act
상호주의 | n | reciprocity | idea | mass
상혼 | n | commercialism | quality | mass
상환 | n | repayment | transfer | mass
상황 | n | situation | state
상황극 | n | role-play | act
상황실 | n | situation room | building
상황적 | a | situational | quality
상황판 | n | status board | artifact
상회 | n | trading company | org
상흔 | n | scar | disease
샅바 | n | wrestling sash | clothing
샅샅이 | adv | thoroughly | manner
새 | n | bird | animal
새것 | n | new one | artifact
새것 | a | brand-new | quality
새근새근 | adv | peacefully | manner
새끼 | n | young | animal | pl adj=baby
새끼 | n | cub | animal | near:사자,곰,호랑이,북극곰,늑대,판다,치타,표범,여우
새끼 | n | bastard | person | mod:이,저,그,나쁘다,미치다,개,멍청하다
새끼손가락 | n | little finger | body
새끼줄 | n | straw rope | cord
새날 | n | new day | day
새내기 | n | newcomer | person
새댁 | n | new bride | person | female
새로 | adv | newly | frequency
새로이 | adv | newly | frequency
새록새록 | adv | afresh | manner
새마을 | name | Saemaul | plan
새바람 | n | fresh wind | change
새벽 | n | early morning | time | the
새벽 | adv | early in the morning | manner
새벽같이 | adv | at the crack of dawn | manner
새벽녘 | n | dawn | time | mass prep=at
새벽안개 | n | morning mist | weather | mass
새벽잠 | n | early morning sleep | state | mass
새봄 | n | new spring | time
새살림 | n | new household | group
새삼 | adv | anew | manner
새삼스레 | adv | anew | manner
새색시 | n | new bride | person | female
새소리 | n | birdsong | sound | mass
새순 | n | shoot | plant
새신랑 | n | new groom | person | male
새싹 | n | sprout | plant
새아씨 | n | young bride | person | female
새알 | n | bird egg | nature
새앙쥐 | n | mouse | animal
새언니 | n | sister-in-law | kin | female
새엄마 | n | stepmother | kin | female
새옹지마 | n | twist of fate | event
새우 | n | shrimp | food | mass
새우잠 | n | cramped sleep | state | mass
새우젓 | n | salted shrimp | food | mass
새잎 | n | new leaf | plant
새장 | n | birdcage | artifact
새장가 | n | remarriage | event | mass
새집 | n | new house | building
새참 | n | snack | food
새총 | n | slingshot | weapon
새출발 | n | fresh start | event
새치 | n | gray hair | body | mass
새치기 | n | cutting in line | act | mass
새침 | n | primness | quality | mass
새침데기 | n | prim person | person
새털 | n | feather | body
새털구름 | n | cirrus cloud | weather
새해 | n | new year | time | the
새해 카드 | n | New Year's card | text
새해맞이 | n | New Year's celebration | meeting
새해 복 많이 받으세요 | intj | happy New Year | speech
색 | n | color | color
색감 | n | color | color
색감 | n | colors | color | pl verb:예쁘다,아름답다,좋다,화려하다,뛰어나다,선명하다
색깔 | n | color | color
색동 | n | rainbow stripes | color | pl adj=rainbow-striped
색동옷 | n | rainbow-striped clothes | clothing | pl
색동저고리 | n | rainbow-striped jacket | clothing
색맹 | n | color blindness | disease | mass
색상 | n | color | color
색색 | a | colorful | color
색소 | n | pigment | substance
색소폰 | n | saxophone | instrument
색시 | n | bride | person | female
색실 | n | colored thread | cord | mass
색싯감 | n | prospective bride | person | female
색안경 | n | tinted glasses | clothing | pl
색연필 | n | colored pencil | tool
색인 | n | index | text
색조 | n | hue | color
색종이 | n | colored paper | artifact | mass
색지 | n | colored paper | artifact | mass
색채 | n | color | color
색채 | n | leanings | idea | pl mod:보수적,진보적,정치적,종교적,이념적,민족주의,좌파,우파
색출 | n | hunt | act | 의=for
색칠 | n | coloring | act | mass
샌님 | n | prig | person
샌드위치 | n | sandwich | food
샌들 | n | sandals | clothing | pl
샐러드 | n | salad | food
샐러드 바 | n | salad bar | place | prep=at
샐러리맨 | n | office worker | person
샐쭉 | adv | sulkily | manner
샘 | n | spring | water
샘 | n | jealousy | emotion | mass verb:내다,나다,많다,부리다
샘물 | n | spring water | drink | mass
샘터 | n | spring | water | prep=at
샘플 | n | sample | artifact
샛강 | n | side channel | water
샛길 | n | side road | way
샛문 | n | side door | artifact
샛별 | n | morning star | nature
생 | n | life | state
생가 | n | birthplace | building
생가죽 | n | rawhide | substance | mass
생각 | n | thought | idea | comp=of
생각 | n | idea | idea | mod:좋다,멋지다,기발하다,새롭다,나쁘다,훌륭하다,어리석다,괜찮다 verb:떠오르다
생각 | n | opinion | idea | verb:다르다,묻다,같다,말하다,밝히다,듣다 mod:개인적
생각 | n | intention | idea | comp=of verb:없다
생각 | n | mind | idea | verb:바꾸다,바뀌다
생각 | n | thinking | idea | mass head:기준,방식,차이
생각거리 | n | food for thought | idea | mass
생각대로 | adv | as expected | manner
생각만큼 | adv | as much as expected | degree
생각보다 | adv | more than expected | degree
생각 없이 | adv | without thinking | manner
생각 외로 | adv | unexpectedly | degree
생각 이상으로 | adv | more than expected | degree
생각한 것보다 | adv | more than expected | degree
생각할 거리 | n | food for thought | idea | mass
생각했던 것보다 | adv | more than expected | degree
생강 | n | ginger | food | mass
생것 | n | raw food | food | mass
생계 | n | livelihood | state
생계비 | n | cost of living | money | the
생계형 | a | subsistence | quality
생고기 | n | fresh meat | food | mass
생고생 | n | needless hardship | state | mass
생글생글 | adv | brightly | manner
생긋 | adv | sweetly | manner
생긋이 | adv | sweetly | manner
생기 | n | vitality | quality | mass
생김새 | n | appearance | quality
생년 | n | birth year | time
생년월일 | n | date of birth | day
생도 | n | cadet | person
생동감 | n | liveliness | quality | mass
생득적 | a | innate | quality
생떼 | n | tantrum | act
생략 | n | omission | act
생로병사 | n | cycle of life and death | event | the
생리 | n | physiology | field | mass adj=physiological
생리 | n | period | state | adj=menstrual head:주기,기간,불순,휴가 verb:하다,시작하다,늦다,끝나다
생리대 | n | sanitary pad | artifact
생리의학상 | n | Prize in Physiology or Medicine | abstract | the
생리적 | a | physiological | quality
생리 중 | a | on one's period | state | post
생리학 | n | physiology | field | mass
생리학적 | a | physiological | quality
생매장 | n | live burial | act
생맥주 | n | draft beer | drink | mass
생머리 | n | straight hair | body | mass
생면부지 | n | total stranger | person
생명 | n | life | state | mass
생명 | n | life | state | verb:구하다,잃다,앗아가다,살리다,빼앗다
생명력 | n | vitality | quality | mass
생명 연장 | n | life extension | act | mass
생명연장 장치 | n | life support | device | mass
생명체 | n | life form | animal
생명체 | n | creature | animal | verb:으르렁거리다,날아가다,공격하다,움직이다,울부짖다,달려들다 mod:그,이상하다,거대하다,작다,기괴하다,신비롭다 near:괴물,짐승
생모 | n | birth mother | kin | female
생물 | n | organism | animal | adj=biological
생물 | n | biology | field | mass head:수업,선생님,교사,시험 near:화학,물리,과목
생물계 | n | living world | nature | the
생물종 | n | species | animal
생물체 | n | organism | animal
생물학 | n | biology | field | mass adj=biological
생물학자 | n | biologist | title
생물학적 | a | biological | quality
생방 | n | live broadcast | media
생방송 | n | live broadcast | media | adj=live
생부 | n | biological father | kin | male
생사 | n | life and death | state | mass
생사 | n | fate | state | verb:확인하다,모르다,확인되다
생사람 | n | innocent person | person
생사 불명 | a | unaccounted for | state | post
생산 | n | production | act | mass
생산고 | n | output | quantity | mass
생산관계 | n | relations of production | abstract | pl
생산국 | n | producer | country
생산량 | n | output | quantity | mass
생산력 | n | productive capacity | quantity | mass
생산물 | n | product | artifact
생산비 | n | production cost | money
생산성 | n | productivity | quantity | mass
생산액 | n | production value | money
생산업체 | n | producer | org
생산자 | n | producer | person
생산재 | n | producer goods | artifact | pl
생산적 | a | productive | quality
생산지 | n | producing region | region
생산직 | n | production job | act | adj=production
생산품 | n | product | artifact
생색 | n | credit | abstract | mass
생생히 | adv | vividly | manner
생선 | n | fish | food | mass
생선찜 | n | steamed fish | food | mass
생선회 | n | sashimi | food | mass
생성 | n | formation | change | mass
생성론적 | a | generative | quality
생성적 | a | generative | quality
생수 | n | bottled water | drink | mass
생수병 | n | water bottle | artifact
생시 | n | waking life | state | mass
생시 | n | time of birth | time | near:사주,생년월일,생일
생식 | n | reproduction | act | mass adj=reproductive
생식기 | n | genitals | body | pl
생신 | n | birthday | day | prep=on
생애 | n | life | duration
생약 | n | herbal medicine | medicine | mass
생업 | n | livelihood | act
생월 | n | birth month | time
생육 | n | growth | change | mass
생이별 | n | forced separation | event
생일 | n | birthday | day | prep=on
생일날 | n | birthday | day | prep=on
생일잔치 | n | birthday party | meeting | prep=at
생일 축하합니다 | intj | happy birthday | speech
생장 | n | growth | change | mass
생장점 | n | growing point | plant
생전 | n | lifetime | duration | prep=during
생전에 | adv | during one's lifetime | time
생존 | n | survival | state | mass
생존권 | n | right to live | law | the
생존설 | n | survival rumors | info | pl
생존자 | n | survivor | person
생중계 | n | live broadcast | media
생쥐 | n | mouse | animal
생지옥 | n | living hell | place
생질 | n | nephew | kin | male
생채 | n | raw vegetable salad | food
생채기 | n | scratch | disease
생체 | n | living body | body | adj=biological
생체 인증 | n | biometric authentication | act | mass
생체 정보 | n | biometric data | info | mass
생크림 | n | whipped cream | food | mass
생태 | n | ecology | field | mass adj=ecological
생태계 | n | ecosystem | nature
생태 공원 | n | ecological park | place
생태적 | a | ecological | quality
생태학 | n | ecology | field | mass adj=ecological
생판 | adv | completely | degree
생포 | n | capture | act
생필품 | n | daily necessities | artifact | pl
생화 | n | fresh flower | plant
생화학 | n | biochemistry | field | mass adj=biochemical
생환 | n | safe return | event
생활 | n | life | state | mass adj=everyday
생활 물자 | n | daily necessities | artifact | pl
생활 밀착형 | a | everyday | quality
생활 영역 | n | area of daily life | field
생활고 | n | financial hardship | state | mass
생활관 | n | dormitory | building
생활관 | n | barracks | building | pl near:부대,병사,병장,상병,일병,이병,후임병,선임병,군,육군
생활권 | n | living area | region
생활력 | n | ability to make a living | quality
생활 방역 | n | everyday infection control | act | mass
생활 보장 | n | livelihood security | state | mass
생활비 | n | living expenses | money | pl
생활상 | n | way of life | state
생활 소음 | n | household noise | sound | mass
생활 속 거리 두기 | n | distancing in daily life | act | mass
생활수준 | n | standard of living | quantity
생활양식 | n | lifestyle | state
생활용수 | n | household water | substance | mass
생활용품 | n | household goods | artifact | pl
생활의 달인 | n | master of everyday life | person
생활인 | n | ordinary person | person
생활 지도 | n | student guidance | act | mass
생활필수품 | n | daily necessities | artifact | pl
생활하수 | n | domestic sewage | substance | mass
생활화 | n | daily practice | act | mass
생활환경 | n | living environment | state
생후 | adv | after birth | manner
샤 | n | shah | title
샤머니즘 | n | shamanism | idea | mass
샤브샤브 | n | shabu-shabu | food | mass
샤워 | n | shower | act
샤워기 | n | shower head | device
샤워기 | n | shower | device | near:물,온수,수압,욕실,화장실,따뜻하다,뜨겁다,욕조
샤워 부스 | n | shower stall | building
샤워 시설 | n | shower facilities | building | pl
샤워실 | n | shower room | building
샤워장 | n | shower room | building
샤크 | n | shark | animal
샤프 | n | mechanical pencil | tool
샴페인 | n | champagne | drink | mass
샴푸 | n | shampoo | substance | mass
샵 | n | shop | building
샷 | n | shot | act
샹들리에 | n | chandelier | artifact
샹송 | n | chanson | media
서 | n | west | position | the
서가 | n | bookshelf | artifact | prep=on
서간문 | n | letter | text
서간체 | n | epistolary style | abstract | mass adj=epistolary
서거 | n | death | event
서걱서걱 | adv | with a crunch | manner
서고 | n | library | building
서곡 | n | overture | media
서광 | n | ray of hope | abstract
서구 | n | West | region | the adj=Western
서구식 | a | Western-style | quality
서구인 | n | Westerner | person
서구적 | a | Western | quality
서구화 | n | Westernization | change | mass
서기 | n | secretary | title
서기 | n | AD | time | mass adj=AD head:년 near:세기,기원전,년
서기관 | n | secretary | title
서기장 | n | general secretary | title
서까래 | n | rafter | artifact
서남 | n | southwest | position | the
서남방 | n | southwest | position | the
서남부 | n | southwest | position | the adj=southwestern
서남서쪽 | n | west-southwest | position | the
서남쪽 | n | southwest | position | the
서낭 | n | village guardian deity | person
서넛 | n | three or four | quantity | pl
서녘 | n | west | position | the adj=western
서당 | n | village school | building
서도 | n | calligraphy | field | mass
서두 | n | beginning | text | the prep=at
서랍 | n | drawer | artifact
서랍장 | n | chest of drawers | artifact
서러움 | n | sorrow | emotion | mass
서로 | adv | each other | manner
서로서로 | adv | one another | manner
서론 | n | introduction | text
서류 | n | document | text
서류상 | adv | on paper | manner
서류철 | n | file folder | artifact
서른 | a | thirty | quantity
서른다섯 | a | thirty-five | quantity
서른두 | a | thirty-two | quantity
서른세 | a | thirty-three | quantity
서른여섯 | a | thirty-six | quantity
서른일곱 | a | thirty-seven | quantity
서른한 | a | thirty-one | quantity
서리 | n | frost | weather | mass
서릿발 | n | frost | weather | mass
서막 | n | prelude | event | 의=to
서머싯 | name | Somerset | region
서면 | n | writing | text | mass adj=written 로=in
서면 동의 | n | written consent | speech | mass
서면 평가 | n | document review | act
서면사과 | n | written apology | text
서면으로 | adv | in writing | manner
서명 | n | signature | info
서명식 | n | signing ceremony | meeting | prep=at
서무실 | n | administration office | building
서문 | n | preface | text
서민 | n | ordinary people | group | pl
서민 경제 | n | working-class economy | field | the
서민 금융 | n | microfinance | field | mass
서민적 | a | down-to-earth | quality
서민층 | n | working class | group | the
서바이벌 | n | survival | event | mass
서방 | n | West | region | the adj=Western
서방님 | n | husband | kin | male
서버 | n | server | device | prep=on
서법 | n | calligraphy | field | mass
서부 | n | west | position | the adj=western
서부극 | n | Western | media
서북 | n | northwest | position | the
서북방 | n | northwest | position | the
서북쪽 | n | northwest | position | the
서브 | n | serve | sport
서브프라임 | a | subprime | quality
서비스 | n | service | act
서비스 | n | extra | artifact | 로=as verb:주다,나오다,드리다 near:사장,주인,음료,군만두,안주
서비스 분야 | n | service sector | field | the
서비스업 | n | service industry | field | the
서비스업체 | n | service provider | org
서빙 | n | serving | act | mass
서사 | n | narrative | text
서사시 | n | epic | text
서사적 | a | narrative | quality
서산 | name | Seosan | city
서산 | n | western hills | land | pl the near:해,노을,지다
서서히 | adv | gradually | manner
서설 | n | introduction | text
서성서성 | adv | restlessly | manner
서수 | n | ordinal number | quantity
서술 | n | description | speech
서술어 | n | predicate | language
서스펜션 | n | suspension | device
서스펜스 | n | suspense | emotion | mass
서슬 | n | edge | quality
서슴없이 | adv | without hesitation | manner
서식 | n | form | text
서식 | n | habitation | state | mass head:환경,밀도,범위,장소 near:동물,종
서식지 | n | habitat | place
서신 | n | letter | text
서실 | n | calligraphy studio | building
서약 | n | pledge | speech
서약서 | n | written pledge | text
서양 | n | West | region | the adj=Western
서양식 | a | Western-style | quality
서양인 | n | Westerner | person
서양화 | n | Western painting | media | mass
서양화가 | n | Western-style painter | person
서역 | name | Western Regions | region | the pl
서역 | name | West Station | building | prep=at near:숙소,비엔나,빈,부다페스트,지하철
서열 | n | rank | abstract
서열 | n | sequence | abstract | mod:DNA,염기,유전자,아미노산,단백질,RNA
서예 | n | calligraphy | field | mass
서예가 | n | calligrapher | person
서울 | name | Seoul | city
서울말 | n | Seoul dialect | language | the
서울시당 | n | Seoul chapter | org | the
서울시장 | n | Seoul mayor | title
서울중앙지검장 | n | chief of the Seoul Central District Prosecutors' Office | title
서울지방경찰청장 | n | Seoul police chief | title
서원 | n | Confucian academy | building
서인 | n | Westerners faction | group | the
서자 | n | illegitimate son | kin | male
서장 | n | chief | title
서재 | n | study | building
서적 | n | book | text
서점 | n | bookstore | building | prep=at
서정 | n | lyricism | quality | mass adj=lyric
서정미 | n | lyrical beauty | quality | mass
서정성 | n | lyricism | quality | mass
서정시 | n | lyric poetry | text | mass
서정적 | a | lyrical | quality
서지학 | n | bibliography | field | mass adj=bibliographical
서쪽 | n | west | position | the adj=western
서찰 | n | letter | text
서책 | n | book | text
서체 | n | typeface | text
서치라이트 | n | searchlight | device
서커스 | n | circus | meeting
서커스단 | n | circus troupe | group
서클 | n | club | group
서킷 | n | circuit | way
서퍼 | n | surfer | person
서편 | n | west side | position | the prep=on
서평 | n | book review | text
서푼 | n | pittance | money
서품 | n | ordination | event | mass
서풍 | n | west wind | weather
서프라이즈 | n | surprise | event
서핑 | n | surfing | sport | mass
서한 | n | letter | text
서해안 | n | west coast | land | the prep=on
서향 | n | western exposure | position | adj=west-facing
서화 | n | painting and calligraphy | media | mass
석 | a | three | quantity
석 | n | seat | unit
석가탑 | name | Seokgatap | building
석간 | n | evening paper | text
석고 | n | plaster | substance | mass
석고상 | n | plaster statue | artifact
석공 | n | stonemason | person
석굴 | n | grotto | land
석궁 | n | crossbow | weapon
석권 | n | sweep | event
석기 | n | stone tool | tool
석기 시대 | n | Stone Age | time | the
석등 | n | stone lantern | artifact
석류 | n | pomegranate | food
석면 | n | asbestos | substance | mass
석물 | n | stone figure | artifact
석방 | n | release | act
석별 | n | sad parting | event
석불 | n | stone Buddha | artifact
석사 | n | master's degree | abstract | adj=master's
석산 | n | quarry | land
석상 | n | stone statue | artifact
석상 | n | occasion | meeting | prep=at mod:공식,공개,회의
석쇠 | n | grill | tool | prep=on
석수 | n | stonemason | person
석수장이 | n | stonemason | person
석식 | n | dinner | food | mass
석실 | n | stone chamber | building
석양 | n | sunset | nature
석양빛 | n | sunset glow | nature | mass
석영 | n | quartz | substance | mass
석유 | n | oil | substance | mass
석유난로 | n | kerosene heater | device
석재 | n | stone | substance | mass
석조 | a | stone | quality
석차 | n | class rank | quantity
석축 | n | stone embankment | artifact
석탄 | n | coal | substance | mass
석탑 | n | stone pagoda | building
석학 | n | eminent scholar | person
석호 | n | lagoon | water
석화 | n | oyster | food
석회 | n | lime | substance | mass
석회암 | n | limestone | substance | mass
석회질 | n | lime | substance | mass adj=calcareous
선 | n | line | abstract | prep=on mod:굵다,가늘다
선 | n | good | quality | mass near:악,도덕,윤리,선악,악당,악인,대결
선 | n | wire | cord | verb:꽂다,뽑다,연결하다,끊어지다 near:전기,전원
선 | n | level | quantity | prep=at mod:@currency,퍼센트,적정,적당하다 verb:돌파하다,회복하다
선 | n | Zen | idea | mass near:불교,수행,명상,스님
선각자 | n | pioneer | person
선거 | n | election | event
선거 당일 | n | election day | day | mass prep=on
선거 사무원 | n | campaign worker | person
선거 유세장 | n | campaign rally | meeting | prep=at
선거구 | n | electoral district | region
선거권 | n | right to vote | law | the
선거 기간 | n | campaign period | time | prep=during
선거권 법안 | n | voting rights bill | law
선거법 | n | election law | law
선거 비용 | n | campaign expenses | money | pl
선거 사무소 | n | campaign office | building
선거인단 | n | electoral college | group | the
선거일 | n | election day | day | mass prep=on
선거전 | n | election campaign | event
선거제 | n | electoral system | law
선거철 | n | election season | time | mass
선견 | n | foresight | thought | mass
선견지명 | n | foresight | quality | mass
선결 | a | prerequisite | quality
선고 | n | sentence | law
선고 | n | ruling | law | mod:대법원,헌재,헌법재판소,항소심,탄핵,이날,판결,법원,최종 verb:내려지다,예정되다,미루다,연기되다,앞두다
선과 악 | n | good and evil | abstract | mass
선관위 | n | election commission | org | the
선관위원장 | n | election commission chairman | title
선교 | n | missionary work | act | mass adj=missionary
선교사 | n | missionary | title
선교회 | n | missionary society | org
선구 | n | pioneer | person
선구자 | n | pioneer | person
선구적 | a | pioneering | quality
선글라스 | n | sunglasses | clothing | pl
선금 | n | advance payment | money
선남선녀 | n | fine men and women | group | pl
선남자 | n | good man | person
선녀 | n | fairy | person | female
선다형 | a | multiple-choice | quality
선대 | n | previous generation | group | the
선대 본부장 | n | campaign chief | title
선대위 | n | campaign committee | org
선대 위원장 | n | campaign chief | title
선도 | n | guidance | act | mass adj=leading
선도 | n | leading | quality | mass adj=leading head:기업,대학,국가,기술,모델,도시,학교,업체,역할
선도 사업 | n | pilot project | plan
선도자 | n | leader | person
선도적 | a | leading | quality
선도형 | a | pace-setting | quality
선동 | n | incitement | act | mass
선동적 | a | inflammatory | quality
선두 | n | lead | position | the adj=leading
선두 자리 | n | lead | position | the
선두 타자 | n | leadoff hitter | person
선뜻 | adv | readily | manner
선례 | n | precedent | abstract
선로 | n | track | way | prep=on
선린 | a | good-neighborly | quality
선망 | n | envy | emotion | mass
선머슴 | n | tomboy | person
선명도 | n | sharpness | quality | mass
선명히 | adv | clearly | manner
선무당 | n | novice shaman | person
선문답 | n | Zen riddle | speech
선물 | n | gift | artifact | 로=as head:세트,가게,상자,포장
선물 | n | futures | money | pl head:거래,시장,가격,계약,옵션,지수 mod:원유,지수,금리,주식,금,난방유,곡물,휘발유,천연가스,옥수수 near:배럴,갤런,뉴욕상업거래소
선물 세트 | n | gift set | artifact
선미 | n | stern | position | the prep=at
선민사상 | n | belief in being a chosen people | idea
선민의식 | n | elitism | idea | mass
선박 | n | ship | vehicle | prep=on
선반 | n | shelf | artifact | prep=on
선발 | n | selection | act | mass
선발 | n | starter | person | adj=starting near:투수,등판,경기,이닝,출전,출장,완장,그라운드,교체,공격수,타자,미드필더,라인업 mod:오른손,왼손,우완,좌완,상대,에이스 verb:나서다,나오다,등판하다,출전하다,출장하다,예고하다,뛰다 head:명단,라인업,투수,등판,출전,출장,경쟁,마운드
선발대 | n | advance party | group
선발 대회 | n | contest | meeting | prep=at
선발자 | n | successful applicant | person
선발전 | n | trials | sport | pl
선발진 | n | starting rotation | group
선발팀 | n | select team | group
선방 | n | save | sport
선배 | n | senior | title
선베드 | n | sunbed | artifact
선별 | n | screening | act | mass
선별 검사 | n | screening test | act
선별적 | a | selective | quality
선봉 | n | vanguard | position | the
선봉대 | n | vanguard | group
선봉장 | n | spearhead | person
선분 | n | line segment | abstract
선불 | n | advance payment | money | adj=prepaid
선비 | n | scholar | person
선사 | a | prehistoric | quality | head:*
선사 | n | Zen master | title | near:불교,스님,절,제자
선사 | n | shipping company | org | near:선박,해운,운항
선산 | n | family burial ground | place
선상 | n | line | position | prep=on
선상 | n | onboard | quality | mass adj=onboard head:파티,생활,반란,식사,투표,낚시,카지노
선상님 | n | teacher | title
선생 | n | teacher | title
선생님 | n | teacher | title
선서 | n | oath | speech
선서식 | n | swearing-in ceremony | meeting | prep=at
선선히 | adv | readily | manner
선수 | n | player | title
선수 | n | athlete | title | mod:올림픽,육상,운동,수영,체조,스키,마라톤,국가대표 near:올림픽,메달,금메달,도핑,경기력,스키,육상,수영,패럴림픽,체조
선수권 | n | championship | sport
선수단 | n | team | group
선수촌 | n | athletes' village | place
선수층 | n | roster depth | quality | mass
선순환 | n | virtuous cycle | event
선술집 | n | tavern | building
선실 | n | cabin | building
선심 | n | generosity | quality | mass
선심성 | a | pork-barrel | quality
선악 | n | good and evil | idea | mass
선악과 | n | forbidden fruit | food | the
선약 | n | prior engagement | plan
선양 | n | promotion | act | mass
선양 | name | Shenyang | city | near:중국,랴오닝,베이징,단둥
선언 | n | declaration | speech
선언문 | n | declaration | text
선언서 | n | declaration | text
선언식 | n | declaration ceremony | meeting | prep=at
선연히 | adv | vividly | manner
선열 | n | patriotic martyr | person
선왕 | n | late king | person | the male
선용 | n | good use | act | mass
선원 | n | sailor | person
선원 | n | crew member | person | near:구조되다,실종,실종되다,침몰,어선,선장,선박,화물선,해경,승선하다,구조하다
선율 | n | melody | sound
선의 | n | goodwill | emotion | mass
선의지 | n | good will | idea | mass
선인 | n | ancestor | person
선인장 | n | cactus | plant
선임 | a | senior | quality | head:*
선임 | n | appointment | act | mod:이사,감독,변호사,사장,대표
선임 여부 | n | appointment | act | the
선임병 | n | senior soldier | person
선입견 | n | preconception | idea
선입관 | n | preconception | idea
선잠 | n | light sleep | state | mass
선장 | n | captain | title
선적 | n | shipment | transfer
선전 | n | propaganda | speech | mass
선전 | n | good performance | act | near:선수,팀,경기,대회,대표팀,활동량,선발,후반,기원하다 verb:기원하다,기대하다,다짐하다,펼치다,당부하다,응원하다,격려하다
선전 | name | Shenzhen | city | near:중국,광둥성,홍콩,상하이,광저우,베이징,광둥,증시 head:경찰,증시,시,공항
선전물 | n | propaganda material | text | mass
선전 포고 | n | declaration of war | speech
선점 | n | preemption | act | mass
선정 | n | selection | act | mass
선정 기업 | n | selected company | org
선정성 | n | sensationalism | quality | mass
선정적 | a | sensational | quality
선제 | a | preemptive | quality
선제골 | n | opening goal | sport | the
선제공격 | n | preemptive strike | act
선제적 | a | preemptive | quality
선조 | n | ancestor | kin
선조 | name | King Seonjo | person | male near:임진왜란,광해군,즉위,재위,이순신
선주 | n | shipowner | person
선지 | n | ox blood | food | mass
선지자 | n | prophet | title
선진 | a | advanced | quality
선진국 | n | developed country | country
선진적 | a | advanced | quality
선진화 | n | advancement | change | mass
선집 | n | anthology | text
선짓국 | n | ox blood soup | food | mass
선착 | n | first arrival | event
선착순 | n | first-come, first-served basis | abstract | 로=on
선착순으로 | adv | on a first-come, first-served basis | manner
선착장 | n | dock | place | prep=at
선창 | n | wharf | place | prep=at
선처 | n | leniency | act | mass
선천 | a | innate | quality
선천성 | a | congenital | quality
선천적 | a | innate | quality
선체 | n | hull | vehicle
선출 | n | election | act
선출직 | n | elected office | abstract | adj=elected
선취 | n | preemption | act | mass
선취점 | n | first run | sport | the
선친 | n | late father | kin | male
선택 | n | choice | act | adj=optional
선택 | n | selection | act | mass mod:자연,성
선택 사항 | n | option | abstract
선택권 | n | choice | law
선택권 | n | option | law | verb:적다,많다,없다,있다,주다,주어지다
선택의 여지 | n | choice | abstract | mass
선택적 | a | selective | quality
선택지 | n | option | abstract
선탠 | n | suntan | act
선포 | n | declaration | speech
선포식 | n | proclamation ceremony | meeting | prep=at
선풍 | n | sensation | event
선풍기 | n | fan | device
선풍적 | a | sensational | quality
선학 | n | earlier scholar | person
선행 | n | good deed | act
선행 | a | prior | quality | head:연구,학습,조건,기술,지표,지수
선행 학습 | n | advance learning | act | mass
선행 활동 | n | charity work | act | mass
선험적 | a | a priori | quality
선현 | n | ancient sage | person
선혈 | n | fresh blood | body | mass
선형 | a | linear | quality
선호 | n | preference | emotion | 에=for
선호도 | n | preference | quantity | 에=for
선홍색 | n | bright red | color | mass
선회 | n | turn | motion
선후 | n | order | abstract
선후배 | n | seniors and juniors | group | pl
섣달 | n | twelfth lunar month | time | the
섣불리 | adv | rashly | manner
설 | n | theory | idea | verb:있다,유력하다
설 | n | Lunar New Year | day | mass head:연휴,명절,선물 near:추석,떡국,고향 verb:쇠다,앞두다,맞다
설 | n | rumor | info | verb:돌다,나돌다,퍼지다,부인하다,확산되다,불거지다,휩싸이다,일축하다,제기되다,나오다,무성하다,해명하다 mod:사망,열애,결별,불화,이혼,결혼,임신,은퇴,교체,사퇴,경질,건강,이상,매각,합병,인수,이적,출마,연루,조작,표절,생존,망명,해체,위기,개입
설거지 | n | dishes | act | pl the
설경 | n | snowy landscape | land
설계 | n | design | plan
설계 | n | planning | act | mass mod:인생,노후,재무,은퇴,진로,미래,생애,자산
설계도 | n | blueprint | text
설계사 | n | planner | person
설계자 | n | designer | person
설교 | n | sermon | speech
설날 | n | Lunar New Year's Day | day | mass prep=on
설득 | n | persuasion | speech | mass
설득력 | n | persuasiveness | quality | mass
설렁설렁 | adv | half-heartedly | manner
설렁탕 | n | ox bone soup | food | mass
설레설레 | adv | from side to side | manner
설레임 | n | excitement | emotion | mass
설렘 | n | excitement | emotion | mass
설령 | adv | even | link
설립 | n | establishment | act | mass
설립자 | n | founder | person
설마 | adv | surely | link
설맞이 | n | Lunar New Year celebration | meeting
설명 | n | explanation | speech
설명 | n | description | speech | mod:제품,상품,사진,간단하다,숙소,집,방,호스트,작품,캐릭터,상세 near:사진,숙소,집 verb:자세하다,정확하다,똑같다,일치하다,다르다
설명 | n | instructions | speech | pl mod:체크인,사용,이용,사용법,조립
설명력 | n | explanatory power | quality | mass
설명문 | n | explanatory text | text
설명서 | n | manual | text
설명회 | n | information session | meeting | prep=at
설명회 | n | briefing | meeting | prep=at mod:정책,사업,기업,투자,주민,기자,언론
설문 | n | survey | act
설문 조사 | n | survey | act
설문 조사 결과 | n | survey results | info | pl
설문지 | n | questionnaire | text
설법 | n | sermon | speech
설비 | n | equipment | device | mass
설비 | n | facilities | building | pl mod:생산,발전,공장,정제,저장,산업,기반
설빔 | n | New Year's outfit | clothing
설사 | n | diarrhea | disease | mass
설사 | adv | even | link
설사병 | n | diarrhea | disease | mass
설사약 | n | diarrhea medicine | medicine | mass
설산 | n | snowy mountain | land | prep=on
설상가상 | adv | to make matters worse | link
설 연휴 | n | Lunar New Year holiday | time | the prep=during
설왕설래 | n | back-and-forth | speech | mass
설욕 | n | revenge | act | mass
설움 | n | sorrow | emotion | mass
설원 | n | snowfield | land
설전 | n | war of words | speech
설정 | n | setting | act
설정 | n | premise | idea | near:영화,스토리,드라마,캐릭터,전개,결말,소재,연기,배우,줄거리,주인공,내용,작품,억지,개연성 verb:신선하다,참신하다,억지스럽다,유치하다,황당하다,흥미롭다,독특하다,진부하다,살리다,좋다,아깝다,어이없다,무리하다,비현실적 mod:억지,기본,독특하다,신선하다,황당하다,비현실적,무리하다
설치 | n | installation | act | mass
설치 | n | establishment | act | mass mod:@org,위원회,기구,사무소
설탕 | n | sugar | food | mass
설탕물 | n | sugar water | drink | mass
설핏 | adv | briefly | manner
설한풍 | n | icy wind | weather
설혹 | adv | even | link
설화 | n | folk tale | text
섬 | n | island | land | prep=on
섬광 | n | flash | nature
섬나라 | n | island nation | country
섬뜩 | adv | with a chill | manner
섬멸 | n | annihilation | act | mass
섬모 | n | cilia | body | pl
섬사람 | n | islander | person
섬섬옥수 | n | delicate hands | body | pl
섬세한 배려 | n | attentive care | act | mass
섬세함 | n | delicacy | quality | mass
섬유 | n | fiber | substance | mass
섬유 | n | textile | substance | head:산업,공장,업체,제품,공업,수출
섬유질 | n | fiber | substance | mass
섭렵 | n | extensive study | act | mass
섭리 | n | providence | idea | mass
섭생 | n | health regimen | act
섭섭함 | n | disappointment | emotion | mass
섭식 | n | feeding | act | mass
섭씨 | a | Celsius | unit
섭외 | n | casting | act | mass
섭취 | n | intake | act | mass
섭취 빈도 | n | frequency of consumption | quantity | the
섭취 횟수 | n | frequency of consumption | quantity | the
섭취량 | n | intake | quantity | mass
성 | n | castle | building
성 | n | sex | abstract | mass adj=sexual head:관계,행위,문화,범죄,경험,생활,기능,교육,호르몬,착취,학대,파트너,의식,문제,건강,산업,노동자,접대,상납,매수,추문,비위,폭력,정체성,지식,상담,윤리,개방,묘사,상품화 near:성욕,사랑,섹스 verb:관련되다,눈뜨다,개방적
성 | n | gender | abstract | mass head:평등,차별,역할,정체성,격차,불평등,비,비율,구분,소수자,고정관념,감수성,인지 near:인종,연령,나이,학력,직업
성 | n | surname | info | near:이름,김,결혼,성씨 verb:따르다,바꾸다
성 | n | province | region | near:중국 mod:쓰촨,광둥,산둥,윈난,랴오닝,지린,후베이,푸젠,장쑤,저장,구이저우,허난,허베이,후난,산시,안후이,장시,간쑤,칭하이,헤이룽장,하이난
성 | n | Saint | quality | mass adj=Saint head:@given,베드로,바울,요한,바오로
성가 | n | hymn | media
성가대 | n | choir | group
성간 | a | interstellar | quality
성감 | n | sexual sensation | state | mass
성감대 | n | erogenous zone | body
성격 | n | personality | quality
성격 | n | nature | quality | mod:@event,@org,@idea,사건,문제,정치적,종교적,기본,법적 verb:띠다,규정하다
성경 | n | Bible | text | the adj=biblical
성경적 | a | biblical | quality
성공 | n | success | event | mass 에=in adj=success
성공 보수 | n | performance pay | money | mass
성공담 | n | success story | text
성공률 | n | success rate | quantity
성공리 | n | success | state | mass prep=with
성공적 | a | successful | quality
성과 | n | result | event
성과 | n | achievement | event | mod:크다,중요하다,주요,학문적,역사적
성과 | n | performance | event | mass head:평가,관리,지표 mod:경영,업무
성과 | n | results | event | pl verb:나타나다,없다,내다,거두다,나오다,보이다,발표하다,공유하다,미미하다,기대하다 mod:가시적,실질적,구체적,연구,아무,별다르다,정책
성과급 | n | performance bonus | money
성곽 | n | fortress wall | building
성관계 | n | sex | act | mass
성교 | n | sexual intercourse | act | mass
성교육 | n | sex education | act | mass
성군 | n | wise king | person | male
성금 | n | donation | money
성급 | a | hasty | quality
성급히 | adv | hastily | manner
성기 | n | genitals | body | pl
성기능 장애 | n | sexual dysfunction | disease | mass
성깔 | n | temper | quality
성냥 | n | match | tool
성냥갑 | n | matchbox | artifact
성냥개비 | n | matchstick | tool
성냥불 | n | lit match | nature
성녀 | n | saint | title | female
성년 | n | adulthood | time | mass
성능 | n | performance | quality | mass
성님 | n | brother | kin
성단 | n | star cluster | nature
성당 | n | cathedral | building | mod:크다,유명하다
성당 | n | church | building | bare verb:다니다 mod:작다,동네
성대 | n | vocal cords | body | pl
성대모사 | n | vocal impression | act
성도 | n | believer | person
성도 | n | provincial capital | city | near:성,중국 mod:@region,성
성도덕 | n | sexual morality | idea | mass
성량 | n | vocal power | quality | mass
성령 | n | Holy Spirit | person | the
성리학 | n | Neo-Confucianism | idea | mass
성립 | n | establishment | event | mass
성매매 | n | prostitution | crime | mass
성매매 여성 | n | sex worker | person | female
성매매 특별법 | n | Anti-Prostitution Act | law | the
성명 | n | statement | speech
성명 | n | name | info | near:주소,생년월일,연락처,서명 verb:적다,기재하다,입력하다
성명서 | n | statement | text
성모 | name | Virgin Mary | person | the female
성묘 | n | visit to ancestral graves | act
성문 | n | castle gate | building | prep=at
성문법 | n | written law | law | mass
성물 | n | sacred object | artifact
성미 | n | temper | quality
성범죄 | n | sex crime | crime
성벽 | n | wall | building | prep=on
성별 | n | gender | quality | mass
성별 차이 | n | gender difference | quality
성부 | n | Father | person | the
성부 | n | voice part | sound | near:선율,화성,합창,음악
성분 | n | ingredient | substance
성분 | n | component | substance | mod:화학,주요,구성,문장,혈액 near:대기,암석,벡터
성분 | n | substance | substance | verb:검출되다,나오다,검출하다 mod:마약,독성,유해,발암,금지,약물
성불 | n | attainment of Buddhahood | event | mass
성비 | n | sex ratio | quantity
성사 | n | success | event | mass
성사 | n | sacrament | event | near:세례,교회,가톨릭,사제,고해
성상 | n | icon | artifact
성상납 | n | sexual favors | crime | pl
성생활 | n | sex life | state
성서 | n | Bible | text | the adj=biblical
성서외전 | n | Apocrypha | text | the
성선 | n | gonad | body
성선설 | n | theory of innate goodness | idea | the
성소 | n | sanctuary | place
성쇠 | n | rise and fall | change | the
성수기 | n | peak season | time | the prep=during
성숙 | n | maturity | state | mass
성숙기 | n | maturity | time | mass
성숙도 | n | maturity | quantity | mass
성스러운 도시 | n | holy city | city
성실 | n | sincerity | quality | mass
성실성 | n | diligence | quality | mass
성실히 | adv | faithfully | manner
성심 | n | sincerity | quality | mass
성심껏 | adv | wholeheartedly | manner
성심성의껏 | adv | wholeheartedly | manner
성씨 | n | surname | info
성악 | n | vocal music | media | mass
성악가 | n | vocalist | title
성악곡 | n | vocal piece | media
성안 | n | inside of the castle | place | the
성애 | n | sexual love | emotion | mass
성업 | n | thriving business | state | mass
성에 | n | frost | substance | mass
성역 | n | sanctuary | place
성염색체 | n | sex chromosome | body
성욕 | n | sexual desire | emotion | mass
성욕 감퇴 | n | loss of libido | disease | mass
성우 | n | voice actor | title
성우진 | n | voice cast | group
성운 | n | nebula | nature
성웅 | n | great hero | person
성원 | n | support | act | mass
성원 | n | member | person | mod:사회,집단,가족,공동체
성은 | n | royal grace | act | mass
성의 | n | sincerity | quality | mass
성의 | n | effort | act | mass verb:보이다,부족하다,느껴지다 near:영화,연출,음식,각본
성의껏 | adv | in good faith | manner
성인 | n | adult | person | adj=adult head:장애인,남성,여성,남자,여자,환자,사이트,인증,요금,영화,배우,연기자,관객,기준,대상
성인 | n | saint | person | near:가톨릭,교회,교황,성당,축일,순교,기독교 mod:수호
성인 연기자 | n | adult actor | person
성인군자 | n | saint | person
성인물 | n | adult content | media | mass
성인병 | n | lifestyle disease | disease
성인식 | n | coming-of-age ceremony | meeting
성인용 | a | adult | quality
성인용 콘텐츠 | n | adult content | media | mass
성자 | n | saint | person
성장 | n | growth | change | mass
성장 과정 | n | upbringing | state
성장기 | n | growth period | time | prep=during
성장기 | n | coming-of-age story | text | near:영화,드라마,소설,주인공,소년,소녀,이야기,엔딩
성장 동력 | n | growth engine | abstract
성장 드라마 | n | coming-of-age drama | media
성장률 | n | growth rate | quantity
성장세 | n | growth | change | mass
성장 영화 | n | coming-of-age film | media
성장통 | n | growing pains | state | pl
성적 | n | grades | quantity | pl verb:높다,낮다,좋다,나쁘다,오르다,떨어지다 near:지원자,학생,학교,시험
성적 | n | results | quantity | pl near:@sport,팀,시즌,대회,선수,감독,흥행,승점,월드컵,득점,경기,리그,올림픽,우승 verb:거두다,내다,기록하다,올리다,남기다 mod:종합,개인,팀,역대,통산,흥행,최고,최악,시즌,경영,판매,우수하다
성적 | a | sexual | quality | head:학대,지향,관계,행위,욕망,매력,수치심,취향,착취,폭력,접촉,소수자,욕구,정체성,괴롭힘,행동,흥분,쾌락,문제
성적 | a | academic | quality | head:향상,관리,증명서,부진,하락,평가,순위,장학금,조작,압박,스트레스
성적 | n | sexual | quality | mass near:농담,수치심,욕망,매력,접촉,성희롱,쾌락,흥분,성추행
성적으로 | adv | sexually | frequency
성적표 | n | report card | text
성전 | n | temple | building
성전 | n | holy war | event | near:지하드,이슬람,선포하다,십자군
성 접대 | n | sexual favors | crime | pl
성정 | n | temperament | quality
성조 | n | tone | sound
성좌 | n | constellation | nature
성주 | n | castle lord | person
성지 | n | holy site | place
성직 | n | priesthood | field | the
성직자 | n | cleric | person
성질 | n | property | quality
성질 | n | temper | quality | verb:급하다,부리다,내다,더럽다,고약하다,죽이다 mod:급하다
성징 | n | sexual characteristics | quality | pl
성차 | n | gender difference | quality
성찬 | n | feast | food
성찰 | n | reflection | thought | mass 에=on
성채 | n | citadel | building
성체 | n | adult | animal
성체 | n | Eucharist | event | the near:미사,성사,교회,가톨릭
성추문 | n | sex scandal | event
성추행 | n | sexual molestation | crime | mass
성충 | n | adult insect | animal
성취 | n | achievement | event
성취감 | n | sense of accomplishment | emotion
성취도 | n | achievement | quantity | mass
성취동기 | n | achievement motivation | emotion | mass
성큼 | adv | in a big stride | manner
성큼성큼 | adv | with long strides | manner
성탄 | n | Christmas | day | mass
성탄절 | name | Christmas | day | prep=at
성터 | n | castle ruins | place | pl
성토 | n | denunciation | speech
성패 | n | success or failure | event | the
성폭력 | n | sexual violence | crime | mass
성폭력 범죄 | n | sex crime | crime
성폭행 | n | sexual assault | crime | mass
성폭행범 | n | rapist | person
성품 | n | character | quality | mass
성함 | n | name | info
성행 | n | prevalence | state | mass
성행위 | n | sexual activity | act | mass
성향 | n | tendency | quality | comp=to
성향 | n | leanings | quality | pl mod:정치,정치적,보수,진보,좌파,우파,극우,중도,친러,친미,극좌
성향 | n | disposition | quality | mod:개인,타고나다,내성적,외향적,공격적,폭력적
성향 | n | style | quality | mod:감독,작가,투자,소비,플레이,작품
성현 | n | sage | person
성형 | n | plastic surgery | act | mass
성형 | n | molding | act | mass near:플라스틱,금형,공정
성형외과 | n | plastic surgery clinic | building
성호 | n | sign of the cross | act | the
성호르몬 | n | sex hormone | substance
성혼 | n | marriage | event | mass
성화 | n | Olympic torch | artifact | the
성화 | n | nagging | speech | mass near:엄마,부모,아내,이기다
성황 | n | great success | event
성황리 | n | great success | state | mass prep=with
성황리에 | adv | successfully | manner
성희롱 | n | sexual harassment | crime | mass
성히 | adv | in good health | manner
섶 | n | brushwood | plant | mass
세 | a | three | quantity
세간 | n | public | group | the
세간의 관심 | n | public attention | thought | mass
세게 | adv | hard | manner
세계 | n | world | place | the head:선수권,대회,기록,신기록,챔피언,랭킹,순위,평화,지도,역사,여행,일주,정상,무대,문학,음악
세계 | n | global | place | mass adj=global head:온도,기온,경제,시장,금융,무역,평균,공급망,수요,기업,판매,생산,보건,위기,안보
세계 각국 | n | countries around the world | country | pl
세계 역사 | n | world history | field | mass
세계 최고 기록 | n | world record | info
세계관 | n | worldview | idea
세계력 | n | world calendar | abstract
세계사 | n | world history | field | mass
세계사적 | a | world-historical | quality
세계인 | n | people around the world | group | pl
세계적 | a | global | quality
세계적 | a | world-class | quality | head:@person,수준
세계적 | a | world-famous | quality | head:배우,가수,스타,작가,감독,화가,음악가,브랜드,명소,관광지,건축가,디자이너,셰프,거장,피아니스트,학자,석학
세계적으로 | adv | worldwide | manner
세계적인 수준 | a | world-class | quality
세계주의 | n | cosmopolitanism | idea | mass
세계 최고 | a | world's best | quality
세계 최대 | a | world's largest | size
세계 최초 | a | world's first | quality
세계화 | n | globalization | change | mass
세공 | n | craftsmanship | act | mass
세관 | n | customs | org | mass prep=at
세균 | n | bacteria | animal | pl adj=bacterial
세금 | n | tax | money
세기 | n | century | duration
세기 | n | intensity | quantity | mod:빛,소리,바람,전류,자기장,신호,힘,전기장
세기말 | n | end of the century | time | the prep=at
세끼 | n | three meals | food | pl
세뇌 | n | brainwashing | act | mass
세단 | n | sedan | vehicle
세대 | n | generation | group
세대 | n | household | group | near:아파트,주택,입주,가구,정전,분양,다주택자,전기,단수,피해,임대,청약,취득세 mod:주택자
세대교체 | n | generational shift | change
세대주 | n | head of household | person
세도 | n | power | abstract | mass
세도가 | n | powerful family | group
세라믹 | n | ceramic | substance | mass
세라믹스 | n | ceramics | substance | pl
세레나데 | n | serenade | media
세력 | n | forces | group | pl
세력 | n | power | abstract | mass verb:키우다,확장하다,넓히다,잃다,약해지다,약화되다,커지다,확대하다,떨치다 head:균형,다툼
세력 | n | influence | abstract | mass verb:압도적,확장하다,넓히다,떨치다,약화되다,커지다,확대하다,키우다,미치다,잃다,강하다,약해지다
세력 | n | group | group | mod:무장,극단주의,테러,반군,배후,특정,불순,범죄,작전
세력 | n | faction | group | mod:비주류,주류,신당,반대,개혁,계파
세력 | n | strength | quality | mass near:태풍,허리케인,고기압,저기압,사이클론
세력권 | n | sphere of influence | region
세력화 | n | mobilization | change | mass
세련 | n | refinement | quality | mass
세련미 | n | sophistication | quality | mass
세례 | n | baptism | event | mass
세례 성사 | n | sacrament of baptism | event | the
세로 | n | length | quantity | mass adj=vertical
세로 | n | height | quantity | near:캔버스,액자,그림,화면,간판,포스터
세로줄 | n | vertical line | abstract
세류 | n | trend of the times | abstract | the
세마치장단 | n | semachi rhythm | sound
세면 | n | washing up | act | mass
세면기 | n | washbasin | artifact
세면대 | n | sink | artifact
세면도구 | n | toiletries | artifact | pl
세면장 | n | washroom | building
세모 | n | triangle | abstract
세목 | n | item | abstract
세무 | n | tax affairs | field | pl adj=tax
세무사 | n | tax accountant | title
세무서 | n | tax office | org
세무소 | n | tax office | org
세미나 | n | seminar | meeting | prep=at
세밀히 | adv | in detail | manner
세밑 | n | year-end | time | the prep=at
세반고리관 | n | semicircular canals | body | pl
세발자전거 | n | tricycle | vehicle
세배 | n | New Year's bow | act
세뱃돈 | n | New Year's money | money | mass
세법 | n | tax law | law
세법 개정 | n | tax law revision | act
세법 개정안 | n | tax reform bill | law
세벽 | n | early morning | time | the
세부 | n | details | info | pl adj=detailed
세부 내역 | n | details | info | pl
세부 내용 | n | details | info | pl
세부 사항 | n | details | info | pl
세부적 | a | detailed | quality
세분 | n | subdivision | act | mass
세분화 | n | segmentation | change | mass
세비 | n | lawmakers' pay | money | mass
세상 | n | world | place | the
세상만사 | n | everything in life | entity | mass
세상사 | n | worldly affairs | event | pl
세상살이 | n | life | state | mass
세상에 | intj | oh my God | speech
세상일 | n | worldly affairs | event | pl
세세하게 | adv | in detail | manner
세세히 | adv | in detail | manner
세속 | n | secular world | place | the adj=secular
세속적 | a | secular | quality
세속화 | n | secularization | change | mass
세손 | n | royal grandson | kin | male
세수 | n | tax revenue | money | mass
세수 | n | face washing | act | mass near:아침,얼굴,비누,양치
세수 펑크 | n | tax revenue shortfall | money
세숫대야 | n | washbasin | artifact
세숫물 | n | water for washing | substance | mass
세숫비누 | n | facial soap | substance | mass
세습 | n | hereditary succession | transfer | mass adj=hereditary
세습적 | a | hereditary | quality
세시 | a | seasonal | quality
세심한 배려 | n | thoughtfulness | quality | mass
세심함 | n | attentiveness | quality | mass
세심히 | adv | carefully | manner
세안 | n | face washing | act | mass
세액 | n | tax amount | money | adj=tax
세월 | n | time | duration | mass
세월 | n | years | duration | pl mod:오랜,오래다,길다,많다,지난,수많다
세월의 흔적 | n | signs of age | quality | pl
세율 | n | tax rate | quantity
세이브 | n | save | sport
세이프 | a | safe | state
세이프티카 | n | safety car | vehicle
세인 | n | public | group | the
세인즈버리 | name | Sainsbury's | org
세일 | n | sale | event
세일즈맨 | n | salesman | person
세입 | n | revenue | money | mass
세입자 | n | tenant | person
세자 | n | crown prince | title | male
세자빈 | n | crown princess | title | female
세정 | n | cleaning | act | mass
세정제 | n | cleanser | substance
세제 | n | detergent | substance | mass
세제 | n | tax system | law | adj=tax head:혜택,개편,개혁,지원
세제 개편 | n | tax reform | change | mass
세제 개편안 | n | tax reform plan | plan
세차 | n | car wash | act
세차장 | n | car wash | building | prep=at
세척 | n | cleaning | act | mass
세척 상태 | n | cleanliness | quality | the
세척기 | n | washer | device
세출 | n | expenditure | money | mass
세칙 | n | detailed rules | law | pl
세침 | n | fine needle | tool
세칭 | a | so-called | quality
세타 | n | theta | info | mass
세탁 | n | laundry | act | mass
세탁기 | n | washing machine | device
세탁물 | n | laundry | clothing | mass
세탁소 | n | dry cleaner | building | prep=at
세탁실 | n | laundry room | building
세태 | n | social trends | state | pl
세트 | n | set | group
세트장 | n | set | place | prep=on
세팅 | n | setting | act
세팅 | n | setup | act | mod:주방,부엌,테이블,장비,컴퓨터,기본
세파 | n | hardships of life | event | pl the
세포 | n | cell | body
세포막 | n | cell membrane | body
세포질 | n | cytoplasm | body | mass
세후 | a | after-tax | quality
섹션 | n | section | abstract
섹스 | n | sex | act | mass
섹시 | a | sexy | quality
섹시미 | n | sex appeal | quality | mass
센물 | n | hard water | substance | mass
센서 | n | sensor | device
센세이션 | n | sensation | event
센스 | n | sense | quality | mass
센스 | n | taste | quality | mass mod:패션,인테리어,디자인,음악,감각적
센스 | n | wit | quality | mass verb:넘치다,돋보이다,빛나다 mod:유머,개그,예능
센터 | n | center | building | prep=at
센터링 | n | cross | sport
센터장 | n | center director | title
센트럴 | a | central | quality
셀 | n | cell | artifact
셀러 | n | seller | person
셀러리 | n | celery | food | mass
셀로판 | n | cellophane | substance | mass
셀로판지 | n | cellophane | substance | mass
셀카 | n | selfie | media
셀프 | a | self-service | quality
셀프 체크인 | n | self check-in | act | mass
셈 | n | calculation | thought
셋방 | n | rented room | building
셋방살이 | n | life in a rented room | state | mass
셋이 | adv | in a group of three | manner
셋집 | n | rented house | building
셋째 | a | third | quantity
셋째 | adv | third | link
셔츠 | n | shirt | clothing
셔터 | n | shutter | device
셔틀 | n | shuttle | vehicle
셔틀버스 | n | shuttle bus | vehicle | prep=on
셔틀콕 | n | shuttlecock | artifact
셧다운 | n | shutdown | event
셧아웃 | n | shutout | sport
셰이크 | n | sheikh | person
셰퍼드 | n | German shepherd | animal
셰프 | n | chef | title
소 | n | cow | animal
소 | n | filling | food | near:만두,송편,반죽
소각 | n | incineration | act | mass
소각로 | n | incinerator | device
소각장 | n | incinerator | building
소감 | n | thoughts | idea | pl
소감 | n | impressions | idea | pl mod:시식,관람,방문,첫,시청,여행,사용,감상
소강당 | n | small auditorium | building
소강상태 | n | lull | state
소개 | n | introduction | speech | 의=to
소개령 | n | evacuation order | law
소개서 | n | letter of introduction | text
소개팅 | n | blind date | meeting | prep=on
소거 | n | elimination | act | mass
소견 | n | opinion | idea
소견서 | n | written opinion | text
소결 | n | sintering | act | mass
소경 | n | blind person | person
소계 | n | subtotal | quantity
소고 | n | small drum | instrument
소고기 | n | beef | food | mass
소곤소곤 | adv | in whispers | manner
소관 | n | jurisdiction | law | mass prep=under
소국 | n | small country | country
소굴 | n | den | place
소규모 | a | small-scale | size | head:*
소규모 | n | small scale | size | 로=on adj=small-scale
소규모 전투 | n | skirmish | event
소극 | n | farce | media
소극장 | n | small theater | building
소극적 | a | passive | quality | 에=about
소금 | n | salt | food | mass
소금기 | n | saltiness | quality | mass
소금물 | n | salt water | substance | mass
소금쟁이 | n | water strider | animal
소급 | a | retroactive | quality
소급 적용 | n | retroactive application | act | mass
소기 | a | desired | quality
소기업 | n | small business | org
소꿉 | n | toy dishes | artifact | pl
소꿉놀이 | n | playing house | act | mass
소꿉장난 | n | playing house | act | mass
소나기 | n | shower | weather
소나무 | n | pine tree | plant
소나타 | n | sonata | media
소낙비 | n | shower | weather
소녀 | n | girl | person | female
소녀상 | n | comfort woman statue | artifact
소년 | n | boy | person | male
소년기 | n | boyhood | time | mass
소년범 | n | juvenile offender | person
소년왕 | n | boy king | person | male
소년원 | n | juvenile detention center | building
소농 | n | small farmer | person
소뇌 | n | cerebellum | body | the
소다 | n | soda | substance | mass
소단원 | n | subunit | text
소달구지 | n | oxcart | vehicle
소담스레 | adv | in lovely abundance | manner
소대 | n | platoon | org
소대장 | n | platoon leader | title
소도구 | n | prop | tool
소도시 | n | small city | city
소독 | n | disinfection | act | mass
소독약 | n | disinfectant | medicine | mass
소독저 | n | disposable chopsticks | tool | pl
소동 | n | commotion | event
소동 | n | disturbance | event | mod:투신,자살,난동,음주,기내,흉기
소득 | n | income | money | mass
소득 | n | gain | event | verb:없다,얻다,거두다 mod:별,아무,별다르다,뜻밖
소득 | n | result | abstract | near:회담,협상
소득 분위 | n | income bracket | group
소득세 | n | income tax | money | mass
소득 수준 | n | income level | quantity
소득자 | n | earner | person
소득층 | n | income group | group
소똥 | n | cow dung | substance | mass
소띠 | n | Year of the Ox | time | the
소라 | n | conch | animal
소란 | n | disturbance | event
소량 | n | small amount | quantity
소령 | n | major | title
소록소록 | adv | softly | manner
소론 | n | Soron faction | group | the
소르르 | adv | softly | manner
소름 | n | goosebumps | body | pl
소름 | a | chilling | quality
소름 끼치게 | adv | chillingly | degree
소름 끼치도록 | adv | chillingly | degree
소리 | n | sound | sound | verb:들리다 near:방음,소음,옆방,벽
소리 | n | voice | sound | 로=in mod:크다,작다,낮다 verb:낮추다,높이다
소리 | n | noise | sound | mod:시끄럽다,이상하다,요란하다,크다,기계,차,자동차,공사,기차,트램,엔진,에어컨,냉장고,옆방,밖,바깥,위층,오토바이,엘리베이터 verb:시끄럽다,거슬리다,심하다
소리 | n | thing | speech | mod:그런,바보,쓸데없다,엉뚱하다,같다
소리 | n | nonsense | speech | mass mod:헛,개,웃기다,어이없다,터무니없다,무슨
소리소리 | adv | loudly | manner
소리 소문 없이 | adv | quietly | manner
소립자 | n | elementary particle | substance
소망 | n | wish | emotion
소매 | n | sleeve | clothing
소매 | n | retail | field | mass head:가격,판매,업체,시장,매장,금융,매출,체인점,유통,상인,업 near:도매
소매 사업 | n | retail business | field
소매점 | n | retail store | building
소매치기 | n | pickpocket | person
소매통 | n | sleeve width | clothing
소맷부리 | n | cuff | clothing
소맷자락 | n | sleeve | clothing
소 머리 | n | cow's head | food
소멸 | n | extinction | event | mass
소멸 시효 | n | statute of limitations | law | the
소명 | n | calling | abstract
소명 | n | explanation | speech | near:혐의,의혹,기회,자료
소모 | n | consumption | act | mass
소모임 | n | small group | group
소모적 | a | wasteful | quality
소모품 | n | consumables | artifact | pl
소묘 | n | drawing | media
소문 | n | rumor | info
소문자 | n | lowercase letter | language
소박데기 | n | deserted wife | person | female
소반 | n | small table | artifact | prep=on
소방 | n | firefighting | act | mass adj=fire
소방 공무원 | n | firefighter | person
소방관 | n | firefighter | person
소방대 | n | fire brigade | group
소방대원 | n | firefighter | person
소방 방재청 | name | National Emergency Management Agency | org | the
소방 본부 | n | fire department | org
소방서 | n | fire station | building
소방서 | n | fire department | org | the verb:전화하다,신고하다,연락하다,부르다,따르다,밝히다,추산하다,말하다 head:추산,관계자,구조대,소속
소방서장 | n | fire chief | title
소방수 | n | firefighter | person
소방위 | n | fire lieutenant | title
소방차 | n | fire truck | vehicle
소방 차량 | n | fire truck | vehicle
소백산맥 | name | Sobaek Mountains | land | the pl
소변 | n | urine | substance | mass
소복 | n | white mourning clothes | clothing | pl
소비 | n | consumption | act | mass
소비 | n | spending | act | mass mod:가계,민간,소비자,지역,국내,해외,카드 head:진작,촉진,위축,쿠폰,둔화,회복,패턴,증가,감소 verb:위축되다,진작하다,살아나다,촉진하다
소비 억제 | n | curbing of spending | act | the
소비 효율 | n | efficiency | quality | mass
소비량 | n | consumption | quantity | mass
소비문화 | n | consumer culture | idea | mass
소비세 | n | consumption tax | money
소비자 | n | consumer | person
소비자 가격 | n | retail price | money
소비자 단체 | n | consumer group | org
소비자 신뢰도 | n | consumer confidence | state | mass
소비재 | n | consumer goods | artifact | pl
소비적 | a | consumptive | quality
소비 진작 | n | stimulation of spending | act | the
소비 촉진 | n | promotion of spending | act | the
소비 쿠폰 | n | discount coupon | money
소사이어티 | n | society | group
소산 | n | product | abstract
소상히 | adv | in detail | manner
소생 | n | resuscitation | event | mass
소생 | n | offspring | kin | mass near:왕비,후궁,부인,아들
소설 | n | novel | text
소설가 | n | novelist | title
소설적 | a | novelistic | quality
소설책 | n | novel | text
소설화 | n | novelization | act
소성 | n | firing | act | mass
소성 | n | plasticity | quality | mass adj=plastic near:변형,탄성,응력
소셜 | a | social | quality
소속 | n | affiliation | state | adj=affiliated
소속 | a | affiliated | state | head:기관,단체
소속감 | n | sense of belonging | emotion
소속 기관 | n | affiliated agency | org
소속사 | n | agency | org
소송 | n | lawsuit | law
소송 비용 | n | legal costs | money | pl
소송가 | n | amount claimed | money | the
소송법 | n | procedural law | law | mass
소송전 | n | legal battle | event
소수 | n | minority | group | adj=minority
소수 | n | small number | quantity | head:사람,인원,학생,기업 mod:극,핵심 verb:제외하다,불과하다,그치다,참석하다,독점하다
소수 | n | prime number | quantity | near:정수,자연수,약수,정리,무한히
소수 | n | decimal | quantity | near:분수,소수점,반올림
소수 인종 | n | racial minority | group | adj=minority
소수자 | n | minority | person
소수점 | n | decimal point | quantity
소수 정당 | n | minor party | org
소스 | n | sauce | food | mass
소스 | n | source | info | near:코드,오픈,데이터,프로그램
소슬바람 | n | chilly autumn wind | weather
소시민 | n | ordinary citizen | person
소시민적 | a | petit bourgeois | quality
소시지 | n | sausage | food
소식 | n | news | info | mass
소식지 | n | newsletter | text
소식통 | n | source | person
소신 | n | conviction | idea
소신껏 | adv | with conviction | manner
소실 | n | loss | event
소심증 | n | timidity | quality | mass
소싯적 | n | younger days | time | pl
소아 | n | child | person | adj=pediatric
소아과 | n | pediatrics | field | mass adj=pediatric
소아마비 | n | polio | disease | mass
소액 | n | small sum | money | adj=small
소액 주주 | n | minority shareholder | person
소양 | n | knowledge | quality | mass
소외 | n | alienation | state | mass adj=marginalized
소외감 | n | sense of alienation | emotion
소외 계층 | n | underprivileged | group | pl the
소요 | n | unrest | event | mass
소요 | n | required | quality | mass adj=required head:시간,비용,예산,기간,자금
소요분 | n | required amount | quantity
소용 | n | use | quality | mass
소용돌이 | n | whirlpool | nature
소우주 | n | microcosm | abstract
소원 | n | wish | emotion
소위 | a | so-called | quality | head:*
소위 | adv | so to speak | link
소위 | n | second lieutenant | title | near:임관,육군,중위,장교,임관하다
소위 | n | subcommittee | org | near:국회,법안,위원회 mod:심의,법안,심사,예산,조세,통신,방송,조정
소위 말하는 | a | so-called | quality
소위원회 | n | subcommittee | org
소유 | n | ownership | state | mass
소유 | n | property | state | mass verb:이다,되다,아니다
소유격 | n | possessive case | abstract | the adj=possessive
소유관계 | n | ownership | law | mass
소유권 | n | ownership | law | mass
소유물 | n | possession | artifact
소유욕 | n | possessiveness | emotion | mass
소유자 | n | owner | person
소유자적 | a | proprietary | quality
소유주 | n | owner | person
소유지 | n | property | land
소음 | n | noise | sound | mass
소음인 | n | lesser-yin person | person
소인 | n | child | person
소인 | n | postmark | info | near:우편,편지,우표
소인 | n | predisposition | quality | mod:유전적
소인배 | n | petty person | person
소일 | n | pastime | act
소일거리 | n | pastime | act
소임 | n | duty | abstract
소자 | n | device | device
소자본 | n | small capital | money | mass
소작 | n | tenant farming | act | mass
소작농 | n | tenant farmer | person
소작료 | n | farm rent | money | mass
소장 | n | director | title | mod:연구소,센터,사무소,관리,현장,@org
소장 | n | small intestine | body | the near:대장,위,흡수,소화,영양소
소장 | n | major general | title | near:육군,사단장,준장,중장,진급
소장 | n | complaint | text | near:법원,소송,원고
소장 | n | collection | act | mass near:박물관,미술관,도서관,DVD,소장하다,명작 head:가치,자료,유물,작품,도서 mod:개인 verb:하다
소장 가치 | n | collector's value | quality | mass
소장파 | n | junior members | group | pl
소장품 | n | collection | artifact
소재 | n | subject | idea | mod:신선하다,참신하다,독특하다,흥미롭다,진부하다,뻔하다,자극적,식상하다,무겁다,민감하다 near:연기,스토리,연출,배우,감독 verb:신선하다,참신하다,독특하다,흥미롭다,아깝다,진부하다,식상하다,특이하다,다루다
소재 | n | material | substance | mod:@substance,첨단,친환경,신,금속,면,가죽,탄소,섬유,플라스틱,고급,가볍다,부드럽다,핵심,반도체,배터리,특수,천연,합성,복합 head:부품,산업,개발,기술,장비,공학,분야 near:부품,장비,원단,제품,섬유,옷,재질,합금,배터리,반도체,내구성,공정
소재 | n | whereabouts | place | pl verb:파악하다,확인하다,찾다,추적하다 head:파악,불명
소재 | n | based | state | mass adj=based head:대학,회사,기업,업체,병원,학교,공장,@building,@org mod:@city,@region,@country
소재지 | n | location | place
소재지 | n | seat | city | mod:도청,군청,정부,시청
소저 | n | young lady | person | female
소절 | n | bar | media
소정 | a | prescribed | quality
소제 | n | cleaning | act | mass
소제목 | n | subheading | text
소조 | n | small group | group
소주 | n | soju | drink | mass
소주병 | n | soju bottle | artifact
소주잔 | n | soju glass | artifact
소주제 | n | subtopic | idea
소중함 | n | value | quality | mass
소중히 | adv | dearly | manner
소지 | n | possession | state | mass
소지 | n | possibility | abstract | comp=of mod:오해,논란,위헌,분쟁,문제,위반,위법,남용,다툼,침해,갈등,시비 verb:있다,크다,많다
소지자 | n | holder | person
소지품 | n | belongings | artifact | pl
소진 | n | exhaustion | state | mass
소질 | n | talent | quality | mass 에=for
소집 | n | call-up | act
소집단 | n | small group | group
소집일 | n | orientation day | day | prep=on
소쩍새 | n | scops owl | animal
소책자 | n | booklet | text
소청 | n | petition | speech
소총 | n | rifle | weapon
소총수 | n | rifleman | person
소추 | n | prosecution | law | mass
소출 | n | yield | quantity
소치 | name | Sochi | city
소치 | n | result | abstract | mod:부덕,무지
소쿠리 | n | bamboo basket | artifact
소탕 | n | mop-up | act
소통 | n | communication | speech | mass
소통 | n | traffic flow | motion | mass mod:차량,교통,도로
소통 강화 | n | better communication | act | mass
소파 | n | sofa | artifact | prep=on
소포 | n | package | artifact
소포장 | n | small pack | artifact
소폭 | adv | slightly | manner
소폭 | a | slight | size
소품 | n | prop | artifact
소품 | n | decorations | artifact | pl near:인테리어,숙소,가구,집,방,아기자기하다,꾸미다,예쁘다,감각
소풍 | n | picnic | event
소프라노 | n | soprano | title
소프트 | a | soft | quality
소프트볼 | n | softball | sport | mass
소프트웨어 | n | software | software | mass
소프트웨어 기술자 | n | software engineer | person
소프트웨어업체 | n | software company | org
소프트크림 | n | soft-serve ice cream | food | mass
소학교 | n | elementary school | org | bare
소한 | name | Minor Cold | day | prep=on
소행 | n | act | act
소행 | n | work | act | mass mod:단체,조직,북한,세력,해커,반군
소행성 | n | asteroid | nature
소형 | a | small | size
소형차 | n | compact car | vehicle
소형화 | n | miniaturization | change | mass
소홀 | n | negligence | quality | mass
소홀히 | adv | carelessly | manner
소화 | n | digestion | act | mass adj=digestive
소화 | n | firefighting | act | mass head:설비,장비,작업 near:화재
소화 | n | portrayal | act | mod:캐릭터,배역,역할
소화기 | n | fire extinguisher | device
소화기 | n | digestive system | body | the adj=digestive head:질환,내과,증상,계통,장애
소화력 | n | versatility | quality | mass
소화물 | n | parcel | artifact
소화전 | n | fire hydrant | artifact
소화제 | n | digestive medicine | medicine | mass
소환 | n | summons | act
소환장 | n | subpoena | text
소환 조사 | n | questioning | act | mass
소회 | n | thoughts | emotion | pl
속 | n | inside | position | the
속 | n | stomach | body | verb:쓰리다,불편하다,메스껍다,거북하다,더부룩하다,울렁거리다,좋다
속 | n | genus | abstract | near:종,분류,학명,분류되다,아종
속간 | n | resumption of publication | act | mass
속개 | n | resumption | event | mass
속결 | n | quick decision | act
속계 | n | secular world | place | the
속곳 | n | undergarment | clothing
속공 | n | fast break | sport
속국 | n | vassal state | country
속기 | n | shorthand | act | mass
속기록 | n | transcript | text
속기사 | n | stenographer | person
속껍질 | n | inner skin | plant
속내 | n | true intentions | emotion | pl
속내의 | n | underwear | clothing | mass
속눈썹 | n | eyelashes | body | pl
속닥속닥 | adv | in whispers | manner
속단 | n | hasty conclusion | thought
속달 | n | express delivery | transfer | mass
속담 | n | proverb | text
속도 | n | speed | quantity | prep=at 로=at
속도 | n | pace | quantity | prep=at 로=at mod:성장,변화,증가,회복,발전,개혁,전개,진행,확산,상승,감소,고령화,추진,접종,공사,개발,작업 verb:늦추다,조절하다
속도 측정기 | n | speed gun | device
속도감 | n | sense of speed | quality
속도전 | n | race against time | act
속독 | n | speed reading | act | mass
속뜻 | n | underlying meaning | idea
속력 | n | speed | quantity | 로=at
속마음 | n | true feelings | emotion | pl
속말 | n | private thoughts | idea | pl
속명 | n | genus name | info
속명 | n | secular name | info | near:승려,스님,법명,교황
속물 | n | snob | person
속바지 | n | underpants | clothing | pl
속박 | n | bondage | state | mass
속병 | n | stomach trouble | disease | mass
속보 | n | breaking news | info | mass
속사정 | n | inside story | info
속사포 | n | rapid-fire gun | weapon | adj=rapid-fire
속삭속삭 | adv | in whispers | manner
속삭임 | n | whisper | sound
속살 | n | flesh | body | mass
속설 | n | popular belief | idea
속성 | n | attribute | quality
속성 | n | nature | quality | mod:권력,인간,자본,관료적,본질적,언론,정치
속세 | n | secular world | place | the
속셈 | n | ulterior motive | idea
속속 | adv | one after another | manner
속속들이 | adv | inside out | manner
속수무책 | a | helpless | state
속수무책으로 | adv | helplessly | manner
속앓이 | n | silent anguish | emotion | mass
속어 | n | slang | language | mass
속옷 | n | underwear | clothing | mass
속인 | n | layperson | person
속임수 | n | trick | act
속잎 | n | inner leaf | plant
속적삼 | n | undershirt | clothing
속전속결 | n | swift action | act | mass
속전속결로 | adv | swiftly | manner
속절없이 | adv | helplessly | manner
속죄 | n | atonement | act | mass
속죄양 | n | scapegoat | person
속출 | n | spate | event
속치마 | n | underskirt | clothing
속칭 | a | so-called | quality
속편 | n | sequel | media | 의=to
속행 | n | continuation | act | mass
속회 | n | resumed session | meeting
속히 | adv | quickly | manner
손 | n | hand | body
손가락 | n | finger | body
손가락질 | n | finger-pointing | act | mass
손가방 | n | handbag | artifact
손거울 | n | hand mirror | artifact
손괴 | n | damage | event | mass
손금 | n | palm lines | body | pl
손길 | n | touch | act
손길 | n | hand | body | mod:도움,구원,온정
손끝 | n | fingertip | body
손나팔 | n | cupped hands | body | pl
손녀 | n | granddaughter | kin | female
손녀딸 | n | granddaughter | kin | female
손놀림 | n | hand movement | act
손님 | n | guest | person
손님 | n | customer | person | near:가게,식당,매장,점원,카페,주문,상점,직원,맛,음식,메뉴,주인,사장,종업원,장사,판매,팔다,마트,편의점,술집,단골,서빙,반찬,백화점,미용실
손님 | n | passenger | person | near:택시,버스,기사
손님맞이 | n | reception of guests | act | mass
손님상 | n | table for guests | artifact
손님치레 | n | entertainment of guests | act | mass
손도장 | n | thumbprint | info
손동작 | n | hand gesture | act
손등 | n | back of the hand | body | the prep=on
손때 | n | finger marks | substance | pl
손마디 | n | knuckle | body
손맛 | n | homemade taste | quality
손목 | n | wrist | body
손목시계 | n | watch | device
손바닥 | n | palm | body
손발 | n | hands and feet | body | pl
손보 | n | non-life insurer | org
손뼉 | n | hands | body | pl
손사래 | n | dismissive wave | act
손상 | n | damage | event | mass 의=to
손색 | n | inferiority | quality | mass
손수 | adv | personally | manner
손수건 | n | handkerchief | clothing
손수레 | n | handcart | vehicle
손실 | n | loss | event
손실 보상 | n | loss compensation | money | mass
손아귀 | n | grip | body
손아래 | a | younger | quality
손아래뻘 | n | junior | person
손아랫사람 | n | junior | person
손안 | n | hand | body
손위 | a | older | quality
손윗사람 | n | elder | person
손익 | n | profit and loss | money | mass
손자 | n | grandson | kin | male
손자국 | n | handprint | abstract
손잡이 | n | handle | artifact
손재간 | n | dexterity | quality | mass
손재주 | n | dexterity | quality | mass
손전등 | n | flashlight | device
손주 | n | grandchild | kin
손지갑 | n | purse | artifact
손질 | n | care | act | mass
손짓 | n | gesture | act
손찌검 | n | hitting | act | mass
손톱 | n | nail | body
손톱깎이 | n | nail clippers | tool | pl
손 편지 | n | handwritten letter | text
손풍금 | n | accordion | instrument
손해 | n | loss | event
손해 | n | damage | event | mass verb:끼치다,입히다,배상하다
손해 배상 | n | damages | money | pl
손해 배상 소송 | n | damages suit | law
손해 배상 청구 | n | claim for damages | law
손해 배상 청구 소송 | n | damages suit | law
손해액 | n | amount of damages | money
솔 | n | brush | tool
솔 | n | pine | plant | head:향기,향,숲
솔가지 | n | pine branch | plant
솔개 | n | kite | animal
솔기 | n | seam | clothing
솔로 | n | solo | media | 로=as adj=solo
솔로 | n | single person | person | near:커플,연애,크리스마스,애인,탈출,외롭다
솔로곡 | n | solo song | media
솔루션 | n | solution | software
솔바람 | n | pine breeze | weather
솔방울 | n | pine cone | plant
솔밭 | n | pine grove | land
솔선 | n | initiative | act | mass
솔선수범 | n | leadership by example | act | mass
솔솔 | adv | gently | manner
솔숲 | n | pine forest | land
솔이끼 | n | haircap moss | plant | mass
솔잎 | n | pine needle | plant
솔직히 | adv | honestly | link
솜 | n | cotton | substance | mass
솜뭉치 | n | cotton ball | artifact
솜방망이 | n | slap on the wrist | act | adj=lenient
솜방망이 처벌 | n | slap on the wrist | act
솜사탕 | n | cotton candy | food | mass
솜씨 | n | skill | quality
솜옷 | n | padded clothes | clothing | pl
솜이불 | n | cotton quilt | artifact
솜저고리 | n | padded jacket | clothing
솜털 | n | down | body | mass
솟대 | n | sacred pole | artifact
솟을대문 | n | tall gate | building | prep=at
송 | name | Song | country | the near:왕조,당,원,명,고려,거란,황제
송 | n | song | media
송가 | n | anthem | media
송고 | n | filing | act | mass
송골송골 | adv | in beads | manner
송곳 | n | awl | tool
송곳니 | n | canine tooth | body
송곳니 | n | fang | body | near:호랑이,늑대,사자,뱀,흡혈귀,맹수,드러내다
송구 | n | throw | act
송구영신 | n | ringing in of the new year | event | the
송금 | n | remittance | transfer
송년 | n | year's end | time | the adj=year-end
송년호 | n | year-end issue | text
송년회 | n | year-end party | meeting | prep=at
송달 | n | delivery | transfer | mass
송덕비 | n | commemorative stele | artifact
송두리 | n | whole | abstract | the
송두리째 | adv | completely | manner
송림 | n | pine forest | land
송별 | n | farewell | event
송별식 | n | farewell ceremony | meeting | prep=at
송부 | n | dispatch | transfer | mass
송사 | n | lawsuit | law
송사리 | n | minnow | animal
송송 | adv | finely | manner
송수관 | n | water pipe | artifact
송수신 | n | transmission and reception | transfer | mass
송수화기 | n | handset | device
송신 | n | transmission | transfer | mass
송신소 | n | transmitting station | building | prep=at
송신자 | n | sender | person
송아지 | n | calf | animal
송알송알 | adv | in beads | manner
송어 | n | trout | animal
송유관 | n | oil pipeline | artifact
송이 | n | bunch | unit
송이 | n | pine mushroom | food | near:버섯,채취
송이버섯 | n | pine mushroom | food
송장 | n | invoice | text
송장 | n | corpse | body | near:죽다,무덤,관
송전 | n | power transmission | transfer | mass
송전탑 | n | transmission tower | building
송진 | n | pine resin | substance | mass
송출 | n | transmission | transfer | mass
송충이 | n | pine caterpillar | animal
송치 | n | referral | transfer
송치 시한 | n | referral deadline | time
송판 | n | pine board | artifact
송편 | n | songpyeon | food | mass
송풍기 | n | blower | device
송화기 | n | mouthpiece | device
송환 | n | repatriation | transfer | mass
솥 | n | pot | tool
솥단지 | n | cooking pot | tool
솥뚜껑 | n | pot lid | tool
쇄국 | n | isolationism | plan | mass adj=isolationist
쇄도 | n | flood | event
쇄신 | n | reform | change | mass
쇠 | n | iron | substance | mass
쇠고기 | n | beef | food | mass
쇠고랑 | n | handcuffs | tool | pl
쇠귀 | n | cow's ear | body
쇠똥 | n | cow dung | substance | mass
쇠락 | n | decline | change | mass
쇠막대기 | n | iron bar | tool
쇠망치 | n | hammer | tool
쇠방망이 | n | iron club | weapon
쇠붙이 | n | metal | substance | mass
쇠뿔 | n | ox horn | body
쇠사슬 | n | chain | cord
쇠스랑 | n | pitchfork | tool
쇠약 | n | weakness | state | mass
쇠잔 | n | decline | change | mass
쇠죽 | n | boiled cattle feed | food | mass
쇠줄 | n | iron chain | cord
쇠창살 | n | iron bars | artifact | pl
쇠톱 | n | hacksaw | tool
쇠퇴 | n | decline | change
쇠퇴기 | n | period of decline | time
쇠파리 | n | gadfly | animal
쇠파이프 | n | steel pipe | tool
쇳가루 | n | iron filings | substance | pl
쇳덩어리 | n | lump of iron | substance
쇳덩이 | n | lump of iron | substance
쇳물 | n | molten iron | substance | mass
쇳소리 | n | metallic sound | sound
쇳조각 | n | piece of metal | artifact
쇼 | n | show | media
쇼룸 | n | showroom | building
쇼비니즘 | n | chauvinism | idea | mass
쇼윈도 | n | store window | artifact
쇼크 | n | shock | event
쇼트 | n | shot | media
쇼트트랙 | n | short track | sport | mass
쇼트프로그램 | n | short program | sport
쇼핑 | n | shopping | act | mass
쇼핑 장소 | n | shopping area | place
쇼핑객 | n | shopper | person
쇼핑몰 | n | shopping mall | building | prep=at
쇼핑백 | n | shopping bag | artifact
쇼핑센터 | n | shopping center | building | prep=at
쇼호스트 | n | home shopping host | person
숄더백 | n | shoulder bag | artifact
숍 | n | shop | building
숏 | n | shot | media
숏폼 | a | short-form | quality
수 | n | way | abstract | mod:좋다,뾰족하다,무슨,다른,별
수 | n | move | act | verb:두다,읽다 near:바둑,체스,장기
수가 | n | medical fee | money
수간호사 | n | head nurse | title
수감 | n | imprisonment | act | mass
수감 생활 | n | prison life | state | mass
수감자 | n | prisoner | person
수갑 | n | handcuffs | tool | pl
수강 | n | enrollment | act | mass adj=course
수강료 | n | tuition | money | mass
수강생 | n | student | person
수개월 | n | several months | duration | pl
수거 | n | collection | act | mass
수거함 | n | collection box | artifact
수건 | n | towel | artifact
수계 | n | river system | water
수고 | n | trouble | act | mass
수고비 | n | tip | money
수공 | n | handwork | act | mass
수공업 | n | handicraft | field | mass
수공업자 | n | artisan | person
수공예 | n | handicraft | act
수공예품 | n | handicrafts | artifact | pl
수괴 | n | ringleader | person
수교 | n | diplomatic relations | state | pl
수구 | n | water polo | sport | mass
수구 | n | reactionary | quality | mass adj=reactionary head:세력,보수,언론
수구파 | n | conservative faction | group
수군 | n | navy | org
수군수군 | adv | in whispers | manner
수궁가 | name | Sugungga | media
수권 | n | authorization | law | mass
수금 | n | bill collection | act | mass
수급 | n | supply and demand | state | mass
수급 | n | receipt | transfer | mass near:연금,급여,자격 mod:연금,급여,부정,보조금,실업급여,기초연금 head:자격,대상,대상자,연령,권,요건,기간,가구
수급 | n | supply | state | mass mod:전력,마스크,백신,혈액,인력,원자재,부품,에너지,식량,원료,물량
수급 대책 | n | supply measures | plan | pl
수급 문제 | n | supply problem | problem
수급자 | n | recipient | person
수긍 | n | acceptance | thought | mass
수기 | n | memoir | text
수꿩 | n | male pheasant | animal
수나사 | n | male screw | tool
수난 | n | suffering | event | mass
수납 | n | storage | act | mass
수납공간 | n | storage space | place | mass
수납장 | n | storage cabinet | artifact
수녀 | n | nun | title | female
수녀원 | n | convent | building
수년 | n | several years | duration | pl
수놈 | n | male | animal
수뇌 | n | leader | person
수뇌부 | n | leadership | group | the
수능 | n | college entrance exam | event | the
수다 | n | chatter | speech | mass
수다쟁이 | n | chatterbox | person
수단 | n | means | abstract | 로=as comp=of
수단 | name | Sudan | country | adj=Sudanese near:아프리카,다르푸르,하르툼,남수단,이집트,에티오피아,차드,내전 head:정부,대통령,정부군
수달피 | n | otter fur | substance | mass
수당 | n | allowance | money
수당 | n | pay | money | mass mod:야근,연장,야간,휴일,주휴,초과,위험
수당 | n | benefit | money | mod:실업,아동,육아,구직,양육,장애,청년,촉진
수도 | n | capital | city | the
수도 | n | water supply | artifact | adj=water near:전기,가스,물 head:요금,시설,공사 verb:끊기다
수도 | n | tap | artifact | verb:틀다,잠그다
수도관 | n | water pipe | artifact
수도권 | n | capital area | region | the
수도권 | n | Seoul metropolitan area | region | the near:지방,비수도권,서울,경기,인천
수도꼭지 | n | faucet | artifact
수도사 | n | monk | title
수도승 | n | monk | person
수도원 | n | monastery | building
수도자 | n | monk | person
수도회 | n | religious order | org
수돗가 | n | water tap | place | prep=at
수돗물 | n | tap water | drink | mass
수동 | a | manual | quality
수동식 | a | manual | quality
수동적 | a | passive | quality
수동태 | n | passive voice | abstract | the
수두 | n | chickenpox | disease | mass
수라 | n | royal meal | food
수라장 | n | chaos | state | mass
수락 | n | acceptance | act | mass
수량 | n | quantity | quantity
수런수런 | adv | in murmurs | manner
수렁 | n | quagmire | land
수레 | n | cart | vehicle
수레바퀴 | n | wheel | artifact
수력 | n | hydropower | nature | mass adj=hydroelectric
수련 | n | training | act | mass
수련 | n | water lily | plant | near:연못,꽃,모네
수련원 | n | training center | building
수련의 | n | medical resident | person
수련장 | n | training center | building
수련회 | n | retreat | meeting | prep=at
수렴 | n | convergence | change | mass
수렴 | n | collection | act | mass mod:의견,여론
수렵 | n | hunting | act | mass
수렵무 | n | hunting dance | media
수령 | n | leader | title
수령 | n | receipt | transfer | mass mod:연금,보험금,물품,우편물,상품,택배,현장,방문,열쇠,키,티켓 head:방법,액,장소,시기,확인
수령 | n | age | quantity | near:나무,느티나무,은행나무
수령액 | n | amount received | money | the
수령일 | n | date of receipt | day | the
수로 | n | waterway | water
수로왕 | name | King Suro | person | male
수록 | n | inclusion | act | mass
수뢰 | n | bribery | crime | mass
수료 | n | completion | event | mass
수료생 | n | graduate | person
수료식 | n | completion ceremony | meeting | prep=at
수료증 | n | certificate of completion | text
수류탄 | n | grenade | weapon
수륙 | n | land and water | place | mass adj=amphibious
수리 | n | repair | act
수리 | n | mathematical | quality | mass adj=mathematical head:논리,모형,능력,영역,물리학,통계
수리공 | n | repairman | person
수리 기사 | n | repair technician | person
수리비 | n | repair cost | money
수림 | n | forest | land
수립 | n | establishment | act | mass
수립 | n | formulation | act | mass mod:계획,정책,전략,대책,예산,방안,종합계획,지구계획
수마 | n | flood | event
수만 | a | tens of thousands of | quantity
수매 | n | purchase | transfer
수맥 | n | water vein | water
수면 | n | sleep | state | mass
수면 | n | surface | water | the prep=on verb:떠오르다,뜨다,비치다 near:호수,바다,물,강,물고기,잠수,떠오르다,물결,파도 head:위,아래
수면제 | n | sleeping pill | medicine
수명 | n | life span | duration
수모 | n | humiliation | emotion | mass
수목 | n | trees | plant | pl
수목원 | n | arboretum | place
수목장 | n | tree burial | event
수몰 | n | submersion | event | mass adj=submerged
수몰 사고 | n | flooding accident | event
수묵 | n | ink | substance | mass
수묵화 | n | ink painting | media
수문 | n | floodgate | artifact
수문장 | n | gatekeeper | person
수박 | n | watermelon | food
수반 | n | head | title
수발 | n | care | act | mass
수배 | n | manhunt | act | adj=wanted
수배령 | n | wanted notice | info
수배자 | n | wanted person | person
수백 | a | hundreds of | quantity
수백만 | a | millions of | quantity
수백억 | a | tens of billions of | quantity
수법 | n | method | abstract
수변 | n | waterfront | place | the prep=on
수복 | n | recapture | act
수북수북 | adv | in heaps | manner
수북이 | adv | in a heap | manner
수분 | n | moisture | substance | mass
수분 | n | pollination | event | mass near:꽃가루,벌,꽃,곤충
수비 | n | defense | act | mass adj=defensive
수비대 | n | garrison | org
수비대 | n | guard | group | mod:국경,해안,공화국,혁명
수비력 | n | defense | quality | mass
수비벽 | n | defensive wall | group
수비수 | n | defender | title
수비진 | n | defense | group
수사 | n | investigation | act | 의=into 에=into
수사 | n | rhetoric | speech | mass mod:정치적,외교적,화려하다,공허하다
수사 결과 | n | investigation results | info | pl
수사 과장 | n | chief investigator | title
수사 진행 중 | a | under investigation | state | post
수사관 | n | investigator | title
수사권 | n | investigative authority | law | mass
수사권 조정 | n | adjustment of investigative powers | change | the
수사대 | n | investigation unit | org
수사력 | n | investigative resources | quality | pl
수사망 | n | dragnet | act
수사물 | n | crime drama | media
수사본부 | n | investigation headquarters | org | pl
수사 의뢰 | n | request for investigation | speech
수사적 | a | rhetorical | quality
수사팀 | n | investigation team | group
수사학 | n | rhetoric | field | mass
수산 | n | fisheries | field | pl adj=fisheries
수산기 | n | hydroxyl group | substance
수산물 | n | seafood | food | mass
수산부 | n | Ministry of Fisheries | org | the
수산업 | n | fishing industry | field | the
수삼 | n | fresh ginseng | food | mass
수상 | n | award | event | head:소감,경력,작품,후보,내역,이력 mod:공동,노벨상,대상,상,여우주연상,남우주연상 near:상,노벨상,시상식,대상,영예,부문
수상 | n | prime minister | title | mod:@country,@given,@surname,전,전직,처칠,대처,내각 head:관저,취임,후보,직 verb:말하다,밝히다,취임하다,사임하다,방문하다,임명되다,되다,지내다,만나다,발표하다 near:내각,의회,정부,정권
수상 | n | water | quality | mass adj=water head:스포츠,택시,버스,교통,레저,가옥,시장,스키,레저시설,안전,구조,비행기,운송,도시,무대
수상 레저 | n | water leisure | sport | mass
수상 소감 | n | acceptance speech | speech
수상기 | n | television set | device
수상 비행기 | n | seaplane | vehicle
수상자 | n | winner | person
수상작 | n | winning work | media
수색 | n | search | act
수색견 | n | search dog | animal
수색 대대 | n | reconnaissance battalion | org
수석 | a | chief | quality | head:*
수석 | n | senior secretary | title | adj=chief
수석 | n | top of the class | position | the 로=at verb:졸업하다,합격하다,입학하다
수석 | a | senior | quality | head:부대변인,연구원,부위원장,부회장,부사장,비서관,부대표,부장,부총재,고문
수석 디자이너 | n | chief designer | title
수석 연구원 | n | lead researcher | title
수석 연구진 | n | lead researchers | person | pl
수석 졸업자 | n | top graduate | person
수석대표 | n | chief delegate | title
수선 | n | repair | act
수선공 | n | repairman | person
수성 | name | Mercury | nature
수세 | n | defensive | state | the prep=on
수세미 | n | scouring pad | tool
수소 | n | hydrogen | substance | mass
수소문 | n | inquiries | speech | pl
수소불화탄소 | n | hydrofluorocarbon | substance
수속 | n | procedure | act
수송 | n | transport | transfer | mass
수송관 | n | pipeline | artifact
수송기 | n | transport plane | vehicle
수송선 | n | transport ship | vehicle
수송차 | n | transport vehicle | vehicle
수수 | n | acceptance | transfer | mass
수수 | n | sorghum | food | mass near:옥수수,조,기장,곡물,재배
수수경단 | n | sorghum dumpling | food
수수깡 | n | sorghum stalk | plant
수수께끼 | n | mystery | problem
수수께끼 | n | riddle | problem | verb:내다,맞히다
수수료 | n | fee | money
수수료율 | n | commission rate | quantity
수수팥떡 | n | sorghum and red bean cake | food
수순 | n | procedure | abstract
수술 | n | surgery | act | mass adj=surgical
수술대 | n | operating table | artifact | prep=on
수술법 | n | surgical technique | abstract
수술비 | n | cost of surgery | money | the
수술실 | n | operating room | building
수습 | n | settlement | act | mass
수습 | n | probationary | quality | mass adj=probationary head:기간,사원,기자,직원
수습 | n | response | act | mass mod:사고,사태,재난,위기,참사,피해 head:대책,본부,방안,책
수습 | n | recovery | act | mass mod:시신,유해,희생자,잔해,유골
수습책 | n | remedy | plan
수시 | n | early admission | event | mass
수시 점검 | n | spot check | act
수시로 | adv | frequently | frequency
수시 모집 | n | early admissions | act | pl
수식 | n | formula | info
수식어 | n | modifier | language
수식어 | n | description | language | mod:화려하다,많다,온갖 verb:붙다,따라다니다
수식어 | n | label | language | verb:붙다,따라다니다,어울리다,얻다,아깝다,붙이다,달다
수신 | n | reception | act | mass
수신 | n | deposits | money | pl near:은행,여신,금리,예금,잔액
수신 기능 | n | receiving calls | act | mass
수신기 | n | receiver | device
수신료 | n | license fee | money
수신료 인상 | n | license fee increase | change
수신자 | n | recipient | person
수실 | n | embroidery thread | cord | mass
수심 | n | depth | quantity | prep=at
수심 | n | worry | emotion | mass near:얼굴 verb:가득하다,잠기다
수십 | a | dozens of | quantity
수십만 | a | hundreds of thousands of | quantity
수십억 | a | billions of | quantity
수압 | n | water pressure | quantity | mass
수액 | n | sap | substance | mass
수액 | n | IV fluids | medicine | pl verb:맞다,투여하다 near:병원,환자,주사
수양 | n | self-discipline | act | mass
수양딸 | n | adopted daughter | kin | female
수양버들 | n | weeping willow | plant
수억 | a | hundreds of millions of | quantity
수업 | n | class | meeting | bare
수업료 | n | tuition | money | mass
수없이 | adv | countless times | manner
수여 | n | conferment | transfer | mass
수여식 | n | award ceremony | meeting | prep=at
수역 | n | waters | water | pl
수열 | n | sequence | quantity
수염 | n | beard | body
수영 | n | swimming | sport | mass
수영복 | n | swimsuit | clothing
수영장 | n | swimming pool | building
수예 | n | needlework | field | mass
수예품 | n | handicraft | artifact
수온 | n | water temperature | quantity
수완 | n | skill | quality | mass
수요 | n | demand | quantity | mass 의=for 에=for
수요량 | n | demand | quantity | mass
수요일 | name | Wednesday | day | prep=on
수요일자 | n | Wednesday edition | text
수요자 | n | consumer | person
수요자 맞춤형 | a | tailored | quality
수요자 중심 | a | user-centered | quality
수요지 | n | place of demand | place
수용 | n | acceptance | act | mass
수용 | n | accommodation | act | mass head:인원,능력,시설,규모
수용 | n | expropriation | act | mass mod:토지,강제,부지
수용기 | n | receptor | body
수용소 | n | camp | building
수용액 | n | aqueous solution | substance
수용자 | n | inmate | person
수용자 | n | audience | person | near:미디어,매체,방송,메시지
수용체 | n | receptor | body
수운 | n | water transport | transfer | mass
수위 | n | level | quantity
수위 | n | water level | quantity | near:강,댐,호수,하천,홍수,비,폭우,범람,장마,방류,상승하다 mod:한강,강,댐,하천,저수지,호수,지하수
수위 | n | guard | person | head:아저씨
수위 | n | severity | quantity | the mod:비판,비난,발언,압박,도발
수유 | n | breastfeeding | act | mass
수육 | n | boiled meat | food | mass
수은 | n | mercury | substance | mass
수은등 | n | mercury lamp | device
수은주 | n | mercury | quantity | the
수의 | n | shroud | clothing
수의 | n | prison uniform | clothing | near:법정,구치소,교도소,피고인,수갑,재판,출석하다
수의 계약 | n | no-bid contract | law
수의대 | n | veterinary college | org
수의대학 | n | veterinary college | org
수의사 | n | veterinarian | title
수의학 | n | veterinary medicine | field | mass
수의학과 | n | veterinary medicine department | org
수익 | n | profit | money
수익 | n | return | money | mod:투자,높다,안정적,연,배당,이자,펀드,기대,확정,초과
수익 | n | revenue | money | mass mod:광고,흥행,판매,입장,음원,티켓,부가,저작권,중계권 head:모델,배분,창출,원
수익 구조 | n | revenue model | plan
수익금 | n | proceeds | money | pl
수익률 | n | rate of return | quantity
수익성 | n | profitability | quality | mass
수인 | n | prisoner | person
수인사 | n | greeting | speech
수일 | n | several days | duration | pl
수임 | n | acceptance of a case | act | mass
수임료 | n | legal fee | money
수입 | n | income | money | mass
수입 | n | imports | transfer | pl adj=import near:수출,관세,무역,금지,수입하다,규제,원유,쇠고기,중국산,외국 head:업체,물가,금지,규제,제한,관세,품목,제품,계약,신고,허가,절차,통관,가격,물량,증가,감소,의존도,시장,대금,중단,재개,개방,승인 mod:독점,원유,농산물,식품,쌀,쇠고기,석유,가스,원자재,에너지,폐기물
수입 | n | imported | quality | mass adj=imported head:@food,@vehicle,제품,상품,원료,브랜드,농산물,자동차,부품,화장품,맥주,와인,차,과일,고기,의류,가구,명품,식품
수입 | n | revenue | money | mass mod:광고,세금,입장료,관광,흥행,총,재정,수수료,입장권,조세,운영,판매
수입 현황 | n | import status | state
수입국 | n | importer | country
수입산 | a | imported | quality
수입액 | n | import value | money
수입원 | n | source of income | money
수입차 | n | imported car | vehicle
수입품 | n | imported goods | artifact | pl
수자원 | n | water resources | substance | pl
수작 | n | fine film | media | near:영화
수작 | n | fine work | media | near:소설,책,그림,작가,문학,앨범,게임,드라마,시
수작 | n | trick | act | verb:부리다,걸다 mod:뻔하다,무슨,더럽다
수작 | n | ploy | act | verb:부리다,걸다 mod:개,뻔하다,얄팍하다,무슨 near:관심,끌다,속이다
수작업 | n | manual work | act | mass
수장 | n | head | title
수장고 | n | storage vault | building
수재 | n | prodigy | person
수재 | n | flood damage | event | mass near:홍수,피해,의연금,복구
수재민 | n | flood victim | person
수저 | n | spoon and chopsticks | tool | pl
수적 | a | numerical | quality
수전노 | n | miser | person
수절 | n | chastity | quality | mass
수정 | n | revision | act | adj=revised
수정 | n | fertilization | event | mass near:난자,정자,배아,체외,인공
수정 | n | crystal | substance | mass head:구슬 near:보석,석영,광물,투명하다,자수정
수정란 | n | fertilized egg | body
수정본 | n | revised version | text
수정안 | n | amendment | law
수정체 | n | lens | body
수제 | a | handmade | quality
수제 버거 | n | gourmet burger | food
수제비 | n | sujebi | food | mass
수제화 | n | handmade shoes | clothing | pl
수조 | n | water tank | artifact
수조권 | n | right to collect taxes | law
수족 | n | hands and feet | body | pl
수족관 | n | aquarium | building
수종 | n | tree species | plant
수좌 | n | senior monk | person
수주 | n | orders | act | pl
수주액 | n | order value | money
수준 | n | level | quantity | prep=at
수준 | n | standard | quantity | mod:생활,교육,의식,국제,세계,의료,문화
수준 | n | quality | quality | mass mod:더빙,연기,영화,작품,연출,각본,음식,번역,그래픽,서비스
수준 이하 | a | substandard | quality
수준급 | a | high-level | quality
수준급 | a | excellent | quality | subj:연기,음식,맛,실력,연기력,요리,솜씨,음악,연출 head:연기,실력,솜씨
수줍음 | n | shyness | emotion | mass
수중 | a | underwater | quality | head:*
수중 | n | water | position | the adj=underwater
수중 | n | hands | position | pl verb:넣다,들어가다,떨어지다,넘어가다 near:돈
수중 세계 | n | underwater world | place
수증기 | n | water vapor | substance | mass
수지 | n | balance | money
수지 | n | resin | substance | mass mod:합성,에폭시,천연 near:플라스틱
수지 | name | Suzy | person | female near:미쓰에이,배우,가수,드라마,연기,영화,예쁘다,출연,열애
수지침 | n | hand acupuncture | act | mass
수직 | a | vertical | quality
수직선 | n | vertical line | abstract
수직으로 | adv | vertically | manner
수직적 | a | vertical | quality
수질 | n | water quality | quality | mass
수집 | n | collection | act | mass
수집가 | n | collector | person
수집광 | n | avid collector | person
수차 | adv | several times | time
수차 | n | waterwheel | device
수차례 | adv | several times | manner
수채 | n | watercolor | media | mass
수채화 | n | watercolor | media
수천 | a | thousands of | quantity
수첩 | n | notebook | text
수청 | n | sexual service | act | mass
수초 | n | aquatic plant | plant
수축 | n | contraction | change
수출 | n | exports | transfer | pl adj=export
수출국 | n | exporter | country
수출 단가 | n | export unit price | money
수출액 | n | exports | money | pl
수출업체 | n | exporter | org
수출입 | n | imports and exports | transfer | pl
수출 판로 | n | export channels | abstract | pl
수출품 | n | exports | artifact | pl
수취 | n | receipt | transfer | mass
수취인 | n | recipient | person
수치 | n | figure | quantity
수치 | n | level | quantity | mod:콜레스테롤,혈당,호르몬,방사능,간,혈압,백혈구,정상,헤모글로빈,철분,오염,납,혈중,미세먼지,농도,오존,방사선,염증,당,나트륨,알코올,산소,철
수치 | n | shame | emotion | mass verb:느끼다,여기다,당하다 mod:가문,국가적
수치감 | n | shame | emotion | mass
수치심 | n | shame | emotion | mass
수칙 | n | rules | law | pl
수캐 | n | male dog | animal
수컷 | n | male | animal
수탁 | n | consignment | act | mass
수탈 | n | exploitation | crime | mass
수탉 | n | rooster | animal
수태 | n | conception | event | mass
수트 | n | suit | clothing
수판 | n | abacus | tool
수퍼 | n | supermarket | building | prep=at
수퍼마켓 | n | supermarket | building | prep=at
수퍼컴퓨터 | n | supercomputer | device
수평 | n | level | state | adj=horizontal
수평면 | n | horizontal plane | abstract
수평선 | n | horizon | position | the prep=on
수평적 | a | horizontal | quality
수포 | n | blister | disease
수표 | n | check | money
수풀 | n | bushes | plant | pl
수프 | n | soup | food | mass
수필 | n | essay | text
수필가 | n | essayist | person
수필집 | n | essay collection | text
수하 | n | subordinate | person
수하물 | n | baggage | artifact | mass
수학 | n | mathematics | field | mass adj=mathematical
수학 | n | math | field | mass head:선생님,시험,숙제,수업,문제,교사,성적,@person,@text,점수,영역,과목,시간,공부,학원,실력,교육,교과서,형,과외 near:국어,수능,영어
수학 교육과 | n | mathematics education department | org
수학 시간 | n | math class | meeting | bare
수학여행 | n | school trip | motion | prep=on
수학자 | n | mathematician | title
수학적 | a | mathematical | quality
수해 | n | flood damage | event | mass
수행 | n | performance | act | mass
수행 | n | practice | act | mass near:불교,스님,명상,깨달음
수행 기사 | n | chauffeur | person
수행 능력 | n | performance | quality | mass
수행 비서 | n | personal secretary | title
수행원 | n | attendant | person
수행자 | n | practitioner | person
수험 | n | exam | event
수험생 | n | test taker | person
수혈 | n | blood transfusion | act
수형 | n | imprisonment | state | mass
수형자 | n | inmate | person
수혜 | n | benefit | abstract
수혜자 | n | beneficiary | person
수혜주 | n | beneficiary stock | money
수호 | n | protection | act | mass
수호 | n | defense | act | mass mod:영토,독도,주권,자유,헌법,민주주의,국가,조국
수호신 | n | guardian deity | person
수호자 | n | guardian | person
수화 | n | sign language | language | mass
수화기 | n | receiver | device
수화물 | n | baggage | artifact | mass
수확 | n | harvest | act
수확 | n | gain | event | mod:뜻밖,크다,최대,값지다,의외
수확량 | n | yield | quantity
수확량 | n | catch | quantity | near:대구,어획,어선,어업,물고기,넙치
수효 | n | number | quantity
수훈 | n | distinguished service | act | mass
숙고 | n | deliberation | thought | mass
숙녀 | n | lady | person | female
숙녀복 | n | women's wear | clothing | mass
숙달 | n | mastery | quality | mass
숙덕숙덕 | adv | in whispers | manner
숙독 | n | careful reading | act
숙련 | n | skill | quality | mass adj=skilled
숙련공 | n | skilled worker | person
숙련도 | n | proficiency | quality | mass
숙련자 | n | skilled worker | person
숙련직 | n | skilled job | state | adj=skilled
숙련직 | a | skilled | quality
숙망 | n | long-cherished wish | idea
숙맥 | n | simpleton | person
숙면 | n | sound sleep | state | mass
숙명 | n | destiny | abstract | mass
숙명적 | a | fateful | quality
숙모 | n | aunt | kin | female
숙박 | n | accommodation | act | mass
숙박 | n | stay | act | mod:이번,첫,편하다,편안하다,즐겁다,장기,단기,하루,지난,다음,마지막,만족스럽다 head:기간,일,일정,후기,경험,인원
숙박 가격 | n | room rate | money
숙박객 | n | guest | person
숙박료 | n | room rate | money
숙박비 | n | accommodation costs | money | pl
숙박업 | n | lodging industry | field | the
숙박업소 | n | lodging establishment | building
숙변 | n | impacted stool | substance | mass
숙부 | n | uncle | kin | male
숙성 | n | aging | change | mass
숙소 | n | place | building | prep=at
숙소 | n | accommodation | building | mass prep=at head:예약,비용,가격,제공,문제,선택 mod:임시,@country,@city,다르다,여러,모든 verb:제공하다,구하다,예약하다,마련하다,알아보다
숙소 | n | quarters | building | pl prep=at mod:장교,군인,직원,선수,선수단,대표팀,사병,간부,근로자,노동자,멤버
숙소 선택 | n | choice of accommodation | act | the
숙소 시설 | n | facilities | building | pl the
숙소 주변 | n | neighborhood | region | the
숙소 주변 | n | area around the place | place | the head:빵집,식당,마트,상가,맛집,카페
숙소 청결 | n | cleanliness of the place | quality | the
숙소 청결도 | n | cleanliness of the place | quality | the
숙식 | n | room and board | abstract | mass
숙어 | n | idiom | text
숙원 | n | long-cherished wish | emotion
숙의 | n | deliberation | speech | mass
숙적 | n | archrival | person
숙정 | n | purge | act
숙제 | n | homework | act | mass
숙제 | n | task | problem | verb:남다,풀다,안다,남기다
숙주 | n | host | entity
숙주나물 | n | mung bean sprouts | food | pl
숙직 | n | night duty | act | mass
숙직실 | n | night duty room | building
숙질간 | n | uncle and nephew | kin | pl
숙청 | n | purge | act
숙취 | n | hangover | disease
순 | n | order | abstract | 로=in verb:나타나다,이다,많다,높다,뒤따르다,조사되다,집계되다
순 | a | pure | quality
순 | a | net | quality | head:이익,자산,손실,수입,유입
순기능 | n | positive function | abstract
순 방문자 | n | unique visitor | person
순백색 | n | pure white | color | mass
순 수입국 | n | net importer | country
순 수출국 | n | net exporter | country
순간 | n | moment | time | prep=at
순간 | adv | at that moment | link
순간순간 | adv | every moment | time
순간적 | a | momentary | quality
순간적으로 | adv | momentarily | frequency
순간 최고 | a | peak | quality
순결 | n | purity | quality | mass
순경 | n | police officer | title
순교 | n | martyrdom | event | mass
순교자 | n | martyr | person
순국 | n | martyrdom | event | mass
순금 | n | pure gold | substance | mass
순대 | n | blood sausage | food | mass
순대국 | n | blood sausage soup | food | mass
순댓국 | n | blood sausage soup | food | mass
순도 | n | purity | quantity | mass
순두부 | n | soft tofu | food | mass
순례 | n | pilgrimage | motion
순례객 | n | pilgrim | person
순례자 | n | pilgrim | person
순리 | n | natural order | abstract | the
순매도 | n | net selling | act | mass
순매수 | n | net buying | act | mass
순발력 | n | agility | quality | mass
순방 | n | tour | motion | prep=on
순백 | n | pure white | color | mass
순번 | n | turn | abstract
순사 | n | policeman | person
순삭 | a | over in a flash | quality
순산 | n | safe delivery | event
순서 | n | order | abstract
순서 | n | turn | abstract | verb:기다리다,돌아오다 mod:내,제,자기
순서대로 | adv | in order | manner
순소득 | n | net income | money | mass
순수 | n | purity | quality | mass adj=pure
순수 | a | pure | quality | head:*
순수성 | n | purity | quality | mass
순수익 | n | net profit | money | mass
순수함 | n | innocence | quality | mass
순순히 | adv | obediently | manner
순시 | n | inspection tour | act
순식간 | n | instant | duration
순애보 | n | pure love story | text
순위 | n | ranking | quantity
순위권 | n | top ranks | position | pl the
순은 | n | pure silver | substance | mass
순응 | n | conformity | act | mass
순이익 | n | net profit | money | mass
순익 | n | net profit | money | mass
순장 | n | sacrificial burial | act | mass
순전히 | adv | purely | degree
순정 | n | pure love | emotion | mass
순정 만화 | n | romance comic | media
순종 | n | obedience | act | mass
순직 | n | death in the line of duty | event
순진 | n | innocence | quality | mass
순차 | n | sequence | abstract | adj=sequential
순차적 | a | sequential | quality
순차적으로 | adv | in stages | manner
순찰 | n | patrol | act
순찰대 | n | patrol | group
순찰차 | n | patrol car | vehicle
순풍 | n | tailwind | weather
순항 | n | cruise | motion
순행 | n | royal tour | motion
순화 | n | purification | change | mass
순환 | n | circulation | motion | mass
순환 | n | cycle | event | mod:경기,물,탄소,계절
순환 경제 | n | circular economy | field | the
순환계 | n | circulatory system | body | the
순환적 | a | cyclical | quality
순환 정전 | n | rolling blackout | event
순회 | n | tour | motion | adj=touring
순회 경선 | n | regional primary | event
순회공연 | n | concert tour | meeting | prep=on
숟가락 | n | spoon | tool
숟갈 | n | spoonful | quantity
술 | n | alcohol | drink | mass
술 | n | drink | drink | verb:사다,권하다,따르다,시키다
술값 | n | bar tab | money
술기운 | n | effects of alcohol | state | pl the
술김 | n | drunken moment | state
술꾼 | n | drinker | person
술내 | n | smell of alcohol | quality | the
술독 | n | liquor jar | artifact
술래 | n | seeker | person
술래잡기 | n | tag | sport | mass
술렁술렁 | adv | restlessly | manner
술버릇 | n | drinking habit | quality
술병 | n | liquor bottle | artifact
술상 | n | drinking table | artifact
술수 | n | trick | plan
술술 | adv | smoothly | manner
술안주 | n | bar snack | food
술어 | n | predicate | language
술자리 | n | drinking party | meeting | prep=at
술잔 | n | glass | artifact
술장사 | n | liquor business | act | the
술좌석 | n | drinking party | meeting | prep=at
술주정 | n | drunken behavior | act | mass
술주정뱅이 | n | drunkard | person
술지게미 | n | rice wine lees | food | pl
술집 | n | bar | building | prep=at
술책 | n | ploy | plan
술타령 | n | constant drinking | act | mass
술탄 | n | sultan | person
술통 | n | wine barrel | artifact
술판 | n | drinking party | meeting
숨 | n | breath | act
숨결 | n | breath | act | mass
숨골 | n | medulla | body
숨구멍 | n | breathing hole | place
숨김없이 | adv | frankly | manner
숨바꼭질 | n | hide-and-seek | sport | mass
숨소리 | n | breathing | sound | mass
숨쉬기 | n | breathing | act | mass
숨은 명소 | n | hidden gem | place
숨진 채 | adv | dead | manner
숨통 | n | windpipe | body
숫기 | n | boldness | quality | mass
숫돌 | n | whetstone | tool
숫자 | n | number | quantity
숫제 | adv | simply | frequency
숫처녀 | n | virgin | person | female
숫총각 | n | virgin | person | male
숭늉 | n | scorched rice tea | drink | mass
숭배 | n | worship | act | mass
숭상 | n | veneration | emotion | mass
숭숭 | adv | all over | manner
숭어 | n | mullet | animal | mass
숯 | n | charcoal | substance | mass
숯덩이 | n | lump of charcoal | substance
숯불 | n | charcoal fire | nature | prep=over
숱 | n | hair volume | quantity | mass
숲 | n | forest | land
숲길 | n | forest trail | way | prep=on
쉐터 | n | sweater | clothing
쉬 | adv | easily | manner
쉬 | intj | shh | speech
쉬엄쉬엄 | adv | at an easy pace | manner
쉬이 | adv | easily | manner
쉬익 | intj | whoosh | sound
쉭쉭 | adv | with a hiss | manner
쉼터 | n | shelter | building
쉼표 | n | comma | language
쉽사리 | adv | easily | manner
쉿 | intj | shh | speech
슈즈 | n | shoes | clothing | pl
슈팅 | n | shot | sport
슈퍼 | a | super | quality | head:*
슈퍼 | n | supermarket | building | prep=at verb:가다,사다,들르다,있다,가깝다,많다,없다 near:숙소,근처,마트,식당,편의점,역,주변,빵집,카페
슈퍼마켓 | n | supermarket | building | prep=at
슈퍼맨 | name | Superman | person | male
슈퍼볼 | name | Super Bowl | sport | the
슈퍼스타 | n | superstar | person
슈퍼우먼 | n | superwoman | person | female
슈퍼컴퓨터 | n | supercomputer | device
슛 | n | shot | act
스낵 | n | snack | food
스낵바 | n | snack bar | building
스냅 | n | snap | act
스노보드 | n | snowboarding | sport | mass
스노우볼 | n | snowball | artifact
스님 | n | monk | title | male
스레드 | n | thread | software
스레딩 | n | threading | software | mass
스르르 | adv | gently | manner
스르륵 | adv | smoothly | manner
스리디 | a | 3D | quality
스릴 | n | thrill | emotion
스릴감 | n | thrills | emotion | pl
스릴러 | n | thriller | media
스릴러물 | n | thriller | media
스릴 만점 | a | thrilling | quality
스마일 | n | smile | act
스마트 | a | smart | quality
스마트 팜 | n | smart farm | place
스마트폰 | n | smartphone | device | prep=on
스멀스멀 | adv | creepingly | manner
스모 | n | sumo | sport | mass
스모그 | n | smog | weather | mass
스무고개 | n | twenty questions | sport | mass
스스럼없이 | adv | freely | manner
스스로 | adv | independently | manner
스스로 | n | oneself | person | bare
스스로 | adv | voluntarily | manner | verb:물러나다,사퇴하다,포기하다,나서다,출석하다,그만두다,떠나다,밝히다,신고하다,인정하다,바꾸다,반납하다,자수하다,내려놓다,끊다
스스로 | adv | alone | manner | verb:해결하다,결정하다,서다,걷다,일어나다
스승 | n | teacher | kin
스시 | n | sushi | food | mass
스와프 | n | swap | transfer
스웨터 | n | sweater | clothing
스위치 | n | switch | device
스윙 | n | swing | act
스카우트 | n | scout | person
스카이라인 | n | skyline | place
스카프 | n | scarf | clothing
스캐너 | n | scanner | device
스캔들 | n | scandal | event
스커트 | n | skirt | clothing
스케이트 | n | skate | artifact
스케이트장 | n | skating rink | place | prep=at
스케이팅 | n | skating | sport | mass
스케일 | n | scale | quantity
스케일링 | n | scaling | act | mass
스케줄 | n | schedule | plan
스케치 | n | sketch | media
스케치북 | n | sketchbook | artifact
스코어 | n | score | quantity
스쿠버 | n | scuba | sport | mass
스쿠터 | n | scooter | vehicle | prep=on
스쿨 | n | school | building
스쿼시 | n | squash | sport | mass
스크램블 에그 | n | scrambled eggs | food | pl
스크랩 | n | clipping | text
스크랩북 | n | scrapbook | text
스크린 | n | screen | device | prep=on
스크린 도어 | n | platform screen door | artifact
스키 | n | skiing | sport | mass adj=ski
스키장 | n | ski resort | place | prep=at
스킨로션 | n | toner | substance | mass
스킨십 | n | physical affection | act | mass
스킬 | n | skill | quality
스타 | n | star | person
스타덤 | n | stardom | state | mass
스타디움 | n | stadium | building | prep=at
스타성 | n | star quality | quality | mass
스타일 | n | style | abstract
스타일리스트 | n | stylist | person
스타일링 | n | styling | act | mass
스타킹 | n | stockings | clothing | pl
스타터 | n | starter | device
스타트 | n | start | event
스타트업 | n | startup | org
스태프 | n | staff | group | mass
스택 | n | stack | software
스탠드 | n | lamp | device
스탠드 | n | stands | building | pl near:관중,경기장,경기
스탬프 | n | stamp | artifact
스터디 | n | study group | group
스턴트 | n | stunt | act
스테디셀러 | n | steady seller | artifact
스테레오 | n | stereo | device
스테로이드 | n | steroid | medicine
스테이션 | n | station | building | prep=at
스테이지 | n | stage | place | prep=on
스테이크 | n | steak | food
스테인리스 | n | stainless steel | substance | mass
스테인리스스틸 | n | stainless steel | substance | mass
스텝 | n | step | act
스텝 | n | steppe | land | near:초원,기후,유목,유라시아,사막
스토리 | n | story | info
스토리 구성 | n | plot structure | abstract
스토리 라인 | n | storyline | info
스토리 전개 | n | plot development | act | mass
스토리보드 | n | storyboard | media
스토리텔링 | n | storytelling | speech | mass
스토브 | n | stove | device
스토어 | n | store | building
스톰 | n | storm | weather
스톱 | intj | stop | speech
스튜디오 | n | studio | building
스튜어드 | n | steward | person
스튜어디스 | n | flight attendant | person | female
스트라이커 | n | striker | person
스트라이크 | n | strike | sport
스트레스 | n | stress | emotion | mass
스트레스 테스트 | n | stress test | act
스트레스 해소 | n | stress relief | act | mass
스트레이트 | a | straight | quality
스트리밍 | n | streaming | software | mass
스트리트 | n | street | place | prep=on
스트리트 뷰 | name | Street View | software
스트림 | n | stream | software
스트릿 | n | street | way | prep=on
스트링 | n | string | cord
스티로폼 | n | Styrofoam | substance | mass
스티커 | n | sticker | artifact
스틱 | n | stick | tool
스틸 | n | steel | substance | mass
스틸컷 | n | still | media
스팀 | n | steam | substance | mass
스파게티 | n | spaghetti | food | mass
스파이 | n | spy | person
스파이크 | n | spike | artifact
스팸 | n | spam | software | mass
스펀지 | n | sponge | artifact
스페셜 | a | special | quality
스페이스 | n | space | place
스페인령 | a | Spanish | quality
스페인어 | n | Spanish | language | mass
스펙타클 | n | spectacle | event
스펙터클 | n | spectacle | event
스펙트럼 | n | spectrum | abstract
스펠링 | n | spelling | info
스포 | n | spoiler | media
스포이트 | n | dropper | tool
스포츠 | n | sports | sport | pl adj=sports
스포츠맨 | n | sportsman | person
스포츠카 | n | sports car | vehicle
스포트라이트 | n | spotlight | device | the
스폰서 | n | sponsor | agent
스폰지 | n | sponge | artifact
스푼 | n | spoon | tool
스프레드시트 | n | spreadsheet | software
스프레이 | n | spray | artifact
스프레이 페인트 | n | spray paint | substance | mass
스프레이건 | n | spray gun | tool
스프링 | n | spring | artifact
스피드 | n | speed | quantity | mass
스피드웨이 | n | speedway | place | prep=at
스피커 | n | speaker | device
스핀 | n | spin | motion
슬그머니 | adv | quietly | manner
슬금슬금 | adv | stealthily | manner
슬기 | n | wisdom | quality | mass
슬라이더 | n | slider | sport
슬라이드 | n | slide | media
슬라이딩 | n | slide | motion | adj=sliding
슬라이스 | n | slice | artifact
슬래그 | n | slag | substance | mass
슬램 | n | slam | sport
슬랩스틱 | n | slapstick | media | mass
슬러지 | n | sludge | substance | mass
슬럼가 | n | slum | region
슬럼프 | n | slump | state
슬렁슬렁 | adv | at a leisurely pace | manner
슬레이트 | n | slate | substance | mass
슬로건 | n | slogan | text
슬롯 | n | slot | artifact
슬리퍼 | n | slippers | clothing | pl
슬며시 | adv | quietly | manner
슬슬 | adv | slowly | manner
슬쩍 | adv | stealthily | manner
슬쩍슬쩍 | adv | furtively | manner
슬픔 | n | sadness | emotion | mass
슬피 | adv | sadly | manner
슬하 | n | parental care | state | mass prep=under
슬하에 | adv | in the family | manner
습격 | n | attack | act | 의=on
습관 | n | habit | abstract | comp=of
습관성 | a | habitual | quality
습관적 | a | habitual | quality
습관화 | n | habituation | change | mass
습기 | n | moisture | substance | mass
습도 | n | humidity | quantity | mass
습득 | n | acquisition | act | mass
습성 | n | habit | quality
습속 | n | custom | abstract
습식 | a | wet | quality
습작 | n | practice piece | media
습지 | n | wetland | land
습진 | n | eczema | disease | mass
승 | n | win | event
승가라마 | n | monastery | building
승강 | n | ascent and descent | motion | mass
승강구 | n | entrance | way | prep=at
승강기 | n | elevator | vehicle
승강문 | n | door | artifact
승강장 | n | platform | place | prep=on
승객 | n | passenger | person
승격 | n | promotion | change | mass
승계 | n | succession | act | mass
승급 | n | promotion | change
승기 | n | upper hand | state | the
승낙 | n | consent | speech | mass
승냥이 | n | dhole | animal
승려 | n | monk | person
승률 | n | winning percentage | quantity
승리 | n | victory | event | 에=over
승리의 기쁨 | n | joy of victory | emotion | the
승리자 | n | victor | person
승마 | n | horseback riding | sport | mass
승무 | n | monk's dance | media | the
승무원 | n | crew member | person
승무원 | n | flight attendant | person | near:기내,항공사,객실,대한항공,아시아나,일등석,스튜어디스
승방 | n | monks' quarters | building | pl
승복 | n | monk's robe | clothing
승부 | n | match | sport
승부 | n | contest | sport | mod:치열하다,한판,정면,팽팽하다
승부사 | n | fierce competitor | person
승부수 | n | gamble | plan
승부욕 | n | competitive spirit | quality | mass
승부차기 | n | penalty shootout | sport
승부처 | n | decisive moment | time | prep=at
승산 | n | chance of winning | abstract
승상 | n | chancellor | title
승선 | n | boarding | act | mass
승소 | n | legal victory | event
승소 판결 | n | favorable ruling | law
승승장구 | n | continued success | event | mass
승용차 | n | car | vehicle
승인 | n | approval | act | mass
승자 | n | winner | person
승전 | n | victory | event
승전가 | n | victory song | media
승전국 | n | victorious nation | country
승점 | n | point | quantity
승조원 | n | crew member | person
승진 | n | promotion | event
승차 | n | boarding | act | mass
승차감 | n | ride comfort | quality | mass
승차 거부 | n | refusal of passengers | act | mass
승차권 | n | ticket | text
승천 | n | ascension | event
승패 | n | outcome | event
승하차 | n | boarding and alighting | act | mass
승합차 | n | van | vehicle
승화 | n | sublimation | change | mass
시 | n | city | city
시 | n | poem | text | verb:쓰다,읽다,짓다,읊다,낭송하다,외우다,발표하다,암송하다 near:시인,소설,문학,시집,편,산문,운율,작품
시 | n | time | time | prep=at mod:발생,사용,구매,필요,위반,이용,예약,방문,도착
시 | n | poetry | text | mass near:영생,문학,산문,희곡,노래,음악,그림 verb:가르치다,좋아하다,사랑하다,공부하다
시가 | n | market value | money | mass
시가 | n | cigar | artifact | verb:피우다,물다 near:담배,쿠바
시가 | n | poetry | text | mass near:문학,고전
시가 | n | husband's family | group | the near:처가,시댁,며느리,친정,결혼
시가전 | n | street fighting | act | mass
시가지 | n | urban area | city
시각 | n | perspective | idea | prep=from 에서=from
시각 | n | time | time | prep=at mod:현지,도착,출발,현재,같다,한국,예정,늦다,이르다,정확하다,사망,발생,표준,있다,일어나다,발생하다,그,사고,사건,범행,당시,비슷하다,정해지다 near:오전,오후,새벽
시각 | n | vision | perception | mass adj=visual head:장애,장애인,효과,예술,정보,디자인,자료,피질 near:청각,촉각,감각
시각적 | a | visual | quality
시각차 | n | difference of opinion | idea
시간 | n | time | time | mass prep=at
시간 | n | hours | duration | pl mod:근무,영업,노동,근로,운영,업무,몇,여러
시간 | n | class | meeting | bare mod:수학,영어,체육,국어,과학,미술,음악,수업
시간 단위 | n | hourly basis | abstract | 로=on adj=hourly
시간 제한 | n | time limit | quantity
시간당 | adv | per hour | frequency
시간대 | n | time slot | time
시간대 | n | time zone | time | near:표준시,시차,표준,동부,태평양,같다,지구,섬,다르다,그리니치
시간대 | n | hours | time | pl prep=during mod:낮,밤,출근,퇴근,출퇴근,심야,새벽,오전,오후,저녁,점심,혼잡,아침,야간,피크
시간 때우기 | n | killing time | act | mass
시간문제 | n | matter of time | problem
시간상 | adv | in terms of time | manner
시간 약속 | n | appointment | plan
시간 여행 | n | time travel | motion | mass
시간의 흐름 | n | passage of time | event | the mass
시간적 | a | temporal | quality
시간제 | a | part-time | quality
시간표 | n | timetable | plan
시경 | n | metropolitan police | org | pl the
시계 | n | watch | device
시계 | n | clock | device | near:벽,알람,탑,방향,바늘,울리다,걸리다,원자
시계 | n | visibility | quality | mass verb:나쁘다,확보하다,흐리다,불량하다 head:불량,확보,비행 near:안개,조종사,헬기,가시거리
시계추 | n | pendulum | device
시계탑 | n | clock tower | building
시곗바늘 | n | clock hand | artifact
시골 | n | countryside | region | the adj=rural
시골길 | n | country road | way | prep=on
시골뜨기 | n | country bumpkin | person
시골집 | n | country house | building
시공 | n | construction | act | mass
시공 | n | time and space | abstract | mass verb:초월하다,넘다,넘나들다
시공간 | n | space-time | abstract | mass
시구 | n | verse | text
시구 | n | first pitch | sport | near:야구,경기,마운드,구장
시구 | n | ceremonial first pitch | act | near:야구,투수,마운드,경기,구장
시국 | n | political situation | state
시국 미사 | n | protest Mass | meeting
시국 선언 | n | political declaration | speech
시군구 | n | cities, counties and districts | region | pl
시궁창 | n | gutter | place
시그널 | n | signal | abstract
시그니처 | n | signature | abstract | adj=signature
시금석 | n | touchstone | abstract
시금치 | n | spinach | food | mass
시급 | n | hourly wage | money
시급히 | adv | urgently | manner
시기 | n | time | time | prep=at mod:적절하다,좋다,같다,비슷하다,어렵다,중요하다,힘들다
시기 | n | period | time | prep=during mod:전쟁,식민지,냉전,초기,과도,일제,강점기,전환,왕조,혁명,특정,동일,성장,사춘기,이
시기 | n | timing | time | mass verb:조절하다,정하다,결정하다,조율하다,늦추다,앞당기다,미루다,놓치다,늦어지다,불투명하다,검토하다,논의하다,저울질하다 mod:시행,발표,출시,개최,도입,인상,개봉,방문,지급,개정,착공,개통,개학,접종,투입,정확하다,구체적
시기 | n | envy | emotion | mass near:질투
시기상조 | a | premature | quality
시기심 | n | envy | emotion | mass
시기적 | a | temporal | quality
시김새 | n | ornamentation | sound | mass
시끌벅적 | adv | boisterously | manner
시끌시끌 | adv | noisily | manner
시나리오 | n | scenario | plan
시나리오 | n | screenplay | text | verb:쓰다,읽다,탄탄하다,엉망,허술하다,엉성하다,부실하다,훌륭하다,진부하다,뻔하다,집필하다,좋다,아깝다,별로,최악 near:영화,감독,작가,배우,연출,연출력,연기,각본,드라마,스토리,캐릭터,대사,편집,작품,캐스팅,결말,반전 mod:영화,탄탄하다,허술하다,뻔하다 head:작가,공모전,작업
시나브로 | adv | little by little | manner
시내 | n | city center | place | the adj=downtown
시내 | n | stream | water | verb:흐르다,건너다 near:냇물,계곡,개울
시내 관광 | n | city tour | act
시내 접근성 | n | access to the city center | quality | mass
시내버스 | n | city bus | vehicle | prep=on
시내 중심 | n | city center | place | the
시냅스 | n | synapse | body | adj=synaptic
시냅스후 | a | postsynaptic | quality
시냇가 | n | bank of a stream | place | prep=on
시냇물 | n | stream | water
시너 | n | paint thinner | substance | mass
시너지 | n | synergy | abstract | mass
시너지 효과 | n | synergy | event | mass
시네마 | n | cinema | media | mass
시녀 | n | maid | person | female
시놉시스 | n | synopsis | text
시누이 | n | sister-in-law | kin | female
시뉘 | n | sister-in-law | kin | female
시늉 | n | pretense | act | comp=of
시니어 | n | senior | person
시니피앙 | n | signifier | language
시단 | n | poetry circles | group | pl
시달 | n | directive | speech
시달림 | n | harassment | state | mass
시대 | n | era | time
시대 | n | period | time | mod:조선,고려,삼국,에도,신라,식민지,중세,전국,가마쿠라
시대 | n | age | time | mod:석기,청동기,철기,신석기,구석기,디지털,정보,정보화,황금,우주
시대 | n | times | time | pl the verb:바뀌다,변하다,앞서다,앞서가다,뒤처지다,맞다,반영하다,초월하다,달라지다,따르다 head:흐름,변화
시대극 | n | period drama | media
시대물 | n | period piece | media
시대상 | n | spirit of the times | state | the
시대성 | n | spirit of the times | quality | the
시대적 | a | historical | quality
시대정신 | n | spirit of the times | idea | the
시대착오 | n | anachronism | abstract
시대착오적 | a | anachronistic | quality
시댁 | n | in-laws | kin | pl
시도 | n | attempt | act | comp=to 에=at
시도 | n | cities and provinces | region | pl mod:전국,각,개,광역 head:교육청,지사,교육감,별 near:전국,지자체,경보,주의보,교육청,광역,특보,발효되다
시도별 | a | regional | quality
시도지사 | n | mayors and governors | title | pl
시동 | n | ignition | act | mass
시동생 | n | brother-in-law | kin | male
시들시들 | adv | limply | manner
시디 | n | CD | media | prep=on
시디롬 | n | CD-ROM | media | prep=on
시디플레이어 | n | CD player | device
시래기 | n | dried radish greens | food | pl
시래깃국 | n | dried radish leaf soup | food | mass
시럽 | n | syrup | food | mass
시력 | n | eyesight | perception | mass
시련 | n | ordeal | problem
시론 | n | commentary | text
시료 | n | sample | substance
시루 | n | steamer | tool
시루떡 | n | steamed rice cake | food
시류 | n | current trend | abstract
시름 | n | worry | emotion
시름시름 | adv | lingeringly | manner
시리 | name | Siri | software
시리얼 | n | cereal | food | mass
시리즈 | n | series | media
시리즈물 | n | series | media
시립 | a | municipal | quality
시말서 | n | written apology | text
시멘트 | n | cement | substance | mass
시무식 | n | New Year opening ceremony | meeting | prep=at
시문 | n | poetry and prose | text | mass
시뮬레이션 | n | simulation | act
시민 | n | citizen | person | adj=civic
시민 | n | resident | person | mod:@city
시민 불편 | n | inconvenience to citizens | problem | mass
시민 장터 | n | community market | place
시민군 | n | citizen militia | org
시민권 | n | citizenship | law | mass
시민 사회 단체 | n | civic groups | org | pl
시민운동 | n | civic movement | act
시민 의식 | n | civic awareness | idea | mass
시민적 | a | civic | quality
시발 | n | start | event
시발점 | n | starting point | abstract
시방 | adv | now | time
시범 | n | demonstration | act | adj=pilot
시범 사업 | n | pilot project | plan
시범 운영 | n | pilot operation | act
시범적 | a | experimental | quality
시보 | n | probationer | person
시부모 | n | parents-in-law | kin | pl
시비 | n | dispute | speech
시비 | n | right and wrong | abstract | mass verb:가리다,따지다
시비 | n | argument | speech | verb:벌이다,붙다,벌어지다,끝 head:끝,도중
시비 | n | controversy | event | mod:표절,특혜,판정,공정성,편파,자격,위헌,부정
시비조 | n | quarrelsome tone | quality
시빗거리 | n | bone of contention | problem
시사 | n | current affairs | info | pl
시사적 | a | topical | quality
시사점 | n | implication | info
시사회 | n | preview screening | meeting | prep=at
시상 | n | awarding | act | mass
시상 | n | thalamus | body | the near:뇌,피질,신경
시상대 | n | podium | place | prep=on
시상식 | n | awards ceremony | meeting | prep=at
시상자 | n | presenter | person
시샘 | n | jealousy | emotion | mass
시선 | n | gaze | perception
시선 | n | attention | perception | mass verb:끌다,모으다,사로잡다,집중되다,쏠리다,받다
시선 | n | view | idea | mod:부정적,긍정적,곱다,비판적,다르다,새롭다,차갑다,따갑다,사회적,편견,의심,우려 verb:곱다,엇갈리다,존재하다
시선 | n | perspective | idea | verb:바라보다,보다,그리다,풀어내다 mod:따뜻하다,새롭다,다르다,객관적,비판적,냉소적,아이,여성,감독,작가,어른,제3자,외부,타인,우리,사회,관객,주인공 로=from
시설 | n | facility | building
시설 | n | facilities | building | pl verb:좋다,깨끗하다,깔끔하다,낡다,훌륭하다,갖추다,갖추어지다,괜찮다,청결하다,오래되다,만족하다,완벽하다,편리하다,부족하다,열악하다,나쁘다,이용하다 mod:편의,숙소,주방,내부,부대,샤워,난방,모든,각종,체육,복지,문화,숙박
시설 공단 | n | facilities corporation | org
시설물 | n | facility | building
시설 용지 | n | facility site | place
시세 | n | market price | money
시세포 | n | photoreceptor cell | body
시소 | n | seesaw | artifact | prep=on
시소게임 | n | seesaw game | sport
시속 | n | speed | quantity | prep=at
시숙 | n | brother-in-law | kin | male
시술 | n | procedure | act
시스루 | a | see-through | quality
시스템 | n | system | abstract
시스템스 | n | systems | abstract | pl
시승 | n | test drive | act
시시각각 | adv | from moment to moment | time
시시때때로 | adv | from time to time | manner
시시비비 | n | rights and wrongs | abstract | pl the
시시콜콜 | adv | in minute detail | manner
시식 | n | tasting | act
시신 | n | body | body
시신경 | n | optic nerve | body
시아버지 | n | father-in-law | kin | male
시아주버니 | n | brother-in-law | kin | male
시아파 | n | Shiites | group | pl adj=Shiite
시안 | n | draft | plan
시알리스 | name | Cialis | medicine
시야 | n | view | perception | mass
시야 | n | horizons | idea | pl verb:넓히다,넓어지다
시야 | n | vision | perception | mass verb:넓다,좁다,가지다,갖추다 mod:넓다,좁다,국제적,장기적
시야 | n | visibility | perception | mass verb:확보하다,나쁘다,흐리다 head:확보
시약 | n | reagent | substance
시어 | n | poetic language | language | mass
시어른 | n | in-law | kin
시어머니 | n | mother-in-law | kin | female
시에프 | n | commercial | media
시에프시 | n | CFC | substance
시연 | n | demonstration | act
시오디 | n | COD | quantity | mass
시온주의 | n | Zionism | idea | mass
시온주의자 | n | Zionist | person
시옷 | n | siot | language | mass
시외 | n | suburbs | region | pl the adj=intercity
시외버스 | n | intercity bus | vehicle
시운 | n | tide of the times | state | the
시운전 | n | test run | act
시원 | n | origin | abstract
시원스레 | adv | refreshingly | manner
시원시원 | adv | briskly | manner
시원히 | adv | clearly | manner
시월 | n | October | time | bare
시위 | n | protest | meeting | prep=at
시위대 | n | protesters | group | pl
시위자 | n | protester | person
시음 | n | tasting | act
시의원 | n | city council member | title
시의회 | n | city council | org | the
시이오 | n | CEO | title
시인 | n | poet | title
시일 | n | time | duration | mass
시작 | n | beginning | event | prep=at
시작 | n | start | event | prep=at verb:알리다,좋다,불과하다 mod:새롭다,경기,공연,영화,방송,수업,좋다
시작 시간 | n | start time | time
시작가 | n | starting price | money
시작점 | n | starting point | position | prep=at
시장 | n | market | place | mod:주식,금융,부동산,외환,채권,노동,국내,해외,세계,글로벌,중고차,스마트폰,자동차,주택,임대,전통,재래,수산,내수,신흥,고용,야,벼룩 head:가격,규모,점유율,경제,개척,진출,조사,상황,전망,예상,상인,개방,공략 verb:진출하다,공략하다,장악하다,개척하다,선점하다,출시하다,성장하다,커지다
시장 | n | mayor | title | verb:말하다,밝히다,당선되다,선출되다,출마하다,취임하다,사임하다,역임하다,발표하다,만나다,전하다,강조하다,당부하다,약속하다,설명하다,방문하다,참석하다,논의하다,사퇴하다,지시하다,덧붙이다 head:선거,후보,재임,취임,재직,당선인,집무실,아들,부인,측,비서,공약,임기,권한대행,관사,명의 near:시의회,도지사,구청장,당선,시청 mod:@given,@surname,전임,현직,신임,민선,서울,부산,인천,대구,광주,대전,울산,성남,수원,현,전,차기,재선
시장 개척 | n | market development | act | mass
시장 개척단 | n | trade mission | group
시장 선거 | n | mayoral election | event
시장성 | n | marketability | quality | mass
시장의 힘 | n | market forces | abstract | pl
시장통 | n | marketplace | place
시적 | a | poetic | quality
시절 | n | days | time | pl prep=in
시절 | n | era | time | mod:소련,정권,정부,독재,식민지,냉전,일제,왕조,군사,유신
시점 | n | point | time | prep=at
시점 | n | point of view | idea | prep=from mod:인칭,관찰자,작가,주인공,전지적
시점 | n | time | time | prep=at mod:감염,사망,발생,출시,발표,정확하다,구체적,적절하다,중요하다,비슷하다,같다,구매,계약,종료,시작,개시
시정 | n | correction | act | adj=corrective
시정 | n | city administration | act | mass near:시장,시민,시의회
시정 명령 | n | corrective order | law
시정 연설 | n | policy speech | speech
시제 | n | tense | language
시제품 | n | prototype | artifact
시조 | n | founder | person
시조 | n | sijo | text | mass near:시,문학,가사,읊다,짓다
시종 | adv | throughout | time
시종 | n | attendant | person
시종일관 | adv | from start to finish | time
시주 | n | offering | transfer
시중 | n | market | place | the prep=on adj=commercial
시중 금리 | n | market interest rates | quantity | pl
시즌 | n | season | time
시집 | n | poetry collection | text
시집 | n | in-laws | kin | pl near:며느리,시어머니,친정,남편,식구
시집살이 | n | life with in-laws | state | mass
시차 | n | time difference | time
시차 출퇴근 | n | staggered working hours | plan | pl
시차 출퇴근제 | n | staggered working hours | plan | pl
시찰 | n | inspection | act
시책 | n | policy | plan
시청 | n | city hall | building | bare prep=at
시청 | n | viewing | perception | mass near:텔레비전,TV,방송,영상,프로그램,드라마 head:시간,등급,기록,경험,습관,연령,가능,소감,후기,불가,지도,층,환경,권 mod:TV,텔레비전,뉴스,영상,동영상,실시간,다시보기,재방송,무료,연속,장시간
시청각 | a | audiovisual | quality
시청료 | n | TV license fee | money
시청률 | n | ratings | quantity | pl adj=ratings
시청자 | n | viewer | person
시청자 게시판 | n | viewers' message board | software | prep=on
시체 | n | body | body
시쳇말 | n | current parlance | language
시초 | n | beginning | event
시추 | n | drilling | act | mass
시추선 | n | drilling ship | vehicle
시치미 | n | feigned innocence | act | mass
시침 | n | hour hand | artifact
시크릿 | n | secret | abstract
시큰시큰 | adv | with a twinge | manner
시트 | n | sheet | artifact
시트 | n | seat | artifact | near:차,차량,가죽,자동차,운전석
시트콤 | n | sitcom | media
시티 | n | city | city
시판 | n | sale | transfer | mass adj=commercial
시팔 | intj | fuck | speech
시편 | n | Psalms | text | pl
시피 | n | CP | abstract
시피유 | n | CPU | device
시한 | n | deadline | time
시한부 | a | time-limited | quality
시한부 | a | terminally ill | quality | head:@person
시한부 선고 | n | terminal diagnosis | speech
시한폭탄 | n | time bomb | weapon
시합 | n | match | sport
시해 | n | assassination | crime
시행 | n | implementation | act | mass
시행 규칙 | n | enforcement rules | law | pl
시행령 | n | enforcement decree | law
시행사 | n | developer | org
시행 시기 | n | effective date | time
시행일 | n | effective date | day | prep=on
시행착오 | n | trial and error | act | mass
시험 | n | exam | event | prep=on
시험 | n | test | act | head:발사,비행,운행,결과,가동,운전,주행,생산,운항,운영,방송,재배,장비,설비,단계,평가 mod:성능,핵,미사일,안전,충돌,임상,연계,내구,품질,엔진,연소,강도,인증 near:표본,샘플,실험실
시험 가동 | n | test run | act
시험 운행 | n | test run | act
시험관 | n | test tube | tool
시험 기간 | n | exam period | time | prep=during
시험대 | n | test | abstract
시험성적서 | n | test report | text
시험실 | n | testing room | building
시험장 | n | test site | place | prep=at
시험지 | n | test paper | text
시형 | n | poetic form | text
시혜 | n | charity | act | mass
시혜적 | a | charitable | quality
시호 | n | posthumous name | info
시화 | n | illustrated poem | media
시황 | n | market conditions | state | pl
시효 | n | statute of limitations | law | the
식 | n | way | abstract
식 | n | ceremony | meeting | prep=at verb:올리다,거행하다,끝나다,치르다,참석하다
식 | n | equation | info | near:함수,변수,계산,대입하다,값,방정식
식감 | n | texture | quality
식견 | n | insight | thought | mass
식곤증 | n | after-meal drowsiness | state | mass
식구 | n | family member | kin
식기 | n | tableware | artifact | mass
식단 | n | diet | food
식단 | n | menu | food | mod:점심,저녁,급식,오늘,학교,주간,아침
식당 | n | restaurant | building | prep=at
식당 | n | cafeteria | building | mod:학생,학교,구내,직원,회사
식당가 | n | restaurant area | place
식대 | n | meal costs | money | pl
식도 | n | esophagus | body
식도락 | n | gourmet dining | act | mass
식도락가 | n | gourmet | person
식량 | n | food | food | mass
식량난 | n | food shortage | problem
식료품 | n | groceries | food | pl adj=grocery
식료품점 | n | grocery store | building | prep=at
식모 | n | housemaid | person | female
식목일 | n | Arbor Day | day | bare prep=on
식물 | n | plant | plant
식물성 | a | plant-based | quality
식물원 | n | botanical garden | place
식물인간 | n | person in a vegetative state | person
식물체 | n | plant | plant
식물학 | n | botany | field | mass
식민 | a | colonial | quality
식민 | n | colonization | act | mass adj=colonial
식민주의 | n | colonialism | idea | mass
식민지 | n | colony | region | adj=colonial
식민지성 | n | coloniality | quality | mass
식민지적 | a | colonial | quality
식민지화 | n | colonization | change | mass
식민화 | n | colonization | change | mass
식별 | n | identification | act | mass
식비 | n | food expenses | money | pl
식빵 | n | bread | food | mass
식사 | n | meal | food
식사량 | n | food intake | quantity | mass
식사 자리 | n | meal | meeting
식사비 | n | meal costs | money | pl
식상함 | n | staleness | quality | mass
식생활 | n | diet | act
식성 | n | appetite | quality
식솔 | n | dependents | kin | pl
식수 | n | drinking water | drink | mass
식수원 | n | source of drinking water | water
식순 | n | order of ceremony | plan
식습관 | n | eating habits | quality | pl
식약청 | n | Food and Drug Administration | org | the
식염 | n | table salt | food | mass
식염수 | n | saline solution | substance | mass
식욕 | n | appetite | state
식용 | a | edible | quality
식용유 | n | cooking oil | food | mass
식은땀 | n | cold sweat | substance
식음 | n | food and drink | food | mass
식음료 | n | food and beverages | food | pl
식이 | n | diet | food | adj=dietary
식인종 | n | cannibal | person
식자 | n | intellectual | person
식자율 | n | literacy rate | quantity
식자재 | n | food ingredients | food | pl
식장 | n | ceremony hall | building
식재 | n | planting | act | mass
식재료 | n | ingredients | food | pl
식전 | adv | before meals | time
식중독 | n | food poisoning | disease | mass
식초 | n | vinegar | food | mass
식칼 | n | kitchen knife | tool
식탁 | n | table | artifact | prep=on
식탁보 | n | tablecloth | artifact
식탐 | n | gluttony | quality | mass
식판 | n | food tray | artifact
식품 | n | food | food | mass
식품 영양학과 | n | food and nutrition department | org
식품업계 | n | food industry | group | the
식혜 | n | sweet rice drink | drink | mass
식후 | adv | after meals | time
신 | n | god | person
신 | n | scene | media | mod:액션,키스,마지막,전투,베드,엔딩,오프닝,추격 verb:찍다,촬영하다
신 | n | shoes | clothing | pl verb:신다,벗다
신 | a | new | quality | head:기술,정부,시장,제품,모델,정책
신 | n | God | person | mass verb:감사하다,믿다,기도하다,맹세하다,용서하다,빌다,섬기다 head:이름,뜻,은총,존재,축복,섭리,말씀,가호,선물
신간 | n | new book | text
신검 | n | draft physical | act
신격 | n | divinity | quality | mass
신격화 | n | deification | act | mass
신경 | n | nerve | body
신경 독소 | n | neurotoxin | substance
신경 증상 | n | neurological symptom | disease
신경계 | n | nervous system | body | the
신경과 | n | neurology | field | mass
신경망 | n | neural network | abstract
신경성 | a | nervous | quality
신경외과 | n | neurosurgery | field | mass
신경외과 의사 | n | neurosurgeon | person
신경전 | n | war of nerves | act
신경절 | n | ganglion | body
신경정신과 | n | neuropsychiatry | field | mass
신경제 | n | new economy | field | the
신경증 | n | neurosis | disease | mass
신경질 | n | irritation | emotion | mass
신경질적 | a | irritable | quality
신경통 | n | neuralgia | disease | mass
신고 | n | report | speech
신고 | n | declaration | speech | mod:세관,재산,소득,수입
신고 | n | registration | act | mass mod:혼인,출생,전입,사망
신고 | n | filing | act | mod:세금,소득세,부가세,확정,납세,법인세 head:기한,납부
신고 | n | call | speech | mod:119,112,화재,긴급,장난,구조 head:전화
신고 건수 | n | number of reports | quantity | the
신고서 | n | declaration form | text
신고식 | n | initiation | meeting
신고자 | n | informant | person
신고자 | n | caller | person | near:119,112,경찰,소방,전화
신곡 | n | new song | media
신공항 | n | new airport | building | prep=at
신관 | n | new building | building
신교 | n | Protestantism | idea | mass adj=Protestant
신교육 | n | modern education | field | mass
신구 | a | old and new | quality
신구약 | n | Old and New Testaments | text | pl the
신군부 | n | new military regime | org | the
신궁 | n | shrine | building
신권 | n | new banknote | money | near:지폐,은행,구권,교환
신권 | n | divine right | law | mass near:왕,왕권,신,통치,정치
신규 | a | new | quality
신규 투자 | n | new investment | act | mass
신금속 | n | new metal | substance
신기 | n | superb skill | quality | mass
신기록 | n | new record | quantity
신기루 | n | mirage | nature
신기술 | n | new technology | field
신나게 | adv | excitedly | manner
신년 | n | new year | time | the adj=New_Year's
신년사 | n | New Year's address | speech
신념 | n | belief | idea | 에=in
신노인 | n | modern senior | person
신당 | n | new party | org
신대륙 | n | New World | region | the
신데렐라 | name | Cinderella | person | female
신데렐라 스토리 | n | Cinderella story | media
신도 | n | believer | person
신도시 | n | new town | city
신도회 | n | lay association | org
신동 | n | prodigy | person
신드롬 | n | syndrome | state
신랑 | n | groom | person | male
신랑감 | n | prospective husband | person | male
신령 | n | spirit | person
신록 | n | fresh greenery | plant | mass
신뢰 | n | trust | emotion | mass 에=in
신뢰감 | n | trust | emotion | mass
신뢰도 | n | credibility | quality | mass
신뢰성 | n | reliability | quality | mass
신뢰 회복 | n | restoration of trust | act | the
신맛 | n | sour taste | quality
신망 | n | respect | emotion | mass
신메뉴 | n | new menu item | food
신명 | n | excitement | emotion | mass
신문 | n | newspaper | text
신문 | n | questioning | speech | mass mod:증인,피고인,피의자,반대
신문사 | n | newspaper | org
신문지 | n | newspaper | artifact | mass
신문학 | n | modern literature | field | mass
신물 | n | acid | substance | mass
신민 | n | subjects | person | pl
신민족주의 | n | neo-nationalism | idea | mass
신바람 | n | high spirits | emotion | pl
신발 | n | shoes | clothing | pl adj=shoe
신발끈 | n | shoelace | cord
신발장 | n | shoe cabinet | artifact
신방 | n | bridal chamber | building
신법 | n | new law | law
신변 | n | personal safety | state | mass adj=personal
신변잡기 | n | personal anecdotes | text | pl
신병 | n | recruit | person
신병 | n | custody | state | mass verb:확보하다,인도하다,넘기다,이송하다,구속하다,인계하다,인수하다 head:인도,확보,처리
신병 처리 | n | custody decision | act
신봉 | n | belief | thought | mass
신봉자 | n | believer | person | 의=in
신부 | n | bride | person | female
신부 | n | priest | title | male near:성당,가톨릭,천주교,미사,교회,수녀,주교,예수회,교구,교황,사제,선교,신자,강론,사제단,수도회,기도,고해,신앙 mod:@given,@surname,주임,원로
신부감 | n | bride-to-be | person | female
신부님 | n | priest | title | male
신분 | n | status | state | mass
신분 | n | identity | state | verb:숨기다,확인하다,밝히다,속이다,감추다 head:확인,위조
신분 상승 | n | social climbing | change | mass
신분적 | a | class-based | quality
신분제 | n | class system | law
신분증 | n | ID | text
신붓감 | n | prospective bride | person | female
신비 | n | mystery | abstract
신비감 | n | mystique | quality | mass
신비적 | a | mystical | quality
신비주의 | n | mysticism | idea | mass
신비주의적 | a | mystical | quality
신빙성 | n | credibility | quality | mass
신사 | n | gentleman | person | male
신사 | n | shrine | building | prep=at near:야스쿠니,참배,참배하다,일본,사찰,절,교토,신토,도쿄,후쿠오카,오사카,위패
신사고 | n | new thinking | idea | mass
신사복 | n | men's suit | clothing
신사업 | n | new business | act
신사적 | a | gentlemanly | quality
신산업 | n | new industry | field
신상 | n | personal details | info | pl adj=personal
신상 | n | new product | artifact | near:패션,가방,출시,쇼핑,컬렉션,신발,옷,립스틱
신상 문제 | n | personal problem | problem
신상 정보 | n | personal information | info | mass
신상품 | n | new product | artifact
신생 | a | new | quality
신생아 | n | newborn | person
신석기 | a | Neolithic | time
신선 | n | immortal | person
신선 | a | fresh | quality | head:식품,채소,농산물,제품
신선도 | n | freshness | quality | mass
신선함 | n | freshness | quality | mass
신설 | n | establishment | act | mass adj=new
신성 | n | divinity | quality | mass adj=holy
신성 | n | nova | nature | near:별,폭발,항성
신성모독적 | a | blasphemous | quality
신성불가침 | a | sacrosanct | quality
신성장 동력 | n | new growth engine | abstract
신성장 산업 | n | new growth industry | field
신세 | n | plight | state
신세계 | n | new world | place | mod:또,다른,완전,진짜,새롭다 verb:경험하다,열리다,맛보다,보여주다
신세계 | n | whole new world | place | verb:열리다,경험하다,맛보다,이다
신세대 | n | new generation | group
신세타령 | n | self-pity | speech | mass
신소설 | n | early modern novel | text
신소재 | n | new material | substance
신속 | a | rapid | quality
신속성 | n | speed | quality | mass
신속히 | adv | quickly | manner
신속히 | adv | promptly | manner | verb:답하다,대응하다,처리하다,응답하다,조치하다,해결하다,대처하다,답변하다
신수 | n | appearance | quality
신식 | a | modern | quality
신식민지 | n | neocolony | region | adj=neocolonial
신신당부 | n | earnest request | speech
신실 | n | faithfulness | quality | mass
신심 | n | piety | emotion | mass
신앙 | n | faith | idea | mass 에=in
신앙생활 | n | religious life | state
신앙심 | n | faith | emotion | mass
신앙인 | n | believer | person
신앙적 | a | religious | quality
신약 | n | new drug | medicine
신약 | n | New Testament | text | the near:성경,성서,구약,예수
신여성 | n | modern woman | person | female
신열 | n | fever | disease
신예 | n | newcomer | person
신용 | n | credit | abstract | mass
신용 불량자 | n | credit delinquent | person
신원 | n | identity | info
신원 미상 | a | unidentified | quality
신음 | n | groan | sound
신의 | n | good faith | quality | mass
신의 한 수 | n | stroke of genius | act
신인 | n | rookie | person | adj=rookie
신인도 | n | credibility | quality | mass
신인상 | n | rookie award | abstract
신인왕 | n | rookie of the year | person
신임 | a | new | quality | head:*
신임 | n | confidence | emotion | mass verb:얻다,받다,잃다,묻다,두텁다 head:투표
신입 | a | new | quality
신입생 | n | freshman | person
신입생 | n | new student | person | near:초등학교,중학교,고등학교,입학식,학급
신입생 환영회 | n | freshman welcome party | meeting | prep=at
신자 | n | believer | person
신자유주의 | n | neoliberalism | idea | mass adj=neoliberal
신작 | n | new work | media
신작 | n | new film | media | near:영화,감독,개봉,배우,극장
신작로 | n | new road | way | prep=on
신장 | n | kidney | body
신장 | n | height | quantity | mass near:체중,센티미터,cm,평균,몸무게,키
신장 | n | growth | change | mass mod:매출,인권,수출,권익,국력
신장세 | n | growth | change | mass
신적 | a | divine | quality
신전 | n | temple | building
신정 | n | New Year's Day | day | bare prep=on
신정부 | n | new government | org | the
신정치 | n | new politics | field | mass
신제품 | n | new product | artifact
신조 | n | creed | idea
신조어 | n | newly coined word | language
신종 | a | new | quality
신주 | n | new shares | money | pl
신주 | n | ancestral tablet | artifact | verb:모시다 near:사당,종묘,제사
신중 | n | caution | quality | mass
신중론 | n | cautious view | idea
신중산층 | n | new middle class | group | the
신중히 | adv | carefully | manner
신진 | a | up-and-coming | quality
신진대사 | n | metabolism | state | mass
신짝 | n | shoe | clothing
신차 | n | new car | vehicle
신참 | n | newcomer | person
신천지예수교 | name | Shincheonji Church of Jesus | org | the
신청 | n | application | act | 의=for 에=for
신청 건수 | n | number of applications | quantity | the
신청곡 | n | song request | media
신청 기간 | n | application period | time
신청서 | n | application form | text
신청인 | n | applicant | person
신청일 | n | application date | day | the
신청자 | n | applicant | person
신체 | n | body | body | adj=physical
신체검사 | n | physical examination | act
신체장애인 | n | physically disabled person | person
신체적 | a | physical | quality
신체 조건 | n | physique | body
신축 | n | new construction | act | mass adj=new
신축 | n | construction | act | mass head:공사,공사장,현장,부지,계획,사업
신축 공사 현장 | n | construction site | place | prep=at
신축 공사장 | n | construction site | place | prep=at
신축성 | n | elasticity | quality | mass
신춘 | n | early spring | time | mass
신춘문예 | n | spring literary contest | meeting
신출귀몰 | n | elusiveness | quality | mass adj=elusive
신출내기 | n | novice | person
신탁 | n | trust | money
신탁 | n | oracle | speech | near:신,델포이,아폴론,신전
신토불이 | n | preference for local produce | idea
신통력 | n | supernatural power | quality
신파 | n | melodrama | media | mass
신파극 | n | melodrama | media
신파적 | a | melodramatic | quality
신품 | n | new product | artifact
신하 | n | subject | person
신학 | n | theology | field | mass adj=theological
신학교 | n | seminary | building | prep=at
신학기 | n | new semester | time | the
신학생 | n | seminarian | person
신학자 | n | theologian | person
신학적 | a | theological | quality
신항 | n | new port | place | prep=at
신행 | n | bridal journey | motion
신형 | n | new model | artifact | adj=new
신호 | n | signal | info
신호 | n | sign | info | mod:좋다,긍정적,위험,나쁘다,경고,회복 verb:보이다,나타나다,해석되다,읽히다
신호 | n | light | device | near:횡단보도,교차로,빨간색,초록색 verb:바뀌다,건너다
신호기 | n | signal | device
신호등 | n | traffic light | device | prep=at
신호탄 | n | signal | info
신혼 | a | newlywed | quality
신혼부부 | n | newlyweds | kin | pl
신혼여행 | n | honeymoon | motion | prep=on
신혼집 | n | newlywed home | building
신화 | n | myth | text
신화 | n | mythology | field | mass mod:그리스,로마,북유럽,이집트
신화 | n | legend | text | mod:성공,4강,흥행,무패,살다,고졸,히딩크
신화 | name | Shinhwa | org | near:에릭,멤버,앨범,콘서트,그룹,데뷔,신혜성,전진,팬,앤디
신화적 | a | mythical | quality
신흥 | a | emerging | quality
신흥 경제 대국 | n | emerging economic power | country
신흥 경제국 | n | emerging economy | country
신흥국 | n | emerging country | country
실 | n | room | building | mod:인 near:객실,호텔
실 | n | thread | cord | mass verb:꿰다,감다,잣다,뽑다,짜다,풀다,묶다,끊다,만들다 near:바늘,옷,천,바느질,비단,누에,섬유,직물 mod:가늘다,@color
실 | n | loss | abstract | near:득
실각 | n | downfall | event
실감 | n | sense of reality | emotion
실감 나게 | adv | realistically | manner
실개천 | n | brook | water
실거래 | n | actual transaction | transfer
실거래가 | n | actual transaction price | money
실격 | n | disqualification | event
실과 | n | practical arts | field | pl
실권 | n | real power | abstract | mass
실권자 | n | power holder | person
실기 | n | practical skills | act | pl adj=practical
실낱 | n | thread | cord
실낱같이 | adv | faintly | manner
실내 | n | interior | place | adj=indoor
실내악 | n | chamber music | media | mass
실내악단 | n | chamber orchestra | group
실내에서 | adv | indoors | place
실내 체육 시설 | n | indoor sports facility | building
실내화 | n | indoor shoes | clothing | pl
실눈 | n | narrowed eyes | body | pl
실뜨기 | n | cat's cradle | sport | mass
실랑이 | n | scuffle | act
실력 | n | skills | quality | pl
실력자 | n | powerful figure | person
실력파 | a | talented | quality
실례 | n | discourtesy | act
실례 | n | example | info | verb:들다,보이다
실로 | adv | truly | degree
실록 | n | annals | text | pl
실루엣 | n | silhouette | quality
실룩 | adv | with a twitch | manner
실룩샐룩 | adv | with a wiggle | manner
실룩실룩 | adv | with a twitch | manner
실리 | n | practical benefit | abstract
실리카 | n | silica | substance | mass
실리콘 | n | silicon | substance | mass
실리콘 | n | silicone | substance | mass near:실러,욕실,고무,재질,케이스,주방,코킹,곰팡이,성형
실린더 | n | cylinder | device
실마리 | n | clue | info | 의=to
실망 | n | disappointment | emotion | mass
실망감 | n | disappointment | emotion | mass
실명 | n | real name | info
실명 | n | blindness | disease | mass near:눈,시력,녹내장,망막,당뇨병,메탄올 verb:유발하다,이르다,일으키다,초래하다,이어지다,예방하다 head:위기,위험,원인
실명제 | n | real-name system | law
실무 | n | practical work | act | mass adj=working-level
실무 경험 | n | practical experience | abstract | mass
실무 접촉 | n | working-level talks | meeting | pl
실무단 | n | working group | group
실무자 | n | working-level official | person
실무적 | a | practical | quality
실무진 | n | working-level staff | group | mass
실물 | n | real thing | concrete | the adj=real
실물 경제 | n | real economy | field | the
실밥 | n | stitches | cord | pl
실뱀 | n | thin snake | animal
실뱀장어 | n | glass eel | animal
실버 | n | silver | color | mass
실버타운 | n | retirement community | place
실버폰 | n | phone for seniors | device
실비 | n | actual cost | money
실사 | n | inspection | act
실사 | n | live-action | quality | mass adj=live-action head:영화,드라마,촬영,판,화,버전 near:애니메이션,영화,애니,원작,만화,디즈니
실상 | n | reality | state
실상 | adv | in fact | link
실생활 | n | real life | state | mass
실선 | n | solid line | abstract
실성 | n | insanity | state | mass
실세 | n | power broker | person
실소 | n | wry laugh | act
실속 | n | substance | quality | mass
실속 | n | stall | event | near:비행,조종사,항공기,착륙,양력,날개,비행기
실손 | n | actual loss | money | adj=indemnity
실손 보험 | n | indemnity health insurance | money | mass
실수 | n | mistake | act
실수 | n | real number | quantity | near:복소수,함수,정수,유리수,집합,허수
실수담 | n | story of a blunder | speech
실수로 | adv | by mistake | manner
실수요자 | n | end user | person
실습 | n | practical training | act | mass
실시 | n | implementation | act | mass
실시간 | n | real time | time | mass adj=real-time
실시간 검색어 | n | trending search term | text
실시간 급상승 검색어 | n | trending search term | text
실신 | n | fainting | disease | mass
실실 | adv | foolishly | manner
실어증 | n | aphasia | disease | mass
실언 | n | gaffe | speech
실업 | n | unemployment | state | mass
실업 부조 | n | unemployment assistance | money | mass
실업계 | a | vocational | quality
실업률 | n | unemployment rate | quantity
실업자 | n | unemployed person | person
실없이 | adv | idly | manner
실연 | n | heartbreak | event | mass
실오라기 | n | thread | cord
실외 | n | outdoors | place | the adj=outdoor
실외기 | n | outdoor unit | device
실외 활동 | n | outdoor activity | act
실용 | n | practical use | abstract | mass adj=practical
실용성 | n | practicality | quality | mass
실용적 | a | practical | quality
실용주의 | n | pragmatism | idea | mass adj=pragmatic
실용주의자 | n | pragmatist | person
실용화 | n | commercialization | change | mass
실은 | adv | actually | link
실의 | n | despair | emotion | mass
실익 | n | practical benefit | abstract
실장 | n | director | title
실재 | n | reality | abstract | mass
실재론적 | a | realist | quality
실재성 | n | reality | quality | mass
실적 | n | performance | abstract | mass
실적 | n | earnings | money | pl mod:분기,기업,영업 head:발표,공시,전망 near:매출,주가,이익
실적 | n | results | quantity | pl mod:수출,판매,수주,점검,추진,연구,게재,운영,활동,사용,납품,거래,이용,집행
실적 부진 | n | poor performance | state | mass
실적주의 | n | merit system | abstract | the
실전 | n | actual combat | act | mass
실점 | n | lost point | sport
실점 | n | run allowed | sport | near:이닝,투수,안타,삼진,볼넷,선발,홈런,마운드,자책점
실점 | n | goal conceded | sport | near:골키퍼,수비,전반,후반,축구,골,슈팅
실점 없이 | adv | without conceding | manner
실정 | n | situation | state
실제 | a | actual | quality | head:*
실제 | n | reality | abstract | mass adj=actual
실제 | adv | actually | frequency
실제로 | adv | actually | frequency
실제로 | adv | in real life | manner | verb:사귀다,만나다,보다
실제 상황 | n | real situation | state
실제 인물 | n | real person | person
실제적 | a | practical | quality
실족 | n | misstep | event
실존 | n | existence | state | mass adj=real
실존 인물 | n | real person | person
실존적 | a | existential | quality
실존주의 | n | existentialism | idea | mass
실종 | n | disappearance | event | adj=missing
실종자 | n | missing person | person
실종자 가족 | n | families of the missing | kin | pl the
실증 | n | proof | info | mass adj=empirical
실증 | n | demonstration | act | near:특구,규제,기술,자율주행,사업,구역,특례,수소,드론 head:사업,특례,단지,시험,센터 verb:진행되다,추진하다,착수하다,이루어지다,허용하다
실증 사업 | n | demonstration project | plan
실증적 | a | empirical | quality
실증주의 | n | positivism | idea | mass
실증주의적 | a | positivist | quality
실지 | a | actual | quality
실지로 | adv | actually | frequency
실직 | n | job loss | event | mass
실직자 | n | unemployed person | person
실질 | n | substance | abstract | mass adj=real
실질적 | a | substantial | quality
실질적 | a | practical | quality | head:도움,방안,대책,조치,혜택,지원,효과,성과,협력,요구,해결책,변화,내용
실질적으로 | adv | effectively | frequency
실쭉 | adv | sullenly | manner
실책 | n | error | act
실책 | n | blunder | act | mod:정책,외교,정부,정치적,전략적
실천 | n | practice | act | mass
실천력 | n | ability to act | quality
실천적 | a | practical | quality
실체 | n | true nature | abstract
실체 | n | truth | info | the verb:밝히다,규명하다,드러나다,파헤치다,밝혀지다 mod:사건,의혹
실체적 | a | substantive | quality
실추 | n | loss | change
실컷 | adv | to one's heart's content | manner
실크 | n | silk | substance | mass
실타래 | n | skein | cord
실탄 | n | live ammunition | weapon | mass
실태 | n | actual conditions | state | pl
실태 | n | state | state | the mod:운영,관리,이용,사용,안전,근로,고용,인권,위생,보안
실태 조사 | n | fact-finding survey | act
실토 | n | confession | speech
실패 | n | failure | event
실패담 | n | story of failure | speech
실패작 | n | failure | media
실핏줄 | n | capillary | body
실학 | n | Practical Learning | idea | mass
실학자 | n | Silhak scholar | person
실행 | n | execution | act | mass
실행 | n | implementation | act | mass mod:계획,정책,전략,사업,공약,과제 head:계획,방안,과제,전략,단계,가능성
실행력 | n | ability to execute | quality | mass
실행위원 | n | executive committee member | person
실향 | n | displacement | state | mass
실향민 | n | displaced person | person
실험 | n | experiment | act | adj=experimental 에=on
실험 | n | test | act | mod:핵,미사일,발사,무기
실험대 | n | lab bench | artifact | prep=on
실험실 | n | laboratory | building
실험적 | a | experimental | quality
실험 정신 | n | experimental spirit | quality | mass
실현 | n | realization | act | mass
실현 가능성 | n | feasibility | quality | mass
실현성 | n | feasibility | quality | mass
실형 | n | prison sentence | law
실화 | n | true story | info
실황 | n | live performance | media | adj=live
실효 | n | effect | abstract | adj=effective
실효성 | n | effectiveness | quality | mass
실효 지배 | n | effective control | state | mass
실히 | adv | easily | degree
싫증 | n | boredom | emotion | mass
심 | n | core | artifact
심 | n | trial | meeting | near:재판,법원,선고,판결,선고하다,재판부
심 | n | refill | artifact | near:볼펜,펜,잉크
심각 | a | serious | quality
심각성 | n | seriousness | quality | mass
심각한 부상자 | n | serious injury | disease
심경 | n | feelings | emotion | pl
심근 | n | heart muscle | body | adj=myocardial
심금 | n | heartstrings | emotion | pl
심기 | n | mood | emotion
심도 | n | depth | quantity | mass
심려 | n | concern | emotion | mass
심령 | n | spirit | abstract | adj=psychic
심리 | n | psychology | state | mass adj=psychological
심리 | n | sentiment | emotion | mass mod:투자,소비,소비자,시장,투자자,매수
심리 | n | hearing | meeting | near:법원,재판,재판부,판사,대법원
심리 | n | mentality | state | mod:군중,보상,경쟁,모방,피해,방어,기대
심리 | n | mind | state | the mod:인간,사람,여자,남자,범인,인물,주인공,범죄자,아이 verb:읽다,이해하다,파헤치다,꿰뚫다
심리극 | n | psychological drama | media
심리 묘사 | n | psychological portrayal | act
심리 상태 | n | state of mind | state
심리적 | a | psychological | quality
심리전 | n | psychological warfare | act | mass
심리학 | n | psychology | field | mass adj=psychological
심리학과 | n | psychology department | org
심리학자 | n | psychologist | person
심리학적 | a | psychological | quality
심마니 | n | wild ginseng digger | person
심문 | n | interrogation | speech
심미 | n | aesthetics | field | mass adj=aesthetic
심미적 | a | aesthetic | quality
심박수 | n | heart rate | quantity
심방 | n | atrium | body | adj=atrial
심보 | n | mentality | quality
심복 | n | confidant | person
심부름 | n | errand | act
심부름꾼 | n | errand runner | person
심부전 | n | heart failure | disease | mass
심사 | n | review | act
심사 | n | screening | act | mass mod:입국,출국,서류,보안,예선,본선,자격,적격,비자,난민,대출,공천,면접
심사 | n | judging | act | mass near:심사위원,오디션,대회,공모전,참가자,수상작,영화제,경연
심사 기준 | n | evaluation criteria | law | pl
심사대 | n | inspection counter | place | prep=at
심사숙고 | n | careful consideration | thought | mass
심사평 | n | judges' comments | speech | pl
심산 | n | intention | thought | comp=of
심상 | n | image | thought
심성 | n | nature | quality
심술 | n | spite | emotion | mass
심술꾸러기 | n | grouch | person
심술보 | n | spitefulness | quality | mass
심술쟁이 | n | grouch | person
심신 | n | mind and body | body | mass
심신 미약 | n | diminished capacity | state | mass
심실 | n | ventricle | body | adj=ventricular
심심찮게 | adv | quite often | frequency
심심풀이 | n | pastime | act
심야 | n | late night | time | mass prep=at adj=late-night
심연 | n | abyss | place
심오함 | n | profundity | quality | mass
심의 | n | review | act
심의관 | n | deputy director general | title
심의회 | n | review council | org
심장 | n | heart | body | adj=heart
심장 박동수 | n | heart rate | quantity | the
심장병 | n | heart disease | disease | mass
심장부 | n | heart | position | the
심적 | a | mental | quality
심정 | n | feelings | emotion | pl
심정적 | a | emotional | quality
심중 | n | mind | thought
심증 | n | strong suspicion | thought
심지 | n | wick | cord
심지어 | adv | even | frequency
심청가 | name | Simcheongga | media
심청전 | name | Tale of Sim Cheong | text | the
심층 | a | in-depth | quality
심층 평가 | n | in-depth evaluation | act
심층적 | a | in-depth | quality
심쿵 | a | heart-stopping | quality
심통 | n | ill temper | emotion | mass
심판 | n | referee | person | near:레드카드,선수,경기,판정,옐로카드,퇴장,경고,축구,오심,주심,휘슬 verb:격분하다,판정하다
심판 | n | judgment | act | mass verb:받다,내리다 mod:최후,법,역사,국민,신,정권
심판 | n | trial | meeting | mod:탄핵,헌법,행정
심판 | n | adjudication | act | mass mod:위헌,헌법소원,탄핵,행정,법률,해산,정당,조세,특허 head:청구,청구안,사건,절차
심판대 | n | judgment seat | place
심폐 | a | cardiopulmonary | quality
심포 | n | pericardium | body
심포니 | n | symphony | media
심포지엄 | n | symposium | meeting | prep=at
심해 | n | deep sea | water | the adj=deep-sea
심혈 | n | heart and soul | abstract | mass
심호흡 | n | deep breath | act
심화 | n | deepening | change | mass adj=advanced
심회 | n | feelings | emotion | pl
심히 | adv | deeply | degree
십계명 | n | Ten Commandments | law | pl the
십년지계 | n | ten-year plan | plan
십대 | n | teenager | person | adj=teenage
십부제 | n | ten-day driving rotation | law
십분 | adv | fully | degree
십상 | a | likely | quality | comp=to
십상시 | n | Ten Attendants | group | pl the
십수 | det | a dozen or so | quantity
십시일반 | adv | with everyone chipping in | manner
십이십이 | n | December 12 coup | event | the
십이월 | n | December | time | bare
십이지장 | n | duodenum | body
십인십색 | n | diversity of tastes | quality | mass
십일월 | n | November | time | bare
십일조 | n | tithe | money
십자 | n | cross | abstract
십자가 | n | cross | artifact | prep=on
십자고상 | n | crucifix | artifact
십자군 | n | Crusaders | group | pl
십자말풀이 | n | crossword puzzle | sport
십장 | n | foreman | person
십중팔구 | adv | most likely | frequency
십진법 | n | decimal system | abstract | the
십진수 | n | decimal number | quantity
싱가포르화 | n | Singapore dollars | money | pl
싱글 | n | single | media
싱글 | n | singles | sport | pl mod:여자,남자,피겨 near:피겨,쇼트프로그램
싱글벙글 | adv | with a big smile | manner
싱글 베드 | n | single bed | artifact
싱글싱글 | adv | cheerfully | manner
싱글 침대 | n | single bed | artifact
싱긋 | adv | with a smile | manner
싱숭생숭 | adv | restlessly | manner
싱어송라이터 | n | singer-songwriter | person
싱크 | n | sync | abstract | mass
싱크대 | n | sink | artifact
싱크로율 | n | resemblance | idea | mass
싱크탱크 | n | think tank | group
싸가지 | n | manners | quality | pl
싸구려 | a | cheap | quality
싸늘한 시체 | n | corpse | body
싸락눈 | n | snow pellets | weather | pl
싸움 | n | fight | act
싸움질 | n | fighting | act | mass
싸움터 | n | battlefield | place | prep=on
싸움판 | n | brawl | act
싸이언스 | n | science | field | mass
싸이코 | n | psycho | person
싸이코패스 | n | psychopath | person
싸인 | n | signature | text
싸전 | n | rice shop | building | prep=at
싹 | n | sprout | plant
싹 | adv | completely | degree
싹둑 | adv | with a snip | manner
싹둑싹둑 | adv | with quick snips | manner
싹수 | n | promise | quality | mass
싹싹 | adv | thoroughly | manner
싹쓸이 | n | clean sweep | act
싼값 | n | low price | money | prep=at
싼티 | n | cheap look | quality
쌀 | n | rice | food | mass
쌀가게 | n | rice shop | building
쌀가루 | n | rice flour | food | mass
쌀값 | n | rice prices | money | pl
쌀농사 | n | rice farming | act | mass
쌀뜨물 | n | rice water | substance | mass
쌀밥 | n | white rice | food | mass
쌀보리 | n | hulless barley | food | mass
쌀알 | n | grain of rice | food
쌀집 | n | rice shop | building | prep=at
쌈 | n | wrap | food
쌈밥 | n | rice with leaf wraps | food | mass
쌈장 | n | ssamjang | food | mass
쌈지 | n | pouch | artifact
쌈짓돈 | n | pocket money | money | mass
쌍 | n | pair | quantity
쌍기역 | n | double giyeok | info
쌍꺼풀 | n | double eyelid | body
쌍둥이 | n | twins | kin | pl adj=twin
쌍무 | a | bilateral | quality
쌍무지개 | n | double rainbow | weather
쌍방 | n | both parties | group | pl bare adj=mutual
쌍벽 | n | two greats | group | pl the
쌍봉 | n | twin peaks | land | pl
쌍비읍 | n | double bieup | info
쌍수 | n | both hands | body | pl bare
쌍쌍이 | adv | in pairs | manner
쌍안경 | n | binoculars | device | pl
쌍욕 | n | profanity | speech | mass
쌍지읒 | n | double jieut | info
쌍화탕 | n | ssanghwa tonic | medicine | mass
쌔근쌔근 | adv | peacefully | manner
쌕쌕 | adv | with a wheeze | manner
쌤 | n | teacher | title
쌤통 | n | just deserts | event | pl
쌩긋 | adv | sweetly | manner
쌩쌩 | adv | at full speed | manner
써비스 | n | service | act
썩 | adv | very | degree
썬베드 | n | sunbed | artifact
썰매 | n | sled | vehicle | prep=on
썰매장 | n | sledding slope | place | prep=at
썰물 | n | low tide | nature | mass prep=at
썸 | n | flirtation | state
쏙 | adv | completely | degree
쏙닥쏙닥 | adv | in whispers | manner
쏙쏙 | adv | easily | manner
쏜살 | n | flying arrow | weapon
쏜살같이 | adv | like an arrow | manner
쏠림 | n | concentration | state | mass
쏴 | adv | with a whoosh | manner
쐐기 | n | wedge | tool
쑤군쑤군 | adv | in whispers | manner
쑥 | n | mugwort | plant | mass
쑥 | adv | suddenly | manner
쑥갓 | n | crown daisy | food | mass
쑥대밭 | n | wasteland | place
쑥덕공론 | n | whispered gossip | speech | mass
쑥덕쑥덕 | adv | in whispers | manner
쑥밭 | n | wasteland | land
쑥쑥 | adv | rapidly | manner
쓰기 | n | writing | act | mass
쓰나미 | n | tsunami | weather
쓰레기 | n | trash | substance | mass
쓰레기 | n | waste | substance | mass mod:음식물,플라스틱,생활,산업 head:처리,배출,매립
쓰레기 | n | garbage | substance | mass head:영화,드라마,작품,프로그램,스토리 near:영화,평점,최악,감독,드라마
쓰레기 하치장 | n | garbage dump | place | prep=at
쓰레기장 | n | garbage dump | place
쓰레기통 | n | trash can | artifact
쓰레받기 | n | dustpan | tool
쓰리꾼 | n | pickpocket | person
쓰임새 | n | use | abstract
쓱 | adv | quickly | manner
쓱쓱 | adv | briskly | manner
쓴맛 | n | bitter taste | quality
쓴소리 | n | harsh criticism | speech | mass
쓴웃음 | n | bitter smile | act
쓸개 | n | gallbladder | body
쓸데없이 | adv | needlessly | manner
쓸모 | n | use | quality | mass
쓸쓸함 | n | loneliness | emotion | mass
쓸쓸히 | adv | forlornly | manner
씀씀이 | n | spending | money | mass
씁쓸함 | n | bitterness | emotion | mass
씨근씨근 | adv | breathlessly | manner
씨름 | n | Korean wrestling | sport | mass
씨알 | n | seed | plant
씨앗 | n | seed | plant
씨익 | adv | with a grin | manner
씨족 | n | clan | group
씨팔 | intj | fuck | speech
씩 | adv | with a grin | manner
씩씩 | adv | with a huff | manner
씬 | n | scene | media
씰룩씰룩 | adv | with a twitch | manner
씹 | n | fuck | act
씹노잼 | a | utterly boring | quality
씹새 | n | bastard | person
씽긋 | adv | with a smile | manner
씽씽 | adv | at full speed | manner
씽크대 | n | sink | artifact
