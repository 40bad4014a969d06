수정체|n|lens|body
수제화|n|handmade shoes|clothing|pl
수조|n|water tank|artifact
수조권|n|right to collect taxes|law
수좌|n|senior monk|person
수줍음|n|shyness|emotion|mass
수직적|a|vertical|quality
수집가|n|collector|person
수차|adv|several times|time
수차|n|waterwheel|device
수척하다|a|gaunt|quality
수청|n|bed service|act|mass
수출업체|n|exporter|org
수출품|n|exports|artifact|pl
수취|n|receipt|transfer|mass
수치감|n|shame|emotion|mass
수탈하다|v|plunder|crime
수태|n|conception|event|mass
수트|n|suit|clothing
수판|n|abacus|tool
수퍼마켓|n|supermarket|building|prep=at
수평면|n|horizontal plane|abstract
수평적|a|horizontal|quality
수프|n|soup|food|mass
수필가|n|essayist|person
수필집|n|essay collection|text
수하|n|subordinate|person
수하물|n|baggage|artifact|mass
수행원|n|attendant|person
수형|n|imprisonment|state|mass
수형자|n|inmate|person
수혜|n|benefit|abstract
수호자|n|guardian|person
수화|n|sign language|language|mass
수훈|n|distinguished service|act|mass
숙녀복|n|women's wear|clothing|mass
숙달|n|mastery|quality|mass
숙련공|n|skilled worker|person
숙맥|n|simpleton|person
숙모|n|aunt|kin|female
숙박업|n|lodging industry|field|the
숙박업소|n|lodging establishment|building
숙식하다|v|eat and sleep|act|vi
숙의|n|deliberation|speech|mass
숙의하다|v|deliberate|speech|을=on
숙정|n|purge|act
숙주|n|host|entity
숙주나물|n|mung bean sprouts|food|pl
숙지하다|v|familiarize oneself|thought|을=with
숙직|n|night duty|act|mass
순교하다|v|be martyred|event
순국|n|patriotic martyrdom|event|mass
순금|n|pure gold|substance|mass
순례하다|v|make a pilgrimage|motion|을=to
순사|n|policeman|person
순산|n|safe delivery|event
순산하다|v|give birth safely|event|을=to
순순하다|a|obedient|quality
순시|n|inspection tour|act
순은|n|pure silver|substance|mass
순응|n|conformity|act|mass
순장|n|sacrificial burial|act|mass
순직|n|death in the line of duty|event
순직하다|v|die in the line of duty|event|vi
순진무구하다|a|innocent|quality
순차|n|sequence|abstract|adj=sequential
순찰대|n|patrol|group
순행|n|royal tour|motion
순환계|n|circulatory system|body|the
순환적|a|cyclical|quality
순회공연|n|concert tour|meeting|prep=on
순회하다|v|tour|motion
술김|n|drunken moment|state
술래|n|seeker|person
술래잡기|n|tag|sport|mass
술버릇|n|drinking habit|quality
술안주|n|bar snack|food
술좌석|n|drinking party|meeting|prep=at
술책|n|ploy|plan
숨골|n|medulla|body
숨구멍|n|breathing hole|place
숨바꼭질|n|hide-and-seek|sport|mass
숨차다|a|breathless|state
숫기|n|boldness|quality|mass
숫돌|n|whetstone|tool
숭숭|adv|all over|manner
숭어|n|mullet|animal|mass
숯덩이|n|lump of charcoal|substance
숱|n|hair volume|quantity|mass
숲길|n|forest trail|way|prep=on
쉐터|n|sweater|clothing
쉬쉬하다|v|hush _ up|act
쉬이|adv|easily|manner
쉬익|intj|whoosh|sound
쉼표|n|comma|language
쉿|intj|shh|speech
슈즈|n|shoes|clothing|pl
슈퍼맨|name|Superman|person|male
슈퍼볼|name|Super Bowl|sport|the
슈퍼우먼|n|superwoman|person|female
슈퍼컴퓨터|n|supercomputer|device
스낵바|n|snack bar|building
스냅|n|snap|act
스노보드|n|snowboarding|sport|mass
스르륵|adv|smoothly|manner
스리디|a|3D|quality
스마일|n|smile|act
스멀거리다|v|creep|motion|vi
스멀스멀|adv|creepingly|manner
스스럼없다|a|unreserved|quality
스시|n|sushi|food|mass
스카우트하다|v|recruit|act
스케이트장|n|skating rink|place|prep=at
스케치하다|v|sketch|act
스쿼시|n|squash|sport|mass
스크랩|n|clipping|text
스크랩하다|v|clip|act
스킨십|n|physical affection|act|mass
스타덤|n|stardom|state|mass
스타일리스트|n|stylist|person
스타일링|n|styling|act|mass
스타터|n|starter|device
스터디|n|study group|group
스테레오|n|stereo|device
스테로이드|n|steroid|medicine
스톱|intj|stop|speech
스튜어디스|n|flight attendant|person|female
스트라이크|n|strike|sport
스트릿|n|street|way|prep=on
스트링|n|string|cord
스파이크|n|spike|artifact
스펀지|n|sponge|artifact
스페인어|n|Spanish|language|mass
스포츠맨|n|sportsman|person
스폰지|n|sponge|artifact
스프레드시트|n|spreadsheet|software
스핀|n|spin|motion
슬라이더|n|slider|sport
슬라이딩|n|slide|motion|adj=sliding
슬래그|n|slag|substance|mass
슬램|n|slam|sport
슬쩍하다|v|swipe|crime
슬피|adv|sadly|manner
습속|n|custom|abstract
습작|n|practice piece|media
습진|n|eczema|disease|mass
승가라마|n|monastery|building
승급|n|promotion|change
승냥이|n|dhole|animal
승리자|n|victor|person
승무|n|monk's dance|media|the
승부처|n|decisive moment|time|prep=at
승부하다|v|compete|act|vi 로=on
승상|n|chancellor|title
승선하다|v|board|act|에=obj
승소하다|v|win the case|event|vi
승승장구|n|continued success|event|mass
승차감|n|ride comfort|quality|mass
승차권|n|ticket|text
승천|n|ascension|event
승하다|v|prevail|state|vi
승하차|n|boarding and alighting|act|mass
승화하다|v|sublimate|change|로=into
시가전|n|street fighting|act|mass
시각차|n|difference of opinion|idea
시간문제|n|matter of time|problem
시경|n|metropolitan police|org|pl the
시계추|n|pendulum|device
시계탑|n|clock tower|building
시곗바늘|n|clock hand|artifact
시공간|n|space-time|abstract|mass
시금석|n|touchstone|abstract
시김새|n|ornamentation|sound|mass
시꺼멓다|a|pitch-black|color
시끌벅적하다|a|boisterous|quality
시끌시끌하다|a|noisy|quality
시나브로|adv|little by little|manner
시냅스후|a|postsynaptic|quality
시너|n|paint thinner|substance|mass
시너지|n|synergy|abstract|mass
시누이|n|sister-in-law|kin|female
시뉘|n|sister-in-law|kin|female
시니어|n|senior|person
시니피앙|n|signifier|language
시달림|n|harassment|state|mass
시답잖다|a|trivial|quality
시대성|n|spirit of the times|quality|the
시대착오|n|anachronism|abstract
시럽|n|syrup|food|mass
시름시름|adv|lingeringly|manner
시리|name|Siri|software
시리즈물|n|series|media
시뮬레이션|n|simulation|act
시민군|n|citizen militia|org
시발|n|start|event
시범적|a|experimental|quality
시보|n|probationer|person
시부모|n|parents-in-law|kin|pl
시비하다|v|quarrel|speech|을=over
시사적|a|topical|quality
시사점|n|implication|info
시상대|n|podium|place|prep=on
시샘|n|jealousy|emotion|mass
시세포|n|photoreceptor cell|body
시술하다|v|perform|act
시스템스|n|systems|abstract|pl
시시껄렁하다|a|trivial|quality
시시덕거리다|v|giggle|act|vi
시시비비|n|rights and wrongs|abstract|pl the
시시콜콜|adv|in minute detail|manner
시시콜콜하다|a|trivial|quality
시식|n|tasting|act
시식하다|v|sample|act
시알리스|name|Cialis|medicine
시약|n|reagent|substance
시연하다|v|demonstrate|act
시오디|n|COD|quantity|mass
시온주의|n|Zionism|idea|mass
시온주의자|n|Zionist|person
시옷|n|siot|language|mass
시운전|n|test run|act
시원|n|origin|abstract
시원스레|adv|refreshingly|manner
시원찮다|a|unsatisfactory|quality
시원히|adv|clearly|manner
시위자|n|protester|person
시음|n|tasting|act
시의원|n|city council member|title
시이오|n|CEO|title
시작점|n|starting point|position|prep=at
시장성|n|marketability|quality|mass
시장통|n|marketplace|place
시장하다|a|hungry|state
시제품|n|prototype|artifact
시주|n|offering|transfer
시중들다|v|wait|act|을=on
시집살이|n|life with in-laws|state|mass
시청료|n|TV license fee|money
시쳇말|n|popular expression|language
시큰하다|v|tingle|state|vi
시큼하다|a|sour|quality
시티|n|city|city
시판하다|v|market|transfer
시편|n|Psalms|text|pl
시피|n|CP|abstract
시피유|n|CPU|device
시한폭탄|n|time bomb|weapon
시행사|n|developer|org
시험관|n|test tube|tool
시험실|n|testing room|building
시현하다|v|realize|act
시형|n|poetic form|text
시혜|n|charity|act|mass
시혜적|a|charitable|quality
시황|n|market conditions|state|pl
식대|n|meal costs|money|pl
식도락|n|gourmet dining|act|mass
식도락가|n|gourmet|person
식료품점|n|grocery store|building|prep=at
식모|n|housemaid|person|female
식물인간|n|person in a vegetative state|person
식물체|n|plant|plant
식물학|n|botany|field|mass
식민주의|n|colonialism|idea|mass
식민지성|n|coloniality|quality|mass
식민지화|n|colonization|change|mass
식사비|n|meal costs|money|pl
식수원|n|source of drinking water|water
식순|n|order of ceremony|plan
식습관|n|eating habits|quality|pl
식약청|n|Food and Drug Administration|org|the
식염수|n|saline solution|substance|mass
식용유|n|cooking oil|food|mass
식음|n|food and drink|food|mass
식자율|n|literacy rate|quantity
식자재|n|food ingredients|food|pl
식재|n|planting|act|mass
식재료|n|ingredients|food|pl
식칼|n|kitchen knife|tool
식탁보|n|tablecloth|artifact
식탐|n|gluttony|quality|mass
식품업계|n|food industry|group|the
식혜|n|sweet rice drink|drink|mass
식후|adv|after meals|time
신격화|n|deification|act|mass
신격화하다|v|deify|act
신경과|n|neurology|field|mass
신경성|a|nervous|quality
신경절|n|ganglion|body
신고서|n|declaration form|text
신고자|n|informant|person
신공항|n|new airport|building|prep=at
신관|n|new building|building
신교|n|Protestantism|idea|mass adj=Protestant
신교육|n|modern education|field|mass
신구|a|old and new|quality
신군부|n|new military regime|org|the
신금속|n|new metal|substance
신기|n|superb skill|quality|mass
신기다|v|put|act|에게=on
신노인|n|modern senior|person
신데렐라|name|Cinderella|person|female
신들리다|a|possessed|state
신랑감|n|prospective husband|person|male
신령|n|spirit|person
신록|n|fresh greenery|plant|mass
신묘하다|a|marvelous|quality
신문학|n|modern literature|field|mass
신민|n|subjects|person|pl
신민족주의|n|neo-nationalism|idea|mass
신방|n|bridal chamber|building
신봉|n|belief|thought|mass
신봉자|n|believer|person|의=in
신분적|a|class-based|quality
신분제|n|class system|law
신비감|n|mystique|quality|mass
신비적|a|mystical|quality
신비주의적|a|mystical|quality
신사고|n|new thinking|idea|mass
신사복|n|men's suit|clothing
신상품|n|new product|artifact
신성불가침|a|sacrosanct|quality
신세타령|n|self-pity|speech|mass
신소설|n|early modern novel|text
신속성|n|speed|quality|mass
신수|n|appearance|quality
신식민지|n|neocolony|region|adj=neocolonial
신신당부하다|v|urge|speech|에게=obj comp=objto
신앙인|n|believer|person
신앙적|a|religious|quality
신여성|n|modern woman|person|female
신열|n|fever|disease
신용하다|v|trust|thought|stative
신인도|n|credibility|quality|mass
신인상|n|rookie award|abstract
신임하다|v|trust|thought|stative
신자유주의|n|neoliberalism|idea|mass adj=neoliberal
신장세|n|growth|change|mass
신정|n|New Year's Day|day|bare prep=on
신정부|n|new government|org|the
신정치|n|new politics|field|mass
신조|n|creed|idea
신차|n|new car|vehicle
신참|n|newcomer|person
신천지예수교|name|Shincheonji Church of Jesus|org|the
신춘|n|early spring|time|mass
신토불이|n|preference for local produce|idea
신통력|n|supernatural power|quality
신파|n|melodrama|media|mass
신파극|n|melodrama|media
신학생|n|seminarian|person
신학적|a|theological|quality
신행|n|bridal journey|motion
신호기|n|signal|device
신흥국|n|emerging country|country
실개천|n|brook|water
실거래|n|actual transaction|transfer
실권자|n|power holder|person
실낱같다|a|slim|quality
실내화|n|indoor shoes|clothing|pl
실눈|n|narrowed eyes|body|pl
실랑이하다|v|wrangle|act|vi
실룩거리다|v|twitch|act
실리카|n|silica|substance|mass
실명하다|v|go blind|change|vi
실무진|n|working-level staff|group|mass
실밥|n|stitches|cord|pl
실뱀장어|n|glass eel|animal
실버|n|silver|color|mass
실버폰|n|phone for seniors|device
실비|n|actual cost|money
실사하다|v|inspect|act
실성하다|v|go insane|change|vi
실소하다|v|snicker|act|vi
실손|n|actual loss|money|adj=indemnity
실수담|n|story of a blunder|speech
실수요자|n|end user|person
실신|n|fainting|disease|mass
실어증|n|aphasia|disease|mass
실언|n|gaffe|speech
실업계|a|vocational|quality
실연|n|heartbreak|event|mass
실오라기|n|thread|cord
실용주의|n|pragmatism|idea|mass adj=pragmatic
실용화하다|v|commercialize|act
실익|n|practical benefit|abstract
실재론적|a|realist|quality
실재성|n|reality|quality|mass
실존적|a|existential|quality
실증주의적|a|positivist|quality
실지|a|actual|quality
실직하다|v|lose one's job|event|vi
실천력|n|ability to act|quality
실체적|a|substantive|quality
실추|n|loss|change
실추하다|v|tarnish|act
실토|n|confession|speech
실패담|n|story of failure|speech
실핏줄|n|capillary|body
실하다|a|sturdy|quality
실학|n|Practical Learning|idea|mass
실학자|n|Silhak scholar|person
실향민|n|displaced person|person
실험대|n|lab bench|artifact|prep=on
실현성|n|feasibility|quality|mass
실황|n|live performance|media|adj=live
심각|a|serious|quality
심근|n|heart muscle|body|adj=myocardial
심금|n|heartstrings|emotion|pl
심기다|v|be planted|event
심대하다|a|enormous|size
심려|n|concern|emotion|mass
심령|n|spirit|abstract|adj=psychic
심리학과|n|psychology department|org
심문하다|v|interrogate|speech
심미|n|aesthetics|field|mass adj=aesthetic
심미적|a|aesthetic|quality
심박수|n|heart rate|quantity
심방|n|atrium|body|adj=atrial
심부름하다|v|run errands|act|vi
심부전|n|heart failure|disease|mass
심사대|n|inspection counter|place|prep=at
심산|n|intention|thought|comp=of
심술보|n|spitefulness|quality|mass
심실|n|ventricle|body|adj=ventricular
심약하다|a|timid|quality
심원하다|a|profound|quality
심의관|n|deputy director general|title
심의회|n|review council|org
심장부|n|heart|position|the
심적|a|mental|quality
심정적|a|emotional|quality
심증|n|strong suspicion|thought
심층적|a|in-depth|quality
심통|n|ill temper|emotion|mass
심판대|n|judgment seat|place
심포|n|pericardium|body
심플하다|a|simple|quality
십부제|n|ten-day driving rotation|law
십상시|n|Ten Attendants|group|pl the
십수|det|a dozen or so|quantity
십이십이|n|December 12 coup|event|the
십일조|n|tithe|money
십자|n|cross|abstract
십자고상|n|crucifix|artifact
십자말풀이|n|crossword puzzle|sport
십중팔구|adv|most likely|frequency
십진법|n|decimal system|abstract|the
십진수|n|decimal number|quantity
싱글거리다|v|grin|act|vi
싱글벙글|adv|with a big smile|manner
싱어송라이터|n|singer-songwriter|person
싸돌아다니다|v|roam around|motion
싸안다|v|embrace|act
싸움질|n|fighting|act|mass
싸움터|n|battlefield|place|prep=on
싸움판|n|brawl|act
싸움하다|v|fight|act|vi
싸이언스|n|science|field|mass
싸이코|n|psycho|person
싸잡다|v|lump _ together|act
싸하다|a|chilly|quality
싹둑|adv|with a snip|manner
싹둑싹둑|adv|with quick snips|manner
싹수|n|promise|quality|mass
싹싹|adv|thoroughly|manner
싹싹하다|a|affable|quality
싹쓸이|n|clean sweep|act
싹쓸이하다|v|sweep|act
쌀가게|n|rice shop|building
쌀농사|n|rice farming|act|mass
쌀알|n|grain of rice|food
쌈밥|n|rice with leaf wraps|food|mass
쌈장|n|ssamjang|food|mass
쌉쌀하다|a|slightly bitter|quality
쌍봉|n|twin peaks|land|pl
쌍수|n|both hands|body|pl bare
쌔다|a|plentiful|quantity
쌤|n|teacher|title
쌤통|n|just deserts|event|pl
써늘하다|a|chilly|quality
썸|n|flirtation|state
쏘이다|v|be stung|event|에=by 에게=by
쏠쏠하다|a|decent|quality
쑤군대다|v|whisper|speech
쑥갓|n|crown daisy|food|mass
쑥밭|n|wasteland|land
쑥쑥|adv|rapidly|manner
쓰디쓰다|a|bitter|quality
쓰리꾼|n|pickpocket|person
쓱쓱|adv|briskly|manner
씁쓰레하다|a|bitter|quality
씨알|n|seed|plant
씨익|adv|with a grin|manner
씩씩대다|v|fume|act|vi
씰룩거리다|v|twitch|act
씹|n|fuck|act
씹하다|v|fuck|act
씽긋|adv|with a smile|manner
씽씽|adv|at full speed|manner
씽크대|n|sink|artifact
아가리|n|mouth|body
아가미|n|gills|body|pl
아교|n|glue|substance|mass
아구|n|monkfish|animal|mass
아귀다툼|n|squabble|act
아까워하다|v|begrudge|emotion
아녀자|n|women and children|person|pl
아니꼽다|a|irritating|quality
아니면|adv|or|link
아니오|intj|no|speech
아니하다|v|not do|act
아동용|a|children's|quality
아동학|n|child studies|field|pl
아둔하다|a|dim-witted|quality
아들딸|n|sons and daughters|kin|pl
아들애|n|son|kin|male
아등바등|adv|desperately|manner
아따|intj|oh come on|speech
아란야|n|forest hermitage|building
아랍인|n|Arab|person
아랑곳|n|concern|thought|mass
아래턱|n|lower jaw|body
아랫것|n|underling|person
아랫마을|n|lower village|city
아량|n|generosity|quality|mass
아령|n|dumbbell|tool
아르바이트하다|v|work part-time|act|vi
아리땁다|a|lovely|quality
아리아|n|aria|media
아메바|n|amoeba|animal
아멘|intj|amen|speech
아무렴|intj|of course|speech
아무짝|n|any purpose|abstract|bare
아무쪼록|adv|by all means|link
아방가르드|n|avant-garde|idea|the
아부|n|flattery|speech|mass
아부하다|v|flatter|speech|에게=obj 에=obj
아비규환|n|pandemonium|state|mass
아뿔싸|intj|oh no|speech
아사|n|starvation|event|mass
아새끼|n|brat|person
아서라|intj|don't|speech
아성|n|stronghold|place
아세트산|n|acetic acid|substance|mass
아스라이|adv|dimly|manner
아스퍼거|name|Asperger|surname
아야|intj|ouch|speech
아양|n|coquetry|act|mass
아연실색하다|a|aghast|emotion|에=at
아옹다옹|adv|quarrelsomely|manner
아우님|n|younger brother|kin|male
아우라|n|aura|quality
아우성치다|v|clamor|speech|vi
아웃도어|a|outdoor|quality
아웃소싱|n|outsourcing|act|mass
아웃하다|v|put _ out|act
아이덴티티|n|identity|abstract
아이러니컬하다|a|ironic|quality
아이러니하다|a|ironic|quality
아이비리그|name|Ivy League|org|the
아이스|n|ice|substance|mass
아이스버그|n|iceberg|nature
아이큐|n|IQ|quantity
아장아장|adv|with toddling steps|manner
아전|n|petty official|person
아지트|n|hideout|place
아집|n|obstinacy|quality|mass
아첨하다|v|flatter|speech|에게=obj 에=obj
아치|n|arch|building
아침나절|n|morning|time|the
아침상|n|breakfast table|food
아쿠아로빅스|n|water aerobics|sport|mass
아크|n|arc|abstract
아틀리에|n|studio|building
아황산가스|n|sulfur dioxide|substance|mass
악귀|n|demon|person
악기상|n|music store|building
악다구니|n|brawling|speech|mass
악령|n|evil spirit|person
악마적|a|demonic|quality
악상|n|musical idea|idea
악센트|n|accent|sound
악습|n|bad practice|act
악쓰다|v|scream|speech|vi
악어|n|crocodile|animal
악평|n|bad review|speech
악플|n|malicious comment|text
안개비|n|drizzle|weather|mass
안내비|n|guide fee|money
안내양|n|bus conductress|person|female
안내인|n|guide|person
안내자|n|guide|person
안드로메다은하|name|Andromeda Galaxy|nature|the
안뜰|n|courtyard|place
안락의자|n|armchair|artifact
안마당|n|courtyard|place
안무하다|v|choreograph|act
안배|n|allocation|act|mass
안온하다|a|tranquil|quality
안장하다|v|bury|act
안전띠|n|seat belt|artifact
안전망|n|safety net|abstract
안전밸브|n|safety valve|device
안전장치|n|safeguard|device
안전지대|n|safe zone|place
안전차|n|safety car|vehicle
안절부절|adv|restlessly|manner
안절부절하다|a|restless|emotion
안정제|n|tranquilizer|medicine
안주머니|n|inside pocket|clothing
안착|n|safe arrival|event
안착하다|v|settle|event|vi
안치다|v|put _ on to cook|act
안하다|v|not do|act
안하무인|a|arrogant|quality
앉은뱅이|n|person unable to walk|person|adj=low
알력|n|friction|problem|mass
알록달록하다|a|colorful|color
알리바이|n|alibi|info
알림판|n|bulletin board|artifact|prep=on
알밤|n|chestnut|food
알선업체|n|agency|org
알쏭달쏭|adv|confusingly|manner
알쏭달쏭하다|a|puzzling|quality
알아먹다|v|understand|thought|stative
알짜|n|best part|abstract|adj=prime
알짜배기|n|best part|abstract|adj=prime
알칼리|n|alkali|substance|adj=alkaline
알코올램프|n|alcohol lamp|device
알콜|n|alcohol|substance|mass
알토|n|alto|sound
알피니스트|n|alpinist|person
앓아눕다|v|fall ill|event|vi
암갈색|n|dark brown|color|mass
암거래|n|black market trade|crime|mass
암기|n|memorization|thought|mass
암기하다|v|memorize|thought
암놈|n|female|animal
암만|adv|no matter how much|link
암만하다|v|try as one may|act|vi
암매장하다|v|bury _ secretly|crime
암맥|n|dike|nature
암반|n|bedrock|nature|mass
암벽화|n|rock painting|media
암송하다|v|recite|speech
암술|n|pistil|plant
암시장|n|black market|place|the prep=on
암실|n|darkroom|building
암염|n|rock salt|substance|mass
암전|n|blackout|event
암초|n|reef|land
암투|n|secret feud|act
암표|n|scalped ticket|text
암흑기|n|dark age|time
압|n|pressure|quantity|mass
압류|n|seizure|act
압사|n|crush death|event
압승|n|landslide victory|event
압제|n|oppression|act|mass
압축기|n|compressor|device
앙|intj|waah|sound
앙갚음|n|revenge|act|mass
앙금|n|sediment|substance|mass
앙금|n|resentment|emotion|mass near:감정,갈등,마음 verb:풀다,털다,남다
앙다물다|v|clench|act
앙심|n|grudge|emotion
앙칼지다|a|shrill|quality
앙탈|n|whining|act|mass
앞가슴|n|chest|body
앞니|n|front tooth|body
앞머리|n|bangs|body|pl
앞바퀴|n|front wheel|artifact
앞사람|n|person in front|person|the
앞산|n|mountain in front|land|the prep=on
앞섶|n|lapel|clothing
앞이마|n|forehead|body
앞자락|n|front hem|clothing
앞줄|n|front row|position|the
앞집|n|house across the street|building|the
애간장|n|heart|emotion
애걸복걸하다|v|beg|speech|에게=obj comp=objto
애걸하다|v|beg|speech|에게=obj 을=for comp=objto
애견인|n|dog lover|person
애교스럽다|a|charming|quality
애국적|a|patriotic|quality
애국지사|n|patriot|person
애널리스트|n|analyst|title
애도하다|v|mourn|emotion
애독자|n|avid reader|person
애매성|n|ambiguity|quality|mass
애먹다|v|have trouble|state|에=with
애묘인|n|cat lover|person
애무|n|caress|act
애무하다|v|caress|act
애물단지|n|nuisance|problem
애새끼|n|brat|person
애욕|n|lust|emotion|mass
애용|n|regular use|act|mass
애잔하다|a|poignant|emotion
애증|n|love and hate|emotion|mass
애지중지|adv|dearly|manner
애지중지하다|v|cherish|emotion
애창하다|v|love to sing|act
애태우다|v|fret|emotion
애통하다|a|heartbreaking|emotion
애프터서비스|n|after-sales service|act|mass
애호|n|love|emotion|mass
액막이|n|warding off evil|act|mass
액면|n|face value|money|mass prep=at
액면가|n|face value|money|mass prep=at
액상|a|liquid|quality
액셀러레이터|n|accelerator|device
액션물|n|action movie|media
액운|n|bad luck|problem|mass
앰프|n|amplifier|device
앵글|n|angle|position
앵두|n|cherry|food
앵커맨|n|anchorman|person|male
야구공|n|baseball|artifact
야구단|n|baseball team|org
야근하다|v|work late|act|vi
야금야금|adv|bit by bit|manner
야단법석|n|commotion|event
야드|n|yard|unit
야만인|n|barbarian|person
야박하다|a|heartless|quality
야밤|n|dead of night|time|the
야성|n|wildness|quality|mass
야속하다|a|unkind|quality
야수|n|beast|animal
야수|n|fielder|person|near:투수,야구,타자,수비
야시장|n|night market|place|prep=at
야식|n|late-night snack|food
야심작|n|ambitious work|media
야영객|n|camper|person
야자수|n|palm tree|plant
야적장|n|storage yard|place
야전|n|field operations|act|pl adj=field
야트막하다|a|low|size
야행성|a|nocturnal|quality
야호|intj|hooray|speech
약과|n|honey cookie|food
약다|a|shrewd|quality
약도|n|sketch map|media
약방|n|drugstore|building
약봉지|n|medicine packet|artifact
약삭빠르다|a|shrewd|quality
약손|n|healing hand|body
약용|a|medicinal|quality
약장|n|medicine cabinet|artifact
약정하다|v|agree|speech|comp=to 을=to
약제|n|drug|medicine
약지|n|ring finger|body
약진하다|v|make great strides|change|vi
약칭|n|abbreviation|info
약학|n|pharmacy|field|mass
얄궂다|a|perverse|quality
얍|intj|hyah|speech
얏|intj|yah|speech
양계|n|poultry farming|field|mass
양고기|n|lamb|food|mass
양극|n|anode|device
양극|n|two poles|position|pl the near:남극,북극,지구,체제
양극단|n|two extremes|position|pl the
양극성|a|bipolar|quality
양날|n|double edge|artifact|adj=double-edged
양녀|n|adopted daughter|kin|female
양다리|n|both legs|body|pl bare
양담배|n|imported cigarettes|artifact|pl
양돈|n|pig farming|field|mass
양력설|n|New Year's Day|day|bare prep=on
양립|n|compatibility|state|mass
양모|n|wool|substance|mass
양미간|n|brow|body
양민|n|civilians|person|pl
양발|n|both feet|body|pl bare
양배추|n|cabbage|food|mass
양복점|n|tailor shop|building
양봉|n|beekeeping|field|mass
양부|n|adoptive father|kin|male
양분하다|v|divide _ in two|act
양서|n|good book|text
양성소|n|training center|org
양성화|n|legalization|change|mass
양식장|n|fish farm|place|prep=at
양아치|n|thug|person
양안|a|cross-strait|quality
양어머니|n|adoptive mother|kin|female
양옥|n|Western-style house|building
양옥집|n|Western-style house|building
양육비|n|child support|money|mass
양육자|n|caregiver|person
양의|n|doctor of Western medicine|person
양일|n|two days|duration|pl the
양자택일|n|either-or choice|act
양잠|n|sericulture|field|mass
양전자|n|positron|substance
양조장|n|brewery|building
양지|n|sunny spot|place
양치|n|tooth brushing|act|mass
양치기|n|shepherd|person
양치질|n|tooth brushing|act|mass
양키|n|Yankee|person
양탄자|n|carpet|artifact|prep=on
양팔|n|both arms|body|pl bare
양품점|n|boutique|building
양피지|n|parchment|artifact|mass prep=on
양호|n|nursing|act|mass
양호실|n|nurse's office|building
양화|n|good money|money|mass
양화사|n|quantifier|language
얕보다|v|look down|thought|을=on
얕잡다|v|underestimate|thought
얘깃거리|n|topic of conversation|info
어간|n|stem|language
어감|n|nuance|quality
어깨너머|n|casual observation|perception|mass
어깨동무|n|shoulder embrace|act
어둑어둑하다|a|dusky|color
어둑하다|a|dim|color
어둠침침하다|a|gloomy|color
어드레스|n|address|info
어드벤처|n|adventure|act
어라|intj|huh|speech
어련히|adv|surely|frequency
어렴풋하다|a|vague|quality
어로|n|fishing|act|mass
어뢰정|n|torpedo boat|vehicle
어른답다|a|mature|quality
어른스럽다|a|mature|quality
어름|n|boundary|position
어리광|n|childish behavior|act|mass
어리벙벙하다|a|bewildered|emotion
어리숙하다|a|naive|quality
어린것|n|little one|person
어린양|n|lamb|animal
어림잡다|v|estimate|thought
어머머|intj|oh my|speech
어멈|n|mother|kin|female
어명|n|royal command|speech
어문|n|language and literature|field|mass
어물어물|adv|hesitantly|manner
어물어물하다|v|dither|act|vi
어물쩍|adv|evasively|manner
어불성설|n|nonsense|speech|mass
어서어서|adv|quickly|manner
어수룩하다|a|naive|quality
어순|n|word order|language|mass
어스름하다|a|dusky|color
어슬렁어슬렁|adv|leisurely|manner
어슴푸레하다|a|dim|color
어시장|n|fish market|place|prep=at
어언|adv|already|frequency
어영부영|adv|idly|manner
어용|a|government-controlled|quality
어우르다|v|combine|act
어울림|n|harmony|state|mass
어워드|n|award|meeting
어워즈|n|awards|meeting|pl
어이쿠|intj|oops|speech
어이하다|v|do what|act|vi
어정거리다|v|loiter|motion|vi
어지간하다|a|tolerable|quality
어지러이|adv|chaotically|manner
어질어질하다|a|dizzy|state
어째|adv|somehow|link
어쩌고저쩌고|adv|and so on|manner
어쩌고저쩌고하다|v|go on and on|speech|vi
어쭙잖다|a|presumptuous|quality
어찌어찌|adv|somehow|manner
어치|n|worth|quantity|mass
어패류|n|fish and shellfish|food|mass
어플리케이션|n|application|software
어학연수|n|language study abroad|act|mass
어학원|n|language school|org|prep=at
어험|intj|ahem|speech
어혈|n|blood stasis|disease|mass
어휘적|a|lexical|quality
어흥|intj|roar|sound
억겁|n|eternity|duration
억대|n|hundreds of millions of won|money|pl
억류하다|v|detain|act
억새|n|silver grass|plant|mass
억새풀|n|silver grass|plant|mass
억장+이 무너지다|a|heartbroken|emotion
억제력|n|deterrence|abstract|mass
억제책|n|curb|plan
억지웃음|n|forced smile|act
억측|n|speculation|thought|mass
언감생심|a|unthinkable|quality
언도하다|v|hand _ down|speech
언동|n|words and actions|act|pl
언뜻언뜻|adv|fleetingly|manner
언명하다|v|declare|speech
언문|n|vernacular script|language|mass
언변|n|eloquence|quality|mass
언술|n|discourse|speech|mass
언약|n|covenant|speech
언어관|n|view of language|idea
언어학적|a|linguistic|quality
언중|n|speakers|group|pl
언질|n|assurance|speech
얹혀살다|v|live|state|vi 에게=off
얻어터지다|v|get beaten up|event|에게=by
얼간이|n|idiot|person
얼결|n|confusion of the moment|state|the
얼굴색|n|complexion|color
얼굴형|n|face shape|quality
얼기설기|adv|in a tangle|manner
얼레|n|reel|tool
얼씬거리다|v|hang around|motion|vi
얼얼하다|a|numb|state
얼음물|n|ice water|drink|mass
얼음장|n|sheet of ice|nature
얼쩡거리다|v|loiter|motion|vi
얼차려|n|disciplinary drill|act
얼추|adv|roughly|degree
얼터너티브|a|alternative|quality
얼토당토않다|a|preposterous|quality
얽다|v|bind|act
얽매다|v|tie _ down|act
얽어매다|v|bind|act
얽히고설키다|a|entangled|state
엄금하다|v|prohibit _ strictly|speech
엄니|n|tusk|body
엄단하다|v|punish _ severely|act
엄동설한|n|dead of winter|time|the
엄수하다|v|observe _ strictly|act
엄중|a|strict|quality
엄중히|adv|sternly|manner
엄히|adv|strictly|manner
업로드하다|v|upload|transfer
업보|n|karma|abstract|mass
업신여기다|v|look down|emotion|을=on
엉|intj|huh|speech
엉금엉금|adv|on all fours|manner
엉덩방아|n|fall on the backside|event
엉큼하다|a|sly|quality
엊그저께|adv|a few days ago|time
엎지르다|v|spill|act
엎치다|v|overturn|act
엎치락뒤치락|adv|back and forth|manner
엎치락뒤치락하다|v|seesaw|event|vi
에그|n|egg|food
에너지부|n|Department of Energy|org|the
에누리|n|discount|money
에듀케이션|n|education|field|mass
에로틱하다|a|erotic|quality
에메랄드|n|emerald|substance
에스|n|S|info|bare
에스에프|n|science fiction|media|mass
에스트로겐|n|estrogen|substance|mass
에스페란토|n|Esperanto|language|mass
에스프레소|n|espresso|drink|mass
에어|n|air|substance|mass
에어로졸|n|aerosol|substance
에어리어|n|area|place
에어비엔비|name|Airbnb|org
에어콘|n|air conditioner|device
에이에스|n|after-sales service|act|mass
에이전트|n|agent|person
에이포|n|A4|artifact|mass
에잇|intj|darn|speech
에취|intj|achoo|sound
에코|a|eco|quality
에탄올|n|ethanol|substance|mass
에테르|n|ether|substance|mass
에튀드|n|etude|media
에틸렌|n|ethylene|substance|mass
에폭시|n|epoxy|substance|mass
에프|n|F|info|bare
엑기스|n|extract|substance
엑스트라|n|extra|person
엔고|n|strong yen|money|the
엔드|n|end|position
엔젤|n|angel|person
엔지|n|blooper|event
엔터테이너|n|entertainer|person
엔트리|n|roster|info|prep=on
엘니뇨|name|El Niño|weather
엘디|n|laser disc|media
엘디엘|n|LDL|substance|mass
엘피|n|LP|media
엠브이피|n|MVP|person
엠스리|n|M3|money|mass
엠앤드에이|n|M&A|transfer|mass
엠투|n|M2|money|mass
여가수|n|female singer|person|female
여간하다|a|ordinary|quality
여경|n|policewoman|person|female
여남은|det|a dozen or so|quantity
여닫다|v|open and close|act
여담|n|aside|speech
여로|n|journey|motion
여름내|adv|all summer|time
여름밤|n|summer night|time|prep=on
여망|n|aspiration|emotion
여물|n|fodder|food|mass
여봐라|intj|you there|speech
여비|n|travel expenses|money|pl
여비서|n|secretary|person|female
여사원|n|female employee|person|female
여상|n|girls' commercial high school|org
여성답다|a|feminine|quality
여성분|n|lady|person|female
여성상|n|image of women|idea
여성스럽다|a|feminine|quality
여성지|n|women's magazine|text
여성층|n|women|group|pl
여성학|n|women's studies|field|mass
여세|n|momentum|abstract|mass
여승|n|Buddhist nun|person|female
여식|n|daughter|kin|female
여왕개미|n|queen ant|animal
여우비|n|sun shower|weather
여울|n|rapids|water|pl
여의사|n|female doctor|person|female
여인네|n|woman|person|female
여자아이|n|girl|person|female
여자애|n|girl|person|female
여전|a|unchanged|state
여전사|n|female warrior|person|female
여종업원|n|waitress|person|female
여죄|n|other crimes|crime|pl
여중|n|girls' middle school|org
여중생|n|middle school girl|person|female
여진|n|aftershock|event
여쭙다|v|ask|speech|에게=obj
여치|n|katydid|animal
여친|n|girlfriend|kin|female
여탕|n|women's bath|building
여하하다|a|any|quality
여행기|n|travelogue|text
여행길|n|journey|motion|prep=on
여행용|a|travel|quality
여흥|n|entertainment|act|mass
역공|n|counterattack|act
역광|n|backlight|nature|mass
역력히|adv|clearly|manner
역류|n|backflow|motion|mass
역마살|n|wanderlust|emotion|mass
역모|n|treason|crime|mass
역무원|n|station employee|person
역방향|n|opposite direction|position|the adj=reverse
역법|n|calendar system|abstract
역병|n|plague|disease
역사서|n|history book|text
역사주의|n|historicism|idea|mass
역서|n|almanac|text
역순|n|reverse order|abstract|mass
역술가|n|fortune-teller|person
역외|a|offshore|quality
역이용하다|v|exploit|act
역작용|n|adverse effect|problem
역전승하다|v|come from behind to win|event|vi
역전패하다|v|blow a lead and lose|event|vi 에게=to
역전하다|v|turn the tables|change|vi
역조|n|imbalance|problem
역하다|a|nauseating|quality
역행|n|regression|change|mass adj=retrograde
역활|n|role|abstract
역효과|n|adverse effect|problem
엮음|n|compilation|act
연가|n|love song|media
연결성|n|connectivity|quality|mass
연골|n|cartilage|body|mass
연구가|n|researcher|person
연구관|n|research officer|title
연구서|n|study|text
연구소장|n|institute director|title
연구실장|n|research director|title
연극영화과|n|department of theater and film|org
연극인|n|theater artist|person
연극적|a|theatrical|quality
연년생|n|siblings born a year apart|kin|pl
연대감|n|sense of solidarity|emotion
연대기|n|chronicle|text
연둣빛|n|light green|color|mass
연락관|n|liaison officer|person
연락관실|n|liaison office|org
연락망|n|contact network|abstract
연례적|a|annual|quality
연례행사|n|annual event|meeting
연로하다|a|elderly|quality
연루자|n|person involved|person
연리|n|annual interest|money|mass
연마|n|polishing|act|mass
연맹전|n|league tournament|sport
연면적|n|total floor area|quantity
연명|n|prolonging life|act|mass adj=life-sustaining
연모하다|v|adore|emotion|stative
연못가|n|pond|place|prep=by
연무|n|haze|weather|mass
연발|n|succession|event
연보|n|chronology|text
연보랏빛|n|lavender|color|mass
연봉제|n|annual salary system|law
연분|n|destined bond|state
연분홍|n|light pink|color|mass
연석회의|n|joint meeting|meeting|prep=at
연설문|n|speech|text
연설하다|v|speak|speech|vi
연소하다|v|burn|change
연속성|n|continuity|quality|mass
연수기|n|water softener|device
연수생|n|trainee|person
연수회|n|workshop|meeting|prep=at
연시|n|soft persimmon|food
연실|n|kite string|cord
연애사|n|dating history|info
연애편지|n|love letter|text
연이율|n|annual interest rate|quantity
연잎|n|lotus leaf|plant
연장자|n|elder|person
연장전|n|overtime|sport|mass
연재물|n|serial|text
연재소설|n|serial novel|text
연전|n|series of games|sport
연주가|n|musician|person
연주곡|n|instrumental piece|media
연주인|n|performer|person
연줄망|n|network of connections|group
연지|n|rouge|substance|mass
연차|n|annual leave|time|mass adj=annual
연착륙|n|soft landing|event
연체동물|n|mollusk|animal
연체하다|v|fall behind|act|을=on
연탄가스|n|briquette gas|substance|mass
연탄불|n|briquette fire|nature
연탄재|n|briquette ash|substance|mass
연파하다|v|beat _ in succession|act
연한|n|term|duration
연합체|n|coalition|org
연해|n|coastal waters|water|pl
연호|n|era name|info
연회비|n|annual fee|money
연후|adv|afterward|time
연희|n|performance|media
열기구|n|hot-air balloon|vehicle
열녀|n|virtuous woman|person|female
열대림|n|tropical forest|land
열댓|det|about fifteen|quantity
열등성|n|inferiority|quality|mass
열락|n|joy|emotion|mass
열람하다|v|view|perception
열무|n|young radish|food|mass
열반당|n|temple infirmary|building
열변|n|impassioned speech|speech
열병식|n|military parade|meeting|prep=at
열사|n|martyr|title
열심하다|a|diligent|quality
열십자|n|cross|abstract
열역학|n|thermodynamics|field|mass adj=thermodynamic
열위|n|inferior position|state
열적|a|thermal|quality
열중|n|absorption|state|mass
열창|n|passionate singing|act|mass
열창하다|v|belt _ out|act
열처리|n|heat treatment|act|mass
열팽창|n|thermal expansion|change|mass
열화|n|degradation|change|mass
열화상|n|thermal imaging|media|mass
염기|n|base|substance
염기성|a|basic|quality
염두하다|v|keep _ in mind|thought
염라국|n|underworld|place|the
염병|intj|damn it|speech
염색공|n|dyer|person
염세적|a|pessimistic|quality
염세주의|n|pessimism|idea|mass
염원하다|v|long|emotion|을=for
염장이|n|undertaker|person
염전|n|salt farm|place
염치없다|a|shameless|quality
염화|n|chloride|substance|mass
엽|n|lobe|body
엽기|a|bizarre|quality
엽전|n|brass coin|money
엿가락|n|stick of taffy|food
영결식|n|funeral|meeting|prep=at
영구히|adv|permanently|manner
영국인|n|Briton|person|adj=British
영글다|v|ripen|change|vi
영기|n|spiritual energy|abstract|mass
영달|n|worldly success|state|mass
영도|n|leadership|act|mass
영동|name|Yeongdong|region
영락없다|a|unmistakable|quality
영령|n|spirits of the fallen|person|pl the
영림|n|forestry|field|mass
영문학과|n|English literature department|org
영민하다|a|intelligent|quality
영빈관|n|state guesthouse|building|prep=at
영사기|n|projector|device
영상물|n|video|media
영서|name|Yeongseo|region
영세하다|a|small-scale|size
영순위|n|top priority|abstract
영시|n|midnight|time|mass prep=at
영아|n|infant|person
영아원|n|infant home|building
영악하다|a|shrewd|quality
영약|n|miracle drug|medicine
영양식|n|nutritious food|food|mass
영양제|n|nutritional supplement|medicine
영업소|n|sales office|building
영업시간|n|business hours|time|pl prep=during
영업점|n|branch|building|prep=at
영예롭다|a|honorable|quality
영웅심|n|heroism|emotion|mass
영웅적|a|heroic|quality
영원성|n|eternity|quality|mass
영유권|n|sovereignty|law|mass 의=over adj=territorial
영장류|n|primate|animal
영재|n|gifted child|person|adj=gifted
영주권자|n|permanent resident|person
영지버섯|n|reishi mushroom|plant
영체|n|spirit body|entity
영출력|n|zero power|quantity|mass
영향권|n|sphere of influence|region
영향받다|v|be influenced|state|에=by 에게=by
영험하다|a|miraculous|quality
영화광|n|movie buff|person
영화답다|a|cinematic|quality
영화롭다|a|glorious|quality
영화적|a|cinematic|quality
영화학|n|film studies|field|mass
영화화하다|v|make _ into a movie|act
옆머리|n|side of the head|body
옆얼굴|n|profile|body
옆쪽|n|side|position|prep=on
예각|n|acute angle|abstract
예견|n|prediction|thought
예결|n|budget and accounts|money|mass
예과|n|preparatory course|field
예금주|n|account holder|person
예금하다|v|deposit|act
예끼|intj|shame on you|speech
예능계|n|entertainment industry|group|the
예닐곱|det|six or seven|quantity
예단|n|prejudgment|thought
예단하다|v|prejudge|thought
예대|a|loan-deposit|quality
예문|n|example sentence|text
예물|n|wedding gift|artifact
예방법|n|prevention method|plan
예방책|n|preventive measure|plan
예법|n|etiquette|law|mass
예복|n|formal dress|clothing|mass
예비고사|n|preliminary exam|event
예비비|n|reserve fund|money
예비하다|v|prepare|act
예쁘장하다|a|pretty|quality
예사로|adv|routinely|frequency
예삿일|n|ordinary matter|event
예상외|a|unexpected|quality
예상외로|adv|unexpectedly|degree
예선전|n|qualifying match|sport
예속하다|v|subordinate|act|에=to
예술가촌|n|artists' village|city
예술계|n|art world|group|the
예술관|n|view of art|idea
예술단|n|art troupe|group
예술학|n|art studies|field|mass
예습|n|lesson preparation|act|mass
예시|n|example|info
예심|n|preliminary round|act
예언가|n|prophet|person
예언서|n|book of prophecy|text
예우하다|v|treat _ with respect|act
예의범절|n|manners|quality|pl
예정자|n|prospective candidate|person
예정지|n|planned site|place|prep=at
예증|n|illustration|info
예지|n|foresight|thought|mass
예찬|n|praise|speech|mass
예체능계|n|arts and sports|field|pl
예치|n|deposit|transfer
예탁|n|deposit|transfer
예하|a|subordinate|quality
예화집|n|collection of anecdotes|text
예후|n|prognosis|info
옐로우|n|yellow|color|mass
옛것|n|old things|abstract|pl
옛일|n|past|event|the
옛적|n|old days|time|pl the
옛집|n|old house|building
오거리|n|five-way intersection|way|prep=at
오경|n|Five Classics|text|pl the
오곡|n|five grains|food|pl
오곡밥|n|five-grain rice|food|mass
오광대|n|Ogwangdae mask dance|media|the
오그리다|v|curl _ up|act
오너|n|owner|person
오뉘|n|brother and sister|kin
오뉴월|n|midsummer|time|mass
오다가다|adv|in passing|manner
오대양|n|five oceans|water|pl the
오뎅|n|fish cake|food
오도|n|misguidance|act|mass
오도카니|adv|blankly|manner
오도하다|v|mislead|act
오동|n|paulownia|plant
오뚝|adv|upright|manner
오뚝이|n|roly-poly toy|artifact
오라비|n|brother|kin|male
오락물|n|entertainment|media|mass
오락성|n|entertainment value|quality|mass
오락적|a|entertaining|quality
오래달리기|n|long-distance running|sport|mass
오랫만|n|long time|duration
오레곤|name|Oregon|region
오로|n|lochia|substance|mass
오륜|n|five moral relations|idea|pl the
오르가슴|n|orgasm|state
오르락내리락하다|v|go up and down|motion
오른|a|right|quality
오리걸음|n|duck walk|motion
오리무중|n|mystery|state
오리털|n|duck down|substance|mass
오마니|n|mother|kin|female
오막살이|n|hovel|building
오물거리다|v|chew|act
오므라들다|v|shrivel|change|vi
오미|n|five flavors|quality|pl the
오밤중|n|middle of the night|time|the
오보에|n|oboe|instrument
오부|n|five districts|region|pl the
오붓하다|a|cozy|quality
오브제|n|art object|artifact
오산|n|miscalculation|thought
오순도순|adv|harmoniously|manner
오실로그래프|n|oscillograph|device
오심|n|bad call|act
오싹|adv|with a chill|manner
오역|n|mistranslation|text
오열|n|sobbing|act|mass
오염도|n|pollution level|quantity
오염수|n|contaminated water|substance|mass
오염원|n|source of pollution|substance
오욕|n|disgrace|state|mass
오용|n|misuse|act|mass
오음|n|five notes|sound|pl the
오인하다|v|mistake|thought|로=for
오일장|n|five-day market|place|prep=at
오점|n|stain|problem
오죽이나|adv|how much|degree
오토메이션|n|automation|field|mass
오퍼|n|offer|speech
오포지션|n|opposition|state|mass
오프|a|off|state
오피스|n|office|building
오한|n|chills|disease|pl
오해받다|v|be misunderstood|event|로=as
옥바라지|n|care for a prisoner|act|mass
옥사|n|death in prison|event
옥색|n|jade green|color|mass
옥석|n|good and bad|abstract|the
옥신각신|n|squabble|speech
옥죄다|v|squeeze|act
옥탑|n|rooftop|building|prep=on
옥토|n|fertile land|land|mass
옥황상제|n|Jade Emperor|person|the male
온건|a|moderate|quality
온난하다|a|warm|quality
온데간데없이|adv|without a trace|manner
온도계|n|thermometer|device
온돌방|n|room with floor heating|building
온상|n|hotbed|place
온수기|n|water heater|device
온실가스|n|greenhouse gas|substance
온천장|n|hot spring resort|place|prep=at
올가미|n|snare|cord
올곧다|a|upright|quality
올드하다|a|old-fashioned|quality
올려붙이다|v|slap|act
올리브유|n|olive oil|food|mass
올빼미|n|owl|animal
올스타|n|all-star|person
올스타전|n|All-Star Game|sport|the
옭아매다|v|ensnare|act
옳소|intj|hear, hear|speech
옳아|intj|right|speech
옳지|intj|that's it|speech
옴|n|scabies|disease|mass
옴|n|ohm|unit|near:저항,전압,전류
옴부즈맨|n|ombudsman|person
옴짝달싹|adv|an inch|manner
옷값|n|clothing prices|money|pl
옷고름|n|jacket ribbon|clothing
옷맵시|n|style|quality|mass
옷소매|n|sleeve|clothing
옹고집|n|stubbornness|quality|mass
옹관|n|jar coffin|artifact
옹기|n|earthenware|artifact|mass
옹립하다|v|enthrone|act|로=as
옹색하다|a|cramped|quality
옹졸하다|a|petty|quality
옹헤야|intj|ongheya|speech
옻|n|lacquer|substance|mass
옻칠|n|lacquer|substance|mass
와그르르|adv|with a clatter|manner
와닿다|v|resonate|emotion|vi 에게=with 에=with
와사비|n|wasabi|food|mass
와장창|adv|with a crash|manner
와전하다|v|misrepresent|speech
와해|n|collapse|change
와해하다|v|collapse|change|vi
왁자지껄하다|a|boisterous|quality
왁자하다|a|noisy|quality
완결성|n|completeness|quality|mass
완결하다|v|complete|act
완곡하다|a|indirect|quality
완구|n|toy|artifact
완급|n|pace|quantity
완력|n|physical strength|quality|mass
완벽성|n|perfection|quality|mass
완비하다|v|be fully equipped|state|을=with
완성차|n|finished vehicle|vehicle
완성품|n|finished product|artifact
완수|n|completion|act|mass
완숙|n|full maturity|state|mass adj=ripe
완숙하다|a|mature|quality
완승하다|v|win decisively|event|vi 에게=against
완연히|adv|clearly|frequency
완전무결하다|a|flawless|quality
완전성|n|completeness|quality|mass
완충하다|v|cushion|act
완쾌|n|full recovery|event
완파|n|rout|event
완패|n|crushing defeat|event
완행열차|n|local train|vehicle|prep=on
왈|adv|as the saying goes|link
왈가왈부하다|v|argue|speech|을=about
왕가|n|royal family|group
왕당파|n|royalists|group|pl
왕대비|n|queen dowager|title|female
왕대폿집|n|tavern|building
왕명|n|royal order|speech
왕성|n|royal castle|building
왕세손|n|eldest son of the crown prince|title|male
왕세자비|n|crown princess|title|female
왕왕|adv|often|frequency
왕진|n|house call|act
왜간장|n|Japanese soy sauce|food|mass
왜군|n|Japanese troops|org|pl
왜놈|n|Jap|person
왜란|n|Japanese invasion|event
왜적|n|Japanese invaders|group|pl
외견상|adv|outwardly|link
외관상|adv|in appearance|manner
외교권|n|diplomatic rights|law|pl
외교부장|n|foreign minister|title
외교전|n|diplomatic battle|act
외국환|n|foreign exchange|money|mass
외동딸|n|only daughter|kin|female
외따로|adv|alone|manner
외딴|a|remote|quality
외람되다|a|presumptuous|quality
외려|adv|rather|link
외로이|adv|all alone|manner
외무성|n|Foreign Ministry|org|the
외사촌|n|cousin|kin
외상값|n|unpaid tab|money
외생적|a|exogenous|quality
외설스럽다|a|obscene|quality
외손녀|n|granddaughter|kin|female
외손자|n|grandson|kin|male
외숙|n|uncle|kin|male
외식하다|v|eat out|act|vi
외야|n|outfield|place|the
외야수|n|outfielder|person
외연|n|scope|abstract
외연적|a|extensional|quality
외인|n|foreigner|person|adj=foreign
외장|n|exterior|artifact|adj=external
외조부|n|maternal grandfather|kin|male
외주|n|outsourcing|act|mass
외줄|n|tightrope|cord|prep=on
외지인|n|outsider|person
외짝|a|single|quality
외척|n|maternal relatives|kin|pl
외출복|n|street clothes|clothing|pl
외톨박이|n|loner|person
외톨이|n|loner|person
외판원|n|door-to-door salesperson|person
외풍|n|outside pressure|abstract|mass
외피|n|outer layer|body
외항|n|outer harbor|place
외항선|n|oceangoing ship|vehicle
외해|n|open sea|water|the
왼손잡이|n|left-hander|person|adj=left-handed
왼팔|n|left arm|body
요격|n|interception|act|mass adj=interceptor
요구르트|n|yogurt|food|mass
요구받다|v|be asked|event|을=for comp=to
요기|n|quick bite|food
요도|n|urethra|body
요동치다|v|fluctuate wildly|change|vi
요란|n|fuss|event
요만큼|adv|this much|degree
요망|n|request|speech
요망하다|v|request|speech
요모조모|adv|from every angle|manner
요부|n|femme fatale|person|female
요사|n|monks' quarters|building|pl
요새화|n|fortification|act|mass
요식|n|formality|act
요양소|n|sanatorium|building
요양원|n|nursing home|building
요염하다|a|seductive|quality
요지부동|a|unshakable|quality
요철|n|bumps|quality|pl
요청서|n|written request|text
요충|n|strategic point|place
요행|n|luck|abstract|mass
요행히|adv|luckily|link
욕되다|a|disgraceful|quality
욕먹다|v|be criticized|event|에게=by
욕심쟁이|n|greedy person|person
욕쟁이|n|foul-mouthed person|person
욕지기|n|nausea|disease|mass
용감무쌍하다|a|fearless|quality
용공|a|pro-communist|quality
용궁|n|Dragon Palace|building|the
용납|n|tolerance|act|mass
용단|n|bold decision|act
용두사미|n|anticlimax|event
용렬하다|a|mediocre|quality
용맹|n|valor|quality|mass
용맹하다|a|valiant|quality
용변|n|bowel movement|act
용솟음치다|v|surge|event|vi
용언|n|predicate|language
용인|n|acceptance|act|mass
용인도|n|acceptability|quality|mass
용적|n|volume|quantity
용적률|n|floor area ratio|quantity
용접|n|welding|act|mass
용접하다|v|weld|act
용존|a|dissolved|quality
용해하다|v|dissolve|change
우격다짐|n|force|act|mass
우경화|n|shift to the right|change
우국지사|n|patriot|person
우글거리다|v|swarm|state|vi
우동|n|udon|food|mass
우두둑|adv|with a crack|manner
우드|n|wood|substance|mass
우듬지|n|treetop|plant
우등|n|honors|quality|pl
우등생|n|honor student|person
우뚝우뚝|adv|high|manner
우뚝하다|a|towering|size
우락부락하다|a|rough-looking|quality
우량|a|high-quality|quality
우량주|n|blue-chip stock|money
우러러보다|v|look up|emotion|을=to
우렁이|n|freshwater snail|animal
우려먹다|v|rehash|act
우려스럽다|a|worrisome|emotion
우리글|n|Korean script|language|mass
우리다|v|steep|act
우매하다|a|ignorant|quality
우먼|n|woman|person|female
우묵하다|a|hollow|quality
우물물|n|well water|drink|mass
우물우물|adv|indistinctly|manner
우물쭈물|adv|hesitantly|manner
우상화|n|idolization|act|mass
우생학|n|eugenics|field|mass
우선권|n|priority|law|mass
우송하다|v|mail|transfer
우수수|adv|in a shower|manner
우악스럽다|a|rough|quality
우연성|n|contingency|quality|mass
우연찮다|a|unexpected|quality
우완|a|right-handed|quality
우왕좌왕|adv|in confusion|manner
우웩|intj|yuck|speech
우의정|n|right state councilor|title
우익수|n|right fielder|person
우주론|n|cosmology|field|mass
우주여행|n|space travel|motion|mass
우주인|n|astronaut|person
우중충하다|a|gloomy|quality
우직하다|a|simple and honest|quality
우짖다|v|screech|act|vi
우쭐거리다|v|swagger|act|vi
우쭐대다|v|show off|act|vi
우쭐하다|a|proud|emotion
우체부|n|mail carrier|person
우체통|n|mailbox|artifact
우편함|n|mailbox|artifact
우환|n|trouble|problem
우회|n|detour|motion
우회로|n|detour|way
욱신거리다|v|throb|state|vi
운구하다|v|carry|transfer
운동부|n|sports team|org|prep=on
운동사|n|history of the movement|field|the
운명하다|v|pass away|event|vi
운반선|n|carrier|vehicle
운송업|n|transportation industry|field|the
운수업|n|transportation industry|field|the
운신|n|movement|motion|mass
운영론|n|management theory|idea|mass
운용사|n|asset manager|org
운운|adv|and so on|manner
운위하다|v|speak|speech|을=of
운임|n|fare|money
운집하다|v|gather|event|vi
울고불고|adv|in tears|manner
울고불고하다|v|cry and scream|act|vi
울긋불긋|adv|colorfully|manner
울먹거리다|v|choke up|act|vi
울음바다|n|sea of tears|state
울퉁불퉁|adv|unevenly|manner
울화통|n|temper|emotion
움막|n|hut|building
움찔거리다|v|flinch|act|vi
움키다|v|clutch|act
웃어른|n|elder|person
웃음꽃|n|laughter|act|mass
웃음바다|n|sea of laughter|state
웅담|n|bear bile|medicine|mass
웅얼대다|v|mumble|speech
워밍업|n|warm-up|act
워시|n|wash|act
워크아웃|n|debt workout|act
워터|n|water|substance|mass
워터파크|n|water park|place|prep=at
원경|n|distant view|perception
원고료|n|writer's fee|money
원군|n|reinforcements|group|pl
원근|n|distance|quantity|mass
원님|n|magistrate|title
원론|n|principles|idea|pl
원료비|n|raw material costs|money|pl
원류|n|origin|abstract
원리금|n|principal and interest|money|mass
원리적|a|fundamental|quality
원맨쇼|n|one-man show|media
원불교|n|Won Buddhism|idea|mass
원사|n|yarn|cord|mass
원산|n|origin|place|adj=native
원삼|n|ceremonial robe|clothing
원상회복|n|restoration|act|mass
원색적|a|crude|quality
원숙기|n|mature period|time
원숙하다|a|mature|quality
원시림|n|primeval forest|land
원앙금침|n|bridal bedding|artifact|mass
원어|n|original language|language
원용하다|v|invoke|speech
원유가|n|crude oil prices|money|pl
원자핵|n|atomic nucleus|substance
원장실|n|director's office|building
원재료|n|raw materials|substance|pl
원적외선|n|far-infrared rays|nature|pl
원점수|n|raw score|quantity
원정대|n|expedition|group
원조하다|v|aid|act
원죄|n|original sin|idea|mass
원주|n|circumference|quantity
원탁회의|n|roundtable|meeting|prep=at
원통|n|cylinder|artifact
원통형|a|cylindrical|quality
원판|n|disk|artifact
원폭|n|atomic bomb|weapon
원활|a|smooth|quality
원흉|n|main culprit|person
월계수|n|laurel|plant
월권|n|abuse of authority|act
월급날|n|payday|day|bare prep=on
월동|n|wintering|act|mass adj=winter
월동하다|v|overwinter|act|vi
월드와이드웹|name|World Wide Web|software|the prep=on
월별|a|monthly|quality
월부|n|monthly installments|money|pl
월북|n|defection to North Korea|motion
월수입|n|monthly income|money
월식|n|lunar eclipse|nature
월중|adv|during the month|time
웜홀|n|wormhole|nature
웨딩|n|wedding|meeting
웨어|n|wear|clothing|mass
웨이|n|way|way
웨이브|n|wave|quality
웨이트|n|weight|quantity
웬지|adv|somehow|link
위계적|a|hierarchical|quality
위궤양|n|stomach ulcer|disease
위급|n|emergency|state
위기관리|n|crisis management|act|mass
위기론|n|talk of a crisis|idea|mass
위대성|n|greatness|quality|mass
위령비|n|memorial|building
위로금|n|compensation|money|mass
위로받다|v|be comforted|emotion|에게=by 에서=by
위문|n|consolation visit|act
위문편지|n|letter of support|text
위반자|n|violator|person
위배|n|violation|act
위산|n|stomach acid|substance|mass
위선자|n|hypocrite|person
위선적|a|hypocritical|quality
위압감|n|sense of intimidation|emotion
위압하다|v|intimidate|act
위약금|n|cancellation fee|money
위염|n|gastritis|disease|mass
위원단|n|commission|org
위원장실|n|chairman's office|building
위임받다|v|be entrusted|event|을=with 에게=by
위정자|n|ruler|person
위중하다|a|critical|state
위치적|a|positional|quality
위크|n|week|duration
위태하다|a|precarious|state
위풍당당하다|a|majestic|quality
위협받다|v|be threatened|event|에게=by 에=by
위화감|n|sense of alienation|emotion
윈윈|a|win-win|quality
윗면|n|top surface|position|prep=on
윗물|n|upstream water|water|mass
윗입술|n|upper lip|body
윗집|n|upstairs neighbor|person
윙|n|wing|artifact
윙크|n|wink|act
윙크하다|v|wink|act|vi 에게=at
유격대|n|guerrilla unit|org
유고|n|posthumous work|text
유괴범|n|kidnapper|person
유괴하다|v|kidnap|crime
유구|n|structural remains|building|pl
유권|a|authoritative|quality
유기질|n|organic matter|substance|mass adj=organic
유기하다|v|abandon|act
유난스럽다|a|fussy|quality
유니버스|n|universe|place
유니버시아드|name|Universiade|sport|the
유니코드|name|Unicode|software
유대감|n|bond|emotion
유동화|n|securitization|change|mass
유람하다|v|tour|motion
유력시되다|v|be considered likely|state
유력자|n|influential figure|person
유례없다|a|unprecedented|quality
유례없이|adv|unprecedentedly|degree
유료화|n|introduction of fees|change
유리관|n|glass tube|artifact
유리병|n|glass bottle|artifact
유리잔|n|glass|artifact
유리화하다|v|vitrify|change
유림|n|Confucian scholars|group|pl
유명무실하다|a|nominal|quality
유민|n|refugees|person|pl
유방암|n|breast cancer|disease|mass
유배되다|v|be exiled|event|에=to 로=to
유배지|n|place of exile|place
유복하다|a|well-off|quality
유부남|n|married man|person|male
유부녀|n|married woman|person|female
유분수|n|limit|abstract
유생|n|Confucian scholar|person
유생|n|larva|animal|near:성체,알,변태,부화
유선형|a|streamlined|quality
유성기|n|phonograph|device
유소년|n|youth|person|mass
유속|n|flow velocity|quantity
유수하다|a|prominent|quality
유순하다|a|docile|quality
유스호스텔|n|youth hostel|building|prep=at
유실|n|loss|event
유약|n|glaze|substance
유언장|n|will|text
유에프오|n|UFO|vehicle
유엔군|n|UN forces|org|pl
유연|a|flexible|quality
유예하다|v|postpone|act
유의|n|attention|thought|mass
유익|n|benefit|abstract|adj=beneficial
유일무이하다|a|unique|quality
유일신|n|one God|person|the
유임되다|v|remain in office|state|vi
유자|n|citron|food
유작|n|posthumous work|media
유장하다|a|leisurely|quality
유전하다|v|inherit|event
유족회|n|association of bereaved families|org
유종|n|successful conclusion|event
유채색|n|chromatic color|color
유체|n|fluid|substance
유추|n|analogy|thought
유쾌|a|cheerful|emotion
유태교|n|Judaism|idea|mass
유태인|n|Jew|person|adj=Jewish
유턴|n|U-turn|motion
유통망|n|distribution network|abstract
유통업|n|retail industry|field|the
유통업체|n|retailer|org
유품|n|belongings|artifact|pl
유하다|a|gentle|quality
유한|a|finite|quality
유형무형|a|tangible and intangible|quality
유형적|a|tangible|quality
유황|n|sulfur|substance|mass
유효성|n|validity|quality|mass
유흥업|n|nightlife business|field
육감|n|sixth sense|perception
육감적|a|sensual|quality
육두품|n|sixth head rank|group|the
육아법|n|parenting method|plan
육자배기|n|yukjabaegi folk song|media
육장|n|six organs|body|pl the
육조|n|Six Ministries|org|pl the
육체노동|n|manual labor|act|mass
육촌|n|second cousin|kin
육해공군|n|armed forces|org|pl the
육회|n|beef tartare|food|mass
윤곽선|n|outline|abstract
윤달|n|leap month|time
윤락|n|prostitution|crime|mass
윤리성|n|morality|quality|mass
윤전기|n|rotary press|device
윤활유|n|lubricant|substance
율관|n|pitch pipe|instrument
율기|n|self-discipline|quality|mass
율령|n|legal code|law
율무|n|Job's tears|food|mass
융기하다|v|rise|change|vi
융성|n|prosperity|state|mass
융성하다|v|flourish|state|vi
융자금|n|loan|money
융통하다|v|borrow|act
융화하다|v|harmonize|act|vi
윷놀이|n|yut|sport|mass
으뜸상|n|top prize|abstract
으르렁대다|v|growl|act|vi 에게=at
으스대다|v|show off|act|vi
으스러지다|v|be crushed|event
으스스|adv|with a shiver|manner
으아|intj|aah|speech
으하하|intj|ha ha ha|speech
으흐흐|intj|heh heh|speech
으흠|intj|ahem|speech
은거|n|seclusion|state|mass
은근|adv|surprisingly|degree
은근슬쩍|adv|slyly|manner
은닉|n|concealment|crime|mass
은덕|n|benevolence|quality|mass
은둔자|n|recluse|person
은둔하다|v|live in seclusion|state|vi
은막|n|silver screen|media|the prep=on
은백색|n|silvery white|color|mass
은신처|n|hideout|place
은신하다|v|hide|act|vi
은유적|a|metaphorical|quality
은자|n|hermit|person
은혜롭다|a|gracious|quality
을사|name|Eulsa|time
을사늑약|name|Eulsa Treaty|law|the
을사오적|name|Five Eulsa Traitors|group|pl the
을사조약|name|Eulsa Treaty|law|the
음경|n|penis|body
음기|n|yin energy|abstract|mass
음담패설|n|dirty joke|speech
음량|n|volume|quantity|mass
음력설|n|Lunar New Year|day|bare prep=on
음률|n|melody|sound
음미|n|appreciation|perception|mass
음반사|n|record label|org
음부|n|genitals|body|pl
음수|n|negative number|quantity
음습하다|a|dank|quality
음식량|n|amount of food|quantity
음악사|n|music history|field|mass
음욕|n|lust|emotion|mass
음용수|n|drinking water|drink|mass
음운|n|phoneme|language|adj=phonological
음적|a|phonetic|quality
음표|n|note|media
음해|n|slander|speech|mass
읍하다|v|bow|act|vi
응결하다|v|condense|change|vi
응낙하다|v|consent|speech|을=to 에=to
응답기|n|answering machine|device
응대|n|service|act|mass
응대하다|v|attend|act|을=to
응분|a|due|quality
응시자|n|test taker|person
응용과학자|n|applied scientist|person
응원단|n|cheering squad|group
응원전|n|cheering contest|act
응전|n|response|act
응접|n|reception|act|mass
응집력|n|cohesion|quality|mass
응찰하다|v|bid|act|vi 에=for
응축|n|condensation|change|mass
의견서|n|written opinion|text
의결권|n|voting rights|law|pl
의기소침하다|a|dispirited|emotion
의당|adv|naturally|frequency
의례히|adv|customarily|frequency
의료비|n|medical expenses|money|pl
의료원|n|medical center|building|prep=at
