촉|n|tip|artifact
촉망|n|promise|quality|mass
촉매제|n|catalyst|substance
촉박하다|a|tight|quality
촉진제|n|stimulant|medicine
촌닭|n|bumpkin|person
촌민|n|villager|person
촌수|n|degree of kinship|quantity
촌장|n|village chief|title
촌티|n|rustic air|quality
촘촘하다|a|dense|quality
촛대|n|candlestick|artifact
총감독|n|general director|title
총격전|n|shootout|event
총결산|n|final review|act
총계|n|total|quantity
총고용인|n|total workforce|group
총괄적|a|overall|quality
총구|n|muzzle|weapon
총국|n|general bureau|org
총궐기|n|mass rally|meeting
총대|n|gunstock|weapon
총력전|n|all-out war|event
총론|n|general principles|idea|pl
총림|n|monastic complex|building
총망라하다|v|cover|state
총면적|n|total area|quantity
총무과장|n|general affairs manager|title
총부리|n|muzzle|weapon
총사령관|n|commander in chief|title
총살|n|execution by firing squad|act|mass
총상|n|gunshot wound|disease
총상금|n|total prize money|money|mass
총서|n|series|text
총서기|n|general secretary|title
총수요|n|aggregate demand|quantity|mass
총아|n|darling|person
총애|n|favor|emotion|mass
총영사관|n|consulate general|org|prep=at
총인구|n|total population|quantity
총잡이|n|gunslinger|person
총점|n|total score|quantity
총책|n|ringleader|person
총책임자|n|person in charge|person
총총히|adv|hurriedly|manner
총칭|n|general term|language|의=for
총칭하다|v|refer collectively|speech|을=to
총칼|n|guns and swords|weapon|pl
총학생회장|n|student body president|title
총화|n|sum total|quantity
총회장|n|general assembly president|title
최강자|n|champion|person
최고령|a|oldest|quality
최고봉|n|highest peak|land|the
최고액|n|highest amount|money|the
최고위|a|highest-ranking|quality
최고점|n|highest point|quantity|the
최고조|n|peak|state|prep=at
최고치|n|record high|quantity
최대치|n|maximum|quantity
최대화하다|v|maximize|act
최상급|a|top-grade|quality
최선책|n|best option|plan|the
최신형|n|latest model|artifact|the adj=latest
최적화|n|optimization|act|mass
최하위|n|last place|position|mass adj=lowest
최후통첩|n|ultimatum|speech
추경안|n|supplementary budget bill|law
추계하다|v|estimate|thought|로=at
추골|n|vertebra|body
추나|n|chuna therapy|act|mass
추념공간|n|memorial space|place
추도식|n|memorial service|meeting|prep=at
추돌하다|v|rear-end|event|와=obj
추동하다|v|drive|act
추레하다|a|shabby|quality
추렴하다|v|pool|act
추론하다|v|infer|thought|에서=from
추리력|n|reasoning ability|quality|mass
추모비|n|memorial|artifact
추모식|n|memorial service|meeting|prep=at
추모제|n|memorial service|meeting|prep=at
추문|n|scandal|event
추분|n|autumnal equinox|day|the
추상같다|a|stern|quality
추상성|n|abstractness|quality|mass
추석날|name|Chuseok|day|prep=on
추석빔|n|Chuseok clothes|clothing|pl
추수하다|v|harvest|act
추신|n|postscript|text
추심|n|debt collection|act|mass
추앙받다|v|be revered|state|로=as
추앙하다|v|revere|emotion|로=as
추억담|n|reminiscence|speech
추잡하다|a|sordid|quality
추정치|n|estimate|quantity
추존하다|v|honor _ posthumously|act|로=as
추종|n|following|act|mass
추진위|n|steering committee|org
추징|n|additional collection|act|mass
추천서|n|letter of recommendation|text
추출|n|extraction|act|mass
추출물|n|extract|substance
추켜올리다|v|praise|speech
추태|n|disgraceful behavior|act|mass
축가|n|congratulatory song|media
축구계|n|soccer world|group|the
축구단|n|soccer club|org
축구장|n|soccer field|place|prep=on
축구하다|v|play soccer|sport|vi
축대|n|retaining wall|building
축문|n|written prayer|text
축배|n|toast|act
축복받다|a|blessed|state
축색|n|axon|body
축성|n|fortress construction|act|mass
축소판|n|microcosm|abstract
축축|adv|limply|manner
축출|n|ouster|act
축포|n|gun salute|act
축하드리다|v|congratulate|speech|에게=obj 을=on
축하드립니다|intj|congratulations|speech
출가외인|n|married daughter|kin|female
출감하다|v|be released from prison|event
출격하다|v|go into action|motion|vi
출고|n|shipment|transfer
출국자|n|departing traveler|person
출근부|n|attendance book|text
출금|n|withdrawal|transfer
출납|n|receipts and payments|money|pl
출두|n|appearance|act
출렁|adv|with a lurch|manner
출력하다|v|print|act
출력하다|v|output|act|obj:신호,값,결과,데이터,영상
출발선|n|starting line|place|prep=at
출발지|n|point of departure|place|prep=at
출범식|n|launch ceremony|meeting|prep=at
출사표|n|bid|speech
출산율|n|birth rate|quantity
출석부|n|attendance book|text
출소|n|release from prison|event|mass
출소하다|v|be released from prison|event
출신자|n|native|person
출신지|n|place of origin|place
출아법|n|budding|event|mass
출애굽|name|Exodus|event|the
출어|n|fishing trip|motion
출연금|n|contribution|money
출연작|n|film|media
출옥|n|release from prison|event|mass
출입증|n|pass|text
출장비|n|travel expenses|money|pl
출장소|n|branch office|org|prep=at
출정|n|expedition|motion
출정식|n|kickoff ceremony|meeting|prep=at
출제하다|v|set|act
출중하다|a|outstanding|quality
출출하다|a|hungry|state
출타|n|absence|state
출타하다|v|go out|motion|vi
출토품|n|excavated artifact|artifact
출퇴근하다|v|commute|motion|vi
출판부|n|press|org
춤곡|n|dance music|media|mass
춤꾼|n|dancer|person
충격력|n|impact force|quantity
충견|n|faithful dog|animal
충당|n|appropriation|act|mass
충당금|n|reserve|money
충동구매|n|impulse buying|act|mass
충동성|n|impulsiveness|quality|mass
충분조건|n|sufficient condition|abstract
충성스럽다|a|loyal|quality
충신|n|loyal subject|person
충실|n|faithfulness|quality|mass
충원|n|recruitment|act|mass
충일하다|a|overflowing|state
충전재|n|filler|substance
충정|n|loyalty|emotion|mass
충족감|n|sense of fulfillment|emotion
충직하다|a|faithful|quality
충치|n|cavity|disease
충효|n|loyalty and filial piety|quality|mass
췌장|n|pancreas|body|adj=pancreatic
취객|n|drunk|person
취사|n|cooking|act|mass
취사선택하다|v|select|act
취수장|n|water intake station|building
취안저우|name|Quanzhou|city
취임사|n|inaugural address|speech
취입하다|v|record|act
취중|n|drunkenness|state|mass adj=drunken
취하하다|v|drop|act
취항|n|launch of service|event
취항하다|v|begin service|event|vi 에=to
측량하다|v|survey|act
층수|n|number of floors|quantity|the
층층|n|layers|position|pl
층층이|adv|in layers|manner
치고받다|v|trade blows|act|vi
치근대다|v|pester|act|에게=obj
치근막|n|periodontal membrane|body
치달리다|v|rush|motion|vi
치뜨다|v|raise|act
치렁치렁하다|a|long and flowing|quality
치료받다|v|be treated|act|을=for
치료사|n|therapist|person
치료자|n|therapist|person
치마저고리|n|skirt and jacket|clothing
치맛바람|n|pushy parenting|act|mass
치맛자락|n|hem of a skirt|clothing|the
치명상|n|fatal wound|disease
치명타|n|fatal blow|event
치부책|n|ledger|text
치사스럽다|a|petty|quality
치세|n|reign|duration|prep=during
치어|n|young fish|animal
치어리더|n|cheerleader|person
치열|n|row of teeth|body
치욕적|a|humiliating|quality
치자|n|gardenia|plant
치자나무|n|gardenia|plant
치적|n|achievement|act
치질|n|hemorrhoids|disease|pl
치켜뜨다|v|raise|act
치켜세우다|v|praise|speech|로=as
치켜올리다|v|raise|act
치통|n|toothache|disease
치하하다|v|commend|speech
치한|n|molester|person
치환하다|v|replace|act|로=with
칙령|n|edict|law
칙사|n|imperial envoy|person
칙서|n|imperial letter|text
친고죄|n|offense subject to complaint|crime
친교|n|friendship|state|mass
친딸|n|biological daughter|kin|female
친명파|n|pro-Ming faction|group
친목회|n|social club|org
친서|n|personal letter|text
친소|n|closeness|state|mass
친아버지|n|biological father|kin|male
친여|a|pro-government|quality
친영|a|pro-British|quality
친위대|n|royal guard|group
친위대|name|SS|org|the near:나치,히틀러,독일
친인척|n|relatives|kin|pl
친자|n|biological child|kin
친자식|n|biological child|kin
친정아버지|n|father|kin|male
친정어머니|n|mother|kin|female
친정집|n|parents' home|building|prep=at
친필|n|handwriting|text|mass adj=handwritten
친화력|n|sociability|quality|mass
칠거지악|n|seven grounds for divorce|law|pl the
칠기|n|lacquerware|artifact|mass
칠백|det|seven hundred|quantity
칠석|name|Chilseok|day|prep=on
칠흙|n|pitch darkness|color|mass
칡|n|kudzu|plant|mass
칡넝쿨|n|kudzu vine|plant
칡덩굴|n|kudzu vine|plant
칡범|n|tiger|animal
침구사|n|acupuncturist|person
침대칸|n|sleeping car|vehicle
침략자|n|invader|person
침식하다|v|erode|change
침엽수|n|conifer|plant
침입자|n|intruder|person
침잠|n|withdrawal|state|mass
침잠하다|v|sink|change|vi 에=into
침전|n|precipitation|event|mass
침전물|n|sediment|substance|mass
침전하다|v|precipitate|event|vi
침착|n|composure|quality|mass
침체하다|v|stagnate|state|vi
칩거하다|v|live in seclusion|state|vi
칭송|n|praise|speech|mass
칭송하다|v|praise|speech|로=as
칭얼거리다|v|whine|speech
카고|n|cargo|artifact|mass
카나리아|n|canary|animal
카메오|n|cameo|act
카바레|n|cabaret|building
카오스|n|chaos|state|mass
카운슬러|n|counselor|person
카운트|n|count|quantity
카운트다운|n|countdown|event
카폰|n|car phone|device
카피레프트|n|copyleft|law|mass
칵|adv|sharply|manner
칼끝|n|tip of a knife|tool|the
칼럼니스트|n|columnist|title
칼륨|n|potassium|substance|mass
칼부림|n|knife attack|crime
칼자루|n|hilt|tool
칼잡이|n|swordsman|person
칼질|n|cutting|act|mass
칼질하다|v|cut|act
칼집|n|sheath|artifact
칼집|n|cut|artifact|verb:내다,넣다
칼춤|n|sword dance|act
캐드|n|CAD|software|mass
캐러멜|n|caramel|food|mass
캐리커처|n|caricature|media
캐비닛|n|cabinet|artifact
캐주얼|a|casual|quality
캐치|n|catch|act
캐치프레이즈|n|catchphrase|text
캐치하다|v|catch|perception
캐터필러|n|caterpillar track|device
캑캑|adv|with a cough|manner
캥거루|n|kangaroo|animal
커닝|n|cheating|act|mass
커리어|n|career|act
커미션|n|commission|money
커밍아웃|n|coming out|act|mass
커버스토리|n|cover story|text
컨설턴트|n|consultant|title
컨셉트|n|concept|idea
컨트롤하다|v|control|act
컨트리|n|country|media|mass
컨퍼런스|n|conference|meeting|prep=at
컬렉션|n|collection|artifact
컬처|n|culture|field|mass
컴|n|computer|device|prep=on
컴맹|a|computer illiterate|quality
컴백하다|v|make a comeback|act|vi
컴파일러|n|compiler|software
컴퍼니|n|company|org
컴퍼스|n|compass|tool
컴퓨팅|n|computing|field|mass
컷팅|n|cutting|act|mass
컹컹|adv|loudly|manner
케어|n|care|act|mass
케이블카|n|cable car|vehicle
케이에스|name|KS|law
케익|n|cake|food
케인지언|n|Keynesian|person
케잌|n|cake|food
케첩|n|ketchup|food|mass
케케묵다|a|outdated|quality
켈트해|name|Celtic Sea|water|the
켕기다|v|feel guilty|emotion|vi
코냑|n|cognac|drink|mass
코너킥|n|corner kick|sport
코로나|name|COVID-19|disease
코로나|n|corona|nature|near:태양,일식,항성
코르덴|n|corduroy|substance|mass
코맹맹이|a|nasal|sound
코멘트|n|comment|speech
코뮌|n|commune|city
코밑|n|upper lip|body|prep=on
코브라|n|cobra|animal
코빼기|n|nose|body
코스디렉터|n|course director|person
코스트|n|cost|money
코칭스태프|n|coaching staff|group
코카콜라|name|Coca-Cola|org
코커스|n|caucus|meeting
코코아|n|cocoa|drink|mass
코코야자|n|coconut palm|plant
코크|n|coke|substance|mass
코킹|n|caulking|substance|mass
코팅지|n|coated paper|substance|mass
코호트|n|cohort|group
코흘리개|n|little kid|person
콕|adv|precisely|manner
콕콕|adv|sharply|manner
콘도미니엄|n|condominium|building
콘솔|n|console|device
콘테스트|n|contest|meeting
콘트라베이스|n|double bass|instrument
콜라겐|n|collagen|substance|mass
콜라주|n|collage|media
콜로니|n|colony|group
콜로니스트|n|colonist|person
콜로이드|n|colloid|substance
콜택시|n|call taxi|vehicle
콤바인|n|combine|vehicle
콤보|n|combo|abstract
콤팩트|a|compact|size
콤팩트디스크|n|compact disc|artifact
콧김|n|breath|body|mass
콧대|n|bridge of the nose|body|the
콧방귀|n|snort|act
콧소리|n|nasal voice|sound
콧속|n|nose|body
콧수염|n|mustache|body
콧잔등|n|bridge of the nose|body|the prep=on
콩국수|n|cold soybean noodles|food|pl
콩깍지|n|bean pod|plant
콩밥|n|rice with beans|food|mass
콩밭|n|bean field|land
콩알|n|bean|food
콩콩|adv|with little thumps|manner
콱콱|adv|hard|manner
콴타스|name|Qantas|org
쾅쾅|adv|loudly|manner
쾌거|n|feat|act
쾌락주의|n|hedonism|idea|mass
쾌재|n|delight|emotion|mass
쾌적성|n|comfort|quality|mass
쾌척하다|v|donate|transfer
쾌히|adv|gladly|frequency
쿠션|n|cushion|artifact
쿠션감|n|cushioning|quality|mass
쿨|a|cool|quality
쿨쿨|adv|soundly|manner
쿼크|n|quark|substance
퀘이사|n|quasar|nature
크랭크|n|crank|device
크레파스|n|crayon|tool
크로마키|n|chroma key|media|mass
크로스컨추리|n|cross-country|sport|mass
크루즈|n|cruise|motion|prep=on
크리스마스이브|name|Christmas Eve|day|prep=on
크리스마스트리|n|Christmas tree|artifact
크리스찬|n|Christian|person
크리스털|n|crystal|substance|mass
크리스트교|name|Christianity|idea|adj=Christian
큰가시고기|n|three-spined stickleback|animal
큰맘|n|big decision|thought
큰방|n|main room|building
큰손|n|big spender|person
큰아이|n|eldest child|kin
큰애|n|eldest child|kin
큰어머니|n|aunt|kin|female
큰오빠|n|eldest brother|kin|male
클라리넷|n|clarinet|instrument
클랙슨|n|horn|device
클러치|n|clutch|device
클로즈업|n|close-up|media
클리닉|n|clinic|building|prep=at
클리어|a|clear|quality
클리어하다|v|clear|act
클리토리스|n|clitoris|body
클릭|n|click|act
클립|n|clip|artifact
큼지막하다|a|large|size
킁킁거리다|v|sniff|act
킁킁대다|v|sniff|act
키로메터|n|kilometer|unit
키워드|n|keyword|text
키위|n|kiwi|food
킥킥|adv|with a giggle|manner
킥킥거리다|v|giggle|act|vi
킥킥대다|v|giggle|act|vi
킬킬거리다|v|chuckle|act|vi
킬트|n|kilt|clothing
킹|n|king|person
타개책|n|solution|plan
타격하다|v|strike|act
타래|n|skein|cord
타르폴린|n|tarpaulin|substance
타박|n|criticism|speech|mass
타박상|n|bruise|disease
타산지석|n|lesson|idea
타성적|a|habitual|quality
타액|n|saliva|body|mass
타율적|a|externally imposed|quality
타이|n|tie|clothing
타이벡|name|Tyvek|substance
타이핑|n|typing|act|mass
타자기|n|typewriter|device
타조|n|ostrich|animal
타향|n|strange land|place
타협안|n|compromise|plan
탁구공|n|ping-pong ball|artifact
탁상공론|n|armchair theory|idea
탁상시계|n|desk clock|device
탁아|n|child care|act|mass
탁주|n|unrefined rice wine|drink|mass
탄두|n|warhead|weapon
탄로|n|exposure|event|mass
탄로+가 나다|v|be exposed|event
탄복하다|v|marvel|emotion|vi 에=at
탄산가스|n|carbon dioxide|substance|mass
탄저균|n|anthrax|disease|mass
탄전|n|coalfield|land
탄탄대로|n|smooth road|way
탄핵하다|v|impeach|act
탄화수소|n|hydrocarbon|substance
탄환|n|bullet|weapon
탈고하다|v|finish writing|act
탈규제|n|deregulation|act|mass
탈놀이|n|mask play|media
탈당하다|v|leave the party|act|vi
탈락자|n|unsuccessful candidate|person
탈루|n|evasion|crime|mass
탈모|n|hair loss|disease|mass
탈무드|name|Talmud|text|the
탈바꿈|n|transformation|change
탈북|n|defection from North Korea|act|mass
탈수|n|dehydration|disease|mass
탈수기|n|spin dryer|device
탈옥수|n|escaped prisoner|person
탈옥하다|v|escape from prison|act|vi
탈의실|n|changing room|building
탈주|n|escape|motion
탈진|n|exhaustion|state|mass
탈진하다|a|exhausted|state
탈출구|n|way out|way
탈탈|adv|thoroughly|manner
탈환|n|recapture|act|mass
탐관오리|n|corrupt official|person
탐문하다|v|make inquiries|act|을=about
탐방하다|v|visit|motion
탐사하다|v|explore|act
탐지|n|detection|perception|mass
탐지기|n|detector|device
탑신|n|pagoda body|building
탑재|n|installation|act|mass adj=onboard
탕감하다|v|write off|act
탕약|n|herbal decoction|medicine
탕탕|adv|loudly|manner
태고|n|ancient times|time|pl adj=primeval
태고종|name|Taego Order|org|the
태교|n|prenatal education|act|mass
태국인|n|Thai|person|adj=Thai
태만하다|a|negligent|quality|에=in
태부족|n|severe shortage|state
태사|n|grand preceptor|title
태수|n|governor|title
태아기|n|fetal period|time|the
태양광|n|sunlight|nature|mass adj=solar
태양풍|n|solar wind|nature|the
태업|n|slowdown|act
태연|n|composure|quality|mass
태엽|n|spring|device
태음인|n|Taeeum type|person
태클|n|tackle|act
태평스럽다|a|carefree|quality
태평하다|a|carefree|quality
태후|n|empress dowager|title|female
택일|n|choice|act
탭|n|tab|software
탯줄|n|umbilical cord|body
탱|adv|with a twang|manner
탱자|n|trifoliate orange|plant
탱탱하다|a|firm|quality
탱화|n|Buddhist painting|media
터덜거리다|v|trudge|motion|vi
터럭|n|hair|body
터무니|n|basis|abstract
터벅터벅|adv|wearily|manner
터울|n|age gap|quantity
터줏대감|n|old-timer|person
턱걸이|n|chin-up|sport
턱밑|n|underside of the chin|body|the
턱뼈|n|jawbone|body
턱수염|n|beard|body
턱없다|a|unreasonable|quality
턱짓|n|nod|act
턱턱|adv|readily|manner
턴어라운드|n|turnaround|change
턴테이블|n|turntable|device
털리다|v|be robbed|event|을=of
털모자|n|fur hat|clothing
털보|n|hairy man|person|male
털털하다|a|easygoing|quality
텁수룩하다|a|shaggy|quality
텁텁하다|a|thick|quality
텃세|n|territorial behavior|act|mass
테니스장|n|tennis court|place|prep=on
테마파크|n|theme park|place|prep=at
테일윈드|n|tailwind|weather
테제|n|thesis|idea
테크|n|tech|field|mass
테크노|n|techno|media|mass
텔레비젼|n|television|device|mass prep=on
토끼다|v|run off|motion|vi
토너먼트|n|tournament|sport
토닥거리다|v|pat|act
토닥이다|v|pat|act
토담|n|mud wall|building
토라지다|v|sulk|emotion|vi
토란|n|taro|food|mass
토로|n|outpouring|speech
토르소|n|torso|body
토방|n|dirt floor|place|prep=on
토벌|n|suppression|act|mass
토사구팽|n|betrayal after use|act|mass
토속|a|folk|quality
토속적|a|folksy|quality
토스|n|toss|act
토실토실|adv|plumply|manner
토요|name|Saturday|day|prep=on
토종|a|native|quality
토질|n|soil quality|quality|mass
토착적|a|indigenous|quality
토착화|n|indigenization|change|mass
토테미즘|n|totemism|idea|mass
토플|name|TOEFL|event|the
토픽|n|topic|idea
토핑|n|topping|food
토호|n|local magnate|person
톱밥|n|sawdust|substance|mass
톱스타|n|top star|person
톱질|n|sawing|act|mass
통감|n|resident-general|title
통계학|n|statistics|field|mass
통고|n|notice|speech
통고하다|v|notify|speech|에게=obj 을=of
통굽|n|platform heel|clothing
통근하다|v|commute|motion|vi
통닭|n|whole chicken|food
통렬하다|a|scathing|quality
통례|n|custom|abstract
통발|n|fish trap|tool
통사론|n|syntax|field|mass
통설|n|accepted view|idea
통속|a|popular|quality
통속성|n|popular appeal|quality|mass
통솔하다|v|command|act
통수권|n|supreme command|law|mass
통시적|a|diachronic|quality
통신문|n|message|text
통신병|n|signalman|person
통신업계|n|telecommunications industry|field|the
통신업체|n|telecommunications company|org
통역하다|v|interpret|speech|로=into
통용하다|v|use|act|로=as
통원|a|outpatient|quality
통일벼|n|Tongil rice|plant|mass
통일부|name|Unification Ministry|org|the
통일체|n|unified whole|abstract
통정|n|collusion|crime|mass
통제권|n|control|law|mass
통지문|n|notice|text
통지표|n|report card|text
통치권자|n|ruler|person
통칭하다|v|refer collectively|speech|을=to 로=as
통쾌하다|a|exhilarating|quality
통탄하다|v|deplore|emotion
통통|adv|with a bounce|manner
통학|n|commute to school|motion|adj=school
통행금지|n|curfew|law
통행량|n|traffic volume|quantity|mass
통화권|n|service area|region
통화론자|n|monetarist|person
통화료|n|call charge|money
퇴각하다|v|retreat|motion|vi
퇴거|n|eviction|act
퇴고|n|revision|act|mass
퇴락하다|v|decay|change|vi
퇴보|n|regression|change|mass
퇴보하다|v|regress|change|vi
퇴비|n|compost|substance|mass
퇴사|n|resignation|act
퇴사하다|v|resign|act|vi 을=from 에서=from
퇴적암|n|sedimentary rock|nature
퇴조하다|v|decline|change|vi
퇴직자|n|retiree|person
퇴진하다|v|step down|act|vi 에서=from
퇴짜|n|rejection|act
퇴출하다|v|expel|act|에서=from
퇴치하다|v|eradicate|act
퇴행|n|regression|change|mass
퇴행성|a|degenerative|quality
퇴화|n|degeneration|change|mass
투과성|n|permeability|quality|mass
투과하다|v|pass|motion|을=through
투구하다|v|pitch|sport
투기꾼|n|speculator|person
투기성|a|speculative|quality
투기하다|v|dump|act
투병하다|v|battle illness|act|vi
투사하다|v|project|act|에=onto
투석|n|dialysis|act|mass
투숙|n|stay|act
투시|n|clairvoyance|perception|mass
투시경|n|scope|device
투신권|n|investment trust sector|org|the
투여|n|administration|act|mass
투영하다|v|project|act|에=onto
투우|n|bullfighting|sport|mass
투자금|n|investment|money
투정하다|v|whine|speech|을=about
투톱|n|two strikers|group|pl
투트왕|name|King Tut|person|male
투표구|n|precinct|region
투표일|n|election day|day|mass prep=on
투표자|n|voter|person
투표장|n|polling place|place|prep=at
투하|n|dropping|act|mass
투항|n|surrender|act|mass
투항하다|v|surrender|act|vi 에=to
툴|n|tool|software
툴툴|adv|grumpily|manner
퉁겨지다|v|bounce off|motion|vi
퉁소|n|bamboo flute|instrument
퉤|intj|ptooey|sound
트라우마|n|trauma|disease|mass
트라이앵글|n|triangle|instrument
트랄랄랄라|intj|tra-la-la|sound
트래커|n|tracker|device
트랙터|n|tractor|vehicle
트랜스코카서스|name|Transcaucasia|region
트럼펫|n|trumpet|instrument
트럼프|name|Trump|surname
트레이|n|tray|artifact
트레이너|n|trainer|person
트레킹|n|trekking|sport|mass
트로트|n|trot music|media|mass adj=trot
트리오|n|trio|group
트리플|a|triple|quantity
트릭|n|trick|act
트와일|n|twill|substance|mass
특|a|special|quality
특공대|n|commando unit|group
특구|n|special zone|region
특기생|n|scholarship student|person
특명|n|special order|speech
특무|n|special duty|act|mass
특별나다|a|special|quality
특별상|n|special prize|artifact
특산|n|local specialty|artifact|adj=local
특산품|n|local specialty|artifact
특설|a|special|quality
특성화|n|specialization|change|mass adj=specialized
특수부|n|special investigation unit|org
특수화|n|specialization|change|mass
특실|n|deluxe room|building
특전|n|privilege|law
특집극|n|special drama|media
특차|n|early admission|act|mass
특채|n|special recruitment|act|mass
특출하다|a|outstanding|quality
특허증|n|patent certificate|text
특허청|n|patent office|org|the
특화하다|v|specialize|change|에=in
특효|n|special efficacy|quality|mass
특효약|n|wonder drug|medicine
튼실하다|a|sturdy|quality
틀려먹다|a|all wrong|quality
틈나다|v|have time|state|vi stative
틈바구니|n|gap|place
틈새적|a|niche|quality
틔다|v|open up|change|vi
티격태격하다|v|bicker|speech|vi
티슈|n|tissue|artifact
티치노|name|Ticino|region
티타임|n|teatime|time|mass prep=at
티형|a|T-shaped|quality
팅팅|adv|badly|degree
파격|n|break with convention|act|adj=unprecedented
파계|n|breaking of vows|act|mass
파계승|n|apostate monk|person
파급하다|v|spread|change|에=to 로=to
파낙스|name|Panax|plant
파노라마|n|panorama|media|adj=panoramic
파닥거리다|v|flap|motion
파라다이스|n|paradise|place
파라미터|n|parameter|quantity
파라솔|n|parasol|artifact
파란|n|upheaval|event
파렴치범|n|shameless criminal|person
파르스름하다|a|bluish|color
파릇파릇|adv|freshly|manner
파릇파릇하다|a|fresh and green|color
파리하다|a|pale|quality
파마머리|n|permed hair|body|mass
파마하다|v|get a perm|act
파먹다|v|eat away|act
파상|a|wavelike|quality
파생어|n|derivative|language
파쇼|n|fascism|idea|mass adj=fascist
파수|n|watch|act|mass
파스|n|pain relief patch|medicine
파슬리|n|parsley|food|mass
파업하다|v|go on strike|act|vi
파열|n|rupture|event
파열음|n|plosive|sound
파열음|n|discord|problem|mass verb:나다,내다,커지다,일다
파운드|n|pound|currency
파운드화|n|pound|money|the
파울|n|foul|act
파이낸싱|n|financing|money|mass
파인|a|fine|quality
파인애플|n|pineapple|food
파자마|n|pajamas|clothing|pl
파전|n|green onion pancake|food
파종|n|sowing|act|mass
파종하다|v|sow|act
파직|n|dismissal|act|mass
파직하다|v|dismiss|act
파크|n|park|place
파탄하다|v|collapse|event|vi
파토스|n|pathos|emotion|mass
파트너십|n|partnership|state
파티장|n|party venue|place|prep=at
파퓰러|a|popular|quality
파행적|a|abnormal|quality
팍스|name|Pax|state
판가름하다|v|decide|act
판검사|n|judges and prosecutors|person|pl
판관|n|judge|title
판다|n|panda|animal
판독|n|reading|act
판독기|n|reader|device
판독하다|v|read|perception
판매대|n|sales counter|place|prep=at
판매력|n|selling power|quality|mass
판매액|n|sales|money|pl
판매원|n|salesperson|person
판매자|n|seller|person
판매장|n|store|building|prep=at
판명하다|v|determine|thought
판명되다|v|turn out|event|vi 로=to_be
판별|n|discrimination|thought|mass
판본|n|edition|text
판세|n|state of the race|state|the
판시하다|v|rule|speech
판자촌|n|shantytown|city
판치다|v|run rampant|state|vi
판타스틱|a|fantastic|quality
판탈롱|n|bell-bottoms|clothing|pl
판판하다|a|flat|quality
팔경|n|eight scenic views|place|pl the
팔도|n|eight provinces|region|pl the
팔등신|n|well-proportioned figure|body
팔랑팔랑|adv|lightly|manner
팔레트|n|palette|tool
팔로워|n|follower|person
팔만사천|det|eighty-four thousand|quantity
팔방미인|n|all-rounder|person
팔베개|n|arm pillow|body
팔십팔|det|eighty-eight|quantity
팔자걸음|n|splayfooted walk|motion
팔짝팔짝|adv|up and down|manner
팔찌|n|bracelet|clothing
팔팔하다|a|spry|quality
팝스|n|pop music|media|mass
팡파르|n|fanfare|sound
팥죽|n|red bean porridge|food|mass
패권주의|n|hegemonism|idea|mass
패대기|n|slam|act
패딩|n|padded jacket|clothing
패러글라이딩|n|paragliding|sport|mass
패륜|n|immorality|crime|mass adj=immoral
패망|n|defeat|event
패망하다|v|be defeated|event
패물|n|jewelry|artifact|mass
패배자|n|loser|person
패션계|n|fashion world|group|the
패션모델|n|fashion model|person
패스트푸드점|n|fast-food restaurant|building|prep=at
패스포트|n|passport|text
패인|n|cause of defeat|abstract
패잔병|n|defeated soldier|person
패주하다|v|flee|motion|vi
패킷|n|packet|info
패킹|n|packing|artifact|mass
패혈증|n|sepsis|disease|mass
팽|adv|sharply|manner
팽이|n|spinning top|artifact
퍼덕거리다|v|flap|motion
퍼덕이다|v|flap|motion
퍼마시다|v|guzzle|act
퍼머|n|perm|act
퍼즐|n|puzzle|artifact
퍼지르다|v|sprawl|act|vi
퍼트리다|v|spread|act
퍽퍽하다|a|dry|quality
펄|n|mudflat|land
펄쩍펄쩍|adv|up and down|manner
펄프|n|pulp|substance|mass
페레스트로이카|n|perestroika|plan|mass
페미니스트|n|feminist|person
페미니즘|n|feminism|idea|mass adj=feminist
페어|n|fair|meeting
페이|n|pay|money|mass
페이드|n|fade|change
페이퍼|n|paper|text
페인팅|n|painting|act|mass
페트병|n|plastic bottle|artifact
펜던트|n|pendant|clothing
펜치|n|pliers|tool|pl
펜티엄|name|Pentium|device
펜팔|n|pen pal|kin
펜팔부|n|pen pal club|org
펠리컨|n|pelican|animal
편리성|n|convenience|quality|mass
편린|n|fragment|abstract
편마비|n|hemiplegia|disease|mass
편모|n|single mother|kin|female
편모|n|flagellum|body|near:세포,세균,섬모,정자,박테리아
편수|n|number|quantity|the
편승|n|piggybacking|act|mass
편식|n|picky eating|act|mass
편식하다|v|be a picky eater|act
편애|n|favoritism|act|mass
편애하다|v|favor|emotion
편의품|n|amenities|artifact|pl
편전|n|royal council hall|building
편제|n|organization|abstract
편중하다|v|concentrate|act|에=in
편집국|n|newsroom|org
편집기|n|editor|software
편집실|n|editing room|building
편집인|n|editor|title
편집증적|a|paranoid|quality
편파|n|bias|quality|mass adj=biased
편평하다|a|flat|quality
편향성|n|bias|quality|mass
편향적|a|biased|quality
평가단|n|evaluation panel|group
평가액|n|appraised value|money
평가자|n|evaluator|person
평결|n|verdict|law
평균값|n|mean|quantity
평균작|n|average crop|quantity
평균치|n|average|quantity
평균하다|v|average|act
평년작|n|average crop|quantity
평등주의|n|egalitarianism|idea|mass adj=egalitarian
평론집|n|collection of criticism|text
평면도|n|floor plan|media
평발|n|flat feet|body|pl
평사원|n|ordinary employee|person
평상심|n|composure|emotion|mass
평생토록|adv|for life|manner
평수|n|floor space|quantity|mass
평안하다|a|peaceful|state
평안히|adv|peacefully|manner
평이하다|a|plain|quality
평잔|n|average balance|money
평화상|n|peace prize|artifact
평화주의|n|pacifism|idea|mass adj=pacifist
평화협정|n|peace agreement|law
폐가|n|abandoned house|building
폐결핵|n|pulmonary tuberculosis|disease|mass
폐경|n|menopause|state|mass
폐광|n|abandoned mine|place
폐교|n|closed school|building
폐로|n|reactor decommissioning|act|mass
폐막|n|closing|event
폐막식|n|closing ceremony|meeting|prep=at
폐백|n|bride's greeting ceremony|meeting
폐병|n|lung disease|disease|mass
폐부|n|heart|body
폐사하다|v|die|event|vi 로=of
폐석회|n|waste lime|substance|mass
폐습|n|bad custom|problem
폐인|n|wreck|person
폐장|n|closing|event|mass
폐점하다|v|close|event|vi
폐활량|n|lung capacity|quantity|mass
폐회|n|closing|event|mass
폐회식|n|closing ceremony|meeting|prep=at
포격하다|v|shell|act
포경|n|whaling|act|mass
포고령|n|decree|law
포괄|a|comprehensive|quality
포교하다|v|preach|speech
포도밭|n|vineyard|land
포란|n|incubation|act|mass
포맷|n|format|abstract
포맷하다|v|format|act
포문|n|gunport|weapon
포문+을 열다|v|open fire|act|vi
포물선|n|parabola|abstract
포배|n|blastula|body
포병|n|artillery|group|mass
포복절도하다|v|roar with laughter|act|vi
포상금|n|reward|money
포석|n|strategic move|plan
포섭|n|recruitment|act|mass
포섭하다|v|win over|act
포성|n|gunfire|sound|mass
포스트|n|post|text
포스트모던|a|postmodern|quality
포스트시즌|n|postseason|sport|the
포스팅|n|post|text
포스팅하다|v|post|act|에=on
포승|n|rope|cord
포식자|n|predator|animal
포식하다|v|prey|act|을=on
포용력|n|tolerance|quality|mass
포용성|n|inclusiveness|quality|mass
포워드|n|forward|person
포유|n|suckling|act|mass adj=mammalian
포유동물|n|mammal|animal
포일|n|foil|substance|mass
포자|n|spore|plant
포장도로|n|paved road|way|prep=on
포장재|n|packaging|substance|mass
포장화|n|packaging|act|mass
포주|n|pimp|person
포착|n|capture|act|mass
포커|n|poker|sport|mass
포커스|n|focus|abstract
포켓|n|pocket|clothing
포클레인|n|excavator|vehicle
포타슘|n|potassium|substance|mass
포토그래퍼|n|photographer|title
포퓰리즘|n|populism|idea|mass adj=populist
포획|n|capture|act|mass
포획하다|v|capture|act
포효하다|v|roar|sound|vi
폭격하다|v|bomb|act
폭군|n|tyrant|person
폭도|n|rioter|person
폭등|n|surge|change|의=in
폭력성|n|violence|quality|mass
폭리|n|excessive profits|money|pl
폭발력|n|explosive power|quality|mass
폭발음|n|explosion|sound
폭삭|adv|completely|manner
폭음|n|binge drinking|act|mass
폭음|n|blast|sound|verb:들리다,울리다,나다
폭정|n|tyranny|act|mass
폭주|n|surge|change
폭증|n|explosive increase|change|의=in
폭탄선언|n|bombshell announcement|speech
폭파하다|v|blow up|act
폴리|n|poly|substance|mass
표결하다|v|vote|act|을=on
표구|n|mounting|act|mass
표독스럽다|a|venomous|quality
표류|n|drift|motion|mass
표리|n|inside and outside|position|the
표면화|n|surfacing|event|mass
표백|n|bleaching|act|mass
표백하다|v|bleach|act
표범|n|leopard|animal
표시등|n|indicator light|device
표식|n|mark|info
표절하다|v|plagiarize|crime
표주박|n|gourd|artifact
표준말|n|standard language|language|the
표준적|a|standard|quality
표창장|n|certificate of commendation|text
표층|n|surface layer|position|adj=surface
표피|n|epidermis|body|the
표피적|a|superficial|quality
표현력|n|expressiveness|quality|mass
표현물|n|expressive material|media|mass
표현법|n|mode of expression|speech
표현성|n|expressiveness|quality|mass
표현형|n|phenotype|quality
푸|intj|phew|sound
푸념하다|v|grumble|speech
푸대접하다|v|treat _ poorly|act
푸드|n|food|food|mass
푸드덕|adv|with a flap|manner
푸들|n|poodle|animal
푸르뎅뎅하다|a|bluish|color
푸른빛|n|blue light|color|mass adj=blue
푸성귀|n|greens|food|pl
푸에블로인|n|Pueblo people|person|pl the
푹신푹신하다|a|fluffy|quality
푼돈|n|small change|money|mass
풀꽃|n|wildflower|plant
풀꾼|n|grass cutter|person
풀려나오다|v|be released|event|에서=from
풀백|n|fullback|person
풀빛|n|grass green|color|mass
풀빵|n|small molded cake|food
풀썩|adv|limply|manner
풀어헤치다|v|loosen|act
풀칠|n|pasting|act|mass
풀칠하다|v|paste|act
풀코스|n|full course|abstract
풀타임|a|full-time|quality
풀페이스|a|full-face|quality
풀포기|n|clump of grass|plant
풀풀|adv|in clouds|manner
품귀|n|shortage|state
품바|n|singing beggar|person
품삯|n|wages|money|pl
품절|a|sold out|state
품팔이|n|day labor|act|mass
풋|n|foot|body
풋고추|n|green chili pepper|food
풋내기|n|novice|person
풍금|n|reed organ|instrument
풍뎅이|n|beetle|animal
풍모|n|appearance|quality
풍부히|adv|abundantly|manner
풍선껌|n|bubble gum|food|mass
풍속도|n|picture of life|media
풍속화|n|genre painting|media
풍수지리|n|feng shui|field|mass
풍악|n|music|media|mass
풍운|n|turbulent times|state|pl
풍자적|a|satirical|quality
풍장|n|open-air burial|act|mass
풍치|n|scenic beauty|quality|mass
풍파|n|hardship|problem
풍향|n|wind direction|position|mass
풍향계|n|weather vane|device
풍흉|n|good or bad harvest|event
퓨전|n|fusion|abstract|mass
프라이머리|n|primary|event
프라임|a|prime|quality
프랑스군|n|French army|org|the
프랙탈|n|fractal|abstract
프러포즈|n|proposal|speech
프레온|n|Freon|substance|mass
프렌치맨|n|Frenchman|person|male
프로모션|n|promotion|act
프로모터|n|promoter|person
프로테스탄트|n|Protestant|person
프로판|n|propane|substance|mass
프로펠러|n|propeller|device
프로화|n|professionalization|change|mass
프롤로그|n|prologue|text
프리메라리가|name|La Liga|org
프리미어리그|name|Premier League|org|the
프리즘|n|prism|device
프린트|n|print|text
프린트하다|v|print|act
프린팅|n|printing|act|mass
프림|n|creamer|food|mass
프요르|n|fjord|water
플라스마|n|plasma|substance|mass
플라이|n|fly ball|sport
플라타너스|n|plane tree|plant
플랜테인|n|plantain|food
플랜트|n|plant|building
플러그|n|plug|device
플레어|n|flare|nature
플로어|n|floor|place|prep=on
플루트|n|flute|instrument
피격|n|attack|event
피격하다|v|attack|act
피교육자|n|learner|person
피난처|n|refuge|place
피난하다|v|take refuge|motion|vi 로=in 에=in
피넛|n|peanut|food
피눈물|n|bitter tears|body|pl
피드|n|feed|software
피땀|n|blood and sweat|act|mass
피랍|n|kidnapping|crime|adj=kidnapped
피로연|n|reception|meeting|prep=at
피망|n|bell pepper|food
피멍|n|bruise|disease
피바다|n|sea of blood|state
피보험자|n|insured person|person
피붙이|n|blood relative|kin
피비린내|n|smell of blood|quality|the
피습|n|attack|crime
피시방|n|internet cafe|building|prep=at
피신|n|escape|motion
피아노곡|n|piano piece|media
피아르|n|PR|act|mass
피안|n|other shore|place|the
피어싱|n|piercing|artifact
피요르드|n|fjord|water
피이티|n|PET|substance|mass
피임법|n|contraceptive method|plan
피제트티|n|PZT|substance|mass
피지배|a|subjugated|quality
피지에이|name|PGA|org|the
피칭|n|pitching|sport|mass
피케이오|n|peacekeeping operation|act
피켓|n|picket sign|artifact
피크|n|peak|time
피트스톱|n|pit stop|act
피팅|n|fitting|act
피험자|n|subject|person
피혁|n|leather|substance|mass
피후견인|n|ward|person
픽셀|n|pixel|unit
픽업|n|pickup|act
픽픽|adv|one after another|manner
핀셋|n|tweezers|tool|pl
필|n|feel|emotion
필|n|head|unit|near:말,소
필링|n|feeling|emotion
필명|n|pen name|info
필부|n|ordinary man|person|male
필사하다|v|transcribe|act
필요량|n|required amount|quantity
필요악|n|necessary evil|problem
필요조건|n|necessary condition|abstract
필요충분조건|n|necessary and sufficient condition|abstract
필적|n|handwriting|text|mass
필적하다|v|rival|state|에=obj 와=obj stative
필진|n|writers|group|pl
필체|n|handwriting|text|mass
필치|n|style|quality
필하모니|n|philharmonic|org
필히|adv|without fail|manner
핍박|n|persecution|act|mass
핏대|n|vein|body
핏덩이|n|blood clot|body
핏물|n|blood|body|mass
핏방울|n|drop of blood|body
핏빛|n|blood red|color|mass
하게체|n|familiar speech style|language|the
하고많다|a|countless|quantity
하관|n|lower jaw|body
하굣길|n|way home from school|way|the prep=on
하급자|n|subordinate|person
하기야|adv|then again|link
하긴|adv|then again|link
하늘가|n|edge of the sky|position|the
하늘거리다|v|sway|motion|vi
하늘빛|n|sky blue|color|mass
하늘하늘|adv|lightly|manner
하달|n|issuance|act|mass
하달하다|v|hand down|transfer
하대하다|v|talk down|speech|을=to
하도급|n|subcontracting|act|mass
하례|n|congratulations|speech|pl
하례식|n|greeting ceremony|meeting
하루해|n|day|duration
하물며|adv|much less|link
하복|n|summer uniform|clothing
하복부|n|lower abdomen|body
하산|n|descent|motion
하산하다|v|go down the mountain|motion|vi
하수구|n|drain|way
하숙방|n|rented room|building
하야|n|resignation|act
하양|n|white|color|mass
하얘지다|v|turn white|change|vi
하역|n|cargo handling|act|mass
하오체|n|semiformal speech style|language|the
하옥하다|v|imprison|act
하이브리드|n|hybrid|vehicle|adj=hybrid
하이틴|n|teenager|person|adj=teen
하잘것없다|a|insignificant|quality
하직|n|farewell|speech
하직하다|v|bid farewell|speech|을=to
하층민|n|lower classes|group|pl the
하치장|n|depot|place
하트|n|heart|artifact
하한가|n|daily lower limit|money|the
하혈|n|vaginal bleeding|disease|mass
하호|n|commoner household|group
하회하다|v|fall|state|을=below
학구|n|study|act|mass adj=academic
학년생|n|grader|person
학당|n|school|building
학도병|n|student soldier|person
학동|n|schoolchild|person
학력고사|n|achievement test|event
학령|n|school age|time|mass adj=school-age
학맥|n|academic lineage|state
학명|n|scientific name|info
학살하다|v|massacre|crime
학생회장|n|student council president|title
학술회의|n|academic conference|meeting|prep=at
학습장|n|learning center|place
학식|n|learning|quality|mass
학우|n|schoolmate|kin
학원비|n|private academy fees|money|pl
학자적|a|scholarly|quality
학질|n|malaria|disease|mass
학풍|n|academic tradition|idea
한가닥|n|strand|quantity
한가득|adv|to the brim|manner
한가로이|adv|leisurely|manner
한가위|name|Chuseok|day|prep=on
한가지|n|one thing|abstract|mass adj=one
한계점|n|limit|abstract
한국|name|Korea|country|adj=Korean
한국전|name|Korean War|event|the
한국학|n|Korean studies|field|pl
한국행|n|trip to Korea|motion|adj=Korea-bound
한국화|n|Korean painting|media|mass
한군데|n|one place|place|mass
한길|n|main road|way|prep=on
한달음|n|single dash|motion
한도액|n|limit|money
한동네|n|same neighborhood|city|the
한들거리다|v|sway|motion|vi
한랭하다|a|cold|weather
한량|n|playboy|person|male
한량없다|a|boundless|quality
한량없이|adv|immeasurably|degree
한마당|n|festival|meeting
한마을|n|same village|city|the
한목소리|n|one voice|speech|mass
한물가다|v|be past one's prime|state
한세상|n|lifetime|duration
한솥밥|n|shared meal|food
한술|n|spoonful|quantity
한스럽다|a|regrettable|emotion
한시바삐|adv|as soon as possible|manner
한식집|n|Korean restaurant|building|prep=at
한약방|n|herbal medicine shop|building|prep=at
한없다|a|endless|quality
한의과|n|Korean medicine department|org
한의대|n|college of Korean medicine|org
한입|n|bite|quantity
한잠|n|sleep|act|mass
한줄기|n|ray|quantity
한철|n|one season|time|mass
한턱|n|treat|act
한통속|n|accomplice|person
한풀|adv|somewhat|degree
할당량|n|quota|quantity
할딱거리다|v|pant|act|vi
할라페노|n|jalapeño|food
할렐루야|intj|hallelujah|speech
할매|n|granny|kin|female
할미꽃|n|pasqueflower|plant
할복|n|seppuku|act|mass
할복하다|v|commit seppuku|act|vi
할부금|n|installment|money
할아버님|n|grandfather|kin|male
할아비|n|grandpa|kin|male
할인점|n|discount store|building|prep=at
함구령|n|gag order|law
함구하다|v|keep silent|act|vi 에=about
함락|n|fall|event
함락하다|v|capture|act
함락되다|v|fall|event|vi 에=to 에게=to
함몰|n|collapse|event
함몰하다|v|cave in|event|vi
함박|n|large wooden bowl|artifact
함빡|adv|thoroughly|manner
함석|n|galvanized iron|substance|mass
함선|n|ship|vehicle|prep=on
함수적|a|functional|quality
함양|n|cultivation|act|mass
함양하다|v|cultivate|act
함의|n|implication|idea
함의하다|v|imply|state|stative
함축|n|implication|idea
함축적|a|implicit|quality
함포|n|naval gun|weapon
합격증|n|certificate|text
합리|n|rationality|quality|mass
합리하다|a|rational|quality
합법성|n|legality|quality|mass
합법칙성|n|lawfulness|quality|mass
합법칙적|a|law-governed|quality
합산|n|total|quantity|adj=combined
합석하다|v|sit together|act|vi
합쇼체|n|formal speech style|language|the
합승|n|ride sharing|act|mass
합심|n|unity|state|mass
합심하다|v|unite|act|vi
합의문|n|agreement|text
합의안|n|draft agreement|plan
합의체|n|panel|org
합일|n|union|state|mass
합장하다|v|put one's palms together|act|vi
합중국|n|united states|country|pl the
합창곡|n|choral piece|media
합창하다|v|sing _ together|act
핫이슈|n|hot issue|problem
항거|n|resistance|act|mass
항공관제사|n|air traffic controller|person
항공권|n|plane ticket|text
항공모함|n|aircraft carrier|vehicle
항구적|a|permanent|quality
항균|a|antibacterial|quality
항력|n|drag|quantity|mass
항렬|n|generation|abstract
항만청|n|port authority|org
항명|n|insubordination|act|mass
항모|n|aircraft carrier|vehicle
항소하다|v|appeal|act|에=obj
항심|n|constancy|quality|mass
항암|a|anticancer|quality
항원|n|antigen|substance
항쟁하다|v|resist|act|에=obj
항체|n|antibody|substance
항해가|n|navigator|person
항해사|n|navigator|title
해거름|n|sunset|time|mass prep=at
해결력|n|problem-solving ability|quality|mass
해고제|n|layoff system|plan
해구|n|trench|water
해녀|n|female diver|person|female
해당화|n|rugosa rose|plant
해돋이|n|sunrise|event
해동하다|v|thaw|change
해라체|n|plain speech style|language|the
해마|n|seahorse|animal
해마|n|hippocampus|body|the near:뇌,기억,신경,편도체
해머|n|hammer|tool
해몽|n|dream interpretation|thought|mass
해방군|n|liberation army|org
해병|n|marine|person
해부하다|v|dissect|act
해부학|n|anatomy|field|mass
해삼|n|sea cucumber|animal
해설자|n|commentator|title
해수부|name|Ministry of Oceans and Fisheries|org|the
해수욕하다|v|swim in the sea|act|vi
해시계|n|sundial|device
해악|n|harm|problem|mass
해양저|n|ocean floor|land|the prep=on
해어지다|v|wear out|change|vi
해열|n|fever reduction|act|mass
해요체|n|polite speech style|language|the
해장|n|hangover relief|act|mass
해적선|n|pirate ship|vehicle
해조류|n|seaweed|plant|mass
해지다|v|wear out|change|vi
해지하다|v|terminate|act
해직되다|v|be dismissed|event
해킹하다|v|hack|crime
해태|n|haetae|animal
해피|a|happy|emotion
해피앤딩|n|happy ending|event
해피투게더|name|Happy Together|media
해학|n|humor|quality|mass
해학적|a|humorous|quality
해후|n|reunion|meeting
핵가족|n|nuclear family|group
핵심부|n|core|position
핵연료|n|nuclear fuel|substance|mass
핵융합|n|nuclear fusion|event|mass
핵전쟁|n|nuclear war|event
핸디캡|n|handicap|problem
핸디코트|n|wall putty|substance|mass
핼쑥하다|a|gaunt|quality
햅쌀|n|new rice|food|mass
햇곡식|n|newly harvested grain|food|mass
햇발|n|sunbeam|nature
햇병아리|n|fledgling|person
햇수|n|number of years|quantity|the
행간|n|space between the lines|text|the
행군|n|march|motion
행동반경|n|range of activity|quantity
행동주의|n|behaviorism|idea|mass
행동주의|n|activism|idea|mass adj=activist near:펀드,주주,투자자
행락|n|outing|act
행락객|n|vacationer|person
행랑|n|servants' quarters|building|pl
행랑채|n|servants' quarters|building|pl
행려병자|n|sick vagrant|person
행로|n|path|way
행방불명|n|disappearance|event|adj=missing
행상|n|peddler|person
행색|n|appearance|quality
행시|n|civil service exam|event|the
행안부|name|Interior Ministry|org|the
행여나|adv|by any chance|manner
행운아|n|lucky person|person
행자|n|novice monk|person
행정가|n|administrator|person
행정관|n|administrator|title
행정권|n|executive power|law|mass
행정적|a|administrative|quality
행정직|n|administrative position|act
행정학과|n|department of public administration|org
행진곡|n|march|media
행차|n|procession|motion
향교|n|Confucian school|building
향락적|a|hedonistic|quality
향리|n|local official|person
향수병|n|homesickness|emotion|mass
향유|n|enjoyment|act|mass
향취|n|fragrance|quality
향토색|n|local color|quality|mass
향토적|a|local|quality
향학열|n|passion for learning|emotion
허가받다|v|get permission|act|을=for comp=to
허가서|n|permit|text
허깅|n|hugging|act|mass
허나|adv|but|link
허드렛일|n|odd jobs|act|pl
허리끈|n|waistband|cord
허무맹랑하다|a|groundless|quality
허물어뜨리다|v|tear down|act
허물없이|adv|freely|manner
허벅다리|n|thigh|body
허실|n|strengths and weaknesses|quality|pl
허약|n|weakness|quality|mass adj=weak
허약아|n|frail child|person
허영심|n|vanity|emotion|mass
허우적대다|v|flounder|motion|vi
허위의식|n|false consciousness|idea|mass
허장성세|n|bluster|act|mass
허증|n|deficiency syndrome|disease
허탈|n|despondency|emotion|mass
허탈감|n|sense of emptiness|emotion
허탕|n|wasted effort|act
허탕+을 치다|v|come up empty|event|vi
허허롭다|a|empty|emotion
허허벌판|n|empty field|land
허황하다|a|absurd|quality
헉헉|adv|breathlessly|manner
헉헉대다|v|pant|act|vi
헌납|n|donation|transfer
헌납하다|v|donate|transfer
헌데|adv|but|link
헌병대|n|military police|org|pl the
헌신짝|n|old shoe|clothing
헌정|n|constitutional government|state|mass adj=constitutional
헌정|n|tribute|act|head:앨범,공연,곡,음반,무대
헐겁다|a|loose|quality
헐떡거리다|v|pant|act|vi
헐떡이다|v|pant|act|vi
헐뜯다|v|slander|speech
헐리다|v|be torn down|event
험상궂다|a|menacing|quality
헛|a|vain|quality
헛간|n|barn|building
헛걸음|n|wasted trip|motion
헛구역질|n|retching|act|mass
헛기침하다|v|clear one's throat|act|vi
헛돌다|v|spin idly|motion|vi
헛디디다|v|miss one's step|act
발+을 헛디디다|v|lose one's footing|event|vi
헛소문|n|false rumor|info
헛수고|n|wasted effort|act
헛일|n|waste of effort|act
헝거게임|name|The Hunger Games|media
헤|intj|heh|sound
헤더|n|header|text
헤드라인|n|headline|text
헤드폰|n|headphones|device|pl
헤딩슛|n|header|sport
헤비메탈|n|heavy metal|media|mass
헤어나오다|v|get out|motion|vi 에서=of
헤엄|n|swimming|motion|mass
헤지|n|hedge|money
헬기장|n|helipad|place
헬레니즘|n|Hellenism|idea|mass adj=Hellenistic
헬스|n|fitness|sport|mass
헬스장|n|gym|building|prep=at
헬스클럽|n|health club|building|prep=at
혁명군|n|revolutionary army|org
혁명화|n|revolutionization|change|mass
혁신위|n|innovation committee|org
혁파하다|v|abolish|act
혁혁하다|a|distinguished|quality
현감|n|county magistrate|title
현금성|a|cash-equivalent|quality
현대병|n|modern disease|disease
현대성|n|modernity|quality|mass
현무암|n|basalt|substance|mass
현상금|n|reward|money
현상적|a|phenomenal|quality
현상하다|v|develop|act
현상학|n|phenomenology|field|mass
현상학적|a|phenomenological|quality
현세적|a|worldly|quality
현시점|n|present time|time|the prep=at
현실화하다|v|realize|act
현실화하다|v|materialize|event|vi obj:-
현업|n|active work|act|mass
현인|n|sage|person
현장감|n|sense of presence|quality
현재적|a|present|quality
현찰|n|cash|money|mass
현학적|a|pedantic|quality
현혹|n|deception|act|mass
혈당|n|blood sugar|quantity|mass
혈맹|n|blood alliance|state
혈압계|n|blood pressure monitor|device
혈액형|n|blood type|quality
혈전|n|blood clot|disease
혈전|n|bloody battle|event|verb:벌이다,치르다,펼치다
혈중|a|blood|body
혈청|n|serum|substance|mass
혈혈단신|a|all alone|state|post
혐오증|n|aversion|emotion
협공|n|pincer attack|act
협동하다|v|cooperate|act|vi
협력사|n|partner company|org
협심증|n|angina|disease|mass
협연자|n|soloist|person
협연하다|v|perform|act
협의체|n|consultative body|org
형기|n|prison term|duration
형사계|n|detective squad|org
형사부|n|criminal division|org
형상적|a|figurative|quality
형수님|n|sister-in-law|kin|female
형식미|n|formal beauty|quality|mass
형언하다|v|describe|speech
형용하다|v|describe|speech
형제간|n|siblings|kin|pl prep=between
형제지간|n|brothers|kin|pl
형형색색|a|colorful|color
호가|n|asking price|money
호강|n|luxury|state|mass
호강하다|v|live in luxury|state|vi
호객|n|touting|act|mass
호걸|n|hero|person
호경기|n|boom|state
호구|n|pushover|person
호구|n|household|group|near:조사,인구,호적
호기롭다|a|bold|quality
호들갑스럽다|a|overexcited|quality
호떡|n|hotteok|food|mass
호라이즌|name|Horizon|entity
호락호락하다|a|easy|quality
호랑나비|n|swallowtail butterfly|animal
호령|n|command|speech
호령하다|v|command|speech
호롱불|n|oil lamp|artifact
호리호리하다|a|slender|quality
호명|n|roll call|speech
호반|n|lakeside|land
호방하다|a|bold|quality
호사|n|luxury|state
호사스럽다|a|luxurious|quality
호소문|n|appeal|text
호스|n|hose|tool
호스피스|n|hospice|building
호스피탈리티|n|hospitality|field|mass
호시탐탐|adv|vigilantly|manner
호안|n|embankment|land
호연지기|n|noble spirit|quality
호위|n|escort|act
호응도|n|response|quantity
호전|n|improvement|change|의=in
호젓하다|a|secluded|quality
호주|name|Australia|country|adj=Australian
호주|n|head of the family|person|near:호적,승계,호주제
호출기|n|pager|device
호출하다|v|call|speech
호탕하다|a|hearty|quality
호투하다|v|pitch well|sport|vi
호평하다|v|praise|speech
호혜|n|reciprocity|state|mass adj=reciprocal
호혜적|a|mutually beneficial|quality
호화스럽다|a|luxurious|quality
호화판|a|lavish|quality
호환|n|compatibility|quality|mass adj=compatible
호흡법|n|breathing technique|plan
호흡수|n|respiratory rate|quantity
혹부리|n|man with a lump|person|male
혹사하다|v|overwork|act
혹심하다|a|severe|quality
혹여|adv|by any chance|manner
혹평|n|harsh criticism|speech|mass
혹평하다|v|pan|speech
혹하다|v|be tempted|emotion|에=by
혼기|n|marriageable age|time|mass
혼담|n|marriage talks|speech|pl
혼돈하다|v|confuse|thought
혼미|n|confusion|state|mass
혼백|n|soul|abstract
혼비백산하다|v|panic|emotion|vi
혼사|n|marriage|event
혼수품|n|wedding goods|artifact|pl
혼용|n|mixed use|act|mass
혼용하다|v|use _ interchangeably|act
혼인식|n|wedding|meeting|prep=at
혼자되다|v|be left alone|event
혼잣소리|n|muttering|speech|mass
혼재|n|coexistence|state|mass
혼전|a|premarital|quality
혼전|n|close contest|event|verb:벌이다,거듭하다,펼치다 head:양상
혼쭐|n|scolding|speech
혼처|n|marriage prospect|person
혼탁|n|turbidity|state|mass
홀딩스|name|Holdings|org
홀딱|adv|completely|degree
홀랑|adv|completely|manner
홀몸|n|single person|person
홀짝이다|v|sip|act
홀짝홀짝|adv|in sips|manner
홀쭉하다|a|thin|quality
홈경기|n|home game|sport
홈구장|n|home stadium|place|prep=at
홈런왕|n|home run king|person
홈뱅킹|n|home banking|act|mass
홍당무|n|carrot|food
홍등|n|red lantern|artifact
홍보실|n|public relations office|org
홍보전|n|publicity campaign|act
홍시|n|soft persimmon|food
홍안|n|rosy face|body
홍염|n|solar prominence|nature
홍일점|n|only woman|person|the female
홍조|n|flush|state
홑청|n|quilt cover|artifact
화각|n|angle of view|quantity
화강암|n|granite|substance|mass
화공품|n|chemical product|substance
화구|n|crater|land
화구|n|painting supplies|tool|pl near:그림,화가,물감,붓
화근|n|source of trouble|problem
화끈|adv|hotly|manner
화답하다|v|respond|speech|에=to
화덕|n|oven|device
화랑도|name|Hwarangdo|group|the
화로|n|brazier|artifact
화목|n|harmony|state|mass
화물기|n|cargo plane|vehicle
화분관|n|pollen tube|plant
화산재|n|volcanic ash|substance|mass
화선지|n|rice paper|substance|mass
화소|n|pixel|unit
화술|n|speaking skills|quality|pl
화신|n|incarnation|person
화이트칼라|n|white-collar worker|person|adj=white-collar
화장기|n|makeup|substance|mass
화장장|n|crematorium|building|prep=at
화장터|n|crematorium|place|prep=at
화집|n|art book|text
화차|n|freight car|vehicle
화톳불|n|bonfire|nature
화평|n|peace|state|mass
화풀이|n|venting of anger|act|mass
화하다|v|turn|change|vi 로=into
화학과|n|chemistry department|org
화학식|n|chemical formula|info
화학제품|n|chemical product|substance
화형|n|burning at the stake|act|mass
화훼|n|flowers|plant|pl
확고부동하다|a|unshakable|quality
확답|n|definite answer|speech
확률적|a|probabilistic|quality
확보율|n|acquisition rate|quantity
확인서|n|written confirmation|text
확정적|a|definite|quality
확증|n|proof|info|mass adj=confirmation
확확|adv|rapidly|manner
환각제|n|hallucinogen|medicine
환경부|name|Environment Ministry|org|the
환관|n|eunuch|person|male
환급|n|refund|money
환급하다|v|refund|transfer
환기하다|v|ventilate|act
환기하다|v|call|act|obj:주의,관심,여론
환난|n|tribulation|problem
환대|n|hospitality|act|mass
환대하다|v|welcome|act
환산|n|conversion|act|mass
환속하다|v|return to secular life|act|vi
환승|n|transfer|motion
환심|n|favor|emotion|mass
환아|n|sick child|person
환영받다|v|be welcomed|event|에게=by
환원주의|n|reductionism|idea|mass
환율제|n|exchange rate system|plan
환자복|n|hospital gown|clothing
환전|n|currency exchange|transfer|mass
환전소|n|currency exchange office|building|prep=at
환전하다|v|exchange|transfer|로=for
환전하다|v|exchange money|transfer|로=for obj:-
환절기|n|change of seasons|time|the prep=during
환청|n|auditory hallucination|perception
활강|n|downhill|sport|mass
활극|n|action drama|media
활동력|n|energy|quality|mass
활동비|n|operating expenses|money|pl
활발|n|liveliness|quality|mass adj=active
활약상|n|performance|act
활엽수|n|broadleaf tree|plant
홧김|n|fit of anger|emotion
황갈색|n|yellowish brown|color|mass
황국|n|empire|country|adj=imperial
황궁|n|imperial palace|building
황금물결|n|golden waves|nature|pl
황금비|n|golden ratio|quantity|the
황금시대|n|golden age|time
황급하다|a|hurried|quality
황기|n|astragalus|plant|mass
황달|n|jaundice|disease|mass
황도|n|ecliptic|nature|the
황망히|adv|hastily|manner
황새|n|stork|animal
황송하다|a|deeply honored|emotion
황폐|n|devastation|state|mass
황혼기|n|twilight years|time|pl
황홀감|n|ecstasy|emotion|mass
홰|n|perch|artifact|prep=on
횃불싸움|n|torch fight|sport
회개|n|repentance|act|mass
회고|n|recollection|thought
회고록|n|memoir|text
회고전|n|retrospective|meeting
회담하다|v|hold talks|speech|vi
회동하다|v|meet|act|vi
회랑|n|corridor|way
회백색|n|grayish white|color|mass
회보|n|newsletter|text
회복기|n|recovery period|time
회복제|n|restorative|medicine
회부|n|referral|act
회삿돈|n|company funds|money|pl
회생하다|v|recover|change|vi
회신하다|v|reply|speech|에=to
회유하다|v|coax|speech
회음부|n|perineum|body
회의소|n|chamber|org
회의주의|n|skepticism|idea|mass
회자하다|v|talk|speech|을=about
회자되다|v|be talked about|event
회장실|n|chairman's office|building
회전력|n|torque|quantity|mass
회전의자|n|swivel chair|artifact
회칙|n|bylaws|law|pl
회칙|n|encyclical|text|near:교황,가톨릭
회항|n|return|motion
회화적|a|pictorial|quality
획수|n|stroke count|quantity
획일주의|n|conformism|idea|mass
획일화|n|standardization|change|mass
획일화되다|v|become uniform|change|vi
획정|n|demarcation|act|mass
획책하다|v|plot|act|comp=to
횡적|a|horizontal|quality
횡행하다|a|rampant|state
효녀|n|devoted daughter|kin|female
효모|n|yeast|substance|mass
효복|n|mourning clothes|clothing|pl
효심|n|filial devotion|emotion|mass
효용성|n|usefulness|quality|mass
효율화|n|streamlining|change|mass
효행|n|filial conduct|act|mass
후각|n|sense of smell|perception|adj=olfactory
후광|n|halo|nature
후궁|n|royal concubine|person|female
후기대|n|second-round college|org
후끈|adv|hotly|manner
후끈거리다|v|burn|state|vi
후끈하다|a|hot|quality
후닥닥|adv|hurriedly|manner
후드|n|hood|clothing
후드득|adv|with a patter|manner
후들거리다|v|tremble|motion|vi
후들후들|adv|shakily|manner
후라이드|a|fried|quality
후략|n|rest omitted|text|mass
후려갈기다|v|whack|act
후리다|v|seduce|act
후미|n|rear|position|the prep=at
후베이성|name|Hubei Province|region
후보군|n|pool of candidates|group
후보지|n|candidate site|place
후불|n|deferred payment|money|mass adj=postpaid
후삼국|name|Later Three Kingdoms|time|the
후성|a|epigenetic|quality
후속작|n|sequel|media|의=to
후송하다|v|evacuate|transfer|로=to
후식|n|dessert|food|mass
후유|intj|whew|sound
후일담|n|behind-the-scenes story|text
후임병|n|junior soldier|person
후작|n|marquis|title|male
후천|a|acquired|quality
후천성|a|acquired|quality
후폭풍|n|fallout|event|mass
후회스럽다|a|regrettable|emotion
훈계하다|v|admonish|speech
훈구파|name|Hungu faction|group|the
훈기|n|warmth|quality|mass
훈련받다|v|be trained|act
훈련병|n|recruit|person
훈수|n|unsolicited advice|speech|mass
훈육|n|discipline|act|mass
훌쩍거리다|v|sniffle|act|vi
훌쩍이다|v|sniffle|act|vi
훌쩍하다|a|lanky|size
훌쩍훌쩍|adv|with sniffles|manner
훤하다|a|bright|quality
훼민|n|famine|event
훼방|n|interference|act|mass
휘갈기다|v|scribble|act
휘돌다|v|swirl|motion|을=around
휘둘러보다|v|look around|perception
휘발성|n|volatility|quality|mass adj=volatile
휘슬|n|whistle|tool
휘영청|adv|brightly|manner
휘장|n|curtain|artifact
휘장|n|insignia|artifact|verb:달다,수여하다 near:부대,군복,문장
휘적휘적|adv|with long strides|manner
휘청|adv|unsteadily|manner
휘청하다|v|stagger|motion|vi
휘핑크림|n|whipped cream|food|mass
휘황찬란하다|a|dazzling|quality
휙휙|adv|swiftly|manner
휠|n|wheel|artifact
휩싸다|v|engulf|event
휭|adv|with a whoosh|manner
휴가비|n|vacation pay|money|mass
휴강|n|class cancellation|event
휴게|n|rest|act|mass
휴게실|n|lounge|building
휴교령|n|school closure order|law
휴면|n|dormancy|state|mass adj=dormant
휴식처|n|resting place|place
휴식하다|v|rest|act|vi
휴양림|n|recreational forest|land
휴양소|n|resort|building|prep=at
휴업하다|v|close temporarily|act|vi
휴점|n|store closure|event
휴지통|n|trash can|artifact
휴회하다|v|adjourn|act
흉강|n|chest cavity|body
흉계|n|evil scheme|plan
흉금|n|heart|emotion
흉물스럽다|a|hideous|quality
흉보다|v|speak ill|speech|을=of
흉부|n|chest|body
흉악|a|heinous|quality
흉악범|n|violent criminal|person
흉조|n|bad omen|info
흉추|n|thoracic spine|body
흉흉하다|a|unsettled|state
흐느적거리다|v|sway limply|motion|vi
흐늘거리다|v|sway|motion|vi
흐드러지다|a|in full bloom|state|post
흐리우냐|n|hryvnia|currency
흐지부지|adv|inconclusively|manner
흐흐|intj|heh heh|sound
흑갈색|n|dark brown|color|mass
흑색선전|n|smear campaign|act
흑염소|n|black goat|animal
흘긋|adv|briefly|manner
흘깃|adv|briefly|manner
흘깃흘깃|adv|furtively|manner
흘끔|adv|furtively|manner
흘끔흘끔|adv|furtively|manner
흘끗|adv|briefly|manner
흘러오다|v|flow|motion|vi
흙냄새|n|smell of earth|quality|the
흙더미|n|pile of dirt|substance
흙빛|n|earth color|color|mass adj=ashen
흙집|n|mud house|building
흙투성이|a|covered in dirt|state|post
흠씬|adv|thoroughly|manner
흡기|n|intake|event|mass
흡기성|a|inspiratory|quality
흡수체|n|absorber|substance
흡연석|n|smoking section|place
흡연하다|v|smoke|act
흡인|n|suction|act|mass
흡인력|n|appeal|quality|mass
흡입|n|inhalation|act|mass
흡입관|n|intake pipe|artifact
흡입력|n|suction power|quality|mass
흡입하다|v|inhale|act
흥건히|adv|thoroughly|manner
흥망|n|rise and fall|change|the
흥밋거리|n|amusement|abstract
흥얼대다|v|hum|act
흥얼흥얼|adv|softly|manner
흥정하다|v|haggle|speech|을=over
흥청거리다|v|bustle|state|vi
흥취|n|delight|emotion|mass
흥행성|n|commercial appeal|quality|mass
흩다|v|scatter|act
흩뜨리다|v|scatter|act
희귀석|n|rare stone|nature
희끄무레하다|a|whitish|color
희끗희끗|adv|in white patches|manner
희대|a|extraordinary|quality
희디희다|a|pure white|color
희망차다|a|hopeful|quality
희멀겋다|a|pale|color
희비극|n|tragicomedy|media
희뿌옇다|a|hazy|quality
희생적|a|self-sacrificing|quality
희석하다|v|dilute|act|에=in
희소식|n|good news|info|mass
흰개미|n|termite|animal
흰빛|n|white light|color|mass adj=white
흰옷|n|white clothes|clothing|pl
흰자|n|egg white|food
흰자위|n|white|body
히다|v|do|act
히로뽕|n|methamphetamine|medicine|mass
히메네즈|name|Jimenez|surname
히죽거리다|v|smirk|act|vi
히죽히죽|adv|with a smirk|manner
히트곡|n|hit song|media
히트하다|v|be a hit|event
히프|n|hips|body|pl
힌디|name|Hindi|language
힌트|n|hint|info
힐끔거리다|v|glance|perception|을=at
힐끔힐끔|adv|furtively|manner
힐난하다|v|rebuke|speech
힐책하다|v|reprimand|speech
힘닿다|v|be within one's power|state
