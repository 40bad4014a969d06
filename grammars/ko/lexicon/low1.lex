가감|n|adjustment|act
가격대|n|price range|quantity
가계부|n|household account book|text
가곡|n|art song|media
가관|n|spectacle|event
가구점|n|furniture store|building
가구주|n|head of household|person
가까이하다|v|keep _ close|act
가나다순|n|alphabetical order|abstract|mass
가난뱅이|n|pauper|person
가내|a|household|quality
가냘프다|a|frail|quality
가녀리다|a|delicate|quality
가누다|v|steady|act
가당찮다|a|absurd|quality
가도|n|highway|way|prep=on
가동률|n|operating rate|quantity
가득히|adv|fully|manner
가등기|n|provisional registration|law
가라오케|n|karaoke|media|mass
가람|n|Buddhist temple|building
가랑이|n|crotch|body
가랑잎|n|dead leaf|plant
가래|n|phlegm|substance|mass
가래침|n|spit|substance|mass
가려내다|v|sort out|thought
가려지다|v|be hidden|state|에=by
가려지다|v|be decided|event|subj:승부,승자,우승자,진위,승패,순위
가련하다|a|pitiful|quality
가렵다|a|itchy|state
가로놓이다|v|lie|state|vi stative
가로젓다|v|shake|act
가로줄|n|horizontal line|abstract
가로채다|v|intercept|act
가로채다|v|steal|crime|obj:@money,공,재산,아이디어
가름하다|v|determine|act
가마니|n|straw sack|artifact
가마솥|n|cauldron|tool
가만가만|adv|quietly|manner
가만있다|v|stay still|state|vi
가망|n|chance|abstract|comp=of
가묘|n|family shrine|building
가물다|a|dry|weather
가미하다|v|add|act|에=to
가발|n|wig|clothing
가부장적|a|patriarchal|quality
가부장제|n|patriarchy|idea|mass
가부좌|n|lotus position|state|the
가산|n|addition|act|adj=additional
가산|n|family fortune|money|verb:탕진하다,몰수하다,정리하다
가산점|n|extra points|quantity|pl
가상하다|v|imagine|thought
가상하다|a|admirable|quality|subj:노력,용기,뜻,정성
가상현실|n|virtual reality|software|mass
가세|n|family fortunes|state|pl
가속|n|acceleration|change|mass
가속화|n|acceleration|change|mass
가속화하다|v|accelerate|change
가솔린|n|gasoline|substance|mass
가스레인지|n|gas stove|device|prep=on
가슴팍|n|chest|body
가시광선|n|visible light|nature|mass
가시적|a|visible|quality
가시털|n|bristle|body
가시화|n|materialization|change|mass
가식|n|pretense|act|mass
가야금|n|gayageum|instrument
가업|n|family business|org
가열|n|heating|act|mass
가열하다|v|heat|act
가엽다|a|pitiful|quality
가엾다|a|pitiful|quality
가요계|n|pop music scene|field|the
가요제|n|song festival|meeting|prep=at
가용|a|available|quality
가위바위보|n|rock-paper-scissors|sport|mass
가을날|n|autumn day|day|prep=on
가이드라인|n|guideline|law
가자미|n|flounder|animal
가장하다|v|pose|act|을=as 로=as
가재도구|n|household goods|artifact|pl
가전제품|n|home appliance|device
가정교사|n|tutor|person
가정부|n|housekeeper|person
가정생활|n|family life|state|mass
가정주부|n|housewife|person|female
가정집|n|private home|building
가제|n|working title|text
가족계획|n|family planning|plan|mass
가족생활|n|family life|state|mass
가족원|n|family member|kin
가중|a|weighted|quality
가중|a|aggravated|quality|head:처벌,폭행
가중치|n|weight|quantity
가중하다|v|aggravate|act
가지각색|a|diverse|quality
가지런하다|a|neat|quality
가지런히|adv|neatly|manner
가차|n|mercy|emotion|mass
가창력|n|singing ability|quality|mass
가책|n|remorse|emotion|mass
가출|n|running away from home|act|mass adj=runaway
가출하다|v|run away from home|motion|vi
가칭|n|tentative name|info
가해자|n|perpetrator|person
가호|n|divine protection|act|mass
가혹|a|cruel|quality
각계각층|n|all walks of life|group|pl
각고|n|hard work|act|mass adj=painstaking
각광|n|spotlight|state|the
각급|a|various|quality
각박하다|a|harsh|quality
각별히|adv|especially|degree
각색|n|adaptation|media
각색하다|v|adapt|act|로=into
각성|n|awakening|change
각성하다|v|awaken|change
각양각색|a|diverse|quality
각오하다|v|be prepared|thought|을=for comp=to
각질|n|dead skin|body|mass
각처|n|various places|place|pl
각층|n|each floor|place|mass prep=on
각하|n|Your Excellency|title|mass
각하|n|dismissal|act|near:법원,소송,청구,신청
간결하다|a|concise|quality
간곡하다|a|earnest|quality
간극|n|gap|quantity
간략하다|a|brief|quality
간략히|adv|briefly|manner
간명하다|a|concise|quality
간밤|n|last night|time|mass
간밤|adv|last night|manner
간선|n|main line|way|adj=arterial
간섭하다|v|interfere|act|에=in 을=in
간소하다|a|simple|quality
간소화|n|simplification|change|mass
간수|n|prison guard|person
간식|n|snack|food
간염|n|hepatitis|disease|mass
간음|n|adultery|crime|mass
간이|a|makeshift|quality
간지럽다|a|ticklish|state
간지럽히다|v|tickle|act
간질|n|epilepsy|disease|mass
간척|n|land reclamation|act|mass
간청하다|v|beg|speech|comp=objto 에게=obj 을=for
간추리다|v|summarize|speech
간통|n|adultery|crime|mass
간통죄|n|adultery|crime|mass
간파하다|v|see through|thought
간행물|n|publication|text
간행하다|v|publish|act
간헐적|a|intermittent|quality
간호|n|nursing|act|mass
간호원|n|nurse|person
갈가리|adv|to pieces|manner
갈고닦다|v|hone|act
갈구하다|v|crave|emotion
갈기갈기|adv|to shreds|manner
갈기다|v|smack|act
갈대밭|n|reed field|land
갈대숲|n|reed bed|land
갈등하다|v|be conflicted|emotion|vi
갈라놓다|v|separate|act
갈라서다|v|split up|act|vi
갈리다|v|be divided|state|로=into
갈망|n|longing|emotion|에=for
갈비뼈|n|rib|body
갈아타다|v|transfer|motion|을=to 로=to
갈이|n|replacement|act
갈채|n|applause|sound|mass
갈치|n|hairtail|animal
갈팡질팡하다|v|waver|act|vi
갈피|n|direction|abstract|mass
감격하다|v|be deeply moved|emotion|에=by
감금|n|confinement|act|mass
감금하다|v|confine|act
감기다|v|be wound|state|에=around
감기다|v|close|event|vi subj:눈,눈꺼풀
감기약|n|cold medicine|medicine|mass
감나무|n|persimmon tree|plant
감내하다|v|endure|act
감독관|n|supervisor|person
감독원|n|supervisory service|org
감량|n|reduction|change|mass
감로|n|nectar|drink|mass
감리|n|supervision|act|mass
감면|n|reduction|change
감면하다|v|reduce|act
감명|n|deep impression|emotion
감미롭다|a|sweet|quality
감사드리다|v|thank|speech|에게=obj 에=for 을=for
감사원|name|Board of Audit and Inspection|org|the
감상문|n|review|text
감상적|a|sentimental|quality
감색|n|navy blue|color|mass
감성적|a|emotional|quality
감수|n|editorial supervision|act|mass
감수 분열|n|meiosis|event|mass
감식|n|forensic examination|act
감안|n|consideration|thought|mass
감염자|n|infected person|person
감염하다|v|infect|act
감염되다|v|be infected|event|에=with
감원|n|job cuts|act|pl
감원하다|v|lay off|act
감자탕|n|pork bone stew|food|mass
감점|n|point deduction|act
감지|n|detection|perception|mass
감지기|n|detector|device
감쪽같이|adv|without a trace|manner
감찰|n|inspection|act
감초|n|licorice|plant|mass
감촉|n|feel|quality
감축하다|v|reduce|act|로=to
감칠맛|n|savory flavor|quality
감탄|n|admiration|emotion|mass
감탄사|n|exclamation|speech
감퇴|n|decline|change|의=in
감퇴하다|v|decline|change|vi
감회|n|emotions|emotion|pl
감흥|n|inspiration|emotion|mass
갑갑하다|a|stifling|quality
갑상선|n|thyroid|body
갑오|name|Gabo|time
갑옷|n|armor|clothing|mass
갑작스레|adv|suddenly|frequency
갑절|n|double|quantity|mass
갑판|n|deck|place|prep=on
값어치|n|value|quantity|mass
갓난아기|n|newborn|person
갓난아이|n|newborn|person
강경파|n|hard-liner|person
강경하다|a|tough|quality
강국|n|powerhouse|country
강기슭|n|riverbank|land|prep=on
강남|name|Gangnam|region
강단|n|podium|place|prep=on
강등|n|demotion|act
강등|n|relegation|event|mass near:리그,팀,시즌
강력계|n|violent crimes unit|org
강론|n|sermon|speech
강바닥|n|riverbed|land|prep=on
강박|n|obsession|emotion|adj=obsessive
강북|name|Gangbuk|region
강산|n|rivers and mountains|land|pl
강성|a|hard-line|quality
강수|n|precipitation|weather|mass
강압적|a|coercive|quality
강약|n|dynamics|quality|pl
강연회|n|lecture|meeting|prep=at
강요받다|v|be forced|event|comp=to 을=into
강우량|n|rainfall|quantity|mass
강의실|n|lecture room|building
강의하다|v|lecture|speech|을=on
강인하다|a|tough|quality
강자|n|strong player|person
강장제|n|tonic|medicine
강점기|n|occupation period|duration|the prep=during
강제력|n|binding force|abstract|mass
강제적|a|compulsory|quality
강진|n|strong earthquake|event
강철|n|steel|substance|mass
강추위|n|bitter cold|weather|mass
강판|n|steel plate|artifact
강판|n|grater|tool|prep=on verb:갈다
강행|n|enforcement|act|mass
강호|n|powerhouse|group
같아지다|v|become equal|change|vi 와=to
개가|n|triumph|event
개각|n|cabinet reshuffle|act
개간하다|v|reclaim|act
개개|a|individual|quality
개고기|n|dog meat|food|mass
개관|n|opening|event
개관|n|overview|text|near:역사,이론,연구
개관식|n|opening ceremony|meeting|prep=at
개관하다|v|open|event
개괄적|a|general|quality
개교|n|founding|event
개교하다|v|open|event|vi
개구쟁이|n|rascal|person
개국|n|founding|event
개그|n|comedy|media|mass
개그우먼|n|comedian|title|female
개기|a|total|quality
개꿈|n|silly dream|idea
개나리|n|forsythia|plant
개념적|a|conceptual|quality
개략적|a|rough|quality
개량|n|improvement|change|mass adj=improved
개량하다|v|improve|act
개량형|n|improved version|artifact
개런티|n|appearance fee|money
개론|n|introduction|text|의=to
개막식|n|opening ceremony|meeting|prep=at
개막전|n|opening game|sport
개막하다|v|open|event|vi
개명|n|name change|act
개발도상국|n|developing country|country
개발비|n|development costs|money|pl
개발자|n|developer|person
개방화|n|liberalization|change|mass
개선책|n|remedy|plan
개성적|a|distinctive|quality
개수|n|number|quantity
개시|n|start|event
개시일|n|start date|day|prep=on
개신교|n|Protestantism|idea|mass adj=Protestant
개업|n|opening|event
개업하다|v|open|act
개요|n|overview|text
개운하다|a|refreshed|state
개울가|n|stream bank|land|prep=on
개울물|n|stream water|water|mass
개원|n|opening|event
개의하다|v|mind|emotion|에=obj stative
개인전|n|solo exhibition|meeting
개인전|n|individual event|sport|near:금메달,단체전,우승,선수,올림픽
개인주의|n|individualism|idea|mass
개인차|n|individual differences|quality|pl
개자식|n|bastard|person
개점|n|opening|event
개종하다|v|convert|change|vi 로=to
개중|adv|among them|link
개진하다|v|express|speech
개척자|n|pioneer|person
개천|n|stream|water
개체적|a|individual|quality
개최국|n|host country|country
개최지|n|venue|place
개축|n|reconstruction|act|mass
개칭하다|v|rename|act|로=as
개탄하다|v|deplore|speech
개통|n|opening|event
개판|n|mess|state
개펄|n|mudflat|land|prep=on
개편안|n|reform plan|plan
개표|n|vote count|act
개항|n|opening of ports|event|the
개혁안|n|reform plan|plan
개혁적|a|reformist|quality
개혁파|n|reformists|group|pl adj=reformist
개화|n|enlightenment|change|mass
개화|n|flowering|event|mass near:꽃,벚꽃,식물
개화파|name|Enlightenment Party|group|the
객관|n|objectivity|abstract|mass adj=objective
객관식|a|multiple-choice|quality
객석|n|audience|place|the
객원|a|visiting|quality
객지|n|strange land|place
객차|n|passenger car|vehicle
객체|n|object|entity
갠적|a|personal|quality
갯벌|n|tidal flat|land|prep=on
갱|n|gang|group
갱생원|n|rehabilitation center|building
갱스터|n|gangster|person
갱신세|name|Pleistocene|time|the
갱신하다|v|renew|act
갱신하다|v|update|act|obj:정보,데이터,기록,목록
갸름하다|a|slender|quality
갸우뚱거리다|v|tilt|act
갸우뚱하다|v|tilt|act
갸웃거리다|v|tilt|act
갸웃하다|v|tilt|act
걍|adv|just|frequency
거구|n|huge frame|body
거금|n|large sum|money
거동|n|movement|motion|mass
거두어들이다|v|collect|act
거둬들이다|v|collect|act
거드름|n|arrogance|quality|mass
거들떠보다|v|glance|perception|을=at
거뜬히|adv|easily|manner
거래량|n|trading volume|quantity|mass
거래소|n|exchange|org|prep=on
거래처|n|client|org
거름|n|manure|substance|mass
거리감|n|sense of distance|emotion
거리낌|n|hesitation|emotion|mass
거만하다|a|arrogant|quality
거머쥐다|v|seize|act
거목|n|giant tree|plant
거문고|n|geomungo|instrument
거물|n|big shot|person
거물급|a|high-profile|quality
거미줄|n|spider web|nature
거북이|n|turtle|animal
거북하다|a|uncomfortable|state
거사|n|uprising|event
거세지다|v|intensify|change|vi
거수경례|n|salute|act
거스름돈|n|change|money|mass
거슬리다|a|irritating|quality|에=to
거시|a|macro|quality
거시적|a|macroscopic|quality
거역하다|v|disobey|act|에=obj 에게=obj
거위|n|goose|animal
거장|n|master|person
거절|n|refusal|speech
거주민|n|resident|person
거주자|n|resident|person
거즈|n|gauze|artifact|mass
거짓말쟁이|n|liar|person
거참|intj|well|speech
거처하다|v|reside|state|vi
거추장스럽다|a|cumbersome|quality
거취|n|future|state
거침없다|a|unstoppable|quality
거침없이|adv|without hesitation|manner
거하다|v|dwell|state|vi
거행하다|v|hold|act
걱정거리|n|worry|problem
건강식품|n|health food|food|mass
건국하다|v|found|act
건너다보다|v|look across|perception|을=at
건너뛰다|v|skip|act
건넌방|n|opposite room|building
건널목|n|crossing|way|prep=at
건네받다|v|receive|transfer|에게=from
건립하다|v|build|act
건망증|n|forgetfulness|state|mass
건반|n|keyboard|instrument
건방지다|a|cocky|quality
건배|n|toast|speech
건배하다|v|toast|act
건설업|n|construction industry|field|the
건설업체|n|construction company|org
건성|a|dry|quality
건성으로|adv|halfheartedly|manner
건실하다|a|sound|quality
건자재|n|building materials|substance|pl
건장하다|a|sturdy|quality
건재하다|a|alive and well|state|post
건전|a|sound|quality
건전성|n|soundness|quality|mass
건전지|n|battery|device
건조대|n|drying rack|artifact|prep=on
건축사|n|architect|person
건축하다|v|build|act
걷기|n|walking|sport|mass
걷어붙이다|v|roll _ up|act
걷어차다|v|kick|act
걷히다|v|clear|event|vi
걷히다|v|be collected|event|subj:@money,성금
걸그룹|n|girl group|group
걸려들다|v|get caught|event|vi 에=in
걸망|n|knapsack|artifact
걸상|n|stool|artifact|prep=on
걸음걸이|n|gait|motion
걸음마|n|first steps|motion|pl
걸쭉하다|a|thick|quality
걸출하다|a|outstanding|quality
걸프|name|Gulf|region|the
걸프전|name|Gulf War|event|the
걸핏하면|adv|at the drop of a hat|manner
검거|n|arrest|act
검도|n|kendo|sport|mass
검둥이|n|black dog|animal
검문|n|inspection|act
검문소|n|checkpoint|place|prep=at
검붉다|a|dark red|color
검사장|n|chief prosecutor|title
검사하다|v|examine|act
검색어|n|search term|text
검색하다|v|search|act|을=for
검소하다|a|frugal|quality
검역|n|quarantine|act|mass
검역소|n|quarantine station|building|prep=at
검정고시|n|equivalency exam|event
검정색|n|black|color|mass adj=black
검지|n|index finger|body
검진|n|checkup|act
검찰청|n|prosecutors' office|org
검출|n|detection|act|mass
검출하다|v|detect|act
검푸르다|a|dark blue|color
겁나다|a|scared|emotion|이=of
겁내다|v|fear|emotion|stative
겁주다|v|scare|act|에게=obj
겉돌다|v|drift|state|vi
겉모습|n|appearance|quality
겉모양|n|appearance|quality
겉보기|n|appearance|quality|mass adj=apparent
겉옷|n|coat|clothing
게릴라|n|guerrilla|person
게시|n|posting|act
게시물|n|post|text
게시하다|v|post|act|에=on
게으름|n|laziness|quality|mass
게으름뱅이|n|lazybones|person
게을리|adv|lazily|manner
게을리하다|v|neglect|act
게이밍|n|gaming|sport|mass
게이트|n|gate|place|prep=at
게재|n|publication|act|mass
겨냥|n|aim|act|mass
겨누다|v|aim|act|에=at 에게=at
겨드랑이|n|armpit|body
겨우겨우|adv|barely|frequency
겨우내|adv|all winter|manner
겨울잠|n|hibernation|state|mass
겨자|n|mustard|food|mass
격돌|n|clash|event
격동|n|turbulence|state|mass adj=turbulent
격리|n|quarantine|act|mass
격변|n|upheaval|change
격분하다|v|be enraged|emotion|에=by
격상하다|v|upgrade|act|로=to
격식|n|formality|quality|mass
격식체|n|formal style|language
격심하다|a|severe|quality
격언|n|proverb|text
격의|n|reserve|quality|mass
격정|n|passion|emotion|mass
격정적|a|passionate|quality
격조|n|elegance|quality|mass
격찬|n|high praise|speech|mass
격추하다|v|shoot _ down|act
격퇴하다|v|repel|act
격투|n|fight|act
격투기|n|martial arts|sport|pl
격파하다|v|defeat|act
격하다|a|intense|quality
격하하다|v|downgrade|act|로=to
격화하다|v|intensify|change|vi
견|n|silk|substance|mass
견인차|n|driving force|abstract
견인차|n|tow truck|vehicle|near:차량,사고,주차,부르다
견적|n|estimate|quantity
견지|n|standpoint|idea|prep=from
견학|n|field trip|event
견학하다|v|tour|act
결|n|texture|quality
결단력|n|decisiveness|quality|mass
결단코|adv|absolutely|frequency
결렬|n|breakdown|event
결론적|a|conclusive|quality
결론적으로|adv|in conclusion|link
결론짓다|v|conclude|thought
결백|n|innocence|state|mass
결벽증|n|obsession with cleanliness|disease
결별|n|breakup|event
결별하다|v|break up|act|vi 와=with
결사|n|association|org|mass
결석|n|absence|state|에=from
결석|n|stone|disease|mod:신장,요로,담낭
결석하다|v|be absent|state|에=from 을=from
결속|n|solidarity|state|mass
결속하다|v|unite|act
결여|n|lack|state
결여하다|v|lack|state|stative
결연|n|partnership|state
결연하다|a|resolute|quality
결의문|n|resolution|text
결의하다|v|resolve|thought|comp=to
결재|n|approval|act|mass
결점|n|flaw|problem
결정권|n|right to decide|law|the
결정자|n|decision maker|person
결정전|n|playoff|sport
결제하다|v|pay|transfer|로=by
결집하다|v|rally|act
결탁하다|v|collude|crime|vi
결투|n|duel|act
결핍|n|deficiency|state
결핵|n|tuberculosis|disease|mass
결혼식장|n|wedding hall|building|prep=at
겸비하다|v|combine|state|stative
겸손|n|humility|quality|mass
겸연쩍다|a|embarrassed|emotion
겸용|a|dual-use|quality
겸임하다|v|double|act|을=as
겸허하다|a|humble|quality
겹겹|n|many layers|abstract|pl
겹겹이|adv|in layers|manner
겹다|a|overwhelmed|emotion|에=with
경각심|n|awareness|emotion|mass
경감|n|reduction|change
경감|n|inspector|title|mod:@surname near:경찰
경감하다|v|reduce|act
경건하다|a|pious|quality
경계심|n|wariness|emotion|mass
경공업|n|light industry|field|mass
경과하다|v|pass|event|vi
경내|n|grounds|place|pl the prep=on
경대|n|dressing table|artifact
경도|n|longitude|quantity|mass
경도|n|hardness|quantity|mass near:광물,다이아몬드,금속,강도
경락|n|meridian|body
경련|n|convulsion|disease
경례|n|salute|act
경로당|n|senior center|building|prep=at
경륜|n|experience|quality|mass
경리|n|bookkeeping|field|mass
경멸|n|contempt|emotion|mass 에=for
경멸하다|v|despise|emotion|stative
경미하다|a|minor|quality
경박하다|a|frivolous|quality
경범죄|n|misdemeanor|crime
경비대|n|guard|org
경비병|n|guard|person
경비실|n|security office|building
경비정|n|patrol boat|vehicle
경비하다|v|guard|act
경비행기|n|light aircraft|vehicle
경사지다|a|sloping|quality
경색|n|strain|state
경색|n|crunch|state|mod:신용,자금
경수로|n|light-water reactor|device
경시|n|disregard|emotion|mass
경시하다|v|belittle|thought
경신하다|v|break|act
경악|n|shock|emotion|mass
경악하다|v|be shocked|emotion|에=by
경연|n|contest|meeting
경영진|n|management|group|mass
경영학|n|business administration|field|mass
경영학과|n|business administration department|org
경외감|n|awe|emotion|mass
경유|n|diesel|substance|mass
경유|n|stopover|motion|near:항공편,비행기,공항,직항,노선
경유하다|v|pass|motion|을=through
경의|n|respect|emotion|mass
경이|n|wonder|emotion
경이롭다|a|marvelous|quality
경이적|a|phenomenal|quality
경작|n|cultivation|act|mass
경작하다|v|cultivate|act
경장|n|senior police officer|title
경쟁률|n|competition rate|quantity
경쟁심|n|competitive spirit|emotion
경쟁자|n|rival|person
경적|n|horn|sound
경전철|n|light rail|vehicle|mass
경제계|n|business community|group|the
경제권|n|economic bloc|region
경제난|n|economic difficulties|problem|pl
경제부|name|Economy Ministry|org|the
경제사|n|economic history|field|mass
경제성|n|economic feasibility|quality|mass
경제인|n|business leader|person
경종|n|alarm|sound
경주하다|v|race|sport|vi
경주하다|v|devote|act|obj:노력,힘,최선
경직성|n|rigidity|quality|mass
경질|n|dismissal|act
경질하다|v|dismiss|act
경찰국|n|police department|org
경청하다|v|listen|perception|을=to 에=to
경탄|n|admiration|emotion|mass
경품|n|prize|artifact
경합|n|competition|act|mass
경험담|n|personal story|speech
경험적|a|empirical|quality
경험주의|n|empiricism|idea|mass
경협|n|economic cooperation|act|mass
경호|n|security|act|mass
경호실|n|security service|org
경호원|n|bodyguard|person
경화|n|hardening|change|mass
경화증|n|sclerosis|disease|mass
곁가지|n|side branch|plant
곁눈질|n|sidelong glance|perception
곁눈질하다|v|glance sideways|perception|을=at
계간|a|quarterly|quality
계급의식|n|class consciousness|idea|mass
계급적|a|class|quality
계급투쟁|n|class struggle|act
계류|a|pending|state
계명|n|commandment|law
계모|n|stepmother|kin|female
계몽주의|name|Enlightenment|idea|the
계발|n|development|act|mass
계보|n|lineage|abstract
계산대|n|checkout counter|place|prep=at
계산법|n|calculation method|abstract
계산서|n|bill|text
계상하다|v|appropriate|act
계속성|n|continuity|quality|mass
계수|n|coefficient|quantity
계승자|n|successor|person|의=to
계시하다|v|reveal|speech
계약금|n|down payment|money
계약자|n|contractor|person
계엄|n|martial law|law|mass
계엄령|n|martial law|law|mass
계율|n|precept|law
계집아이|n|girl|person|female
계층적|a|hierarchical|quality
계파|n|faction|group
계획서|n|plan|text
계획안|n|draft plan|plan
계획적|a|planned|quality
계획표|n|schedule|text
곗돈|n|savings club money|money|mass
고갈|n|depletion|change|mass
고갯길|n|mountain pass|way|prep=on
고검장|n|chief high prosecutor|title
고결하다|a|noble|quality
고고|a|archaeological|quality
고고하다|a|aloof|quality
고고학자|n|archaeologist|title
고고학적|a|archaeological|quality
고공|n|high altitude|position|mass prep=at adj=high-altitude
고관|n|high official|person
고교생|n|high school student|person
고구마|n|sweet potato|food
고궁|n|old palace|building
고금리|n|high interest rates|quantity|pl adj=high-interest
고급문화|n|high culture|field|mass
고급화|n|upgrading|change|mass
고기압|n|high pressure|weather|mass
고기잡이|n|fishing|act|mass
고꾸라지다|v|fall forward|motion|vi
고뇌하다|v|agonize|emotion|을=over
고다|v|simmer|act
고단하다|a|weary|state
고달프다|a|exhausting|quality
고대사|n|ancient history|field|mass
고대인|n|ancient people|person|pl
고대하다|v|look forward|emotion|을=to
고도화|n|advancement|change|mass
고독감|n|loneliness|emotion|mass
고동|n|beat|sound
고되다|a|arduous|quality
고등어|n|mackerel|food|mass
고래|n|whale|animal
고래고래|adv|loudly|manner
고런|det|such|abstract
고령|n|old age|state|mass adj=elderly
고로|adv|therefore|link
고루하다|a|old-fashioned|quality
고름|n|pus|substance|mass
고립|n|isolation|state|mass
고마움|n|gratitude|emotion|mass
고마워하다|v|be grateful|emotion|을=for 에=for 에게=to
고막|n|eardrum|body
고만|adv|no more|manner
고모부|n|uncle|kin|male
고목|n|old tree|plant
고무신|n|rubber shoes|clothing|pl
고무적|a|encouraging|quality
고무줄|n|rubber band|cord
고물|n|junk|artifact|mass
고물가|n|high prices|quantity|pl
고민거리|n|worry|problem
고배|n|bitter defeat|event
고분|n|ancient tomb|place
고삐|n|reins|cord|pl
고사하고|adv|let alone|link
고사하다|v|decline|speech
고사하다|v|wither|change|vi subj:@plant
고산|n|high mountain|land|adj=alpine
고상하다|a|refined|quality
고성|n|old castle|building
고성|n|shouting|sound|mass verb:오가다,지르다
고성능|a|high-performance|quality
고소인|n|complainant|person
고소장|n|complaint|text
고속버스|n|express bus|vehicle|prep=on
고수|n|master|person
고수|n|cilantro|food|mass near:향,쌀국수,요리,빼다,양파,라임
고수부지|n|riverside park|place
고수익|n|high returns|money|pl adj=high-yield
고스톱|n|go-stop|sport|mass
고슴도치|n|hedgehog|animal
고승|n|eminent monk|person
고시하다|v|announce|speech
고심|n|deliberation|thought|mass
고심하다|v|agonize|thought|을=over 에=over
고액|n|large sum|money|adj=high-value
고약|n|ointment|medicine|mass
고약하다|a|nasty|quality
고양|name|Goyang|city
고양|n|enhancement|change|mass mod:의식,정신,사기
고역|n|ordeal|event
고열|n|high fever|disease
고엽제|n|defoliant|substance
고온|n|high temperature|quantity|prep=at
고요|n|silence|state|mass
고요히|adv|quietly|manner
고용자|n|employer|person
고용주|n|employer|person
고원|n|plateau|land|prep=on
고위급|a|high-level|quality
고위층|n|high-ranking officials|group|pl
고유성|n|uniqueness|quality|mass
고음|n|high note|sound
고의|n|intent|thought|mass adj=intentional
고의로|adv|deliberately|frequency
고의성|n|intent|thought|mass
고의적|a|deliberate|quality
고인|n|deceased|person|the
고인돌|n|dolmen|artifact
고임금|n|high wages|money|pl adj=high-wage
고전주의|n|classicism|idea|mass adj=classical
고전하다|v|struggle|act|vi
고정관념|n|stereotype|idea
고정적|a|fixed|quality
고조|n|escalation|change|mass
고조하다|v|heighten|change
고졸|n|high school graduate|person
고즈넉하다|a|tranquil|quality
고증|n|historical research|act|mass
고지서|n|bill|text
고질병|n|chronic disease|disease
고질적|a|chronic|quality
고집스럽다|a|stubborn|quality
고찰|n|study|thought
고참|n|veteran|person
고초|n|hardship|state|mass
고추장|n|red pepper paste|food|mass
고춧가루|n|red pepper powder|food|mass
고충|n|difficulty|problem
고치|n|cocoon|nature
고통받다|v|suffer|state|vi 로=from 에=from
고품질|a|high-quality|quality
고풍스럽다|a|quaint|quality
고하다|v|announce|speech
고학년|n|upper grades|group|pl the
고해|n|confession|speech|mass
고행|n|asceticism|act|mass
고혈압|n|high blood pressure|disease|mass
고환|n|testicle|body
곡마단|n|circus|org
곡예|n|acrobatics|sport|mass
곡예사|n|acrobat|person
곤돌라|n|gondola|vehicle
곤두박질치다|v|plummet|change|vi 로=to
곤두서다|v|stand on end|state|vi
곤두세우다|v|strain|act
곤란|n|difficulty|problem|mass
곤봉|n|baton|weapon
곤욕|n|ordeal|event
곤혹|n|embarrassment|emotion|mass
곤혹스럽다|a|embarrassing|quality
곧이곧대로|adv|at face value|manner
곧이어|adv|soon after|link
곧추세우다|v|straighten|act
골다공증|n|osteoporosis|disease|mass
골대|n|goalpost|artifact
골드|n|gold|substance|mass
골든|a|golden|color
골똘히|adv|intently|manner
골라내다|v|pick _ out|act
골머리|n|headache|problem
골머리+를 앓다|v|struggle|state|vi 로=with
골몰하다|v|be absorbed|thought|에=in
골문|n|goal|place
골반|n|pelvis|body|adj=pelvic
골방|n|back room|building
골수|n|bone marrow|body|mass
골수|a|die-hard|quality|head:팬,지지자,당원
골안|n|valley|land
골인|n|goal|sport
골재|n|aggregate|substance|mass
골절|n|fracture|disease
골칫거리|n|headache|problem
골탕|n|trouble|problem|mass
골퍼|n|golfer|person
골프장|n|golf course|place|prep=at
곯아떨어지다|v|fall fast asleep|event|vi
곰곰|adv|carefully|manner
곰곰이|adv|carefully|manner
곰보|n|pockmarked person|person
곱|n|product|quantity
곱슬머리|n|curly hair|body|mass
곱씹다|v|mull over|thought
곱절|n|double|quantity|mass
곱하기|n|multiplication|act|mass
곱하다|v|multiply|act|에=by 로=by
곳간|n|storehouse|building
공간적|a|spatial|quality
공갈|n|blackmail|crime|mass
공감대|n|consensus|idea
공격성|n|aggression|quality|mass
공격수|n|striker|title
공경|n|respect|emotion|mass
공경하다|v|respect|emotion|stative
공고|n|notice|text
공고하다|v|announce|speech
공고하다|a|solid|quality|subj:동맹,관계,기반,지위,체제,협력
공고히|adv|firmly|manner
공고히 하다|v|solidify|act
공공성|n|public nature|quality
공공시설|n|public facility|building
공공연하다|a|open|quality
공공연히|adv|openly|manner
공공요금|n|utility rates|money|pl
공공장소|n|public place|place
공과|n|engineering|field|mass
공관|n|official residence|building
공관|n|diplomatic mission|org|mod:재외,해외,외국,외교
공교롭다|a|coincidental|quality
공구|n|tool|tool
공급량|n|supply|quantity
공급받다|v|receive|transfer|에서=from 에게=from
공급원|n|source|abstract
공급자|n|supplier|agent
공대|n|engineering school|org
공덕|n|merit|quality|mass
공동생활|n|communal life|state|mass
공동체적|a|communal|quality
공동화|n|hollowing out|change|mass
공들이다|v|work hard|act|vi 에=on
공략하다|v|target|act
공략하다|v|attack|act|obj:성,요새,진지,@city,약점,측면
공론|n|public opinion|idea|mass
공론장|n|public sphere|abstract|the
공론화|n|public debate|speech|mass
공리주의|n|utilitarianism|idea|mass
공립|a|public|quality
공명|n|resonance|sound|mass
공명선거|n|fair election|event
공모전|n|contest|meeting
공모주|n|IPO shares|money|pl
공무|n|official duties|act|pl
공문서|n|official document|text
공방전|n|battle|act
공범|n|accomplice|person
공법|n|construction method|abstract
공보|n|public information|info|mass
공복|n|empty stomach|state|prep=on
공부방|n|study room|building
공비|n|communist guerrilla|person
공사비|n|construction costs|money|pl
공사장|n|construction site|place|prep=at
공사판|n|construction site|place|prep=at
공사하다|v|do construction work|act|을=on
공산권|n|communist bloc|region|the
공산주의자|n|communist|person
공산품|n|manufactured goods|artifact|pl
공석|n|vacancy|state|adj=vacant
공손하다|a|polite|quality
공손히|adv|politely|manner
공수처|name|Corruption Investigation Office|org|the
공시|n|disclosure|info
공시적|a|synchronic|quality
공시하다|v|disclose|speech
공식화|n|formalization|act|mass
공식화하다|v|formalize|act
공신|n|meritorious subject|person
공신|n|contributor|person|mod:일등,우승,승리
공신력|n|credibility|quality|mass
공안부|n|public security department|org
공약하다|v|pledge|speech|comp=to
공양|n|offering|act
공언하다|v|declare|speech
공업국|n|industrial nation|country
공업용|a|industrial|quality
공여|n|provision|transfer|mass
공예|n|crafts|field|pl
공예품|n|handicraft|artifact
공용어|n|official language|language
공익사업|n|public service project|plan
공익성|n|public benefit|quality|mass
공인하다|v|officially recognize|act|로=as
공장장|n|plant manager|title
공전|n|revolution|motion|adj=orbital
공전하다|v|orbit|motion
공제하다|v|deduct|act|에서=from
공존하다|v|coexist|state|vi
공중도덕|n|public etiquette|idea|mass
공중파|n|network television|media|mass prep=on
공지|n|notice|text
공책|n|notebook|artifact
공청회|n|public hearing|meeting|prep=at
공통성|n|commonality|quality
공포감|n|fear|emotion|mass
공포심|n|fear|emotion|mass
공포증|n|phobia|disease
공포하다|v|promulgate|speech
공표하다|v|announce|speech
공학자|n|engineer|person
공학적|a|engineering|quality
공허|n|emptiness|emotion|mass
공헌하다|v|contribute|act|에=to
공황|n|panic|emotion|mass
공황|n|depression|state|mod:경제,세계,금융
공히|adv|equally|degree
곶감|n|dried persimmon|food
과격|a|radical|quality
과격하다|a|radical|quality
과녁|n|target|artifact
과다하다|a|excessive|quality
과당|n|fructose|substance|mass
과당|a|excessive|quality|head:경쟁
과대|a|exaggerated|quality
과도|a|transitional|quality
과도기|n|transition period|duration
과로|n|overwork|act|mass
과립|n|granule|substance
과묵하다|a|taciturn|quality
과민|a|hypersensitive|quality
과반|n|majority|quantity
과부|n|widow|person|female
과분하다|a|undeserved|quality
과소비|n|overspending|act|mass
과소평가하다|v|underestimate|thought
과속|n|speeding|crime|mass
과수|n|fruit tree|plant
과수원|n|orchard|land
과시|n|display|act
과실주|n|fruit wine|drink|mass
과업|n|task|problem
과오|n|mistake|act
과중하다|a|excessive|quality
과태료|n|fine|money
과학성|n|scientific nature|quality
과학화|n|scientific modernization|change|mass
과히|adv|very|degree
곽|name|Kwak|surname
관개|n|irrigation|act|mass
관건|n|key|abstract|the 의=to
관계없다|a|unrelated|state|와=to 에=to
관공서|n|government office|building
관광버스|n|tour bus|vehicle|prep=on
관광하다|v|tour|act
관군|n|government troops|org|pl
관권|n|government power|abstract|mass
관내|n|jurisdiction|region|the adj=local
관념론|n|idealism|idea|mass
관능적|a|sensual|quality
관두다|v|quit|act
관련성|n|relevance|state|mass 와=to
관련자|n|person involved|person
관련짓다|v|link|thought|와=to
관록|n|experience|quality|mass
관료적|a|bureaucratic|quality
관료주의|n|bureaucracy|idea|mass
관리비|n|maintenance fee|money
관리실|n|management office|building
관리실장|n|administrative director|title
관리인|n|caretaker|person
관리자|n|manager|person
관리직|n|managerial position|abstract
관목|n|shrub|plant
관문|n|gateway|place|의=to
관사|n|official residence|building
관사|n|article|text|near:명사,문법,영어
관상|n|physiognomy|field|mass
관상|a|coronary|quality|head:동맥
관서|n|government office|org
관성|n|inertia|nature|mass
관습적|a|customary|quality
관심거리|n|matter of interest|idea
관아|n|government office|building
관악기|n|wind instrument|instrument
관영|a|state-run|quality
관용|n|tolerance|quality|mass
관용|a|idiomatic|quality|head:표현,어구
관용어|n|idiom|text
관용적|a|idiomatic|quality
관용적|a|tolerant|quality|head:태도,사회,정책
관저|n|official residence|building|prep=at
관절염|n|arthritis|disease|mass
관제|n|control|act|mass
관제탑|n|control tower|building
관조|n|contemplation|thought|mass
관조하다|v|contemplate|thought
관찰자|n|observer|person
관철|n|accomplishment|act|mass
관철하다|v|push _ through|act
관측자|n|observer|person
관통하다|v|pass|motion|을=through
관현악|n|orchestral music|media|mass adj=orchestral
괄목하다|v|marvel|emotion|vi
괄목할 만하다|a|remarkable|quality
괄호|n|parentheses|text|pl
광고비|n|advertising costs|money|pl
광고주|n|advertiser|agent
광고지|n|flyer|text
광고판|n|billboard|artifact|prep=on
광고하다|v|advertise|speech
광기|n|madness|state|mass
광대|n|clown|person
광대뼈|n|cheekbone|body
광대역|n|broadband|device|mass
광대하다|a|vast|size
광도|n|luminosity|quantity|mass
광란|n|frenzy|state
광명|n|light|nature|mass
광범하다|a|extensive|quality
광복군|name|Korean Liberation Army|org|the
광복절|name|Liberation Day|day|prep=on
광석|n|ore|substance|mass
광섬유|n|optical fiber|cord|mass
광신|n|fanaticism|idea|mass
광야|n|wilderness|land|the
광업|n|mining|field|mass
광역시|n|metropolitan city|city
광원|n|light source|nature
광의|n|broad sense|abstract
광자|n|photon|nature
광적|a|fanatical|quality
광채|n|radiance|quality|mass
광케이블|n|fiber-optic cable|cord
광택|n|luster|quality|mass
광학|n|optics|field|mass adj=optical
광합성|n|photosynthesis|event|mass
광화학|n|photochemistry|field|mass adj=photochemical
광활하다|a|vast|size
괘|n|trigram|text
괘씸하다|a|outrageous|quality
괜하다|a|needless|quality
괭이|n|hoe|tool
괴리|n|gap|state
괴상하다|a|bizarre|quality
괴수|n|monster|animal
괴이하다|a|strange|quality
괴짜|n|eccentric|person
괴팍하다|a|cranky|quality
굉음|n|roar|sound
교각|n|bridge pier|artifact
교내|n|campus|place|bare prep=on
교도|n|believer|person
교도관|n|prison guard|person
교두보|n|bridgehead|place
교량|n|bridge|way|prep=on
교류하다|v|interact|act|와=with
교만|n|pride|quality|mass
교만하다|a|arrogant|quality
교목|n|tall tree|plant
교묘하다|a|clever|quality
교무|n|academic affairs|field|pl
교문|n|school gate|place|prep=at
교민|n|Korean resident|person
교부|n|issuance|transfer|mass
교부금|n|grant|money
교서|n|message|text
교세|n|religious influence|abstract|mass
교신|n|communication|speech|mass
교육감|n|superintendent of education|title
교육부|name|Education Ministry|org|the
교육비|n|education costs|money|pl
교육열|n|zeal for education|emotion|mass
교육원|n|training center|org|prep=at
교육장|n|training site|place|prep=at
교육학|n|education|field|mass
교인|n|church member|person
교정하다|v|correct|act
교제하다|v|date|act|와=obj
교조|n|dogma|idea
교조주의|n|dogmatism|idea|mass
교주|n|cult leader|person
교지|n|school magazine|text
교직|n|teaching profession|field|the
교직원|n|faculty and staff|person|pl
교차|n|intersection|state|adj=cross
교차로|n|intersection|way|prep=at
교착|n|deadlock|state
교통권|n|transit pass|text
교통난|n|traffic congestion|problem|mass
교통량|n|traffic volume|quantity|mass
교통부|name|Transportation Ministry|org|the
교통수단|n|means of transportation|vehicle
교통편|n|transportation|vehicle|mass
교파|n|denomination|org
교편|n|teaching|act|mass
교편+을 잡다|v|teach|act|vi
교향곡|n|symphony|media
교향악단|n|symphony orchestra|org
교화|n|edification|act|mass
교화하다|v|reform|act
교환기|n|switchboard|device
교활하다|a|cunning|quality
교훈적|a|instructive|quality
구가하다|v|enjoy|state
구강|n|mouth|body|adj=oral
구걸|n|begging|act|mass
구걸하다|v|beg|act|을=for
구겨지다|v|be crumpled|state
구경거리|n|spectacle|event
구경꾼|n|onlooker|person
구국|n|national salvation|act|mass
구금하다|v|detain|act
구급차|n|ambulance|vehicle
구기다|v|crumple|act
구기다|v|hurt|act|obj:체면,자존심
구내|n|premises|place|pl the prep=on
구단주|n|club owner|title
구더기|n|maggot|animal
구덩이|n|pit|place
구독자|n|subscriber|person
구독하다|v|subscribe|act|을=to
구두점|n|punctuation mark|text
구둣발|n|booted foot|body
구렁이|n|rat snake|animal
구릉|n|hill|land|prep=on
구리다|a|lousy|quality
구매자|n|buyer|person
구멍가게|n|corner store|building|prep=at
구명|n|lifesaving|act|mass
구문|n|syntax|language|mass
구미|n|Europe and America|region|mass adj=Western
구미|n|appetite|emotion|verb:당기다,맞다,맞추다,돋우다
구미|name|Gumi|city|near:경북,대구,공장,공단
구박|n|mistreatment|act|mass
구부러지다|v|bend|change|vi
구부리다|v|bend|act
구부정하다|a|stooped|quality
구불구불하다|a|winding|quality
구비하다|v|be equipped|state|을=with
구사|n|command|act
구상하다|v|plan|thought
구색|n|assortment|abstract
구석지다|a|secluded|quality
구설수|n|gossip|speech|mass
구속력|n|binding force|abstract|mass
구수하다|a|savory|quality
구슬|n|bead|artifact
구슬땀|n|beads of sweat|substance|pl
구슬프다|a|mournful|quality
구식|a|old-fashioned|quality
구심점|n|focal point|abstract
구애|n|courtship|act|mass
구역질|n|nausea|disease|mass
구원하다|v|save|act|에서=from
구이|n|grilled dish|food
구인|n|recruitment|act|mass
구장|n|stadium|building|prep=at
구전|n|oral tradition|speech|mass adj=oral
구제역|n|foot-and-mouth disease|disease|mass
구제하다|v|rescue|act|에서=from
구조물|n|structure|building
구조주의|n|structuralism|idea|mass
구직|n|job hunting|act|mass
구차하다|a|pathetic|quality
구체성|n|specificity|quality|mass
구체화|n|materialization|change|mass
구체화하다|v|flesh out|act
구축함|n|destroyer|vehicle
구출|n|rescue|act
구출하다|v|rescue|act|에서=from
구타하다|v|beat|crime
구태|n|old ways|abstract|pl
구태여|adv|necessarily|frequency
구태의연하다|a|outdated|quality
구토|n|vomiting|disease|mass
구한말|n|late Joseon period|time|the
구형|a|old|quality
구형|a|spherical|quality|near:모양,지구,입자,천체,형태
구형하다|v|seek|speech|에게=for
구호품|n|relief supplies|artifact|pl
구혼|n|marriage proposal|speech
구획|n|section|place
국가주석|n|president|title
국경선|n|border|place
국고|n|state coffers|money|pl
국교|n|diplomatic relations|state|pl
국교|n|state religion|idea|near:불교,기독교,이슬람교,가톨릭,종교,이슬람
국군|n|South Korean military|org|the
국권|n|national sovereignty|abstract|mass
국난|n|national crisis|event
국내법|n|domestic law|law|mass
국내산|a|domestic|quality
국내선|n|domestic flight|vehicle|prep=on
국내적|a|domestic|quality
국론|n|public opinion|idea|mass
국립대|n|national university|org|prep=at
국문|n|Korean|language|mass
국문과|n|Korean literature department|org
국민성|n|national character|quality|mass
국민학생|n|elementary school student|person
국밥|n|rice soup|food|mass
국방비|n|defense spending|money|mass
국부|n|national wealth|money|mass
국부|a|local|quality|head:마취
국비|n|government funds|money|pl
국빈|n|state guest|person|adj=state
국사|n|Korean history|field|mass
국산화|n|localization|change|mass
국세|n|national tax|money
국세청|name|National Tax Service|org|the
국소|a|local|quality
국수|n|noodles|food|pl
국수주의|n|ultranationalism|idea|mass
국어사전|n|Korean dictionary|text
국외|a|overseas|quality
국외로|adv|abroad|manner
국외에서|adv|abroad|manner
국유|a|state-owned|quality
국유화|n|nationalization|act|mass
국익|n|national interest|abstract|the
국자|n|ladle|tool
국정원|name|National Intelligence Service|org|the
국제공항|n|international airport|building|prep=at
국제기구|n|international organization|org
국제법|n|international law|law|mass
국지적|a|localized|quality
국책|n|national policy|plan|adj=state-run
국토부|name|Land Ministry|org|the
국호|n|country name|info
국화|n|chrysanthemum|plant
국화|n|national flower|plant|near:무궁화,나라
군국주의|n|militarism|idea|mass
군단|n|corps|org
군더더기|n|clutter|abstract|mass
군데군데|adv|here and there|manner
군락|n|colony|group
군만두|n|fried dumpling|food
군무|n|group dance|act
군복|n|military uniform|clothing
군부대|n|military unit|org
군비|n|arms|weapon|pl
군살|n|flab|body|mass
군상|n|group of people|group
군소|a|minor|quality
군신|n|ruler and subjects|group|pl
군악대|n|military band|group
군용|a|military|quality
군자|n|man of virtue|person
군장|n|military gear|artifact|mass
군정|n|military government|org
군청|n|county office|org|prep=at
군축|n|disarmament|act|mass
군침|n|saliva|substance|mass
군함|n|warship|vehicle
굳건하다|a|firm|quality
굳세다|a|strong|quality
굴곡|n|curve|abstract
굴러가다|v|roll|motion|vi
굴러다니다|v|roll around|motion|vi
굴레|n|yoke|abstract
굴복하다|v|give in|act|vi 에=to
굴비|n|dried yellow croaker|food|mass
굴욕|n|humiliation|emotion|mass
굴욕적|a|humiliating|quality
굴절|n|refraction|event|mass
굴지|a|leading|quality
굴착|n|excavation|act|mass
굵직하다|a|big|size
굶주림|n|hunger|state|mass
굼벵이|n|grub|animal
굽|n|heel|clothing
굽어보다|v|overlook|perception
궁녀|n|court lady|person|female
궁둥이|n|buttocks|body|pl
궁리|n|thought|thought|mass
궁리하다|v|ponder|thought
궁상|n|wretchedness|state|mass
궁색하다|a|poor|quality
궁중|n|royal court|place|the prep=at
궁지|n|corner|state
궁핍|n|poverty|state|mass
궁핍하다|a|destitute|quality
궁합|n|compatibility|state|mass
궂다|a|bad|quality
권고|n|recommendation|speech
권능|n|power|abstract|mass
권력자|n|person in power|person
권문세가|n|powerful family|group
권세|n|power|abstract|mass
권역|n|zone|region
권위자|n|authority|person|의=on
권위적|a|authoritarian|quality
권익|n|rights and interests|law|pl
권좌|n|power|abstract|mass
권태|n|boredom|emotion|mass
권태기|n|rut|duration
권태롭다|a|tedious|quality
권투|n|boxing|sport|mass
궐기|n|rally|meeting
궤|n|chest|artifact
궤변|n|sophistry|speech|mass
궤적|n|trajectory|way
궤짝|n|crate|artifact
귀가|n|return home|motion
귀결|n|consequence|abstract
귀고리|n|earring|clothing
귀금속|n|precious metal|substance
귀납|n|induction|thought|mass adj=inductive
귀담아듣다|v|listen carefully|perception|을=to
귀뚜라미|n|cricket|animal
귀띔|n|tip|speech
귀띔하다|v|hint|speech
귀부인|n|noblewoman|person|female
귀성|n|homecoming|motion
귀속하다|v|belong|state|에=to 에게=to stative vi
귀순|n|defection|act
귀양|n|exile|state|mass
귀여워하다|v|adore|emotion|stative
귀추|n|outcome|abstract
귀향|n|homecoming|motion
귀화|n|naturalization|change|mass adj=naturalized
귀환|n|return|motion
귀환하다|v|return|motion|vi
귓가|n|ear|body
귓불|n|earlobe|body
귓속|n|ear|body
귓속말|n|whisper|speech
귓전|n|ear|body
규격화|n|standardization|change|mass
규범적|a|normative|quality
규율|n|discipline|law|mass
규정짓다|v|define|thought|로=as
규칙성|n|regularity|quality|mass
규탄|n|condemnation|speech|mass
규탄하다|v|condemn|speech
균등하다|a|equal|quality
균열|n|crack|state
균일하다|a|uniform|quality
귤|n|tangerine|food
그까짓|a|mere|quality
그깟|a|mere|quality
그네|n|swing|artifact|prep=on
그늘지다|a|shady|quality
그닥|adv|very|degree
그담|adv|next|link
그득하다|a|full|state|로=of 이=of
그따위|det|that kind of|abstract
그랑프리|name|Grand Prix|sport|the
그래프|n|graph|media
그래픽스|n|graphics|media|pl
그램|n|gram|unit
그러게|intj|I know|speech
그럴싸하다|a|plausible|quality
그렇게|adv|so|degree
그렇게|adv|that way|manner|verb:@act
그렇지만|adv|but|link
그르치다|v|ruin|act
그리도|adv|so|degree
그리로|adv|there|manner
그리스도인|n|Christian|person
그리스인|n|Greek|person
그리하다|v|do so|act|vi
그사이|adv|in the meantime|link
그새|adv|in the meantime|link
그야|adv|of course|link
그윽하다|a|mellow|quality
그을리다|v|be scorched|event|에=by
그을리다|v|be tanned|event|에=by subj:피부,얼굴 arg:햇볕,햇빛
그저께|adv|the day before yesterday|manner
그즈음|adv|around that time|link
그쯤|adv|around then|manner
그치|intj|right|speech
극구|adv|vehemently|manner
극대화하다|v|maximize|act
극동|name|Far East|region|the
극락|n|paradise|place|mass
극락세계|n|paradise|place|mass
극렬|a|violent|quality
극본|n|script|text
극비|a|top-secret|quality
극성|a|overzealous|quality
극성|n|polarity|quality|mass adj=polar near:분자,용매,전하,전압
극소수|n|tiny minority|quantity
극장가|n|box office|place|the prep=at
극지방|n|polar regions|region|pl the
극진하다|a|devoted|quality
극찬하다|v|praise _ highly|speech
극치|n|height|degree|the
극한|n|limit|degree|adj=extreme
근간|n|basis|abstract
근거지|n|base|place
근년|n|recent years|time|pl
근대사|n|modern history|field|mass
근대성|n|modernity|quality|mass
근동|name|Near East|region|the
근력|n|muscle strength|quality|mass
근면성|n|diligence|quality|mass
근무자|n|worker|person
근무지|n|workplace|place
근방|n|vicinity|position|the
근삿값|n|approximation|quantity
근성|n|grit|quality|mass
근세|n|early modern period|time|the
근속|n|continuous service|act|mass
근심|n|worry|emotion
근심스럽다|a|worried|emotion
근심하다|v|worry|emotion|을=about
근엄하다|a|stern|quality
근절|n|eradication|act|mass
근절하다|v|eradicate|act
근친|n|close relative|kin
근해|n|coastal waters|water|pl
근호|n|radical sign|text
근황|n|recent news|info|mass
글귀|n|phrase|text
글라스|n|glass|artifact
글썽거리다|v|well up|emotion|을=with
글썽이다|v|well up|emotion|을=with
글짓기|n|composition|act|mass
긁히다|v|be scratched|event|에=by
금관|n|gold crown|clothing
금관|a|brass|quality|head:악기
금광|n|gold mine|place
금괴|n|gold bar|artifact
금권|n|money power|abstract|mass
금년도|n|this year|time|mass
금메달리스트|n|gold medalist|person
금물|n|taboo|law
금박|n|gold leaf|substance|mass
금발|n|blond hair|body|mass adj=blond
금빛|n|gold|color|mass adj=golden
금상|n|gold prize|abstract
금상첨화|n|icing on the cake|abstract|the
금색|n|gold|color|mass
금성|name|Venus|nature|prep=on
금세기|n|this century|duration|mass
금수|n|embargo|law
금수|n|beast|animal|near:인간,사람,짐승
금융계|n|financial industry|field|the
금융사|n|financial company|org
금융업|n|financial industry|field|the
금융인|n|financier|person
금일|adv|today|manner
금전적|a|financial|quality
금주|n|abstinence from alcohol|act|mass
금주|adv|this week|manner
급감하다|v|plunge|change|vi 로=to
급등|n|surge|change|의=in
급등하다|v|soar|change|vi 로=to
급락|n|plunge|change|의=in
급락하다|v|plunge|change|vi 로=to
급료|n|pay|money|mass
급류|n|rapids|water|pl
급박하다|a|urgent|quality
급변하다|v|change rapidly|change|vi
급부상하다|v|rapidly emerge|change|vi 로=as
급선무|n|top priority|problem|the
급성|a|acute|quality
급성장하다|v|grow rapidly|change|vi
급소|n|vital spot|body
급속도|n|rapid pace|quantity|prep=at
급속도로|adv|rapidly|manner
급수|n|water supply|act|mass
급수|n|series|quantity|near:수렴,무한,함수,푸리에
급제하다|v|pass|act|에=obj
급증|n|surge|change|의=in
급진|a|radical|quality
급파하다|v|dispatch|transfer
긍정|n|affirmation|speech|mass adj=positive
긍정하다|v|affirm|speech
긍지|n|pride|emotion|mass
기가|n|gigabyte|unit
기각하다|v|dismiss|act
기강|n|discipline|state|mass
기개|n|spirit|quality|mass
기거하다|v|live|state|vi
기겁|n|fright|emotion
기계화|n|mechanization|change|mass adj=mechanized
기고|n|contribution|text
기고가|n|contributor|person
기고하다|v|contribute|transfer
기공사|n|technician|person
기관사|n|train driver|person
기관장|n|agency head|person
기관지|n|official newspaper|text
기관지|n|bronchial tube|body|adj=bronchial near:폐,천식,기침,염증,호흡기
기관차|n|locomotive|vehicle
기괴하다|a|bizarre|quality
기교|n|technique|quality|mass
기구하다|a|ill-fated|quality
기권|n|abstention|act
기권하다|v|abstain|act|vi
기권하다|v|withdraw|act|vi near:부상,경기,대회,선수
기근|n|famine|event
기기실|n|equipment room|building
기껏|adv|at most|degree
기나길다|a|long|size
기념물|n|monument|artifact
기념비|n|monument|artifact
기념식|n|ceremony|meeting|prep=at
기념품|n|souvenir|artifact
기능공|n|skilled worker|person
기능성|n|functionality|quality|mass adj=functional
기능하다|v|function|act|vi 로=as
기다랗다|a|long|size
기단|n|air mass|weather
기단|n|base|artifact|near:탑,석탑,건물
기대앉다|v|sit back|act|vi 에=against
기대치|n|expectations|quantity|pl
기도문|n|prayer|text
기도회|n|prayer meeting|meeting|prep=at
기독교인|n|Christian|person
기동|n|maneuver|motion|adj=mobile
기동대|n|riot squad|org
기동력|n|mobility|quality|mass
기동성|n|mobility|quality|mass
기득권층|n|establishment|group|the
기력|n|energy|state|mass
기로|n|crossroads|state|prep=at
기록물|n|record|text
기록부|n|register|text
기록적|a|record|quality
기름기|n|grease|substance|mass
기름지다|a|greasy|quality
기름지다|a|fertile|quality|subj:땅,토양,평야,흙,밭
기린|n|giraffe|animal
기마|a|mounted|quality
기말|a|final|quality
기물|n|property|artifact|mass
기민하다|a|agile|quality
기반하다|v|be based|state|에=on 을=on stative
기발하다|a|ingenious|quality
기병|n|cavalry|group|mass
기병대|n|cavalry|group|mass
기복|n|ups and downs|change|pl
기본법|n|basic law|law
기부|n|donation|transfer
기부금|n|donation|money
기부하다|v|donate|transfer
기사도|n|chivalry|idea|mass
기상천외하다|a|outlandish|quality
기상학|n|meteorology|field|mass
기생|n|courtesan|person|female
기생|a|parasitic|quality|head:식물,생물,동물,곤충
기생충|n|parasite|animal
기생하다|v|live as a parasite|state|vi 에=on
기선|n|initiative|abstract|the
기수|n|flag bearer|person
기수|n|jockey|person|near:말,경마,경주
기수|n|nose|position|near:비행기,항공기,조종사
기술력|n|technology|quality|mass
기술부|n|technology department|org
기술직|n|technical job|abstract
기습|n|surprise attack|act|adj=surprise
기습적|a|sudden|quality
기승|n|fury|state|mass
기승+을 부리다|v|be rampant|state
기실|adv|in fact|link
기아|n|hunger|state|mass
기아|name|Kia|org|near:현대,자동차,현대차,차량,타이거즈,판매
기악|n|instrumental music|media|mass
기압골|n|low-pressure trough|weather
기약|n|promise|speech
기약하다|v|promise|speech|comp=to
기어|n|gear|device
기어가다|v|crawl|motion|vi
기어들다|v|crawl in|motion|vi
기어오르다|v|climb|motion|에=obj
기어이|adv|finally|frequency
기어코|adv|at all costs|manner
기업적|a|corporate|quality
기업주|n|business owner|person
기와|n|roof tile|artifact
기와집|n|tile-roofed house|building
기왕|adv|already|frequency
기왕에|adv|already|frequency
기왕이면|adv|if possible|link
기용|n|appointment|act
기우|n|groundless fear|emotion
기원설|n|origin theory|idea
기원후|adv|AD|manner
기일|n|due date|day|prep=on
기일|n|death anniversary|day|prep=on near:제사,아버지,어머니,추모
기자단|n|press corps|group|the
기자실|n|press room|building
기자재|n|equipment|device|mass
기장|n|captain|title
기재|n|entry|text
기저|n|base|abstract|adj=underlying
기저귀|n|diaper|clothing
기절하다|v|faint|event|vi
기점|n|starting point|place
기정사실|n|established fact|info
기제|n|mechanism|abstract
기조연설|n|keynote speech|speech
기종|n|model|device
기죽다|v|feel discouraged|emotion|vi
기증자|n|donor|person
기증하다|v|donate|transfer
기지개|n|stretch|act
기지개+를 켜다|v|stretch|act|vi
기지국|n|base station|device
기지촌|n|camp town|city
기차역|n|train station|building|prep=at
기척|n|sign|sound
기초적|a|basic|quality
기층|n|base|group|adj=grassroots
기치|n|banner|idea
기침하다|v|cough|act|vi
기타리스트|n|guitarist|title
기탁하다|v|donate|transfer
기특하다|a|admirable|quality
기품|n|grace|quality|mass
기풍|n|ethos|quality
기피|n|evasion|act|mass
기필코|adv|at all costs|manner
기하급수적|a|exponential|quality
기하학|n|geometry|field|mass adj=geometric
기하학적|a|geometric|quality
기합|n|shout|sound
기행|n|travelogue|text
기행|n|eccentric behavior|act|mass verb:일삼다,벌이다
기현상|n|strange phenomenon|event
기형|n|deformity|disease|adj=deformed
기혼|a|married|state
기획단|n|planning group|org
기획사|n|agency|org
기획실|n|planning office|org
기획하다|v|plan|act
긴급하다|a|urgent|quality
긴밀히|adv|closely|manner
긴박하다|a|tense|quality
긴요하다|a|vital|quality|에=to
긴축|n|austerity|plan|mass
긷다|v|draw|act
길바닥|n|street|way|prep=on
길일|n|auspicious day|day|prep=on
길쭉하다|a|elongated|size
김매기|n|weeding|act|mass
김장|n|kimchi making|act|mass
김치찌개|n|kimchi stew|food|mass
깁다|v|mend|act
깁스|n|cast|artifact
깃대|n|flagpole|artifact
깃들이다|v|nest|state|vi
깃털|n|feather|body
깊숙하다|a|deep|size
까까머리|n|shaved head|body
까놓다|v|lay _ bare|speech
까딱하다|v|budge|act
까르르|adv|merrily|manner
까마득하다|a|distant|quality
까마득히|adv|completely|degree
까먹다|v|forget|thought
까무러치다|v|faint|event|vi
까불다|v|act up|act|vi
까짓것|intj|what the heck|speech
깍두기|n|radish kimchi|food|mass
깍듯이|adv|politely|manner
깍듯하다|a|courteous|quality
깍지|n|pod|plant
깍지+를 끼다|v|lace one's fingers|act|vi
깎아지르다|a|sheer|quality
깎이다|v|be cut|event
깐깐하다|a|fastidious|quality
깔깔|adv|loudly|manner
깔깔거리다|v|laugh loudly|act|vi
깔깔대다|v|laugh loudly|act|vi
깔보다|v|look down|emotion|을=on
깜깜하다|a|pitch-dark|quality
깜박|adv|momentarily|manner
깜박거리다|v|blink|event
깜박이다|v|blink|event
깜빡|adv|completely|degree
깜빡이다|v|blink|event
깜빡하다|v|forget|thought|comp=to
깜짝하다|v|blink|act
깜찍하다|a|cute|quality
깡그리|adv|entirely|degree
깡마르다|a|scrawny|quality
깡통|n|can|artifact
깨부수다|v|smash|act
깨알|n|sesame seed|food|adj=tiny
깨치다|v|grasp|thought
꺼림칙하다|a|uneasy|emotion
껄껄|adv|heartily|manner
껄끄럽다|a|awkward|quality
껍데기|n|shell|body
껑충|adv|sharply|manner
껴입다|v|bundle up|act|을=in
꼬다|v|twist|act
꼬다|v|cross|act|obj:다리
꼬락서니|n|sorry state|state
꼬박|adv|fully|degree
꼬박꼬박|adv|regularly|manner
꼬부라지다|v|bend|change|vi
꼬이다|v|get tangled|event|vi
꼬이다|v|go wrong|event|vi subj:일,계획,인생,일정,상황
꼬투리|n|pod|plant
꼬투리+를 잡다|v|find fault|speech|vi 의=with
꼭꼭|adv|tightly|manner
꼭두각시|n|puppet|artifact
꼭지|n|stem|plant
꼭짓점|n|vertex|position
꼴찌|n|last place|position|mass
꼴통|n|blockhead|person
꼼꼼히|adv|carefully|manner
꼼짝없이|adv|helplessly|manner
꼼짝하다|v|budge|motion|vi
꼿꼿이|adv|upright|manner
꼿꼿하다|a|upright|quality
꽁무니|n|tail end|position
꽁초|n|cigarette butt|artifact
꽁치|n|saury|food|mass
꽃가루|n|pollen|plant|mass
꽃게|n|blue crab|animal
꽃다발|n|bouquet|plant
꽃망울|n|flower bud|plant
꽃무늬|n|floral pattern|quality|adj=floral
꽃밭|n|flower garden|place
꽃병|n|vase|artifact
꽃봉오리|n|bud|plant
꽃송이|n|blossom|plant
꽃피우다|v|make _ flourish|act
꽝|adv|with a bang|manner
꽝|n|dud|abstract
꽝꽝|adv|hard|manner
꽥|adv|with a shriek|manner
꽹과리|n|small gong|instrument
꾀|n|trick|plan
꾀꼬리|n|oriole|animal
꾀다|v|lure|act
꾸러미|n|bundle|artifact
꾸벅|adv|with a bow|manner
꾸역꾸역|adv|doggedly|manner
꾸중|n|scolding|speech
꾸지람|n|scolding|speech
꾸짖다|v|scold|speech
꾹꾹|adv|firmly|manner
꿀꺽|adv|with a gulp|manner
꿀밤|n|rap on the head|act
꿇어앉다|v|kneel|act|vi
꿈결|n|dream|state
꿈나무|n|young talent|person
꿈쩍|adv|at all|manner
꿋꿋하다|a|steadfast|quality
꿍꿍이|n|secret scheme|plan
꿩|n|pheasant|animal
꿰뚫다|v|penetrate|act
꿰매다|v|stitch|act
뀌다|v|pass|act
방귀+를 뀌다|v|fart|act|vi
끄덕|adv|with a nod|manner
끄덕거리다|v|nod|act
끄트머리|n|end|position|prep=at
끈기|n|perseverance|quality|mass
끈끈하다|a|sticky|quality
끈끈하다|a|close|quality|subj:관계,정,우정,유대,인연
끈적끈적하다|a|sticky|quality
끌|n|chisel|tool
끌끌|adv|disapprovingly|manner
끌려오다|v|be dragged|motion|에게=by
끌어내리다|v|pull _ down|act
끓어오르다|v|boil up|event|vi
끔직하다|a|terrible|quality
끙끙|adv|with groans|manner
끙끙대다|v|groan|act|vi
끝끝내|adv|to the end|manner
끝마무리|n|finishing touch|act
끝마치다|v|finish|act
끝맺다|v|conclude|act
끝장|n|end|event|the
끝장나다|v|be finished|event
끝장내다|v|finish _ off|act
끼니|n|meal|food
끼리끼리|adv|in cliques|manner
끼얹다|v|pour|act|에=over 에게=over
끼익|adv|with a screech|manner
낄낄|adv|with a giggle|manner
낄낄거리다|v|giggle|act|vi
낌새|n|hint|info
나가떨어지다|v|be knocked down|event
나그네|n|traveler|person
나날이|adv|day by day|manner
나노|a|nano|size
나눗셈|n|division|act|mass
나뒹굴다|v|tumble|motion|vi
나들목|n|interchange|way|prep=at
나들이|n|outing|event
나락|n|abyss|place|the
나루터|n|ferry landing|place|prep=at
나른하다|a|drowsy|state
나리|n|sir|title|mass
나리|n|lily|plant|near:꽃,피다
나무꾼|n|woodcutter|person
나무숲|n|forest|land
나물|n|greens|food|pl
나발|n|trumpet|instrument
나병|n|leprosy|disease|mass
나부끼다|v|flutter|motion|vi
나붙다|v|be posted|event|에=on
나사|n|screw|tool
나사|name|NASA|org|near:우주,화성,탐사,위성,달,탐사선,발사,미국
나선|n|spiral|abstract
나선형|a|spiral|quality
나약하다|a|weak|quality
나열|n|list|text
나열하다|v|list|speech
나이프|n|knife|tool
나인|n|court lady|person|female
나자빠지다|v|fall flat|motion|vi
나지막이|adv|softly|manner
나지막하다|a|low|size
나직이|adv|softly|manner
나직하다|a|low|size
나체|n|naked body|body|adj=nude
나침반|n|compass|device
나태하다|a|lazy|quality
나트륨|n|sodium|substance|mass
나팔|n|trumpet|instrument
낙|n|pleasure|emotion
낙관|n|optimism|emotion|mass
낙관론|n|optimism|idea|mass
낙관적|a|optimistic|quality|에=about
낙관하다|v|be optimistic|thought|을=about
낙담하다|v|be discouraged|emotion|에=by
낙방하다|v|fail|event|에=obj
낙서|n|graffiti|text|mass
낙선|n|election defeat|event
낙선하다|v|lose|event|vi
낙심|n|disappointment|emotion|mass
낙오자|n|straggler|person
낙오하다|v|fall behind|event|vi
낙원|n|paradise|place
낙인|n|stigma|abstract
낙인찍히다|v|be branded|event|로=as
낙지|n|octopus|food
낙찰|n|successful bid|event
낙찰자|n|successful bidder|person
낙찰하다|v|award|transfer
낙찰되다|v|be sold|event|에=for
낙천적|a|optimistic|quality
낙타|n|camel|animal
낙하|n|fall|motion
낙하산|n|parachute|artifact
낙하하다|v|fall|motion|vi
낙향하다|v|retire to one's hometown|motion|vi
낙후하다|v|lag behind|state|vi
낙후되다|a|underdeveloped|state
낚다|v|catch|act
낚시꾼|n|angler|person
낚시터|n|fishing spot|place|prep=at
낚시하다|v|fish|act|vi
낚싯대|n|fishing rod|tool
낚싯바늘|n|fishhook|tool
낚싯줄|n|fishing line|cord
낚아채다|v|snatch|act
난관|n|difficulty|problem
난국|n|crisis|problem
난데없다|a|unexpected|quality
난데없이|adv|out of nowhere|manner
난동|n|disturbance|crime
난로|n|heater|device
난무하다|v|be rife|state
난민촌|n|refugee camp|place
난사|n|shooting spree|crime
난사하다|v|fire _ indiscriminately|act
난산|n|difficult birth|event
난색|n|reluctance|emotion|mass
난생|a|oviparous|quality
난생처음|adv|for the first time ever|manner
난세|n|turbulent times|time|pl
난소|n|ovary|body|adj=ovarian
난이도|n|difficulty|quantity|mass
난입|n|intrusion|crime
난입하다|v|storm|motion|에=obj
난장판|n|mess|state
난쟁이|n|dwarf|person
난점|n|difficulty|problem
난제|n|difficult problem|problem
난조|n|poor form|state|mass
난초|n|orchid|plant
난투극|n|brawl|event
난파선|n|shipwreck|vehicle
난폭하다|a|violent|quality
난항|n|difficulties|problem|pl
난해하다|a|abstruse|quality
날뛰다|v|run wild|act|vi
날렵하다|a|nimble|quality
날벼락|n|bolt from the blue|event
날쌔다|a|swift|quality
날씬하다|a|slim|quality
날아들다|v|fly in|motion|vi
날인하다|v|seal|act|에=obj
날짐승|n|bird|animal
날치기|n|snatching|crime|mass
남김없이|adv|completely|manner
남남|n|strangers|person|pl
남녀노소|n|people of all ages|person|pl
남녀평등|n|gender equality|idea|mass
남단|n|southern tip|position|the prep=at
남달리|adv|unusually|degree
남동부|n|southeast|region|the adj=southeastern
남루하다|a|shabby|quality
남모르다|a|secret|quality
남몰래|adv|secretly|manner
남방|n|south|region|the adj=southern
남사당|n|itinerant entertainer|person
남서부|n|southwest|region|the adj=southwestern
남서쪽|n|southwest|position|the adj=southwestern
남성적|a|masculine|quality
남아|n|boy|person|male
남아돌다|v|be in surplus|state
남용하다|v|abuse|act
남우|n|actor|person|male
남자부|n|men's division|group|the
남정네|n|menfolk|person|pl
남측|n|South|country|the adj=South_Korean
남하하다|v|move south|motion|vi
납|n|lead|substance|mass
납득|n|understanding|thought|mass
납부|n|payment|transfer|mass
납부금|n|payment|money
납부하다|v|pay|transfer
납북|n|abduction by North Korea|crime|mass
납세|n|tax payment|transfer|mass
납세자|n|taxpayer|person
납작하다|a|flat|quality
납치|n|kidnapping|crime
납치하다|v|kidnap|crime
납치하다|v|hijack|crime|obj:@vehicle
납품|n|delivery|transfer|mass
납품하다|v|supply|transfer
낫|n|sickle|tool
낭|n|sac|body
낭독하다|v|read _ aloud|speech
낭떠러지|n|cliff|land
낭만적|a|romantic|quality
낭만주의|n|Romanticism|idea|mass adj=Romantic
낭패|n|trouble|problem|mass
낭패감|n|dismay|emotion|mass
낯빛|n|complexion|quality
낱낱이|adv|in detail|manner
내|n|inside|position|the
내|n|stream|water|verb:건너다,흐르다
내각제|n|parliamentary system|idea
내과|n|internal medicine|field|mass
내관|n|eunuch|person|male
내구성|n|durability|quality|mass
내국인|n|citizen|person
내기|n|bet|act
내년도|n|next year|time|mass
내다보이다|v|be visible|state|에서=from
내닫다|v|dash|motion|vi
내달리다|v|dash|motion|vi
내동댕이치다|v|hurl|act
내두르다|v|wave|act
혀+를 내두르다|v|be astonished|emotion|에=at
내디디다|v|take|act
내딛다|v|take|act
내란|n|insurrection|event
내려다보이다|v|be visible below|state|에서=from
내려치다|v|strike|act
내력|n|history|info
내로라하다|a|prominent|quality
내리|adv|in a row|manner
내리깔다|v|lower|act
내리막|n|downhill slope|way
내리막길|n|downhill road|way|prep=on
내리쬐다|v|beat down|weather|vi 에=on
내리치다|v|strike|act
내림세|n|downward trend|change|prep=on
내막|n|inside story|info
내맡기다|v|entrust|transfer
내면적|a|inner|quality
내면화|n|internalization|change|mass
내몰다|v|drive|act|로=into 에서=from
내무반|n|barracks|building|pl
내복|n|long underwear|clothing|mass
내분|n|infighting|event|mass
내사|n|internal investigation|act
내색|n|sign|info
내성|n|resistance|quality|mass 에=to
내성적|a|introverted|quality
내숭|n|coyness|quality|mass
내시경|n|endoscope|device
내신|n|school grades|quantity|pl
내연|a|internal combustion|quality
내연|a|extramarital|quality|head:관계
내오다|v|bring _ out|transfer
내용물|n|contents|concrete|pl
내음|n|scent|quality
내의|n|underwear|clothing|mass
내일모레|adv|the day after tomorrow|manner
내장하다|v|incorporate|state|stative
내장되다|v|be built|state|에=into
내재적|a|intrinsic|quality
내재하다|v|be inherent|state|에=in
내젓다|v|wave|act
내젓다|v|shake|act|obj:고개,머리
내정|n|internal affairs|abstract|pl
내정자|n|nominee|title
내정하다|v|nominate|act|로=as 에=as
내주|adv|next week|manner
내주|n|next week|time|mass
내지르다|v|let out|act
내친김|adv|while at it|link
내팽개치다|v|throw _ aside|act
내포적|a|connotative|quality
내한|n|visit to Korea|motion
내한하다|v|visit Korea|motion|vi
낼|adv|tomorrow|manner
냄비|n|pot|tool
냅다|adv|with full force|manner
냅킨|n|napkin|artifact
냇가|n|stream bank|land|prep=on
