이용자|n|user|person
이웃집|n|house next door|building|the
이윤|n|profit|money
이윽고|adv|before long|link
이의|n|objection|speech|에=to
이의+를 제기하다|v|object|speech|에=to
이자|n|interest|money|mass
이재민|n|disaster victims|person|pl
이전하다|v|relocate|motion
이전하다|v|transfer|transfer|obj:기술,소유권,권리,재산,권한,자산
이점|n|advantage|quality
이제야|adv|only now|time
이주하다|v|migrate|motion|vi
이중|a|double|quality
이중|a|dual|quality|head:국적,구조,국적자,용도
이쯤|n|this point|time|prep=at
이쯤|adv|by now|time
이치|n|logic|idea|mass
이탈|n|departure|motion|에서=from
이탈하다|v|break away|motion|을=from
이토록|adv|so|degree
이튿날|adv|the next day|time
이튿날|n|next day|day|the prep=on
이틀|n|two days|duration|mass
이해관계|n|interests|abstract|pl
이행|n|implementation|act|mass
이행|n|transition|change|로=to near:체제,민주주의,자본주의,단계
이행하다|v|implement|act
이행하다|v|fulfill|act|obj:의무,약속,책임,공약,계약
이행하다|v|shift|change|obj:- 로=to
이혼|n|divorce|event|와=from
이혼하다|v|divorce|act|와=obj
익다|v|ripen|change|vi
익다|v|be cooked|change|subj:고기,밥,감자,면,생선,달걀,닭,국수
익다|a|familiar|state|arg:손,눈,귀,몸
익명|n|anonymity|state|mass adj=anonymous
익명으로|adv|anonymously|manner
익사하다|v|drown|event|vi
익히다|v|learn|thought
익히다|v|cook|act|obj:@food near:불,오븐,끓이다
인가|n|approval|law|mass
인간관계|n|relationships|state|pl
인간성|n|humanity|quality|mass
인간적|a|human|quality
인건비|n|labor costs|money|pl
인격|n|character|quality|mass
인공|a|artificial|quality
인내|n|patience|quality|mass
인내심|n|patience|quality|mass
인도|name|India|country|adj=Indian
인도|n|sidewalk|way|prep=on near:차도,보행자,횡단보도,돌진하다
인도|n|extradition|transfer|mass mod:범죄인,범인,신병
인도|n|delivery|transfer|mass mod:선박,차량,물품
인도하다|v|lead|act|로=to
인도하다|v|hand _ over|transfer|obj:신병,범인,용의자,시신,선박,물품,차량
인류학|n|anthropology|field|mass
인명|n|human life|abstract|mass
인명|n|personal name|info|near:지명,사전,표기
인명 피해|n|casualties|event|pl
인민|n|people|group|pl the adj=people's
인사하다|v|greet|speech|에게=obj 와=obj
인삼|n|ginseng|plant|mass
인상적|a|impressive|quality
인상하다|v|raise|act|로=to
인쇄|n|printing|act|mass
인수|n|acquisition|transfer
인수|n|factor|quantity|near:분해,다항식,소수
인수|n|argument|software|near:함수,호출,변수
인수하다|v|acquire|transfer
인심|n|generosity|quality|mass
인연|n|connection|state
인용|n|quotation|text
인용하다|v|cite|speech
인용하다|v|quote|speech|obj:말,구절,시,문장,발언
인원|n|number of people|quantity|the
인위적|a|artificial|quality
인자|n|factor|abstract
인재|n|talent|person|mass
인재|n|man-made disaster|event|near:사고,참사,천재,재해
인적|a|human|quality
인적+이 드물다|a|deserted|quality
인접하다|a|adjacent|state|에=to 와=to
인정|n|recognition|act|mass
인정|n|compassion|emotion|mass verb:많다,넘치다,없다,베풀다,메마르다
인정받다|v|be recognized|event|로=as 을=for 에게=by
인종|n|race|group|adj=racial
인증|n|certification|act|mass
인증|n|authentication|act|mass mod:본인,사용자,생체,지문 near:로그인,비밀번호
인지|n|cognition|thought|mass adj=cognitive
인질|n|hostage|person
인체|n|human body|body|the
인테리어|n|interior design|field|mass
인플레이션|n|inflation|change|mass
인플레이션율|n|inflation rate|quantity
인하|n|cut|change|의=in
인형|n|doll|artifact
일가|n|family|group
일각|n|some quarters|group|pl
일각|n|tip|position|mod:빙산
일간|a|daily|quality
일간지|n|daily newspaper|text
일곱|det|seven|quantity
일과|n|daily routine|plan
일관성|n|consistency|quality|mass
일관하다|v|stick|act|로=to
일관되다|a|consistent|quality
일괄|a|blanket|quality
일괄|adv|all at once|manner
일구다|v|build|act
일구다|v|cultivate|act|obj:밭,땅,논,텃밭,농장
일그러지다|v|be distorted|change
일기|n|diary|text
일기|n|weather|weather|mass head:예보,변화 verb:불순하다
일깨우다|v|awaken|act
일꾼|n|worker|person
일당|n|gang|group
일당|n|daily wage|money|verb:받다,주다,벌다,지급하다
일당|a|one-party|quality|head:독재,체제,국가
일등|n|first place|state|mass
일련|n|series|group
일류|a|first-class|quality
일명|adv|also known as|degree
일반인|n|ordinary people|person|pl
일방적|a|unilateral|quality
일방적|a|one-sided|quality|head:경기,승리,주장,관계,사랑,대화
일병|n|private first class|title
일본인|n|Japanese person|person|adj=Japanese
일부러|adv|deliberately|frequency
일부분|n|part|quantity
일삼다|v|engage|act|을=in
일상|n|daily life|state|mass adj=everyday
일상생활|n|daily life|state|mass
일상적|a|everyday|quality
일상적으로|adv|routinely|frequency
일생|n|life|duration
일선|n|front line|position|the prep=on adj=frontline
일손|n|labor|group|mass
일시|adv|temporarily|frequency
일시|n|date and time|time|adj=temporary
일시적|a|temporary|quality
일식|n|Japanese food|food|mass
일식|n|solar eclipse|event|near:태양,달,월식,관측,관측하다 mod:개기,부분
일쑤|a|common|quality
일원|n|member|person
일원|n|area|region|mod:@city,@land verb:열리다
일일이|adv|one by one|manner
일자|n|date|day|prep=on
일자리|n|job|act
일제히|adv|all at once|manner
일찌감치|adv|early on|manner
일찍이|adv|early on|time
일차적|a|primary|quality
일체|n|everything|abstract|mass
일체|adv|at all|manner
일축하다|v|dismiss|speech|로=as
일치|n|agreement|state|mass
일치하다|v|match|state|와=obj 에=obj stative
일컫다|v|refer|speech|을=to 로=as stative
일품|a|superb|quality
일행|n|party|group
일화|n|anecdote|text
일환|n|part|abstract|mass 로=as
읽기|n|reading|act|mass
읽히다|v|be read|event|로=as 에게=by
잃어버리다|v|lose|event
임|n|beloved|kin
임금님|n|king|title|male
임기|n|term|duration
임대|n|lease|transfer|adj=rental
임대료|n|rent|money|mass
임명|n|appointment|act
임명하다|v|appoint|act|로=as 에=as
임무|n|mission|act
임박하다|a|imminent|state
임상|a|clinical|quality
임신|n|pregnancy|state|mass
임원|n|executive|title
임의|a|arbitrary|quality
임의로|adv|arbitrarily|manner
임직원|n|employees|person|pl
임하다|v|approach|act|에=obj 로=with
입가|n|lips|body|pl prep=on
입각하다|v|be based|state|에=on
입건하다|v|book|act|로=on
입국|n|entry|motion|mass
입대|n|enlistment|act|mass
입대하다|v|enlist|act|vi 에=in
입력|n|input|info|mass
입력하다|v|enter|act|에=into
입맛|n|appetite|state
입맛|n|taste|state|verb:맞다,맞추다,사로잡다,까다롭다
입법|n|legislation|law|mass adj=legislative
입사|n|employment|act|mass
입수하다|v|obtain|act
입시|n|entrance exam|event
입원|n|hospitalization|event|mass
입원하다|v|be hospitalized|event|로=with
입자|n|particle|substance
입장하다|v|enter|motion|에=obj 로=obj
입주|n|move-in|motion|mass
입증하다|v|prove|act
입지|n|position|state
입지|n|location|place|head:조건,선정 near:교통,공장,부지
입찰|n|bid|act
입체|a|three-dimensional|quality
입학|n|admission|event|mass
입학하다|v|enter|act|에=obj
입히다|v|inflict|act|에=on 에게=on
입히다|v|dress|act|에게=obj 을=in obj:@clothing
입히다|v|apply|act|에=to obj:색,금,금박,코팅,막,색깔
잇달다|v|occur one after another|event|vi
잇달아|adv|one after another|manner
잇따르다|v|follow one after another|event|vi
잇따라|adv|one after another|manner
잇따른|a|successive|quality
잉크|n|ink|substance|mass
잊어버리다|v|forget|thought|comp=to
잊히다|v|be forgotten|event|에게=by
잎|n|leaf|plant
자가|n|own home|building|adj=self
자각|n|awareness|thought|mass
자국|n|own country|country|mass adj=domestic
자국|n|mark|artifact|verb:남다,나다,남기다,지우다,생기다,선명하다 mod:@body,눈물,바퀴,상처,수술,주사,총탄
자궁|n|uterus|body|the adj=uterine
자극|n|stimulus|event
자극적|a|provocative|quality
자극적|a|spicy|quality|head:음식,맛
자극하다|v|stimulate|act
자극하다|v|provoke|act|obj:@agent,@country
자극하다|v|irritate|act|obj:피부,눈,점막,위
자꾸만|adv|again and again|manner
자동|a|automatic|quality
자동으로|adv|automatically|frequency
자동화|n|automation|change|mass
자라나다|v|grow|change|vi
자락|n|edge|position|prep=at
자락|n|hem|clothing|mod:@clothing
자랑|n|pride|emotion|mass
자랑스럽다|a|proud|emotion|이=of
자랑하다|v|boast|speech
자랑하다|v|show _ off|act|arg:@person
자루|n|sack|artifact
자루|n|handle|tool|mod:@tool
자르다|v|cut|act|로=into
자르다|v|fire|act|obj:@person
자리하다|v|be located|state
자립|n|self-reliance|state|mass
자막|n|subtitles|text|pl
자매|n|sisters|kin|pl female
자명하다|a|self-evident|quality
자문|n|advice|speech|mass adj=advisory
자발적|a|voluntary|quality
자본가|n|capitalist|person
자본주의적|a|capitalist|quality
자부심|n|pride|emotion|mass 에=in
자비|n|mercy|emotion|mass
자비|n|own expense|money|mass prep=at near:비용,부담하다,출판,들이다
자사|n|company|org|the
자살하다|v|commit suicide|act|vi
자선|n|charity|act|mass
자세하다|a|detailed|quality
자세히|adv|in detail|manner
자세히|adv|closely|manner|verb:보다,살펴보다,들여다보다,관찰하다,살피다
자손|n|descendant|kin
자신감|n|confidence|emotion|mass
자아|n|self|abstract|the
자아내다|v|evoke|act
자연적|a|natural|quality
자연환경|n|natural environment|nature
자연히|adv|naturally|frequency
자유화|n|liberalization|change|mass
자율|n|autonomy|state|mass adj=autonomous
자율성|n|autonomy|quality|mass
자율적|a|autonomous|quality
자재|n|materials|substance|pl
자정|n|midnight|time|mass prep=at
자제|n|restraint|act|mass
자제|n|children|kin|pl mod:귀족,양반,부유층,집안
자제하다|v|refrain|act|을=from comp=ing
자존심|n|pride|emotion|mass
자진|adv|voluntarily|frequency
자진|a|voluntary|quality
자질|n|qualities|quality|pl
자처하다|v|claim to be|speech|로=obj
자취|n|trace|info
자취+를 감추다|v|disappear|change
자칫|adv|easily|frequency
자태|n|figure|quality
자택|n|home|building|prep=at
자회사|n|subsidiary|org
작|n|work|media
작곡|n|composition|act|mass
작곡가|n|composer|title
작곡하다|v|compose|act
작동|n|operation|event|mass
작동하다|v|work|event|vi
작동하다|v|operate|act|obj:*
작물|n|crop|plant
작성|n|preparation|act|mass
작성하다|v|write|act
작성하다|v|fill _ out|act|obj:신청서,양식,서류,설문지,신고서,지원서
작성하다|v|draw _ up|act|obj:목록,명단,계획,계약서,예산,계획서
작업하다|v|work|act|을=on
작자|n|author|person
작자|n|guy|person|mod:그,저,이
작전|n|operation|plan
작정|n|intention|idea|comp=to
잔디|n|grass|plant|mass prep=on
잔디밭|n|lawn|place|prep=on
잔뜩|adv|heavily|manner
잔소리|n|nagging|speech|mass
잔소리+를 하다|v|nag|speech|에게=obj
잔인하다|a|cruel|quality
잔잔하다|a|calm|quality
잔치|n|feast|meeting|prep=at
잔해|n|debris|substance|mass
잘나다|a|great|quality
잘리다|v|be cut off|event
잘리다|v|be fired|event|에서=from arg:회사,직장 subj:@person
잘살다|v|be well off|state
잘생기다|a|handsome|quality
잠그다|v|lock|act
잠그다|v|turn _ off|act|obj:가스,수도,밸브,수도꼭지,물
잠그다|v|button|act|obj:단추,셔츠
잠기다|v|be submerged|event|에=in
잠기다|v|be locked|state|subj:문,자물쇠,창문,방문,계정,대문,금고
잠기다|v|be lost|state|에=in arg:생각,@emotion,추억,상념,명상
잠들다|v|fall asleep|change|vi
잠바|n|jacket|clothing
잠수함|n|submarine|vehicle
잠자다|v|sleep|act|vi
잠자리|n|bed|place|bare
잠자리|n|dragonfly|animal|near:곤충,나비,날개,날다,날아다니다,매미
잠자리+에 들다|v|go to bed|act
잠재력|n|potential|quality|mass
잠재적|a|potential|quality
잠정|a|tentative|quality
잠정|adv|tentatively|frequency
잡아내다|v|catch|act
잡아당기다|v|pull|act
잡아먹다|v|eat|act
잡아먹다|v|eat _ up|act|obj:시간,돈,공간,전기,메모리
잡음|n|noise|sound|mass
잡초|n|weeds|plant|pl
장거리|a|long-distance|quality
장거리|a|long-range|quality|head:미사일,로켓,폭격기,탄도
장교|n|officer|title
장구|n|janggu drum|instrument
장구|n|gear|tool|mass mod:보호,안전
장군|n|general|title
장기간|adv|for a long time|time
장기간|n|long period|duration|adj=long-term
장기적|a|long-term|quality
장기적으로|adv|in the long term|time
장난|n|prank|act
장난+을 치다|v|play around|act
장난감|n|toy|artifact
장남|n|eldest son|kin|male
장단|n|rhythm|sound
장담하다|v|guarantee|speech
장래|n|future|time|the
장려하다|v|encourage|act|comp=objto
장례|n|funeral|meeting|prep=at
장례식|n|funeral|meeting|prep=at
장르|n|genre|abstract
장마|n|rainy season|weather|the
장만하다|v|buy|transfer
장만하다|v|prepare|act|obj:@food
장미|n|rose|plant
장벽|n|barrier|artifact
장벽|n|wall|artifact|mod:베를린,국경,콘크리트
장본인|n|person responsible|person|the
장부|n|ledger|text
장사|n|business|act|mass
장사|n|strong man|person|near:씨름,힘
장서|n|book collection|text
장수|n|longevity|state|mass
장수|n|general|title|near:군사,전투,병사,적,군대,왕,고구려,전쟁
장수|n|vendor|person|mod:@food,@artifact verb:팔다
장식|n|decoration|artifact|adj=decorative
장식품|n|ornament|artifact
장식하다|v|decorate|act|로=with
장악하다|v|take control|act|을=of
장애물|n|obstacle|problem
장애인|n|disabled people|person|pl
장인|n|artisan|person
장인|n|father-in-law|kin|male near:장모,사위,아내,처가
장점|n|advantage|quality
장정|n|strong young man|person|male
장차|adv|in the future|time
장터|n|marketplace|place|prep=at
장편|a|full-length|quality
장학금|n|scholarship|money
잦다|a|frequent|quality
재|n|ash|substance|mass
재개|n|resumption|act|mass
재개하다|v|resume|act
재건|n|reconstruction|act|mass
재계|n|business community|group|the
재고|n|inventory|artifact|mass
재고|n|reconsideration|thought|mass verb:요청하다,촉구하다 near:여지
재난|n|disaster|event
재능|n|talent|quality|에=for
재다|v|measure|act
재단|n|foundation|org
재무|n|finance|field|mass adj=financial
재미없다|a|boring|quality
재배|n|cultivation|act|mass
재배하다|v|grow|act
재빠르다|a|quick|quality
재빨리|adv|quickly|frequency
재산권|n|property rights|law|pl
재생|n|regeneration|change|mass
재생|n|playback|act|mass near:음악,동영상,영상,버튼,파일
재생|a|renewable|quality|head:에너지,자원
재생산|n|reproduction|act|mass
재수|n|luck|state|mass
재수+가 없다|a|unlucky|state
재앙|n|disaster|event
재야|a|dissident|quality
재원|n|funding|money|mass
재임|n|tenure|duration|mass
재주|n|talent|quality
재즈|n|jazz|media|mass
재채기|n|sneeze|act
재채기+를 하다|v|sneeze|act
재촉하다|v|urge|speech|comp=objto 에게=obj
재촉하다|v|quicken|act|obj:걸음,발걸음
재판부|n|court|org|the
재학|n|enrollment|state|mass
재해|n|disaster|event
재현하다|v|recreate|act
재화|n|goods|artifact|pl
재활|n|rehabilitation|act|mass
잼|n|jam|food|mass
쟁반|n|tray|artifact|prep=on
쟁의|n|dispute|event
쟁점|n|issue|problem
저고리|n|jeogori jacket|clothing
저기|intj|excuse me|speech
저기|adv|over there|place
저널리즘|n|journalism|field|mass
저러다|v|do that|act
저런|det|such|quality
저렇다|a|like that|quality|post
저리|adv|over there|place
저리|a|low-interest|quality|head:대출,융자,자금
저리다|a|numb|state
저마다|adv|each|frequency
저물다|v|draw to a close|change|vi
저물다|v|set|event|vi subj:해,태양
저버리다|v|betray|act
저번|n|last time|time|adj=last
저서|n|book|text
저속|n|low speed|quantity|mass prep=at
저수지|n|reservoir|water
저자|n|author|person
저작|n|work|text
저작권|n|copyright|law|mass
저장|n|storage|act|mass
저장하다|v|store|act
저장하다|v|save|act|obj:파일,문서,사진,번호,설정
저절로|adv|by itself|manner
저주|n|curse|speech
저지|n|prevention|act|mass
저지하다|v|block|act
저축|n|savings|money|pl
저하|n|decline|change|의=in
저항하다|v|resist|act|에=obj 에게=obj
적|n|enemy|agent
적당하다|a|suitable|quality|에=for 에게=for
적당하다|a|moderate|quality|subj:운동,양,음주,스트레스
적당하다|a|reasonable|quality|subj:가격,값,수준
적당히|adv|moderately|manner
적대적|a|hostile|quality|에=to
적발하다|v|catch|act
적발하다|v|uncover|act|obj:@abstract,@crime,사례,행위
적색|n|red|color|mass
적성|n|aptitude|quality
적시다|v|wet|act
적용|n|application|act|mass
적응|n|adaptation|change|mass 에=to
적응하다|v|adapt|change|vi 에=to
적절히|adv|appropriately|manner
적합하다|a|suitable|quality|에=for 에게=for
적히다|v|be written|state|에=on
전개|n|development|change
전개하다|v|carry _ out|act
전개하다|v|develop|act|obj:이론,논리,이야기,논의,주장,사상
전개하다|v|deploy|act|obj:병력,@weapon,부대,자산
전개되다|v|unfold|event|vi
전경|n|panoramic view|perception
전경|n|riot police|group|pl near:시위,시위대,진압,경찰
전공|n|major|field
전공하다|v|major|act|을=in
전국구|n|national constituency|region
전국적|a|nationwide|quality
전국적으로|adv|nationwide|manner
전년|n|previous year|time|the
전념하다|v|devote oneself|act|에=to
전달|n|delivery|transfer|mass
전달|n|previous month|time|the near:대비,증가하다,감소하다,상승하다,하락하다,늘다,줄다
전담|a|dedicated|quality
전당|n|hall|building
전당 대회|n|party convention|meeting|prep=at
전도|n|evangelism|act|mass
전도|n|conduction|event|mass near:열,전기,대류,신경,전자
전동차|n|electric train|vehicle
전락하다|v|be reduced|change|로=to
전략적|a|strategic|quality
전력|n|power|substance|mass
전력|n|military strength|quality|mass mod:군사,핵,공군,해군,군 head:증강
전력|n|strength|quality|mass near:팀,선수,감독 head:보강
전력|n|record|info|mod:범죄,전과,처벌,음주,받다
전력+을 다하다|v|do one's utmost|act|comp=to
전례|n|precedent|event
전례+가 없다|a|unprecedented|quality
전망하다|v|predict|thought
전면|a|full-scale|quality
전면|adv|completely|frequency
전면|n|front|position|the prep=at verb:나서다,내세우다,등장하다 head:유리,카메라
전면적|a|full-scale|quality
전무|n|executive director|title
전문성|n|expertise|quality|mass
전문의|n|specialist|title
전문적|a|professional|quality
전문점|n|specialty store|building|prep=at
전문직|n|profession|act|adj=professional
전방|n|front|position|the prep=at
전복|n|abalone|food|mass
전복|n|overthrow|act|mod:정부,체제,국가,정권
전복|n|rollover|event|head:사고 mod:@vehicle
전생|n|past life|duration
전선|n|front|place|prep=on
전선|n|wire|cord|near:전기,전류,케이블,전봇대,구리,감전,합선
전설|n|legend|text
전성기|n|heyday|duration
전세|n|jeonse lease|money
전세|n|tide of the war|state|the verb:역전되다,뒤집다,기울다,불리하다,역전시키다
전세|a|chartered|quality|head:버스,비행기,항공편
전속|a|exclusive|quality
전송|n|transmission|transfer|mass
전송하다|v|send|transfer
전술|n|tactics|plan|pl adj=tactical
전시|n|exhibition|meeting|prep=at
전시|n|wartime|duration|mass head:작전,체제,상황,동원,작전권,내각 near:평시,전쟁
전시관|n|exhibition hall|building
전시장|n|exhibition hall|building
전시하다|v|display|act
전시회|n|exhibition|meeting|prep=at
전신|n|whole body|body|the
전신|n|predecessor|org|near:설립,설립되다,창립,현재,회사,대학교
전신|n|telegraph|device|near:전화,통신,모스
전액|n|full amount|money|the
전액|adv|in full|manner
전역|n|whole|region|the prep=across
전역|n|discharge|event|mass near:군대,군,입대,복무,병장
전용|a|dedicated|quality
전원|n|all members|group|pl
전원|n|power|substance|mass verb:켜다,끄다,꺼지다,켜지다,연결하다,차단하다,공급하다 head:버튼,공급,장치,케이블,코드,스위치
전원|n|countryside|place|the adj=rural head:생활,풍경,마을,도시
전원주택|n|country house|building
전월|n|previous month|time|the
전위|n|avant-garde|group|the
전위|n|potential|quantity|near:전압,전극,전류,세포막
전임|a|former|quality
전임|a|full-time|quality|head:강사,교수,교원,연구원
전장|n|battlefield|place|prep=on
전장|n|overall length|quantity|near:전폭,전고,미터
전적|a|complete|quality
전적|n|record|info|mod:상대,통산,역대 verb:기록하다
전적으로|adv|entirely|frequency
전제|n|premise|idea|prep=on
전제|a|despotic|quality|head:군주,정치,왕권,군주제
전제하다|v|presuppose|thought|stative
전직|a|former|quality
전진|n|advance|motion
전진하다|v|advance|motion|vi
전차|n|tank|vehicle
전차|n|streetcar|vehicle|near:노선,정류장,버스,승객,시내,운행
전철|n|subway|vehicle|the prep=on
전철+을 밟다|v|repeat the mistakes|act|의=of
전파|n|radio waves|nature|pl
전파|n|spread|event|the mod:@disease,바이러스,문화,불교,종교,기독교,감염 head:경로,속도,가능성
전파하다|v|spread|transfer
전하|n|charge|nature
전하|n|Your Majesty|title|mass near:왕,신,소인,임금,상감
전형|n|epitome|abstract|the
전형|n|admissions process|plan|mod:입학,수시,정시,특별,서류 near:대학,입시
전형적|a|typical|quality
전화기|n|phone|device
전화번호|n|phone number|info
전화벨|n|phone|device|the
전화하다|v|call|speech|에게=obj 에=obj
전환|n|transition|change|로=to
전환하다|v|switch|change|로=to
전환하다|v|convert|act|obj:* 로=into
전후|a|postwar|quality
전후|n|context|abstract|mod:사건 head:사정,맥락
전후하다|v|surround|state|stative
절감|n|reduction|change
절감하다|v|reduce|act
절감하다|v|keenly feel|emotion|obj:필요성,한계,중요성,필요,소중함
절대로|adv|absolutely|frequency
절대적|a|absolute|quality
절도|n|theft|crime|mass
절로|adv|naturally|frequency
절망|n|despair|emotion|mass
절박하다|a|desperate|state
절벽|n|cliff|land|prep=on
절실하다|a|urgent|quality
절실히|adv|desperately|frequency
절약|n|saving|act|mass
절약하다|v|save|act
절정|n|peak|state|prep=at
젊음|n|youth|quality|mass
점검|n|inspection|act
점검하다|v|check|act
점령|n|occupation|act|mass
점령하다|v|occupy|act
점심|n|lunch|food|mass
점심시간|n|lunchtime|time|mass prep=at
점유율|n|share|quantity
점잖다|a|dignified|quality
점진적|a|gradual|quality
점치다|v|predict|thought
점포|n|store|building|prep=at
점프|n|jump|motion
접근성|n|accessibility|quality|mass
접다|v|fold|act
접다|v|give _ up|act|obj:꿈,사업,계획,생각,마음,뜻,기대,희망
접속|n|access|act|mass
접속하다|v|access|act|에=obj
접수|n|registration|act|mass
접수하다|v|receive|transfer
접수하다|v|file|transfer|obj:고소장,소장,고발장,원서,진정서 에=with
접시|n|plate|artifact|prep=on
접어들다|v|enter|motion|에=obj 로=obj
접촉|n|contact|act|mass
접촉하다|v|come into contact|act|에=with 을=with
접하다|v|encounter|perception|에=obj
접하다|v|hear|perception|obj:소식,뉴스,보도,비보
접하다|v|border|state|와=obj 에=obj subj:@place arg:@place stative
젓다|v|stir|act
젓다|v|shake|act|obj:고개,머리
젓다|v|wave|act|obj:손,팔
노+를 젓다|v|row|act
정갈하다|a|neat|quality
정거장|n|station|building|prep=at
정경|n|scene|perception
정계|n|politics|field|mass
정교하다|a|sophisticated|quality
정국|n|political situation|state|the
정규|a|regular|quality
정기|a|regular|quality
정기적|a|regular|quality
정답|n|correct answer|info
정당성|n|legitimacy|quality|mass
정당하다|a|legitimate|quality
정당화하다|v|justify|act
정류장|n|stop|place|prep=at
정립|n|establishment|act|mass
정립하다|v|establish|act
정면|n|front|position|the
정면으로|adv|head-on|manner
정문|n|main gate|building|prep=at
정밀|n|precision|quality|mass
정밀하다|a|precise|quality
정반대|n|exact opposite|abstract|the
정보화|n|informatization|change|mass adj=information
정복|n|conquest|act
정복하다|v|conquer|act
정비|n|maintenance|act|mass
정비하다|v|overhaul|act
정비하다|v|service|act|obj:@vehicle,@device
정사|n|love affair|event
정사|n|state affairs|act|pl verb:돌보다,보다,논하다
정사|n|official history|text|near:야사,기록,삼국지
정사각형|n|square|abstract
정상적|a|normal|quality
정상화|n|normalization|change|mass
정서|n|sentiment|emotion|adj=emotional
정서적|a|emotional|quality
정성|n|devotion|emotion|mass
정세|n|situation|state
정수|n|integer|quantity
정수|n|essence|abstract|the mod:문화,예술,미술,음악,문학,요리 verb:보여주다,담다
정수|n|water purification|act|mass head:시설,처리,필터,장치
정식|a|formal|quality
정식|n|set meal|food|verb:먹다,주문하다,시키다
정식으로|adv|formally|frequency
정신과|n|psychiatry|field|mass adj=psychiatric
정신없이|adv|frantically|manner
정열|n|passion|emotion|mass
정오|n|noon|time|mass prep=at
정원|n|garden|place
정원|n|capacity|quantity|mass verb:초과하다,늘리다,줄이다,채우다 mod:입학,모집,승선,탑승,의대 head:초과,미달,확대
정월|n|first lunar month|time|the
정의하다|v|define|speech|로=as
정자|n|sperm|body|mass
정자|n|pavilion|building|near:연못,경치,누각,마을,짓다,정원,앉다,쉬다
정작|adv|actually|frequency
정장|n|suit|clothing
정적|n|silence|sound|mass
정적|a|static|quality|head:분석,이미지,상태,변수,운동
정적|n|political rival|person|verb:제거하다,숙청하다,탄압하다
정전|n|power outage|event
정전|n|armistice|event|head:협정,체제,회담,협상,선언
정점|n|peak|state|prep=at
정지|n|suspension|event|mass
정지|n|stop|event|head:신호,버튼,표지판
정지하다|v|stop|change
정지하다|v|suspend|act|obj:효력,자격,면허,직무,영업,계정,집행
정직하다|a|honest|quality
정착|n|settlement|event|mass
정착하다|v|settle|act|vi
정착하다|v|take root|change|vi subj:@abstract,문화
정체|n|identity|abstract
정체|n|congestion|state|mass mod:교통,차량,도로 near:고속도로,구간,차량
정체|n|stagnation|state|mass mod:경제,성장,임금,매출 head:상태
정체성|n|identity|abstract
정치가|n|politician|person
정치권|n|political circles|group|pl
정치인|n|politician|person
정치학|n|political science|field|mass
정통|a|authentic|quality
정통|a|orthodox|quality|head:교리,신학,기독교,이론,유대교
정통성|n|legitimacy|quality|mass
정화|n|purification|act|mass
정황|n|circumstances|state|pl
젖|n|milk|drink|mass
젖가슴|n|breast|body
젖히다|v|pull _ back|act
젖히다|v|tilt _ back|act|obj:고개,머리,목,의자
제|det|my|person
제각기|adv|each|frequency
제거|n|removal|act|mass
제거하다|v|remove|act|에서=from
제거하다|v|eliminate|act|obj:@agent,위협,위험,가능성
제고|n|enhancement|act|mass
제곱|n|square|quantity
제곱근|n|square root|quantity
제공|n|provision|transfer|mass
제국|n|empire|country|adj=imperial
제국주의|n|imperialism|idea|mass adj=imperialist
제기|n|raising|act|mass
제도적|a|institutional|quality
제때|adv|on time|manner
제때에|adv|on time|manner
제물|n|sacrifice|artifact
제반|a|various|quality
제발|adv|please|link
제법|adv|quite|degree
제사|n|ancestral rite|meeting
제시|n|presentation|act|mass
제안|n|proposal|plan|comp=to
제안|n|offer|plan|verb:받다,거절하다,수락하다
제압하다|v|subdue|act
제약|n|constraint|law
제약|a|pharmaceutical|quality|head:회사,업체,산업,업계,기업,공장
제어|n|control|act|mass
제왕|n|king|title|male
제의|n|offer|speech
제의하다|v|propose|speech
제자|n|student|kin
제자|n|disciple|kin|near:예수,공자,부처,스승,석가
제자리|n|place|place|bare
제작비|n|production cost|money
제작사|n|production company|org
제작자|n|producer|title
제작진|n|production team|group
제재|n|sanctions|law|pl 에=on
제정|n|enactment|act|mass
제정신|n|right mind|state
제정하다|v|enact|act
제정하다|v|establish|act|obj:상,기념일,날
제조업|n|manufacturing|field|mass
제출|n|submission|transfer|mass
제치다|v|beat|act
제치다|v|put _ aside|act|obj:일,만사,문제
제한적|a|limited|quality
제한하다|v|limit|act|로=to
제휴|n|partnership|state
젤|n|gel|substance|mass
젤|adv|most|degree
조|n|group|group
조|n|millet|food|mass near:수수,보리,콩,기장,쌀
조개|n|clam|animal
조경|n|landscaping|act|mass
조국|n|homeland|country
조그마하다|a|small|size
조그맣다|a|tiny|size
조기|a|early|quality
조기|n|yellow croaker|food|near:생선,굴비,굽다,갈치
조기에|adv|early|manner
조달|n|procurement|act|mass
조달하다|v|procure|act
조달하다|v|raise|act|obj:@money,비용
조류|n|birds|animal|pl adj=avian
조류|n|current|water|near:바다,해류,파도,빠르다,거세다,해역
조류|n|algae|plant|pl near:광합성,녹조,플랑크톤,미세
조류|n|trend|idea|mod:시대,새롭다,세계적,사상
조르다|v|pester|speech|에게=obj comp=objto
목+을 조르다|v|strangle|crime|의=obj
조리|n|cooking|act|mass
조립|n|assembly|act|mass
조만간|adv|soon|time
조명|n|lighting|device|mass
조상|n|ancestor|kin
조성|n|creation|act|mass
조성|n|composition|quality|mod:화학,대기,성분,화학적
조성하다|v|create|act
조성하다|v|raise|act|obj:기금,자금,비자금
조세|n|tax|money
조수|n|assistant|person
조수|n|tide|water|near:바다,간만,달,밀물,썰물
조심스럽다|a|cautious|quality
조심하다|v|be careful|act|을=of 에=of comp=to
조약|n|treaty|law
조언|n|advice|speech|mass
조업|n|operations|act|pl
조업|n|fishing|act|mass near:어선,어민,해역,바다
조연|n|supporting role|act
조용하다|a|quiet|quality
조이다|v|tighten|act
조작|n|manipulation|act|mass
조작|n|operation|act|mass mod:@device,기계,버튼 verb:쉽다,간단하다,간편하다 head:방법,미숙
조작하다|v|manipulate|act
조작하다|v|fabricate|crime|obj:증거,사건,서류,문서,기록
조작하다|v|operate|act|obj:@device,@vehicle,기계,버튼
조장하다|v|encourage|act
조절하다|v|control|act
조절하다|v|adjust|act|obj:높이,밝기,속도,음량,각도,크기,길이
조정하다|v|adjust|act|로=to
조정하다|v|mediate|act|obj:분쟁,갈등,이견
조종사|n|pilot|title
조종하다|v|control|act
조종하다|v|fly|act|obj:비행기,항공기,헬기,전투기
조종하다|v|manipulate|act|obj:@person,여론
조직적|a|organized|quality
조직적으로|adv|systematically|frequency
조직하다|v|organize|act
조직화|n|organization|act|mass
조짐|n|sign|info|comp=of
조처|n|measure|plan
조치하다|v|take action|act
조카|n|nephew|kin
조합|n|combination|abstract
조합|n|association|org|mod:재건축,주택,재개발,상인 head:설립,가입 verb:가입하다,설립하다,결성하다
조합원|n|union member|person
조항|n|provision|law
조화롭다|a|harmonious|quality
조회|n|inquiry|act
조회|n|morning assembly|meeting|near:학교,교장,운동장
조회 수|n|views|quantity|pl
족|n|tribe|group
존경|n|respect|emotion|mass 에=for
존경하다|v|respect|emotion|stative
존대|n|polite speech|language|mass
존중하다|v|respect|emotion|stative
졸|n|pawn|artifact
졸다|v|doze|act|vi
졸리다|a|sleepy|state
졸업|n|graduation|event|mass
졸업생|n|graduate|person
졸업하다|v|graduate|act|을=from 에서=from
졸작|n|poor work|media
좀처럼|adv|easily|manner
좁히다|v|narrow|act|로=to
종교적|a|religious|quality
종단|n|religious order|org
종래|a|conventional|quality
종래|adv|previously|frequency
종료|n|end|event|the
종말|n|end|event|the
종목|n|event|sport
종목|n|stock|money|near:주가,주식,증시,투자,상장,코스피,매수
종사자|n|worker|person
종사하다|v|work|act|vi 에=in
종속|n|subordination|state|mass adj=dependent
종양|n|tumor|disease
종업원|n|employee|person
종일|adv|all day|time
종자|n|seed|plant
종전|a|previous|quality
종전|n|end of the war|event|the near:전쟁,평화,대전,휴전 head:선언,협정
종족|n|tribe|group
종합적|a|comprehensive|quality
종합하다|v|put _ together|act
좇다|v|pursue|act
좌석|n|seat|place
좌우|n|left and right|position|the
좌우하다|v|determine|act
좌우되다|v|depend|state|에=on vi
좌익|n|left wing|group|the adj=left-wing
좌절|n|frustration|emotion|mass
좌파|n|left|group|the adj=leftist
좌표|n|coordinates|info|pl
죄다|adv|all|frequency
죄다|v|tighten|act
죄송하다|a|sorry|emotion
죄수|n|prisoner|person
죄악|n|sin|crime
죄인|n|sinner|person
죄책감|n|guilt|emotion|mass
주간|a|weekly|quality
주간|n|week|duration|mod:기념,고난,문화,패션
주간|n|daytime|time|the near:야간
주간지|n|weekly magazine|text
주거|n|housing|building|mass adj=residential
주고받다|v|exchange|transfer
주관|n|own opinion|idea|adj=subjective
주관|n|supervision|act|mass mod:@org head:기관,부처
주관적|a|subjective|quality
주관하다|v|organize|act
주권|n|sovereignty|law|mass adj=sovereign
주기|n|cycle|duration
주기적|a|periodic|quality
주도|n|leadership|act|mass prep=under
주도|n|state capital|city|near:주,도시
주도적|a|leading|quality
주도하다|v|lead|act
주되다|a|main|quality
주력|n|main force|group|adj=main
주력하다|v|focus|act|vi 에=on
주류|n|mainstream|group|the
주류|n|alcohol|drink|mass head:판매,면허,광고,소비,반입,업체 near:담배,맥주,소주,술
주름|n|wrinkle|body
주말|n|weekend|day|prep=on
주머니|n|pocket|clothing
주먹|n|fist|body
주목|n|attention|perception|mass
주문|n|order|act
주문|n|spell|speech|verb:외우다,외다,걸다 near:마법,마법사
주문하다|v|order|act|에서=from
주문하다|v|call|speech|을=for obj:대책,노력,변화,개혁,대응,역할
주방|n|kitchen|building
주사|n|injection|medicine
주사+를 맞다|v|get a shot|act
주사+를 놓다|v|give an injection|act
주석|n|president|title
주석|n|tin|substance|mass near:구리,금속,합금,청동,납,아연
주석|n|annotation|text|verb:달다,붙이다 near:본문,코드
주소|n|address|info|prep=at
주술|n|magic|act|mass
주시하다|v|watch _ closely|perception
주어|n|subject|language
주역|n|key player|person
주연|n|lead role|act|the adj=lead
주요하다|a|major|quality
주유소|n|gas station|building|prep=at
주의보|n|advisory|info
주의자|n|ideologue|person
주의하다|v|be careful|act|에=of 을=of comp=to
주인아저씨|n|owner|person|male
주일|n|week|duration
주일|n|Sunday|day|prep=on bare near:교회,예배,미사
주임|n|manager|title
주자|n|runner|person
주자|n|contender|person|mod:대선,대권,유력,당권,차기
주자|n|player|person|mod:@instrument
주재|a|resident|quality
주재하다|v|preside|act|을=over
주재하다|v|be stationed|state|obj:- arg:@region
주저앉다|v|sink down|motion|vi 에=on
주저하다|v|hesitate|act|comp=to
주전|n|starter|person|adj=starting
주전자|n|kettle|artifact
주점|n|bar|building|prep=at
주주|n|shareholder|person
주지|n|abbot|title
주차|n|parking|act|mass
주차장|n|parking lot|place
주차하다|v|park|act
주체사상|n|Juche ideology|idea|mass
주체적|a|independent|quality
주최|n|sponsorship|act|mass adj=host
주최 측|n|organizers|group|pl the
주최하다|v|host|act
주축|n|backbone|abstract|the
주치의|n|doctor|title
주택가|n|residential area|region
주한|a|in Korea|quality|post
주한 미군|n|U.S. Forces Korea|org|mass
주행|n|driving|motion|mass
죽|n|porridge|food|mass
죽|adv|straight|manner
준수하다|v|comply|act|을=with
준수하다|a|decent|quality|subj:외모,성적,용모,성능,기록
줄거리|n|plot|text
줄곧|adv|all along|time
줄기|n|stem|plant
줄기 세포|n|stem cell|body
줄다|v|decrease|change|vi 로=to
줄다리기|n|tug of war|sport
줌|n|handful|quantity
줌|n|zoom|device|mass near:렌즈,카메라,광학
줍다|v|pick _ up|act
중|n|monk|person|near:절,스님,승려
중견|a|established|quality
중견 기업|n|midsize company|org
중계|n|broadcast|media
중국인|n|Chinese person|person|adj=Chinese
중기|n|middle period|time|adj=medium-term
중년|n|middle age|duration|mass adj=middle-aged
중단|n|suspension|event|mass
중대|a|major|quality
중대|n|company|group|near:대대,소대,병력,부대,보병,연대
중대하다|a|serious|quality
중도|a|centrist|quality
중도에|adv|midway|manner
중독|n|addiction|disease|mass 에=to
중독|n|poisoning|disease|mass mod:가스,일산화탄소,납,수은,중금속,농약
중독자|n|addict|person
중동|name|Middle East|region|the adj=Middle_Eastern
중력|n|gravity|nature|mass adj=gravitational
중반|n|middle|time|the
중부|n|central region|region|the adj=central
중사|n|staff sergeant|title
중산층|n|middle class|group|the
중상|n|serious injury|disease
중생|n|living beings|agent|pl
중세|n|Middle Ages|duration|pl the adj=medieval
중소|a|small and medium-sized|size
중소기업|n|small and medium-sized businesses|org|pl
중순|n|middle|time|the
중시하다|v|value|thought|stative
중심가|n|city center|place|the
중심부|n|center|position|the
중심적|a|central|quality
중심지|n|center|place
중얼거리다|v|mutter|speech
중엽|n|middle|time|the
중요|a|important|quality
중요성|n|importance|quality|mass
중요시하다|v|value|thought|stative
중위|n|first lieutenant|title
중위|a|median|quality|head:소득,가격,연령,임금
중재|n|mediation|act|mass
중점|n|emphasis|abstract|mass adj=key
중점+을 두다|v|focus|act|에=on
중지하다|v|stop|act|comp=ing
중추|n|center|abstract|adj=central
중학생|n|middle school student|person
중형|a|midsize|size
중형|n|heavy sentence|law|verb:선고하다,선고받다,구형하다,처하다
쥐|n|mouse|animal
쥐+가 나다|v|get a cramp|event
즉각|adv|immediately|frequency
즉각적|a|immediate|quality
즉석|a|instant|quality
즉석에서|adv|on the spot|manner
즉시|adv|immediately|frequency
즐거움|n|pleasure|emotion|mass
증가세|n|upward trend|change
증가율|n|growth rate|quantity
증권|n|securities|money|pl
증권사|n|brokerage|org
증기|n|steam|substance|mass
증대|n|increase|change|의=in
증대하다|v|increase|change
증명|n|proof|info|mass
증명하다|v|prove|act
증상|n|symptom|disease
증세|n|symptoms|disease|pl
증세|n|tax increase|plan|near:세금,복지,감세,재정,세수
증시|n|stock market|org|the prep=on
증언|n|testimony|speech|mass
증오|n|hatred|emotion|mass
증자|n|capital increase|money
증진|n|promotion|act|mass
지|n|knowledge|info|mass
지가|n|land prices|money|pl
지각|n|perception|perception|mass
지각|n|crust|nature|the near:지구,맨틀,판,지진,암석,대륙,해양
지각|n|tardiness|act|mass near:학교,결석,출근,수업
지각하다|v|be late|state|에=for
지각하다|v|perceive|perception|obj:*
지갑|n|wallet|artifact
지게|n|A-frame carrier|tool
지겹다|a|tiresome|quality
지구촌|n|world|region|the adj=global
지그시|adv|gently|manner
지극히|adv|extremely|degree
지금껏|adv|until now|time
지급|n|payment|transfer|mass
지급하다|v|pay|transfer
지급하다|v|provide|transfer|obj:@artifact,@food,물품
지껄이다|v|babble|speech
지난날|n|past|time|the
지난번|n|last time|time|adj=last
지난번|adv|last time|time
지난주|n|last week|time
지난주|adv|last week|time
지능|n|intelligence|quality|mass
지도부|n|leadership|group|the
지도하다|v|guide|act
지도하다|v|coach|act|obj:선수,팀
지독하다|a|terrible|quality
지루하다|a|boring|quality
지름|n|diameter|quantity
지리|n|geography|field|mass adj=geographic
지리적|a|geographical|quality
지면|n|ground|position|the prep=on
지면|n|pages|text|pl near:신문,잡지,기사,할애하다
지명|n|place name|info
지명|n|nomination|act|mod:후보,후보자,총리,장관 verb:철회하다,받다,수락하다
지배자|n|ruler|person
지배적|a|dominant|quality
지부|n|branch|org
지분|n|stake|money|의=in
지불하다|v|pay|transfer
지붕|n|roof|building|prep=on
지사|n|governor|title
지사|n|branch office|org|prep=at near:본사,회사,해외,기업 verb:설립하다,두다,열다
지성|n|intellect|quality|mass
지성|a|oily|quality|head:피부,두피
지속|n|continuation|state|mass
지속 가능하다|a|sustainable|quality
지속하다|v|continue|act
지속되다|v|continue|event|vi
지수|n|index|quantity
지시|n|instructions|speech|pl comp=to
지시하다|v|order|speech|comp=objto 에게=obj
지식인|n|intellectual|person
지아이|n|GI|person
지역구|n|constituency|region
지연|n|delay|event
지옥|n|hell|place|mass
지우다|v|erase|act|에서=from
지우다|v|delete|act|obj:@software,사진,글,메시지,문자,데이터
지우다|v|remove|act|obj:화장,얼룩,때
지우다|v|place|act|obj:책임,부담,짐,의무 에게=on 에=on
지원금|n|subsidy|money
지자체|n|local government|org
지장|n|disruption|problem|mass
지장+을 주다|v|interfere|act|에=with
지저분하다|a|messy|quality
지정|n|designation|act|mass adj=designated
지정하다|v|designate|act|로=as
지주|n|landowner|person
지주|n|pillar|abstract|mod:정신적
지주 회사|n|holding company|org
지지자|n|supporter|person
지지하다|v|support|act|stative
지진|n|earthquake|event
지질|n|geology|field|mass adj=geological
지질|n|lipid|substance|near:단백질,콜레스테롤,세포막,탄수화물
지체|n|delay|event|mass
지체|a|physical|quality|head:장애,장애인
지출|n|spending|money|mass
지침|n|guidelines|law|pl
지칭하다|v|refer|speech|을=to 로=as stative
지탱하다|v|support|act
지팡이|n|cane|tool
지평|n|horizon|abstract
지폐|n|bill|money
지표|n|indicator|info
지표|n|surface|position|the prep=on near:지하,지구,대기,토양,암석,마그마
지하수|n|groundwater|substance|mass
지하실|n|basement|building
지하철역|n|subway station|building|prep=at
지향|n|orientation|idea
지향적|a|oriented|quality
지향하다|v|aim|act|을=for
지형|n|terrain|land|mass
지혜|n|wisdom|quality|mass
지휘|n|command|act|mass prep=under
지휘하다|v|lead|act
지휘하다|v|conduct|act|obj:오케스트라,교향곡,합창단,악단,곡,공연
지휘하다|v|command|act|obj:군대,부대,함대,군,병력
직|n|post|state
직각|n|right angle|quantity|prep=at
직계|a|immediate|quality
직면하다|v|face|state|에=obj 와=obj
직무|n|duties|act|pl
직물|n|fabric|substance
직선|n|straight line|abstract
직업적|a|professional|quality
직위|n|position|state
직장인|n|office worker|person
직전|adv|just before|time
직전|a|previous|quality
직책|n|position|state
진|n|gin|drink|mass
진+을 치다|v|camp out|act
진+이 빠지다|a|exhausted|state
진공|n|vacuum|state
진단|n|diagnosis|act|adj=diagnostic
진단+을 받다|v|be diagnosed|event|로=with 의=with
진단하다|v|diagnose|act|로=as
진동|n|vibration|event
진로|n|career path|plan
진로|n|course|way|near:태풍,선박,항로 verb:방해하다,막다
진료|n|medical treatment|act|mass
진보|n|progress|change|mass adj=progressive
진보적|a|progressive|quality
진부하다|a|trite|quality
진상|n|truth|info|the
진술|n|statement|speech
진실로|adv|truly|degree
진실하다|a|sincere|quality
진심|n|sincerity|emotion|mass
진심으로|adv|sincerely|frequency
진압|n|suppression|act|mass
진영|n|camp|group
진입|n|entry|motion|mass
진입하다|v|enter|motion|에=obj 로=obj
진작|adv|earlier|time
진작|n|boost|act|mod:경기,소비,내수,사기
진전|n|progress|change|mass
진정|adv|truly|degree
진정|n|petition|text|verb:내다,제기하다,접수하다,넣다
진정|n|calming|change|mass head:효과,작용,국면
진주|n|pearl|substance
진주|name|Jinju|city|near:경남,경상남도,남강,사천
진지|n|position|place
진지|n|meal|food|verb:드시다,잡수시다,잡수다
진지하다|a|serious|quality
진짜로|adv|really|degree
진출|n|entry|motion|mass 에=into
진출하다|v|enter|motion|에=obj 로=obj
진출하다|v|advance|motion|vi arg:결승,결승전,준결승,본선,강,플레이오프,라운드,월드컵
진통|n|labor pains|state|pl
진통|n|difficulties|problem|pl verb:겪다,예상되다 near:협상,합의,여야
진하다|a|strong|quality
진하다|a|dark|color|subj:@color,색,색깔
진하다|a|thick|quality|subj:국물,안개,눈썹,소스,피,화장
진학|n|admission|event|mass
진학하다|v|go on|motion|에=to 로=to
진행자|n|host|person
진화|n|evolution|change|mass adj=evolutionary
진화|n|firefighting|act|mass near:불,화재,산불,소방,소방관,헬기
진화하다|v|evolve|change|vi 로=into
진화하다|v|put _ out|act|obj:불,화재,산불,불길
진흙|n|mud|substance|mass
진흥|n|promotion|act|mass
질|n|quality|quality|mass
질|n|vagina|body|adj=vaginal near:자궁,분비물,성기
질량|n|mass|quantity|mass
질리다|v|get tired|emotion|에=of 에게=of 이=of
겁+에 질리다|a|terrified|emotion
질문하다|v|ask|speech|에게=obj
질병|n|disease|disease
질적|a|qualitative|quality
질주하다|v|race|motion|을=along
질질|adv|on and on|manner
질질 끌다|v|drag|act
질투|n|jealousy|emotion|mass
질환|n|disease|disease
짊어지다|v|shoulder|act
짐작|n|guess|thought
짐작하다|v|guess|thought
짐짓|adv|deliberately|frequency
집계하다|v|tally|act|로=at
집권|n|rule|state|mass adj=ruling
집권하다|v|take power|act|vi
집다|v|pick _ up|act
집단적|a|collective|quality
집안일|n|housework|act|mass
집어넣다|v|put|act|에=into
집요하다|a|persistent|quality
집주인|n|landlord|person
집중적|a|intensive|quality
집착|n|obsession|emotion|에=with
집착하다|v|be obsessed|emotion|에=with 에게=with
집합|n|set|group
집합|n|gathering|meeting|head:금지,장소,시간,명령
집행|n|execution|act|mass adj=executive
집행|n|enforcement|act|mass mod:법,법률,강제
집행 유예|n|suspended sentence|law
집행하다|v|execute|act
집행하다|v|enforce|act|obj:법,법률
집회|n|rally|meeting|prep=at
집회|n|assembly|meeting|mass near:자유,결사
징계|n|disciplinary action|act|mass
징역|n|imprisonment|law|mass
징조|n|sign|info
징후|n|sign|info
짖다|v|bark|act|vi 에게=at
짙다|a|thick|quality
짙다|a|dark|color|subj:@color,색,색깔,그림자,피부
짙다|a|strong|quality|subj:향,향기,냄새,의혹,혐의,성격,가능성,색채
짚다|v|point _ out|speech
짚다|v|lean|act|을=on obj:지팡이,목발,벽,바닥,땅
짚다|v|feel|act|obj:맥,이마
짜다|a|salty|quality
짜다|v|draw _ up|act|obj:@plan,예산,시간표,각본,프로그램,코스
짜다|v|weave|act|obj:옷감,천,베,직물,비단,카펫,바구니,@clothing
짜다|v|squeeze|act|obj:즙,레몬,치약,여드름,기름,오렌지
짜다|v|wring|act|obj:빨래,수건,걸레,물기
짜다|v|form|act|obj:팀,조,편,틀
짜다|v|make|act|obj:*
짜이다|v|be organized|state
짜증|n|irritation|emotion|mass
짜증+이 나다|a|annoyed|emotion|에=by 에게=with
짜증+을 내다|v|get irritated|emotion|에게=with
짝|n|partner|kin
짝|n|pair|group|verb:이루다,맞다,맞추다
짬뽕|n|spicy seafood noodle soup|food|mass
짱|a|awesome|quality
짱|adv|super|degree
쪼그리다|v|crouch|act
쪽|n|side|position|prep=on
쪽|n|page|text|prep=on near:책,교과서,페이지
쪽지|n|note|text
쫓겨나다|v|be kicked out|event|에서=of 에게=by
쫓기다|v|be chased|event|에게=by 에=by
시간+에 쫓기다|a|pressed for time|state
쫓다|v|chase|motion
쫓다|v|drive _ away|act|obj:귀신,모기,파리,잠,졸음,악귀,벌레
쫓아가다|v|follow|motion
쫓아내다|v|drive _ out|act|에서=of
쭈그리다|v|squat|act
쭉|adv|straight|manner
쭉|adv|all along|time|verb:살다,지내다,지켜보다,있다,생각하다
찌개|n|stew|food|mass
찌꺼기|n|residue|substance|mass
찌다|v|steam|act
살+이 찌다|v|gain weight|change
찌르다|v|stab|act|로=with
찌르다|v|poke|act|obj:옆구리 arg:손가락,팔꿈치,막대기
찌르다|v|sting|act|obj:코 subj:냄새,악취
찌푸리다|v|frown|act
얼굴+을 찌푸리다|v|frown|act
눈살+을 찌푸리다|v|frown|act
찍히다|v|be captured|event|에=on
찍히다|v|be stamped|event|에=on subj:도장,낙인,소인,발자국,날짜
찍히다|v|be taken|event|subj:사진
찡그리다|v|grimace|act
얼굴+을 찡그리다|v|grimace|act
찢다|v|tear|act
찢어지다|v|be torn|event
찧다|v|pound|act
차관|n|vice minister|title
차관|n|loan|money|verb:제공하다,도입하다,들여오다,상환하다 near:달러,원조
차기|a|next|quality
차단하다|v|block|act
차림|n|attire|clothing|mass
차마|adv|possibly|frequency
차별|n|discrimination|act|mass 에=against
차분하다|a|calm|quality
차선|n|lane|way
차세대|n|next generation|group|the adj=next-generation
차이점|n|difference|abstract
차장|n|deputy director|title
차장|n|conductor|title|near:기차,열차,승객,버스,표
차종|n|vehicle model|vehicle
차지|n|possession|state
차질|n|disruption|problem
차질+을 빚다|v|be disrupted|event
차차|adv|gradually|frequency
차창|n|car window|artifact
차츰|adv|gradually|frequency
차트|n|chart|info|prep=on
착각|n|illusion|thought
착각하다|v|mistake|thought|로=for obj:*
착각하다|v|mistakenly think|thought|obj:-
착륙|n|landing|motion
착륙하다|v|land|event|vi
착수하다|v|begin|act|에=obj
착오|n|mistake|act
착용하다|v|wear|act
착잡하다|a|troubled|emotion
착취|n|exploitation|act|mass
착하다|a|kind|quality
찬란하다|a|brilliant|quality
찬사|n|praise|speech|mass
찬성|n|approval|act|mass
찬성하다|v|support|act|에=obj stative
찬스|n|chance|event
참가|n|participation|act|mass 에=in
참가자|n|participant|person
참고|n|reference|info|mass
참고로|adv|for reference|link
참고인|n|witness|person
참고하다|v|refer|act|을=to
참담하다|a|miserable|quality
참답다|a|true|quality
참되다|a|true|quality
참모|n|aide|title
참사|n|disaster|event
참석|n|attendance|act|mass
참석자|n|attendee|person
참신하다|a|fresh|quality
참조|n|reference|info|mass
참혹하다|a|horrific|quality
창가|n|window|position|prep=by
창고|n|warehouse|building
창구|n|counter|place|prep=at
창구|n|channel|abstract|mod:대화,소통,협상
창당|n|party founding|act|mass
창립|n|founding|act|mass
창밖|n|outside|position|the
창백하다|a|pale|color
창업|n|entrepreneurship|act|mass adj=startup
창의적|a|creative|quality
창작|n|creation|act|mass adj=creative
창작극|n|original play|media
창조|n|creation|act|mass
창조적|a|creative|quality
창조하다|v|create|act
창출|n|creation|act|mass
창출하다|v|create|act
창출하다|v|generate|act|obj:수익,이익,소득,매출,수요
창피하다|a|embarrassed|emotion|이=about
창피하다|a|embarrassing|quality|subj:일,경험,순간,것
찾아다니다|v|look around|motion|을=for
채|adv|even|degree
채권|n|bond|money
채권|n|claim|law|near:채무,채무자,채권자,회수
채다|v|snatch|act
눈치+를 채다|v|notice|perception
채무|n|debt|money|mass
채소|n|vegetables|food|pl
채용|n|hiring|act|mass
채용하다|v|hire|act|로=as
채용하다|v|adopt|act|obj:방식,기술,@device,디자인,구조
채취|n|collection|act|mass
채취하다|v|collect|act|에서=from
채택|n|adoption|act|mass
채택하다|v|adopt|act|로=as
책상|n|desk|artifact|prep=on
책임감|n|sense of responsibility|emotion
책임자|n|person in charge|person|the
책임지다|v|take responsibility|act|을=for 에=for
책자|n|booklet|text
챔피언|n|champion|title
처|n|wife|kin|female
처가|n|wife's family|group
처녀|n|young woman|person|female
처녀|n|virgin|person|female near:마리아,순결,잉태
처리장|n|treatment plant|building|prep=at
처방|n|prescription|text
처벌|n|punishment|act|mass
처벌하다|v|punish|act|로=for
처분|n|disposal|act|mass
처분|n|penalty|law|mod:행정,징계,정지,과태료 verb:받다,내리다,취소하다
처분하다|v|dispose|act|을=of
처사|n|act|act
처절하다|a|desperate|quality
처지|n|situation|state
처지다|v|sag|change|vi
처지다|v|fall behind|change|vi arg:뒤,경쟁,하위
처치|n|treatment|act|mass
척도|n|measure|quantity
척수|n|spinal cord|body|the
척추|n|spine|body|the adj=spinal
천국|n|heaven|place|mass
천국|n|paradise|place|mod:쇼핑,지상,여행자,미식가
천만|det|ten million|quantity
천문학|n|astronomy|field|mass
천문학자|n|astronomer|title
천사|n|angel|person
천식|n|asthma|disease|mass
천연|a|natural|quality
천장|n|ceiling|building|prep=on
천재|n|genius|person
천주교|n|Catholicism|idea|mass adj=Catholic
천지|n|world|region|the
천체|n|celestial body|nature
천하|n|world|region|the
철|n|iron|substance|mass
철|n|season|duration|verb:지나다,바뀌다,되다 mod:휴가,선거,수확,이사,김장
철+이 들다|v|grow up|change
철+이 없다|a|immature|quality
철강|n|steel|substance|mass
철거|n|demolition|act|mass
철기|n|ironware|tool|mass
철기 시대|n|Iron Age|duration|the
철도|n|railway|way
철수|n|withdrawal|motion|에서=from
철수하다|v|withdraw|motion
철저히|adv|thoroughly|frequency
철학자|n|philosopher|title
철학적|a|philosophical|quality
철회|n|withdrawal|act|mass
