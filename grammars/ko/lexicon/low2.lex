# Less common words, 냇물 to 반짝거리다. Model-written.
냇물|n|stream|water
냉|a|cold|quality
냉각|n|cooling|change|mass
냉각하다|v|cool|change
냉기|n|chill|weather
냉담하다|a|indifferent|quality|에=to
냉동하다|v|freeze|act
냉랭하다|a|chilly|quality
냉면|n|cold noodles|food|pl
냉방|n|air conditioning|device|mass
냉소|n|cynicism|emotion|mass
냉소적|a|cynical|quality
냉수|n|cold water|drink|mass
냉엄하다|a|stark|quality
냉철하다|a|level-headed|quality
냉큼|adv|at once|manner
냉혹하다|a|ruthless|quality
너구리|n|raccoon dog|animal
너그럽다|a|generous|quality
너끈히|adv|easily|manner
너나없이|adv|all|frequency
너도나도|adv|all|frequency
너르다|a|wide|size
너무너무|adv|so|degree
너무하다|a|unfair|quality
너비|n|width|quantity
너털웃음|n|hearty laugh|act
넉|det|four|quantity
넉넉히|adv|generously|manner
넉살|n|nerve|quality|mass
넋두리|n|complaint|speech
넌더리|n|disgust|emotion|mass
넌지시|adv|subtly|manner
널|n|board|artifact
널다|v|hang _ out|act
널따랗다|a|spacious|size
널브러지다|v|be strewn|state
널빤지|n|plank|artifact
널찍하다|a|spacious|size
넓적하다|a|flat|quality
넘겨받다|v|take over|transfer|에게=from 에서=from
넘버|n|number|quantity
넘보다|v|covet|emotion
넘어뜨리다|v|knock _ down|act
넘쳐흐르다|v|overflow|event|vi
넙치|n|flounder|animal
넝마|n|rags|clothing|pl
넝쿨|n|vine|plant
네거리|n|intersection|way|prep=at
네댓|det|four or five|quantity
네모나다|a|square|quality
네모지다|a|square|quality
네온사인|n|neon sign|artifact
네임|n|name|info
네트|n|net|artifact
넥타이|n|tie|clothing
넷|det|four|quantity
넷째|a|fourth|quantity
녀|n|woman|person|female
노고|n|hard work|act|mass
노기|n|anger|emotion|mass
노닐다|v|stroll|motion|vi
노동계|n|labor groups|group|pl
노동부|name|Ministry of Labor|org|the
노동하다|v|work|act|vi
노랑|n|yellow|color|mass
노래비|n|song monument|artifact
노랫말|n|lyrics|text|pl
노랫소리|n|singing|sound|mass
노련하다|a|seasoned|quality
노른자|n|yolk|food
노름꾼|n|gambler|person
노름판|n|gambling den|place
노리개|n|plaything|artifact
노망|n|senility|disease|mass
노면|n|road surface|way|prep=on
노모|n|elderly mother|kin|female
노부부|n|elderly couple|kin
노부인|n|old lady|person|female
노사정|n|labor, management and government|group|mass adj=tripartite
노상|n|street|way|prep=on
노상|adv|always|frequency
노송|n|old pine|plant
노안|n|presbyopia|disease|mass
노약자|n|elderly and infirm|person|pl the
노여움|n|anger|emotion|mass
노역|n|labor|act|mass
노을|n|sunset|nature
노이로제|n|neurosis|disease|mass
노인네|n|old person|person
노임|n|wages|money|pl
노자|name|Laozi|person|male
노점|n|street stall|building|prep=at
노점상|n|street vendor|person
노조원|n|union member|person
노처녀|n|spinster|person|female
노출|n|exposure|event|mass
노출하다|v|expose|act|에=to
노크|n|knock|act
노크하다|v|knock|act|을=on
노트북|n|laptop|device|prep=on
노파|n|old woman|person|female
노폐물|n|waste|substance|mass
노하다|a|angry|emotion
노하우|n|know-how|info|mass
노후|n|old age|time|mass adj=retirement
노후|a|aging|quality|head:@concrete,@place,시설,주택,차량,원전
녹|n|rust|substance|mass
녹내장|n|glaucoma|disease|mass
녹슬다|v|rust|change|vi
녹음기|n|recorder|device
녹음실|n|recording studio|building
녹즙기|n|juicer|device
녹차|n|green tea|drink|mass
녹취록|n|transcript|text
녹화하다|v|record|act
논거|n|argument|idea
논두렁|n|paddy bank|land|prep=on
논리학|n|logic|field|mass
논바닥|n|paddy field|land
논밭|n|fields|land|pl
논법|n|reasoning|idea|mass
논설|n|editorial|text
논설위원|n|editorial writer|title
논자|n|commentator|person
논쟁하다|v|argue|speech|vi
논점|n|point|idea
논조|n|tone|quality
논증|n|argument|speech
논지|n|point|idea
논평하다|v|comment|speech|을=on 에=on
논픽션|n|nonfiction|text|mass
놀|n|sunset glow|nature
놀라움|n|surprise|emotion|mass
놀래다|v|startle|act
놀림|n|teasing|speech|mass
놀림감|n|laughingstock|person
놀이마당|n|outdoor stage|place
놀이방|n|playroom|building
놀이터|n|playground|place
놀이하다|v|play|act|vi
놈|n|guy|person|male
농간|n|trick|act
농경지|n|farmland|land|mass
농공|a|agro-industrial|quality
농기|n|farmers' flag|artifact
농기계|n|farm machinery|device|mass
농기구|n|farm tool|tool
농담하다|v|joke|speech|vi
농림|n|agriculture and forestry|field|mass
농민시장|n|farmers' market|place|prep=at
농법|n|farming method|abstract
농사일|n|farm work|act|mass
농사짓다|v|farm|act|vi
농수산물|n|agricultural and fishery products|food|pl
농어민|n|farmers and fishermen|person|pl
농업인|n|farmer|person
농장주|n|farm owner|person
농정|n|agricultural policy|plan|mass
농축|n|enrichment|act|mass adj=enriched
농축산물|n|agricultural and livestock products|food|pl
농토|n|farmland|land|mass
농후하다|a|strong|quality
높다랗다|a|tall|size
높아지다|v|rise|change|vi 로=to
높이뛰기|n|high jump|sport|the
놓아두다|v|leave|act
놓아주다|v|let _ go|act
뇌간|n|brainstem|body
뇌까리다|v|mutter|speech
뇌사|n|brain death|disease|mass
뇌성|a|cerebral|quality
뇌출혈|n|brain hemorrhage|disease
누|n|trouble|problem|mass
누각|n|pavilion|building
누그러뜨리다|v|soften|change
누그러지다|v|ease|change|vi
누누이|adv|repeatedly|frequency
누님|n|older sister|kin|female
누더기|n|rags|clothing|pl
누렁이|n|yellow dog|animal
누리|n|world|region|the
누명|n|false accusation|speech
누이다|v|lay _ down|act
누이동생|n|younger sister|kin|female
누추하다|a|shabby|quality
누출|n|leak|event
눅눅하다|a|damp|quality
눈감다|v|turn a blind eye|act|에=to 을=to
눈곱|n|eye discharge|substance|mass
눈금|n|scale|artifact
눈꺼풀|n|eyelid|body
눈꽃|n|snowflake|weather
눈높이|n|eye level|position|mass prep=at
눈높이|n|expectations|idea|pl mod:국민,소비자,고객 verb:낮추다,맞다
눈독|n|covetous eye|emotion
눈두덩|n|eyelid|body
눈뜨다|v|awaken|change|vi 에=to
눈망울|n|eyes|body|pl
눈매|n|eyes|body|pl
눈멀다|a|blind|state
눈물겹다|a|touching|quality
눈발|n|snow flurries|weather|pl
눈밭|n|snowfield|land
눈병|n|eye infection|disease
눈보라|n|blizzard|weather
눈사태|n|avalanche|event
눈살|n|brow|body
눈살+을 찌푸리다|v|frown|act|vi
눈송이|n|snowflake|weather
눈시울|n|eyes|body|pl
눈알|n|eyeball|body
눈인사|n|nod|act
눈자위|n|rims of the eyes|body|pl
눈짓|n|glance|act
눈총|n|glare|perception
눌리다|v|be pressed|event|에=by
눕히다|v|lay _ down|act|에=on
뉘앙스|n|nuance|quality
뉘우치다|v|repent|emotion
뉘우침|n|remorse|emotion|mass
뉴런|n|neuron|body
느긋하다|a|relaxed|quality
느끼하다|a|greasy|quality
느닷없다|a|sudden|quality
느릿느릿|adv|slowly|manner
늑장|n|delay|act|adj=belated
늘상|adv|always|frequency
늘씬하다|a|slender|quality
늘이다|v|stretch|change
늙은이|n|old person|person
늠름하다|a|dignified|quality
능|n|royal tomb|place
능글맞다|a|sly|quality
능란하다|a|skillful|quality
능사|n|answer|abstract|the
능선|n|ridge|land|prep=on
능청|n|feigned innocence|act|mass
능통하다|a|proficient|quality|에=in
능하다|a|good|quality|에=at
능히|adv|easily|frequency
늦가을|n|late fall|time|mass
늦어지다|v|be delayed|event
니|pron|you|person
니은|n|nieun|text|mass
니켈|n|nickel|substance|mass
니코틴|n|nicotine|substance|mass
다각적|a|multifaceted|quality
다국적군|n|multinational force|org
다그치다|v|press|speech
다급히|adv|hurriedly|manner
다닥다닥|adv|close together|manner
다달이|adv|every month|time
다도|n|tea ceremony|act
다독거리다|v|comfort|act
다독이다|v|comfort|act
다락|n|attic|building
다락방|n|attic|building
다람쥐|n|squirrel|animal
다래|n|hardy kiwi|food
다름없이|adv|as usual|manner
다리다|v|iron|act
다리미|n|iron|device
다목적|a|multipurpose|quality
다문화|a|multicultural|quality
다반사|n|common occurrence|event
다발|n|bunch|quantity
다발|a|frequent|quality|mod:사고
다방면|n|many fields|field|mass
다변화|n|diversification|change|mass
다부지다|a|sturdy|quality
다소간|adv|to some extent|manner
다소곳이|adv|demurely|manner
다소곳하다|a|demure|quality
다수결|n|majority rule|law|mass
다수당|n|majority party|org
다시다|v|smack|act
다시마|n|kelp|food|mass
다양화|n|diversification|change|mass
다운|n|down|state|mass
다운로드|n|download|act
다원주의|n|pluralism|idea|mass
다음날|n|next day|day|the
다음날|adv|the next day|time
다이버|n|diver|person
다이브|n|dive|act
다이얼|n|dial|device
다이옥신|n|dioxin|substance|mass
다잡다|v|steady|act
다재다능하다|a|versatile|quality
다주택자|n|multiple-home owner|person
다짜고짜|adv|abruptly|frequency
다층|a|multilayered|quality
다큐|n|documentary|media
다항식|n|polynomial|abstract
다행하다|a|fortunate|quality
닥쳐오다|v|approach|event|vi
닥터|n|doctor|title
닦이다|v|be cleaned|event
단거리|a|short-range|quality
단검|n|dagger|weapon
단것|n|sweets|food|pl
단결|n|unity|state|mass
단결하다|v|unite|act|vi
단기간|n|short period|duration
단념하다|v|give _ up|thought|comp=ing
단도직입적|a|blunt|quality
단돈|det|just|degree
단둘|n|just the two|quantity|mass
단락|n|paragraph|text
단란|n|harmony|state|mass
단란하다|a|happy|quality
단련|n|training|act|mass
단련하다|v|train|act
단말기|n|terminal|device
단맛|n|sweetness|quality|mass
단물|n|sweet juice|drink|mass
단발머리|n|bobbed hair|body|mass
단번에|adv|at once|manner
단상|n|podium|artifact|prep=on
단세포|a|single-celled|quality
단수|n|singular|quantity|the
단수|n|water outage|event|near:수도,물,정전,주민
단순성|n|simplicity|quality|mass
단순화|n|simplification|change|mass
단순화하다|v|simplify|change
단신|n|news brief|text
단아하다|a|elegant|quality
단안|a|monocular|quality
단열재|n|insulation|substance|mass
단일성|n|unity|quality|mass
단일하다|a|single|quality
단자|n|terminal|device
단장하다|v|decorate|act
단전호흡|n|abdominal breathing|act|mass
단절하다|v|sever|act
단정|n|conclusion|thought
단조롭다|a|monotonous|quality
단죄하다|v|condemn|act
단짝|n|best friend|kin
단청|n|decorative paintwork|artifact|mass
단체전|n|team event|sport
단추|n|button|artifact
단축|n|reduction|change|의=in
단축하다|v|shorten|change|로=to
단층|n|fault|land
단층|a|single-story|quality|head:@building
단칸방|n|single room|building
단편적|a|fragmentary|quality
단풍|n|fall foliage|plant|mass
단풍나무|n|maple|plant
단합|n|unity|state|mass
단행본|n|book|text
단호히|adv|firmly|manner
달가워하다|v|welcome|emotion|stative
달갑다|a|welcome|quality
달구다|v|heat|act
달구지|n|cart|vehicle
달달|adv|thoroughly|manner
달동네|n|hillside slum|region
달랑|adv|only|degree
달러화|n|dollar|currency|the
달맞이|n|moon viewing|act|mass
달밤|n|moonlit night|time|prep=on
달인|n|master|person
달집|n|moon bonfire|artifact
닭고기|n|chicken|food|mass
닭발|n|chicken feet|food|pl
닳다|v|wear out|change|vi
담당관|n|officer|title
담론|n|discourse|speech|mass
담배꽁초|n|cigarette butt|artifact
담뱃갑|n|cigarette pack|artifact
담뱃값|n|cigarette prices|quantity|pl
담뱃불|n|lit cigarette|artifact
담벼락|n|wall|artifact|prep=on
담보하다|v|guarantee|act
담소|n|chat|speech
담수|n|fresh water|substance|mass adj=freshwater
담아내다|v|capture|act
담요|n|blanket|artifact
담즙|n|bile|substance|mass
담합|n|collusion|crime|mass
담화|n|statement|speech
담화문|n|statement|text
답사하다|v|explore|act
답습하다|v|follow|act
답안|n|answer|text
답안지|n|answer sheet|text
답장|n|reply|text
답장하다|v|reply|speech|vi 에=to
닷새|n|five days|duration|mass
닷컴|n|dot-com|org
당구|n|billiards|sport|mass
당구장|n|pool hall|building
당근|n|carrot|food
당기|n|current period|duration|the
당나귀|n|donkey|animal
당뇨|n|diabetes|disease|mass
당뇨병|n|diabetes|disease|mass
당도하다|v|arrive|motion|vi 에=at
당돌하다|a|bold|quality
당번|n|duty|act|mass
당부|n|request|speech
당분|n|sugar|substance|mass
당사|n|party headquarters|building|mass prep=at
당사|n|our company|org|mass near:고객,제품,서비스,약관
당사국|n|party|country
당선인|n|winner|title
당선작|n|winning entry|media
당수|n|party leader|title
당숙|n|father's cousin|kin|male
당연시하다|v|take _ for granted|thought
당위성|n|justification|idea|mass
당일치기|n|day trip|act
당정|n|government and ruling party|org|the
당직|n|duty|act|mass
당직자|n|party official|person
당차다|a|spirited|quality
당첨|n|win|event|adj=winning
당첨자|n|winner|person
당첨하다|v|win|event|에=obj
당첨되다|v|win|event|에=obj
당파성|n|partisanship|quality|mass
당해|a|relevant|quality
당혹감|n|bewilderment|emotion|mass
당혹스럽다|a|perplexed|emotion
당혹하다|a|perplexed|emotion
당황|n|embarrassment|emotion|mass
당황스럽다|a|embarrassing|emotion
닻|n|anchor|tool
대가리|n|head|body
대각선|n|diagonal|abstract
대감|n|lord|title|male
대강당|n|auditorium|building
대검|name|Supreme Prosecutors' Office|org|the
대견하다|a|proud|emotion|이=of
대결하다|v|face|act|와=obj
대공황|name|Great Depression|event|the
대교구|n|archdiocese|org
대구|name|Daegu|city
대구|n|cod|food|mass near:생선,명태,어획,잡다,연어,청어
대국민|a|public|quality
대기권|n|atmosphere|nature|the
대기실|n|waiting room|building
대남|a|anti-South|quality
대놓고|adv|openly|frequency
대뇌|n|cerebrum|body|the adj=cerebral
대담|n|talk|speech
대대로|adv|for generations|manner
대대장|n|battalion commander|title
대동하다|v|be accompanied|act|을=by
대두|n|soybeans|food|pl
대두|n|rise|event|mod:@idea,세력,민족주의,파시즘
대두하다|v|emerge|event|vi 로=as
대들다|v|defy|act|에게=obj 에=obj
대들보|n|main beam|artifact
대등하다|a|equal|quality|와=to
대뜸|adv|abruptly|frequency
대란|n|crisis|event
대략적|a|rough|quality
대령|n|colonel|title
대로|n|boulevard|way|prep=on
대로변|n|main street|way|prep=on
대륙붕|n|continental shelf|land|prep=on
대륙성|a|continental|quality
대립적|a|confrontational|quality
대마초|n|marijuana|medicine|mass
대머리|a|bald|quality
대면|n|meeting|meeting|adj=face-to-face
대면하다|v|face|act|와=obj
대명사|n|pronoun|info
대명사|n|byword|info|의=for verb:불리다,통하다,자리
대미|a|U.S.|quality
대미|n|finale|event|verb:장식하다
대박|n|big hit|event
대번에|adv|at once|manner
대범하다|a|bold|quality
대법원장|n|chief justice|title
대변|n|stool|substance|mass
대변자|n|spokesperson|person
대별하다|v|divide _ broadly|thought|로=into
대보름|n|first full moon|day|the
대보름날|n|day of the first full moon|day|the prep=on
대비책|n|countermeasure|plan
대서특필하다|v|headline|speech
대세|n|trend|change
대소|n|size|size|mass
대소변|n|urine and feces|substance|mass
대수|n|number|quantity
대수|n|algebra|field|mass near:수학,기하,방정식,선형
대시|n|dash|act
대안적|a|alternative|quality
대야|n|basin|artifact
대양|n|ocean|water
대역|n|band|quantity
대역|n|stand-in|person|near:배우,연기,촬영,영화
대오|n|ranks|group|pl
대외적|a|external|quality
대용|n|substitute|artifact
대용량|a|high-capacity|size
대용품|n|substitute|artifact|의=for
대우하다|v|treat|act|로=as
대웅전|n|main Buddha hall|building
대응책|n|countermeasure|plan
대의|n|cause|idea
대의|a|representative|quality|head:민주주의,정치,제도,기관
대일|a|Japan|quality
대자연|n|nature|nature|mass
대작|n|masterpiece|media
대장간|n|forge|building
대장암|n|colon cancer|disease|mass
대적하다|v|fight|act|에=obj 에게=obj
대조하다|v|compare|thought
대졸|n|college graduate|person
대주주|n|major shareholder|person
대중가요|n|pop song|media
대중성|n|popular appeal|quality|mass
대중음악|n|popular music|media|mass
대질|n|cross-examination|act
대추|n|jujube|food
대추나무|n|jujube tree|plant
대출금|n|loan|money
대칭|n|symmetry|quality|mass adj=symmetric
대타|n|pinch hitter|person
대통령령|n|presidential decree|law
대통령제|n|presidential system|law
대통령직|n|presidency|abstract|the
대포|n|cannon|weapon
대폭발|n|big explosion|event
대폭적|a|drastic|quality
대표부|n|mission|org
대표성|n|representativeness|quality|mass
대표자|n|representative|person
대피|n|evacuation|motion
대피소|n|shelter|building
대학가|n|university district|region
대학교수|n|university professor|title
대학원생|n|graduate student|person
대합실|n|waiting room|building
대항|n|resistance|act|mass
대행사|n|agency|org
대형화|n|enlargement|change|mass
대화록|n|transcript|text
대화방|n|chat room|software
댄서|n|dancer|person
댕기다|v|light|act
더덕|n|deodeok root|food|mass
더듬거리다|v|stammer|speech
더듬이|n|antenna|body
더디다|a|slow|quality
더러워지다|v|get dirty|change|vi
더럽히다|v|dirty|act
더빙|n|dubbing|act|mass
더운물|n|hot water|substance|mass
더하기|n|addition|act|mass
더한층|adv|even more|degree
덕담|n|good wishes|speech|pl
덕망|n|moral reputation|quality|mass
덕성|n|virtue|quality|mass
덕택|n|help|act|mass
던지기|n|throwing|act|mass
덜덜|adv|violently|manner
덜미|n|scruff|body
덜미+를 잡히다|v|get caught|event|에=by 에게=by
덜컥|adv|suddenly|frequency
덜컹|adv|with a thud|manner
덜컹거리다|v|rattle|event|vi
덜하다|a|less severe|quality
덤|n|bonus|artifact
덤덤하다|a|calm|quality
덤벼들다|v|lunge|act|vi 에=at 에게=at
덤비다|v|attack|act|에=obj 에게=obj
덤핑|n|dumping|act|mass
덥석|adv|eagerly|frequency
덥히다|v|warm|act
덧니|n|snaggletooth|body
덧셈|n|addition|act|mass
덧없다|a|fleeting|quality
덧없이|adv|fleetingly|manner
덩굴|n|vine|plant
덩그렇다|a|solitary|quality
덩달다|v|follow suit|act|vi
덩이|n|lump|concrete
덫|n|trap|tool
덮개|n|cover|artifact
데다|v|burn|event|에=on
데드|a|dead|state
데뷔작|n|debut work|media
데스크|n|desk|artifact|prep=at
데이|n|day|day
데이트하다|v|date|act|와=obj
델타|n|delta|land
도가|n|Taoism|idea|mass adj=Taoist
도가니|n|crucible|artifact
도감|n|illustrated guide|text
도교|n|Taoism|idea|mass adj=Taoist
도구적|a|instrumental|quality
도굴꾼|n|grave robber|person
도그마|n|dogma|idea|mass
도금|n|plating|act|mass
도금하다|v|plate|act
도깨비|n|goblin|agent
도난|n|theft|crime|mass
도내|n|province|region|the adj=provincial
도달|n|arrival|motion|mass
도덕규범|n|moral norm|law
도도하다|a|haughty|quality
도둑놈|n|thief|person
도둑맞다|v|have _ stolen|event
도둑질|n|theft|crime|mass
도둑질하다|v|steal|crime
도드라지다|v|stand out|state|vi
도라지|n|bellflower root|food|mass
도랑|n|ditch|water
도래|n|advent|event
도량|n|generosity|quality|mass
도려내다|v|cut _ out|act
도련님|n|young master|title|male
도로망|n|road network|way
도로변|n|roadside|position|prep=on
도루|n|stolen base|sport
도르래|n|pulley|tool
도리질|n|head shaking|act|mass
도마|n|cutting board|tool|prep=on
도망하다|v|flee|motion|vi
도맡다|v|take charge|act|을=of
도매|n|wholesale|transfer|mass
도매상|n|wholesaler|person
도메인|n|domain|software
도면|n|drawing|text
도미노|n|domino|artifact
도민|n|provincial residents|person|pl
도박사|n|gambler|person
도발적|a|provocative|quality
도벽|n|kleptomania|disease|mass
도사|n|master|person
도사리다|v|lurk|state|vi
도산|n|bankruptcy|event|mass
도산하다|v|go bankrupt|event|vi
도서실|n|library|building
도성|n|capital|city
도시가스|n|city gas|substance|mass
도시인|n|city dweller|person
도시적|a|urban|quality
도식|n|schema|idea
도식적|a|schematic|quality
도안|n|design|media
도약하다|v|leap|change|vi 로=into
도외시하다|v|ignore|act
도용|n|theft|crime|mass
도우미|n|helper|person
도움말|n|help|info|mass
도읍|n|capital|city
도의|n|morality|idea|mass adj=moral
도인|n|ascetic|person
도적|n|bandit|person
도전자|n|challenger|person
도전장|n|challenge|text
도전적|a|challenging|quality
도정|n|provincial administration|act|mass
도정|n|milling|act|mass near:쌀,벼,현미
도주|n|escape|motion
도주하다|v|flee|motion|vi
도지다|v|flare up|change|vi
도출|n|derivation|thought|mass
도출하다|v|derive|thought|에서=from
도출하다|v|reach|thought|obj:합의,결론,합의안
도태되다|v|be weeded out|event
도토리|n|acorn|plant
도톰하다|a|thick|size
도통|adv|at all|manner
도표|n|chart|text
도피하다|v|flee|motion|vi
도합|adv|in total|manner
도형|n|shape|abstract
도화선|n|trigger|abstract|의=for
도회지|n|city|city
독감|n|flu|disease|the
독과점|n|monopoly|state
독기|n|venom|emotion|mass
독단|n|dogmatism|idea|mass
독단적|a|arbitrary|quality
독려하다|v|encourage|speech|comp=objto
독립성|n|independence|quality|mass
독립심|n|independence|quality|mass
독립운동|n|independence movement|act
독백|n|monologue|speech
독버섯|n|poisonous mushroom|plant
독사|n|venomous snake|animal
독선|n|self-righteousness|quality|mass
독선적|a|self-righteous|quality
독성|n|toxicity|quality|mass adj=toxic
독소|n|toxin|substance
독신|a|single|state
독실하다|a|devout|quality
독약|n|poison|substance|mass
독일군|n|German army|org|the
독일어|name|German|language
독일인|n|German|person
독자성|n|independence|quality|mass
독재자|n|dictator|person
독점적|a|exclusive|quality
독주|n|dominance|state|mass
독주|n|solo|media|near:피아노,바이올린,연주,악기,첼로
독주회|n|recital|meeting
독차지하다|v|monopolize|act
독창성|n|originality|quality|mass
독촉|n|demand|speech
돈가스|n|pork cutlet|food
돈독하다|a|close|quality
돈벌이|n|moneymaking|act|mass
돈줄|n|source of funds|money
돋보기|n|magnifying glass|tool
돋아나다|v|sprout|event|vi
돋움체|n|sans-serif font|text
돋치다|v|sprout|event|vi
돌격대|n|shock troops|org|pl
돌계단|n|stone steps|way|pl prep=on
돌기|n|protrusion|body
돌기둥|n|stone pillar|artifact
돌다리|n|stone bridge|way|prep=on
돌담|n|stone wall|artifact
돌덩이|n|rock|nature
돌려받다|v|get _ back|transfer|에게=from 에서=from
돌려보내다|v|send _ back|transfer
돌멩이|n|stone|nature
돌발|a|unexpected|quality
돌발적|a|sudden|quality
돌변하다|v|change suddenly|change|vi 로=into
돌봄|n|care|act|mass
돌부처|n|stone Buddha|artifact
돌솥|n|stone pot|artifact
돌아눕다|v|turn over|act|vi
돌아앉다|v|turn away|act|vi
돌연|adv|suddenly|frequency
돌연하다|a|sudden|quality
돌잔치|n|first birthday party|meeting|prep=at
돌진하다|v|charge|motion|vi 에=into 로=toward
돌출|n|protrusion|state|adj=protruding
돌출하다|v|protrude|state|vi
돌파|n|breakthrough|act
돌파구|n|breakthrough|abstract
동감|n|agreement|emotion|mass
동감하다|v|agree|thought|vi 에=with
동갑|n|same age|quantity|the
동강|n|piece|concrete
동거하다|v|live together|state|vi
동결|n|freeze|act
동결하다|v|freeze|act
동경하다|v|admire|emotion|stative
동공|n|pupil|body
동구|name|Eastern Europe|region|adj=Eastern_European
동구권|name|Eastern Bloc|region|the
동궁|n|crown prince|title|male
동그라미|n|circle|abstract
동기간|n|same period|duration|the
동남쪽|n|southeast|position|the
동네방네|adv|all over town|manner
동년배|n|peer|kin
동녘|n|east|position|the
동동|adv|up and down|manner
동란|n|war|event
동맹국|n|ally|country
동명|n|same name|info|the
동문|n|alumnus|kin
동문|n|east gate|building|near:서문,성,남문,북문
동문회|n|alumni association|org
동물성|a|animal|quality
동물적|a|animal|quality
동반자|n|partner|kin
동백꽃|n|camellia|plant
동백나무|n|camellia tree|plant
동법|n|same act|law|the
동북|n|northeast|position|the adj=northeastern
동북부|n|northeast|position|the adj=northeastern
동사무소|n|community service center|building|prep=at
동서고금|n|all times and places|time|mass
동서남북|n|all directions|position|mass
동서양|n|East and West|region|mass
동선|n|movements|motion|pl
동성|n|same sex|quality|the adj=same-sex
동성동본|n|same surname and clan|quality|the
동성애|n|homosexuality|state|mass adj=homosexual
동시대|n|same era|time|the adj=contemporary
동식물|n|plants and animals|entity|pl
동심|n|childhood innocence|emotion|mass
동아줄|n|rope|cord
동양인|n|Asian|person
동양적|a|Eastern|quality
동양화|n|East Asian painting|media
동여매다|v|bind|act
동요하다|v|waver|emotion|vi
동월|n|same month|time|the
동의안|n|motion|law
동의어|n|synonym|info
동의학|n|traditional Korean medicine|field|mass
동인|n|driver|abstract
동인|n|coterie member|person|near:문학,잡지,시인,활동
동인지|n|fanzine|text
동일성|n|identity|quality|mass
동일시하다|v|equate|thought
동작하다|v|work|event|vi
동적|a|dynamic|quality
동점|n|tie|sport
동정심|n|sympathy|emotion|mass
동정하다|v|pity|emotion|stative
동조|n|sympathy|emotion|mass
동조하다|v|sympathize|emotion|vi 에=with 에게=with
동족|n|own people|group|pl
동종|n|same kind|abstract|the adj=similar
동질성|n|homogeneity|quality|mass
동창회|n|class reunion|meeting|prep=at
동체|n|fuselage|artifact
동태|n|movements|act|pl
동태|n|frozen pollock|food|mass near:찌개,생선,명태
동트다|v|dawn|event|vi
동편|n|east side|position|the prep=on
동호인|n|enthusiast|person
동호회|n|club|org
동화상|n|video|media
동화책|n|storybook|text
돛|n|sail|artifact
돛단배|n|sailboat|vehicle
되뇌다|v|repeat|speech
되레|adv|instead|link
되짚다|v|retrace|thought
되팔다|v|resell|transfer
되풀이|n|repetition|act
된장|n|soybean paste|food|mass
된장찌개|n|soybean paste stew|food|mass
두각|n|prominence|quality|mass
두각+을 나타내다|v|stand out|event|vi
두개골|n|skull|body
두고두고|adv|for a long time|manner
두근거리다|v|pound|event|vi
두꺼비|n|toad|animal
두더지|n|mole|animal
두둑하다|a|hefty|size
두목|n|boss|person
두서너|det|a few|quantity
두툼하다|a|thick|size
둑|n|embankment|land|prep=on
둔감하다|a|insensitive|quality|에=to
둔갑하다|v|be disguised|change|로=as
둔기|n|blunt object|weapon
둔덕|n|mound|land|prep=on
둔탁하다|a|dull|quality
둔하다|a|dull|quality
둔화|n|slowdown|change|의=in
둔화하다|v|slow|change|vi
둘둘|adv|round and round|manner
둘러대다|v|make up|speech
둘러메다|v|shoulder|act
둘러서다|v|stand around|state|vi
둘러앉다|v|sit around|state|에=obj
둘러치다|v|put up|act|에=around
둘리다|v|be surrounded|state|에=by
둘이|adv|together|manner
둥그렇다|a|round|quality
둥그스름하다|a|roundish|quality
둥둥|adv|lightly|manner
뒈지다|v|drop dead|event|vi
뒤꼍|n|backyard|place
뒤끝|n|aftermath|time
뒤덮다|v|cover|state
뒤돌다|v|turn around|motion|vi
뒤돌아서다|v|turn around|motion|vi
뒤따라가다|v|follow|motion
뒤따라오다|v|follow|motion
뒤뜰|n|backyard|place
뒤바꾸다|v|reverse|change
뒤바뀌다|v|be reversed|change
뒤섞다|v|mix|act
뒤숭숭하다|a|unsettled|state
뒤엉키다|v|be tangled|state
뒤엎다|v|overturn|act
뒤적거리다|v|rummage|act|을=through
뒤적이다|v|rummage|act|을=through
뒤주|n|rice chest|artifact
뒤죽박죽|n|mess|state
뒤집어씌우다|v|pin|act|에게=on
뒤집히다|v|be overturned|event
뒤집히다|v|capsize|event|vi subj:배,보트,어선,선박
뒤쫓다|v|chase|motion
뒤처지다|v|fall behind|change|에=obj 에게=obj
뒤틀리다|v|be twisted|state
뒷|a|back|position
뒷간|n|outhouse|building
뒷거래|n|backroom deal|crime
뒷걸음질|n|step backward|motion
뒷골목|n|back alley|way
뒷날|adv|later|time
뒷다리|n|hind leg|body
뒷덜미|n|nape|body
뒷동산|n|nearby hill|land|prep=on
뒷말|n|gossip|speech|mass
뒷머리|n|back of the head|body|the
뒷면|n|back|position|prep=on
뒷문|n|back door|artifact
뒷바라지|n|support|act|mass
뒷받침|n|support|act|mass
뒷부분|n|rear|position|the prep=at
뒷이야기|n|behind-the-scenes story|info
뒷자리|n|back seat|position
뒷전|n|back burner|position|the prep=on
듀엣|n|duet|media
드넓다|a|vast|size
드높다|a|lofty|size
드높이다|v|raise|change
드라이기|n|hair dryer|device
드라이버|n|driver|person
드라이버|n|screwdriver|tool|near:나사,공구,망치
드래곤|n|dragon|animal
드래프트|n|draft|sport
드럼|n|drums|instrument|pl
드론|n|drone|vehicle
드리워지다|v|be cast|state|에=over
드링크|n|drink|drink
드문드문|adv|here and there|manner
드세다|a|fierce|quality
득|n|benefit|abstract
득실|n|gains and losses|abstract|pl
득점하다|v|score|act
득표|n|votes|quantity|pl
득표율|n|share of the vote|quantity
든든하다|a|reliable|quality
든든하다|a|hearty|quality|subj:@food,식사,끼,아침
들것|n|stretcher|tool|prep=on
들국화|n|wild chrysanthemum|plant
들끓다|v|swarm|state|vi 로=with
들녘|n|field|land
들락거리다|v|go in and out|motion|을=of 에=of
들러리|n|bridesmaid|person
들러붙다|v|stick|event|vi 에=to
들먹이다|v|mention|speech
들소|n|bison|animal
들썩이다|v|stir|event
들어내다|v|remove|act
들어맞다|v|fit|state|에=obj 와=obj stative
들어앉다|v|settle|act|vi
들여다보이다|a|visible|state
들여보내다|v|let _ in|act
들이대다|v|thrust|act|에=at 에게=at
들이밀다|v|push _ in|act
들이쉬다|v|inhale|act
들이치다|v|blow in|event|vi
들창|n|small window|artifact
들치다|v|lift|act
들통|n|bucket|artifact
들통+이 나다|v|be exposed|event
듬뿍|adv|generously|manner
등교하다|v|go to school|motion|vi
등극하다|v|rise|change|vi 에=to 로=to
등기|n|registration|act|mass adj=registered
등나무|n|wisteria|plant|mass
등단하다|v|make one's literary debut|event|vi
등대지기|n|lighthouse keeper|person
등락|n|fluctuation|change
등반하다|v|climb|motion|에=obj
등받이|n|backrest|artifact
등본|n|certified copy|text
등뼈|n|spine|body
등산|n|hiking|sport|mass
등산객|n|hiker|person
등산로|n|hiking trail|way|prep=on
등식|n|equation|abstract
등용문|n|gateway|abstract
등용하다|v|appoint|act|로=as
등유|n|kerosene|substance|mass
등잔|n|oil lamp|artifact
등줄기|n|spine|body
등짝|n|back|body
등판|n|pitching appearance|sport
등판하다|v|take the mound|act|vi
등한시하다|v|neglect|act
등허리|n|back|body
디|n|D|text|mass
디디다|v|step|motion|을=on
디딤돌|n|stepping stone|abstract
디램|n|DRAM|device|mass
디밀다|v|push _ in|act
디비|n|database|software
디스코|n|disco|media|mass
디스플레이|n|display|device
디엔에이|n|DNA|substance|mass
디자인하다|v|design|act
디저트|n|dessert|food
디제이|n|DJ|person
디지털화|n|digitization|change|mass
딜러|n|dealer|person
따귀|n|cheek|body
따내다|v|win|act
따님|n|daughter|kin|female
따돌림|n|bullying|act|mass
따라나서다|v|go along|motion|을=with
따라붙다|v|catch up|motion|을=with
따라잡다|v|catch up|motion|을=with
따로따로|adv|separately|manner
따먹다|v|pick and eat|act
따분하다|a|boring|quality
따사롭다|a|warm|quality
따오다|v|take|act|에서=from
딱딱|adv|sharply|manner
딱하다|a|pitiful|quality
딴판|a|completely different|quality|와=from
딸기|n|strawberry|food
땀방울|n|bead of sweat|substance
땅값|n|land prices|quantity|pl
땅거미|n|dusk|time|mass prep=at
땅굴|n|tunnel|way
땅볼|n|ground ball|sport
땅콩|n|peanut|food
땋다|v|braid|act
때늦다|a|belated|quality
때다|v|burn|act
때려치우다|v|quit|act
때마침|adv|just then|time
땔감|n|firewood|substance|mass
땡|intj|ding|sound
떠나보내다|v|send _ off|act
떠나오다|v|leave|motion
떠내려가다|v|be swept away|motion|에=by
떠넘기다|v|shift|transfer|에=onto 에게=onto
떠돌아다니다|v|wander|motion
떠돌이|n|wanderer|person|adj=wandering
떠들썩하다|a|noisy|quality
떠맡기다|v|dump|transfer|에=on 에게=on
떠맡다|v|take on|act
떠먹다|v|spoon _ up|act
떠밀다|v|push|act
떠밀리다|v|be pushed|event|에=by
떠받들다|v|revere|act
떠받치다|v|prop _ up|act
떠벌리다|v|brag|speech|을=about
떠보다|v|sound _ out|speech
떠안다|v|take on|act
떡갈나무|n|oak|plant
떡국|n|rice cake soup|food|mass
떡볶이|n|tteokbokki|food|mass
떡시루|n|rice cake steamer|artifact
떡잎|n|seed leaf|plant
떳떳이|adv|proudly|manner
뗏목|n|raft|vehicle|prep=on
또렷이|adv|clearly|manner
또렷하다|a|clear|quality
또박또박|adv|clearly|manner
똑|adv|exactly|degree
똑똑|intj|knock knock|sound
똑똑히|adv|clearly|manner
똘똘|adv|tightly|manner
똘마니|n|henchman|person
똥파리|n|dung fly|animal
똬리|n|coil|concrete
뙤약볕|n|scorching sun|weather|the
뚜벅뚜벅|adv|steadily|manner
뚝심|n|perseverance|quality|mass
뛰놀다|v|romp|act|vi
뛰어나가다|v|run out|motion|vi
뛰어나오다|v|run out|motion|vi 에서=of
뛰어놀다|v|run and play|act|vi
뛰어오다|v|come running|motion|vi
뛰쳐나오다|v|rush out|motion|을=of 에서=of
뜨거워지다|v|heat up|change|vi
뜨끔하다|v|feel a pang|emotion|vi
뜨이다|v|open|event|vi
뜬금없다|a|random|quality
뜬눈|n|open eyes|body|pl
뜯기다|v|be cheated|event|을=out_of 에게=by
뜯어고치다|v|overhaul|act
뜯어내다|v|tear _ off|act
뜯어내다|v|extort|crime|에게=from obj:@money,@currency,금품
뜯어보다|v|scrutinize|perception
뜸하다|a|infrequent|quality
뜻대로|adv|as planned|manner
뜻있다|a|meaningful|quality
띄어쓰기|n|word spacing|law|mass
띄엄띄엄|adv|intermittently|manner
띵하다|a|dizzy|state
라디에이터|n|radiator|device
라벨|n|label|artifact|prep=on
라스트|a|last|quality
라이더|n|rider|person
라이브러리|n|library|software
라이선스|n|license|law
라이센스|n|license|law
라이트|n|light|device
라이프|n|life|state|mass
라일락|n|lilac|plant
라켓|n|racket|tool
락|n|rock|media|mass
란|n|column|text
랜|n|LAN|device
램프|n|lamp|device
랩|n|rap|media|mass
랩|n|plastic wrap|artifact|mass verb:싸다,씌우다,덮다
러닝셔츠|n|undershirt|clothing
럭비|n|rugby|sport|mass
런|n|run|act
런닝|n|running|sport|mass
레드|n|red|color|mass
레몬|n|lemon|food
레슨|n|lesson|meeting
레슬링|n|wrestling|sport|mass
레시피|n|recipe|text|의=for
레이블|n|label|org
레이싱|n|racing|sport|mass
레일|n|rail|way|prep=on
레지던트|n|resident|title
레터|n|letter|text
레퍼토리|n|repertoire|media
레포츠|n|leisure sports|sport|pl
렌탈|n|rental|transfer
렌터카|n|rental car|vehicle
렌트|n|rental|transfer
령|n|decree|law
로고|n|logo|media
로그|n|log|software
로또|n|lottery|sport|the
로마인|n|Roman|person
로망|n|dream|idea
로맨틱|a|romantic|quality
로맨틱하다|a|romantic|quality
로비스트|n|lobbyist|person
로스|n|roast|food
로스쿨|n|law school|org|bare
로커|n|locker|artifact
로터리|n|traffic circle|way|prep=at
로펌|n|law firm|org|prep=at
로프|n|rope|cord
록카페|n|rock cafe|building
롤|n|roll|artifact
롤러|n|roller|tool
롱|a|long|size
료|n|fee|money
루|n|base|place
루머|n|rumor|info
루트|n|route|way
룩|n|look|quality
룰|n|rule|law
룸살롱|n|hostess bar|building
르네상스|name|Renaissance|time|the
리더십|n|leadership|quality|mass
리드|n|lead|state
리드하다|v|lead|act
리딩|n|reading|act|mass
리메이크|n|remake|media
리모델링하다|v|remodel|act
리모컨|n|remote control|device
리바운드|n|rebound|sport
리본|n|ribbon|cord
리뷰|n|review|text
리서치|n|research|act|mass
리셉션|n|reception|meeting|prep=at
리스크|n|risk|problem
리어카|n|handcart|vehicle
리얼|a|real|quality
리얼리티|n|reality|quality|mass
리얼하다|a|realistic|quality
리조트|n|resort|building|prep=at
리코더|n|recorder|instrument
리포터|n|reporter|title
리프트|n|lift|vehicle
리필|n|refill|act
리허설|n|rehearsal|meeting
릴레이|n|relay|sport
립스틱|n|lipstick|artifact|mass
링거|n|IV drip|medicine
링크|n|link|software
링크|n|rink|place|near:스케이트,아이스,빙상,하키,피겨
링크하다|v|link|act|에=to
마개|n|stopper|artifact
마구잡이|a|indiscriminate|quality
마귀|n|devil|agent
마그네슘|n|magnesium|substance|mass
마네킹|n|mannequin|artifact
마니아|n|enthusiast|person
마담|n|madam|title|female
마대|n|sack|artifact
마디마디|n|every joint|body|mass
마라토너|n|marathon runner|person
마력|n|horsepower|unit|mass
마력|n|magic power|quality|mass near:마법,매력,신비,마법사
마렵다|v|need to pass|state|이=obj stative
마룻바닥|n|wooden floor|building|prep=on
마르크스레닌주의|n|Marxism-Leninism|idea|mass
마르크스주의|n|Marxism|idea|mass adj=Marxist
마른침|n|saliva|substance|mass
마리화나|n|marijuana|medicine|mass
마마|n|Your Highness|title|mass
마법사|n|wizard|person
마부|n|coachman|person
마사지|n|massage|act
마사지하다|v|massage|act
마술사|n|magician|person
마스터|n|master|person
마스터스|name|Masters|sport|the
마우스|n|mouse|device
마운드|n|mound|place|prep=on
마음씨|n|heart|quality
마이크로|a|micro|size
마이크로머신|n|micromachine|device
마인드|n|mindset|idea
마일리지|n|miles|quantity|pl
마저|adv|completely|manner
마중|n|welcome|act
마진|n|margin|money
마찰력|n|friction|quantity|mass
마침표|n|period|text
마침표+를 찍다|v|put an end|act|vi 에=to
마카로니|n|macaroni|food|mass
마켓|n|market|place|prep=at
마크하다|v|mark|act
마흔|det|forty|quantity
막강|a|mighty|quality
막내딸|n|youngest daughter|kin|female
막내아들|n|youngest son|kin|male
막다르다|a|dead-end|quality
막대|n|stick|artifact
막대기|n|stick|artifact
막말|n|abusive remarks|speech|pl
막무가내|a|stubborn|quality
막바지|n|final stage|time|the
막아서다|v|block|act
막연히|adv|vaguely|manner
막장|n|coal face|place
막장|a|over-the-top|quality|head:드라마,전개,스토리
막중하다|a|heavy|quality
막창|n|grilled entrails|food|pl
막후|a|behind-the-scenes|quality
만년|n|later years|time|pl
만년|a|perennial|quality|head:꼴찌,적자,하위,후보
만년필|n|fountain pen|tool
만능|a|all-purpose|quality
만두|n|dumplings|food|pl
만료|n|expiration|event|mass
만료하다|v|expire|event|vi
만루|n|bases loaded|sport|mass adj=bases-loaded
만류|n|dissuasion|speech|mass
만류하다|v|dissuade|speech
만만찮다|a|formidable|quality
만무하다|a|out of the question|quality|post
만발하다|v|be in full bloom|state|stative
만사|n|everything|abstract|mass
만성적|a|chronic|quality
만세|intj|hurray|speech
만세|n|cheers|speech|pl
만연|n|spread|change
만연하다|a|rampant|state
만원|n|full house|state|adj=packed
만월|n|full moon|nature
만유인력|n|universal gravitation|nature|mass
만인|pron|everyone|person
만장일치|n|unanimity|state|mass adj=unanimous
만장일치로|adv|unanimously|frequency
만전|n|thoroughness|quality|mass
만전+을 기하다|v|make every effort|act|vi 에=for
만족감|n|satisfaction|emotion|mass
만족도|n|satisfaction|quantity|mass
만지작거리다|v|fiddle|act|을=with
만행|n|atrocity|crime
만화가|n|cartoonist|person
만화책|n|comic book|text
만회하다|v|make up|act|을=for
많아지다|v|increase|change|vi
맏딸|n|eldest daughter|kin|female
맏아들|n|eldest son|kin|male
말글|n|language|language|mass
말꼬리|n|words|speech|pl
말끔하다|a|neat|quality
말끔히|adv|completely|manner
말끝|n|words|speech|pl
말년|n|later years|time|pl
말다툼|n|argument|speech
말단|n|end|position|adj=low-level
말뚝|n|stake|artifact
말뜻|n|meaning|idea
말라리아|n|malaria|disease|mass
말려들다|v|get caught up|event|vi 에=in
말문|n|mouth|body
말문+이 막히다|a|speechless|state
말문+을 열다|v|begin to speak|speech|vi
말미|n|end|position|prep=at
말벌|n|wasp|animal
말살|n|extermination|act|mass
말살하다|v|wipe _ out|act
말소리|n|voice|sound
말수|n|words|speech|pl
말엽|n|end|time|the prep=at
말장난|n|wordplay|speech|mass
말짱하다|a|fine|state
말초|a|peripheral|quality
맘껏|adv|freely|manner
맛없다|a|tasteless|quality
맛집|n|good restaurant|building|prep=at
망가뜨리다|v|ruin|act
망각|n|oblivion|state|mass
망각하다|v|forget|thought
망국|n|national ruin|event|mass
망나니|n|scoundrel|person
망라하다|v|encompass|state|stative
망령|n|specter|agent
망루|n|watchtower|building
망막|n|retina|body|adj=retinal
망명|n|exile|state|mass
망명|n|asylum|state|mass verb:신청하다,요청하다,허용하다 head:신청,신청자
망사|n|mesh|substance|mass
망설임|n|hesitation|emotion|mass
망신|n|humiliation|emotion|mass
망연자실하다|a|devastated|emotion
망연히|adv|vacantly|manner
맞닥뜨리다|v|encounter|event|에=obj 와=obj
맞닿다|v|touch|state|에=obj 와=obj stative
맞대결|n|showdown|sport
맞먹다|a|equivalent|quality|에=to 와=to
맞물다|v|interlock|state
맞벌이|a|dual-income|quality
맞선|n|arranged date|meeting
맞아들이다|v|welcome|act
맞아떨어지다|v|match|state|와=obj 에=obj
맞잡다|v|clasp|act
맞장구|n|agreement|speech|mass
맞장구+를 치다|v|chime in|speech|vi
맡아보다|v|handle|act
매개체|n|medium|abstract
매개하다|v|mediate|act
매거진|n|magazine|text
매끈하다|a|sleek|quality
매뉴얼|n|manual|text
매니큐어|n|nail polish|substance|mass
매도|n|selling|transfer|mass
매도하다|v|sell|transfer
매도하다|v|denounce|speech|로=as obj:@agent
매듭|n|knot|cord
매듭짓다|v|conclude|act
매립|n|reclamation|act|mass
매립장|n|landfill|place
매립지|n|landfill|place
매만지다|v|smooth|act
매몰|n|burial|event|mass
매물|n|property for sale|artifact
매섭다|a|fierce|quality
매수하다|v|buy|transfer
매수하다|v|bribe|crime|obj:@person
매연|n|exhaust fumes|substance|pl
매운탕|n|spicy fish stew|food|mass
매이다|v|be tied|state|에=to
매일매일|adv|every day|time
매장하다|v|bury|act
매점|n|snack bar|building|prep=at
매진하다|v|strive|act|vi 에=for
매진되다|v|sell out|event|vi
매질|n|beating|act
매질|n|medium|substance|near:파동,빛,소리,굴절
매질하다|v|flog|act
매축지|n|reclaimed land|land|mass
매치|n|match|sport
매캐하다|a|acrid|quality
매콤하다|a|spicy|quality
매트리스|n|mattress|artifact|prep=on
매표소|n|ticket office|building|prep=at
매형|n|brother-in-law|kin|male
매혹적|a|fascinating|quality
매회|adv|each time|time
맥박|n|pulse|body
맥없이|adv|helplessly|manner
맥주병|n|beer bottle|artifact
맨날|adv|always|frequency
맨션|n|mansion|building
맨손|n|bare hands|body|pl
맵|n|map|media|prep=on
맵시|n|style|quality|mass
맷돌|n|millstone|tool
맹꽁이|n|narrow-mouthed frog|animal
맹렬하다|a|fierce|quality
맹세|n|oath|speech
맹수|n|wild beast|animal
맹위|n|fury|quality|mass
맹인|n|blind person|person
맹주|n|leader|person
맹활약|n|outstanding performance|act
머|intj|well|speech
머나멀다|a|faraway|quality
머리끝|n|top of the head|body|the
머리말|n|preface|text
머리맡|n|bedside|position|prep=at
머리채|n|hair|body|mass
머리털|n|hair|body|mass
머리통|n|head|body
머릿결|n|hair|body|mass
머슴|n|farmhand|person
머신|n|machine|device
머쓱하다|a|embarrassed|emotion
머지않다|a|near|time
머지않아|adv|soon|frequency
먹거리|n|food|food|mass
먹구름|n|dark clouds|weather|pl
먹먹하다|a|numb|emotion
먹물|n|ink|substance|mass
먹을거리|n|food|food|mass
먹칠하다|v|tarnish|act|에=obj
먹혀들다|v|work|event|vi
멀거니|adv|blankly|manner
멀리하다|v|stay away|act|을=from
멀찍이|adv|at a distance|manner
멀티|a|multi|quantity
멈칫|adv|abruptly|manner
멈칫하다|v|pause|act|vi
멋대로|adv|arbitrarily|manner
멋쟁이|n|stylish person|person
멋쩍다|a|awkward|emotion
멍|n|bruise|disease
멍석|n|straw mat|artifact|prep=on
멍에|n|yoke|tool
멍청이|n|idiot|person
멍하다|a|dazed|state
메|n|mallet|tool
메가|a|mega|size
메달|n|medal|artifact
메달리스트|n|medalist|person
메뚜기|n|grasshopper|animal
메르스|n|MERS|disease|mass
메모리|n|memory|device|mass
메모하다|v|jot _ down|act
메밀|n|buckwheat|food|mass
메밀꽃|n|buckwheat flower|plant
메세지|n|message|info
메스|n|scalpel|tool
메시아|n|Messiah|person|the
메신저|n|messenger|software
메아리|n|echo|sound
메이저|a|major|quality
메이크업|n|makeup|artifact|mass
메주|n|fermented soybean block|food
메탄올|n|methanol|substance|mass
메탈|n|metal|substance|mass
멘트|n|comment|speech
멜로|n|melodrama|media
멜로디|n|melody|sound
멜론|n|melon|food
멤버십|n|membership|state
멧돼지|n|wild boar|animal
멱|n|throat|body
멱살|n|collar|clothing
면도|n|shaving|act|mass
면도날|n|razor blade|tool
면면|n|faces|quality|pl
면면히|adv|continuously|manner
면밀하다|a|thorough|quality
면밀히|adv|closely|manner
면박|n|rebuke|speech
면사무소|n|township office|building|prep=at
면상|n|face|body
면세|n|tax exemption|law|adj=duty-free
면세점|n|duty-free shop|building|prep=at
면역|n|immunity|state|mass adj=immune
면직|n|dismissal|act|mass
면책|n|immunity|law|mass
면허증|n|license|text
면회하다|v|visit|act
멸망|n|fall|event
멸시|n|contempt|emotion|mass
멸시하다|v|despise|emotion|stative
멸종|n|extinction|event|mass
멸치|n|anchovy|food
멸하다|v|destroy|act
명궁|n|master archer|person
명당|n|prime spot|place
명랑하다|a|cheerful|quality
명령어|n|command|software
명료성|n|clarity|quality|mass
명료하다|a|clear|quality
명망|n|reputation|quality
명맥|n|existence|state|mass
명물|n|specialty|artifact
명복|n|repose|state|mass
명부|n|register|text|prep=on
명사구|n|noun phrase|info
명색|n|name|info
명석하다|a|brilliant|quality
명세서|n|statement|text
명수|n|master|person
명승|n|scenic spot|place
명승지|n|scenic spot|place
명시적|a|explicit|quality
명실|n|name and reality|abstract|mass
명실상부하다|a|true|quality
명암|n|light and shade|quality|mass
명언|n|famous saying|speech
명왕성|name|Pluto|nature|prep=on
명인|n|master|person
명장|n|great commander|person
명장면|n|memorable scene|media
명주|n|silk|substance|mass
명주실|n|silk thread|cord|mass
명찰|n|name tag|artifact
명창|n|master singer|person
명치|n|solar plexus|body
명쾌하다|a|clear|quality
명탐정|n|great detective|person
명태|n|pollock|food|mass
명품|n|luxury goods|artifact|pl adj=luxury
명하다|v|order|speech|에게=obj comp=objto
명화|n|famous painting|media
몇백|det|several hundred|quantity
몇십|det|dozens of|quantity
모가지|n|neck|body
모계|n|maternal line|group|adj=matrilineal
모공|n|pore|body
모교|n|alma mater|org
모국|n|homeland|country
모국어|n|native language|language
모금하다|v|raise|act
모기업|n|parent company|org
모기향|n|mosquito coil|artifact
모나다|a|angular|quality
모녀|n|mother and daughter|kin|the
모니터링하다|v|monitor|perception
모닥불|n|campfire|nature
모더니스트|n|modernist|person
모뎀|n|modem|device
모독|n|insult|speech
모독하다|v|insult|speech
모드|n|mode|state
모락모락|adv|gently|manner
모랄|n|morals|idea|pl
모래밭|n|sand|land|the prep=on
모래사장|n|sandy beach|land|prep=on
모래시계|n|hourglass|device
모래알|n|grain of sand|nature
모레|n|day after tomorrow|day|the
모레|adv|the day after tomorrow|time
모로|adv|sideways|manner
모면하다|v|escape|act
모멸감|n|humiliation|emotion|mass
모발|n|hair|body|mass
모범생|n|model student|person
모범적|a|exemplary|quality
모빌|n|mobile|artifact
모성|n|motherhood|quality|mass adj=maternal
모성애|n|maternal love|emotion|mass
모션|n|motion|act
모순적|a|contradictory|quality
모욕|n|insult|speech
모유|n|breast milk|drink|mass
모음|n|vowel|sound
모음|n|collection|group|mod:사진,노래,자료,영상,글,명언
모의|a|mock|quality
모의|n|plot|plan|mod:범행,살인,내란,암살
모의고사|n|mock exam|event
모자이크|n|mosaic|media
모종|n|seedling|plant
모종의|det|some kind of|quality
모태|n|origin|abstract
모텔|n|motel|building|prep=at
모티브|n|motif|idea
모티프|n|motif|idea
모피|n|fur|clothing|mass
모함|n|slander|speech|mass
목각|n|wood carving|artifact
목걸이|n|necklace|clothing
목격자|n|witness|person
목기|n|wooden vessel|artifact
목돈|n|large sum of money|money
목례|n|nod|act
목마|n|wooden horse|artifact
목마르다|a|thirsty|state|에=for
목부|n|herdsman|person
목성|name|Jupiter|nature|prep=on
목수|n|carpenter|person
목욕하다|v|take a bath|act|vi
목장|n|ranch|place|prep=on
목적어|n|object|info
목젖|n|uvula|body
목조|a|wooden|quality
목청|n|voice|sound
목축|n|livestock farming|act|mass
목축업|n|livestock farming|field|mass
목탁|n|wooden gong|instrument
목탑|n|wooden pagoda|building
목판|n|woodblock|artifact
목화|n|cotton|plant|mass
목회|n|ministry|act|mass
목회자|n|pastor|person
몰|n|mall|building
몰|n|mole|unit|near:분자,원자,농도,질량
몰골|n|appearance|quality
몰라보다|v|fail to recognize|perception
몰려가다|v|flock|motion|vi
몰려다니다|v|go around in groups|motion|vi
몰수|n|confiscation|act|mass
몰수하다|v|confiscate|act
몰아가다|v|drive|act|로=toward
몰아붙이다|v|push _ hard|act
몰아세우다|v|berate|speech
몰아쉬다|v|gasp|act|을=for
몰이꾼|n|beater|person
몰입도|n|immersion|quality|mass
몸가짐|n|demeanor|quality|mass
몸값|n|ransom|money
몸값|n|market value|money|mass near:선수,연봉,배우,치솟다,오르다
몸놀림|n|movement|act
몸부림|n|struggle|act
몸부림치다|v|struggle|act|vi
몸뻬|n|baggy work pants|clothing|pl
몸살|n|body aches|disease|pl
몸소|adv|personally|frequency
몸싸움|n|scuffle|act
몸체|n|body|artifact
몸통|n|torso|body
몹쓸|a|terrible|quality
못내|adv|deeply|degree
못살다|a|poor|state
못쓰다|a|useless|quality
몽당연필|n|pencil stub|tool
몽둥이|n|club|weapon
몽롱하다|a|hazy|state
몽상|n|daydream|idea
몽타주|n|montage|media
몽환적|a|dreamy|quality
묘기|n|stunt|act
묘목|n|sapling|plant
묘미|n|charm|quality
묘소|n|grave|place|prep=at
묘안|n|bright idea|idea
묘역|n|cemetery|place
무감각하다|a|numb|state|에=to
무고하다|a|innocent|quality
무공해|a|pollution-free|quality
무관|n|military officer|person
무관심하다|a|indifferent|emotion|에=to
무궁무진하다|a|endless|quantity
무궁하다|a|eternal|quality
무궁화|n|rose of Sharon|plant
무기력하다|a|lethargic|state
무기물|n|inorganic matter|substance|mass
무기질|n|minerals|substance|pl
무난히|adv|easily|frequency
무노동|n|no work|state|mass
무능|n|incompetence|quality|mass
무단|a|unauthorized|quality
무단으로|adv|without permission|manner
무더위|n|sweltering heat|weather|mass
무덤가|n|graveside|position|prep=at
무덥다|a|hot and humid|weather
무드|n|mood|state
무디다|a|dull|quality
무뚝뚝하다|a|blunt|quality
무력감|n|helplessness|emotion|mass
무례하다|a|rude|quality
무료하다|a|bored|emotion
무르다|a|soft|quality
무릅쓰다|v|brave|act
무릇|adv|in general|link
무마하다|v|smooth _ over|act
무면허|a|unlicensed|quality
무모하다|a|reckless|quality
무미건조하다|a|dull|quality
무방비|a|defenseless|state
무법|a|lawless|quality
무비|n|movie|media
무사하다|a|safe|state
무산하다|v|fall through|event|vi
무산되다|v|fall through|event|vi
무상하다|a|fleeting|quality
무색|a|colorless|color
무색하다|a|meaningless|quality
무생물|n|inanimate object|concrete
무서움|n|fear|emotion|mass
무서워하다|a|afraid|emotion|을=of
무성|a|silent|quality
무성|a|asexual|quality|head:생식,번식
무속|n|shamanism|idea|mass adj=shamanic
무시|n|disregard|act|mass
무시무시하다|a|terrifying|quality
무식하다|a|ignorant|quality
무신|n|military official|person|adj=military
무심하다|a|indifferent|quality|에=to
무심히|adv|absently|manner
무안하다|a|embarrassed|emotion
무언|n|silence|state|mass adj=silent
무연탄|n|anthracite|substance|mass
무예|n|martial arts|sport|pl
무용가|n|dancer|person
무용계|n|dance world|group|the
무용단|n|dance company|org
무용수|n|dancer|person
무용지물|a|useless|quality
무위|n|inaction|state|mass
무의식중|n|unconscious state|state
무의식중에|adv|unconsciously|frequency
무이자|a|interest-free|quality
무인|a|unmanned|quality
무인도|n|uninhabited island|land|prep=on
무자격|a|unqualified|quality
무자비하다|a|ruthless|quality
무적|a|invincible|quality
무전|n|radio|device|mass
무전기|n|walkie-talkie|device
무제한|a|unlimited|quantity
무조건적|a|unconditional|quality
무좀|n|athlete's foot|disease|mass
무지개|n|rainbow|nature
무질서|n|disorder|state|mass
무질서하다|a|disorderly|quality
무찌르다|v|defeat|act
무차별|a|indiscriminate|quality
무차별적|a|indiscriminate|quality
무참하다|a|brutal|quality
무참히|adv|brutally|frequency
무책임하다|a|irresponsible|quality
무태장어|n|giant mottled eel|animal
무턱대고|adv|blindly|manner
무표정하다|a|expressionless|quality
무한대|n|infinity|quantity|mass
무한히|adv|infinitely|manner
무허가|a|unlicensed|quality
무혐의|n|clearance of charges|law|mass
무협|n|martial arts|media|pl
무형|a|intangible|quality
무효하다|a|invalid|state
묵|n|jelly|food|mass
묵살하다|v|ignore|act
묵상|n|meditation|thought|mass
묵시적|a|implicit|quality
묵인하다|v|condone|act
묵직하다|a|heavy|quality
묵히다|v|leave _ unused|act
묶음|n|bundle|quantity
문간|n|doorway|position
문간방|n|room by the gate|building
문고|n|library|text
문고리|n|doorknob|artifact
문과|n|liberal arts|field|pl
문과|n|civil service examination|event|near:급제,급제하다,조선,과거
문둥이|n|leper|person
문득문득|adv|from time to time|manner
문란|n|disorder|state|mass
문란하다|a|disorderly|quality
문맹|n|illiteracy|state|mass
문명사|n|history of civilization|field|the
문명사회|n|civilized society|group
문물|n|culture|abstract|mass
문민정부|n|civilian government|org
문방구|n|stationery store|building
문벌|n|noble lineage|group|mass
문법적|a|grammatical|quality
문설주|n|doorpost|artifact
문양|n|pattern|quality
문어|n|octopus|animal
문어|n|written language|language|mass near:구어,문법
문외한|n|layperson|person
문의하다|v|inquire|speech|을=about 에=with 에게=with 로=at
문전|n|doorstep|position|prep=at
문제의식|n|critical awareness|idea|mass
문중|n|clan|group
문지기|n|gatekeeper|person
문집|n|collection of writings|text
문짝|n|door|artifact
문책|n|reprimand|act
문틈|n|crack in the door|position
문패|n|nameplate|artifact
문학가|n|writer|person
문학사|n|literary history|field|mass
문학사적|a|literary-historical|quality
문학상|n|literary award|artifact
문학성|n|literary merit|quality|mass
문학어|n|literary language|language|mass
문학인|n|writer|person
문항|n|question|text
문호|n|door|abstract
문호|n|great writer|person|near:소설,작가,작품,문학
문화계|n|cultural community|group|the
문화권|n|culture|region
문화사|n|cultural history|field|mass
문화유산|n|cultural heritage|artifact|mass
문화인|n|cultured person|person
문화제|n|cultural festival|meeting|prep=at
묻어나다|v|show|state|vi
물갈이|n|shake-up|change
물개|n|seal|animal
물거품|n|foam|substance|mass
물거품+이 되다|v|come to nothing|event|vi
물결치다|v|ripple|event|vi
물기둥|n|column of water|nature
물길|n|waterway|water
물꼬|n|sluice|water
물꼬+를 트다|v|pave the way|act|의=for 에=for
물난리|n|flood|weather
물놀이|n|swimming|sport|mass
물류|n|logistics|field|mass
물류비|n|logistics costs|money|pl
물리학자|n|physicist|title
물밀다|v|surge|motion|vi
물밑|a|behind-the-scenes|quality
물바다|n|sea of water|water
물병|n|water bottle|artifact
물빛|n|color of the water|color|the
물살|n|current|water
물색|n|search|act
물색하다|v|look|act|을=for
물소리|n|sound of water|sound|the
물씬|adv|strongly|manner
물안개|n|mist|weather|mass
물어뜯다|v|bite|act
물욕|n|greed|emotion|mass
물웅덩이|n|puddle|water
물의|n|controversy|problem|mass
물적|a|material|quality
물정|n|ways of the world|abstract|pl the
물증|n|physical evidence|info|mass
물질문화|n|material culture|field|mass
물통|n|water bottle|artifact
묽다|a|watery|quality
뭇|det|many|quantity
뭉치|n|bundle|quantity
뭉클하다|a|moved|emotion
뭍|n|land|land|mass prep=on
뭐하다|v|do what|act|vi
뭘|intj|not at all|speech
뭣하다|a|awkward|quality
뮤지션|n|musician|person
뮤직비디오|n|music video|media
미간|n|brow|body
미개|a|primitive|quality
미결|a|unresolved|state
미곡|n|rice|food|mass
미관|n|appearance|quality
미국인|n|American|person
미궁|n|labyrinth|place
미꾸라지|n|loach|animal
미끄럼틀|n|slide|artifact
미끄럽다|a|slippery|quality
미끈하다|a|sleek|quality
미끼|n|bait|artifact|mass
미나리|n|water parsley|food|mass
미나리꽝|n|water parsley field|land
미남|n|handsome man|person|male
미네랄|n|minerals|substance|pl
미니스커트|n|miniskirt|clothing
미니어처|n|miniature|artifact
미달|n|shortfall|state
미달하다|v|fall short|state|vi 에=of
미덕|n|virtue|quality
미동|n|slight movement|act
미드필더|n|midfielder|title
미라|n|mummy|body
미량|n|trace amount|quantity
미련하다|a|foolish|quality
미로|n|maze|place
미리미리|adv|in advance|manner
미망인|n|widow|kin|female
미명|n|guise|abstract
미모사|n|mimosa|plant
미미하다|a|insignificant|size
미비|n|inadequacy|state
미상|a|unknown|state
미생물|n|microorganism|animal|adj=microbial
미성년|a|underage|quality
미성년자|n|minor|person
미션|n|mission|plan
미수|n|attempt|crime
미수금|n|receivables|money|pl
미숙|n|inexperience|quality|mass
미숙하다|a|inexperienced|quality|에=in
미술가|n|artist|person
미술사|n|art history|field|mass
미술품|n|artwork|artifact
미스터리|n|mystery|problem
미시|a|micro|size
미시적|a|microscopic|size
미신|n|superstition|idea
미심쩍다|a|suspicious|quality
미싱|n|sewing machine|device
미싱사|n|sewing machine operator|person
미아|n|lost child|person
미안|intj|sorry|speech
미약하다|a|weak|quality
미어지다|v|break|emotion|vi
미역|n|seaweed|food|mass
미역국|n|seaweed soup|food|mass
미온적|a|lukewarm|quality
미완성|a|unfinished|state
미용|n|beauty|field|mass
미용실|n|hair salon|building|prep=at
미움|n|hatred|emotion|mass
미의식|n|aesthetic sense|idea
미장|n|plastering|act|mass
미정|a|undecided|state
미제|a|unsolved|state
미제|a|American-made|quality|head:@concrete
미지|n|unknown|abstract|the adj=unknown
미지근하다|a|lukewarm|quality
미지수|a|unknown|state
미진하다|a|insufficient|quality
미친놈|n|madman|person|male
미터|n|meter|unit
미풍|n|breeze|weather
미풍양속|n|public morals|idea|pl
미학적|a|aesthetic|quality
미행|n|tailing|act|mass
미화|n|glorification|act|mass
미화|n|U.S. currency|money|mass near:달러,환율
미화원|n|janitor|person
미화하다|v|glorify|act
미흡|n|inadequacy|state|mass
믹서|n|blender|device
민가|n|private house|building
민간단체|n|private organization|org
민간요법|n|folk remedy|medicine
민권|n|civil rights|law|pl
민둥|a|bare|quality
민둥산|n|bare mountain|land|prep=on
민들레|n|dandelion|plant
민란|n|uprising|event
민물|n|fresh water|substance|mass adj=freshwater
민물고기|n|freshwater fish|animal
민박|n|guesthouse|building|prep=at
민방위|n|civil defense|org|mass
민법|n|civil law|law|mass
민병대|n|militia|org
민생|n|people's livelihoods|state|pl
민선|a|elected|quality
민속놀이|n|folk game|sport
민영|a|private|quality
민영화|n|privatization|change|mass
민원인|n|petitioner|person
민의|n|will of the people|idea|the
민족성|n|national character|quality|mass
민족의식|n|national consciousness|idea|mass
민족주의자|n|nationalist|person
민주주의적|a|democratic|quality
민중적|a|popular|quality
민첩하다|a|agile|quality
민초|n|common people|group|pl the
민화|n|folk painting|media
믿음직하다|a|reliable|quality
밀레니엄|n|millennium|duration
밀렵|n|poaching|crime|mass
밀림|n|jungle|land
밀매|n|trafficking|crime|mass
밀물|n|high tide|nature|mass prep=at
밀봉하다|v|seal|act
밀수|n|smuggling|crime|mass
밀수하다|v|smuggle|crime
밀실|n|secret room|building|adj=closed-door
밀어주다|v|back|act
밀접히|adv|closely|manner
밀집|n|concentration|state|adj=dense
밀집하다|v|be concentrated|state
밀착|n|close contact|state|mass adj=close
밀폐하다|v|seal|act
밋밋하다|a|bland|quality
밑거름|n|foundation|abstract|의=for
밑그림|n|sketch|media
밑돌다|v|fall below|state
밑면|n|base|position
밑바탕|n|foundation|abstract
밑반찬|n|side dishes|food|pl
밑줄|n|underline|text
밑천|n|seed money|money|mass
바게트|n|baguette|food
바나나|n|banana|food
바느질|n|sewing|act|mass
바닥나다|v|run out|change|vi
바닷길|n|sea route|way
바닷바람|n|sea breeze|weather
바닷속|n|sea|water|the prep=under adj=underwater
바둑판|n|Go board|artifact|prep=on
바디|n|body|body
바라다보다|v|look|perception|을=at
바라보이다|a|visible|state|에서=from
바람결|n|breeze|weather|prep=on
바람둥이|n|playboy|person
바래다주다|v|see _ home|motion
바로크|a|Baroque|quality
바리케이드|n|barricade|artifact
바삐|adv|busily|manner
바삭하다|a|crispy|quality
바야흐로|adv|now|frequency
바윗돌|n|boulder|nature
바이어|n|buyer|person
바이오|n|biotech|field|mass
바이올리니스트|n|violinist|title
바캉스|n|vacation|event|prep=on
바코드|n|barcode|text
바텐더|n|bartender|person
박동|n|beat|event
박력|n|vigor|quality|mass
박박|adv|hard|manner
박살|n|pieces|state|pl
박스오피스|n|box office|quantity|the prep=at
박진감|n|excitement|quality|mass
박차|n|spur|tool
박차+를 가하다|v|accelerate|act|에=obj
박탈감|n|sense of deprivation|emotion
박탈하다|v|revoke|act|에게=from
박테리아|n|bacteria|animal|pl adj=bacterial
반가움|n|delight|emotion|mass
반가워하다|v|welcome|emotion
반감|n|antipathy|emotion|mass
반값|n|half price|quantity|mass prep=at
반경|n|radius|quantity
반공|n|anti-communism|idea|mass adj=anti-communist
반국가|a|anti-state|quality
반기|n|half-year|duration
반기+를 들다|v|rebel|act|vi 에=against 에게=against
반기다|v|welcome|act
반나절|n|half a day|duration|mass
반납|n|return|transfer
반납하다|v|return|transfer
반년|n|half a year|duration|mass
반달|n|half-moon|nature
반대쪽|n|opposite side|position|the prep=on
반동|n|reaction|event
반동적|a|reactionary|quality
반듯하다|a|straight|quality
반등|n|rebound|change
반딧불|n|firefly|animal
반란군|n|rebels|group|pl
반려|n|companion|kin
반려|n|rejection|act|near:신청,서류,영장,사표
반려동물|n|pet|animal
반론|n|counterargument|speech
반말|n|informal speech|speech|mass
반목|n|antagonism|state|mass
반미|a|anti-American|quality
반민주|a|anti-democratic|quality
반민주적|a|anti-democratic|quality
반바지|n|shorts|clothing|pl
반박|n|rebuttal|speech
반반|n|half and half|quantity|mass
반복적|a|repetitive|quality
반복적으로|adv|repeatedly|frequency
반봉건|a|anti-feudal|quality
반사적|a|reflexive|quality
반사하다|v|reflect|event
반사회적|a|antisocial|quality
반상|n|dining table|artifact
반색|n|delight|emotion|mass
반석|n|rock|nature|prep=on
반성문|n|letter of apology|text
반세기|n|half a century|duration|mass
반수|n|half|quantity|mass
반역|n|treason|crime|mass
반역자|n|traitor|person
반열|n|ranks|group|pl
반입|n|entry|transfer|mass
반입하다|v|bring _ in|transfer
반작용|n|reaction|event
반전하다|v|reverse|change
반점|n|spot|body
반정부|a|anti-government|quality
반죽|n|dough|food|mass
반증|n|evidence|info|mass
반증하다|v|prove|state
반지름|n|radius|quantity
반짝|adv|briefly|manner
반짝거리다|v|sparkle|event|vi
