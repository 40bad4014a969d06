# Loanwords and other common words that are easily mistaken for names. Model-written.
케일|n|kale|food|mass
할라페뇨|n|jalapeño|food
바비큐|n|barbecue|food
게장|n|marinated crab|food|mass
시리얼|n|cereal|food|mass
머핀|n|muffin|food
마시멜로|n|marshmallow|food
캔털루프|n|cantaloupe|food
캔털루포|n|cantaloupe|food
바질|n|basil|food|mass
라임|n|lime|food
커리|n|curry|food|mass
로즈메리|n|rosemary|food|mass
라즈베리|n|raspberry|food
셀러리|n|celery|food|mass
라자냐|n|lasagna|food|mass
팬케이크|n|pancake|food
베이컨|n|bacon|food|mass
브런치|n|brunch|food|mass
칠리|n|chili|food|mass
계란말이|n|rolled omelet|food
조식|n|breakfast|food|mass
런치|n|lunch|food|mass
빈랑|n|betel nut|food
크림|n|cream|food|mass
칩스|n|chips|food|pl
차지키|n|tzatziki|food|mass
작자키|n|tzatziki|food|mass
무상급식|n|free school meals|food|pl
패티|n|patty|food
디젤|n|diesel|substance|mass
폴로늄|n|polonium|substance|mass
아르기닌|n|arginine|substance|mass
황동|n|brass|substance|mass
냉각재|n|coolant|substance|mass
수소불화탄소|n|hydrofluorocarbon|substance
이리듐|n|iridium|substance|mass
악티늄|n|actinium|substance|mass
슬러지|n|sludge|substance|mass
그라우트|n|grout|substance|mass
에폭시|n|epoxy|substance|mass
벨벳|n|velvet|substance|mass
메스암페타민|n|methamphetamine|substance|mass
부직포|n|nonwoven fabric|substance|mass
크리스탈|n|crystal|substance
루비|n|ruby|substance
해수|n|seawater|substance|mass
살모넬라|n|salmonella|substance|mass
살모넬라균|n|salmonella|substance|mass
코요테|n|coyote|animal
맹금류|n|bird of prey|animal
재규어|n|jaguar|animal
비버|n|beaver|animal
울새|n|robin|animal
메기|n|catfish|animal
떼까마귀|n|rook|animal
모사사우루스|n|mosasaur|animal
라쿤|n|raccoon|animal
말똥가리|n|buzzard|animal
검독수리|n|golden eagle|animal
붉은꼬리매|n|red-tailed hawk|animal
안내견|n|guide dog|animal
회색곰|n|grizzly bear|animal
참돔|n|red sea bream|animal
길고양이|n|stray cat|animal
가마우지|n|cormorant|animal
버팔로|n|buffalo|animal
래빗|n|rabbit|animal
샤크|n|shark|animal
데이지|n|daisy|plant
재스민|n|jasmine|plant|mass
황기|n|astragalus|plant|mass
자운영|n|milk vetch|plant|mass
양지꽃|n|cinquefoil|plant
균근|n|mycorrhiza|plant
코카|n|coca|plant|mass
아이비|n|ivy|plant|mass
래퍼|n|rapper|person
히어로|n|hero|person
히로인|n|heroine|person
성우|n|voice actor|person
유튜버|n|YouTuber|person
히치하이커|n|hitchhiker|person
파르티잔|n|partisan|person
아이돌|n|idol|person
레이서|n|racer|person
레인저|n|ranger|person
셰프|n|chef|person
드러머|n|drummer|person
사진가|n|photographer|person
오타쿠|n|otaku|person
닌자|n|ninja|person
추격자|n|pursuer|person
히트맨|n|hitman|person
젠틀맨|n|gentleman|person
레이디|n|lady|person
캡틴|n|captain|person
보스|n|boss|person
주니어|n|junior|person
레전드|n|legend|person
에일리언|n|alien|person
휴머노이드|n|humanoid|person
술탄|n|sultan|person
아야톨라|n|ayatollah|person
셰이크|n|sheikh|person
뮤즈|n|muse|person
키즈|n|kids|person|pl
고스트|n|ghost|person
프린스|n|prince|person
자이언트|n|giant|person
위너|n|winner|person
페인터|n|painter|person
상무|n|managing director|person
상장군|n|supreme general|person
야쿠자|n|yakuza|group|the
듀오|n|duo|group
에이전시|n|agency|group
싱크탱크|n|think tank|group
레지스탕스|n|resistance|group|the
기사단|n|order of knights|group
돌격대|n|shock troops|group|pl
대가족|n|extended family|group
코퍼레이션|n|corporation|group
소사이어티|n|society|group
유니온|n|union|group
연합전선|n|united front|group
혈액원|n|blood center|group
클러스터|n|cluster|group
충전기|n|charger|device
멀티미터|n|multimeter|device
컨트롤러|n|controller|device
어댑터|n|adapter|device
태블릿|n|tablet|device
트래커|n|tracker|device
그라인더|n|grinder|device
클리퍼|n|clipper|device
트리거|n|trigger|device
기어|n|gear|artifact
해머|n|hammer|artifact
고글|n|goggles|artifact|pl
치실|n|dental floss|artifact|mass
차키|n|car key|artifact
다다미|n|tatami|artifact|mass
정화조|n|septic tank|artifact
인식표|n|identification tag|artifact
평행봉|n|parallel bars|artifact|pl
후프|n|hoop|artifact
큐브|n|cube|artifact
크라운|n|crown|artifact
수하물|n|baggage|artifact|mass
티아라|n|tiara|artifact
원피스|n|dress|artifact
앤빌|n|anvil|artifact
눈덩이|n|snowball|artifact
네일|n|nail|artifact
밴조|n|banjo|instrument
가믈란|n|gamelan|instrument
산탄총|n|shotgun|weapon
데린저|n|derringer|weapon
데링거|n|derringer|weapon
페리|n|ferry|vehicle
카약|n|kayak|vehicle
유보트|n|U-boat|vehicle
세이프티카|n|safety car|vehicle
사령선|n|command module|vehicle
착륙선|n|lander|vehicle
메트로|n|metro|vehicle|the
크루즈|n|cruise|vehicle
타워|n|tower|building
베이커리|n|bakery|building
키친|n|kitchen|building
옥탑방|n|rooftop room|building
게스트하우스|n|guesthouse|building
워터파크|n|water park|building
주류점|n|liquor store|building
농구장|n|basketball court|building|prep=on
세차장|n|car wash|building|prep=at
요금소|n|tollgate|building|prep=at
중앙역|n|central station|building|prep=at
지상역|n|above-ground station|building|prep=at
스테이션|n|station|building|prep=at
플라자|n|plaza|building
팰리스|n|palace|building
응용미술관|n|museum of applied arts|building
안전체험관|n|safety experience center|building
랜드마크|n|landmark|place
뉴타운|n|new town|place
시티|n|city|place
파크|n|park|place
가든|n|garden|place
스트리트|n|street|place|prep=on
메인스트리트|n|main street|place|prep=on
브리지|n|bridge|place|prep=on
하버|n|harbor|place
밸리|n|valley|place
마운틴|n|mountain|place|prep=on
케이프|n|cape|place
스피드웨이|n|speedway|place|prep=at
능선|n|ridge|place|prep=on
지협|n|isthmus|place
열곡대|n|rift valley|place
툰드라|n|tundra|place|the
공국|n|principality|place
특별구|n|special district|place
최전선|n|front line|place|prep=on
공공장소|n|public place|place
콜로니|n|colony|place
아고라|n|agora|place
아웃백|n|outback|place|the
스트리밍|n|streaming|software|mass
와이파이|n|Wi-Fi|software|mass
스레드|n|thread|software
스레딩|n|threading|software|mass
스트림|n|stream|software
태그|n|tag|software
트래픽|n|traffic|software|mass
리소스|n|resource|software
런타임|n|runtime|software
프리웨어|n|freeware|software|mass
스택|n|stack|software
해시|n|hash|software
쿼리|n|query|software
템플릿|n|template|software
어셈블리|n|assembly|software
업로드|n|upload|software
업링크|n|uplink|software
프레임레이트|n|frame rate|software
블록체인|n|blockchain|software
사설망|n|private network|software
전자서명|n|digital signature|software
클라우드|n|cloud|software|the
스팸|n|spam|software|mass
위키|n|wiki|software
이모지|n|emoji|software
아바타|n|avatar|software
메소드|n|method|software
애널리틱스|n|analytics|software|mass
부트스트랩|n|bootstrap|software
부스트트랩|n|bootstrap|software
팟캐스트|n|podcast|media
그라피티|n|graffiti|media|mass
그래피티|n|graffiti|media|mass
슬랩스틱|n|slapstick|media|mass
느와르|n|noir|media|mass
호러|n|horror|media|mass
로큰롤|n|rock and roll|media|mass
가스펠|n|gospel|media|mass
웹툰|n|webtoon|media
티저|n|teaser|media
스토리보드|n|storyboard|media
감독판|n|director's cut|media
에디션|n|edition|media
리부트|n|reboot|media
스포|n|spoiler|media
팡파레|n|fanfare|media
십자말풀이|n|crossword puzzle|media
타로|n|tarot|media|mass
코덱스|n|codex|text
저널|n|journal|text
포스트|n|post|text
관보|n|official gazette|text
약어표|n|list of abbreviations|text
출생증명서|n|birth certificate|text
영한사전|n|English-Korean dictionary|text
한영사전|n|Korean-English dictionary|text
그린카드|n|green card|text
싸인|n|signature|text
암호화폐|n|cryptocurrency|money
바우처|n|voucher|money
지역사랑상품권|n|local gift certificate|money
온누리상품권|n|Onnuri gift certificate|money
조공|n|tribute|money|mass
달란트|n|talent|money
지방비|n|local funds|money|pl
디폴트|n|default|money
체크아웃|n|checkout|event|mass
셧다운|n|shutdown|event
카운트다운|n|countdown|event
리셋|n|reset|event
엑소더스|n|exodus|event
눈사태|n|avalanche|event
공성전|n|siege|event
봉헌식|n|dedication ceremony|event
재보궐선거|n|by-election|event
할례|n|circumcision|event|mass
파쇄|n|shredding|event|mass
테이퍼링|n|tapering|event|mass
염류화|n|salinization|event|mass
괴롭힘|n|harassment|event|mass
수목장|n|tree burial|event
서프라이즈|n|surprise|event
대논쟁|n|great debate|event
자각몽|n|lucid dream|event
힐링|n|healing|event|mass
레이드|n|raid|event
토네이도|n|tornado|weather
뇌우|n|thunderstorm|weather
오로라|n|aurora|weather
레인보우|n|rainbow|weather
스톰|n|storm|weather
스모|n|sumo|sport|mass
풋볼|n|football|sport|mass
캐니어닝|n|canyoning|sport|mass
공수도|n|karate|sport|mass
피트니스|n|fitness|sport|mass
프리미어십|n|Premiership|sport|the
파이널|n|final|sport
점핑|n|jumping|sport|mass
위암|n|stomach cancer|disease|mass
기형종|n|teratoma|disease
과민반응|n|hypersensitivity|disease|mass
화산학|n|volcanology|field|mass
로봇공학|n|robotics|field|mass
신경외과|n|neurosurgery|field|mass
뷰티|n|beauty|field|mass
케미|n|chemistry|abstract|mass
메리트|n|advantage|abstract
콘셉트|n|concept|abstract
시그널|n|signal|abstract
인사이트|n|insight|abstract
클래스|n|class|abstract
매직|n|magic|abstract|mass
시크릿|n|secret|abstract
흑역사|n|embarrassing past|abstract
실적주의|n|merit system|abstract|the
능동태|n|active voice|abstract|the
등번호|n|uniform number|abstract
시청률|n|ratings|abstract|pl
허튼소리|n|nonsense|abstract|mass
절규|n|scream|abstract
사이드|n|side|abstract
스페셜|a|special|quality
다크|a|dark|quality
노멀|a|normal|quality
빈티지|a|vintage|quality
와일드|a|wild|quality
익스트림|a|extreme|quality
크리에이티브|a|creative|quality
마이너|a|minor|quality
올인원|a|all-in-one|quality
로열|a|royal|quality
내셔널|a|national|quality
인터내셔널|a|international|quality
메트로폴리탄|a|metropolitan|quality
센트럴|a|central|quality
데일리|a|daily|quality
그랜드|a|grand|quality
기갑|a|armored|quality
핑크|a|pink|color
프리덤|n|freedom|abstract|mass
위즈덤|n|wisdom|abstract|mass
글로리|n|glory|abstract|mass
애프터쇼|n|aftershow|media
보이스|n|voice|media
레이어|n|layer|software
도우|n|dough|food|mass
허니|n|honey|food|mass
터보|n|turbo|device
