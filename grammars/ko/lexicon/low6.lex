청렴|n|integrity|quality|mass
청렴하다|a|incorruptible|quality
청룡|n|blue dragon|animal
청명|n|clearness|quality|mass adj=clear
청소년기|n|adolescence|time|mass
청소부|n|cleaner|person
청순하다|a|innocent|quality
청아하다|a|clear|quality
청원하다|v|petition|speech|을=for 에=obj 에게=obj
청정|a|clean|quality
청정기|n|purifier|device
청취자|n|listener|person
청취하다|v|listen|perception|을=to
청탁|n|request for favors|speech
청혼|n|marriage proposal|speech
체감|n|perception|perception|mass adj=perceived
체계성|n|systematicity|quality|mass
체계화|n|systematization|act|mass
체계화하다|v|systematize|act
체납|n|nonpayment|act|mass adj=delinquent
체념|n|resignation|emotion|mass
체념하다|v|resign oneself|emotion|을=to
체득하다|v|master|thought
체류하다|v|stay|state|vi
체백|n|remains|body|pl
체벌|n|corporal punishment|act|mass
체불|n|nonpayment|act|mass adj=unpaid
체세포|n|somatic cell|body
체스|n|chess|sport|mass
체액|n|body fluid|body
체온계|n|thermometer|device
체외|n|outside of the body|position|the adj=external
체육복|n|gym clothes|clothing|pl
체인|n|chain|cord
체증|n|congestion|state|mass
체취|n|body odor|quality|mass
체크|n|check|act
체크하다|v|check|act
체하다|v|have indigestion|disease
체형|n|body type|quality
쳇|intj|tsk|sound
쳐들어가다|v|invade|motion|에=obj 로=obj
쳐들어오다|v|invade|motion|에=obj 로=obj
초가|n|thatched house|building
초가을|n|early fall|time|mass
초가집|n|thatched house|building
초겨울|n|early winter|time|mass
초경량|a|ultralight|quality
초고속|a|high-speed|quality
초대권|n|complimentary ticket|text
초대장|n|invitation|text
초대형|a|giant|size
초로|n|late middle age|time|mass
초록|n|green|color|mass
초면|n|first meeting|meeting
초목|n|vegetation|plant|mass
초미|a|pressing|quality
초반부|n|early part|time|the
초밥|n|sushi|food|mass
초보|n|beginner|person|adj=novice
초보자|n|beginner|person
초보적|a|rudimentary|quality
초봄|n|early spring|time|mass
초빙하다|v|invite|act|로=as
초상|n|portrait|media
초상|n|funeral|meeting|verb:치르다,나다,당하다
초소|n|guard post|building|prep=at
초소형|a|miniature|size
초속|n|speed per second|quantity
초순|n|beginning|time|the prep=at
초승달|n|crescent moon|nature
초시|n|preliminary exam|event
초식|a|herbivorous|quality
초안|n|draft|text
초여름|n|early summer|time|mass
초연하다|a|detached|quality|에=from
초연하다|v|premiere|act|obj:@media,작품,오페라 subj:작품,오페라,연극,곡
초원|n|grassland|land|prep=on
초월적|a|transcendent|quality
초음파|n|ultrasound|sound|mass
초인종|n|doorbell|device
초일류|a|world-class|quality
초입|n|entrance|place|prep=at
초자아|n|superego|abstract|the
초저녁|n|early evening|time|the
초조|n|anxiety|emotion|mass
초췌하다|a|haggard|quality
초침|n|second hand|artifact
초콜릿|n|chocolate|food|mass
초파리|n|fruit fly|animal
초판|n|first edition|text
촉감|n|texture|quality
촉구|n|call|speech|의=for
촉매|n|catalyst|substance
촉수|n|tentacle|body
촉촉이|adv|gently|manner
촉촉하다|a|moist|quality
촌|n|village|city
촌놈|n|country bumpkin|person
촌락|n|village|city
촌로|n|old villager|person
촘촘히|adv|densely|manner
총괄하다|v|oversee|act
총독부|n|Government-General|org|the
총동원하다|v|mobilize|act
총량|n|total amount|quantity
총력|n|all-out effort|act
총리실|n|Prime Minister's Office|org|the
총명하다|a|intelligent|quality
총생산|n|gross product|money|mass
총선거|n|general election|event
총성|n|gunfire|sound|mass
총소리|n|gunshot|sound
총체|n|totality|abstract
총체성|n|totality|quality|mass
총탄|n|bullet|weapon
총통|n|president|title
총통|n|Führer|title|near:히틀러,나치,독일
총파업|n|general strike|act
총학생회|n|student council|org
촬영장|n|set|place|prep=on
최고급|a|top-quality|quality
최근작|n|latest work|media
최단|a|shortest|size
최루탄|n|tear gas|weapon|mass
최면|n|hypnosis|state|mass
최소한도|n|minimum|quantity
최연소|a|youngest|quality
최우선|n|top priority|abstract|adj=top
최우수|a|best|quality
최장|a|longest|size
최전방|n|front line|place|the prep=on
최첨단|a|state-of-the-art|quality
최하|a|lowest|quality
추|n|weight|tool
추가적|a|additional|quality
추격전|n|chase|event
추격하다|v|chase|motion
추경|n|supplementary budget|money
추계|n|estimate|quantity
추곡|n|fall grain harvest|food
추궁|n|questioning|speech|mass
추기경|n|cardinal|title|male
추나요법|n|chuna therapy|act|mass
추녀|n|eaves|artifact|pl
추대|n|nomination|act
추대하다|v|choose|act|로=as
추돌|n|rear-end collision|event
추론|n|inference|thought
추리다|v|select|act
추리하다|v|deduce|thought
추모하다|v|commemorate|act
추방|n|expulsion|act|mass
추산|n|estimate|thought
추산하다|v|estimate|thought|로=at
추상화|n|abstract painting|media
추상화|n|abstraction|thought|mass near:개념,데이터,계층,과정,프로그래밍
추수|n|harvest|act
추스르다|v|pull _ together|act
추악하다|a|ugly|quality
추앙|n|reverence|emotion|mass
추어탕|n|loach soup|food|mass
추억하다|v|remember|thought
추월|n|passing|motion|mass
추월하다|v|overtake|motion
추장|n|chief|title
추종자|n|follower|person
추종하다|v|follow|act
추진체|n|booster|device
추징금|n|forfeiture|money
추첨|n|drawing|act
추첨하다|v|draw|act
추파|n|amorous glance|act
추행|n|sexual molestation|crime|mass
추행하다|v|molest|crime
추호|n|slightest bit|quantity|the
추호도|adv|in the least|manner
추후|adv|later|manner
축구공|n|soccer ball|artifact
축내다|v|use up|act
축복하다|v|bless|act
축사|n|congratulatory speech|speech
축사|n|barn|building|near:돼지,소,가축,농가,닭,농장,악취
축산물|n|livestock products|food|pl
축산업|n|livestock industry|field|the
축음기|n|phonograph|device
축이다|v|moisten|act
축재|n|accumulation of wealth|act|mass
축전|n|festival|meeting
축전|n|congratulatory message|text|verb:보내다,받다
축조|n|construction|act|mass
축조하다|v|build|act
축축하다|a|damp|quality
축출하다|v|oust|act|에서=from
춘|n|spring|time|mass
춘계|a|spring|time
춘추|n|spring and autumn|time|mass
출가|n|ordination|event|mass
출가하다|v|become a monk|act
출가하다|v|get married|event|subj:딸,누나,언니
출간|n|publication|act|mass
출격|n|sortie|motion
출국하다|v|leave the country|motion|vi 로=for
출근길|n|way to work|way|the prep=on
출동|n|dispatch|motion|mass
출두하다|v|appear|act|vi
출렁거리다|v|slosh|motion|vi
출렁이다|v|sway|motion|vi
출렁이다|v|fluctuate|change|vi subj:시장,증시,주가,환율,가격
출산하다|v|give birth|event|을=to
출생지|n|birthplace|place
출생하다|v|be born|event
출세하다|v|get ahead|event|vi
출연료|n|appearance fee|money
출원|n|application|act
출입국|n|immigration|motion|mass
출입하다|v|enter|motion|에=obj
출자|n|investment|transfer|mass
출자하다|v|invest|transfer|에=in
출장하다|v|play|act|vi 에=in
출정하다|v|go to war|motion|vi
출제|n|question setting|act|mass
출토|n|excavation|act|mass
출토하다|v|unearth|act
출퇴근|n|commuting|motion|mass
출판물|n|publication|text
출품|n|entry|act
출품하다|v|submit|transfer
출하|n|shipment|transfer
출하하다|v|ship|transfer
출항|n|departure|motion
출항하다|v|set sail|motion|vi 을=from
출혈|n|bleeding|disease|mass
춤사위|n|dance moves|act|pl
충|n|loyalty|quality|mass
충고하다|v|advise|speech|에게=obj comp=objto
충동적|a|impulsive|quality
충만하다|a|full|state|로=of 이=of
충성|n|loyalty|quality|mass 에=to
충성심|n|loyalty|emotion|mass 에=to
충성하다|a|loyal|quality|에=to
충실히|adv|faithfully|manner
충전|n|charging|act|mass
충전하다|v|charge|act
충족|n|satisfaction|state|mass
충혈되다|a|bloodshot|state
취기|n|tipsiness|state|mass
취득|n|acquisition|act|mass
취득세|n|acquisition tax|money
취락|n|settlement|city
취약성|n|vulnerability|quality|mass
취약점|n|vulnerability|problem
취업률|n|employment rate|quantity
취업자|n|employed people|person|pl
취업하다|v|get a job|act|vi 에=at 로=as
취임식|n|inauguration|meeting|prep=at
취재진|n|reporters|group|pl
취조|n|interrogation|act
취조실|n|interrogation room|building
취직하다|v|get a job|act|vi 에=at 로=as
취침|n|sleep|act|mass
취학|n|school enrollment|act|mass
취합하다|v|compile|act
측량|n|surveying|act|mass
측은하다|a|pitiful|quality
측정기|n|meter|device
층계|n|stairs|way|pl prep=on
층위|n|level|abstract|prep=at
치|intj|tsk|sound
치|n|inch|unit
치권|n|sovereignty|law|mass
치기|n|childishness|quality|mass
치료비|n|medical expenses|money|pl
치루다|v|hold|act
치루다|v|pay|transfer|obj:@money,대가,값
치마폭|n|skirts|clothing|pl
치부|n|shameful secret|problem
치부하다|v|dismiss|thought|로=as
치사|a|lethal|quality
치사하다|a|petty|quality
치수|n|size|quantity
치수|n|flood control|act|mass near:홍수,하천,강,관개,댐
치약|n|toothpaste|substance|mass
치욕|n|humiliation|emotion|mass
치유|n|healing|change|mass
치자꽃|n|gardenia|plant
치장|n|adornment|act|mass
치장하다|v|decorate|act|로=with
치졸하다|a|petty|quality
치중|n|emphasis|act|mass 에=on
치켜들다|v|raise|act
치키다|v|pull up|act
치타|n|cheetah|animal
치하|n|rule|state|mass prep=under
칙칙하다|a|drab|quality
친근감|n|affinity|emotion|mass
친동생|n|younger sibling|kin
친목|n|friendship|state|mass
친밀|n|intimacy|state|mass
친밀감|n|intimacy|emotion|mass
친밀하다|a|close|quality|와=to
친선|n|goodwill|state|mass adj=friendly
친애하다|a|dear|quality
친어머니|n|biological mother|kin|female
친일파|n|pro-Japanese collaborator|person
친절히|adv|kindly|manner
친지|n|relatives|kin|pl
친형|n|older brother|kin|male
친화|n|affinity|state|mass adj=friendly
친화적|a|friendly|quality
친히|adv|personally|frequency
칠면조|n|turkey|animal
칠순|n|seventieth birthday|day
칠판|n|blackboard|artifact|prep=on
칠흑|n|pitch darkness|color|mass
침공|n|invasion|act
침공하다|v|invade|act|에=obj
침낭|n|sleeping bag|artifact
침략하다|v|invade|act|에=obj
침몰|n|sinking|event
침몰하다|v|sink|event|vi
침범|n|intrusion|act
침범하다|v|invade|act|에=obj
침상|n|bed|artifact
침수|n|flooding|event|mass
침수하다|v|flood|event
침술|n|acupuncture|act|mass
침식|n|erosion|change|mass
침울하다|a|gloomy|emotion
침침하다|a|dim|quality
침탈|n|plunder|crime|mass
침통하다|a|somber|emotion
침팬지|n|chimpanzee|animal
칩거|n|seclusion|state|mass
칫솔|n|toothbrush|tool
칭찬하다|v|praise|speech
칭칭|adv|round and round|manner
칭호|n|title|info
카네이션|n|carnation|plant
카누|n|canoe|vehicle
카다|v|say|speech
카드사|n|credit card company|org
카레|n|curry|food|mass
카리스마|n|charisma|quality|mass
카메라맨|n|cameraman|person
카세트|n|cassette|device
카세트테이프|n|cassette tape|artifact
카우보이|n|cowboy|person
카운티|n|county|region
카타르시스|n|catharsis|emotion|mass
카탈로그|n|catalog|text
카테고리|n|category|abstract
카투사|n|KATUSA soldier|person
카트|n|cart|vehicle
카페인|n|caffeine|substance|mass
카펫|n|carpet|artifact|prep=on
카피|n|copy|text
칵테일|n|cocktail|drink
칼국수|n|kalguksu|food|mass
칼라|n|collar|clothing
칼로리|n|calorie|unit
칼슘|n|calcium|substance|mass
캐내다|v|dig up|act
캐리어|n|suitcase|artifact
캐릭|n|character|person
캐묻다|v|pry|speech|을=into
캐스터|n|broadcaster|title
캐스팅하다|v|cast|act|로=as
캘린더|n|calendar|text
캡|n|cap|clothing
캡슐|n|capsule|artifact
커뮤니케이션|n|communication|speech|mass
커버하다|v|cover|act
커브|n|curve|way
커트|n|cut|act
커피숍|n|coffee shop|building|prep=at
컨벤션|n|convention|meeting
컨설팅|n|consulting|act|mass
컨셉|n|concept|idea
컨소시엄|n|consortium|org
컨테이너|n|container|artifact
컨트롤|n|control|act|mass
컬트|n|cult|group
컴백|n|comeback|event
컴컴하다|a|dark|quality
케릭|n|character|person
케이|name|K|text
코끝|n|tip of the nose|body|the
코끼리|n|elephant|animal
코디|n|styling|act|mass
코디네이터|n|coordinator|person
코딱지|n|booger|body
코러스|n|chorus|media
코르크|n|cork|substance|mass
코메디|n|comedy|media
코미디언|n|comedian|title
코믹하다|a|comical|quality
코스닥|name|KOSDAQ|org|the prep=on
코스모스|n|cosmos|plant
코웃음|n|snort|act
코웃음+을 치다|v|scoff|act|vi 에=at
코일|n|coil|artifact
코카인|n|cocaine|medicine|mass
코팅|n|coating|substance
코피|n|nosebleed|disease
콘도|n|condo|building
콘돔|n|condom|artifact
콜|n|call|speech
콜레라|n|cholera|disease|mass
콜레스테롤|n|cholesterol|substance|mass
콤비|n|duo|group
콧구멍|n|nostril|body
콧날|n|bridge of the nose|body|the
콧노래|n|humming|sound|mass
콧등|n|bridge of the nose|body|the prep=on
콧물|n|runny nose|disease
콩나물|n|bean sprouts|food|pl
콩쿠르|n|competition|meeting
콩트|n|skit|media
콩팥|n|kidney|body
콱|adv|hard|manner
콸콸|adv|in torrents|manner
쾅|adv|with a bang|manner
쾌속|a|high-speed|quality
쾌유|n|recovery|change
쾌활하다|a|cheerful|quality
쿠키|n|cookie|food
쿡|adv|sharply|manner
쿡쿡|adv|sharply|manner
쿵|adv|with a thud|manner
쿵쾅거리다|v|pound|sound|vi
쿵쿵|adv|loudly|manner
퀄리티|n|quality|quality|mass
퀭하다|a|sunken|quality
퀴즈|n|quiz|act
퀴퀴하다|a|musty|quality
큐|n|cue|info
큐레이터|n|curator|title
큐티클|n|cuticle|body
크나크다|a|enormous|size
크레디트|n|credit|money
크레딧|n|credit|money
크레인|n|crane|device
크로스|n|cross|act
큰길|n|main road|way|prep=on
큰누나|n|eldest sister|kin|female
큰돈|n|big money|money|mass
큰딸|n|eldest daughter|kin|female
큰비|n|heavy rain|weather|mass
큰소리치다|v|boast|speech
큰스님|n|senior monk|title
큰아버지|n|uncle|kin|male
큰언니|n|eldest sister|kin|female
큰절|n|deep bow|act
큰집|n|eldest brother's house|building|prep=at
큰형|n|eldest brother|kin|male
클라이맥스|n|climax|event
클라이언트|n|client|person
클릭하다|v|click|act
큼직하다|a|large|size
키득거리다|v|giggle|act|vi
키보드|n|keyboard|device|prep=on
킬러|n|killer|person
킬킬|adv|with a chuckle|manner
타개|n|resolution|act|mass
타개하다|v|overcome|act
타결하다|v|conclude|act
타계|n|death|event
타계하다|v|pass away|event|vi 로=of
타구|n|batted ball|artifact
타국|n|foreign country|country
타깃|n|target|abstract
타도|n|overthrow|act
타도하다|v|overthrow|act
타동사|n|transitive verb|abstract
타들다|v|burn|event|vi
타락|n|corruption|change|mass
타락하다|v|become corrupt|change|vi
타령|n|ballad|media
타르|n|tar|substance|mass
타박하다|v|criticize|speech
타사|n|other companies|org|pl
타살|n|homicide|crime|mass
타석|n|at-bat|sport
타선|n|lineup|group
타성|n|inertia|state|mass
타수|n|at-bat|unit
타악기|n|percussion instrument|instrument
타운|n|town|city
타원|n|ellipse|abstract|adj=elliptical
타원형|n|oval|quality|adj=oval
타월|n|towel|artifact
타율|n|batting average|quantity
타의|n|will of others|idea|the
타이르다|v|admonish|speech
타이밍|n|timing|time|mass
타이츠|n|tights|clothing|pl
타임머신|n|time machine|device
타종|n|bell ringing|act|mass
타진하다|v|explore|act
타파|n|abolition|act|mass
타파하다|v|break down|act
타협하다|v|compromise|act|vi
탁구|n|table tennis|sport|mass
탁상|n|tabletop|artifact|prep=on
탁아소|n|day care center|building|prep=at
탁탁|adv|briskly|manner
탁하다|a|murky|quality
탄도|n|trajectory|way|adj=ballistic
탄력성|n|elasticity|quality|mass
탄력적|a|flexible|quality
탄산|n|carbonic acid|substance|mass adj=carbonated
탄산음료|n|soda|drink
탄성|n|exclamation|sound
탄성|n|elasticity|quality|mass adj=elastic near:고무,물질,재료,변형,계수,에너지
탄수화물|n|carbohydrate|substance
탄식|n|sigh|sound
탄식하다|v|lament|speech
탄압하다|v|suppress|act
탄약|n|ammunition|weapon|mass
탄원서|n|petition|text
탄피|n|shell casing|weapon
탈냉전|a|post-Cold War|time
탈당|n|defection|act
탈락|n|elimination|event|mass
탈모증|n|alopecia|disease|mass
탈법|n|evasion of the law|crime|mass adj=illegal
탈북자|n|North Korean defector|person
탈선|n|derailment|event
탈세|n|tax evasion|crime|mass
탈옥|n|prison break|crime
탈춤|n|mask dance|media
탈취|n|seizure|crime
탈취하다|v|seize|crime
탈퇴|n|withdrawal|act|의=from
탈퇴하다|v|withdraw|act|을=from 에서=from
탈피|n|molting|change|mass
탈환하다|v|recapture|act
탐|n|greed|emotion|mass
탐내다|v|covet|emotion
탐닉하다|v|indulge|act|에=in 을=in
탐독하다|v|pore|perception|을=over
탐방|n|tour|motion
탐사선|n|probe|vehicle
탐색|n|search|act
탐색하다|v|explore|act
탐스럽다|a|luscious|quality
탐욕|n|greed|emotion|mass
탐욕스럽다|a|greedy|quality
탐정|n|detective|title
탐지하다|v|detect|perception
탐탁하다|a|satisfactory|quality
탐하다|v|covet|emotion
탐험가|n|explorer|title
탐험대|n|expedition|group
탑승|n|boarding|motion|mass
탑승객|n|passenger|person
탑승자|n|passenger|person
탑재하다|v|carry|state|에=on
탕감|n|forgiveness|act|mass
탕수육|n|sweet and sour pork|food|mass
탕진하다|v|squander|act|에=on 로=on
태권도|n|taekwondo|sport|mass
태극|n|taegeuk|idea|mass
태극기|n|Korean flag|artifact
태동|n|beginnings|event|pl
태동하다|v|emerge|event|vi
태만|n|negligence|quality|mass
태몽|n|conception dream|event
태반|n|placenta|body
태산|n|great mountain|land
태생|n|birth|event|mass
태스크포스|n|task force|org
태양신|n|sun god|person
태연히|adv|calmly|manner
태자|n|crown prince|title|male
태초|n|beginning|time|the
태평|n|peace|state|mass
택|n|tag|artifact
탱고|n|tango|media|mass
터놓다|v|open up|act
터덜터덜|adv|wearily|manner
터무니없이|adv|absurdly|degree
터빈|n|turbine|device
터치|n|touch|act
터트리다|v|set off|act
턱없이|adv|ridiculously|degree
턴|n|turn|motion
털가죽|n|pelt|substance
털실|n|yarn|cord|mass
털썩|adv|heavily|manner
텃밭|n|vegetable garden|place
텅텅|adv|completely|degree
테|n|rim|artifact
테너|n|tenor|title
테러리즘|n|terrorism|crime|mass
테러범|n|terrorist|person
테레비|n|TV|device|mass prep=on
테마|n|theme|idea
테스토스테론|n|testosterone|substance|mass
테스트하다|v|test|act
테크놀로지|n|technology|field|mass
테크닉|n|technique|quality
텐트|n|tent|artifact
텔레콤|n|telecom|org
텔레파시|n|telepathy|perception|mass
템포|n|tempo|quantity
토굴|n|cave|place
토론자|n|panelist|person
토목|n|civil engineering|field|mass
토박이|n|native|person
토벌하다|v|subdue|act
토사|n|earth and sand|substance|mass
토성|name|Saturn|nature|prep=on
토성|n|earthen fortress|building|near:백제,유적,쌓다,발굴
토스트|n|toast|food|mass
토의하다|v|discuss|speech
토착|a|indigenous|quality
토크|n|talk|speech
토크|n|torque|quantity|mass near:엔진,모터,출력,마력,회전
토큰|n|token|artifact
토템|n|totem|artifact
톡|adv|lightly|manner
톡톡히|adv|amply|manner
톨게이트|n|tollgate|way|prep=at
톱니|n|teeth|artifact|pl
톱니바퀴|n|gear|artifact
통감하다|v|feel _ keenly|emotion
통계적|a|statistical|quality
통계청|name|Statistics Korea|org
통곡하다|v|wail|act|vi
통관|n|customs clearance|act|mass
통근|n|commuting|motion|mass adj=commuter
통금|n|curfew|law
통나무|n|log|substance
통념|n|conventional wisdom|idea|mass
통달하다|v|master|thought|에=obj
통독|n|German unification|event|mass
통사|n|syntax|field|mass adj=syntactic
통사적|a|syntactic|quality
통산|a|career|quality
통상부|n|trade ministry|org|the
통상적|a|usual|quality
통속적|a|popular|quality
통신비|n|phone bill|money
통신사|n|carrier|org
통신사|n|news agency|org|near:보도하다,기자,뉴스,국영,언론
통신원|n|correspondent|title
통역|n|interpretation|speech|mass
통유리|n|plate glass|substance|mass
통일성|n|unity|quality|mass
통일적|a|unified|quality
통제력|n|control|quality|mass
통조림|n|canned food|food|mass
통지|n|notice|speech
통지서|n|notice|text
통지하다|v|notify|speech|에게=obj 에=obj 을=of
통째|n|whole|quantity|the
통째로|adv|whole|manner
통찰|n|insight|thought|에=into
통찰력|n|insight|quality|mass
통찰하다|v|discern|thought
통치권|n|sovereignty|law|mass
통통하다|a|plump|quality
통틀다|v|take _ together|act
통폐합|n|consolidation|act|mass
통폐합하다|v|consolidate|act|로=into
통풍|n|ventilation|event|mass
통풍|n|gout|disease|mass near:요산,관절,환자,질환,통증
통학하다|v|commute to school|motion|vi
통합적|a|integrated|quality
통행료|n|toll|money
통화량|n|money supply|money|the
통화하다|v|talk on the phone|speech|vi
퇴각|n|retreat|motion
퇴근길|n|way home from work|way|the prep=on
퇴색하다|v|fade|change|vi
퇴역|n|retirement|event|mass adj=retired
퇴원|n|discharge|event|mass
퇴임하다|v|step down|event|vi
퇴장|n|exit|motion
퇴적|n|sedimentation|event|mass adj=sedimentary
퇴적층|n|sedimentary layer|nature
퇴조|n|decline|change
퇴직|n|retirement|event|mass
퇴직하다|v|retire|event|을=from 에서=from
퇴출|n|expulsion|act|mass
퇴치|n|eradication|act|mass
퇴폐|n|decadence|state|mass adj=decadent
퇴폐적|a|decadent|quality
퇴학|n|expulsion|act|mass
툇마루|n|wooden porch|place|prep=on
투고|n|submission|text
투구|n|pitching|sport|mass
투구|n|helmet|clothing|near:갑옷,방패,칼,병사,기사 verb:쓰다,벗다
투덜대다|v|grumble|speech
투명|a|transparent|quality
투명성|n|transparency|quality|mass
투박하다|a|crude|quality
투병|n|battle with illness|act
투사|n|fighter|person
투서|n|anonymous letter|text
투숙하다|v|stay|act|vi 에=at
투신|n|suicide leap|act
투신사|n|investment trust company|org
투신하다|v|devote oneself|act|에=to
투신하다|v|jump|motion|vi 에=into near:한강,옥상,아파트,다리,강,바다,숨지다
투약|n|medication|act|mass
투약하다|v|administer|act
투여하다|v|administer|act|에=to
투옥|n|imprisonment|act|mass
투우사|n|bullfighter|person
투자비|n|investment cost|money
투자액|n|investment|money|mass
투쟁하다|v|fight|act|vi
투정|n|complaining|speech|mass
투지|n|fighting spirit|emotion|mass
투척하다|v|throw|act|에=at 에게=at
투철하다|a|strong|quality
투표권|n|right to vote|law|the
투표소|n|polling station|building|prep=at
투표용지|n|ballot|text
투표율|n|turnout|quantity|mass
투표하다|v|vote|act|vi 에게=for
투표함|n|ballot box|artifact
투피스|n|two-piece suit|clothing
투혼|n|fighting spirit|emotion|mass
툭하면|adv|at the drop of a hat|manner
퉁기다|v|pluck|act
퉁명스럽다|a|curt|quality
퉁퉁|adv|badly|degree
튀김|n|fried food|food|mass
튕기다|v|bounce|motion
튜브|n|tube|artifact
튤립|n|tulip|plant
트랜지스터|n|transistor|device
트램|n|tram|vehicle
트랩|n|trap|artifact
트러블|n|trouble|problem|mass
트렁크|n|trunk|artifact
트레이닝|n|training|act|mass
트레이드|n|trade|transfer
트레일러|n|trailer|vehicle
트렌드|n|trend|change
트로피|n|trophy|artifact
트리|n|tree|artifact
트림|n|burp|act
트윗|n|tweet|text
트집|n|nitpicking|speech|mass
트집+을 잡다|v|find fault|speech|의=with
특강|n|special lecture|speech
특검|n|special counsel|title
특검제|n|special counsel system|law
특권층|n|privileged class|group|the
특급|a|top-class|quality
특급|a|express|quality|head:열차,우편,배송
특기|n|specialty|quality
특기하다|v|note|speech
특례|n|special exception|law
특례법|n|special act|law
특별시|n|special city|city
특산물|n|local specialty|food
특선|n|special selection|abstract
특유하다|a|unique|quality|에=to
특이|a|unusual|quality
특임|n|special mission|act
특정인|n|specific person|person
특종|n|scoop|info
특징적|a|characteristic|quality
특징짓다|v|characterize|state
특허권|n|patent rights|law|pl
특화|n|specialization|change|mass adj=specialized
튼튼히|adv|firmly|manner
틀니|n|dentures|artifact|pl
틀어막다|v|plug|act
틀어박히다|v|shut oneself away|act
틀어쥐다|v|grip|act
틀어지다|v|go wrong|change|vi
틈타다|v|take advantage|act|을=of
틈틈이|adv|in spare moments|manner
틔우다|v|sprout|act
티격태격|adv|quarrelsomely|manner
티끌|n|speck of dust|substance
티비|n|TV|device|mass prep=on
티스푼|n|teaspoon|unit
티저|n|teaser|media
틱|n|tic|disease
틴|a|teen|quality
팀워크|n|teamwork|quality|mass
팀원|n|team member|person
팁|n|tip|info
파경|n|breakup|event
파고|n|wave height|quantity
파괴력|n|destructive power|quality|mass
파국|n|catastrophe|event
파급|n|spread|change|mass adj=ripple
파기|n|cancellation|act|mass
파기하다|v|break|act
파기하다|v|overturn|act|obj:원심,판결
파기하다|v|destroy|act|obj:문서,자료,기록,정보,서류
파내다|v|dig out|act
파다하다|a|widespread|quality
파라오|n|pharaoh|title
파란만장하다|a|eventful|quality
파랑새|n|bluebird|animal
파렴치하다|a|shameless|quality
파르르|adv|slightly|manner
파마|n|perm|act
파면|n|dismissal|act|mass
파면하다|v|dismiss|act|에서=from
파멸|n|ruin|event|mass
파묻다|v|bury|act
파벌|n|faction|group
파병|n|troop deployment|act
파병하다|v|deploy|transfer
파산하다|v|go bankrupt|event|vi
파생|n|derivation|change|mass adj=derivative
파생하다|v|derive|change|에서=from
파손|n|damage|event|mass
파손하다|v|damage|act
파스텔|n|pastel|color
파시스트|n|fascist|person
파시즘|n|fascism|idea|mass
파우더|n|powder|substance|mass
파이|n|pie|food
파이다|v|be hollowed out|state
파이어|n|fire|nature|mass
파이팅|intj|go for it|speech
파일럿|n|pilot|person
파출부|n|housekeeper|person|female
파충류|n|reptile|animal
파카|n|parka|clothing
파하다|v|end|event
파행|n|disruption|event
팍|adv|hard|manner
팍팍|adv|vigorously|manner
판가름|n|decision|act
판결문|n|ruling|text
판국|n|situation|state
판권|n|rights|law|pl
판단력|n|judgment|quality|mass
판도|n|landscape|state
판례|n|precedent|law
판로|n|market|place
판매고|n|sales|quantity|pl
판매점|n|store|building|prep=at
판별하다|v|determine|thought
판서|n|minister|title
판이하다|a|completely different|quality|와=from
판자|n|board|artifact
판잣집|n|shack|building
판정하다|v|judge|thought
판촉|n|sales promotion|act|mass adj=promotional
판타지|n|fantasy|media|mass
판화|n|print|media
팔꿈치|n|elbow|body
팔다리|n|limbs|body|pl
팔로우하다|v|follow|act
팔목|n|wrist|body
팔백|det|eight hundred|quantity
팔십|det|eighty|quantity
팔아넘기다|v|sell off|transfer
팔아먹다|v|sell off|transfer
팔일오|name|Liberation Day|day|prep=on
팝송|n|pop song|media
팝콘|n|popcorn|food|mass
팥|n|red beans|food|pl
패권|n|hegemony|state|mass
패기|n|spirit|quality|mass
패드|n|pad|artifact
패러다임|n|paradigm|idea
패러디|n|parody|media
패밀리|n|family|group
패배감|n|sense of defeat|emotion
패션쇼|n|fashion show|meeting|prep=at
패소|n|loss in court|event
패소하다|v|lose the case|event|vi
패스트|a|fast|quality
패스트푸드|n|fast food|food|mass
패스하다|v|pass|act
패싸움|n|gang fight|act
패이다|v|be hollowed out|state
패자|n|loser|person
패전|n|defeat|event
패치|n|patch|software
패키지|n|package|artifact
팩|n|pack|artifact
팩시밀리|n|fax machine|device
팬츠|n|pants|clothing|pl
팸플릿|n|pamphlet|text
팻말|n|sign|artifact|prep=on
팽개치다|v|throw _ aside|act
팽배하다|a|widespread|quality
팽팽히|adv|tightly|manner
퍼|n|fur|substance|mass
퍼내다|v|scoop out|act
퍼뜨리다|v|spread|act
퍼뜩|adv|suddenly|manner
퍼렇다|a|deep blue|color
퍼레이드|n|parade|meeting
퍼센트|n|percent|unit
퍼스트|a|first|quality
퍼팅|n|putting|sport|mass
퍼포먼스|n|performance|act
펀딩|n|funding|money|mass
펀치|n|punch|act
펄럭이다|v|flutter|motion|vi
펄쩍|adv|suddenly|manner
펄펄|adv|furiously|manner
펌프|n|pump|device
펑|adv|with a pop|manner
펑퍼짐하다|a|baggy|quality
페널티|n|penalty|law
페놀|n|phenol|substance|mass
페니스|n|penis|body
페이스|n|pace|quantity|prep=at
페인트칠|n|painting|act|mass
펜션|n|vacation rental|building|prep=at
펜스|n|fence|artifact
펜싱|n|fencing|sport|mass
펜촉|n|nib|tool
펭귄|n|penguin|animal
펴지다|v|straighten out|change|vi
편곡|n|arrangement|media
편곡하다|v|arrange|act
편도|n|one way|motion|mass adj=one-way
편두통|n|migraine|disease
편들다|v|side|act|을=with
편력|n|wanderings|motion|pl
편리|n|convenience|quality|mass
편법|n|expedient|plan
편승하다|v|piggyback|act|vi 에=on
편안히|adv|comfortably|manner
편의성|n|convenience|quality|mass
편의점|n|convenience store|building|prep=at
편익|n|benefit|abstract
편입|n|incorporation|act|mass
편중|n|concentration|state|mass
편집국장|n|managing editor|title
편집부|n|editorial department|org
편집자|n|editor|title
편집장|n|editor in chief|title
편차|n|deviation|quantity
편찬|n|compilation|act|mass
편찬하다|v|compile|act
편찮다|a|ill|state
편파적|a|biased|quality
편향|n|bias|quality
편향하다|v|bias|act
편협하다|a|narrow-minded|quality
폄하하다|v|disparage|speech
평가받다|v|be regarded|state|로=as
평가전|n|warm-up match|sport
평균적|a|average|quality
평균적으로|adv|on average|manner
평년|n|average year|time
평단|n|critics|group|pl
평론|n|criticism|text|mass
평면적|a|flat|quality
평민|n|commoner|person
평방|a|square|quality
평상|n|wooden platform|artifact|prep=on
평상복|n|everyday clothes|clothing|pl
평시|n|peacetime|time|mass
평신도|n|layperson|person
평안|n|peace|state|mass
평온|n|calm|state|mass
평온하다|a|calm|quality
평의회|n|council|org
평정|n|composure|state|mass
평정하다|v|conquer|act
평준화|n|equalization|change|mass
평지|n|flat land|land|mass prep=on
평탄하다|a|smooth|quality
평판|n|reputation|quality
평평하다|a|flat|quality
평하다|v|comment|speech|을=on
평행|a|parallel|quality
평행선|n|parallel lines|abstract|pl
평행하다|a|parallel|quality|와=to 에=to
평형|n|equilibrium|state|mass
폐단|n|abuse|problem
폐렴|n|pneumonia|disease|mass
폐쇄성|n|insularity|quality|mass
폐쇄적|a|closed|quality
폐수|n|wastewater|substance|mass
폐암|n|lung cancer|disease|mass
폐업|n|business closure|event
폐업하다|v|go out of business|event|vi
폐장하다|v|close|event|vi
폐품|n|junk|artifact|mass
폐하|name|Your Majesty|title
폐하다|v|abolish|act
폐해|n|harmful effects|problem|pl
포개다|v|stack|act
포격|n|shelling|act|mass
포고|n|proclamation|speech
포교|n|missionary work|act|mass
포구|n|port|place|prep=at
포대|n|sack|artifact
포대|n|battery|weapon|near:미사일,사드,포병,배치하다,포격
포대기|n|baby blanket|artifact
포도|n|grapes|food|pl
포도당|n|glucose|substance|mass
포부|n|ambition|idea
포상|n|reward|money
포수|n|catcher|title
포수|n|hunter|person|near:호랑이,사냥,총
포악하다|a|vicious|quality
포옹|n|hug|act
포옹하다|v|hug|act|와=obj
포용|n|inclusion|act|mass adj=inclusive
포용하다|v|embrace|act
포위|n|siege|act
포위하다|v|surround|act
포유류|n|mammal|animal
포장마차|n|street food stall|building|prep=at
포장지|n|wrapping paper|artifact|mass
포즈|n|pose|act
포지션|n|position|position
포진하다|v|be positioned|state
포크|n|fork|tool
포크|n|folk|media|mass near:음악,가수,록,노래,앨범
포크레인|n|excavator|vehicle
포탄|n|shell|weapon
포탈|n|portal|software
포탈|n|evasion|crime|mass mod:조세,세금
포토|n|photo|media
포트|n|port|device
포화|n|saturation|state|mass adj=saturated
포화|n|gunfire|event|mass near:전쟁,집중,적
폭격기|n|bomber|vehicle
폭동|n|riot|event
폭등하다|v|soar|change|vi 로=to
폭락|n|plunge|change|의=in
폭락하다|v|plunge|change|vi 로=to
폭력배|n|gangster|person
폭발물|n|explosive|weapon
폭소|n|burst of laughter|sound
폭압|n|oppression|act|mass
폭언|n|verbal abuse|speech|mass
폭염|n|heat wave|weather
폭주하다|v|surge|change|vi
폭죽|n|firecracker|artifact
폭탄주|n|boilermaker|drink
폭파|n|bombing|act
폭포수|n|waterfall|water
폭풍우|n|storm|weather
폰|n|phone|device|prep=on
폴더|n|folder|software
표기법|n|notation|law
표기하다|v|write|act|로=as
표류하다|v|drift|motion|vi
표명|n|expression|speech
표밭|n|voter base|group
표상|n|representation|idea
표상하다|v|represent|state
표어|n|slogan|text
표준시|n|standard time|time|mass
표준화|n|standardization|act|mass
표지판|n|sign|artifact|prep=on
표창|n|commendation|act
표창하다|v|commend|act
표출|n|expression|act
표출하다|v|express|act
푯말|n|signpost|artifact
푸근하다|a|warm|quality
푸념|n|complaint|speech
푸르스름하다|a|bluish|color
푸른색|n|blue|color|mass
푹신하다|a|soft|quality
푹푹|adv|deeply|manner
푼수|n|fool|person
풀밭|n|grass|land|the prep=on
풀벌레|n|insect|animal
풀뿌리|n|grass roots|plant|pl adj=grassroots
풀숲|n|thicket|land
풀어내다|v|unravel|act
풀어놓다|v|release|act
풀어지다|v|loosen|change|vi
풀잎|n|blade of grass|plant
풀장|n|swimming pool|place
품격|n|dignity|quality|mass
품성|n|character|quality|mass
품속|n|bosom|body
품앗이|n|labor exchange|act|mass
품종|n|variety|abstract
품종|n|breed|abstract|near:개,고양이,소,말,돼지,가축
풍|n|style|quality
풍경화|n|landscape painting|media
풍광|n|scenery|nature|mass
풍덩|adv|with a splash|manner
풍랑|n|rough seas|weather|pl
풍력|n|wind power|nature|mass adj=wind
풍류|n|refined pleasures|act|pl
풍만하다|a|voluptuous|quality
풍문|n|rumor|info
풍물|n|folk music|media|mass
풍미|n|flavor|quality
풍미하다|v|dominate|state
풍수|n|feng shui|field|mass
풍요하다|a|affluent|quality
풍자하다|v|satirize|speech
풍족하다|a|plentiful|quality
풍차|n|windmill|building
풍화|n|weathering|change|mass
프라이드|n|pride|emotion|mass
프라이버시|n|privacy|state|mass
프라이팬|n|frying pan|tool
프랑스어|name|French|language
프랜차이즈|n|franchise|org
프런트|n|front desk|place|the prep=at
프레스|n|press|device
프레임|n|frame|artifact
프로그래머|n|programmer|person
프로그래밍|n|programming|field|mass
프로덕션|n|production|org
프로세스|n|process|event
프로토콜|n|protocol|law
프로필|n|profile|info
프롤레타리아트|n|proletariat|group|the
프리|a|free|quality
프리지어|n|freesia|plant
프린터|n|printer|device
플랑크톤|n|plankton|animal|mass
플래카드|n|banner|artifact|prep=on
플러스|n|plus|quantity
플레이어|n|player|person
플레이오프|n|playoffs|sport|pl the
플레이하다|v|play|act
플롯|n|plot|idea
피겨|n|figure skating|sport|mass
피겨 스케이팅|n|figure skating|sport|mass
피고|n|defendant|person
피곤|n|fatigue|state|mass
피규어|n|figurine|artifact
피나다|a|strenuous|quality
피난|n|evacuation|motion|mass
피난민|n|refugee|person
피동적|a|passive|quality
피드백|n|feedback|info|mass
피라미|n|minnow|animal
피라미드|n|pyramid|building
피력하다|v|express|speech
피로감|n|fatigue|state|mass
피로하다|a|tired|state
피부과|n|dermatology clinic|org|adj=dermatology
피부병|n|skin disease|disease
피부색|n|skin color|color|mass
피사체|n|subject|concrete
피살|n|murder|crime
피상적|a|superficial|quality
피서|n|summer vacation|act
피서지|n|summer resort|place|prep=at
피스|n|piece|unit
피스톤|n|piston|device
피시에스|n|PCS|device|mass
피신하다|v|flee|motion|vi
피아니스트|n|pianist|title
피엑스|n|PX|building|prep=at
피임|n|contraception|act|mass
피임약|n|birth control pill|medicine
피조물|n|creature|entity
피질|n|cortex|body
피차|n|both sides|group|pl
피클|n|pickle|food
피투성이|a|covered in blood|state|post
피폐하다|a|impoverished|state
피해액|n|damage|money|mass
픽|adv|weakly|manner
픽션|n|fiction|text|mass
핀|n|pin|tool
핀잔|n|rebuke|speech
필경|adv|in the end|link
필기|n|note-taking|act|mass adj=written
필두|n|head|position
필드|n|field|place|prep=on
필력|n|writing skill|quality|mass
필로폰|n|methamphetamine|medicine|mass
필사|n|transcription|act|mass
필수품|n|necessity|artifact
필시|adv|surely|frequency
필연|n|necessity|state|mass
필연성|n|inevitability|quality|mass
필터|n|filter|device
필통|n|pencil case|artifact
핏기|n|color|color|mass
핏발|n|redness|state|mass
핏자국|n|bloodstain|substance
핑크|n|pink|color|mass
하강|n|descent|motion
하강하다|v|descend|motion|vi
하객|n|guest|person
하계|a|summer|time
하교|n|leaving school|motion|mass
하구|n|estuary|water|prep=at
하급|a|low-ranking|quality
하녀|n|maid|person|female
하늘나라|n|heaven|place|mass
하늘색|n|sky blue|color|mass
하다못해|adv|at the very least|link
하단|n|bottom|position|the prep=at
하대|n|disrespect|act|mass
하드|a|hard|quality
하등|a|lower|quality
하루속히|adv|as soon as possible|manner
하루아침|n|single day|time
하루아침에|adv|overnight|manner
하릴없이|adv|idly|manner
하마|n|hippo|animal
하마터면|adv|almost|frequency
하모니|n|harmony|sound|mass
하모니카|n|harmonica|instrument
하반신|n|lower body|body
하사|n|staff sergeant|title
하사관|n|noncommissioned officer|person
하사하다|v|bestow|transfer|에게=on
하소연|n|complaint|speech
하소연하다|v|complain|speech|을=about
하수도|n|sewer|way
하수인|n|henchman|person
하숙|n|boarding|act|mass
하숙비|n|room and board|money|mass
하숙생|n|boarder|person
하숙집|n|boarding house|building|prep=at
하순|n|end|time|the prep=at
하얀색|n|white|color|mass
하여간|adv|anyway|link
하염없이|adv|endlessly|manner
하이|a|high|quality
하이라이트|n|highlight|event
하이테크|a|high-tech|quality
하이힐|n|high heels|clothing|pl
하중|n|load|quantity
하지|n|summer solstice|day|the prep=at
하차|n|getting off|motion|mass
하차하다|v|get off|motion|vi 에서=at
하차하다|v|leave|act|에서=obj arg:프로그램,드라마,방송,작품
하청|n|subcontracting|act|mass
하체|n|lower body|body
하층|n|lower class|group|adj=lower
하키|n|hockey|sport|mass
하품|n|yawn|act
하품하다|v|yawn|act|vi
하프|n|harp|instrument
하프|a|half|quantity|head:마라톤,타임,코스,라인
하행선|n|southbound line|way|prep=on
하향|a|downward|quality
학교생활|n|school life|act|mass
학교장|n|principal|title
학군|n|school district|region
학내|n|campus|place|bare prep=on
학년도|n|academic year|time
학대하다|v|abuse|crime
학도|n|student|person
학벌|n|academic background|quality
학부|n|faculty|org|adj=undergraduate
학부형|n|parents|kin|pl
학생증|n|student ID|text
학생회|n|student council|org
학설|n|theory|idea
학술적|a|academic|quality
학술지|n|journal|text
학습자|n|learner|person
학습지|n|workbook|text
학연|n|school ties|state|pl
학용품|n|school supplies|artifact|pl
학자금|n|tuition|money|mass
학장|n|dean|title
학적|n|school register|text
학점|n|credit|unit
학점|n|grades|quantity|pl verb:좋다,나쁘다,높다,낮다
학창|n|school|time|mass
한가롭다|a|leisurely|quality
한갓|adv|merely|degree
한겨울|n|midwinter|time|mass
한결같다|a|constant|quality
한계선|n|limit|abstract
한계성|n|limitation|quality
한곳|n|one place|place|mass
한국말|name|Korean|language
한국사|n|Korean history|field|mass
한국판|n|Korean version|text
한글날|name|Hangul Day|day|prep=on
한기|n|chill|state
한나절|n|half a day|duration|mass
한낮|n|midday|time|mass prep=at
한대|n|frigid zone|region|the
한류|name|Korean Wave|event|the
한류|n|cold current|water|near:난류,해류,바다,해역
한마음|n|one mind|emotion|mass
한몫|n|share|quantity
한몫하다|v|play a part|act|에=in
한발|adv|a step|manner
한밤|n|middle of the night|time|the
한산하다|a|quiet|quality
한시적|a|temporary|quality
한식|n|Korean food|food|mass
한심스럽다|a|pathetic|quality
한약업사|n|herbalist|person
한약재|n|medicinal herb|medicine
한여름|n|midsummer|time|mass
한옥|n|traditional Korean house|building
한의|n|Korean medicine|field|mass
한의대생|n|Korean medicine student|person
한의원|n|Korean medicine clinic|building|prep=at
한인|n|Korean|person|adj=Korean
한자어|n|Sino-Korean word|language
한잔하다|v|have a drink|act|vi
한정|n|limit|abstract|adj=limited
한정식|n|Korean set meal|food
한집|n|same house|building|the
한차례|adv|once|manner
한탄|n|lament|speech
한탄하다|v|lament|speech
한파|n|cold wave|weather
한평생|n|lifetime|duration
한화|name|Hanwha|org
한화|n|Korean currency|money|mass near:달러,약,유로,엔,환산하다
할당|n|allocation|act
할당제|n|quota system|plan
할당하다|v|allocate|transfer
할라피뇨|n|jalapeño|food
할머님|n|grandmother|kin|female
할멈|n|old woman|person|female
할미|n|granny|kin|female
할부|n|installments|money|pl
할애하다|v|devote|transfer
할증|n|surcharge|money
핥다|v|lick|act
함박눈|n|heavy snow|weather|mass
함성|n|shout|sound
함유량|n|content|quantity|mass
함축하다|v|imply|state|stative
합격자|n|successful applicant|person
합계|n|total|quantity
합당|n|party merger|event
합류|n|joining|act|mass
합리주의|n|rationalism|idea|mass
합리화하다|v|rationalize|thought
합방|n|annexation|event|mass
합법|a|legal|quality
합법화|n|legalization|act|mass
합병증|n|complication|disease
합병하다|v|merge|act
합병하다|v|annex|act|obj:@region,영토
합산하다|v|add up|act
합성어|n|compound word|language
합성하다|v|synthesize|act
합세하다|v|join forces|act|vi
합숙|n|training camp|act
합의서|n|agreement|text
합의점|n|common ground|idea|mass
합작품|n|joint work|artifact
합작하다|v|collaborate|act|을=on
합장|n|joining of palms|act|mass
합주|n|ensemble|media
합참|name|Joint Chiefs of Staff|org|the
합창단|n|choir|group
합판|n|plywood|substance|mass
합헌|a|constitutional|quality
핫|a|hot|quality
핫도그|n|hot dog|food
항간|n|public|group|the prep=among
항거하다|v|resist|act|에=obj
항고|n|appeal|law
항문|n|anus|body|adj=anal
항변|n|protest|speech
항변하다|v|protest|speech
항복|n|surrender|act|mass
항생제|n|antibiotic|medicine
항성|n|star|nature|adj=stellar
항소|n|appeal|law
항시|adv|always|frequency
항암제|n|anticancer drug|medicine
해결사|n|troubleshooter|person
해골|n|skull|body
해괴하다|a|bizarre|quality
해금|n|haegeum|instrument
해님|n|sun|nature|the
해독|n|decoding|act|mass
해독|n|detoxification|act|mass near:간,독,독소,알코올,작용
해독하다|v|decipher|thought
해로|n|sea route|way
해류|n|ocean current|water
해맑다|a|bright|quality
해묵다|a|long-standing|quality
해바라기|n|sunflower|plant
해박하다|a|knowledgeable|quality|에=about
해발|n|elevation|quantity|prep=at
해방감|n|sense of liberation|emotion
해방하다|v|liberate|act|에서=from
해변가|n|beach|land|prep=on
해병대|name|Marine Corps|org|the
해보다|v|try|act
해부|n|dissection|act
해부학적|a|anatomical|quality
해빙|n|thaw|change
해빙|n|sea ice|nature|mass near:북극,남극,면적,녹다
해산물|n|seafood|food|mass
해상도|n|resolution|quantity
해설하다|v|explain|speech
해수면|n|sea level|quantity|mass
해안가|n|coast|land|prep=on
해안선|n|coastline|land
해양부|n|maritime ministry|org|the
해왕성|name|Neptune|nature
해외여행|n|overseas travel|motion|mass
해운|n|shipping|field|mass
해이|n|laxity|state|mass
해이하다|a|lax|quality
해일|n|tidal wave|weather
해임하다|v|dismiss|act|에서=from
해장국|n|hangover soup|food|mass
해적|n|pirate|person
해전|n|naval battle|event
해직|n|dismissal|act|mass adj=dismissed
해초|n|seaweed|plant|mass
해충|n|pest|animal
해치우다|v|finish off|act
해커|n|hacker|person
해킹|n|hacking|crime|mass
해탈|n|liberation|state|mass
해파리|n|jellyfish|animal
해협|n|strait|water
핵분열|n|nuclear fission|event|mass
핸드|n|hand|body
핸드백|n|handbag|artifact
핸드볼|n|handball|sport|mass
핸들|n|steering wheel|device
햄|n|ham|food|mass
행각|n|spree|act
행동거지|n|behavior|act|mass
행방|n|whereabouts|place|pl
행복감|n|happiness|emotion|mass
행사장|n|venue|place|prep=at
행선지|n|destination|place
행세|n|pretense|act
행세하다|v|pose|act|vi 로=as
행실|n|conduct|act|mass
행여|adv|by any chance|manner
행위자|n|actor|person
행장|n|bank president|title
행주|n|dishcloth|artifact
행진하다|v|march|motion|vi 을=through
행패|n|violent behavior|act|mass
향가|n|hyangga|text|mass
향긋하다|a|fragrant|quality
향기롭다|a|fragrant|quality
향나무|n|juniper|plant
향내|n|fragrance|quality
향년|n|age|quantity|the prep=at
향락|n|pleasure|emotion|mass
향로|n|incense burner|artifact
향료|n|spice|substance
향방|n|direction|abstract
향배|n|direction|abstract
향신료|n|spice|food
향약|n|village code|law
향연|n|feast|meeting
향유하다|v|enjoy|act
향응|n|entertainment|act|mass
향촌|n|rural community|city
향토|a|local|quality
허가증|n|permit|text
허가하다|v|permit|act|comp=objto
허겁지겁|adv|hurriedly|manner
허구적|a|fictional|quality
허구하다|a|endless|quality
허기|n|hunger|state|mass
허기지다|a|famished|state
허깨비|n|phantom|entity
허다하다|a|common|quality
허덕이다|v|struggle|state|vi 에=with
허둥거리다|v|rush about|act|vi
허둥대다|v|rush about|act|vi
허둥지둥|adv|hurriedly|manner
허리띠|n|belt|clothing
허리춤|n|waistband|clothing
허망하다|a|futile|quality
허무|n|emptiness|emotion|mass
허무하다|a|empty|quality
허물|n|fault|problem
허물|n|skin|body|verb:벗다 near:뱀,매미
허브|n|hub|place
허브|n|herb|plant|near:향,차,요리,식물,향신료,오일,잎
허비하다|v|waste|act|에=on
허사|n|wasted effort|act
허상|n|illusion|idea
허세|n|bravado|act|mass
허송세월|n|waste of time|act
허심탄회하다|a|candid|quality
허영|n|vanity|quality|mass
허우적거리다|v|flounder|motion|vi
허울|n|facade|quality
허전하다|a|empty|emotion
허접하다|a|shoddy|quality
허탈하다|a|dejected|emotion
허파|n|lung|body
허풍|n|bluster|speech|mass
허하다|a|weak|state
헉|intj|whoa|sound
헌신|n|dedication|act|mass 에=to
헌신적|a|devoted|quality
헌신하다|v|devote oneself|act|에=to
헌장|n|charter|law
헌책|n|used book|text
헌책방|n|used bookstore|building|prep=at
헌혈|n|blood donation|act
헐값|n|bargain price|money|prep=at
헐다|v|tear down|act
헐다|a|sore|state|subj:@body,입안
헐렁하다|a|loose|quality
헐레벌떡|adv|breathlessly|manner
헐리웃|name|Hollywood|city
헐벗다|a|bare|state
험담|n|gossip|speech|mass
험악하다|a|hostile|quality
험준하다|a|rugged|quality
헛것|n|illusion|idea
헛기침|n|dry cough|sound
헛되다|a|vain|quality
헛되이|adv|in vain|manner
헛소리|n|nonsense|speech|mass
헝겊|n|cloth|substance
헝클어지다|v|get tangled|change|vi
헤게모니|n|hegemony|state|mass
헤다|v|count|thought
헤드|n|head|artifact
헤드라이트|n|headlight|device
헤드셋|n|headset|device
헤딩|n|header|sport
헤로인|n|heroin|medicine|mass
헤모글로빈|n|hemoglobin|substance|mass
헤비급|n|heavyweight|sport
헤어|n|hair|body|mass
헤어나다|v|escape|motion|vi
헤어스타일|n|hairstyle|quality
헤엄치다|v|swim|motion|vi
헤프다|a|wasteful|quality
헬륨|n|helium|substance|mass
헬리콥터|n|helicopter|vehicle
헹구다|v|rinse|act
혀끝|n|tip of the tongue|body|the prep=on
혁대|n|belt|clothing
혁명가|n|revolutionary|person
혁신적|a|innovative|quality
혁신하다|v|transform|change
현격하다|a|marked|quality
현기증|n|dizziness|disease|mass
현대사|n|modern history|field|mass
현대식|a|modern|quality
현대판|a|modern-day|quality
현대화|n|modernization|change|mass
현란하다|a|dazzling|quality
현모양처|n|good wife and mother|person|female
현물|n|goods|artifact|pl adj=spot
현미|n|brown rice|food|mass
현상계|n|phenomenal world|abstract|the
현세|n|present world|time|the
현수막|n|banner|artifact|prep=on
현실감|n|sense of reality|quality
현실성|n|feasibility|quality|mass
현실주의|n|realism|idea|mass
현실화|n|realization|change|mass
현악|n|string music|media|mass adj=string
현악기|n|string instrument|instrument
현자|n|sage|person
현저히|adv|significantly|degree
현존|a|existing|quality
현주소|n|current state|state|the
현판|n|signboard|artifact
현판식|n|opening ceremony|meeting|prep=at
현행범|n|offender caught in the act|person
현행법|n|current law|law|mass prep=under
현혹하다|v|mislead|act
혈|n|acupuncture point|body
혈기|n|vigor|quality|mass
혈류|n|blood flow|body|mass
혈색|n|complexion|color
혈세|n|taxpayers' money|money|mass
혈안|n|frenzy|state
혈육|n|flesh and blood|kin|mass
혈족|n|blood relative|kin
혐오|n|hatred|emotion|mass adj=hate
혐오감|n|disgust|emotion|mass
혐오스럽다|a|disgusting|quality
혐오하다|v|hate|emotion|stative
혐의자|n|suspect|person
협곡|n|canyon|land
협동심|n|team spirit|emotion|mass
협동조합|n|cooperative|org
협상하다|v|negotiate|speech
협소하다|a|cramped|size
협업|n|collaboration|act|mass
협조적|a|cooperative|quality
협주곡|n|concerto|media
협찬|n|sponsorship|act|mass
혓바닥|n|tongue|body
형광|n|fluorescence|quality|mass adj=fluorescent
형광등|n|fluorescent light|device
형국|n|situation|state
형량|n|sentence|law
형무소|n|prison|building
형벌|n|punishment|law
형부|n|brother-in-law|kin|male
형상화|n|depiction|act
형상화하다|v|depict|act
형세|n|situation|state
형수|n|sister-in-law|kin|female
형식주의|n|formalism|idea|mass
형용사|n|adjective|language
형이상학|n|metaphysics|field|mass
형이상학적|a|metaphysical|quality
형제자매|n|siblings|kin|pl
형질|n|trait|quality
형체|n|shape|quality
형태론|n|morphology|field|mass
형태적|a|morphological|quality
형편없다|a|terrible|quality
형편없이|adv|terribly|degree
형평|n|equity|quality|mass
형평성|n|fairness|quality|mass
혜성|n|comet|nature
혜안|n|insight|quality|mass
호가하다|v|be priced|state|을=at 에=at
호국|n|national defense|act|mass adj=patriotic
호기|n|good opportunity|time
호기성|a|aerobic|quality
호도하다|v|gloss over|speech
호되다|a|severe|quality
호두|n|walnut|food
호들갑|n|fuss|act
호루라기|n|whistle|tool
호명하다|v|call|speech
호모|name|Homo|animal
호미|n|hoe|tool
호봉|n|pay grade|quantity
호소|n|appeal|speech
호소력|n|appeal|quality|mass
호송|n|escort|act
호송하다|v|escort|motion
호숫가|n|lakeside|land|prep=by
호스텔|n|hostel|building|prep=at
호스티스|n|hostess|person|female
호실|n|room|building
호위하다|v|escort|act
호응하다|v|respond|act|vi 에=to
호의|n|goodwill|emotion|mass
호의적|a|favorable|quality|에=to
호재|n|good news|info|mass
호전적|a|belligerent|quality
호족|n|local gentry|group|pl
호출|n|call|speech
호칭어|n|term of address|language
호칭하다|v|call|speech|로=obj
호통|n|scolding|speech
호프|n|draft beer|drink|mass
호호|intj|ho ho|sound
호화|a|luxury|quality
호화롭다|a|luxurious|quality
호환성|n|compatibility|quality|mass
호황|n|boom|state
호흡하다|v|breathe|act
호흡형|n|breathing pattern|abstract
혹독하다|a|harsh|quality
혹자|n|some people|person|pl
혹한|n|bitter cold|weather|mass
혼내다|v|scold|speech
혼동|n|confusion|thought|mass
혼동하다|v|confuse|thought|로=with
혼란기|n|period of turmoil|time
혼란하다|a|chaotic|quality
혼례|n|wedding|meeting
혼례식|n|wedding ceremony|meeting|prep=at
혼미하다|a|dazed|state
혼선|n|confusion|state|mass
혼성|a|mixed|quality
혼수|n|trousseau|artifact
혼수상태|n|coma|disease
혼신|n|whole being|body
혼인하다|v|marry|act|와=obj
혼잡하다|a|crowded|quality|로=with
혼재하다|v|coexist|state|vi stative
혼탁하다|a|murky|quality
혼합물|n|mixture|substance
혼합하다|v|mix|act
혼혈|n|mixed race|quality|mass adj=mixed-race
홀가분하다|a|relieved|emotion
홀리다|v|be bewitched|state|에=by 에게=by
홀리다|v|bewitch|act|obj:*
홀수|n|odd number|quantity|adj=odd
홀아비|n|widower|person|male
홀어머니|n|widowed mother|kin|female
홀연히|adv|suddenly|manner
홀짝|adv|in one gulp|manner
홀짝거리다|v|sip|act
홈페어|n|home fair|meeting
홈피|n|website|software|prep=on
홍|n|red|color|mass
홍색|n|red|color|mass
홍어|n|skate|animal
홍역|n|measles|disease|mass
홍익인간|name|Hongik Ingan|idea
홍차|n|black tea|drink|mass
홍채|n|iris|body
홍합|n|mussel|food
화공|n|chemical engineering|field|mass
화기|n|firearm|weapon
화끈거리다|v|burn|state|vi
화끈하다|a|fiery|quality
화내다|v|get angry|emotion|vi 에게=at
화두|n|hot topic|idea
화들짝|adv|with a start|manner
화력|n|firepower|weapon|mass
화력|a|thermal|quality|head:발전,발전소
화목하다|a|harmonious|quality
화물선|n|cargo ship|vehicle
화물차|n|truck|vehicle
화백|n|painter|title
화법|n|way of speaking|speech
화병|n|vase|artifact
화병|n|anger disorder|disease|mass verb:나다,걸리다,앓다,죽다
화보|n|pictorial|media
화사하다|a|bright|quality
화살표|n|arrow|info
화약|n|gunpowder|substance|mass
화염|n|flames|nature|pl
화염병|n|Molotov cocktail|weapon
화음|n|chord|sound
화이트|n|white|color|mass
화이팅|intj|go for it|speech
화장대|n|dressing table|artifact|prep=on
화장지|n|toilet paper|artifact|mass
화장하다|v|put on makeup|act
화장하다|v|cremate|act|obj:시신,유해,시체 near:유골,장례
화젯거리|n|topic of conversation|idea
화질|n|picture quality|quality|mass
화창하다|a|sunny|weather
화초|n|plants|plant|pl
화친|n|peace|state|mass
화투|n|hwatu|sport|mass
화폭|n|canvas|artifact|prep=on
화풍|n|painting style|quality
화학자|n|chemist|title
화합하다|v|unite|act|vi
화해하다|v|reconcile|act|vi
확고히|adv|firmly|manner
확성기|n|loudspeaker|device
확실성|n|certainty|quality|mass
확실시되다|v|be considered certain|state
확연하다|a|clear|quality
확연히|adv|clearly|degree
확증하다|v|confirm|thought
확진자|n|confirmed case|person
확충하다|v|expand|change
환|n|exchange|money|mass
환각|n|hallucination|perception
환갑|n|sixtieth birthday|day
환경농|n|eco-friendly farming|field|mass
환경오염|n|environmental pollution|problem|mass
환경적|a|environmental|quality
환기|n|ventilation|act|mass
환담|n|friendly chat|speech
환란|n|currency crisis|event
환매|n|redemption|transfer
환멸|n|disillusionment|emotion|mass 에=with
환부|n|affected area|body
환불|n|refund|money
환불하다|v|refund|transfer
환산하다|v|convert|act|로=into
환생하다|v|be reincarnated|event|로=as
환성|n|cheer|sound
환수|n|recovery|act|mass
환영회|n|welcome party|meeting|prep=at
환원|n|reduction|change|mass
환원하다|v|reduce|change|로=to
환원하다|v|give back|transfer|arg:사회 obj:재산,이익,수익
환장하다|v|go crazy|emotion|vi 에=over
환풍구|n|vent|artifact
환풍기|n|exhaust fan|device
환호|n|cheers|sound|pl
환호성|n|cheers|sound|pl
환호하다|v|cheer|act|vi 에=at 에게=for
환희|n|joy|emotion|mass
환히|adv|brightly|manner
활개|n|limbs|body|pl
활개+를 치다|v|run rampant|act|vi
활기차다|a|lively|quality
활달하다|a|outgoing|quality
활동가|n|activist|person
활동성|n|activity|quality|mass
활동적|a|active|quality
활력소|n|source of energy|abstract
활로|n|way out|plan
활보하다|v|roam|motion
활성화하다|v|revitalize|change
활성화하다|v|activate|change|obj:기능,세포,계정,효소,유전자,단백질,뇌,수용체
활쏘기|n|archery|sport|mass
활활|adv|fiercely|manner
활황|n|boom|state
황|n|sulfur|substance|mass
황금기|n|golden age|time
황금빛|n|gold|color|mass adj=golden
황금색|n|gold|color|mass adj=golden
황당무계하다|a|preposterous|quality
황량하다|a|desolate|quality
황무지|n|wasteland|land
황산|n|sulfuric acid|substance|mass
황색|n|yellow|color|mass
황실|n|imperial family|group|the adj=imperial
황쏘가리|n|golden mandarin fish|animal
황야|n|wilderness|land|the
황태자|n|crown prince|title|male
황폐하다|a|desolate|state
황폐화|n|devastation|change|mass
황혼|n|twilight|time|mass prep=at
황홀경|n|ecstasy|emotion|mass
황후|n|empress|title|female
홱|adv|abruptly|manner
횃불|n|torch|tool
회갑|n|sixtieth birthday|day
회개하다|v|repent|act
회계사|n|accountant|title
회고하다|v|recall|thought
회교|name|Islam|idea|adj=Islamic
회교도|n|Muslim|person
회군|n|withdrawal of troops|motion
회군하다|v|turn the army back|motion
회귀|n|return|motion
회귀|n|regression|abstract|mass near:분석,선형,통계,모형,변수
회귀하다|v|return|motion|vi
회복세|n|recovery|change
회복실|n|recovery room|building
회부하다|v|refer|transfer
회비|n|membership fee|money
회사원|n|office worker|person
회사채|n|corporate bond|money
회상|n|recollection|thought
회상하다|v|recall|thought
회색빛|n|gray|color|mass
회생|n|revival|change|mass
회수|n|recovery|act|mass
회수하다|v|recover|act
회수하다|v|recall|act|obj:제품,상품,식품
회식|n|company dinner|meeting|prep=at
회신|n|reply|text
회심|n|satisfaction|emotion|mass
회오리|n|whirlwind|weather
회오리바람|n|whirlwind|weather
회원권|n|membership|law
회유|n|appeasement|act|mass
회의록|n|minutes|text|pl
회의실|n|conference room|building
회의장|n|conference hall|building
회의적|a|skeptical|quality|에=about
회의하다|v|have a meeting|act|vi
회장단|n|leadership|group|the
회장직|n|chairmanship|state
회초리|n|cane|tool
회포|n|pent-up feelings|emotion|pl
회피|n|avoidance|act|mass
회한|n|remorse|emotion|mass
회합|n|meeting|meeting|prep=at
회항하다|v|turn back|motion|vi
획|n|stroke|text
획일적|a|uniform|quality
횡격막|n|diaphragm|body
횡단|n|crossing|motion
횡단보도|n|crosswalk|way|prep=at
횡단하다|v|cross|motion
횡령하다|v|embezzle|crime
횡설수설|n|gibberish|speech|mass
횡설수설하다|v|ramble|speech|vi
횡재|n|windfall|event
효도|n|filial duty|act|mass
효도하다|v|be devoted|act|에게=to
효성|n|filial devotion|quality|mass
효소|n|enzyme|substance
효시|n|forerunner|abstract
효자|n|devoted son|kin|male
효험|n|efficacy|quality|mass
후견인|n|guardian|person
후견주의|n|clientelism|idea|mass
후계|n|succession|event|mass
후다닥|adv|hurriedly|manner
후대|n|later generations|group|pl
후덕하다|a|generous|quality
후덥지근하다|a|muggy|weather
후딱|adv|quickly|manner
후려치다|v|whack|act
후련하다|a|relieved|emotion
후렴|n|chorus|media
후문|n|back gate|way|prep=at
후미지다|a|secluded|quality
후반기|n|second half|time|the
후반전|n|second half|sport|the
후발|a|late-starting|quality
후방|n|rear|position|the adj=rear
후보작|n|nominee|media
후비다|v|pick|act
후생|n|welfare|state|mass
후예|n|descendant|kin
후원금|n|donation|money
후원자|n|sponsor|person
후원하다|v|sponsor|act
후원회|n|supporters' association|org
후일|n|future|time|the
후일|adv|later|frequency
후임|n|successor|person
후임자|n|successor|person
후줄근하다|a|shabby|quality
후지다|a|lousy|quality
후진|n|reverse|motion|mass
후진|n|younger generation|group|the near:양성,양성하다,교육
후진국|n|underdeveloped country|country
후진성|n|backwardness|quality|mass
후천적|a|acquired|quality
후추|n|pepper|food|mass
후춧가루|n|ground pepper|food|mass
후학|n|younger scholars|person|pl
후후|intj|heh heh|sound
훅|adv|suddenly|manner
훅|n|hook|act
훈계|n|admonition|speech
훈련소|n|training camp|building|prep=at
훈장|n|medal|artifact
훈장|n|village teacher|title|near:서당,학동
훌륭히|adv|admirably|manner
훌훌|adv|lightly|manner
훑다|v|scan|perception
훤칠하다|a|tall|size
훤히|adv|clearly|manner
훨|adv|much|degree
훨훨|adv|freely|manner
휑하다|a|empty|quality
휘|adv|with a whoosh|manner
휘감기다|v|be wrapped|state
휘감다|v|wind|act|을=around
휘날리다|v|flutter|motion
휘다|v|bend|change
휘둘리다|v|be swayed|state|에=by 에게=by
휘둥그레지다|v|widen|change|vi
휘몰아치다|v|rage|event|vi
휘어잡다|v|grab|act
휘어지다|v|bend|change|vi
휘청거리다|v|stagger|motion|vi
휘청이다|v|stagger|motion|vi
휘파람|n|whistle|sound
휘파람+을 불다|v|whistle|act|vi
휘하|n|command|state|mass prep=under
휘황하다|a|dazzling|quality
휘휘|adv|round and round|manner
휠씬|adv|much|degree
휠체어|n|wheelchair|vehicle
휴|intj|phew|sound
휴가철|n|vacation season|time|the
휴게소|n|rest stop|building|prep=at
휴교|n|school closure|event
휴대용|a|portable|quality
휴대하다|v|carry|act
휴머니즘|n|humanism|idea|mass
휴양|n|recreation|act|mass
휴양지|n|resort|place|prep=at
휴전선|n|armistice line|place|the
휴지|n|toilet paper|artifact|mass
휴직|n|leave of absence|time
휴진|n|clinic closure|event
휴학|n|leave of absence|time
휴학하다|v|take time off from school|act|vi
흉|n|fault|problem
흉곽|n|rib cage|body
흉년|n|bad harvest|event
흉상|n|bust|artifact
흉악하다|a|heinous|quality
흉작|n|poor harvest|event
흉측하다|a|hideous|quality
흉터|n|scar|body
흉하다|a|ugly|quality
흉호흡|n|chest breathing|act|mass
흐느끼다|v|sob|act|vi
흐느낌|n|sobbing|sound|mass
흐릿하다|a|blurry|quality
흑색|n|black|color|mass
흑점|n|sunspot|nature
흑진주|n|black pearl|artifact
흑흑|intj|boohoo|sound
흔들거리다|v|sway|motion|vi
흔들의자|n|rocking chair|artifact
흔쾌히|adv|gladly|frequency
흘겨보다|v|glare|perception|을=at
흘기다|v|glare|perception|을=at
흘낏|adv|briefly|manner
흘러넘치다|v|overflow|event|vi
흘러들다|v|flow|motion|vi 에=into 로=into
흘려보내다|v|let _ flow|transfer
흙덩이|n|clod|substance
흙먼지|n|dust|substance|mass
흙탕물|n|muddy water|substance|mass
흠모하다|v|admire|emotion|stative
흠잡다|v|find fault|speech|을=with
흠집|n|scratch|problem
흠칫|adv|with a start|manner
흠칫하다|v|flinch|act|vi
흡연자|n|smoker|person
흡족하다|a|satisfied|emotion|에=with
흡혈귀|n|vampire|person
흥건하다|a|soaked|state|로=with
흥겹다|a|merry|quality
흥얼거리다|v|hum|act
흥정|n|bargaining|act|mass
흥행하다|v|be a hit|event
흩날리다|v|flutter|motion|vi
흩뿌리다|v|scatter|act
희구하다|v|long|emotion|을=for
희귀|a|rare|quality
희귀종|n|rare species|animal
희귀하다|a|rare|quality
희극|n|comedy|media
희극적|a|comic|quality
희끗희끗하다|a|graying|color
희로애락|n|joys and sorrows|emotion|pl
희롱|n|harassment|act|mass
희롱하다|v|harass|act
희망자|n|applicant|person
희망적|a|hopeful|quality
희박하다|a|slim|quality
희박하다|a|thin|quality|subj:공기,대기,산소
희비|n|joy and sorrow|emotion|mass
희생물|n|victim|entity
희생양|n|scapegoat|person
희석|n|dilution|change|mass
희소하다|a|scarce|quality
희열|n|joy|emotion|mass
희한하다|a|strange|quality
흰머리|n|gray hair|body|mass
흰수염갈매기|n|white-whiskered gull|animal
히스테리|n|hysteria|disease|mass
히죽|adv|with a grin|manner
히터|n|heater|device
히히|intj|hehe|sound
힐끔|adv|furtively|manner
힘겨루기|n|power struggle|act
힘내다|v|cheer up|emotion|vi
힘들이다|v|make an effort|act|vi
힘세다|a|strong|quality
힘없다|a|powerless|quality
힘주다|v|strain|act|vi
힘줄|n|tendon|body
힙합|n|hip-hop|media|mass
