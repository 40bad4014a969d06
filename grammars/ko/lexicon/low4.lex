수준급|a|high-level|quality
수줍다|a|shy|emotion
수줍어하다|a|shy|emotion
수직선|n|vertical line|abstract
수채|n|watercolor|media|mass
수채화|n|watercolor|media
수초|n|aquatic plant|plant
수축하다|v|contract|change|vi
수출국|n|exporter|country
수출액|n|exports|money|pl
수출입|n|imports and exports|transfer|pl
수취인|n|recipient|person
수치스럽다|a|shameful|emotion
수치심|n|shame|emotion|mass
수칙|n|rules|law|pl
수탈|n|exploitation|crime|mass
수탉|n|rooster|animal
수퍼|n|supermarket|building|prep=at
수평|n|level|state|adj=horizontal
수평선|n|horizon|position|the prep=on
수포|n|blister|disease
수포+로 돌아가다|v|come to nothing|event|vi
수풀|n|bushes|plant|pl
수학여행|n|school trip|motion|prep=on
수학하다|v|study|act
수행자|n|practitioner|person
수혈|n|blood transfusion|act
수혜자|n|beneficiary|person
수호|n|protection|act|mass
수호신|n|guardian deity|person
수호하다|v|defend|act
수확량|n|yield|quantity
수확하다|v|harvest|act
수효|n|number|quantity
숙고하다|v|ponder|thought
숙녀|n|lady|person|female
숙련|n|skill|quality|mass adj=skilled
숙련하다|v|master|act
숙련되다|a|skilled|quality
숙면|n|sound sleep|state|mass
숙명|n|destiny|abstract|mass
숙명적|a|fateful|quality
숙박비|n|accommodation costs|money|pl
숙박하다|v|stay|act|vi 에=at
숙부|n|uncle|kin|male
숙성|n|aging|change|mass
숙성하다|v|age|change
숙식|n|room and board|abstract|mass
숙연하다|a|solemn|emotion
숙원|n|long-cherished wish|emotion
숙직실|n|night duty room|building
숙청|n|purge|act
숙청하다|v|purge|act
숙취|n|hangover|disease
순간순간|adv|every moment|time
순결|n|purity|quality|mass
순결하다|a|pure|quality
순교|n|martyrdom|event|mass
순교자|n|martyr|person
순대|n|blood sausage|food|mass
순도|n|purity|quantity|mass
순두부|n|soft tofu|food|mass
순례자|n|pilgrim|person
순리|n|natural order|abstract|the
순박하다|a|simple|quality
순발력|n|agility|quality|mass
순방|n|tour|motion|prep=on
순방하다|v|tour|motion
순백|n|pure white|color|mass
순번|n|turn|abstract
순수성|n|purity|quality|mass
순응하다|v|conform|act|에=to
순이익|n|net profit|money|mass
순익|n|net profit|money|mass
순전하다|a|pure|quality
순정|n|pure love|emotion|mass
순종|n|obedience|act|mass
순종하다|v|obey|act|에=obj 에게=obj
순차적|a|sequential|quality
순찰|n|patrol|act
순찰차|n|patrol car|vehicle
순찰하다|v|patrol|act
순탄하다|a|smooth|quality
순하다|a|mild|quality
순하다|a|gentle|quality|subj:@person,@animal,성격
순항|n|cruise|motion
순화|n|purification|change|mass
순화하다|v|refine|act
순환하다|v|circulate|motion
순회|n|tour|motion|adj=touring
숟가락|n|spoon|tool
숟갈|n|spoonful|quantity
술값|n|bar tab|money
술기운|n|effects of alcohol|state|pl the
술꾼|n|drinker|person
술렁거리다|v|buzz|state|vi
술렁이다|v|buzz|state|vi
술상|n|drinking table|artifact
술수|n|trick|plan
술술|adv|smoothly|manner
술어|n|predicate|language
술자리|n|drinking party|meeting|prep=at
술주정|n|drunken behavior|act|mass
술판|n|drinking party|meeting
숨결|n|breath|act|mass
숨김없이|adv|frankly|manner
숨쉬기|n|breathing|act|mass
숨어들다|v|sneak|motion|vi 에=into 로=into
숨죽이다|v|hold one's breath|act|vi
숨통|n|windpipe|body
숨통+이 트이다|v|get breathing room|event|vi
숫제|adv|simply|frequency
숭고하다|a|noble|quality
숭늉|n|scorched rice tea|drink|mass
숭배|n|worship|act|mass
숭배하다|v|worship|act
숭상하다|v|revere|emotion
숯불|n|charcoal fire|nature|prep=over
쉬엄쉬엄|adv|at an easy pace|manner
쉼터|n|shelter|building
슈팅|n|shot|sport
슈퍼마켓|n|supermarket|building|prep=at
슈퍼스타|n|superstar|person
스낵|n|snack|food
스러지다|v|fade away|change|vi
스르르|adv|gently|manner
스릴러|n|thriller|media
스마트하다|a|smart|quality
스모그|n|smog|weather|mass
스미다|v|seep|motion|vi 에=into
스산하다|a|bleak|quality
스스럼없이|adv|freely|manner
스와프|n|swap|transfer
스웨터|n|sweater|clothing
스윙|n|swing|act
스카우트|n|scout|person
스카프|n|scarf|clothing
스캐너|n|scanner|device
스커트|n|skirt|clothing
스케이트|n|skate|artifact
스케이트+를 타다|v|skate|act|vi
스케이팅|n|skating|sport|mass
스케일|n|scale|quantity
스케치|n|sketch|media
스케치북|n|sketchbook|artifact
스코어|n|score|quantity
스쿠버|n|scuba|sport|mass
스쿠터|n|scooter|vehicle|prep=on
스쿨|n|school|building
스키장|n|ski resort|place|prep=at
스타디움|n|stadium|building|prep=at
스타킹|n|stockings|clothing|pl
스타트|n|start|event
스타트업|n|startup|org
스태프|n|staff|group|mass
스탠드|n|lamp|device
스탠드|n|stands|building|pl near:관중,경기장,경기
스테이지|n|stage|place|prep=on
스테이크|n|steak|food
스테인리스|n|stainless steel|substance|mass
스텝|n|step|act
스텝|n|steppe|land|near:초원,기후,유목,유라시아,사막
스토리텔링|n|storytelling|speech|mass
스토브|n|stove|device
스토어|n|store|building
스트라이커|n|striker|person
스트레이트|a|straight|quality
스티로폼|n|Styrofoam|substance|mass
스틱|n|stick|tool
스틸|n|steel|substance|mass
스팀|n|steam|substance|mass
스파게티|n|spaghetti|food|mass
스파이|n|spy|person
스페이스|n|space|place
스펙트럼|n|spectrum|abstract
스포츠카|n|sports car|vehicle
스포트라이트|n|spotlight|device|the
스폰서|n|sponsor|agent
스푼|n|spoon|tool
스프레이|n|spray|artifact
스프링|n|spring|artifact
스피드|n|speed|quantity|mass
슬금슬금|adv|stealthily|manner
슬기|n|wisdom|quality|mass
슬기롭다|a|wise|quality
슬라이드|n|slide|media
슬럼프|n|slump|state
슬레이트|n|slate|substance|mass
슬로건|n|slogan|text
슬롯|n|slot|artifact
슬리퍼|n|slippers|clothing|pl
슬며시|adv|quietly|manner
슬슬|adv|slowly|manner
슬퍼하다|v|grieve|emotion|을=over
슬하|n|parental care|state|mass prep=under
습격|n|attack|act|의=on
습관성|a|habitual|quality
습관적|a|habitual|quality
습성|n|habit|quality
습지|n|wetland|land
습하다|a|humid|quality
승강기|n|elevator|vehicle
승강장|n|platform|place|prep=on
승격|n|promotion|change|mass
승격하다|v|be promoted|change|로=to
승계|n|succession|act|mass
승계하다|v|succeed|act|을=to
승기|n|upper hand|state|the
승낙|n|consent|speech|mass
승낙하다|v|accept|speech
승려|n|monk|person
승률|n|winning percentage|quantity
승마|n|horseback riding|sport|mass
승방|n|monks' quarters|building|pl
승복|n|monk's robe|clothing
승복하다|v|accept|act|에=obj
승부수|n|gamble|plan
승부차기|n|penalty shootout|sport
승산|n|chance of winning|abstract
승선|n|boarding|act|mass
승소|n|legal victory|event
승승장구하다|v|go from strength to strength|event|vi
승자|n|winner|person
승차|n|boarding|act|mass
승차하다|v|board|act|에=obj
승천하다|v|ascend to heaven|motion|vi
승패|n|outcome|event
승합차|n|van|vehicle
승화|n|sublimation|change|mass
시간제|a|part-time|quality
시간표|n|timetable|plan
시골집|n|country house|building
시공하다|v|construct|act
시구|n|verse|text
시구|n|first pitch|sport|near:야구,경기,마운드,구장
시궁창|n|gutter|place
시금치|n|spinach|food|mass
시급|n|hourly wage|money
시급히|adv|urgently|manner
시기상조|a|premature|quality
시기적|a|temporal|quality
시기하다|v|envy|emotion
시냅스|n|synapse|body|adj=synaptic
시냇가|n|bank of a stream|place|prep=on
시냇물|n|stream|water
시네마|n|cinema|media|mass
시녀|n|maid|person|female
시다|a|sour|quality
시단|n|poetry circles|group|pl
시대상|n|picture of the times|state
시대정신|n|spirit of the times|idea|the
시대착오적|a|anachronistic|quality
시댁|n|in-laws|kin|pl
시동생|n|brother-in-law|kin|male
시들하다|a|lukewarm|state
시디플레이어|n|CD player|device
시료|n|sample|substance
시루|n|steamer|tool
시루떡|n|steamed rice cake|food
시류|n|current trend|abstract
시름|n|worry|emotion
시리다|a|cold|state
시립|a|municipal|quality
시무룩하다|a|sullen|emotion
시무식|n|New Year opening ceremony|meeting|prep=at
시민권|n|citizenship|law|mass
시민운동|n|civic movement|act
시민적|a|civic|quality
시발점|n|starting point|abstract
시방|adv|now|time
시뻘겋다|a|bright red|color
시상하다|v|award|transfer
시설물|n|facility|building
시술|n|procedure|act
시시각각|adv|from moment to moment|time
시시하다|a|dull|quality
시아버지|n|father-in-law|kin|male
시아파|n|Shiites|group|pl adj=Shiite
시안|n|draft|plan
시어|n|poetic language|language|mass
시에프시|n|CFC|substance
시외|n|suburbs|region|pl the adj=intercity
시외버스|n|intercity bus|vehicle
시원스럽다|a|refreshing|quality
시원시원하다|a|straightforward|quality
시위하다|v|protest|act|vi
시의회|n|city council|org|the
시정하다|v|correct|act
시제|n|tense|language
시종|adv|throughout|time
시종|n|attendant|person
시종일관|adv|from start to finish|time
시집보내다|v|marry _ off|act
시집오다|v|marry into the family|act|vi
시차|n|time difference|time
시찰|n|inspection|act
시청각|a|audiovisual|quality
시추|n|drilling|act|mass
시치미|n|feigned innocence|act|mass
시치미+를 떼다|v|play innocent|act|vi
시침|n|hour hand|artifact
시큰둥하다|a|indifferent|emotion
시트|n|sheet|artifact
시트|n|seat|artifact|near:차,차량,가죽,자동차,운전석
시트콤|n|sitcom|media
시판|n|sale|transfer|mass adj=commercial
시팔|intj|fuck|speech
시퍼렇다|a|deep blue|color
시한|n|deadline|time
시한부|a|time-limited|quality
시합하다|v|compete|act|vi
시해|n|assassination|crime
시행령|n|enforcement decree|law
시행착오|n|trial and error|act|mass
시험대|n|test|abstract
시험장|n|test site|place|prep=at
시험지|n|test paper|text
시험하다|v|test|act
시호|n|posthumous name|info
시효|n|statute of limitations|law|the
식견|n|insight|thought|mass
식기|n|tableware|artifact|mass
식단|n|diet|food
식도|n|esophagus|body
식량난|n|food shortage|problem
식료품|n|groceries|food|pl adj=grocery
식목일|n|Arbor Day|day|bare prep=on
식물성|a|plant-based|quality
식물원|n|botanical garden|place
식민지적|a|colonial|quality
식민화|n|colonization|change|mass
식별|n|identification|act|mass
식별하다|v|identify|perception
식비|n|food expenses|money|pl
식빵|n|bread|food|mass
식상하다|a|stale|quality
식성|n|appetite|quality
식수|n|drinking water|drink|mass
식용|a|edible|quality
식은땀|n|cold sweat|substance
식이|n|diet|food|adj=dietary
식자|n|intellectual|person
식장|n|ceremony hall|building
식전|adv|before meals|time
식중독|n|food poisoning|disease|mass
식초|n|vinegar|food|mass
식판|n|food tray|artifact
식히다|v|cool|act
신간|n|new book|text
신경망|n|neural network|abstract
신경외과|n|neurosurgery|field|mass
신경전|n|war of nerves|act
신경제|n|new economy|field|the
신경증|n|neurosis|disease|mass
신경질|n|irritation|emotion|mass
신경질적|a|irritable|quality
신경통|n|neuralgia|disease|mass
신고식|n|initiation|meeting
신곡|n|new song|media
신구약|n|Old and New Testaments|text|pl the
신궁|n|shrine|building
신기록|n|new record|quantity
신기루|n|mirage|nature
신기술|n|new technology|field
신나다|a|excited|emotion
신나다|a|exciting|quality|subj:음악,노래,일,게임,여행,축제,경험,하루
신년사|n|New Year's address|speech
신대륙|n|New World|region|the
신도회|n|lay association|org
신동|n|prodigy|person
신드롬|n|syndrome|state
신랄하다|a|scathing|quality
신령스럽다|a|divine|quality
신령하다|a|divine|quality
신뢰감|n|trust|emotion|mass
신뢰도|n|credibility|quality|mass
신맛|n|sour taste|quality
신망|n|respect|emotion|mass
신명|n|excitement|emotion|mass
신문지|n|newspaper|artifact|mass
신문하다|v|question|speech
신물|n|acid|substance|mass
신물+이 나다|a|fed up|emotion|에=with
신바람|n|high spirits|emotion|pl
신변|n|personal safety|state|mass adj=personal
신봉하다|v|believe|thought|을=in stative
신비스럽다|a|mysterious|quality
신비주의|n|mysticism|idea|mass
신빙성|n|credibility|quality|mass
신생|a|new|quality
신선|n|immortal|person
신선|a|fresh|quality|head:식품,채소,농산물,제품
신세계|n|new world|place
신속|a|rapid|quality
신식|a|modern|quality
신심|n|piety|emotion|mass
신앙심|n|faith|emotion|mass
신예|n|newcomer|person
신음하다|v|groan|act|vi
신의|n|good faith|quality|mass
신인왕|n|rookie of the year|person
신작|n|new work|media
신작로|n|new road|way|prep=on
신장하다|v|expand|change
신적|a|divine|quality
신전|n|temple|building
신제품|n|new product|artifact
신조어|n|newly coined word|language
신주|n|new shares|money|pl
신주|n|ancestral tablet|artifact|verb:모시다 near:사당,종묘,제사
신중|n|caution|quality|mass
신중산층|n|new middle class|group|the
신중히|adv|carefully|manner
신진|a|up-and-coming|quality
신진대사|n|metabolism|state|mass
신청서|n|application form|text
신청인|n|applicant|person
신청자|n|applicant|person
신체검사|n|physical examination|act
신축성|n|elasticity|quality|mass
신축하다|v|build|act
신통하다|a|remarkable|quality
신학교|n|seminary|building|prep=at
신학자|n|theologian|person
신형|n|new model|artifact|adj=new
신호탄|n|signal|info
신혼부부|n|newlyweds|kin|pl
신혼여행|n|honeymoon|motion|prep=on
신화적|a|mythical|quality
실각하다|v|fall from power|event|vi
실권|n|real power|abstract|mass
실기|n|practical skills|act|pl adj=practical
실내악|n|chamber music|media|mass
실내악단|n|chamber orchestra|group
실랑이|n|scuffle|act
실력자|n|powerful figure|person
실례하다|v|intrude|act|vi
실록|n|annals|text|pl
실루엣|n|silhouette|quality
실리|n|practical benefit|abstract
실린더|n|cylinder|device
실망감|n|disappointment|emotion|mass
실무자|n|working-level official|person
실무적|a|practical|quality
실생활|n|real life|state|mass
실소|n|wry laugh|act
실습|n|practical training|act|mass
실신하다|v|faint|event|vi
실실|adv|foolishly|manner
실업률|n|unemployment rate|quantity
실없다|a|silly|quality
실외|n|outdoors|place|the adj=outdoor
실용|n|practical use|abstract|mass adj=practical
실용성|n|practicality|quality|mass
실용화|n|commercialization|change|mass
실의|n|despair|emotion|mass
실재|n|reality|abstract|mass
실재하다|v|exist|state|vi stative
실전|n|actual combat|act|mass
실점|n|lost point|sport
실점하다|v|concede|act
실존|n|existence|state|mass adj=real
실존주의|n|existentialism|idea|mass
실존하다|v|exist|state|vi stative
실증|n|proof|info|mass adj=empirical
실증적|a|empirical|quality
실증주의|n|positivism|idea|mass
실증하다|v|demonstrate|act
실지로|adv|actually|frequency
실직|n|job loss|event|mass
실직자|n|unemployed person|person
실질|n|substance|abstract|mass adj=real
실책|n|error|act
실크|n|silk|substance|mass
실타래|n|skein|cord
실탄|n|live ammunition|weapon|mass
실토하다|v|confess|speech
실패작|n|failure|media
실험적|a|experimental|quality
실형|n|prison sentence|law
실화|n|true story|info
실효|n|effect|abstract|adj=effective
실효성|n|effectiveness|quality|mass
싫증|n|boredom|emotion|mass
싫증+이 나다|a|tired|emotion|에=of 이=of
심기|n|mood|emotion
심도|n|depth|quantity|mass
심드렁하다|a|indifferent|emotion
심란하다|a|upset|emotion
심리전|n|psychological warfare|act|mass
심리학자|n|psychologist|person
심리학적|a|psychological|quality
심문|n|interrogation|speech
심보|n|mentality|quality
심복|n|confidant|person
심부름꾼|n|errand runner|person
심사숙고하다|v|consider _ carefully|thought
심사하다|v|review|act
심상|n|image|thought
심상하다|a|ordinary|quality
심술|n|spite|emotion|mass
심술궂다|a|spiteful|quality
심심찮다|a|frequent|quality
심심풀이|n|pastime|act
심야|n|late night|time|mass prep=at adj=late-night
심연|n|abyss|place
심의하다|v|review|act
심장병|n|heart disease|disease|mass
심중|n|mind|thought
심지|n|wick|cord
심취하다|a|fascinated|emotion|에=by
심판하다|v|judge|act
심폐|a|cardiopulmonary|quality
심포지엄|n|symposium|meeting|prep=at
심해|n|deep sea|water|the adj=deep-sea
심혈|n|heart and soul|abstract|mass
심호흡|n|deep breath|act
심화하다|v|deepen|change
심히|adv|deeply|degree
십계명|n|Ten Commandments|law|pl the
십분|adv|fully|degree
십이지장|n|duodenum|body
십자군|n|Crusaders|group|pl
싱그럽다|a|fresh|quality
싱긋|adv|with a smile|manner
싱크대|n|sink|artifact
싸가지|n|manners|quality|pl
싸매다|v|wrap|act
싼값|n|low price|money|prep=at
쌀값|n|rice prices|money|pl
쌀밥|n|white rice|food|mass
쌀쌀하다|a|chilly|quality
쌈|n|wrap|food
쌍꺼풀|n|double eyelid|body
쌍무|a|bilateral|quality
쌍방|n|both parties|group|pl bare adj=mutual
쌍벽|n|two greats|group|pl the
쌍안경|n|binoculars|device|pl
쌩쌩|adv|at full speed|manner
써내다|v|write|act
써넣다|v|write _ in|act
써먹다|v|use|act
써비스|n|service|act
썩이다|v|trouble|act
썩히다|v|waste|act
썰렁하다|a|chilly|quality
썰매|n|sled|vehicle|prep=on
썰물|n|low tide|nature|mass prep=at
쏘다니다|v|roam|motion
쏘아붙이다|v|snap|speech|에게=at
쏙|adv|completely|degree
쏙쏙|adv|easily|manner
쏜살같이|adv|like an arrow|manner
쏴|adv|with a whoosh|manner
쐐기|n|wedge|tool
쐬다|v|get|act
쑤다|v|cook|act
쓰기|n|writing|act|mass
쓰나미|n|tsunami|weather
쓰라리다|a|bitter|emotion
쓰러뜨리다|v|knock _ down|act
쓰레기장|n|garbage dump|place
쓰리다|a|sore|state
쓰임새|n|use|abstract
쓱|adv|quickly|manner
쓴맛|n|bitter taste|quality
쓴웃음|n|bitter smile|act
쓸개|n|gallbladder|body
쓸데없이|adv|needlessly|manner
쓸리다|v|be swept|event|에=by
쓸모없다|a|useless|quality
쓸쓸히|adv|forlornly|manner
쓸어내리다|v|stroke|act
씀씀이|n|spending|money|mass
씨름|n|Korean wrestling|sport|mass
씨름하다|v|wrestle|act|vi
씨족|n|clan|group
씨팔|intj|fuck|speech
씩씩거리다|v|fume|act|vi
씩씩하다|a|brave|quality
씹새|n|bastard|person
씹히다|v|be chewed|event
씻기다|v|wash|act
씻기다|v|be washed|event|에=by arg:비,빗물,파도
아가|n|baby|kin
아군|n|friendly forces|org|pl
아궁이|n|furnace|artifact
아귀|n|monkfish|animal|mass
아귀+가 맞다|v|add up|state|vi stative
아기자기하다|a|charming|quality
아낌없다|a|generous|quality
아낌없이|adv|generously|manner
아낙|n|woman|person|female
아낙네|n|woman|person|female
아날로그|a|analog|quality
아동기|n|childhood|time|mass
아드님|n|son|kin|male
아득히|adv|far away|manner
아랑곳없이|adv|regardless|manner
아래위|n|top and bottom|position|the
아랫도리|n|lower body|body
아랫목|n|warm part of the floor|place|the prep=on
아랫배|n|lower abdomen|body
아랫부분|n|lower part|position
아랫사람|n|subordinate|person
아랫입술|n|lower lip|body
아련하다|a|faint|quality
아뢰다|v|report|speech
아류|n|imitation|abstract
아른거리다|v|flicker|event|vi
아름다움|n|beauty|quality|mass
아름드리|a|huge|size
아리다|v|sting|state|vi
아리랑|name|Arirang|media
아리송하다|a|ambiguous|quality
아메리카노|n|Americano|drink
아무거|pron|anything|entity
아물다|v|heal|change|vi
아미노산|n|amino acid|substance
아수라장|n|chaos|state|mass
아쉬워하다|v|regret|emotion|stative
아스팔트|n|asphalt|substance|mass prep=on
아씨|n|young lady|person|female
아악|n|court music|media|mass
아역|n|child actor|person|adj=child
아연|n|zinc|substance|mass
아열대|n|subtropics|region|pl the adj=subtropical
아우|n|younger brother|kin|male
아우르다|v|encompass|state|stative
아우성|n|outcry|sound
아웃|n|out|sport
아웃사이더|n|outsider|person
아이디|n|ID|info
아이러니|n|irony|abstract
아이스케키|n|ice pop|food
아이스크림|n|ice cream|food|mass
아이스하키|n|ice hockey|sport|mass
아이시|n|IC|device
아이언|n|iron|tool
아이에스디엔|n|ISDN|device|mass
아이콘|n|icon|media
아이템|n|item|artifact
아이티|name|Haiti|country|adj=Haitian
아지랑이|n|heat haze|weather|mass
아직껏|adv|still|frequency
아찔하다|a|dizzying|emotion
아차|intj|oops|speech
아침밥|n|breakfast|food|mass
아침저녁|n|morning and evening|time|mass
아카시아|n|acacia|plant
아크릴|n|acrylic|substance|mass
아파하다|v|feel pain|emotion|을=over
아하|intj|aha|speech
악곡|n|musical piece|media
악단|n|orchestra|group
악담|n|curse|speech
악덕|n|vice|quality|adj=unscrupulous
악동|n|troublemaker|person
악랄하다|a|vicious|quality
악명|n|notoriety|quality|mass
악명+이 높다|a|notorious|quality|로=for
악물다|v|clench|act
악법|n|bad law|law
악보|n|score|text
악사|n|musician|person
악성|a|malignant|quality
악성|a|malicious|quality|head:댓글,코드,루머,프로그램,소프트웨어,민원,앱
악수하다|v|shake hands|act|vi
악연|n|ill-fated relationship|state
악영향|n|adverse effect|abstract|에=on
악용하다|v|abuse|act
악의|n|malice|emotion|mass
악의적|a|malicious|quality
악인|n|villain|person
악장|n|movement|media
악재|n|bad news|info|mass
악조건|n|adverse conditions|state|pl
악착같이|adv|doggedly|manner
악천후|n|bad weather|weather|mass
악취|n|stench|quality
악행|n|evil deed|crime
안경점|n|optical shop|building
안경테|n|glasses frame|artifact
안과|n|eye clinic|building
안구|n|eyeball|body|adj=eye
안내문|n|notice|text
안내서|n|guidebook|text
안내원|n|guide|person
안내판|n|sign|artifact|prep=on
안녕|intj|hi|speech
안녕|n|well-being|state|mass
안달|n|impatience|emotion|mass
안달하다|v|fret|emotion|vi
안도감|n|sense of relief|emotion
안도하다|a|relieved|emotion
안락|n|comfort|state|mass
안락사|n|euthanasia|act|mass
안락하다|a|comfortable|quality
안료|n|pigment|substance
안마|n|massage|act
안면|n|face|body|adj=facial
안무|n|choreography|act|mass
안방극장|n|small screen|media|the prep=on
안보리|name|Security Council|org|the
안부|n|regards|speech|pl
안색|n|complexion|quality
안성맞춤|n|perfect fit|quality
안식|n|rest|state|mass
안식처|n|haven|place
안위|n|safety|state|mass
안이하다|a|complacent|quality
안일|n|complacency|state|mass
안일하다|a|complacent|quality
안장|n|saddle|artifact
안전부|n|security ministry|org|the
안전사고|n|accident|event
안절부절못하다|a|restless|emotion
안정감|n|sense of stability|emotion
안정성|n|stability|quality|mass
안정세|n|stable trend|state
안주인|n|hostess|person|female
안주하다|v|settle|state|vi 에=for
안중|n|mind|thought
안채|n|main house|building
안치하다|v|enshrine|act
안타까워하다|v|feel sorry|emotion|을=about stative
안테나|n|antenna|device
알갱이|n|grain|substance
알고리즘|n|algorithm|software
알뜰|a|thrifty|quality
알뜰하다|a|thrifty|quality
알람|n|alarm|device
알레르기|n|allergy|disease|adj=allergic
알레르기성|a|allergic|quality
알로에|n|aloe|plant|mass
알루미나|n|alumina|substance|mass
알바|n|part-time job|act
알선|n|brokering|act|mass
알선하다|v|arrange|act
알아맞히다|v|guess|thought
알약|n|pill|medicine
알칼리성|a|alkaline|quality
알파|n|alpha|info|mass
앎|n|knowledge|thought|mass
암담하다|a|bleak|quality
암말|n|mare|animal
암모니아|n|ammonia|substance|mass
암묵적|a|tacit|quality
암벽|n|rock face|land|prep=on
암살하다|v|assassinate|crime
암세포|n|cancer cell|body
암수|n|males and females|animal|pl
암암리|n|secret|state|bare
암울하다|a|gloomy|quality
암자|n|hermitage|building
암탉|n|hen|animal
암튼|adv|anyway|link
압권|n|highlight|abstract|the
압박감|n|pressure|emotion|mass
압박하다|v|pressure|act|comp=objto
압수하다|v|seize|act
압전|a|piezoelectric|quality
압전체|n|piezoelectric material|substance
압축|n|compression|act|mass adj=compressed
압축하다|v|compress|act
앗|intj|oh|speech
앗다|v|take|act
앙상블|n|ensemble|group
앙상하다|a|gaunt|quality
앙숙|n|bitter enemy|person
앙증맞다|a|cute|quality
앙코르|n|encore|media
앞다리|n|front leg|body
앞뜰|n|front yard|place
앞마당|n|front yard|place
앞면|n|front|position|the prep=on
앞바다|n|offshore waters|water|pl the
앞발|n|front paw|body
앞부분|n|front part|position
앞자리|n|front seat|place
앞잡이|n|stooge|person
앞장|n|lead|position|the
앞지르다|v|overtake|motion
앞치마|n|apron|clothing
애견|n|pet dog|animal
애교|n|charm|quality|mass
애국|n|patriotism|emotion|mass adj=patriotic
애국가|n|national anthem|media|the
애국심|n|patriotism|emotion|mass
애국자|n|patriot|person
애기|n|baby|kin
애꿎다|a|innocent|quality
애당초|adv|in the first place|manner
애도|n|condolences|emotion|pl adj=mourning
애로|n|difficulty|problem
애매모호하다|a|ambiguous|quality
애벌레|n|larva|animal
애비|n|father|kin|male
애석하다|a|regrettable|emotion
애송이|n|novice|person
애완견|n|pet dog|animal
애완동물|n|pet|animal
애용하다|v|use _ regularly|act
애원|n|plea|speech
애절하다|a|sorrowful|emotion
애처롭다|a|pitiful|emotion
애청자|n|loyal listener|person
애칭|n|nickname|info
애타다|a|anxious|emotion
애틋하다|a|tender|emotion
애플리케이션|n|application|software
애호가|n|enthusiast|person
애환|n|joys and sorrows|emotion|pl
액세스|n|access|act|mass
액자|n|picture frame|artifact
액정|n|liquid crystal|substance
앰뷸런스|n|ambulance|vehicle
앳되다|a|youthful|quality
앵커|n|anchor|title
야경|n|night view|perception
야광|a|luminous|quality
야구장|n|ballpark|place|prep=at
야근|n|overtime|act|mass
야단맞다|v|be scolded|event|에게=by
야단치다|v|scold|speech
야릇하다|a|strange|quality
야만|n|barbarism|quality|mass
야만적|a|barbaric|quality
야망|n|ambition|emotion
야무지다|a|shrewd|quality
야비하다|a|mean|quality
야산|n|hill|land|prep=on
야영|n|camping|act|mass
야옹|intj|meow|sound
야위다|v|grow thin|change|vi
야유|n|jeers|speech|pl
야자|n|palm|plant
야하다|a|racy|quality
야학|n|night school|org
야합|n|collusion|act|mass
약값|n|drug prices|money|pl
약력|n|profile|info
약세|n|weakness|state|mass
약소국|n|weak country|country
약수|n|mineral water|drink|mass
약수|n|divisor|quantity|near:배수,자연수,정수,소수
약수터|n|mineral spring|place|prep=at
약식|a|summary|quality
약육강식|n|law of the jungle|idea|the
약재|n|medicinal herb|medicine
약정|n|agreement|law
약진|n|rapid advance|change
약체|n|underdog|group
약초|n|medicinal herb|plant
약탈|n|looting|crime|mass
약탈하다|v|loot|crime
약혼|n|engagement|event
약혼녀|n|fiancée|kin|female
약혼식|n|engagement ceremony|meeting
약혼자|n|fiancé|kin
약혼하다|v|get engaged|act|vi 와=to
약화|n|weakening|change|mass
약효|n|medicinal effect|quality
얄밉다|a|annoying|quality
얄팍하다|a|shallow|quality
얌전히|adv|quietly|manner
양가|n|both families|group|pl bare
양가죽|n|sheepskin|substance|mass
양계장|n|chicken farm|place|prep=on
양곡|n|grain|food|mass
양궁|n|archery|sport|mass
양극화|n|polarization|change|mass
양기|n|yang energy|abstract|mass
양념하다|v|season|act
양당|n|two parties|org|pl the adj=two-party
양대|a|two major|quality
양도|n|transfer|transfer
양도하다|v|transfer|transfer
양동이|n|bucket|artifact
양력|n|solar calendar|time|the
양력|n|lift|abstract|mass near:날개,비행기,항력,공기
양로원|n|nursing home|building
양립하다|v|coexist|state|vi
양면|n|both sides|position|pl bare prep=on adj=double-sided
양면성|n|duality|quality|mass
양방|n|Western medicine|field|mass
양부모|n|adoptive parents|kin|pl
양분|n|nutrients|substance|pl
양산|n|mass production|act|mass
양산|n|parasol|artifact|verb:쓰다,들다,펴다
양산하다|v|mass-produce|act
양성자|n|proton|substance
양손|n|both hands|body|pl bare
양수|n|positive number|quantity
양수|n|amniotic fluid|substance|mass near:태아,임신,출산,터지다
양심수|n|prisoner of conscience|person
양심적|a|conscientious|quality
양아버지|n|adoptive father|kin|male
양약|n|Western medicine|medicine|mass
양옆|n|both sides|position|pl bare prep=on
양육|n|child-rearing|act|mass
양육하다|v|raise|act
양은|n|nickel silver|substance|mass
양인|n|commoner|person
양조|n|brewing|act|mass
양주|n|liquor|drink|mass
양지바르다|a|sunny|quality
양질|n|high quality|quality|mass adj=high-quality
양철|n|tin|substance|mass
양초|n|candle|artifact
양친|n|parents|kin|pl
양태|n|mode|state
양털|n|wool|substance|mass
양파|n|onion|food
양편|n|both sides|position|pl bare prep=on
양해|n|understanding|thought|mass
양해하다|v|understand|thought|stative
양호하다|a|good|quality
어구|n|phrase|language
어구|n|fishing gear|tool|mass near:어선,어민,그물,어업
어귀|n|entrance|place|prep=at
어근|n|root|language
어금니|n|molar|body
어눌하다|a|inarticulate|quality
어두움|n|darkness|state|mass
어두컴컴하다|a|dark|color
어딨다|v|be where|state
어떡하다|v|do what|act|vi
어떻게|adv|how|manner
어떻든|adv|anyway|link
어려워하다|v|have difficulty|emotion|을=with
어렴풋이|adv|vaguely|manner
어렵사리|adv|with difficulty|manner
어루만지다|v|caress|act
어르다|v|coax|act
어르신|n|senior|person
어르신네|n|elder|person
어른거리다|v|flicker|event|vi
어름치|n|spotted barbel|animal
어린이날|n|Children's Day|day|bare prep=on
어림|n|rough estimate|thought
어림없다|a|impossible|quality
어마어마하다|a|enormous|size
어머나|intj|oh my|speech
어민|n|fishermen|person|pl
어버이|n|parents|kin|pl
어버이날|n|Parents' Day|day|bare prep=on
어부|n|fisherman|person
어소시에이션|n|association|org
어스름|n|dusk|time|mass prep=at
어슬렁거리다|v|wander|motion
어시스턴트|n|assistant|person
어시스트|n|assist|sport
어안+이 벙벙하다|a|dumbfounded|emotion
어어|intj|uh-oh|speech
어여쁘다|a|lovely|quality
어엿하다|a|respectable|quality
어원|n|etymology|language
어유|intj|oh|speech
어이구|intj|oh dear|speech
어이없이|adv|absurdly|manner
어장|n|fishing ground|water
어저께|adv|yesterday|time
어절|n|word|language
어정쩡하다|a|noncommittal|quality
어제오늘|adv|recently|time
어제저녁|adv|yesterday evening|time
어족|n|language family|language
어족|n|fish|animal|mass head:자원
어중간하다|a|halfway|quality
어지간히|adv|quite|degree
어지럼증|n|dizziness|disease|mass
어지럽히다|v|disturb|act
어지르다|v|mess _ up|act
어질다|a|benevolent|quality
어째서|adv|why|manner
어쨌건|adv|anyway|link
어쩌다가|adv|by chance|manner
어쩜|adv|how|degree
어처구니+가 없다|a|absurd|quality
어촌|n|fishing village|city
어투|n|tone|speech
어필하다|v|appeal|act|에=to
어학|n|language study|field|mass adj=language
어항|n|fish tank|artifact
어허|intj|well now|speech
어획량|n|catch|quantity
어휘력|n|vocabulary|quality|mass
억누르다|v|suppress|act
억눌리다|v|be suppressed|state|에=by
억류|n|detention|act|mass
억세다|a|tough|quality
억수|n|downpour|weather
억압적|a|oppressive|quality
억양|n|accent|sound
억지스럽다|a|far-fetched|quality
억척스럽다|a|tenacious|quality
언더|n|under par|sport|mass
언더그라운드|a|underground|quality
언더파|n|under par|sport|mass
언덕길|n|hill road|way|prep=on
언덕배기|n|hilltop|land|prep=on
언론계|n|press|group|the
언명|n|statement|speech
언사|n|remarks|speech|pl
언성|n|voice|sound
언어생활|n|language use|act|mass
언어학자|n|linguist|person
언쟁|n|argument|speech
언저리|n|edge|position|prep=on
언짢다|a|displeased|emotion
언행|n|words and actions|act|pl
얹히다|v|be placed|state|에=on
얻어맞다|v|get hit|event|에게=by
얻어먹다|v|be treated|event|을=to 에게=by
얼|n|spirit|abstract
얼굴빛|n|complexion|quality
얼떨결|n|confusion of the moment|state|the
얼떨떨하다|a|dazed|emotion
얼룩지다|v|be stained|state|로=with
얼리다|v|freeze|act
얼마큼|adv|how much|degree
얼버무리다|v|gloss|speech|을=over
얼빠지다|a|dazed|state
얼싸안다|v|embrace|act
얼씨구|intj|hooray|speech
얼음과자|n|ice pop|food
얼음판|n|ice|place|the prep=on
얼큰하다|a|spicy|quality
얽매이다|v|be bound|state|에=by
엄격히|adv|strictly|manner
엄살|n|fuss|act
엄선하다|v|select _ carefully|act
엄숙하다|a|solemn|quality
엄습하다|v|strike|event
엄연하다|a|undeniable|quality
엄연히|adv|clearly|frequency
엄정하다|a|strict|quality
엄중하다|a|grave|quality
엄지|n|thumb|body
엄지손가락|n|thumb|body
엄포|n|threat|speech
엄하다|a|strict|quality
업그레이드|n|upgrade|change
업그레이드하다|v|upgrade|act|로=to
업데이트|n|update|change
업데이트하다|v|update|act
업주|n|business owner|person
업히다|v|be carried|event|에=on 에게=by
엇비슷하다|a|similar|quality|와=to
엉거주춤|adv|awkwardly|manner
엉거주춤하다|a|hesitant|state
엉겁결에|adv|without thinking|manner
엉기다|v|clot|change|vi
엉망진창|n|mess|state
엉엉|adv|loudly|manner
엉키다|v|get tangled|change|vi
엉터리|n|nonsense|abstract|mass adj=bogus
엊그제|adv|a few days ago|time
엎다|v|overturn|act
엎어지다|v|fall down|event|vi
엎질러지다|v|be spilled|event
에구머니|intj|oh my|speech
에너지원|n|energy source|substance
에라|intj|oh well|speech
에로스|n|eros|emotion|mass
에미|n|mother|kin|female
에스아이|n|SI|abstract|mass
에스컬레이터|n|escalator|device|prep=on
에어로빅|n|aerobics|sport|mass
에어백|n|airbag|device
에워싸다|v|surround|act
에이디|n|AD|time|mass
에이스|n|ace|person
에이아르에스|n|automated response system|device
에이티엠|n|ATM|device|prep=at
에티켓|n|etiquette|quality|mass
에펠타워|name|Eiffel Tower|building|the
에프엠|n|FM|media|mass
엑소더스|n|exodus|motion
엑스레이|n|X-ray|media
엑스선|n|X-ray|nature
엔|n|yen|currency
엔엠아르|n|NMR|device|mass
엔지니어|n|engineer|person
엔지니어링|n|engineering|field|mass
엔트로피|n|entropy|quantity|mass
엔화|n|yen|money|the
엘|n|L|info|bare
엘레베이터|n|elevator|vehicle
엠|n|M|info|bare
여객|n|passenger|person
여객선|n|ferry|vehicle|prep=on
여고생|n|high school girl|person|female
여공|n|factory girl|person|female
여과|n|filtration|act|mass
여관방|n|room at an inn|building
여교사|n|female teacher|person|female
여념|n|distraction|thought
여념+이 없다|a|busy|state|에=with
여단|n|brigade|org
여대|n|women's university|org|prep=at
여대생|n|female college student|person|female
여드름|n|acne|disease|mass
여력|n|capacity|abstract|mass comp=to
여류|a|female|quality
여름날|n|summer day|day|prep=on
여름휴가|n|summer vacation|time|prep=on
여리다|a|delicate|quality
여명|n|dawn|time|mass prep=at
여물다|v|ripen|change|vi
여미다|v|adjust|act
여백|n|margin|place
여보게|intj|look here|speech
여분|n|extra|quantity|adj=extra
여생|n|remaining years|duration|pl
여선생|n|female teacher|person|female
여성계|n|women's groups|group|pl
여성적|a|feminine|quality
여실히|adv|clearly|manner
여아|n|girl|person|female
여왕벌|n|queen bee|animal
여위다|v|grow thin|change|vi
여유롭다|a|relaxed|quality
여의다|v|lose|event
여의하다|a|feasible|quality
여인숙|n|inn|building|prep=at
여자부|n|women's division|sport
여장|n|women's clothing|clothing|mass
여장+을 풀다|v|unpack|act|vi
여적|n|jottings|text|pl
여주인|n|proprietress|person|female
여주인공|n|heroine|person|female
여지|n|room|abstract|mass 의=for comp=to
여지껏|adv|until now|time
여지없이|adv|completely|degree
여직원|n|female employee|person|female
여쭈다|v|ask|speech|에게=obj
여차하면|adv|if necessary|link
여태껏|adv|until now|time
여편네|n|wife|kin|female
여하|n|nature|state|the
여하간|adv|anyway|link
여하튼|adv|anyway|link
여학교|n|girls' school|building|prep=at
여행권|n|travel voucher|text
여행지|n|travel destination|place|prep=at
역경|n|adversity|problem|mass
역기능|n|adverse effect|problem
역내|n|region|region|the adj=regional
역도|n|weightlifting|sport|mass
역동성|n|dynamism|quality|mass
역동적|a|dynamic|quality
역류하다|v|flow backward|motion|vi
역부족|a|insufficient|quality|comp=to
역사가|n|historian|person
역사관|n|view of history|idea
역사성|n|historical significance|quality|mass
역사의식|n|sense of history|idea
역사책|n|history book|text
역사학|n|history|field|mass
역사학자|n|historian|person
역설적|a|paradoxical|quality
역세권|n|station area|region
역술|n|fortune-telling|field|mass
역습|n|counterattack|act
역원|n|station employee|person
역임|n|service|act|mass
역작|n|masterpiece|media
역적|n|traitor|person
역전|n|reversal|change|adj=come-from-behind
역전승|n|come-from-behind victory|event
역정|n|anger|emotion|mass
역정|n|journey|motion|mod:인생,정치,삶
역풍|n|backlash|event
역학적|a|mechanical|quality
역행하다|v|run counter|state|vi 에=to
연거푸|adv|repeatedly|manner
연계성|n|connectivity|quality|mass
연고|n|ties|state|pl
연고|n|ointment|medicine|mass verb:바르다 near:상처,피부
연고주의|n|cronyism|idea|mass
연고지|n|hometown|city
연관성|n|connection|state
연구비|n|research funding|money|mass
연구진|n|researchers|group|pl the
연구회|n|research society|org
연극계|n|theater world|group|the
연극배우|n|stage actor|person
연금사|n|alchemist|person
연금술|n|alchemy|field|mass
연기파|a|talented|quality
연꽃|n|lotus|plant
연날리기|n|kite flying|sport|mass
연내|adv|within the year|time
연단|n|podium|place|prep=on
연달다|v|follow one after another|event|vi
연달아|adv|in succession|manner
연대하다|v|join forces|act|vi
연동|n|linkage|state|mass
연동하다|v|link|act|에=to 와=to
연두|n|beginning of the year|time|the adj=New_Year's
연두색|n|light green|color|mass
연락처|n|contact information|info|mass
연령대|n|age group|group
연령층|n|age group|group
연례|a|annual|quality
연루|n|involvement|state|mass 에=in
연루하다|v|involve|state|에=in
연륜|n|experience|quality|mass
연립|n|coalition|org
연마하다|v|hone|act
연말연시|n|holiday season|time|the prep=during
연명하다|v|survive|state|vi 로=on
연모|n|longing|emotion|mass
연발하다|v|repeat|act
연방제|n|federal system|law
연배|n|age|quantity
연비|n|fuel efficiency|quantity|mass
연사|n|speaker|person
연산|n|operation|act
연설회|n|campaign rally|meeting|prep=at
연세|n|age|quantity
연소|n|combustion|change|mass
연속하다|v|continue|event|vi
연쇄적|a|successive|quality
연수원|n|training institute|org|prep=at
연습실|n|practice room|building
연습장|n|practice range|place|prep=at
연습하다|v|practice|act|comp=ing
연신|adv|repeatedly|manner
연애하다|v|date|act|와=obj
연약하다|a|fragile|quality
연어|n|salmon|animal|mass
연역|n|deduction|thought|mass adj=deductive
연연하다|v|cling|emotion|vi 에=to
연예계|n|entertainment industry|group|the
연원|n|origin|abstract
연유|n|reason|abstract
연유|n|condensed milk|food|mass near:우유,빙수,커피,설탕
연유하다|v|stem|state|vi 에서=from
연임|n|second term|time
연잇다|v|follow one after another|event|vi
연작|n|series|media
연장선|n|extension|abstract
연재|n|serialization|text|mass
연재하다|v|serialize|act
연정|n|coalition government|org
연주자|n|performer|person
연줄|n|connections|state|pl
연체|n|late payment|money|adj=overdue
연출가|n|director|person
연출력|n|directing skills|quality|pl
연출자|n|director|person
연탄|n|coal briquette|substance
연통|n|stovepipe|artifact
연하|a|younger|quality
연하장|n|New Year's card|text
연합국|n|Allies|country|pl the adj=Allied
연합하다|v|unite|act|vi
연합회|n|federation|org
연행|n|arrest|act
연행하다|v|take _ into custody|act
연회|n|banquet|meeting|prep=at
연회장|n|banquet hall|building
열광|n|enthusiasm|emotion|mass
열광적|a|enthusiastic|quality
열광하다|v|go wild|emotion|vi 에=over 에게=over
열대야|n|tropical night|weather
열대어|n|tropical fish|animal
열도|n|archipelago|land
열등의식|n|inferiority complex|emotion
열등하다|a|inferior|quality
열띠다|a|heated|quality
열람|n|viewing|act|mass
열람실|n|reading room|building
열량|n|calories|quantity|pl
열렬히|adv|passionately|manner
열망하다|v|long|emotion|을=for comp=to
열목어|n|lenok|animal
열반|n|nirvana|state|mass
열병|n|fever|disease
열성|n|enthusiasm|emotion|mass adj=ardent
열성|a|recessive|quality|head:유전자,형질,유전 near:우성
열성적|a|enthusiastic|quality
열심|n|zeal|emotion|mass
열애|n|romance|emotion
열어젖히다|v|throw _ open|act
열연|n|passionate performance|act
열연하다|v|give a passionate performance|act|을=as
열의|n|enthusiasm|emotion|mass
열전|n|fierce competition|sport|mass
열전|n|biographies|text|pl near:사기,삼국사기,고려사,기록
열정적|a|passionate|quality
염|n|salt|substance
염려스럽다|a|worrying|emotion
염불|n|Buddhist chant|speech
염산|n|hydrochloric acid|substance|mass
염색하다|v|dye|act
염주|n|prayer beads|artifact|pl
염치|n|shame|emotion|mass
엽기적|a|bizarre|quality
엽총|n|shotgun|weapon
엿|n|taffy|food|mass
엿듣다|v|overhear|perception
엿새|n|six days|duration|pl bare
영감님|n|old gentleman|person|male
영계|n|spirit world|place|the
영광스럽다|a|glorious|quality
영구|a|permanent|quality
영구적|a|permanent|quality
영국군|n|British army|org|the
영남|name|Yeongnam|region
영내|n|compound|place
영농|n|farming|field|mass
영락없이|adv|invariably|frequency
영롱하다|a|brilliant|quality
영리|n|profit|money|mass adj=for-profit
영리하다|a|clever|quality
영문과|n|English department|org
영문학|n|English literature|field|mass
영부인|n|first lady|title|female
영사|n|consul|title|adj=consular
영사관|n|consulate|org|prep=at
영상미|n|visual beauty|quality|mass
영생|n|eternal life|state|mass
영성|n|spirituality|quality|mass
영세|a|small|size
영속적|a|lasting|quality
영수증|n|receipt|text
영안실|n|morgue|building
영양가|n|nutritional value|quality|mass
영양분|n|nutrients|substance|pl
영양실조|n|malnutrition|disease|mass
영업하다|v|operate|act|vi
영영|adv|forever|time
영원|n|eternity|time|mass
영의정|n|chief state councilor|title
영적|a|spiritual|quality
영정|n|portrait|media
영주|n|lord|person
영지|n|estate|region
영차|intj|heave-ho|speech
영합하다|v|pander|act|vi 에=to
영해|n|territorial waters|water|pl
영화감독|n|film director|title
영화배우|n|movie actor|person
영화인|n|filmmaker|person
영화화|n|film adaptation|media
옆면|n|side|position|prep=on
옆모습|n|profile|quality
예감하다|v|sense|thought
예견하다|v|foresee|thought
예기하다|v|expect|thought
예능|n|entertainment|field|mass
예리하다|a|sharp|quality
예매|n|advance booking|act|mass
예명|n|stage name|info
예배당|n|chapel|building
예보하다|v|forecast|speech
예불|n|Buddhist service|meeting
예비군|n|reserve forces|org|pl
예비역|n|reservist|person|adj=retired
예사|a|ordinary|quality
예사롭다|a|ordinary|quality
예산안|n|budget bill|plan
예속|n|subordination|state|mass
예술성|n|artistry|quality|mass
예술인|n|artist|person
예시하다|v|illustrate|speech
예식|n|ceremony|meeting|prep=at
예식장|n|wedding hall|building|prep=at
예언자|n|prophet|person
예우|n|respectful treatment|act|mass
예정일|n|due date|day|prep=on
예찬하다|v|praise|speech
예치금|n|deposit|money
예컨대|adv|for example|link
옙|intj|yep|speech
옛날이야기|n|old tale|text
옛말|n|old saying|speech
옛사람|n|ancients|person|pl the
옛이야기|n|old tale|text
오그라들다|v|shrivel|change|vi
오금|n|back of the knee|body
오기|n|stubborn pride|emotion|mass
오냐|intj|all right|speech
오누이|n|brother and sister|kin
오답|n|wrong answer|info
오동나무|n|paulownia|plant
오들오들|adv|violently|manner
오디션|n|audition|meeting|prep=at
오뚝하다|a|high|size
오라버니|n|older brother|kin|male
오락가락하다|v|go back and forth|motion|vi
오락실|n|arcade|building
오랑캐|n|barbarian|person
오래가다|v|last long|state|vi
오래간만|n|long time|duration
오래다|a|long|quality
오래오래|adv|for a long time|time
오렌지코스모스|n|orange cosmos|plant
오로라|n|aurora|nature
오르간|n|organ|instrument
오르막|n|uphill slope|way|prep=on
오른발|n|right foot|body
오른팔|n|right arm|body
오른편|n|right side|position|the prep=on
오름세|n|upward trend|change
오리다|v|cut _ out|act
오리엔테이션|n|orientation|meeting|prep=at
오리지널|a|original|quality
오만하다|a|arrogant|quality
오메|intj|oh my|speech
오명|n|stigma|quality
오묘하다|a|profound|quality
오물|n|filth|substance|mass
오므리다|v|pucker|act
오버|n|overreaction|act
오보|n|false report|info
오븐|n|oven|device
오색|a|five-colored|color
오솔길|n|trail|way|prep=on
오수|n|sewage|substance|mass
오아시스|n|oasis|place
오열하다|v|sob|act|vi
오염하다|v|contaminate|act|에=with 로=with
오이|n|cucumber|food
오일륙|n|May 16 coup|event|the
오일팔|n|May 18 uprising|event|the
오장|n|internal organs|body|pl
오존|n|ozone|substance|mass
오존층|n|ozone layer|nature|the
오죽|adv|how much|degree
오죽하다|a|terrible|quality
오지|n|remote area|region
오징어|n|squid|animal|mass
오차|n|error|quantity
오케스트라|n|orchestra|group
오케이|intj|OK|speech
오판|n|misjudgment|thought
오프닝|n|opening|event
오픈하다|v|open|act
오해하다|v|misunderstand|thought|로=as
오행론|n|five elements theory|idea|the
옥고|n|imprisonment|state|mass
옥살이|n|imprisonment|state|mass
옥신각신하다|v|bicker|speech|vi
옥외|a|outdoor|quality
옥중|n|prison|building|bare
온건파|n|moderates|group|pl adj=moderate
온건하다|a|moderate|quality
온기|n|warmth|quality|mass
온난화|n|warming|change|mass
온당하다|a|reasonable|quality
온대|n|temperate zone|region|adj=temperate
온데간데없다|v|vanish|event|vi
온돌|n|underfloor heating|artifact|mass
온수|n|hot water|substance|mass
온순하다|a|docile|quality
온실|n|greenhouse|building
온전히|adv|fully|degree
온정|n|compassion|emotion|mass
온종일|adv|all day|time
올가을|adv|this fall|time
올가을|n|this fall|time|bare
올겨울|adv|this winter|time
올겨울|n|this winter|time|bare
올드|a|old|quality
올라앉다|v|sit|act|vi 에=on
올리브|n|olive|food
올림|n|rounding up|act|mass
올바로|adv|correctly|manner
올봄|adv|this spring|time
올봄|n|this spring|time|bare
올여름|adv|this summer|time
올여름|n|this summer|time|bare
올챙이|n|tadpole|animal
올케|n|sister-in-law|kin|female
옮다|v|spread|motion|vi
옮아가다|v|shift|motion|vi
옴니버스|n|omnibus|media
옷가지|n|clothes|clothing|pl
옷감|n|fabric|substance|mass
옷걸이|n|hanger|artifact|prep=on
옷궤|n|clothes chest|artifact
옷깃|n|collar|clothing
옷매무새|n|attire|clothing|mass
옷본|n|sewing pattern|artifact
옷자락|n|hem|clothing
옹기종기|adv|in a cluster|manner
옹달샘|n|small spring|water
옹호|n|advocacy|act|mass
와르르|adv|with a crash|manner
와이|n|Y|info|bare
와이드|a|wide|size
와이셔츠|n|dress shirt|clothing
와이투케이|n|Y2K|problem|mass
와이퍼|n|wiper|device
와이프|n|wife|kin|female
왁스|n|wax|substance|mass
왁자지껄|adv|noisily|manner
완강하다|a|stubborn|quality
완강히|adv|stubbornly|manner
완결|n|completion|event|mass
완고하다|a|stubborn|quality
완공|n|completion|event|mass
완공하다|v|complete|act
완료|n|completion|event|mass
완벽|n|perfection|quality|mass adj=perfect
완벽히|adv|perfectly|degree
완수하다|v|accomplish|act
완연하다|a|obvious|quality
완장|n|armband|clothing
완제품|n|finished product|artifact
완주하다|v|finish|act
완충|n|buffer|abstract
완치|n|full recovery|event
완파하다|v|rout|act
완패하다|v|suffer a crushing defeat|event|vi 에게=to 에=to
왈칵|adv|suddenly|manner
왕관|n|crown|clothing
왕궁|n|royal palace|building
왕년|n|past|time|the adj=former
왕도|n|royal road|abstract
왕따|n|outcast|person
왕래|n|traffic|motion|mass
왕래하다|v|come and go|motion
왕릉|n|royal tomb|building
왕립|a|royal|quality
왕복하다|v|travel back and forth|motion|을=between
왕정|n|monarchy|org
왕좌|n|throne|artifact|the prep=on
왕창|adv|a lot|manner
왕초|n|boss|person
왕후|n|queen|title|female
왜가리|n|heron|animal
왜색|n|Japanese influence|quality|mass
왜소하다|a|small|size
외가|n|mother's family|kin
외갓집|n|maternal grandparents' house|building|prep=at
외경|n|awe|emotion|mass
외계|n|outer space|place|mass adj=extraterrestrial
외교부|n|Foreign Ministry|org|the
외교적|a|diplomatic|quality
외국산|a|foreign|quality
외기|n|outside air|substance|mass
외다|v|recite|speech
외도|n|affair|act
외딴집|n|isolated house|building
외래어|n|loanword|language
외마디|n|single cry|sound|adj=sharp
외면적|a|outward|quality
외무부|n|Foreign Ministry|org|the
외무상|n|foreign minister|title
외박|n|night away from home|act
외박하다|v|stay out overnight|act|vi
외벽|n|outer wall|building|prep=on
외부적|a|external|quality
외삼촌|n|uncle|kin|male
외세|n|foreign powers|country|pl
외손|n|grandchild|kin
외숙모|n|aunt|kin|female
외아들|n|only son|kin|male
외양|n|appearance|quality
외유|n|overseas trip|motion
외자|n|foreign capital|money|mass
외지|n|other regions|region|pl
외지다|a|remote|quality
외출하다|v|go out|motion|vi
외투|n|coat|clothing
외할아버지|n|maternal grandfather|kin|male
외향적|a|outgoing|quality
외형|n|appearance|quality
외형적|a|outward|quality
왼|a|left|quality
왼발|n|left foot|body
왼편|n|left side|position|the prep=on
요가|n|yoga|sport|mass
요강|n|guidelines|law|pl
요구량|n|requirement|quantity
요구서|n|written request|text
요긴하다|a|useful|quality
요동|n|turbulence|motion|mass
요란스럽다|a|noisy|quality
요람|n|cradle|artifact
요량|n|intention|thought|comp=of
요런|det|such|quality
요렇다|a|like this|quality|post
요로|n|urinary tract|body
요리사|n|chef|person
요리조리|adv|this way and that|manner
요리하다|v|cook|act
요번|adv|this time|time
요사이|adv|these days|time
요술|n|magic|act|mass
요약|n|summary|text
요양|n|convalescence|state|mass adj=nursing
요원하다|a|distant|quality
요율|n|rate|quantity
요일|n|day of the week|day|prep=on
요절하다|v|die young|event|vi
요점|n|point|info
요정|n|fairy|person
요지경|n|kaleidoscope|artifact
요직|n|key post|abstract
요체|n|essence|abstract
요충지|n|strategic location|place
요통|n|back pain|disease|mass
요트|n|yacht|vehicle|prep=on
욕보이다|v|humiliate|act
욕정|n|lust|emotion|mass
욕조|n|bathtub|artifact
욕지거리|n|curses|speech|pl
욕탕|n|bath|building
용감하다|a|brave|quality
용건|n|business|abstract|mass
용광로|n|blast furnace|device
용구|n|equipment|tool|mass
용례|n|usage example|info
용모|n|appearance|quality
용무|n|business|act|mass
용법|n|usage|abstract
용병|n|mercenary|person
용서받다|v|be forgiven|event|을=for 에게=by
용수|n|water|substance|mass
용수철|n|spring|artifact
용암|n|lava|substance|mass
용역|n|service|act
용왕|n|Dragon King|person|the male
용의|n|willingness|emotion|mass comp=to
용인하다|v|tolerate|act
용하다|a|skilled|quality
우기|n|rainy season|time|the
우기다|v|insist|speech
우대|n|preferential treatment|act|mass adj=preferential
우대하다|v|give preference|act|을=to
우두머리|n|leader|person
우두커니|adv|blankly|manner
우둔하다|a|stupid|quality
우라늄|n|uranium|substance|mass
우람하다|a|imposing|size
우러나다|v|come out|event|vi 에서=of
우러나오다|v|spring|event|vi 에서=from
우러르다|v|look up|act|을=to
우렁차다|a|resounding|quality
우레|n|thunder|weather|mass
우려내다|v|steep|act
우롱하다|v|mock|act
우르르|adv|all at once|manner
우물가|n|well|place|prep=by
우물거리다|v|mumble|speech
우물쭈물하다|v|hesitate|act|vi
우박|n|hail|weather|mass
우발적|a|accidental|quality
우방|n|ally|country
우선순위|n|priority|abstract
우선적|a|preferential|quality
우선적으로|adv|first|manner
우선하다|v|take precedence|state|에=over stative
우세|n|upper hand|state|the
우수성|n|excellence|quality|mass
우스갯소리|n|joke|speech
우스꽝스럽다|a|ridiculous|quality
우승컵|n|trophy|artifact
우아|intj|wow|speech
우애|n|brotherly love|emotion|mass
우여곡절|n|twists and turns|event|pl
우연적|a|accidental|quality
우열|n|superiority|state|mass
우왕좌왕하다|v|flounder|act|vi
우우|intj|boo|speech
우울|n|depression|emotion|mass
우월감|n|sense of superiority|emotion
우월성|n|superiority|quality|mass
우월하다|a|superior|quality
우유부단하다|a|indecisive|quality
우의|n|friendship|emotion|mass
우의|n|raincoat|clothing|verb:입다 near:비,우산
우주관|n|view of the universe|idea
우주적|a|cosmic|quality
우체국|n|post office|building|prep=at
우파|n|right|group|the adj=right-wing
우편물|n|mail|text|mass
우표|n|stamp|artifact
우호|n|friendship|state|mass adj=friendly
우화|n|fable|text
우회적|a|indirect|quality
우회전|n|right turn|motion
우회전하다|v|turn right|motion|vi 에서=at
우회하다|v|bypass|motion
우후죽순|adv|like mushrooms|manner
욱|adv|suddenly|manner
운동량|n|amount of exercise|quantity
운동량|n|momentum|quantity|mass near:입자,에너지,보존,질량,물체,속도
운동복|n|sportswear|clothing|mass
운동선수|n|athlete|person
운동원|n|campaign worker|person
운동회|n|sports day|meeting
운명적|a|fateful|quality
운문|n|verse|text|mass
운반|n|transport|transfer|mass
운석|n|meteorite|nature
운세|n|fortune|abstract
운송비|n|transportation costs|money|pl
운송하다|v|transport|transfer
운영비|n|operating costs|money|pl
운영자|n|operator|person
운운하다|v|talk|speech|을=about
운율|n|rhythm|sound
운전기사|n|driver|person
운전대|n|steering wheel|device
운전면허|n|driver's license|text
운전석|n|driver's seat|place
운전수|n|driver|person
운치|n|charm|quality|mass
운하|n|canal|water
운항하다|v|operate|motion
울|n|wool|substance|mass
울긋불긋하다|a|colorful|color
울렁거리다|v|churn|state|vi
울려오다|v|ring out|event|vi
울림|n|resonance|sound|mass
울먹이다|v|choke up|act|vi
울분|n|pent-up anger|emotion|mass
울상|n|long face|state
울적하다|a|gloomy|emotion
울창하다|a|dense|quality
울컥|adv|suddenly|manner
울퉁불퉁하다|a|bumpy|quality
울화|n|anger|emotion|mass
움|n|sprout|plant
움집|n|pit house|building
움짤|n|GIF|media
움찔|adv|with a start|manner
움찔하다|v|flinch|act|vi
움츠러들다|v|shrink|change|vi
움츠리다|v|hunch|act
움켜잡다|v|grab|act
움트다|v|sprout|change|vi
움푹|adv|deeply|manner
웃옷|n|jacket|clothing
웃음거리|n|laughingstock|abstract
웃음기|n|hint of a smile|state
웃통|n|shirt|clothing
웅대하다|a|grand|size
웅덩이|n|puddle|water
웅변|n|oratory|speech|mass
웅변하다|v|speak eloquently|speech|을=of
웅성거리다|v|murmur|speech|vi
웅얼거리다|v|mumble|speech
워드|n|word|software
워치|n|watch|device
워크|n|walk|motion
워크숍|n|workshop|meeting|prep=at
워크스테이션|n|workstation|device
원거리|n|long distance|quantity|adj=long-distance
원격|a|remote|quality
원고지|n|manuscript paper|artifact|mass prep=on
원근감|n|sense of perspective|perception
원금|n|principal|money|mass
원기|n|energy|state|mass
원년|n|first year|time|the
원단|n|fabric|substance
원대하다|a|ambitious|quality
원두|n|coffee beans|food|pl
원두막|n|lookout hut|building
원두커피|n|brewed coffee|drink|mass
원력|n|vitality|state|mass
원론적|a|theoretical|quality
원룸|n|studio apartment|building
원만히|adv|amicably|manner
원망|n|resentment|emotion|mass
원망스럽다|v|resent|emotion|이=obj stative
원목|n|solid wood|substance|mass
원문|n|original text|text
원반|n|disk|artifact
원뿔|n|cone|abstract
원산지|n|place of origin|place
원상|n|original state|state
원색|n|primary color|color
원생|n|student|person
원성|n|complaints|speech|pl
원시인|n|caveman|person
원심력|n|centrifugal force|abstract|mass
원안|n|original plan|plan
원액|n|concentrate|substance|mass
원양|n|open ocean|water|the adj=deep-sea
원예|n|horticulture|field|mass
원외|a|extra-parliamentary|quality
원음|n|original sound|sound
원자로|n|nuclear reactor|device
원작자|n|original author|person
원점|n|starting point|position|prep=at
원제|n|original title|info
원천적|a|fundamental|quality
원체|adv|by nature|manner
원탁|n|round table|artifact|prep=at
원통하다|a|bitter|emotion
원한|n|grudge|emotion|에=against
원활히|adv|smoothly|manner
월간|a|monthly|quality
월간지|n|monthly magazine|text
월경|n|menstruation|state|mass adj=menstrual
월급봉투|n|pay envelope|money
월급쟁이|n|salaried worker|person
월남하다|v|defect to the South|motion|vi
월드|n|world|place
월등하다|a|superior|quality
월등히|adv|far|degree
월말|n|end of the month|time|the prep=at
월사금|n|monthly tuition|money|mass
월평균|n|monthly average|quantity|adj=average_monthly
웨딩드레스|n|wedding dress|clothing
웬만큼|adv|fairly|degree
웰컴|intj|welcome|speech
위계|n|hierarchy|abstract
위계질서|n|hierarchy|abstract
위관|n|junior officer|person
위급하다|a|critical|state
위기감|n|sense of crisis|emotion
위기의식|n|sense of crisis|emotion
위도|n|latitude|quantity|prep=at
위독하다|a|critically ill|disease
위락|n|recreation|act|mass
위배하다|v|violate|act
위법|n|illegality|crime|mass adj=illegal
위법성|n|illegality|quality|mass
위법하다|a|illegal|quality
위생적|a|hygienic|quality
위선|n|hypocrisy|quality|mass
위세|n|power|abstract|mass
위스키|n|whiskey|drink|mass
위시하다|v|include|state|stative
위신|n|prestige|quality|mass
위아래|n|top and bottom|position|the
위아래로|adv|up and down|manner
위안화|n|yuan|money|the
위암|n|stomach cancer|disease|mass
위압적|a|intimidating|quality
위엄|n|dignity|quality|mass
위업|n|feat|act
위용|n|grandeur|quality|mass
위인|n|great figure|person
위임|n|delegation|act|mass
위임하다|v|delegate|transfer
위자료|n|damages|money|pl
위장병|n|stomach trouble|disease|mass
위장하다|v|disguise|act|로=as
위조|n|forgery|crime|mass adj=counterfeit
위조하다|v|forge|crime
위증|n|perjury|crime|mass
위촉하다|v|appoint|act|로=as 에=as
위축|n|contraction|change|mass
위축하다|v|shrink|change|vi
위탁하다|v|entrust|transfer
위태위태하다|a|precarious|state
위트|n|wit|quality|mass
위패|n|memorial tablet|artifact
위해|n|harm|problem|mass adj=harmful
위험스럽다|a|dangerous|quality
위험천만하다|a|extremely dangerous|quality
위협적|a|threatening|quality
윈도|name|Windows|software
윗도리|n|top|clothing
윗목|n|cold part of the floor|place|the prep=on
윗몸|n|upper body|body
윗부분|n|upper part|position
윗사람|n|superior|person
윗옷|n|top|clothing
윙윙거리다|v|buzz|event|vi
유감스럽다|a|regrettable|emotion
유감없이|adv|fully|degree
유격수|n|shortstop|person
유골|n|remains|body|pl
유공자|n|person of merit|person
유관|a|related|quality
유괴|n|kidnapping|crime
유교적|a|Confucian|quality
유구하다|a|long|quality
유기물|n|organic matter|substance|mass
유기체|n|organism|entity
유년|n|childhood|time|mass
유년기|n|childhood|time|mass
유념하다|v|keep _ in mind|thought|에=obj
유닛|n|unit|group
유달리|adv|unusually|degree
유대교|n|Judaism|idea|mass adj=Jewish
유대인|n|Jew|person|adj=Jewish
유동|n|flow|motion|adj=floating
유동성|n|liquidity|money|mass
유동적|a|fluid|quality
유두|n|nipple|body
유람|n|sightseeing|motion|mass
유람선|n|cruise ship|vehicle|prep=on
유랑|n|wandering|motion|mass
유랑하다|v|wander|motion
유럽인|n|European|person
유력|a|leading|quality
유례|n|precedent|abstract
유로|n|euro|currency
유로존|n|eurozone|region|the
유로화|n|euro|money|the
유료|a|paid|quality
유류|n|oil|substance|mass
유리문|n|glass door|artifact
유리수|n|rational number|quantity
유리컵|n|glass|artifact
유린|n|abuse|crime
유린하다|v|trample|crime
유망|a|promising|quality
유망주|n|prospect|person
유망하다|a|promising|quality
유머러스하다|a|humorous|quality
유명세|n|fame|state|mass
유명인|n|celebrity|person
유모|n|nanny|person|female
유모차|n|stroller|vehicle
유목|n|nomadism|act|mass adj=nomadic
유목민|n|nomad|person
유물론|n|materialism|idea|mass
유발|n|induction|act|mass
유방|n|breast|body
유배|n|exile|state|mass
유별나다|a|peculiar|quality
유보|n|reservation|act
유사성|n|similarity|quality
유사시|adv|in an emergency|time
유사점|n|similarity|quality
유상|a|paid|quality
유색|a|colored|quality
유서|n|suicide note|text
유서+가 깊다|a|historic|quality
유성|n|meteor|nature
유성|a|sexual|quality|head:생식
유성|a|oil-based|quality|head:페인트,펜,잉크,물감
유세|n|campaign|act
유세장|n|campaign rally|meeting|prep=at
유수|a|leading|quality
유식하다|a|knowledgeable|quality
유언|n|will|text
유언비어|n|groundless rumor|info
유연성|n|flexibility|quality|mass
유용|n|misappropriation|crime|mass adj=useful
유용성|n|usefulness|quality|mass
유원지|n|amusement park|place|prep=at
유유히|adv|leisurely|manner
유의미하다|a|significant|quality
유인|n|incentive|abstract
유인|a|manned|quality|head:우주선,우주,비행,탐사,항공기,달
유인물|n|handout|text
유인하다|v|lure|transfer
유일|a|only|quality
유입하다|v|flow in|motion|vi 로=to 에=to
유입되다|v|flow|motion|vi 로=into 에=into
유저|n|user|person
유전학|n|genetics|field|mass
유정|n|oil well|place
유조선|n|oil tanker|vehicle
유지비|n|maintenance costs|money|pl
유창하다|a|fluent|quality|에=in
유채|n|rapeseed|plant|mass
유추하다|v|infer|thought|에서=from
유충|n|larva|animal
유치원생|n|kindergartner|person
유치장|n|holding cell|building
유토피아|n|utopia|place
유통하다|v|distribute|transfer
유파|n|school|group
유포|n|dissemination|act|mass
유포하다|v|spread|transfer
유학자|n|Confucian scholar|person
유학하다|v|study abroad|act|vi 로=in
유한하다|a|finite|quality
유해하다|a|harmful|quality|에=to
유행가|n|popular song|media
유행어|n|buzzword|language
유혈|n|bloodshed|event|mass adj=bloody
유화|n|oil painting|media
유화|a|conciliatory|quality|head:정책,제스처,국면,태도
유효|a|effective|quality
유휴|a|idle|quality
유흥|n|entertainment|act|mass
유흥가|n|entertainment district|region
유흥업소|n|nightlife venue|building
유희|n|play|act|mass
육교|n|overpass|way|prep=on
육로|n|land route|way
육류|n|meat|food|mass
육부|n|six viscera|body|pl the
육수|n|broth|food|mass
육식|n|meat eating|act|mass adj=carnivorous
육아|n|childcare|act|mass
육안|n|naked eye|body|the
육이구|n|June 29 Declaration|event|the
육중하다|a|massive|size
육즙|n|juices|food|pl
육질|n|meat quality|quality|mass
윤|n|shine|quality|mass
윤리관|n|sense of ethics|idea
윤리학|n|ethics|field|mass
윤택하다|a|prosperous|quality
윤회|n|reincarnation|idea|mass
율동|n|rhythmic movement|motion
율법|n|law|law
융단|n|carpet|artifact
융통성|n|flexibility|quality|mass
융합하다|v|fuse|change
으|intj|ugh|speech
으깨다|v|mash|act
으뜸|n|best|quality|the
으뜸가다|a|foremost|quality
으르렁거리다|v|growl|act|vi 에게=at
으름장|n|threat|speech
으스스하다|a|eerie|quality
으슥하다|a|secluded|quality
으악|intj|aah|speech
으음|intj|hmm|speech
