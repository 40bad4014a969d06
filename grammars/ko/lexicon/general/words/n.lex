나귀 | n | donkey | animal
나그네 | n | traveler | person
나그넷길 | n | journey | way | prep=on
나긋나긋 | adv | softly | manner
나날 | n | days | time | pl
나날이 | adv | day by day | manner
나노 | a | nano | size
나누기 | n | division | act | mass
나눔 | n | sharing | act | mass
나눔의 집 | name | House of Sharing | org | the prep=at
나눗셈 | n | division | act | mass
나들목 | n | interchange | way | prep=at
나들이 | n | outing | event
나들이 차량 | n | holiday traffic | vehicle | mass
나들이객 | n | day-tripper | person
나라 | n | country | country
나라 돈 | n | public money | money | mass
나라꽃 | n | national flower | plant
나라님 | n | king | person | male
나라말 | n | national language | language
나락 | n | abyss | place | the
나란히 | adv | side by side | manner
나란히 | adv | both | frequency | verb:오르다,차지하다,기록하다,진출하다,승리하다,선정되다,수상하다,상승하다,하락하다,탈락하다,출전하다
나랏일 | n | state affairs | abstract | pl
나레이션 | n | narration | speech | mass
나루 | n | ferry crossing | place | prep=at
나루터 | n | ferry landing | place | prep=at
나룻배 | n | ferryboat | vehicle
나리 | n | sir | title | mass
나리 | n | lily | plant | near:꽃,피다
나막신 | n | wooden clogs | clothing | pl
나머지 | n | rest | quantity | the adj=remaining
나머지 | n | remainder | quantity | near:몫,나눗셈,정수
나목 | n | bare tree | plant
나무 | n | tree | plant
나무 | n | wood | substance | mass adj=wooden verb:만들다,되다,짓다,깎다,때다,패다,때우다,피우다,태우다 head:@artifact,바닥,문,다리,계단,집,판자,조각,의자,탁자,테이블,상자,기둥,젓가락,막대기,숟가락,울타리,가구,침대,책상,간판
나무껍질 | n | bark | plant | mass
나무꾼 | n | woodcutter | person
나무배 | n | wooden boat | vehicle
나무뿌리 | n | tree root | plant
나무숲 | n | forest | land
나무잎 | n | leaf | plant
나무젓가락 | n | wooden chopsticks | tool | pl
나무줄기 | n | tree trunk | plant
나무토막 | n | piece of wood | artifact
나무통 | n | wooden barrel | artifact
나무판자 | n | wooden board | artifact
나물 | n | greens | food | pl
나뭇가지 | n | branch | plant | prep=on
나뭇결 | n | wood grain | quality | mass
나뭇더미 | n | woodpile | artifact
나뭇등걸 | n | tree stump | plant
나뭇잎 | n | leaf | plant
나뭇조각 | n | piece of wood | artifact
나박김치 | n | watery radish kimchi | food | mass
나박나박 | adv | into thin squares | manner
나발 | n | trumpet | instrument
나방 | n | moth | animal
나병 | n | leprosy | disease | mass
나부랭이 | n | scraps | artifact | pl
나불나불 | adv | glibly | manner
나비 | n | butterfly | animal
나쁜 놈 | n | bad guy | person
나쁜 점 | n | downside | abstract
나사 | n | screw | tool
나사 | name | NASA | org | near:우주,화성,탐사,위성,달,탐사선,발사,미국,우주선,과학자,망원경,비행사,로켓
나사못 | n | screw | tool
나선 | n | spiral | abstract
나선 | name | Rason | city | near:북한,평양,청진,특구,함경북도
나선형 | a | spiral | quality
나신 | n | naked body | body
나열 | n | list | text
나이 | n | age | quantity | prep=at
나이라 | n | naira | currency
나이테 | n | tree ring | plant
나이트 | n | nightclub | building | prep=at
나이트클럽 | n | nightclub | building | prep=at
나이프 | n | knife | tool
나인 | n | court lady | person | female
나일론 | n | nylon | substance | mass
나잇살 | n | middle-age spread | body | mass
나졸 | n | constable | person
나중 | a | later | quality
나중 | adv | later | manner
나중에 | adv | later | manner
나지막이 | adv | softly | manner
나직이 | adv | softly | manner
나체 | n | naked body | body | adj=nude
나침반 | n | compass | device
나태 | n | laziness | quality | mass
나트륨 | n | sodium | substance | mass
나팔 | n | trumpet | instrument
나팔꽃 | n | morning glory | plant
나팔바지 | n | bell-bottoms | clothing | pl
나팔수 | n | bugler | person
나포 | n | seizure | act
나풀나풀 | adv | with a flutter | manner
나프탈렌 | n | naphthalene | substance | mass
나환자 | n | leprosy patient | person
나흘 | n | four days | duration | pl
낙 | n | pleasure | emotion
낙관 | n | optimism | emotion | mass
낙관론 | n | optimism | idea | mass
낙관론자 | n | optimist | person
낙관적 | a | optimistic | quality | 에=about
낙관주의자 | n | optimist | person
낙농 | n | dairy farming | field | mass adj=dairy
낙농업 | n | dairy farming | field | mass
낙농품 | n | dairy product | food
낙담 | n | discouragement | emotion | mass
낙락장송 | n | tall old pine | plant
낙뢰 | n | lightning strike | weather
낙망 | n | despair | emotion | mass
낙방 | n | failure | event | mass
낙상 | n | fall | event
낙서 | n | graffiti | text | mass
낙석 | n | falling rocks | nature | pl
낙선 | n | election defeat | event
낙수 | n | dripping water | substance | mass
낙숫물 | n | water from the eaves | substance | mass
낙승 | n | easy win | event
낙심 | n | disappointment | emotion | mass
낙엽 | n | fallen leaves | plant | pl
낙오 | n | falling behind | event | mass
낙오자 | n | straggler | person
낙원 | n | paradise | place
낙인 | n | stigma | abstract
낙장 | n | missing page | text
낙점 | n | selection | act
낙제 | n | failure | event | mass adj=failing
낙조 | n | sunset | nature
낙지 | n | octopus | food
낙차 | n | drop | quantity
낙착 | n | settlement | event
낙찰 | n | successful bid | event
낙찰자 | n | successful bidder | person
낙천 | n | optimism | emotion | mass
낙천적 | a | optimistic | quality
낙천주의자 | n | optimist | person
낙타 | n | camel | animal
낙태 | n | abortion | act | mass
낙태죄 | n | crime of abortion | crime | the
낙폭 | n | decline | quantity
낙하 | n | fall | motion
낙하산 | n | parachute | artifact
낙향 | n | return to the countryside | motion
낙화 | n | falling blossoms | plant | pl
낙후 | n | underdevelopment | state | mass adj=underdeveloped
낙후성 | n | backwardness | quality | mass
낚시 | n | fishing | sport | mass
낚시 | n | clickbait | text | mass head:기사,글,제목,성 near:평점,포스터,예고편,알바,제목
낚시꾼 | n | angler | person
낚시질 | n | fishing | act | mass
낚시터 | n | fishing spot | place | prep=at
낚싯대 | n | fishing rod | tool
낚싯바늘 | n | fishhook | tool
낚싯밥 | n | bait | food | mass
낚싯배 | n | fishing boat | vehicle
낚싯줄 | n | fishing line | cord
난 | n | rebellion | event
난 | n | orchid | plant | verb:키우다,기르다 near:꽃,화분
난 | n | column | text | near:신문,기입하다,적다
난간 | n | railing | artifact
난개발 | n | reckless development | act | mass
난공불락 | a | impregnable | quality
난공사 | n | difficult construction project | act
난관 | n | difficulty | problem
난국 | n | crisis | problem
난기류 | n | turbulence | weather | mass
난데없이 | adv | out of nowhere | manner
난도질 | n | hacking | act | mass
난동 | n | disturbance | crime
난로 | n | heater | device
난롯가 | n | fireside | place | prep=by
난롯불 | n | stove fire | nature
난류 | n | warm current | water
난리 | n | uproar | event
난리 | n | fuss | event | verb:피우다,떨다,부리다,법석 mod:이,그,웬,무슨
난립 | n | proliferation | state | mass
난무 | n | rampancy | state | mass
난민 | n | refugee | person
난민 유입 | n | influx of refugees | event
난민촌 | n | refugee camp | place
난방 | n | heating | act | mass
난방 기구 | n | heater | device
난방 시설 | n | heating | device | mass
난방기 | n | heater | device
난봉 | n | debauchery | act | mass
난봉꾼 | n | philanderer | person
난사 | n | shooting spree | crime
난산 | n | difficult birth | event
난색 | n | reluctance | emotion | mass
난생 | adv | ever | time
난생 | a | oviparous | quality | head:동물,어류,파충류
난생처음 | adv | for the first time ever | manner
난세 | n | turbulent times | time | pl
난센스 | n | nonsense | speech | mass
난소 | n | ovary | body | adj=ovarian
난수표 | n | random number table | text
난이도 | n | difficulty | quantity | mass
난입 | n | intrusion | crime
난자 | n | egg | body
난장 | n | mayhem | event | mass
난장판 | n | mess | state
난쟁이 | n | dwarf | person
난적 | n | tough opponent | person
난점 | n | difficulty | problem
난제 | n | difficult problem | problem
난조 | n | poor form | state | mass
난초 | n | orchid | plant
난치 | a | intractable | quality
난치 질환 | n | incurable disease | disease
난치병 | n | incurable disease | disease
난타 | n | pummeling | act | mass
난타전 | n | slugfest | sport
난투극 | n | brawl | event
난파선 | n | shipwreck | vehicle
난폭 | a | violent | quality
난폭 | a | reckless | quality | head:운전,운전자
난할 | n | cleavage | event | mass
난항 | n | difficulties | problem | pl
난해성 | n | obscurity | quality | mass
난해시 | n | abstruse poem | text
난해함 | n | obscurity | quality | mass
난형난제 | n | close match | state
낟알 | n | grain | food
날 | n | day | day | prep=on
날 | n | blade | tool | mod:칼,면도기,도끼,날카롭다 verb:갈다,세우다,무디다,서다
날 | n | weather | weather | mass the verb:맑다,흐리다,개다,풀리다
날강도 | n | brazen thief | person
날개 | n | wing | body
날갯죽지 | n | wing | body
날갯짓 | n | flapping of wings | motion | mass
날것 | n | raw food | food | mass
날고기 | n | raw meat | food | mass
날라리 | n | slacker | person
날로 | adv | day by day | manner
날로 | adv | raw | manner | verb:먹다
날름 | adv | in a flash | manner
날름날름 | adv | greedily | manner
날림 | a | slipshod | quality
날밤 | n | sleepless night | time
날벼락 | n | bolt from the blue | event
날숨 | n | exhalation | act
날실 | n | warp | cord
날씨 | n | weather | weather | mass the
날인 | n | seal | act
날조 | n | fabrication | act
날짐승 | n | bird | animal
날짜 | n | date | day | prep=on
날치기 | n | snatching | crime | mass
날파리 | n | gnat | animal
날품 | n | day labor | act | mass
날품팔이 | n | day laborer | person
남 | n | others | person | pl
남 | n | south | position | the near:북,동,서,북측,북한,북쪽
남 | n | male | person | near:여
남고생 | n | high school boy | person | male
남과 북 | n | South and North Korea | country | pl
남국 | n | southern land | region
남극 | name | Antarctica | region | adj=Antarctic
남극 | n | south pole | place | the near:달,화성,북극,자전축,행성,자기장
남근 | n | phallus | body
남김없이 | adv | completely | manner
남남 | n | strangers | person | pl
남남동쪽 | n | south-southeast | position | the
남남서쪽 | n | south-southwest | position | the
남녀 | n | men and women | person | pl
남녀 | n | gender | abstract | mass head:평등,차별,격차,차이,비율
남녀노소 | n | people of all ages | person | pl
남녀평등 | n | gender equality | idea | mass
남녘 | n | south | position | the adj=southern
남단 | n | southern tip | position | the prep=at
남달리 | adv | unusually | degree
남도 | n | southern provinces | region | pl the
남동 | n | southeast | position | the adj=southeastern
남동부 | n | southeast | region | the adj=southeastern
남동생 | n | younger brother | kin | male
남동쪽 | n | southeast | position | the adj=southeastern
남동풍 | n | southeasterly wind | weather
남매 | n | siblings | kin | pl
남몰래 | adv | secretly | manner
남문 | n | south gate | building | prep=at
남반구 | name | Southern Hemisphere | region | the
남반부 | n | southern half | region | the
남발 | n | overuse | act | mass
남방 | n | south | region | the adj=southern
남방셔츠 | n | casual shirt | clothing
남배우 | n | actor | person | male
남부 | n | south | region | the adj=southern
남부 지방 | n | southern region | region | the
남부 지역 | n | southern region | region | the
남북 | n | two Koreas | country | pl the adj=inter-Korean
남북 | n | north and south | position | mass verb:뻗다,길다,가로지르다,흐르다 head:방향,길이 near:동서
남북 교류 | n | inter-Korean exchanges | act | pl
남북 단일팀 | n | unified Korean team | group
남북 대화 | n | inter-Korean dialogue | speech | mass
남북문제 | n | inter-Korean issues | problem | pl
남북미 | n | two Koreas and the United States | group | the pl
남북장관급 회담 | n | inter-Korean ministerial talks | meeting | pl
남북통일 | n | Korean unification | event | mass
남빛 | n | indigo | color | mass
남사당 | n | itinerant entertainer | person
남사당패 | n | itinerant troupe | group
남삼 | n | blue robe | clothing
남색 | n | navy blue | color | mass
남생이 | n | pond turtle | animal
남서 | n | southwest | position | the adj=southwestern
남서부 | n | southwest | region | the adj=southwestern
남서쪽 | n | southwest | position | the adj=southwestern
남서풍 | n | southwesterly wind | weather
남성 | n | man | person | male adj=male
남성미 | n | masculine beauty | quality | mass
남성 중심적 | a | male-centered | quality
남성복 | n | menswear | clothing | mass
남성적 | a | masculine | quality
남아 | n | boy | person | male
남용 | n | abuse | act | mass
남우 | n | actor | person | male
남위 | n | south latitude | position | mass
남인 | name | Southerners | group | pl the
남자 | n | man | person | male adj=male
남자 | n | men's | person | head:화장실,단식,복식,농구,배구,대표팀,경기,축구,옷,핸드볼,역도,종목,선수권,선수권대회,쇼트트랙,피겨,싱글,계주,골프,테니스,부,개인전,단체전,자유형,평영,접영,마라톤,유도,양궁,펜싱,하키,탁구,수영,스피드스케이팅
남자 배우 | n | actor | person | male
남자 시신 | n | man's body | body
남자 아이 | n | boy | person | male
남자 어린이 | n | boy | person | male
남자 주인공 | n | male lead | person | male
남자 팀 | n | men's team | group
남자부 | n | men's division | group | the
남자애 | n | boy | person | male
남자운 | n | luck with men | abstract | mass
남작 | n | baron | title | male
남장 | n | male disguise | clothing | mass
남정네 | n | menfolk | person | pl
남존여비 | n | male chauvinism | idea | mass
남주 | n | male lead | person | male
남주인공 | n | male lead | person | male
남중생 | n | middle school boy | person | male
남쪽 | n | south | position | the adj=southern
남측 | n | South | country | the adj=South_Korean
남침 | n | invasion of the South | act
남탕 | n | men's bath | building
남파 | n | dispatch to the South | act | mass
남편 | n | husband | kin | male
남편감 | n | potential husband | person | male
남포등 | n | oil lamp | artifact
남폿불 | n | lamplight | nature | mass
남풍 | n | south wind | weather
남하 | n | southward advance | motion
남학생 | n | male student | person | male
남학생 학교 | n | boys' school | building
남해 고속도로 | name | Namhae Expressway | way | the prep=on
남해상 | n | South Sea | water | the prep=over
남해안 | n | south coast | land | the prep=on
남행 | n | southward journey | motion
남향 | a | south-facing | quality
납 | n | lead | substance | mass
납골당 | n | columbarium | building
납기 | n | delivery date | time
납덩이 | n | lump of lead | substance
납득 | n | understanding | thought | mass
납땜 | n | soldering | act | mass
납부 | n | payment | transfer | mass
납부 기한 | n | payment deadline | time
납부 유예 | n | payment deferral | act
납부금 | n | payment | money
납북 | n | abduction by North Korea | crime | mass
납빛 | n | leaden color | color
납세 | n | tax payment | transfer | mass
납세자 | n | taxpayer | person
납입 | n | payment | transfer
납입금 | n | payment | money
납작 | adv | flat | manner
납치 | n | kidnapping | crime
납치범 | n | kidnapper | person
납치범 | n | hijacker | person | mod:항공기,비행기,여객기
납탄 | n | lead pellet | weapon
납품 | n | delivery | transfer | mass
납품 단가 | n | supply price | quantity
납품 대금 | n | payment for supplies | money | mass
납품 업체 | n | supplier | org
낫 | n | sickle | tool
낫또 | n | natto | food | mass
낭 | n | sac | body
낭군 | n | husband | kin | male
낭독 | n | reading | speech
낭떠러지 | n | cliff | land
낭만 | n | romance | emotion | mass adj=romantic
낭만적 | a | romantic | quality
낭만주의 | n | Romanticism | idea | mass adj=Romantic
낭만파 | n | Romantic school | group | the adj=Romantic
낭비 | n | waste | act
낭비벽 | n | wasteful habit | quality
낭비적 | a | wasteful | quality
낭설 | n | false rumor | info
낭송 | n | recitation | speech
낭인 | n | ronin | person
낭자 | n | maiden | person | female
낭패 | n | trouble | problem | mass
낭패감 | n | dismay | emotion | mass
낮 | n | day | time | the prep=during adj=daytime
낮 기온 | n | daytime temperature | quantity
낮 시간 | n | daytime | time | the prep=during
낮 시간대 | n | daytime | time | the prep=during
낮 최고 | n | daytime high | quantity
낮 최고 기온 | n | daytime high | quantity
낮도깨비 | n | daytime goblin | agent
낮술 | n | daytime drinking | act | mass
낮은 수준 | n | low level | quantity | prep=at adj=low-level
낮잠 | n | nap | act
낯 | n | face | body
낯가림 | n | shyness | quality | mass
낯빛 | n | complexion | quality
낯짝 | n | face | body
낱 | n | piece | unit
낱개 | n | single piece | artifact
낱낱 | n | each one | quantity | mass
낱낱이 | adv | in detail | manner
낱말 | n | word | info
낱알 | n | grain | food
낱잔 | n | single glass | drink
낱장 | n | single sheet | artifact
내 | n | inside | position | the
내 | n | stream | water | verb:건너다,흐르다
내각 | n | cabinet | org
내각 | n | interior angle | quantity | near:삼각형,다각형,합
내각제 | n | parliamentary system | idea
내공 | n | expertise | quality | mass
내공 | n | skill | quality | mass mod:연기,배우,감독,깊다,탄탄하다
내과 | n | internal medicine | field | mass
내관 | n | eunuch | person | male
내관 | n | interior | place | the near:외관,건물,숙소,인테리어,깨끗하다,깔끔하다 mod:건물,숙소,집
내구 | n | durability | quality | mass
내구성 | n | durability | quality | mass
내구재 | n | durable goods | artifact | pl
내국 | a | domestic | quality
내국세 | n | internal tax | money
내국인 | n | citizen | person
내규 | n | internal rule | law
내근 | n | office work | act | mass
내기 | n | bet | act
내내 | adv | the whole time | manner
내년 | n | next year | time | mass
내년 | adv | next year | time
내년 상반기 | n | first half of next year | time | the mass
내년 연말 | n | end of next year | time | the prep=at
내년 예산안 | n | next year's budget bill | plan | mass
내년 하반기 | n | second half of next year | time | the mass
내년도 | n | next year | time | mass
내년도 예산안 | n | next year's budget bill | plan | mass
내달 | adv | next month | manner
내달 | n | next month | time | mass
내란 | n | insurrection | event
내러티브 | n | narrative | info
내레이션 | n | narration | speech | mass
내력 | n | history | info
내륙 | n | interior | region | the adj=inland
내륙 지역 | n | inland areas | region | pl
내리 | adv | in a row | manner
내리막 | n | downhill slope | way
내리막 | n | decline | change | mod:인생,경기,경제,인기,경력
내리막길 | n | downhill road | way | prep=on
내리사랑 | n | parental love | emotion | mass
내림세 | n | downward trend | change | prep=on
내림차순 | n | descending order | abstract | mass
내막 | n | inside story | info
내면 | n | inner self | abstract | adj=inner
내면 연기 | n | nuanced acting | act | mass
내면세계 | n | inner world | abstract
내면적 | a | inner | quality
내면화 | n | internalization | change | mass
내무 | n | internal affairs | field | pl adj=interior
내무반 | n | barracks | building | pl
내무부 | name | Interior Ministry | org | the
내무부 | n | Interior Ministry | org | the
내무실 | n | barracks | building | pl
내무위원회 | n | Home Affairs Committee | org | the
내벽 | n | inner wall | building | prep=on
내복 | n | long underwear | clothing | mass
내부 | n | inside | position | the adj=internal head:사정,상황,문건,갈등,자료,관계자,직원,조사,검토,회의,규정,거래,정보,감사,분열
내부 | n | interior | position | the adj=interior mod:@building,@vehicle,숙소,집,방,매장,가게,식당,아파트,호텔,객실 head:장식,디자인,공간,사진,청소,구조,시설,환경,마감 verb:깨끗하다,깔끔하다,넓다,아늑하다,쾌적하다,예쁘다,꾸미다
내부 고발 | n | whistleblowing | act | mass
내부 모습 | n | interior | place | the
내부 사람 | n | insider | person
내부 사정 | n | internal circumstances | state | pl
내부 인사 | n | insider | person
내부 인테리어 | n | interior | place | the
내부자 | n | insider | person
내부적 | a | internal | quality
내부적으로 | adv | internally | manner
내분 | n | infighting | event | mass
내빈 | n | guest | person
내사 | n | internal investigation | act
내색 | n | sign | info
내선 | n | extension | device
내성 | n | resistance | quality | mass 에=to
내성적 | a | introverted | quality
내세 | n | afterlife | state | the
내세관 | n | view of the afterlife | idea
내셔널 | a | national | quality
내쇼널 | a | national | quality
내수 | n | domestic demand | abstract | mass adj=domestic
내수 진작 | n | stimulation of domestic demand | act | mass
내수 활성화 | n | boosting domestic demand | act | mass
내숭 | n | coyness | quality | mass
내습 | n | raid | act
내시 | n | eunuch | person | male
내시경 | n | endoscope | device
내신 | n | school grades | quantity | pl
내실 | n | substance | quality | mass
내실화 | n | strengthening | change | mass
내심 | adv | inwardly | frequency
내역 | n | details | info | pl
내역서 | n | statement | text
내연 | a | internal combustion | quality
내연 | a | extramarital | quality | head:관계
내연남 | n | lover | person | male
내연녀 | n | mistress | person | female
내열 | a | heat-resistant | quality
내왕 | n | traffic | motion | mass
내외 | n | inside and outside | position | the
내외 | n | couple | kin | mod:대통령,@title,@kin,@surname,국왕,총리,부부,주인
내외 | n | domestic and foreign | quality | mass adj=domestic_and_foreign head:기자,귀빈,언론,정세,인사
내외분 | n | couple | kin
내외지간 | n | husband and wife | kin | mass
내용 | n | content | info | mass head:면
내용 | n | details | info | pl mod:자세하다,구체적,상세,세부,합의,계약,사건,주요,발표,조사,수사,진술,회의,협상,논의,보도,세부적,상담,통화,관련,이러하다,이런,보고,사업,지원 verb:발표하다,공개하다,확인하다,밝히다,설명하다,보고하다,논의하다,안내하다
내용 | n | story | text | verb:뻔하다,재미있다,재밌다,재미없다,지루하다,진부하다,유치하다,부실하다,탄탄하다,전개되다,감동적,슬프다,식상하다,산만하다,허술하다,엉성하다 mod:영화,드라마,소설,만화,뻔하다,진부하다,흥미진진하다,유치하다,부실하다 near:영화,드라마,배우,연기,감독,결말,연출,캐릭터,평점,원작,액션,주인공,비추,줄거리,스토리,재밌다,지루하다,애니
내용 연수 | n | useful life | duration
내용 전개 | n | plot development | event | mass
내용 증명 | n | certified letter | text
내용물 | n | contents | concrete | pl
내용상 | adv | in terms of content | manner
내용적 | a | substantive | quality
내우외환 | n | troubles at home and abroad | problem | pl
내원 | n | hospital visit | act
내음 | n | scent | quality
내의 | n | underwear | clothing | mass
내일 | n | tomorrow | day | mass
내일 | adv | tomorrow | time
내일모레 | adv | the day after tomorrow | manner
내장 | n | internal organs | body | pl
내장 | a | built-in | quality | head:@device,@software,메모리,배터리,카메라,함수
내장객 | n | visitor | person
내장재 | n | interior material | substance
내재 | a | intrinsic | quality
내재적 | a | intrinsic | quality
내적 | a | inner | quality
내전 | n | civil war | event
내정 | n | internal affairs | abstract | pl
내정설 | n | rumored nomination | info
내정자 | n | nominee | title
내조 | n | wife's support | act | mass
내조자 | n | supportive spouse | kin
내주 | adv | next week | manner
내주 | n | next week | time | mass
내지 | adv | or | link
내진 | a | earthquake-resistant | quality
내치 | n | domestic affairs | field | pl
내칙 | n | internal rule | law
내친김 | adv | while at it | link
내포 | n | connotation | idea
내포적 | a | connotative | quality
내핍 | n | austerity | state | mass
내한 | n | visit to Korea | motion
내한 공연 | n | concert in Korea | meeting
내한 행사 | n | event in Korea | meeting | prep=at
내항 | n | inner harbor | place
내향성 | n | introversion | quality | mass
내향적 | a | introverted | quality
내혼 | n | endogamy | law | mass
내후년 | n | year after next | time | the
내후성 | n | weather resistance | quality | mass
낼 | adv | tomorrow | manner
냄비 | n | pot | tool
냄비류 | n | pots | artifact | pl
냄새 | n | smell | quality
냅다 | adv | with full force | manner
냅킨 | n | napkin | artifact
냇가 | n | stream bank | land | prep=on
냇둑 | n | stream bank | land | prep=on
냇물 | n | stream | water
냉 | a | cold | quality
냉가슴 | n | secret anguish | emotion | mass
냉각 | n | cooling | change | mass
냉각재 | n | coolant | substance | mass
냉국 | n | cold soup | food | mass
냉기 | n | chill | weather
냉난방 | n | heating and cooling | act | mass
냉난방기 | n | heating and cooling unit | device
냉대 | n | cold treatment | act | mass
냉동 | n | freezing | act | mass adj=frozen
냉동 보존 | n | cryopreservation | act | mass
냉동고 | n | freezer | device
냉동실 | n | freezer | device
냉매 | n | refrigerant | substance
냉면 | n | cold noodles | food | pl
냉방 | n | air conditioning | device | mass
냉방병 | n | air-conditioning sickness | disease | mass
냉방 시설 | n | air conditioning | device | mass
냉방기 | n | air conditioner | device
냉소 | n | cynicism | emotion | mass
냉소적 | a | cynical | quality
냉소주의 | n | cynicism | idea | mass
냉수 | n | cold water | drink | mass
냉이 | n | shepherd's purse | plant | mass
냉장 | n | refrigeration | act | mass adj=refrigerated
냉장고 | n | refrigerator | device
냉전 | name | Cold War | event | the
냉정 | n | composure | state | mass
냉정히 | adv | calmly | manner
냉차 | n | iced tea | drink | mass
냉채 | n | chilled salad | food
냉철히 | adv | coolly | manner
냉커피 | n | iced coffee | drink | mass
냉큼 | adv | at once | manner
냉탕 | n | cold bath | place
냉해 | n | cold damage | event | mass
냉혈 | a | cold-blooded | quality
냠냠 | intj | yum | sound
너구리 | n | raccoon dog | animal
너그러이 | adv | generously | manner
너끈히 | adv | easily | manner
너나없이 | adv | all | frequency
너더댓 | det | four or five | quantity
너덜너덜 | adv | in tatters | manner
너덧 | det | about four | quantity
너도나도 | adv | all | frequency
너드 | n | nerd | person
너럭바위 | n | flat rock | nature | prep=on
너머 | n | other side | position | the prep=on
너모 | adv | so | degree
너무 | adv | so | degree | verb:좋다,예쁘다,감사하다,고맙다,행복하다,기쁘다,귀엽다,맛있다,재미있다,재밌다,아름답다,멋지다,슬프다,미안하다,죄송하다,반갑다,피곤하다,힘들다,무섭다,즐겁다,아프다,놀라다,웃기다,편하다,편리하다,편안하다,친절하다,깨끗하다,깔끔하다,멋있다,이쁘다,잘하다,어울리다,궁금하다,매력적,매력있다,만족스럽다,만족하다,훌륭하다,완벽하다,사랑스럽다,감동적,아쉽다,안타깝다,지루하다,재미없다,불편하다,잘생기다,따뜻하다,아늑하다,쾌적하다,실망스럽다,실망하다,불쌍하다,웃다,기대되다,신나다,화나다,답답하다,유쾌하다,훈훈하다,인상적,소중하다,부럽다,대단하다,괜찮다,싫다,맛나다,상냥하다,흥미롭다,흥미진진하다,우습다,착하다,순수하다,자랑스럽다,뿌듯하다,잘,들다,지저분하다,더럽다,불친절하다,졸리다
너무 | adv | too | degree | verb:비싸다,싸다,크다,작다,길다,짧다,높다,낮다,많다,적다,늦다,이르다,빠르다,느리다,멀다,가깝다,좁다,넓다,무겁다,가볍다,어리다,젊다,늙다,어렵다,쉽다,복잡하다,단순하다,뜨겁다,차갑다,덥다,춥다,맵다,짜다,달다,싱겁다,시끄럽다,바쁘다,위험하다,약하다,강하다,세다,심하다,과하다,깊다,얕다,두껍다,얇다,어둡다,밝다,딱딱하다,뻔하다,잔인하다,진지하다,성급하다,엄격하다,오래되다,낡다,억지스럽다,작위적,비현실적,산만하다,자극적,선정적,폭력적,야하다,급하다,촉박하다,꽉,일찍,빨리,많이,멀리,오래,자주,가파르다,헐렁하다,끼다,후하다,박하다,가혹하다,지나치다,민감하다,예민하다,순진하다
너무 | adv | so much | manner | verb:좋아하다,사랑하다,싫어하다,그립다
너무 | adv | too much | manner | verb:먹다,마시다,걱정하다,생각하다,쓰다,기대하다,끌다,닮다,울다,일하다,말하다,믿다,의존하다,집착하다,신경,치중하다,미화하다,과장하다,과장되다,늘어지다,서두르다,무리하다,자책하다,강조하다
너무나 | adv | so | degree
너무너무 | adv | so | degree
너비 | n | width | quantity
너비아니 | n | grilled marinated beef | food | mass
너스레 | n | banter | speech | mass
너와집 | n | shingle-roofed house | building
너울 | n | swell | nature
너울너울 | adv | in waves | manner
너울성 | a | swelling | quality
너울성 파도 | n | swell | nature
너클 | n | knuckle | body
너털웃음 | n | hearty laugh | act
너트 | n | nut | tool
너풀너풀 | adv | with a flutter | manner
넉 | det | four | quantity
넉넉함 | n | generosity | quality | mass
넉넉히 | adv | generously | manner
넉살 | n | nerve | quality | mass
넋 | n | soul | abstract
넋두리 | n | complaint | speech
넌더리 | n | disgust | emotion | mass
넌덜머리 | n | disgust | emotion | mass
넌지시 | adv | subtly | manner
널 | n | board | artifact
널뛰기 | n | seesawing | sport | mass
널름 | adv | in a flash | manner
널름널름 | adv | greedily | manner
널리 | adv | widely | frequency
널빤지 | n | plank | artifact
널판 | n | plank | artifact
널판자 | n | plank | artifact
넓이 | n | area | quantity
넓적다리 | n | thigh | body
넘 | adv | so | degree
넘버 | n | number | quantity
넘버원 | n | number one | quality | mass
넘사벽 | a | unbeatable | quality
넘사벽 | n | class of its own | idea
넘실넘실 | adv | in rolling waves | manner
넙죽 | adv | readily | frequency
넙치 | n | flounder | animal
넝마 | n | rags | clothing | pl
넝마주이 | n | ragpicker | person
넝쿨 | n | vine | plant
네 | intj | yes | speech
네거리 | n | intersection | way | prep=at
네네 | intj | yes, yes | speech
네다섯 | det | four or five | quantity
네댓 | det | four or five | quantity
네덜란드령 | a | Dutch | quality
네덜란드어 | name | Dutch | language
네모 | n | square | abstract
네발 | n | four legs | body | pl adj=four-legged
네비게이션 | n | navigation system | device
네온 | n | neon | substance | mass
네온사인 | n | neon sign | artifact
네이션 | n | nation | country
네일 | n | nail | artifact
네임 | n | name | info
네임 밸류 | n | name value | quality | mass
네트 | n | net | artifact
네트워크 | n | network | abstract | prep=on
네티즌 | n | internet users | person | pl
네티즌 | n | internet user | person | mod:한,이,해당,그,소개하다,밝히다,다르다,어느,명
네티즌 수사대 | n | internet sleuths | group | pl
네티즌 평점 | n | user rating | quantity
넥 | n | neck | body
넥타이 | n | tie | clothing
넵 | intj | yep | speech
넷 | det | four | quantity
넷째 | a | fourth | quantity
녀 | n | woman | person | female
년도 | n | year | time
노 | n | oar | tool
노가다 | n | manual labor | act | mass
노가리 | n | dried young pollack | food | mass
노개런티 | n | no fee | money | mass
노고 | n | hard work | act | mass
노골적 | a | blatant | quality
노교수 | n | elderly professor | title
노구 | n | aged body | body
노기 | n | anger | emotion | mass
노끈 | n | string | cord | mass
노년 | n | old age | time | mass
노년기 | n | old age | time | mass
노년층 | n | elderly | group | pl the
노다지 | n | bonanza | money
노닥노닥 | adv | idly | manner
노답 | n | hopeless case | problem
노도 | n | raging waves | nature | pl
노동 | n | labor | act | mass
노동 개악 | n | regressive labor reform | change | mass
노동 개혁 | n | labor reform | act | mass
노동 소득 분배율 | n | labor share of income | quantity | the
노동 환경 | n | working conditions | state | pl
노동계 | n | labor groups | group | pl
노동권 | n | labor rights | law | pl
노동력 | n | labor | abstract | mass
노동부 | name | Ministry of Labor | org | the
노동요 | n | work song | media
노동일 | n | manual labor | act | mass
노동자 | n | worker | person
노동조합 | n | labor union | org
노동직 | n | manual job | act
노란빛 | n | yellow | color | mass
노란색 | n | yellow | color | mass adj=yellow
노랑 | n | yellow | color | mass
노랑이 | n | miser | person
노래 | n | song | media
노래 소리 | n | singing | sound | mass
노래 실력 | n | singing ability | quality | mass
노래방 | n | karaoke room | building
노래비 | n | song monument | artifact
노래자랑 | n | singing contest | meeting
노랫가락 | n | tune | sound
노랫말 | n | lyrics | text | pl
노랫소리 | n | singing | sound | mass
노략질 | n | plunder | crime | mass
노력 | n | effort | act | comp=to
노력 | n | efforts | act | pl comp=to mod:정부,외교적,다양하다,지속적,각종,공동,자구,끊임없다,꾸준하다,여러,국제사회 verb:계속하다,지속하다,강화하다,이어가다,병행하다
노련미 | n | seasoned skill | quality | mass
노령 | n | old age | time | mass adj=elderly
노령화 | n | aging | change | mass
노루 | n | roe deer | animal
노른자 | n | yolk | food
노른자위 | n | yolk | food | adj=prime
노름 | n | gambling | act | mass
노름꾼 | n | gambler | person
노름빚 | n | gambling debt | money
노름판 | n | gambling den | place
노릇 | n | role | abstract
노릇노릇 | adv | to a golden brown | manner
노리개 | n | plaything | artifact
노리갯감 | n | plaything | artifact
노린내 | n | gamy smell | quality
노림수 | n | ploy | plan
노망 | n | senility | disease | mass
노망기 | n | senility | disease | mass
노멀 | a | normal | quality
노면 | n | road surface | way | prep=on
노모 | n | elderly mother | kin | female
노무 | n | labor | act | mass
노무자 | n | laborer | person
노무직 | n | manual job | act
노벨상 | n | Nobel Prize | artifact | the
노변 | n | roadside | place | prep=on
노병 | n | old soldier | person
노부부 | n | elderly couple | kin
노부인 | n | old lady | person | female
노비 | n | slave | person
노사 | n | labor and management | group | mass adj=labor-management
노사정 | n | labor, management and government | group | mass adj=tripartite
노산 | n | childbirth at an advanced age | event | mass
노상 | n | street | way | prep=on
노상 | adv | always | frequency
노새 | n | mule | animal
노선 | n | route | way | prep=on
노선 | n | line | plan | mod:정치,강경,외교,정책,지하철,철도,독자 near:지하철,전철,철도,메트로,호선,트램,역,KTX,열차
노선 버스 | n | regular bus | vehicle | prep=on
노소 | n | young and old | group | pl
노송 | n | old pine | plant
노쇠 | n | frailty | state | mass
노숙 | n | homelessness | state | mass adj=homeless
노숙인 | n | homeless person | person
노숙자 | n | homeless person | person
노스탤지어 | n | nostalgia | emotion | mass
노승 | n | old monk | person
노신사 | n | old gentleman | person | male
노심초사 | n | anxiety | emotion | mass
노안 | n | presbyopia | disease | mass
노약자 | n | elderly and infirm | person | pl the
노여움 | n | anger | emotion | mass
노역 | n | labor | act | mass
노염 | n | anger | emotion | mass
노예 | n | slave | person
노예제 | n | slavery | law | mass
노옹 | n | old man | person | male
노을 | n | sunset | nature
노을 | n | sunset | nature | the verb:지다,보다,물들다
노이로제 | n | neurosis | disease | mass
노익장 | n | vigor in old age | quality | mass
노인 | n | elderly person | person
노인 복지 | n | senior welfare | field | mass
노인 복지 시설 | n | senior care facility | building
노인 빈곤 | n | elderly poverty | state | mass
노인 인구 | n | elderly population | group | the
노인 일자리 | n | jobs for seniors | abstract | pl
노인정 | n | senior center | building | prep=at
노인 환자 | n | elderly patient | person
노인네 | n | old person | person
노인장 | n | old man | person | male
노인층 | n | elderly | group | pl the
노임 | n | wages | money | pl
노자 | name | Laozi | person | male
노작 | n | laborious work | text
노잣돈 | n | travel money | money | mass
노장 | n | veteran | person
노점 | n | street stall | building | prep=at
노점상 | n | street vendor | person
노정 | n | journey | motion
노조 | n | union | org
노조원 | n | union member | person
노처녀 | n | spinster | person | female
노천 | a | open-air | quality
노총각 | n | old bachelor | person | male
노출 | n | exposure | event | mass
노출 | n | nudity | state | mass head:장면,신,씬,연기,수위 mod:파격,과감하다,과다,신체,상반신,전라,파격적,선정적 near:여배우,베드신,야하다,몸매,선정적
노출 의상 | n | revealing outfit | clothing
노출증 | n | exhibitionism | disease | mass
노친 | n | elderly parent | kin
노크 | n | knock | act
노타이 | a | tieless | quality
노트 | n | notebook | text
노트북 | n | laptop | device | prep=on
노티 | n | elderly look | quality
노파 | n | old woman | person | female
노파심 | n | excessive concern | emotion | mass
노폐물 | n | waste | substance | mass
노하우 | n | know-how | info | mass
노화 | n | aging | change | mass
노환 | n | old age | disease | mass
노후 | n | old age | time | mass adj=retirement
노후 | n | aging | quality | mass adj=aging head:@concrete,@place,시설,주택,차량,원전
노후 경유차 | n | old diesel vehicle | vehicle
노후 대비 | n | retirement planning | act | mass
노후 보장 | n | retirement security | state | mass
노후 준비 | n | retirement planning | act | mass
녹 | n | rust | substance | mass
녹각 | n | antler | body
녹내장 | n | glaucoma | disease | mass
녹는점 | n | melting point | quantity
녹두 | n | mung bean | food
녹물 | n | rusty water | substance | mass
녹색 | n | green | color | mass adj=green
녹색 경영 | n | green management | act | mass
녹용 | n | deer antler | medicine | mass
녹음 | n | recording | act
녹음 | n | greenery | plant | mass verb:우거지다,짙다
녹음 파일 | n | audio recording | media
녹음기 | n | recorder | device
녹음실 | n | recording studio | building
녹음테이프 | n | audiotape | media
녹조 | n | algal bloom | plant
녹즙 | n | green juice | drink | mass
녹즙기 | n | juicer | device
녹지 | n | green space | land | mass
녹차 | n | green tea | drink | mass
녹초 | n | wreck | state
녹취 | n | recording | media
녹취 자료 | n | recording | media
녹취록 | n | transcript | text
녹화 | n | recording | act
녹화 | n | taping | act | near:방송,프로그램,예능,스튜디오,출연,촬영,제작진
논 | n | rice paddy | land
논갈이 | n | paddy plowing | act | mass
논객 | n | pundit | person
논거 | n | argument | idea
논고 | n | closing argument | speech
논공행상 | n | distribution of rewards | act | mass
논길 | n | paddy path | way | prep=on
논농사 | n | rice farming | act | mass
논단 | n | forum | text
논두렁 | n | paddy ridge | land | prep=on
논둑 | n | paddy ridge | land | prep=on
논란 | n | controversy | problem | mass 의=over
논란거리 | n | subject of controversy | problem
논리 | n | logic | idea | mass adj=logical
논리성 | n | logic | quality | mass
논리적 | a | logical | quality
논리학 | n | logic | field | mass
논매기 | n | paddy weeding | act | mass
논문 | n | paper | text
논문 | n | thesis | text | mod:석사,박사,졸업,학위
논바닥 | n | paddy field | land
논박 | n | refutation | speech
논밭 | n | fields | land | pl
논법 | n | reasoning | idea | mass
논변 | n | argument | speech
논설 | n | editorial | text
논설문 | n | persuasive essay | text
논설위원 | n | editorial writer | title
논술 | n | essay writing | act | mass
논술문 | n | essay | text
논스톱 | a | nonstop | quality
논외 | a | beside the point | quality | post
논의 | n | discussion | speech
논일 | n | paddy work | act | mass
논자 | n | commentator | person
논쟁 | n | debate | speech | 의=over
논쟁거리 | n | matter of debate | problem
논저 | n | scholarly work | text
논점 | n | point | idea
논제 | n | topic | idea
논조 | n | tone | quality
논증 | n | argument | speech
논지 | n | point | idea
논평 | n | commentary | speech
논평 | n | statement | speech | verb:내다,발표하다 near:대변인,민주당,새누리당,당,정의당
논평 전문 | n | full text of the commentary | text | the
논픽션 | n | nonfiction | text | mass
논항 | n | argument | abstract
놀 | n | sunset glow | nature
놀거리 | n | things to do | act | pl
놀라움 | n | surprise | emotion | mass
놀람 | n | surprise | emotion | mass
놀림 | n | teasing | speech | mass
놀림감 | n | laughingstock | person
놀부 | name | Nolbu | given | male
놀음 | n | play | act | mass
놀이 | n | game | act
놀이 | n | play | act | mass head:공간,문화,교육,치료,학습,활동,도구,중심
놀이 시설 | n | amusement ride | device
놀이꾼 | n | performer | person
놀이동산 | n | amusement park | place | prep=at
놀이마당 | n | outdoor stage | place
놀이방 | n | playroom | building
놀이터 | n | playground | place
놀이판 | n | performance | meeting
놀이패 | n | troupe | group
놀잇감 | n | toy | artifact
놈 | n | guy | person | male
놈팡이 | n | bum | person | male
놋 | n | brass | substance | mass
놋그릇 | n | brass bowl | artifact
놋쇠 | n | brass | substance | mass
농 | n | joke | speech
농가 | n | farm | building | prep=on
농가 소득 | n | farm income | money | mass
농간 | n | trick | act
농경 | n | farming | act | mass adj=agricultural
농경지 | n | farmland | land | mass
농고 | n | agricultural high school | building
농공 | a | agro-industrial | quality
농구 | n | basketball | sport | mass
농구공 | n | basketball | artifact
농구장 | n | basketball court | building | prep=on
농구화 | n | basketball shoes | clothing | pl
농군 | n | farmer | person
농기 | n | farmers' flag | artifact
농기계 | n | farm machinery | device | mass
농기구 | n | farm tool | tool
농기자재 | n | farm equipment | device | mass
농노 | n | serf | person
농담 | n | joke | speech
농담 센스 | n | sense of humor | quality
농담조 | n | joking tone | speech
농대 | n | agricultural college | org
농도 | n | concentration | quantity
농땡이 | n | slacking | act | mass
농락 | n | manipulation | act | mass
농림 | n | agriculture and forestry | field | mass
농무 | n | agriculture | field | mass
농무 | n | dense fog | weather | mass verb:끼다 near:안개,해상,선박
농민 | n | farmer | person
농민 시위 | n | farmers' protest | act
농민군 | n | peasant army | org
농민시장 | n | farmers' market | place | prep=at
농민회 | n | farmers' association | org
농번기 | n | busy farming season | time | the
농법 | n | farming method | abstract
농부 | n | farmer | person
농사 | n | farming | act | mass
농사꾼 | n | farmer | person
농사일 | n | farm work | act | mass
농사철 | n | farming season | time | the
농산물 | n | agricultural products | food | pl
농삿집 | n | farming household | group
농성 | n | sit-in | act
농성촌 | n | protest camp | place
농수산 | n | agriculture and fisheries | field | mass
농수산물 | n | agricultural and fishery products | food | pl
농식품 | n | agri-food products | food | pl
농아 | n | deaf person | person
농악 | n | farmers' music | media | mass
농악대 | n | farmers' band | group
농약 | n | pesticide | substance
농어민 | n | farmers and fishermen | person | pl
농어업인 | n | farmers and fishers | person | pl
농어촌 | n | rural areas | region | pl adj=rural
농업 | n | agriculture | field | mass adj=agricultural
농업 기술 센터 | n | agricultural technology center | org | prep=at
농업 분야 | n | agricultural sector | field | the
농업용수 | n | agricultural water | substance | mass
농업인 | n | farmer | person
농원 | n | farm | place | prep=on
농작물 | n | crops | plant | pl
농작물 피해 | n | crop damage | problem | mass
농장 | n | farm | place | prep=on
농장 일 | n | farm work | act | mass
농장주 | n | farm owner | person
농정 | n | agricultural policy | plan | mass
농지 | n | farmland | land | mass prep=on
농촌 | n | rural area | region | adj=rural
농촌 진흥청 | name | Rural Development Administration | org | the
농축 | n | enrichment | act | mass adj=enriched
농축산물 | n | agricultural and livestock products | food | pl
농축액 | n | concentrate | substance
농토 | n | farmland | land | mass
농특산물 | n | local farm products | food | pl
농학 | n | agricultural science | field | mass
농한기 | n | farming off-season | time | the
농활 | n | rural volunteer work | act | mass
높낮이 | n | height | quantity
높은 물결 | n | high waves | nature | pl
높은 수준 | n | high level | quantity | prep=at adj=high-level
높이 | n | height | quantity
높이 | adv | high | manner
높이 | adv | highly | frequency | verb:평가하다,평가되다,평가받다,사다
높이뛰기 | n | high jump | sport | the
높지막이 | adv | fairly high | manner
높직이 | adv | high up | manner
뇌 | n | brain | body | the
뇌간 | n | brainstem | body
뇌관 | n | detonator | weapon
뇌리 | n | mind | abstract
뇌물 | n | bribe | money
뇌사 | n | brain death | disease | mass
뇌성 | a | cerebral | quality
뇌쇄 | n | captivation | act | mass
뇌신경 | n | cranial nerve | body
뇌우 | n | thunderstorm | weather
뇌졸중 | n | stroke | disease
뇌종양 | n | brain tumor | disease
뇌출혈 | n | brain hemorrhage | disease
뇌파 | n | brain waves | body | pl
뇌혈관 | n | cerebral blood vessel | body | adj=cerebrovascular
누 | n | trouble | problem | mass
누각 | n | pavilion | building
누계 | n | cumulative total | quantity
누구누구 | pron | who | person | wh
누나 | n | older sister | kin | female
누누이 | adv | repeatedly | frequency
누님 | n | older sister | kin | female
누더기 | n | rags | clothing | pl
누덕누덕 | adv | in patches | manner
누드 | n | nude | media
누락 | n | omission | event
누런색 | n | yellow | color | mass
누렁소 | n | brown cow | animal
누렁이 | n | yellow dog | animal
누룩 | n | fermentation starter | food | mass
누룽지 | n | scorched rice | food | mass
누름적 | n | egg-battered skewer | food
누릇누릇 | adv | to a golden brown | manner
누리 | n | world | region | the
누리꾼 반응 | n | online reactions | speech | pl
누린내 | n | gamy smell | quality
누명 | n | false accusation | speech
누범 | n | repeat offense | crime
누비 | n | quilting | artifact | mass adj=quilted
누비옷 | n | quilted clothes | clothing | pl
누비이불 | n | quilt | artifact
누설 | n | leak | act
누수 | n | water leak | event
누에 | n | silkworm | animal
누이 | n | sister | kin | female
누이동생 | n | younger sister | kin | female
누적 | n | accumulation | change | mass adj=cumulative
누적 | a | cumulative | quantity | head:*
누적 관객 | n | total admissions | quantity | pl
누적 관객 수 | n | total admissions | quantity | pl
누적 발급 | n | cumulative issuance | act | mass
누적 조회 수 | n | total views | quantity | pl
누적 판매 부수 | n | total copies sold | quantity | pl
누적 확진자 | n | total confirmed cases | quantity | pl
누전 | n | short circuit | event
누증 | n | cumulative increase | change
누진세 | n | progressive tax | money
누차 | adv | repeatedly | frequency
누출 | n | leak | event
눈 | n | eye | body
눈 | n | snow | weather | mass verb:내리다,오다,쌓이다,녹다,덮이다,치우다,그치다,뒤덮이다,날리다,덮다,뿌리다,쏟아지다,예상되다,예보되다,얼다,흩날리다,퍼붓다,치다 mod:하얗다,희다,많다 near:겨울,비,날씨,스키,얼음,폭설,춥다,기온,산,폭풍,빙하,우박,적설량,기상청,영하,산간,빙판길,강원,대설,cm,한파,눈보라,기차,열차,도로,고속도로,빙판,제설,결항 head:폭탄,소식,구름,예보,피해,축제,조각
눈 | n | eyes | body | pl verb:감다,뜨다,크다,예쁘다,바라보다,쳐다보다,마주치다,비비다,빛나다,아프다,깜빡이다,가리다,떼다,믿다,피곤하다,보호하다,따갑다,즐겁다,버리다,비치다,두다,충혈되다,붓다,침침하다,맑다,초롱초롱하다,마주보다,응시하다,찌푸리다,부릅뜨다,호강하다,쏠리다 mod:파랗다,푸르다,갈색,슬프다,맑다,두,검다,동그랗다,커다랗다,아이,사람,관객 near:귀,코,입,눈물,울다
눈 | n | eyesight | quality | mass verb:나쁘다,나빠지다
눈까풀 | n | eyelid | body
눈대중 | n | rough estimate | thought
눈방울 | n | eyeball | body
눈비 | n | snow and rain | weather | mass
눈서리 | n | snow and frost | weather | mass
눈속임 | n | trickery | act | mass
눈싸움 | n | snowball fight | sport
눈썰매 | n | sled | vehicle
눈언저리 | n | eye area | body
눈엣가시 | n | thorn in the side | problem
눈짐작 | n | rough estimate | thought
눈 폭탄 | n | heavy snowfall | weather | mass
눈가 | n | eyes | body | pl prep=around
눈가루 | n | powdery snow | weather | mass
눈가리개 | n | blindfold | clothing
눈가림 | n | window dressing | act | mass
눈곱 | n | eye discharge | substance | mass
눈금 | n | scale | artifact
눈길 | n | attention | perception | mass
눈길 | n | gaze | perception | verb:돌리다,피하다,마주치다,보내다,머물다
눈길 | n | snowy road | way | prep=on verb:미끄러지다,걷다 near:사고,운전,빙판길,차량
눈깔 | n | eye | body
눈깔사탕 | n | hard candy | food
눈꺼풀 | n | eyelid | body
눈꼬리 | n | corner of the eye | body
눈꽃 | n | snowflake | weather
눈높이 | n | eye level | position | mass prep=at
눈높이 | n | expectations | idea | pl mod:국민,소비자,고객 verb:낮추다,맞다
눈덩이 | n | snowball | nature
눈독 | n | covetous eye | emotion
눈동자 | n | eyes | body | pl
눈두덩 | n | eyelid | body
눈망울 | n | eyes | body | pl
눈매 | n | eyes | body | pl
눈물 | n | tears | substance | pl
눈물바다 | n | sea of tears | state
눈물샘 | n | tear gland | body
눈발 | n | snow flurries | weather | pl
눈밭 | n | snowfield | land
눈병 | n | eye infection | disease
눈보라 | n | blizzard | weather
눈빛 | n | look | perception
눈빛 | n | eyes | body | pl verb:살아있다,흔들리다,빛나다,변하다,좋다,슬프다,맑다,강렬하다,날카롭다,달라지다,예쁘다
눈빛 | n | gaze | perception | mod:그윽하다,강렬하다,깊다,따뜻하다,애절하다,차갑다,날카롭다,심오하다,뜨겁다
눈빛 연기 | n | expressive eye acting | act | mass
눈사람 | n | snowman | artifact
눈사태 | n | avalanche | event
눈살 | n | brow | body
눈송이 | n | snowflake | weather
눈시울 | n | eyes | body | pl
눈썰매장 | n | sledding hill | place | prep=at
눈썰미 | n | keen eye | quality
눈썹 | n | eyebrow | body
눈알 | n | eyeball | body
눈앞 | n | eyes | body | pl prep=before
눈요기 | n | feast for the eyes | perception
눈요깃거리 | n | eye candy | abstract | mass
눈웃음 | n | smiling eyes | act | pl
눈인사 | n | nod | act
눈자위 | n | rims of the eyes | body | pl
눈짓 | n | glance | act
눈초리 | n | look | perception
눈총 | n | glare | perception
눈치 | n | sense | thought | mass
눈칫밥 | n | grudging hospitality | act | mass
눈코 | n | eyes and nose | body | pl
눌변 | n | awkward speech | speech | mass
눌은밥 | n | scorched rice | food | mass
뉘앙스 | n | nuance | quality
뉘엿뉘엿 | adv | slowly | manner
뉘우침 | n | remorse | emotion | mass
뉴 | a | new | quality
뉴딜 | name | New Deal | plan | the
뉴런 | n | neuron | body
뉴미디어 | n | new media | media | mass
뉴스 | n | news | info | mass prep=on
뉴스 매체 | n | news outlet | org
뉴스 캐스터 | n | news anchor | title
뉴스 통신 | n | news agency | org
뉴스 통신사 | n | news agency | org
뉴스룸 | n | newsroom | media
뉴타운 | n | new town | place
느긋이 | adv | at leisure | manner
느낌 | n | feeling | emotion
느낌 | n | impression | thought | mod:첫,전체적,전반적,강하다 verb:지우다
느낌표 | n | exclamation mark | text
느닷없이 | adv | suddenly | frequency
느림뱅이 | n | slowpoke | person
느림보 | n | slowpoke | person
느릿느릿 | adv | slowly | manner
느물느물 | adv | slyly | manner
느와르 | n | noir | media | mass
느와르 영화 | n | film noir | media | mass
느지막이 | adv | rather late | manner
느타리버섯 | n | oyster mushroom | food
느티나무 | n | zelkova tree | plant
늑골 | n | rib | body
늑대 | n | wolf | animal
늑막 | n | pleura | body | adj=pleural
늑막염 | n | pleurisy | disease | mass
늑장 | n | delay | act | adj=belated
늘 | adv | always | frequency
늘그막 | n | old age | time | mass
늘상 | adv | always | frequency
늙다리 | n | old fogey | person
늙은이 | n | old person | person
능 | n | royal tomb | place
능구렁이 | n | sly old fox | person
능글능글 | adv | slyly | manner
능금 | n | crab apple | food
능동 | a | active | quality
능동성 | n | initiative | quality | mass
능동적 | a | active | quality
능동태 | n | active voice | abstract | the
능력 | n | ability | quality | comp=to
능력 시험 | n | proficiency test | event
능력자 | n | talented person | person
능력치 | n | stats | quantity | pl
능률 | n | efficiency | quality | mass
능률적 | a | efficient | quality
능멸 | n | contempt | emotion | mass
능사 | n | answer | abstract | the
능선 | n | ridge | land | prep=on
능욕 | n | violation | crime
능지처참 | n | death by dismemberment | act | mass
능청 | n | feigned innocence | act | mass
능청꾸러기 | n | sly dog | person
능히 | adv | easily | frequency
늦가을 | n | late fall | time | mass
늦겨울 | n | late winter | time | mass
늦깎이 | n | late bloomer | person
늦더위 | n | late summer heat | weather | mass
늦둥이 | n | late-born child | kin
늦바람 | n | late-life fling | event
늦봄 | n | late spring | time | mass
늦어도 | adv | at the latest | time
늦여름 | n | late summer | time | mass
늦잠 | n | oversleeping | act | mass
늦잠꾸러기 | n | sleepyhead | person
늪 | n | swamp | water
늪가 | n | edge of the swamp | place | prep=at
늪지 | n | swamp | land
늪지대 | n | swampland | land | mass
니기미 | intj | damn it | speech
니은 | n | nieun | text | mass
니켈 | n | nickel | substance | mass
니코틴 | n | nicotine | substance | mass
니트 | n | knitwear | clothing | mass
닉네임 | n | nickname | info
닌자 | n | ninja | person
님 | n | beloved | kin
