바가지 | n | gourd bowl | artifact
바가지 | n | rip-off | crime | near:요금,관광객,가격,택시
바게트 | n | baguette | food
바겐세일 | n | bargain sale | event
바구니 | n | basket | artifact
바구미 | n | weevil | animal
바글바글 | adv | in swarms | manner
바깥 | n | outside | position | the adj=outside
바깥 출입문 | n | outer door | artifact
바깥세상 | n | outside world | place | the
바깥일 | n | outside work | act | mass
바깥쪽 | n | outside | position | the prep=on adj=outer
바깥채 | n | outbuilding | building
바깥출입 | n | going out | act | mass
바께쓰 | n | bucket | artifact
바나나 | n | banana | food
바느질 | n | sewing | act | mass
바늘 | n | needle | tool
바늘 | n | hand | tool | mod:시계
바늘귀 | n | eye of a needle | artifact | the
바늘꽂이 | n | pincushion | tool
바늘땀 | n | stitch | artifact
바닐라 | n | vanilla | food | mass
바다 | n | sea | water | the
바다 뷰 | n | ocean view | abstract
바다 전망 | n | ocean view | abstract
바다낚시 | n | sea fishing | sport | mass
바다뱀 | n | sea snake | animal
바닥 | n | floor | position | the prep=on
바닥 | n | bottom | position | the prep=at mod:@water,냄비,그릇,병,컵,상자,배,우물 verb:치다,드러내다,찍다,가라앉다
바닥권 | n | bottom | position | the prep=at
바닥재 | n | flooring | substance | mass
바닷가 | n | beach | land | prep=at
바닷길 | n | sea route | way
바닷물 | n | seawater | substance | mass
바닷바람 | n | sea breeze | weather
바닷소리 | n | sound of the sea | sound | the
바닷속 | n | sea | water | the prep=under adj=underwater
바둑 | n | Go | sport | mass
바둑 기사 | n | Go player | title
바둑돌 | n | go stone | artifact
바둑알 | n | go stone | artifact
바둑이 | n | spotted dog | animal
바둑판 | n | Go board | artifact | prep=on
바둥바둥 | adv | desperately | manner
바득바득 | adv | stubbornly | manner
바들바들 | adv | uncontrollably | manner
바디 | n | body | body
바라밀 | n | paramita | idea
바락 | adv | furiously | manner
바락바락 | adv | furiously | manner
바람 | n | wind | weather
바람 | n | wish | emotion | mod:간절하다,작다,나,저,우리,오래다,소박하다,개인적,부모,싶다,같다,국민,팬,모두,소망,마지막,유일하다 verb:이루어지다,이루다,담다,전하다,밝히다,드러내다,내비치다,나타내다,피력하다,덧붙이다
바람 | n | wave | event | mod:변화,개혁,한류,혁신,단일화,구조조정,민주화,복고,세대교체,감원,열풍
바람개비 | n | pinwheel | artifact
바람결 | n | breeze | weather | prep=on
바람기 | n | philandering | quality | mass
바람둥이 | n | playboy | person
바람막이 | n | windbreaker | clothing
바람벽 | n | wall | artifact
바람잡이 | n | shill | person
바람직 | a | desirable | quality
바랑 | n | knapsack | artifact
바램 | n | wish | emotion
바로 | adv | right away | manner
바로 | adv | right | degree | verb:@position,앞,뒤,옆,위,아래,밑,여기,거기,지금,근처,남쪽,북쪽,동쪽,서쪽,인근 near:지금
바로 | adv | exactly | frequency | verb:이다
바로 | adv | just | degree | verb:전,후,직전,이전,다음
바로 | adv | directly | manner | verb:연결되다,연결하다,이어지다,통하다,가다,직결되다 near:옆,앞,뒤,위,아래,밑,여기,거기,저기,근처,건너편,맞은편
바로미터 | n | barometer | abstract
바로바로 | adv | promptly | manner
바로크 | a | Baroque | quality
바르르 | adv | with a shiver | manner
바른손 | n | right hand | body
바른편 | n | right side | position | prep=on
바리바리 | adv | in bundles | manner
바리케이드 | n | barricade | artifact
바리톤 | n | baritone | person
바바리 | n | trench coat | clothing
바바리코트 | n | trench coat | clothing
바베큐 | n | barbecue | food
바베큐 집 | n | barbecue restaurant | building
바보 | n | fool | person
바비큐 | n | barbecue | food
바비큐 집 | n | barbecue restaurant | building | prep=at
바삐 | adv | busily | manner
바사삭 | adv | with a crunch | manner
바삭 | adv | with a crunch | manner
바삭바삭 | adv | crisply | manner
바셀린 | n | Vaseline | substance | mass
바소쿠리 | n | wicker basket | artifact
바스락 | adv | with a rustle | manner
바스켓 | n | basket | artifact
바싹 | adv | close | manner
바싹 | adv | completely | manner | verb:마르다,말리다,굽다,타다
바싹바싹 | adv | completely | degree
바야흐로 | adv | now | frequency
바우처 | n | voucher | money
바우처 | name | Boucher | surname
바위 | n | rock | nature | prep=on
바위산 | n | rocky mountain | land | prep=on
바위섬 | n | rocky island | land | prep=on
바위틈 | n | rock crevice | land
바윗돌 | n | boulder | nature
바이러스 | n | virus | disease | adj=viral
바이블 | n | bible | text
바이어 | n | buyer | person
바이오 | n | biotech | field | mass
바이오 기술 | n | biotechnology | field | mass
바이오매스 | n | biomass | substance | mass
바이올리니스트 | n | violinist | title
바이올린 | n | violin | instrument
바이크 | n | bike | vehicle | prep=on
바이트 | n | byte | unit
바인더 | n | binder | artifact
바자 | n | bazaar | meeting | prep=at
바자회 | n | charity bazaar | meeting | prep=at
바지 | n | pants | clothing | pl
바지락 | n | clam | food
바지런 | n | diligence | quality | mass
바지춤 | n | waistband | clothing
바지통 | n | pant leg | clothing
바질 | n | basil | food | mass
바짓가랑이 | n | pant leg | clothing
바짝 | adv | closely | manner
바짝 | adv | completely | manner | verb:마르다,긴장하다,말리다
바캉스 | n | vacation | event | prep=on
바코드 | n | barcode | text
바퀴 | n | wheel | artifact
바퀴 | n | lap | unit | verb:돌다,뛰다
바퀴벌레 | n | cockroach | animal
바큇살 | n | spoke | artifact
바탕 | n | basis | abstract | prep=on
바탕색 | n | background color | color
바텐더 | n | bartender | person
바통 | n | baton | artifact
바투 | adv | closely | manner
박 | n | night | duration
박 | n | gourd | plant | near:바가지,덩굴
박 | name | Park | surname
박꽃 | n | gourd flower | plant
박대 | n | cold treatment | act | mass
박동 | n | beat | event
박두 | n | imminence | state | mass
박람회 | n | expo | meeting | prep=at
박람회장 | n | exhibition grounds | place | pl prep=at
박력 | n | vigor | quality | mass
박멸 | n | eradication | act | mass
박물관 | n | museum | building | prep=at
박박 | adv | hard | manner
박봉 | n | low pay | money | mass
박빙 | n | close race | state | adj=close
박사 | n | Dr. | title
박사 | n | doctorate | abstract | adj=doctoral verb:받다,따다,취득하다,마치다 head:과정,논문
박사 학위 | n | doctorate | abstract
박살 | n | pieces | state | pl
박색 | n | ugly face | quality
박수 | n | applause | act | mass
박수 갈채 | n | applause | sound | mass
박수 소리 | n | applause | sound | mass
박스 | n | box | artifact
박스오피스 | n | box office | quantity | the prep=at
박애 | n | philanthropy | emotion | mass
박약 | n | weakness | quality | mass
박음질 | n | stitching | act | mass
박자 | n | beat | sound
박장대소 | n | roar of laughter | act
박제 | n | stuffed specimen | artifact
박쥐 | n | bat | animal
박진감 | n | excitement | quality | mass
박차 | n | spur | tool
박치기 | n | headbutt | act
박탈 | n | deprivation | act | mass
박탈감 | n | sense of deprivation | emotion
박테리아 | n | bacteria | animal | pl adj=bacterial
박토 | n | barren soil | land | mass
박하 | n | mint | plant | mass
박학다식 | n | erudition | quality | mass
박해 | n | persecution | act | mass
박혁거세 | name | Bak Hyeokgeose | person | male
밖 | n | outside | position | the
반 | n | half | quantity | mass
반 | n | class | group | mod:우리,같다,다른,학년,초급,고급 head:친구,학생,아이 near:학교,선생님,학생
반가이 | adv | gladly | manner
반 개 | n | half | quantity | mass
반가움 | n | delight | emotion | mass
반감 | n | antipathy | emotion | mass
반갑게 | adv | warmly | manner
반값 | n | half price | quantity | mass prep=at
반값 세일 | n | half-price sale | event
반강제로 | adv | almost by force | manner
반격 | n | counterattack | act
반경 | n | radius | quantity
반골 | n | rebel | person | adj=rebellious
반공 | n | anti-communism | idea | mass adj=anti-communist
반구 | n | hemisphere | region
반국가 | a | anti-state | quality
반군 | n | rebels | group | pl adj=rebel
반기 | n | half-year | duration
반나절 | n | half a day | duration | mass
반납 | n | return | transfer
반년 | n | half a year | duration | mass
반닫이 | n | wooden chest | artifact
반달 | n | half-moon | nature
반달곰 | n | Asiatic black bear | animal
반대 | n | opposition | act | mass adj=opposing 에=to
반대 | n | opposite | abstract | the adj=opposite head:방향,쪽,편,경우,개념,현상,차선,방면,차로,상황,의미,결과,효과 verb:이다 mod:그
반대말 | n | antonym | language
반대 운동 | n | opposition campaign | act | 의=against
반대 의사 | n | opposition | idea | mass
반대급부 | n | quid pro quo | transfer
반대로 | adv | on the contrary | link
반대론자 | n | opponent | person
반대쪽 | n | opposite side | position | the prep=on
반대파 | n | opponents | group | pl
반대편 | n | other side | position | the prep=on
반덤핑 | a | anti-dumping | quality
반도 | n | peninsula | land | prep=on
반도체 | n | semiconductor | device
반동 | n | reaction | event
반동적 | a | reactionary | quality
반드시 | adv | definitely | frequency
반드시 | adv | necessarily | frequency | verb:아니다,않다,그렇다,의미하다,일치하다
반들반들 | adv | to a shine | manner
반듯반듯 | adv | neatly | manner
반등 | n | rebound | change
반디 | n | firefly | animal
반딧불 | n | firefly | animal
반딧불이 | n | firefly | animal
반라 | a | half-naked | state
반란 | n | rebellion | act
반란군 | n | rebels | group | pl
반란죄 | n | insurrection | crime | mass
반려 | n | companion | kin
반려 | n | rejection | act | near:신청,서류,영장,사표
반려동물 | n | pet | animal
반론 | n | counterargument | speech
반만년 | n | five thousand years | duration | pl
반말 | n | informal speech | speech | mass
반면 | adv | on the other hand | link
반면 | n | other hand | abstract | the prep=on
반면교사 | n | cautionary example | abstract
반면에 | adv | on the other hand | link
반목 | n | antagonism | state | mass
반문 | n | counterquestion | speech
반미 | a | anti-American | quality
반민주 | a | anti-democratic | quality
반민주적 | a | anti-democratic | quality
반바지 | n | shorts | clothing | pl
반박 | n | rebuttal | speech
반반 | n | half and half | quantity | mass
반발 | n | backlash | act
반발 계수 | n | coefficient of restitution | quantity
반발심 | n | defiance | emotion | mass
반백 | a | gray-haired | quality
반복 | n | repetition | act | mass adj=repeated
반복적 | a | repetitive | quality
반복적으로 | adv | repeatedly | frequency
반봉건 | a | anti-feudal | quality
반부패 | a | anti-corruption | quality
반사 | n | reflection | event
반사 이익 | n | windfall | money
반사신경 | n | reflexes | quality | pl
반사적 | a | reflexive | quality
반사회적 | a | antisocial | quality
반상 | n | table setting | artifact
반색 | n | delight | emotion | mass
반생 | n | half a lifetime | duration | mass
반생태적 | a | anti-ecological | quality
반석 | n | rock | nature | prep=on
반성 | n | reflection | thought | mass
반성문 | n | letter of apology | text
반성적 | a | reflective | quality
반세기 | n | half a century | duration | mass
반송 | n | return | transfer
반수 | n | half | quantity | mass
반숙 | n | soft-boiled egg | food | adj=soft-boiled
반신불수 | n | hemiplegia | disease | mass
반신욕 | n | half-body bath | act
반액 | n | half price | money | mass
반어 | n | irony | speech | mass
반역 | n | treason | crime | mass
반역자 | n | traitor | person
반열 | n | ranks | group | pl
반영 | n | reflection | act
반영구적 | a | semi-permanent | quality
반원 | n | semicircle | abstract
반응 | n | reaction | act | 에=to
반응 | n | response | act | 에=to mod:면역,좋다,뜨겁다,긍정적,공식,폭발적,시청자,관객,소비자,시장,네티즌,누리꾼,팬,고객,대중,해외,현지,냉담하다,차갑다,싸늘하다 verb:얻다,없다,좋다,뜨겁다,이끌어내다,끌어내다,오다,빠르다,느리다
반응 속도 | n | response speed | quantity
반의반 | n | quarter | quantity
반의어 | n | antonym | language
반일 | a | anti-Japanese | quality
반입 | n | entry | transfer | mass
반작용 | n | reaction | event
반장 | n | class president | title
반장 | n | chief | title | near:형사,수사,경찰,작업
반전 | n | twist | event | near:영화,결말,드라마,소설,이야기,스토리,마지막,줄거리 verb:있다,없다,놀랍다,충격적,뻔하다,예상하다,숨다,기대하다 mod:마지막,충격적,놀랍다
반전 | n | reversal | change | mod:상황,분위기,추세,극적,흐름,전세,경기 verb:노리다,꾀하다,시도하다,모색하다 near:시장,지지율,주가,침체
반전 | n | anti-war | quality | mass adj=anti-war head:운동,시위,집회,여론
반절 | n | half | quantity | mass
반점 | n | spot | body
반정 | n | coup | event
반정부 | a | anti-government | quality
반정부 성향 | a | anti-government | quality
반제 | a | anti-imperialist | quality
반주 | n | accompaniment | media
반죽 | n | dough | food | mass
반증 | n | evidence | info | mass
반지 | n | ring | clothing
반지르르 | adv | sleekly | manner
반지름 | n | radius | quantity
반짇고리 | n | sewing box | artifact
반질반질 | adv | to a shine | manner
반짝 | adv | briefly | manner
반짝반짝 | adv | brightly | manner
반쪽 | n | half | quantity
반찬 | n | side dish | food
반창고 | n | bandage | artifact
반체제 | a | dissident | quality
반출 | n | removal | transfer | mass
반출량 | n | shipments | quantity | pl
반칙 | n | foul | act
반코트 | n | half coat | clothing
반타작 | n | fifty percent success rate | quantity
반투명 | a | translucent | quality
반팔 | a | short-sleeved | quality
반평생 | n | half a lifetime | duration | mass
반포 | n | promulgation | act | mass
반포지효 | n | filial devotion | quality | mass
반품 | n | return | transfer
반한 | a | anti-Korean | quality
반항 | n | rebellion | act | mass
반항아 | n | rebel | person
반항적 | a | rebellious | quality
반핵 | a | antinuclear | quality
반향 | n | response | event
반혁명 | n | counterrevolution | event | adj=counterrevolutionary
반환 | n | return | transfer
반환점 | n | halfway point | position
받아쓰기 | n | dictation | act | mass
받침 | n | support | artifact
받침 | n | final consonant | language | near:한글,자음,모음,발음,글자
받침대 | n | stand | artifact
받침돌 | n | base stone | artifact
발 | n | foot | body | prep=on
발 | n | paw | body | mod:개,고양이,곰,강아지,사자,호랑이
발 | n | shot | act | verb:쏘다,발사하다 near:총,총알,총성
발가락 | n | toe | body
발가숭이 | n | naked body | body | adj=naked
발각 | n | detection | event | mass
발간 | n | publication | act | mass
발걸음 | n | step | motion
발걸이 | n | footrest | artifact
발견 | n | discovery | event
발광 | n | luminescence | nature | mass adj=light-emitting
발군 | a | outstanding | quality
발굴 | n | excavation | act
발굴 | n | discovery | act | mod:후보,인재,신인,기업,스타,작가,유망주
발굴 | n | development | act | mass mod:사업,과제,정책,아이디어,일자리,콘텐츠,모델,시장,동력
발굽 | n | hoof | body
발권 | n | ticketing | act | mass
발그레 | adv | rosily | manner
발급 | n | issuance | act | mass
발기 | n | erection | state | adj=erectile
발기인 | n | promoter | person
발길 | n | steps | motion | pl
발길질 | n | kick | act
발꿈치 | n | heel | body
발끈 | adv | in a fit of anger | manner
발끝 | n | tiptoe | body
발놀림 | n | footwork | act | mass
발단 | n | origin | event
발달 | n | development | change | mass
발달사 | n | history | field
발대식 | n | launch ceremony | meeting
발돋움 | n | leap forward | change
발동 | n | invocation | act | mass
발동선 | n | motorboat | vehicle
발뒤꿈치 | n | heel | body
발등 | n | top of the foot | body | the prep=on
발딱 | adv | abruptly | manner
발라당 | adv | flat | manner
발라드 | n | ballad | media
발랄 | a | lively | quality
발레 | n | ballet | field | mass
발레단 | n | ballet company | org
발레리나 | n | ballerina | person | female
발령 | n | appointment | act
발령 | n | issuance | act | mass mod:명령,행정명령,경보,주의보,특보
발로 | n | expression | abstract
발로치스탄 | name | Balochistan | region
발리볼 | n | volleyball | sport | mass
발매 | n | release | act
발명 | n | invention | act
발명가 | n | inventor | person
발명자 | n | inventor | person
발명품 | n | invention | artifact
발목 | n | ankle | body
발문 | n | afterword | text
발밑 | n | feet | position | pl prep=at
발바닥 | n | sole | body | prep=on
발바리 | n | lapdog | animal
발발 | n | outbreak | event
발버둥 | n | struggle | act
발병 | n | onset | event
발본색원 | n | eradication | act | mass
발부 | n | issuance | act | mass
발부리 | n | toe | body
발뺌 | n | evasion | speech | mass
발사 | n | launch | act
발사 비용 | n | launch cost | money
발사대 | n | launch pad | device | prep=on
발사일 | n | launch date | day
발사체 | n | projectile | weapon
발사체 | n | launch vehicle | vehicle | near:위성,우주,궤도,누리호,나로호,한국형
발산 | n | release | act | mass
발상 | n | idea | idea
발상지 | n | birthplace | place
발생 | n | occurrence | event
발생 | n | outbreak | event | mod:@disease,전쟁,화재,구제역,조류인플루엔자,메르스,코로나19,AI,감염병,산불 head:농가,농장,국가
발생 건수 | n | number of cases | quantity | the
발생 지점 | n | point of origin | place | prep=at the
발생률 | n | incidence | quantity
발생적 | a | developmental | quality
발설 | n | disclosure | speech | mass
발성 | n | vocalization | sound | mass
발소리 | n | footsteps | sound | pl
발송 | n | shipping | transfer | mass
발신 | n | transmission | act | mass adj=outgoing
발신 기능 | n | outgoing calls | act | pl
발신인 | n | sender | person
발신자 | n | sender | person
발아 | n | germination | change | mass
발악 | n | desperate struggle | act
발안 | n | proposal | plan
발암 | a | carcinogenic | quality
발암성 | n | carcinogenicity | quality | mass adj=carcinogenic
발야구 | n | kickball | sport | mass
발언 | n | remarks | speech | pl
발언 철회 | n | retraction of the remarks | speech
발언권 | n | right to speak | law | the
발연기 | n | bad acting | act | mass
발연출 | n | bad directing | act | mass
발열 | n | fever | disease | mass
발원 | n | origin | event
발원지 | n | source | place
발육 | n | growth | change | mass
발음 | n | pronunciation | speech | mass
발의 | n | proposal | act
발인 | n | funeral | meeting
발인제 | n | funeral rite | event | prep=at
발자국 | n | footprint | concrete
발자국 소리 | n | footsteps | sound | pl
발자취 | n | footsteps | abstract | pl
발작 | n | seizure | disease
발작적 | a | fitful | quality
발재간 | n | footwork | act | mass
발전 | n | development | change | mass
발전 | n | power generation | act | mass mod:원자력,풍력,태양광,화력,수력,태양열,지열,조력,석탄,가스,재생에너지,신재생,연료전지,LNG head:설비,용량,시설,단가,사업,비중,원가,효율,회사,사업자,연료,부문,단지
발전 | n | advance | change | 의=in mod:기술,과학,의학
발전기 | n | generator | device
발전사 | n | history of development | field
발전상 | n | progress | change | mass
발전소 | n | power plant | building | prep=at
발전적 | a | constructive | quality
발정 | n | estrus | state | mass
발족 | n | launch | event
발주 | n | order | act
발주처 | n | client | org
발진 | n | rash | disease
발짓 | n | foot movement | act
발짝 | n | step | unit
발찌 | n | anklet | clothing
발차기 | n | kick | act
발췌 | n | excerpt | text
발췌본 | n | excerpt | text
발치 | n | foot | position | prep=at
발치 | n | tooth extraction | act | near:치과,사랑니,치아
발칵 | adv | completely | manner
발코니 | n | balcony | building | prep=on
발탁 | n | selection | act
발톱 | n | claw | body
발톱 | n | toenail | body | verb:깎다 near:손톱,발가락
발파 | n | blasting | act | mass
발판 | n | foothold | abstract
발포 | n | firing | act | mass
발포 명령 | n | order to fire | speech
발포 명령자 | n | person who gave the order to fire | person | the
발표 | n | announcement | speech
발표 | n | presentation | speech | near:수업,학생,학회,슬라이드,세미나 verb:준비하다 head:자료,준비
발표 | n | release | act | mod:앨범,음반,신곡,싱글,음원,보고서,지표,통계,실적
발표문 | n | statement | text
발표자 | n | presenter | person
발표회 | n | presentation | meeting | prep=at
발행 | n | issuance | act | mass
발행 | n | publication | act | mass near:신문,잡지,책,부수
발행인 | n | publisher | person
발현 | n | expression | event | mass
발호 | n | rampancy | event | mass
발화 | n | utterance | speech
발화 | n | ignition | event | mass near:화재,불,배터리,온도
발효 | n | fermentation | change | mass adj=fermented
발효 | n | entry into force | event | mass near:조약,협정,협약,법
발휘 | n | display | act
발흥 | n | rise | change
밝기 | n | brightness | quantity | mass
밤 | n | night | time | prep=at bare
밤 | n | chestnut | food | verb:먹다,줍다,까다,굽다,삶다,따다 near:대추,호두,도토리
밤 | adv | at night | manner
밤낚시 | n | night fishing | sport | mass
밤눈 | n | night vision | quality | mass
밤무대 | n | nightclub stage | place | prep=on
밤 문화 | n | nightlife | act | mass
밤거리 | n | night street | way | prep=on
밤공기 | n | night air | nature | the
밤길 | n | dark street | way | prep=on
밤나무 | n | chestnut tree | plant
밤낮 | n | day and night | time | mass
밤낮 | adv | day and night | time
밤늦게 | adv | late at night | time
밤바다 | n | night sea | water | the
밤바람 | n | night wind | weather
밤비 | n | night rain | weather | mass
밤사이 | adv | overnight | manner
밤새 | adv | all night | time
밤새껏 | adv | all night long | manner
밤색 | n | chestnut brown | color | mass
밤샘 | a | all-night | quality
밤송이 | n | chestnut bur | plant
밤안개 | n | night fog | weather | mass
밤알 | n | chestnut | food
밤이슬 | n | night dew | weather | mass
밤일 | n | night work | act | mass
밤잠 | n | sleep | state | mass
밤중 | n | middle of the night | time | the
밤참 | n | late-night snack | food
밤톨 | n | chestnut | food
밤하늘 | n | night sky | nature | the
밥 | n | rice | food | mass
밥 | n | meal | food | verb:사다,차리다,거르다,굶다,대접하다,먹이다,해먹다,하다,해결하다,챙기다,얻어먹다
밥 | n | food | food | mass verb:주다
밥값 | n | cost of the meal | money | the
밥그릇 | n | rice bowl | artifact
밥내 | n | smell of cooked rice | quality | the
밥맛 | n | appetite | state
밥물 | n | water for the rice | substance | mass
밥벌이 | n | living | act
밥상 | n | table | artifact | prep=on
밥상머리 | n | dinner table | place | the prep=at
밥상보 | n | food cover | artifact
밥솥 | n | rice cooker | device
밥숟가락 | n | spoon | tool
밥숟갈 | n | spoon | tool
밥술 | n | spoonful of rice | food
밥알 | n | grain of rice | food
밥주발 | n | rice bowl | artifact
밥줄 | n | livelihood | abstract
밥집 | n | diner | building
밥통 | n | rice cooker | device
밥풀 | n | grain of rice | food
밧줄 | n | rope | cord
방 | n | room | building
방 | n | blow | act | verb:날리다,먹이다,맞다,터뜨리다
방 | counter | shot | sport | classifier mod:홈런,펀치,주먹,안타,2루타,적시타
방공 | n | air defense | act | mass
방귀쟁이 | n | farter | person
방글방글 | adv | brightly | manner
방긋 | adv | sweetly | manner
방긋방긋 | adv | sweetly | manner
방긋이 | adv | sweetly | manner
방뇨 | n | urination | act | mass
방 대여비 | n | room rate | money
방랑 | n | wandering | motion | mass
방랑기 | n | wanderlust | emotion | mass
방랑길 | n | wandering journey | motion | prep=on
방랑벽 | n | wanderlust | emotion | mass
방랑자 | n | wanderer | person
방명록 | n | guest book | text
방방 | adv | up and down | manner
방 배정 | n | room assignment | act
방백 | n | aside | speech
방범등 | n | security light | device
방벽 | n | barrier | artifact
방사 | n | radiation | event | mass
방사 | n | release | act | mass near:야생,반달가슴곰,따오기,황새,여우,동물
방사형 | a | radial | quality
방생 | n | release of captive animals | act | mass
방습 | n | moisture proofing | act | mass adj=moisture-proof
방실방실 | adv | sweetly | manner
방어진 | n | defensive position | place
방열 | n | heat dissipation | event | mass
방음벽 | n | noise barrier | artifact
방조 | n | abetting | crime | mass
방조자 | n | accessory | person
방증 | n | indirect evidence | info | mass
방 크기 | n | room size | quantity
방갈로 | n | bungalow | building
방계 | a | collateral | quality
방공호 | n | air-raid shelter | building
방과 | n | school | time | mass
방과 후 | adv | after school | manner
방관 | n | inaction | act | mass
방관자 | n | bystander | person
방광 | n | bladder | body
방구들 | n | heated floor | artifact
방구석 | n | corner of the room | place
방귀 | n | fart | sound
방금 | adv | just | frequency
방도 | n | way | abstract | comp=to
방독면 | n | gas mask | device
방류 | n | discharge | act
방류량 | n | discharge volume | quantity
방망이 | n | bat | tool
방망이질 | n | pounding | act | mass
방면 | n | direction | position | prep=in
방면 | n | field | field | mod:여러,다양하다,이,그,각,모든
방목 | n | grazing | act | mass
방목장 | n | pasture | land
방문 | n | visit | act | 의=to
방문 | n | door | artifact | verb:열다,닫다,잠그다,두드리다,열리다,닫히다,걷어차다,잠기다,부수다 mod:잠기다,닫히다
방문 판매 | n | door-to-door sales | transfer | pl
방문 판매 업체 | n | door-to-door sales company | org
방문객 | n | visitor | person
방문단 | n | delegation | group
방문자 | n | visitor | person
방문지 | n | destination | place
방미 | n | visit to the United States | act
방바닥 | n | floor | position | the prep=on
방방곡곡 | n | every corner | place | mass
방범 | n | crime prevention | act | mass
방범대원 | n | neighborhood patrol officer | person
방법 | n | way | abstract | comp=to 로=in
방법 | n | method | abstract | mod:과학적,연구,분석,치료,측정,계산,제조,교육,통계적,전통적,실험,결제,육아,조사,조리,처벌,대처,조절,이용,해결,신청,예방,대응,관리,사용,활용,접수,참여,예약,설치,보관,세탁,운동,학습,공부,진단,검사,처리,지급,납부,평가,투자,홍보,접근,선정,산정,표현,운영,수사 verb:사용하다,개발하다,적용하다,고안하다,채택하다,도입하다
방법 | n | instructions | info | pl mod:체크인,체크아웃,출입,이용,사용,작동
방법론 | n | methodology | idea
방법론적 | a | methodological | quality
방부제 | n | preservative | substance
방북 | n | visit to North Korea | act
방비 | n | defense | act
방사능 | n | radioactivity | nature | mass adj=radioactive
방사선 | n | radiation | nature | mass
방사성 | a | radioactive | quality
방사청 | name | Defense Acquisition Program Administration | org | the
방석 | n | cushion | artifact | prep=on
방세 | n | rent | money | mass
방송 | n | broadcast | media
방송 | n | broadcasting | field | mass head:산업,기술,장비,시스템,통신 mod:디지털,공영,위성
방송 | n | broadcaster | org | verb:보도하다,전하다,따르다,인용하다,밝히다,분석하다,지적하다 mod:국영,관영,@org,영국,미국,현지,CNN,BBC,NHK,CBS,ABC,NBC,폭스,알자지라
방송 | n | show | media | prep=on verb:출연하다,진행하다,하차하다,나오다,복귀하다,시청하다 mod:이날,예능,지난
방송 내용 | n | broadcast content | info | mass
방송 말미 | n | end of the broadcast | time | the prep=at
방송 분량 | n | airtime | quantity | mass
방송 사고 | n | on-air mishap | event
방송 사업자 | n | broadcaster | org
방송 시간 | n | airtime | time
방송 예정 | a | scheduled to air | state | post
방송 화면 | n | broadcast footage | media | mass
방송 화면 | n | camera | media | bare prep=on verb:잡히다,포착되다
방송 활동 | n | TV work | act | mass
방송가 | n | broadcasting industry | field | the
방송계 | n | broadcasting industry | field | the
방송국 | n | broadcasting station | org | prep=at
방송망 | n | broadcast network | org
방송분 | n | episode | media
방송사 | n | broadcaster | org
방송인 | n | TV personality | title
방송제 | n | broadcasting festival | meeting
방수 | n | waterproofing | quality | mass adj=waterproof
방식 | n | way | abstract | comp=of 로=in
방식 | n | method | abstract | mod:생산,결제,운영,전송,투표,교육,선거,평가,계산,측정,조리,선발,제조,채점,분류,암호화,재배,공법,지급,산정,지원,조사,선정,심사,수사,추첨,입찰,처리,계약,거래,표기,공급,제작,관리,인증,충전,통신,검사,치료,접근,대응,진행,납부,전달,홍보,보도,검증,채용,모집,판매,배분,결정,운송 verb:채택하다,도입하다,사용하다,개발하다,고안하다,적용하다
방식 | n | type | abstract | head:@concrete
방심 | n | carelessness | state | mass
방아 | n | mill | tool
방아쇠 | n | trigger | weapon
방안 | n | plan | plan | comp=to
방안 | n | way | plan | comp=to verb:찾다,모색하다,논의하다,강구하다,고민하다,연구하다,협의하다,모색되다,논의되다,찾아보다
방안 | n | room | building | verb:덥히다,들어가다,들어오다,가득하다,갇히다,둘러보다,틀어박히다 near:침대,창문,라디에이터,라지에이터,에어컨,냄새,화장실,난방,숙소,히터,냉장고,옷장,욕실,따뜻하다,춥다,환풍기,먼지,벌레 the
방안 | n | measures | plan | pl comp=to mod:대응,개선,지원,강화,활성화,안정,안정화,방지,보완,후속,대처,완화,혁신,관리,재발방지,제재
방앗간 | n | mill | building
방어 | n | defense | act | mass
방어망 | n | defense network | artifact
방어물 | n | defenses | building | pl
방어선 | n | defensive line | place
방어율 | n | earned run average | quantity
방어적 | a | defensive | quality
방언 | n | dialect | language
방역 | n | disease control | act | mass
방역 강화 대상 국가 | n | country under tightened quarantine | country
방역 당국 | n | health authorities | org | pl the
방역 수칙 | n | quarantine rules | law | pl
방역 조치 | n | quarantine measures | plan | pl
방역 지침 | n | quarantine guidelines | law | pl
방영 | n | broadcast | act
방영 기간 | n | run | duration
방영 시간 | n | airtime | time
방영 시간대 | n | time slot | time
방영분 | n | episode | media
방울 | n | drop | quantity
방울 | n | bell | artifact | verb:울리다,달다,흔들다 head:소리
방울방울 | adv | in drops | manner
방울뱀 | n | rattlesnake | animal
방위 | n | defense | act | mass
방위 | n | direction | position | near:나침반,동서남북,북쪽
방위력 | n | defense capability | quality
방음 | n | soundproofing | quality | mass adj=soundproof
방일 | n | visit to Japan | act
방임 | n | neglect | act | mass
방장 | n | room leader | person
방재 | n | disaster prevention | act | mass
방재청 | n | disaster management agency | org | the
방적 | n | spinning | act | mass
방적기 | n | spinning machine | device
방전 | n | discharge | event | mass
방점 | n | emphasis | abstract | mass
방정식 | n | equation | idea
방제 | n | pest control | act | mass
방조제 | n | seawall | artifact
방종 | n | self-indulgence | quality | mass
방주 | n | ark | vehicle
방죽 | n | embankment | artifact
방중 | n | visit to China | act
방지 | n | prevention | act | mass
방직 | n | weaving | act | mass adj=textile
방진 | a | dustproof | quality
방책 | n | measure | plan
방청 | n | attendance | act | mass
방청객 | n | audience member | person
방청석 | n | public gallery | place
방출 | n | release | act
방출 | n | emissions | act | pl mod:가스,온실가스,탄소,이산화탄소,메탄
방출량 | n | discharge | quantity
방충 | a | insect-repellent | quality
방충제 | n | insect repellent | substance
방치 | n | neglect | act | mass
방침 | n | policy | plan | comp=of
방침 | n | plan | plan | comp=to verb:밝히다,세우다,발표하다,철회하다,굳히다,시사하다,전하다,통보하다
방탄 | a | bulletproof | quality
방통심의위 | name | Korea Communications Standards Commission | org | the
방통위 | name | Korea Communications Commission | org | the
방파제 | n | breakwater | artifact
방패 | n | shield | weapon
방패막이 | n | shield | abstract
방편 | n | means | abstract
방풍 | n | wind protection | act | mass adj=windproof
방풍림 | n | windbreak forest | land
방학 | n | vacation | time | prep=during
방한 | n | visit to South Korea | act
방한구 | n | cold-weather gear | clothing | mass
방한모 | n | winter hat | clothing
방한복 | n | winter clothing | clothing | mass
방해 | n | interference | act | mass
방해꾼 | n | troublemaker | person
방해물 | n | obstacle | problem
방해죄 | n | obstruction | crime | mass
방향 | n | direction | position
방향성 | n | direction | abstract
방향타 | n | rudder | device
방호 | n | protection | act | mass adj=protective
방호벽 | n | protective wall | artifact
방화 | n | arson | crime | mass
방화문 | n | fire door | artifact
방화복 | n | firefighting suit | clothing
방황 | n | wandering | act | mass
밭 | n | field | land
밭갈이 | n | plowing | act | mass
밭고랑 | n | furrow | land
밭농사 | n | dry-field farming | act | mass
밭둑 | n | field ridge | land | prep=on
밭일 | n | farm work | act | mass
배 | n | ship | vehicle | prep=on
배 | n | boat | vehicle | prep=on verb:타다,젓다,띄우다,빌리다 mod:작다 near:강,호수,낚시,어부
배 | n | stomach | body | verb:아프다,고프다,부르다,채우다,나오다,만지다,차다,움켜쥐다,잡다,밟다,걷어차다,찌르다,때리다,가격하다,쓰다듬다 near:가슴,허리,통증,발,복부,주먹
배 | n | pear | food | verb:먹다,깎다,달다,따다 near:사과,과일,포도,복숭아
배 | n | times | quantity | pl mod:몇,두,세,네,열,수십,수백
배갈 | n | kaoliang liquor | drink | mass
배격 | n | rejection | act | mass
배경 | n | background | abstract | head:스토리,지식,음악,화면,설명,이야기
배경 | n | setting | abstract | near:소설,영화,드라마,작품,이야기,배우,스토리,연기,OST,음악,영상,중세,시대,판타지,주인공,줄거리,장르 mod:시대,시대적,공간적,시간적,년대 verb:아름답다,예쁘다
배경 | n | reason | idea | 의=for verb:설명하다,밝히다,궁금하다,묻다 mod:결정,선정,인상,인하,추진,도입,편성,발탁,사퇴,영입,임명,선임,우려하다,결정하다,나서다,선택하다,택하다,떠나다,추진하다,오르다,늘다,급증하다,증가하다,성공하다,성공,급등,급락
배고픔 | n | hunger | state | mass
배관 | n | piping | artifact | mass
배교 | n | apostasy | act | mass
배교자 | n | apostate | person
배구 | n | volleyball | sport | mass
배금주의 | n | worship of money | idea | mass
배급 | n | distribution | transfer | mass
배급 | n | rations | food | pl verb:받다,타다 mod:식량
배급제 | n | rationing system | plan
배기 | n | exhaust | substance | mass
배기가스 | n | exhaust | substance | mass
배기량 | n | engine displacement | quantity | mass
배꼽 | n | navel | body
배꽃 | n | pear blossom | plant
배꾼 | n | boatman | person
배나무 | n | pear tree | plant
배낭 | n | backpack | artifact
배낭여행 | n | backpacking trip | act
배냇저고리 | n | newborn gown | clothing
배뇨 | n | urination | act | mass
배달 | n | delivery | transfer | mass
배달 전문점 | n | delivery restaurant | building
배달부 | n | delivery person | person
배달원 | n | delivery person | person
배당 | n | dividend | money
배당 | n | assignment | act | mass mod:사건,재판부 near:재판부,지법,법원,사건,형사부,검찰,접수되다
배당금 | n | dividend | money
배당률 | n | dividend rate | quantity
배드민턴 | n | badminton | sport | mass
배드신 | n | sex scene | media
배란 | n | ovulation | event | mass
배럴 | n | barrel | unit
배려 | n | consideration | act | mass 에=for
배려심 | n | thoughtfulness | quality | mass
배례 | n | bow | act
배반 | n | betrayal | act | mass
배반자 | n | traitor | person
배배 | adv | tightly | manner
배변 | n | bowel movement | act
배변 냄새 | n | waste odor | quality
배부 | n | distribution | transfer | mass
배분 | n | allocation | transfer | mass
배불뚝이 | n | potbellied person | person | adj=potbellied
배불리 | adv | heartily | manner
배산임수 | n | site with mountains behind and water in front | place
배상 | n | compensation | money | mass
배상금 | n | compensation | money | mass
배상액 | n | damages | money | pl
배색 | n | color scheme | color
배석자 | n | attendee | person
배선 | n | wiring | artifact | mass
배설 | n | excretion | act | mass
배설물 | n | excrement | substance | mass
배속 | n | assignment | act
배송 | n | delivery | transfer | mass
배송일 | n | delivery date | day | the
배수 | n | drainage | act | mass
배수 | n | multiple | quantity | near:약수,정수,숫자,자연수
배수관 | n | drainpipe | artifact
배수구 | n | drain | artifact
배수로 | n | drain | artifact
배수지 | n | reservoir | water
배수지 | name | Bae Suzy | person | female near:수지,가수,배우,미쓰에이
배시시 | adv | shyly | manner
배식 | n | meal service | act | mass
배신 | n | betrayal | act | mass
배신감 | n | sense of betrayal | emotion
배신자 | n | traitor | person
배심 | n | jury | group
배심 평결 | n | jury verdict | law
배심원 | n | juror | person
배심원단 | n | jury | group
배아 | n | embryo | body
배앓이 | n | stomachache | disease
배양 | n | culture | act | mass
배양기 | n | incubator | device
배역 | n | role | abstract
배열 | n | arrangement | state
배열 | n | array | software | near:변수,인덱스,함수,요소
배영 | n | backstroke | sport | mass
배우 | n | actor | title
배우자 | n | spouse | kin
배움 | n | learning | act | mass
배움터 | n | place of learning | place
배웅 | n | send-off | act
배율 | n | magnification | quantity | mass
배은망덕 | n | ingratitude | quality | mass
배임 | n | breach of trust | crime | mass
배전 | n | power distribution | act | mass
배점 | n | point allocation | quantity
배접 | n | paper backing | act | mass
배정 | n | assignment | act
배제 | n | exclusion | act | mass
배지 | n | badge | artifact
배짱 | n | guts | quality | pl
배차 | n | dispatch | act | mass
배척 | n | exclusion | act | mass
배추 | n | napa cabbage | food | mass
배추애벌레 | n | cabbage worm | animal
배출 | n | emissions | act | pl
배출량 | n | emissions | quantity | pl
배치 | n | deployment | act | mass
배치 | n | layout | state | mod:가구,좌석,건물,공간,자리,화면
배치도 | n | layout plan | text
배타 | n | exclusion | act | mass adj=exclusive
배타성 | n | exclusivity | quality | mass
배타적 | a | exclusive | quality
배타주의 | n | exclusivism | idea | mass
배탈 | n | upset stomach | disease
배태 | n | gestation | event | mass
배터리 | n | battery | device
배트 | n | bat | tool
배틀 | n | battle | event
배틀오디션 | n | battle audition | event
배편 | n | ferry service | vehicle
배포 | n | distribution | transfer | mass
배포대 | n | distribution stand | artifact
배필 | n | spouse | kin
배합 | n | combination | act
배회 | n | wandering | act | mass
배후 | n | mastermind | person
배후 | n | background | position | verb:있다,숨다
백 | a | hundred | quantity
백 | n | hundred | quantity
백 | n | bag | artifact | verb:들다,메다,사다 mod:명품,가죽
백골 | n | skeleton | body
백골단 | n | plainclothes riot squad | group
백곰 | n | polar bear | animal
백과 | n | encyclopedia | text
백과사전 | n | encyclopedia | text
백구 | n | white dog | animal
백군 | n | white team | group | the
백금 | n | platinum | substance | mass
백기 | n | white flag | artifact
백김치 | n | white kimchi | food | mass
백날 | adv | endlessly | manner
백내장 | n | cataract | disease
백년가약 | n | marriage vow | speech
백년대계 | n | long-term plan | plan
백년해로 | n | lifelong marriage | state
백로 | n | egret | animal
백마 | n | white horse | animal
백만 | a | million | quantity
백만장자 | n | millionaire | person
백묵 | n | chalk | tool | mass
백미 | n | highlight | abstract
백미 | n | white rice | food | mass near:현미,밥,쌀
백미러 | n | rearview mirror | artifact
백반 | n | set meal | food
백발 | n | white hair | body | mass adj=white-haired
백발백중 | a | unerring | quality
백방 | n | every way | abstract | mass 로=in
백부 | n | uncle | kin | male
백분율 | n | percentage | quantity
백사 | n | white snake | animal
백사장 | n | sandy beach | land | prep=on
백색 | n | white | color | mass adj=white
백서 | n | white paper | text
백설 | n | white snow | weather | mass
백설탕 | n | white sugar | food | mass
백성 | n | people | group | pl the
백송 | n | lacebark pine | plant
백수 | n | unemployed person | person
백숙 | n | boiled chicken | food | mass
백신 | n | vaccine | medicine
백양나무 | n | white poplar | plant
백억 | a | ten billion | quantity
백열 | n | incandescence | state | mass adj=incandescent
백열등 | n | incandescent lamp | device
백열전구 | n | incandescent bulb | device
백열전등 | n | incandescent lamp | device
백오십 | a | one hundred fifty | quantity
백옥 | n | white jade | substance | mass
백의 | n | white clothes | clothing | pl
백의민족 | n | white-clad people | group | pl the
백이십 | a | one hundred twenty | quantity
백인 | n | white person | person | adj=white
백인종 | n | white race | group | the
백일 | n | hundredth day | day
백일몽 | n | daydream | thought
백일장 | n | writing contest | meeting
백일홍 | n | zinnia | plant
백자 | n | white porcelain | artifact | mass
백작 | n | count | title | male
백작약 | n | white peony | plant
백전노장 | n | seasoned veteran | person
백정 | n | butcher | person
백조 | n | swan | animal
백주 | n | broad daylight | time | mass
백중 | a | evenly matched | state
백중날 | n | Baekjung Day | day | mass prep=on
백지 | n | blank paper | artifact | mass
백지장 | n | sheet of paper | artifact
백지화 | n | cancellation | act | mass
백치 | n | idiot | person
백태 | n | tongue coating | body | mass
백팔십 | a | one hundred eighty | quantity
백합 | n | lily | plant
백혈구 | n | white blood cell | body
백혈병 | n | leukemia | disease | mass
백호 | n | white tiger | animal
백화 | n | bleaching | change | mass
백화점 | n | department store | building | prep=at
백화점 매장 | n | department store outlet | building
밴 | n | van | vehicle
밴댕이 | n | large-eyed herring | animal
밴드 | n | band | group
밴조 | n | banjo | instrument
밸런스 | n | balance | state | mass
밸런타인데이 | name | Valentine's Day | day | prep=on
밸리 | n | valley | land
밸브 | n | valve | device
뱀 | n | snake | animal
뱀띠 | n | Year of the Snake | time | the
뱀장어 | n | eel | animal
뱀파이어 | n | vampire | person
뱁새 | n | parrotbill | animal
뱃가죽 | n | belly skin | body | mass
뱃고동 | n | boat horn | sound
뱃길 | n | sea route | way
뱃노래 | n | boat song | media
뱃놀이 | n | boating | sport | mass
뱃머리 | n | bow | position | the prep=at
뱃멀미 | n | seasickness | disease | mass
뱃사공 | n | boatman | person
뱃사람 | n | sailor | person
뱃삯 | n | boat fare | money
뱃살 | n | belly fat | body | mass
뱃속 | n | stomach | body
뱃심 | n | nerve | quality | mass
뱃전 | n | side of the boat | position | the
뱅글뱅글 | adv | round and round | manner
뱅뱅 | adv | round and round | manner
뱅크 | n | bank | org
버거 | n | burger | food
버그 | n | bug | software
버글버글 | adv | in swarms | manner
버너 | n | burner | device
버둥버둥 | adv | desperately | manner
버드나무 | n | willow | plant
버들 | n | willow | plant
버들잎 | n | willow leaf | plant
버디 | n | birdie | sport
버디 무비 | n | buddy movie | media
버디 영화 | n | buddy movie | media
버럭 | adv | angrily | manner
버럭버럭 | adv | furiously | manner
버르장머리 | n | manners | quality | pl
버릇 | n | habit | quality | comp=of
버릇없이 | adv | rudely | manner
버블 | n | bubble | event
버석버석 | adv | with a crunch | manner
버선 | n | traditional socks | clothing | pl
버섯 | n | mushroom | food
버섯전골 | n | mushroom hot pot | food | mass
버스 | n | bus | vehicle | prep=on
버스업 | n | bus industry | field | the
버스업체 | n | bus company | org
버저 | n | buzzer | device
버전 | n | version | abstract
버젓이 | adv | openly | manner
버짐 | n | ringworm | disease | mass
버찌 | n | cherry | food
버터 | n | butter | food | mass
버튼 | n | button | artifact
버팀기둥 | n | supporting pillar | artifact
버팀대 | n | prop | artifact
버팀목 | n | pillar of support | abstract
버팔로 | n | buffalo | animal
벅벅 | adv | hard | manner
번갈아 | adv | alternately | manner
번개 | n | lightning | weather | mass
번갯불 | n | flash of lightning | weather
번거로이 | adv | inconveniently | manner
번뇌 | n | anguish | emotion | mass
번데기 | n | pupa | animal
번드르르 | adv | glossily | manner
번들번들 | adv | glossily | manner
번듯이 | adv | properly | manner
번뜩 | adv | in a flash | manner
번뜩번뜩 | adv | in flashes | manner
번민 | n | anguish | emotion | mass
번번이 | adv | every time | manner
번번히 | adv | every time | manner
번복 | n | reversal | act
번성 | n | prosperity | state | mass
번식 | n | breeding | act | mass
번아웃 | n | burnout | disease | mass
번안 | n | adaptation | media
번역 | n | translation | act
번역가 | n | translator | person
번역극 | n | translated play | media
번역기 | n | translator | software
번역본 | n | translation | text
번역어 | n | translated term | language
번역판 | n | translated edition | text
번연히 | adv | clearly | manner
번영 | n | prosperity | state | mass
번지 | n | street number | info
번지르르 | adv | slickly | manner
번지수 | n | street number | info
번질번질 | adv | glossily | manner
번쩍 | adv | suddenly | manner
번쩍 | adv | high | manner | verb:들다,올리다
번쩍번쩍 | adv | brilliantly | manner
번창 | n | prosperity | state | mass
번트 | n | bunt | sport
번호 | n | number | info
번호판 | n | license plate | artifact
번호패 | n | number tag | artifact
번호표 | n | number ticket | text
번화가 | n | busy district | place
벌 | n | punishment | act | mass
벌 | n | bee | animal | verb:쏘이다,쏘다,날다,날아다니다 near:꿀,꽃,나비,곤충,벌집,개미
벌거숭이 | n | naked body | body | adj=naked
벌과금 | n | fine | money
벌금 | n | fine | money
벌금형 | n | fine | money
벌꿀 | n | honey | food | mass
벌떡 | adv | abruptly | manner
벌떡벌떡 | adv | abruptly | manner
벌러덩 | adv | flat | manner
벌렁 | adv | flat | manner
벌렁벌렁 | adv | wildly | manner
벌레 | n | bug | animal
벌목 | n | logging | act | mass
벌목공 | n | lumberjack | person
벌벌 | adv | uncontrollably | manner
벌써 | adv | already | frequency
벌이 | n | earnings | money | pl
벌점 | n | penalty point | quantity
벌집 | n | beehive | nature
벌채 | n | logging | act | mass
벌초 | n | grave weeding | act | mass
벌충 | n | compensation | act | mass
벌칙 | n | penalty | law
벌침 | n | bee sting | body
벌컥 | adv | suddenly | manner
벌컥벌컥 | adv | in big gulps | manner
벌통 | n | beehive | artifact
벌판 | n | plain | land | prep=on
범 | n | offender | person
범 | n | tiger | animal | near:호랑이,사냥,가죽,굴,표범
범국민 | a | nationwide | quality
범국민대회 | n | national rally | event
범국민적 | a | nationwide | quality
범람 | n | flooding | event | mass
범례 | n | legend | text
범민족 | a | pan-national | quality
범벅 | n | mess | state
범법 | n | lawbreaking | crime | mass adj=illegal
범법자 | n | lawbreaker | person
범부 | n | ordinary man | person | male
범사 | n | everyday affairs | abstract | pl
범선 | n | sailing ship | vehicle
범세계적 | a | global | quality
범속 | n | mediocrity | quality | mass
범실 | n | error | act
범위 | n | range | abstract
범위 | n | scope | abstract | mod:적용,조사,수사,업무,연구,권한,지원,공개,허용,보장,처벌,책임,활동,대상,규제,보호,사업,보상,감사,법 verb:벗어나다,넘어서다,확대하다,규정하다,정하다,넓히다,축소하다,확대되다,제한하다
범인 | n | culprit | person | the
범작 | n | mediocre work | media
범절 | n | etiquette | law | mass
범죄 | n | crime | crime
범죄 | n | criminal | crime | mass adj=criminal head:조직,행위,혐의,집단,수사,기록,경력,전력,수익,사실,단체,활동,의도,심리,사건,용의자
범죄 경력 | n | criminal record | info
범죄 사실 | n | criminal charges | crime | pl
범죄 혐의 | n | criminal charge | crime
범죄물 | n | crime movie | media
범죄인 | n | criminal | person
범죄자 | n | criminal | person
범죄학 | n | criminology | field | mass
범주 | n | category | abstract
범칙 | n | violation | crime
범칙금 | n | fine | money
범타 | n | easy out | sport
범퍼 | n | bumper | artifact
범행 | n | crime | crime
범행 당일 | n | day of the crime | day | the prep=on
범행 수법 | n | method of the crime | abstract | the
범행 현장 | n | crime scene | place | the prep=at
법 | n | law | law | adj=legal head:개정,제정,위반,시행,집행,개정안,통과,적용,조항,처리
법 | n | way | abstract | comp=to verb:배우다,가르치다,익히다,터득하다,알려주다,소개하다,잊다 mod:만들다,쓰다,사용하다,읽다,살다,다루다,뚫다,선택하다,가다,먹다,끓이다,찾다,고르다,없애다,키우다,그리다,대처하다,보다,말하다,즐기다,사랑하다,벌다,빼다,지우다,고치다,이기다,살아가다,살아남다,타다,열다,접다
법 개정 | n | revision of the law | act | the
법망 | n | reach of the law | law | the
법 위반 | n | violation of the law | crime
법 절차 | n | legal procedure | law
법 집행력 | n | enforcement power | quality | mass
법가 | n | Legalism | idea | mass
법과 | n | law department | org | adj=law
법관 | n | judge | title
법규 | n | regulations | law | pl
법당 | n | temple hall | building
법대 | n | law school | org | bare
법도 | n | rules | law | pl
법령 | n | statute | law
법륜공 | name | Falun Gong | org
법률 | n | law | law | adj=legal
법률 대리인 | n | legal representative | person
법률 위반 | n | violation of the law | crime
법률가 | n | lawyer | person
법률상 | adv | legally | manner
법률안 | n | bill | law
법률적 | a | legal | quality
법리 | n | legal principle | law
법명 | n | Buddhist name | info
법무 | n | legal affairs | field | pl adj=legal
법무관 | n | judge advocate | title
법무부 | name | Justice Ministry | org | the
법무부 | name | Justice Department | org | the mod:미국,미,연방 near:미국,연방,FBI,바이든,트럼프,오바마,백악관,워싱턴
법문 | n | Buddhist sermon | speech
법문 | n | legal text | text | near:법률,조항,해석,규정,법원
법사 | n | Buddhist priest | person
법사 위원 | n | Judiciary Committee member | title
법사위원장 | n | Judiciary Committee chairman | title
법석 | n | fuss | event
법안 | n | bill | law
법원 | n | court | org
법의학 | n | forensic medicine | field | mass adj=forensic
법의학교실 | n | forensic medicine department | org
법인 | n | corporation | org | adj=corporate
법인세 | n | corporate tax | money | mass
법인체 | n | corporate body | org
법인화 | n | incorporation | change | mass
법적 | a | legal | quality
법전 | n | legal code | law
법정 | n | court | building | bare adj=court
법정 | a | legal | quality | head:대리인,시한,공휴일,최고,근로,통화,화폐,기한,연령,상속인,한도,금리,노동
법제 | n | legislation | law | mass
법제화 | n | legislation | act | mass
법조 | n | legal profession | field | the adj=legal
법조계 | n | legal community | group | the
법조인 | n | legal professional | person
법질서 | n | law and order | law | mass
법체계 | n | legal system | law
법치 | n | rule of law | law | the
법치주의 | n | rule of law | law | the
법칙 | n | law | law
법칙성 | n | regularity | quality | mass
법칙적 | a | lawlike | quality
법통 | n | legitimacy | quality | mass
법학 | n | law | field | mass
법학과 | n | law department | org
법학전문대학 | n | law school | org
법학전문대학원 | n | law school | org
법회 | n | Buddhist service | meeting
벗 | n | friend | kin
벙거지 | n | bucket hat | clothing
벙글벙글 | adv | broadly | manner
벙긋 | adv | slightly | manner
벙긋벙긋 | adv | silently | manner
벙실벙실 | adv | broadly | manner
벙싯 | adv | softly | manner
벙어리 | n | mute | person
벙커 | n | bunker | building
벚꽃 | n | cherry blossoms | plant | pl
벚나무 | n | cherry tree | plant
베 | n | hemp cloth | substance | mass
베개 | n | pillow | artifact
베갯머리 | n | bedside | position | prep=at
베니어 | n | veneer | substance | mass
베드 | n | bed | artifact
베드 버그 | n | bedbug | animal
베드신 | n | sex scene | media
베란다 | n | balcony | building | prep=on
베럴 | n | barrel | unit
베레모 | n | beret | clothing
베르테르 효과 | n | Werther effect | idea | the
베스트 | a | best | quality
베스트셀러 | n | bestseller | text
베어 | n | bear | animal
베이글 | n | bagel | food
베이비 | n | baby | person
베이비박스 | n | baby box | artifact
베이비붐 | n | baby boom | event
베이스 | n | base | abstract
베이스 | n | bass | instrument | mass near:기타,드럼,밴드,연주하다,보컬,테너
베이지 | n | beige | color | mass adj=beige
베이지색 | n | beige | color | mass adj=beige
베이커리 | n | bakery | building
베이컨 | n | bacon | food | mass verb:먹다,굽다,맡다 head:냄새,샌드위치
베이컨 | name | Bacon | surname
베일 | n | veil | clothing
베일 | name | Bale | surname | mod:@given near:배우,배트맨,출연하다,크리스찬,토트넘,레알,호날두,골
베적삼 | n | hemp jacket | clothing
베짱이 | n | grasshopper | animal
베타 | n | beta | abstract | mass
베테랑 | n | veteran | person | adj=veteran
베팅 | n | betting | act | mass
벡터 | n | vector | quantity
벤처 | n | venture | org
벤치 | n | bench | artifact | prep=on
벨 | n | bell | device
벨 | name | Belle | given | female near:디즈니,공주,야수,미녀
벨벳 | n | velvet | substance | mass
벨트 | n | belt | clothing
벼 | n | rice | plant | mass
벼농사 | n | rice farming | act | mass
벼락 | n | lightning | weather | mass
벼락부자 | n | overnight millionaire | person
벼락치기 | n | cramming | act | mass
벼랑 | n | cliff | land | prep=on
벼랑길 | n | cliff path | way | prep=on
벼루 | n | inkstone | tool
벼룩 | n | flea | animal
벼룩시장 | n | flea market | place | prep=at
벼슬 | n | government post | abstract
벼슬길 | n | government service | act | mass
벼슬살이 | n | life as an official | state | mass
벼슬아치 | n | government official | person
벽 | n | wall | artifact | prep=on
벽걸이 | n | wall hanging | artifact | adj=wall-mounted
벽난로 | n | fireplace | artifact
벽돌 | n | brick | artifact
벽돌담 | n | brick wall | artifact
벽두 | n | very beginning | time | the prep=at
벽면 | n | wall | artifact | prep=on
벽보 | n | poster | text
벽사 | n | exorcism | act | mass
벽시계 | n | wall clock | device
벽안 | n | blue eyes | body | pl adj=blue-eyed
벽장 | n | closet | artifact
벽지 | n | wallpaper | artifact | mass
벽지 | n | remote area | region | near:산간,도서,학교,오지
벽창호 | n | pigheaded person | person
벽체 | n | wall | artifact
벽촌 | n | remote village | city
벽화 | n | mural | media
변 | n | side | position
변 | n | stool | substance | mass verb:보다,누다 near:설사,변비,혈액
변 | n | mishap | event | verb:당하다
변경 | n | change | change | 의=in
변경 | n | frontier | region | head:지역,지대,지방
변경선 | n | date line | position
변고 | n | mishap | event
변곡점 | n | inflection point | event
변괴 | n | calamity | event
변기 | n | toilet | artifact
변덕 | n | whim | emotion
변덕쟁이 | n | fickle person | person
변동 | n | fluctuation | change | 의=in
변동성 | n | volatility | quality | mass
변두리 | n | outskirts | place | pl the prep=on
변란 | n | upheaval | event
변량 | n | variate | quantity
변론 | n | argument | speech
변리사 | n | patent attorney | title
변명 | n | excuse | speech
변모 | n | transformation | change
변발 | n | pigtail | body
변방 | n | frontier | region | prep=on
변별 | n | differentiation | thought | mass
변비 | n | constipation | disease | mass
변사 | n | unnatural death | event
변사 | n | silent film narrator | person | near:영화,무성,극장,목소리
변사자 | n | deceased person | person
변사체 | n | dead body | body
변상 | n | compensation | transfer | mass
변색 | n | discoloration | change | mass
변성 | n | degeneration | change | mass
변성암 | n | metamorphic rock | nature
변소 | n | toilet | building
변수 | n | variable | abstract
변수 | n | factor | abstract | verb:작용하다,되다,떠오르다,꼽히다 mod:최대,주요,중요하다,핵심
변신 | n | transformation | change
변신술 | n | shapeshifting | act | mass
변심 | n | change of heart | change
변용 | n | transformation | change
변이 | n | mutation | change
변인 | n | variable | abstract
변장 | n | disguise | act
변전소 | n | substation | building | prep=at
변절 | n | betrayal | act | mass
변절자 | n | turncoat | person
변제 | n | repayment | transfer | mass
변조 | n | modulation | change | mass
변조 | n | falsification | crime | mass near:위조,문서,여권,수표
변종 | n | variant | abstract
변주 | n | variation | media
변주곡 | n | variation | media
변죽 | n | periphery | position
변증법 | n | dialectic | idea
변증법적 | a | dialectical | quality
변질 | n | deterioration | change | mass
변천 | n | change | change
변칙 | n | anomaly | abstract | adj=irregular
변칙적 | a | irregular | quality
변태 | n | pervert | person
변태 | n | metamorphosis | change | mass near:곤충,유충,번데기,올챙이
변태적 | a | perverted | quality
변통 | n | improvisation | act | mass
변함없이 | adv | as always | manner
변혁 | n | transformation | change
변형 | n | variation | change
변형 | n | deformation | change | mass near:압력,응력,뼈,관절,힘
변호 | n | defense | speech | mass
변호사 | n | lawyer | title
변호사비 | n | attorney fees | money | pl
변호인 | n | defense attorney | title
변호인 | name | The Attorney | media | near:영화,개봉하다,관객,송강호
변호인단 | n | defense team | group
변화 | n | change | change | 의=in
변환 | n | conversion | change
별 | n | star | nature
별고 | n | trouble | problem | mass
별궁 | n | detached palace | building
별달리 | adv | particularly | degree
별동대 | n | detached force | group
별똥 | n | shooting star | nature
별말 | n | particular comment | speech
별 반개 | n | half a star | quantity | mass
별개 | a | separate | quality
별개 | n | separate matter | abstract | adj=separate
별개로 | adv | separately | manner
별거 | n | big deal | abstract | verb:아니다,없다
별거 | n | separation | state | mass verb:시작하다,들어가다,하다 head:중,기간,생활,상태 near:이혼,남편,아내,부부
별것 | n | big deal | abstract
별관 | n | annex | building
별군직 | n | royal guard | person
별꼴 | n | ridiculous sight | event
별당 | n | detached house | building
별도 | a | separate | quality
별도로 | adv | separately | manner
별똥별 | n | shooting star | nature
별로 | adv | really | frequency | near:않다,없다,안,못,아니다,모르다,못하다
별로 | n | not great | quality | mass
별루 | adv | really | frequency
별명 | n | nickname | info
별문제 | n | particular problem | problem
별미 | n | delicacy | food
별반 | adv | particularly | degree
별밤 | n | starry night | time
별별 | a | all sorts of | quantity
별빛 | n | starlight | nature | mass
별산대 | n | Byeolsandae mask dance | media
별생각 | n | particular thought | idea
별세 | n | death | event
별소리 | n | nonsense | speech | mass
별수 | n | other choice | abstract
별식 | n | special dish | food
별실 | n | separate room | building
별안간 | adv | suddenly | manner
별의별 | a | all sorts of | quantity
별일 | n | big deal | event
별자리 | n | constellation | nature
별장 | n | villa | building
별점 | n | star rating | quantity
별종 | n | oddball | person
별지 | n | attached sheet | text
별채 | n | annex | building
별천지 | n | different world | place
별칭 | n | nickname | info
별표 | n | asterisk | info
별표 | n | attached table | text | near:시행령,규칙,규정,법,기준
별호 | n | nickname | info
볍씨 | n | rice seed | plant
볏 | n | crest | body
볏논 | n | rice paddy | land
볏단 | n | sheaf of rice | plant
볏섬 | n | sack of rice | artifact
볏짚 | n | rice straw | plant | mass
병 | n | disease | disease
병 | n | illness | disease | verb:앓다,낫다,숨기다,죽다,사망하다
병 | n | bottle | artifact | verb:담다,넣다,따다,깨다,깨지다,열다,마시다,비우다,채우다,던지다 mod:@drink,유리,플라스틱,비다,빈,물,한,두 near:뚜껑,와인,맥주
병·의원 | n | hospitals and clinics | building | pl
병가 | n | sick leave | time | mass
병간호 | n | nursing | act | mass
병고 | n | illness | disease | mass
병구완 | n | nursing | act | mass
병균 | n | germ | animal
병기 | n | weapon | weapon
병동 | n | ward | building
병뚜껑 | n | bottle cap | artifact
병력 | n | troops | group | pl
병력 | n | medical history | info | near:환자,질환,가족,진단,의사
병렬 | a | parallel | quality
병리 | n | pathology | field | mass adj=pathological
병리학 | n | pathology | field | mass
병마 | n | illness | disease | mass
병마개 | n | bottle stopper | artifact
병명 | n | diagnosis | info
병목 | n | bottleneck | problem
병무 | n | military affairs | field | pl
병무청 | name | Military Manpower Administration | org | the
병문안 | n | hospital visit | act
병법 | n | art of war | field | the
병사 | n | soldier | person
병살타 | n | double play | sport
병상 | n | hospital bed | artifact
병색 | n | sickly look | quality
병서 | n | military treatise | text
병석 | n | sickbed | place
병설 | a | affiliated | quality
병세 | n | condition | disease
병신 | n | idiot | person
병실 | n | hospital room | building
병아리 | n | chick | animal
병역 | n | military service | act | mass
병역 면제 | n | exemption from military service | state | mass
병역 자원 | n | conscript pool | group | the
병영 | n | barracks | building | pl
병용 | n | combined use | act | mass
병원 | n | hospital | building | the
병원균 | n | pathogen | animal
병원 응급실 | n | hospital emergency room | building
병원비 | n | hospital bills | money | pl
병원체 | n | pathogen | animal
병의원 | n | hospitals and clinics | org | pl
병인 | n | cause of disease | abstract
병자 | n | sick person | person
병자호란 | name | Qing invasion of Joseon | event | the
병장 | n | sergeant | title
병적 | a | pathological | quality
병정 | n | soldier | person
병조림 | n | bottled food | food | mass
병존 | n | coexistence | state | mass
병졸 | n | soldier | person
병중 | n | illness | state | mass prep=during
병창 | n | singing with accompaniment | media | mass
병충해 | n | pests and diseases | disease | pl
병치레 | n | illness | disease | mass
병폐 | n | ill | problem
병풍 | n | folding screen | artifact
병합 | n | annexation | act | mass
병행 | a | parallel | quality
병환 | n | illness | disease
병후 | n | convalescence | state | mass prep=during
병휴직 | n | sick leave | state | mass
볕 | n | sunshine | nature | mass
보 | n | weir | artifact
보 | n | beam | artifact | near:기둥,지붕
보강 | n | reinforcement | act | mass
보강 수사 | n | further investigation | act | mass
보건 | n | health | field | mass
보건부 | n | Ministry of Health | org | the
보건소 | n | public health center | building | prep=at
보검 | n | treasured sword | weapon
보격 | n | complement case | language
보결 | n | substitute | person
보고 | n | report | info | verb:따르다,받다,하다
보고 | n | treasure trove | place | mod:자원,생태계,문화,자연,지식,정보,생물,다양성
보고 자료 | n | briefing materials | text | pl
보고서 | n | report | text
보고회 | n | briefing | meeting | prep=at
보관 | n | storage | act | mass
보관 장소 | n | storage site | place | prep=at
보관소 | n | storage facility | building
보궐 | n | filling of a vacancy | act
보글보글 | adv | with a bubbling sound | manner
보금자리 | n | home | place
보금자리 주택 | n | Bogeumjari public housing | building | mass
보급 | n | spread | change | the
보급 | n | supply | transfer | mass near:식량,탄약,군대,물자,부대
보급 | n | adoption | change | mass mod:전기차,수소차,스마트폰,태양광,재생에너지,기술,인터넷
보급률 | n | penetration rate | quantity
보기 | n | example | abstract
보기 | n | bogey | event | near:버디,언더파,홀,파,라운드,타,LPGA,PGA mod:더블,트리플
보기 드물게 | adv | unusually | degree
보너스 | n | bonus | money
보는 눈 | n | eye | quality
보닛 | n | hood | artifact
보다 | adv | more | degree
보답 | n | reward | transfer
보도 | n | report | info
보도 | n | coverage | info | mass mod:언론,집중,편파 head:방식,태도
보도 | n | sidewalk | way | prep=on verb:걷다,돌아가다,올라가다,침범하다,돌진하다 near:차도,보행자,자전거,횡단보도,교통량,인도
보도국 | n | newsroom | org
보도국장 | n | news director | title
보도본부장 | n | head of news | title
보도블록 | n | paving block | artifact
보도진 | n | reporters | group | pl
보드 | n | board | artifact | prep=on
보드카 | n | vodka | drink | mass
보디 | n | body | body
보디가드 | n | bodyguard | person
보따리 | n | bundle | artifact
보라 | n | purple | color | mass adj=purple
보라색 | n | purple | color | mass adj=purple
보람 | n | sense of reward | emotion
보랏빛 | n | purple | color | mass adj=purple
보료 | n | padded mat | artifact | prep=on
보루 | n | bastion | building
보류 | n | deferral | act
보름 | n | fifteen days | duration | pl
보름 | n | full moon day | day | near:정초,정월,명절,추석,초하루 prep=on
보름날 | n | day of the full moon | day | the
보름달 | n | full moon | nature
보리 | n | barley | food | mass
보리밥 | n | barley rice | food | mass
보리밭 | n | barley field | land
보리수나무 | n | bodhi tree | plant
보리쌀 | n | barley | food | mass
보리차 | n | barley tea | drink | mass
보릿고개 | n | lean season | time
보릿자루 | n | sack of barley | artifact
보모 | n | nanny | person
보물 | n | treasure | artifact
보물단지 | n | treasure | artifact
보물섬 | n | treasure island | land | prep=on
보물찾기 | n | treasure hunt | sport
보배 | n | treasure | artifact
보병 | n | infantry | group | mass
보복 | n | retaliation | act | mass adj=retaliatory 에=for
보살 | n | bodhisattva | person
보살핌 | n | care | act | mass
보상 | n | compensation | money | mass 에=for
보상 | n | reward | money | 에=for near:노력,처벌,게임,뇌,성과
보상금 | n | compensation | money | mass
보색 | n | complementary color | color
보석 | n | jewel | artifact
보석 | n | bail | law | mass 로=on verb:풀려나다,석방되다,신청하다,허가하다,허락하다,청구하다,기각하다,취소하다,불허하다 near:법원,판사,구속,도주,재판부,피고인,혐의 head:신청,허가,심리,석방,조건
보선 | n | by-election | event
보세 | a | bonded | quality
보송보송 | adv | fluffily | manner
보수 | n | conservatives | group | pl adj=conservative
보수 | n | pay | money | mass verb:받다,주다,지급하다,지불하다,적다,높다,낮다,희망하다,인상하다,삭감하다,공개하다 mod:높다,낮다,적다,많다,최저,이상,연간,월,이사,임원,공무원,평균,기본 near:상여금,급여,임금,연봉,수당 head:수준,총액,한도,체계,인상
보수 | n | repair | act | head:공사,작업,비용 mod:유지,도로,시설,건물
보수 공사 | n | repair work | act | mass
보수 성향 | a | conservative | quality
보수 정부 | n | conservative government | org
보수성 | n | conservatism | quality | mass
보수업체 | n | repair company | org
보수적 | a | conservative | quality
보수주의 | n | conservatism | idea | mass
보수주의자 | n | conservative | person
보수파 | n | conservatives | group | pl
보스 | n | boss | person
보슬보슬 | adv | softly | manner
보슬비 | n | drizzle | weather | mass
보습 | n | moisturizing | act | mass
보시기 | n | small bowl | artifact
보신 | n | self-protection | act | mass
보신탕 | n | dog meat soup | food | mass
보쌈 | n | bossam | food | mass
보아하니 | adv | apparently | link
보안 | n | security | state | mass
보안등 | n | security light | device
보안 전문가 | n | security expert | person
보안국 | n | security service | org
보안법 | n | security law | law
보약 | n | herbal tonic | medicine
보양 | n | nourishment | act | mass
보양식 | n | health food | food | mass
보어 | n | complement | language
보온 | n | insulation | quality | mass adj=thermal
보온병 | n | thermos | artifact
보온재 | n | insulation | substance | mass
보완 | n | improvement | act | mass adj=complementary
보완적 | a | complementary | quality
보완책 | n | supplementary measure | plan
보위 | n | defense | act | mass adj=security
보위 | n | throne | abstract | the verb:오르다,잇다,물려주다 near:왕,임금,세자
보위부 | n | Ministry of State Security | org | the
보유 | n | possession | state | mass
보유 주식 | n | shareholding | money
보유고 | n | reserves | money | pl
보유액 | n | reserves | money | pl
보유자 | n | holder | person
보육 | n | child care | act | mass
보육비 | n | child care costs | money | pl
보육원 | n | orphanage | building
보이 | n | boy | person | male
보이는 그대로 | adv | just as it looks | manner
보이스 | n | voice | media
보이코트 | n | boycott | act
보이콧 | n | boycott | act
보일러 | n | boiler | device
보잉 737기 | n | Boeing 737 | vehicle
보잉 747기 | n | Boeing 747 | vehicle
보잉 777기 | n | Boeing 777 | vehicle
보자기 | n | wrapping cloth | artifact
보장 | n | guarantee | act
보전 | n | conservation | act | mass
보전 | n | compensation | act | mass mod:손실,소득,적자,비용
보정 | n | correction | act
보조 | n | assistance | act | mass adj=auxiliary
보조 | n | pace | manner | verb:맞추다
보조 | n | assistant | person | mod:식당,주방,사무,간호,진행,촬영,연구,수업 verb:일하다
보조개 | n | dimple | body
보조금 | n | subsidy | money
보조원 | n | assistant | person
보조적 | a | auxiliary | quality
보조제 | n | supplement | medicine
보존 | n | preservation | act | mass
보존 | n | conservation | act | mass mod:에너지,질량,운동량,자연,환경
보좌 | n | assistance | act | mass
보좌관 | n | aide | title
보증 | n | guarantee | act
보증 | n | warranty | law | head:기간,수리 mod:제품,품질
보증금 | n | deposit | money
보증인 | n | guarantor | person
보직 | n | post | abstract
보초 | n | sentry | person
보초병 | n | sentry | person
보충 | n | supplement | act | adj=supplementary
보컬 | n | vocals | sound | pl
보크사이트 | n | bauxite | substance | mass
보탬 | n | help | act | mass
보통 | adv | usually | frequency
보통 | n | average | quality | mass adj=ordinary
보통 | a | ordinary | quality
보통 명사 | n | common noun | language
보통검찰부 | n | military prosecutors' office | org
보통학교 | n | primary school | org
보퉁이 | n | bundle | artifact
보트 | n | boat | vehicle | prep=on
보편 | a | universal | quality
보편성 | n | universality | quality | mass
보편적 | a | universal | quality
보편화 | n | widespread adoption | change | mass
보폭 | n | stride | quantity
보푸라기 | n | lint | substance | mass
보풀 | n | lint | substance | mass
보필 | n | assistance | act | mass
보합세 | n | flat trend | state
보행 | n | walking | motion | mass
보행로 | n | walkway | way | prep=on
보행자 | n | pedestrian | person
보험 | n | insurance | money | mass
보험 가입 | n | insurance enrollment | act | mass
보험 설계사 | n | insurance agent | person
보험 회사 | n | insurance company | org
보험금 | n | insurance money | money | mass
보험료 | n | insurance premium | money
보험사 | n | insurer | org
보험업 | n | insurance industry | field | the
보혁 | a | conservative-progressive | quality
보혈 | n | precious blood | body | mass
보호 | n | protection | act | mass
보호관 | n | protection officer | title
보호관심병사 | n | at-risk soldier | person
보호국 | n | protectorate | country
보호막 | n | protective barrier | artifact
보호법 | n | protection act | law
보호복 | n | protective suit | clothing
보호색 | n | protective coloring | color | mass
보호실 | n | holding cell | building
보호자 | n | guardian | kin
보호주의 | n | protectionism | idea | mass adj=protectionist
보호책 | n | protective measure | plan
보화 | n | treasure | artifact
보훈 | n | veterans affairs | field | pl
보훈병원 | n | veterans hospital | building
보훈처장 | n | minister of veterans affairs | title
복 | n | good fortune | state | mass
복간 | n | republication | act | mass
복강 | n | abdominal cavity | body | the
복개 | n | covering | act | mass adj=covered
복고 | a | retro | quality
복고적 | a | retro | quality
복고주의 | n | revivalism | idea | mass
복고풍 | n | retro style | quality | mass adj=retro
복구 | n | recovery | act | mass
복구 | n | restoration | act | mass mod:전력,시설,문화재,원상,도로,긴급,전기,통신
복구 작업 | n | restoration work | act | mass
복구비 | n | recovery cost | money
복권 | n | lottery ticket | artifact
복권 | n | lottery | event | the verb:당첨되다 head:당첨,당첨금,당첨자,판매,사업,업체,기금,위원회,추첨,판매점,판매액,구매자,구매,구입
복권 | n | reinstatement | act | mass near:사면
복귀 | n | return | motion
복귀 의사 | n | intention to return | idea
복귀작 | n | comeback work | media
복귀전 | n | comeback match | sport
복근 | n | abs | body | pl
복근군 | n | abdominal muscles | body | pl
복기 | n | review | thought
복날 | n | dog days | day | pl the prep=during
복닥복닥 | adv | in a bustle | manner
복더위 | n | midsummer heat | weather | mass
복덕방 | n | real estate agency | org
복도 | n | hallway | building
복리 | n | welfare | state | mass
복리 | n | compound interest | money | mass near:이자,금리,투자,예금
복마전 | n | hotbed of corruption | place
복막염 | n | peritonitis | disease | mass
복면 | n | mask | clothing
복무 | n | service | act | mass
복벽 | n | abdominal wall | body
복병 | n | unexpected obstacle | problem
복부 | n | abdomen | body | adj=abdominal
복사 | n | copying | act | mass
복사 | n | radiation | nature | mass near:에너지,태양,열,흑체,우주,전자기
복사 | n | prone position | manner | near:소총,사격,사격하다
복사본 | n | copy | text
복사뼈 | n | ankle bone | body
복색 | n | attire | clothing | mass
복선 | n | foreshadowing | idea | mass
복선 | n | double track | way | near:철도,전철,구간,단선
복속 | n | subjugation | act | mass
복수 | n | revenge | act | mass 에=on 에게=on
복수 | n | plural | abstract | adj=multiple head:국적,정답,응답,노조,전공,소식통,관계자,명사,형태,매체,언론,후보,기관,업체,의원,인사,증인,계정 near:단수
복수심 | n | desire for revenge | emotion
복수 정답 | n | multiple correct answers | info | pl
복수극 | n | revenge drama | media
복숭아 | n | peach | food
복숭아뼈 | n | ankle bone | body
복습 | n | review | act | mass
복식 | n | doubles | sport | mass
복식 | n | costume | clothing | mass near:전통,한복,시대,의복
복식미 | n | beauty of dress | quality | the
복싱 | n | boxing | sport | mass
복안 | n | plan | plan
복압 | n | abdominal pressure | quantity | mass
복압계 | n | abdominal pressure gauge | device
복어 | n | puffer fish | animal
복역 | n | imprisonment | state | mass
복용 | n | intake | act | mass
복원 | n | restoration | act | mass
복음 | n | gospel | text | the
복음서 | n | Gospel | text
복음화 | n | evangelization | act | mass
복작복작 | adv | in a bustle | manner
복잡 | n | complexity | quality | mass adj=complex
복잡성 | n | complexity | quality | mass
복장 | n | attire | clothing | mass
복제 | n | replication | act | mass
복제 | n | cloning | act | mass mod:인간,동물,배아,생명,체세포
복제 | n | copying | act | mass mod:불법,무단
복제품 | n | replica | artifact
복조리 | n | good-luck strainer | artifact
복종 | n | obedience | act | mass 에=to
복지 | n | welfare | state | mass
복지 기금 | n | welfare fund | money
복지과 | n | welfare division | org
복지관 | n | welfare center | building
복지법 | n | welfare act | law
복지부 | n | Ministry of Health and Welfare | org | the
복지사 | n | social worker | person
복직 | n | reinstatement | act | mass
복창 | n | repetition | speech
복채 | n | fortune-teller's fee | money
복통 | n | abdominal pain | disease | mass
복판 | n | middle | position | the
복학 | n | return to school | act
복학생 | n | returning student | person
복합 | a | complex | quality
복합 문화 공간 | n | cultural complex | building
복합몰 | n | mixed-use mall | building | prep=at
복합어 | n | compound word | language
복합적 | a | complex | quality
복합체 | n | complex | substance
복호흡 | n | abdominal breathing | act | mass
볶음 | n | stir-fry | food
볶음밥 | n | fried rice | food | mass
본 | n | model | abstract
본건 | n | present case | problem | the
본딧말 | n | original word | language
본무 | n | main duty | act
본바닥 | n | place of origin | place
본 숙소 | n | this place | building | bare mass
본가 | n | family home | building
본거지 | n | base | place
본격 | a | full-scale | quality
본격 | adv | in earnest | manner
본격적 | a | full-scale | quality
본격적 | a | real | quality | head:여름,겨울,봄,가을,더위,추위,장마,무더위
본격적으로 | adv | in earnest | manner
본격적인 여름 | n | height of summer | time | the
본격화 | n | full-scale launch | change
본계약 | n | final contract | law | 의=for
본고 | n | this paper | text | mass
본고사 | n | entrance exam | event
본고장 | n | home | place
본과 | n | regular course | field
본관 | n | main building | building | the
본관 | n | ancestral seat | place | near:호,자,성씨,문신
본교 | n | main campus | org | the
본국 | n | home country | country
본궤도 | n | right track | state | the prep=on
본기 | n | annals | text | pl
본능 | n | instinct | quality
본능적 | a | instinctive | quality
본당 | n | parish | org
본당 | n | main hall | building | near:사찰,절,불상,신사,스님
본드 | n | glue | substance | mass
본등기 | n | final registration | law
본디 | adv | originally | frequency
본뜻 | n | original meaning | idea
본란 | n | this column | text | mass
본래 | adv | originally | frequency
본래 | a | original | quality
본래적 | a | inherent | quality
본론 | n | main point | idea | the
본류 | n | mainstream | abstract | the
본말 | n | priorities | abstract | pl
본명 | n | real name | info
본모습 | n | true self | quality
본문 | n | main text | text | the
본바탕 | n | true nature | quality
본방 | n | live broadcast | media
본방 사수 | n | watching it live | act | mass
본보기 | n | example | abstract
본부 | n | headquarters | org | pl prep=at
본부장 | n | division head | title
본분 | n | duty | abstract
본사 | n | headquarters | org | pl prep=at
본산 | n | headquarters | place | pl
본상 | n | main prize | artifact
본색 | n | true colors | quality | pl
본서 | n | this book | text | mass
본선 | n | finals | sport | pl the
본성 | n | nature | quality | mass
본시 | adv | originally | frequency
본심 | n | true intention | emotion
본안 | n | merits | law | pl the
본업 | n | main job | act
본연 | a | original | quality
본용언 | n | main verb | language
본원 | n | origin | abstract
본원적 | a | fundamental | quality
본위 | n | standard | abstract
본음 | n | original sound | sound
본의 | n | real intention | idea
본인 | n | person | person | the adj=personal
본작 | n | this work | media | mass
본적 | n | registered domicile | place
본적지 | n | registered domicile | place
본전 | n | principal | money | the
본점 | n | main branch | building
본지 | n | this newspaper | org | mass
본질 | n | essence | abstract | the
본질적 | a | essential | quality
본채 | n | main building | building
본처 | n | lawful wife | kin | female
본체 | n | main body | device
본토 | n | mainland | region | the prep=on
본향 | n | homeland | place
본회 | n | association | org | the
본회의 | n | plenary session | meeting | prep=at
볼 | n | ball | artifact | verb:던지다,차다,치다,잡다,빼앗다,흘러나오다,때리다,받다,내주다,뺏다,따내다,다투다,가로채다 near:@sport,투수,선수,골,스트라이크,패스,슛,수비,공격,후반,전반,타자,크로스,골문,골키퍼,점유율,후프,곤봉,리본,안타
볼 | n | cheek | body | prep=on verb:키스하다,뽀뽀하다,꼬집다,만지다,붉히다,붉어지다,비비다,쓰다듬다,빨개지다,흐르다 near:입술,눈물,이마,얼굴,귀,턱 mod:양,두,빨갛다,통통하다
볼 | n | bowl | artifact | verb:넣다,담다,섞다
볼거리 | n | things to see | abstract | pl
볼거리 | n | spectacle | abstract | verb:선사하다,제공하다 mod:화려하다
볼기 | n | buttocks | body | pl
볼넷 | n | walk | sport
볼때기 | n | cheek | body
볼레로 | n | bolero | clothing
볼록 | a | convex | quality
볼륨 | n | volume | quantity | the
볼링 | n | bowling | sport | mass
볼멘소리 | n | complaint | speech
볼모 | n | hostage | person
볼일 | n | errand | act
볼트 | n | bolt | artifact
볼트 | n | volt | unit | near:전압,전기,전류,배터리
볼펜 | n | ballpoint pen | tool
볼품 | n | appearance | quality
봄 | n | spring | time | mass
봄기운 | n | feel of spring | weather | the
봄꽃 | n | spring flower | plant
봄나들이 | n | spring outing | act
봄나물 | n | spring greens | food | pl
봄날 | n | spring day | day
봄맞이 | n | welcoming of spring | act | adj=spring
봄바람 | n | spring breeze | weather
봄볕 | n | spring sunshine | weather | mass
봄비 | n | spring rain | weather | mass
봄빛 | n | spring light | weather | mass
봄철 | n | spring | time | mass
봇 | n | bot | software
봇물 | n | flood | event
봇짐 | n | bundle | artifact
봉 | n | rod | tool
봉건 | a | feudal | quality
봉건적 | a | feudal | quality
봉건제 | n | feudalism | idea | mass
봉건주의 | n | feudalism | idea | mass
봉급 | n | salary | money
봉급날 | n | payday | day | bare prep=on
봉급생활자 | n | salaried worker | person
봉급자 | n | salaried worker | person
봉급쟁이 | n | salaried worker | person
봉긋 | adv | in a gentle mound | manner
봉긋이 | adv | in a gentle mound | manner
봉기 | n | uprising | event
봉변 | n | humiliation | event | mass
봉분 | n | burial mound | place
봉사 | n | service | act | mass
봉사 | n | volunteer work | act | mass verb:하다,가다,다니다,나서다,참여하다 mod:의료,해외,연탄,교육
봉사단 | n | volunteer group | group
봉사자 | n | volunteer | person
봉사 활동 | n | volunteer work | act | mass
봉사활동 명령 | n | community service order | law
봉선화 | n | garden balsam | plant
봉쇄 | n | blockade | act
봉쇄 | n | lockdown | act | near:코로나,감염,방역,확산
봉숭아 | n | garden balsam | plant
봉양 | n | support | act | mass
봉오리 | n | bud | plant
봉우리 | n | peak | land | prep=on
봉인 | n | seal | artifact
봉제 | n | sewing | act | mass
봉지 | n | bag | artifact
봉투 | n | envelope | artifact
봉투 | n | bag | artifact | mod:비닐,쓰레기,종이,종량제
봉합 | n | suture | act
봉헌식 | n | dedication ceremony | event
봉화 | n | beacon | artifact
봉환 | n | repatriation | transfer | mass
봉황 | n | phoenix | animal
봉황새 | n | phoenix | animal
부 | n | wealth | money | mass
부 | n | part | abstract | mod:제,일,이,삼 near:소설,장,구성되다
부 | n | department | org | mod:영업,인사,총무,기획,편집,홍보
부 | n | copy | text | near:신문,책,서류,발행하다,팔리다,복사하다
부가 | a | additional | quality
부가 서비스 | n | additional service | act
부가세 | n | value-added tax | money | mass
부가조사 | n | supplementary survey | act
부각 | n | emphasis | act | mass
부강 | n | wealth and power | state | mass
부검 | n | autopsy | act
부결 | n | rejection | act | mass
부계 | a | paternal | quality
부고 | n | obituary | text
부고 기사 | n | obituary | text
부과 | n | imposition | act | mass
부과금 | n | levy | money
부관 | n | adjutant | title
부교감 | a | parasympathetic | quality
부교수 | n | associate professor | title
부교육감 | n | deputy superintendent of education | title
부국 | n | rich country | country
부국강병 | n | national wealth and military strength | idea | mass
부군 | n | husband | kin | male
부귀 | n | wealth and honor | state | mass
부근 | n | vicinity | position | the
부글부글 | adv | furiously | manner
부금 | n | installment | money
부기 | n | swelling | disease | mass
부기 | n | bookkeeping | field | mass near:회계,복식,장부
부끄러움 | n | shame | emotion | mass
부끄럼 | n | shame | emotion | mass
부녀 | n | father and daughter | group | mass
부녀자 | n | woman | person | female
부녀회 | n | women's association | org
부농 | n | rich farmer | person
부단히 | adv | constantly | frequency
부담 | n | burden | state | 에=on 에게=on
부담 | n | pressure | state | mass verb:느끼다,갖다,가지다 mod:심리적,정신적,성적
부담감 | n | pressure | emotion | mass
부담금 | n | charge | money
부담률 | n | contribution rate | quantity
부담액 | n | share of the cost | money
부당 | a | unfair | quality
부당성 | n | injustice | quality | mass
부대 | n | unit | org
부대 | n | auxiliary | quality | mass adj=auxiliary head:시설,비용,행사,조건,사업,서비스
부대 행사 | n | side event | meeting
부대변인 | n | deputy spokesperson | title
부대시설 | n | amenities | building | pl
부대원 | n | unit member | person
부대장 | n | unit commander | title
부덕 | n | lack of virtue | quality | mass
부도 | n | bankruptcy | event | mass
부도덕 | n | immorality | quality | mass
부도덕성 | n | immorality | quality | mass
부도율 | n | default rate | quantity
부동 | a | immovable | quality
부동산 | n | real estate | money | mass
부동산업 | n | real estate business | field | the
부동자세 | n | attention | state | mass 로=at
부두 | n | pier | place | prep=at
부두목 | n | underboss | person
부둣가 | n | waterfront | place | the prep=on
부득부득 | adv | stubbornly | manner
부득불 | adv | unavoidably | manner
부득이 | adv | unavoidably | frequency
부들부들 | adv | violently | manner
부등식 | n | inequality | idea
부등호 | n | inequality sign | info
부디 | adv | please | link
부뚜막 | n | hearth | artifact | prep=on
부락 | n | village | city
부락민 | n | villager | person
부랑아 | n | street urchin | person
부랑자 | n | vagrant | person
부랴부랴 | adv | hurriedly | manner
부러 | adv | on purpose | manner
부럼 | n | nuts | food | pl
부력 | n | buoyancy | quantity | mass
부록 | n | appendix | text
부류 | n | kind | abstract
부르르 | adv | violently | manner
부르릉 | adv | with a vroom | manner
부르조아 | n | bourgeois | person
부르조아적 | a | bourgeois | quality
부르주아 | n | bourgeois | person
부르주아적 | a | bourgeois | quality
부르주아지 | n | bourgeoisie | group | the
부름 | n | call | speech
부릉 | adv | with a vroom | manner
부릉부릉 | adv | with a vroom | manner
부리 | n | beak | body
부리나케 | adv | hurriedly | manner
부마 | n | royal son-in-law | kin | male
부머 | n | boomer | person
부메랑 | n | boomerang | tool
부모 | n | parents | kin | pl adj=parental
부모님 | n | parents | kin | pl
부목 | n | splint | tool
부문 | n | sector | field
부문 | n | category | abstract | near:상,수상하다,후보,시상식,영화제,대회,수상,대상,최우수상,선정되다,우수상,금상,선두,득점,초청되다,어워드,어워즈,경쟁,베스트
부문 | n | division | org | mod:사업,영업,모바일,건설,상사,패션,반도체,무선,가전,리조트 head:사장,대표,부사장
부보안관 | n | deputy sheriff | person
부부 | n | couple | group
부부간 | a | marital | quality
부부애 | n | marital love | emotion | mass
부부장 | n | deputy director | title
부부지간 | n | married couple | group
부분 | n | part | abstract | adj=partial
부분 | n | aspect | abstract | mod:아쉽다,좋다,이렇다,그렇다,이런,그런,부족하다,긍정적,부정적,기술적,세세하다,불편하다,모든
부분 파업 | n | partial strike | act
부분적 | a | partial | quality
부사 | n | adverb | language
부사관 | n | noncommissioned officer | title
부사어 | n | adverbial | language
부사장 | n | vice president | title
부산 | name | Busan | city
부산물 | n | by-product | substance
부삽 | n | fire shovel | tool
부상 | n | injury | disease
부상 | n | rise | change | the mod:중국,급격하다,세력,신흥국
부상 | n | extra prize | artifact | near:상패,상장,상금
부상자 | n | injured person | person
부상자 | n | injury | disease | verb:없다,발생하다,나오다,속출하다
부서 | n | department | org
부서장 | n | department head | title
부설 | a | affiliated | quality
부설 | n | laying | act | mass mod:철도,기뢰,지뢰,케이블,도로
부성 | n | fatherhood | quality | mass adj=paternal
부성애 | n | paternal love | emotion | mass
부속 | a | affiliated | quality | head:*
부속 | n | part | artifact
부속 병원 | n | affiliated hospital | building
부속물 | n | appendage | artifact
부속품 | n | part | artifact
부수 | n | circulation | quantity | mass
부수적 | a | incidental | quality
부스 | n | booth | building | prep=at
부스러기 | n | crumb | substance
부스럭 | adv | with a rustle | manner
부스럼 | n | boil | disease
부스스 | adv | sleepily | manner
부스트트랩 | n | bootstrap | software
부슬부슬 | adv | softly | manner
부슬비 | n | drizzle | weather | mass
부시장 | n | deputy mayor | title
부식 | n | corrosion | change | mass
부신 | n | adrenal gland | body | adj=adrenal
부실 | a | poor | quality
부실 | n | insolvency | state | mass adj=poor
부실 | a | insolvent | quality | head:기업,은행,금융
부실시공 | n | shoddy construction | act | mass
부실화 | n | insolvency | change | mass
부심 | n | assistant referee | person
부아 | n | anger | emotion | mass
부양 | n | support | act | mass
부양 | n | stimulus | act | mass mod:경기,경제,증시
부양 의무자 | n | legally responsible family member | person
부양가족 | n | dependent | kin
부양자 | n | provider | person
부양책 | n | stimulus package | plan
부업 | n | side job | act
부엉부엉 | intj | hoot hoot | sound
부엉이 | n | owl | animal
부엌 | n | kitchen | building | the
부엌데기 | n | kitchen maid | person | female
부엌문 | n | kitchen door | artifact
부여 | n | granting | transfer | mass
부여 | name | Buyeo | city | near:백제,고구려,충남,공주
부역 | n | forced labor | act | mass
부연 | n | elaboration | speech | mass adj=additional
부연대장 | n | deputy regimental commander | title
부영양화 | n | eutrophication | change | mass
부원 | n | member | person
부원장 | n | vice president | title
부위 | n | area | body
부위 | n | cut | food | near:고기,소고기,돼지고기,쇠고기
부위원장 | n | vice chairman | title
부유 | n | wealth | state | mass adj=floating
부유층 | n | wealthy | group | pl the
부음 | n | news of the death | info | mass
부응 | n | response | act
부의 | n | condolence gift | money
부의 | n | referral | act | mass near:본회의,법안,안건,국회
부의금 | n | condolence money | money | mass
부의장 | n | vice speaker | title
부익부 | n | rich getting richer | change | the
부인 | n | wife | kin | female head:차량,차,명의,이름,휴대전화,계좌,집
부인 | n | lady | person | female mod:늙다,한,어떤,젊다,중년,귀족
부인 | n | denial | speech | near:혐의,의혹,시인
부인과 | n | gynecology | field | mass
부임 | n | appointment | event
부자 | n | rich person | person | adj=rich
부자 | n | father and son | group | mass head:관계,사이,간,세습 mod:@given,@surname,삼,두
부자간 | a | father-son | quality
부자유 | n | lack of freedom | state | mass
부자재 | n | subsidiary materials | substance | pl
부자지간 | n | father and son | group | mass
부작용 | n | side effect | event
부잣집 | n | rich family | group
부장 | n | department head | title
부장 검사 | n | senior prosecutor | title
부장품 | n | grave goods | artifact | pl
부재 | n | absence | state
부재 | n | lack | state | mod:@abstract,소통,리더십,연출력,전략,스토리,시나리오,개연성,대책,시스템,철학,의식,관리,정책,공격수
부재료 | n | secondary ingredient | food
부재자 | n | absentee | person
부재중 | a | absent | state
부재중 | a | missed | state | head:전화,통화
부적 | n | talisman | artifact
부적격 | a | unfit | quality
부적응 | n | maladjustment | state | mass
부전 | n | failure | disease | mass
부정 | n | fraud | crime | mass adj=fraudulent
부정 | n | denial | speech | mass adj=negative near:긍정,부인 mod:자기,현실,이중 head:평가,응답,여론,의견,반응,답변
부정 수급 | n | benefit fraud | crime | mass
부정 승차 | n | fare evasion | crime | mass
부정 평가 | n | disapproval rating | quantity
부정기 | a | non-scheduled | quality
부정부패 | n | corruption | crime | mass
부정사 | n | infinitive | language
부정적 | a | negative | quality
부정 행위 | n | cheating | crime | mass
부제 | n | subtitle | text
부조 | n | relief | media
부조 | n | monetary gift | money | near:결혼식,장례,장례식,경조사
부조 | n | assistance | act | mass mod:공공,공적,상호
부조리 | n | absurdity | quality | mass
부조화 | n | disharmony | state | mass
부족 | n | shortage | state
부족 | n | lack | state | mod:수면,경험,운동,이해,관심,증거,정보,준비,능력,시간,소통,인식,지식,의지,개연성,연기력,연출력,실력,역량,배려,관리,홍보,전문성,자질,집중력,의식,노력,설명,대화,자신감,경쟁력,근거,신뢰,연습,훈련
부족 | n | tribe | group | adj=tribal mod:원주민,유목,여러,인디언,아프리카,게르만,한,각,다른,토착 head:사회,국가,연맹,지도자,장로,마을 near:족장,추장,원주민,유목,민족,인디언,마을,전사,언어,영토 verb:살다,거주하다
부족분 | n | shortfall | quantity
부족장 | n | tribal chief | title
부종 | n | edema | disease | mass
부주석 | n | vice president | title
부주의 | n | carelessness | quality | mass
부중대장 | n | company executive officer | title
부지 | n | site | place | prep=on
부지기수 | a | countless | quantity
부지깽이 | n | poker | tool
부지런 | n | diligence | quality | mass
부지런히 | adv | diligently | manner
부지불식 | adv | unknowingly | manner
부지불식간 | adv | unknowingly | manner
부지불식간에 | adv | unknowingly | manner
부지사 | n | vice governor | title
부지중 | adv | unknowingly | manner
부직포 | n | nonwoven fabric | substance | mass
부진 | n | slump | state | 의=in
부질없이 | adv | in vain | manner
부쩍 | adv | noticeably | manner
부쩍부쩍 | adv | by leaps and bounds | manner
부차적 | a | secondary | quality
부착 | n | attachment | act | mass
부채 | n | debt | money | mass
부채 | n | fan | artifact | verb:부치다,펴다,접다,들다,흔들다
부채꼴 | n | fan shape | abstract | adj=fan-shaped
부채질 | n | fanning | act | mass
부채춤 | n | fan dance | act
부챗살 | n | fan rib | artifact
부처 | n | ministry | org
부처 | name | Buddha | person | the male near:불교,절,보살,깨달음,가르침,자비,스님,불상,중생
부촌 | n | wealthy neighborhood | place
부총리 | n | deputy prime minister | title
부총장 | n | vice president | title
부총재 | n | deputy governor | title
부총재 | n | vice president | title | near:당,협회,연맹,세계은행
부추 | n | chives | food | pl
부축 | n | support | act | mass
부츠 | n | boots | clothing | pl
부칙 | n | supplementary provision | law
부친 | n | father | kin | male
부친상 | n | father's death | event
부침 | n | ups and downs | change | pl
부침 | n | pancake | food | verb:먹다,부치다 near:김치,두부,호박
부침개 | n | savory pancake | food
부케 | n | bouquet | artifact
부킹 | n | booking | act
부탁 | n | favor | speech
부탁 | n | request | speech | verb:받다,거절하다 mod:간곡하다
부탄 | name | Bhutan | country | adj=Bhutanese near:요새,네팔,티베트,히말라야,왕국,인도,국왕,명소,사원
부탄 | n | butane | substance | mass near:가스,프로판,연료
부통령 | n | vice president | title
부통령직 | n | vice presidency | state | the
부트스트랩 | n | bootstrap | software
부팅 | n | booting | act | mass
부패 | n | corruption | crime | mass
부패 | n | decay | change | mass near:음식,시신,세균,냄새,미생물
부패척결단 | n | anti-corruption task force | org
부평초 | n | duckweed | plant | mass
부표 | n | buoy | artifact
부품 | n | part | artifact
부품시험성적서 | n | parts test report | text
부피 | n | volume | quantity
부하 | n | subordinate | kin
부하 | n | load | quantity | verb:걸리다,줄이다,분산하다 near:전력,서버,전류,시스템,전압,패널,배터리,회로,엔진
부하 | n | men | person | pl near:장군,진지,공격,병사,전투,대장,군대,지휘관,울타리
부형 | n | parents | kin | pl
부호 | n | sign | info
부호 | n | tycoon | person | near:재산,자산,갑부,세계
부호화 | n | encoding | act | mass
부화 | n | hatching | event | mass
부화뇌동 | n | blind conformity | act | mass
부활 | n | revival | event
부활 | n | resurrection | event | near:예수,그리스도,죽음
부활절 | name | Easter | day | prep=at
부회장 | n | vice chairman | title
부흥 | n | revival | event
부흥기 | n | revival | time
북 | n | North | position | the adj=north
북 | n | drum | instrument | verb:치다,두드리다,울리다 head:소리 near:장구,꽹과리
북극 | n | Arctic | region | the
북극고래 | n | bowhead whale | animal
북극곰 | n | polar bear | animal
북녘 | n | North | region | the
북단 | n | northern tip | position | the prep=at
북동 | n | northeast | position | the
북동부 | n | northeast | position | the adj=northeastern
북동쪽 | n | northeast | position | the adj=northeastern
북두칠성 | name | Big Dipper | nature | the
북망산 | name | Mount Beimang | land | prep=on
북문 | n | north gate | building | the prep=at
북미간 | a | U.S.-North Korea | quality
북반구 | n | Northern Hemisphere | region | the
북반부 | n | northern half | region | the
북방 | n | north | position | the adj=northern
북벌 | n | northern expedition | event
북부 | n | north | position | the adj=northern
북상 | n | northward movement | motion
북새통 | n | commotion | event
북서 | n | northwest | position | the
북서부 | n | northwest | position | the adj=northwestern
북서쪽 | n | northwest | position | the adj=northwestern
북서풍 | n | northwesterly wind | weather
북소리 | n | drumbeat | sound
북송 | n | repatriation to North Korea | transfer | mass
북송 | name | Northern Song | country | near:중국,왕조,황제,시대
북어 | n | dried pollack | food | mass
북엇국 | n | dried pollack soup | food | mass
북위 | n | north latitude | position | mass
북적북적 | adv | in a bustle | manner
북진 | n | northward advance | motion
북쪽 | n | north | position | the adj=northern
북채 | n | drumstick | instrument
북측 | n | North | country | the adj=North_Korean
북침 | n | invasion of the North | act
북풍 | n | north wind | weather
북한군 | n | North Korean military | org | the
북핵 | n | North Korean nuclear program | plan | the adj=North_Korean_nuclear
북행 | n | journey north | motion | adj=northbound
북향 | a | north-facing | quality
분 | n | person | person | mod:이,그,저,어떤,많다,다른,좋다,훌륭하다,하다,계시다
분 | n | anger | emotion | mass verb:참다,삭이다,풀다,풀리다,이기다
분가 | n | moving out | act | mass
분간 | n | distinction | thought
분갈이 | n | repotting | act | mass
분개 | n | indignation | emotion | mass
분계선 | n | demarcation line | position
분과 | n | subcommittee | org
분교 | n | branch school | org
분구 | n | division of a district | act
분권 | n | decentralization | change | mass
분권화 | n | decentralization | change | mass
분규 | n | dispute | event
분기 | n | quarter | duration
분기점 | n | turning point | event
분기점 | n | junction | way | prep=at near:고속도로,도로,노선,구간,정체,방향,나들목,부근,차량,요금소 mod:@city
분납 | n | installment payment | transfer
분노 | n | anger | emotion | mass 에=at
분뇨 | n | excrement | substance | mass
분단 | n | division | state | mass adj=divided
분담 | n | sharing | act | mass
분담금 | n | contribution | money
분당 | adv | per minute | manner
분당 | name | Bundang | city
분대 | n | squad | group
분대장 | n | squad leader | title
분란 | n | trouble | event | mass
분량 | n | amount | quantity
분량 | n | length | quantity | mod:분,시간,초,쪽,장,페이지,매,회,권,원고지
분량 | n | screen time | quantity | mass near:배우,출연,방송,캐릭터,주인공,조연,편집,드라마,예능
분류 | n | classification | act
분류 작업 | n | sorting | act | mass
분리 | n | separation | act | mass
분리주의 | n | separatism | idea | mass adj=separatist
분리주의 시위대 | n | separatist protesters | group | pl
분립 | n | separation | state | mass
분만 | n | childbirth | event | mass
분말 | n | powder | substance | mass
분명 | adv | clearly | frequency
분명 | adv | definitely | frequency | verb:있다,이다,좋다,재미있다,재미없다,후회하다,좋아하다,맞다,되다,오다,만족하다
분명히 | adv | clearly | frequency
분명히 | adv | definitely | frequency | verb:있다,이다,좋다,재미있다,재미없다,후회하다,좋아하다,맞다,되다,오다,만족하다
분모 | n | denominator | quantity
분묘 | n | tomb | place
분무 | n | spray | act
분무기 | n | sprayer | tool
분발 | n | greater effort | act | mass
분배 | n | distribution | transfer | mass
분별 | n | discretion | quality | mass
분별력 | n | judgment | quality | mass
분별없이 | adv | thoughtlessly | manner
분부 | n | order | speech
분비 | n | secretion | event | mass
분비물 | n | secretion | substance
분사 | n | injection | act | mass
분사 | n | participle | language | near:동사,문법,과거,형용사
분사 | n | spin-off | change | near:회사,카드,사업,법인,사업부,자회사,직원,독립,합병
분산 | n | dispersion | change | mass adj=distributed
분산 | n | variance | quantity | near:평균,표준,편차,확률
분석 | n | analysis | thought
분석 자료 | n | analysis | info
분석가 | n | analyst | title
분석력 | n | analytical skills | quality | pl
분석적 | a | analytical | quality
분석학 | n | analytics | field | mass
분속 | n | speed per minute | quantity | mass
분쇄 | n | crushing | act | mass
분수 | n | fountain | artifact
분수 | n | fraction | quantity | near:분모,분자,소수,정수,수학
분수 | n | place | abstract | verb:알다,모르다,지키다,맞다,넘치다
분수대 | n | fountain | artifact
분수령 | n | watershed | event
분식 | n | snack food | food | mass
분식집 | n | snack bar | building | prep=at
분신 | n | alter ego | person
분신 | n | self-immolation | act | mass near:자살,시위,항의,노동자
분실 | n | loss | event | adj=lost
분야 | n | field | field
분양 | n | sale | transfer
분양 | n | adoption | transfer | mass mod:강아지,고양이,반려견,반려동물,유기견
분양가 | n | sale price | money
분업 | n | division of labor | act | mass
분업화 | n | division of labor | change | mass
분연히 | adv | resolutely | manner
분열 | n | division | change | mass
분열 | n | split | change | near:화석,진화,종,조상
분열증 | n | schizophrenia | disease | mass
분위기 | n | atmosphere | state
분위기 | n | mood | state | mod:사회,축제,시장,화해,사회적 verb:망치다,깨다,바꾸다
분유 | n | baby formula | food | mass
분임 | n | subgroup | group
분자 | n | molecule | substance | adj=molecular
분자 | n | numerator | quantity | near:분모,분수
분자생물학과 | n | molecular biology department | org
분장 | n | makeup | act | mass
분장실 | n | dressing room | building
분재 | n | bonsai | plant
분쟁 | n | dispute | event
분쟁 | n | conflict | event | mod:무력,국제,민족,종교,군사 head:지역
분전 | n | valiant effort | act
분절 | n | segment | abstract
분점 | n | branch | building
분주히 | adv | busily | manner
분지 | n | basin | land
분진 | n | dust | substance | mass
분체 | n | powder | substance | mass
분출 | n | eruption | event
분칠 | n | powdering | act | mass
분침 | n | minute hand | device
분통 | n | anger | emotion | mass
분투 | n | struggle | act
분파 | n | faction | group
분포 | n | distribution | state
분포도 | n | distribution map | text
분포표 | n | distribution table | text
분풀이 | n | venting | act | mass
분필 | n | chalk | tool | mass
분할 | n | division | act | mass
분해 | n | decomposition | change | mass
분해 | n | breakdown | change | mass mod:지방,단백질,알코올,탄수화물
분해 | n | disassembly | act | mass near:조립,부품,기계,청소,수리
분향 | n | incense burning | act | mass
분향소 | n | memorial altar | place | prep=at
분홍 | n | pink | color | mass adj=pink
분홍빛 | n | pink | color | mass adj=pink
분홍색 | n | pink | color | mass adj=pink
분홍코스모스 | n | pink cosmos | plant
분화 | n | differentiation | change | mass
분화 | n | eruption | event | near:화산,용암,화산재
분화구 | n | crater | land
불 | n | fire | nature | near:숨지다,다치다,소방서,소방당국,재산,대피하다,진화,화상
불 | n | light | device | verb:켜다,켜지다,끄다,꺼지다,밝히다,들어오다,나가다
불가 | a | impossible | state
불가 | a | not allowed | state | subj:흡연,취사,입장,반입,주차,출입,촬영,환불,취소,사용,관람,동반,교환
불가결 | a | indispensable | quality
불가능 | n | impossibility | state | mass adj=impossible
불가능성 | n | impossibility | quality | mass
불가분 | a | inseparable | quality
불가불 | adv | unavoidably | manner
불가사리 | n | starfish | animal
불가사의 | n | wonder | abstract
불가역적 | a | irreversible | quality
불가침 | n | nonaggression | state | mass
불가피성 | n | inevitability | quality | mass
불가항력 | n | force majeure | event | mass
불가항력적 | a | unavoidable | quality
불간섭 | n | noninterference | act | mass
불감증 | n | insensitivity | state | mass
불경 | n | Buddhist scripture | text
불경기 | n | recession | event
불고기 | n | bulgogi | food | mass
불공 | n | Buddhist prayer | act
불공정 | n | unfairness | quality | mass adj=unfair
불공정 거래 | n | unfair trade | crime | mass
불과 | adv | only | degree
불교 | n | Buddhism | idea | mass adj=Buddhist
불교계 | n | Buddhist community | group | the
불교적 | a | Buddhist | quality
불구 | n | disability | disease
불구덩이 | n | inferno | nature
불구속 | adv | without detention | manner
불구자 | n | disabled person | person
불굴 | a | indomitable | quality
불규칙 | n | irregularity | quality | adj=irregular
불규칙적 | a | irregular | quality
불균등 | n | inequality | state | mass adj=uneven
불균형 | n | imbalance | state
불긋불긋 | adv | in red patches | manner
불기 | n | heat | nature | mass
불기소 | n | non-prosecution | law | mass
불길 | n | flames | nature | pl
불꽃 | n | flame | nature
불꽃 | n | spark | nature | verb:튀다,튀기다
불꽃 | n | fireworks | event | pl head:축제,쇼 verb:쏘다,터지다
불꽃놀이 | n | fireworks | event | pl
불끈 | adv | tightly | manner
불끈불끈 | adv | in surges | manner
불능 | n | inability | state | mass
불덩어리 | n | fireball | nature
불덩이 | n | fireball | nature
불도그 | n | bulldog | animal
불도저 | n | bulldozer | vehicle
불똥 | n | spark | nature
불란서 | name | France | country | adj=French
불량 | a | defective | quality | head:*
불량 | a | delinquent | quality | head:학생,청소년,소년
불량 | n | defect | problem | adj=defective
불량 | a | poor | quality | head:상태,태도,자세,위생,관리
불량배 | n | thug | person
불량품 | n | defective product | artifact
불로 | a | unearned | quality
불로장생 | n | eternal youth | state | mass
불로초 | n | elixir of life | plant | the
불룩 | adv | in a bulge | manner
불룩불룩 | adv | in bulges | manner
불륜 | n | extramarital affair | act
불리 | n | disadvantage | state
불만 | n | complaint | emotion | 에=about
불만 | n | dissatisfaction | emotion | mass 에=with verb:표시하다,표하다,드러내다,느끼다,커지다,높다,품다,쌓이다,나타내다,표출하다,높아지다
불매 | n | boycott | act
불면 | n | sleeplessness | state | mass adj=sleepless
불면증 | n | insomnia | disease | mass
불멸 | n | immortality | state | mass adj=immortal
불멸의 | a | immortal | quality
불명 | a | unknown | state
불명예 | n | disgrace | state | mass
불모 | n | barrenness | state | mass adj=barren
불모지 | n | wasteland | land
불문 | adv | regardless | manner
불문가지 | n | matter of course | abstract
불문곡직 | adv | without asking questions | manner
불문과 | n | French department | org
불문법 | n | unwritten law | law | mass
불문율 | n | unwritten rule | law
불바다 | n | sea of fire | nature
불발 | n | misfire | event
불법 | a | illegal | quality | head:*
불법 | n | illegality | crime | mass adj=illegal
불법으로 | adv | illegally | manner
불법적 | a | illegal | quality
불변 | n | invariance | state | mass adj=unchanging
불변성 | n | invariance | quality | mass
불볕 | n | scorching sun | weather | the
불볕더위 | n | scorching heat | weather | mass
불복 | n | objection | act
불빛 | n | light | nature
불사 | n | immortality | state | mass
불사조 | n | phoenix | animal
불산 | n | hydrofluoric acid | substance | mass
불상 | n | Buddha statue | artifact
불상사 | n | mishap | event
불성실 | n | insincerity | quality | mass
불소 | n | fluoride | substance | mass
불순 | n | irregularity | state | mass adj=impure
불순물 | n | impurity | substance
불순분자 | n | subversive | person
불승 | n | Buddhist monk | person
불시 | a | unannounced | quality
불시에 | adv | without warning | manner
불시착 | n | emergency landing | event
불식 | n | elimination | act | mass
불신 | n | distrust | emotion | mass 에=of
불신감 | n | distrust | emotion | mass
불심 | n | Buddhist faith | emotion | mass
불쌍히 | adv | with pity | manner
불쏘시개 | n | kindling | substance | mass
불쑥 | adv | suddenly | manner
불쑥불쑥 | adv | unexpectedly | manner
불씨 | n | spark | nature
불안 | n | anxiety | emotion | mass
불안 | n | instability | state | mass mod:정치,정치적,금융,시장,경제,고용,정세,정국
불안 | n | unrest | state | mass mod:사회,사회적
불안감 | n | anxiety | emotion | mass
불안정 | n | instability | state | mass
불알 | n | testicle | body
불야성 | n | sea of lights | place
불어 | n | French | language | mass
불연속적 | a | discontinuous | quality
불완전 | a | incomplete | quality
불요불급 | a | nonessential | quality
불우 | a | underprivileged | quality
불운 | n | bad luck | state | mass
불응 | n | noncompliance | act | mass
불의 | n | injustice | state | mass
불의 | a | unexpected | quality | head:사고,습격,일격,공격
불이익 | n | disadvantage | state
불이행 | n | default | act | mass
불일치 | n | discrepancy | state
불임 | n | infertility | disease | mass
불임증 | n | infertility | disease | mass
불입 | n | payment | transfer
불입액 | n | amount paid | money | the
불자 | n | Buddhist | person
불전 | n | Buddhist scripture | text
불찰 | n | fault | act
불참 | n | absence | state
불참자 | n | absentee | person
불철주야 | adv | day and night | manner
불청객 | n | uninvited guest | person
불초 | a | unworthy | quality
불치 | a | incurable | quality
불치병 | n | incurable disease | disease
불친절 | n | unfriendliness | quality | mass
불침번 | n | night watch | act | mass
불쾌감 | n | displeasure | emotion | mass
불쾌지수 | n | discomfort index | quantity | the
불탑 | n | pagoda | building
불통 | n | lack of communication | state | mass
불투명 | n | opacity | quality | mass adj=opaque
불특정 | a | unspecified | quality
불특정 다수 | n | general public | group | the mass
불티 | n | spark | nature
불판 | n | grill | tool | prep=on
불패 | n | invincibility | state | mass adj=undefeated
불편 | n | inconvenience | state | mass
불편 사항 | n | complaint | speech
불편한 점 | n | inconvenience | abstract
불편함 | n | inconvenience | state | mass
불편함이 없이 | adv | without any inconvenience | manner
불평 | n | complaint | speech
불평등 | n | inequality | state | mass
불평불만 | n | complaints | speech | pl
불하 | n | sale of state property | transfer
불한당 | n | hoodlum | person
불행 | n | misfortune | state | mass
불행히 | adv | unfortunately | link
불허 | n | denial | act
불현듯 | adv | suddenly | manner
불현듯이 | adv | suddenly | manner
불협화음 | n | discord | state | mass
불혹 | n | age of forty | time | the prep=at
불화 | n | discord | state | mass
불화 | n | Buddhist painting | media | near:사찰,불상,고려,그리다
불확실성 | n | uncertainty | state | mass
불황 | n | recession | event
불효 | n | filial impiety | act | mass adj=unfilial
불후 | a | immortal | quality
붉은꼬리매 | n | red-tailed hawk | animal
붉은빛 | n | red | color | mass adj=reddish
붉은색 | n | red | color | mass adj=red
붐 | n | boom | event
붓 | n | brush | tool
붕 | adv | with a whoosh | manner
붕괴 | n | collapse | event
붕괴 현장 | n | collapse site | place | prep=at
붕대 | n | bandage | artifact
붕붕 | adv | with a buzz | manner
붕어 | n | crucian carp | animal
붙박이 | a | built-in | quality
뷔페 | n | buffet | food
뷰 | n | view | abstract
뷰티 | n | beauty | field | mass
브라우저 | n | browser | software
브라운관 | n | TV screen | device | prep=on
브래지어 | n | bra | clothing
브랜드 | n | brand | abstract
브랜디 | n | brandy | drink | mass
브러시 | n | brush | tool
브런치 | n | brunch | food | mass
브레이크 | n | brake | device
브렉시트 | name | Brexit | event
브렌트유 | n | Brent crude | substance | mass
브로치 | n | brooch | clothing
브로커 | n | broker | person
브론즈 | n | bronze | substance | mass
브루어리 | n | brewery | building
브리즈 | n | breeze | weather
브리지 | n | bridge | way
브리핑 | n | briefing | meeting | prep=at
브이 | n | V | info
브이시아르 | n | VCR | device
브이아이피 | n | VIP | person
브이티아르 | n | VCR | device
블라우스 | n | blouse | clothing
블라인드 | n | blinds | artifact | pl adj=blind
블랙 | n | black | color | mass adj=black
블랙박스 | n | black box | device
블랙박스 | n | dashcam | device | near:차량,영상,자동차,택시,차,운전자,승용차,버스,경찰,CCTV,트럭
블랙홀 | n | black hole | nature
블럭 | n | block | artifact
블로거 | n | blogger | person
블로그 | n | blog | software | prep=on
블로킹 | n | blocking | sport | mass
블록 | n | block | artifact
블록 | n | bloc | group | mod:경제,무역,동구,공산
블록버스터 | n | blockbuster | media
블록버스터급 | a | blockbuster | quality
블록버스터물 | n | blockbuster | media
블록체인 | n | blockchain | software
블록화 | n | bloc formation | change | mass
블루 | n | blue | color | mass adj=blue
블루스 | n | blues | media | mass
비 | n | rain | weather | mass
비 | n | ratio | quantity | near:비율,길이,질량,넓이,지름
비 | n | monument | artifact | verb:세우다,건립하다
비 | name | Rain | person | male near:가수,김태희,정지훈,배우,소속사
비계 | n | fat | food | mass
비계 | n | scaffolding | artifact | mass near:공사,현장,추락,설치,작업,건설,공사장
비눗갑 | n | soap case | artifact
비뚜로 | adv | crookedly | manner
비뚤비뚤 | adv | crookedly | manner
비명횡사 | n | untimely death | event
비몽사몽 | a | half asleep | state
비 소식 | n | rain forecast | info
비가족원 | n | non-family member | person
비각 | n | stele pavilion | building
비거리 | n | distance | quantity
비격식적 | a | informal | quality
비격식체 | n | informal style | language | the
비결 | n | secret | info | 의=to
비공개 | a | closed | quality
비공개 | a | closed-door | quality | head:회의,회동,총회,의원총회,간담회,면담,회담,협의,재판,훈련,만찬,오찬,접촉
비공개 | a | private | quality | head:계정,결혼식,글,게시물,영상,카페,설정,소환
비공개 | a | confidential | quality | head:문서,자료,정보,문건,보고서,기록,대화록
비공식 | a | informal | quality
비공식 | a | unofficial | quality | head:집계,기록,통계,번역,결과,추산,명칭
비공식 경제 | n | informal economy | field | the
비공식으로 | adv | informally | manner
비공식적 | a | unofficial | quality
비공식적 경제 | n | informal economy | field | the
비과학 | n | nonscience | field | mass
비과학적 | a | unscientific | quality
비관 | n | pessimism | emotion | mass
비관론자 | n | pessimist | person
비관적 | a | pessimistic | quality | 에=about
비관주의자 | n | pessimist | person
비교 | n | comparison | thought
비교 분석 | n | comparative analysis | thought
비교 불가 | a | incomparable | quality
비교적 | adv | relatively | degree
비구 | n | Buddhist monk | person | male
비구니 | n | Buddhist nun | person | female
비구름 | n | rain cloud | weather
비구름대 | n | rain band | weather
비극 | n | tragedy | event
비극적 | a | tragic | quality
비난 | n | criticism | speech | mass
비난의 화살 | n | blame | speech | the mass
비뇨기과 | n | urology | field | mass
비누 | n | soap | artifact | mass
비눗물 | n | soapy water | substance | mass
비눗방울 | n | soap bubble | substance
비늘 | n | scale | body
비늘판 | n | louver | artifact
비닐 | n | plastic | substance | mass
비닐봉지 | n | plastic bag | artifact
비닐하우스 | n | greenhouse | building
비단 | n | silk | substance | mass
비단 | adv | merely | frequency
비단옷 | n | silk clothes | clothing | pl
비대 | n | enlargement | change | mass
비대위 | n | emergency committee | org
비대칭 | n | asymmetry | quality | mass adj=asymmetric
비데 | n | bidet | device
비도덕적 | a | immoral | quality
비동기적 | a | asynchronous | quality
비둘기 | n | pigeon | animal
비듬 | n | dandruff | disease | mass
비디오 | n | video | media
비디오 가게 | n | video store | building | prep=at
비디오카메라 | n | video camera | device
비디오테이프 | n | videotape | media
비련 | n | tragic love | emotion | mass
비례 | n | proportion | quantity | mass adj=proportional
비례 대표 | n | proportional representation | law | mass
비로소 | adv | finally | frequency
비록 | adv | admittedly | link
비롯 | adv | including | manner
비료 | n | fertilizer | substance | mass
비리 | n | corruption | crime | mass
비린내 | n | fishy smell | quality
비만 | n | obesity | disease | mass
비만증 | n | obesity | disease | mass
비명 | n | scream | sound
비명 소리 | n | scream | sound
비무장 | a | unarmed | quality
비문 | n | inscription | text
비민주적 | a | undemocratic | quality
비밀 | n | secret | info | adj=secret
비밀리 | n | secret | state | mass
비바람 | n | rainstorm | weather
비방 | n | slander | speech | mass
비방 중상 | n | slander | speech | mass
비버 | n | beaver | animal
비법 | n | secret | info
비보 | n | sad news | info | mass
비비 | n | baboon | animal
비빔밀면 | n | spicy wheat noodles | food | pl
비빔밥 | n | bibimbap | food | mass
비상 | n | emergency | event
비상 근무 | n | emergency duty | act | mass prep=on
비상 배수로 | n | emergency spillway | way
비상 상황 | n | emergency | event
비상 총회 | n | emergency general meeting | meeting
비상구 | n | emergency exit | building
비상금 | n | emergency money | money | mass
비상문 | n | emergency exit | artifact
비상벨 | n | alarm bell | device
비상사태 | n | state of emergency | state
비상시 | n | emergency | time
비상임 | a | non-permanent | quality
비상임 이사 | n | non-executive director | title
비상장 | a | unlisted | quality
비상장사 | n | unlisted company | org
비상착수 | n | emergency water landing | act
비생산적 | a | unproductive | quality
비생식 | a | nonreproductive | quality
비서 | n | secretary | title
비서관 | n | secretary | title
비서실 | n | secretariat | org
비서실장 | n | chief of staff | title
비서진 | n | secretarial staff | group | mass
비석 | n | tombstone | artifact
비선 | a | unofficial | quality
비선 실세 | n | shadow power broker | person
비속어 | n | profanity | language | mass
비수 | n | dagger | weapon
비스듬히 | adv | at an angle | manner
비스켓 | n | biscuit | food
비스킷 | n | biscuit | food
비슬비슬 | adv | unsteadily | manner
비시 | n | BC | time | mass
비실비실 | adv | feebly | manner
비애 | n | sorrow | emotion | mass
비약 | n | leap | change
비약적 | a | dramatic | quality
비업무 | a | nonbusiness | quality
비엔날레 | n | biennale | meeting
비염 | n | rhinitis | disease | mass
비올라 | n | viola | instrument
비옷 | n | raincoat | clothing
비완전 | a | incomplete | quality
비용 | n | cost | money
비운 | n | misfortune | state | mass adj=ill-fated
비운항 | n | flight suspension | act
비웃음 | n | ridicule | speech | mass
비위 | n | misconduct | crime | mass
비위 | n | stomach | body | verb:약하다,좋다,상하다
비유 | n | metaphor | speech
비유적 | a | figurative | quality
비윤리적 | a | unethical | quality
비율 | n | proportion | quantity
비율 | n | ratio | quantity | mod:부채,자본,화면,황금,남녀,혼합,자기자본,경쟁,합병,교환,성비,배합,담보,채무,신체 near:대
비율 | n | rate | quantity | mod:일정하다,같다,취업,진학,실업,합격,응답,발생,사망,이용,참여,증가
비읍 | n | letter bieup | language | the
비이성적 | a | irrational | quality
비인간적 | a | inhumane | quality
비인간화 | n | dehumanization | change | mass
비일관성 | n | inconsistency | quality | mass
비자 | n | visa | text
비자금 | n | slush fund | money
비자금 조성 | n | creation of slush funds | crime | the
비잔틴 | a | Byzantine | quality
비장 | n | spleen | body
비장 | n | secret | quality | mass adj=secret head:무기,카드
비전 | n | vision | idea
비전문가 | n | layperson | person
비정규직 | n | temporary worker | person | adj=temporary
비정규직 근로자 | n | temporary worker | person
비정규직 노동자 | n | temporary worker | person
비정부 | a | nongovernmental | quality
비정상 | n | abnormality | state | adj=abnormal
비정상적 | a | abnormal | quality
비주류 | n | minority | group | adj=non-mainstream
비주류 | n | non-mainstream faction | group | adj=non-mainstream near:당,계파,친박,친노,의원,후보,주류,전당대회
비주얼 | n | visuals | media | pl
비죽비죽 | adv | jaggedly | manner
비준 | n | ratification | act | mass
비중 | n | share | quantity
비중 | n | importance | quality | mass verb:두다
비중 | n | specific gravity | quantity | mass near:밀도,광물,액체,경도
비중 | n | role | abstract | near:배우,조연,주연,캐릭터,배역,출연,역할,분량,등장,주인공,드라마,영화,연기
비쥬얼 | n | visuals | media | pl
비즈니스 | n | business | act | mass
비지 | n | soybean pulp | food | mass
비지땀 | n | heavy sweat | substance | mass
비질 | n | sweeping | act | mass
비쩍 | adv | terribly | degree
비쭉 | adv | sharply | manner
비쭉비쭉 | adv | in spikes | manner
비책 | n | secret plan | plan
비추 | a | not recommended | quality
비축 | n | stockpile | act
비축유 | n | oil reserves | substance | pl
비취색 | n | jade green | color | mass
비치 | n | beach | land | prep=on
비커 | n | beaker | tool
비키니 | n | bikini | clothing
비타민 | n | vitamin | substance
비탄 | n | grief | emotion | mass
비탈 | n | slope | land | prep=on
비탈길 | n | sloping road | way | prep=on
비트 | n | bit | unit
비트 | n | beat | sound | near:음악,리듬,힙합,곡,드럼
비트레이트 | n | bit rate | quantity
비틀걸음 | n | unsteady gait | act
비틀비틀 | adv | unsteadily | manner
비파 | n | lute | instrument
비파형 | a | lute-shaped | quality
비판 | n | criticism | speech | mass 에=of
비판론 | n | criticism | idea | mass
비판자 | n | critic | person
비판적 | a | critical | quality | 에=of
비평 | n | criticism | speech | mass
비평가 | n | critic | person
비평관 | n | critical outlook | idea
비평적 | a | critical | quality
비포장도로 | n | unpaved road | way | prep=on
비품 | n | supplies | artifact | pl
비하 | n | disparagement | speech | mass adj=derogatory
비하 발언 | n | derogatory remarks | speech | pl
비하라 | n | vihara | building
비합리적 | a | irrational | quality
비핵화 | n | denuclearization | change | mass
비행 | n | flight | motion
비행 | n | delinquency | crime | mass adj=delinquent mod:청소년 head:청소년 verb:저지르다
비행 중대장 | n | squadron leader | title
비행기 | n | plane | vehicle | prep=on
비행기지 | n | air base | place | prep=at
비행사 | n | pilot | person
비행장 | n | airfield | place | prep=at
비현실적 | a | unrealistic | quality
비협조 | n | noncooperation | act | mass adj=uncooperative
비호 | n | protection | act | mass
비호감 | n | dislike | emotion | mass adj=unlikable
비화 | n | inside story | info
비효율 | n | inefficiency | quality | mass
비효율성 | n | inefficiency | quality | mass
비효율적 | a | inefficient | quality
빅 | a | big | size
빅데이터 | n | big data | info | mass
빅딜 | n | big deal | act
빅매치 | n | big match | sport
빅뱅 | n | Big Bang | event | the
빈 | name | Vienna | city
빈곤 | n | poverty | state | mass
빈곤 퇴치 | n | poverty alleviation | act | mass
빈껍데기 | n | empty shell | abstract
빈농 | n | poor farmer | person
빈대 | n | bedbug | animal
빈대떡 | n | mung bean pancake | food
빈도 | n | frequency | quantity
빈둥빈둥 | adv | idly | manner
빈랑 | n | betel nut | food
빈말 | n | empty words | speech | pl
빈민 | n | poor | group | pl the
빈민가 | n | slum | place
빈방 | n | vacant room | building
빈번히 | adv | frequently | frequency
빈부 | n | rich and poor | group | pl the adj=wealth
빈사 | n | near death | state | mass adj=moribund
빈소 | n | funeral parlor | place | prep=at
빈속 | n | empty stomach | body | prep=on
빈손 | n | empty hands | body | pl
빈익빈 | n | poor getting poorer | change | the
빈자리 | n | empty seat | place
빈자리 | n | void | abstract | verb:메우다,채우다,느끼다,크다
빈정빈정 | adv | sarcastically | manner
빈집 | n | empty house | building
빈축 | n | criticism | speech | mass
빈칸 | n | blank | text
빈털터리 | n | penniless person | person
빈틈 | n | gap | abstract
빈틈없이 | adv | thoroughly | manner
빈티지 | a | vintage | quality
빈혈 | n | anemia | disease | mass
빌드 | n | build | software
빌딩 | n | building | building
빌라 | n | villa | building
빌라 | n | low-rise apartment building | building | near:층,현관,주택가,화재,주민,경찰,전세,다세대,주차장,반지하
빌미 | n | pretext | abstract | 로=as
빌빌 | adv | feebly | manner
빔 | n | beam | nature
빗 | n | comb | tool
빗금 | n | diagonal line | info
빗길 | n | wet road | way | prep=on
빗물 | n | rainwater | substance | mass
빗발 | n | rain | weather | mass
빗방울 | n | raindrop | weather
빗변 | n | hypotenuse | position
빗살 | n | comb teeth | artifact | pl
빗소리 | n | sound of rain | sound | the
빗속 | n | rain | weather | the
빗자루 | n | broom | tool
빗장 | n | bolt | artifact
빗줄기 | n | rain | weather | mass
빗질 | n | combing | act | mass
빙 | adv | around | manner
빙과 | n | frozen dessert | food
빙과류 | n | frozen desserts | food | pl
빙그레 | adv | gently | manner
빙그르르 | adv | around | manner
빙글 | adv | around | manner
빙글빙글 | adv | round and round | manner
빙긋 | adv | gently | manner
빙긋빙긋 | adv | gently | manner
빙긋이 | adv | gently | manner
빙빙 | adv | round and round | manner
빙산 | n | iceberg | nature
빙상 | n | ice skating | sport | mass
빙수 | n | shaved ice | food | mass
빙어 | n | smelt | animal
빙자 | n | pretext | abstract
빙판 | n | ice | nature | the prep=on
빙판길 | n | icy road | way | prep=on
빙하 | n | glacier | nature | adj=glacial
빙하기 | n | ice age | time
빚 | n | debt | money | mass
빚더미 | n | mountain of debt | money
빚보증 | n | loan guarantee | event
빚쟁이 | n | creditor | person
빛 | n | light | nature | mass
빛 | n | color | color | mod:@color,푸르다,붉다 verb:띠다,바래다
빛깔 | n | color | color
빛살 | n | ray of light | nature
빠끔 | adv | slightly | manner
빠끔빠끔 | adv | in puffs | manner
빠끔히 | adv | slightly | manner
빠루 | n | crowbar | tool
빠르게 | adv | quickly | manner
빠른우편 | n | express mail | transfer | mass
빠짐없이 | adv | without exception | manner
빡 | adv | hard | manner
빡빡 | adv | hard | manner
빤쓰 | n | underpants | clothing | pl
빤질빤질 | adv | to a shine | manner
빤짝빤짝 | adv | brightly | manner
빤히 | adv | intently | manner
빨간색 | n | red | color | mass adj=red
빨강 | n | red | color | mass adj=red
빨갱이 | n | commie | person
빨대 | n | straw | tool
빨랑빨랑 | adv | quickly | manner
빨래 | n | laundry | clothing | the mass
빨래판 | n | washboard | tool
빨랫감 | n | laundry | clothing | mass
빨랫방망이 | n | laundry paddle | tool
빨랫비누 | n | laundry soap | substance | mass
빨랫줄 | n | clothesline | cord | prep=on
빨리 | adv | quickly | manner
빨리빨리 | adv | quickly | manner
빨빨 | adv | busily | manner
빨치산 | n | partisan | person
빨판 | n | sucker | body
빳빳이 | adv | stiffly | manner
빵 | n | bread | food | mass
빵가루 | n | breadcrumbs | food | pl
빵꾸 | n | puncture | event
빵빵 | adv | loudly | manner
빵점 | n | zero points | quantity | pl
빵집 | n | bakery | building | prep=at
빼곡히 | adv | densely | manner
빼꼼히 | adv | slightly | manner
빽빽이 | adv | densely | manner
뺄셈 | n | subtraction | act | mass
뺑덕어멈 | name | Ppaengdeok's mother | person | female
뺑뺑이 | n | runaround | act | the
뺑소니 | n | hit-and-run | crime
뺑소니 사고 | n | hit-and-run | crime
뺨 | n | cheek | body | prep=on
뺨따귀 | n | cheek | body
뻐꾸기 | n | cuckoo | animal
뻐꾹 | intj | cuckoo | sound
뻐끔 | adv | with a puff | manner
뻐끔뻐끔 | adv | in puffs | manner
뻐드렁니 | n | bucktooth | body
뻑뻑 | adv | heavily | manner
뻔지르르 | adv | slickly | manner
뻔히 | adv | clearly | manner
뻘뻘 | adv | profusely | manner
뻥 | adv | with a bang | manner
뻥 | n | lie | speech
뻥뻥 | adv | loudly | manner
뻥소니 | n | hit-and-run | crime
뻥튀기 | n | puffed rice | food | mass
뻥튀기 | n | exaggeration | act | mass near:실적,가격,상장,예산,논란,의혹
뻬레스트로이카 | n | perestroika | plan | mass
뼈 | n | bone | body
뼈다귀 | n | bone | body
뼈대 | n | framework | abstract
뼈마디 | n | joint | body
뼛속 | n | bone | body | the
뽀드득 | adv | with a crunch | manner
뽀뽀 | n | kiss | act
뽀송뽀송 | adv | fluffily | manner
뽕 | n | mulberry | plant
뽕나무 | n | mulberry tree | plant
뽕뽕 | adv | with little pops | manner
뽕짝 | n | trot music | media | mass
뾰루지 | n | pimple | disease
뾰족 | adv | sharply | manner
뾰족뾰족 | adv | in sharp points | manner
뾰족탑 | n | spire | building
뾰쪽 | adv | sharply | manner
뿌리 | n | root | plant
뿌지직 | adv | with a crackle | manner
뿔 | n | horn | body
뿔뿔이 | adv | in all directions | manner
뿔테 | a | horn-rimmed | quality
뿡뿡 | adv | with a toot | manner
삐 | adv | with a beep | manner
삐거덕 | adv | with a creak | manner
삐걱 | adv | with a creak | manner
삐걱삐걱 | adv | with a creak | manner
삐끗 | adv | with a slip | manner
삐끼 | n | tout | person
삐뚤삐뚤 | adv | crookedly | manner
삐삐 | n | pager | device
삐악삐악 | intj | cheep cheep | sound
삐죽 | adv | sharply | manner
삐죽삐죽 | adv | in spikes | manner
삐질삐질 | adv | profusely | manner
삐쭉 | adv | sharply | manner
삐쭉삐쭉 | adv | in spikes | manner
삑 | adv | with a beep | manner
