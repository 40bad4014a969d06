# Rare words, 남존여비 to 미적지근하다. Model-written.
남존여비|n|male chauvinism|idea|mass
남침|n|invasion of the South|act
남파|n|dispatch to the South|act|mass
남편감|n|potential husband|person|male
남풍|n|south wind|weather
남하|n|southward advance|motion
남해안|n|south coast|land|the prep=on
남행하다|v|go south|motion|vi
남향|a|south-facing|quality
납기|n|delivery date|time
납덩이|n|lump of lead|substance
납북되다|v|be abducted to North Korea|crime
납입|n|payment|transfer
납입금|n|payment|money
납입하다|v|pay|transfer
납작|adv|flat|manner
납치범|n|kidnapper|person
낭독|n|reading|speech
낭랑하다|a|resonant|quality
낭만파|n|Romantic school|group|the adj=Romantic
낭비적|a|wasteful|quality
낭설|n|false rumor|info
낭송|n|recitation|speech
낭송하다|v|recite|speech
낭인|n|ronin|person
낭자|n|maiden|person|female
낭자하다|v|be splattered|state
낭패하다|v|be in trouble|state
낮도깨비|n|daytime goblin|agent
낮술|n|daytime drinking|act|mass
낯모르다|a|unfamiliar|quality
낯짝|n|face|body
낱|n|piece|unit
낱낱|n|each one|quantity|mass
낱장|n|single sheet|artifact
내갈기다|v|scrawl|act
내걸리다|v|be hung|state|에=on
내공|n|expertise|quality|mass
내구|n|durability|quality|mass
내구재|n|durable goods|artifact|pl
내국세|n|internal tax|money
내돌리다|v|pass _ around|act
내러티브|n|narrative|info
내레이션|n|narration|speech|mass
내려뜨리다|v|drop|act
내려받다|v|download|transfer|에서=from
내리꽂히다|v|plunge|motion|vi 에=into
내리누르다|v|press _ down|act
내리쪼이다|v|beat down|event|vi
내면세계|n|inner world|abstract
내면화하다|v|internalize|thought
내몰리다|v|be driven|event|에=into 로=into
내무|n|internal affairs|field|pl adj=interior
내무부|name|Interior Ministry|org|the
내무실|n|barracks|building|pl
내밀하다|a|intimate|quality
내방하다|v|visit|motion|에=obj
내벽|n|inner wall|building|prep=on
내빈|n|guest|person
내빼다|v|run off|motion|vi
내뻗다|v|stretch _ out|act
내사하다|v|investigate|act
내색하다|v|show|act
내선|n|extension|device
내세|n|afterlife|state|the
내세관|n|view of the afterlife|idea
내쇼널|a|national|quality
내시|n|eunuch|person|male
내실화|n|strengthening|change|mass
내역서|n|statement|text
내열|a|heat-resistant|quality
내왕|n|traffic|motion|mass
내외분|n|couple|kin
내용적|a|substantive|quality
내재|a|intrinsic|quality
내조|n|wife's support|act|mass
내조자|n|supportive spouse|kin
내조하다|v|support|act
내치다|v|cast _ out|act
내칙|n|internal rule|law
내통하다|v|collude|crime|vi
내혼|n|endogamy|law|mass
내후년|n|year after next|time|the
냉가슴|n|secret anguish|emotion|mass
냉대|n|cold treatment|act|mass
냉동고|n|freezer|device
냉동실|n|freezer|device
냉소주의|n|cynicism|idea|mass
냉소하다|v|sneer|act|을=at
냉장|n|refrigeration|act|mass adj=refrigerated
냉정|n|composure|state|mass
냉정히|adv|calmly|manner
냉철히|adv|coolly|manner
냉커피|n|iced coffee|drink|mass
냉하다|a|cold|quality
냠냠|intj|yum|sound
너럭바위|n|flat rock|nature|prep=on
너스레|n|banter|speech|mass
너울|n|swell|nature
너울거리다|v|undulate|motion|vi
너울너울|adv|in waves|manner
너울성|a|swelling|quality
너저분하다|a|messy|quality
너클|n|knuckle|body
너풀너풀|adv|with a flutter|manner
널뛰기|n|seesawing|sport|mass
널어놓다|v|hang _ out|act
넓적다리|n|thigh|body
넘겨다보다|v|peer|perception|을=at
넘겨짚다|v|guess|thought
넘실거리다|v|surge|motion|vi
넘실대다|v|surge|motion|vi
넘어다보다|v|look over|perception
넙죽|adv|readily|frequency
넝마주이|n|ragpicker|person
네네|intj|yes, yes|speech
네덜란드어|name|Dutch|language
네모|n|square|abstract
네발|n|four legs|body|pl adj=four-legged
네비게이션|n|navigation system|device
네온|n|neon|substance|mass
네이션|n|nation|country
넥|n|neck|body
노가다|n|manual labor|act|mass
노곤하다|a|drowsy|state
노골화하다|v|become blatant|change|vi
노구|n|aged body|body
노끈|n|string|cord|mass
노년기|n|old age|time|mass
노년층|n|elderly|group|pl the
노다지|n|bonanza|money
노닥거리다|v|chat idly|speech|vi
노동권|n|labor rights|law|pl
노동요|n|work song|media
노동직|n|manual job|act
노란빛|n|yellow|color|mass
노랑이|n|miser|person
노래자랑|n|singing contest|meeting
노래지다|v|turn yellow|change|vi
노랫가락|n|tune|sound
노령|n|old age|time|mass adj=elderly
노령화|n|aging|change|mass
노르스름하다|a|yellowish|color
노른자위|n|yolk|food|adj=prime
노름하다|v|gamble|act|vi
노림수|n|ploy|plan
노망기|n|senility|disease|mass
노무|n|labor|act|mass
노무자|n|laborer|person
노무직|n|manual job|act
노발대발하다|a|furious|emotion
노벨상|n|Nobel Prize|artifact|the
노새|n|mule|animal
노소|n|young and old|group|pl
노쇠|n|frailty|state|mass
노쇠하다|a|frail|state
노숙|n|homelessness|state|mass adj=homeless
노숙인|n|homeless person|person
노숙하다|v|sleep on the street|act|vi
노승|n|old monk|person
노신사|n|old gentleman|person|male
노심초사하다|v|fret|emotion|vi
노엽다|a|offended|emotion
노인장|n|old man|person|male
노인층|n|elderly|group|pl the
노정|n|journey|motion
노천|a|open-air|quality
노총각|n|old bachelor|person|male
노파심|n|excessive concern|emotion|mass
노환|n|old age|disease|mass
노후하다|a|aging|quality
녹각|n|antler|body
녹는점|n|melting point|quantity
녹두|n|mung bean|food
녹아내리다|v|melt|change|vi
녹아들다|v|blend|change|vi 에=into
녹음테이프|n|audiotape|media
녹작지근하다|a|languid|state
녹즙|n|green juice|drink|mass
녹초|n|wreck|state
녹초+가 되다|a|exhausted|state
논객|n|pundit|person
논고|n|closing argument|speech
논길|n|paddy path|way|prep=on
논농사|n|rice farming|act|mass
논단|n|forum|text
논둑|n|paddy bank|land|prep=on
논란거리|n|subject of controversy|problem
논리성|n|logic|quality|mass
논박하다|v|refute|speech
논설문|n|persuasive essay|text
논술문|n|essay|text
논술하다|v|discuss|speech
논스톱|a|nonstop|quality
논외|a|beside the point|quality|post
논일|n|paddy work|act|mass
논제|n|topic|idea
논증하다|v|demonstrate|speech
놀고먹다|v|live idly|act|vi
놀라워하다|v|marvel|emotion|을=at 에=at
놀람|n|surprise|emotion|mass
놀아나다|v|be manipulated|event|에=by 에게=by
놀음|n|play|act|mass
놀이꾼|n|performer|person
놀이동산|n|amusement park|place|prep=at
놀이판|n|performance|meeting
놀이패|n|troupe|group
놀잇감|n|toy|artifact
놈팡이|n|bum|person|male
놋|n|brass|substance|mass
놋그릇|n|brass bowl|artifact
놋쇠|n|brass|substance|mass
농구공|n|basketball|artifact
농구화|n|basketball shoes|clothing|pl
농군|n|farmer|person
농노|n|serf|person
농담조|n|joking tone|speech
농대|n|agricultural college|org
농락|n|manipulation|act|mass
농락하다|v|toy|act|을=with
농무|n|agriculture|field|mass
농민회|n|farmers' association|org
농번기|n|busy farming season|time|the
농사꾼|n|farmer|person
농사철|n|farming season|time|the
농성하다|v|stage a sit-in|act|vi
농수산|n|agriculture and fisheries|field|mass
농아|n|deaf person|person
농악|n|farmers' music|media|mass
농악대|n|farmers' band|group
농업용수|n|agricultural water|substance|mass
농원|n|farm|place|prep=on
농축하다|v|concentrate|act
농축하다|v|enrich|act|obj:우라늄
농한기|n|farming off-season|time|the
높낮이|n|height|quantity
놓여나다|v|be released|event|에서=from
놔주다|v|let _ go|act
뇌관|n|detonator|weapon
뇌다|v|repeat|speech
뇌신경|n|cranial nerve|body
뇌종양|n|brain tumor|disease
뇌파|n|brain waves|body|pl
뇌혈관|n|cerebral blood vessel|body|adj=cerebrovascular
누계|n|cumulative total|quantity
누락|n|omission|event
누런색|n|yellow|color|mass
누룩|n|fermentation starter|food|mass
누룽지|n|scorched rice|food|mass
누르스름하다|a|yellowish|color
누린내|n|gamy smell|quality
누설|n|leak|act
누설하다|v|leak|speech
누수|n|water leak|event
누적하다|v|accumulate|change
누전|n|short circuit|event
누증|n|cumulative increase|change
누진세|n|progressive tax|money
누차|adv|repeatedly|frequency
누출하다|v|leak|event
눈가루|n|powdery snow|weather|mass
눈가리개|n|blindfold|clothing
눈가림|n|window dressing|act|mass
눈깔|n|eye|body
눈깔사탕|n|hard candy|food
눈꼬리|n|corner of the eye|body
눈덩이|n|snowball|nature
눈물샘|n|tear gland|body
눈물짓다|v|shed tears|emotion|vi
눈사람|n|snowman|artifact
눈썰매장|n|sledding hill|place|prep=at
눈썰미|n|keen eye|quality
눈여기다|v|observe|perception
눈요기|n|feast for the eyes|perception
눈웃음|n|smiling eyes|act|pl
눈짓하다|v|signal with one's eyes|act|vi
눈칫밥|n|grudging hospitality|act|mass
눈코|n|eyes and nose|body|pl
눌러쓰다|v|pull _ down|act
눌러앉다|v|stay on|state|vi
뉘다|v|lay _ down|act|에=on
뉘엿뉘엿|adv|slowly|manner
뉴미디어|n|new media|media|mass
느낌표|n|exclamation mark|text
느림보|n|slowpoke|person
느릿느릿하다|a|slow|quality
느릿하다|a|slow|quality
느티나무|n|zelkova tree|plant
늑골|n|rib|body
늘그막|n|old age|time|mass
늙수그레하다|a|oldish|quality
능구렁이|n|sly old fox|person
능금|n|crab apple|food
능동|a|active|quality
능동성|n|initiative|quality|mass
능률적|a|efficient|quality
능멸|n|contempt|emotion|mass
능수능란하다|a|skillful|quality
능청스럽다|a|sly|quality
늦깎이|n|late bloomer|person
늦더위|n|late summer heat|weather|mass
늦봄|n|late spring|time|mass
늦여름|n|late summer|time|mass
늪지대|n|swampland|land|mass
니기미|intj|damn it|speech
니트|n|knitwear|clothing|mass
닉네임|n|nickname|info
다가들다|v|draw near|motion|vi
다가앉다|v|sit closer|motion|vi
다각|a|multilateral|quality
다각도|n|various angles|abstract|pl prep=from
다각화|n|diversification|change|mass
다갈색|n|dark brown|color|mass
다과|n|refreshments|food|pl
다기능|a|multifunctional|quality
다년생|a|perennial|quality
다다미|n|tatami|artifact|mass
다다익선|n|the more the better|idea|mass
다단계|a|multilevel|quality
다당제|n|multiparty system|law
다듬이|n|cloth beating|act|mass
다디달다|a|very sweet|quality
다리품|n|legwork|act|mass
다림질|n|ironing|act|mass
다림질하다|v|iron|act
다매체|n|multimedia|media|mass
다면|a|multifaceted|quality
다면적|a|multifaceted|quality
다분하다|a|considerable|quantity
다사다난하다|a|eventful|quality
다색|a|multicolored|color
다세대|a|multifamily|quality
다실|n|tearoom|building
다양화하다|v|diversify|change
다용도|a|multipurpose|quality
다용도실|n|utility room|building
다운로드하다|v|download|transfer|에서=from
다운하다|v|download|transfer|에서=from
다원|a|plural|quality
다원적|a|pluralistic|quality
다원화|n|diversification|change|mass
다음가다|v|come second|state|vi 에=to
다음번|n|next time|time|mass adj=next
다의어|n|polysemous word|info
다이|n|stand|artifact
다이내믹하다|a|dynamic|quality
다이너마이트|n|dynamite|weapon|mass
다이빙계|n|diving community|group|the
다이빙하다|v|dive|motion|vi 에=into 로=into
다이어리|n|diary|text
다이오드|n|diode|device
다자간|a|multilateral|quality
다작|n|prolific output|act|mass adj=prolific
다정다감하다|a|warmhearted|quality
다정스럽다|a|affectionate|quality
다정히|adv|affectionately|manner
다짜고짜로|adv|abruptly|frequency
다채널|a|multichannel|quality
다크호스|n|dark horse|person
다트|n|darts|sport|mass
다품종|a|multi-product|quality
다혈질|a|hot-tempered|quality
닦달하다|v|badger|speech
단감|n|sweet persimmon|food
단결권|n|right to organize|law|the
단결력|n|solidarity|quality|mass
단결심|n|team spirit|emotion|mass
단골손님|n|regular customer|person
단골집|n|favorite place|building
단과|a|single-subject|quality
단교|n|severance of diplomatic ties|act|mass
단교하다|v|sever diplomatic ties|act|vi
단구|n|terrace|land
단기전|n|short contest|sport
단꿈|n|sweet dream|idea
단념|n|resignation|thought|mass
단두대|n|guillotine|tool
단막극|n|one-act play|media
단말|n|terminal|device
단말마|n|death throes|event|pl
단면적|n|cross-sectional area|quantity
단명|n|short life|state
단명하다|a|short-lived|quality
단무지|n|pickled radish|food|mass
단박|n|instant|time
단발|n|bobbed hair|body|mass
단발|a|single|quantity|head:엔진,사격,사건
단백|n|protein|substance|mass
단백하다|a|light|quality
단색|n|solid color|color|adj=monochrome
단선|n|single track|way
단선적|a|linear|quality
단소|n|short bamboo flute|instrument
단속반|n|enforcement team|group
단시간|n|short time|duration
단시일|n|short time|duration
단역|n|minor role|abstract
단연코|adv|definitely|frequency
단열|n|insulation|act|mass
단오|name|Dano|day|prep=on
단옷날|name|Dano|day|prep=on
단일팀|n|unified team|group
단일화하다|v|unify|change
단자사|n|short-term finance company|org
단잠|n|sound sleep|state|mass
단전|n|power cut|event
단절감|n|sense of disconnection|emotion
단정적|a|categorical|quality
단정히|adv|neatly|manner
단죄|n|condemnation|act|mass
단초|n|starting point|abstract|의=for
단출하다|a|simple|quality
단춧구멍|n|buttonhole|artifact
단층집|n|one-story house|building
단칸|a|one-room|quality
단칼|n|single stroke|act
단팥|n|sweet red bean|food
단풍잎|n|maple leaf|plant
단합하다|v|unite|act|vi
단행|n|implementation|act|mass
닫아걸다|v|lock|act
달구경|n|moon viewing|act|mass
달그락|adv|with a clatter|manner
달그락거리다|v|clatter|event|vi
달나라|n|moon|nature|the prep=on
달님|n|moon|nature|the
달달하다|a|sweet|quality
달리기하다|v|run|motion|vi
달린옷|n|dress|clothing
달변|n|eloquence|quality|mass
달싹|adv|slightly|manner
달음박질|n|running|motion|mass
달집태우기|n|full moon bonfire|meeting
달착지근하다|a|sweetish|quality
달팽이|n|snail|animal
달포|n|month or so|duration
닭갈비|n|spicy stir-fried chicken|food|mass
닭똥|n|chicken droppings|substance|pl
닭싸움|n|cockfight|sport
닭장|n|chicken coop|building
닮은꼴|n|look-alike|abstract
담낭|n|gallbladder|body
담담히|adv|calmly|manner
담당관실|n|office|org
담대하다|a|bold|quality
담도|n|bile duct|body
담력|n|courage|quality|mass
담뱃대|n|tobacco pipe|artifact
담뱃재|n|cigarette ash|substance|mass
담벽|n|wall|artifact
담비|n|marten|animal
담뿍|adv|abundantly|manner
담소하다|v|chat|speech|vi
담수호|n|freshwater lake|water
담임선생|n|homeroom teacher|title
담쟁이덩굴|n|ivy|plant|mass
담즙산염|n|bile salt|substance
담판|n|negotiation|speech
담합하다|v|collude|crime|vi
담황색|n|pale yellow|color|mass
답례|n|return gift|transfer
답례하다|v|reciprocate|act|vi
답방|n|return visit|act
답변서|n|written response|text
답보|n|standstill|state
답신|n|reply|text
당구공|n|billiard ball|artifact
당권|n|party leadership|abstract|mass
당귀|n|angelica root|medicine|mass
당대회|n|party congress|meeting|prep=at
당도|n|sugar content|quantity|mass
당락|n|outcome|event
당론|n|party line|plan
당리당략|n|partisan interests|plan|pl
당무|n|party affairs|act|pl
당비|n|party dues|money|pl
당비서|n|party secretary|title
당숙모|n|wife of one's father's cousin|kin|female
당연지사|n|matter of course|abstract
당위|n|imperative|idea
당좌|n|checking account|money
당주|n|head of the family|person
당질|n|carbohydrate|substance
당파|n|faction|group|adj=partisan
당해인|n|person concerned|person
당협|n|local party chapter|org
당혹|n|bewilderment|emotion|mass
대가족|n|extended family|group
대게|n|snow crab|food
대격|n|accusative case|info|the
대견스럽다|a|admirable|quality
대관|n|venue rental|transfer|mass
대관식|n|coronation|meeting|prep=at
대관절|adv|on earth|frequency
대교|n|bridge|way|prep=on
대교구장|n|archbishop|title
대구류|n|cod|animal|mass
대궐|n|palace|building
대극장|n|grand theater|building|prep=at
대기록|n|great record|event
대납|n|payment by proxy|transfer|mass
대내|a|domestic|quality
대내외|a|domestic and foreign|quality
대내외적|a|internal and external|quality
대내적|a|internal|quality
대단원|n|finale|event
대단위|a|large-scale|size
대담성|n|boldness|quality|mass
대도|n|master thief|person
대동|n|great unity|state|mass
대동맥|n|aorta|body|the
대동소이하다|a|much the same|quality|와=as
대디|n|daddy|kin|male
대령하다|v|present|transfer
대롱거리다|v|dangle|state|vi
대롱대롱|adv|loosely|manner
대리자|n|proxy|person
대리하다|v|represent|act
대망|n|great ambition|plan|adj=long-awaited
대모|n|godmother|kin|female
대못|n|spike|tool
대문짝만하다|a|huge|size
대물림|n|inheritance|transfer|mass
대밭|n|bamboo grove|land
대벌레|n|stick insect|animal
대법관|n|Supreme Court justice|title
대법원|name|Supreme Court|org|the
대변혁|n|revolution|change
대분류|n|major category|abstract
대사건|n|major event|event
대상국|n|target country|country
대상물|n|object|concrete
대상지|n|site|place
대서특필|n|headline coverage|info|mass
대선배|n|much older senior|kin
대설|n|heavy snow|weather|mass
대성당|n|cathedral|building
대성통곡|n|loud wailing|act|mass
대성황|n|great success|event
대소동|n|uproar|event
대숲|n|bamboo forest|land
대승|n|great victory|event
대승|name|Mahayana|idea|near:불교,소승,경전
대승적|a|broad-minded|quality
대어|n|big fish|animal
대여점|n|rental shop|building|prep=at
대여하다|v|rent|transfer
대역폭|n|bandwidth|quantity|mass
대연합|n|grand coalition|org
대용물|n|substitute|artifact
대우주|n|macrocosm|nature|the
대원칙|n|basic principle|law
대응력|n|responsiveness|quality|mass
대의명분|n|just cause|idea
대이동|n|great migration|motion
대인적|a|interpersonal|quality
대입하다|v|substitute|act|에=into
대자|n|godson|kin|male
대자보|n|wall poster|text
대잔치|n|grand feast|meeting
대장군|n|general|title
대장균|n|E. coli|animal|mass
대장부|n|real man|person|male
대장장이|n|blacksmith|person
대저|adv|generally speaking|link
대저택|n|mansion|building
대전제|n|major premise|idea
대전환|n|major shift|change
대절하다|v|charter|transfer
대접받다|v|be treated|event|을=to
대조표|n|comparison table|text
대졸자|n|college graduate|person
대종|n|mainstay|abstract
대종교|name|Daejonggyo|idea
대좌|n|senior colonel|title
대중식당|n|casual restaurant|building
대중오락|n|popular entertainment|act|mass
대중화하다|v|popularize|change
대증|a|symptomatic|quality
대지진|n|great earthquake|event
대진표|n|bracket|text
대책반|n|task force|group
대책위|n|task force|org
대청소|n|big cleanup|act
대체물|n|substitute|artifact|의=for
대축제|n|grand festival|meeting
대출받다|v|borrow|transfer|에서=from
대충대충|adv|carelessly|manner
대탐험대|n|great expedition|group
대테러|n|counterterrorism|act|mass
대퇴부|n|thigh|body
대파|n|green onion|food
대파하다|v|crush|act
대평원|n|great plain|land|prep=on
대포알|n|cannonball|weapon
대폿집|n|tavern|building
대표제|n|representation system|law
대필|n|ghostwriting|act|mass
대필하다|v|ghostwrite|act
대하|n|prawn|food
대하드라마|n|epic drama|media
대하소설|n|epic novel|text
대학살|n|massacre|crime
대학원장|n|graduate school dean|title
대학자|n|great scholar|person
대한|name|Korea|country|adj=Korean
대항전|n|competition|sport
대행업체|n|agency|org
대행진|n|grand march|meeting
대행하다|v|handle|act
대혁명|n|great revolution|event
대형차|n|full-size car|vehicle
대홍수|n|great flood|weather
대회장|n|venue|place|prep=at
댓|det|about five|quantity
댓돌|n|stone step|artifact|prep=on
댕기|n|hair ribbon|clothing
더더구나|adv|moreover|link
더더군다나|adv|moreover|link
더듬더듬|adv|haltingly|manner
더디|adv|slowly|manner
더러움|n|dirt|substance|mass
더럭|adv|suddenly|frequency
더부룩하다|a|bloated|state
더빙하다|v|dub|act|로=into
더없다|a|supreme|quality
더티|a|dirty|quality
덕스럽다|a|virtuous|quality
덕지덕지|adv|thickly|manner
덕행|n|virtuous conduct|act|mass
덜덜거리다|v|rattle|event|vi
덜되다|a|half-baked|quality
덜떨어지다|a|dim-witted|quality
덜렁|adv|all alone|manner
덜렁거리다|v|dangle|state|vi
덜커덕|adv|with a clunk|manner
덜커덩거리다|v|rattle|event|vi
덜컥거리다|v|rattle|event|vi
덤불|n|bush|plant
덤프트럭|n|dump truck|vehicle
덥수룩하다|a|shaggy|quality
덥치다|v|hit|event
덧나다|v|get infected|change|vi
덧대다|v|add|act|에=to
덧문|n|shutter|artifact
덧뵈기|n|mask play|media
덧셈법|n|addition|act|mass
덧칠하다|v|paint over|act|에=obj
덩더꿍|adv|to the drumbeat|manner
덩실덩실|adv|joyfully|manner
덩실하다|a|imposing|quality
덮밥|n|rice bowl|food
덮어놓다|v|cover|act
덮어놓고|adv|blindly|frequency
덮어쓰다|v|overwrite|act
덮어씌우다|v|pin|act|에게=on
덮히다|v|be covered|state|로=with 에=with
데굴데굴|adv|over and over|manner
데르비시|n|dervish|person
데모크라시|n|democracy|idea|mass
데모하다|v|demonstrate|act|vi
데뷔전|n|debut match|sport
데생|n|drawing|media
데스|n|death|event|mass
데스크톱|n|desktop|device
데치다|v|blanch|act
뎅|intj|dong|sound
도강|n|river crossing|motion
도굴하다|v|loot|crime
도급|n|contracting|act|mass
도깨비불|n|will-o'-the-wisp|nature
도끼눈|n|glare|perception
도난하다|v|steal|crime
도난당하다|v|be stolen|crime
도넛|n|doughnut|food
도농|a|urban-rural|quality
도덕관|n|moral outlook|idea
도덕률|n|moral code|law
도도히|adv|proudly|manner
도둑고양이|n|stray cat|animal
도란도란|adv|softly|manner
도량형|n|weights and measures|unit|pl
도령|n|young master|title|male
도료|n|paint|substance|mass
도리깨|n|flail|tool
도리질하다|v|shake one's head|act|vi
도립|a|provincial|quality
도마뱀|n|lizard|animal
도막|n|piece|concrete
도망자|n|fugitive|person
도모|n|promotion|act|mass
도미|n|sea bream|food|mass
도박꾼|n|gambler|person
도박장|n|gambling house|building
도발하다|v|provoke|act
도배|n|wallpapering|act|mass
도배하다|v|plaster|act|로=with
도살장|n|slaughterhouse|building
도살하다|v|slaughter|act
도상|n|icon|media
도색|n|painting|act|mass
도서물|n|books|text|pl
도술|n|Taoist magic|act|mass
도스|name|DOS|software
도시민|n|city dweller|person
도시하다|v|illustrate|act
도시화율|n|urbanization rate|quantity
도식화하다|v|schematize|act
도심지|n|downtown area|region
도어|n|door|artifact
도어맨|n|doorman|person
도열하다|v|line up|act|vi
도예가|n|potter|person
도용하다|v|steal|crime
도움받다|v|get help|event|vi 에게=from
도읍지|n|capital|city
도인술|n|Taoist exercise|act|mass
도입기|n|introductory period|time
도입부|n|introduction|text
도작|n|rice cultivation|act|mass
도제|n|apprentice|person
도중하차|n|dropping out|act|mass
도중하차하다|v|drop out|act|vi 에서=of
도착지|n|destination|place|prep=at
도청기|n|listening device|device
도청하다|v|wiretap|crime
도체|n|conductor|substance
도취하다|a|intoxicated|emotion|에=with
도킹하다|v|dock|motion|vi 에=with
도탄|n|misery|state|mass
도태|n|elimination|event|mass
도토리묵|n|acorn jelly|food|mass
도통하다|a|well versed|quality|에=in
도편수|n|master carpenter|person
도포|n|application|act|mass
도포|n|robe|clothing|near:갓,선비,입다
도피적|a|escapist|quality
도피처|n|refuge|place
도학|n|Neo-Confucianism|idea|mass
도호부|n|protectorate|region
도화지|n|drawing paper|artifact|mass prep=on
도회|n|city|city
독거노인|n|senior living alone|person
독극물|n|poison|substance|mass
독대|n|private meeting|meeting
독대하다|v|meet privately|act|을=with
독려|n|encouragement|speech|mass
독립국|n|independent country|country
독립군|n|independence army|org
독립어|n|independent word|info
독립운동가|n|independence activist|person
독립투사|n|independence fighter|person
독무대|n|one-man show|event
독방|n|solitary cell|building
독백하다|v|say to oneself|speech
독보적|a|unrivaled|quality
독불장군|n|maverick|person
독살|n|poisoning|crime
독서실|n|study room|building
독서하다|v|read|act|vi
독서회|n|book club|org
독설|n|scathing remarks|speech|pl
독식|n|monopoly|act
독식하다|v|monopolize|act
독신자|n|single person|person
독어|name|German|language
독자층|n|readership|group
독종|n|tough cookie|person
독주곡|n|solo piece|media
독주하다|v|dominate|act|vi
독지가|n|benefactor|person
독창|n|vocal solo|media
독침|n|stinger|body
독학|n|self-study|act|mass
독후감|n|book report|text
돈거래|n|money dealings|transfer|pl
돈까스|n|pork cutlet|food
돈방석|n|pile of money|money|prep=on
돈세탁|n|money laundering|crime|mass
돈육|n|pork|food|mass
돋구다|v|stimulate|act
돋보기안경|n|reading glasses|clothing|pl
돌고기|n|striped shiner|animal
돌돌|adv|tightly|manner
돌려놓다|v|put _ back|act
돌려세우다|v|turn _ around|act
돌려지다|v|be turned|event
돌림|n|rotation|event|mass
돌림자|n|generation name|info
돌무더기|n|pile of stones|nature
돌무덤|n|cairn|place
돌문|n|stone gate|artifact
돌밭|n|stony field|land
돌배|n|wild pear|food
돌부리|n|jutting stone|nature
돌산|n|rocky mountain|land|prep=on
돌아들다|v|come around|motion
돌연사|n|sudden death|event|mass
돌연히|adv|suddenly|frequency
돌입|n|entry|act|mass
돌진|n|charge|motion
돌탑|n|stone tower|building
돌파력|n|drive|quality|mass
돌팔매질|n|stone throwing|act|mass
돌팔이|n|quack|person
돌확|n|stone mortar|tool
돔|n|dome|building
돗자리|n|mat|artifact|prep=on
동갑내기|n|person of the same age|person|adj=same-age
동거녀|n|live-in girlfriend|kin|female
동거인|n|cohabitant|kin
동격|n|equal status|state|mass
동경심|n|longing|emotion|mass
동고동락하다|v|share joys and sorrows|act|vi
동관|n|east wing|building
동굴인|n|cave dweller|person
동그래지다|v|widen|change|vi
동그맣다|a|solitary|quality
동글동글하다|a|round|quality
동급|n|same class|quality|the
동급생|n|classmate|kin
동기생|n|classmate|kin
동기적|a|synchronous|quality
동남|n|southeast|position|the adj=southeastern
동네북|n|punching bag|person
동년|n|same year|time|the
동댕이치다|v|fling|act
동동거리다|v|stamp|act
동동주|n|rice wine|drink|mass
동등|n|equality|state|mass adj=equal
동량|n|same amount|quantity|the
동력원|n|power source|abstract
동류|n|same kind|abstract|the
동류항|n|like terms|abstract|pl
동리|n|village|city
동맹군|n|allied forces|org|pl
동면|n|hibernation|state|mass
동명이인|n|namesake|person
동물학|n|zoology|field|mass
동백|n|camellia|plant
동병상련|n|fellow feeling|emotion|mass
동복|n|winter uniform|clothing
동분서주하다|v|rush around|act|vi
동사하다|v|freeze to death|event|vi
동상이몽|n|conflicting agendas|idea|pl
동석하다|v|be present|act|에=at
동성연애자|n|homosexual|person
동수|n|equal number|quantity
동승|n|riding together|motion|mass
동승하다|v|ride along|motion|vi 에=in
동시대인|n|contemporary|person
동시성|n|simultaneity|quality|mass
동시적|a|simultaneous|quality
동심원|n|concentric circle|abstract
동양계|a|Asian|quality
동양학|n|Asian studies|field|mass
동양화가|n|traditional painter|person
동업|n|partnership|act
동업자|n|business partner|kin
동우회|n|club|org
동위|n|same rank|quality|the
동음어|n|homonym|info
동의서|n|consent form|text
동이|n|jar|artifact
동일인|n|same person|person|the
동자|n|boy|person|male
동장|n|neighborhood chief|title
동정녀|n|virgin|person|female
동조자|n|sympathizer|person
동족상잔|n|fratricidal war|event
동지애|n|camaraderie|emotion|mass
동진|n|eastward advance|motion
동질감|n|sense of kinship|emotion
동질적|a|homogeneous|quality
동짓달|n|eleventh lunar month|time|the
동참|n|participation|act|mass
동창생|n|classmate|kin
동치미|n|radish water kimchi|food|mass
동침|n|sleeping together|act|mass
동침하다|v|sleep|act|vi
동토|n|frozen ground|land|mass
동통|n|pain|disease|mass
동티|n|misfortune|event|mass
동파|n|freeze damage|event|mass
동포애|n|brotherly love|emotion|mass
동풍|n|east wind|weather
동하다|v|be stirred|emotion
동해안|n|east coast|land|the prep=on
동화집|n|collection of fairy tales|text
동화하다|v|assimilate|change|에=into
돼지꿈|n|lucky pig dream|idea
돼지우리|n|pigsty|building
되|n|doe|unit
되감다|v|rewind|act
되뇌이다|v|repeat|speech
되는대로|adv|haphazardly|manner
되돌다|v|turn back|motion|vi
되돌아서다|v|turn back|motion|vi
되려|adv|instead|link
되받다|v|retort|speech
되새김질|n|rumination|act|mass
되씹다|v|brood|thought|을=over
되잖다|a|absurd|quality
된서리|n|heavy blow|event
된소리|n|tense consonant|sound
된장국|n|soybean paste soup|food|mass
된통|adv|severely|manner
됨됨이|n|character|quality|mass
두건|n|hood|clothing
두견새|n|cuckoo|animal
두근두근|adv|pit-a-pat|manner
두둔하다|v|defend|speech
두둥실|adv|lightly|manner
두드러기|n|hives|disease|pl
두런거리다|v|murmur|speech|vi
두런두런|adv|in murmurs|manner
두렁|n|ridge|land
두레박|n|well bucket|tool
두령|n|chief|title
두루마기|n|traditional overcoat|clothing
두루마리|n|scroll|text
두루뭉술하다|a|vague|quality
두말없이|adv|without a word|manner
두메|n|backcountry|region|the
두메산골|n|remote mountain village|city
두문불출하다|v|shut oneself in|act|vi
두상|n|head shape|body
두서없이|adv|incoherently|manner
두엄|n|manure|substance|mass
두유|n|soy milk|drink|mass
두절하다|v|cut _ off|act
두터이|adv|deeply|manner
두통약|n|headache medicine|medicine|mass
둑길|n|embankment path|way|prep=on
둔갑|n|transformation|change
둔부|n|buttocks|body|pl
둔중하다|a|ponderous|quality
둔치|n|riverside|land|prep=on
둘러쓰다|v|wrap oneself|act|을=in
둘째가다|v|come second|state|vi
둥|adv|with a boom|manner
둥그레지다|v|widen|change|vi
둥글둥글하다|a|round|quality
둥실|adv|lightly|manner
둥실둥실|adv|lightly|manner
둥치|n|trunk|plant
뒤꽁무니|n|tail|position
뒤꿈치|n|heel|body
뒤뚱거리다|v|waddle|motion|vi
뒤뚱뒤뚱|adv|unsteadily|manner
뒤란|n|backyard|place
뒤로하다|v|leave _ behind|act
뒤범벅|n|jumble|state
뒤범벅되다|v|be jumbled|state|로=with
뒤서다|v|fall behind|motion|vi
뒤안길|n|back lane|way
뒤얽히다|v|be entangled|state
뒤집어엎다|v|overturn|act
뒤처리|n|cleanup|act|mass
뒤척거리다|v|toss and turn|act|vi
뒤쳐지다|v|fall behind|change|에=obj 에게=obj
뒤축|n|heel|clothing
뒤치다|v|turn _ over|act
뒤치다꺼리|n|cleanup|act|mass
뒤틀다|v|twist|act
뒤판|n|back panel|artifact
뒤풀이|n|after-party|meeting|prep=at
뒷감당|n|consequences|event|pl
뒷걸음|n|backward step|motion
뒷걸음질하다|v|step back|motion|vi
뒷걸음치다|v|step back|motion|vi
뒷골|n|back of the head|body|the
뒷길|n|back road|way|prep=on
뒷돈|n|kickback|money
뒷마당|n|backyard|place
뒷맛|n|aftertaste|quality
뒷바라지하다|v|support|act
뒷발|n|hind foot|body
뒷사람|n|person behind|person|the
뒷수습|n|damage control|act|mass
뒷심|n|staying power|quality|mass
뒷얘기|n|behind-the-scenes story|info
뒷일|n|aftermath|event
뒷장|n|next page|text|the prep=on
뒷조사|n|background check|act
뒷주머니|n|back pocket|clothing
뒷짐|n|hands behind the back|act|pl
뒷짐+을 지다|v|stand idly by|act|vi
뒷집|n|house behind|building|the
듄|n|dune|land
드라마틱하다|a|dramatic|quality
드라이|a|dry|quality
드라이어|n|dryer|device
드라이클리닝|n|dry cleaning|act|mass
드라이하다|a|dry|quality
드럼통|n|drum|artifact
드렁칡|n|kudzu vine|plant
드레싱|n|dressing|food|mass
드레이핑|n|draping|act|mass
드르렁|adv|loudly|manner
드르륵|adv|with a rattle|manner
드리블|n|dribbling|sport|mass
드릴|n|drill|tool
드림|n|dream|idea
드립|n|drip|act|mass
득남하다|v|have a son|event|vi
득달같이|adv|right away|manner
득도|n|enlightenment|state|mass
득득|adv|hard|manner
득세|n|rise to power|change
득세하다|v|gain power|change|vi
득시글거리다|v|swarm|state|vi
득실거리다|v|swarm|state|vi
득실득실하다|v|swarm|state|vi
득의|n|triumph|emotion|mass
득점력|n|scoring ability|quality|mass
득점왕|n|top scorer|person
득점포|n|goal|sport
득하다|v|obtain|act
들고일어나다|v|rise up|act|vi
들기름|n|perilla oil|food|mass
들길|n|field path|way|prep=on
들깨|n|perilla|food|mass
들꽃|n|wildflower|plant
들놀음|n|outdoor mask play|media
들놀이|n|picnic|act
들들|adv|relentlessly|manner
들락날락하다|v|go in and out|motion|을=of
들머리|n|entrance|position|prep=at
들먹거리다|v|mention|speech
들썩거리다|v|stir|event
들썩들썩|adv|up and down|manner
들썩하다|v|stir|event|vi
들쑤시다|v|stir _ up|act
들오다|v|come in|motion|vi
들이붓다|v|pour|act|에=into
들이키다|v|gulp _ down|act
들일|n|farm work|act|mass
들쥐|n|field mouse|animal
들짐승|n|wild animal|animal
들쭉날쭉하다|a|uneven|quality
들추어내다|v|expose|act
들춰내다|v|expose|act
들풀|n|wild grass|plant|mass
듬뿍듬뿍|adv|generously|manner
듬성듬성|adv|sparsely|manner
듬성듬성하다|a|sparse|quality
듬직하다|a|dependable|quality
등가|n|equivalence|quality|mass adj=equivalent
등골|n|spine|body
등굣길|n|way to school|way|the prep=on
등극|n|accession|event|mass
등기부|n|register|text
등단|n|literary debut|event
등록세|n|registration tax|money
등록소|n|registration office|building|prep=at
등록제|n|registration system|law
등목|n|cold back wash|act
등분하다|v|divide _ equally|act
등산가|n|mountaineer|person
등산복|n|hiking clothes|clothing|pl
등산하다|v|hike|motion
등산화|n|hiking boots|clothing|pl
등성이|n|ridge|land|prep=on
등수|n|rank|quantity
등심|n|sirloin|food|mass
등쌀|n|pestering|act|mass
등용|n|appointment|act
등잔불|n|lamplight|nature|mass
등재|n|listing|act
등재하다|v|list|act|에=on 로=as
등정|n|ascent|motion
등지느러미|n|dorsal fin|body
등짐|n|load|artifact
등치다|v|swindle|crime
디귿|n|digeut|text|mass
디브이디|n|DVD|media|prep=on
디서빌리티|n|disability|state
디스켓|n|diskette|device
디스코텍|n|disco|building
디스토마|n|fluke|animal
디젤|n|diesel|substance|mass
디지털화하다|v|digitize|change
디테일|n|detail|info
디테일하다|a|detailed|quality
디펜딩|a|defending|quality
디폴트|n|default|event
디플레이션|n|deflation|change|mass
딩|intj|ding|sound
따개|n|opener|tool
따끈따끈하다|a|piping hot|quality
따끈하다|a|warm|quality
따끔하다|a|stinging|quality
따듯하다|a|warm|quality
따뜻이|adv|warmly|manner
따르릉|intj|ring ring|sound
따발총|n|submachine gun|weapon
따습다|a|warm|quality
딱지치기|n|ddakji|sport|mass
딴따라|n|entertainer|person
딴생각|n|other thoughts|idea|pl
딴생각하다|v|daydream|thought|vi
딴은|adv|indeed|link
딴전|n|feigned ignorance|act|mass
딴청|n|feigned ignorance|act|mass
딸깍|adv|with a click|manner
딸꾹질|n|hiccups|disease|pl
딸내미|n|daughter|kin|female
딸년|n|daughter|kin|female
딸랑거리다|v|jingle|event
딸랑딸랑|adv|with a jingle|manner
딸세포|n|daughter cell|body
딸자식|n|daughter|kin|female
땅기다|v|feel tight|state|vi
땅덩어리|n|landmass|land
땅덩이|n|landmass|land
땅딸막하다|a|stocky|size
때깔|n|look|quality
때려눕히다|v|knock _ down|act
때려잡다|v|strike _ down|act
때려죽이다|v|beat _ to death|crime
때맞추다|v|time it right|act|vi
땔나무|n|firewood|substance|mass
땜질|n|patching|act|mass adj=stopgap
땜질하다|v|patch|act
땟국|n|grime|substance|mass
땡기다|v|crave|emotion|이=obj
땡땡|intj|ding-dong|sound
땡땡이치다|v|skip|act
땡볕|n|blazing sun|weather|the
땡추|n|fake monk|person
떄|n|time|time|prep=at
떠가다|v|float away|motion|vi
떠내다|v|scoop _ out|act
떠다밀다|v|shove|act
떠듬떠듬|adv|haltingly|manner
떠먹이다|v|spoon-feed|act
떠안기다|v|foist|transfer|에게=on 에=on
떨기|n|cluster|plant
떨떠름하다|a|reluctant|emotion
떨어트리다|v|drop|act
떫다|a|astringent|quality
떵떵거리다|v|live large|act|vi
떼까마귀|n|rook|animal
떼돈|n|fortune|money
떼먹다|v|pocket|crime
떼어먹다|v|pocket|crime
떼이다|v|be cheated|event|을=out_of
떼죽음|n|mass death|event
뗀석기|n|chipped stone tool|tool
똑바르다|a|straight|quality
똥값|n|dirt-cheap price|quantity
똥개|n|mutt|animal
똥구덩|n|cesspit|place
똥구멍|n|anus|body
똥그랗다|a|round|quality
똥배|n|potbelly|body
뙈기|n|patch|land
뚜|intj|toot|sound
뚜뚜|intj|beep beep|sound
뚜쟁이|n|matchmaker|person
뚝딱|adv|in no time|manner
뚝배기|n|earthenware pot|artifact
뚱딴지|n|nonsense|speech|mass
뚱보|n|fatty|person
뜀박질|n|running|motion|mass
뜀틀|n|vaulting box|artifact
뜨개질|n|knitting|act|mass
뜨끈하다|a|hot|quality
뜨끔거리다|v|sting|state|vi
뜨뜻미지근하다|a|lukewarm|quality
뜨뜻하다|a|warm|quality
뜨락|n|yard|place
뜨악하다|a|reluctant|emotion
뜬구름|n|drifting cloud|weather
뜬금없이|adv|out of the blue|manner
뜯어먹다|v|gnaw|act|을=on
뜻풀이|n|definition|info
라니냐|name|La Niña|weather
라듐|n|radium|substance|mass
라운지|n|lounge|building
라지에이터|n|radiator|device
라틴어|name|Latin|language
람블라스|name|Ramblas|way|the prep=on
랍비|n|rabbi|title
랑그|n|langue|language|mass
래스터|n|raster|software
랙|n|rack|artifact
랜덤|a|random|quality
랜드|n|land|land
랜턴|n|lantern|device
랠리|n|rally|sport
랩배틀|n|rap battle|sport
러닝화|n|running shoes|clothing|pl
러더|n|rudder|artifact
러브호텔|n|love hotel|building
러블리하다|a|lovely|quality
러시|n|rush|event
러시아어|name|Russian|language
러시아워|n|rush hour|time|mass prep=during
럭셔리|n|luxury|quality|mass
럭셔리하다|a|luxurious|quality
런칭하다|v|launch|act
럼|n|rum|drink|mass
레닌주의|n|Leninism|idea|mass
레모네이드|n|lemonade|drink|mass
레비트라|name|Levitra|medicine
레슨비|n|lesson fee|money
레알|name|Real|org
레알화|n|real|currency|the
레이디|n|lady|person|female
레인지|n|stove|device
레즈비언|n|lesbian|person|female
레지스터|n|register|device
레코드판|n|vinyl record|media
레크리에이션|n|recreation|act|mass
레퍼런스|n|reference|info
레프트|n|left|position|the
렌더링|n|rendering|act|mass
렌더링하다|v|render|act
렌트하다|v|rent|transfer
렘수면|n|REM sleep|state|mass
례|n|case|abstract
로고스|n|logos|idea|mass
로그인|n|login|act
로그인하다|v|log in|act|vi 에=to
로다민|n|rhodamine|substance|mass
로드|n|road|way
로비하다|v|lobby|act|에게=obj 에=obj
로션|n|lotion|substance|mass
로열티|n|royalties|money|pl
로저스컵|name|Rogers Cup|sport|the
로컬|a|local|quality
로큰롤|n|rock and roll|media|mass
론|n|theory|idea
롤러스케이트|n|roller skates|artifact|pl
루비|n|ruby|substance
루주|n|lipstick|artifact|mass
루콜라|n|arugula|food|mass
루키|n|rookie|person
룸메이트|n|roommate|kin
류머티즘|n|rheumatism|disease|mass
륙색|n|rucksack|artifact
륜|n|wheel|artifact
르포|n|report|text
리눅스|name|Linux|software|prep=on
리뉴얼|n|renewal|change
리니어|a|linear|quality
리드미컬하다|a|rhythmic|quality
리라|n|lira|currency
리모콘|n|remote control|device
리무진|n|limousine|vehicle
리비도|n|libido|emotion|mass
리스|n|lease|transfer
리시버|n|receiver|device
리얼리즘론|n|theory of realism|idea
리츠|n|REIT|money
리코타|n|ricotta|food|mass
리콜|n|recall|act
리콜제|n|recall system|law
리튬|n|lithium|substance|mass
리트윗하다|v|retweet|act
리포팅|n|reporting|act|mass
림|n|rim|artifact
립|n|lip|body
마감재|n|finishing material|substance
마구간|n|stable|building
마그마|n|magma|substance|mass
마님|n|madam|title|female
마당극|n|open-air folk play|media
마더|n|mother|kin|female
마땅찮다|a|unsuitable|quality
마르크스주의자|n|Marxist|person
마르크스주의적|a|Marxist|quality
마르크시즘|n|Marxism|idea|mass
마름모|n|rhombus|abstract
마릿수|n|number of animals|quantity
마모|n|wear|change|mass
마블스|n|marbles|artifact|pl
마상배|n|stem cup|artifact
마소|n|horses and cattle|animal|pl
마수|n|clutches|abstract|pl
마술적|a|magical|quality
마스코트|n|mascot|artifact
마스터플랜|n|master plan|plan
마약상|n|drug dealer|person
마요네즈|n|mayonnaise|food|mass
마을굿|n|village rite|meeting
마을버스|n|local shuttle bus|vehicle
마음고생|n|heartache|emotion|mass
마음잡다|v|settle down|change|vi
마임|n|mime|act|mass
마작|n|mahjong|sport|mass
마중하다|v|meet|act
마지|n|hemp paper|artifact|mass
마추픽추|name|Machu Picchu|place
마취하다|v|anesthetize|act
마츠야마|name|Matsuyama|city
마케팅하다|v|market|act
마티니|n|martini|drink
마파람|n|south wind|weather
마흔여섯|det|forty-six|quantity
막가다|v|act recklessly|act|vi
막간|n|intermission|time|prep=during
막국수|n|buckwheat noodles|food|pl
막내둥이|n|youngest child|kin
막노동|n|manual labor|act|mass
막부|n|shogunate|org
막소주|n|cheap soju|drink|mass
막역하다|a|close|quality
막일|n|manual labor|act|mass
막차|n|last train|vehicle|the
만가|n|dirge|media
만감|n|mixed emotions|emotion|pl
만개하다|v|be in full bloom|state|stative
만고|n|eternity|time|mass
만국|n|all nations|country|mass adj=international
만년설|n|permanent snow|nature|mass
만돌린|n|mandolin|instrument
만면|n|whole face|body
만면하다|v|fill one's face|state|vi
만물상|n|general store|building
만반|a|thorough|quality
만병|n|all diseases|disease|mass
만병통치약|n|panacea|medicine
만사형통|n|success in everything|state|mass
만상|n|all creation|entity|mass
만신창이|n|wreck|state
만오천|det|fifteen thousand|quantity
만용|n|foolhardiness|quality|mass
만우절|name|April Fools' Day|day|prep=on
만유|n|all creation|entity|mass
만조|n|high tide|nature|mass prep=at
만천하|n|whole world|region|the
만취|n|drunkenness|state|mass adj=drunken
만취하다|a|dead drunk|state
만평|n|editorial cartoon|media
만화방|n|comic book cafe|building
만홧가게|n|comic book shop|building
만회|n|recovery|act|mass
맏이|n|eldest child|kin
맏형|n|eldest brother|kin|male
말갛다|a|clear|quality
말경|n|end|time|the prep=around
말귀|n|meaning|idea
말끄러미|adv|intently|manner
말다툼하다|v|argue|speech|vi
말대꾸|n|back talk|speech|mass
말더듬이|n|stutterer|person
말똥말똥|adv|with wide eyes|manner
말라붙다|v|dry up|change|vi
말라비틀어지다|v|shrivel up|change|vi
말랑말랑하다|a|soft|quality
말로|n|fate|event
말머리|n|subject|speech
말발굽|n|hoof|body
말버릇|n|way of talking|speech
말복|n|last of the dog days|day|the
말석|n|lowest seat|position|the
말세|n|end of the world|time|the
말소|n|cancellation|act|mass
말소하다|v|erase|act
말속|n|words|speech|pl
말솜씨|n|eloquence|quality|mass
말싸움|n|argument|speech
말쑥하다|a|neat|quality
말아먹다|v|ruin|act
말일|n|last day|day|the prep=on
말재주|n|way with words|quality
말조심|n|careful speech|act|mass
말주변|n|way with words|quality
말짱|adv|completely|degree
말초적|a|sensational|quality
말허리|n|middle of a sentence|speech|the
맑시즘|n|Marxism|idea|mass
맘속|n|heart|abstract
맙소사|intj|oh my God|speech
맛깔|n|flavor|quality|mass
맛깔스럽다|a|tasty|quality
맛보기|n|taste|act
망건|n|horsehair headband|clothing
망고|n|mango|food
망극하다|a|immeasurable|quality
망년회|n|year-end party|meeting|prep=at
망동|n|rash act|act
망망대해|n|open sea|water|the prep=on
망망하다|a|vast|size
망명자|n|exile|person
망발|n|absurd remark|speech
망신스럽다|a|shameful|quality
망언|n|outrageous remark|speech
망연하다|a|dazed|emotion
망원|a|telephoto|quality
망작|n|flop|media
망측하다|a|indecent|quality
망치질|n|hammering|act|mass
망태기|n|mesh bag|artifact
망토|n|cloak|clothing
망향|n|homesickness|emotion|mass
맞대응하다|v|retaliate|act|vi 에=against
맞들다|v|lift _ together|act
맞받다|v|counter|speech
맞부딪치다|v|collide|event|vi
맞불|n|counterattack|act
맞수|n|rival|person
맞장|n|one-on-one fight|act
맞춤식|a|customized|quality
맞춤하다|a|suitable|quality
매겨지다|v|be set|event
매국노|n|traitor|person
매너리즘|n|rut|state
매니아|n|enthusiast|person
매니지먼트|n|management|act|mass
매독|n|syphilis|disease|mass
매료하다|v|fascinate|emotion
매료되다|a|fascinated|emotion|에=by 에게=by
매립하다|v|reclaim|act
매립하다|v|bury|act|obj:쓰레기,폐기물
매매춘|n|prostitution|crime|mass
매매하다|v|trade|transfer
매머드|n|mammoth|animal
매몰지|n|burial site|place
매몰차다|a|cold|quality
매무새|n|appearance|quality
매복|n|ambush|act
매부|n|brother-in-law|kin|male
매부리코|n|hooked nose|body
매상|n|sales|money|pl
매수세|n|buying|transfer|mass
매실|n|green plum|food
매양|adv|always|frequency
매일반|n|same|state|the
매정하다|a|heartless|quality
매직|n|magic|abstract|mass
매초|adv|every second|time
매칭|n|matching|act|mass
매칭하다|v|match|act
매파|n|hawk|person|adj=hawkish
매표|n|ticket sales|transfer|pl
매표구|n|ticket window|building|prep=at
매표원|n|ticket agent|person
매해|adv|every year|time
매혹|n|fascination|emotion|mass
매혹하다|v|captivate|emotion
매화|n|plum blossom|plant
맨눈|n|naked eye|body|the
맨몸|n|bare body|body
맨바닥|n|bare floor|position|prep=on
맨살|n|bare skin|body|mass
맨송맨송하다|a|sober|state
맨틀|n|mantle|nature|the
맴|n|circle|motion
맴맴|adv|round and round|manner
맷집|n|toughness|quality|mass
맹독성|a|highly toxic|quality
맹랑하다|a|cheeky|quality
맹렬히|adv|fiercely|manner
맹목|n|blindness|state|mass
맹물|n|plain water|drink|mass
맹비난하다|v|slam|speech
맹세코|adv|honestly|link
맹신|n|blind faith|idea|mass
맹신하다|v|trust _ blindly|thought
맹아|n|germ|abstract
맹약|n|pact|law
맹점|n|blind spot|problem
맹종|n|blind obedience|act|mass
맹종하다|v|follow _ blindly|act|에=obj
맹하다|a|dim|quality
맹활약하다|v|play a starring role|act|vi
맺음말|n|conclusion|text
머그|n|mug|artifact
머그잔|n|mug|artifact
머니|n|money|money|mass
머드|n|mud|substance|mass
머루|n|wild grape|food
머리글자|n|initial|text
머리기사|n|top story|text
머리띠|n|headband|clothing
머리핀|n|hairpin|clothing
머릿수|n|head count|quantity
머릿수건|n|headscarf|clothing
머펫|n|Muppet|artifact
머플러|n|scarf|clothing
먹음직스럽다|a|appetizing|quality
먹잇감|n|prey|food|mass
먹장구름|n|dark clouds|weather|pl
먹칠|n|disgrace|act
먹통|a|dead|state
먼바다|n|open sea|water|the
먼발치|n|distance|place|prep=from
먼젓번|n|last time|time|mass
먼지투성이|a|dusty|quality
멀겋다|a|watery|quality
멀뚱멀뚱|adv|blankly|manner
멀뚱하다|a|blank|quality
멀뚱히|adv|blankly|manner
멀쩡히|adv|perfectly well|manner
멀찌감치|adv|at a distance|manner
멀티플레이|n|multiplayer|software|mass
멈칫거리다|v|hesitate|act|vi
멋들어지다|a|splendid|quality
멋모르다|a|clueless|state
멋스럽다|a|stylish|quality
멍들다|v|be bruised|state
멍멍|intj|woof woof|sound
멍멍하다|a|deafened|state
멍석말이|n|mob beating|crime
멍청히|adv|blankly|manner
메기|n|catfish|animal
메기다|v|lead|act
메꾸다|v|fill|act
메디컬|a|medical|quality
메롱|intj|nyah-nyah|speech
메리|name|Mary|given|female
메모지|n|notepaper|artifact|mass prep=on
메스껍다|a|nauseous|state
메이드|n|maid|person|female
메이저리그|n|major leagues|sport|pl the adj=major_league
메이킹|n|making|act|mass
메카|name|Mecca|city
메카니즘|n|mechanism|abstract
메탄|n|methane|substance|mass
멜라닌|n|melanin|substance|mass
멜로드라마|n|melodrama|media
멜빵|n|suspenders|clothing|pl
멥쌀|n|nonglutinous rice|food|mass
며느릿감|n|prospective daughter-in-law|person|female
면담자|n|interviewer|person
면담하다|v|meet|act|을=with
면도칼|n|razor|tool
면도하다|v|shave|act
면면하다|a|unbroken|quality
면목|n|face|quality|mass
면목+이 없다|a|ashamed|emotion
면사포|n|wedding veil|clothing
면역성|n|immunity|quality|mass
면역하다|v|immunize|act
면전|n|presence|position
면접시험|n|interview|meeting
면죄부|n|free pass|abstract
면학|n|study|act|mass
면화|n|cotton|plant|mass
면회자|n|visitor|person
멸균|n|sterilization|act|mass adj=sterile
멸종하다|v|go extinct|event|vi
멸종되다|v|go extinct|event|vi
명경대|n|mirror of karma|artifact
명곡|n|classic song|media
명관|n|good magistrate|person
명구|n|famous phrase|text
명기|n|fine instrument|instrument
명기하다|v|specify|speech
명년|n|next year|time|mass
명대사|n|famous line|speech
명랑|n|cheerfulness|quality|mass adj=cheerful
명멸하다|v|flicker|event|vi
명문대|n|prestigious university|org
명문화|n|codification|act|mass
명배우|n|great actor|person
명산|n|famous mountain|land
명상하다|v|meditate|thought|을=on
명승고적|n|scenic and historic sites|place|pl
명승부|n|great match|sport
명시|n|specification|speech|mass
명약|n|wonder drug|medicine
명약관화하다|a|obvious|quality
명예롭다|a|honorable|quality
명예욕|n|desire for fame|emotion
명예퇴직|n|voluntary retirement|event|mass
명일|n|tomorrow|day|mass
명절날|n|holiday|day|prep=on
명중|n|hit|event
명중하다|v|hit|event|에=obj
명차|n|luxury car|vehicle
명퇴|n|voluntary retirement|event|mass
명패|n|nameplate|artifact
명필|n|master calligrapher|person
명호|n|name|info
몇만|det|tens of thousands of|quantity
몇천|det|several thousand|quantity
모과|n|quince|food
모국어적|a|native|quality
모기장|n|mosquito net|artifact
모기지|n|mortgage|money
모깃불|n|smudge fire|nature
모내기|n|rice planting|act|mass
모니터링|n|monitoring|act|mass
모더니즘론|n|theory of modernism|idea
모더니티|n|modernity|quality|mass
모던|a|modern|quality
모던적|a|modern|quality
모던하다|a|modern|quality
모델료|n|modeling fee|money
모독적|a|insulting|quality
모듈|n|module|device
모듬|a|assorted|quality
모래땅|n|sandy soil|land|mass
모래바람|n|sandstorm|weather
모래성|n|sandcastle|artifact
모래톱|n|sandbank|land|prep=on
모략|n|plot|plan
모름지기|adv|by all means|frequency
모리|name|Mori|surname
모리오리족|n|Moriori|group|pl the
모링가|n|moringa|plant|mass
모멘트|n|moment|quantity
모멸|n|contempt|emotion|mass
모밀|n|buckwheat|food|mass
모반|n|rebellion|crime
모사|n|imitation|act
모사하다|v|copy|act
모순하다|v|contradict|state|와=obj stative
모순되다|a|contradictory|quality|와=to 에=to
모시|n|ramie|substance|mass
모심기|n|rice planting|act|mass
모욕감|n|humiliation|emotion|mass
모욕적|a|insulting|quality
모욕하다|v|insult|speech
모음곡|n|suite|media
모음집|n|collection|text
모의실험|n|simulation|act
모의하다|v|plot|crime|comp=to
모이|n|feed|food|mass
모정|n|maternal love|emotion|mass
모조|n|imitation|artifact
모조품|n|imitation|artifact
모직|n|wool|substance|mass
모짜렐라|n|mozzarella|food|mass
모터쇼|n|auto show|meeting|prep=at
모토|n|motto|idea
모포|n|blanket|artifact
모함하다|v|frame|crime
모험가|n|adventurer|person
모험심|n|spirit of adventure|emotion
모호성|n|ambiguity|quality|mass
목가적|a|idyllic|quality
목공|n|woodworking|act|mass
목공소|n|carpentry shop|building
목관|n|woodwind|instrument
목관|n|wooden coffin|artifact|near:무덤,시신,출토,고분
목도리|n|scarf|clothing
목도하다|v|witness|perception
목동|n|shepherd|person
목련|n|magnolia|plant
목련꽃|n|magnolia blossom|plant
목례하다|v|nod|act|vi
목마름|n|thirst|state|mass
목매다|v|hang oneself|act|vi
목메이다|v|choke up|emotion|vi
목발|n|crutches|tool|pl
목석|n|unfeeling person|person
목선|n|wooden boat|vehicle
목어|n|wooden fish drum|instrument
목욕료|n|bath fee|money
목욕물|n|bathwater|substance|mass
목자|n|shepherd|person
목장갑|n|cotton work gloves|clothing|pl
목적론|n|teleology|idea|mass adj=teleological
목적의식|n|sense of purpose|idea
목적의식적|a|purposeful|quality
목적하다|v|aim|thought|을=at
목전|n|immediate future|time|the
목제|a|wooden|quality
목줄기|n|neck|body
목차|n|table of contents|text
목청껏|adv|loudly|manner
목침|n|wooden pillow|artifact
목탄|n|charcoal|substance|mass
목표량|n|target|quantity
목표물|n|target|concrete
목표액|n|target amount|money
목표하다|v|aim|thought|을=for comp=to
목회하다|v|minister|act|vi
몬|adv|not|frequency
몰개성론|n|theory of impersonality|idea
몰두|n|absorption|state|mass
몰라주다|v|fail to appreciate|thought
몰려나오다|v|pour out|motion|vi
몰매|n|group beating|crime
몰살하다|v|wipe _ out|crime
몰상식하다|a|senseless|quality
몰아닥치다|v|hit|event|에=obj
몰염치하다|a|shameless|quality
몰이|n|drive|act
몰이해|n|lack of understanding|state
몰인정하다|a|heartless|quality
몰카|n|hidden camera|device
몸길이|n|body length|quantity
몸돌|n|core stone|nature
몸보신|n|nourishment|act|mass
몸서리|n|shudder|emotion
몸서리치다|v|shudder|emotion|vi 에=at
몸져눕다|v|take to one's bed|event|vi
몸조심하다|v|take care|act|vi
몹|n|mob|group
못난이|n|fool|person
못다|adv|not fully|frequency
몽매하다|a|ignorant|quality
몽키|n|monkey|animal
뫼시다|v|serve|act
묏자리|n|grave site|place
묘비|n|tombstone|artifact|prep=on
묘수|n|clever move|plan
묘약|n|miracle cure|medicine
묘연하다|a|unknown|state
묘책|n|clever scheme|plan
무가베|name|Mugabe|surname
무가치하다|a|worthless|quality
무감각|n|numbness|state|mass
무게감|n|weight|quality|mass
무고|n|false accusation|crime
무구하다|a|innocent|quality
무국적|a|stateless|state
무극|a|nonpolar|quality
무급|a|unpaid|quality
무기고|n|arsenal|building
무기력|n|lethargy|state|mass
무기력증|n|lethargy|disease|mass
무기명|a|anonymous|quality
무기한|adv|indefinitely|manner
무기한|a|indefinite|quality|head:@event,@state
무남독녀|n|only daughter|kin|female
무념|n|freedom from thought|state|mass
무논|n|flooded paddy|land
무능력자|n|incompetent person|person
무던하다|a|easygoing|quality
무던히|adv|quite|degree
무덤덤하다|a|impassive|quality
무뎌지다|v|become dull|change|vi
무도하다|a|wicked|quality
무도회|n|ball|meeting|prep=at
무등|n|shoulder ride|act
무럭무럭|adv|rapidly|manner
무력증|n|weakness|disease|mass
무력화|n|neutralization|act|mass
무마|n|cover-up|act
무병|n|good health|state|mass
무분별|n|indiscretion|quality|mass
무비판적|a|uncritical|quality
무사고|a|accident-free|quality
무사단|n|band of warriors|group
무성의하다|a|halfhearted|quality
무소불위|a|all-powerful|quality
무소유|n|non-possession|idea|mass
무쇠|n|cast iron|substance|mass
무수|a|anhydrous|quality
무스|n|mousse|food|mass
무슬림|n|Muslim|person
무승부|n|draw|sport
무시로|adv|at any time|manner
무시험|a|exam-free|quality
무신경하다|a|insensitive|quality|에=to
무신론|n|atheism|idea|mass
무신론자|n|atheist|person
무실점|n|shutout|sport|adj=scoreless
무심|n|indifference|emotion|mass
무아메르|name|Muammar|given|male
무안|n|embarrassment|emotion|mass
무언극|n|pantomime|media
무엄하다|a|insolent|quality
무엇하다|a|awkward|quality
무역업|n|trading business|field
무역주의|n|trade policy|idea|mass
무오하다|a|infallible|quality
무욕|n|freedom from desire|state|mass
무용담|n|heroic tale|info
무용론|n|claim of uselessness|idea
무용인|n|dancer|person
무용하다|a|useless|quality
무우|n|radish|food
무원칙하다|a|unprincipled|quality
무위도식|n|idle life|state
무위자연|n|natural non-action|idea|mass
무의미|n|meaninglessness|quality|mass
무의탁|a|unsupported|state
무익하다|a|futile|quality
무일푼|a|penniless|state
무임|a|free|quality
무임금|a|unpaid|quality
무임승차|n|free ride|act
무작위|a|random|quality
무작위로|adv|randomly|manner
무장간첩|n|armed spy|person
무전여행|n|penniless trip|act
무절제하다|a|intemperate|quality
무정부|n|anarchy|state|mass adj=anarchic
무정부주의|n|anarchism|idea|mass
무정하다|a|heartless|quality
무제|a|untitled|quality
무제한적|a|unlimited|quality
무주택|a|non-homeowning|state
무주택자|n|non-homeowner|person
무지막지하다|a|brutal|quality
무직|a|unemployed|state
무진|adv|tremendously|degree
무진장|adv|extremely|degree
무차별하다|a|indiscriminate|quality
무채색|n|neutral color|color
무책임|n|irresponsibility|quality|mass
무치다|v|season|act
무침|n|seasoned salad|food
무패|a|undefeated|quality
무표정|n|blank expression|quality
무한정|adv|indefinitely|manner
무해하다|a|harmless|quality|에=to
무협지|n|martial arts novel|text
무화과|n|fig|food
무효화|n|invalidation|act|mass
무휴|a|open every day|state|post
무희|n|dancer|person|female
묵계|n|tacit agreement|law
묵과하다|v|overlook|act
묵념|n|moment of silence|act
묵묵부답|a|silent|state
묵묵하다|a|silent|quality
묵비권|n|right to remain silent|law|the
묵상하다|v|meditate|thought|을=on
묵인|n|acquiescence|act|mass
문가|n|doorway|position
문갑|n|stationery chest|artifact
문관|n|civil official|person
문단속|n|locking up|act|mass
문답|n|questions and answers|speech|pl
문대다|v|rub|act
문둥병|n|leprosy|disease|mass
문드러지다|v|rot|change|vi
문맹자|n|illiterate person|person
문명인|n|civilized person|person
문명적|a|civilized|quality
문무|n|civil and military affairs|field|pl adj=civil_and_military
문상|n|condolence call|act
문상객|n|mourner|person
문안|n|greetings|speech|pl
문안|n|draft|text|verb:작성하다,조율하다,합의하다 mod:합의,광고,성명
문예지|n|literary magazine|text
문예학적|a|literary|quality
문인화|n|literati painting|media
문자하다|v|text|speech|에게=obj
문장가|n|master writer|person
문제성|n|problematic nature|quality|mass
문제시하다|v|question|thought
문제아|n|problem child|person
문제없다|a|fine|state
문제지|n|test paper|text
문제집|n|workbook|text
문젯거리|n|problem|problem
문지방|n|threshold|artifact
문책하다|v|reprimand|speech
문틀|n|door frame|artifact
문풍지|n|weather stripping|artifact|mass
문필|n|writing|act|mass adj=literary
문필가|n|writer|person
문하|n|tutelage|state|mass prep=under
문하생|n|disciple|person
문학계|n|literary world|group|the
문학관|n|literary museum|building|prep=at
문학도|n|literature student|person
문학론자|n|literary theorist|person
문학자|n|literary scholar|person
문화론|n|cultural theory|idea|mass
문화론적|a|cultural|quality
문화부|name|Ministry of Culture|org|the
문화부장|n|culture editor|title
문화생활|n|cultural life|act|mass
문화원|n|cultural center|org|prep=at
문화층|n|cultural layer|land
묻어오다|v|be carried along|motion
물갈이하다|v|replace|act
물갈퀴|n|webbed feet|body|pl
물고문|n|water torture|crime|mass
물김치|n|water kimchi|food|mass
물냉면|n|cold noodle soup|food|mass
물동량|n|cargo volume|quantity|mass
물동이|n|water jar|artifact
물러앉다|v|step back|act|vi
물러지다|v|soften|change|vi
물레방아|n|water mill|building
물리학과|n|physics department|org
물리학적|a|physical|quality
물망|n|shortlist|abstract|the prep=on
물망+에 오르다|v|be considered|event|로=as
물먹다|v|be let down|event
물받이|n|gutter|artifact
물보라|n|spray|nature|mass
물불|n|fire and water|nature|mass
물새|n|water bird|animal
물수건|n|wet towel|artifact
물시계|n|water clock|device
물신|n|fetish|idea
물안경|n|swimming goggles|clothing|pl
물어내다|v|pay|transfer|을=for
물오르다|v|be in one's prime|state
물음표|n|question mark|text
물장난|n|splashing|act|mass
물주|n|financial backer|person
물질문명|n|material civilization|abstract|mass
물질세계|n|material world|abstract|the
물질주의|n|materialism|idea|mass
물집|n|blister|disease
물탱크|n|water tank|artifact
물화|n|reification|change|mass
뭇사람|n|many people|group|mass
뭉개다|v|crush|act
뭉개지다|v|be crushed|event
뭉뚱그리다|v|lump _ together|act
뭉클|adv|with emotion|manner
뭉텅이|n|chunk|concrete
뭉툭하다|a|blunt|quality
뮤비|n|music video|media
뮤추얼펀드|n|mutual fund|money
미각|n|sense of taste|perception
미감|n|aesthetic sense|perception
미개인|n|savage|person
미개척|a|unexplored|state
미개하다|a|uncivilized|quality
미결수|n|pretrial detainee|person
미구|n|near future|time|the
미국식|a|American-style|quality
미끄럼|n|sliding|motion|mass
미닫이|n|sliding door|artifact
미닫이문|n|sliding door|artifact
미담|n|heartwarming story|info
미대|n|art school|org|bare
미덥다|a|trustworthy|quality
미드필드|n|midfield|position|mass
미래상|n|vision of the future|idea
미래학자|n|futurist|person
미래형|a|futuristic|quality
미러|n|mirror|artifact
미루나무|n|poplar|plant
미륵전|n|Maitreya hall|building
미망|n|delusion|idea|mass
미물|n|lowly creature|animal
미백|n|whitening|act|mass
미봉책|n|stopgap measure|plan
미분양|a|unsold|state
미분화|a|undifferentiated|state
미비점|n|shortcoming|problem
미비하다|a|inadequate|quality
미색|n|cream|color|mass
미성숙|n|immaturity|quality|mass adj=immature
미소년|n|handsome boy|person|male
미소하다|a|minute|size
미숙아|n|premature baby|person
미술계|n|art world|group|the
미술실|n|art room|building
미술인|n|artist|person
미시즈|n|Mrs.|title|female
미식가|n|gourmet|person
미식축구|n|American football|sport|mass
미역귀|n|seaweed ear|food
미연|n|advance|time|mass
미열|n|slight fever|disease
미완|a|unfinished|state
미용사|n|hairdresser|person
미음|n|rice gruel|food|mass
미장원|n|beauty salon|building|prep=at
미적거리다|v|dawdle|act|vi
미적지근하다|a|lukewarm|quality
