# Rare words, 미주알고주알 to 수절. Model-written.
미주알고주알|adv|in minute detail|manner
미증유|a|unprecedented|quality
미치광이|n|lunatic|person
미친개|n|mad dog|animal
미친년|n|crazy bitch|person|female
미터기|n|meter|device
미행하다|v|tail|act
미호종개|n|Miho spine loach|animal
미혹|n|delusion|state|mass
미혹하다|v|delude|act
미혼모|n|single mother|person|female
미혼자|n|unmarried person|person
미확인|a|unidentified|quality
믹서기|n|blender|device
믹스|n|mix|substance
믹스하다|v|mix|act
민간용|a|civilian|quality
민감성|n|sensitivity|quality|mass adj=sensitive
민관|a|public-private|quality
민망스럽다|a|embarrassing|quality
민머리|n|bald head|body
민방|n|commercial broadcaster|org
민병|n|militia|group
민속극|n|folk drama|media
민속주|n|traditional liquor|drink|mass
민속촌|n|folk village|place
민속화|n|folk painting|media
민자|n|private capital|money|mass
민정|n|civil affairs|field|pl
민족사|n|national history|field|mass
민족정신|n|national spirit|idea
민족주의적|a|nationalistic|quality
민족혼|n|national soul|idea
민주당원|n|Democrat|person
민중가요|n|protest song|media
민첩성|n|agility|quality|mass
민폐|n|nuisance|problem
민형사|a|civil and criminal|quality
민회|n|popular assembly|org
믿음직스럽다|a|reliable|quality
밀감|n|tangerine|food
밀고|n|tip-off|speech
밀고하다|v|inform|speech|을=on
밀교|n|Esoteric Buddhism|idea|mass
밀담|n|secret talk|speech
밀랍|n|beeswax|substance|mass
밀레니얼|n|millennial|person
밀려가다|v|be swept away|motion|에=by
밀렵꾼|n|poacher|person
밀봉|n|sealing|act|mass adj=sealed
밀사|n|secret envoy|person
밀어닥치다|v|surge in|motion|vi
밀접|a|close|quality
밀주|n|moonshine|drink|mass
밀착하다|v|stick closely|state|vi 에=to
밀폐|a|airtight|quality
밀항|n|stowing away|crime|mass
밀회|n|secret rendezvous|meeting
밈|n|meme|media
밉보이다|v|fall out of favor|event|vi 에게=with
밍밍하다|a|bland|quality
밍크|n|mink|animal
밍크코트|n|mink coat|clothing
밑동|n|base|plant
밑받침|n|support|artifact
밑변|n|base|position
밑창|n|sole|clothing
바겐세일|n|bargain sale|event
바구미|n|weevil|animal
바글바글|adv|in swarms|manner
바깥세상|n|outside world|place|the
바깥일|n|outside work|act|mass
바깥채|n|outbuilding|building
바깥출입|n|going out|act|mass
바께쓰|n|bucket|artifact
바늘귀|n|eye of a needle|artifact|the
바닐라|n|vanilla|food|mass
바다낚시|n|sea fishing|sport|mass
바다뱀|n|sea snake|animal
바닥권|n|bottom|position|the prep=at
바둑알|n|go stone|artifact
바둥거리다|v|struggle|act|vi
바들바들|adv|uncontrollably|manner
바라다보이다|a|visible|state
바라밀|n|paramita|idea
바락바락|adv|furiously|manner
바람개비|n|pinwheel|artifact
바람기|n|philandering|quality|mass
바람나다|v|have an affair|act|vi
바람막이|n|windbreaker|clothing
바람벽|n|wall|artifact
바람직|a|desirable|quality
바람직스럽다|a|desirable|quality
바람피우다|v|have an affair|act|vi
바랑|n|knapsack|artifact
바로미터|n|barometer|abstract
바르르|adv|with a shiver|manner
바리톤|n|baritone|person
바바리|n|trench coat|clothing
바바리코트|n|trench coat|clothing
바베큐|n|barbecue|food
바보스럽다|a|foolish|quality
바비큐|n|barbecue|food
바위산|n|rocky mountain|land|prep=on
바위틈|n|rock crevice|land
바이크|n|bike|vehicle|prep=on
바이트|n|byte|unit
바지락|n|clam|food
바짓가랑이|n|pant leg|clothing
바퀴벌레|n|cockroach|animal
바탕색|n|background color|color
박람회장|n|exhibition grounds|place|pl prep=at
박멸하다|v|eradicate|act
박봉|n|low pay|money|mass
박애|n|philanthropy|emotion|mass
박이다|v|be ingrained|state
박제|n|stuffed specimen|artifact
박쥐|n|bat|animal
박탈|n|deprivation|act|mass
박하|n|mint|plant|mass
박하다|a|stingy|quality
박학하다|a|erudite|quality
박해하다|v|persecute|act
반감되다|v|be halved|change
반격하다|v|counterattack|act
반구|n|hemisphere|region
반달곰|n|Asiatic black bear|animal
반대급부|n|quid pro quo|transfer
반대파|n|opponents|group|pl
반덤핑|a|anti-dumping|quality
반라|a|half-naked|state
반려하다|v|reject|act
반만년|n|five thousand years|duration|pl
반면교사|n|cautionary example|abstract
반문|n|counterquestion|speech
반반하다|a|good-looking|quality
반백|a|gray-haired|quality
반비례하다|a|inversely proportional|state|에=to 와=to
반색하다|a|delighted|emotion
반생태적|a|anti-ecological|quality
반성적|a|reflective|quality
반송|n|return|transfer
반송하다|v|send _ back|transfer
반신반의하다|a|skeptical|emotion
반어|n|irony|speech|mass
반역하다|v|rebel|act|vi 에=against
반영구적|a|semi-permanent|quality
반올림하다|v|round|act
반원|n|semicircle|abstract
반일|a|anti-Japanese|quality
반절|n|half|quantity|mass
반정|n|coup|event
반제|a|anti-imperialist|quality
반주하다|v|accompany|act
반죽하다|v|knead|act
반질반질|adv|to a shine|manner
반창고|n|bandage|artifact
반체제|a|dissident|quality
반출|n|removal|transfer|mass
반코트|n|half coat|clothing
반투명|a|translucent|quality
반투명하다|a|translucent|quality
반팔|a|short-sleeved|quality
반평생|n|half a lifetime|duration|mass
반포|n|promulgation|act|mass
반포하다|v|promulgate|act
반핵|a|antinuclear|quality
반혁명|n|counterrevolution|event|adj=counterrevolutionary
받아쓰기|n|dictation|act|mass
발가벗기다|v|strip _ naked|act
발각하다|v|discover|perception
발광하다|v|go berserk|act|vi
발권|n|ticketing|act|mass
발급받다|v|obtain|act|에서=from
발꿈치|n|heel|body
발달사|n|history|field
발대식|n|launch ceremony|meeting
발돋움|n|leap forward|change
발동선|n|motorboat|vehicle
발딱|adv|abruptly|manner
발라내다|v|remove|act|에서=from
발레단|n|ballet company|org
발레리나|n|ballerina|person|female
발로|n|expression|abstract
발로치스탄|name|Balochistan|region
발리다|v|be applied|event|에=to
발리볼|n|volleyball|sport|mass
발명자|n|inventor|person
발부|n|issuance|act|mass
발부받다|v|obtain|act
발붙이다|v|gain a foothold|act|vi
발뺌|n|evasion|speech|mass
발사대|n|launch pad|device|prep=on
발상지|n|birthplace|place
발생률|n|incidence|quantity
발설|n|disclosure|speech|mass
발설하다|v|disclose|speech
발송|n|shipping|transfer|mass
발신인|n|sender|person
발아하다|v|germinate|change|vi
발악하다|v|struggle desperately|act|vi
발암|a|carcinogenic|quality
발암성|n|carcinogenicity|quality|mass adj=carcinogenic
발열|n|fever|disease|mass
발원|n|origin|event
발원지|n|source|place
발작적|a|fitful|quality
발작하다|v|have a seizure|event|vi
발전사|n|history of development|field
발전상|n|progress|change|mass
발진|n|rash|disease
발췌|n|excerpt|text
발췌하다|v|excerpt|act|에서=from
발칙하다|a|impudent|quality
발탁|n|selection|act
발표자|n|presenter|person
발호|n|rampancy|event|mass
발호하다|v|run rampant|act|vi
발흥|n|rise|change
밤공기|n|night air|nature|the
밤낮없이|adv|day and night|manner
밤바다|n|night sea|water|the
밤바람|n|night wind|weather
밤사이|adv|overnight|manner
밤새껏|adv|all night long|manner
밤색|n|chestnut brown|color|mass
밤알|n|chestnut|food
밤이슬|n|night dew|weather|mass
밤일|n|night work|act|mass
밥값|n|cost of the meal|money|the
밥벌이|n|living|act
밥상머리|n|dinner table|place|the prep=at
밥솥|n|rice cooker|device
밥줄|n|livelihood|abstract
밥풀|n|grain of rice|food
방갈로|n|bungalow|building
방공호|n|air-raid shelter|building
방관|n|inaction|act|mass
방관자|n|bystander|person
방구들|n|heated floor|artifact
방구석|n|corner of the room|place
방기하다|v|neglect|act
방독면|n|gas mask|device
방랑하다|v|wander|motion
방류|n|discharge|act
방류량|n|discharge volume|quantity
방류하다|v|release|act|에=into 로=into
방만하다|a|lax|quality
방망이질|n|pounding|act|mass
방목|n|grazing|act|mass
방목장|n|pasture|land
방문단|n|delegation|group
방미|n|visit to the United States|act
방방곡곡|n|every corner|place|mass
방범대원|n|neighborhood patrol officer|person
방부제|n|preservative|substance
방북하다|v|visit North Korea|motion|vi
방비|n|defense|act
방사청|name|Defense Acquisition Program Administration|org|the
방사하다|v|release|act
방송계|n|broadcasting industry|field|the
방송망|n|broadcast network|org
방아쇠|n|trigger|weapon
방어적|a|defensive|quality
방울방울|adv|in drops|manner
방울뱀|n|rattlesnake|animal
방일|n|visit to Japan|act
방임|n|neglect|act|mass
방임하다|v|neglect|act
방자하다|a|insolent|quality
방재|n|disaster prevention|act|mass
방재청|n|disaster management agency|org|the
방적기|n|spinning machine|device
방전|n|discharge|event|mass
방점|n|emphasis|abstract|mass
방조제|n|seawall|artifact
방종|n|self-indulgence|quality|mass
방주|n|ark|vehicle
방중|n|visit to China|act
방청|n|attendance|act|mass
방청하다|v|observe|perception
방충|a|insect-repellent|quality
방충제|n|insect repellent|substance
방치|n|neglect|act|mass
방탄|a|bulletproof|quality
방탕하다|a|dissolute|quality
방통심의위|name|Korea Communications Standards Commission|org|the
방패막이|n|shield|abstract
방한복|n|winter clothing|clothing|mass
방해꾼|n|saboteur|person
방해물|n|obstacle|problem
방향타|n|rudder|device
밭둑|n|field ridge|land|prep=on
밭치다|v|strain|act
배가하다|v|double|change
배갈|n|kaoliang liquor|drink|mass
배격|n|rejection|act|mass
배급제|n|rationing system|plan
배기|n|exhaust|substance|mass
배기량|n|engine displacement|quantity|mass
배꽃|n|pear blossom|plant
배꾼|n|boatman|person
배나무|n|pear tree|plant
배낭여행|n|backpacking trip|act
배뇨|n|urination|act|mass
배다르다|a|half|quality
배달부|n|delivery person|person
배당률|n|dividend rate|quantity
배례|n|bow|act
배반자|n|traitor|person
배배|adv|tightly|manner
배상액|n|damages|money|pl
배상하다|v|compensate|act|을=for 에게=obj
배석하다|v|sit in|act|vi 에=on
배선|n|wiring|artifact|mass
배설물|n|excrement|substance|mass
배속|n|assignment|act
배속하다|v|assign|transfer
배수관|n|drainpipe|artifact
배수구|n|drain|artifact
배수지|n|reservoir|water
배어나다|v|ooze|event|vi
배어들다|v|seep|event|vi 에=into
배영|n|backstroke|sport|mass
배움터|n|place of learning|place
배웅|n|send-off|act
배이다|v|soak|event|vi 에=into
배전|n|power distribution|act|mass
배점|n|point allocation|quantity
배정받다|v|be assigned|event|에=to
배척|n|exclusion|act|mass
배치도|n|layout plan|text
배타주의|n|exclusivism|idea|mass
배태하다|v|give rise to|event
배편|n|ferry service|vehicle
배포대|n|distribution stand|artifact
배필|n|spouse|kin
배합|n|combination|act
배합하다|v|mix|act
배회|n|wandering|act|mass
백골단|n|plainclothes riot squad|group
백과|n|encyclopedia|text
백기|n|white flag|artifact
백내장|n|cataract|disease
백년가약|n|marriage vow|speech
백년대계|n|long-term plan|plan
백발백중|a|unerring|quality
백부|n|uncle|kin|male
백설|n|white snow|weather|mass
백설탕|n|white sugar|food|mass
백숙|n|boiled chicken|food|mass
백양나무|n|white poplar|plant
백억|a|ten billion|quantity
백오십|a|one hundred fifty|quantity
백이십|a|one hundred twenty|quantity
백일|n|hundredth day|day
백작약|n|white peony|plant
백전노장|n|seasoned veteran|person
백정|n|butcher|person
백중|a|evenly matched|state
백지화|n|cancellation|act|mass
백팔십|a|one hundred eighty|quantity
백해무익하다|a|utterly harmful|quality
백혈구|n|white blood cell|body
밴|n|van|vehicle
밸런스|n|balance|state|mass
밸런타인데이|name|Valentine's Day|day|prep=on
밸리|n|valley|land
뱁새|n|parrotbill|animal
뱃놀이|n|boating|sport|mass
뱃머리|n|bow|position|the prep=at
뱃멀미|n|seasickness|disease|mass
뱃사공|n|boatman|person
뱃사람|n|sailor|person
뱃전|n|side of the boat|position|the
뱅글뱅글|adv|round and round|manner
뱅뱅|adv|round and round|manner
버거|n|burger|food
버들|n|willow|plant
버르장머리|n|manners|quality|pl
버릇없다|a|rude|quality
버선|n|traditional socks|clothing|pl
버스업|n|bus industry|field|the
버스업체|n|bus company|org
버짐|n|ringworm|disease|mass
버팀목|n|pillar of support|abstract
벅벅|adv|hard|manner
번뇌하다|v|agonize|emotion|vi
번다하다|a|numerous|quantity
번득이다|v|flash|event|vi
번들거리다|v|glisten|event|vi
번듯하다|a|decent|quality
번민하다|v|agonize|emotion|vi
번번히|adv|every time|manner
번복|n|reversal|act
번아웃|n|burnout|disease|mass
번안|n|adaptation|media
번역어|n|translated term|language
번역판|n|translated edition|text
번잡스럽다|a|complicated|quality
번지르르하다|a|slick|quality
번지수|n|street number|info
번쩍번쩍|adv|brilliantly|manner
번쩍하다|v|flash|event|vi
번트|n|bunt|sport
번호표|n|number ticket|text
번화하다|a|bustling|quality
벌름거리다|v|flare|act
벌목|n|logging|act|mass
벌서다|v|stand as a punishment|act|vi
벌주다|v|punish|act|에게=obj
벌채|n|logging|act|mass
벌칙|n|penalty|law
벌하다|v|punish|act
범국민적|a|nationwide|quality
범민족|a|pan-national|quality
범속|n|mediocrity|quality|mass
범실|n|error|act
범절|n|etiquette|law|mass
범접하다|v|approach|act|에=obj
범죄인|n|criminal|person
범죄하다|v|commit a crime|crime|vi
범칙금|n|fine|money
범퍼|n|bumper|artifact
범행하다|v|commit the crime|crime|vi
법과|n|law department|org|adj=law
법륜공|name|Falun Gong|org
법률안|n|bill|law
법리|n|legal principle|law
법명|n|Buddhist name|info
법무관|n|judge advocate|title
법석이다|v|make a fuss|act|vi
법의학|n|forensic medicine|field|mass adj=forensic
법인체|n|corporate body|org
법인화|n|incorporation|change|mass
법제|n|legislation|law|mass
법제화|n|legislation|act|mass
법조|n|legal profession|field|the adj=legal
법조인|n|legal professional|person
법체계|n|legal system|law
법칙성|n|regularity|quality|mass
법칙적|a|lawlike|quality
법학과|n|law department|org
벗어부치다|v|strip off|act
벗어지다|v|come off|event|vi
벙벙하다|a|dumbfounded|emotion
벙커|n|bunker|building
베니어|n|veneer|substance|mass
베럴|n|barrel|unit
베어|n|bear|animal
베이글|n|bagel|food
베이비|n|baby|person
베이지|n|beige|color|mass adj=beige
베이지색|n|beige|color|mass adj=beige
베팅|n|betting|act|mass
벤치마킹하다|v|benchmark|act
벨벳|n|velvet|substance|mass
벼농사|n|rice farming|act|mass
벼락부자|n|overnight millionaire|person
벼락치기|n|cramming|act|mass
벼랑길|n|cliff path|way|prep=on
벼루|n|inkstone|tool
벼룩시장|n|flea market|place|prep=at
벼슬길|n|government service|act|mass
벼슬하다|v|hold public office|act|vi
벽난로|n|fireplace|artifact
벽돌담|n|brick wall|artifact
벽사|n|exorcism|act|mass
벽체|n|wall|artifact
벽촌|n|remote village|city
변경선|n|date line|position
변고|n|mishap|event
변동성|n|volatility|quality|mass
변란하다|v|subvert|act
변성|n|degeneration|change|mass
변성암|n|metamorphic rock|nature
변심하다|v|have a change of heart|change|vi
변장|n|disguise|act
변절|n|betrayal|act|mass
변절자|n|turncoat|person
변제|n|repayment|transfer|mass
변제하다|v|repay|transfer
변조하다|v|alter|act
변종|n|variant|abstract
변주곡|n|variation|media
변질하다|v|degenerate|change|vi 로=into
변천하다|v|change|change|vi
변칙|n|anomaly|abstract|adj=irregular
변칙적|a|irregular|quality
변태적|a|perverted|quality
변호|n|defense|speech|mass
별거하다|v|live apart|state|vi 와=from
별군직|n|royal guard|person
별꼴|n|ridiculous sight|event
별당|n|detached house|building
별밤|n|starry night|time
별산대|n|Byeolsandae mask dance|media
별생각|n|particular thought|idea
별세|n|death|event
별소리|n|nonsense|speech|mass
별식|n|special dish|food
별점|n|star rating|quantity
별종|n|oddball|person
별채|n|annex|building
별천지|n|different world|place
별칭|n|nickname|info
볏|n|crest|body
볏짚|n|rice straw|plant|mass
병가|n|sick leave|time|mass
병간호|n|nursing|act|mass
병고|n|illness|disease|mass
병기하다|v|write _ side by side|act
병나다|v|get sick|change|vi
병리학|n|pathology|field|mass
병마|n|illness|disease|mass
병명|n|diagnosis|info
병목|n|bottleneck|problem
병무청|name|Military Manpower Administration|org|the
병문안|n|hospital visit|act
병사하다|v|die of illness|event|vi
병살타|n|double play|sport
병색|n|sickly look|quality
병석|n|sickbed|place
병용|n|combined use|act|mass
병용하다|v|use _ together|act
병원비|n|hospital bills|money|pl
병원체|n|pathogen|animal
병자호란|name|Qing invasion of Joseon|event|the
병정|n|soldier|person
병존하다|v|coexist|state|vi
병충해|n|pests and diseases|disease|pl
병치레|n|illness|disease|mass
병합하다|v|annex|act|에=to
병합하다|v|merge|act|obj:@software,@text,사건,회사,셀
보건부|n|Ministry of Health|org|the
보검|n|treasured sword|weapon
보고받다|v|be briefed|event|을=on 에게=by
보궐|n|filling of a vacancy|act
보궐 선거|n|by-election|event
보글보글|adv|with a bubbling sound|manner
보급률|n|penetration rate|quantity
보닛|n|hood|artifact
보도블록|n|paving block|artifact
보도진|n|reporters|group|pl
보듬다|v|embrace|act
보디가드|n|bodyguard|person
보라|n|purple|color|mass adj=purple
보리밥|n|barley rice|food|mass
보리쌀|n|barley|food|mass
보물단지|n|treasure|artifact
보상받다|v|be compensated|event|을=for
보선|n|by-election|event
보수성|n|conservatism|quality|mass
보수주의자|n|conservative|person
보슬보슬하다|a|crumbly|quality
보습|n|moisturizing|act|mass
보신|n|self-protection|act|mass
보아하니|adv|apparently|link
보안법|n|security law|law
보양|n|nourishment|act|mass
보어|n|complement|language
보여주다|v|show|act
보온병|n|thermos|artifact
보완적|a|complementary|quality
보완책|n|supplementary measure|plan
보위|n|throne|abstract|the
보위부|n|Ministry of State Security|org|the
보위하다|v|defend|act
보이코트|n|boycott|act
보이콧|n|boycott|act
보이콧하다|v|boycott|act
보조원|n|assistant|person
보조적|a|auxiliary|quality
보조하다|v|assist|act
보조하다|v|subsidize|act|obj:@money
보좌하다|v|assist|act
보크사이트|n|bauxite|substance|mass
보통학교|n|primary school|org
보퉁이|n|bundle|artifact
보편화|n|widespread adoption|change|mass
보편화하다|v|become common|change|vi
보폭|n|stride|quantity
보필하다|v|assist|act
보행로|n|walkway|way|prep=on
보행하다|v|walk|motion|vi
보험업|n|insurance industry|field|the
보혁|a|conservative-progressive|quality
보호막|n|protective barrier|artifact
보호받다|v|be protected|state|에게=by
보호법|n|protection act|law
보호실|n|holding cell|building
보호주의|n|protectionism|idea|mass adj=protectionist
보호책|n|protective measure|plan
보화|n|treasure|artifact
복고적|a|retro|quality
복고주의|n|revivalism|idea|mass
복고풍|n|retro style|quality|mass adj=retro
복구비|n|recovery cost|money
복권하다|v|reinstate|act
복근|n|abs|body|pl
복근군|n|abdominal muscles|body|pl
복기|n|review|thought
복날|n|dog days|day|pl the prep=during
복벽|n|abdominal wall|body
복병|n|unexpected obstacle|problem
복색|n|attire|clothing|mass
복속|n|subjugation|act|mass
복속하다|v|submit|act|vi 에=to
복숭아|n|peach|food
복스럽다|a|plump|quality
복습하다|v|review|act
복압계|n|abdominal pressure gauge|device
복어|n|puffer fish|animal
복음화|n|evangelization|act|mass
복잡|n|complexity|quality|mass adj=complex
복잡다단하다|a|complicated|quality
복제품|n|replica|artifact
복조리|n|good-luck strainer|artifact
복지법|n|welfare act|law
복창|n|repetition|speech
복창하다|v|repeat|speech
복채|n|fortune-teller's fee|money
복학|n|return to school|act
복합어|n|compound word|language
복합체|n|complex|substance
복합하다|v|combine|act
볶음|n|stir-fry|food
본계약|n|final contract|law
본과|n|regular course|field
본궤도|n|right track|state|the prep=on
본기|n|annals|text|pl
본뜻|n|original meaning|idea
본란|n|this column|text|mass
본류|n|mainstream|abstract|the
본말|n|priorities|abstract|pl
본모습|n|true self|quality
본바탕|n|true nature|quality
본산|n|headquarters|place|pl
본색|n|true colors|quality|pl
본시|adv|originally|frequency
본원적|a|fundamental|quality
본음|n|original sound|sound
본적|n|registered domicile|place
본적지|n|registered domicile|place
볼록|a|convex|quality
볼메다|a|sullen|emotion
볼품|n|appearance|quality
봄기운|n|feel of spring|weather|the
봄꽃|n|spring flower|plant
봄맞이|n|welcoming of spring|act|adj=spring
봄바람|n|spring breeze|weather
봄볕|n|spring sunshine|weather|mass
봄빛|n|spring light|weather|mass
봇|n|bot|software
봇물|n|flood|event
봇짐|n|bundle|artifact
봉건주의|n|feudalism|idea|mass
봉급생활자|n|salaried worker|person
봉급자|n|salaried worker|person
봉긋하다|a|rounded|quality
봉기하다|v|rise up|act|vi
봉분|n|burial mound|place
봉사단|n|volunteer group|group
봉선화|n|garden balsam|plant
봉숭아|n|garden balsam|plant
봉오리|n|bud|plant
봉인하다|v|seal|act
봉직하다|v|serve|act|vi 로=as
봉합|n|suture|act
봉합하다|v|stitch up|act
봉합하다|v|patch up|act|obj:갈등,분열,사태
봉행하다|v|perform|act
봉화|n|beacon|artifact
봉환|n|repatriation|transfer|mass
봉황|n|phoenix|animal
봉황새|n|phoenix|animal
부가세|n|value-added tax|money|mass
부가하다|v|add|act|에=to
부각|n|emphasis|act|mass
부강하다|a|rich and powerful|quality
부고|n|obituary|text
부과금|n|levy|money
부교감|a|parasympathetic|quality
부교수|n|associate professor|title
부국|n|rich country|country
부국강병|n|national wealth and military strength|idea|mass
부군|n|husband|kin|male
부귀|n|wealth and honor|state|mass
부귀하다|a|rich and noble|quality
부글부글|adv|furiously|manner
부끄럼|n|shame|emotion|mass
부녀회|n|women's association|org
부농|n|rich farmer|person
부담률|n|contribution rate|quantity
부당성|n|injustice|quality|mass
부대변인|n|deputy spokesperson|title
부대장|n|unit commander|title
부덕하다|a|unworthy|quality
부도나다|v|go bankrupt|event|vi
부도덕|n|immorality|quality|mass
부도덕성|n|immorality|quality|mass
부동산업|n|real estate business|field|the
부동자세|n|attention|state|mass 로=at
부두목|n|underboss|person
부등식|n|inequality|idea
부딪다|v|bump|event|에=into
부락민|n|villager|person
부랑아|n|street child|person
부랑자|n|vagrant|person
부러|adv|on purpose|manner
부럼|n|nuts|food|pl
부르조아적|a|bourgeois|quality
부르주아적|a|bourgeois|quality
부리부리하다|a|big and bright|quality
부마|n|royal son-in-law|kin|male
부머|n|boomer|person
부부장|n|deputy director|title
부사관|n|noncommissioned officer|title
부사어|n|adverbial|language
부산|name|Busan|city
부산스럽다|a|restless|quality
부서장|n|department head|title
부성애|n|paternal love|emotion|mass
부속물|n|appendage|artifact
부스럭거리다|v|rustle|event
부스스하다|a|disheveled|quality
부스트트랩|n|bootstrap|software
부슬부슬|adv|softly|manner
부식하다|v|corrode|change
부신|n|adrenal gland|body|adj=adrenal
부실시공|n|shoddy construction|act|mass
부실화|n|insolvency|change|mass
부아|n|anger|emotion|mass
부양자|n|provider|person
부여잡다|v|clutch|act
부연|n|elaboration|speech|mass adj=additional
부연대장|n|deputy regimental commander|title
부영양화|n|eutrophication|change|mass
부옇다|a|hazy|color
부원|n|member|person
부원장|n|vice president|title
부유|n|wealth|state|mass adj=floating
부응|n|response|act
부익부|n|rich getting richer|change|the
부인과|n|gynecology|field|mass
부자간|a|father-son|quality
부자유|n|lack of freedom|state|mass
부자재|n|subsidiary materials|substance|pl
부자지간|n|father and son|group|mass
부장품|n|grave goods|artifact|pl
부적당하다|a|unsuitable|quality|에=for
부적응|n|maladjustment|state|mass
부전|n|failure|disease|mass
부정사|n|infinitive|language
부조리하다|a|absurd|quality
부족장|n|tribal chief|title
부종|n|edema|disease|mass
부주석|n|vice president|title
부주의하다|a|careless|quality
부지깽이|n|poker|tool
부지런|n|diligence|quality|mass
부지불식간|adv|unknowingly|manner
부지불식간에|adv|unknowingly|manner
부지하다|v|preserve|act
부채꼴|n|fan shape|abstract|adj=fan-shaped
부채질|n|fanning|act|mass
부챗살|n|fan rib|artifact
부촌|n|wealthy neighborhood|place
부칙|n|supplementary provision|law
부침|n|ups and downs|change|pl
부킹|n|booking|act
부팅|n|booting|act|mass
부표|n|buoy|artifact
부호화|n|encoding|act|mass
부화하다|v|hatch|event
부흥기|n|revival|time
부흥하다|v|revive|change
북녘|n|North|region|the
북단|n|northern tip|position|the prep=at
북동|n|northeast|position|the
북문|n|north gate|building|the prep=at
북받치다|v|well up|emotion|vi
북벌|n|northern expedition|event
북서풍|n|northwesterly wind|weather
북송|n|repatriation to North Korea|transfer|mass
북송|name|Northern Song|country|near:중국,왕조,남송,황제,시대
북적이다|v|bustle|state|vi 로=with
북진하다|v|advance north|motion|vi
북채|n|drumstick|instrument
북풍|n|north wind|weather
북향|a|north-facing|quality
분가하다|v|move out|act|vi
분계선|n|demarcation line|position
분구|n|division of a district|act
분권|n|decentralization|change|mass
분권화|n|decentralization|change|mass
분당|adv|per minute|manner
분당|name|Bundang|city
분리주의|n|separatism|idea|mass adj=separatist
분립하다|v|separate|change|vi 에서=from
분만하다|v|give birth|act|을=to
분묘|n|tomb|place
분무|n|spray|act
분무기|n|sprayer|tool
분발|n|greater effort|act|mass
분발하다|v|try harder|act|vi
분별없다|a|thoughtless|quality
분별없이|adv|thoughtlessly|manner
분사하다|v|spray|act
분석력|n|analytical skills|quality|pl
분석학|n|analytics|field|mass
분쇄하다|v|crush|act
분신하다|v|set oneself on fire|act|vi
분양가|n|sale price|money
분업화|n|division of labor|change|mass
분열증|n|schizophrenia|disease|mass
분재|n|bonsai|plant
분전하다|v|fight hard|act|vi
분지르다|v|snap|act
분체|n|powder|substance|mass
분출하다|v|erupt|event|vi
분출하다|v|spew|act|obj:*
분침|n|minute hand|device
분투하다|v|struggle|act|vi comp=to
분포도|n|distribution map|text
분포표|n|distribution table|text
분홍코스모스|n|pink cosmos|plant
분화구|n|crater|land
불가결|a|indispensable|quality
불가능성|n|impossibility|quality|mass
불가사리|n|starfish|animal
불가사의|n|wonder|abstract
불가피성|n|inevitability|quality|mass
불가항력|n|force majeure|event|mass
불가항력적|a|unavoidable|quality
불가해하다|a|incomprehensible|quality
불간섭|n|noninterference|act|mass
불건전하다|a|unwholesome|quality
불경기|n|recession|event
불경하다|a|disrespectful|quality
불공|n|Buddhist prayer|act
불공정하다|a|unfair|quality
불교적|a|Buddhist|quality
불구덩이|n|inferno|nature
불구자|n|disabled person|person
불규칙|n|irregularity|quality|adj=irregular
불균등|n|inequality|state|mass adj=uneven
불그스레하다|a|reddish|color
불기|n|heat|nature|mass
불덩어리|n|fireball|nature
불량품|n|defective product|artifact
불로장생|n|eternal youth|state|mass
불로초|n|elixir of life|plant|the
불룩|adv|in a bulge|manner
불리|n|disadvantage|state
불명예|n|disgrace|state|mass
불명예스럽다|a|disgraceful|quality
불모지|n|wasteland|land
불문과|n|French department|org
불바다|n|sea of fire|nature
불발|n|misfire|event
불발하다|v|fall through|event|vi
불변성|n|invariance|quality|mass
불볕더위|n|scorching heat|weather|mass
불복|n|objection|act
불복하다|v|contest|act|에=obj
불사르다|v|burn|act
불사조|n|phoenix|animal
불성실|n|insincerity|quality|mass
불성실하다|a|insincere|quality
불소|n|fluoride|substance|mass
불손하다|a|insolent|quality
불순|n|irregularity|state|mass adj=impure
불순분자|n|subversive|person
불시착|n|emergency landing|event
불시착하다|v|make an emergency landing|event|vi
불식하다|v|dispel|act
불쌍히|adv|with pity|manner
불쑥불쑥|adv|unexpectedly|manner
불안스럽다|a|uneasy|emotion
불야성|n|sea of lights|place
불연속적|a|discontinuous|quality
불온하다|a|subversive|quality
불운하다|a|unlucky|quality
불응|n|noncompliance|act|mass
불응하다|v|refuse to comply|act|vi 에=with
불이행|n|default|act|mass
불임증|n|infertility|disease|mass
불전|n|Buddhist scripture|text
불찰|n|fault|act
불철주야|adv|day and night|manner
불청객|n|uninvited guest|person
불친절|n|unkindness|quality|mass
불친절하다|a|unfriendly|quality
불쾌지수|n|discomfort index|quantity|the
불타오르다|v|blaze|event|vi
불탑|n|pagoda|building
불통|n|lack of communication|state|mass
불투명|n|opacity|quality|mass adj=opaque
불티|n|spark|nature
불티나다|a|brisk|quality
불판|n|grill|tool|prep=on
불편스럽다|a|uncomfortable|quality
불평불만|n|complaints|speech|pl
불혹|n|age of forty|time|the prep=at
불후|a|immortal|quality
붉은빛|n|red|color|mass adj=reddish
붕붕|adv|with a buzz|manner
브랜디|n|brandy|drink|mass
브러시|n|brush|tool
브렌트유|n|Brent crude|substance|mass
브로커|n|broker|person
브론즈|n|bronze|substance|mass
브루어리|n|brewery|building
브리즈|n|breeze|weather
브리지|n|bridge|way
브이시아르|n|VCR|device
브이아이피|n|VIP|person
블라인드|n|blinds|artifact|pl adj=blind
블랙박스|n|black box|device
블랙박스|n|dashcam|device|near:차량,영상,자동차,택시
블랙홀|n|black hole|nature
블로거|n|blogger|person
블록화|n|bloc formation|change|mass
비가족원|n|non-family member|person
비각|n|stele pavilion|building
비격식적|a|informal|quality
비격식체|n|informal style|language|the
비견하다|v|compare|state|에=to 와=to
비과학|n|nonscience|field|mass
비과학적|a|unscientific|quality
비관|n|pessimism|emotion|mass
비근하다|a|familiar|quality
비껴가다|v|miss|motion
비뇨기과|n|urology|field|mass
비눗물|n|soapy water|substance|mass
비눗방울|n|soap bubble|substance
비늘판|n|louver|artifact
비단옷|n|silk clothes|clothing|pl
비대|n|enlargement|change|mass
비대위|n|emergency committee|org
비대칭|n|asymmetry|quality|mass adj=asymmetric
비데|n|bidet|device
비도덕적|a|immoral|quality
비듬|n|dandruff|disease|mass
비등하다|a|about equal|quality|와=to
비등하다|v|boil over|event|vi subj:여론,비난,비판
비디오카메라|n|video camera|device
비련|n|tragic love|emotion|mass
비리다|a|fishy|quality
비민주적|a|undemocratic|quality
비방하다|v|slander|speech
비보|n|sad news|info|mass
비분강개하다|a|indignant|emotion
비비|n|baboon|animal
비빔밥|n|bibimbap|food|mass
비상구|n|emergency exit|building
비상금|n|emergency money|money|mass
비상벨|n|alarm bell|device
비상시|n|emergency|time
비생산적|a|unproductive|quality
비생식|a|nonreproductive|quality
비서진|n|secretarial staff|group|mass
비속어|n|profanity|language|mass
비수|n|dagger|weapon
비실비실하다|a|feeble|state
비아냥대다|v|sneer|speech|을=at
비업무|a|nonbusiness|quality
비완전|a|incomplete|quality
비윤리적|a|unethical|quality
비이성적|a|irrational|quality
비인간화|n|dehumanization|change|mass
비일관성|n|inconsistency|quality|mass
비일비재하다|a|all too common|quality
비잔틴|a|Byzantine|quality
비전문가|n|layperson|person
비죽비죽|adv|jaggedly|manner
비준하다|v|ratify|act
비쥬얼|n|visuals|media|pl
비즈니스하다|v|do business|act|vi
비질|n|sweeping|act|mass
비쩍|adv|terribly|degree
비천하다|a|lowly|quality
비커|n|beaker|tool
비켜나다|v|step aside|motion|vi
비키니|n|bikini|clothing
비탈지다|a|sloping|quality
비통하다|a|heartbroken|emotion
비틀비틀|adv|unsteadily|manner
비틀어지다|v|become twisted|change|vi
비파|n|lute|instrument
비파형|a|lute-shaped|quality
비판론|n|criticism|idea|mass
비판받다|v|be criticized|event|에게=by 로=for
비판자|n|critic|person
비평관|n|critical outlook|idea
비포장도로|n|unpaved road|way|prep=on
비품|n|supplies|artifact|pl
비하라|n|vihara|building
비협조|n|noncooperation|act|mass adj=uncooperative
비호하다|v|shield|act
비화하다|v|escalate|change|vi 로=into
비효율|n|inefficiency|quality|mass
비효율성|n|inefficiency|quality|mass
빅데이터|n|big data|info|mass
빅뱅|n|Big Bang|event|the
빈껍데기|n|empty shell|abstract
빈대|n|bedbug|animal
빈말|n|empty words|speech|pl
빈민가|n|slum|place
빈방|n|vacant room|building
빈속|n|empty stomach|body|prep=on
빈익빈|n|poor getting poorer|change|the
빈정대다|v|make sarcastic remarks|speech
빈틈없다|a|thorough|quality
빌드|n|build|software
빌드업하다|v|build up|act
빌붙다|v|sponge|act|vi 에=off 에게=off
빌빌거리다|v|languish|state|vi
빔|n|beam|nature
빗발|n|rain|weather|mass
빗변|n|hypotenuse|position
빗살|n|comb teeth|artifact|pl
빗질|n|combing|act|mass
빙과|n|frozen dessert|food
빙그르르|adv|around|manner
빙글|adv|around|manner
빙글거리다|v|grin|act|vi
빙상|n|ice skating|sport|mass
빙수|n|shaved ice|food|mass
빙의하다|v|possess|act|에=obj 에게=obj
빙자|n|pretext|abstract
빙판|n|ice|nature|the prep=on
빚쟁이|n|creditor|person
빚지다|v|owe|state|stative
빛살|n|ray of light|nature
빠끔히|adv|slightly|manner
빠루|n|crowbar|tool
빠트리다|v|drop|act|에=into
빡|adv|hard|manner
빤쓰|n|underpants|clothing|pl
빤하다|a|obvious|quality
빨리하다|v|quicken|act
빨빨|adv|busily|manner
빨아먹다|v|suck|act
빨아올리다|v|suck up|act
빳빳이|adv|stiffly|manner
빵꾸|n|puncture|event
빵빵하다|a|bulging|quality
빻다|v|grind|act
빼곡하다|a|packed|state|로=with
빼물다|v|stick out|act
뻐기다|v|boast|speech
뻐꾸기|n|cuckoo|animal
뻐꾹|intj|cuckoo|sound
뻑뻑|adv|heavily|manner
뻔뻔하다|a|shameless|quality
뻘겋다|a|red|color
뻥긋하다|v|open|act
뻥뻥|adv|loudly|manner
뻥소니|n|hit-and-run|crime
뻬레스트로이카|n|perestroika|plan|mass
뼈다귀|n|bone|body
뼈마디|n|joint|body
뼈아프다|a|painful|quality
뽕|n|mulberry|plant
뾰로통하다|a|sulky|emotion
뿌려지다|v|be scattered|event|에=on
뿌리박히다|v|be rooted|state
삐걱|adv|with a creak|manner
삐끗하다|v|sprain|event
삐딱하다|a|crooked|quality
삐뚤어지다|a|crooked|quality
삐져나오다|v|stick out|state|vi
삐죽|adv|sharply|manner
삐죽거리다|v|pout|act
삑|adv|with a beep|manner
사각사각|adv|with a crunch|manner
사각지대|n|blind spot|place
사계|n|four seasons|time|pl the
사과산|n|malic acid|substance|mass
사교계|n|high society|group|mass
사구|n|sand dune|land
사군자|n|Four Gracious Plants|media|pl the
사그라다|v|die down|change|vi
사글세|n|monthly rent|money|mass
사금|n|gold dust|substance|mass
사기극|n|scam|crime
사기성|a|fraudulent|quality
사내애|n|boy|person|male
사냥감|n|prey|animal|mass
사념|n|thoughts|idea|pl
사당패|n|traveling troupe|group
사대|n|college of education|org
사동사|n|causative verb|language
사또|n|magistrate|title
사력|n|utmost effort|act|mass
사례비|n|honorarium|money
사례집|n|casebook|text
사례하다|v|reward|act|에게=obj
사르다|v|burn|act
사림|n|Confucian literati|group|pl the
사립대학|n|private university|org
사립문|n|brushwood gate|artifact
사만|a|forty thousand|quantity
사면권|n|pardon power|law|mass
사면초가|n|dire straits|state|pl
사면하다|v|pardon|act
사멸|n|death|event|mass
사모|n|longing|emotion|mass
사모|a|private|quality|head:펀드,투자,채권
사목자|n|pastor|person
사무라이|n|samurai|person
사무장|n|office manager|title
사무처|n|secretariat|org
사무처장|n|secretary-general|title
사문화되다|v|become a dead letter|change|vi
사미|n|novice monk|person
사바세계|n|mundane world|place|the
사방팔방|n|all directions|position|pl 로=in
사백|a|four hundred|quantity
사법권|n|jurisdiction|law|mass
사법적|a|judicial|quality
사변적|a|speculative|quality
사별|n|bereavement|event|mass
사보|n|company newsletter|text
사비|n|personal funds|money|pl
사뿐사뿐|adv|lightly|manner
사뿐히|adv|lightly|manner
사사로이|adv|privately|manner
사사분기|n|fourth quarter|duration|the
사산|n|stillbirth|event
사상범|n|political prisoner|person
사상하다|v|be killed or injured|event
사색하다|v|contemplate|thought
사생|n|sketching|act|mass
사서함|n|post office box|artifact
사성제|n|Four Noble Truths|idea|pl the
사세|n|business|state|mass
사시미|n|sashimi|food|mass
사실성|n|realism|quality|mass
사실주의적|a|realist|quality
사심|n|selfish motive|emotion
사십오|a|forty-five|quantity
사악|n|evil|quality|mass
사약|n|poison|substance|mass
사업단|n|project group|org
사업적|a|business|quality
사업주|n|employer|person
사업하다|v|do business|act|vi
사업화|n|commercialization|change|mass
사역|n|ministry|act
사용액|n|spending|money|mass
사용처|n|use|abstract
사워|a|sour|quality
사윗감|n|prospective son-in-law|person|male
사유서|n|written explanation|text
사유화|n|privatization|change|mass
사육장|n|breeding farm|place
사이드|n|side|position
사익|n|private interest|abstract
사인보드|n|signboard|artifact
사인펜|n|felt-tip pen|tool
사인회|n|signing event|meeting
사일구|name|April 19 Revolution|event|the
사잇길|n|side path|way
사잇소리|n|linking sound|language
사자춤|n|lion dance|media
사장되다|v|go to waste|event|vi
사장실|n|president's office|building|the
사재기|n|hoarding|act|mass
사전적|a|dictionary|quality
사제관|n|rectory|building
사제단|n|priests' association|org
사직하다|v|resign|act|을=from 에서=from
사진전|n|photo exhibition|meeting
사진첩|n|photo album|text
사찰관|n|inspector|person
사채업자|n|loan shark|person
사천|a|four thousand|quantity
사철나무|n|spindle tree|plant
사치성|a|luxury|quality
사칭하다|v|impersonate|crime
사퇴서|n|letter of resignation|text
사투|n|desperate struggle|act
사파이어|n|sapphire|nature
사파테로|name|Zapatero|surname
사피엔스|n|sapiens|animal|mass
사학과|n|history department|org
사환|n|errand boy|person
사회면|n|local news page|text|prep=on
사회부|n|city desk|org|the
사회부장|n|city editor|title
사회사업|n|social work|act|mass
사회상|n|social conditions|state|pl
사회악|n|social evil|problem
사회의식|n|social consciousness|idea|mass
사회주의권|n|socialist bloc|region|the
사회학자|n|sociologist|title
삭|adv|completely|manner
삭풍|n|north wind|weather
삭히다|v|ferment|act
삯|n|wages|money|pl
산간벽지|n|remote mountain area|region
산고|n|labor pains|disease|pl
산골짜기|n|mountain valley|land
산기|n|signs of labor|state|pl
산나물|n|wild greens|food|pl
산대놀이|n|sandae mask play|media
산대희|n|sandae mask play|media
산도|n|acidity|quantity|mass
산돼지|n|wild boar|animal
산들바람|n|breeze|weather
산딸기|n|raspberry|food
산란기|n|spawning season|time|the
산발하다|a|disheveled|state
산보|n|stroll|act
산송장|n|living corpse|person
산술|n|arithmetic|field|mass
산술적|a|arithmetic|quality
산실|n|cradle|place
산악인|n|mountaineer|person
산야|n|hills and fields|land|pl
산업부|n|Ministry of Industry|org|the
산업적|a|industrial|quality
산유국|n|oil-producing country|country
산장|n|mountain lodge|building
산재|n|industrial accident|event
산적|n|bandit|person
산전|a|prenatal|quality
산줄기|n|mountain range|land
산증인|n|living witness|person
산짐승|n|wild animal|animal
산촌|n|mountain village|city
산토끼|n|hare|animal
산파역|n|key role|abstract
산학연|a|industry-university-research|quality
산호|n|coral|animal|mass
산호초|n|coral reef|land
산화물|n|oxide|substance
산화제|n|oxidizer|substance
산화철|n|iron oxide|substance|mass
살가죽|n|skin|body|mass
살갑다|a|affectionate|quality
살구|n|apricot|food
살그머니|adv|quietly|manner
살덩이|n|lump of flesh|body
살랑살랑|adv|gently|manner
살림집|n|dwelling|building
살림하다|v|keep house|act|vi
살맛|n|joy of living|emotion|the
살모넬라균|n|salmonella|animal|mass
살모사|n|pit viper|animal
살상하다|v|kill|crime
살색|n|skin color|color|mass
살생|n|killing|act|mass
살얼음판|n|thin ice|nature|mass prep=on
살의|n|intent to kill|emotion|mass
살인마|n|killer|person
살인죄|n|murder|crime|mass
살인하다|v|murder|crime
살점|n|piece of flesh|body
살지다|a|fat|quality
살짝곰보|n|slightly pockmarked person|person
살찌우다|v|fatten|act
살처분하다|v|cull|act
살코기|n|lean meat|food|mass
살쾡이|n|wildcat|animal
살포시|adv|gently|manner
살포하다|v|spray|act
살포하다|v|scatter|act|obj:전단,유인물,돈,금품
살풀이|n|exorcism|act
살해범|n|killer|person
삼가하다|v|refrain|act|을=from
삼각비|n|trigonometric ratio|quantity
삼경|n|midnight|time|mass prep=at
삼공|n|three highest ministers|group|pl the
삼교|n|three teachings|idea|pl the
삼권|n|three branches of government|org|pl the
삼권 분립|n|separation of powers|idea|the
삼나무|n|cedar|plant
삼년상|n|three-year mourning|event|mass
삼단|a|three-tier|quality
삼루|n|third base|place|mass prep=on
삼만|a|thirty thousand|quantity
삼매|n|samadhi|state|mass
삼백만|a|three million|quantity
삼복|n|dog days|time|pl the prep=during
삼복더위|n|midsummer heat|weather|the
삼부|a|three-part|quality
삼사십|a|thirty or forty|quantity
삼세|n|third generation|group
삼시|n|three meals|food|pl
삼십만|a|three hundred thousand|quantity
삼십삼|a|thirty-three|quantity
삼십육|a|thirty-six|quantity
삼원색|n|three primary colors|color|pl the
삼자|n|third party|person|adj=trilateral
삼짇날|name|Samjinnal|day|prep=on
삼태기|n|straw basket|tool
삼파전|n|three-way race|event
삼팔선|name|38th parallel|position|the
삽질|n|shoveling|act|mass
삿갓|n|bamboo hat|clothing
삿대질|n|finger-pointing|act|mass
상감|n|inlay|artifact|mass adj=inlaid
상고대|n|rime|weather|mass
상고하다|v|appeal|act|vi 에=to
상공인|n|business owner|person
상근|a|full-time|quality
상금왕|n|top money winner|person
상급생|n|upperclassman|person
상납|n|kickback|crime
상다리|n|table leg|artifact
상담사|n|counselor|person
상당량|n|considerable amount|quantity
상당액|n|considerable sum|money
상대국|n|partner country|country
상대자|n|partner|person
상동|a|homologous|quality
상록|a|evergreen|quality
상륙|n|landing|motion
상벌|n|rewards and punishments|act|pl
상법|n|commercial law|law|mass
상보적|a|complementary|quality
상복|n|mourning clothes|clothing|pl
상봉하다|v|be reunited|event|을=with
상부상조|n|mutual aid|act|mass
상상적|a|imaginary|quality
상생하다|v|prosper together|state|vi
상소|n|appeal|law
상소문|n|petition to the king|text
상속받다|v|inherit|act|에게=from
상쇄하다|v|offset|act
상수도관|n|water main|artifact
상수학|n|numerology|field|mass
상술|n|sales tactic|act
상술하다|v|describe _ in detail|speech
상스럽다|a|vulgar|quality
상심|n|heartbreak|emotion|mass
상아탑|n|ivory tower|org
상업계|n|business world|field|the
상업성|n|commercial viability|quality|mass
상여|n|funeral bier|artifact
상연하다|v|stage|act
상염색체|n|autosome|body|adj=autosomal
상영관|n|theater|building
상오|n|morning|time|the
상온|n|room temperature|quantity|mass prep=at
상응|a|corresponding|quality
상이성|n|difference|quality
상장사|n|listed company|org
상제|n|Lord on High|person|the
상주|n|chief mourner|person|adj=resident
상중|n|mourning|state|mass
상지|n|upper limb|body
상징주의|n|symbolism|idea|mass
상책|n|best policy|plan|the
상처투성이|a|covered in wounds|state|post
상처하다|v|lose one's wife|event|vi
상청|n|mourning shrine|place
상충하다|v|conflict|state|vi
상층부|n|upper level|position
상치되다|v|conflict|state|vi 에=with
상판|n|deck|artifact
상패|n|plaque|artifact
상편|n|first volume|text|the
상표권|n|trademark rights|law|pl
상표명|n|brand name|info
상품화하다|v|commercialize|act
상피|n|epithelium|body|mass adj=epithelial
상한|n|upper limit|quantity
상행|a|inbound|quality
상행선|n|inbound line|way|prep=on
상형|a|pictographic|quality
상형 문자|n|hieroglyph|language
상호주의|n|reciprocity|idea|mass
상황적|a|situational|quality
새겨듣다|v|take _ to heart|thought
새록새록|adv|afresh|manner
새마을|name|Saemaul|plan
새벽같이|adv|at the crack of dawn|manner
새벽안개|n|morning mist|weather|mass
새벽잠|n|early morning sleep|state|mass
새색시|n|new bride|person|female
새순|n|shoot|plant
새앙쥐|n|mouse|animal
새우잠|n|cramped sleep|state|mass
새우젓|n|salted shrimp|food|mass
새장가|n|remarriage|event|mass
새치기|n|cutting in line|act|mass
새털구름|n|cirrus cloud|weather
새해맞이|n|New Year's celebration|meeting
색맹|n|color blindness|disease|mass
색소폰|n|saxophone|instrument
색안경|n|tinted glasses|clothing|pl
색출|n|hunt|act|의=for
색출하다|v|track down|act
색칠|n|coloring|act|mass
색칠하다|v|color|act
샌님|n|prig|person
샌들|n|sandals|clothing|pl
샐쭉하다|a|sulky|emotion
샘터|n|spring|water|prep=at
샛노랗다|a|bright yellow|color
생것|n|raw food|food|mass
생경하다|a|unfamiliar|quality
생글거리다|v|beam|act|vi
생글생글|adv|brightly|manner
생년월일|n|date of birth|day
생도|n|cadet|person
생득적|a|innate|quality
생떼|n|tantrum|act
생리대|n|sanitary pad|artifact
생맥주|n|draft beer|drink|mass
생면부지|n|total stranger|person
생물계|n|living world|nature|the
생물종|n|species|animal
생방|n|live broadcast|media
생부|n|biological father|kin|male
생사람|n|innocent person|person
생산고|n|output|quantity|mass
생산국|n|producer|country
생산액|n|production value|money
생산재|n|producer goods|artifact|pl
생산품|n|product|artifact
생색|n|credit|abstract|mass
생선회|n|sashimi|food|mass
생월|n|birth month|time
생일날|n|birthday|day|prep=on
생일잔치|n|birthday party|meeting|prep=at
생장점|n|growing point|plant
생장하다|v|grow|change|vi
생중계|n|live broadcast|media
생중계하다|v|broadcast _ live|act
생지옥|n|living hell|place
생질|n|nephew|kin|male
생채기|n|scratch|disease
생태학|n|ecology|field|mass adj=ecological
생포|n|capture|act
생화|n|fresh flower|plant
생화학|n|biochemistry|field|mass adj=biochemical
생활관|n|dormitory|building
생활권|n|living area|region
생활용수|n|household water|substance|mass
생활인|n|ordinary person|person
생활하수|n|domestic sewage|substance|mass
샤|n|shah|title
샤머니즘|n|shamanism|idea|mass
샤워장|n|shower room|building
샹송|n|chanson|media
서가|n|bookshelf|artifact|prep=on
서거하다|v|pass away|event|vi
서걱거리다|v|rustle|event|vi
서고|n|library|building
서곡|n|overture|media
서광|n|ray of hope|abstract
서구식|a|Western-style|quality
서구화|n|Westernization|change|mass
서구화되다|v|become Westernized|change|vi
서글서글하다|a|affable|quality
서기관|n|secretary|title
서까래|n|rafter|artifact
서남부|n|southwest|position|the adj=southwestern
서남쪽|n|southwest|position|the
서낭|n|village guardian deity|person
서둘다|v|hurry|act
서러워하다|v|grieve|emotion|을=over
서른다섯|a|thirty-five|quantity
서른두|a|thirty-two|quantity
서른세|a|thirty-three|quantity
서른여섯|a|thirty-six|quantity
서른일곱|a|thirty-seven|quantity
서른한|a|thirty-one|quantity
서릿발|n|frost|weather|mass
서머싯|name|Somerset|region
서먹서먹하다|a|awkward|quality
서명식|n|signing ceremony|meeting|prep=at
서민적|a|down-to-earth|quality
서민층|n|working class|group|the
서방님|n|husband|kin|male
서브프라임|a|subprime|quality
서비스업체|n|service provider|org
서빙|n|serving|act|mass
서빙하다|v|serve|act
서사|n|narrative|text
서사적|a|narrative|quality
서산|name|Seosan|city
서산|n|western hills|land|pl the near:해,노을,지다
서수|n|ordinal number|quantity
서스펜션|n|suspension|device
서스펜스|n|suspense|emotion|mass
서약서|n|written pledge|text
서양화|n|Western painting|media|mass
서양화가|n|Western-style painter|person
서역|name|Western Regions|region|the pl
서예가|n|calligrapher|person
서울시장|n|Seoul mayor|title
서울중앙지검장|n|chief of the Seoul Central District Prosecutors' Office|title
서울지방경찰청장|n|Seoul police chief|title
서인|n|Westerners faction|group|the
서정성|n|lyricism|quality|mass
서책|n|book|text
서체|n|typeface|text
서커스단|n|circus troupe|group
서킷|n|circuit|way
서퍼|n|surfer|person
서평|n|book review|text
서품|n|ordination|event|mass
서풍|n|west wind|weather
서핑하다|v|surf|act
서해안|n|west coast|land|the prep=on
서화|n|painting and calligraphy|media|mass
석간|n|evening paper|text
석고상|n|plaster statue|artifact
석굴|n|grotto|land
석권|n|sweep|event
석면|n|asbestos|substance|mass
석물|n|stone figure|artifact
석불|n|stone Buddha|artifact
석실|n|stone chamber|building
석유난로|n|kerosene heater|device
석차|n|class rank|quantity
석축|n|stone embankment|artifact
선거권|n|right to vote|law|the
선거인단|n|electoral college|group|the
선거철|n|election season|time|mass
선거하다|v|elect|act
선결|a|prerequisite|quality
선고받다|v|be sentenced|event|을=to
선구|n|pioneer|person
선남선녀|n|fine men and women|group|pl
선남자|n|good man|person
선대위|n|campaign committee|org
선도자|n|leader|person
선도적|a|leading|quality
선동하다|v|incite|act|comp=objto
선린|a|good-neighborly|quality
선망하다|v|envy|emotion|stative
선머슴|n|tomboy|person
선별적|a|selective|quality
선보다|v|meet a marriage prospect|act|vi
선봉대|n|vanguard|group
선봉장|n|spearhead|person
선분|n|line segment|abstract
선산|n|family burial ground|place
선상님|n|teacher|title
선서하다|v|take an oath|speech
선선하다|a|cool|quality
선선히|adv|readily|manner
선심성|a|pork-barrel|quality
선악과|n|forbidden fruit|food|the
선약|n|prior engagement|plan
선양|n|promotion|act|mass
선양|name|Shenyang|city|near:중국,랴오닝,베이징,단둥
선양하다|v|promote|act
선언서|n|declaration|text
선열|n|patriotic martyr|person
선왕|n|late king|person|the male
선용|n|good use|act|mass
선의지|n|good will|idea|mass
선정성|n|sensationalism|quality|mass
선제골|n|opening goal|sport|the
선제공격|n|preemptive strike|act
선제적|a|preemptive|quality
선주|n|shipowner|person
선진화되다|v|become advanced|change|vi
선창하다|v|lead|speech
선천|a|innate|quality
선출직|n|elected office|abstract|adj=elected
선취|n|preemption|act|mass
선택권|n|choice|law
선택받다|v|be chosen|event|에게=by
선택지|n|option|abstract
선탠|n|suntan|act
선학|n|earlier scholar|person
선험적|a|a priori|quality
선혈|n|fresh blood|body|mass
선홍색|n|bright red|color|mass
선회|n|turn|motion
선후|n|order|abstract
섣달|n|twelfth lunar month|time|the
설경|n|snowy landscape|land
설계자|n|designer|person
설교하다|v|preach|speech
설다|a|unfamiliar|quality
설렁탕|n|ox bone soup|food|mass
설맞이|n|Lunar New Year celebration|meeting
설명력|n|explanatory power|quality|mass
설명문|n|explanatory text|text
설법하다|v|preach|speech
설사병|n|diarrhea|disease|mass
설사약|n|diarrhea medicine|medicine|mass
설왕설래|n|back-and-forth|speech|mass
설욕|n|revenge|act|mass
설욕하다|v|avenge|act
설익다|a|half-baked|quality
설파하다|v|expound|speech
설핏|adv|briefly|manner
설하다|v|preach|speech
섧다|a|sorrowful|emotion
섬뜩|adv|with a chill|manner
섬모|n|cilia|body|pl
섬찟하다|a|chilling|quality
섭외하다|v|book|act
섭취량|n|intake|quantity|mass
성가대|n|choir|group
성간|a|interstellar|quality
성경적|a|biblical|quality
성공담|n|success story|text
성공률|n|success rate|quantity
성공리|n|success|state|mass prep=with
성과급|n|performance bonus|money
성급|a|hasty|quality
성급히|adv|hastily|manner
성기다|a|sparse|quality
성냥개비|n|matchstick|tool
성냥불|n|lit match|nature
성모|name|Virgin Mary|person|the female
성물|n|sacred object|artifact
성범죄|n|sex crime|crime
성부|n|Father|person|the
성부|n|voice part|sound|near:선율,화성,합창,음악
성불|n|attainment of Buddhahood|event|mass
성불하다|v|attain Buddhahood|event|vi
성상|n|icon|artifact
성서외전|n|Apocrypha|text|the
성선|n|gonad|body
성선설|n|theory of innate goodness|idea|the
성소|n|sanctuary|place
성쇠|n|rise and fall|change|the
성숙기|n|maturity|time|mass
성심|n|sincerity|quality|mass
성심성의껏|adv|wholeheartedly|manner
성악가|n|vocalist|title
성악곡|n|vocal piece|media
성안|n|inside of the castle|place|the
성애|n|sexual love|emotion|mass
성업|n|thriving business|state|mass
성염색체|n|sex chromosome|body
성우|n|voice actor|title
성웅|n|great hero|person
성은|n|royal grace|act|mass
성정|n|temperament|quality
성좌|n|constellation|nature
성채|n|citadel|building
성취도|n|achievement|quantity|mass
성취동기|n|achievement motivation|emotion|mass
성탄|n|Christmas|day|mass
성터|n|castle ruins|place|pl
성토하다|v|denounce|speech
성행|n|prevalence|state|mass
성현|n|sage|person
성혼|n|marriage|event|mass
성혼하다|v|get married|event|vi
성황리|n|great success|state|mass prep=with
섶|n|brushwood|plant|mass
세계력|n|world calendar|abstract
세계주의|n|cosmopolitanism|idea|mass
세끼|n|three meals|food|pl
세놓다|v|rent out|transfer
세도가|n|powerful family|group
세라믹스|n|ceramics|substance|pl
세력권|n|sphere of influence|region
세련|n|refinement|quality|mass
세로줄|n|vertical line|abstract
세류|n|trend of the times|abstract|the
세마치장단|n|semachi rhythm|sound
세면|n|washing up|act|mass
세면기|n|washbasin|artifact
세면도구|n|toiletries|artifact|pl
세면장|n|washroom|building
세모|n|triangle|abstract
세목|n|item|abstract
세무사|n|tax accountant|title
세밀히|adv|in detail|manner
세발자전거|n|tricycle|vehicle
세배하다|v|make a New Year's bow|act|vi
세뱃돈|n|New Year's money|money|mass
세분|n|subdivision|act|mass
세분화하다|v|subdivide|act|로=into
세상만사|n|everything in life|entity|mass
세상일|n|worldly affairs|event|pl
세세히|adv|in detail|manner
세속화|n|secularization|change|mass
세숫물|n|water for washing|substance|mass
세습적|a|hereditary|quality
세습하다|v|inherit|transfer
세안|n|face washing|act|mass
세액|n|tax amount|money|adj=tax
세인즈버리|name|Sainsbury's|org
세일즈맨|n|salesman|person
세입|n|revenue|money|mass
세정|n|cleaning|act|mass
세척기|n|washer|device
세칙|n|detailed rules|law|pl
세침|n|fine needle|tool
세칭|a|so-called|quality
세타|n|theta|info|mass
세탁물|n|laundry|clothing|mass
세탁소|n|dry cleaner|building|prep=at
세파|n|hardships of life|event|pl the
세포막|n|cell membrane|body
세포질|n|cytoplasm|body|mass
세후|a|after-tax|quality
섹시|a|sexy|quality
센터링|n|cross|sport
센터장|n|center director|title
셀러|n|seller|person
셀카|n|selfie|media
셈하다|v|count|thought
셋방|n|rented room|building
셋집|n|rented house|building
셔틀콕|n|shuttlecock|artifact
셧다운|n|shutdown|event
셧아웃|n|shutout|sport
셰퍼드|n|German shepherd|animal
셰프|n|chef|title
소각하다|v|incinerate|act
소강당|n|small auditorium|building
소개받다|v|be introduced|event|을=to 에게=by
소개팅|n|blind date|meeting|prep=on
소견서|n|written opinion|text
소결|n|sintering|act|mass
소고|n|small drum|instrument
소극|n|farce|media
소금기|n|saltiness|quality|mass
소금물|n|salt water|substance|mass
소기업|n|small business|org
소꿉놀이|n|playing house|act|mass
소꿉장난|n|playing house|act|mass
소낙비|n|shower|weather
소년왕|n|boy king|person|male
소년원|n|juvenile detention center|building
소뇌|n|cerebellum|body|the
소다|n|soda|substance|mass
소도시|n|small city|city
소독약|n|disinfectant|medicine|mass
소독하다|v|disinfect|act
소득자|n|earner|person
소란하다|a|noisy|quality
소략하다|a|sketchy|quality
소론|n|Soron faction|group|the
소리소리|adv|loudly|manner
소립자|n|elementary particle|substance
소망스럽다|a|desirable|quality
소매통|n|sleeve width|clothing
소모임|n|small group|group
소모적|a|wasteful|quality
소반|n|small table|artifact|prep=on
소방대원|n|firefighter|person
소방수|n|firefighter|person
소복|n|white mourning clothes|clothing|pl
소비문화|n|consumer culture|idea|mass
소비적|a|consumptive|quality
소상히|adv|in detail|manner
소설적|a|novelistic|quality
소설책|n|novel|text
소설화하다|v|novelize|act
소성|n|firing|act|mass
소성|n|plasticity|quality|mass adj=plastic near:변형,탄성,응력
소속감|n|sense of belonging|emotion
소송법|n|procedural law|law|mass
소수자|n|minority|person
소아|n|child|person|adj=pediatric
소아마비|n|polio|disease|mass
소우주|n|microcosm|abstract
소위원회|n|subcommittee|org
소유관계|n|ownership|law|mass
소유욕|n|possessiveness|emotion|mass
소유자적|a|proprietary|quality
소유지|n|property|land
소음인|n|lesser-yin person|person
소인배|n|petty person|person
소일하다|v|pass the time|act|vi
소자본|n|small capital|money|mass
소작|n|tenant farming|act|mass
소작농|n|tenant farmer|person
소작료|n|farm rent|money|mass
소장품|n|collection|artifact
소저|n|young lady|person|female
소정|a|prescribed|quality
소제목|n|subheading|text
소조|n|small group|group
소주제|n|subtopic|idea
소진하다|v|use up|act
소집단|n|small group|group
소쩍새|n|scops owl|animal
소책자|n|booklet|text
소출|n|yield|quantity
소치|name|Sochi|city
소치|n|result|abstract|mod:부덕,무지
소쿠리|n|bamboo basket|artifact
소탕|n|mop-up|act
소탕하다|v|wipe out|act
소풍하다|v|go on a picnic|act|vi
소프라노|n|soprano|title
소프트|a|soft|quality
소프트웨어업체|n|software company|org
소학교|n|elementary school|org|bare
소화물|n|parcel|artifact
소화제|n|digestive medicine|medicine|mass
소환장|n|subpoena|text
소회|n|thoughts|emotion|pl
속곳|n|undergarment|clothing
속기록|n|transcript|text
속껍질|n|inner skin|plant
속내의|n|underwear|clothing|mass
속눈썹|n|eyelashes|body|pl
속닥거리다|v|whisper|speech
속단하다|v|jump to conclusions|thought|을=about
속달|n|express delivery|transfer|mass
속뜻|n|underlying meaning|idea
속명|n|genus name|info
속명|n|secular name|info|near:승려,스님,법명,교황
속박하다|v|restrain|act
속병|n|stomach trouble|disease|mass
속어|n|slang|language|mass
속없다|a|spineless|quality
속인|n|layperson|person
속절없이|adv|helplessly|manner
속죄|n|atonement|act|mass
속죄양|n|scapegoat|person
속죄하다|v|atone|act|을=for
속치마|n|underskirt|clothing
속히|adv|quickly|manner
솎다|v|thin out|act
손가락질하다|v|point fingers|act|을=at 에게=at
손가방|n|handbag|artifact
손녀딸|n|granddaughter|kin|female
손님상|n|table for guests|artifact
손동작|n|hand gesture|act
손마디|n|knuckle|body
손색없다|a|worthy|quality
손세탁하다|v|hand-wash|act
손안|n|hand|body
손위|a|older|quality
손자국|n|handprint|abstract
손재주|n|dexterity|quality|mass
손주|n|grandchild|kin
손지갑|n|purse|artifact
손찌검|n|hitting|act|mass
손톱깎이|n|nail clippers|tool|pl
솔가지|n|pine branch|plant
솔개|n|kite|animal
솔기|n|seam|clothing
솔바람|n|pine breeze|weather
솔선수범하다|v|lead by example|act|vi
솔선하다|v|take the lead|act|vi
솜사탕|n|cotton candy|food|mass
솜이불|n|cotton quilt|artifact
솟대|n|sacred pole|artifact
송골송골|adv|in beads|manner
송구|n|throw|act
송년회|n|year-end party|meeting|prep=at
송두리|n|whole|abstract|the
송림|n|pine forest|land
송부하다|v|send|transfer
송신자|n|sender|person
송신하다|v|transmit|transfer
송유관|n|oil pipeline|artifact
송이버섯|n|pine mushroom|food
송전|n|power transmission|transfer|mass
송진|n|pine resin|substance|mass
송출|n|transmission|transfer|mass
송출하다|v|transmit|transfer
송치|n|referral|transfer
송화기|n|mouthpiece|device
송환하다|v|repatriate|transfer|로=to
솥뚜껑|n|pot lid|tool
쇄국|n|isolationism|plan|mass adj=isolationist
쇄신하다|v|reform|act
쇠고랑|n|handcuffs|tool|pl
쇠귀|n|cow's ear|body
쇠다|v|celebrate|act
쇠똥|n|cow dung|substance|mass
쇠망치|n|hammer|tool
쇠사슬|n|chain|cord
쇠스랑|n|pitchfork|tool
쇠잔하다|v|wither|change|vi
쇠퇴기|n|period of decline|time
쇳덩어리|n|lump of iron|substance
쇼트트랙|n|short track|sport|mass
쇼트프로그램|n|short program|sport
쇼핑백|n|shopping bag|artifact
쇼핑센터|n|shopping center|building|prep=at
숍|n|shop|building
수가|n|medical fee|money
수강료|n|tuition|money|mass
수강하다|v|take|act
수계|n|river system|water
수고비|n|tip|money
수공업자|n|artisan|person
수공예품|n|handicrafts|artifact|pl
수교하다|v|establish diplomatic relations|act|vi
수구파|n|conservative faction|group
수군|n|navy|org
수군대다|v|whisper|speech
수권|n|authorization|law|mass
수급자|n|recipient|person
수긍|n|acceptance|thought|mass
수놈|n|male|animal
수뇌|n|leader|person
수다스럽다|a|talkative|quality
수다쟁이|n|chatterbox|person
수더분하다|a|easygoing|quality
수도관|n|water pipe|artifact
수도사|n|monk|title
수도하다|v|practice asceticism|act|vi
수도회|n|religious order|org
수두룩하다|a|plentiful|quantity
수락|n|acceptance|act|mass
수런거리다|v|murmur|speech|vi
수련의|n|medical resident|person
수련장|n|training center|building
수련회|n|retreat|meeting
수렵무|n|hunting dance|media
수령액|n|amount received|money|the
수뢰|n|bribery|crime|mass
수료증|n|certificate of completion|text
수륙|n|land and water|place|mass adj=amphibious
수리공|n|repairman|person
수림|n|forest|land
수목원|n|arboretum|place
수문장|n|gatekeeper|person
수반|n|head|title
수발|n|care|act|mass
수백억|a|tens of billions of|quantity
수변|n|waterfront|place|the prep=on
수복|n|recapture|act
수북이|adv|in a heap|manner
수북하다|a|piled high|state|post
수비하다|v|defend|act
수사대|n|investigation unit|org
수사망|n|dragnet|act
수사적|a|rhetorical|quality
수사학|n|rhetoric|field|mass
수산기|n|hydroxyl group|substance
수산부|n|Ministry of Fisheries|org|the
수상쩍다|a|suspicious|quality
수석대표|n|chief delegate|title
수선공|n|repairman|person
수선스럽다|a|noisy|quality
수선하다|v|mend|act
수세|n|defensive|state|the prep=on
수소문|n|inquiries|speech|pl
수송관|n|pipeline|artifact
수송선|n|transport ship|vehicle
수송차|n|transport vehicle|vehicle
수수깡|n|sorghum stalk|plant
수수료율|n|commission rate|quantity
수수방관하다|v|stand idly by|act|vi
수술대|n|operating table|artifact|prep=on
수술법|n|surgical technique|abstract
수술비|n|cost of surgery|money|the
수신하다|v|receive|act|에서=from
수십억|a|billions of|quantity
수액|n|sap|substance|mass
수액|n|IV fluids|medicine|pl verb:맞다,투여하다 near:병원,환자,주사
수양버들|n|weeping willow|plant
수양하다|v|cultivate|act
수업하다|v|teach a class|act|vi
수없다|a|countless|quantity
수요량|n|demand|quantity|mass
수용체|n|receptor|body
수운|n|water transport|transfer|mass
수유|n|breastfeeding|act|mass
수은등|n|mercury lamp|device
수의사|n|veterinarian|title
수의학|n|veterinary medicine|field|mass
수인|n|prisoner|person
수인사|n|greeting|speech
수임료|n|legal fee|money
수입국|n|importer|country
수입산|a|imported|quality
수입원|n|source of income|money
수작업|n|manual work|act|mass
수절|n|chastity|quality|mass
