윽박지르다|v|browbeat|speech
은거하다|v|live in seclusion|state|vi
은근하다|a|subtle|quality
은둔|n|seclusion|state|mass
은메달|n|silver medal|artifact
은밀히|adv|secretly|frequency
은박지|n|aluminum foil|substance|mass
은빛|a|silver|color
은사|n|former teacher|kin
은상|n|silver prize|artifact
은색|n|silver|color|mass
은연중|adv|implicitly|manner
은유|n|metaphor|language
은은히|adv|softly|manner
은인|n|benefactor|kin
은총|n|grace|abstract|mass
은퇴자|n|retiree|person
은폐|n|cover-up|act
은폐하다|v|cover _ up|act
은하계|n|galaxy|nature
은하단|n|galaxy cluster|nature
은하수|n|Milky Way|nature|the
은행가|n|banker|person
은행권|n|banking sector|org|the
은행나무|n|ginkgo tree|plant
은행원|n|bank clerk|person
은행장|n|bank president|title
을씨년스럽다|a|bleak|quality
읊조리다|v|recite|speech
음계|n|scale|sound
음대|n|music college|org|bare
음란|n|obscenity|quality|mass adj=obscene
음란물|n|pornography|media|mass
음란하다|a|obscene|quality
음산하다|a|gloomy|quality
음색|n|tone|sound
음성적|a|covert|quality
음악가|n|musician|person
음악계|n|music world|group|the
음악성|n|musicality|quality|mass
음악인|n|musician|person
음양론|n|yin-yang theory|idea|mass
음양오행|n|yin-yang and the five elements|idea|mass
음영|n|shading|color|mass
음울하다|a|gloomy|quality
음원|n|digital music|media|mass
음정|n|pitch|sound|mass
음지|n|shade|place|the
음질|n|sound quality|quality|mass
음침하다|a|gloomy|quality
음탕하다|a|lewd|quality
음파|n|sound wave|sound
음험하다|a|insidious|quality
음흉하다|a|sly|quality
응당|adv|naturally|frequency
응모|n|entry|act
응모자|n|applicant|person
응모작|n|entry|media
응모하다|v|enter|act|에=obj
응석|n|childish behavior|act|mass
응수하다|v|respond|speech|에=to
응시|n|gaze|perception
응시|n|application|act|near:시험,자격,원서
응어리|n|resentment|emotion|mass
응원하다|v|cheer|act|을=for
응접실|n|drawing room|building
응집|n|cohesion|state|mass
응징|n|punishment|act|mass
응징하다|v|punish|act
의거|n|uprising|event
의결|n|resolution|act
의결하다|v|approve|act|comp=to
의경|n|auxiliary police officer|person
의과|a|medical|quality
의관|n|medical officer|title
의기|n|spirit|emotion|mass
의기양양하다|a|triumphant|emotion
의논|n|discussion|speech
의대|n|medical school|org|bare
의례적|a|ceremonial|quality
의롭다|a|righteous|quality
의뢰|n|request|speech
의뢰인|n|client|person
의료계|n|medical community|group|the
의료인|n|medical professional|person
의무감|n|sense of duty|emotion
의무자|n|obligor|person
의무적|a|mandatory|quality
의무화|n|mandate|law
의무화하다|v|make _ mandatory|act
의문스럽다|a|questionable|quality
의문점|n|question|problem
의미론|n|semantics|field|mass
의미심장하다|a|meaningful|quality
의미적|a|semantic|quality
의사당|n|parliament building|building
의식주|n|food, clothing and shelter|abstract|mass
의식화|n|consciousness-raising|change|mass
의아스럽다|a|puzzling|quality
의안|n|bill|law
의약|n|medicine|medicine|mass adj=pharmaceutical
의약국|n|drug administration|org
의연하다|a|resolute|quality
의욕적|a|ambitious|quality
의인|n|righteous person|person
의장국|n|chair country|country
의장단|n|leadership|group|the
의젓하다|a|mature|quality
의정|a|legislative|quality
의정서|n|protocol|law
의제|n|agenda|plan|prep=on
의존도|n|dependence|quantity|mass 에=on
의존성|n|dependence|quality|mass
의존적|a|dependent|quality|에=on 에게=on
의중|n|intentions|idea|pl
의탁하다|v|entrust|transfer
의학계|n|medical community|group|the
의향|n|intention|idea|comp=to
의형제|n|sworn brother|kin|male
이과|n|science track|field
이관|n|transfer|transfer
이관하다|v|transfer|transfer|로=to
이구동성|n|one voice|speech|mass
이국|n|foreign country|country
이국적|a|exotic|quality
이권|n|interests|money|pl
이글거리다|v|blaze|event|vi
이기|n|convenience|device
이기심|n|selfishness|quality|mass
이끼|n|moss|plant|mass
이남|n|south|position|the
이념적|a|ideological|quality
이니셜|n|initials|text|pl
이닝|n|inning|duration
이다음|n|next time|time
이데아|n|Idea|idea
이데올로기적|a|ideological|quality
이두|n|Idu script|language|mass
이등|n|second place|state|mass
이따|adv|later|time
이따가|adv|later|time
이래저래|adv|one way or another|manner
이러이러하다|a|such and such|quality
이러저러하다|a|various|quality
이력|n|history|info
이력서|n|resume|text
이루|adv|possibly|frequency
이륙|n|takeoff|motion|mass
이륙하다|v|take off|motion|vi 을=from
이를테면|adv|for example|link
이리로|adv|this way|manner
이만|adv|now|time
이만저만|adv|just a little|degree
이만큼|adv|this much|manner
이만하다|a|this good|quality|post
이맘때|n|this time of year|time|prep=around
이맛살|n|brow|body
이모저모|n|various aspects|abstract|pl
이목|n|attention|perception|mass
이목구비|n|features|body|pl
이물질|n|foreign substance|substance
이민자|n|immigrant|person
이발|n|haircut|act
이발사|n|barber|person
이발소|n|barbershop|building|prep=at
이방인|n|stranger|person
이변|n|upset|event
이별하다|v|part|act|vi
이병|n|private|title
이복|a|half|quality
이부|n|second part|abstract
이부자리|n|bedding|artifact|mass
이북|n|north|position|the
이분법|n|dichotomy|idea
이사국|n|council member|country
이삭|n|ear of grain|plant
이산화탄소|n|carbon dioxide|substance|mass
이삼|det|two or three|quantity
이삿짐|n|household goods|artifact|pl
이상스럽다|a|strange|quality
이상야릇하다|a|odd|quality
이상주의|n|idealism|idea|mass
이상형|n|ideal type|person
이색|a|unusual|quality
이색적|a|unusual|quality
이세|n|second generation|person
이송|n|transfer|transfer
이수|n|completion|act|mass
이수하다|v|complete|act
이슥하다|a|late|quality
이슬람교|n|Islam|idea|mass adj=Islamic
이슬람교도|n|Muslim|person
이식하다|v|transplant|transfer|에=into 에게=into
이쑤시개|n|toothpick|tool
이야|intj|wow|speech
이야깃거리|n|topic of conversation|idea
이양|n|transfer|transfer
이양하다|v|hand _ over|transfer
이어폰|n|earphones|device|pl
이완|n|relaxation|change|mass
이왕|adv|anyway|manner
이왕이면|adv|if possible|link
이용객|n|users|person|pl
이용료|n|fee|money
이웃하다|a|adjacent|state|와=to 에=to
이원화|n|dualization|change|mass
이입|n|introduction|transfer|mass
이장|n|village head|title
이적|n|transfer|transfer
이적하다|v|transfer|motion|vi
이정표|n|milestone|event
이정표|n|signpost|artifact|near:길,등산로,갈림길,도로
이제껏|adv|until now|time
이종|a|heterogeneous|quality
이주|n|migration|motion|mass adj=migrant
이주민|n|migrant|person
이중성|n|duality|quality|mass
이중적|a|dual|quality
이중주|n|duet|media
이즈음|adv|around this time|time
이지적|a|intellectual|quality
이직|n|job change|change
이질|n|dysentery|disease|mass
이질감|n|sense of difference|emotion
이질적|a|disparate|quality
이쪽저쪽|adv|here and there|manner
이차|a|secondary|quality
이차적|a|secondary|quality
이첩하다|v|refer|transfer|로=to
이층집|n|two-story house|building
이코노미|n|economy|field|mass
이파리|n|leaf|plant
이해득실|n|gains and losses|abstract|pl
이혼녀|n|divorced woman|person|female
익사|n|drowning|event|mass
익살|n|humor|quality|mass
익살스럽다|a|comical|quality
익히|adv|well|manner
인가하다|v|authorize|act
인간상|n|image of humanity|idea
인간애|n|humanity|emotion|mass
인간주의|n|humanism|idea|mass
인격적|a|personal|quality
인격체|n|person|person
인계하다|v|hand _ over|transfer
인공위성|n|satellite|device
인공적|a|artificial|quality
인공호흡기|n|ventilator|device
인과|n|cause and effect|abstract|mass adj=causal
인기척|n|sign of life|sound
인내력|n|endurance|quality|mass
인내하다|v|endure|act
인대|n|ligament|body
인도적|a|humanitarian|quality
인디|a|indie|quality
인력난|n|labor shortage|problem
인류애|n|love for humanity|emotion|mass
인류학자|n|anthropologist|title
인류학적|a|anthropological|quality
인맥|n|connections|group|pl
인문|n|humanities|field|pl
인문계|n|humanities track|field
인문학|n|humanities|field|pl the
인물화|n|portrait|media
인민군|n|People's Army|org|the
인부|n|laborer|person
인사말|n|greeting|speech
인산염|n|phosphate|substance
인색하다|a|stingy|quality|에=with
인생관|n|view of life|idea
인선|n|appointment|act
인성|n|character|quality|mass
인센티브|n|incentive|money
인솔|n|guidance|act|mass
인솔하다|v|lead|act
인쇄물|n|printed material|text|mass
인쇄술|n|printing|field|mass
인쇄하다|v|print|act|에=on
인수위|n|transition committee|org
인스턴트|a|instant|quality
인스턴트커피|n|instant coffee|drink|mass
인신공격|n|personal attack|speech
인양|n|salvage|act|mass
인양하다|v|salvage|act
인어|n|mermaid|person
인용문|n|quotation|text
인자하다|a|benevolent|quality
인절미|n|injeolmi rice cake|food
인접|a|adjacent|quality
인조|a|artificial|quality
인종적|a|racial|quality
인준|n|confirmation|act|mass
인지도|n|recognition|quantity|mass
인지하다|v|recognize|thought|stative
인척|n|relative by marriage|kin
인출|n|withdrawal|transfer
인출하다|v|withdraw|transfer|에서=from
인터뷰하다|v|interview|speech|와=obj
인터체인지|n|interchange|way|prep=at
인터폰|n|intercom|device
인턴|n|intern|person
인파|n|crowd|group
인품|n|character|quality|mass
인프라|n|infrastructure|artifact|mass
인플레|n|inflation|change|mass
인플루엔자|n|influenza|disease|mass
인하하다|v|cut|act|로=to
인화|n|harmony|state|mass
인화|n|printing|act|mass near:사진,필름
일가견|n|expertise|quality|mass
일개|a|mere|quality
일거|n|one stroke|act|mass
일거리|n|work|act|mass
일거수일투족|n|every move|act|mass
일격|n|blow|act
일견|adv|at first glance|link
일광욕|n|sunbathing|act|mass
일군|n|group|group
일급|a|first-class|quality
일기장|n|diary|text
일념|n|single-minded determination|emotion|mass
일단락|n|conclusion|event
일대기|n|life story|text
일대일|a|one-on-one|quality
일동|n|everyone|group|mass
일렁이다|v|sway|motion|vi
일렬|n|row|position
일로|adv|this way|manner
일률적|a|uniform|quality
일리|n|point|idea
일리+가 있다|v|make sense|state|stative
일말|n|shred|quantity
일면|n|aspect|abstract
일목요연하다|a|clear|quality
일몰|n|sunset|time|prep=at bare
일문일답|n|question-and-answer session|speech
일반성|n|generality|quality|mass
일반화|n|generalization|thought
일반화하다|v|generalize|thought
일반화되다|v|become common|change|vi
일방|n|one side|agent|mass adj=one-way
일변도|a|one-sided|quality
일보|n|step|motion
일본군|n|Japanese army|org|the
일본어|n|Japanese|language|mass
일부다처제|n|polygamy|plan|mass
일사불란하다|a|orderly|quality
일색|n|uniformity|quality|mass
일석이조|n|win-win|abstract
일수|n|number of days|quantity|the
일순|adv|for an instant|time
일순간|n|instant|duration
일시불|n|lump sum|money
일식집|n|Japanese restaurant|building|prep=at
일신|n|self|person
일신하다|v|renew|act
일심|n|first trial|meeting
일약|adv|overnight|manner
일어|n|Japanese|language|mass
일용직|n|day laborer|person
일원화|n|unification|change|mass
일인|a|one-person|quality
일일|a|daily|quality
일일구|name|119|org
일전|n|battle|event
일전에|adv|the other day|time
일절|adv|at all|manner
일조|n|sunshine|weather|mass
일조량|n|sunlight|quantity|mass
일조하다|v|contribute|act|vi 에=to
일족|n|clan|group
일지|n|log|text
일직선|n|straight line|abstract
일차|a|primary|quality
일체감|n|sense of unity|emotion
일탈|n|deviation|act
일탈하다|v|deviate|act|에서=from 을=from
일터|n|workplace|place
일파|n|faction|group
일회용|a|disposable|quality
임관하다|v|be commissioned|event|로=as
임대하다|v|lease|transfer
임명장|n|letter of appointment|text
임산부|n|pregnant woman|person|female
임시직|n|temporary job|act
임신하다|v|become pregnant|change|을=with
임야|n|forest land|land|mass
임업|n|forestry|field|mass
임용|n|appointment|act
임자|n|owner|person
임종|n|death|event
임진왜란|name|Imjin War|event|the
임차인|n|tenant|person
입국하다|v|enter the country|motion|vi
입금|n|deposit|transfer
입금하다|v|deposit|transfer|에=into 로=into
입김|n|breath|substance|mass
입김|n|influence|abstract|mass verb:작용하다,세다,강하다
입단|n|joining|act|mass
입단하다|v|join|act|에=obj
입당|n|party membership|act|mass
입맞춤|n|kiss|act
입문|n|introduction|act|adj=introductory
입문하다|v|enter|act|에=obj
입버릇|n|habitual saying|speech
입법부|n|legislature|org|the
입사하다|v|join|act|에=obj 로=as
입상|n|prize win|event
입상|n|standing statue|media|near:석조,여래,보살,불상
입상자|n|prizewinner|person
입성|n|entry|motion|mass
입성하다|v|enter|motion|에=obj
입속|n|mouth|body
입수|n|acquisition|act|mass
입씨름|n|argument|speech
입안|n|mouth|body
입안|n|drafting|act|mass mod:정책,계획,법안
입안하다|v|draft|act
입양|n|adoption|act|mass
입양하다|v|adopt|act
입장권|n|admission ticket|text
입장료|n|admission fee|money
입주자|n|resident|person
입주하다|v|move|motion|vi 에=into
입증|n|proof|act|mass
입체적|a|three-dimensional|quality
입춘|n|first day of spring|day|the prep=on
입출금|n|deposits and withdrawals|transfer|pl
입학식|n|entrance ceremony|meeting|prep=at
입후보자|n|candidate|person
잇몸|n|gums|body|pl
잉어|n|carp|animal
잉여|n|surplus|quantity
잉태하다|v|conceive|act
잎사귀|n|leaf|plant
잎새|n|leaf|plant
자가용|n|private car|vehicle
자각하다|v|realize|thought
자갈|n|gravel|substance|mass
자격증|n|certificate|text
자고로|adv|traditionally|link
자구|n|self-help|act|mass
자그마치|adv|as much as|degree
자그마하다|a|small|size
자금난|n|cash crunch|problem
자급|n|self-sufficiency|state|mass
자긍심|n|pride|emotion|mass
자기장|n|magnetic field|nature
자기주장|n|assertiveness|quality|mass
자기중심적|a|self-centered|quality
자동적|a|automatic|quality
자두|n|plum|food
자라|n|softshell turtle|animal
자랑거리|n|source of pride|abstract
자료실|n|reference room|building
자립하다|v|become independent|change|vi
자릿수|n|digit|quantity
자만|n|conceit|emotion|mass
자만심|n|conceit|emotion|mass
자만하다|v|be conceited|emotion
자명종|n|alarm clock|device
자못|adv|quite|degree
자문하다|v|ask oneself|thought
자문하다|v|advise|speech|에=obj arg:@org
자물쇠|n|lock|tool
자발성|n|spontaneity|quality|mass
자백|n|confession|speech
자백하다|v|confess|speech
자본금|n|capital|money|mass
자본재|n|capital goods|artifact|pl
자부하다|v|be proud|emotion|을=of
자비롭다|a|merciful|quality
자비하다|a|merciful|quality
자빠지다|v|fall over|motion|vi
자상하다|a|caring|quality
자생|a|native|quality
자생력|n|viability|quality|mass
자생적|a|homegrown|quality
자생하다|v|grow wild|state|vi
자서전|n|autobiography|text
자석|n|magnet|tool
자성|n|self-reflection|thought|mass
자성|n|magnetism|nature|mass adj=magnetic near:자석,철,물질,자기장
자수|n|embroidery|artifact|mass
자수|n|surrender|act|mass near:경찰,범인,범행
자수하다|v|turn oneself in|act|에=to
자시다|v|eat|act
자신만만하다|a|confident|emotion
자신하다|v|be confident|thought|을=of
자아실현|n|self-realization|act|mass
자연계|n|natural world|nature|the
자연법칙|n|law of nature|law
자연수|n|natural number|quantity
자연스레|adv|naturally|frequency
자연재해|n|natural disaster|event
자연주의|n|naturalism|idea|mass
자연현상|n|natural phenomenon|event
자영업자|n|self-employed people|person|pl
자외선|n|ultraviolet rays|nature|pl adj=UV
자욱하다|a|thick|quality
자원하다|v|volunteer|act|comp=to 에=for 을=for
자위|n|masturbation|act|mass
자위|n|self-defense|act|mass near:군사,국방,핵,조치
자위대|n|Self-Defense Forces|org|pl the
자유로이|adv|freely|manner
자유분방하다|a|free-spirited|quality
자유스럽다|a|free|quality
자유인|n|free person|person
자유자재|n|ease|quality|mass
자유자재로|adv|freely|manner
자유주의|n|liberalism|idea|mass adj=liberal
자유주의적|a|liberal|quality
자율화|n|deregulation|change|mass
자음|n|consonant|language
자의|n|own will|idea|mass
자의식|n|self-consciousness|thought|mass
자의적|a|arbitrary|quality
자자하다|a|widespread|quality
자잘하다|a|small|size
자장면|n|jajangmyeon|food|mass
자전|n|rotation|motion|mass
자조|n|self-mockery|speech|mass
자주색|n|purple|color|mass
자주성|n|independence|quality|mass
자주적|a|independent|quality
자줏빛|a|purple|color
자지러지다|v|shriek|act|vi
자진하다|v|volunteer|act|comp=to
자질구레하다|a|trivial|quality
자책|n|self-blame|emotion|mass
자청하다|v|volunteer|act|을=for comp=to
자체적|a|independent|quality
자초지종|n|whole story|info|the
자초하다|v|bring _ on oneself|act
자축하다|v|celebrate|act
자취방|n|rented room|building
자치제|n|self-government|plan|mass
자칫하다|v|slip up|act|vi
자칫하면|adv|easily|frequency
자칭|a|self-proclaimed|quality
자켓|n|jacket|clothing
자타|n|everyone|person|mass
자퇴하다|v|drop out|act|을=of 에서=of
자판|n|keyboard|device|prep=on
자판기|n|vending machine|device
자폐|n|autism|disease|mass
자폐증|n|autism|disease|mass
자포자기하다|v|give up in despair|emotion|vi
자필|n|handwriting|text|mass adj=handwritten
자행하다|v|commit|crime
자형|n|brother-in-law|kin|male
자화상|n|self-portrait|media
작금|n|present|time|the adj=recent
작명|n|naming|act|mass
작문|n|composition|text|mass
작별|n|farewell|event
작사|n|lyric writing|act|mass
작사하다|v|write the lyrics|act|을=for
작살|n|harpoon|weapon
작시|n|versification|act|mass
작아지다|v|get smaller|change|vi
작업복|n|work clothes|clothing|pl
작업실|n|studio|building
작업장|n|workshop|building
작위|n|title|state
작은아버지|n|uncle|kin|male
작은형|n|second-oldest brother|kin|male
작정하다|v|decide|thought|comp=to
작태|n|behavior|act|mass
작품성|n|artistic merit|quality|mass
잔가지|n|twig|plant
잔고|n|balance|money
잔금|n|balance|money
잔류|n|stay|state|adj=residual
잔액|n|balance|money
잔업|n|overtime|act|mass
잔여|a|remaining|quality
잔재|n|remnants|abstract|pl
잔주름|n|fine lines|body|pl
잔혹하다|a|brutal|quality
잘나가다|a|successful|quality
잘다|a|small|size
잘게|adv|finely|manner
잠결|n|sleep|state|mass
잠금장치|n|lock|device
잠꼬대|n|sleep talking|speech|mass
잠복|n|stakeout|act|adj=latent
잠수|n|diving|act|mass
잠수하다|v|dive|motion|vi
잠식하다|v|erode|act
잠옷|n|pajamas|clothing|pl
잠입하다|v|infiltrate|motion|에=obj 로=obj
잠자코|adv|silently|manner
잠잠하다|a|quiet|state
잠재|a|potential|quality
잠재우다|v|quell|act
잠재의식|n|subconscious|thought|the
잠재하다|v|lie dormant|state|vi
잠정적|a|tentative|quality
잡귀|n|evil spirit|agent
잡다하다|a|miscellaneous|quality
잡담|n|small talk|speech|mass
잡동사니|n|odds and ends|artifact|pl
잡부|n|laborer|person
잡수시다|v|eat|act
잡아가다|v|take _ away|act
잡아끌다|v|pull|act
잡아채다|v|snatch|act
잡지사|n|magazine publisher|org
잡혀가다|v|be taken away|motion|에게=by
잣|n|pine nut|food
잣대|n|standard|idea
장가|n|marriage|event|mass
장가가다|v|get married|act|vi
장갑|n|gloves|clothing|pl
장갑|n|armor|weapon|mass adj=armored near:전차,차량,포탄,관통
장구하다|a|long|quality
장기수|n|long-term prisoner|person
장기화|n|prolongation|change|mass
장기화하다|v|drag on|change|vi
장난기|n|playfulness|quality|mass
장난스럽다|a|playful|quality
장난치다|v|play around|act|vi
장난하다|v|kid|act|vi
장내|n|hall|place|the
장내|a|intestinal|quality|head:세균,미생물,환경,가스
장녀|n|eldest daughter|kin|female
장년|n|middle age|duration|mass adj=middle-aged
장단점|n|pros and cons|quality|pl
장대|n|pole|tool
장대비|n|downpour|weather
장대하다|a|grand|quality
장독|n|earthenware crock|artifact
장독대|n|crock terrace|place|prep=on
장례식장|n|funeral home|building|prep=at
장로|n|elder|title
장롱|n|wardrobe|artifact
장마철|n|rainy season|duration|the
장막|n|curtain|artifact
장모|n|mother-in-law|kin|female
장물|n|stolen goods|artifact|pl
장미꽃|n|rose|plant
장밋빛|a|rosy|color
장병|n|soldiers|person|pl
장사꾼|n|merchant|person
장사하다|v|do business|act
장서가|n|book collector|person
장성|n|general|title
장성하다|v|grow up|change|vi
장세|n|market|state
장수하다|v|live long|state|vi
장승|n|totem pole|artifact
장시간|adv|for a long time|time
장시간|n|long hours|duration|pl
장신구|n|jewelry|clothing|mass
장악|n|control|act|mass
장안|n|capital|city|the
장애자|n|disabled person|person
장어|n|eel|animal
장엄하다|a|majestic|quality
장외|a|outside|quality
장외|a|over-the-counter|quality|head:시장,거래,주식
장원|n|manor|place
장원|n|first place|state|mass near:급제,과거,백일장
장자|n|eldest son|kin|male
장작|n|firewood|substance|mass
장착하다|v|install|act|에=on
장치하다|v|install|act
장판|n|vinyl flooring|artifact|mass
장판지|n|floor paper|substance|mass
장하다|a|admirable|quality
장학|n|scholarship|money
장학관|n|school inspector|title
장학생|n|scholarship student|person
장화|n|boots|clothing|pl
장황하다|a|long-winded|quality
잦아들다|v|subside|change|vi
잦아지다|v|become more frequent|change|vi
재가|n|approval|act|mass
재간|n|skill|quality
재개발|n|redevelopment|act|mass
재건축|n|reconstruction|act|mass
재건하다|v|rebuild|act
재검토|n|review|act
재검토하다|v|reexamine|thought
재고하다|v|reconsider|thought
재구성|n|reconstruction|act|mass
재구성하다|v|reconstruct|act
재기|n|comeback|event
재단하다|v|cut|act
재떨이|n|ashtray|artifact
재래|a|traditional|quality
재래식|a|conventional|quality
재량|n|discretion|law|mass
재력|n|wealth|money|mass
재롱|n|cute antics|act|pl
재물|n|wealth|money|mass
재미나다|a|fun|quality
재발|n|recurrence|event
재발하다|v|recur|event|vi
재봉틀|n|sewing machine|device
재산세|n|property tax|money
재상|n|prime minister|title
재생하다|v|play|act
재생하다|v|regenerate|change|obj:@body,세포 subj:@body,세포
재선|n|reelection|event|mass
재소자|n|inmate|person
재수생|n|repeat test taker|person
재수하다|v|retake the entrance exam|act|vi
재심|n|retrial|meeting
재연|n|reenactment|act
재연하다|v|reenact|act
재외|a|overseas|quality
재우다|v|put _ to sleep|act
재우다|v|marinate|act|obj:@food
재위|n|reign|duration
재일|a|Japan-based|quality
재작년|n|year before last|time|the
재작년|adv|the year before last|time
재적|a|registered|quality
재정난|n|financial difficulties|problem|pl
재정립하다|v|redefine|act
재정부|n|finance ministry|org|the
재정적|a|financial|quality
재조정하다|v|readjust|act
재직|n|tenure|state|mass
재직하다|v|serve|act|vi 로=as 에=at
재질|n|material|substance
재차|adv|again|manner
재청|n|second request|speech
재치|n|wit|quality|mass
재킷|n|jacket|clothing
재탕|n|rehash|act
재택근무|n|remote work|act|mass
재테크|n|personal investing|act|mass
재판관|n|judge|title
재판소|n|court|org
재판장|n|presiding judge|title
재편|n|reorganization|change|mass
재편하다|v|reorganize|act|로=into
재학생|n|student|person
재현|n|reproduction|act
재혼|n|remarriage|event|mass
재혼하다|v|remarry|act|vi
재확인하다|v|reaffirm|speech
재활용|n|recycling|act|mass
재회|n|reunion|event
재회하다|v|reunite|event|vi
잽싸다|a|quick|quality
잿더미|n|ashes|substance|pl
잿빛|a|gray|color
쟁기|n|plow|tool
쟁쟁하다|a|prominent|quality
쟁취하다|v|win|act
쟁탈전|n|battle|event|의=for
저가|n|low price|money|adj=low-cost
저격|n|sniping|act|mass adj=sniper
저급하다|a|vulgar|quality
저기압|n|low pressure|weather|mass
저널리스트|n|journalist|title
저녁때|n|evening|time
저녁밥|n|dinner|food|mass
저력|n|strength|quality|mass
저만치|adv|some way off|manner
저만큼|adv|that much|manner
저명하다|a|prominent|quality
저미다|v|slice|act
저변|n|base|abstract
저속하다|a|vulgar|quality
저술|n|writing|text
저술하다|v|write|act
저승|n|underworld|place|the
저승사자|n|Grim Reaper|person|the
저온|n|low temperature|quantity|prep=at
저울|n|scale|tool|prep=on
저의|n|ulterior motive|idea
저임금|n|low wages|money|pl adj=low-wage
저작물|n|copyrighted work|media
저장소|n|repository|place
저조하다|a|poor|quality
저주하다|v|curse|speech
저질|a|low-quality|quality
저축하다|v|save|act
저택|n|mansion|building
저토록|adv|so|degree
저하하다|v|decline|change|vi
저항력|n|resistance|quality|mass
저해하다|v|hinder|act
적개심|n|hostility|emotion|mass
적격|a|qualified|quality
적군|n|enemy forces|group|pl
적극성|n|initiative|quality|mass
적금|n|installment savings|money|pl
적기|n|right time|time|the prep=at
적기|n|enemy aircraft|vehicle|near:격추,격추하다,전투기,공습
적나라하다|a|stark|quality
적대|n|hostility|emotion|mass adj=hostile
적대감|n|hostility|emotion|mass
적도|n|equator|region|the prep=at adj=equatorial
적립|n|accumulation|act|mass
적립하다|v|accumulate|act
적막|n|silence|sound|mass
적막하다|a|desolate|quality
적발|n|detection|act|mass
적법하다|a|lawful|quality
적시타|n|RBI hit|sport
적외선|n|infrared light|nature|mass adj=infrared
적의|n|hostility|emotion|mass
적이|adv|somewhat|degree
적잖다|a|considerable|quantity
적재|n|loading|act|mass
적정|a|appropriate|quality
적정하다|a|appropriate|quality
적중하다|v|hit the mark|event|vi
적지|n|enemy territory|region|mass
적체|n|backlog|problem
적합성|n|suitability|quality|mass
적혈구|n|red blood cell|body
전가하다|v|shift|transfer|에게=onto 에=onto
전각|n|hall|building
전갈|n|scorpion|animal
전갈|n|message|info|verb:받다,보내다,오다
전격|adv|abruptly|frequency
전격적|a|sudden|quality
전곡|n|complete works|media|pl
전공의|n|medical resident|person
전공자|n|major|person
전과|n|criminal record|info
전과자|n|ex-convict|person
전광판|n|electronic display|device|prep=on
전교|n|whole school|org|the
전교생|n|whole student body|group|the
전구|n|light bulb|device
전권|n|full authority|law|mass
전극|n|electrode|device
전근대적|a|premodern|quality
전기적|a|electrical|quality
전나무|n|fir|plant
전년도|n|previous year|time|the
전단|n|leaflet|text
전담하다|v|take charge|act|을=of
전답|n|farmland|land|mass
전당포|n|pawnshop|building|prep=at
전도사|n|evangelist|title
전도성|n|conductivity|quality|mass adj=conductive
전동|a|electric|quality
전동기|n|electric motor|device
전등|n|light|device
전란|n|war|event
전람회|n|exhibition|meeting|prep=at
전래|n|introduction|event|mass adj=traditional
전량|n|entire amount|quantity|the
전류|n|current|nature
전말|n|whole story|info|the
전망대|n|observatory|building|prep=at
전면전|n|all-out war|event
전멸하다|v|be wiped out|event
전모|n|full picture|info|the
전무하다|a|nonexistent|state
전문대|n|junior college|org
전문인|n|professional|person
전문지|n|trade journal|text
전문화|n|specialization|change|mass
전반기|n|first half|duration|the
전반부|n|first half|abstract|the
전반전|n|first half|sport|the
전번|n|last time|time
전범|n|war criminal|person
전보|n|telegram|text
전보|n|transfer|act|near:인사,발령,승진
전복하다|v|overthrow|act
전복되다|v|overturn|event|vi
전사|n|warrior|person
전사|n|transcription|act|mass near:유전자,번역,효소,인자
전사자|n|war dead|person|pl
전사하다|v|be killed in action|event
전산|n|computing|field|mass adj=computer
전산망|n|computer network|device
전산화|n|computerization|change|mass
전설적|a|legendary|quality
전세금|n|jeonse deposit|money
전송받다|v|receive|transfer
전수|n|transmission|transfer|mass
전수하다|v|pass _ on|transfer
전술적|a|tactical|quality
전술하다|v|mention _ above|speech
전승|n|tradition|idea
전승하다|v|hand _ down|transfer
전시물|n|exhibit|artifact
전시실|n|gallery|building
전압|n|voltage|quantity|mass
전야|n|eve|time|the prep=on
전언|n|message|info
전업|a|full-time|quality
전역하다|v|be discharged|event|로=as 에서=from
전연|adv|at all|manner
전열|n|ranks|group|pl
전염|n|transmission|event|mass
전염병|n|infectious disease|disease
전염하다|v|transmit|transfer
전유물|n|exclusive preserve|abstract|the
전율|n|thrill|emotion
전이|n|transition|change
전이|n|metastasis|disease|mass near:암,종양,림프절
전일|n|previous day|day|the prep=on
전임자|n|predecessor|person
전자계산기|n|calculator|device
전자레인지|n|microwave|device
전자오락|n|video game|software
전자오락실|n|video arcade|building|prep=at
전작|n|previous work|media
전쟁터|n|battlefield|place|prep=on
전쟁하다|v|wage war|act|vi
전전긍긍하다|v|fret|emotion|vi
전전하다|v|drift|motion|을=between
전조|n|precursor|info
전지|n|battery|device
전지전능하다|a|omnipotent|quality
전집|n|complete works|text|pl
전처|n|ex-wife|kin|female
전철역|n|subway station|building|prep=at
전체주의|n|totalitarianism|idea|mass adj=totalitarian
전초전|n|prelude|event
전축|n|record player|device
전통문화|n|traditional culture|abstract|mass
전투기|n|fighter jet|vehicle
전투복|n|combat uniform|clothing
전편|n|previous installment|media
전폭적|a|full|quality
전표|n|slip|text
전학|n|school transfer|motion
전학하다|v|transfer|motion|vi
전함|n|battleship|vehicle
전향|n|conversion|change
전향하다|v|switch|change|vi 로=to
전화국|n|telephone office|org
전화드리다|v|call|speech|에게=obj
전화받다|v|answer the phone|act
전화선|n|phone line|cord
전화통|n|phone|device
전환기|n|transition period|duration
전환점|n|turning point|event
절간|n|temple|building
절개|n|incision|act
절개|n|fidelity|quality|mass verb:지키다,굳다
절개하다|v|cut _ open|act
절경|n|spectacular scenery|place|mass
절규|n|scream|sound
절기|n|solar term|time
절다|v|limp|motion
절다|v|be soaked|state|에=in arg:땀,술,때,기름,소금
절단|n|cutting|act|mass
절단하다|v|cut|act
절단하다|v|amputate|act|obj:@body
절레절레|adv|from side to side|manner
절망감|n|despair|emotion|mass
절망적|a|hopeless|quality
절망하다|v|despair|emotion|vi 에=at
절묘하다|a|exquisite|quality
절상|n|appreciation|change|mass
절연|n|insulation|state|mass
절이다|v|pickle|act
절절하다|a|heartfelt|quality
절제|n|moderation|quality|mass
절제|n|resection|act|mass near:수술,종양,암
절제하다|v|restrain|act
절제하다|v|remove|act|obj:@body,종양
절충|n|compromise|act
절충안|n|compromise|plan
절충하다|v|compromise|act|을=on
절친하다|a|close|quality|와=to
절하|n|devaluation|change|mass
절하다|v|bow|act|vi
절호|a|golden|quality
점거하다|v|occupy|act
점괘|n|fortune|info
점성|n|viscosity|quality|mass
점성술|n|astrology|field|mass
점심때|n|lunchtime|time|mass prep=at
점액|n|mucus|substance|mass
점원|n|clerk|person
점유|n|possession|state|mass
점유하다|v|occupy|state
점자|n|braille|language|mass
점쟁이|n|fortune-teller|person
점점이|adv|here and there|manner
점주|n|store owner|person
점토|n|clay|substance|mass
점퍼|n|jacket|clothing
점프하다|v|jump|motion|vi
점하다|v|occupy|state
점호|n|roll call|act|mass
접견|n|meeting|meeting
접경|n|border|place
접근법|n|approach|plan
접대|n|entertainment|act|mass
접대하다|v|entertain|act
접목하다|v|combine|act|에=with
접사|n|affix|language
접전|n|close contest|sport
접종|n|vaccination|act|mass
접착제|n|adhesive|substance
접합|n|junction|state
접히다|v|be folded|event
젓가락|n|chopsticks|tool|pl
젓갈|n|salted seafood|food|mass
정가|n|list price|money
정가|n|political circles|group|pl mod:워싱턴,여의도,지역,미국
정각|adv|sharp|time
정감|n|warmth|emotion|mass
정강이|n|shin|body
정겹다|a|warm|quality
정관|n|articles of incorporation|law|pl
정규군|n|regular army|org
정규직|n|permanent position|act|adj=permanent
정글|n|jungle|land
정년|n|retirement age|time|mass
정녕|adv|truly|degree
정답다|a|friendly|quality
정돈|n|tidying|act|mass
정돈하다|v|tidy _ up|act
정들다|v|grow attached|emotion|에=to 와=to
정력|n|stamina|quality|mass
정렬하다|v|sort|act
정례|a|regular|quality
정맥|n|vein|body
정무|n|political affairs|field|pl
정벌|n|conquest|act
정벌군|n|expeditionary force|group
정벌하다|v|conquer|act
정변|n|coup|event
정보기관|n|intelligence agency|org
정보망|n|information network|device
정보원|n|informant|person
정복자|n|conqueror|person
정부군|n|government forces|group|pl
정부안|n|government proposal|plan
정산|n|settlement|act
정삼각형|n|equilateral triangle|abstract
정상급|a|top-class|quality
정상인|n|normal person|person
정색|n|straight face|state
정석|n|standard approach|plan
정설|n|established theory|idea
정성껏|adv|with great care|manner
정성스럽다|a|careful|quality
정수기|n|water purifier|device
정수리|n|crown of the head|body|the
정승|n|state councilor|title
정시|n|scheduled time|time|the prep=at
정시에|adv|on time|manner
정신대|n|wartime women's labor corps|group
정신력|n|mental strength|quality|mass
정신병|n|mental illness|disease|mass
정신병자|n|mentally ill person|person
정신세계|n|inner world|abstract
정신없다|a|hectic|state
정액|n|semen|substance|mass
정액|a|flat-rate|quality|head:요금,요금제,지급
정연하다|a|orderly|quality
정열적|a|passionate|quality
정욕|n|lust|emotion|mass
정원사|n|gardener|person
정유|n|oil refining|act|mass
정육면체|n|cube|abstract
정육점|n|butcher shop|building|prep=at
정의롭다|a|just|quality
정쟁|n|political strife|event|mass
정절|n|chastity|quality|mass
정정|n|correction|act
정정하다|v|correct|act
정정하다|a|hale|state|subj:할아버지,할머니,노인
정제하다|v|refine|act
정조|n|chastity|quality|mass
정조|name|King Jeongjo|person|male near:조선,왕,영조,수원,화성,규장각
정중하다|a|polite|quality
정중히|adv|politely|frequency
정직|n|honesty|quality|mass
정직|n|suspension|law|near:징계,처분,감봉
정진|n|devotion|act|mass
정진하다|v|devote oneself|act|에=to
정차|n|stop|event
정차하다|v|stop|event|vi 에=at
정찰|n|reconnaissance|act|mass
정책적|a|policy|quality
정처|n|destination|place
정체불명|a|unidentified|quality
정체하다|v|stagnate|state|vi
정초|n|beginning of the year|time|the prep=at
정취|n|charm|quality|mass
정치권력|n|political power|abstract|mass
정치력|n|political skill|quality|mass
정치범|n|political prisoner|person
정치부|n|political desk|org
정치성|n|political nature|quality|mass
정치판|n|political arena|field|the
정치하다|v|engage in politics|act|vi
정통하다|a|familiar|state|에=with
정파|n|political faction|group
정평|n|reputation|state
정형외과|n|orthopedics|field|mass adj=orthopedic
정화하다|v|purify|act
정확|n|accuracy|quality|mass
정확도|n|accuracy|quantity|mass
정확성|n|accuracy|quality|mass
젖꼭지|n|nipple|body
젖먹이|n|infant|person
젖소|n|dairy cow|animal
제각각|a|different|quality
제각각|adv|separately|manner
제값|n|fair price|money
제격|a|perfect|quality|에=for
제고하다|v|enhance|act
제공받다|v|receive|transfer|에게=from 에서=from
제과|n|confectionery|food|mass
제과점|n|bakery|building|prep=at
제구실|n|proper role|act
제국주의적|a|imperialist|quality
제기랄|intj|damn it|speech
제단|n|altar|artifact|prep=on
제대|n|discharge|event|mass
제대하다|v|be discharged|event|을=from 에서=from
제도권|n|establishment|group|the adj=mainstream
제도화|n|institutionalization|change|mass
제도화하다|v|institutionalize|act
제동|n|braking|act|mass
제동+을 걸다|v|put the brakes|act|에=on
제례|n|ancestral rite|meeting
제로|n|zero|quantity|mass
제멋대로|adv|willfully|manner
제명|n|expulsion|act|mass
제방|n|levee|building|prep=on
제보|n|tip|info
제복|n|uniform|clothing
제비|n|swallow|animal
제비+를 뽑다|v|draw lots|act
제삼자|n|third party|person
제삿날|n|memorial day|day|prep=on
제소|n|lawsuit|act
제수|n|ritual food|food|mass
제스처|n|gesture|act
제시어|n|prompt word|language
제아무리|adv|no matter how|degree
제안서|n|proposal|text
제약하다|v|restrict|act
제어하다|v|control|act
제외|n|exclusion|act|mass
제자리걸음|n|standstill|state
제재곡|n|lesson song|media
제적|n|expulsion|act|mass
제조법|n|recipe|plan
제조사|n|manufacturer|org
제조업자|n|manufacturer|person
제조업체|n|manufacturer|org
제조하다|v|manufacture|act
제지|n|restraint|act|mass
제지|n|papermaking|field|mass adj=paper head:공장,회사,산업,업체,기술
제지하다|v|stop|act
제창|n|singing in unison|act|mass
제창하다|v|advocate|speech
제철|n|season|duration|bare adj=seasonal
제철|n|steelmaking|field|mass head:산업,공장,회사,기술,공정
제트기|n|jet|vehicle
제패하다|v|conquer|act
제품군|n|product line|artifact
제하다|v|deduct|act|에서=from
제헌|a|constituent|quality
제후|n|feudal lord|title
제휴하다|v|partner|act|vi
젠장|intj|damn|speech
조각가|n|sculptor|title
조각배|n|small boat|vehicle
조각상|n|statue|media
조각품|n|sculpture|media
조각하다|v|carve|act
조간신문|n|morning paper|text
조감독|n|assistant director|title
조개껍질|n|seashell|nature
조건부|a|conditional|quality
조계종|name|Jogye Order|org|the
조교|n|teaching assistant|title
조급증|n|impatience|emotion|mass
조급하다|a|impatient|emotion
조깅|n|jogging|sport|mass
조끼|n|vest|clothing
조난|n|distress|event|mass
조력하다|v|assist|act
조례|n|ordinance|law
조롱하다|v|mock|speech
조리하다|v|cook|act
조림|n|braised dish|food
조림|n|afforestation|act|mass near:산림,나무,숲
조립식|a|prefabricated|quality
조립하다|v|assemble|act
조마조마하다|a|nervous|emotion
조망하다|v|view|perception
조명하다|v|shed light|act|을=on
조목조목|adv|point by point|manner
조문|n|condolence visit|act
조문|n|provision|law|near:법,법률,헌법,조항
조물주|n|Creator|person|the
조미료|n|seasoning|food
조바심|n|impatience|emotion|mass
조별|a|group|quality
조부|n|grandfather|kin|male
조부모|n|grandparents|kin|pl
조사단|n|investigation team|group
조서|n|written record|text
조석|n|tide|water
조선|name|Joseon|country
조선|n|shipbuilding|field|mass head:산업,업계,업체,기술 near:선박,해운,철강,수주
조선어|n|Korean|language|mass
조선조|name|Joseon Dynasty|duration|the
조소|n|ridicule|speech|mass
조속하다|a|prompt|quality
조속히|adv|promptly|manner
조수석|n|passenger seat|place
조심|n|caution|act|mass
조심성|n|caution|quality|mass
조심스레|adv|carefully|frequency
조심조심|adv|carefully|manner
조약돌|n|pebble|nature
조율|n|coordination|act|mass
조응하다|v|correspond|state|에=to vi
조잡하다|a|crude|quality
조장|n|team leader|title
조장|n|encouragement|act|mass mod:갈등,투기,불안,혐오,사행심
조정안|n|mediation proposal|plan
조정자|n|mediator|person
조제|n|dispensing|act|mass
조종|n|control|act|mass
조직력|n|teamwork|quality|mass
조직원|n|gang member|person
조직화하다|v|organize|act
조찬|n|breakfast|food
조촐하다|a|modest|quality
조판|n|typesetting|act|mass
조합장|n|association president|title
조합하다|v|combine|act
조형|n|form|quality|mass adj=sculptural
조형물|n|sculpture|media
조화하다|v|harmonize|state|vi
족발|n|pig's feet|food|pl
족보|n|genealogy|text
족속|n|tribe|group
족쇄|n|shackles|tool|pl
족장|n|chieftain|title
족적|n|mark|info
족제비|n|weasel|animal
족하다|a|sufficient|quality
족히|adv|easily|degree
존|name|John|given|male
존|n|zone|place|mod:스트라이크,스쿨,포토,세이프티,키즈
존경스럽다|a|admirable|quality
존경심|n|respect|emotion|mass
존대법|n|honorifics|language|pl
존립|n|existence|state|mass
존립하다|v|exist|state|vi stative
존속|n|survival|state|mass
존속하다|v|survive|state|vi
존엄|n|dignity|quality|mass
존엄성|n|dignity|quality|mass
존재감|n|presence|quality|mass
존재론적|a|ontological|quality
존중|n|respect|emotion|mass 에=for
졸업반|n|senior class|group
졸업식|n|graduation ceremony|meeting|prep=at
졸업자|n|graduate|person
졸업장|n|diploma|text
졸음|n|drowsiness|state|mass
졸이다|v|boil _ down|act
마음+을 졸이다|a|anxious|emotion
졸졸|adv|in a trickle|manner
졸지|n|instant|time
졸지에|adv|suddenly|frequency
좀체|adv|easily|manner
좁쌀|n|millet|food|mass
종가|n|closing price|money
종가|n|head family|group|near:종손,제사,가문,종부
종강|n|end of the semester|event|the
종결|n|conclusion|event
종결하다|v|close|act
종교계|n|religious community|group|the
종교인|n|religious person|person
종국|n|end|time|the
종군|a|war|quality
종금사|n|merchant bank|org
종료하다|v|end|act
종묘|name|Jongmyo Shrine|building|prep=at
종사|n|engagement|act|mass
종소리|n|sound of a bell|sound|the
종속적|a|subordinate|quality
종속하다|v|be subordinate|state|에=to
종식|n|end|event
종식하다|v|end|act
종신형|n|life sentence|law
종아리|n|calf|body
종언|n|end|event|the
종영|n|finale|event
종영하다|v|end|event|vi
종용하다|v|urge|speech|comp=objto 에게=obj
종이컵|n|paper cup|artifact
종이학|n|paper crane|artifact
종잡다|v|figure _ out|thought
종적|n|trace|info
종점|n|last stop|place|the prep=at
종종걸음|n|quick steps|motion|pl
종주국|n|country of origin|country
종지부|n|end|event
종지부+를 찍다|v|put an end|act|에=to
종착역|n|final station|place|prep=at
종파|n|sect|group|adj=sectarian
좆|n|dick|body
좆같다|a|shitty|quality
좋아|intj|okay|speech
좌|n|left|position|the
좌담|n|discussion|meeting
좌식|a|floor-seating|quality
좌절감|n|frustration|emotion|mass
좌절하다|v|get frustrated|emotion|vi
좌절되다|v|be thwarted|event
좌중|n|audience|group|the
좌측|n|left|position|the prep=on
좌판|n|stall|artifact|prep=at
좌회전|n|left turn|motion
죄명|n|charge|law
죄송스럽다|a|sorry|emotion
죄의식|n|guilt|emotion|mass
죄질|n|nature of the crime|quality|the
죄짓다|v|sin|crime|vi
주거지|n|residence|place
주검|n|body|body
주관성|n|subjectivity|quality|mass
주관식|a|open-ended|quality
주교|n|bishop|title
주권자|n|sovereign|person
주근깨|n|freckles|body|pl
주눅|n|timidity|emotion|mass
주눅+이 들다|v|feel intimidated|emotion
주니어|a|junior|quality
주님|n|Lord|person|the
주도권|n|initiative|abstract|the
주동자|n|ringleader|person
주둔|n|presence|state|mass
주둔하다|v|be stationed|state
주둥이|n|snout|body
주량|n|alcohol tolerance|quantity|mass
주례|n|officiant|person
주례|a|weekly|quality|head:회동,회의,보고,연설
주르르|adv|in a stream|manner
주르륵|adv|in a stream|manner
주름살|n|wrinkles|body|pl
주름잡다|v|dominate|act
주리다|v|starve|state|vi
주막|n|tavern|building|prep=at
주먹밥|n|rice ball|food
주먹질|n|punching|act|mass
주목받다|v|attract attention|event|로=as 에게=from
주무르다|v|massage|act
주무시다|v|sleep|act|vi
주미|a|to the United States|quality|post
주방장|n|chef|title
주범|n|main culprit|person
주변국|n|neighboring countries|country|pl
주변부|n|periphery|position|the prep=on
주변인|n|acquaintances|person|pl
주빈|n|guest of honor|person
주사기|n|syringe|tool
주사위|n|dice|artifact|pl
주사하다|v|inject|act|에=into 에게=into
주상|n|king|title|male
주선|n|arrangement|act
주선하다|v|arrange|act
주섬주섬|adv|one by one|manner
주성분|n|main ingredient|substance
주소록|n|address book|text
주소지|n|address|place|prep=at
주술적|a|magical|quality
주스|n|juice|drink|mass
주식회사|n|corporation|org
주심|n|referee|title
주안점|n|focus|idea
주연상|n|best actor award|artifact
주연하다|v|star|act|을=in
주요국|n|major countries|country|pl
주유|n|refueling|act|mass
주유하다|v|refuel|act
주의력|n|attention|quality|mass
주의적|a|ideological|quality
주인장|n|owner|person
주인집|n|landlord's house|building
주입하다|v|inject|transfer|에=into 에게=into
주저|n|hesitation|act|mass
주제가|n|theme song|media
주종|n|mainstay|abstract|the
주중|n|weekdays|day|pl prep=on
주지사|n|governor|title
주지하다|v|know well|thought|stative
주창하다|v|advocate|speech
주체성|n|independence|quality|mass
주체하다|v|control|act
주총|n|shareholders' meeting|meeting|prep=at
주춤거리다|v|hesitate|act|vi
주춤하다|v|falter|change|vi
주춧돌|n|cornerstone|artifact
주파수|n|frequency|quantity
주행하다|v|drive|motion|을=on
주황색|n|orange|color|mass
주효하다|a|effective|quality
준|a|quasi|quality
준거|n|criterion|idea
준결승|n|semifinal|sport
준공|n|completion|event|mass
준공식|n|completion ceremony|meeting|prep=at
준법정신|n|respect for the law|quality|mass
준비물|n|supplies|artifact|pl
준수|n|compliance|act|mass 의=with
준엄하다|a|stern|quality
준하다|a|equivalent|state|에=to
줄기차다|a|persistent|quality
줄넘기|n|jump rope|sport|mass
줄잡다|v|estimate _ conservatively|thought
줄줄|adv|in streams|manner
줄줄이|adv|one after another|manner
줄짓다|v|line up|act|vi
줄타기|n|tightrope walking|act|mass
줄행랑|n|getaway|motion
중간고사|n|midterm exam|event
중간중간|adv|now and then|time
중개|n|brokerage|act|mass
중개인|n|broker|person
중거리|a|medium-range|quality
중건|n|reconstruction|act|mass
중계방송|n|live broadcast|media
중계차|n|broadcast van|vehicle
중계하다|v|broadcast|act
중고|a|used|quality
중고생|n|middle and high school students|person|pl
중고차|n|used car|vehicle
중공업|n|heavy industry|field|mass
중국어|n|Chinese|language|mass
중국집|n|Chinese restaurant|building|prep=at
중년층|n|middle-aged people|group|pl
중대장|n|company commander|title
중도금|n|interim payment|money
중독성|n|addictiveness|quality|mass adj=addictive
중등|a|secondary|quality
중략|n|omission|text
중량|n|weight|quantity|mass
중령|n|lieutenant colonel|title
중류|n|middle reaches|water|pl the
중립|n|neutrality|state|mass adj=neutral
중립성|n|neutrality|quality|mass
중립적|a|neutral|quality
중매|n|matchmaking|act|mass
중무장|a|heavily armed|quality
중복|n|duplication|state|mass adj=duplicate
중복하다|v|duplicate|act
중복되다|v|overlap|state|vi
중산|a|middle-class|quality
중성|a|neutral|quality
중수하다|v|renovate|act
중시|n|emphasis|thought|mass
중신|n|senior official|person
중심주의|n|centrism|idea|mass
중앙당|n|party headquarters|org|mass
중앙부|n|central part|position|the
중앙선|n|center line|way
중앙은행|n|central bank|org
중앙회|n|federation|org
중역|n|executive|title
중용|n|moderation|quality|mass
중의원|name|House of Representatives|org|the
중장|n|lieutenant general|title
중장비|n|heavy equipment|device|mass
중절|n|abortion|act
중점적|a|intensive|quality
중지|n|suspension|event|mass
중지|n|middle finger|body|near:손가락,검지,엄지
중진|n|senior member|person|adj=senior
중진국|n|middle-income country|country
중징계|n|severe disciplinary action|act|mass
중추적|a|pivotal|quality
중태|n|critical condition|state|mass
중턱|n|slope|land|prep=on
중편|n|novella|text
중풍|n|stroke|disease
중하다|a|serious|quality
중학|n|middle school|org|bare
중화|a|Chinese|quality
중화|n|neutralization|change|mass near:산,염기,항체,반응
중화학|a|heavy and chemical|quality
중환자실|n|intensive care unit|building
중후하다|a|dignified|quality
중히|adv|highly|manner
쥐꼬리|n|pittance|quantity
쥐어박다|v|punch|act
즈음하다|v|coincide|state|에=with
즉위|n|accession|event|mass
즉위하다|v|ascend the throne|act|vi 로=as
즉흥적|a|spontaneous|quality
즐비하다|v|be lined up|state
즙|n|juice|drink|mass
증|n|certificate|text
증감|n|change|change
증강|n|buildup|change
증거하다|v|testify|speech|을=to
증명서|n|certificate|text
증발|n|evaporation|change|mass
증발하다|v|evaporate|change|vi
증산|n|production increase|change
증서|n|certificate|text
증설하다|v|expand|act
증식|n|proliferation|change|mass
증액|n|increase|change
증언하다|v|testify|speech|을=to
증오하다|v|hate|emotion|stative
증정하다|v|give _ away|transfer
증진하다|v|promote|act
증축|n|extension|act
증폭하다|v|amplify|act
증후|n|symptom|disease
증후군|n|syndrome|disease
지검|n|district prosecutors' office|org
지관|n|geomancer|person
지구당|n|district party chapter|org
지구력|n|endurance|quality|mass
지극하다|a|utmost|quality
지긋지긋하다|a|sickening|quality
지기|n|close friend|kin
지나다니다|v|pass by|motion
지나오다|v|pass|motion|을=through
지난밤|adv|last night|time
지난밤|n|last night|time
지느러미|n|fin|body
지대하다|a|enormous|size
지도력|n|leadership|quality|mass
지도층|n|leaders|group|pl
지랄|n|bullshit|act|mass
지렁이|n|earthworm|animal
지레|adv|prematurely|manner
지렛대|n|lever|tool
지론|n|long-held belief|idea
지뢰|n|land mine|weapon
지뢰밭|n|minefield|place
지류|n|tributary|water
지름길|n|shortcut|way
지리학|n|geography|field|mass
지망|n|choice|idea
지망생|n|hopeful|person
지망하다|v|aspire|thought|을=to
지명도|n|name recognition|quality|mass
지명하다|v|nominate|act|로=as
지목|n|designation|act
지목하다|v|identify|speech|로=as
지문|n|fingerprint|body
지문|n|passage|text|near:독해,시험,읽다,문항
지반|n|ground|land|the
지방세|n|local tax|money
지방질|n|fat|substance|mass
지배권|n|control|law|mass
지배력|n|control|quality|mass
지배인|n|manager|title
지배층|n|ruling class|group|the
지배하|n|rule|state|mass prep=under
지법|n|district court|org
지병|n|chronic illness|disease
지부장|n|branch head|title
지불|n|payment|transfer|mass
지상전|n|ground war|event
지상주의|n|supremacism|idea|mass
지새우다|v|stay up|act|을=through
지성인|n|intellectual|person
지성적|a|intellectual|quality
지세|n|terrain|land|mass
지속성|n|continuity|quality|mass
지식층|n|intelligentsia|group|the
지양|n|avoidance|act|mass
지양하다|v|avoid|act
지어내다|v|make _ up|act
지엔피|n|GNP|quantity|mass
지역감정|n|regional antagonism|emotion|mass
지역적|a|regional|quality
지역주의|n|regionalism|idea|mass
지연하다|v|delay|act
지우개|n|eraser|tool
지원자|n|applicant|person
지은이|n|author|person
지인|n|acquaintance|kin
지자제|n|local autonomy|plan|mass
지저귀다|v|chirp|act|vi
지점장|n|branch manager|title
지조|n|integrity|quality|mass
지존|n|supreme one|person|the
지지다|v|pan-fry|act
지지리|adv|terribly|degree
지지율|n|approval rating|quantity
지질학적|a|geological|quality
지참하다|v|bring|act
지척|n|stone's throw|position
지청|n|branch office|org
지체하다|v|delay|act
지출하다|v|spend|transfer|에=on 로=on
지층|n|stratum|land
지침서|n|guide|text
지킴이|n|guardian|person
지탄|n|condemnation|speech|mass
지퍼|n|zipper|artifact
지평선|n|horizon|position|the prep=on
지표면|n|Earth's surface|position|the prep=on
지푸라기|n|straw|plant
지프|n|jeep|vehicle
지피다|v|light|act
지하도|n|underpass|way
지하자원|n|mineral resources|substance|pl
지향성|n|orientation|quality|mass
지혜롭다|a|wise|quality
지휘관|n|commander|title
지휘권|n|command|law|mass
지휘자|n|conductor|title
직감|n|intuition|thought|mass
직감적|a|intuitive|quality
직감하다|v|sense|perception
직거래|n|direct trade|transfer|mass
직격탄|n|direct hit|event
직경|n|diameter|quantity
직공|n|factory worker|person
직관|n|intuition|thought|mass
직관적|a|intuitive|quality
직구|n|fastball|sport
직구|n|direct purchase|transfer|near:해외,쇼핑,배송
직권|n|authority|law|mass
직급|n|rank|state
직능|n|function|act|adj=occupational
직렬|a|serial|quality
직사각형|n|rectangle|abstract|adj=rectangular
직선적|a|straightforward|quality
직선제|n|direct election system|plan
직설적|a|blunt|quality
직성+이 풀리다|a|satisfied|emotion
직속|a|direct|quality
직수입하다|v|import _ directly|transfer
직시하다|v|face|perception
직업인|n|professional|person
직영|a|directly managed|quality
직제|n|organizational structure|plan
직종|n|occupation|act
직함|n|title|info
직행|a|direct|quality
직행하다|v|go straight|motion|vi
진가|n|true value|quality|mass
진격하다|v|advance|motion|vi
진골|n|true-bone rank|group
진공관|n|vacuum tube|device
진공청소기|n|vacuum cleaner|device
진군하다|v|march|motion|vi
진귀하다|a|rare|quality
진급|n|promotion|event
진급하다|v|be promoted|event|로=to
진단서|n|medical certificate|text
진달래|n|azalea|plant
진도|n|progress|change|mass
진도|n|intensity|quantity|mass near:지진,규모,진동
진도|name|Jindo|land|near:전남,섬,해남,앞바다,세월호
진동하다|v|vibrate|event|vi
진득하다|a|patient|quality
진땀|n|cold sweat|substance
진력하다|v|strive|act|에=for comp=to
진료하다|v|treat|act
진면목|n|true character|quality|mass
진보하다|v|advance|change|vi
진사|n|jinsa scholar|title
진솔하다|a|candid|quality
진수|n|essence|abstract|the
진술하다|v|state|speech
진실성|n|truthfulness|quality|mass
진압하다|v|suppress|act
진압하다|v|put _ out|act|obj:화재,불,산불
진열|n|display|act|mass
진열대|n|display shelf|artifact|prep=on
진위|n|authenticity|quality|mass
진의|n|true intention|idea
진일보하다|v|take a step forward|change|vi
진입로|n|access road|way|prep=on
진작에|adv|long ago|time
진저리|n|shudder|emotion
진전하다|v|progress|change|vi
진정성|n|sincerity|quality|mass
진주하다|v|advance|motion|vi 에=into
진찰|n|examination|act
진척|n|progress|change|mass
진취적|a|enterprising|quality
진통제|n|painkiller|medicine
진폭|n|amplitude|quantity
진품|n|genuine article|artifact
진화론|n|theory of evolution|idea|the
진흙탕|n|mud|substance|mass
진흥원|n|promotion agency|org
질감|n|texture|quality
질곡|n|fetters|state|pl
질기다|a|tough|quality
질끈|adv|tightly|manner
질색|n|loathing|emotion|mass
질소|n|nitrogen|substance|mass
질식하다|v|suffocate|event|vi
질의|n|question|speech
질주|n|sprint|motion
질책|n|reprimand|speech
질책하다|v|reprimand|speech
질타|n|criticism|speech|mass
질투하다|v|be jealous|emotion|을=of
질펀하다|a|soggy|quality
질환자|n|patient|person
집값|n|housing prices|money|pl
집게손가락|n|index finger|body
집계|n|tally|quantity
집구석|n|house|building
집권당|n|ruling party|org|the
집권적|a|centralized|quality
집기|n|furnishings|artifact|pl
집념|n|tenacity|quality|mass
집무실|n|office|building
집사|n|butler|person
집사|n|deacon|title|near:교회,목사,장로
집사람|n|wife|kin|female
집세|n|rent|money|mass
집약적|a|intensive|quality
집약하다|v|concentrate|act
집어치우다|v|quit|act
집적|n|accumulation|change|mass adj=integrated
집중력|n|concentration|quality|mass
집집|n|every house|building|mass
집채|n|house|building
집터|n|house site|place|prep=on
집필|n|writing|act|mass
집필하다|v|write|act
집합체|n|aggregate|group
집행부|n|executive|org|the
짓거리|n|act|act
짓궂다|a|mischievous|quality
짓누르다|v|weigh|act|을=on
짓눌리다|v|be weighed down|state|에=by
짓밟다|v|trample|act
짓밟히다|v|be trampled|event|에=by 에게=by
짓이기다|v|mash|act
징|n|gong|instrument
징검다리|n|stepping stones|way|pl
징그럽다|a|creepy|quality
징병|n|conscription|act|mass
징수|n|collection|act|mass
징수하다|v|collect|act|에게=from 에서=from
징역형|n|prison sentence|law
징용|n|forced labor|act|mass
징집|n|conscription|act|mass
징표|n|sign|info
짚|n|straw|plant|mass
짚신|n|straw sandals|clothing|pl
짜내다|v|squeeze _ out|act
짜릿하다|a|thrilling|quality
짜임새|n|structure|quality|mass
짜장면|n|jajangmyeon|food|mass
짜증스럽다|a|annoying|quality
짝꿍|n|partner|kin
짝사랑|n|unrequited love|emotion|mass
짝사랑하다|v|have a crush|emotion|을=on stative
짝수|n|even number|quantity|adj=even
짝짓기|n|mating|act|mass
짤막하다|a|brief|size
짧아지다|v|get shorter|change|vi
짬|n|spare time|duration|mass
짭짤하다|a|salty|quality
짭짤하다|a|handsome|quality|subj:수입,수익,이익,부수입
짱구|n|bulging head|body
째다|v|cut _ open|act
째려보다|v|glare|perception|을=at
쨍쨍하다|a|blazing|quality
쩍|adv|wide|manner
쩔다|a|awesome|quality
쩔쩔매다|v|be at a loss|state
쩝|intj|hmm|speech
쪼가리|n|scrap|artifact
쪼개다|v|split|act|로=into
쪼그맣다|a|tiny|size
쪼금|adv|a little|degree
쪼끄맣다|a|tiny|size
쪼끔|adv|a little|degree
쪼다|v|peck|act
쪼르르|adv|in a scurry|manner
쪽마루|n|narrow porch|building|prep=on
쫄깃쫄깃하다|a|chewy|quality
쫌|adv|a little|degree
쫓아다니다|v|follow _ around|motion
쫓아오다|v|come|motion|을=after
쫙|adv|wide|manner
쬐다|v|bask|act|을=in
쭉쭉|adv|steadily|manner
쯤|adv|about|degree
쯧쯧|intj|tsk tsk|speech
찌|n|float|tool
찌그러지다|v|be crushed|change
찌들다|v|be worn down|state|에=by
찔리다|v|be stabbed|event|에=with 에게=by 을=in
찔리다|v|be pricked|event|에=by arg:가시,바늘
찜|n|steamed dish|food
찜질|n|compress|medicine
찜찜하다|a|uneasy|emotion
찝찝하다|a|uncomfortable|emotion
찡하다|a|touched|emotion
찢기다|v|be torn|event
차곡차곡|adv|neatly|manner
차관보|n|assistant secretary|title
차근차근|adv|step by step|manner
차남|n|second son|kin|male
차단|n|blocking|act|mass
차도|n|roadway|way|prep=on
차도|n|improvement|change|mass near:병,치료,병세,환자
차등|a|differential|quality
차디차다|a|ice-cold|quality
차려입다|v|dress up|act|을=in
차례차례|adv|one by one|manner
차로|n|lane|way
차림새|n|attire|clothing|mass
차별성|n|distinctiveness|quality|mass
차별적|a|discriminatory|quality
차별하다|v|discriminate|act|을=against
차별화|n|differentiation|act|mass
차별화하다|v|differentiate|act|와=from
차분히|adv|calmly|manner
차비|n|fare|money
차액|n|difference|money
차오르다|v|well up|change|vi
차용|n|borrowing|transfer|mass
차용하다|v|borrow|transfer|에서=from
차이다|v|be dumped|event|에게=by
차익|n|profit|money
차일피일|adv|day after day|manner
차입|n|borrowing|transfer|mass
차제|n|this occasion|time|prep=on
차체|n|car body|vehicle
차치하다|v|set _ aside|act
차후|adv|later|time
착|adv|tightly|manner
착공|n|groundbreaking|act|mass
착공하다|v|break ground|act|을=on 에=on
착상|n|idea|idea
착상|n|implantation|event|mass near:자궁,수정란,배아
착수|n|start|act
착실하다|a|steady|quality
착실히|adv|steadily|manner
착안하다|v|take one's cue|thought|에=from 에서=from
착용|n|wearing|act|mass
착지|n|landing|motion
착취하다|v|exploit|act
찬가|n|hymn|media
찬물|n|cold water|drink|mass
찬바람|n|cold wind|weather
찬반|n|pros and cons|idea|pl
찬송가|n|hymn|media
찬양|n|praise|speech|mass
찬양하다|v|praise|speech
찬찬히|adv|carefully|manner
찰나|n|instant|duration
찰싹|adv|with a slap|manner
찰흙|n|clay|substance|mass
참가국|n|participating country|country
참게|n|mitten crab|animal
참견하다|v|meddle|act|에=in 을=in
참고서|n|study guide|text
참관하다|v|observe|perception
참기름|n|sesame oil|food|mass
참나무|n|oak|plant
참뜻|n|true meaning|idea
참말|n|truth|info|the
참배|n|visit|act|의=to
참배하다|v|pay one's respects|act|을=at 에=at
참상|n|horrors|state|pl
참새|n|sparrow|animal
참선|n|Zen meditation|act|mass
참여자|n|participant|person
참외|n|Korean melon|food
참을성|n|patience|quality|mass
참작하다|v|take _ into account|thought
참전|n|participation in the war|act|mass
참전 용사|n|war veteran|person
참전하다|v|fight|act|vi 에=in
참정권|n|suffrage|law|mass
참조하다|v|refer|act|을=to
참치|n|tuna|food|mass
참판|n|vice minister|title
참패|n|crushing defeat|event
참패하다|v|suffer a crushing defeat|event|vi 에게=against
참회|n|repentance|emotion|mass
찹쌀|n|glutinous rice|food|mass
찻잔|n|teacup|artifact
찻집|n|teahouse|building|prep=at
창간|n|founding|act|mass
창간하다|v|launch|act
창간호|n|first issue|text
창건|n|founding|act|mass
창건하다|v|found|act
창공|n|blue sky|nature|the
창녀|n|prostitute|person|female
창단|n|founding|act|mass
창립하다|v|found|act
창살|n|bars|artifact|pl
창설|n|establishment|act|mass
창설하다|v|establish|act
창시|n|founding|act|mass
창시자|n|founder|person
창시하다|v|found|act
창안하다|v|invent|act
창업자|n|founder|title
창업하다|v|start a business|act
창업하다|v|found|act|obj:*
창유리|n|windowpane|artifact
창의|n|creativity|quality|mass adj=creative
창의력|n|creativity|quality|mass
창의성|n|creativity|quality|mass
창자|n|intestines|body|pl
창작자|n|creator|person
창작하다|v|create|act
창조물|n|creation|artifact
창조성|n|creativity|quality|mass
창조자|n|creator|person
창틀|n|window frame|artifact
창피|n|shame|emotion|mass
창호지|n|window paper|substance|mass
찾아들다|v|come|motion|vi
찾아뵙다|v|visit|act
채굴|n|mining|act|mass
채권단|n|creditors|group|pl
채도|n|saturation|quality|mass
채비|n|preparations|act|pl
채색|n|coloring|act|mass
채색하다|v|color|act
채식주의자|n|vegetarian|person
채점|n|grading|act|mass
채집|n|gathering|act|mass
채집하다|v|collect|act
채찍|n|whip|tool
채팅|n|chat|speech|mass
책가방|n|school bag|artifact
책걸상|n|desks and chairs|artifact|pl
책략|n|ploy|plan
책무|n|duty|law
책방|n|bookstore|building|prep=at
책보|n|book wrapper|artifact
책임성|n|accountability|quality|mass
책장|n|bookshelf|artifact|prep=on
책장|n|page|text|verb:넘기다,덮다
책정|n|setting|act|mass
책정하다|v|set|act|로=at
챔피언스리그|name|Champions League|sport|the
챔피언십|n|championship|sport
처남|n|brother-in-law|kin|male
처넣다|v|throw|act|에=into
처녀성|n|virginity|state|mass
처량하다|a|pitiful|quality
처마|n|eaves|building|pl
처먹다|v|gobble|act
처박다|v|shove|act|에=into
처박히다|v|be stuck|state
처방전|n|prescription|text
처방하다|v|prescribe|act
처신|n|conduct|act|mass
처신하다|v|behave|act|vi
처연하다|a|sorrowful|emotion
처우|n|treatment|act|mass
처자|n|wife and children|kin|pl
처자식|n|wife and children|kin|pl
처참하다|a|gruesome|quality
처형|n|execution|act
처형하다|v|execute|act
척|n|pretense|act
척결|n|eradication|act|mass
척결하다|v|root _ out|act
척박하다|a|barren|quality
척척|adv|with ease|manner
척추동물|n|vertebrate|animal
천거하다|v|recommend|speech|로=as
천계|n|heavens|place|pl the
천공|n|perforation|event
천당|n|heaven|place|mass
천도|n|relocation of the capital|motion|the
천둥|n|thunder|weather|mass
천둥소리|n|thunder|sound|mass
천마|n|heavenly horse|animal
천막|n|tent|building
천만다행|a|very fortunate|quality
천만에|intj|not at all|speech
천명하다|v|declare|speech
천문|n|astronomy|field|mass adj=astronomical
천문대|n|observatory|building|prep=at
천문학적|a|astronomical|quality
천민|n|lowborn people|person|pl
천박하다|a|vulgar|quality
천방지축|a|reckless|quality
천부적|a|innate|quality
천상|n|heaven|place|mass adj=heavenly
천성|n|nature|quality|mass
천연가스|n|natural gas|substance|mass
천연기념물|n|natural monument|nature
천연자원|n|natural resources|substance|pl
천자|n|emperor|title|male
천재적|a|brilliant|quality
천적|n|natural enemy|animal
천진난만하다|a|innocent|quality
천진하다|a|innocent|quality
천차만별|a|widely varied|quality
천하다|a|lowly|quality
천혜|n|natural blessing|nature|adj=natural
천황|n|emperor|title|male
철거하다|v|demolish|act
철광석|n|iron ore|substance|mass
철근|n|rebar|substance|mass
철길|n|railroad tracks|way|pl prep=on
철렁하다|v|sink|emotion|vi
철로|n|railroad tracks|way|pl prep=on
철망|n|wire mesh|artifact|mass
철봉|n|horizontal bar|tool|prep=on
철부지|n|immature child|person
철분|n|iron|substance|mass
철사|n|wire|cord|mass
철새|n|migratory bird|animal
철야|a|all-night|quality
철없다|a|immature|quality
철인|n|iron man|person
철자|n|spelling|language|mass
철재|n|steel|substance|mass
철제|a|iron|quality
철조망|n|barbed wire|artifact|mass
철창|n|iron bars|artifact|pl
철책|n|wire fence|artifact
철철|adv|profusely|manner
철퇴|n|crackdown|act
철판|n|steel plate|artifact|prep=on
철폐|n|abolition|act|mass
철폐하다|v|abolish|act
철학과|n|philosophy department|org
첨부|n|attachment|text|adj=attached
첨부하다|v|attach|act|에=to
첨예하다|a|sharp|quality
첨탑|n|spire|building
첩|n|concubine|kin|female
첩경|n|shortcut|way
첩보|n|intelligence|info|mass
첫걸음|n|first step|act
첫눈|n|first snow|weather|the
첫눈에|adv|at first sight|manner
첫마디|n|first words|speech|pl
첫머리|n|beginning|position|the prep=at
첫발|n|first step|act
첫사랑|n|first love|kin
첫선|n|debut|event
첫인상|n|first impression|idea
첫해|n|first year|time
청각|n|hearing|perception|mass adj=auditory
청구권|n|claim|law
청구서|n|bill|text
청군|n|blue team|group|the
청년기|n|youth|duration|mass
청량음료|n|soft drink|drink
청량하다|a|refreshing|quality
청력|n|hearing|perception|mass
