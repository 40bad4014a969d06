가가호호|adv|door to door|manner
가감하다|v|adjust|act
가건물|n|temporary building|building
가격표|n|price tag|text
가격하다|v|hit|act
가결|n|passage|act|mass
가공업|n|processing industry|field
가공품|n|processed goods|artifact|pl
가교|n|bridge|abstract
가구공|n|cabinetmaker|person
가극|n|opera|media
가끔가다|adv|occasionally|frequency
가는돌고기|n|slender shiner|animal
가늠|n|estimate|thought
가담|n|participation|act|mass 에=in
가당하다|a|reasonable|quality
가동성|n|mobility|quality|mass
가두|n|street|way|prep=on
가드|n|guard|person
가득가득|adv|to the brim|manner
가라데|n|karate|sport|mass
가락지|n|ring|clothing
가랑비|n|drizzle|weather|mass
가래떡|n|rice cake stick|food
가례|n|family rites|meeting|pl
가로눕다|v|lie down|act|vi
가로막히다|v|be blocked|state|에=by
가로무늬|n|horizontal stripes|quality|pl
가로세로|n|length and width|quantity|mass
가루약|n|powdered medicine|medicine|mass
가르마|n|part|body
가름|n|division|act
가리개|n|screen|artifact
가리우다|v|cover|act
가만두다|v|leave _ alone|act
가맹|n|affiliation|state|mass adj=member
가면극|n|mask play|media
가무|n|singing and dancing|act|mass
가무잡잡하다|a|swarthy|color
가물가물|adv|dimly|manner
가물가물하다|a|hazy|quality
가물거리다|v|flicker|event|vi
가벼이|adv|lightly|manner
가변성|n|variability|quality|mass
가변적|a|variable|quality
가부|n|yes or no|abstract|mass
가부장|n|patriarch|person|male adj=patriarchal
가빠지다|v|become labored|change|vi
가뿐하다|a|light|quality
가설하다|v|install|act
가성|n|falsetto|sound|mass
가성비|n|value for money|quality|mass
가소롭다|a|laughable|quality
가속기|n|accelerator|device
가속하다|v|accelerate|change
가수요|n|speculative demand|quantity|mass
가스실|n|gas chamber|building
가스전|n|gas field|place
가슴앓이|n|heartache|emotion|mass
가습기|n|humidifier|device
가시거리|n|visibility|quantity|mass
가시나|n|girl|person|female
가시덤불|n|thornbush|plant
가시밭길|n|thorny path|way|prep=on
가시성|n|visibility|quality|mass
가시화하다|v|materialize|change|vi
가식적|a|phony|quality
가신|n|vassal|person
가십|n|gossip|speech|mass
가오리|n|stingray|animal
가외|a|extra|quality
가운뎃손가락|n|middle finger|body
가위눌리다|v|have sleep paralysis|state|vi
가위질|n|cutting|act|mass
가을걷이|n|autumn harvest|act
가을바람|n|autumn wind|weather
가을밤|n|autumn night|time|prep=on
가을비|n|autumn rain|weather|mass
가을철|n|fall|time|the
가인|n|beauty|person
가입비|n|membership fee|money
가작|n|honorable mention|media
가재|n|crayfish|animal
가정교육|n|upbringing|act|mass
가정불화|n|family discord|problem|mass
가정용품|n|household goods|artifact|pl
가정적|a|family-oriented|quality
가정환경|n|family background|state
가족력|n|family history|info
가족부|n|family register|text
가족사|n|family history|info
가족적|a|family-like|quality
가지가지|a|various|quality
가짓수|n|number of kinds|quantity
가처분|n|injunction|law
가처분|a|disposable|quality|head:소득
가치세|n|value tax|money
가치중립적|a|value-neutral|quality
가타부타|adv|one way or the other|manner
가택|n|house|building
가톨릭교|n|Catholicism|idea|mass adj=Catholic
가풍|n|family tradition|idea
가해|n|wrongdoing|crime|mass adj=offending
각개|a|individual|quality
각광받다|v|be in the spotlight|state|로=as
각론|n|specifics|info|pl
각막|n|cornea|body|adj=corneal
각목|n|wooden club|weapon
각부|n|each ministry|org|mass
각선미|n|shapely legs|body|pl
각시|n|bride|person|female
각인|n|imprint|abstract
각인하다|v|imprint|act|에=on 에게=on
각축|n|competition|act|mass
각축장|n|arena|place
각축전|n|fierce competition|act|mass
각하하다|v|dismiss|act
간간히|adv|occasionally|frequency
간계|n|scheme|plan
간곡히|adv|earnestly|manner
간교하다|a|crafty|quality
간구하다|v|plead|speech|을=for 에게=with
간단명료하다|a|simple and clear|quality
간담|n|nerve|emotion|mass
간데없다|a|gone|state|post
간드러지다|a|coquettish|quality
간만|n|ebb and flow|event|the
간만에|adv|for the first time in a while|manner
간발|a|narrow|quality
간병|n|nursing care|act|mass
간부급|a|executive-level|quality
간사장|n|secretary-general|title
간사하다|a|sly|quality
간세포|n|liver cell|body
간소화하다|v|simplify|act
간수하다|v|keep|act
간신|n|treacherous courtier|person
간신배|n|treacherous courtiers|group|pl
간악하다|a|wicked|quality
간암|n|liver cancer|disease|mass
간언하다|v|remonstrate|speech|에게=with
간여하다|v|meddle|act|vi 에=in
간접세|n|indirect tax|money
간접흡연|n|secondhand smoke|substance|mass
간조|n|low tide|event|mass prep=at
간주|n|interlude|media
간증|n|testimony|speech
간지럼|n|tickle|state
간질병|n|epilepsy|disease|mass
간질이다|v|tickle|act
간척지|n|reclaimed land|land|mass prep=on
간첩죄|n|espionage|crime|mass
간청|n|plea|speech
간택|n|selection|act
간파|n|insight|thought|mass
간판스타|n|top star|person
간하다|v|season|act
간행|n|publication|act|mass
간호하다|v|nurse|act
갈고리|n|hook|tool
갈구다|v|pick on|act
갈기|n|mane|body
갈등적|a|conflicting|quality
갈무리하다|v|wrap _ up|act
갈밭|n|reed field|land
갈비찜|n|braised short ribs|food|pl
갈아엎다|v|plow _ under|act
갈아입히다|v|change|act|로=into
갈잎|n|fallen leaf|plant
갈취|n|extortion|crime|mass
갈퀴|n|rake|tool
갈파하다|v|proclaim|speech
갈팡질팡|adv|in confusion|manner
갉다|v|gnaw|act
갉아먹다|v|eat away|act|을=at
감가|n|depreciation|change|mass
감개무량하다|a|deeply moved|emotion
감격스럽다|a|moving|quality
감격적|a|moving|quality
감광|a|photosensitive|quality
감광지|n|photosensitive paper|artifact|mass
감귤|n|tangerine|food
감당|n|handling|act|mass
감도|n|sensitivity|quantity|mass
감독상|n|best director award|abstract|the
감량하다|v|lose|act
감리교회|name|Methodist Church|org|the
감마|n|gamma|abstract|mass
감미|n|sweetness|quality|mass
감방장|n|cell leader|person
감별|n|identification|thought|mass
감별하다|v|distinguish|thought
감복하다|v|be impressed|emotion|에=by
감봉|n|pay cut|act
감사관|n|auditor|title
감사관실|n|audit office|org
감사장|n|letter of appreciation|text
감상법|n|method of appreciation|abstract
감상자|n|viewer|person
감세|n|tax cut|plan
감소세|n|downward trend|change|prep=on
감소율|n|rate of decline|quantity
감속|n|deceleration|change|mass
감시망|n|surveillance network|device
감시병|n|guard|person
감시자|n|watchdog|person
감싸이다|v|be wrapped|state|에=in
감아쥐다|v|grip|act
감응|n|response|event
감응하다|v|respond|event|vi 에=to
감자술|n|potato liquor|drink|mass
감자튀김|n|French fries|food|pl
감전|n|electric shock|event
감전되다|v|be electrocuted|event
감지덕지|adv|gratefully|manner
감지덕지하다|a|very grateful|emotion
감질|n|craving|emotion
감쪽같다|a|seamless|quality
감촉하다|v|feel|perception
감투|n|high post|abstract
감형|n|commutation|act
감형하다|v|commute|act|로=to
감호|n|custody|act|mass
감화|n|influence|act|mass
갑부|n|tycoon|person
갑신정변|name|Gapsin Coup|event|the
갑오개혁|name|Gabo Reform|event|the
갑오경장|name|Gabo Reform|event|the
값나가다|a|valuable|quality
값있다|a|worthwhile|quality
값하다|v|be worthy|state|에=of
갓길|n|shoulder|way|prep=on
갓난애|n|baby|person
강간하다|v|rape|crime
강강술래|n|ganggangsullae|act|mass
강경론|n|hard line|idea
강경책|n|hard-line policy|plan
강고하다|a|solid|quality
강구|n|devising|thought|mass
강권|n|coercion|act|mass
강권하다|v|press|speech|comp=objto 에게=on
강기|n|fortitude|quality|mass
강낭콩|n|kidney bean|food
강냉이|n|corn|food|mass
강대하다|a|mighty|quality
강도질|n|robbery|crime|mass
강된장|n|thick soybean paste stew|food|mass
강둑|n|riverbank|land|prep=on
강등하다|v|demote|act|로=to
강력부|n|violent crimes division|org
강림|n|descent|event
강매하다|v|force|transfer|에게=on
강박적|a|compulsive|quality
강박증|n|obsessive-compulsive disorder|disease|mass
강변하다|v|insist|speech
강사진|n|instructors|group|pl
강성하다|a|powerful|quality
강속구|n|fastball|sport
강습|n|lesson|act
강습소|n|training school|org
강습회|n|workshop|meeting|prep=at
강시|n|Chinese vampire|person
강심장|n|nerves of steel|quality|pl
강안|n|riverbank|land|prep=on
강압|n|coercion|act|mass adj=coercive
강어귀|n|river mouth|water|prep=at
강장|a|tonic|quality
강적|n|formidable opponent|person
강정|n|sweet rice puff|food
강제성|n|coerciveness|quality|mass
강줄기|n|river course|water
강직하다|a|upright|quality
강타|n|heavy blow|act
강타자|n|slugger|person
강탈|n|robbery|crime
강탈하다|v|seize|crime|에게=from
강토|n|territory|land|mass
강폭|n|river width|quantity
강하|n|descent|motion
강하하다|v|descend|motion|vi
강행군|n|grueling schedule|act
같잖다|a|ridiculous|quality
개간|n|land clearing|act|mass
개강|n|start of classes|event|the
개관적|a|general|quality
개괄하다|v|outline|speech
개교기념일|n|school anniversary|day|prep=on
개국하다|v|found|act
개나리꽃|n|forsythia|plant
개념화|n|conceptualization|thought|mass
개똥|n|dog poop|substance|mass
개명하다|v|change one's name|act|vi 로=to
개미집|n|ant nest|nature
개발부|n|development department|org
개발적|a|developmental|quality
개밥|n|dog food|food|mass
개방론|n|open-door argument|idea
개방성|n|openness|quality|mass
개방화되다|v|open up|change|vi
개벽하다|v|be created anew|event
개별성|n|individuality|quality|mass
개별화|n|individualization|change|mass
개보수하다|v|renovate|act
개봉관|n|first-run theater|building
개봉작|n|new release|media
개뿔|n|nonsense|abstract|mass
개살구|n|wild apricot|food
개새끼|n|son of a bitch|person
개선안|n|improvement plan|plan
개설서|n|introductory book|text
개성파|a|distinctive|quality
개성화|n|individuation|change|mass
개소식|n|opening ceremony|meeting|prep=at
개수대|n|sink|artifact
개악|n|change for the worse|change
개안|n|eye-opening|event|mass
개원식|n|opening ceremony|meeting|prep=at
개원하다|v|open|event
개이다|v|clear up|weather|vi
개인기|n|individual skill|quality
개인별|a|individual|quality
개인주의적|a|individualistic|quality
개인택시|n|owner-driven taxi|vehicle
개인화|n|personalization|change|mass
개작하다|v|adapt|act|로=into
개장국|n|dog meat soup|food|mass
개전|n|outbreak of war|event|the
개진|n|expression|speech|mass
개찰구|n|ticket gate|place|prep=at
개척지|n|frontier|region|prep=on
개천가|n|stream bank|land|prep=on
개축하다|v|rebuild|act
개키다|v|fold|act
개탄|n|lament|speech
개탄스럽다|a|deplorable|quality
개평|n|share of the winnings|money
개폐|n|opening and closing|act|mass
개표소|n|ballot counting station|place|prep=at
개표하다|v|count the votes|act|vi
개학|n|start of school|event|the
개항장|n|treaty port|city
개혁자|n|reformer|person
개화기|n|enlightenment period|time|the
개화하다|v|bloom|event|vi
개회|n|opening|event
개회식|n|opening ceremony|meeting|prep=at
객관주의|n|objectivism|idea|mass
객관화|n|objectification|thought|mass
객관화하다|v|objectify|thought
객기|n|bravado|quality|mass
객승|n|visiting monk|person
갭|n|gap|quantity
갯수|n|number|quantity
갱년기|n|menopause|duration|mass
갱단|n|gang|group
갱도|n|mine shaft|way
갱목|n|pit prop|artifact
갱신|n|renewal|act|mass
갱지|n|newsprint|artifact|mass
갸륵하다|a|admirable|quality
갸우뚱|adv|at a tilt|manner
거국적|a|nationwide|quality
거꾸러지다|v|fall headlong|motion|vi
거나하다|a|tipsy|state
거덜|n|ruin|state|mass
거덜 나다|v|go broke|event|vi
거두|n|leading figure|person
거두절미하다|v|get to the point|speech|vi
거들|n|girdle|clothing
거들먹거리다|v|swagger|act|vi
거듭거듭|adv|again and again|manner
거뜬하다|a|easy|quality
거래선|n|client|org
거래일|n|trading day|day|prep=on
거렁뱅이|n|beggar|person
거론|n|mention|speech|mass
거름종이|n|filter paper|artifact|mass
거리거리|n|every street|way|mass prep=on
거리끼다|v|hesitate|emotion|vi
거만|n|arrogance|quality|mass
거만스럽다|a|haughty|quality
거머리|n|leech|animal
거명하다|v|name|speech
거무스름하다|a|darkish|color
거무죽죽하다|a|dingy|color
거무튀튀하다|a|swarthy|color
거뭇거뭇하다|a|dark-spotted|color
거봐|intj|I told you so|speech
거부권|n|veto|law
거북선|n|turtle ship|vehicle
거북스럽다|a|awkward|quality
거석|n|megalith|nature|adj=megalithic
거성|n|giant star|nature
거세|n|castration|act|mass
거수|n|show of hands|act
거식증|n|anorexia|disease|mass
거울삼다|v|learn|thought|을=from
거저|adv|for free|manner
거적|n|straw mat|artifact
거죽|n|surface|position
거진|adv|almost|degree
거짓부렁|n|lie|speech
거치|n|deferment|act|mass
거치적거리다|v|get in the way|state|vi
거푸|adv|repeatedly|frequency
거푸집|n|mold|tool
거품기|n|whisk|tool
거한|n|giant|person
걱정스레|adv|anxiously|manner
건강관리|n|health care|act|mass
건강미|n|healthy beauty|quality|mass
건강성|n|health|quality|mass
건기|n|dry season|time|the
건너다보이다|v|be visible|state
건너보다|v|look across|perception|을=at
건더기|n|solid ingredients|food|pl
건들거리다|v|sway|motion|vi
건들다|v|touch|act
건물주|n|building owner|person
건보|n|health insurance|plan|mass
건설사|n|construction company|org
건설업계|n|construction industry|field|the
건설업자|n|builder|person
건설위|n|construction committee|org
건설적|a|constructive|quality
건식|a|dry|quality
건위제|n|stomach tonic|medicine
건의문|n|petition|text
건의서|n|written proposal|text
건의안|n|motion|plan
건재|n|continued strength|state|mass
건전화|n|improvement|change|mass
건조기|n|dryer|device
건조물|n|structure|building
건축계|n|architectural community|group|the
건축법|n|building code|law
건축업|n|construction business|field|the
건축재|n|building material|substance
건축주|n|building owner|person
건축학|n|architecture|field|mass
건평|n|floor space|quantity|mass
걸고넘어지다|v|take issue|speech|을=with
걸레질|n|mopping|act|mass
걸리적거리다|v|get in the way|state|vi
걸머지다|v|shoulder|act
걸식|n|begging|act|mass
걸인|n|beggar|person
걸즈|n|girls|person|pl
검경|n|prosecutors and police|org|pl
검댕|n|soot|substance|mass
검둥개|n|black dog|animal
검문검색|n|security check|act
검문하다|v|inspect|act
검사법|n|test method|abstract
검사제|n|inspection system|plan
검소|n|frugality|quality|mass
검술|n|swordsmanship|sport|mass
검시|n|autopsy|act
검식관|n|food taster|person
검열하다|v|censor|act
검은돈|n|dirty money|money|mass
검은빛|n|black|color|mass
검정콩|n|black bean|food
검찰권|n|prosecutorial power|abstract|mass
검투사|n|gladiator|person
검표|n|ticket inspection|act|mass
겁나|adv|really|degree
겁쟁이|n|coward|person
겁탈|n|rape|crime|mass
겁탈하다|v|rape|crime
겉껍질|n|husk|plant
겉넓이|n|surface area|quantity
겉멋|n|vanity|quality|mass
겉면|n|surface|position|prep=on
겉장|n|cover|artifact|prep=on
겉절이|n|fresh kimchi|food|mass
겉치레|n|show|act|mass
겉표지|n|cover|artifact|prep=on
겉핥다|v|skim|act
게걸스럽다|a|greedy|quality
게놈|n|genome|body
게딱지|n|crab shell|body
게르마늄|n|germanium|substance|mass
게슴츠레하다|a|bleary|quality
게양대|n|flagpole|artifact
게양하다|v|hoist|act
게이|a|gay|quality
게임하다|v|play games|act|vi
게젓|n|salted crab|food|mass
겨|n|chaff|plant|mass
겨드랑|n|armpit|body
겨루기|n|sparring|sport|mass
겨울나기|n|wintering|act|mass
겨울나무|n|winter tree|plant
겨울날|n|winter day|day|prep=on
겨울눈|n|winter bud|plant
겨울바람|n|winter wind|weather
겨울밤|n|winter night|time|prep=on
겨울새|n|winter bird|animal
격감|n|sharp decline|change|의=in
격감하다|v|drop sharply|change|vi
격년|a|biennial|quality
격년제|n|biennial system|plan
격노하다|v|be furious|emotion|에=at
격돌하다|v|clash|act|vi
격동하다|v|be in turmoil|state
격랑|n|raging waves|water|pl
격려금|n|bonus|money
격렬히|adv|fiercely|manner
격론|n|heated debate|speech
격리하다|v|isolate|act|에서=from
격무|n|heavy workload|act
격변기|n|period of upheaval|duration
격변하다|v|change drastically|change|vi
격분|n|fury|emotion|mass
격상|n|upgrade|change
격세지감|n|sense of how times have changed|emotion
격식적|a|formal|quality
격앙하다|v|be enraged|emotion
격자|n|grid|abstract
격전|n|fierce battle|act
격전지|n|battleground|place
격지|n|stone flake|artifact
격추|n|downing|act
격화|n|escalation|change|mass
견공|n|dog|animal
견과|n|nut|food
견문|n|knowledge|info|mass
견본|n|sample|artifact
견습|n|apprenticeship|act|adj=apprentice
견인|n|towing|act|mass
견인하다|v|drive|act
견인하다|v|tow|act|obj:@vehicle
견장|n|epaulet|clothing
견직물|n|silk fabric|substance
견책|n|reprimand|speech
결격|n|disqualification|state|mass
결과물|n|result|abstract
결근|n|absence from work|state
결단하다|v|decide|thought|comp=to
결렬하다|v|break down|event|vi
결례|n|discourtesy|act
결리다|a|stiff|state
결막|n|conjunctiva|body
결박하다|v|tie _ up|act
결부하다|v|link|thought|와=to 에=to
결빙하다|v|freeze|change|vi
결사대|n|suicide squad|group
결사적|a|desperate|quality
결산하다|v|settle|act
결손|n|deficit|money
결승선|n|finish line|place|prep=at
결승점|n|winning point|sport
결식|a|underfed|state
결연히|adv|resolutely|manner
결장|n|absence|state
결장|n|colon|body|near:직장,대장,암,소장
결장하다|v|miss|act|에=obj
결재하다|v|approve|act
결전|n|decisive battle|act
결정론|n|determinism|idea|mass
결정체|n|crystal|substance
결정타|n|decisive blow|act
결정화|n|crystallization|change|mass
결집|n|rallying|act|mass
결탁|n|collusion|crime|mass
결판|n|settlement|act
결핍증|n|deficiency|disease
결하다|v|lack|state|stative
결합력|n|bonding strength|quantity|mass
결합체|n|combination|entity
결항|n|flight cancellation|event
결행|n|execution|act|mass
결행하다|v|carry out|act
결혼기념일|n|wedding anniversary|day|prep=on
겸비|n|combination|state
겸상|n|shared table|artifact
겸손히|adv|humbly|manner
겸양|n|modesty|quality|mass
겸임|a|adjunct|quality
겸직|n|concurrent position|state
겸허히|adv|humbly|manner
경거망동|n|rash behavior|act|mass
경고문|n|warning|text
경고장|n|warning letter|text
경관론|n|landscape theory|idea|mass
경구|n|aphorism|text
경구|a|oral|quality|head:투여,피임약,백신,치료제
경량|a|lightweight|quality
경력자|n|experienced worker|person
경로잔치|n|party for seniors|meeting
경마|n|horse racing|sport|mass
경마장|n|racetrack|place|prep=at
경망스럽다|a|flippant|quality
경배|n|worship|act|mass
경보기|n|alarm|device
경보음|n|alarm|sound
경부|name|Gyeongbu|way
경사도|n|gradient|quantity
경사면|n|slope|land|prep=on
경서|n|Confucian classics|text|pl
경솔하다|a|rash|quality
경신|n|breaking|act|mass
경어|n|honorific|language
경영난|n|financial difficulties|problem|pl
경외|n|awe|emotion|mass
경외하다|v|revere|emotion|stative
경운기|n|tiller|vehicle
경원하다|v|shun|act
경유지|n|stopover|place
경작지|n|farmland|land|mass
경쟁국|n|rival country|country
경쟁사|n|competitor|org
경쟁의식|n|sense of rivalry|emotion
경정|n|police superintendent|title
경제국|n|economy|country
경제생활|n|economic life|state|mass
경제직|n|economic post|abstract
경제특구|n|special economic zone|region
경제학과|n|economics department|org
경제학적|a|economic|quality
경조사|n|family events|meeting|pl
경주장|n|racetrack|place|prep=at
경중|n|seriousness|quality|mass
경직|n|stiffness|state|mass
경직하다|v|stiffen|change|vi
경직되다|a|rigid|state
경진|n|competition|meeting
경차|n|compact car|vehicle
경찰력|n|police force|org
경찰서장|n|police chief|title
경찰차|n|police car|vehicle
경찰청장|n|national police chief|title
경청|n|listening|perception|mass
경추|n|cervical spine|body
경축|n|celebration|act
경칩|name|Gyeongchip|day|prep=on
경탄하다|v|marvel|emotion|에=at 을=at
경합하다|v|compete|act|vi
경험론|n|empiricism|idea|mass
경험자|n|experienced person|person
경호실장|n|security chief|title
경화하다|v|harden|change
경황|n|presence of mind|state|mass
곁길|n|side road|way|prep=on
곁눈|n|side glance|perception
계간지|n|quarterly|text
계급성|n|class character|quality|mass
계급장|n|rank insignia|clothing
계단식|a|terraced|quality
계도|n|guidance|act|mass
계도하다|v|guide|act
계략|n|scheme|plan
계량|n|measurement|act|mass adj=measuring
계량기|n|meter|device
계량적|a|quantitative|quality
계량하다|v|measure|act
계면쩍다|a|sheepish|emotion
계명성|n|morning star|nature|the
계몽사상|n|Enlightenment thought|idea|mass
계몽주의적|a|Enlightenment|quality
계몽하다|v|enlighten|act
계발하다|v|develop|act
계비|n|second queen|person|female
계산적|a|calculating|quality
계약직|n|contract worker|person
계엄군|n|martial law troops|org|pl
계원|n|clerk|person
계이름|n|note name|text
계절적|a|seasonal|quality
계절풍|n|monsoon|weather
계제|n|occasion|time
계주|n|relay|sport
계집종|n|maidservant|person|female
계측|n|measurement|act|mass
계층화|n|stratification|change|mass
계통적|a|systematic|quality
계피|n|cinnamon|food|mass
계획성|n|planning|quality|mass
고가구|n|antique furniture|artifact|mass
고가품|n|expensive item|artifact
고감도|a|high-sensitivity|quality
고갯마루|n|top of the pass|land|the prep=at
고갯짓|n|nod|act
고고학계|n|archaeological community|group|the
고과|n|performance review|act
고관대작|n|dignitary|person
고글|n|goggles|clothing|pl
고금|n|all ages|time|pl
고급품|n|luxury goods|artifact|pl
고깃국|n|meat soup|food|mass
고깃덩어리|n|chunk of meat|food
고깃배|n|fishing boat|vehicle
고깃집|n|barbecue restaurant|building|prep=at
고깔|n|conical hat|clothing
고난도|a|highly difficult|quality
고니|n|swan|animal
고단백|a|high-protein|quality
고단수|a|shrewd|quality
고담시|name|Gotham City|city
고답적|a|highbrow|quality
고대로|adv|exactly|manner
고도성장|n|rapid growth|change|mass
고동색|n|reddish brown|color|mass
고동치다|v|throb|event|vi
고둥|n|sea snail|animal
고드름|n|icicle|nature
고등하다|a|advanced|quality
고딕|a|Gothic|quality
고딩|n|high schooler|person
고락|n|joys and sorrows|emotion|pl
고랑|n|furrow|land
고렇다|a|so|quality
고령자|n|senior citizen|person
고령토|n|kaolin|substance|mass
고령화|n|aging|change|mass
고료|n|writer's fee|money
고루고루|adv|evenly|manner
고리타분하다|a|stuffy|quality
고릴라|n|gorilla|animal
고립감|n|sense of isolation|emotion
고립무원|n|total isolation|state|mass
고만고만하다|a|much the same|quality
고매하다|a|lofty|quality
고명|n|garnish|food
고명딸|n|only daughter|kin|female
고명하다|a|renowned|quality
고목나무|n|old tree|plant
고무공|n|rubber ball|artifact
고무나무|n|rubber tree|plant
고무장갑|n|rubber gloves|clothing|pl
고무줄놀이|n|Chinese jump rope|sport|mass
고무하다|v|encourage|act
고문관|n|adviser|person
고문하다|v|torture|crime
고밀도|a|high-density|quality
고발인|n|accuser|person
고법|n|high court|org
고부|n|mother-in-law and daughter-in-law|kin|pl
고부가|a|high value-added|quality
고부간|a|in-law|quality
고분고분|adv|obediently|manner
고분고분하다|a|obedient|quality
고분자|n|polymer|substance
고비용|n|high cost|money|adj=high-cost
고사리|n|bracken|plant|mass
고사장|n|test site|place|prep=at
고색창연하다|a|time-worn|quality
고생길|n|hard road|way
고생대|name|Paleozoic era|time|the adj=Paleozoic
고생스럽다|a|hard|quality
고서|n|old book|text
고선명|a|high-definition|quality
고성방가|n|loud noise|sound|mass
고소득|n|high income|money|adj=high-income
고속정|n|speedboat|vehicle
고속철|n|high-speed rail|vehicle|mass
고시원|n|gosiwon|building
고식적|a|stopgap|quality
고압|n|high pressure|quantity|mass adj=high-pressure
고압|a|high-voltage|quality|head:전선,전류,송전선,케이블
고압적|a|overbearing|quality
고얀|a|wicked|quality
고양하다|v|boost|act
고옥|n|old house|building
고용부|name|Labor Ministry|org|the
고용인|n|employee|person
고위도|n|high latitudes|region|pl prep=at
고위직|n|senior position|abstract
고유어|n|native word|text
고육지책|n|desperate measure|plan
고율|n|high rate|quantity|adj=high
고이|adv|carefully|manner
고이고이|adv|with great care|manner
고입|n|high school admission|event|mass
고자질|n|tattling|speech|mass
고자질하다|v|tattle|speech|을=on
고적|n|historic site|place
고적대|n|marching band|group
고적지|n|historic site|place
고점|n|peak|quantity|prep=at
고조부|n|great-great-grandfather|kin|male
고종|name|Gojong|person|male
고주파|n|high frequency|quantity|adj=high-frequency
고즈넉이|adv|quietly|manner
고증하다|v|authenticate|thought
고지대|n|highlands|land|pl
고지식하다|a|inflexible|quality
고지하다|v|notify|speech|에게=obj 을=of
고지혈증|n|hyperlipidemia|disease|mass
고질|n|chronic problem|problem
고집불통|a|pigheaded|quality
고집스레|adv|stubbornly|manner
고집쟁이|n|stubborn person|person
고차원|a|high-dimensional|quality
고차원적|a|high-level|quality
고착|n|fixation|state|mass
고착화|n|entrenchment|change|mass
고철|n|scrap metal|substance|mass
고추잠자리|n|red dragonfly|animal
고취|n|promotion|act|mass
고취하다|v|instill|act|에게=in
고풍|n|antique style|quality
고하|n|rank|quantity|mass
고학|n|self-supported study|act|mass
고학력|a|highly educated|quality
고함치다|v|shout|speech|에게=at
고해상도|a|high-resolution|quality
고형|a|solid|quality
고화질|a|high-definition|quality
고효율|a|high-efficiency|quality
고희|n|70th birthday|day
곡괭이|n|pickax|tool
곡류|n|grains|food|pl
곡면|n|curved surface|abstract|prep=on
곡목|n|song title|text
곡예비행|n|aerobatics|sport|mass
곡우|name|Gogu|day|prep=on
곡절|n|twists and turns|event|pl
곡조|n|tune|sound
곡차|n|liquor|drink|mass
곡창|n|breadbasket|region
곡해|n|misinterpretation|thought
곡해하다|v|misconstrue|thought
곤고하다|a|distressed|state
곤궁|n|poverty|state|mass
곤궁하다|a|destitute|state
곤두박질|n|nosedive|change
곤두박질하다|v|plummet|change|vi
곤드레|n|Korean thistle|plant|mass
곤욕스럽다|a|mortifying|quality
곤장|n|flogging|act
곤죽|n|mush|substance|mass
곤충류|n|insects|animal|pl
곤하다|a|exhausted|state
곤히|adv|soundly|manner
곧추|adv|upright|manner
골격근|n|skeletal muscle|body
골골거리다|v|be sickly|state
골든벨|n|golden bell|artifact
골똘하다|a|absorbed|state|에=in
골라잡다|v|pick|act
골리다|v|tease|act
골반저|n|pelvic floor|body
골백번|adv|countless times|manner
골뱅이|n|whelk|food
골인하다|v|cross the finish line|motion|vi
골잡이|n|goal scorer|person
골절상|n|fracture|disease
골조|n|frame|artifact
골짝|n|valley|land
골판|n|bony plate|body
골판지|n|corrugated cardboard|artifact|mass
골품제|n|bone-rank system|law|the
골프채|n|golf club|tool
곪다|v|fester|change|vi
곯다|v|go hungry|state|vi
곰곰히|adv|carefully|manner
곰삭다|v|be well fermented|change
곰팡내|n|musty smell|quality
곱상하다|a|pretty|quality
곱창|n|beef intestines|food|pl
곱창전골|n|beef tripe hot pot|food|mass
공개념|n|public ownership concept|idea
공격력|n|offensive power|quality|mass
공격자|n|attacker|person
공격형|a|attacking|quality
공공건물|n|public building|building
공공복리|n|public welfare|abstract|mass
공공적|a|public|quality
공과금|n|utility bills|money|pl
공금|n|public funds|money|pl
공급망|n|supply chain|abstract
공기총|n|air gun|weapon
공깃돌|n|jackstone|artifact
공납금|n|school fees|money|pl
공돈|n|easy money|money|mass
공동묘지|n|cemetery|place
공동적|a|joint|quality
공로자|n|contributor|person
공리|n|axiom|idea
공리적|a|utilitarian|quality
공매|n|public auction|act
공명정대하다|a|fair and square|quality
공명하다|v|resonate|event|vi 에=with
공모채|n|publicly offered bond|money
공물|n|tribute|money|mass
공백기|n|hiatus|duration
공범자|n|accomplice|person
공보관|n|press officer|title
공분|n|public outrage|emotion|mass
공사관|n|legation|building
공사립|a|public and private|quality
공산당원|n|Communist Party member|person
공산주의적|a|communist|quality
공산화되다|v|become communist|change|vi
공상적|a|fanciful|quality
공생|n|symbiosis|state|mass adj=symbiotic
공생하다|v|live in symbiosis|state|vi
공설|a|public|quality
공수래공수거|intj|we come and go empty-handed|speech
공수하다|v|airlift|transfer
공순이|n|factory girl|person|female
공습경보|n|air raid warning|info
공안원|n|public security officer|person
공양미|n|rice offering|food
공언|n|declaration|speech
공업용수|n|industrial water|substance|mass
공업적|a|industrial|quality
공여하다|v|provide|transfer
공염불|n|empty talk|speech|mass
공의회|n|council|meeting|prep=at
공익적|a|public-interest|quality
공작물|n|structure|artifact
공작원|n|agent|person
공작하다|v|scheme|act|comp=to
공장주|n|factory owner|person
공저|n|coauthored book|text
공정위|name|Fair Trade Commission|org|the
공조하다|v|cooperate|act|vi
공존공영|n|mutual prosperity|state|mass
공주병|n|princess complex|state
공중변소|n|public toilet|building
공중전|n|air battle|act
공증|n|notarization|act|mass
공차기|n|ball kicking|sport|mass
공천하다|v|nominate|act|로=as
공출|n|requisition|act|mass
공치다|v|waste|act
공치사|n|self-praise|speech|mass
공테이프|n|blank tape|artifact
공통분모|n|common denominator|abstract
공통어|n|common language|language
공판장|n|wholesale market|place|prep=at
공평|n|fairness|quality|mass adj=fair
공평무사하다|a|impartial|quality
공평히|adv|fairly|manner
공표|n|announcement|speech
공학과|n|engineering department|org
공학부|n|engineering faculty|org
공항버스|n|airport bus|vehicle|prep=on
공허감|n|emptiness|emotion|mass
공화당원|n|Republican|person
공화정|n|republic|org
공훈|n|distinguished service|act|mass
과거사|n|past history|event|mass
과거지사|n|thing of the past|event
과격파|n|extremists|group|pl
과년하다|a|past marriageable age|state|post
과단성|n|decisiveness|quality|mass
과대평가하다|v|overestimate|thought
과대하다|a|excessive|quality
과도기적|a|transitional|quality
과도적|a|transitional|quality
과도히|adv|excessively|degree
과로사|n|death from overwork|event|mass
과립형|a|granular|quality
과문하다|a|ill-informed|quality
과민성|n|hypersensitivity|state|mass adj=irritable
과민하다|a|oversensitive|quality|에=to
과밀|n|overcrowding|state|mass adj=overcrowded
과세하다|v|tax|act|에=obj
과식|n|overeating|act|mass
과식하다|v|overeat|act|vi
과신하다|v|be overconfident|thought|을=in
과욕|n|greed|emotion|mass
과육|n|flesh|food|mass
과음|n|heavy drinking|act|mass
과점|n|oligopoly|state
과제물|n|assignment|text
과즙|n|fruit juice|drink|mass
과찬|n|flattery|speech|mass
과학계|n|scientific community|group|the
과학관|n|science museum|building|prep=at
과학부|name|Science Ministry|org|the
과학사|n|history of science|field|the
과학실|n|science lab|building
과학원|n|academy of sciences|org|prep=at
과학주의|n|scientism|idea|mass
과학화하다|v|make _ scientific|act
관가|n|officialdom|org|mass
관계사|n|affiliate|org
관계있다|a|related|state|와=to
관광단|n|tour group|group
관광부|name|Tourism Ministry|org|the
관광업|n|tourism industry|field|the
관광전|n|tourism fair|meeting|prep=at
관광호텔|n|tourist hotel|building|prep=at
관구|n|district|region
관급|a|government-issued|quality
관능|n|sensuality|quality|mass
관능미|n|sensual beauty|quality|mass
관등|n|official rank|abstract
관람료|n|admission fee|money
관람석|n|stands|place|pl
관람자|n|viewer|person
관련국|n|country concerned|country
관로|n|pipeline|artifact
관료주의적|a|bureaucratic|quality
관료화|n|bureaucratization|change|mass
관료화되다|v|become bureaucratic|change|vi
관리관|n|administrator|title
관리법|n|management law|law
관리사|n|manager|person
관리원|n|attendant|person
관립|a|government-run|quality
관망|n|wait-and-see attitude|state
관망하다|v|watch|perception
관변|a|pro-government|quality
관복|n|official robe|clothing
관비|n|government slave|person
관상수|n|ornamental tree|plant
관상어|n|aquarium fish|animal
관상용|a|ornamental|quality
관선|a|government-appointed|quality
관세청|name|Korea Customs Service|org|the
관심하다|v|be interested|emotion|에=in
관악|n|wind music|media|mass
관여|n|involvement|act|mass 에=in
관왕|n|title winner|person
관용성|n|tolerance|quality|mass
관용차|n|official car|vehicle
관원|n|official|person
관자놀이|n|temple|body
관전|n|watching|perception|mass
관전하다|v|watch|perception
관정|n|tube well|artifact
관제소|n|control center|building
관중석|n|stands|place|pl the
관찰력|n|powers of observation|quality|pl
관찰법|n|observation method|abstract
관찰사|n|provincial governor|title
관측소|n|observatory|building|prep=at
관치|n|government control|act|mass
관통|n|penetration|motion|mass
관할권|n|jurisdiction|law|mass
관할하다|v|have jurisdiction|state|을=over stative
관행적|a|customary|quality
관현악단|n|orchestra|org
관형사|n|determiner|text
관형어|n|adnominal|text
관혼상제|n|ceremonial occasions|meeting|pl
광각|a|wide-angle|quality
광고란|n|advertising section|text
광고성|a|promotional|quality
광고업계|n|advertising industry|field|the
광고인|n|advertising professional|person
광고탑|n|advertising tower|artifact
광공업|n|mining and manufacturing|field|mass
광구|n|mining block|region
광막하다|a|vast|size
광목|n|cotton cloth|substance|mass
광물질|n|mineral|substance
광분하다|v|go wild|act|vi
광속|n|speed of light|quantity|the prep=at
광신도|n|fanatic|person
광신자|n|fanatic|person
광신적|a|fanatical|quality
광인|n|madman|person
광주리|n|basket|artifact
광파이버|n|optical fiber|cord|mass
광풍|n|frenzy|event
괘념하다|v|mind|emotion|에=obj stative
괘종시계|n|grandfather clock|device
괜스레|adv|for no reason|manner
괴나리봇짐|n|traveler's bundle|artifact
괴도|n|phantom thief|person
괴력|n|superhuman strength|quality|mass
괴석|n|oddly shaped rock|nature
괴성|n|shriek|sound
괴이쩍다|a|strange|quality
교가|n|school song|media
교감하다|v|connect|emotion|vi 와=with
교계|n|religious community|group|the
교과목|n|subject|field
교과부|name|Education and Science Ministry|org|the
교과서적|a|textbook|quality
교관|n|instructor|title
교구장|n|diocesan bishop|title
교권|n|teachers' authority|abstract|mass
교대하다|v|take turns|act|vi
교란|n|disruption|act|mass
교란하다|v|disrupt|act
교련|n|military drill|act|mass
교리반|n|catechism class|group
교묘히|adv|cleverly|manner
교미|n|mating|act|mass
교미하다|v|mate|act|vi
교배|n|crossbreeding|act|mass
교본|n|manual|text
교부하다|v|issue|transfer
교분|n|friendship|state
교섭하다|v|negotiate|speech
교성|n|coquettish voice|sound
교수직|n|professorship|abstract
교수진|n|faculty|group
교습|n|lessons|act|pl
교습소|n|private school|org
교시하다|v|instruct|speech
교신하다|v|communicate|speech|vi
교양인|n|cultured person|person
교역량|n|trade volume|quantity|mass
교유|n|friendship|state|mass
교육가|n|educator|person
교육계|n|education community|group|the
교육과|n|education department|org
교육관|n|education center|building
교육받다|v|be educated|event
교육법|n|education law|law
교육세|n|education tax|money
교의|n|doctrine|idea
교자상|n|large dining table|artifact|prep=on
교차점|n|intersection|place|prep=at
교체기|n|transition period|duration
교탁|n|teacher's desk|artifact|prep=on
교태|n|coquetry|act|mass
교통경찰|n|traffic police|person|pl
교통로|n|transportation route|way
교통비|n|transportation costs|money|pl
교통순경|n|traffic officer|person
교통안전|n|traffic safety|state|mass
교통정리|n|traffic control|act|mass
교통하다|v|communicate|act|vi
교합|n|occlusion|state|mass
교향악|n|symphonic music|media|mass
교환원|n|operator|person
교황청|name|Vatican|org|the
교회당|n|church|building
구결|n|gugyeol|text|mass
구관|n|old building|building
구구단|n|multiplication table|text
구구절절|adv|word for word|manner
구구절절이|adv|word for word|manner
구구하다|a|varied|quality
구금자|n|detainee|person
구급|n|first aid|act|mass adj=emergency
구기자|n|goji berry|food
구김살|n|wrinkle|state
구내식당|n|cafeteria|building
구닥다리|a|outdated|quality
구도자|n|seeker of truth|person
구독|n|subscription|act
구독료|n|subscription fee|money
구동|n|drive|act|mass
구동하다|v|run|act
구두골|n|shoe last|tool
구두닦이|n|shoe shiner|person
구두쇠|n|miser|person
구두코|n|shoe tip|clothing
구들|n|heated floor|artifact|prep=on
구들장|n|floor stone|artifact
구라|n|lie|speech
구락부|n|club|org
구랍|adv|last December|manner
구렁텅이|n|abyss|place
구레나룻|n|sideburns|body|pl
구령|n|command|speech
구류|n|detention|act|mass
구릉지|n|hilly area|land
구린내|n|stench|quality
구릿빛|a|bronzed|color
구만리|n|long way|quantity
구매력|n|purchasing power|quantity|mass
구면|n|sphere|abstract|adj=spherical
구명하다|v|investigate|thought
구미호|n|nine-tailed fox|animal
구민|n|district resident|person
구박하다|v|mistreat|act
구보|n|run|motion
구분법|n|classification|abstract
구불구불|adv|in twists and turns|manner
구비|a|oral|quality
구비|a|required|quality|head:서류,요건
구사력|n|command|quality
구사일생|n|narrow escape|event
구석기인|n|Paleolithic people|person|pl
구설|n|gossip|speech|mass
구성물|n|component|entity
구성비|n|composition ratio|quantity
구성적|a|constructive|quality
구성지다|a|melodious|quality
구세군|name|Salvation Army|org|the
구세대|n|older generation|group|the
구세주|n|savior|person
구속자|n|detainee|person
구술|n|oral statement|speech|adj=oral
구슬리다|v|coax|speech
구습|n|old custom|idea
구시대|n|old era|time|the
구시대적|a|outdated|quality
구심|n|center|position|adj=centripetal
구심력|n|centripetal force|nature|mass
구심성|a|afferent|quality
구심적|a|central|quality
구애받다|v|be bound|state|에=by
구어|n|spoken language|language|mass adj=colloquial
구어체|n|colloquial style|language|adj=colloquial
구연|n|storytelling|speech|mass
구연동화|n|storytelling|speech|mass
구연산|n|citric acid|substance|mass
구원받다|v|be saved|event
구원자|n|savior|person
구유|n|manger|artifact
구입비|n|purchase cost|money
구잠함|n|submarine chaser|vehicle
구정|name|Lunar New Year|day|prep=on
구정물|n|dirty water|substance|mass
구정치인|n|old-guard politician|person
구조주의자|n|structuralist|person
구조주의적|a|structuralist|quality
구조화|n|structuring|act|mass
구좌|n|account|money
구주|n|Savior|person|the
구직자|n|job seeker|person
구질|n|pitch type|quality
구질구질|adv|messily|manner
구질구질하다|a|shabby|quality
구차스럽다|a|pathetic|quality
구천|n|netherworld|place|the
구청장|n|district mayor|title
구체|n|sphere|artifact|adj=concrete
구체제|n|old regime|org|the
구토증|n|nausea|disease|mass
구호하다|v|aid|act
국가관|n|view of the state|idea
국감|n|parliamentary audit|meeting
국고채|n|treasury bond|money
국그릇|n|soup bowl|artifact
국립공원|n|national park|place
국립대학|n|national university|org|prep=at
국무부|name|State Department|org|the
국문학|n|Korean literature|field|mass
국민연금|n|national pension|money|the
국민차|n|people's car|vehicle
국방력|n|defense capability|abstract
국방색|n|khaki|color|mass
국방위|name|National Defense Committee|org|the
국번|n|exchange number|info
국부적|a|local|quality
국산품|n|domestic product|artifact
국선|a|court-appointed|quality
국세청장|n|tax commissioner|title
국어학|n|Korean linguistics|field|mass
국운|n|national destiny|abstract|mass
국위|n|national prestige|abstract|mass
국유화하다|v|nationalize|act
국전|name|National Art Exhibition|meeting|the
국정원장|n|intelligence chief|title
국정화|n|state control|act|mass
국제간|a|international|quality
국제결혼|n|international marriage|event
국제부|n|international department|org
국제선|n|international flight|vehicle|prep=on
국제화하다|v|internationalize|change
국제회의|n|international conference|meeting|prep=at
국조|n|parliamentary investigation|act
국지|a|local|quality
국지전|n|local war|event
국한|n|limitation|state
국화꽃|n|chrysanthemum|plant
군가|n|military song|media
군경|n|military and police|org|pl the
군고구마|n|roasted sweet potato|food
군관|n|military officer|person
군기|n|military discipline|state|mass
군내|n|county|region|the
군단장|n|corps commander|title
군대식|a|military-style|quality
군도|n|archipelago|land
군령|n|military order|law
군말|n|complaint|speech|mass
군민|n|county resident|person
군밤|n|roasted chestnut|food
군불|n|heating fire|nature
군사비|n|military spending|money|mass
군소리|n|complaint|speech|mass
군수품|n|military supplies|artifact|pl
군영|n|military camp|place
군왕|n|king|person|male
군율|n|military law|law|mass
군의관|n|army doctor|title
군정청|n|military government|org|the
군졸|n|soldier|person
군주제|n|monarchy|idea
군집|n|cluster|group
군청색|n|ultramarine|color|mass
군현|n|counties and prefectures|region|pl
군화|n|combat boots|clothing|pl
군홧발|n|military boots|clothing|pl
굳건히|adv|firmly|manner
굳은살|n|callus|body
굴뚝같다|a|very strong|quality
굴러먹다|v|knock around|act|vi
굴복|n|submission|act|mass 에=to
굴속|n|cave|place
굴욕감|n|humiliation|emotion|mass
굴종하다|v|submit|act|vi 에=to
굴하다|v|yield|act|vi 에=to
굵기|n|thickness|quantity|mass
굵직굵직하다|a|major|quality
굶기다|v|starve|act
굼뜨다|a|sluggish|quality
굽실거리다|v|grovel|act|vi
굽이|n|bend|way
굽이굽이|adv|in twists and turns|manner
굽이치다|v|meander|motion|vi
굿거리|n|shamanic rite|meeting
굿거리장단|n|gutgeori rhythm|sound
굿판|n|shamanic ritual|meeting|prep=at
궁극|a|ultimate|quality
궁성|n|royal palace|building
궁시렁거리다|v|grumble|speech|vi
궁여지책|n|last resort|plan
궁정|n|court|place|prep=at
궁하다|a|hard up|state|이=for
궂은일|n|dirty work|act|mass
권고안|n|recommendation|plan
권두|n|opening pages|text|pl
권력층|n|ruling elite|group|the
권리금|n|key money|money|mass
권리자|n|rights holder|person
권부|n|center of power|org
권사|n|senior deaconess|title|female
권선징악|n|poetic justice|idea|mass
권속|n|household|group
권위성|n|authority|quality|mass
권위지|n|leading newspaper|text
권자본|n|scroll|text
권장|n|recommendation|speech|adj=recommended
궐내|n|palace|building|the
궤양|n|ulcer|disease
귀감|n|role model|person
귀갓길|n|way home|way|the prep=on
귀결하다|v|result|event|vi 로=in
귀경|n|return to Seoul|motion
귀공자|n|young nobleman|person|male
귀납법|n|induction|thought|mass
귀납적|a|inductive|quality
귀농|n|return to farming|act
귀농하다|v|take up farming|act|vi
귀담다|v|heed|perception
귀대하다|v|return to one's unit|motion|vi
귀머거리|n|deaf person|person
귀먹다|v|go deaf|change|vi
귀밑|n|base of the ear|body|the
귀밑머리|n|sidelocks|body|pl
귀부하다|v|submit|act|vi 에=to
귀빈|n|VIP|person
귀속|n|attribution|state|mass
귀순자|n|defector|person
귀순하다|v|defect|motion|vi
귀신같다|a|uncanny|quality
귀신같이|adv|uncannily|manner
귀싸대기|n|cheek|body
귀양살이|n|life in exile|state|mass
귀엣말|n|whisper|speech
귀염둥이|n|cutie|person
귀의하다|v|convert|change|vi 에=to
귀인|n|noble|person
귀재|n|genius|person
귀족적|a|aristocratic|quality
귀중품|n|valuables|artifact|pl
귀중히|adv|dearly|manner
귀지|n|earwax|substance|mass
귀착하다|v|come down|event|vi 에=to 로=to
귀천|n|social rank|abstract|mass
귀청|n|eardrum|body
귀항하다|v|return to port|motion|vi
귀향하다|v|return home|motion|vi
귀화하다|v|be naturalized|change|로=in
귓구멍|n|ear canal|body
귓등|n|back of the ear|body|the
귓바퀴|n|outer ear|body
규격품|n|standardized product|artifact
규범성|n|normativity|quality|mass
규소|n|silicon|substance|mass
규수|n|young lady|person|female
규정성|n|determinacy|quality|mass
규정연기|n|compulsory routine|sport
규합하다|v|rally|act
균등|n|equality|state|mass adj=equal
균분|n|equal division|act|mass
균일가|n|flat price|quantity
균일성|n|uniformity|quality|mass
균형적|a|balanced|quality
그같이|adv|like that|manner
그길로|adv|straight away|manner
그날그날|adv|day by day|manner
그냥저냥|adv|so-so|manner
그네뛰기|n|swinging|sport|mass
그득|adv|fully|manner
그딴|det|that kind of|abstract
그라우트|n|grout|substance|mass
그라피티|n|graffiti|media|mass
그러나저러나|adv|anyway|link
그러다가|adv|then|link
그러안다|v|embrace|act
그러자|adv|then|link
그런저런|a|various|quality
그렁그렁|adv|tearfully|manner
그릇하다|v|do _ wrong|act
그리기|n|drawing|act|mass
그리스|name|Greece|country|adj=Greek
그리스어|name|Greek|language
그리츠|n|grits|food|pl
그린뉴딜|name|Green New Deal|plan|the
그릴|n|grill|device|prep=on
그림엽서|n|picture postcard|text
그만그만하다|a|about the same|quality
그물망|n|net|tool
그믐|n|end of the lunar month|day|the prep=at
그믐날|n|last day of the month|day|the prep=on
그슬리다|v|be singed|event
그악스럽다|a|ferocious|quality
그예|adv|at last|link
그윽이|adv|gently|manner
그을다|v|get tanned|change|vi
그을음|n|soot|substance|mass
그지없이|adv|endlessly|degree
그치만|adv|but|link
극기|n|self-control|quality|mass
극기하다|v|control oneself|act|vi
극단주의|n|extremism|idea|mass adj=extremist
극단주의자|n|extremist|person
극락보전|name|Geungnakbojeon Hall|building
극력|adv|strenuously|manner
극렬하다|a|violent|quality
극성스럽다|a|overzealous|quality
극소|a|minimal|size
극소화|n|minimization|act|mass
극소화하다|v|minimize|act
극악|a|heinous|quality
극악하다|a|heinous|quality
극약|n|deadly poison|medicine
극우파|n|far right|group|the adj=far-right
극작|n|playwriting|act|mass
극장판|n|theatrical version|media
극점|n|pole|position|prep=at
극좌|a|far-left|quality
극진히|adv|devotedly|manner
극찬|n|high praise|speech|mass
극하다|a|extreme|quality
극한적|a|extreme|quality
극화하다|v|dramatize|act
근거리|n|short distance|quantity|prep=at adj=short-range
근검절약|n|thrift|quality|mass
근경|n|foreground|position|the
근근이|adv|barely|frequency
근대식|a|modern|quality
근로제|n|work system|plan
근린|n|neighborhood|region
근면|n|diligence|quality|mass
근면하다|a|diligent|quality
근무제|n|work system|plan
근무처|n|workplace|place
근본주의|n|fundamentalism|idea|mass adj=fundamentalist
근섬유|n|muscle fiber|body
근소하다|a|narrow|size
근시|n|nearsightedness|disease|mass
근시안적|a|shortsighted|quality
근신|n|probation|state|mass
근신하다|v|lie low|act|vi
근원지|n|source|place
근육질|a|muscular|quality
근육통|n|muscle pain|disease|mass
근자|n|recent times|time|pl
근저|n|root|abstract|prep=at
근접|n|proximity|state|mass adj=close
근접성|n|proximity|quality|mass
근질거리다|v|itch|state|vi
근질근질하다|a|itchy|state
근친상간|n|incest|crime|mass
근친혼|n|consanguineous marriage|event|mass
글감|n|writing material|info|mass
글공부|n|studies|act|pl
글래머|n|voluptuous woman|person|female
글러브|n|glove|clothing
글루|adv|there|manner
글머리|n|opening|text
글방|n|village school|building
글썽글썽하다|a|tearful|emotion
글썽하다|a|tearful|emotion
글월|n|letter|text
글자체|n|font|text
글재주|n|writing talent|quality|mass
긁어내다|v|scrape _ off|act
긁어모으다|v|scrape _ together|act
긁적이다|v|scratch|act
금가락지|n|gold ring|clothing
금감원|name|Financial Supervisory Service|org|the
금값|n|price of gold|quantity|the
금강문|name|Geumgangmun Gate|building
금과옥조|n|golden rule|law
금귤|n|kumquat|food
금기담|n|taboo tale|text
금기시하다|v|consider _ taboo|thought
금단|a|forbidden|quality
금단|n|withdrawal|disease|mass head:증상,현상,증세
금당|n|main hall|building
금동|n|gilt bronze|substance|mass
금명간|adv|in a day or two|manner
금반지|n|gold ring|clothing
금배|n|gold cup|artifact
금배지|n|gold badge|artifact
금번|det|this|abstract
금붕어|n|goldfish|animal
금속성|a|metallic|quality
금속제|a|metal|quality
금수강산|n|beautiful land|land
금슬|n|marital harmony|state|mass
금실|n|gold thread|cord|mass
금싸라기|a|prime|quality
금언|n|maxim|text
금연석|n|nonsmoking seat|place
금연하다|v|quit smoking|act|vi
금요|name|Friday|day|prep=on
금욕|n|abstinence|act|mass adj=ascetic
금융가|n|financial district|region
금융위|name|Financial Services Commission|org|the
금의환향하다|v|return home in glory|motion|vi
금자탑|n|monumental achievement|act
금잔디|n|golden grass|plant|mass
금지령|n|ban|law
금쪽같다|a|precious|quality
금테|a|gold-rimmed|quality
금혼|n|marriage ban|law
급강하하다|v|nosedive|motion|vi
급경사|n|steep slope|land|prep=on
급등세|n|surge|change
급발진|n|sudden acceleration|event|mass
급부상|n|rapid rise|change
급브레이크|n|sudden braking|act|mass
급상승|n|sharp rise|change|의=in
급상승하다|v|soar|change|vi
급성장|n|rapid growth|change|mass
급속|a|rapid|quality
급습하다|v|raid|act
급식비|n|meal fees|money|pl
급식하다|v|provide meals|act|vi
급신장하다|v|grow rapidly|change|vi
급우|n|classmate|kin
급작스럽다|a|sudden|quality
급전|n|quick cash|money|mass
급정거하다|v|stop suddenly|motion|vi
급제|n|passing the state examination|event|mass
급제동|n|sudden braking|act|mass
급조|a|improvised|quality
급진전하다|v|progress rapidly|change|vi
급진주의|n|radicalism|idea|mass adj=radical
급커브|n|sharp curve|way
급행|n|express|vehicle
급회전하다|v|turn sharply|motion|vi
급훈|n|class motto|text
기각|n|dismissal|act
기간산업|n|key industry|field
기겁하다|v|be startled|emotion|에=by
기계식|a|mechanical|quality
기계화하다|v|mechanize|act
기고문|n|op-ed|text
기공식|n|groundbreaking ceremony|meeting|prep=at
기관지염|n|bronchitis|disease|mass
기관총|n|machine gun|weapon
기교적|a|technical|quality
기기묘묘하다|a|fantastic|quality
기내식|n|in-flight meal|food
기념비적|a|monumental|quality
기념사|n|commemorative speech|speech
기념사업회|n|memorial foundation|org
기념사진|n|commemorative photo|media
기념주화|n|commemorative coin|money
기념탑|n|memorial tower|building
기념행사|n|commemorative event|meeting|prep=at
기념회|n|celebration|meeting|prep=at
기능직|n|technical job|abstract
기대서다|v|lean|act|vi 에=against
기대작|n|highly anticipated title|media
기대주|n|rising star|person
기도드리다|v|pray|speech|vi
기도원|n|prayer house|building
기독교도|n|Christian|person
기독교적|a|Christian|quality
기똥차다|a|awesome|quality
기라성|n|galaxy of stars|group
기록실|n|records room|building
기록자|n|recorder|person
기뢰|n|naval mine|weapon
기름때|n|grease stain|substance
기름보일러|n|oil boiler|device
기름종이|n|oil paper|artifact|mass
기립|a|standing|quality
기만|n|deception|act|mass
기만적|a|deceptive|quality
기만하다|v|deceive|act
기말고사|n|final exam|event
기백|n|spirit|quality|mass
기벽|n|eccentricity|quality
기별|n|word|info|mass
기본급|n|base pay|money|mass
기본형|n|basic form|abstract
기부자|n|donor|person
기사화|n|news coverage|act|mass
기사화하다|v|report|speech
기사회생|n|miraculous recovery|event
기삿거리|n|news story|info
기상천외|a|outlandish|quality
기상하다|v|get up|act|vi
기세등등하다|a|triumphant|state
기술계|a|technical|quality
기술진|n|technical staff|group|mass
기습하다|v|ambush|act
기승전결|n|narrative structure|abstract|mass
기승하다|v|rage|event|vi
기암|n|strange rock|nature
기암괴석|n|fantastic rock formations|nature|pl
기암절벽|n|spectacular cliffs|land|pl
기업농|n|corporate farming|field|mass
기여도|n|contribution|quantity|에=to
기역|n|giyeok|text|mass
기염|n|high spirits|emotion|pl
기예|n|art|field
기와지붕|n|tiled roof|artifact|prep=on
기왓장|n|roof tile|artifact
기우뚱|adv|at a tilt|manner
기우뚱거리다|v|wobble|motion|vi
기우뚱하다|v|tilt|motion|vi
기우제|n|rain ritual|meeting
기울기|n|slope|quantity
기인|n|eccentric|person
기입하다|v|enter|act
기재부|name|Finance Ministry|org|the
기적적|a|miraculous|quality
기전|n|mechanism|abstract
기절|n|fainting|event|mass
기절초풍하다|v|be stunned|emotion
기정사실화하다|v|take _ for granted|thought
기죽이다|v|discourage|act
기준선|n|baseline|abstract
기준점|n|reference point|abstract
기준치|n|standard level|quantity
기준표|n|reference table|text
기진맥진하다|a|exhausted|state
기진하다|a|exhausted|state
기차간|n|train car|vehicle
기차다|a|amazing|quality
기착지|n|stopover|place
기축|n|axis|abstract|adj=key
기탁|n|donation|transfer
기탁금|n|deposit|money
기통|n|cylinder|device
기판|n|circuit board|device|prep=on
기포|n|bubble|substance
기폭|n|detonation|event|mass
기폭제|n|catalyst|abstract|의=for
기폭하다|v|detonate|act
기피자|n|evader|person
기피증|n|phobia|disease
기한부|a|fixed-term|quality
기함|n|flagship|vehicle
기행문|n|travel essay|text
기혈|n|energy and blood|body|mass
기형아|n|baby with birth defects|person
기형적|a|abnormal|quality
기형화되다|v|become deformed|change|vi
기호품|n|luxury item|artifact
기혼자|n|married person|person
기화|n|vaporization|change|mass
기화열|n|heat of vaporization|quantity|mass
기회균등|n|equal opportunity|idea|mass
기회비용|n|opportunity cost|money
기회주의|n|opportunism|idea|mass
기회주의적|a|opportunistic|quality
기획관|n|planning officer|title
기획부|n|planning department|org
기획실장|n|planning director|title
기획자|n|planner|person
기획전|n|special exhibition|meeting|prep=at
긴급회의|n|emergency meeting|meeting|prep=at
긴급히|adv|urgently|manner
긴긴|a|long|size
긴박감|n|sense of urgency|emotion
긴장미|n|suspense|quality|mass
긴축적|a|tight|quality
긴히|adv|urgently|manner
길길이|adv|furiously|manner
길드|n|guild|org
길들다|v|become accustomed|change|vi 에=to
길라잡이|n|guide|person
길러지다|v|be raised|event
길모퉁이|n|street corner|place|prep=on
길몽|n|auspicious dream|idea
길섶|n|roadside|place|prep=on
길손|n|traveler|person
길쌈|n|weaving|act|mass
길어지다|v|get longer|change|vi
길옆|n|roadside|place|the prep=on
길조|n|good omen|info
길짐승|n|land animal|animal
길하다|a|auspicious|quality
길흉|n|fortune|abstract|mass
김매다|v|weed|act
김빠지다|v|go flat|change|vi
김새다|v|lose interest|emotion|vi
김장독|n|kimchi jar|artifact
김장철|n|kimchi-making season|time|the
김칫국|n|kimchi soup|food|mass
김칫독|n|kimchi jar|artifact
깊이깊이|adv|deeply|manner
까꿍|intj|peekaboo|speech
까닥거리다|v|bob|act
까딱|adv|slightly|manner
까딱거리다|v|bob|act
까르르하다|v|burst out laughing|act|vi
까만색|n|black|color|mass adj=black
까발리다|v|expose|speech
까짓|a|mere|quality
까칠하다|a|prickly|quality
까탈|n|fuss|act
깍|adv|with a caw|manner
깍쟁이|n|shrewd person|person
깎아내리다|v|disparage|speech
깔개|n|mat|artifact|prep=on
깔깔하다|a|rough|quality
깔때기|n|funnel|tool
깔아뭉개다|v|crush|act
깜냥|n|ability|quality|mass
깜둥이|n|dark-skinned person|person
깜박하다|v|forget|thought|comp=to
깜빡거리다|v|blink|event
깜빡이|n|turn signal|device
깜작|adv|with a blink|manner
깜짝깜짝|adv|with a start|manner
깜짝이야|intj|you scared me|speech
깡다구|n|guts|quality|pl
깡충깡충|adv|with a hop|manner
깨|n|sesame|food|mass
깨끗히|adv|thoroughly|manner
깻잎|n|perilla leaf|food
꺼뜨리다|v|let _ go out|act
꺼려하다|v|be reluctant|emotion|comp=to 을=about
꺼리|n|material|abstract|mass
꺼멓다|a|black|color
꺼벙이|n|goofball|person
꺼이꺼이|adv|bitterly|manner
꺼칠하다|a|rough|quality
꺼풀|n|layer|abstract
꺾어지다|v|bend|change|vi
껌벅이다|v|blink|act
껑충거리다|v|hop|motion|vi
껑충껑충|adv|in leaps|manner
께름칙하다|a|uneasy|emotion
꼬깃꼬깃|adv|into a wad|manner
꼬깃꼬깃하다|a|crumpled|quality
꼬끼오|intj|cock-a-doodle-doo|sound
꼬드기다|v|coax|speech
꼬랑지|n|tail|body
꼬르륵|adv|with a gurgle|manner
꼬리뼈|n|tailbone|body
꼬리지느러미|n|tail fin|body
꼬리표|n|label|text
꼬막|n|cockle|food
꼬맹이|n|kid|person
꼬물거리다|v|wriggle|motion
꼬부랑|a|crooked|quality
꼬부리다|v|bend|act
꼬불꼬불하다|a|winding|quality
꼬불치다|v|stash|act
꼬시다|v|seduce|act
꼬장꼬장하다|a|unbending|quality
꼬질꼬질하다|a|grubby|quality
꼬챙이|n|skewer|tool
꼬치|n|skewer|food
꼬치꼬치|adv|inquisitively|manner
꼭두각시놀음|n|puppet show|media
꼭두새벽|n|crack of dawn|time|the prep=at
꼭두서니|n|madder|plant|mass
꼭두쇠|n|troupe leader|person
꼴값|n|ridiculous behavior|act|mass
꼴깍|adv|with a gulp|manner
꼼지락거리다|v|wiggle|motion
꼼지락대다|v|wiggle|motion
꼽추|n|hunchback|person
꽁보리밥|n|boiled barley|food|mass
꽁지|n|tail|body
꽁트|n|skit|media
꽃가지|n|flowering branch|plant
꽃꽂이|n|flower arranging|act|mass
꽃나무|n|flowering tree|plant
꽃눈|n|flower bud|plant
꽃답다|a|youthful|quality
꽃동산|n|flower garden|place
꽃등|n|flower lantern|artifact
꽃말|n|flower meaning|info
꽃물|n|flower dye|substance|mass
꽃받침|n|calyx|plant
꽃살문|n|floral lattice door|artifact
꽃상여|n|flower-decked bier|artifact
꽃씨|n|flower seed|plant
꽃줄기|n|flower stalk|plant
꽃집|n|flower shop|building|prep=at
꽃피다|v|blossom|event|vi
꽃향기|n|scent of flowers|quality|the
꽈리|n|ground cherry|plant
꽈배기|n|twisted doughnut|food
꽉꽉|adv|tightly|manner
꾀병|n|feigned illness|act|mass
꾀죄죄하다|a|scruffy|quality
꾐|n|temptation|act|mass
꾸며지다|v|be decorated|state|로=with
꾸물거리다|v|dawdle|act|vi
꾸물꾸물|adv|sluggishly|manner
꾸밈|n|embellishment|act|mass
꾸밈새|n|decor|quality|mass
꾸밈없다|a|unaffected|quality
꾸밈없이|adv|plainly|manner
꾸벅꾸벅|adv|drowsily|manner
꾸벅하다|v|bow|act
꾸부정하다|a|stooped|quality
꾸중하다|v|scold|speech
꿀단지|n|honey jar|artifact
꿀리다|v|feel inferior|emotion|vi 에게=to
꿀맛|n|delicious taste|quality
꿀물|n|honey water|drink|mass
꿇어앉히다|v|make _ kneel|act
꿈길|n|dreamland|place|mass
꿈자리|n|dream|idea
꿈쩍하다|v|budge|motion|vi
꿈틀|adv|with a twitch|manner
꿈틀대다|v|wriggle|motion|vi
꿈틀하다|v|twitch|motion|vi
꿋꿋이|adv|steadfastly|manner
꿍꿍이속|n|hidden agenda|plan
꿰맞추다|v|piece _ together|act
꿰차다|v|secure|act
끄덕끄덕|adv|with a nod|manner
끄떡|adv|at all|manner
끄떡없다|a|unscathed|state
끄르다|v|undo|act
끈끈이|n|flypaper|artifact|mass
끈덕지다|a|persistent|quality
끈적이다|v|be sticky|state
끈적하다|a|sticky|quality
끌어가다|v|lead|act
끌어오다|v|draw|transfer|에서=from
끓는점|n|boiling point|quantity
끔찍스럽다|a|horrible|quality
끔찍이|adv|dearly|degree
끗발|n|clout|abstract|mass
끙|intj|ugh|sound
끙끙거리다|v|groan|act|vi
끝내기|a|walk-off|quality
끝머리|n|end|position|prep=at
끝물|n|tail end|time|the prep=at
끝부분|n|end|position|prep=at
끝자리|n|last digit|quantity
끼니때|n|mealtime|time|mass prep=at
끼어들기|n|cutting in|act|mass
끼적거리다|v|scribble|act
끼적이다|v|scribble|act
낄낄대다|v|giggle|act|vi
낑낑|adv|with a whimper|manner
낑낑거리다|v|whimper|act|vi
낑낑대다|v|struggle|act|vi
나그넷길|n|journey|way|prep=on
나긋나긋|adv|softly|manner
나긋나긋하다|a|gentle|quality
나누기|n|division|act|mass
나다니다|v|go around|motion|vi
나달나달하다|a|tattered|quality
나대다|v|show off|act|vi
나동그라지다|v|tumble over|motion|vi
나라꽃|n|national flower|plant
나라님|n|king|person|male
나란하다|a|parallel|quality|와=to
나랏일|n|state affairs|abstract|pl
나레이션|n|narration|speech|mass
나루|n|ferry crossing|place|prep=at
나룻배|n|ferryboat|vehicle
나무껍질|n|bark|plant|mass
나무뿌리|n|tree root|plant
나무젓가락|n|wooden chopsticks|tool|pl
나무줄기|n|tree trunk|plant
나무토막|n|piece of wood|artifact
나무통|n|wooden barrel|artifact
나무판자|n|wooden board|artifact
나뭇결|n|wood grain|quality|mass
나뭇등걸|n|tree stump|plant
나뭇조각|n|piece of wood|artifact
나방|n|moth|animal
나부랭이|n|scraps|artifact|pl
나신|n|naked body|body
나앉다|v|end up|motion|vi 에=on
나이라|n|naira|currency
나이테|n|tree ring|plant
나이트|n|nightclub|building|prep=at
나일론|n|nylon|substance|mass
나태|n|laziness|quality|mass
나팔꽃|n|morning glory|plant
나팔바지|n|bell-bottoms|clothing|pl
나팔수|n|bugler|person
나포|n|seizure|act
나풀거리다|v|flutter|motion|vi
낙담|n|discouragement|emotion|mass
낙락장송|n|tall old pine|plant
낙뢰|n|lightning strike|weather
낙망하다|v|lose hope|emotion|vi
낙방|n|failure|event|mass
낙상|n|fall|event
낙상하다|v|be hurt in a fall|event
낙서하다|v|scribble|act|에=on
낙석|n|falling rocks|nature|pl
낙승|n|easy win|event
낙심하다|v|lose heart|emotion|vi
낙인찍다|v|brand|act|로=as
낙점|n|selection|act
낙점하다|v|pick|act|로=as
낙제|n|failure|event|mass adj=failing
낙조|n|sunset|nature
낙천|n|optimism|emotion|mass
낙천하다|v|fail to win a nomination|event|vi
낙태죄|n|crime of abortion|crime|the
낙태하다|v|have an abortion|act|vi
낙폭|n|decline|quantity
낙향|n|return to the countryside|motion
낙화|n|falling blossoms|plant|pl
낙후|n|underdevelopment|state|mass adj=underdeveloped
낙후성|n|backwardness|quality|mass
낚시질|n|fishing|act|mass
낚이다|v|get hooked|event|vi 에=by
난공불락|a|impregnable|quality
난기류|n|turbulence|weather|mass
난롯가|n|fireside|place|prep=by
난류|n|warm current|water
난립|n|proliferation|state|mass
난립하다|v|proliferate|event|vi
난무|n|rampancy|state|mass
난센스|n|nonsense|speech|mass
난잡하다|a|disorderly|quality
난적|n|tough opponent|person
난치|a|intractable|quality
난치병|n|incurable disease|disease
난타전|n|slugfest|sport
난타하다|v|pummel|act
난폭|a|reckless|quality
난할|n|cleavage|event|mass
난해성|n|abstruseness|quality|mass
난해시|n|abstruse poem|text
낟알|n|grain|food
날강도|n|brazen thief|person
날갯짓|n|flapping of wings|motion|mass
날고기|n|raw meat|food|mass
날라리|n|slacker|person
날름|adv|in a flash|manner
날름거리다|v|flick|act
날밤|n|sleepless night|time
날숨|n|exhalation|act
날실|n|warp|cord
날인|n|seal|act
날조|n|fabrication|act
날품|n|day labor|act|mass
날품팔이|n|day laborer|person
남극|name|Antarctica|region|adj=Antarctic
남근|n|phallus|body
남문|n|south gate|building|prep=at
남반구|name|Southern Hemisphere|region|the
남발|n|overuse|act|mass
남발하다|v|overuse|act
남방셔츠|n|casual shirt|clothing
남부럽다|a|envious of others|emotion|post
남북문제|n|inter-Korean issues|problem|pl
남북통일|n|Korean unification|event|mass
남사당패|n|itinerant troupe|group
남삼|n|blue robe|clothing
남색|n|navy blue|color|mass
남성복|n|menswear|clothing|mass
남아나다|v|remain intact|state|vi
남인|name|Southerners|group|pl the
남자애|n|boy|person|male
남작|n|baron|title|male
