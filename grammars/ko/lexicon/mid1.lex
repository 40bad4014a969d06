가|n|edge|position|prep=at
가계|n|household|group
가계|n|lineage|group|near:조상,가문,족보,혈통
가공|n|processing|act|mass
가공|a|fictional|quality|head:인물,세계,도시,국가,캐릭터
가공하다|v|process|act|로=into
가공하다|a|formidable|quality|head:위력,파괴력,힘
가급적|adv|if possible|manner
가까스로|adv|barely|frequency
가꾸다|v|tend|act
가꾸다|v|take care|act|을=of obj:외모,몸,피부,몸매,자신
가꾸다|v|grow|act|obj:@plant,채소
가난|n|poverty|state|mass
가느다랗다|a|slender|size
가늘다|a|thin|size
가늘다|a|faint|quality|subj:목소리,소리,숨
가늠하다|v|gauge|thought
가능|a|possible|quality
가다듬다|v|compose|act
가다듬다|v|clear|act|obj:목,목소리,정신
가다듬다|v|catch|act|obj:숨,호흡
가닥|n|strand|cord
가담하다|v|take part|act|에=in vi
가동|n|operation|act|mass
가동하다|v|operate|act
가두다|v|lock _ up|act|에=in
가두다|v|trap|act|obj:물,열,공기,빛
가득하다|a|full|state|로=of 이=of
가뜩이나|adv|already|frequency
가라앉다|v|sink|event|vi 에=to
가라앉다|v|subside|change|vi subj:@emotion,통증,열,부기,논란,흥분,염증,기침,소동
가라앉히다|v|calm|act
가라앉히다|v|sink|act|obj:@vehicle
가라앉히다|v|relieve|act|obj:통증,염증,부기,기침
가락|n|melody|sound
가락|n|strand|cord|near:국수,엿,면
가량|adv|approximately|degree
가령|adv|for example|link
가로|n|width|quantity|mass adj=horizontal
가로|adv|horizontally|manner
가로등|n|streetlight|artifact
가로막다|v|block|act
가로수|n|roadside tree|plant
가로지르다|v|cross|motion
가루|n|powder|substance|mass
가르다|v|split|act|로=into
가르다|v|decide|act|obj:승부,승패,운명,성패,생사
가르다|v|cut|act|을=through obj:바람,물살,하늘,공기,파도,허공
가르침|n|teachings|idea|pl
가마|n|kiln|device
가마|n|palanquin|vehicle|verb:타다,메다,태우다
가마|n|sack|artifact|near:쌀,곡식
가만|adv|still|manner
가만|intj|wait|speech
가맹점|n|franchise store|building
가면|n|mask|clothing
가명|n|pseudonym|info
가문|n|family|group
가뭄|n|drought|weather
가쁘다|a|labored|quality
가사|n|lyrics|text|pl
가사|n|housework|act|mass adj=domestic head:노동,분담,도우미,부담 verb:돕다,분담하다,돌보다 near:육아
가상|a|virtual|quality
가상|a|fictional|quality|head:인물,국가,도시,캐릭터
가상|a|hypothetical|quality|head:시나리오,상황,대결
가설|n|hypothesis|idea
가세하다|v|join|act|에=obj
가속도|n|acceleration|quantity|mass
가스|n|gas|substance|mass
가슴속|n|heart|body
가시|n|thorn|plant
가시|n|bone|body|near:생선,물고기,목
가시다|v|fade|change|vi
가옥|n|house|building
가요|n|pop song|media
가운|n|gown|clothing
가위|n|scissors|tool|pl
가이드|n|guide|person
가입|n|membership|act|mass 에=in
가입|n|subscription|act|에=to mod:서비스,보험,인터넷,요금제
가입자|n|subscriber|person
가입하다|v|join|act|에=obj
가입하다|v|sign up|act|에=for 을=for arg:보험,서비스,사이트,연금,적금,요금제 obj:보험,서비스
가장자리|n|edge|position|prep=at
가전|n|home appliances|device|pl
가정하다|v|assume|thought
가져가다|v|take|transfer
가져다주다|v|bring|transfer
가죽|n|leather|substance|mass
가죽|n|skin|body|verb:벗기다 mod:동물,호랑이,사자,뱀
가지|n|branch|plant
가지|n|eggplant|food|near:호박,토마토,오이,요리,볶다,채소,양파
가짜|a|fake|quality
가짜|n|fake|artifact|adj=fake
가축|n|livestock|animal|mass
가치관|n|values|idea|pl
가톨릭|n|Catholicism|idea|mass adj=Catholic
가파르다|a|steep|quality
가혹하다|a|harsh|quality
가히|adv|truly|degree
각계|n|various circles|group|pl
각국|n|countries|country|pl
각기|adv|each|frequency
각도|n|angle|quantity|prep=at
각료|n|cabinet minister|person
각별하다|a|special|quality
각본|n|screenplay|text
각서|n|memorandum|text
각오|n|determination|emotion|mass comp=to
각지|n|various places|place|pl
간간이|adv|occasionally|frequency
간격|n|interval|quantity|prep=at
간격|n|gap|quantity|verb:좁히다,벌어지다,넓다,좁다,벌리다,메우다
간과하다|v|overlook|thought
간단히|adv|simply|manner
간단히|adv|briefly|manner|verb:@speech,소개하다,살펴보다,요약하다
간담회|n|meeting|meeting|prep=at
간부|n|executive|person
간부|n|officer|person|mod:군,경찰,육군
간부|n|official|person|mod:당,노조,고위,노동당
간사|n|secretary|title
간섭|n|interference|act|mass 에=in
간신히|adv|barely|frequency
간장|n|soy sauce|food|mass
간장|n|liver|body|near:신장,심장,질환
간절하다|a|earnest|quality
간절히|adv|earnestly|manner
간접|a|indirect|quality
간접적|a|indirect|quality
간주하다|v|regard|thought|로=as stative
간직하다|v|keep|state
간첩|n|spy|person
간판|n|sign|artifact
간판|a|star|quality|head:선수,타자,공격수,스타,투수
간편하다|a|convenient|quality
간호사|n|nurse|title
간혹|adv|occasionally|frequency
갇히다|v|be trapped|state|에=in
갇히다|v|be locked up|state|에=in arg:감옥,교도소,감방,수용소,우리
갈다|v|grind|act
갈다|v|change|act|로=with obj:전구,기저귀,타이어,배터리,물,건전지,필터,시트,오일,부품
갈다|v|plow|act|obj:밭,논,땅
갈다|v|sharpen|act|obj:칼,날,낫,도끼
갈대|n|reed|plant
갈라지다|v|split|change|vi 로=into 에서=from
갈라지다|v|crack|change|vi subj:땅,벽,피부,입술,목소리,바닥,논
갈래|n|branch|abstract
갈림길|n|crossroads|way|prep=at
갈망하다|v|long|emotion|을=for comp=to
갈매기|n|seagull|animal
갈비|n|ribs|food|pl
갈색|n|brown|color|mass adj=brown
갈수록|adv|increasingly|degree
갈아입다|v|change|act|로=into
갈증|n|thirst|state|mass
감|n|sense|abstract
감|n|persimmon|food|verb:먹다,따다,익다,열리다,깎다,말리다 near:과일,사과,배
감각적|a|sensory|quality
감각적|a|stylish|quality|head:디자인,영상,인테리어,연출,스타일
감격|n|deep emotion|emotion|mass
감기|n|cold|disease
감당하다|v|handle|act
감당하다|v|afford|act|obj:@money,비용,학비,임대료,가격
감독하다|v|supervise|act
감독하다|v|direct|act|obj:영화,작품,드라마
감돌다|v|linger|state|vi
감동적|a|moving|quality
감동하다|v|be moved|emotion|에=by 에게=by
감방|n|cell|building
감사|n|gratitude|emotion|mass
감사|n|audit|act|mod:회계,국정,내부,외부,특별,세무 head:결과,보고서,위원회 verb:실시하다,받다,착수하다,벌이다 near:감사원
감상|n|appreciation|perception|mass
감상|n|impression|thought|verb:말하다,쓰다,적다,남기다,묻다
감상|n|sentimentality|emotion|mass verb:젖다,빠지다
감상하다|v|enjoy|perception
감상하다|v|watch|perception|obj:영화,공연,영상
감상하다|v|listen|perception|을=to obj:음악,노래,곡
감성|n|sensibility|emotion|mass adj=emotional
감소|n|decrease|change|의=in
감소하다|v|decrease|change|vi 로=to
감수성|n|sensitivity|quality|mass
감수하다|v|accept|act
감수하다|v|take|act|obj:위험
감수하다|v|review|act|obj:책,번역,원고,사전
감시|n|surveillance|act|mass
감시하다|v|monitor|act
감싸다|v|wrap|act|로=in
감싸다|v|protect|act|obj:@person,잘못,허물
감안하다|v|consider|thought
감염|n|infection|disease
감옥|n|prison|building|bare
감자|n|potato|food
감정적|a|emotional|quality
감지하다|v|detect|perception
감축|n|reduction|change|의=in
감탄하다|v|admire|emotion|에=obj 에게=obj
감행하다|v|carry out|act
감히|adv|boldly|manner
갑|n|pack|artifact
갑|n|Party A|person|mass near:을,계약
갑작스럽다|a|sudden|quality
값비싸다|a|expensive|quality
값싸다|a|cheap|quality
값지다|a|valuable|quality
갓|adv|just|frequency
갓|adv|freshly|manner|verb:굽다,짜다,따다,잡다,볶다,짓다
갓|n|traditional hat|clothing
강가|n|riverside|place|prep=by
강간|n|rape|crime|mass
강경|a|hard-line|quality
강구하다|v|devise|thought
강당|n|auditorium|building
강대국|n|great power|country
강도|n|intensity|quantity|mass
강도|n|robber|person|verb:들다,침입하다,잡다,훔치다,체포하다,위협하다,달아나다,만나다 mod:무장,은행,복면
강도|n|robbery|crime|mass head:사건,혐의,행각,살인 verb:당하다,저지르다 near:절도,살인,범죄
강도|n|strength|quantity|mass mod:인장,압축,재료,콘크리트,금속 near:강철,소재
강력|a|strong|quality
강력|a|violent|quality|head:범죄,사건
강력|adv|strongly|manner
강력히|adv|strongly|manner
강렬하다|a|intense|quality
강령|n|platform|plan
강령|n|code|law|mod:윤리,행동
강물|n|river water|water|mass
강변|n|riverside|place|prep=on
강사|n|instructor|title
강세|n|strength|state|mass
강세|n|stress|sound|mass near:음절,발음,단어,모음
강수량|n|precipitation|quantity|mass
강아지|n|puppy|animal
강연|n|lecture|speech
강요|n|coercion|act|mass
강요하다|v|force|act|comp=objto 에게=on
강의|n|lecture|speech
강점|n|strength|quality
강점|n|occupation|act|mass mod:일제,일본
강제하다|v|force|act|comp=objto
강조|n|emphasis|speech|mass 의=on
강좌|n|course|field
강타하다|v|hit|act
강풍|n|strong wind|weather
강행하다|v|push ahead|act|을=with
갖가지|a|various|quality
갖은|det|all kinds of|abstract
같이하다|v|share|act|와=with
갚다|v|repay|transfer
개개인|n|individual|person
개구리|n|frog|animal
개그맨|n|comedian|title
개다|v|clear up|weather|vi
개다|v|fold|act|obj:이불,빨래,@clothing,수건,담요
개다|v|mix|act|에=with obj:가루,반죽,진흙 arg:물
개도국|n|developing country|country
개막|n|opening|event
개미|n|ant|animal
개방적|a|open|quality
개방하다|v|open|act|에=to 에게=to
개벽|n|dawn of a new world|event|the
개별|a|individual|quality
개별적|a|individual|quality
개봉|n|release|event
개봉하다|v|release|act
개봉하다|v|open|act|obj:봉투,편지,상자,포장,제품,-
개비|n|stick|artifact
개선하다|v|improve|act
개설|n|opening|act
개설하다|v|open|act
개설하다|v|offer|act|obj:강좌,과정,과목,강의
개성|n|individuality|quality|mass
개성|name|Kaesong|city|head:공단,공업 near:북한,평양,고려,남북
개시하다|v|begin|act
개연성|n|probability|abstract|mass
개울|n|stream|water
개입|n|intervention|act|mass 에=in
개입하다|v|intervene|act|vi 에=in
개장|n|opening|event
개장하다|v|open|event
개정안|n|amendment|law|의=to
개정하다|v|revise|act
개정하다|v|amend|act|obj:헌법,법,법률
개조|n|modification|act
개조하다|v|convert|act|로=into
개척|n|pioneering|act|mass
개척하다|v|pioneer|act
개척하다|v|develop|act|obj:시장,땅,황무지,판로
개체|n|individual|entity
개최|n|hosting|act|mass
개통하다|v|open|event
개통하다|v|activate|act|obj:휴대폰,전화,휴대전화,유심
개편|n|reorganization|act
개편하다|v|reorganize|act|로=into
개헌|n|constitutional amendment|act
개혁하다|v|reform|act
객|n|guest|person
객관성|n|objectivity|quality|mass
객실|n|room|building
객실|n|cabin|building|near:승무원,비행기,항공기,선박,여객선
갤러리|n|gallery|building
거꾸로|adv|upside down|manner
거꾸로|adv|backward|manner|verb:@motion,돌리다,읽다,세다,흐르다,돌다
거느리다|v|lead|act
거닐다|v|stroll|motion|을=through
거대|a|giant|size
거들다|v|help|act
거듭|adv|repeatedly|frequency
거듭나다|v|be reborn|change|로=as
거듭하다|v|repeat|act
거래하다|v|trade|act
거론하다|v|mention|speech
거룩하다|a|holy|quality
거르다|v|filter|act
거르다|v|skip|act|obj:식사,끼니,아침,점심,저녁,밥,하루,운동,순서
거미|n|spider|animal
거부|n|refusal|speech|comp=to
거부|n|rejection|event|mass head:반응
거부감|n|aversion|emotion|에=to
거북|n|turtle|animal
거세다|a|fierce|quality
거세다|a|strong|quality|subj:바람,물살,파도,반발,반대
거스르다|v|go|act|을=against
거슬러 올라가다|v|date back|state|vi stative 로=to
거실|n|living room|building
거액|n|large sum|money
거울|n|mirror|artifact
거인|n|giant|person
거절하다|v|refuse|speech|comp=to
거절하다|v|turn _ down|speech|obj:제안,제의,초대,요청,부탁,청혼
거점|n|base|place
거주|n|residence|state|mass adj=residential
거주지|n|residence|place
거주하다|v|live|state|vi
거지|n|beggar|person
거짓|n|lie|speech|adj=false
거짓말하다|v|lie|speech|vi 에게=to
거창하다|a|grand|quality
거처|n|residence|building
거칠다|a|rough|quality
거칠다|a|harsh|quality|subj:말,표현,비난,목소리,환경,언어
거품|n|bubble|substance
거품|n|foam|substance|mass near:맥주,우유,비누,파도,입
걱정스럽다|a|worrying|quality
걱정스럽다|a|worried|emotion|이=about head:표정,얼굴,눈,목소리,눈빛
걱정하다|v|worry|emotion|을=about
건|n|case|abstract
건강하다|a|healthy|quality
건국|n|founding|event|the
건너|n|other side|position|the prep=on
건너가다|v|cross|motion
건너오다|v|come over|motion|vi
건너편|n|other side|position|the prep=on
건네다|v|hand|transfer
건네다|v|offer|speech|obj:인사,위로,말,조언
건네주다|v|hand|transfer
건달|n|thug|person
건드리다|v|touch|act
건드리다|v|provoke|act|obj:@person,성질,신경
건립|n|construction|act|mass
건설하다|v|build|act
건수|n|number of cases|quantity|the
건의|n|suggestion|speech
건의하다|v|suggest|speech|에=to
건전하다|a|sound|quality
건조|n|drying|change|mass adj=dry
건조|n|construction|act|mass near:선박,조선소,함정,잠수함,배
건조하다|a|dry|quality
건조하다|v|dry|act|obj:*
건조하다|v|build|act|obj:@vehicle,선박,함정,잠수함,항공모함
건지다|v|pull _ out|act|에서=of
건지다|v|save|act|obj:목숨,생명
건지다|v|recover|act|obj:본전,돈,시신
건축가|n|architect|title
건축물|n|building|building
걷잡다|v|control|act
걸|n|girl|person|female
걸레|n|rag|artifact
걸림돌|n|obstacle|problem|에=to 의=to
걸맞다|a|suitable|quality|에=for 에게=for
걸어오다|v|walk|motion|vi
걸어오다|v|start|act|에게=with obj:싸움,시비,말
걸어오다|v|make|act|obj:전화
걸작|n|masterpiece|media
걸터앉다|v|perch|act|vi 에=on
검|n|sword|weapon
검거하다|v|arrest|act
검색|n|search|act
검색|n|screening|act|mass mod:보안,공항,수하물
검열|n|censorship|act|mass
검은색|n|black|color|mass adj=black
검정|n|black|color|mass adj=black
검정|n|test|act|mod:자격,능력,가설,통계,교과서
검증|n|verification|act|mass
검증하다|v|verify|act
검토|n|review|thought
겁|n|fear|emotion|mass
겁+이 나다|a|scared|emotion|이=of
겁+이 많다|a|timid|quality
겁먹다|v|get scared|emotion|vi
겉|n|outside|position|the prep=on
게|n|crab|animal
게스트|n|guest|person
게시판|n|bulletin board|artifact|prep=on
게으르다|a|lazy|quality
게이머|n|gamer|person
게임기|n|game console|device
게재하다|v|publish|act
겨냥하다|v|target|act
겨레|n|nation|group
겨루다|v|compete|act|을=in 와=with
겨울철|n|winter|time|bare
격|n|status|abstract|mass
격|n|case|abstract|near:명사,조사,문법,주격
격려|n|encouragement|speech|mass
격려하다|v|encourage|speech|comp=objto
격렬하다|a|fierce|quality
격렬하다|a|vigorous|quality|subj:운동,활동
격차|n|gap|quantity
견고하다|a|solid|quality
견제|n|check|act|의=on
견제하다|v|keep _ in check|act
견주다|v|compare|thought|에=with
견지하다|v|maintain|state
결과적|a|resulting|quality
결과적으로|adv|as a result|link
결단|n|decision|thought
결말|n|ending|event
결산|n|settlement of accounts|act|mass
결선|n|final|sport
결선|n|runoff|event|head:투표 near:선거,대선,후보
결성|n|formation|act|mass
결성하다|v|form|act
결승|n|final|sport
결승전|n|final|sport
결실|n|fruit|abstract|mass
결심|n|resolution|thought|comp=to
결심하다|v|decide|thought|comp=to
결의|n|resolution|idea
결의|n|determination|emotion|mass comp=to verb:다지다,보이다,차다 mod:굳다,강하다
결의안|n|resolution|law
결정되다|v|be decided|event
결정되다|v|be determined|event|에=by subj:가격,값,크기,성별,운명
결정적|a|decisive|quality
결정짓다|v|determine|act
결제|n|payment|transfer|mass
결함|n|defect|problem
결합|n|combination|state
결합|n|bond|state|mod:공유,이온,수소,화학,이중 near:원자,분자
결합하다|v|combine|act
결합하다|v|bind|event|vi 에=to 와=to near:수용체,단백질,항체,분자
결혼식|n|wedding|meeting|prep=at
겸손하다|a|humble|quality
겸하다|v|double|state|을=as stative
겹|n|layer|abstract
겹치다|v|overlap|state|vi
겹치다|v|stack|act|obj:*
겹치다|v|coincide|event|vi subj:날짜,일정,시기,휴일
경|n|sutra|text
경|n|Sir|title|mod:@given,@surname
경계선|n|boundary|place
경계하다|v|be wary|emotion|을=of
경고|n|warning|speech
경고하다|v|warn|speech|에게=obj 을=of
경과|n|progress|event|mass
경과|n|passage|event|the mod:시간,세월
경관|n|scenery|nature|mass
경관|n|police officer|title|verb:체포하다,출동하다,쏘다,말하다,숨지다 near:경찰,용의자,총
경기장|n|stadium|building|prep=at
경력|n|career|abstract
경력|n|experience|abstract|mass verb:있다,없다,쌓다,필요하다,풍부하다 mod:년,실무,근무
경로|n|route|way
경로|n|channel|way|mod:외교,유통,공식,다양하다
경로|n|path|way|near:파일,태풍,폴더,빛
경매|n|auction|meeting|prep=at
경보|n|warning|info
경보|n|alarm|sound|verb:울리다 mod:화재,도난 head:장치,시스템
경비|n|expenses|money|pl
경비|n|security|act|mass verb:강화하다,삼엄하다,서다,맡다,허술하다 head:업체,인력,초소,병력,회사,시스템 mod:국경,해안
경비원|n|security guard|person
경사|n|slope|land
경사|n|happy occasion|event|verb:나다,겹치다,맞다 mod:집안,국가적
경사|n|sergeant|title|mod:@surname near:경찰,경찰서
경상|a|current|quality
경상|n|minor injury|disease|verb:입다,그치다 near:중상,부상
경선|n|primary|event
경영권|n|management control|abstract|mass
경영인|n|business executive|person
경영자|n|manager|person
경영하다|v|run|act
경위|n|circumstances|abstract|pl the
경위|n|lieutenant|title|mod:@surname,소속
경쟁적|a|competitive|quality
경쟁하다|v|compete|act|vi 와=with
경전|n|scripture|text
경제력|n|economic power|abstract|mass
경제학|n|economics|field|mass
경제학자|n|economist|title
경주|n|race|sport
경주|name|Gyeongju|city|near:신라,불국사,경북,포항,유적,여행,부산,서울
경지|n|level|state
경지|n|farmland|land|mass head:면적,정리 near:농업,농민
경찰관|n|police officer|title
경찰청|name|National Police Agency|org|the
경치|n|scenery|nature|mass
경쾌하다|a|cheerful|quality
곁들이다|v|add|act|에=to
계|n|system|abstract
계|n|savings club|group|verb:들다,타다,깨지다
계곡|n|valley|land
계단|n|stairs|way|pl prep=on
계란|n|egg|food
계몽|n|enlightenment|act|mass
계산기|n|calculator|device
계산하다|v|calculate|thought
계산하다|v|pay|transfer|을=for 로=by arg:카드,현금,카운터,신용카드 obj:밥값,술값
계속적|a|continuous|quality
계승|n|succession|act|mass
계승하다|v|inherit|act
계승하다|v|succeed|act|을=to obj:왕위,제위
계시|n|revelation|info
계약서|n|contract|text
계약하다|v|sign a contract|act|을=for 와=with
계열|n|family|group
계열|a|affiliated|quality|head:회사,기업,은행
계열사|n|affiliate|org
계장|n|section chief|title
계절|n|season|time|adj=seasonal
계정|n|account|software
계좌|n|account|money
계집|n|girl|person|female
계집애|n|girl|person|female
계층|n|class|group
계층|n|layer|abstract|near:네트워크,프로토콜,데이터
계통|n|system|abstract
계통|n|lineage|group|near:언어,진화,민족,품종
계획하다|v|plan|thought|comp=to
고|a|late|quality
고가|a|expensive|quality
고가|a|elevated|quality|head:도로,철도,차도
고가|n|high price|quantity|prep=at adj=expensive
고고학|n|archaeology|field|mass adj=archaeological
고교|n|high school|building|bare
고국|n|homeland|country
고귀하다|a|noble|quality
고급스럽다|a|luxurious|quality
고난|n|hardship|state|mass
고뇌|n|anguish|emotion|mass
고도|n|altitude|quantity|prep=at
고도|a|advanced|quality|head:기술,문명,산업,전략,지식,훈련
고도|n|ancient capital|city|mod:천년,신라,백제
고도로|adv|highly|degree
고독|n|solitude|emotion|mass
고독하다|a|lonely|emotion
고등|a|higher|quality
고등학생|n|high school student|person
고려|name|Goryeo|country
고려|n|consideration|thought|mass head:대상,사항,요소 verb:필요하다,없다,부족하다,넣다 mod:대하다,충분하다,정치적,신중하다
고루|adv|evenly|manner
고리|n|ring|artifact
고리|n|link|abstract|mod:연결,약하다 verb:끊다
고립하다|v|isolate|act|에서=from
고모|n|aunt|kin|female
고무|n|rubber|substance|mass
고문|n|torture|crime|mass
고문|n|adviser|title|mod:법률,수석,상임,군사,기술,경제,선임,안보,정책 verb:임명되다,위촉하다,맡다,말하다,지내다
고민하다|v|think|thought|을=about
고민하다|v|worry|emotion|을=about 로=about arg:문제,때문
고발|n|accusation|speech
고발하다|v|accuse|speech|로=of 에=to
고발하다|v|expose|speech|obj:현실,실태,비리,부조리,참상
고백|n|confession|speech
고백하다|v|confess|speech
고비|n|critical point|time
고사|n|exam|event
고사|n|ritual|event|verb:지내다
고사|n|old story|text|near:유래하다,중국,성어
고생|n|hardship|state|mass
고생하다|v|have a hard time|state|vi
고생하다|v|suffer|state|vi 로=from arg:@disease
고소|n|complaint|act
고소하다|v|sue|act|로=for
고소하다|a|savory|quality|subj:맛,냄새,향,@food,참기름
고속|a|high-speed|quality
고속|n|high speed|quantity|mass prep=at adj=high-speed
고속도로|n|highway|way|prep=on
고수하다|v|stick|act|을=to
고스란히|adv|entirely|manner
고시|n|state exam|event
고시|n|official notice|text|near:개정,장관,관보,환율
고아|n|orphan|person
고아원|n|orphanage|building
고안하다|v|devise|act
고요하다|a|calm|quality
고용|n|employment|act|mass
고용하다|v|hire|act|로=as
고위|a|senior|quality
고유|a|unique|quality
고유하다|a|unique|quality|에=to
고을|n|town|city
고이다|v|pool|event|vi
고이다|v|well up|event|vi subj:눈물
고작|adv|only|degree
고장|n|breakdown|problem
고장|n|region|region|mod:우리,이,그,아름답다,다르다 head:사람,특산물
고장+이 나다|v|break down|event|vi
고전|n|classic|text|adj=classical
고전|n|struggle|act|verb:면하다,거듭하다,예상되다
고전적|a|classical|quality
고정|a|fixed|quality
고정하다|v|fix|act|에=to
고지|n|high ground|land|mass
고지|n|notice|info|mass head:의무 mod:사전 verb:받다
고집|n|stubbornness|quality|mass
고집+이 세다|a|stubborn|quality
고집하다|v|insist|speech|을=on
고찰하다|v|examine|thought
고체|n|solid|substance|adj=solid
고추|n|chili pepper|food
고층|a|high-rise|quality
고통스럽다|a|painful|quality
고프다|a|hungry|state
고함|n|shout|sound
곡물|n|grain|food|mass
곡선|n|curve|abstract
곡식|n|grain|food|mass
곤경|n|trouble|problem|mass
곤란하다|a|difficult|quality|comp=to
곤충|n|insect|animal
곧다|a|straight|quality
곧바로|adv|immediately|frequency
곧잘|adv|often|frequency
곧장|adv|straight|manner
골격|n|skeleton|body
골격|n|framework|abstract|near:정책,제도,법안,계획,합의
골고루|adv|evenly|manner
골다|v|snore|act|vi
코+를 골다|v|snore|act|vi
골동품|n|antique|artifact
골목|n|alley|way
골목길|n|alley|way
골자|n|gist|idea|the
골짜기|n|valley|land
골치|n|headache|problem
골치+가 아프다|a|troublesome|quality
골키퍼|n|goalkeeper|title
골프|n|golf|sport|mass
곰|n|bear|animal
곰팡이|n|mold|plant|mass
곱셈|n|multiplication|act|mass
곳곳|n|various places|place|pl
공감|n|empathy|emotion|mass
공감하다|v|sympathize|emotion|에=with 에게=with 을=with
공감하다|v|agree|thought|에=with 을=on arg:의견,필요성,주장,취지,말 obj:필요성
공개적|a|public|quality
공격적|a|aggressive|quality
공군|n|air force|org|the
공권력|n|public authority|abstract|mass
공급하다|v|supply|transfer|에=to
공기업|n|state-owned company|org
공단|n|industrial complex|place
공단|n|corporation|org|mod:관리,연금,보험,공사,복지,안전
공략|n|attack|act|의=on
공략|n|penetration|act|mass mod:시장
공로|n|contribution|act
공룡|n|dinosaur|animal
공모|n|open competition|event
공모|n|conspiracy|crime|mass near:혐의,범행,범죄,살인
공모|n|public offering|act|near:주식,상장,청약
공모하다|v|conspire|crime|comp=to 와=with 을=in
공모하다|v|solicit|act|obj:작품,아이디어,이름,디자인,명칭
공무원|n|civil servant|person
공문|n|official letter|text
공방|n|battle|act
공방|n|workshop|building|near:도자기,공예,장인,가죽,체험
공백|n|gap|state
공백|n|vacuum|state|mod:권력,국정,안보,행정
공산|a|communist|quality
공산|n|likelihood|abstract|verb:크다,높다
공산당|name|Communist Party|org|the
공산주의|n|communism|idea|mass adj=communist
공상|n|fantasy|thought
공세|n|offensive|act
공소|n|indictment|act
공수|a|airborne|quality
공수|n|offense and defense|act|mass near:@sport,선수,팀,전환
공습|n|airstrike|act|에=on
공식적|a|official|quality
공안|n|public security|state|mass
공약|n|pledge|speech|comp=to
공업|n|industry|field|mass adj=industrial
공업화|n|industrialization|change|mass
공연장|n|concert hall|building
공연하다|v|perform|act
공연하다|a|needless|quality|head:걱정,짓,소리,오해
공연히|adv|needlessly|manner
공영|a|public|quality
공용|a|shared|quality
공유|n|sharing|act|mass adj=shared
공유하다|v|share|act|와=with 에게=with
공익|n|public interest|abstract|the
공인|a|certified|quality
공인|n|public figure|person|adj=certified
공작|n|operation|act
공작|n|duke|title|male near:백작,왕,작위,공국,귀족,가문,후작,부인
공작|n|peacock|animal|near:깃털,새,동물원,날개
공적|a|public|quality
공적|n|achievement|act|adj=public
공정|n|process|act
공정|a|fair|quality|head:거래,경쟁,무역,사회,선거,보도
공정성|n|fairness|quality|mass
공정하다|a|fair|quality
공제|n|deduction|money
공조|n|cooperation|act|mass
공존|n|coexistence|state|mass
공주|n|princess|title|female
공주|name|Gongju|city|near:백제,충남,부여
공중|n|air|position|the adj=aerial
공중|a|public|quality|head:보건,화장실,위생,목욕탕,도덕
공중전화|n|pay phone|device
공직|n|public office|abstract|mass
공직자|n|public official|person
공짜|a|free|quality
공짜로|adv|for free|manner
공채|n|open recruitment|act|mass
공채|n|public bond|money|verb:발행하다,매입하다 near:국채,채권
공천|n|nomination|act
공터|n|vacant lot|place
공통|a|common|quality
공통적|a|common|quality|에=to
공통점|n|similarity|quality
공판|n|trial|meeting|prep=at
공평하다|a|fair|quality|에게=to
공학|n|engineering|field|mass
공항|n|airport|building|prep=at
공해|n|pollution|problem|mass
공해|n|international waters|water|pl near:선박,영해,해군,함정,어선
공허하다|a|empty|quality
공헌|n|contribution|act|에=to
공화국|n|republic|country
공휴일|n|public holiday|day|prep=on
과감하다|a|bold|quality
과감히|adv|boldly|manner
과다|a|excessive|quality
과도하다|a|excessive|quality
과목|n|subject|field
과반수|n|majority|quantity
과세|n|taxation|act|mass
과시하다|v|show off|act
과실|n|negligence|act|mass
과실|n|fruit|food|mass verb:열리다,익다,따다,맺다,먹다 near:나무,채소
과언|n|exaggeration|speech
과열|n|overheating|state|mass
과외|n|private tutoring|act|mass
과일|n|fruit|food|mass
과잉|n|excess|state|adj=excessive
과자|n|snack|food
과장하다|v|exaggerate|speech
과하다|a|excessive|quality
관계없이|adv|regardless|manner|와=of 에=of
관계하다|v|be involved|state|에=in
관광객|n|tourist|person
관광지|n|tourist destination|place
관념|n|notion|idea
관념적|a|abstract|quality
관대하다|a|generous|quality|에게=to
관대하다|a|lenient|quality|subj:처벌,처분,판결,법
관람|n|viewing|perception|mass
관람객|n|visitor|person
관람하다|v|watch|perception
관람하다|v|visit|perception|obj:박물관,미술관,전시,전시회,@building
관례|n|custom|idea
관료|n|bureaucrat|person
관리소|n|management office|building
관세|n|tariff|money|에=on
관습|n|custom|idea
관심사|n|interest|idea
관여하다|v|be involved|act|에=in
관장|n|director|title
관장|n|enema|act|near:변비,대장
관장하다|v|oversee|act
관절|n|joint|body
관중|n|spectators|group|pl
관직|n|government post|abstract
관찰|n|observation|perception|mass
관찰하다|v|observe|perception
관청|n|government office|org
관측|n|observation|perception
관측|n|speculation|thought|mass verb:나오다,제기되다,우세하다,지배적
관측하다|v|observe|perception
관할|n|jurisdiction|law|mass
관행|n|practice|act
광|n|shine|quality|mass adj=optical
광|n|storeroom|building|near:곡식,쌀,부엌
광경|n|sight|event
광물|n|mineral|substance
광범위하다|a|extensive|quality
광복|n|liberation|event|mass
광부|n|miner|person
광산|n|mine|place
광선|n|ray|nature
광역|a|metropolitan|quality
광장|n|square|place
괜히|adv|for no reason|manner
괴다|v|prop _ up|act
괴다|v|pool|event|vi subj:물,눈물,빗물,침,피
괴로움|n|suffering|emotion|mass
괴로워하다|v|suffer|emotion|vi 로=from
괴롭다|a|painful|emotion
괴롭다|a|distressed|emotion|subj:@person,마음
괴롭히다|v|harass|act
괴롭히다|v|bully|act|near:학교,친구,학생,아이,동생
괴롭히다|v|plague|act|subj:@abstract,@event
괴물|n|monster|animal
괴한|n|assailant|person
굉장하다|a|amazing|quality
교|n|religion|idea
교감|n|rapport|emotion|mass
교감|n|vice principal|title|head:선생님,선생 near:교장,학교,교사
교감|a|sympathetic|quality|head:신경,신경계
교과|n|subject|field
교과서|n|textbook|text
교구|n|diocese|region
교구|n|teaching aid|tool|near:교재,수업,유아,학습
교단|n|denomination|org
교단|n|classroom|place|the verb:서다,떠나다 near:교사,학생
교대|n|shift|act
교대로|adv|in turn|manner
교리|n|doctrine|idea
교무실|n|teachers' office|building
교복|n|school uniform|clothing
교섭|n|negotiation|speech
교양|n|culture|quality|mass
교양|n|liberal arts|field|pl head:과목,수업,학부,교육,강의
교역|n|trade|act|mass
교외|n|suburbs|region|pl the adj=suburban
교우|n|friend|kin
교원|n|teacher|person
교육자|n|educator|person
교육적|a|educational|quality
교육청|n|office of education|org
교육하다|v|educate|act
교장|n|principal|title
교재|n|textbook|text
교전|n|fighting|act|mass
교정|n|correction|act|mass
교정|n|campus|place|prep=on verb:걷다,거닐다,떠나다 mod:학교,대학
교정|n|proofreading|act|mass near:원고,출판,편집
교제|n|relationship|state
교차하다|v|intersect|state|vi 와=with
교체|n|replacement|act
교체|n|change|change|mod:정권,세대
교체|n|substitution|act|near:선수,후반,전반
교체하다|v|replace|act|로=with
교통사고|n|traffic accident|event
교포|n|overseas Korean|person
교환|n|exchange|transfer
교환하다|v|exchange|transfer|로=for 와=with
교황|n|pope|title|male
교훈|n|lesson|idea
구간|n|section|way
구간|n|interval|quantity|mod:신뢰 near:함수,실수
구경|n|sightseeing|perception|mass
구경|n|caliber|quantity|near:총,권총,탄,포,소총
구경하다|v|look|perception|을=around
구경하다|v|watch|perception|obj:@event,경기,공연,싸움,사람
구금|n|detention|act|mass
구단|n|club|org
구도|n|structure|abstract
구도|n|composition|abstract|near:사진,그림,화면,색채
구르다|v|roll|motion|vi
구르다|v|stamp|act|obj:발
구름|n|cloud|nature
구리|n|copper|substance|mass
구매|n|purchase|transfer
구매하다|v|buy|act|에게=from
구멍|n|hole|place
구별|n|distinction|thought
구별하다|v|distinguish|thought|와=from
구분|n|distinction|thought
구사하다|v|use|act
구사하다|v|speak|speech|obj:@language,언어,외국어,사투리 stative
구상|n|plan|plan
구석|n|corner|position
구석구석|n|every corner|place|mass
구석구석|adv|thoroughly|manner
구석기|a|Paleolithic|quality
구성원|n|member|person
구성체|n|formation|abstract
구속하다|v|arrest|act|로=on
구속하다|v|restrict|act|obj:자유,행동,삶,생각
구실|n|excuse|speech
구실|n|role|abstract|verb:하다,다하다,못하다 mod:중요하다,사람,제
구약|name|Old Testament|text|the
구원|n|salvation|act|mass
구원|n|relief|act|mass head:투수,등판,병력
구입|n|purchase|transfer
구입하다|v|buy|act|에게=from
구절|n|passage|text
구제|n|relief|act|mass
구조대|n|rescue team|group
구조적|a|structural|quality
구조하다|v|rescue|act|에서=from
구청|n|district office|org|prep=at
구축|n|establishment|act|mass
구축하다|v|build|act
구치소|n|detention center|building
구타|n|beating|crime
구현|n|implementation|act|mass
구현하다|v|implement|act
구현하다|v|realize|act|obj:정의,이상,가치,사회,정신,민주주의
구호|n|slogan|speech
구호|n|relief|act|mass head:물자,단체,활동,기금,물품,요원,작업,식량,기관 mod:긴급,재난,난민
국|n|soup|food|mass
국|n|bureau|org|near:부서,국장,산하
국가적|a|national|quality
국경|n|border|place|prep=at
국기|n|national flag|artifact
국내외|a|domestic and foreign|quality
국내외에서|adv|at home and abroad|manner
국도|n|national highway|way|prep=on
국력|n|national power|abstract|mass
국립|a|national|quality
국면|n|phase|state
국무|n|state affairs|abstract|pl
국무총리|n|prime minister|title
국물|n|broth|food|mass
국민적|a|national|quality
국민학교|n|elementary school|building|bare
국방|n|national defense|field|mass adj=defense
국방부|name|Defense Ministry|org|the
국보|n|national treasure|artifact
국산|a|domestic|quality
국악|n|traditional Korean music|media|mass
국어|n|Korean|language|mass
국영|a|state-run|quality
국왕|n|king|title|male
국장|n|director|title
국장|n|state funeral|meeting|verb:치르다,치러지다 near:장례
국적|n|nationality|abstract|mass
국정|n|state affairs|abstract|pl
국제적|a|international|quality
국제화|n|internationalization|change|mass
국채|n|government bond|money
국토|n|territory|land|mass
국한하다|v|limit|act|에=to 로=to
국회의원|n|lawmaker|title
군림하다|v|reign|state|vi 로=as 에=over
군부|n|military|org|the adj=military
군사력|n|military power|abstract|mass
군사적|a|military|quality
군수|n|county governor|title
군수|a|military|quality|head:물자,산업,공장,업체,지원,기지
군인|n|soldier|person
군주|n|monarch|person
군중|n|crowd|group
굳어지다|v|harden|change|vi
굳어지다|v|become established|change|vi 로=as subj:관행,이미지,표현,말,습관,이름,체제
굳이|adv|necessarily|frequency
굳히다|v|solidify|act
굴|n|cave|place
굴|n|oyster|food|verb:먹다,따다,양식하다,까다 near:조개,새우,해산물,바다,홍합
굴|n|burrow|place|verb:파다 near:토끼,여우
굴다|v|act|act|vi
굴뚝|n|chimney|artifact
굴리다|v|roll|act
굴리다|v|invest|act|obj:@money
굵다|a|thick|size
굵다|a|deep|quality|subj:목소리
굵다|a|coarse|quality|subj:소금,모래
굶다|v|starve|state|vi
굶다|v|skip|act|obj:밥,아침,점심,저녁,끼니
굶주리다|v|starve|state|vi 에=for
굽다|v|grill|act
굽다|v|bake|act|obj:빵,케이크,쿠키,과자,파이,피자,벽돌 arg:오븐
굽다|v|fire|act|obj:도자기,그릇,토기,옹기
굽다|a|bent|quality|subj:허리,등,길,나무,다리,팔
굽히다|v|bend|act
굽히다|v|give up|act|obj:뜻,주장,소신,고집,의지
굿|n|shamanic ritual|meeting
궁|n|palace|building
궁궐|n|palace|building
궁극적|a|ultimate|quality
궁금증|n|curiosity|emotion|mass
궁금하다|v|wonder|thought|이=about stative
궁전|n|palace|building
권|n|volume|text
권고하다|v|recommend|speech|에=to
권위|n|authority|abstract|mass
권위주의|n|authoritarianism|idea|mass adj=authoritarian
권위주의적|a|authoritarian|quality
권유|n|suggestion|speech
권유하다|v|advise|speech|comp=objto 에게=obj
권장하다|v|recommend|speech
권총|n|handgun|weapon
권하다|v|recommend|speech
권하다|v|offer|transfer|obj:@food,술,담배,자리,의자
권한|n|authority|abstract|mass comp=to
궤도|n|orbit|way|bare adj=orbital
궤도|n|track|way|prep=on near:열차,철도,전차,정상,사업
귀가하다|v|return home|motion|vi
귀걸이|n|earring|clothing
귀국|n|return home|motion
귀국하다|v|return home|motion|vi
귀신|n|ghost|person
귀엽다|a|cute|quality
귀족|n|aristocrat|person|adj=aristocratic
귀중하다|a|valuable|quality
귀찮다|a|annoying|quality
귀퉁이|n|corner|position
귀하다|a|precious|quality
귀하다|a|scarce|quality|subj:물,식량,물자,쌀
규격|n|standard|idea
규명|n|investigation|act|의=into
규명하다|v|determine|thought
규범|n|norm|law
규약|n|covenant|law
규제하다|v|regulate|act
규칙|n|rule|law
규칙적|a|regular|quality
균|n|germ|animal
그간|adv|so far|link
그나마|adv|at least|link
그나저나|adv|by the way|link
그늘|n|shade|place|the mass
그다지|adv|very|degree
그때그때|adv|as needed|manner
그라운드|n|field|place|prep=on
그래도|adv|still|link
그래픽|n|graphics|media|pl adj=graphic
그러니까|adv|so|link
그러면|adv|then|link
그러므로|adv|therefore|link
그럭저럭|adv|somehow|manner
그런대로|adv|reasonably|degree
그럴듯하다|a|plausible|quality
그럼|adv|then|link
그럼|intj|of course|speech
그렇지|intj|right|speech
그려지다|v|be drawn|event|에=on
그려지다|v|be portrayed|event|로=as arg:영화,드라마,소설,작품,인물
그르다|a|wrong|quality
그릇|n|bowl|artifact
그릇|n|dish|artifact|verb:씻다,닦다,치우다,깨다
그리스도교|n|Christianity|idea|mass adj=Christian
그리움|n|longing|emotion|mass 에=for
그리워하다|v|miss|emotion|stative
그리하여|adv|thus|link
그린|a|green|color
그린벨트|n|greenbelt|region
그림책|n|picture book|text
그립다|v|miss|emotion|이=obj stative
그만하다|v|stop|act|comp=ing
그물|n|net|tool
그야말로|adv|truly|degree
그전|adv|before that|manner
그제서야|adv|only then|link
그제야|adv|only then|link
그지없다|a|boundless|quality
그토록|adv|so|degree
그해|adv|that year|manner
극|n|play|media
극|n|pole|position|near:자석,전지,지구,자기장
극|n|extreme|degree|verb:달하다,치닫다
극단|n|theater company|org
극단|n|extreme|degree|adj=extreme verb:치닫다,달리다,치우치다 head:세력,선택
극단적|a|extreme|quality
극대화|n|maximization|act|mass
극도|a|extreme|quality
극도로|adv|extremely|degree
극명하다|a|stark|quality
극복|n|overcoming|act|mass
극심하다|a|severe|quality
극우|a|far-right|quality
극작가|n|playwright|title
극장|n|theater|building|prep=at
극적|a|dramatic|quality
극히|adv|extremely|degree
근|adv|nearly|degree
근|n|root|quantity|near:방정식,공식
근거하다|v|be based|state|에=on stative
근교|n|outskirts|region|pl the prep=on
근대|a|modern|quality
근대|n|modern era|time|the adj=modern
근대적|a|modern|quality
근대화|n|modernization|change|mass
근데|adv|but|link
근래|adv|recently|manner
근래|n|recent years|time|pl adj=recent
근로|n|labor|act|mass adj=working
근무|n|work|act|mass adj=working
근본|n|root|abstract|adj=fundamental
근사하다|a|wonderful|quality
근사하다|a|close|quality|에=to subj:값,수치
근원|n|source|abstract
근원적|a|fundamental|quality
근접하다|v|come close|state|vi 에=to
글로벌|a|global|quality
글쎄|intj|well|speech
글쎄요|intj|well|speech
글쓰기|n|writing|act|mass
글쓴이|n|author|person
글씨|n|handwriting|text|mass
글자|n|letter|text
긁다|v|scratch|act
긁다|v|swipe|act|obj:카드
금고|n|safe|artifact
금고|n|imprisonment|act|mass near:선고하다,형,징역,벌금
금기|n|taboo|law
금년|adv|this year|manner
금년|n|this year|time|mass
금메달|n|gold medal|artifact
금방|adv|soon|frequency
금세|adv|quickly|frequency
금속|n|metal|substance|mass
금연|n|quitting smoking|act|mass adj=no-smoking
금요일|name|Friday|day|prep=on
금융권|n|financial sector|org|the
금전|n|money|money|mass adj=financial
금지|n|ban|law|의=on
금지하다|v|ban|act|comp=ing
금품|n|money and valuables|money|pl
금하다|v|prohibit|act|comp=ing
금하다|v|contain|act|obj:@emotion,놀라움,눈물,웃음,분노
급격하다|a|rapid|quality
급격히|adv|rapidly|manner
급급하다|a|preoccupied|state|에=with
급기야|adv|eventually|link
급속하다|a|rapid|quality
급속히|adv|rapidly|manner
급식|n|school meals|food|pl
급여|n|salary|money
급여|n|benefits|money|pl mod:실업,보험,복지,생계,연금
급증하다|v|surge|change|vi 로=to
급진적|a|radical|quality
급하다|a|urgent|quality
급하다|a|impatient|quality|subj:성격,성질,마음,@person
급하다|a|steep|quality|subj:경사,비탈
급히|adv|hurriedly|manner
긋다|v|draw|act
긋다|v|strike|act|obj:성냥
긍정적|a|positive|quality|에=about
기계적|a|mechanical|quality
기공|n|pore|body
기금|n|fund|money
기기|n|device|device
기꺼이|adv|gladly|frequency
기껏해야|adv|at most|degree
기내|n|cabin|place|the adj=in-flight
기념|n|commemoration|act|mass adj=commemorative
기념관|n|memorial hall|building
기념일|n|anniversary|day|prep=on
기념하다|v|commemorate|act
기념하다|v|celebrate|act|obj:생일,주년,결혼,우승,출시
기능적|a|functional|quality
기다|v|crawl|motion|vi
기대감|n|expectations|emotion|pl 에=for
기대다|v|lean|act|에=against 에게=on
기도하다|v|pray|speech|을=for 에게=to
기도하다|v|attempt|act|obj:자살,암살,탈출,쿠데타
기독교|n|Christianity|idea|mass adj=Christian
기둥|n|pillar|artifact
기득권|n|vested interests|abstract|pl
기량|n|skill|quality|mass
기러기|n|wild goose|animal
기류|n|air current|weather
기류|n|mood|state|near:정치권,당내,여당,관계
기름|n|oil|substance|mass
기름|n|gas|substance|mass verb:넣다,떨어지다 near:주유소
기리다|v|honor|act
기막히다|a|amazing|quality
기묘하다|a|strange|quality
기미|n|sign|info|comp=of
기미|n|dark spots|body|pl near:주근깨,피부,얼굴
기밀|n|secret|info|adj=classified
기법|n|technique|abstract
기본권|n|basic right|law
기뻐하다|v|be delighted|emotion|을=at 에=at
기쁘다|a|happy|emotion|comp=to
기쁨|n|joy|emotion|mass
기상|n|weather|weather|mass
기상|n|spirit|quality|mod:민족,진취적,씩씩하다,높다
기상|a|wake-up|quality|head:시간,나팔
기상청|n|weather agency|org|the
기색|n|sign|info|comp=of
기성|a|established|quality
기성세대|n|older generation|group|the
기세|n|momentum|state|mass
기소|n|indictment|act
기숙사|n|dormitory|building
기술자|n|engineer|person
기술적|a|technical|quality
기술하다|v|describe|speech|로=as
기슭|n|foot|position|prep=at
기슭|n|shore|position|prep=on mod:@water
기압|n|air pressure|quantity|mass
기억나다|v|remember|thought|이=obj stative
기억력|n|memory|quality|mass
기업가|n|entrepreneur|person
기업인|n|business leader|person
기업체|n|company|org
기여|n|contribution|act|에=to
기여하다|v|contribute|act|에=to
기온|n|temperature|quantity
기용하다|v|appoint|act|로=as
기운|n|energy|state|mass
기운|n|touch|state|mod:감기,봄,몸살,술
기울다|v|tilt|change|vi 로=toward
기울다|v|decline|change|vi subj:가세,국운,나라,집안,사업
기울다|v|go down|change|vi subj:해,달
기울어지다|v|tilt|change|vi 로=toward
기웃거리다|v|snoop|act|을=around
기원|n|origin|abstract
기원|n|prayer|speech|mod:간절하다,평화,풍년,성공
기원하다|v|wish|emotion|을=for
기원하다|v|originate|event|vi 에서=from obj:-
기이하다|a|strange|quality
기인하다|v|stem|state|에=from 에서=from vi stative
기재하다|v|enter|act
기적|n|miracle|event
기적|n|whistle|sound|verb:울리다 head:소리 near:기차,열차
기조|n|stance|idea
기조|a|keynote|quality|head:연설,강연,발표
기증|n|donation|transfer
기지|n|base|place|prep=at
기지|n|wit|quality|mass verb:발휘하다,넘치다
기질|n|temperament|quality
기질|n|substrate|substance|near:효소
기차|n|train|vehicle|prep=on
기체|n|gas|substance
기체|n|aircraft|vehicle|near:항공기,비행기,추락,조종사,결함,여객기,잔해,비행
기초하다|v|be based|state|에=on 을=on stative
기초하다|v|draft|act|obj:헌법,선언문,법안,선언서
기침|n|cough|disease
기틀|n|foundation|abstract|의=for
기피하다|v|avoid|act|comp=ing
기하다|v|ensure|act
기한|n|deadline|time
기호|n|symbol|text
기호|n|taste|emotion|verb:맞다,맞추다,따르다 mod:소비자,개인 head:식품
기후|n|climate|weather
긴급|a|emergency|quality
긴급|adv|urgently|manner
긴밀하다|a|close|quality
긴장|n|tension|emotion|mass
긴장감|n|tension|emotion|mass
긴장하다|v|be nervous|emotion|vi
길가|n|roadside|place|the prep=on
길거리|n|street|way|prep=on
길들이다|v|tame|act
길목|n|way|way|prep=on
길잡이|n|guide|person
김|n|steam|substance|mass
김|n|dried seaweed|food|mass verb:먹다,굽다,싸다,양식하다 near:밥,미역,참기름,김밥,반찬
김밥|n|gimbap|food|mass
김치|n|kimchi|food|mass
깃|n|collar|clothing
깃|n|feather|body|near:새,날개,꼬리
깃들다|v|dwell|state|vi
깃발|n|flag|artifact
깊숙이|adv|deep|manner
까다|v|peel|act
까다|v|hatch|act|obj:알,새끼
까다|v|bash|speech|obj:@agent
까다롭다|a|tricky|quality
까다롭다|a|picky|quality|에=about subj:@person,입맛,성격,식성
까다롭다|a|strict|quality|subj:조건,기준,규정,심사,규제,요건
까마귀|n|crow|animal
까맣다|a|black|color
까치|n|magpie|animal
깎다|v|cut|act
깎다|v|peel|act|obj:@food,껍질
깎다|v|shave|act|obj:수염,털
깎다|v|mow|act|obj:잔디,풀
깎다|v|sharpen|act|obj:연필
깎다|v|lower|act|obj:값,가격
깎다|v|carve|act|obj:나무,돌,바위
깔다|v|lay|act|에=on
깔다|v|install|act|에=on obj:@software,프로그램
깔리다|v|be laid|event|에=on
깔리다|v|be crushed|event|에=under arg:@vehicle,잔해,건물,바퀴,나무,더미
깔리다|v|settle|event|vi 에=over subj:어둠,안개,구름,침묵
깜짝|adv|suddenly|manner
깜짝|a|surprise|quality|head:파티,선물,방문,발표,이벤트,등장
깜짝 놀라다|v|be startled|emotion|에=by
깡패|n|gangster|person
깨끗이|adv|thoroughly|manner
깨달음|n|enlightenment|thought|mass
깨뜨리다|v|break|act
깨물다|v|bite|act
깨어나다|v|wake up|event|vi 에서=from
깨어나다|v|hatch|event|vi 에서=from arg:알
깨어지다|v|be broken|event
깨우다|v|wake _ up|act
깨우치다|v|realize|thought
깨지다|v|break|event|vi
깨지다|v|be broken|event|subj:기록,약속,침묵,균형,신뢰,평화
깨지다|v|fall apart|event|vi subj:협상,관계,결혼,동맹,합의,모임
꺼리다|v|be reluctant|emotion|comp=to 을=about
꺼지다|v|go out|event|vi
꺼지다|v|turn off|event|vi subj:@device,전원,화면,시동,엔진
꺼지다|v|sink|event|vi subj:땅,바닥,지반,도로
꺼지다|v|burst|event|vi subj:거품,버블
꺾다|v|break|act
꺾다|v|beat|act|obj:@agent,@country,상대,팀 near:@sport,결승,우승
꺾다|v|pick|act|obj:꽃
꺾다|v|turn|act|로=to obj:핸들,방향,운전대
꺾이다|v|be broken|event
꺾이다|v|slow|change|vi subj:상승세,성장세,증가세,기세,더위
껌|n|gum|food|mass
껍질|n|skin|body
껍질|n|shell|body|mod:달걀,계란,조개,호두,게,굴,전자
껍질|n|bark|body|mass mod:나무
껴안다|v|hug|act
꼬리|n|tail|body
꼬마|n|kid|person|adj=little
꼬집다|v|pinch|act
꼬집다|v|point out|speech|obj:문제,점,현실,행태,문제점,-
꼭대기|n|top|position|the prep=at
꼼꼼하다|a|meticulous|quality
꼼짝|adv|at all|manner
꼼짝 못하다|v|be stuck|state
꼽다|v|cite|speech|로=as
꼽히다|v|be considered|state|로=as stative
꽁꽁|adv|tightly|manner
꽁꽁|adv|solid|manner|verb:얼다,얼어붙다,얼리다
꽂다|v|stick|act|에=in
꽂다|v|plug|act|에=into obj:플러그,코드,충전기,케이블,이어폰
꽂히다|v|be stuck|state|에=in
꽃잎|n|petal|plant
꽉|adv|tightly|manner
꽉|adv|completely|degree|verb:차다,막히다,채우다
꾀하다|v|seek|act|comp=to
꾸리다|v|form|act
꾸리다|v|pack|act|obj:짐,가방,배낭
꾸리다|v|manage|act|obj:살림,생계,생활,사업
꾸리다|v|start|act|obj:가정
꾸준하다|a|steady|quality
꾸준히|adv|steadily|manner
꾹|adv|firmly|manner
꿀|n|honey|food|mass
꿀벌|n|honeybee|animal
꿇다|v|kneel|act|vi
무릎+을 꿇다|v|kneel|act|vi
꿈꾸다|v|dream|thought|을=of comp=of
꿈속|n|dream|idea
꿈틀거리다|v|wriggle|motion|vi
꿰다|v|thread|act
끄다|v|turn _ off|act
끄다|v|put _ out|act|obj:화재,산불,담배,촛불,불길,담뱃불
끄덕이다|v|nod|act
끄집어내다|v|pull _ out|act|에서=of
끈|n|string|cord
끈질기다|a|persistent|quality
끊기다|v|be cut off|event
끊기다|v|stop|event|vi subj:버스,지하철,발길,소식,막차
끊어지다|v|break|event|vi
끊어지다|v|be cut off|event|subj:연락,전화,전기,관계,통신,연결
끊이다|v|cease|event|vi
끊임없다|a|constant|quality
끌려가다|v|be dragged away|motion|에게=by
끌리다|v|be attracted|emotion|에=to 에게=to
끌어내다|v|draw _ out|act|에서=of
끌어당기다|v|pull|act
끌어들이다|v|attract|act|에=to 로=to
끌어들이다|v|drag|act|에=into arg:전쟁,싸움,사건,분쟁,일
끌어안다|v|embrace|act
끌어올리다|v|raise|act|로=to
끓다|v|boil|event|vi
끓이다|v|boil|act
끓이다|v|make|act|obj:라면,국,찌개,차,커피,죽,수프
끔찍하다|a|terrible|quality
끝내|adv|in the end|link
끝내주다|a|awesome|quality
끝없다|a|endless|quality
끝없이|adv|endlessly|manner
끼|n|meal|food
끼|n|talent|quality|mass verb:많다,넘치다,발산하다,있다
끼어들다|v|cut in|act|vi 에=on
끼우다|v|insert|act|에=into
끼이다|v|get caught|event|vi 에=in
나|pron|I|person
나날|n|days|time|pl
나뉘다|v|be divided|state|로=into
나돌다|v|circulate|event|vi
나란히|adv|side by side|manner
나르다|v|carry|transfer
나무라다|v|scold|speech
나뭇가지|n|branch|plant|prep=on
나뭇잎|n|leaf|plant
나비|n|butterfly|animal
나빠지다|v|get worse|change|vi
나아지다|v|improve|change|vi
나이트클럽|n|nightclub|building|prep=at
나흘|n|four days|duration|pl
낙엽|n|fallen leaves|plant|pl
낙태|n|abortion|act|mass
낚시|n|fishing|sport|mass
난|n|rebellion|event
난|n|orchid|plant|verb:키우다,기르다 near:꽃,화분
난|n|column|text|near:신문,기입하다,적다
난간|n|railing|artifact
난감하다|a|awkward|quality
난리|n|uproar|event
난민|n|refugee|person
난방|n|heating|act|mass
난자|n|egg|body
난처하다|a|awkward|quality
날개|n|wing|body
날다|v|fly|motion|vi 을=in
날로|adv|day by day|manner
날로|adv|raw|manner|verb:먹다
날씨|n|weather|weather|mass the
날아가다|v|fly|motion|vi
날아가다|v|be blown away|event|에=by subj:지붕,모자 arg:바람,강풍,태풍
날아가다|v|be lost|event|subj:돈,기회,데이터,파일,꿈
날아다니다|v|fly around|motion|vi
날아오다|v|fly in|motion|vi
날아오르다|v|soar|motion|vi 로=into
날짜|n|date|day|prep=on
날카롭다|a|sharp|quality
남다르다|a|extraordinary|quality
남도|n|southern provinces|region|pl the
남동생|n|younger brother|kin|male
남동쪽|n|southeast|position|the adj=southeastern
남매|n|siblings|kin|pl
남북|n|two Koreas|country|pl the adj=inter-Korean
남북|n|north and south|position|mass verb:뻗다,길다,가로지르다,흐르다 head:방향,길이 near:동서
남용|n|abuse|act|mass
남짓하다|a|just over|quantity
남쪽|n|south|position|the adj=southern
남학생|n|male student|person|male
납득하다|v|understand|thought|stative
낭만|n|romance|emotion|mass adj=romantic
낭비|n|waste|act
낭비하다|v|waste|act|에=on
낮잠|n|nap|act
낮추다|v|lower|act|로=to
낯|n|face|body
낯익다|a|familiar|quality|에게=to
내각|n|cabinet|org
내각|n|interior angle|quantity|near:삼각형,다각형,합
내걸다|v|put forward|act|로=as
내걸다|v|hang|act|obj:현수막,간판,깃발,플래카드,국기
내다보다|v|predict|thought
내다보다|v|look out|perception|을=at obj:밖,창밖,창문,바깥,거리,바다 arg:창,창문
내달|adv|next month|manner
내달|n|next month|time|mass
내던지다|v|throw _ away|act
내려놓다|v|put _ down|act|에=on
내려다보다|v|look down|perception|을=at 에서=from
내려서다|v|step down|motion|vi
내려앉다|v|settle|motion|vi 에=on
내려앉다|v|collapse|event|vi subj:지붕,천장,건물,바닥,다리
내려앉다|v|sink|event|vi 로=to subj:가슴,심장,지수,순위,주가
내려지다|v|be issued|event|에=for
내려지다|v|be made|event|subj:결정,판단,결론,진단
내륙|n|interior|region|the adj=inland
내면|n|inner self|abstract|adj=inner
내뱉다|v|spit _ out|speech
내버리다|v|throw _ away|act
내버려 두다|v|leave _ alone|act
내보내다|v|send _ out|transfer
내보내다|v|air|act|obj:방송,광고,프로그램,뉴스,영상
내보이다|v|show|act
내부적|a|internal|quality
내비치다|v|hint|speech|을=at
내뿜다|v|emit|act
내수|n|domestic demand|abstract|mass adj=domestic
내쉬다|v|let out|act
숨+을 내쉬다|v|exhale|act|vi
