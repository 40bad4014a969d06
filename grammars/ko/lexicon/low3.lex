# Less common words, 반짝반짝 to 수주하다. Model-written.
반짝반짝|adv|brightly|manner
반쪽|n|half|quantity
반추하다|v|reflect|thought|을=on
반칙|n|foul|act
반품|n|return|transfer
반품하다|v|return|transfer
반항|n|rebellion|act|mass
반항적|a|rebellious|quality
반항하다|v|rebel|act|vi 에=against 에게=against
반향|n|response|event
반환점|n|halfway point|position
반환하다|v|return|transfer
받아넘기다|v|brush off|act
받아들여지다|v|be accepted|event|로=as 에게=by
받아먹다|v|take|act
받침|n|support|artifact
받침|n|final consonant|language|near:한글,자음,모음,발음,글자
받침대|n|stand|artifact
발가락|n|toe|body
발가벗다|a|naked|state
발간|n|publication|act|mass
발갛다|a|reddish|color
발광|n|luminescence|nature|mass adj=light-emitting
발군|a|outstanding|quality
발급하다|v|issue|transfer
발기|n|erection|state|adj=erectile
발기인|n|promoter|person
발길질|n|kick|act
발끈하다|v|flare up|emotion|vi 에=at
발끝|n|tiptoe|body
발단|n|origin|event
발돋움하다|v|grow|change|vi 로=into
발동|n|invocation|act|mass
발동하다|v|invoke|act
발뒤꿈치|n|heel|body
발등|n|top of the foot|body|the prep=on
발라드|n|ballad|media
발랄하다|a|lively|quality
발령|n|appointment|act
발령하다|v|issue|act
발맞추다|v|keep pace|act|vi 에=with
발매하다|v|release|act
발명가|n|inventor|person
발명품|n|invention|artifact
발밑|n|feet|position|pl prep=at
발바닥|n|sole|body|prep=on
발발|n|outbreak|event
발버둥|n|struggle|act
발병|n|onset|event
발병하다|v|develop|event|vi
발부하다|v|issue|transfer
발사체|n|projectile|weapon
발사체|n|launch vehicle|vehicle|near:위성,우주,궤도
발산하다|v|give off|act
발생적|a|developmental|quality
발성|n|vocalization|sound|mass
발소리|n|footsteps|sound|pl
발송하다|v|send|transfer
발신|n|transmission|act|mass adj=outgoing
발신자|n|sender|person
발악|n|desperate struggle|act
발언권|n|right to speak|law|the
발언하다|v|speak|speech
발원하다|v|originate|event|vi
발육|n|growth|change|mass
발음하다|v|pronounce|speech|로=as
발의|n|proposal|act
발의하다|v|propose|act
발인|n|funeral procession|event
발자취|n|footsteps|abstract|pl
발작|n|seizure|disease
발전기|n|generator|device
발전적|a|constructive|quality
발족|n|launch|event
발족하다|v|launch|act
발주|n|order|act
발주하다|v|order|act
발치|n|foot|position|prep=at
발치|n|tooth extraction|act|near:치과,사랑니,치아
발칵|adv|completely|manner
발탁하다|v|pick|act|로=as
발포|n|firing|act|mass
발표문|n|statement|text
발표회|n|presentation|meeting|prep=at
발행인|n|publisher|person
발현|n|expression|event|mass
발현하다|v|manifest|event
발화|n|utterance|speech
발화|n|ignition|event|mass near:화재,불,배터리,온도
발효|n|fermentation|change|mass adj=fermented
발효|n|entry into force|event|mass near:조약,협정,협약,법
발효하다|v|ferment|change
발효하다|v|take effect|event|vi subj:@law,조약,협정,협약
발효되다|v|take effect|event|vi
발효되다|v|ferment|change|vi subj:@food,김치,반죽
발휘|n|display|act
밝기|n|brightness|quantity|mass
밟히다|v|be trampled|event|에=by 에게=by
밤거리|n|night street|way|prep=on
밤길|n|dark street|way|prep=on
밤나무|n|chestnut tree|plant
밤새다|v|stay up all night|act|vi
밤새우다|v|stay up all night|act|vi
밤샘|a|all-night|quality
밤송이|n|chestnut bur|plant
밤안개|n|night fog|weather|mass
밤잠|n|sleep|state|mass
밥그릇|n|rice bowl|artifact
밥맛|n|appetite|state
밥알|n|grain of rice|food
밥집|n|diner|building
밥통|n|rice cooker|device
밥하다|v|cook|act|vi
밧줄|n|rope|cord
방계|a|collateral|quality
방과|n|school|time|mass
방과 후|adv|after school|manner
방관하다|v|stand by and watch|act
방광|n|bladder|body
방귀|n|fart|sound
방도|n|way|abstract|comp=to
방망이|n|bat|tool
방문자|n|visitor|person
방범|n|crime prevention|act|mass
방법론적|a|methodological|quality
방불하다|v|resemble|state|stative
방사능|n|radioactivity|nature|mass adj=radioactive
방사성|a|radioactive|quality
방석|n|cushion|artifact|prep=on
방송가|n|broadcasting industry|field|the
방송인|n|TV personality|title
방수|n|waterproofing|quality|mass adj=waterproof
방심|n|carelessness|state|mass
방심하다|v|let one's guard down|act|vi
방아|n|mill|tool
방앗간|n|mill|building
방어율|n|earned run average|quantity
방어하다|v|defend|act
방위력|n|defense capability|quality
방음|n|soundproofing|quality|mass adj=soundproof
방적|n|spinning|act|mass
방정맞다|a|frivolous|quality
방정식|n|equation|idea
방제|n|pest control|act|mass
방조하다|v|abet|crime
방죽|n|embankment|artifact
방직|n|weaving|act|mass adj=textile
방책|n|measure|plan
방청객|n|audience member|person
방청석|n|gallery|place
방출|n|release|act
방통위|name|Korea Communications Commission|org|the
방패|n|shield|weapon
방한하다|v|visit South Korea|motion|vi
방향성|n|direction|abstract
방황|n|wandering|act|mass
배격하다|v|reject|act
배고픔|n|hunger|state|mass
배관|n|piping|artifact|mass
배급하다|v|distribute|transfer
배기가스|n|exhaust|substance|mass
배기다|v|endure|act
배달원|n|delivery person|person
배당|n|dividend|money
배당금|n|dividend|money
배당하다|v|allocate|transfer
배드민턴|n|badminton|sport|mass
배반|n|betrayal|act|mass
배반하다|v|betray|act
배변|n|bowel movement|act
배부르다|a|full|state
배부하다|v|distribute|transfer
배분하다|v|allocate|transfer
배불리|adv|heartily|manner
배상금|n|compensation|money|mass
배색|n|color scheme|color
배설|n|excretion|act|mass
배설하다|v|excrete|act
배송|n|delivery|transfer|mass
배송하다|v|deliver|transfer
배수로|n|drain|artifact
배시시|adv|shyly|manner
배신|n|betrayal|act|mass
배신감|n|sense of betrayal|emotion
배신자|n|traitor|person
배신하다|v|betray|act
배심원|n|juror|person
배심원단|n|jury|group
배양|n|culture|act|mass
배양하다|v|cultivate|act
배열하다|v|arrange|act
배웅하다|v|see _ off|act
배임|n|breach of trust|crime|mass
배정|n|assignment|act
배정하다|v|assign|transfer
배제|n|exclusion|act|mass
배지|n|badge|artifact
배짱|n|guts|quality|pl
배차|n|dispatch|act|mass
배척하다|v|reject|act
배추애벌레|n|cabbage worm|animal
배출량|n|emissions|quantity|pl
배타적|a|exclusive|quality
배탈|n|upset stomach|disease
배트|n|bat|tool
배포|n|distribution|transfer|mass
백과사전|n|encyclopedia|text
백금|n|platinum|substance|mass
백로|n|egret|animal
백마|n|white horse|animal
백만장자|n|millionaire|person
백미|n|highlight|abstract
백미|n|white rice|food|mass near:현미,밥,쌀
백미러|n|rearview mirror|artifact
백반|n|set meal|food
백발|n|white hair|body|mass adj=white-haired
백방|n|every way|abstract|mass 로=in
백사장|n|sandy beach|land|prep=on
백서|n|white paper|text
백수|n|unemployed person|person
백신|n|vaccine|medicine
백열등|n|incandescent lamp|device
백일장|n|writing contest|meeting
백자|n|white porcelain|artifact|mass
백작|n|count|title|male
백조|n|swan|animal
백지|n|blank paper|artifact|mass
백지장|n|sheet of paper|artifact
백치|n|idiot|person
백혈병|n|leukemia|disease|mass
밸브|n|valve|device
뱀장어|n|eel|animal
뱀파이어|n|vampire|person
뱃길|n|sea route|way
뱃속|n|stomach|body
뱅크|n|bank|org
버겁다|a|overwhelming|quality
버그|n|bug|software
버금가다|v|rival|state|에=obj stative
버너|n|burner|device
버둥거리다|v|struggle|act|vi
버드나무|n|willow|plant
버디|n|birdie|sport
버럭|adv|angrily|manner
버려두다|v|leave _ alone|act
버려지다|v|be abandoned|event
버림받다|v|be abandoned|event|에게=by
버무리다|v|mix|act
버섯|n|mushroom|food
버젓이|adv|openly|manner
버찌|n|cherry|food
번갯불|n|flash of lightning|weather
번뇌|n|anguish|emotion|mass
번데기|n|pupa|animal
번뜩이다|v|flash|event|vi
번민|n|anguish|emotion|mass
번번이|adv|every time|manner
번복하다|v|reverse|act
번성하다|v|flourish|change|vi
번식|n|breeding|act|mass
번식하다|v|breed|act|vi
번역가|n|translator|person
번역기|n|translator|software
번역본|n|translation|text
번영하다|v|prosper|change|vi
번잡하다|a|crowded|quality
번쩍거리다|v|glitter|event|vi
번쩍이다|v|flash|event|vi
번호판|n|license plate|artifact
번화가|n|busy district|place
벌거벗다|a|naked|state
벌겋다|a|red|color
벌금형|n|fine|money
벌꿀|n|honey|food|mass
벌렁|adv|flat|manner
벌벌|adv|uncontrollably|manner
벌어들이다|v|earn|act
벌이|n|earnings|money|pl
벌집|n|beehive|nature
벌컥|adv|suddenly|manner
벌컥벌컥|adv|in big gulps|manner
벌판|n|plain|land|prep=on
범람|n|flooding|event|mass
범람하다|v|overflow|event|vi
범벅|n|mess|state
범법|n|lawbreaking|crime|mass adj=illegal
범법자|n|lawbreaker|person
범상하다|a|ordinary|quality
범세계적|a|global|quality
법가|n|Legalism|idea|mass
법당|n|temple hall|building
법대|n|law school|org|bare
법도|n|rules|law|pl
법률가|n|lawyer|person
법률적|a|legal|quality
법무|n|legal affairs|field|pl adj=legal
법문|n|Buddhist sermon|speech
법사|n|Buddhist priest|title
법석|n|fuss|event
법인세|n|corporate tax|money|mass
법전|n|legal code|law
법조계|n|legal community|group|the
법질서|n|law and order|law|mass
법치|n|rule of law|law|the
법치주의|n|rule of law|law|the
법학|n|law|field|mass
법회|n|Buddhist service|meeting
벗겨지다|v|come off|event|vi
벗어던지다|v|throw off|act
벙어리|n|mute|person
벚나무|n|cherry tree|plant
베|n|hemp cloth|substance|mass
베드|n|bed|artifact
베스트|a|best|quality
베스트셀러|n|bestseller|text
베이다|v|be cut|event|에=by
베짱이|n|grasshopper|animal
베타|n|beta|abstract|mass
벡터|n|vector|quantity
벼락|n|lightning|weather|mass
벼룩|n|flea|animal
벼르다|v|be determined|thought|comp=to
벼슬아치|n|government official|person
벽두|n|very beginning|time|the prep=at
벽보|n|poster|text
벽시계|n|wall clock|device
벽장|n|closet|artifact
벽지|n|wallpaper|artifact|mass
벽지|n|remote area|region|near:산간,도서,학교,오지
변덕|n|whim|emotion
변덕스럽다|a|fickle|quality
변동하다|v|fluctuate|change|vi
변량|n|variate|quantity
변론|n|argument|speech
변리사|n|patent attorney|title
변명하다|v|make excuses|speech|을=for
변모|n|transformation|change
변방|n|frontier|region|prep=on
변변하다|a|decent|quality
변사체|n|dead body|body
변색하다|v|discolor|change|vi
변용|n|transformation|change
변이|n|mutation|change
변이 바이러스|n|variant|disease
변조|n|modulation|change|mass
변조|n|falsification|crime|mass near:위조,문서,여권,수표
변증법|n|dialectic|idea
변증법적|a|dialectical|quality
변질|n|deterioration|change|mass
변태|n|pervert|person
변태|n|metamorphosis|change|mass near:곤충,유충,번데기,올챙이
변함없다|a|unchanged|quality
변함없이|adv|as always|manner
변혁하다|v|transform|change
변형하다|v|transform|change|로=into
변호인단|n|defense team|group
변호하다|v|defend|speech
변화무쌍하다|a|ever-changing|quality
변환|n|conversion|change
변환하다|v|convert|change|로=into
별것|n|big deal|abstract
별관|n|annex|building
별나다|a|peculiar|quality
별똥별|n|shooting star|nature
별루|adv|really|frequency
별문제|n|particular problem|problem
별미|n|delicacy|food
별반|adv|particularly|degree
별별|a|all sorts of|quantity
별빛|n|starlight|nature|mass
별세하다|v|pass away|event|vi 로=from
별수|n|other choice|abstract
별스럽다|a|peculiar|quality
별안간|adv|suddenly|manner
별의별|a|all sorts of|quantity
별일|n|big deal|event
병균|n|germ|animal
병기|n|weapon|weapon
병동|n|ward|building
병렬|a|parallel|quality
병리|n|pathology|field|mass adj=pathological
병상|n|hospital bed|artifact
병세|n|condition|disease
병아리|n|chick|animal
병약하다|a|sickly|state
병인|n|cause of disease|abstract
병자|n|sick person|person
병적|a|pathological|quality
병창|n|singing with accompaniment|media|mass
병폐|n|ill|problem
병풍|n|folding screen|artifact
병합|n|annexation|act|mass
병행|a|parallel|quality
병환|n|illness|disease
볕|n|sunshine|nature|mass
보강|n|reinforcement|act|mass
보강하다|v|reinforce|act
보건소|n|public health center|building|prep=at
보고회|n|briefing|meeting|prep=at
보관소|n|storage facility|building
보금자리|n|home|place
보답|n|reward|transfer
보답하다|v|repay|act|에=obj 에게=obj
보도국|n|newsroom|org
보드|n|board|artifact|prep=on
보드랍다|a|soft|quality
보드카|n|vodka|drink|mass
보디|n|body|body
보라색|n|purple|color|mass adj=purple
보람차다|a|rewarding|quality
보랏빛|n|purple|color|mass adj=purple
보루|n|bastion|building
보류|n|deferral|act
보류하다|v|put _ on hold|act
보름날|n|day of the full moon|day|the
보름달|n|full moon|nature
보리밭|n|barley field|land
보리수나무|n|bodhi tree|plant
보리차|n|barley tea|drink|mass
보모|n|nanny|person
보물찾기|n|treasure hunt|sport
보배|n|treasure|artifact
보병|n|infantry|group|mass
보복하다|v|retaliate|act|vi 에=against 에게=against
보살핌|n|care|act|mass
보상금|n|compensation|money|mass
보상하다|v|compensate|act|을=for 에게=obj
보세|a|bonded|quality
보송보송하다|a|fluffy|quality
보수주의|n|conservatism|idea|mass
보수파|n|conservatives|group|pl
보수하다|v|repair|act
보신탕|n|dog meat soup|food|mass
보쌈|n|bossam|food|mass
보온|n|insulation|quality|mass adj=thermal
보유고|n|reserves|money|pl
보유액|n|reserves|money|pl
보유자|n|holder|person
보육|n|child care|act|mass
보이|n|boy|person|male
보일러|n|boiler|device
보자기|n|wrapping cloth|artifact
보장받다|v|be guaranteed|event
보전하다|v|preserve|act
보전하다|v|make up for|act|obj:손실,적자,비용,차액
보정|n|correction|act
보조개|n|dimple|body
보좌|n|assistance|act|mass
보증인|n|guarantor|person
보증하다|v|guarantee|act
보직|n|post|abstract
보채다|v|whine|speech|vi
보초|n|sentry|person
보컬|n|vocals|sound|pl
보탬|n|help|act|mass
보편|a|universal|quality
보하다|v|strengthen|act
보행|n|walking|motion|mass
보행자|n|pedestrian|person
보험금|n|insurance money|money|mass
보험사|n|insurer|org
보혈|n|precious blood|body|mass
보호국|n|protectorate|country
보호색|n|protective coloring|color|mass
보호자|n|guardian|kin
보훈|n|veterans affairs|field|pl
복강|n|abdominal cavity|body|the
복고|a|retro|quality
복구하다|v|restore|act
복덕방|n|real estate agency|org
복되다|a|blessed|quality
복리|n|welfare|state|mass
복리|n|compound interest|money|mass near:이자,금리,투자,예금
복면|n|mask|clothing
복무하다|v|serve|act|vi 로=as
복받치다|v|well up|emotion|vi
복부|n|abdomen|body|adj=abdominal
복사하다|v|copy|act
복선|n|foreshadowing|idea|mass
복선|n|double track|way|near:철도,전철,구간,단선
복수하다|v|take revenge|act|에게=on 에=on 을=for
복습|n|review|act|mass
복식미|n|beauty of dress|quality|the
복싱|n|boxing|sport|mass
복안|n|plan|plan
복역|n|imprisonment|state|mass
복역하다|v|serve time|act|vi
복용|n|intake|act|mass
복원|n|restoration|act|mass
복원하다|v|restore|act
복음서|n|Gospel|text
복잡성|n|complexity|quality|mass
복제하다|v|replicate|act
복종|n|obedience|act|mass 에=to
복지관|n|welfare center|building
복지부|n|Ministry of Health and Welfare|org|the
복직|n|reinstatement|act|mass
복통|n|abdominal pain|disease|mass
복판|n|middle|position|the
복학생|n|returning student|person
복학하다|v|return to school|act|vi
복호흡|n|abdominal breathing|act|mass
볶음밥|n|fried rice|food|mass
본가|n|family home|building
본거지|n|base|place
본격화|n|full-scale launch|change
본격화하다|v|begin in earnest|change
본고|n|this paper|text|mass
본고사|n|entrance exam|event
본고장|n|home|place
본교|n|main campus|org|the
본국|n|home country|country
본드|n|glue|substance|mass
본등기|n|final registration|law
본디|adv|originally|frequency
본뜨다|v|imitate|act
본래적|a|inherent|quality
본론|n|main point|idea|the
본명|n|real name|info
본받다|v|emulate|act
본보기|n|example|abstract
본분|n|duty|abstract
본서|n|this book|text|mass
본심|n|true intention|emotion
본업|n|main job|act
본연|a|original|quality
본원|n|origin|abstract
본위|n|standard|abstract
본의|n|real intention|idea
본전|n|principal|money|the
본점|n|main branch|building
본체|n|main body|device
볼넷|n|walk|sport
볼륨|n|volume|quantity|the
볼링|n|bowling|sport|mass
볼만하다|a|worth seeing|quality|post
볼멘소리|n|complaint|speech
볼모|n|hostage|person
볼썽사납다|a|unsightly|quality
볼트|n|bolt|artifact
볼트|n|volt|unit|near:전압,전기,전류,배터리
볼품없다|a|shabby|quality
봄비|n|spring rain|weather|mass
봄철|n|spring|time|mass
봉건제|n|feudalism|idea|mass
봉급|n|salary|money
봉변|n|humiliation|event|mass
봉쇄|n|blockade|act
봉쇄|n|lockdown|act|near:코로나,감염,방역,확산
봉쇄하다|v|block|act
봉안하다|v|enshrine|act
봉양하다|v|support|act
봉제|n|sewing|act|mass
봉착하다|v|face|event|에=obj
봉하다|v|seal|act
봉하다|v|appoint|act|로=as 에=as obj:@person
봉헌하다|v|dedicate|transfer
부검|n|autopsy|act
부결되다|v|be voted down|event
부과|n|imposition|act|mass
부금|n|installment|money
부기|n|swelling|disease|mass
부기|n|bookkeeping|field|mass near:회계,복식,장부
부끄러움|n|shame|emotion|mass
부끄러워하다|a|ashamed|emotion|을=of
부녀|n|father and daughter|group|mass
부녀자|n|woman|person|female
부닥치다|v|run|event|vi 에=into
부단하다|a|constant|quality
부단히|adv|constantly|frequency
부담감|n|pressure|emotion|mass
부담금|n|charge|money
부담액|n|share of the cost|money
부당|a|unfair|quality
부대끼다|v|be jostled|event|에=by 에게=by
부대시설|n|amenities|building|pl
부대원|n|unit member|person
부덕|n|lack of virtue|quality|mass
부도덕하다|a|immoral|quality
부도율|n|default rate|quantity
부동|a|immovable|quality
부둣가|n|waterfront|place|the prep=on
부둥켜안다|v|hug|act
부득이|adv|unavoidably|frequency
부득이하다|a|unavoidable|quality
부들부들|adv|violently|manner
부뚜막|n|hearth|artifact|prep=on
부라리다|v|glare|perception|을=with
부락|n|village|city
부랴부랴|adv|hurriedly|manner
부러뜨리다|v|break|act
부력|n|buoyancy|quantity|mass
부록|n|appendix|text
부르르|adv|violently|manner
부르조아|n|bourgeois|person
부르주아지|n|bourgeoisie|group|the
부르트다|v|blister|change|vi
부름|n|call|speech
부릅뜨다|v|open _ wide|act
부리|n|beak|body
부리나케|adv|hurriedly|manner
부메랑|n|boomerang|tool
부부간|a|marital|quality
부사|n|adverb|language
부산물|n|by-product|substance
부산하다|a|bustling|quality
부설|a|affiliated|quality
부속품|n|part|artifact
부수|n|circulation|quantity|mass
부수적|a|incidental|quality
부스|n|booth|building|prep=at
부스러기|n|crumb|substance
부스럼|n|boil|disease
부스스|adv|sleepily|manner
부시다|a|dazzling|quality
부시장|n|deputy mayor|title
부식|n|corrosion|change|mass
부심|n|assistant referee|person
부심하다|v|struggle|act|vi 에=with
부양책|n|stimulus package|plan
부양하다|v|support|act
부양하다|v|stimulate|act|obj:경기,경제
부어오르다|v|swell|change|vi
부업|n|side job|act
부엉이|n|owl|animal
부엌문|n|kitchen door|artifact
부여받다|v|receive|event|에게=from
부역|n|forced labor|act|mass
부위원장|n|vice chairman|title
부유층|n|wealthy|group|pl the
부의장|n|vice speaker|title
부임|n|appointment|event
부자연스럽다|a|unnatural|quality
부재자|n|absentee|person
부재하다|a|absent|state
부적|n|talisman|artifact
부적절하다|a|inappropriate|quality|에=for
부적합하다|a|unsuitable|quality|에=for
부정확하다|a|inaccurate|quality
부제|n|subtitle|text
부조|n|relief|media
부조화|n|disharmony|state|mass
부주의|n|carelessness|quality|mass
부지기수|a|countless|quantity
부지런하다|a|diligent|quality
부지사|n|vice governor|title
부진하다|a|sluggish|quality
부질없다|a|futile|quality
부차적|a|secondary|quality
부착|n|attachment|act|mass
부채질하다|v|fan|act
부총장|n|vice president|title
부총재|n|deputy governor|title
부추|n|chives|food|pl
부축|n|support|act|mass
부축하다|v|support|act
부츠|n|boots|clothing|pl
부탁드리다|v|ask|speech|을=for 에게=obj comp=objto
부탄|name|Bhutan|country|adj=Bhutanese
부탄|n|butane|substance|mass near:가스,프로판,연료
부풀리다|v|inflate|act
부합하다|a|consistent|state|에=with
부화|n|hatching|event|mass
부활절|name|Easter|day|prep=at
부흥|n|revival|event
북극|n|Arctic|region|the
북극곰|n|polar bear|animal
북돋다|v|boost|act
북돋우다|v|boost|act
북동부|n|northeast|position|the adj=northeastern
북동쪽|n|northeast|position|the adj=northeastern
북두칠성|name|Big Dipper|nature|the
북반구|n|Northern Hemisphere|region|the
북상|n|northward movement|motion
북상하다|v|move north|motion|vi
북새통|n|commotion|event
북서|n|northwest|position|the
북서부|n|northwest|position|the adj=northwestern
북서쪽|n|northwest|position|the adj=northwestern
북소리|n|drumbeat|sound
북어|n|dried pollack|food|mass
북위|n|north latitude|position|mass
북적거리다|v|bustle|state|vi 로=with
북적대다|v|bustle|state|vi 로=with
북진|n|northward advance|motion
북측|n|North|country|the adj=North_Korean
북한군|n|North Korean military|org|the
북핵|n|North Korean nuclear program|plan|the adj=North_Korean_nuclear
분가|n|branch family|group
분간|n|distinction|thought
분간하다|v|distinguish|thought|와=from
분개|n|indignation|emotion|mass
분개하다|a|indignant|emotion|에=at
분교|n|branch school|org
분기점|n|turning point|event
분기점|n|junction|way|prep=at near:고속도로,도로,노선
분뇨|n|excrement|substance|mass
분담금|n|contribution|money
분담하다|v|share|act
분대|n|squad|group
분대장|n|squad leader|title
분란|n|trouble|event|mass
분립|n|separation|state|mass
분만|n|childbirth|event|mass
분말|n|powder|substance|mass
분모|n|denominator|quantity
분배하다|v|distribute|transfer
분별|n|discretion|quality|mass
분별력|n|judgment|quality|mass
분별하다|v|discern|thought
분부|n|order|speech
분분하다|a|divided|state
분비|n|secretion|event|mass
분비물|n|secretion|substance
분비하다|v|secrete|act
분사|n|injection|act|mass
분사|n|participle|language|near:동사,문법,과거,형용사
분산하다|v|disperse|act
분석가|n|analyst|title
분석적|a|analytical|quality
분쇄|n|crushing|act|mass
분수대|n|fountain|artifact
분수령|n|watershed|event
분식|n|snack food|food|mass
분식 회계|n|accounting fraud|crime|mass
분식집|n|snack bar|building|prep=at
분신|n|alter ego|person
분신|n|self-immolation|act|mass near:자살,시위,항의,노동자
분실|n|loss|event|adj=lost
분양하다|v|sell|transfer
분유|n|baby formula|food|mass
분장실|n|dressing room|building
분장하다|v|dress up|act|vi 로=as
분절|n|segment|abstract
분점|n|branch|building
분주히|adv|busily|manner
분지|n|basin|land
분진|n|dust|substance|mass
분출|n|eruption|event
분통|n|anger|emotion|mass
분파|n|faction|group
분풀이|n|venting|act|mass
분필|n|chalk|tool|mass
분할하다|v|divide|act|로=into
분해하다|v|break down|act|로=into
분해하다|v|take _ apart|act|obj:@artifact
분홍|n|pink|color|mass adj=pink
분홍빛|n|pink|color|mass adj=pink
분홍색|n|pink|color|mass adj=pink
분화하다|v|differentiate|change|vi 로=into
분화하다|v|erupt|event|vi subj:화산,산
붇다|v|swell|change|vi
불가결하다|a|indispensable|quality|에=to
불가능|n|impossibility|state|mass adj=impossible
불가분|a|inseparable|quality
불가사의하다|a|mysterious|quality
불가역적|a|irreversible|quality
불가침|n|nonaggression|state|mass
불가하다|a|impossible|quality
불감증|n|insensitivity|state|mass
불같다|a|fiery|quality
불결하다|a|unclean|quality
불경|n|Buddhist scripture|text
불고기|n|bulgogi|food|mass
불공정|n|unfairness|quality|mass adj=unfair
불공평하다|a|unfair|quality
불교계|n|Buddhist community|group|the
불구속|adv|without detention|manner
불굴|a|indomitable|quality
불규칙적|a|irregular|quality
불규칙하다|a|irregular|quality
불기소|n|non-prosecution|law|mass
불꽃놀이|n|fireworks|event|pl
불끈|adv|tightly|manner
불능|n|inability|state|mass
불덩이|n|fireball|nature
불도저|n|bulldozer|vehicle
불똥|n|spark|nature
불량배|n|thug|person
불량하다|a|poor|quality
불러내다|v|call _ out|act
불러오다|v|bring about|act
불러오다|v|load|act|obj:@software,파일,데이터
불러오다|v|fetch|act|obj:@person
불로|a|unearned|quality
불룩하다|a|bulging|quality
불륜|n|affair|act
불리우다|v|be called|state|로=obj
불만스럽다|a|dissatisfied|emotion|이=with
불면|n|sleeplessness|state|mass adj=sleepless
불멸|n|immortality|state|mass adj=immortal
불명|a|unknown|state
불문|adv|regardless|manner
불문율|n|unwritten rule|law
불문하다|v|disregard|state
불미스럽다|a|unsavory|quality
불변|n|invariance|state|mass adj=unchanging
불변하다|a|unchanging|quality
불볕|n|scorching sun|weather|the
불분명하다|a|unclear|quality
불붙다|v|catch fire|event|vi
불사|n|immortality|state|mass
불사하다|v|risk|act
불상|n|Buddha statue|artifact
불상사|n|mishap|event
불순물|n|impurity|substance
불순하다|a|impure|quality
불시|a|unannounced|quality
불시에|adv|without warning|manner
불신감|n|distrust|emotion|mass
불신하다|v|distrust|emotion|stative
불심|n|Buddhist faith|emotion|mass
불씨|n|spark|nature
불안정|n|instability|state|mass
불알|n|testicle|body
불어|n|French|language|mass
불완전|a|incomplete|quality
불우|a|underprivileged|quality
불우하다|a|unfortunate|quality
불운|n|bad luck|state|mass
불의|n|injustice|state|mass
불의|a|unexpected|quality|head:사고,습격,일격,공격
불일치|n|discrepancy|state
불임|n|infertility|disease|mass
불입하다|v|pay|transfer
불자|n|Buddhist|person
불참|n|absence|state
불충분하다|a|insufficient|quality
불치|a|incurable|quality
불치병|n|incurable disease|disease
불쾌감|n|displeasure|emotion|mass
불특정|a|unspecified|quality
불평등하다|a|unequal|quality
불평하다|v|complain|speech|을=about
불합리하다|a|unreasonable|quality
불행히|adv|unfortunately|link
불허|n|denial|act
불허하다|v|disallow|act
불협화음|n|discord|state|mass
불확실성|n|uncertainty|state|mass
불확실하다|a|uncertain|quality
붉어지다|v|turn red|change|vi
붉히다|v|redden|act
붕|adv|with a whoosh|manner
붕대|n|bandage|artifact
붕어|n|crucian carp|animal
붙들리다|v|be caught|event|에게=by
붙박이|a|built-in|quality
붙여지다|v|be given|event|에=to
뷔페|n|buffet|food
브라우저|n|browser|software
브라운관|n|TV screen|device|prep=on
브래지어|n|bra|clothing
브렉시트|name|Brexit|event
브로치|n|brooch|clothing
브이|n|V|info
브이티아르|n|VCR|device
블라우스|n|blouse|clothing
블로킹|n|blocking|sport|mass
블록버스터|n|blockbuster|media
블루스|n|blues|media|mass
비겁하다|a|cowardly|quality
비공개|a|closed|quality
비공개로|adv|privately|manner
비공식|a|unofficial|quality
비관적|a|pessimistic|quality|에=about
비관하다|v|despair|emotion|을=over
비구|n|Buddhist monk|person|male
비구니|n|Buddhist nun|person|female
비구름|n|rain cloud|weather
비굴하다|a|servile|quality
비꼬다|v|mock|speech
비끼다|v|slant|state|vi
비난받다|v|be criticized|event|에게=by 로=for
비누|n|soap|artifact|mass
비닐봉지|n|plastic bag|artifact
비닐하우스|n|greenhouse|building
비대하다|a|bloated|size
비디오테이프|n|videotape|media
비뚤어지다|a|crooked|quality
비린내|n|fishy smell|quality
비릿하다|a|fishy|quality
비만증|n|obesity|disease|mass
비만하다|a|obese|quality
비무장|a|unarmed|quality
비무장 지대|n|Demilitarized Zone|region|the
비문|n|inscription|text
비밀리|n|secret|state|mass
비밀스럽다|a|secretive|quality
비방|n|slander|speech|mass
비범하다|a|extraordinary|quality
비법|n|secret|info
비상사태|n|state of emergency|state
비서실장|n|chief of staff|title
비석|n|tombstone|artifact
비슷비슷하다|a|much the same|quality
비시|n|BC|time|mass
비아냥거리다|v|sneer|speech|을=at
비애|n|sorrow|emotion|mass
비약|n|leap|change
비약적|a|dramatic|quality
비약하다|v|leap|change|vi
비엔날레|n|biennale|meeting
비열하다|a|despicable|quality
비옥하다|a|fertile|quality
비올라|n|viola|instrument
비운|n|misfortune|state|mass adj=ill-fated
비웃음|n|ridicule|speech|mass
비위|n|misconduct|crime|mass
비위+를 맞추다|v|please|act|의=obj
비유적|a|figurative|quality
비인간적|a|inhumane|quality
비장|n|spleen|body
비장|a|secret|quality|head:무기,카드
비장하다|a|grim|quality
비정규직|n|temporary worker|person|adj=temporary
비정부|a|nongovernmental|quality
비정상|n|abnormality|state|adj=abnormal
비정상적|a|abnormal|quality
비정하다|a|heartless|quality
비주류|n|minority|group|adj=non-mainstream
비주얼|n|visuals|media|pl
비준|n|ratification|act|mass
비지|n|soybean pulp|food|mass
비지땀|n|heavy sweat|substance|mass
비집다|v|squeeze|act|을=through
비축|n|stockpile|act
비축하다|v|stockpile|act
비치|n|beach|land|prep=on
비치하다|v|keep|act
비켜서다|v|step aside|motion|vi
비탄|n|grief|emotion|mass
비탈|n|slope|land|prep=on
비탈길|n|sloping road|way|prep=on
비트|n|bit|unit
비트|n|beat|sound|near:음악,리듬,힙합,곡,드럼
비틀리다|v|be twisted|state
비평적|a|critical|quality
비평하다|v|critique|speech
비하|n|disparagement|speech|mass adj=derogatory
비합리적|a|irrational|quality
비핵화|n|denuclearization|change|mass
비행사|n|pilot|person
비행장|n|airfield|place|prep=at
비현실적|a|unrealistic|quality
비호|n|protection|act|mass
비화|n|inside story|info
비효율적|a|inefficient|quality
빅딜|n|big deal|act
빈|name|Vienna|city
빈곤하다|a|poor|quality
빈대떡|n|mung bean pancake|food
빈도|n|frequency|quantity
빈둥거리다|v|loaf around|act|vi
빈민|n|poor|group|pl the
빈발하다|v|occur frequently|event|vi
빈번히|adv|frequently|frequency
빈부|n|rich and poor|group|pl the adj=wealth
빈소|n|memorial altar|place|prep=at
빈손|n|empty hands|body|pl
빈손으로|adv|empty-handed|manner
빈자리|n|empty seat|place
빈자리|n|void|abstract|verb:메우다,채우다,느끼다,크다
빈정거리다|v|make sarcastic remarks|speech
빈집|n|empty house|building
빈축|n|criticism|speech|mass
빈칸|n|blank|text
빈털터리|n|penniless person|person
빈틈|n|gap|abstract
빈틈없이|adv|thoroughly|manner
빈혈|n|anemia|disease|mass
빌라|n|villa|building
빌미|n|pretext|abstract|로=as
빌어먹다|v|beg|act
빌어먹을|intj|damn it|speech
빌어먹을|a|damn|quality
빗|n|comb|tool
빗길|n|wet road|way|prep=on
빗나가다|v|miss|event
빗다|v|comb|act
빗대다|v|liken|speech|에=to
빗발치다|v|pour in|event|vi
빗소리|n|sound of rain|sound|the
빗속|n|rain|weather|the
빗자루|n|broom|tool
빗장|n|bolt|artifact
빙|adv|around|manner
빙그레|adv|gently|manner
빙글빙글|adv|round and round|manner
빙긋|adv|gently|manner
빙긋이|adv|gently|manner
빙빙|adv|round and round|manner
빙산|n|iceberg|nature
빙자하다|v|use _ as a pretext|act
빙하|n|glacier|nature|adj=glacial
빙하기|n|ice age|time
빚더미|n|mountain of debt|money
빚어내다|v|create|act
빛내다|v|bring honor|act|을=to
빛바래다|a|faded|quality
빠듯하다|a|tight|quality
빡빡|adv|hard|manner
빡빡하다|a|tight|quality
빨개지다|v|turn red|change|vi
빨갱이|n|commie|person
빨대|n|straw|tool
빨래하다|v|do the laundry|act|vi
빨랫줄|n|clothesline|cord|prep=on
빨리다|v|be sucked|event|에=into 로=into
빨리빨리|adv|quickly|manner
빨치산|n|partisan|person
빳빳하다|a|stiff|quality
빵빵|adv|loudly|manner
빵점|n|zero|quantity
빵집|n|bakery|building|prep=at
빼곡히|adv|densely|manner
빼닮다|v|look just like|state|stative
빼먹다|v|skip|act
빼어나다|a|outstanding|quality
빽빽이|adv|densely|manner
빽빽하다|a|dense|quality
뺄셈|n|subtraction|act|mass
뺏기다|v|lose|event|에게=to
뺑소니|n|hit-and-run|crime
뺨치다|v|outdo|state
뻐근하다|a|stiff|state
뻔뻔스럽다|a|shameless|quality
뻔히|adv|clearly|manner
뻘뻘|adv|profusely|manner
뻣뻣하다|a|stiff|quality
뻥|adv|with a bang|manner
뻥|n|lie|speech
뼈대|n|framework|abstract
뼈저리다|a|painful|quality
뼛속|n|bone|body|the
뽀뽀|n|kiss|act
뽀뽀하다|v|kiss|act|에게=obj 에=obj 와=obj
뽀얗다|a|milky|color
뽕나무|n|mulberry tree|plant
뾰족|adv|sharply|manner
뿌듯하다|a|proud|emotion|이=of
뿌리내리다|v|take root|change|vi
뿌리박다|v|take root|change|vi
뿌옇다|a|hazy|color
뿔뿔이|adv|in all directions|manner
뿔테|a|horn-rimmed|quality
뿜어내다|v|spew|act
삐|adv|with a beep|manner
삐걱거리다|v|creak|event|vi
삐끼|n|tout|person
삐다|v|sprain|event
삐삐|n|pager|device
삐치다|v|sulk|emotion|vi
사각형|n|rectangle|abstract
사격하다|v|fire|act|에=at
사경|n|brink of death|state|the
사계절|n|four seasons|time|pl
사고력|n|thinking skills|quality|pl
사고팔다|v|buy and sell|transfer
사고하다|v|think|thought
사공|n|boatman|person
사과나무|n|apple tree|plant
사과문|n|written apology|text
사관|n|view of history|idea
사관|n|officer|person|head:후보생,생도
사관학교|n|military academy|org|prep=at
사교|n|socializing|act|mass adj=social
사교성|n|sociability|quality|mass
사교육|n|private education|act|mass
사교적|a|sociable|quality
사그라들다|v|die down|change|vi
사그라지다|v|die down|change|vi
사기꾼|n|swindler|person
사내아이|n|boy|person|male
사냥개|n|hound|animal
사냥꾼|n|hunter|person
사냥하다|v|hunt|act
사다리|n|ladder|tool|prep=on
사단장|n|division commander|title
사당|n|shrine|building|prep=at
사대문|n|four main gates|building|pl the
사대주의|n|toadyism|idea|mass
사돈|n|in-law|kin
사동|n|causative|language
사드|name|THAAD|weapon
사람됨|n|character|quality|mass
사랑니|n|wisdom tooth|body
사랑받다|v|be loved|state|에게=by stative
사랑방|n|reception room|building
사랑채|n|men's quarters|building|pl
사려|n|thoughtfulness|quality|mass
사려+가 깊다|a|thoughtful|quality
사령부|n|command|org
사령탑|n|head coach|person
사리다|v|spare|act
사림파|n|Sarim faction|group|the
사립|a|private|quality
사립대|n|private university|org
사립학교|n|private school|org
사마귀|n|mantis|animal
사마귀|n|wart|disease|near:피부,바이러스,제거,치료
사멸하다|v|die out|event|vi
사명감|n|sense of duty|emotion
사모님|n|madam|title|female
사모하다|v|adore|emotion|stative
사목|n|ministry|act|mass adj=pastoral
사무관|n|deputy director|title
사무국|n|secretariat|org
사무국장|n|executive director|title
사무원|n|clerk|person
사무적|a|businesslike|quality
사무직|n|office job|act
사무치다|v|pierce|emotion|에=obj
사물놀이|n|samulnori|media|mass
사물함|n|locker|artifact
사발|n|bowl|artifact
사변|n|incident|event
사별하다|v|lose|event|와=obj
사병|n|enlisted soldier|person
사복|n|plain clothes|clothing|pl adj=plainclothes
사부|n|master|title
사사건건|adv|at every turn|manner
사사롭다|a|personal|quality
사상성|n|ideological character|quality|mass
사생아|n|illegitimate child|person
사서|n|librarian|person
사서|n|history book|text|near:기록,역사,중국,고대
사석|n|private setting|place
사선|n|diagonal line|abstract
사수|n|shooter|person
사수하다|v|defend|act
사시|n|bar exam|event|the
사시|n|strabismus|disease|mass near:눈,수술,약시
사실무근|a|groundless|quality
사실주의|n|realism|idea|mass
사양하다|v|decline|act
사업권|n|business license|law
사업부|n|division|org
사업체|n|business|org
사옥|n|office building|building
사외|a|outside|quality
사욕|n|self-interest|emotion|mass
사용료|n|fee|money
사용법|n|instructions|info|pl
사우나|n|sauna|building
사우스|a|South|position
사육|n|breeding|act|mass
사육하다|v|raise|act
사은품|n|free gift|artifact
사의|n|intention to resign|idea
사의|n|gratitude|emotion|mass near:지원,협조,감사,환대
사이다|n|lemon-lime soda|drink|mass
사이렌|n|siren|device
사이비|a|bogus|quality
사이사이|n|gaps|position|pl the
사이좋다|a|friendly|quality
사이코드라마|n|psychodrama|media|mass
사이클|n|cycle|event
사이클|n|cycling|sport|mass near:선수,대회,경기
사이펀|n|siphon|device
사인하다|v|sign|act|에=obj
사임|n|resignation|act
사재|n|private fortune|money
사절|n|envoy|person
사절단|n|delegation|group
사정거리|n|range|quantity
사정없이|adv|mercilessly|manner
사정하다|v|plead|speech|에게=with
사정하다|v|ejaculate|act|vi near:정자,정액,성교
사조|n|trend of thought|idea
사족|n|unnecessary remark|speech
사죄|n|apology|speech
사죄하다|v|apologize|speech|을=for
사주|n|fortune|idea
사주|n|owner|person|near:회사,언론사,기업,신문사
사주|n|instigation|act|mass verb:받다
사주팔자|n|destiny|idea|mass
사중주|n|quartet|media
사증|n|visa|text
사직|n|resignation|act
사직서|n|letter of resignation|text
사진관|n|photo studio|building
사진기|n|camera|device
사진사|n|photographer|person
사진술|n|photography|field|mass
사진작가|n|photographer|title
사진집|n|photo book|text
사차원|n|fourth dimension|abstract|the adj=four-dimensional
사창가|n|red-light district|place
사철|adv|all year round|manner
사체|n|body|body
사치|n|luxury|quality
사치스럽다|a|extravagant|quality
사치품|n|luxury goods|artifact|pl
사타구니|n|groin|body
사탄|name|Satan|person|male
사탕|n|candy|food|mass
사탕수수|n|sugarcane|plant|mass
사택|n|company housing|building|mass
사퇴하다|v|resign|act|을=from 에서=from
사하다|v|forgive|act
사학자|n|historian|person
사형수|n|death row inmate|person
사활|n|survival|state|mass
사회관계|n|social relations|abstract|pl
사회단체|n|civic group|org
사회봉사|n|community service|act|mass
사회인|n|working adult|person
사회주의자|n|socialist|person
사회주의적|a|socialist|quality
사회학과|n|sociology department|org
사회학적|a|sociological|quality
사회화|n|socialization|change|mass
삭감하다|v|cut|act
삭다|v|decay|change|vi
삭막하다|a|bleak|quality
삭발|n|head shaving|act|mass
삭발하다|v|shave one's head|act|vi
삭이다|v|swallow|emotion
산기슭|n|foot of the mountain|land|the prep=at
산꼭대기|n|mountaintop|land|prep=on
산더미|n|mountain|quantity
산동네|n|hillside neighborhood|place
산등성이|n|ridge|land|prep=on
산뜻하다|a|fresh|quality
산란|n|spawning|act|mass
산란|n|scattering|event|mass near:빛,입자,파장,광자
산란하다|v|spawn|act|vi
산란하다|v|scatter|event|near:빛,입자,파장
산마루|n|ridge|land|prep=on
산만하다|a|distracted|state
산발적|a|sporadic|quality
산봉우리|n|mountain peak|land|prep=on
산불|n|wildfire|event
산비탈|n|mountainside|land|prep=on
산사|n|mountain temple|building
산산이|adv|to pieces|manner
산산조각|n|pieces|concrete|pl
산산조각+이 나다|v|shatter|change|vi
산삼|n|wild ginseng|plant|mass
산새|n|mountain bird|animal
산성비|n|acid rain|weather|mass
산세|n|mountain terrain|land|mass
산수|n|arithmetic|field|mass
산수|n|scenery|land|mass verb:아름답다,수려하다,빼어나다
산수화|n|landscape painting|media
산신|n|mountain god|person
산신령|n|mountain spirit|person
산업계|n|industry|group|mass
산업용|a|industrial|quality
산업체|n|company|org
산자락|n|foot of the mountain|land|the prep=at
산재하다|v|be scattered|state
산적하다|v|pile up|state|vi
산전수전|n|all sorts of hardships|event|pl
산정|n|calculation|thought
산정하다|v|calculate|thought
산중|n|mountains|land|pl the
산채|n|wild greens|food|pl
산책로|n|trail|way|prep=on
산책하다|v|take a walk|act|을=in
산천|n|mountains and streams|land|pl
산출|n|calculation|thought
산파|n|midwife|person
산학|a|industry-academic|quality
산행|n|hike|motion
산허리|n|mountainside|land|prep=on
산화|n|oxidation|change|mass
산화하다|v|oxidize|change
살갗|n|skin|body|mass
살결|n|skin|body|mass
살균|n|sterilization|act|mass
살금살금|adv|stealthily|manner
살기|n|murderous intent|emotion|mass
살길|n|way to survive|abstract
살롱|n|salon|building
살림살이|n|household goods|artifact|pl
살며시|adv|gently|manner
살벌하다|a|menacing|quality
살살|adv|gently|manner
살아생전|n|lifetime|duration
살육|n|slaughter|crime|mass
살인범|n|murderer|person
살인적|a|murderous|quality
살찌다|v|gain weight|change|vi
살충제|n|insecticide|substance
살포|n|spraying|act|mass
삼가|adv|respectfully|frequency
삼각관계|n|love triangle|state
삼각주|n|delta|land
삼거리|n|three-way intersection|way|prep=at
삼계탕|n|ginseng chicken soup|food|mass
삼대|n|three generations|group|pl
삼디|a|3D|quality
삼라만상|n|all things in the universe|entity|pl
삼류|a|third-rate|quality
삼림|n|forest|land
삼면|n|three sides|position|pl prep=on
삼박자|n|triple time|sound|mass
삼백|a|three hundred|quantity
삼베|n|hemp cloth|substance|mass
삼사|a|three or four|quantity
삼삼오오|adv|in small groups|manner
삼엄하다|a|tight|quality
삼위일체|n|Trinity|idea|the
삼일|n|three days|duration|pl
삼일절|name|March First Independence Movement Day|day|prep=on
삼재|n|three calamities|event|pl the
삼중|a|triple|quantity
삼진|n|strikeout|sport
삼차원|n|three dimensions|abstract|pl adj=three-dimensional
삼천|a|three thousand|quantity
삼총사|n|trio|group
삽|n|shovel|tool
삽시간|n|instant|duration
삽입|n|insertion|act|mass
삽입하다|v|insert|act|에=into
삽화|n|illustration|media
상거래|n|commerce|act|mass
상견례|n|first formal meeting|meeting
상경|n|move to Seoul|motion
상경하다|v|come to Seoul|motion|vi
상고|n|appeal|law
상공업|n|commerce and industry|field|mass
상관도|n|degree of correlation|quantity
상관성|n|correlation|abstract
상관표|n|correlation table|text
상관하다|v|care|emotion|을=about 에=about stative
상권|n|commercial district|place
상극|n|polar opposites|abstract|pl
상급|a|higher|quality
상급자|n|superior|person
상기|a|above|quality
상냥하다|a|kind|quality
상념|n|thoughts|idea|pl
상단|n|top|position|the prep=at
상담소|n|counseling center|building
상담실|n|counseling office|building
상담원|n|counselor|person
상담자|n|counselor|person
상대역|n|co-star|person
상대주의|n|relativism|idea|mass
상례|n|common practice|abstract|mass
상류층|n|upper class|group|the
상민|n|commoner|person
상반신|n|upper body|body
상반하다|v|conflict|state|vi
상병|n|corporal|title
상보|n|detailed report|info
상봉|n|reunion|meeting
상부|n|upper part|position|the adj=upper
상부|n|superiors|group|pl near:보고,지시,명령,보고하다
상비군|n|standing army|org
상생|n|shared growth|state|mass
상서롭다|a|auspicious|quality
상석|n|seat of honor|place|the
상속세|n|inheritance tax|money|mass
상속하다|v|inherit|act|에게=from
상수|n|constant|quantity
상수도|n|water supply|artifact
상수원|n|water source|water
상습|a|habitual|quality
상습적|a|habitual|quality
상시|adv|at all times|manner
상시|a|permanent|quality
상실감|n|sense of loss|emotion
상심하다|a|heartbroken|emotion
상아|n|ivory|substance|mass
상어|n|shark|animal
상업주의|n|commercialism|idea|mass
상업화|n|commercialization|change|mass
상여금|n|bonus|money
상용화|n|commercialization|change|mass
상위권|n|top ranks|position|pl the adj=top
상의|n|top|clothing
상의|n|consultation|speech|mass verb:없다,하다,거치다
상전|n|master|person
상정|n|introduction|act|mass
상존하다|v|persist|state|vi
상주하다|v|be stationed|state
상징물|n|symbol|artifact
상처받다|v|be hurt|emotion|에게=by 에=by
상체|n|upper body|body
상추|n|lettuce|food|mass
상충|n|conflict|state
상층|n|upper layer|position|adj=upper
상큼하다|a|refreshing|quality
상통하다|v|be in line|state|vi
상투|n|topknot|body
상투적|a|clichéd|quality
상품권|n|gift certificate|money
상품화|n|commercialization|change|mass
상하수도|n|water and sewage|artifact|mass
상한가|n|daily price limit|quantity|the
상한선|n|upper limit|quantity
상해|n|injury|disease
상해|name|Shanghai|city|near:중국,임시정부,북경
상혼|n|commercialism|quality|mass
상환하다|v|repay|transfer
상황실|n|situation room|building
상회하다|v|exceed|state
상흔|n|scar|disease
샅샅이|adv|thoroughly|manner
새것|n|new one|artifact
새까맣다|a|pitch-black|color
새끼손가락|n|little finger|body
새끼줄|n|straw rope|cord
새날|n|new day|day
새내기|n|newcomer|person
새댁|n|new bride|person|female
새바람|n|fresh wind|change
새벽녘|n|dawn|time|mass prep=at
새봄|n|new spring|time
새빨갛다|a|bright red|color
새삼스레|adv|anew|manner
새소리|n|birdsong|sound|mass
새싹|n|sprout|plant
새엄마|n|stepmother|kin|female
새우|n|shrimp|food|mass
새장|n|birdcage|artifact
새집|n|new house|building
새카맣다|a|pitch-black|color
새파랗다|a|deep blue|color
새하얗다|a|pure white|color
색감|n|color|color
색색|a|colorful|color
색시|n|bride|person|female
색연필|n|colored pencil|tool
색인|n|index|text
색조|n|hue|color
색종이|n|colored paper|artifact|mass
샌드위치|n|sandwich|food
샐러리맨|n|office worker|person
샘물|n|spring water|drink|mass
샘솟다|v|well up|event|vi
샘플|n|sample|artifact
샛강|n|side channel|water
샛길|n|side road|way
샛별|n|morning star|nature
생가|n|birthplace|building
생강|n|ginger|food|mass
생동감|n|liveliness|quality|mass
생동하다|a|vibrant|quality
생략|n|omission|act
생리학|n|physiology|field|mass
생리학적|a|physiological|quality
생머리|n|straight hair|body|mass
생모|n|birth mother|kin|female
생물학자|n|biologist|title
생방송|n|live broadcast|media
생산물|n|product|artifact
생산비|n|production cost|money
생산업체|n|producer|org
생산적|a|productive|quality
생산지|n|producing region|region
생산직|n|production job|act|adj=production
생생히|adv|vividly|manner
생성론적|a|generative|quality
생성적|a|generative|quality
생수|n|bottled water|drink|mass
생시|n|waking life|state|mass
생식기|n|genitals|body|pl
생신|n|birthday|day|prep=on
생약|n|herbal medicine|medicine|mass
생업|n|livelihood|act
생육|n|growth|change|mass
생장|n|growth|change|mass
생존권|n|right to live|law|the
생쥐|n|mouse|animal
생크림|n|whipped cream|food|mass
생태적|a|ecological|quality
생판|adv|completely|degree
생포하다|v|capture _ alive|act
생필품|n|daily necessities|artifact|pl
생활고|n|financial hardship|state|mass
생활력|n|ability to make a living|quality
생활비|n|living expenses|money|pl
생활상|n|way of life|state
생활수준|n|standard of living|state
생활양식|n|lifestyle|state
생활용품|n|household goods|artifact|pl
생활필수품|n|daily necessities|artifact|pl
생활화|n|daily practice|act|mass
생활화하다|v|make _ a habit|act
생활환경|n|living environment|state
생후|adv|after birth|manner
샤브샤브|n|shabu-shabu|food|mass
샤워기|n|shower|device
샤워실|n|shower room|building
샤워하다|v|take a shower|act|vi
샴페인|n|champagne|drink|mass
샴푸|n|shampoo|substance|mass
샵|n|shop|building
샷|n|shot|act
샹들리에|n|chandelier|artifact
서거|n|death|event
서구인|n|Westerner|person
서구적|a|Western|quality
서기장|n|general secretary|title
서남|n|southwest|position|the
서당|n|village school|building
서두|n|beginning|text|the prep=at
서러움|n|sorrow|emotion|mass
서로서로|adv|one another|manner
서론|n|introduction|text
서른|a|thirty|quantity
서막|n|prelude|event|의=to
서먹하다|a|awkward|quality
서문|n|preface|text
서법|n|calligraphy|field|mass
서부극|n|Western|media
서북|n|northwest|position|the
서북쪽|n|northwest|position|the
서브|n|serve|sport
서비스하다|v|offer|act
서사시|n|epic|text
서성거리다|v|pace around|motion
서성대다|v|pace around|motion
서성이다|v|pace around|motion
서술어|n|predicate|language
서슬|n|edge|quality
서슴없이|adv|without hesitation|manner
서식|n|form|text
서식|n|habitation|state|mass head:환경,밀도,범위,장소 near:동물,종
서식하다|v|live|state|vi stative
서약|n|pledge|speech
서약하다|v|pledge|speech|comp=to
서양식|a|Western-style|quality
서양인|n|Westerner|person
서예|n|calligraphy|field|mass
서울|name|Seoul|city
서원|n|Confucian academy|building
서자|n|illegitimate son|kin|male
서장|n|chief|title
서점|n|bookstore|building|prep=at
서정|n|lyricism|quality|mass adj=lyric
서정시|n|lyric poetry|text|mass
서정적|a|lyrical|quality
서커스|n|circus|meeting
서투르다|a|clumsy|quality|에=at 이=at
서툴다|a|poor|quality|에=at 이=at
서편|n|west side|position|the prep=on
서핑|n|surfing|sport|mass
석고|n|plaster|substance|mass
석궁|n|crossbow|weapon
석권하다|v|sweep|act
석등|n|stone lantern|artifact
석류|n|pomegranate|food
석방|n|release|act
석쇠|n|grill|tool|prep=on
석양|n|sunset|nature
석연하다|a|clear|quality
석영|n|quartz|substance|mass
석재|n|stone|substance|mass
석조|a|stone|quality
석학|n|eminent scholar|person
석호|n|lagoon|water
석회|n|lime|substance|mass
석회암|n|limestone|substance|mass
선각자|n|pioneer|person
선거법|n|election law|law
선거일|n|election day|day|mass prep=on
선거전|n|election campaign|event
선관위|n|election commission|org|the
선교회|n|missionary society|org
선구적|a|pioneering|quality
선대|n|previous generation|group|the
선도하다|v|lead|act
선동|n|incitement|act|mass
선동적|a|inflammatory|quality
선량하다|a|good|quality
선례|n|precedent|abstract
선망|n|envy|emotion|mass
선명히|adv|clearly|manner
선미|n|stern|position|the prep=at
선반|n|shelf|artifact|prep=on
선발대|n|advance party|group
선발전|n|trials|sport|pl
선방|n|save|sport
선별|n|screening|act|mass
선별하다|v|select|act
선불|n|advance payment|money|adj=prepaid
선상|n|line|position|prep=on
선상|a|onboard|quality|head:파티,생활,반란,식사
선서|n|oath|speech
선수촌|n|athletes' village|place
선술집|n|tavern|building
선실|n|cabin|building
선심|n|generosity|quality|mass
선악|n|good and evil|idea|mass
선언문|n|declaration|text
선의|n|goodwill|emotion|mass
선인|n|ancestor|person
선인장|n|cactus|plant
선입견|n|preconception|idea
선입관|n|preconception|idea
선적|n|shipment|transfer
선전물|n|propaganda material|text|mass
선점|n|preemption|act|mass
선점하다|v|secure _ first|act
선정적|a|sensational|quality
선제|a|preemptive|quality
선지자|n|prophet|title
선진적|a|advanced|quality
선집|n|anthology|text
선착순|n|first-come, first-served basis|abstract|로=on
선착장|n|dock|place|prep=at
선처|n|leniency|act|mass
선천성|a|congenital|quality
선천적|a|innate|quality
선체|n|hull|vehicle
선출|n|election|act
선친|n|late father|kin|male
선택적|a|selective|quality
선포|n|declaration|speech
선풍|n|sensation|event
선풍적|a|sensational|quality
선행하다|v|precede|state|에=obj
선호|n|preference|emotion|에=for
선호도|n|preference|quantity|에=for
선회하다|v|circle|motion
선회하다|v|shift|change|vi 로=to near:입장,방향,정책,방침
선후배|n|seniors and juniors|group|pl
섣부르다|a|hasty|quality
섣불리|adv|rashly|manner
설거지하다|v|do the dishes|act|vi
설계사|n|planner|person
설교|n|sermon|speech
설레설레|adv|from side to side|manner
설레이다|v|flutter|emotion|vi
설립자|n|founder|person
설명서|n|manual|text
설명회|n|information session|meeting|prep=at
설문지|n|questionnaire|text
설법|n|sermon|speech
설상가상|adv|to make matters worse|link
설상가상으로|adv|to make matters worse|link
설원|n|snowfield|land
설전|n|war of words|speech
설탕물|n|sugar water|drink|mass
설혹|adv|even|link
섬광|n|flash|nature
섬나라|n|island nation|country
섬사람|n|islander|person
섬유질|n|fiber|substance|mass
섭렵하다|v|explore _ widely|act
섭외|n|casting|act|mass
성가|n|hymn|media
성가시다|a|annoying|quality
성곽|n|fortress wall|building
성관계|n|sex|act|mass
성교|n|sexual intercourse|act|mass
성군|n|wise king|person|male
성깔|n|temper|quality
성나다|a|angry|emotion
성내다|v|get angry|emotion|vi 에게=at
성냥|n|match|tool
성냥갑|n|matchbox|artifact
성년|n|adulthood|time|mass
성님|n|brother|kin
성단|n|star cluster|nature
성대|n|vocal cords|body|pl
성대하다|a|grand|quality
성도|n|believer|person
성도|n|provincial capital|city|near:성,중국
성리학|n|Neo-Confucianism|idea|mass
성매매|n|prostitution|crime|mass
성명서|n|statement|text
성묘|n|visit to ancestral graves|act
성문|n|castle gate|building|prep=at
성문법|n|written law|law|mass
성미|n|temper|quality
성벽|n|wall|building|prep=on
성비|n|sex ratio|quantity
성사하다|v|accomplish|act
성사되다|v|materialize|event|vi
성생활|n|sex life|state
성성하다|a|gray|color
성수기|n|peak season|time|the prep=during
성숙|n|maturity|state|mass
성숙도|n|maturity|quantity|mass
성실|n|sincerity|quality|mass
성실성|n|diligence|quality|mass
성실히|adv|faithfully|manner
성씨|n|surname|info
성악|n|vocal music|media|mass
성역|n|sanctuary|place
성운|n|nebula|nature
성인병|n|lifestyle disease|disease
성자|n|saint|person
성장기|n|growth period|time|prep=during
성장세|n|growth|change|mass
성적표|n|report card|text
성전|n|temple|building
성전|n|holy war|event|near:지하드,이슬람,선포하다,십자군
성주|n|castle lord|person
성직자|n|cleric|person
성징|n|sexual characteristics|quality|pl
성차|n|gender difference|quality
성찰하다|v|reflect|thought|을=on
성체|n|adult|animal
성체|n|Eucharist|event|the near:미사,성사,교회,가톨릭
성추행|n|sexual harassment|crime|mass
성추행하다|v|molest|crime
성충|n|adult insect|animal
성취감|n|sense of accomplishment|emotion
성큼|adv|in a big stride|manner
성큼성큼|adv|with long strides|manner
성탄절|name|Christmas|day|prep=at
성패|n|success or failure|event|the
성폭행하다|v|rape|crime
성함|n|name|info
성행위|n|sexual activity|act|mass
성행하다|a|prevalent|state
성형|n|plastic surgery|act|mass
성형|n|molding|act|mass near:플라스틱,금형,사출,공정
성형 수술|n|plastic surgery|act|mass
성형외과|n|plastic surgery clinic|building
성호|n|sign of the cross|act|the
성호르몬|n|sex hormone|substance
성화|n|Olympic torch|artifact|the
성화|n|nagging|speech|mass near:엄마,부모,아내,이기다
성황|n|great success|event
성희롱|n|sexual harassment|crime|mass
세간|n|public|group|the
세계사|n|world history|field|mass
세계사적|a|world-historical|quality
세계인|n|people around the world|group|pl
세공|n|craftsmanship|act|mass
세관|n|customs|org|mass prep=at
세기말|n|end of the century|time|the prep=at
세뇌|n|brainwashing|act|mass
세단|n|sedan|vehicle
세대교체|n|generational shift|change
세도|n|power|abstract|mass
세력화|n|empowerment|change|mass
세련미|n|sophistication|quality|mass
세련하다|v|refine|act
세련되다|a|sophisticated|quality
세면대|n|sink|artifact
세무서|n|tax office|org
세밀하다|a|detailed|quality
세배|n|New Year's bow|act
세법|n|tax law|law
세부적|a|detailed|quality
세분하다|v|subdivide|act|로=into
세분화|n|segmentation|change|mass
세상사|n|worldly affairs|event|pl
세상살이|n|life|state|mass
세세하다|a|detailed|quality
세속적|a|secular|quality
세손|n|royal grandson|kin|male
세수하다|v|wash one's face|act|vi
세숫대야|n|washbasin|artifact
세습|n|hereditary succession|transfer|mass adj=hereditary
세시|a|seasonal|quality
세심히|adv|carefully|manner
세율|n|tax rate|quantity
세이브|n|save|sport
세인|n|public|group|the
세일|n|sale|event
세입자|n|tenant|person
세차|n|car wash|act
세척|n|cleaning|act|mass
세척하다|v|wash|act
세출|n|expenditure|money|mass
세탁|n|laundry|act|mass
세탁하다|v|wash|act
세탁하다|v|launder|crime|obj:돈,자금
세태|n|social trends|state|pl
세트장|n|set|place|prep=on
세팅|n|setting|act
섹시하다|a|sexy|quality
센서|n|sensor|device
센스|n|sense|quality|mass
셀|n|cell|artifact
셀프|a|self-service|quality
셈|n|calculation|thought
셋이|adv|in a group of three|manner
셔터|n|shutter|device
셔틀버스|n|shuttle bus|vehicle|prep=on
소각|n|incineration|act|mass
소개서|n|letter of introduction|text
소견|n|opinion|idea
소경|n|blind person|person
소고기|n|beef|food|mass
소곤거리다|v|whisper|speech
소관|n|jurisdiction|law|mass
소국|n|small country|country
소굴|n|den|place
소극장|n|small theater|building
소급|a|retroactive|quality
소급하다|v|date back|state|vi 로=to
소기|a|desired|quality
소나기|n|shower|weather
소나타|n|sonata|media
소녀상|n|statue of a girl|artifact
소년기|n|boyhood|time|mass
소농|n|small farmer|person
소달구지|n|oxcart|vehicle
소대장|n|platoon leader|title
소도구|n|prop|tool
소독|n|disinfection|act|mass
소라|n|conch|animal
소란스럽다|a|noisy|quality
소망하다|v|wish|emotion|을=for stative
소매점|n|retail store|building
소매치기|n|pickpocket|person
소명|n|calling|abstract
소명|n|explanation|speech|near:혐의,의혹,기회,자료
소모|n|consumption|act|mass
소모하다|v|consume|act
소방관|n|firefighter|person
소방차|n|fire truck|vehicle
소비량|n|consumption|quantity|mass
소비세|n|consumption tax|money
소비재|n|consumer goods|artifact|pl
소산|n|product|abstract
소상하다|a|detailed|quality
소생|n|resuscitation|event|mass
소생|n|offspring|kin|mass near:왕비,후궁,부인,아들
소생하다|v|revive|change|vi
소소하다|a|small|quality
소속하다|v|belong|state|vi 에=to stative
소속되다|v|belong|state|vi 에=to stative
소수점|n|decimal point|quantity
소스라치다|v|be startled|emotion
소시민|n|ordinary citizen|person
소시민적|a|petit bourgeois|quality
소시지|n|sausage|food
소실|n|loss|event
소실하다|v|lose|event
소심하다|a|timid|quality
소아과|n|pediatrics|field|mass adj=pediatric
소액|n|small sum|money|adj=small
소양|n|knowledge|quality|mass
소외감|n|sense of alienation|emotion
소외하다|v|marginalize|act|에서=from
소용돌이치다|v|swirl|motion|vi
소원하다|a|estranged|state|와=from
소원하다|v|wish|emotion|을=for obj:*
소유물|n|possession|artifact
소유주|n|owner|person
소인|n|child|person
소인|n|postmark|info|near:우편,편지,우표
소인|n|predisposition|quality|mod:유전적
소일거리|n|pastime|act
소임|n|duty|abstract
소자|n|device|device
소장파|n|junior members|group|pl
소장하다|v|own|state|stative
소장되다|v|be housed|state
소재지|n|location|place
소재지|n|seat|city|mod:도청,군청,정부,시청
소재하다|v|be located|state
소절|n|bar|media
소제|n|cleaning|act|mass
소주병|n|soju bottle|artifact
소주잔|n|soju glass|artifact
소지자|n|holder|person
소지품|n|belongings|artifact|pl
소지하다|v|carry|state
소진|n|exhaustion|state|mass
소집|n|call-up|act
소집하다|v|convene|act
소추|n|prosecution|law|mass
소탈하다|a|unassuming|quality
소포|n|package|artifact
소폭|adv|slightly|manner
소폭|a|slight|size
소프트볼|n|softball|sport|mass
소행|n|act|act
소행성|n|asteroid|nature
소형차|n|compact car|vehicle
소형화|n|miniaturization|change|mass
소홀|n|negligence|quality|mass
소홀하다|a|negligent|quality|에=in
소화기|n|fire extinguisher|device
소화기|n|digestive system|body|the adj=digestive head:질환,내과,증상,계통,장애
소환하다|v|summon|act
속공|n|fast break|sport
속국|n|vassal state|country
속내|n|true intentions|emotion|pl
속도감|n|sense of speed|quality
속되다|a|vulgar|quality
속물|n|snob|person
속박|n|bondage|state|mass
속보|n|breaking news|info|mass
속사정|n|inside story|info
속삭임|n|whisper|sound
속살|n|flesh|body|mass
속설|n|popular belief|idea
속세|n|secular world|place|the
속셈|n|ulterior motive|idea
속속들이|adv|inside out|manner
속수무책|a|helpless|state
속수무책으로|adv|helplessly|manner
속임수|n|trick|act
속칭|a|so-called|quality
손가락질|n|finger-pointing|act|mass
손금|n|palm lines|body|pl
손꼽다|v|count|thought|로=as
손녀|n|granddaughter|kin|female
손놀림|n|hand movement|act
손대다|v|touch|act|에=obj
손들다|v|raise one's hand|act|vi
손등|n|back of the hand|body|the prep=on
손때|n|finger marks|substance|pl
손맛|n|homemade taste|quality
손목시계|n|watch|device
손뼉|n|hands|body|pl
손뼉+을 치다|v|clap|act|vi
손색|n|inferiority|quality|mass
손수레|n|handcart|vehicle
손아귀|n|grip|body
손아래|a|younger|quality
손익|n|profit and loss|money|mass
손전등|n|flashlight|device
손질|n|care|act|mass
손짓하다|v|gesture|act|vi
솔깃하다|a|tempting|quality
솔루션|n|solution|software
솔밭|n|pine grove|land
솔숲|n|pine forest|land
솔잎|n|pine needle|plant
솜|n|cotton|substance|mass
솜털|n|down|body|mass
송|n|song|media
송|name|Song|country|near:중국,당,왕조,고려,원
송곳|n|awl|tool
송곳니|n|fang|body
송구스럽다|a|sorry|emotion
송금|n|remittance|transfer
송금하다|v|transfer|transfer|로=to
송두리째|adv|completely|manner
송사|n|lawsuit|law
송수화기|n|handset|device
송어|n|trout|animal
송장|n|invoice|text
송장|n|corpse|body|near:죽다,무덤,관
송전탑|n|transmission tower|building
송치하다|v|refer|transfer
송판|n|pine board|artifact
송편|n|songpyeon|food|mass
송환|n|repatriation|transfer|mass
솥|n|pot|tool
쇄도하다|v|pour in|event|vi
쇄신|n|reform|change|mass
쇠락하다|v|decline|change|vi
쇠붙이|n|metal|substance|mass
쇠약|n|weakness|state|mass
쇠약하다|a|frail|state
쇠줄|n|iron chain|cord
쇠창살|n|iron bars|artifact|pl
쇠퇴|n|decline|change
쇠하다|v|decline|change|vi
쇳소리|n|metallic sound|sound
쇼윈도|n|store window|artifact
쇼킹하다|a|shocking|quality
쇼트|n|shot|media
쇼핑몰|n|shopping mall|building|prep=at
쇼핑하다|v|shop|act|을=for
숏|n|shot|media
수감자|n|prisoner|person
수감하다|v|imprison|act
수강|n|enrollment|act|mass adj=course
수강생|n|student|person
수개월|n|several months|duration|pl
수거|n|collection|act|mass
수거하다|v|collect|act
수공|n|handwork|act|mass
수공업|n|handicraft|field|mass
수괴|n|ringleader|person
수구|n|water polo|sport|mass
수구|a|reactionary|quality|head:세력,보수,언론
수군거리다|v|whisper|speech
수그러들다|v|subside|change|vi
수그리다|v|lower|act
수긍하다|v|accept|thought|에=obj
수기|n|memoir|text
수난|n|suffering|event|mass
수납|n|storage|act|mass
수녀원|n|convent|building
수놓다|v|embroider|act
수뇌부|n|leadership|group|the
수도승|n|monk|person
수도자|n|monk|person
수돗가|n|water tap|place|prep=at
수동|a|manual|quality
수동으로|adv|manually|manner
수동식|a|manual|quality
수락하다|v|accept|act
수량|n|quantity|quantity
수렁|n|quagmire|land
수레바퀴|n|wheel|artifact
수려하다|a|beautiful|quality
수력|n|hydropower|nature|mass adj=hydroelectric
수련원|n|training center|building
수련하다|v|train|act
수렴|n|convergence|change|mass
수렴|n|collection|act|mass mod:의견,여론
수렴하다|v|converge|change|vi 로=to 에=to
수렴하다|v|gather|act|obj:의견,여론,민의
수렵|n|hunting|act|mass
수령하다|v|receive|act
수록|n|inclusion|act|mass
수료|n|completion|event|mass
수료생|n|graduate|person
수료하다|v|complete|act
수류탄|n|grenade|weapon
수리비|n|repair cost|money
수마|n|flood|event
수만|a|tens of thousands of|quantity
수매|n|purchase|transfer
수면제|n|sleeping pill|medicine
수모|n|humiliation|emotion|mass
수목|n|trees|plant|pl
수몰|n|submersion|event|mass adj=submerged
수묵|n|ink|substance|mass
수묵화|n|ink painting|media
수문|n|floodgate|artifact
수박|n|watermelon|food
수배|n|manhunt|act|adj=wanted
수배자|n|wanted person|person
수배하다|v|put _ on the wanted list|act
수백만|a|millions of|quantity
수비대|n|garrison|org
수비수|n|defender|title
수비진|n|defense|group
수사관|n|investigator|title
수사력|n|investigative resources|quality|pl
수사본부|n|investigation headquarters|org|pl
수산업|n|fishing industry|field|the
수상기|n|television set|device
수상작|n|winning work|media
수선|n|repair|act
수세미|n|scouring pad|tool
수소문하다|v|ask around|speech|을=for
수속|n|procedure|act
수송기|n|transport plane|vehicle
수송하다|v|transport|transfer|로=to
수수하다|a|plain|quality
수수하다|v|accept|act|에게=from obj:*
수순|n|procedure|abstract
수술실|n|operating room|building
수술하다|v|operate|act|을=on
수시|n|early admission|event|mass
수식|n|formula|info
수식어|n|modifier|language
수신기|n|receiver|device
수신료|n|license fee|money
수신자|n|recipient|person
수십만|a|hundreds of thousands of|quantity
수압|n|water pressure|quantity|mass
수양|n|self-discipline|act|mass
수억|a|hundreds of millions of|quantity
수업료|n|tuition|money|mass
수여|n|conferment|transfer|mass
수역|n|waters|water|pl
수영복|n|swimsuit|clothing
수온|n|water temperature|quantity
수완|n|skill|quality|mass
수요자|n|consumer|person
수용기|n|receptor|body
수용소|n|camp|building
수용액|n|aqueous solution|substance
수육|n|boiled meat|food|mass
수은|n|mercury|substance|mass
수은주|n|mercury|quantity|the
수의|n|shroud|clothing
수의|n|prison uniform|clothing|near:법정,구치소,교도소,피고인
수익금|n|proceeds|money|pl
수익성|n|profitability|quality|mass
수일|n|several days|duration|pl
수임|n|acceptance of a case|act|mass
수입액|n|import value|money
수입품|n|imported goods|artifact|pl
수장하다|v|bury _ at sea|act
수재|n|prodigy|person
수재|n|flood damage|event|mass near:홍수,피해,의연금,복구
수적|a|numerical|quality
수정란|n|fertilized egg|body
수정안|n|amendment|law
수제|a|handmade|quality
수제비|n|sujebi|food|mass
수족관|n|aquarium|building
수종|n|tree species|plant
수주하다|v|win an order|act|을=for
