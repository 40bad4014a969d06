# Common words, 내실 to 밤중. Model-written.
내실|n|substance|quality|mass
내심|adv|inwardly|frequency
내역|n|details|info|pl
내외|n|couple|kin
내외|a|domestic and foreign|quality|head:귀빈,기자,정세,언론
내장|n|internal organs|body|pl
내장|a|built-in|quality|head:@device,@software,메모리,배터리,카메라,함수
내적|a|inner|quality
내전|n|civil war|event
내주다|v|give _ up|transfer
내주다|v|issue|transfer|obj:허가,비자,증명서,면허
내주다|v|concede|event|obj:골,점,점수,실점,홈런,안타
내지|adv|or|link
내쫓다|v|drive _ out|act|에서=of
내키다|a|inclined|emotion
내포하다|v|imply|state|stative
냉동|n|freezing|act|mass adj=frozen
냉장고|n|refrigerator|device
냉전|name|Cold War|event|the
냉정하다|a|cold|quality
냉정하다|a|cool-headed|quality|subj:판단,분석,평가,대응
너머|n|other side|position|the prep=on
넉넉하다|a|ample|quantity
넉넉하다|a|well-off|quality|subj:형편,살림,집안,가정
넋|n|soul|abstract
널리다|v|be scattered|state
넓이|n|area|quantity
넓히다|v|expand|change
넓히다|v|broaden|change|obj:시야,지식,견문,이해,경험,폭
넓히다|v|widen|change|obj:@way,격차,간격
넘|adv|so|degree
넘겨주다|v|hand _ over|transfer
넘나들다|v|cross|motion
넘어오다|v|come over|motion
넘어지다|v|fall|event|vi
네트워크|n|network|abstract|prep=on
네티즌|n|internet users|person|pl
노|n|oar|tool
노골적|a|blatant|quality
노년|n|old age|time|mass
노동력|n|labor|abstract|mass
노동조합|n|labor union|org
노란색|n|yellow|color|mass adj=yellow
노랗다|a|yellow|color
노래방|n|karaoke room|building
노래하다|v|sing|act
노려보다|v|glare|perception|을=at
노루|n|roe deer|animal
노름|n|gambling|act|mass
노릇|n|role|abstract
노리다|v|aim|act|을=for
노리다|v|target|act|obj:@agent,@place
노비|n|slave|person
노사|n|labor and management|group|mass adj=labor-management
노선|n|route|way|prep=on
노선|n|line|plan|mod:정치,강경,외교,정책,지하철,철도,독자
노숙자|n|homeless person|person
노예|n|slave|person
노예제|n|slavery|law|mass
노장|n|veteran|person
노트|n|notebook|text
노화|n|aging|change|mass
녹다|v|melt|change|vi
녹다|v|dissolve|change|vi arg:물,용액,용매 subj:소금,설탕
녹색|n|green|color|mass adj=green
녹용|n|deer antler|medicine|mass
녹음|n|recording|act
녹음|n|greenery|plant|mass verb:우거지다,짙다
녹음하다|v|record|act
녹이다|v|melt|change
녹이다|v|dissolve|change|arg:물,용액 obj:소금,설탕
녹이다|v|warm|change|obj:몸,손,발
녹지|n|green space|land|mass
녹화|n|recording|act
논|n|rice paddy|land
논리적|a|logical|quality
논술|n|essay writing|act|mass
논쟁|n|debate|speech|의=over
논평|n|commentary|speech
논하다|v|discuss|speech
논항|n|argument|abstract
놀리다|v|tease|speech
놀리다|v|move|act|obj:손,몸,붓,손가락
농|n|joke|speech
농가|n|farm|building
농경|n|farming|act|mass adj=agricultural
농구|n|basketball|sport|mass
농담|n|joke|speech
농도|n|concentration|quantity
농민군|n|peasant army|org
농부|n|farmer|person
농사|n|farming|act|mass
농산물|n|agricultural products|food|pl
농성|n|sit-in|act
농약|n|pesticide|substance
농어촌|n|rural areas|region|pl adj=rural
농작물|n|crops|plant|pl
농장|n|farm|place|prep=on
농지|n|farmland|land|mass prep=on
놔두다|v|leave|act
뇌리|n|mind|abstract
뇌물|n|bribe|money
뇌졸중|n|stroke|disease
누다|v|pass|act
누드|n|nude|media
누렇다|a|yellow|color
누비다|v|roam|motion
누에|n|silkworm|animal
누이|n|sister|kin|female
누적|n|accumulation|change|mass adj=cumulative
눈가|n|eyes|body|pl prep=around
눈동자|n|eyes|body|pl
눈부시다|a|dazzling|quality
눈부시다|a|remarkable|quality|subj:발전,성장,성과,활약
눈썹|n|eyebrow|body
눈앞|n|eyes|body|pl prep=before
눈여겨보다|v|watch _ closely|perception
눈초리|n|look|perception
뉴|a|new|quality
뉴딜|name|New Deal|plan|the
느닷없이|adv|suddenly|frequency
느리다|a|slow|quality
느슨하다|a|loose|quality
늑대|n|wolf|animal
늘어놓다|v|lay _ out|act
늘어놓다|v|reel off|speech|obj:@speech,@info,변명,불평,자랑,이야기
늘어뜨리다|v|let _ hang|act
늘어서다|v|line up|state|vi
늘어지다|v|droop|change|vi
늘어지다|v|drag on|event|vi subj:@event,시간,이야기,전개
능가하다|v|surpass|state|stative
능동적|a|active|quality
능률|n|efficiency|quality|mass
능숙하다|a|skilled|quality|에=at
늦잠|n|oversleeping|act|mass
늦잠+을 자다|v|oversleep|act|vi
늦추다|v|delay|act
늦추다|v|slow|change|obj:속도,노화,진행,걸음
늦추다|v|relax|change|obj:긴장,경계,고삐
늪|n|swamp|water
님|n|beloved|kin
다가서다|v|approach|motion|에=obj 에게=obj
다국적|a|multinational|quality
다급하다|a|urgent|quality
다녀가다|v|visit|motion|에=obj
다녀오다|v|go|motion|vi 을=to
다녀오다|v|go|motion|을=on obj:여행,출장,휴가,소풍
다다르다|v|reach|motion|에=obj
다듬다|v|trim|act
다듬다|v|refine|act|obj:@info,@idea,문장,기술
다량|n|large amount|quantity
다름없다|a|no different|quality|와=from
다물다|v|shut|act
다방|n|coffee shop|building
다분히|adv|quite|degree
다스리다|v|rule|act
다스리다|v|control|act|obj:@emotion,마음,화,병
다시금|adv|once again|manner
다양성|n|diversity|quality|mass
다이빙|n|diving|sport|mass
다이아몬드|n|diamond|substance
다이어트|n|diet|act
다정하다|a|affectionate|quality|에게=to
다중|a|multiple|quantity
다지다|v|strengthen|change
다지다|v|mince|act|obj:@food,마늘,고기,양파
다지다|v|lay|act|obj:기반,기초,토대,기틀
다짐|n|pledge|speech|comp=to
다짐하다|v|vow|speech|comp=to
다채롭다|a|diverse|quality
다큐멘터리|n|documentary|media
다투다|v|argue|speech|vi
다투다|v|compete|act|을=for obj:우승,선두,위,자리,패권,순위
다툼|n|dispute|act
다행|a|fortunate|quality
다행스럽다|a|fortunate|quality
다행히|adv|fortunately|link
닥치다|v|strike|event|에=obj 에게=obj
닥치다|v|shut|act|obj:입
닦다|v|wipe|act
닦다|v|brush|act|obj:이,이빨,치아
닦다|v|polish|act|obj:구두,신발
닦다|v|lay|act|obj:기반,기초,토대,터
닦다|v|pave|act|obj:길,도로
닦다|v|cultivate|act|obj:도,학문,마음,기술,실력
단가|n|unit price|quantity
단계적|a|gradual|quality
단골|n|regular|person
단기|a|short-term|time
단기적|a|short-term|time
단기적으로|adv|in the short term|manner
단단하다|a|hard|quality
단단하다|a|solid|quality|subj:기반,@abstract
단단히|adv|firmly|manner
단독|a|sole|quality
단독|a|exclusive|quality|head:인터뷰,보도,기사
단독|a|solo|quality|head:콘서트,공연,비행
단독으로|adv|alone|manner
단면|n|cross section|abstract
단백질|n|protein|substance|mass
단서|n|clue|info|의=to
단서|n|proviso|law|verb:달다,붙이다,붙다 head:조항
단속|n|crackdown|act|의=on
단속하다|v|crack down|act|을=on
단순|a|simple|quality
단숨에|adv|in one go|manner
단식|n|fasting|act|mass
단식|n|singles|sport|mass near:테니스,복식,결승,배드민턴,탁구,우승
단식|n|hunger strike|act|near:농성,투쟁,항의,요구하다
단언하다|v|assert|speech
단연|adv|by far|degree
단원|n|member|person
단원|n|unit|text|near:교과서,학습,수업,배우다
단일|a|single|quantity
단일화|n|unification|change|mass
단장|n|head|title
단장|n|general manager|title|near:구단,야구,감독,선수
단적|a|clear|quality
단절|n|disconnection|state|mass
단점|n|disadvantage|quality
단점|n|weakness|quality|mod:@person,성격
단정하다|a|neat|quality
단정하다|v|conclude|thought|obj:* near:어렵다,없다,이르다,섣불리,원인
단체장|n|local government head|title
단편|n|short story|text|adj=short
단편|n|fragment|abstract|mod:기억,DNA
단행하다|v|carry out|act
단호하다|a|firm|quality
닫다|v|close|act
닫히다|v|close|change|vi
달걀|n|egg|food
달라붙다|v|stick|event|vi 에=to
달래다|v|soothe|act
달러|n|dollar|currency
달려가다|v|run|motion|vi
달려들다|v|rush|motion|vi 에=at 에게=at
달려오다|v|come running|motion|vi
달력|n|calendar|text|prep=on
달리기|n|running|sport|mass
달리하다|v|differ|state|을=in 와=from stative
달빛|n|moonlight|nature|mass
달성|n|achievement|act|mass
달아나다|v|flee|motion|vi
달아오르다|v|heat up|change|vi
달아오르다|v|flush|change|vi subj:얼굴,뺨,볼
달이다|v|boil _ down|act
달콤하다|a|sweet|quality
닭|n|chicken|animal
담|n|wall|artifact
담그다|v|soak|act|에=in
담그다|v|make|act|obj:김치,술,장,된장,간장,고추장,젓갈
담그다|v|dip|act|에=in obj:발,손
담담하다|a|calm|quality
담당|n|person in charge|person|adj=responsible
담당자|n|person in charge|person
담백하다|a|light|quality
담보|n|collateral|money|mass
담임|n|homeroom teacher|title
담장|n|wall|artifact
답|n|answer|info|의=to
답답하다|a|frustrated|emotion
답답하다|a|stuffy|quality|subj:@building,공기
답답하다|a|frustrating|quality|subj:상황,현실,경기,일
답변|n|answer|speech
답변하다|v|answer|speech|에=obj
답사|n|field trip|act
답하다|v|answer|speech|에=obj
당국자|n|official|person
당기다|v|pull|act
당기다|v|move _ up|act|obj:날짜,일정,시간
당기다|v|whet|act|obj:입맛,구미
당내|a|intraparty|quality
당당하다|a|confident|quality
당당히|adv|proudly|manner
당대|n|time|time|the prep=at
당면|a|immediate|quality
당면|n|glass noodles|food|pl near:잡채,삶다,넣다,고기
당면하다|v|face|state|에=obj
당부하다|v|urge|speech|에게=obj comp=objto
당분간|adv|for the time being|time
당사자|n|party|person
당선|n|election|event|mass
당선자|n|winner|person
당선하다|v|be elected|event|에=to 로=obj
당선되다|v|be elected|event|에=obj 로=obj
당연히|adv|of course|link
당원|n|party member|person
당일|n|day|day|the prep=on adj=same-day
당일|adv|on the day|time
당초|adv|originally|frequency
당초|a|original|quality|head:계획,예상,목표,예정
당황하다|a|flustered|emotion|에=by
대가|n|price|abstract
대가|n|master|person|mod:@field,분야,최고,당대
대가로|adv|in return|manner
대강|adv|roughly|frequency
대강|n|outline|info
대거|adv|in large numbers|manner
대결|n|confrontation|act
대결|n|match|sport|near:경기,선수,팀,결승,승리
대공|a|anti-aircraft|quality
대공|n|grand duke|title|male near:왕,룩셈부르크,공국,황제
대국|n|power|country
대국|n|game|sport|near:바둑,체스,알파고
대군|n|large army|org
대군|n|prince|title|male near:왕자,세종,아들
대권|n|presidency|abstract|the adj=presidential
대규모|a|large-scale|size
대규모로|adv|on a large scale|manner
대금|n|payment|money
대기업|n|large company|org
대기하다|v|wait|act|vi
대꾸|n|reply|speech
대꾸하다|v|reply|speech|에=to
대나무|n|bamboo|plant|mass
대낮|n|broad daylight|time|mass
대다수|n|majority|quantity|the
대단히|adv|very|degree
대담하다|a|bold|quality
대대|n|battalion|org
대대적|a|massive|size
대도시|n|big city|city
대략|adv|roughly|degree
대량|n|large quantity|quantity|adj=mass
대량으로|adv|in large quantities|manner
대리|n|assistant manager|title
대리|n|proxy|person|head:투표,전쟁,서버,시험,출석
대리석|n|marble|substance|mass
대리인|n|agent|person
대리점|n|dealership|building
대립|n|conflict|state|mass
대립하다|v|clash|act|vi
대목|n|part|text
대목|n|peak season|time|mod:추석,설,명절,연말
대문|n|front gate|artifact|prep=at
대변하다|v|represent|act
대본|n|script|text
대부|n|godfather|kin|male
대부|n|lending|transfer|mass head:업체,업,금리,계약
대북|a|North Korea|quality
대비하다|v|prepare|act|에=for 을=for
대비하다|v|contrast|thought|와=with near:비교,색,명암
대사관|n|embassy|org|prep=at
대상자|n|subject|person
대상자|n|recipient|person|mod:지원,수급,지급,접종,수상
대수롭다|a|important|quality
대신하다|v|replace|act
대여|n|rental|transfer
대여섯|det|five or six|quantity
대열|n|ranks|group|pl
대왕|n|great king|title|male
대외|a|external|quality
대외|a|foreign|quality|head:정책,관계,무역,원조
대우|n|treatment|act|mass
대원|n|member|person
대위|n|captain|title
대응하다|v|respond|act|vi 에=to
대응하다|v|correspond|state|vi stative 에=to 와=to subj:값,원소,점,단어,함수
대의원|n|delegate|title
대인|a|interpersonal|quality
대인|n|adult|person|near:소인,요금,입장료
대입|n|college admission|event|mass
대장|n|captain|title
대장|n|general|title|mod:육군,해군,공군
대장|n|large intestine|body|the near:소장,위,장,변,세균,내시경,암
대장|n|register|text|mod:토지,건축물,관리
대접|n|treatment|act|mass
대접|n|bowl|artifact|verb:담다,붓다
대접하다|v|treat|act|에게=obj 을=to
대조|n|contrast|quality
대조적|a|contrasting|quality
대조적으로|adv|in contrast|link
대중교통|n|public transportation|vehicle|mass
대중문화|n|popular culture|field|mass
대중적|a|popular|quality
대중화|n|popularization|change|mass
대지|n|earth|land|the prep=on
대지|n|site|land|prep=on near:면적,건물,건축,평
대처|n|response|act
대처하다|v|cope|act|vi 에=with
대체|adv|on earth|frequency
대체|n|replacement|act|adj=alternative
대체적|a|general|quality
대체하다|v|replace|act|로=with
대출|n|loan|money
대출하다|v|lend|transfer
대출하다|v|borrow|transfer|에서=from obj:책,도서
대충|adv|roughly|frequency
대치|n|standoff|state
대치하다|v|face off|act|vi
대치하다|v|replace|act|로=with obj:*
대폭|adv|sharply|manner
대표단|n|delegation|group
대표작|n|best-known work|media
대표하다|v|represent|state|stative
대피하다|v|evacuate|motion|vi
대학교|n|university|org|prep=at
대학생|n|college student|person
대학원|n|graduate school|org|bare
대항하다|v|fight|act|vi 에=against 에게=against
대행|n|agency|act|mass
대행|n|acting head|title|mod:권한,감독,직무,총리
대화하다|v|talk|speech|vi
댁|n|home|building|prep=at
댄스|n|dance|act
댐|n|dam|building
댓글|n|comment|text
더군다나|adv|moreover|link
더더욱|adv|all the more|degree
더듬다|v|grope|act
더듬다|v|stammer|speech|obj:말
더듬다|v|retrace|thought|obj:기억,역사,흔적
더러|adv|occasionally|frequency
더럽다|a|dirty|quality
더미|n|pile|quantity
더블|a|double|quantity
더없이|adv|extremely|degree
더욱더|adv|even more|degree
더욱이|adv|moreover|link
더위|n|heat|weather|the
덕|n|virtue|quality|mass
덕목|n|virtue|quality
덜|adv|less|degree
덜다|v|ease|change
덜다|v|save|change|obj:수고,시간,비용,일손
덜다|v|take|transfer|obj:@food
덥다|a|hot|weather
덩어리|n|lump|concrete
덩치|n|build|size
덮다|v|cover|act|로=with
덮다|v|close|act|obj:책,뚜껑,노트북
덮다|v|cover _ up|act|obj:사건,잘못,진실,비리,의혹
덮이다|v|be covered|state|로=with 에=with
덮치다|v|hit|event
데려가다|v|take|motion
데려오다|v|bring|motion
데모|n|demonstration|act
데모|n|demo|software|head:버전,테이프,영상,게임
데뷔|n|debut|event
데뷔하다|v|debut|event|vi 로=as
데우다|v|heat|act
데이터베이스|n|database|software
데이트|n|date|meeting|prep=on
도끼|n|ax|tool
도덕|n|morality|idea|mass adj=moral
도덕성|n|morality|quality|mass
도덕적|a|moral|quality
도둑|n|thief|person
도래하다|v|arrive|event|vi
도리|n|duty|idea
도리|n|way|abstract|verb:없다
도리어|adv|rather|link
도망|n|escape|motion
도망가다|v|run away|motion|vi 에게=from
도망치다|v|run away|motion|vi
도모하다|v|promote|act
도무지|adv|at all|manner
도박|n|gambling|act|mass
도발|n|provocation|act
도보|n|walking|motion|mass
도보로|adv|on foot|manner
도서|n|book|text
도서|n|island|land|head:지역,국가,지방
도서관|n|library|building
도수|n|alcohol content|quantity|mass
도수|n|prescription|quantity|near:안경,렌즈
도시락|n|boxed lunch|food
도시화|n|urbanization|change|mass
도심|n|city center|region|the adj=downtown
도약|n|leap|change
도입|n|introduction|act
도자기|n|ceramics|artifact|pl adj=ceramic
도장|n|seal|tool
도장|n|gym|building|near:태권도,유도,검도,무술
도장|n|painting|act|mass head:공사,작업,공정
도저히|adv|possibly|frequency
도전하다|v|challenge|act|에=obj 에게=obj
도전하다|v|try|act|에=obj arg:@sport,@food,일,요리,연기,분야
도전하다|v|aim|act|에=for arg:우승,기록,금메달,연패,정상,재선
도중|n|middle|time|the
도지사|n|governor|title
도착|n|arrival|motion
도처|n|many places|place|mass
도청|n|wiretapping|crime|mass
도청|n|provincial government|org|near:도지사,소재지,시청,청사,공무원
도피|n|escape|motion
독|n|poison|substance|mass
독|n|venom|substance|mass near:뱀,거미,전갈,독사,해파리
독|n|jar|artifact|mod:간장,된장,김치
독립적|a|independent|quality
독립하다|v|become independent|change|vi 에서=from
독서|n|reading|act|mass
독수리|n|eagle|animal
독자적|a|independent|quality
독재|n|dictatorship|state|adj=dictatorial
독점|n|monopoly|state|adj=exclusive
독점하다|v|monopolize|act
독창적|a|original|quality
독하다|a|strong|quality
독하다|a|tough|quality|subj:@person,마음
돋다|v|sprout|event|vi
돋다|v|rise|event|vi subj:해,달
돋보이다|v|stand out|state|vi
돋우다|v|stimulate|act
돌|n|stone|nature
돌|n|first birthday|day|near:아기,돌잔치,생일
돌|n|anniversary|day|verb:맞다,맞이하다
돌격|n|charge|act
돌고래|n|dolphin|animal
돌려주다|v|return|transfer
돌보다|v|take care|act|을=of
돌아다니다|v|get around|motion
돌아다니다|v|wander|motion|을=around obj:*
돌아다보다|v|look back|perception|을=at
돌연변이|n|mutation|change
돌이키다|v|reverse|act
돌이키다|v|look back|thought|을=on obj:과거,기억,삶,시절 near:생각하다
돌입하다|v|enter|act|에=obj
돌파하다|v|surpass|change
돌파하다|v|break through|act|obj:@place,위기,난관,수비,방어선,한계,포위망
돌풍|n|gust|weather
돌풍|n|sensation|event|verb:일으키다
동거|n|cohabitation|state|mass
동경|n|longing|emotion|mass 의=for
동경|n|east longitude|position|mass near:북위,남위,도
동계|a|winter|time
동굴|n|cave|land
동그랗다|a|round|quality
동등하다|a|equal|quality|와=to
동떨어지다|a|far removed|quality|와=from 에서=from
동력|n|power|abstract|mass
동력|n|engine|abstract|mod:성장,발전
동맥|n|artery|body
동맹|n|alliance|org
동메달|n|bronze medal|artifact
동무|n|friend|kin
동물원|n|zoo|place|prep=at
동반|n|accompaniment|act|mass adj=joint
동반하다|v|be accompanied|state|을=by
동방|n|East|region|the adj=Eastern
동부|n|east|position|the adj=eastern
동사|n|verb|info
동산|n|hill|land|prep=on
동산|n|movable property|money|mass near:부동산,담보,압류
동상|n|statue|artifact
동상|n|frostbite|disease|mass verb:걸리다,입다 near:추위,저체온증
동상|n|bronze prize|artifact|verb:수상하다,받다
동서|n|east and west|position|mass adj=east-west
동성애자|n|gay person|person
동아리|n|club|org
동양|n|East|region|the adj=Eastern
동영상|n|video|media
동요|n|children's song|media
동요|n|unrest|emotion|mass verb:일다,일으키다,없다,막다 near:민심,시장,불안
동원|n|mobilization|act|mass
동원하다|v|mobilize|act
동원하다|v|use|act|obj:수단,방법,기술,장비,무력
동원하다|v|draw|act|obj:관객,관중
동일|a|same|quality
동전|n|coin|money
동정|n|sympathy|emotion|mass
동정|n|movements|act|pl verb:살피다,보도하다
동지|n|comrade|kin
동지|n|winter solstice|day|the near:팥죽,하지,절기,밤
동쪽|n|east|position|the adj=eastern
동참하다|v|join|act|에=obj
동창|n|classmate|kin
동포|n|compatriot|person
동학|name|Donghak|idea
동행|n|companion|kin
동행하다|v|accompany|motion|와=obj
동향|n|trend|change|의=in
돼지|n|pig|animal
돼지고기|n|pork|food|mass
되게|adv|really|degree
되도록|adv|if possible|manner
되돌리다|v|reverse|act
되돌리다|v|turn _ back|act|obj:시간,시계
되돌아가다|v|go back|motion|vi
되돌아보다|v|look back|thought|을=on
되돌아오다|v|come back|motion|vi
되묻다|v|ask back|speech
되살리다|v|revive|act
되살아나다|v|revive|change|vi
되새기다|v|reflect|thought|을=on
되찾다|v|regain|act
되풀이하다|v|repeat|act
두껍다|a|thick|size
두께|n|thickness|quantity
두뇌|n|brain|body
두드러지다|a|prominent|quality
두드리다|v|tap|act
두드리다|v|knock|act|을=on obj:문,창문,방문
두드리다|v|beat|act|obj:북,드럼
두들기다|v|pound|act
두레|n|farming cooperative|org
두려움|n|fear|emotion|mass
두려워하다|v|fear|emotion|stative
두렵다|a|afraid|emotion|이=of
두루|adv|widely|frequency
두르다|v|wrap|act|에=around
두르다|v|put|act|에=in obj:기름,식용유
두리번거리다|v|look around|perception
두말하다|v|say more|speech|vi
두부|n|tofu|food|mass
두부|n|head|body|head:손상,외상
두세|det|two or three|quantity
두어|det|a couple of|quantity
두텁다|a|strong|quality
두통|n|headache|disease
둘러보다|v|look around|perception
둘러싸이다|v|be surrounded|state|에=by 로=by 에게=by
둘레|n|circumference|quantity
둘째|a|second|quantity
둘째|adv|second|link
둥글다|a|round|quality
둥지|n|nest|place
뒤늦다|a|belated|quality
뒤덮이다|v|be covered|state|로=with 에=with
뒤돌아보다|v|look back|perception|을=at
뒤따르다|v|follow|event
뒤떨어지다|v|fall behind|state|에=obj 에게=obj
뒤섞이다|v|be mixed|state
뒤잇다|v|follow|event
뒤지다|v|trail|state|에=obj 에게=obj
뒤지다|v|search|act|obj:*
뒤집다|v|turn _ over|act
뒤집다|v|overturn|act|obj:@abstract,판결,결정,결과,예상,원심
뒤집어쓰다|v|be covered|event|을=in
뒤집어쓰다|v|take|event|obj:죄,누명,책임
뒤쪽|n|back|position|the prep=at adj=rear
뒤척이다|v|toss and turn|act|vi
뒤통수|n|back of the head|body|the prep=on
뒤편|n|back|position|the prep=at
뒤흔들다|v|shake|act
뒷모습|n|back|body
뒷받침하다|v|support|act
뒷산|n|nearby hill|land|prep=on
뒹굴다|v|roll around|motion|vi
드나들다|v|go in and out|motion|을=of 에=of
드디어|adv|finally|frequency
드라이브|n|drive|motion
드러눕다|v|lie down|act|vi 에=on
드레스|n|dress|clothing
드리우다|v|cast|act|에=over
드물다|a|rare|quality
드시다|v|have|act
드시다|v|take|act|obj:@medicine
득점|n|scoring|sport|mass
듣기|n|listening|perception|mass
들|n|field|land
들뜨다|a|excited|emotion
들려주다|v|tell|speech|에게=obj
들려주다|v|play|act|에게=for obj:음악,노래,곡,연주,소리
들르다|v|stop by|motion|에=obj
들어주다|v|grant|act
들어주다|v|listen|perception|을=to obj:말,이야기,얘기,고민
들어주다|v|carry|act|obj:가방,짐
들어차다|v|fill|state|에=obj
들여놓다|v|bring _ in|transfer
들여놓다|v|set|act|에=in obj:발
들여오다|v|bring _ in|transfer|에서=from
들이닥치다|v|storm in|motion|vi
들이마시다|v|inhale|act
들이받다|v|crash|event|을=into
들이켜다|v|gulp _ down|act
들추다|v|lift|act
들추다|v|dig up|act|obj:과거,비밀,비리
들키다|v|get caught|event|에게=by
들판|n|field|land
등교|n|school attendance|act|mass
등급|n|grade|quantity
등급|n|rating|quantity|mod:신용,관람,안전
등대|n|lighthouse|building
등록|n|registration|act|mass
등록금|n|tuition|money|mass
등록증|n|registration card|text
등록하다|v|register|act|에=with 로=as
등록하다|v|enroll|act|에=in arg:학교,학원,강좌,수업,과정,대학
등반|n|climbing|sport|mass
등불|n|lamp|device
등장|n|emergence|event
등장인물|n|character|person
등지다|v|turn one's back|act|을=on
디스크|n|disk|device|prep=on
디자이너|n|designer|title
디지털|a|digital|quality
딛다|v|step|motion|을=on
딛다|v|overcome|act|obj:@abstract,@event,아픔,역경,부상,실패
딜레마|n|dilemma|problem
따갑다|a|stinging|quality
따돌리다|v|ostracize|act
따돌리다|v|shake _ off|act|obj:추격,경찰,수비,수비수,추적
따라가다|v|follow|motion
따라다니다|v|follow _ around|motion
따라오다|v|follow|motion
따스하다|a|warm|quality
딱딱하다|a|hard|quality
딱딱하다|a|stiff|quality|subj:분위기,표정,말투,태도,문체
딱지|n|label|artifact
딱지|n|scab|body|near:상처,앉다,피부
딱지|n|ticket|text|near:주차,위반,과속,경찰
딱히|adv|particularly|degree
딴|det|other|quality
딸리다|v|be attached|state|에=to
딸아이|n|daughter|kin|female
딸애|n|daughter|kin|female
땀|n|sweat|substance|mass
땀+을 흘리다|v|sweat|event|vi
땀+이 나다|v|sweat|event|vi
땅바닥|n|ground|land|the prep=on
땅속|n|ground|land|the
때때로|adv|sometimes|frequency
때우다|v|patch|act
때우다|v|kill|act|obj:시간
때우다|v|make do|act|을=for 로=with obj:끼니,점심,저녁,아침,식사
떠나가다|v|leave|motion
떠다니다|v|float|motion|vi
떠돌다|v|wander|motion
떠돌다|v|circulate|event|vi subj:소문,이야기,말,루머
떠들다|v|make noise|speech|vi
떡|n|rice cake|food
떨구다|v|drop|act
떨리다|v|tremble|event|vi
떨리다|a|nervous|emotion|subj:나,저,마음 near:면접,시험,발표,너무
떨어뜨리다|v|drop|act
떨어뜨리다|v|lower|change|obj:@abstract,가격,질,효율,온도,가치
떨치다|v|shake _ off|act
떨치다|v|win|act|obj:명성,이름,악명
떨치다|v|wield|act|obj:위세,위력,맹위,세력
떳떳하다|a|honorable|quality
떼|n|herd|group
떼|n|flock|group|mod:새,양,철새,오리,갈매기,기러기
떼|n|swarm|group|mod:벌,메뚜기,개미,모기
떼|n|school|group|mod:물고기,고기,멸치
또다시|adv|once again|manner
또래|n|peers|kin|pl
똑같이|adv|equally|manner
똑똑하다|a|smart|quality
똑바로|adv|straight|manner
똥|n|poop|substance|mass
뚜껑|n|lid|artifact
뚜렷이|adv|clearly|manner
뚝|adv|suddenly|frequency
뚝|adv|sharply|manner|verb:떨어지다
뚝뚝|adv|in drops|manner
뚫다|v|pierce|act
뚫다|v|drill|act|obj:구멍,터널,굴
뚫다|v|break through|act|obj:@event,@abstract,수비,포위망,경쟁,경쟁률
뚫리다|v|be pierced|event
뚫리다|v|open|event|vi subj:@way,구멍,터널
뚫어지다|v|be pierced|event
뚱뚱하다|a|fat|size
뛰어가다|v|run|motion|vi
뛰어내리다|v|jump|motion|vi
뛰어넘다|v|surpass|change
뛰어넘다|v|jump over|motion|obj:@concrete,@place,담
뛰어다니다|v|run around|motion
뛰어들다|v|jump|motion|vi 에=into 로=into
뛰어오르다|v|jump|motion|vi
뛰쳐나가다|v|rush out|motion|을=of 에서=of
뜯다|v|tear _ off|act
뜯다|v|open|act|obj:봉투,포장,편지,상자,봉지
뜯다|v|graze|act|을=on obj:풀
뜯다|v|extort|crime|에게=from obj:@money
뜰|n|yard|place
뜸|n|moxibustion|act|mass
뜻밖|a|unexpected|quality
뜻밖에|adv|unexpectedly|frequency
띄우다|v|float|act|에=on
띄우다|v|send|transfer|obj:편지,메시지,엽서
띄우다|v|launch|act|obj:배,위성,드론,비행기,풍선,연
띄우다|v|display|act|에=on obj:창,광고 arg:화면
띠|n|band|cord
띠|n|zodiac sign|abstract|near:나이,태어나다,호랑이,용
라면|n|ramen|food|mass
라운드|n|round|sport
라이벌|n|rival|person
라이브|a|live|quality
라이터|n|lighter|tool
라인|n|line|abstract
랭킹|n|ranking|quantity
량|n|amount|quantity
러닝|n|running|sport|mass
러브|n|love|emotion|mass
레벨|n|level|quantity|prep=at
레스토랑|n|restaurant|building|prep=at
레이더|n|radar|device|mass
레이스|n|race|sport
레이스|n|lace|clothing|mass near:드레스,장식,치마,커튼,블라우스
레이저|n|laser|device
레저|n|leisure|act|mass
레코드|n|record|media
렌즈|n|lens|device
로맨스|n|romance|emotion
로봇|n|robot|device
로비|n|lobby|building
로비|n|lobbying|act|mass verb:벌이다 head:의혹,활동,자금 near:정치,의원,정부
로켓|n|rocket|vehicle
록|n|rock|media|mass
룸|n|room|building
리|n|ri|unit
리더|n|leader|person
리듬|n|rhythm|sound
리스트|n|list|text|prep=on
리얼리즘|n|realism|idea|mass
리터|n|liter|unit
리포트|n|report|text
링|n|ring|place
마|n|yam|food
마감|n|deadline|time
마감|n|finish|quality|near:소재,재료,디자인,품질
마감하다|v|close|act|로=at 에=at
마감하다|v|end|act|obj:생,삶,생애,시즌,생활
마구|adv|wildly|manner
마냥|adv|just|frequency
마녀|n|witch|person|female
마누라|n|wife|kin|female
마늘|n|garlic|food|mass
마다하다|v|refuse|act
마당|n|yard|place
마디|n|word|speech
마디|n|joint|body|near:손가락,대나무,줄기,다리
마디|n|bar|media|near:악보,곡,박자
마땅하다|a|suitable|quality
마땅히|adv|rightly|frequency
마라톤|n|marathon|sport
마련|n|preparation|act|mass
마련되다|v|be provided|event
마련되다|v|be prepared|event|subj:@plan,대책,방안,기준
마루|n|floor|building|prep=on
마무리|n|finish|act
마무리하다|v|wrap _ up|act
마법|n|magic|abstract|mass
마비|n|paralysis|disease|mass
마술|n|magic|act|mass
마스크|n|mask|clothing
마약|n|drugs|medicine|pl adj=drug
마음가짐|n|mindset|idea
마음껏|adv|freely|manner
마음대로|adv|freely|manner
마음먹다|v|decide|thought|comp=to
마음속|n|heart|abstract
마이너스|n|minus|quantity|adj=negative
마이크|n|microphone|device
마일|n|mile|unit
마주|adv|face to face|manner
마주치다|v|run into|event|와=obj
마주치다|v|meet|event|와=obj subj:눈,시선,눈길
마주하다|v|face|state|와=obj
마지못하다|a|reluctant|emotion
마차|n|carriage|vehicle
마찰|n|friction|event|mass
마취|n|anesthesia|act|mass
마침|adv|just then|time
마케팅|n|marketing|field|mass
마크|n|mark|artifact
마트|n|supermarket|building|prep=at
마피아|n|mafia|org|the
막강하다|a|powerful|quality
막걸리|n|makgeolli|drink|mass
막내|n|youngest|kin|the
막대하다|a|enormous|size
막론하다|v|disregard|thought
막막하다|a|at a loss|emotion|post
막사|n|barracks|building|pl
막상|adv|actually|frequency
막연하다|a|vague|quality
막판|n|last minute|time|the prep=at adj=last-minute
만|n|bay|water
만기|n|maturity|time|mass prep=at
만끽하다|v|enjoy|emotion
만날|adv|always|frequency
만만하다|a|easy|quality
만물|n|all things|entity|mass
만성|a|chronic|quality
만점|n|perfect score|quantity
만족|n|satisfaction|emotion|mass
만족스럽다|a|satisfactory|quality
만지다|v|touch|act
만찬|n|dinner|meeting|prep=at
말기|n|end|time|the prep=at
말기|a|terminal|quality|head:암,환자,@disease
말리다|v|dry|act
말리다|v|stop|act|obj:@person,싸움 near:아무리,극구
말리다|v|be rolled|state|near:돌돌,둘둘
말미암다|v|arise|event|vi 로=from 에서=from
말썽|n|trouble|problem|mass
말씀드리다|v|tell|speech|에게=obj
말씨|n|way of speaking|speech
말없이|adv|silently|manner
말투|n|tone|speech
말하기|n|speaking|speech|mass
맘|n|heart|abstract
맘+에 들다|v|like|emotion|이=obj stative
맘대로|adv|freely|manner
맛나다|a|tasty|quality
맛보다|v|taste|perception
맛보다|v|experience|perception|obj:@emotion,@event,@state,패배,기쁨
망|n|network|abstract
망|n|net|tool|near:물고기,양파,철사,걸리다
망가지다|v|break|change|vi
망명하다|v|go into exile|motion|vi 에=in 로=in
망상|n|delusion|idea
망설이다|v|hesitate|thought|comp=to
망원경|n|telescope|device
망치|n|hammer|tool
망치다|v|ruin|act
망하다|v|fail|event|vi
망하다|v|go bankrupt|event|vi subj:회사,기업,가게,은행,식당
망하다|v|fall|event|vi subj:@country,왕조,제국
맞대다|v|put _ together|act
맞물리다|v|coincide|event|vi
맞물리다|v|mesh|event|vi subj:톱니,톱니바퀴,기어
맞붙다|v|face|act|와=obj
맞서다|v|stand up|act|vi 에=to 에게=to 와=to
맞은편|n|opposite side|position|the prep=on
맞이하다|v|welcome|act
맞이하다|v|face|event|obj:죽음,위기,최후,전환점,변화
맞이하다|v|celebrate|event|obj:주년,생일,기념일
맞춤|a|customized|quality
맞춤법|n|spelling|law|mass
맞히다|v|get _ right|thought
맞히다|v|hit|act|obj:과녁,표적,골대,공,목표물,@body
매|n|hawk|animal
매|n|beating|act|verb:맞다,들다,때리다
매|det|every|quantity
매각|n|sale|transfer
매각하다|v|sell|transfer
매개|n|medium|abstract
매기다|v|assign|act|에=to
매기다|v|impose|act|에=on obj:세금,관세,벌금
매기다|v|set|act|에=for obj:값,가격
매끄럽다|a|smooth|quality
매너|n|manners|quality|pl
매니저|n|manager|title
매다|v|tie|act|에=to
매다|v|fasten|act|obj:안전벨트,벨트,안전띠
매다|v|wear|act|obj:넥타이
매다|v|weed|act|obj:밭,논
매달|adv|every month|time
매달다|v|hang|act|에=from
매달리다|v|cling|act|vi 에=to
매달리다|v|hang|state|vi 에=from subj:@concrete arg:천장,나무,줄,가지
매력적|a|attractive|quality
매매|n|trading|transfer|mass
매미|n|cicada|animal
매번|adv|every time|time
매사|n|everything|abstract|mass
매수|n|buying|transfer|mass
매스|n|mass|quantity|mass
매스컴|n|media|org|the mass
매월|adv|every month|time
매입|n|purchase|transfer
매입하다|v|purchase|transfer|에서=from 에게=from
매주|adv|every week|time
매춘|n|prostitution|crime|mass
매출|n|sales|money|pl
매출액|n|sales|money|pl
매트|n|mat|artifact|prep=on
맥|n|pulse|body
맥|n|tradition|abstract|verb:잇다,끊기다,이어지다
맥락|n|context|abstract
맨발|n|bare feet|body|pl
맴돌다|v|hover|motion|을=around
맵다|a|spicy|quality
맹목적|a|blind|quality
맹세하다|v|swear|speech|comp=to
맺히다|v|form|event|vi 에=on
머금다|v|hold|state
머금다|v|wear|state|obj:미소,웃음
머리카락|n|hair|body|mass
머리칼|n|hair|body|mass
머릿속|n|head|abstract
머뭇거리다|v|hesitate|act|vi
먹|n|ink|substance|mass
먹고살다|v|make a living|act|vi
먹이|n|food|food|mass
먹이|n|prey|food|mass verb:잡다,사냥하다,노리다,쫓다,되다
먹이다|v|feed|transfer
먹히다|v|be eaten|event|에게=by
먹히다|v|work|event|vi 에게=on subj:@idea,@speech,전략,방법
멀쩡하다|a|fine|state
멀티미디어|n|multimedia|media|mass
멋|n|style|quality|mass
멋있다|a|cool|quality
멍청하다|a|stupid|quality
멍하니|adv|blankly|manner
멎다|v|stop|event|vi
메뉴|n|menu|text|prep=on
메뉴|n|dish|food|mod:대표,인기,추천 verb:먹다,시키다,주문하다
메다|v|carry|act|에=on
메다|v|choke up|event|vi subj:목
메마르다|a|dry|quality
메모|n|note|text
메시지|n|message|info
메우다|v|fill|act
메우다|v|make up|act|을=for obj:적자,손실,부족
메이커|n|manufacturer|org
메인|a|main|quality
메일|n|email|text
메커니즘|n|mechanism|abstract
멤버|n|member|person
며느리|n|daughter-in-law|kin|female
면담|n|meeting|meeting
면모|n|side|quality
면적|n|area|quantity
면접|n|interview|meeting
면제|n|exemption|act
면제하다|v|waive|act|에게=for
면하다|v|avoid|act
면하다|v|face|state|stative 에=obj 와=obj arg:@place,바다
면허|n|license|text
면회|n|visit|meeting
멸망하다|v|fall|event|vi
명|n|order|speech
명|name|Ming|country|the near:청,조선,왕조,황제,원
명단|n|list|text|prep=on
명령하다|v|order|speech|에게=obj comp=objto
명명하다|v|name|speech|로=obj
명목|n|pretext|idea|adj=nominal
명문|a|prestigious|quality
명백하다|a|obvious|quality
명백히|adv|clearly|frequency
명분|n|justification|idea
명사|n|noun|info
명사|n|celebrity|person|mod:유명,저명,각계 near:초청,강연
명상|n|meditation|act|mass
명성|n|reputation|quality
명성|n|fame|quality|mass verb:얻다,떨치다,누리다
명소|n|attraction|place
명시하다|v|specify|speech
명심하다|v|keep _ in mind|thought
명예|n|honor|quality|mass
명예|a|honorary|quality|head:@person,박사,학위,시민,회장
명의|n|name|info
명작|n|masterpiece|media
명절|n|holiday|day
명제|n|proposition|idea
명칭|n|name|info
명함|n|business card|text
명확하다|a|clear|quality
명확히|adv|clearly|manner
몇몇|det|some|quantity
모|a|certain|quality
모|n|rice seedling|plant|verb:심다,내다
모금|n|fundraising|act|mass
모금|n|sip|unit|verb:마시다 near:물,술,커피
모기|n|mosquito|animal
모니터|n|monitor|device|prep=on
모더니즘|n|modernism|idea|mass
모둠|n|group|group
모둠|a|assorted|quality|head:@food
모래|n|sand|substance|mass
모바일|a|mobile|quality
모방|n|imitation|act|mass
모방하다|v|imitate|act
모범|n|example|abstract|adj=model
모색|n|search|act|의=for
모색하다|v|seek|act
모서리|n|corner|position
모순|n|contradiction|problem
모양새|n|appearance|quality
모여들다|v|flock|motion|vi
모자|n|hat|clothing
모자|n|mother and son|kin|mass head:관계,가정,보건
모자라다|v|lack|state|이=obj stative
모조리|adv|all|frequency
모질다|a|harsh|quality
모집|n|recruitment|act|mass
모집하다|v|recruit|act
모처럼|adv|for the first time in a while|manner
모체|n|parent body|org
모친|n|mother|kin|female
모터|n|motor|device
모퉁이|n|corner|position|prep=at
모험|n|adventure|act
모형|n|model|artifact
모호하다|a|ambiguous|quality
목격하다|v|witness|perception
목구멍|n|throat|body
목덜미|n|nape|body
목록|n|list|text|prep=on
목사|n|pastor|title
목요일|n|Thursday|day|mass prep=on
목욕|n|bath|act
목욕탕|n|bathhouse|building
목재|n|wood|substance|mass
목적지|n|destination|place|prep=at
몫|n|share|quantity
몰두하다|a|absorbed|state|에=in
몰락|n|fall|change
몰락하다|v|fall|change|vi
몰래|adv|secretly|frequency
몰려들다|v|flock|motion|vi
몰려오다|v|come in droves|motion|vi
몰려오다|v|roll in|motion|vi subj:구름,파도,먹구름,@weather,@emotion
몰리다|v|flock|motion|vi
몰리다|v|be driven|event|에=into 로=into arg:궁지,위기,수세,구석,코너
몰리다|v|be accused|event|로=of_being arg:범인,간첩,도둑,마녀,역적
몰리다|v|be concentrated|state|에=in subj:@abstract,@place,자금,돈
몰아내다|v|drive _ out|act|에서=of
몰아넣다|v|drive|act|에=into 로=into
몰아치다|v|rage|event|vi
몰입|n|immersion|state|mass
몰입하다|v|immerse oneself|act|vi 에=in
몸담다|v|work|act|vi 에=in
몸뚱이|n|body|body
몸매|n|figure|body
몸무게|n|weight|quantity|mass
몸속|n|body|body|the
몸집|n|size|size
몸짓|n|gesture|act
못나다|a|foolish|quality
못되다|a|mean|quality
못마땅하다|a|displeased|emotion|이=with
못생기다|a|ugly|quality
못지않다|a|comparable|quality|에=to 에게=to
몽땅|adv|all|frequency
묘|n|tomb|place
묘사|n|description|speech
묘사하다|v|describe|speech|로=as
묘사하다|v|depict|act|로=as subj:@media,그림,작품,벽화
묘지|n|cemetery|place
묘하다|a|strange|quality
무|n|radish|food
무|n|nothing|abstract|mass near:유,창조하다,존재
무|n|draw|sport|near:승,패
무겁다|a|heavy|quality
무겁다|a|severe|quality|subj:처벌,벌,형,죄
무게|n|weight|quantity
무관심|n|indifference|emotion|mass
무관하다|a|unrelated|quality|와=to 에=to
무난하다|a|decent|quality
무너뜨리다|v|bring _ down|act
무능하다|a|incompetent|quality
무늬|n|pattern|quality
무당|n|shaman|person
무더기|n|pile|quantity
무덤|n|tomb|place
무려|adv|as many as|degree
무력|n|force|abstract|mass adj=armed
무력하다|a|helpless|quality
무르익다|v|ripen|change|vi
무릎|n|knee|body|prep=on
무릎+을 꿇다|v|kneel|act|vi
무리수|n|reckless move|act
무리수|n|irrational number|quantity|near:유리수,실수,정수,수학
무리하다|a|excessive|quality
무리하다|v|overdo it|act|vi near:너무,말다,건강
무명|a|unknown|quality
무방하다|a|fine|quality
무분별하다|a|indiscriminate|quality
무사|n|warrior|person
무사|a|safe|state|head:귀환,통과,귀국
무사히|adv|safely|manner
무상|a|free|quality
무상으로|adv|free of charge|manner
무선|a|wireless|quality
무성하다|a|lush|quality
무성하다|a|rife|quality|subj:소문,추측,말
무소속|a|independent|quality
무수하다|a|countless|quantity
무수히|adv|countless times|manner
무술|n|martial arts|sport|pl
무심코|adv|inadvertently|frequency
무용|n|dance|field|mass
무의미하다|a|meaningless|quality
무의식|n|unconscious|state|the
무의식적|a|unconscious|quality
무작정|adv|blindly|manner
무장|n|armament|weapon|mass adj=armed
무장하다|v|be armed|state|로=with
무조건|adv|unconditionally|manner
무조건|a|unconditional|quality|head:항복,지지,반사
무죄|n|innocence|state|mass
무죄|n|acquittal|law|verb:선고하다,받다,선고받다,확정하다,확정되다 head:판결,선고
무지|n|ignorance|state|mass
무지|adv|really|degree
무지하다|a|ignorant|quality|에=of
무한|n|infinity|quantity|mass adj=infinite
무한하다|a|infinite|quantity
무효|a|invalid|state
묵다|v|stay|state|vi 에=at 에서=at
묵다|a|old|quality|subj:김치,때,감정,과제,문제,숙제,쌀
묵묵히|adv|silently|manner
묶다|v|tie|act|에=to
묶다|v|group|act|로=into obj:@abstract,@group near:하나,함께
묶이다|v|be tied|state|에=to
문건|n|document|text
문구|n|phrase|text
문구|n|stationery|artifact|mass head:용품,업체,세트 near:연필,완구
문단|n|paragraph|text
문단|n|literary world|group|the near:작가,시인,등단,문학,데뷔
문맥|n|context|abstract
문민|a|civilian|quality
문밖|n|outside|position|the
문법|n|grammar|field|mass adj=grammatical
문신|n|tattoo|body
문신|n|civil official|person|near:조선,고려,무신,학자
문예|n|literature|field|mass adj=literary
문의|n|inquiry|speech
문인|n|writer|person
문지르다|v|rub|act
문체|n|style|quality
문턱|n|threshold|position|prep=on
문학론|n|literary theory|idea|mass
문학예술|n|literature and art|field|mass
문학적|a|literary|quality
문헌|n|literature|text|mass
문화재|n|cultural property|artifact
묻히다|v|be buried|state|에=in
묻히다|v|put|act|에=on obj:*
물감|n|paint|substance|mass
물결|n|wave|nature
물고기|n|fish|animal
물기|n|moisture|substance|mass
물끄러미|adv|blankly|manner
물들다|v|be tinged|change|로=with 에=with
물들이다|v|dye|act
물량|n|supply|quantity
물러가다|v|withdraw|motion|vi
물러나다|v|step down|act|vi 에서=from
물러나다|v|retreat|motion|vi subj:군대,적,군 arg:뒤
물러서다|v|back down|act|vi 에서=from
물러서다|v|step back|motion|vi arg:뒤 near:걸음,발짝
물려받다|v|inherit|transfer|에게=from 에서=from
물려주다|v|pass _ on|transfer
물리|n|physics|field|mass adj=physical
물리다|v|be bitten|event|에=by 에게=by
물리다|v|impose|act|에=on 에게=on obj:@money,세금,벌금,과징금,관세
물리적|a|physical|quality
물리치다|v|defeat|act
물리치다|v|reject|act|obj:유혹,제안,요구
물리학|n|physics|field|mass
물방울|n|water droplet|substance
물속|n|water|water|the
물음|n|question|speech
물자|n|supplies|artifact|pl
물줄기|n|stream|water
물질적|a|material|quality
물품|n|goods|artifact|pl
뭉치다|v|unite|act|vi
뭉치다|v|clump|change|vi subj:@concrete
뭉치다|v|get stiff|change|vi subj:근육,어깨
뮤지컬|n|musical|media
뮤직|n|music|media|mass
미군|n|U.S. military|org|the
미끄러지다|v|slip|motion|vi 에=on 에서=on
미녀|n|beauty|person|female
미니|a|mini|size
미련|n|lingering attachment|emotion
미만|n|less|quantity|mass
미모|n|beauty|quality|mass
미묘하다|a|subtle|quality
미사|n|Mass|meeting|mass prep=at
미세|a|fine|size
미세하다|a|minute|size
미술관|n|art museum|building|prep=at
미스|n|Miss|title|female
미스터|n|Mr.|title|male
미워하다|v|hate|emotion|stative
미인|n|beauty|person|female
미적|a|aesthetic|quality
미처|adv|even|frequency
미팅|n|meeting|meeting
미학|n|aesthetics|field|mass adj=aesthetic
미혼|a|unmarried|state
미흡하다|a|insufficient|quality
민|n|people|group|pl the
민간인|n|civilian|person
민감하다|a|sensitive|quality|에=to
민담|n|folktale|text
민망하다|a|embarrassed|emotion
민사|a|civil|quality
민속|n|folklore|field|mass adj=folk
민심|n|public sentiment|emotion|mass
민요|n|folk song|media
민원|n|complaint|speech
민족적|a|national|quality
민족주의|n|nationalism|idea|mass adj=nationalist
민주적|a|democratic|quality
믿기다|v|believe|thought|이=obj stative
밀|n|wheat|plant|mass
밀가루|n|flour|food|mass
밀다|v|push|act
밀다|v|shave|act|obj:머리,수염,털
밀다|v|back|act|obj:후보
밀다|v|roll _ out|act|obj:반죽
밀도|n|density|quantity
밀려나다|v|be pushed out|event|에서=of 에=by 에게=by 로=to
밀려들다|v|pour in|motion|vi
밀려오다|v|surge|motion|vi
밀리다|v|be pushed back|event|에=by 에게=by
밀리다|a|overdue|state|subj:@money,월세,방세,임금,숙제,월급
밀리다|v|be backed up|state|subj:차,길,도로,주문,일
밀어내다|v|push _ out|act
밀어붙이다|v|push ahead|act|을=with
밀접하다|a|close|quality
밀치다|v|shove|act
밉다|v|hate|emotion|이=obj stative
밑바닥|n|bottom|position|the prep=at
바|n|bar|building|prep=at
바가지|n|gourd bowl|artifact
바가지|n|rip-off|crime|near:요금,관광객,가격,택시
바가지+를 쓰다|v|get ripped off|event|vi
바가지+를 씌우다|v|overcharge|act|에게=obj
바구니|n|basket|artifact
바깥|n|outside|position|the adj=outside
바깥쪽|n|outside|position|the prep=on adj=outer
바늘|n|needle|tool
바늘|n|hand|tool|mod:시계
바닥재|n|flooring|substance|mass
바닷가|n|beach|land|prep=at
바닷물|n|seawater|substance|mass
바둑|n|Go|sport|mass
바래다|v|fade|change|vi
바로잡다|v|correct|act
바보|n|fool|person
바싹|adv|close|manner
바싹|adv|completely|manner|verb:마르다,말리다,굽다,타다
바이러스|n|virus|disease|adj=viral
바이올린|n|violin|instrument
바지|n|pants|clothing|pl
바짝|adv|closely|manner
바짝|adv|completely|manner|verb:마르다,긴장하다,말리다
바치다|v|devote|transfer|에=to
바치다|v|offer|transfer|에=to obj:제물,꽃,공물,조공,뇌물,@food
바치다|v|give|transfer|에=for obj:목숨
바치다|v|dedicate|transfer|obj:@media,@text,상
바퀴|n|wheel|artifact
바퀴|n|lap|unit|verb:돌다,뛰다
박|n|gourd|plant
박|n|night|duration|near:일,숙박,호텔,여행,묵다
박다|v|drive|act|에=into
박다|v|bang|act|에=against obj:머리
박람회|n|expo|meeting|prep=at
박물관|n|museum|building|prep=at
박수|n|applause|act|mass
박수+를 치다|v|clap|act|vi
박수+를 보내다|v|applaud|act|에=obj 에게=obj
박스|n|box|artifact
박자|n|beat|sound
박차다|v|storm out|motion|을=of
박해|n|persecution|act|mass
박히다|v|be stuck|state|에=in
반갑다|a|glad|emotion
반갑다|a|welcome|quality|subj:소식,손님,일,비,변화
반격|n|counterattack|act
반군|n|rebels|group|pl adj=rebel
반대편|n|other side|position|the prep=on
반도|n|peninsula|land|prep=on
반도체|n|semiconductor|device
반란|n|rebellion|act
반문하다|v|ask back|speech
반박하다|v|refute|speech|에=obj
반발|n|backlash|act
반발하다|v|protest|act|vi 에=against
반복|n|repetition|act|mass adj=repeated
반복하다|v|repeat|act
반사|n|reflection|event
반성|n|reflection|thought|mass
반성하다|v|reflect|thought|을=on
반영|n|reflection|act
반응하다|v|react|act|vi 에=to
반장|n|class president|title
반장|n|chief|title|near:형사,수사,경찰,작업
반전|n|reversal|change
반전|n|twist|event|near:영화,결말,드라마,소설,이야기
반전|a|anti-war|quality|head:운동,시위,집회,여론
반주|n|accompaniment|media
반지|n|ring|clothing
반짝이다|v|sparkle|event|vi
반찬|n|side dish|food
반하다|v|fall|emotion|vi 에=for 에게=for
반하다|v|go|state|vi stative 에=against arg:@idea,원칙,의사,이익,헌법,정의,뜻,상식,취지
반환|n|return|transfer
받들다|v|uphold|act
받치다|v|support|act
발간하다|v|publish|act
발걸음|n|step|motion
발견|n|discovery|event
발굴|n|excavation|act
발굴하다|v|excavate|act
발굴하다|v|discover|act|obj:@agent,@abstract,인재,신인
발급|n|issuance|act|mass
발길|n|steps|motion|pl
발레|n|ballet|field|mass
발매|n|release|act
발명|n|invention|act
발명하다|v|invent|act
발목|n|ankle|body
발목+을 잡다|v|hold _ back|act|의=obj
발발하다|v|break out|event|vi
발사|n|launch|act
발사하다|v|launch|act
발사하다|v|fire|act|obj:총,포,총알,실탄,최루탄,포탄,레이저,권총,대포
발상|n|idea|idea
발음|n|pronunciation|speech|mass
발자국|n|footprint|concrete
발전소|n|power plant|building|prep=at
발코니|n|balcony|building|prep=on
발톱|n|claw|body
발톱|n|toenail|body|verb:깎다 near:손톱,발가락
발판|n|foothold|abstract
발하다|v|emit|act
발행|n|issuance|act|mass
발행|n|publication|act|mass near:신문,잡지,책,부수
발행하다|v|issue|act
발행하다|v|publish|act|obj:신문,잡지,책,소식지
밝혀내다|v|uncover|thought
밝혀지다|v|be revealed|event|로=to_be
밤낮|n|day and night|time|mass
밤낮|adv|day and night|time
밤늦다|a|late-night|time
밤늦게|adv|late at night|time
밤새|adv|all night|time
밤중|n|middle of the night|time|the
