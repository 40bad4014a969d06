의무론|n|deontology|idea|mass
의무병|n|medic|person
의문사|n|suspicious death|event
의문시되다|v|be questioned|state
의붓아버지|n|stepfather|kin|male
의붓아비|n|stepfather|kin|male
의사록|n|minutes|text|pl
의사일정|n|agenda|plan
의사회|n|medical association|org
의상실|n|dress shop|building
의생활|n|clothing habits|act|pl
의서|n|medical book|text
의석수|n|number of seats|quantity|the
의성어|n|onomatopoeia|language|mass
의식성|n|consciousness|quality|mass
의심받다|v|be suspected|event|로=of 에게=by
의아심|n|doubt|emotion
의역하다|v|translate _ freely|act
의연금|n|donation|money
의예|n|premedical studies|field|pl
의예과|n|premedical program|field
의용군|n|volunteer army|group
의원실|n|lawmaker's office|org
의원직|n|parliamentary seat|state
의인화하다|v|personify|act
의장대|n|honor guard|group
의장실|n|speaker's office|building
의전|n|protocol|law|mass
의지력|n|willpower|quality|mass
의지적|a|strong-willed|quality
의처증|n|morbid jealousy|disease|mass
의학과|n|department of medicine|org
의학상|n|prize in medicine|artifact
의학자|n|medical scientist|person
이골+이 나다|a|accustomed|state|에=to
이곳|n|this place|place
이공|n|science and engineering|field|mass
이교도|n|pagan|person
이국땅|n|foreign land|region
이까짓|det|such a trivial|quality
이나마|adv|at least this much|manner
이다지|adv|so|degree
이단|n|heresy|idea|mass
이단자|n|heretic|person
이담|n|next time|time
이동성|n|mobility|quality|mass
이동식|a|mobile|quality
이등변|a|isosceles|quality
이등병|n|private|title
이따위|det|this kind of|quality
이랑|n|furrow|land
이러쿵저러쿵|adv|this and that|manner
이럭저럭|adv|somehow|manner
이레|n|seven days|duration|mass
이론화|n|theorization|thought|mass
이루타|n|double|sport
이름값|n|reputation|quality
이름표|n|name tag|artifact
이리도|adv|so|degree
이리하다|v|do this|act
이리하여|adv|thus|link
이만저만하다|a|ordinary|quality
이무기|n|giant serpent|animal
이문|n|profit|money
이미지화|n|visualization|act|mass
이민족|n|foreign people|group
이바구|n|story|speech
이방|a|foreign|quality
이복동생|n|half sibling|kin
이본|n|variant edition|text
이분법적|a|dichotomous|quality
이불자락|n|edge of the blanket|artifact|the
이비인후과|n|ENT clinic|building
이사분기|n|second quarter|duration|the
이사제|n|director system|plan
이사진|n|board of directors|group
이산|n|separation|event|mass adj=discrete
이산화|n|dioxide|substance|mass
이산화규소|n|silicon dioxide|substance|mass
이상자|n|deviant|person
이상주의적|a|idealistic|quality
이상향|n|utopia|place
이상화|n|idealization|thought|mass
이서|n|endorsement|act
이성애|n|heterosexuality|state|mass
이성애자|n|heterosexual|person
이순|n|age sixty|time|mass
이스라엘군|n|Israeli military|org|the
이스트|n|yeast|food|mass
이슬방울|n|dewdrop|nature
이슬비|n|drizzle|weather|mass
이승|n|this world|place|mass
이심|n|second trial|meeting
이심전심|n|tacit understanding|thought|mass
이십사절기|n|24 solar terms|time|pl the
이야기꽃|n|lively conversation|speech
이야기꾼|n|storyteller|person
이완하다|v|relax|change
이왕에|adv|anyway|manner
이용권|n|pass|text
이용률|n|usage rate|quantity
이용법|n|instructions for use|info|pl
이웃사촌|n|good neighbor|kin
이원|a|dual|quality
이원론|n|dualism|idea|mass
이원적|a|dualistic|quality
이음선|n|seam|artifact
이익금|n|profit|money
이자율|n|interest rate|quantity
이장하다|v|rebury|act
이제나저제나|adv|impatiently|manner
이조|name|Joseon Dynasty|duration|the
이죽거리다|v|sneer|speech|vi
이중고|n|double burden|problem
이중창|n|duet|media
이지러지다|v|wane|change|vi
이지스|name|Aegis|weapon
이직률|n|turnover rate|quantity
이진|a|binary|quality
이질녀|n|niece|kin|female
이질성|n|heterogeneity|quality|mass
이질화|n|divergence|change|mass
이착륙|n|takeoff and landing|motion|mass
이참|n|this occasion|time|prep=on
이채롭다|a|striking|quality
이체|n|transfer|transfer
이키|intj|oops|speech
이타적|a|altruistic|quality
이탈리아어|n|Italian|language|mass
이탈리아인|n|Italian|person
이틀간|adv|for two days|time
이합집산|n|realignment|change
이해력|n|comprehension|quality|mass
이해받다|v|be understood|event|에게=by
이해심|n|understanding|quality|mass
이해타산|n|self-interest|thought|mass
이행기|n|transition period|duration
이혼식|n|divorce ceremony|meeting
익명성|n|anonymity|quality|mass
익사체|n|drowned body|body
인간관|n|view of humanity|idea
인간미|n|human warmth|quality|mass
인간사|n|human affairs|event|pl
인간주의적|a|humanistic|quality
인간형|n|type of person|person
인간화|n|humanization|change|mass
인감|n|registered seal|tool
인계|n|handover|transfer
인고|n|endurance|quality|mass
인과율|n|causality|law|mass
인과응보|n|karma|idea|mass
인과적|a|causal|quality
인구수|n|population|quantity
인기도|n|popularity|quantity|mass
인기리|n|great popularity|state|mass prep=amid
인기인|n|celebrity|person
인내천|n|Innaecheon|idea|mass
인덕|n|virtue|quality|mass
인도주의|n|humanitarianism|idea|mass adj=humanitarian
인도주의적|a|humanitarian|quality
인디언|n|Indian|person
인력거|n|rickshaw|vehicle
인류사|n|human history|field|mass
인륜|n|morality|idea|mass
인륜적|a|ethical|quality
인마|n|men and horses|group|pl
인멸|n|destruction|act|mass
인문주의|n|humanism|idea|mass
인문주의자|n|humanist|person
인문학적|a|humanistic|quality
인물상|n|human figure|media
인본주의|n|humanism|idea|mass
인분|n|human feces|substance|mass
인비테이셔널|n|Invitational|sport
인사권|n|authority over personnel|law|mass
인사드리다|v|greet|speech|에게=obj
인사불성|a|unconscious|state
인사이동|n|personnel reshuffle|change
인사치레|n|formality|act
인산|n|phosphoric acid|substance|mass
인상률|n|rate of increase|quantity
인상파|n|Impressionists|group|pl the adj=Impressionist
인생길|n|path of life|way|the prep=on
인생살이|n|life|state|mass
인서트|n|insert|media
인수인계|n|handover|transfer
인수전|n|takeover battle|event
인술|n|healing art|field
인슐린|n|insulin|medicine|mass
인스턴트식품|n|instant food|food|mass
인습|n|convention|idea
인식론|n|epistemology|field|mass
인식론적|a|epistemological|quality
인신|n|human body|body|adj=personal
인신매매|n|human trafficking|crime|mass
인욕|n|forbearance|quality|mass
인원수|n|number of people|quantity|the
인의|n|benevolence and righteousness|quality|mass
인장|n|seal|tool
인주|n|red ink pad|tool
인중|n|philtrum|body
인지상정|n|human nature|quality|mass
인질극|n|hostage crisis|crime
인책|n|taking responsibility|act|mass
인치|n|inch|unit
인터|name|Inter|org
인터내셔널|name|International|org
인터넷판|n|online edition|text
인터페이스|n|interface|software
인턴십|n|internship|act
인텔리|n|intellectual|person
인텔리겐차|n|intelligentsia|group|the
인허가|n|permits|law|pl
인형극|n|puppet show|media
일가족|n|family|group
일가친척|n|relatives|kin|pl
일감|n|work|act|mass
일거양득|n|double benefit|abstract
일경|n|Japanese police|org|pl the
일과성|a|transient|quality
일관|n|consistency|quality|mass
일괄적|a|across-the-board|quality
일괄하다|v|lump _ together|act
일국|n|nation|country
일그러뜨리다|v|contort|act
일껏|adv|with much effort|manner
일녀|n|one daughter|kin|mass
일단락하다|v|wrap _ up|act
일등병|n|private first class|title
일란성|a|identical|quality
일러두다|v|tell|speech|에게=obj comp=objto
일러바치다|v|tattle|speech|을=about
일러스트레이션|n|illustration|media
일렁거리다|v|sway|motion|vi
일례|n|example|info
일루|n|first base|place|mass prep=on
일루수|n|first baseman|person
일맥상통하다|a|in line|state|와=with post
일면적|a|one-sided|quality
일반론|n|generalization|idea
일반부|n|open division|group
일벌|n|worker bee|animal
일벌백계|n|exemplary punishment|act|mass
일별하다|v|glance|perception|을=at
일본식|a|Japanese-style|quality
일본식정원|n|Japanese garden|place
일본제|a|Japanese-made|quality
일부일처제|n|monogamy|plan|mass
일사분기|n|first quarter|duration|the
일산화탄소|n|carbon monoxide|substance|mass
일상사|n|everyday affair|event
일설|n|one theory|idea|mass
일소하다|v|sweep _ away|act
일언반구|n|single word|speech
일없다|a|unnecessary|quality
일요|n|Sunday|day|bare
일용|a|daily|quality
일용품|n|daily necessities|artifact|pl
일용하다|v|use _ daily|act
일원론|n|monism|idea|mass
일원화하다|v|unify|act
일이|det|one or two|quantity
일익|n|part|abstract
일인칭|n|first person|language|the adj=first-person
일임|n|delegation|act|mass
일임하다|v|entrust|transfer
일정량|n|certain amount|quantity
일정액|n|fixed amount|money
일정표|n|schedule|plan
일주|n|tour|motion
일주년|n|first anniversary|day|prep=on
일주하다|v|travel|motion|을=around
일직|n|day duty|act|mass
일진|n|school bully|person
일진일퇴|n|seesaw battle|event
일체성|n|unity|quality|mass
일촉즉발|a|explosive|quality
일촌|n|close friend|kin
일출|n|sunrise|event|the prep=at
일침|n|sharp rebuke|speech
일편단심|n|undying devotion|emotion|mass
일평생|n|whole life|duration
일확천금|n|quick fortune|money
일회적|a|one-time|quality
일흔|det|seventy|quantity
읽을거리|n|reading material|text|mass
임계|a|critical|quality
임관|n|commissioning|event|mass
임기응변|n|improvisation|act|mass
임노동|n|wage labor|act|mass
임대인|n|landlord|person
임대차|n|lease|law
임명제|n|appointment system|plan
임박|n|imminence|state|mass
임부|n|pregnant woman|person|female
임산물|n|forest products|artifact|pl
임상적|a|clinical|quality
임시적|a|temporary|quality
임신부|n|pregnant woman|person|female
임용하다|v|appoint|act|로=as
임의적|a|arbitrary|quality
임재|n|presence|state|mass
임정|n|provisional government|org|the
임종하다|v|pass away|event|vi
임지|n|post|place|prep=at
임파구|n|lymphocyte|body
입각|n|cabinet appointment|event
입건|n|booking|act|mass
입담|n|way with words|quality
입당하다|v|join the party|act|vi
입당하다|v|join|act|에=obj arg:@org
입덧|n|morning sickness|disease|mass
입매|n|mouth|body
입문서|n|primer|text
입문자|n|beginner|person
입법권|n|legislative power|law|mass
입법안|n|bill|law
입법자|n|legislator|person
입법적|a|legislative|quality
입법화|n|legislation|act|mass
입산하다|v|enter the mountains|motion|vi
입상하다|v|win a prize|event|vi
입생로랑|name|Yves Saint Laurent|org
입선|n|selection|event|mass
입선하다|v|be selected|event|에=for
입소|n|admission|event|mass
입소문|n|word of mouth|info|mass
입소하다|v|enter|motion|에=obj
입실|n|check-in|motion|mass
입안자|n|planner|person
입원실|n|hospital room|building
입장객|n|visitors|person|pl
입적|n|death|event
입점하다|v|open a store|act|vi
입주권|n|occupancy right|law
입천장|n|palate|body
입체감|n|depth|quality|mass
입추|n|first day of autumn|day|the
입출금하다|v|deposit and withdraw|transfer
입학금|n|admission fee|money
입학시험|n|entrance exam|event
입헌|a|constitutional|quality
입회|n|presence|state|mass
입후보|n|candidacy|state
입후보하다|v|run|act|vi 에=in 로=as
잇닿다|v|adjoin|state|에=obj 와=obj
잇대다|v|join|act|에=to
잉크젯|n|inkjet|device
잎겨드랑이|n|leaf axil|plant
자갈돌|n|pebble|nature
자개|n|mother-of-pearl|substance|mass
자개장|n|mother-of-pearl cabinet|artifact
자객|n|assassin|person
자격지심|n|sense of inadequacy|emotion
자결|n|suicide|act|mass
자결|n|self-determination|act|mass mod:민족 head:원칙,주의
자결하다|v|take one's own life|act|vi
자구책|n|self-rescue plan|plan
자국민|n|own citizens|person|pl
자그맣다|a|small|size
자극받다|v|be stimulated|event|에=by
자극성|a|irritating|quality
자극제|n|stimulant|medicine
자금력|n|financial resources|money|pl
자금법|n|funds act|law
자급도|n|self-sufficiency rate|quantity
자급자족|n|self-sufficiency|state|mass
자급자족하다|a|self-sufficient|state|을=in
자급하다|a|self-sufficient|state|을=in
자기감정|n|own feelings|emotion|pl
자기기만|n|self-deception|act|mass
자기모순|n|self-contradiction|problem|mass
자기반성|n|self-reflection|thought|mass
자기소개|n|self-introduction|speech
자기실현|n|self-realization|act|mass
자기희생|n|self-sacrifice|act|mass
자꾸자꾸|adv|again and again|manner
자당|n|sucrose|substance|mass
자당|n|own party|org|near:의원,후보,선거
자동사|n|intransitive verb|language
자동차세|n|automobile tax|money
자동차업계|n|auto industry|field|the
자동판매기|n|vending machine|device
자랑삼다|v|boast|speech|을=of
자랑스레|adv|proudly|frequency
자력|n|own efforts|act|pl
자력|n|magnetic force|nature|mass near:자석,자기장,철
자력으로|adv|unaided|manner
자료집|n|sourcebook|text
자리매김하다|v|establish oneself|change|로=as
자립적|a|self-reliant|quality
자멸|n|self-destruction|event|mass
자모|n|letters|language|pl
자모회|n|mothers' association|org
자본화|n|capitalization|change|mass
자부|n|pride|emotion|mass
자산가|n|wealthy person|person
자살골|n|own goal|sport
자살자|n|suicide victim|person
자색|n|purple|color|mass
자성하다|v|reflect on oneself|thought|vi
자수성가하다|a|self-made|quality
자애|n|affection|emotion|mass
자애롭다|a|loving|quality
자양분|n|nourishment|substance|mass
자연관|n|view of nature|idea
자연물|n|natural object|nature
자연미|n|natural beauty|quality|mass
자연보호|n|nature conservation|act|mass
자연사적|a|natural-historical|quality
자연산|a|wild|quality
자연석|n|natural stone|nature
자연인|n|natural person|person
자연주의적|a|naturalistic|quality
자연형|a|natural|quality
자오선|n|meridian|position
자원봉사|n|volunteer work|act|mass
자원봉사자|n|volunteer|person
자원부|n|resources ministry|org|the
자위권|n|right of self-defense|law|the
자위단|n|self-defense corps|group
자위하다|v|console oneself|emotion
자유권|n|civil liberties|law|pl
자유방임|n|laissez-faire|idea|mass
자유시|n|free verse|text|mass
자유연기|n|free routine|sport
자유주의자|n|liberal|person
자유직업|n|freelance occupation|act
자유투|n|free throw|sport
자유화하다|v|liberalize|act
자율권|n|autonomy|law|mass
자의성|n|arbitrariness|quality|mass
자임하다|v|claim to be|speech|로=obj
자작|n|viscount|title
자작|a|self-made|quality|head:@media,@text,@artifact
자작곡|n|original song|media
자작나무|n|birch|plant
자장|n|magnetic field|nature
자장가|n|lullaby|media
자전적|a|autobiographical|quality
자전하다|v|rotate|motion|vi
자제력|n|self-control|quality|mass
자조적|a|self-deprecating|quality
자존|n|self-respect|emotion|mass
자주자주|adv|often|frequency
자주화|n|independence|change|mass
자중하다|v|exercise restraint|act|vi
자책감|n|guilt|emotion|mass
자책점|n|earned run|sport
자축|n|celebration|act
자치구|n|autonomous region|region
자치주|n|autonomous prefecture|region
자칭하다|v|call oneself|speech|로=obj
자퇴|n|withdrawal from school|act|mass
자투리|n|scrap|artifact|adj=leftover
자폐아|n|autistic child|person
자포자기|n|despair|emotion|mass
자폭|n|suicide bombing|crime
자폭하다|v|blow oneself up|act|vi
자학|n|self-torment|act|mass
자활|n|self-support|act|mass
작고|n|death|event
작고하다|v|pass away|event|vi
작곡자|n|composer|person
작달막하다|a|short|size
작대기|n|stick|tool
작두|n|straw cutter|tool
작렬하다|v|explode|event|vi
작목|n|crop|plant
작별하다|v|say goodbye|speech|와=to
작부|n|barmaid|person|female
작사가|n|lyricist|title
작심|n|resolve|thought|mass
작업대|n|workbench|artifact|prep=on
작업자|n|worker|person
작위적|a|contrived|quality
작은누나|n|second-oldest sister|kin|female
작은딸|n|younger daughter|kin|female
작은방|n|small room|building
작은아들|n|younger son|kin|male
작은어머니|n|aunt|kin|female
작은언니|n|second-oldest sister|kin|female
작은집|n|uncle's house|building
작중|n|story|text|the
작품상|n|best picture award|artifact
작품집|n|collection|text
작황|n|harvest|state
잔기침|n|slight cough|disease
잔꾀|n|petty trick|plan
잔돈|n|change|money|mass
잔등|n|back|body|prep=on
잔류하다|v|remain|state|vi
잔말|n|complaints|speech|pl
잔병|n|minor illness|disease
잔병치레|n|frequent minor illnesses|disease|pl
잔뼈|n|small bones|body|pl
잔소리하다|v|nag|speech|에게=obj
잔심부름|n|errands|act|pl
잔인성|n|cruelty|quality|mass
잔잎|n|leaflet|plant
잔잔히|adv|gently|manner
잔재주|n|petty tricks|act|pl
잔존|a|remaining|quality
잔존하다|v|remain|state|vi
잔칫날|n|feast day|day|prep=on
잔칫상|n|banquet table|artifact|prep=on
잔털|n|fine hair|body|mass
잔학|n|cruelty|quality|mass adj=brutal
잔해물|n|debris|substance|mass
잔혹|n|brutality|quality|mass adj=brutal
잔혹성|n|brutality|quality|mass
잘록하다|a|narrow|size
잘잘못|n|right and wrong|abstract|mass
잠구다|v|lock|act
잠버릇|n|sleeping habit|act
잠복하다|v|lie in wait|state|vi
잠수부|n|diver|person
잠수정|n|submersible|vehicle
잠식|n|erosion|change|mass
잠언|n|proverb|text
잠적|n|disappearance|event
잠행|n|hiding|act|mass
잡것|n|lowlife|person
잡곡|n|mixed grains|food|pl
잡념|n|distracting thoughts|thought|pl
잡목|n|scrub|plant|mass
잡무|n|chores|act|pl
잡비|n|miscellaneous expenses|money|pl
잡수다|v|eat|act
잡숫다|v|eat|act
잡아넣다|v|lock _ up|act
잡아들이다|v|round _ up|act
잡아떼다|v|flatly deny|speech
잡아매다|v|tie|act|에=to
잡아먹히다|v|be eaten|event|에게=by
잡아타다|v|catch|act
잡지책|n|magazine|text
잡치다|v|spoil|act
잡풀|n|weeds|plant|pl
잡화|n|general merchandise|artifact|mass
잣나무|n|Korean pine|plant
잣죽|n|pine nut porridge|food|mass
장가들다|v|get married|act|에게=to
장고|n|long deliberation|thought|mass
장관급|a|ministerial|quality
장관실|n|minister's office|building
장금장치|n|lock|device
장난꾸러기|n|prankster|person
장난삼다|v|do _ for fun|act
장난삼아|adv|for fun|manner
장날|n|market day|day|prep=on
장년기|n|middle age|duration|mass
장년층|n|middle-aged people|group|pl
장님|n|blind person|person
장담|n|assurance|speech
장래성|n|promise|quality|mass
장려|n|encouragement|act|mass
장려금|n|incentive|money
장려상|n|honorable mention|artifact
장력|n|tension|quantity|mass
장렬하다|a|heroic|quality
장만|n|purchase|transfer
장맛|n|flavor of the sauce|quality|the
장모님|n|mother-in-law|kin|female
장문|n|long text|text|adj=lengthy
장물아비|n|dealer in stolen goods|person
장바구니|n|shopping basket|artifact
장발|n|long hair|body|mass
장방형|n|rectangle|abstract|adj=rectangular
장보기|n|grocery shopping|act|mass
장사치|n|peddler|person
장삼|n|monk's robe|clothing
장삿속|n|profit motive|idea
장손|n|eldest grandson|kin|male
장식물|n|ornament|artifact
장식장|n|display cabinet|artifact
장식적|a|decorative|quality
장신|a|tall|size
장애아|n|disabled child|person
장애우|n|disabled person|person
장엄|n|grandeur|quality|mass
장유|n|old and young|group|mass
장작개비|n|piece of firewood|substance
장작불|n|wood fire|nature
장장|adv|as long as|degree
장전|n|loading|act|mass
장전하다|v|load|act
장죽|n|long pipe|artifact
장중|a|intraday|quality
장중|adv|during trading|time
장중하다|a|solemn|quality
장지문|n|paper sliding door|artifact
장착|n|installation|act|mass
장쾌하다|a|exhilarating|quality
장학사|n|school supervisor|title
장학회|n|scholarship foundation|org
장해|n|impairment|problem
재가하다|v|approve|act
재갈|n|gag|tool
재결합|n|reunion|event
재계약|n|contract renewal|act
재고량|n|inventory|quantity|mass
재기하다|v|make a comeback|act|vi
재담|n|witty talk|speech|mass
재도약|n|new leap forward|change
재래시장|n|traditional market|place|prep=at
재량권|n|discretion|law|mass
재론|n|further discussion|speech|mass
재림|n|Second Coming|event|the
재림하다|v|come again|motion|vi
재목|n|timber|substance|mass
재무장|n|rearmament|act|mass
재발견|n|rediscovery|event
재발견하다|v|rediscover|perception
재발사|n|relaunch|act
재벌가|n|chaebol family|group
재범|n|repeat offense|crime
재보선|n|by-election|event
재복|n|luck with money|state|mass
재봉|n|sewing|act|mass
재봉공|n|garment worker|person
재부|n|wealth|money|mass
재분배|n|redistribution|transfer|mass
재삼|adv|again and again|manner
재생산하다|v|reproduce|act
재석|n|attendance|state|mass
재선하다|v|be reelected|event
재수사|n|reinvestigation|act
재수화|n|rehydration|change|mass
재심의하다|v|reconsider|thought
재앙적|a|catastrophic|quality
재야인사|n|dissident|person
재위하다|v|reign|state|vi
재인|n|entertainer|person
재인식하다|v|see _ anew|thought
재임용|n|reappointment|act|mass
재임하다|v|serve|act|vi 로=as
재입찰|n|rebidding|act|mass
재잘거리다|v|chatter|speech|vi
재정리하다|v|reorganize|act
재정립|n|redefinition|act|mass
재정비|n|overhaul|act
재정비하다|v|overhaul|act
재조명|n|reexamination|act|mass
재조명하다|v|shed new light|act|을=on
재조사|n|reinvestigation|act
재조정|n|readjustment|act
재조직하다|v|reorganize|act
재주꾼|n|talented person|person
재중|a|China-based|quality
재창조|n|re-creation|act|mass
재창조하다|v|reinvent|act
재촉|n|urging|speech|mass
재충전|n|recharging|act|mass
재취|n|second wife|kin|female
재취업|n|reemployment|event|mass
재택근무하다|v|work from home|act|vi
재털이|n|ashtray|artifact
재판권|n|jurisdiction|law|mass
재판정|n|courtroom|building
재판하다|v|try|act
재편성|n|reorganization|act|mass
재평가|n|reassessment|thought
재평가하다|v|reassess|thought
재해석하다|v|reinterpret|thought
재활용품|n|recyclables|artifact|pl
재활용하다|v|recycle|act
재활원|n|rehabilitation center|building|prep=at
잰걸음|n|brisk pace|motion
잿밥|n|food offering|food
쟁이다|v|stock up|act|을=on
쟁탈|n|struggle|act
저개발국|n|underdeveloped country|country
저격수|n|sniper|person
저금|n|savings|money|pl
저금통|n|piggy bank|artifact
저금하다|v|save|act
저급|a|low-grade|quality
저녁나절|n|evening|time
저녁노을|n|sunset glow|nature
저녁상|n|dinner table|artifact|prep=at
저능아|n|imbecile|person
저당|n|mortgage|money
저대로|adv|like that|manner
저러하다|a|like that|quality|post
저명|a|prominent|quality
저명인사|n|prominent figure|person
저물녘|n|dusk|time|mass prep=at
저벅저벅|adv|with heavy steps|manner
저세상|n|next world|place|the
저소득|a|low-income|quality
저소득층|n|low-income households|group|pl
저술가|n|writer|person
저승길|n|road to the afterlife|way|the prep=on
저염|a|low-salt|quality
저예산|a|low-budget|quality
저울질하다|v|weigh|thought
저음|n|low tone|sound
저자세|n|submissive attitude|state
저작자|n|author|person
저잣거리|n|marketplace|place
저장고|n|storehouse|building
저조|n|slump|state
저주받다|a|cursed|state
저주스럽다|a|accursed|quality
저지대|n|lowlands|land|pl
저지선|n|cordon|place
저촉되다|v|violate|state|에=obj stative
저축률|n|savings rate|quantity
저축성|a|savings-type|quality
저층|a|low-rise|quality
저칼로리|a|low-calorie|quality
저학년|n|lower grades|group|pl
저항감|n|resistance|emotion|mass
저해|n|inhibition|act|mass
저혈압|n|low blood pressure|disease|mass
적갈색|n|reddish brown|color|mass
적격자|n|qualified person|person
적격하다|a|qualified|quality|에=for
적국|n|enemy country|country
적군파|name|Red Army Faction|org|the
적그리스도|n|Antichrist|person|the
적당량|n|moderate amount|quantity
적당주의|n|complacency|idea|mass
적대국|n|hostile country|country
적대자|n|adversary|person
적령기|n|right age|time|the prep=at
적립금|n|reserve|money
적막감|n|desolation|emotion|mass
적반하장|n|blaming the victim|act|mass
적법|n|legality|quality|mass adj=lawful
적부|n|propriety|quality|mass
적설량|n|snowfall|quantity|mass
적수|n|rival|person
적시|n|right time|time|the prep=at
적시하다|v|specify|speech
적신호|n|red flag|info
적요|n|stillness|state|mass
적응력|n|adaptability|quality|mass
적임자|n|right person|person|the
적자생존|n|survival of the fittest|idea|mass
적잖이|adv|considerably|degree
적장|n|enemy commander|person
적재적소|n|right place|place|the
적재함|n|cargo bed|artifact
적적하다|a|lonely|emotion
적정선|n|appropriate level|quantity|prep=at
적정성|n|adequacy|quality|mass
적조|n|red tide|nature|mass
적중|n|hit|event
적진|n|enemy camp|place
적화|n|communization|change|mass
전가|n|shifting|transfer|mass
전공과목|n|major subject|field
전관예우|n|favoritism toward former officials|act|mass
전군|n|entire military|org|the
전근|n|transfer|motion
전기료|n|electricity bill|money
전기밥솥|n|rice cooker|device
전깃불|n|electric light|device
전깃줄|n|power line|cord
전남편|n|ex-husband|kin|male
전뇌|n|forebrain|body
전능하다|a|almighty|quality
전단지|n|flyer|text
전달받다|v|receive|transfer|에게=from 에서=from
전담반|n|task force|group
전대|n|squadron|group
전대|n|party convention|meeting|near:당,대표,후보,당권
전대미문|a|unprecedented|quality
전도양양하다|a|promising|quality
전도하다|v|evangelize|act
전두엽|n|frontal lobe|body
전등불|n|electric light|device
전락|n|downfall|change
전래하다|v|be handed down|event
전력난|n|power shortage|problem
전력투구하다|v|go all out|act|vi
전령|n|messenger|person
전리품|n|spoils|artifact|pl
전립선|n|prostate|body
전망치|n|forecast|quantity
전매|n|resale|transfer|mass
전매|n|monopoly|law|near:담배,소금,인삼,국가
전몰|a|fallen|quality
전무이사|n|executive director|title
전무후무하다|a|unparalleled|quality
전문대학|n|junior college|org
전문화하다|v|specialize|change
전범자|n|war criminal|person
전법|n|tactics|plan|pl
전봇대|n|utility pole|artifact
전산화하다|v|computerize|act
전서|n|complete book|text
전성|n|prime|state
전성시대|n|golden age|duration
전세가|n|jeonse price|money
전세기|n|chartered plane|vehicle
전세방|n|rented room|building
전셋값|n|jeonse prices|money|pl
전속력|n|full speed|quantity|mass prep=at
전속력으로|adv|at full speed|manner
전수받다|v|learn|thought|에게=from
전시과|n|stipend land system|plan
전시품|n|exhibit|artifact
전신주|n|utility pole|artifact
전야제|n|eve festival|meeting|prep=at
전업농|n|full-time farmer|person
전업하다|v|change careers|act|로=to
전염성|n|contagiousness|quality|mass adj=contagious
전용관|n|dedicated theater|building
전우|n|comrade|kin
전우회|n|veterans' association|org
전월세|n|rent|money|mass
전위적|a|avant-garde|quality
전위파|n|avant-garde|group|the
전율하다|v|shudder|emotion|vi 에=at
전의|n|fighting spirit|emotion|mass
전이하다|v|spread|motion|vi
전인|a|holistic|quality
전일적|a|holistic|quality
전입|n|move-in|motion|mass
전입금|n|transferred funds|money|pl
전자기|a|electromagnetic|quality
전자기파|n|electromagnetic wave|nature
전자렌지|n|microwave|device
전자식|a|electronic|quality
전자오락기|n|video game console|device
전자파|n|electromagnetic waves|nature|pl
전작권|n|wartime operational control|law|mass
전전|a|prewar|quality
전전긍긍|n|trepidation|emotion|mass
전주|name|Jeonju|city
전주|n|previous week|time|the near:대비,상승하다,하락하다,포인트
전주곡|n|prelude|media
전지훈련|n|training camp|sport
전천후|a|all-weather|quality
전체성|n|totality|quality|mass
전출|n|transfer|motion
전치|n|recovery time|duration|mass
전통론|n|traditionalism|idea|mass
전통성|n|traditional character|quality|mass
전통주의|n|traditionalism|idea|mass
전투력|n|combat power|quality|mass
전투원|n|combatant|person
전투적|a|militant|quality
전파원|n|radio source|nature
전패|n|winless record|event
전폐하다|v|give _ up entirely|act
전폭기|n|fighter-bomber|vehicle
전해|n|previous year|time|the
전해질|n|electrolyte|substance
전향적|a|forward-looking|quality
전형성|n|typicality|quality|mass
전화번호부|n|phone book|text
전화위복|n|blessing in disguise|event
전황|n|war situation|state
전횡|n|abuse of power|act|mass
전후좌우|n|all directions|position|pl
절감안|n|reduction plan|plan
절교하다|v|break off ties|act|vi
절구|n|mortar|tool
절규하다|v|scream|speech
절대다수|n|overwhelming majority|quantity
절대론|n|absolutism|idea|mass
절대성|n|absoluteness|quality|mass
절대자|n|absolute being|agent
절대주의|n|absolutism|idea|mass
절도죄|n|theft|crime|mass
절뚝거리다|v|limp|motion|vi
절름발이|n|lame person|person
절명하다|v|die|event|vi
절세|n|tax saving|act|mass
절세|a|peerless|quality|head:미인,미녀,가인
절식|n|dieting|act|mass
절실|a|urgent|quality
절씨구|intj|hooray|speech
절약형|a|economical|quality
절전|n|power saving|act|mass
절절히|adv|keenly|manner
절정기|n|peak|duration|prep=at
절차적|a|procedural|quality
절친|n|best friend|kin
절터|n|temple site|place|prep=at
절하하다|v|devalue|act
젊은층|n|young people|group|pl
점거|n|occupation|act|mass
점령지|n|occupied territory|region
점막|n|mucous membrane|body
점멸하다|v|flash|event|vi
점술|n|fortune-telling|act|mass
점심밥|n|lunch|food|mass
점유자|n|occupant|person
점잔|n|dignified air|quality
점증하다|v|grow|change|vi
점지하다|v|bestow|transfer
점찍다|v|single _ out|act|로=as
점차적|a|gradual|quality
점철하다|v|mark|state|로=by
점화|n|ignition|event|mass
접견실|n|reception room|building
접견하다|v|receive|act
접대부|n|hostess|person|female
접대원|n|attendant|person
접목|n|grafting|act|mass
접미사|n|suffix|language
접점|n|point of contact|abstract
접종하다|v|administer|act
접종하다|v|vaccinate|act|obj:@person,@animal
접착|n|adhesion|state|mass
접착력|n|adhesive strength|quality|mass
접합되다|v|be joined|event|에=to
정강|n|party platform|plan
정격|a|rated|quality
정견|n|political views|idea|pl
정결하다|a|pure|quality
정곡|n|bull's-eye|position|the
정공|n|frontal attack|act
정교회|n|Orthodox Church|org|the
정궁|n|main palace|building
정나미|n|affection|emotion|mass
정년퇴직|n|mandatory retirement|event|mass
정년퇴직하다|v|retire|act|vi 에서=from
정담|n|friendly talk|speech
정당방위|n|self-defense|act|mass
정당화|n|justification|act|mass
정독|n|careful reading|act|mass
정략적|a|politically motivated|quality
정량|n|fixed quantity|quantity|adj=quantitative
정량화|n|quantification|act|mass
정력적|a|energetic|quality
정력제|n|aphrodisiac|medicine
정령|n|spirit|agent
정론|n|sound argument|idea
정류소|n|bus stop|place|prep=at
정물|n|still life|media
정물화|n|still life|media
정박|n|anchorage|state|mass
정박하다|v|anchor|event|vi
정방형|n|square|abstract
정보량|n|amount of information|quantity|the
정보부|n|intelligence service|org
정보서|n|information book|text
정보지|n|newsletter|text
정분|n|affection|emotion|mass
정비례하다|a|directly proportional|state|에=to 와=to
정산하다|v|settle|act
정상성|n|normality|quality|mass
정상화하다|v|normalize|act
정색하다|v|turn serious|act|vi
정성스레|adv|carefully|frequency
정소|n|testis|body
정수장|n|water treatment plant|building|prep=at
정숙하다|a|virtuous|quality
정신노동|n|mental labor|act|mass
정신문화|n|spiritual culture|abstract|mass
정신문화적|a|spiritual and cultural|quality
정실|n|favoritism|act|mass
정염|n|passion|emotion|mass
정예|a|elite|quality
정외과|n|department of political science and diplomacy|org
정유업|n|oil refining|field|mass
정유재란|name|Japanese invasion of 1597|event|the
정의감|n|sense of justice|emotion
정의적|a|affective|quality
정자나무|n|shade tree|plant
정장하다|v|dress formally|act|vi
정재|n|court dance|media
정전기|n|static electricity|nature|mass
정전하다|v|cease fire|act|vi
정정당당하다|a|fair|quality
정제|n|refining|act|mass adj=refined
정제|n|tablet|medicine|near:캡슐,복용,복용하다
정족수|n|quorum|quantity
정좌|n|upright sitting|act|mass
정좌하다|v|sit upright|act|vi
정주|n|settlement|state|mass
정착지|n|settlement|place
정착촌|n|settlement|city
정책국|n|policy bureau|org
정책위|n|policy committee|org
정책처|n|policy office|org
정체감|n|sense of identity|emotion
정치사|n|political history|field|mass
정치의식|n|political consciousness|thought|mass
정치학과|n|political science department|org
정토|n|Pure Land|place|the
정통적|a|orthodox|quality
정통파|n|orthodox school|group|adj=orthodox
정표|n|token of affection|artifact
정품|n|genuine product|artifact
정형|n|fixed form|abstract
정형적|a|formulaic|quality
정형화되다|v|be standardized|change
정회|n|recess|event
정회원|n|full member|person
정훈|n|troop education|act|mass
젖무덤|n|breast|body
젖줄|n|lifeline|abstract
제가끔|adv|each|frequency
제곱근표|n|square root table|info
제곱식|n|squared expression|info
제곱하다|v|square|act
제공자|n|provider|agent
제구|n|pitch control|sport|mass
제기차기|n|jegichagi|sport|mass
제끼다|v|push _ aside|act
제도하다|v|save|act
제독|n|admiral|title
제련|n|smelting|act|mass
제로섬|a|zero-sum|quality
제막식|n|unveiling ceremony|meeting|prep=at
제명하다|v|expel|act|에서=from
제보자|n|informant|person
제보하다|v|report|speech|에=to
제분하다|v|mill|act
제비뽑기|n|lottery|act
제빵|n|baking|act|mass
제사부|n|part four|text|mass
제사상|n|ancestral rite table|artifact|prep=on
제사장|n|priest|title
제사터|n|ritual site|place
제사하다|v|offer sacrifices|act|을=to
제삼|a|third|quantity
제삼국|n|third country|country
제상|n|offering table|artifact|prep=on
제소하다|v|file a complaint|act|을=against 에=with
제시간|n|scheduled time|time|the
제시간에|adv|on time|manner
제압|n|suppression|act|mass
제약받다|v|be restricted|state|에=by
제약사|n|drugmaker|org
제왕절개|n|cesarean section|act
제원|n|specifications|info|pl
제위|n|throne|state|the
제이|name|Jay|given|male
제일가다|a|foremost|quality
제일주의|n|primacy|idea|mass
제재하다|v|sanction|act
제전|n|festival|meeting|prep=at
제제|n|preparation|medicine
제주|name|Jeju|region
제지술|n|papermaking|field|mass
제천|name|Jecheon|city
제철소|n|steel mill|building|prep=at
제청|n|recommendation|speech
제청하다|v|recommend|speech|로=as
제초제|n|herbicide|substance
제트|n|jet|vehicle
제패|n|conquest|act
제풀에|adv|spontaneously|manner
젤라또|n|gelato|food|mass
젤리|n|jelly|food|mass
젬병|a|hopeless|quality|에=at
조가비|n|shell|nature
조각조각|adv|to pieces|manner
조간|n|morning edition|text
조개껍데기|n|seashell|nature
조갯살|n|clam meat|food|mass
조교수|n|assistant professor|title
조급성|n|impatience|quality|mass
조달청|name|Public Procurement Service|org|the
조도|n|illumination|quantity|mass
조락|n|decline|change|mass
조랑말|n|pony|animal
조력|n|assistance|act|mass
조력|a|tidal|quality|head:발전,발전소,에너지
조롱|n|ridicule|speech|mass
조롱박|n|gourd|plant
조리기|n|cooker|device
조망|n|view|perception
조명등|n|light|device
조모|n|grandmother|kin|female
조무래기|n|little kid|person
조바심하다|v|fret|emotion|vi
조사국|n|investigation bureau|org
조사권|n|investigative authority|law|mass
조사료|n|roughage|food|mass
조사받다|v|be investigated|event|로=for 에게=by
조사원|n|investigator|person
조산|n|premature birth|event
조선업|n|shipbuilding|field|mass
조선인|n|Korean|person
조소하다|v|ridicule|speech
조숙하다|a|precocious|quality
조신|n|courtier|person
조신하다|a|demure|quality
조아리다|v|bow|act
조악하다|a|crude|quality
조어|n|coinage|language
조언하다|v|advise|speech|에게=obj comp=objto
조업하다|v|fish|act|vi
조예|n|knowledge|quality|mass
조용조용|adv|quietly|manner
조우하다|v|encounter|event|와=obj
조율하다|v|coordinate|act
조율하다|v|tune|act|obj:@instrument
조응|n|correspondence|state|mass
조인|n|signing|act|mass
조인하다|v|sign|act|에=obj
조잘거리다|v|chatter|speech|vi
조정실|n|control room|building
조정실장|n|coordination office chief|title
조제권|n|right to dispense drugs|law|the
조제하다|v|dispense|act
조종간|n|control stick|tool
조준|n|aim|act|mass
조준하다|v|aim|act|을=at
조지다|v|ruin|act
조직위|n|organizing committee|org
조직책|n|organizer|person
조직체|n|organization|org
조처하다|v|take action|act
조청|n|grain syrup|food|mass
조카딸|n|niece|kin|female
조퇴|n|leaving early|act|mass
조폐창|n|mint|building
조폭|n|gangster|person
조합주의|n|corporatism|idea|mass
조형미|n|beauty of form|quality|mass
조형성|n|sculptural quality|quality|mass
조형적|a|sculptural|quality
조회하다|v|look _ up|act
족구|n|foot volleyball|sport|mass
족두리|n|bridal coronet|clothing
족벌|n|clan|group
족집게|n|tweezers|tool|pl
족치다|v|grill|act
존경받다|v|be respected|state|에게=by 로=as
존대하다|v|speak politely|speech|을=to
존댓말|n|honorific speech|language|mass
존레넌|name|John Lennon|person|male
존엄하다|a|dignified|quality
존재론|n|ontology|field|mass
존재성|n|existence|quality|mass
존재적|a|existential|quality
존중받다|v|be respected|state|에게=by
존칭|n|honorific|language
존쿠삭|name|John Cusack|person|male
존폐|n|survival|state|mass
졸개|n|minion|person
졸라매다|v|tighten|act
졸병|n|common soldier|person
졸부|n|upstart|person
졸속|a|hasty|quality
졸아들다|v|shrink|change|vi
졸잼|a|hilarious|quality
좀도둑|n|petty thief|person
좀먹다|v|eat away|act|을=at
좀비|n|zombie|agent
좀스럽다|a|petty|quality
좀체로|adv|easily|manner
좁다랗다|a|narrow|size
좁아지다|v|narrow|change|vi
종갓집|n|head family|group
종국적|a|ultimate|quality
종기|n|boil|disease
종내|adv|in the end|link
종달새|n|lark|animal
종려나무|n|palm tree|plant
종려주일|n|Palm Sunday|day|mass prep=on
종례|n|end-of-day homeroom|meeting|mass
종류별|a|by type|quality|post
종류별로|adv|by type|manner
종마|n|stallion|animal
종말론|n|eschatology|idea|mass
종무|n|religious affairs|act|pl
종반|n|final stage|time|the
종살이|n|servitude|state|mass
종생부|n|school record|text
종신|a|lifetime|quality
종씨|n|clansman|kin
종알거리다|v|mutter|speech
종이비행기|n|paper airplane|artifact
종이쪽지|n|slip of paper|text
종일토록|adv|all day long|time
종주|n|traverse|motion
종착지|n|final destination|place
종친|n|royal relative|kin
종편|n|general programming channel|org
종횡|n|length and breadth|position|the
종횡무진|adv|all over the place|manner
좌경|a|left-leaning|quality
좌뇌|n|left brain|body|the
좌대|n|pedestal|artifact|prep=on
좌르르|adv|in a rush|manner
좌불안석|a|restless|emotion
좌상|n|seated statue|media
좌완|a|left-handed|quality
좌우간|adv|anyway|link
좌우명|n|motto|idea
좌우익|n|left and right|group|the
좌우지간|adv|anyway|link
좌익수|n|left fielder|person
좌정하다|v|sit|act|vi
좌초|n|grounding|event
좌초하다|v|run aground|event|vi
좌충우돌|a|chaotic|quality
좌편|n|left side|position|the prep=on
좌회전하다|v|turn left|motion|vi 에서=at
좍|adv|widely|manner
죄과|n|offense|crime
죄목|n|charge|law|prep=on
죄상|n|crimes|crime|pl
죄스럽다|a|guilty|emotion
죄악시하다|v|regard _ as sinful|thought
죗값|n|price of a crime|abstract|the
주객|n|host and guest|person|mass
주거비|n|housing costs|money|pl
주걱|n|spatula|tool
주격|n|nominative case|language|the adj=nominative
주관자|n|organizer|person
주관주의|n|subjectivism|idea|mass
주군|n|lord|title
주기론|n|theory of the primacy of qi|idea|the
주기성|n|periodicity|quality|mass
주동|n|lead|act
주동하다|v|lead|act
주둔군|n|garrison|group
주렁주렁|adv|in clusters|manner
주례사|n|wedding address|speech
주룩주룩|adv|in streams|manner
주립|a|state|quality
주머닛돈|n|pocket money|money|mass
주먹구구식|a|haphazard|quality
주먹다짐|n|fistfight|event
주모|n|tavern keeper|person|female
주모자|n|ringleader|person
주무|a|competent|quality
주무관|n|officer|title
주민세|n|resident tax|money
주민증|n|ID card|text
주번|n|weekly duty|act|mass
주법|n|playing technique|plan
주벽|n|drinking habit|act
주보|n|weekly bulletin|text
주사약|n|injectable drug|medicine
주산|n|abacus calculation|act|mass
주산업|n|main industry|field
주색|n|wine and women|act|mass
주생활|n|housing life|state|mass
주석직|n|presidency|state|the
주시|n|scrutiny|perception|mass
주식형|a|equity|quality
주야|adv|day and night|time
주억거리다|v|nod|act
주얼리|n|jewelry|clothing|mass
주옥|n|gem|substance
주요인|n|main factor|abstract
주워듣다|v|overhear|perception
주원인|n|main cause|abstract
주유엔|a|to the United Nations|quality|post
주인님|n|master|person
주일날|n|Sunday|day|prep=on bare
주입|n|injection|transfer
주자학|n|Neo-Confucianism|idea|mass
주재소|n|police substation|building
주재원|n|expatriate employee|person
주저앉히다|v|bring _ down|act
주전원|n|epicycle|abstract
주절거리다|v|ramble|speech
주접|n|silly behavior|act|mass
주정|n|drunken behavior|act|mass
주정뱅이|n|drunkard|person
주제곡|n|theme song|media
주조|n|casting|act|mass
주지적|a|intellectual|quality
주책|n|foolishness|quality|mass
주책없이|adv|foolishly|manner
주체사관|n|Juche view of history|idea|the
주체화|n|subjectivation|change|mass
주초|n|beginning of the week|time|the prep=at
주춤|adv|hesitantly|manner
주춤주춤|adv|hesitantly|manner
주택난|n|housing shortage|problem
주택자|n|homeowner|person
주택지|n|residential area|region
주판|n|abacus|tool
주판셈|n|abacus calculation|act|mass
주필|n|chief editor|title
주홍빛|a|scarlet|color
주화|n|coin|money
주휴|n|weekly holiday|day
죽순|n|bamboo shoot|food
죽어나다|v|have a hard time|state|vi
죽여주다|a|awesome|quality
죽죽|adv|steadily|manner
죽치다|v|hang around|act|vi
준결승전|n|semifinal|sport
준공하다|v|complete|act
준말|n|abbreviation|language
준법|n|compliance|act|mass
준비금|n|reserves|money|pl
준설|n|dredging|act|mass
준우승|n|second place|event|mass
준위|n|warrant officer|title
준위|n|level|quantity|mod:에너지 near:전자,원자
준장|n|brigadier general|title
준칙|n|rule|law
준회원|n|associate member|person
줄달음치다|v|dash|motion|vi
줄담배|n|chain-smoking|act|mass
줄무늬|n|stripes|artifact|pl adj=striped
줏대|n|backbone|quality|mass
중개업자|n|broker|person
중개하다|v|broker|act
중건하다|v|rebuild|act
중경상|n|injuries|disease|pl
중계방송하다|v|broadcast _ live|act
중과하다|v|impose _ at a higher rate|act
중국판|n|Chinese version|media
중규모|a|medium-scale|size
중금속|n|heavy metal|substance
중급|a|intermediate|quality
중년기|n|middle age|duration|mass
중노동|n|hard labor|act|mass
중늙은이|n|aging person|person
중대사|n|important matter|event
중대원|n|company member|person
중도파|n|centrists|group|pl
중독하다|v|poison|act
중독되다|v|become addicted|change|에=to vi
중등학교|n|secondary school|org
중력파|n|gravitational wave|nature
중론|n|consensus|idea|the
중류층|n|middle class|group|the
중립화|n|neutralization|change|mass
중매인|n|broker|person
중매쟁이|n|matchmaker|person
중모리장단|n|jungmori rhythm|sound
중무장하다|a|heavily armed|state|로=with
중반부|n|middle part|position|the
중방|n|crossbeam|artifact
중병|n|serious illness|disease
중부권|n|central region|region|the
중북부|n|north-central region|region|the adj=north-central
중상주의|n|mercantilism|idea|mass
중석기|n|Mesolithic|duration|the
중성미자|n|neutrino|substance
중성자|n|neutron|substance
중성적|a|androgynous|quality
중세기|n|Middle Ages|duration|pl the
중소형|a|small and midsize|size
중수|n|heavy water|substance|mass
중수|n|renovation|act|near:사찰,절,건물,창건
중수부|n|central investigation department|org|the
중식|n|Chinese food|food|mass
중식|n|lunch|food|mass near:조식,석식,제공,제공하다
중심선|n|center line|position
중심인물|n|central figure|person
중심핵|n|core|position
중압|n|pressure|state|mass
중압감|n|pressure|emotion|mass
중얼중얼|adv|in a mutter|manner
중용하다|v|appoint _ to a key post|act
중원|n|central plains|region|pl the
중원|n|midfield|place|mass near:미드필더,축구,선수
중위수|n|median|quantity
중인|n|middle-class commoner|person
중일|a|Sino-Japanese|quality
중임|n|second term|duration
중임하다|v|serve another term|act
중장기적|a|medium- to long-term|quality
중재안|n|compromise proposal|plan
중재자|n|mediator|person
중저가|a|mid- to low-priced|quality
중전|n|queen|title|female
중전회|n|plenum|meeting|prep=at
중증|a|severe|quality
중질유|n|heavy oil|substance|mass
중차대하다|a|crucial|quality
중창|n|vocal ensemble|media
중창하다|v|rebuild|act
중책|n|heavy responsibility|act
중천|n|midheaven|position|mass
중첩|n|overlap|state
중첩하다|v|overlap|state
중퇴하다|v|drop out|act|을=of 에서=of
중형차|n|midsize car|vehicle
중화사상|n|Sinocentrism|idea|mass
중화상|n|severe burns|disease|pl
중흥|n|revival|change
쥐뿔|n|damn thing|abstract
쥐새끼|n|rat|animal
쥐색|n|dark gray|color|mass
쥐약|n|rat poison|substance|mass
쥐어뜯다|v|tear|act|을=at
쥐어짜다|v|squeeze|act
쥬스|n|juice|drink|mass
즉결|a|summary|quality
즉사하다|v|die instantly|event|vi
즉흥|n|improvisation|act|mass adj=impromptu
즐거워하다|v|be delighted|emotion|을=with
즐거이|adv|gladly|manner
증감하다|v|fluctuate|change|vi
증거물|n|evidence|info|mass
증거장막성전|name|Temple of the Tabernacle of the Testimony|org|the
증권가|n|financial district|place|the
증권업|n|securities business|field|the
증권업계|n|securities industry|field|the
증기차|n|steam car|vehicle
증류수|n|distilled water|substance|mass
증류주|n|distilled liquor|drink|mass
증명사진|n|ID photo|media
증설|n|expansion|act|mass
증식하다|v|multiply|change
증액하다|v|increase|act|로=to
증여|n|gift|transfer
증여세|n|gift tax|money
증오심|n|hatred|emotion|mass
증원|n|staff increase|change
증원하다|v|increase|act|로=to
증자하다|v|increase capital|act
증조부|n|great-grandfather|kin|male
증조할아버지|n|great-grandfather|kin|male
증차|n|fleet increase|change
증축하다|v|extend|act
증폭|n|amplification|change|mass
증표|n|token|artifact
지검장|n|chief district prosecutor|title
지게꾼|n|porter|person
지겨워하다|v|be tired|emotion|을=of
지경|n|point|state
지고|a|supreme|quality
지고하다|a|supreme|quality
지골|n|phalanx|body
지구의|n|globe|artifact
지구인|n|earthling|person
지구적|a|global|quality
지국|n|bureau|org
지국장|n|bureau chief|title
지그재그|n|zigzag|abstract
지급기|n|dispenser|device
지급받다|v|receive|transfer|에게=from 에서=from
지긋이|adv|patiently|manner
지긋하다|a|advanced|quality
지끈지끈|adv|throbbingly|manner
지난하다|a|arduous|quality
지남철|n|magnet|tool
지네|n|centipede|animal
지당하다|a|quite right|quality
지도급|a|leading|quality
지도적|a|leading|quality
지독히|adv|terribly|degree
지동설|n|heliocentric theory|idea|the
지디피|n|GDP|quantity|mass
지랄하다|v|act crazy|act|vi
지략|n|resourcefulness|quality|mass
지령|n|order|speech
지로|n|giro|money|mass
지르기|n|punch|act
지리멸렬하다|a|incoherent|quality
지린내|n|smell of urine|quality|the
지명자|n|nominee|title
지모|n|ingenuity|quality|mass
지방도|n|provincial road|way|prep=on
지방산|n|fatty acid|substance
지방시|name|Givenchy|org
지배받다|v|be ruled|state|에=by 에게=by
지분율|n|stake|quantity
지브리|name|Ghibli|org
지사장|n|branch manager|title
지상군|n|ground forces|group|pl
지상파|n|terrestrial television|media|mass adj=terrestrial
지새다|v|stay up|act|을=through
지석|n|memorial stone|artifact
지선|n|branch line|way|prep=on
지순하다|a|pure|quality
지시적|a|directive|quality
지식적|a|intellectual|quality
지신밟기|n|earth god rite|meeting
지아비|n|husband|kin|male
지압|n|acupressure|act|mass
지어미|n|wife|kin|female
지역민|n|local residents|person|pl
지열|n|geothermal heat|nature|mass adj=geothermal
지엽적|a|peripheral|quality
지오그래픽|name|Geographic|org
지원군|n|reinforcements|group|pl
지원단|n|support group|group
지원받다|v|receive|transfer|에게=from 에서=from
지원받다|v|receive support|transfer|obj:- 에게=from 에서=from
지원비|n|subsidy|money
지원서|n|application|text
지원책|n|support measures|plan|pl
지원청|n|support office|org
지적받다|v|be criticized|event|을=for 에게=by
지정학적|a|geopolitical|quality
지지도|n|approval rating|quantity
지지부진하다|a|sluggish|quality
지질학|n|geology|field|mass
지질학자|n|geologist|title
지참|n|bringing|act|mass
지참금|n|dowry|money
지천|n|abundance|quantity|mass
지천|n|tributary|water|near:강,하천,본류
지청장|n|branch office chief|title
지축|n|Earth's axis|nature|the
지출금|n|expenditure|money
지칭|n|designation|speech
지칭어|n|term of reference|language
지프차|n|jeep|vehicle
지필묵|n|paper, brush and ink|tool|mass
지하상가|n|underground mall|building
지향점|n|goal|plan
지향형|a|oriented|quality
지형물|n|landmark|land
지회|n|chapter|org
지휘봉|n|baton|tool
직결하다|v|link _ directly|act|에=to 와=to 로=to
직계친|n|lineal relative|kin
직관력|n|intuition|quality|mass
직군|n|job category|group
직매장|n|direct outlet|building
직배|n|direct distribution|transfer|mass
직분|n|duty|act
직사광선|n|direct sunlight|nature|mass
직업관|n|view of work|idea
직육면체|n|cuboid|abstract
직인|n|official seal|tool
직접성|n|directness|quality|mass
직조|n|weaving|act|mass
직진하다|v|go straight|motion|vi
직통|a|direct|quality
직판|n|direct sales|transfer|pl
진격|n|advance|motion
진경|n|true view|perception
진국|n|rich broth|food|mass
진기하다|a|rare|quality
진노|n|wrath|emotion|mass
진눈깨비|n|sleet|weather|mass
진달래꽃|n|azalea|plant
진담|n|serious remark|speech
진돗개|n|Jindo dog|animal
진동수|n|frequency|quantity
진두|n|front|position|the prep=at
진드기|n|tick|animal
진딧물|n|aphid|animal
진력|n|effort|act
진료비|n|medical expenses|money|pl
진료소|n|clinic|building|prep=at
진료실|n|examination room|building
진배없다|a|no different|state|와=from
진보성|n|progressiveness|quality|mass
진수성찬|n|feast|food
진술서|n|written statement|text
진앙|n|epicenter|position
진언하다|v|advise|speech|에게=obj
진열장|n|display case|artifact
진열하다|v|display|act
진용|n|lineup|group
진원|n|focus|position
진원지|n|epicenter|place
진종일|adv|all day long|time
진찰하다|v|examine|act
진창|n|mud|substance|mass
진척하다|v|advance|change
진퇴양난|n|dilemma|problem
진풍경|n|unusual sight|event
진피|n|dermis|body|the
진흥청|n|development administration|org
질겁|n|fright|emotion|mass
질겁하다|a|horrified|emotion|에=by
질겅질겅|adv|noisily|manner
질그릇|n|earthenware|artifact|mass
질금거리다|v|dribble|event
질다|a|mushy|quality
질문지|n|questionnaire|text
질박하다|a|rustic|quality
질색하다|v|detest|emotion|stative
질시|n|jealousy|emotion|mass
질식사하다|v|die of suffocation|event|vi
질의서|n|written inquiry|text
질의하다|v|ask|speech|에게=obj 에=obj
질척거리다|a|muddy|quality
질타하다|v|rebuke|speech
질투심|n|jealousy|emotion|mass
질퍽거리다|a|slushy|quality
짐브바웨|name|Zimbabwe|country
짐칸|n|luggage compartment|place
짐캐리|name|Jim Carrey|person|male
집게|n|tongs|tool|pl
집게발|n|claw|body
집결하다|v|gather|event|vi
집권자|n|ruler|person
집권층|n|ruling elite|group|the
집권화|n|centralization|change|mass
집단생활|n|group living|state|mass
집단주의|n|collectivism|idea|mass
집단행동|n|collective action|act|mass
집대성|n|compilation|act
집대성하다|v|compile|act
집들이|n|housewarming party|meeting|prep=at
집배원|n|mail carrier|person
집산지|n|trading center|place
집수리|n|home repair|act|mass
집약|n|concentration|act|mass adj=intensive
집어내다|v|pick _ out|act
집어던지다|v|throw|transfer
집어삼키다|v|swallow _ up|act
집적거리다|v|pester|act|에게=obj
집적하다|v|accumulate|act
집전하다|v|celebrate|act
집중도|n|concentration|quantity|mass
집중화|n|centralization|change|mass
집짐승|n|domestic animal|animal
집필자|n|author|person
집합적|a|collective|quality
집합하다|v|assemble|event|vi
집행관|n|bailiff|title
집행자|n|executor|person
집히다|v|be picked up|event
짓뭉개다|v|crush|act
짓찧다|v|pound|act
징계하다|v|discipline|act
징글맞다|a|disgusting|quality
징발하다|v|requisition|act
징벌|n|punishment|act|mass adj=punitive
징벌하다|v|punish|act
징세|n|tax collection|act|mass
징역살이|n|prison life|state|mass
징집하다|v|conscript|act
징징|adv|whiningly|manner
징징거리다|v|whine|speech|vi
징크스|n|jinx|state
짙푸르다|a|deep blue|color
짚단|n|bundle of straw|plant
짚이다|v|come to mind|thought|vi
짜장|n|black bean sauce|food|mass
짝짝|adv|with a clap|manner
짝짝이|a|mismatched|quality
짠물|n|salt water|substance|mass
짠순이|n|penny pincher|person|female
짬짬이|adv|in spare moments|manner
째지다|v|split|change|vi
쨍|adv|with a clink|manner
쨍쨍|adv|brightly|manner
쩌렁쩌렁|adv|resoundingly|manner
쩌렁쩌렁하다|a|booming|quality
쩍쩍|adv|with a crack|manner
쩝쩝|adv|noisily|manner
쩝쩝거리다|v|smack one's lips|act|vi
쩨쩨하다|a|stingy|quality
쪼들리다|a|hard pressed|state|에=for
쪼이다|v|bask|act|을=in
쪽박|n|small gourd bowl|artifact
쪽빛|n|indigo|color|mass
쪽쪽|adv|noisily|manner
쪽팔리다|a|embarrassed|emotion
쫄깃하다|a|chewy|quality
쫄딱|adv|completely|degree
쫑긋|adv|alertly|manner
쫑긋거리다|v|prick _ up|act
쫑알거리다|v|mutter|speech
쫑알대다|v|mutter|speech
쭈글쭈글하다|a|wrinkled|quality
쭈르르|adv|in a row|manner
쭈뼛거리다|v|hesitate|act|vi
쭈뼛쭈뼛|adv|hesitantly|manner
찌그러뜨리다|v|crush|act
찌그리다|v|crumple|act
찍|adv|with a squeak|manner
찍찍|adv|squeakily|manner
찐만두|n|steamed dumplings|food|pl
찔끔하다|v|flinch|act|vi
찔레꽃|n|wild rose|plant
찜질방|n|Korean sauna|building|prep=at
찜통|n|steamer|tool
찝다|v|pinch|act
찝찔하다|a|salty|quality
찡긋하다|v|wink|act
차감하다|v|deduct|act|에서=from
차고|n|garage|building
차돌|n|quartz|nature|mass
차렷|intj|attention|speech
차명|n|borrowed name|info|prep=under
차선책|n|second-best option|plan
차시|n|class session|duration
차일|n|awning|artifact
차임벨|n|chime|device
차입금|n|borrowings|money|pl
차입하다|v|borrow|transfer|에서=from
차전놀이|n|chariot battle game|sport
차주|n|car owner|person
차주|n|borrower|person|near:대출,금리,은행,상환
차츰차츰|adv|gradually|frequency
착란|n|confusion|disease|mass
착륙복행|n|go-around|motion
착복|n|embezzlement|crime|mass
착복하다|v|embezzle|crime
착시|n|optical illusion|perception
착안|n|idea|thought
착잡|n|mixed feelings|emotion|pl
착지하다|v|land|event|vi 에=on
착착|adv|steadily|manner
찬|n|side dish|food
찬거리|n|groceries|food|pl
찬동하다|v|endorse|act|에=obj
찬미가|n|hymn|media
찬미하다|v|praise|speech
찬밥|n|cold rice|food|mass
찬불가|n|Buddhist hymn|media
찬성표|n|vote in favor|act
찬송|n|hymn|media
찬장|n|cupboard|artifact
찬탄|n|admiration|emotion|mass
찬탈|n|usurpation|crime|mass
찬합|n|stacked lunch box|artifact
찰거머리|n|leech|animal
찰떡|n|sticky rice cake|food
찰떡궁합|n|perfect match|state
찰랑거리다|v|ripple|motion|vi
찰칵|adv|with a click|manner
참가비|n|entry fee|money
참개구리|n|black-spotted frog|animal
참견|n|interference|act|mass
참관|n|observation|perception|mass
참관인|n|observer|person
참교육|n|true education|field|mass
참담|n|misery|emotion|mass
참말로|adv|really|degree
참모습|n|true nature|quality|mass
참문어|n|common octopus|animal
참사관|n|counselor|title
참선하다|v|meditate|act|vi
참수하다|v|behead|crime
참여국|n|participating country|country
참여도|n|participation|quantity|mass
참여율|n|participation rate|quantity
참의원|name|House of Councillors|org|the
참이름|n|true name|info
참작|n|consideration|thought|mass
참전국|n|combatant nation|country
참종개|n|Korean spine loach|animal
참칭하다|v|falsely claim|speech
참하다|a|demure|quality
참호|n|trench|place
참회하다|v|repent|emotion
찹쌀떡|n|sticky rice cake|food
찻값|n|car price|money
찻길|n|road|way|prep=on
찻종|n|teacup|artifact
창가집|n|songbook|text
창궐하다|v|run rampant|event|vi
창극|n|Korean traditional opera|media|mass
창기|n|prostitute|person|female
창기라이|name|Tsvangirai|surname
창단하다|v|found|act
창달|n|advancement|change|mass
창당하다|v|found|act
창당하다|v|found a party|act|obj:-
창립자|n|founder|title
창법|n|singing style|plan
창사|n|founding|act|mass
창안|n|invention|act
창업주|n|founder|title
창작가|n|creator|person
창작물|n|creative work|media
창작집|n|collection of original works|text
창작품|n|original work|media
창제|n|creation|act|mass
창조력|n|creativity|quality|mass
창조주|n|Creator|person|the
창칼|n|spears and swords|weapon|pl
창턱|n|windowsill|artifact|prep=on
찾아뵈다|v|visit|act
찾아지다|v|be found|event
채광|n|natural lighting|nature|mass
채광|n|mining|act|mass near:광산,광석,광물
채권자|n|creditor|person
채근하다|v|press|speech|에게=obj comp=objto
채록하다|v|record|act
채무자|n|debtor|person
채산성|n|profitability|quality|mass
채색화|n|color painting|media
채식|n|vegetarian diet|food|adj=vegetarian
채점하다|v|grade|act
채찍질|n|whipping|act|mass
채찍질하다|v|whip|act
채취선|n|dredger|vehicle
채층|n|chromosphere|nature|the
채택료|n|adoption fee|money
채플|n|chapel|building
책갈피|n|bookmark|artifact
책값|n|book price|money
책꽂이|n|bookshelf|artifact|prep=on
책망|n|reproach|speech|mass
책망하다|v|reproach|speech
책머리|n|preface|text
책상머리|n|desk|artifact|prep=at
책임제|n|responsibility system|plan
챙|n|brim|clothing
처가살이|n|living with the wife's family|state|mass
처가살이혼|n|matrilocal marriage|state|mass
처단하다|v|punish|act
처벌법|n|punishment act|law
처서|name|Cheoseo|day
처세술|n|worldly wisdom|quality|mass
처소|n|residence|building
처장|n|director|title
처제|n|sister-in-law|kin|female
처질|n|wife's nephew|kin|male
처질녀|n|wife's niece|kin|female
처참히|adv|horribly|manner
처첩|n|wives and concubines|kin|pl
처치하다|v|dispose|act|을=of
처형장|n|execution ground|place|prep=at
천구|n|celestial sphere|nature|the prep=on
천금|n|fortune|money
천기|n|secrets of heaven|info|pl the
천년|n|millennium|duration
천대|n|contempt|act|mass
천대받다|v|be despised|state|에게=by
천대하다|v|despise|act
천덕꾸러기|n|outcast|person
천도하다|v|move the capital|act|로=to
천렵|n|river fishing|act|mass
천리|n|thousand ri|quantity
천명|n|mandate of heaven|idea|the
천문관|n|planetarium|building
천변|n|riverside|place|prep=on
천생|a|born|quality
천성적|a|innate|quality
천수답|n|rain-fed paddy|land
천시하다|v|look down|emotion|을=on
천신|n|god of heaven|agent
천신만고|n|great hardship|state|mass
천안통|n|clairvoyance|quality|mass
천양지차|n|world of difference|abstract
천연고무|n|natural rubber|substance|mass
천연덕스럽다|a|nonchalant|quality
천연두|n|smallpox|disease|mass
천연색|n|natural color|color|mass
천왕성|name|Uranus|nature|prep=on
천재성|n|genius|quality|mass
천재지변|n|natural disaster|event
천정부지|a|skyrocketing|quality
천정부지로|adv|sky-high|manner
천제|n|Lord of Heaven|agent|the
천주|name|God|agent
천주교회|n|Catholic Church|org|the
천직|n|calling|act
천진스럽다|a|innocent|quality
천착하다|v|delve|thought|에=into 을=into
천태만상|n|great variety|quality
천편일률적|a|monotonous|quality
천하장사|n|champion wrestler|title
철갑|n|iron armor|weapon|mass
철강재|n|steel products|substance|pl
철골|n|steel frame|artifact
철교|n|railway bridge|way|prep=on
철군|n|troop withdrawal|motion
철도망|n|rail network|way
철두철미하다|a|thorough|quality
철딱서니|n|sense|quality|mass
철렁|adv|with a jolt|manner
철모|n|helmet|clothing
철모르다|a|naive|quality
철물점|n|hardware store|building|prep=at
철석같다|a|firm|quality
철석같이|adv|firmly|frequency
철썩|adv|with a splash|manner
철옹성|n|impregnable fortress|building
철자법|n|spelling|language|mass
철저|n|thoroughness|quality|mass adj=thorough
철쭉|n|royal azalea|plant
철칙|n|ironclad rule|law
철커덕|adv|with a clank|manner
철탑|n|steel tower|building
철퍼덕|adv|with a plop|manner
철하다|v|file|act
철학가|n|philosopher|person
철학하다|v|philosophize|thought|vi
첨가|n|addition|act|mass
첨가제|n|additive|substance
첨병|n|vanguard|person
첨삭|n|editing|act|mass
첩첩이|adv|in layers|manner
첫날밤|n|wedding night|time|prep=on
첫소리|n|initial sound|language
첫인사|n|first greeting|speech
첫차|n|first train|vehicle|the
청개구리|n|tree frog|animal
청경채|n|bok choy|food|mass
청국장|n|cheonggukjang|food|mass
청기와|n|blue roof tile|artifact
청렴결백하다|a|incorruptible|quality
청명하다|a|clear|quality
청문|n|hearing|meeting
청부|n|contract|law
청상|n|young widow|person|female
청상과부|n|young widow|person|female
청색증|n|cyanosis|disease|mass
청순|n|innocence|quality|mass adj=innocent
청승|n|self-pity|emotion|mass
청승맞다|a|pitiful|quality
청신호|n|green light|info
청약하다|v|subscribe|act|에=for 을=for
청운|n|high ambition|emotion|mass
청원서|n|petition|text
청장년|n|young and middle-aged people|group|pl
청정하다|a|clean|quality
청주|name|Cheongju|city
청주|n|clear rice wine|drink|mass near:술,간장,막걸리,소주,마시다,큰술,빚다
청진기|n|stethoscope|tool
청천벽력|n|bolt from the blue|event
청첩장|n|wedding invitation|text
청청하다|a|verdant|quality
청초하다|a|pure|quality
청취|n|listening|perception|mass
청회색|n|bluish gray|color|mass
체감하다|v|feel|perception
체급|n|weight class|sport
체납자|n|delinquent taxpayer|person
체득|n|mastery|thought|mass
체류자|n|resident|person
체면치레|n|face-saving|act|mass
체모|n|body hair|body|mass
체신|n|postal service|field
체위|n|position|state
체육계|n|sports world|group|the
체재|n|format|abstract
체전|n|sports festival|sport|prep=at
체질적|a|constitutional|quality
체크무늬|n|plaid|artifact|mass
체크인하다|v|check in|act|vi 에=at
체통|n|dignity|quality|mass
체험담|n|personal account|text
첼리스트|n|cellist|title
쳄발로|n|harpsichord|instrument
쳇바퀴|n|treadmill|artifact
쳐내다|v|knock _ away|act
쳐부수다|v|crush|act
초강대국|n|superpower|country
초계함|n|corvette|vehicle
초고|n|first draft|text
초고추장|n|vinegared chili paste|food|mass
초극하다|v|overcome|act
초급|a|beginner|quality
초기작|n|early work|media
초긴장|n|high alert|state|mass prep=on
초년|n|early years|duration|pl
초년생|n|beginner|person
초능력|n|supernatural power|quality
초당적|a|bipartisan|quality
초대받다|v|be invited|event|에=to 에게=by
초동|a|initial|quality
초등부|n|elementary division|group
초딩|n|grade schooler|person
초례청|n|wedding hall|building
초록빛|n|green|color|mass
초롱초롱|adv|brightly|manner
초롱초롱하다|a|sparkling|quality
초만원|a|packed|state
초벌|a|preliminary|quality
초범|n|first offender|person
초병|n|sentry|person
초본|n|abstract|text
초본|a|herbaceous|quality|head:식물
초봉|n|starting salary|money
초빙|n|invitation|act|adj=visiting
초상집|n|house of mourning|building
초석|n|cornerstone|artifact
초선|a|first-term|quality
초신성|n|supernova|nature
초심자|n|beginner|person
초야|n|remote countryside|place|the
초연|n|premiere|event
초엽|n|early part|time|the
초월|n|transcendence|state|mass
초유|a|unprecedented|quality
초유|n|colostrum|drink|mass near:모유,젖,면역,아기
초은하단|n|supercluster|nature
초인적|a|superhuman|quality
초읽기|n|countdown|event
초임|n|starting salary|money|adj=newly_appointed
초자연적|a|supernatural|quality
초장|n|vinegared chili paste|food|mass
초장|n|outset|time|the prep=at near:처음,기선,경기
초전도|n|superconductivity|nature|mass adj=superconducting
초조감|n|anxiety|emotion|mass
초주검|a|half dead|state
초지|n|grassland|land|mass
초청받다|v|be invited|event|에=to 에게=by
초청장|n|invitation|text
초콜렛|n|chocolate|food|mass
초토화|n|devastation|act|mass
초파일|name|Buddha's Birthday|day|prep=on
초하루|n|first day of the month|day|the prep=on
초하룻날|n|first day of the month|day|the prep=on
초행길|n|first trip|motion|prep=on
초현실주의|n|surrealism|idea|mass adj=surrealist
초혼|n|first marriage|event
