스마트|a|smart|quality
스마트폰|n|smartphone|device|prep=on
스며들다|v|seep|motion|vi 에=into 로=into
스승|n|teacher|kin
스위치|n|switch|device
스치다|v|brush|motion|을=past 에=against
스치다|v|cross|event|subj:생각,기억 obj:머리,뇌리
스캔들|n|scandal|event
스케줄|n|schedule|plan
스크린|n|screen|device|prep=on
스키|n|skiing|sport|mass adj=ski
스키+를 타다|v|ski|act|vi
스타일|n|style|abstract
스튜디오|n|studio|building
스트레스|n|stress|emotion|mass
스트레스+를 받다|v|get stressed|emotion|vi
스티커|n|sticker|artifact
스피커|n|speaker|device
슬그머니|adv|quietly|manner
슬다|v|form|change|vi 에=on
녹+이 슬다|v|rust|change|vi
슬쩍|adv|stealthily|manner
슬프다|a|sad|emotion
슬픔|n|sadness|emotion|mass
습격하다|v|attack|act
습관|n|habit|abstract|comp=of
습기|n|moisture|substance|mass
습도|n|humidity|quantity|mass
습득|n|acquisition|act|mass
습득하다|v|acquire|act
승|n|win|event
승객|n|passenger|person
승리하다|v|win|event|vi 에게=against
승무원|n|crew member|person
승무원|n|flight attendant|person|near:기내,항공사,객실
승부|n|match|sport
승인|n|approval|act|mass
승인하다|v|approve|act
승점|n|point|quantity
승진|n|promotion|event
승진하다|v|be promoted|event|로=to 에=to
시가|n|market value|money|mass
시가|n|cigar|artifact|verb:피우다,물다 near:담배,쿠바
시가|n|poetry|text|mass near:문학,고전
시가지|n|urban area|city
시각적|a|visual|quality
시간대|n|time slot|time
시간대|n|time zone|time|near:표준시,시차,표준,동부,태평양
시간적|a|temporal|quality
시공|n|construction|act|mass
시공|n|time and space|abstract|mass verb:초월하다,넘다,넘나들다
시국|n|political situation|state
시급하다|a|urgent|quality
시끄럽다|a|noisy|quality
시끄럽다|a|loud|quality|subj:소리,음악,목소리
시나리오|n|scenario|plan
시나리오|n|screenplay|text|verb:쓰다,읽다 near:영화,감독,작가,배우
시내버스|n|city bus|vehicle|prep=on
시늉|n|pretense|act|comp=of
시대적|a|historical|quality
시도|n|attempt|act|comp=to 에=at
시도|n|cities and provinces|region|pl mod:전국,각 head:교육청,지사,교육감
시동|n|ignition|act|mass
시동+을 걸다|v|start the engine|act|vi
시들다|v|wither|change|vi
시디|n|CD|media|prep=on
시디롬|n|CD-ROM|media|prep=on
시력|n|eyesight|perception|mass
시련|n|ordeal|problem
시론|n|commentary|text
시멘트|n|cement|substance|mass
시범|n|demonstration|act|adj=pilot
시비|n|dispute|speech
시비|n|right and wrong|abstract|mass verb:가리다,따지다
시비+를 걸다|v|pick a fight|act|에게=with
시사|n|current affairs|info|pl
시사하다|v|suggest|speech|stative
시사회|n|preview|meeting|prep=at
시상|n|awarding|act|mass
시상|n|thalamus|body|the near:뇌,피질,신경
시상식|n|awards ceremony|meeting|prep=at
시세|n|market price|money
시소|n|seesaw|artifact|prep=on
시속|n|speed|quantity|prep=at
시신|n|body|body
시야|n|view|perception|mass
시야|n|horizons|idea|pl verb:넓히다,넓어지다
시어머니|n|mother-in-law|kin|female
시에프|n|commercial|media
시원하다|a|cool|quality
시원하다|a|refreshing|quality|subj:국물,맛,@drink
시원하다|a|relieved|emotion|subj:속,마음,가슴
시위대|n|protesters|group|pl
시인하다|v|admit|speech
시일|n|time|duration|mass
시적|a|poetic|quality
시정|n|correction|act|adj=corrective
시정|n|city administration|act|mass near:시장,시민,시의회
시조|n|founder|person
시조|n|sijo|text|mass near:시,문학,가사,읊다,짓다
시중|n|market|place|the prep=on adj=commercial
시중+을 들다|v|wait|act|의=on 에게=on
시집|n|poetry collection|text
시집|n|in-laws|kin|pl near:며느리,시어머니,친정,남편,식구
시집+을 가다|v|get married|act|에게=to
시집가다|v|get married|act|에게=to
시책|n|policy|plan
시청|n|city hall|building|bare prep=at
시청|n|viewing|perception|mass near:텔레비전,TV,방송,영상,프로그램,드라마 head:시간,등급
시청률|n|ratings|quantity|pl
시청자|n|viewer|person
시청하다|v|watch|perception
시체|n|body|body
시초|n|beginning|event
시커멓다|a|pitch-black|color
시합|n|match|sport
시행|n|implementation|act|mass
식|n|way|abstract
식|n|ceremony|meeting|prep=at verb:올리다,거행하다,끝나다,치르다,참석하다
식|n|equation|info|near:함수,변수,계산,대입하다,값,방정식
식구|n|family member|kin
식다|v|cool|change|vi
식다|v|get cold|change|vi subj:@food
식민|a|colonial|quality
식사하다|v|eat|act|vi
식생활|n|diet|act
식욕|n|appetite|state
식탁|n|table|artifact|prep=on
신경계|n|nervous system|body|the
신고하다|v|report|speech|에=to
신고하다|v|declare|speech|에=to arg:세관 obj:소득,재산,물품
신규|a|new|quality
신기하다|a|amazing|quality
신년|n|new year|time|the adj=New_Year's
신념|n|belief|idea|에=in
신다|v|wear|act
신당|n|new party|org
신도|n|believer|person
신도시|n|new town|city
신랑|n|groom|person|male
신뢰|n|trust|emotion|mass 에=in
신뢰성|n|reliability|quality|mass
신뢰하다|v|trust|emotion|stative
신문사|n|newspaper|org|prep=at
신발|n|shoes|clothing|pl adj=shoe
신병|n|recruit|person
신병|n|custody|state|mass verb:확보하다,인도하다,넘기다 head:인도,확보,처리
신분|n|status|state|mass
신분|n|identity|state|verb:숨기다,확인하다,밝히다,속이다,감추다 head:확인,위조
신분증|n|ID|text
신비|n|mystery|abstract
신비롭다|a|mysterious|quality
신비하다|a|mysterious|quality
신사|n|gentleman|person|male
신사|n|shrine|building|prep=at near:야스쿠니,참배,참배하다,일본,사찰,절,교토
신상|n|personal details|info|pl adj=personal
신생아|n|newborn|person
신석기|a|Neolithic|time
신선하다|a|fresh|quality
신설|n|establishment|act|mass adj=new
신설하다|v|establish|act
신성|n|divinity|quality|mass adj=holy
신성|n|nova|nature|near:별,폭발,항성
신성하다|a|sacred|quality
신세|n|plight|state
신세+를 지다|v|be indebted|state|에게=to
신세대|n|new generation|group
신소재|n|new material|substance
신속하다|a|quick|quality
신속히|adv|quickly|manner
신앙|n|faith|idea|mass 에=in
신약|n|new drug|medicine
신약|n|New Testament|text|the near:성경,성서,구약,예수
신원|n|identity|info
신음|n|groan|sound
신인|n|rookie|person
신임|a|new|quality
신임|n|confidence|emotion|mass verb:얻다,받다,잃다,묻다,두텁다 head:투표
신입|a|new|quality
신입생|n|freshman|person
신자|n|believer|person
신장|n|kidney|body
신장|n|height|quantity|mass near:체중,센티미터,cm,평균,몸무게
신장|n|growth|change|mass mod:매출,인권,수출,권익,국력
신종|a|new|quality
신중하다|a|cautious|quality|에=about
신청하다|v|apply|act|을=for 에=to
신청하다|v|request|act|obj:영장,노래,면담,상담,환불
신체적|a|physical|quality
신축|n|new construction|act|mass adj=new
신춘문예|n|spring literary contest|meeting
신탁|n|trust|money
신탁|n|oracle|speech|near:신,델포이,아폴론,신전
신하|n|subject|person
신학|n|theology|field|mass adj=theological
신호등|n|traffic light|device|prep=at
신혼|a|newlywed|quality
신흥|a|emerging|quality
실|n|thread|cord|mass
실|n|room|building|mod:인 near:객실,호텔
실|n|loss|abstract|near:득
실감|n|sense of reality|emotion
실감+이 나다|v|feel real|state|vi stative
실감하다|v|realize|thought
실례|n|discourtesy|act
실례|n|example|info|verb:들다,보이다
실로|adv|truly|degree
실리콘|n|silicon|substance|mass
실마리|n|clue|info|의=to
실망|n|disappointment|emotion|mass
실망스럽다|a|disappointing|emotion
실망하다|a|disappointed|emotion|에=with 에게=in
실명|n|real name|info
실명|n|blindness|disease|mass near:눈,시력,녹내장,망막,당뇨병
실명제|n|real-name system|law
실무|n|practical work|act|mass adj=working-level
실물|n|real thing|concrete|the adj=real
실사|n|inspection|act
실사|a|live-action|quality|head:영화,드라마,촬영 near:애니메이션
실상|n|reality|state
실상|adv|in fact|link
실세|n|power broker|person
실속|n|substance|quality|mass
실수|n|mistake|act
실수|n|real number|quantity|near:복소수,함수,정수,유리수,집합,허수
실수하다|v|make a mistake|act|vi
실시|n|implementation|act|mass
실시간|n|real time|time|mass adj=real-time
실업|n|unemployment|state|mass
실업자|n|unemployed person|person
실용적|a|practical|quality
실은|adv|actually|link
실장|n|director|title
실적|n|performance|quantity|mass
실적|n|earnings|money|pl near:분기,주가,영업,매출,발표
실정|n|situation|state
실제적|a|practical|quality
실종|n|disappearance|event|adj=missing
실종자|n|missing person|person
실종하다|v|go missing|event|vi
실질적|a|substantial|quality
실질적|a|practical|quality|head:도움,방안,대책,조치
실천적|a|practical|quality
실천하다|v|practice|act
실체|n|true nature|abstract
실컷|adv|to one's heart's content|manner
실태|n|actual conditions|state|pl
실패|n|failure|event
실패하다|v|fail|event|vi 에=in comp=to
실행|n|execution|act|mass
실행하다|v|carry out|act
실행하다|v|run|act|obj:@software,프로그램,명령,코드
실험실|n|laboratory|building
실험하다|v|test|act
실현|n|realization|act|mass
실현하다|v|realize|act
심|n|core|artifact
심|n|trial|meeting|near:재판,법원,선고,판결,선고하다,재판부
심각성|n|seriousness|quality|mass
심경|n|feelings|emotion|pl
심리적|a|psychological|quality
심리학|n|psychology|field|mass adj=psychological
심부름|n|errand|act
심성|n|nature|quality
심신|n|mind and body|body|mass
심심하다|a|bored|emotion
심심하다|a|deep|quality|subj:사과,감사,위로,유감,애도,조의
심심하다|a|bland|quality|subj:맛,@food
심오하다|a|profound|quality
심의|n|review|act
심장|n|heart|body
심정|n|feelings|emotion|pl
심층|a|in-depth|quality
심판|n|referee|person
심판|n|judgment|act|mass verb:받다,내리다 mod:최후,법,역사,국민,신,정권
심판|n|trial|meeting|mod:탄핵,헌법,행정
심화|n|deepening|change|mass adj=advanced
십상|a|likely|quality|comp=to
십자가|n|cross|artifact|prep=on
싱겁다|a|bland|quality
싱글|n|single|media
싱싱하다|a|fresh|quality
싸구려|a|cheap|quality
싸늘하다|a|cold|quality
싸이다|v|be wrapped|state|에=in 로=in
싹|n|sprout|plant
싹|adv|completely|degree
싹트다|v|sprout|change|vi
쌀|n|rice|food|mass
쌍|n|pair|quantity
쌍둥이|n|twins|kin|pl adj=twin
썩|adv|very|degree
썩다|v|rot|change|vi
썰다|v|slice|act|로=into
쏘아보다|v|glare|perception|을=at
쏟다|v|pour|act|에=into
쏟다|v|spill|act|에=on obj:@drink,물,국
쏟다|v|devote|act|에=to 에게=to obj:노력,힘,시간,정성,관심,열정,애정
쏟다|v|shed|act|obj:눈물
쏠리다|v|be focused|state|에=on 로=on 에게=on
쏠리다|v|lean|motion|vi 로=to subj:몸,@vehicle,무게
쑤시다|v|ache|state|vi
쑤시다|v|poke|act|obj:*
쑥|n|mugwort|plant|mass
쑥|adv|suddenly|manner
쑥스럽다|a|embarrassed|emotion
쓰다듬다|v|stroke|act
쓰레기|n|trash|substance|mass
쓰레기|n|waste|substance|mass mod:음식물,플라스틱,생활,산업 head:처리,배출,매립
쓰레기통|n|trash can|artifact
쓸다|v|sweep|act
쓸데없다|a|useless|quality
쓸모|n|use|quality|mass
쓸모+가 없다|a|useless|quality
쓸모+가 있다|a|useful|quality
쓸쓸하다|a|lonely|emotion
씁쓸하다|a|bitter|emotion
씌다|v|be written|state|에=on
씌다|v|be possessed|state|에=by 이=by near:귀신,악마
씌우다|v|put|act|에=on 에게=on
씨|n|seed|plant
씨앗|n|seed|plant
씩|adv|with a grin|manner
씬|n|scene|media
씹다|v|chew|act
씹다|v|ignore|act|obj:문자,메시지,연락,전화,말
아끼다|v|save|act
아끼다|v|cherish|emotion|stative obj:@person,@animal,물건,서로
아끼다|v|spare|act|obj:노력,지원,칭찬,투자,찬사,조언
아나운서|n|announcer|title
아냐|intj|no|speech
아뇨|intj|no|speech
아늑하다|a|cozy|quality
아니야|intj|no|speech
아니요|intj|no|speech
아담하다|a|small|size
아득하다|a|distant|quality
아랑곳하다|v|care|thought|에=about 을=about stative
아래쪽|n|bottom|position|the prep=at adj=lower
아래층|n|floor below|building|the prep=on adj=downstairs
아르바이트|n|part-time job|act
아르바이트+를 하다|v|work part-time|act|vi
아마추어|n|amateur|person
아무래도|adv|probably|frequency
아무렇다|a|concerned|state
아무렇지 않다|a|fine|state
아무튼|adv|anyway|link
아버님|n|father|kin|male
아비|n|father|kin|male
아쉬움|n|regret|emotion|mass
아슬아슬하다|a|risky|quality
아슬아슬하다|a|narrow|quality|subj:승리,차이,승부
아아|intj|ah|speech
아유|intj|oh|speech
아이고|intj|oh dear|speech
아이디어|n|idea|idea
아이보리|n|ivory|color|mass
아주머니|n|lady|person|female
아카데미|n|academy|org
아트|n|art|field|mass
아티스트|n|artist|person
아편|n|opium|medicine|mass
아픔|n|pain|emotion|mass
악|n|evil|abstract|mass
악+을 쓰다|v|scream|speech|vi
악기|n|instrument|instrument
악당|n|villain|person
악마|n|devil|person
악몽|n|nightmare|event
악수|n|handshake|act
악수+를 하다|v|shake hands|act|vi
악순환|n|vicious cycle|problem
악역|n|villain|person
악하다|a|evil|quality
악화|n|deterioration|change|mass
악화하다|v|worsen|change|vi
안간힘|n|desperate effort|act
안간힘+을 쓰다|v|struggle|act|vi comp=to
안개|n|fog|weather|mass
안건|n|agenda item|plan
안경|n|glasses|clothing|pl
안기다|v|give|transfer
안기다|v|be held|state|에=in 에게=by arg:품,팔,가슴
안내|n|guidance|info|mass adj=information
안내하다|v|guide|transfer|로=to
안내하다|v|explain|speech|obj:방법,절차,내용,정보,사항
안녕히|adv|safely|manner
안도|n|relief|emotion|mass
안되다|v|go badly|event|vi
안되다|a|unfortunate|emotion|subj:@person near:참,불쌍하다
안목|n|discerning eye|quality|에=for
안방|n|master bedroom|building
안보|n|security|state|mass
안심|n|relief|emotion|mass
안심|n|tenderloin|food|mass near:스테이크,등심,소고기,돼지고기,고기
안심하다|v|feel relieved|emotion|vi
안쓰럽다|a|pitiful|emotion
안전성|n|safety|quality|mass
안전하다|a|safe|quality|에서=from 에=from
안정적|a|stable|quality
안정하다|v|stabilize|change
안정화|n|stabilization|change|mass
안주|n|bar snack|food
안쪽|n|inside|position|the prep=on adj=inner
안타|n|hit|sport
안팎|n|inside and outside|position|mass
앉히다|v|seat|act|에=on
않다|v|not do|act
알|n|egg|food
알|n|pill|medicine|near:약,복용하다
알루미늄|n|aluminum|substance|mass
알맞다|a|suitable|quality|에=for 에게=for
알맹이|n|substance|abstract|mass
알몸|n|naked body|body
알아내다|v|find out|thought
알아듣다|v|understand|thought|stative
알아주다|v|appreciate|thought|stative
알아차리다|v|notice|perception
알아채다|v|notice|perception
알차다|a|fruitful|quality
알코올|n|alcohol|substance|mass
알파벳|n|alphabet|language
앓다|v|suffer|state|을=from 로=from
암|n|cancer|disease|mass
암살|n|assassination|crime
암석|n|rock|nature
암시|n|hint|info
암시하다|v|imply|speech
암컷|n|female|animal
암호|n|code|info
암호|n|password|info|verb:입력하다,변경하다,잊다,설정하다 near:로그인,계정
암호화|n|encryption|act|mass
암흑|n|darkness|state|mass adj=dark
압도적|a|overwhelming|quality
압도하다|v|overwhelm|act
압박|n|pressure|act|mass 에=on
압수|n|seizure|act
앞길|n|road ahead|way|the
앞날|n|future|time
앞당기다|v|move _ up|act|로=to
앞뒤|n|front and back|position|the
앞세우다|v|put _ forward|act
앞장서다|v|take the lead|act|vi 에=in
앞쪽|n|front|position|the prep=at adj=front
애니메이션|n|animation|media|mass adj=animated
애매하다|a|ambiguous|quality
애원하다|v|beg|speech|에게=obj comp=objto 을=for
애인|n|lover|kin
애정|n|affection|emotion|mass 에=for
애착|n|attachment|emotion|에=to
애초|n|beginning|time|the adj=original
애초|adv|originally|frequency
애초에|adv|in the first place|manner
액|n|liquid|substance
액|n|misfortune|problem|mass verb:막다,쫓다,물리치다
액세서리|n|accessory|clothing
액션|n|action|act|mass
액수|n|amount|money
액체|n|liquid|substance
앱|n|app|software
앵무새|n|parrot|animal
야간|n|night|time|bare prep=at
야구|n|baseball|sport|mass
야권|n|opposition|org|the
야기하다|v|cause|act
야단|n|fuss|event
야단+을 치다|v|scold|speech|에게=obj
야단+을 맞다|v|be scolded|event|에게=by
야생|n|wild|place|the adj=wild
야심|n|ambition|emotion|comp=to
야외|n|outdoors|place|the adj=outdoor
야채|n|vegetables|food|pl adj=vegetable
약관|n|terms and conditions|law|pl
약국|n|pharmacy|building|prep=at
약물|n|drug|medicine
약사|n|pharmacist|person
약속하다|v|promise|speech|comp=to 에게=obj
약자|n|weak|person|pl the
약자|n|abbreviation|info|의=for near:영어,뜻,단어,이름,머리글자
약점|n|weakness|quality
약품|n|drug|medicine
약품|n|chemical|substance|mod:화학 head:처리
약화하다|v|weaken|change
얇다|a|thin|size
얌전하다|a|well-behaved|quality
양국|n|two countries|country|pl the adj=bilateral
양념|n|seasoning|food|mass
양말|n|socks|clothing|pl
양반|n|nobleman|person|male
양반|n|man|person|male mod:이,그,저
양보|n|concession|act
양보하다|v|yield|transfer
양보하다|v|give up|transfer|obj:자리,좌석
양복|n|suit|clothing
양상|n|pattern|state
양성|n|training|act|mass
양성|a|positive|quality|head:반응,판정,결과 near:검사,음성,바이러스,코로나
양성|a|benign|quality|head:종양 near:악성
양성|n|gender|abstract|mass head:평등
양성하다|v|train|act
양심|n|conscience|abstract
양자|n|two|group|pl the adj=bilateral
양자|n|quantum|nature|head:역학,컴퓨터,이론,물리학,상태,암호,컴퓨팅,중력,정보 near:입자,물리학,전자
양자|n|adopted son|kin|male verb:삼다,들이다,들어가다,입적하다
양적|a|quantitative|quality
양쪽|n|both sides|position|pl bare prep=on
양측|n|two sides|group|pl the
얕다|a|shallow|size
얘|intj|hey|speech
어긋나다|v|go|state|vi stative 에=against 와=against
어긋나다|v|go wrong|event|vi subj:계획,일,관계,예상
어기다|v|break|act
어김없이|adv|without fail|manner
어느덧|adv|already|frequency
어느새|adv|already|frequency
어디|pron|where|place
어류|n|fish|animal|mass
어리둥절하다|a|puzzled|emotion
어리석다|a|foolish|quality
어린아이|n|child|person
어린애|n|child|person
어린이집|n|daycare center|building|prep=at
어머|intj|oh my|speech
어머님|n|mother|kin|female
어미|n|mother|kin|female
어미|n|ending|language|near:동사,어간,문법,조사,형용사,종결
어법|n|usage|language|mass
어색하다|a|awkward|quality
어선|n|fishing boat|vehicle
어설프다|a|clumsy|quality
어수선하다|a|chaotic|quality
어업|n|fishing|field|mass
어우러지다|v|blend|state|vi
어음|n|promissory note|money
어이|intj|hey|speech
어이+가 없다|a|dumbfounded|emotion
어이없다|a|absurd|quality
어젯밤|adv|last night|time
어젯밤|n|last night|time|bare
어조|n|tone|sound
어지럽다|a|dizzy|state
어지럽다|a|chaotic|state|subj:세상,방,사회,정국,시대
어쩐지|adv|somehow|link
어찌나|adv|so|degree
어찌하다|v|do|act
어차피|adv|anyway|link
어처구니없다|a|absurd|quality
어휘|n|vocabulary|language|mass
억압|n|oppression|act|mass
억압하다|v|oppress|act
억압하다|v|suppress|act|obj:자유,@emotion,권리,언론
억울하다|a|unfair|emotion
억울하다|v|feel wronged|emotion|vi stative subj:@person,나,저
억제|n|suppression|act|mass
억제하다|v|suppress|act
억제하다|v|curb|act|obj:인플레이션,물가,확산,수요,투기,상승,증가
억지|n|unreasonable claim|speech|adj=forced
억지로|adv|by force|manner
언급|n|mention|speech|에=of
언덕|n|hill|land|prep=on
언뜻|adv|at a glance|manner
언론사|n|media outlet|org
언론인|n|journalist|person
언어적|a|linguistic|quality
언어학|n|linguistics|field|mass adj=linguistic
언젠가|adv|someday|time
얹다|v|put|act|에=on
얼다|v|freeze|change|vi
얼룩|n|stain|substance
얼마간|adv|for a while|time
얼어붙다|v|freeze|change|vi
얼음|n|ice|substance|mass
얼핏|adv|at a glance|manner
얽히다|v|be entangled|state|에=in
엄격하다|a|strict|quality|에게=with 에=about
엄두|n|courage|emotion|mass comp=to
엄두+를 내다|v|dare|act|comp=to
엄밀하다|a|strict|quality
엄밀히|adv|strictly|manner
엄청|adv|really|degree
업|n|profession|act
업|n|karma|abstract|mass near:불교,전생,윤회
업다|v|carry _ on one's back|act
업소|n|business|org
업자|n|dealer|person
업적|n|achievement|act
업종|n|industry|field
엇갈리다|v|be mixed|state
엇갈리다|v|miss each other|event|vi subj:길,@person
엉덩이|n|buttocks|body|pl
엉뚱하다|a|wrong|quality
엉뚱하다|a|quirky|quality|subj:성격,매력,생각,질문,상상,아이
엉망|n|mess|state
엉성하다|a|sloppy|quality
엎드리다|v|lie face down|act|vi 에=on
에세이|n|essay|text
에어컨|n|air conditioner|device
에이|intj|come on|speech
에이즈|n|AIDS|disease|mass
에피소드|n|episode|media
엑스|n|X|info|bare
엑스포|n|expo|meeting|prep=at
엔딩|n|ending|media
엔진|n|engine|device
엔터테인먼트|n|entertainment|field|mass
엘리베이터|n|elevator|vehicle
엘리트|n|elite|person
엠시|n|host|person
여가|n|leisure|time|mass
여간|adv|ordinarily|degree
여객기|n|passenger plane|vehicle|prep=on
여건|n|conditions|state|pl prep=under
여고|n|girls' high school|building
여관|n|inn|building|prep=at
여권|n|passport|text
여권|n|ruling camp|org|the near:야권,야당,대통령,총선,청와대,대선 head:관계자,인사,핵심
여기저기|adv|here and there|manner
여기저기|n|various places|place|pl
여느|det|any other|quality
여당|n|ruling party|org|the
여동생|n|younger sister|kin|female
여러모로|adv|in many ways|manner
여럿|pron|several|quantity
여름철|n|summer|time|bare
여배우|n|actress|person|female
여보|intj|honey|speech
여보세요|intj|hello|speech
여사|n|Mrs.|title|female
여신|n|goddess|person|female
여신|n|credit|money|mass near:은행,대출,금융,수신
여야|n|ruling and opposition parties|org|pl the
여왕|n|queen|title|female
여우|n|fox|animal
여운|n|lasting impression|emotion
여전하다|v|remain|state|vi stative
여정|n|journey|motion|prep=on
여타|a|other|quality
여태|adv|until now|time
여파|n|aftermath|event|the
여행객|n|traveler|person
여행사|n|travel agency|org
여행자|n|traveler|person
여행하다|v|travel|motion|을=in
역겹다|a|disgusting|quality
역대|a|past|quality
역대|adv|ever|time
역량|n|capability|quality
역력하다|a|evident|quality
역사상|adv|in history|time
역설|n|paradox|idea|adj=paradoxical
역설하다|v|stress|speech
역임하다|v|serve|act|을=as
역점|n|emphasis|abstract|mass 에=on
역학|n|mechanics|field|mass
역학|n|epidemiology|field|mass adj=epidemiological head:조사,연구 near:감염,질병,전염병
역학|n|dynamics|abstract|pl head:관계,구도 mod:권력,집단
엮다|v|weave|act
엮다|v|compile|act|로=into obj:@text,글,이야기 arg:책
연간|a|annual|time
연간|adv|annually|time
연결|n|connection|state
연결되다|v|be connected|state|에=to 와=to 로=to
연계|n|link|state
연계하다|v|link|act|와=to 에=to
연관|n|connection|state|adj=related
연관+이 있다|a|related|state|와=to
연관하다|v|relate|state|와=to
연구실|n|lab|building
연구원|n|researcher|title
연구원|n|research institute|org|prep=at mod:개발,정책,국책,산하 verb:설립하다,설립되다
연구자|n|researcher|person
연금|n|pension|money
연금|n|house arrest|state|mass prep=under near:가택,자택
연기력|n|acting skills|quality|pl
연기자|n|actor|person
연기하다|v|postpone|act|로=until
연기하다|v|play|act|obj:@person,역,역할,캐릭터,배역,인물 subj:배우
연대장|n|regimental commander|title
연도|n|year|time
연락|n|contact|speech|mass
연락+을 하다|v|contact|speech|에게=obj 에=obj 와=obj
연락하다|v|contact|speech|에게=obj 에=obj 와=obj 로=at
연령|n|age|quantity|prep=at
연료|n|fuel|substance|mass
연말|n|end of the year|time|the prep=at adj=year-end
연맹|n|federation|org
연못|n|pond|water
연민|n|compassion|emotion|mass 에=for
연봉|n|annual salary|money
연상|n|association|thought
연상|a|older|quality|near:살,연하,남편,아내,여자,남자
연상하다|v|think|thought|을=of
연설|n|speech|speech
연속극|n|soap opera|media
연속적|a|continuous|quality
연쇄|n|chain|abstract|adj=serial
연수|n|training|act|mass
연승|n|winning streak|event
연안|n|coast|land|prep=on adj=coastal
연애|n|dating|act|mass
연예|n|entertainment|field|mass
연예인|n|celebrity|person
연인|n|lover|kin
연일|adv|day after day|time
연장|n|extension|change
연장|n|extra time|time|mass near:경기,결승,승부,골,후반
연장|n|tool|tool|near:목수,망치
연장하다|v|extend|act|로=to
연주|n|performance|act
연주하다|v|play|act|로=on
연주회|n|concert|meeting|prep=at
연중|adv|throughout the year|time
연초|n|beginning of the year|time|the prep=at
연출하다|v|direct|act
연출하다|v|create|act|obj:분위기,장면,장관,스타일,효과,상황,풍경
연패|n|losing streak|event
연패|n|consecutive title|event|verb:달성하다,도전하다,노리다 near:우승
연평균|n|annual average|quantity|adj=average_annual
연필|n|pencil|tool
연하다|a|light|color
연하다|a|tender|quality|subj:고기,잎,살,육질
연하다|a|weak|quality|subj:커피,차
연합|n|union|org|adj=joint
연합|n|coalition|org|near:정당,선거,야당,정부
연합군|n|Allied forces|org|pl the
연휴|n|holidays|day|pl the prep=during
열강|n|great powers|country|pl
열거하다|v|list|speech
열기|n|heat|nature|mass
열기|n|enthusiasm|emotion|mass near:응원,팬,관중,축제,선거,투자,교육
열대|n|tropics|region|pl the adj=tropical
열대성|a|tropical|quality
열등감|n|sense of inferiority|emotion
열렬하다|a|passionate|quality
열망|n|desire|emotion|에=for comp=to
열매|n|fruit|food|mass
열세|n|disadvantage|state|prep=at
열쇠|n|key|tool|의=to
열악하다|a|poor|quality
열정|n|passion|emotion|mass 에=for adj=passionate
열중하다|a|absorbed|state|에=in
열차|n|train|vehicle|prep=on
열풍|n|craze|event
열흘|n|ten days|duration|pl bare
열흘|adv|for ten days|time
엷다|a|light|color
염두|n|mind|thought|bare
염두+에 두다|v|keep _ in mind|thought
염려|n|worry|emotion|에=about
염려하다|v|worry|emotion|을=about
염료|n|dye|substance
염분|n|salt|substance|mass
염색|n|dyeing|act|mass
염색체|n|chromosome|body
염소|n|goat|animal
염소|n|chlorine|substance|mass near:소독,가스,나트륨,원소,화합물,수소,이온,원자
염원|n|wish|emotion|에=for
염증|n|inflammation|disease|mass
염증+을 느끼다|a|fed up|emotion|에=with
엽서|n|postcard|text
엿보다|v|glimpse|perception
엿보다|v|watch|perception|을=for obj:기회,틈
엿보이다|v|be seen|state
영|n|zero|quantity|bare
영|adv|at all|degree
영|n|spirit|abstract|near:하나님,육,혼,악하다
영감|n|inspiration|thought|mass
영감|n|old man|person|male near:할멈,할머니,늙다,마누라
영감+을 받다|v|be inspired|state|에서=by 에게=by 에=by
영광|n|honor|abstract
영광|n|glory|abstract|mass mod:과거,옛,신,하나님 verb:되찾다,재현하다,돌리다
영문|n|English|language|mass adj=English
영문|n|reason|abstract|verb:모르다,알다
영양|n|nutrition|substance|mass adj=nutritional
영양|n|antelope|animal|near:사자,초원,얼룩말,치타
영양소|n|nutrient|substance
영예|n|honor|abstract
영웅|n|hero|person|adj=heroic
영원하다|a|eternal|quality
영원히|adv|forever|time
영위하다|v|lead|act
영입|n|recruitment|act|mass
영입하다|v|recruit|act|로=as
영입하다|v|sign|act|obj:선수,공격수,투수,수비수,미드필더
영장|n|warrant|text
영토|n|territory|region|mass adj=territorial
영하|n|below zero|quantity|mass adj=minus
영향력|n|influence|abstract|mass 에=on
영화계|n|film industry|group|the
영화관|n|movie theater|building|prep=at
영화사|n|film company|org
영화제|n|film festival|meeting|prep=at
옅다|a|light|color
옆구리|n|side|body
옆방|n|next room|building|the
옆집|n|house next door|building|the adj=next-door
예감|n|feeling|emotion
예고|n|notice|speech|mass
예고편|n|trailer|media
예고하다|v|announce|speech
예고하다|v|herald|speech|obj:변화,시대,돌풍,흥행,파란
예금|n|deposit|money
예년|n|previous years|time|pl
예민하다|a|sensitive|quality|에=to
예방|n|prevention|act|mass adj=preventive
예방하다|v|prevent|act
예방하다|v|pay a visit|act|을=to obj:@title
예배|n|worship service|meeting|prep=at
예보|n|forecast|info
예비|a|preliminary|quality
예비|a|spare|quality|head:부품,타이어,열쇠,배터리
예비|a|prospective|quality|head:@person
예비|a|reserve|quality|head:전력,병력,자금
예상되다|v|be expected|state|comp=to
예선|n|qualifier|sport
예술가|n|artist|person
예술적|a|artistic|quality
예술품|n|artwork|artifact
예약|n|reservation|act
예약하다|v|book|act
예언|n|prophecy|speech
예언하다|v|predict|speech
예예|intj|yes, yes|speech
예외|n|exception|abstract|의=to
예외적|a|exceptional|quality
예의|n|manners|quality|pl
예의+가 바르다|a|polite|quality
예의+가 없다|a|rude|quality
예절|n|etiquette|quality|mass
예정하다|v|schedule|act|로=for 에=for
예측|n|prediction|thought
예측하다|v|predict|thought
오가다|v|come and go|motion|을=between
오가다|v|be exchanged|event|subj:말,대화,이야기,돈,의견,고성,논의
오두막|n|cabin|building
오디오|n|audio|device|mass
오락|n|entertainment|act|mass
오래도록|adv|for a long time|time
오래전|adv|long ago|time
오래전|n|long ago|time|bare
오래하다|v|do _ for a long time|act
오랜만|n|long time|duration
오랜만에|adv|for the first time in a while|time
오렌지|n|orange|food
오로지|adv|only|frequency
오류|n|error|problem
오르내리다|v|go up and down|motion
오른손|n|right hand|body
오리|n|duck|animal
오만|n|arrogance|quality|mass
오염|n|pollution|problem|mass
오일|n|oil|substance|mass
오줌|n|urine|substance|mass
오줌+을 싸다|v|pee|act|vi
오줌+을 누다|v|pee|act|vi
오찬|n|luncheon|meeting|prep=at
오토바이|n|motorcycle|vehicle|prep=on
오페라|n|opera|media
오프라인|a|offline|quality
오픈|n|opening|event|adj=open
오피스텔|n|studio apartment|building
오해|n|misunderstanding|thought
오행|n|five elements|idea|pl the
옥|n|jade|substance|mass
옥|n|prison|building|bare verb:갇히다,가두다
옥상|n|rooftop|building|prep=on
옥수수|n|corn|food|mass
온갖|det|all kinds of|quantity
온라인|a|online|quality
온라인|n|Internet|software|the prep=on adj=online
온라인으로|adv|online|manner
온라인에서|adv|online|manner
온몸|n|whole body|body
온전하다|a|intact|quality
온천|n|hot spring|water|prep=at
온통|adv|entirely|degree
온화하다|a|mild|quality
온화하다|a|gentle|quality|subj:@person,성격,미소,성품,표정
올라서다|v|rise|motion|vi 로=to
올라서다|v|step|motion|vi 에=onto arg:위,무대,계단,단상,의자
올라타다|v|get|motion|vi 에=on 을=on
올려놓다|v|put|act|에=on
올려다보다|v|look up|perception|을=at
옵션|n|option|abstract
옷장|n|closet|artifact
옷차림|n|attire|clothing|mass
옹호하다|v|defend|speech
와|intj|wow|speech
와락|adv|suddenly|manner
와인|n|wine|drink|mass
와중|n|midst|time|the
완료하다|v|complete|act
완만하다|a|gentle|quality
완만하다|a|gradual|quality|subj:@change,회복,성장,회복세,상승세
완성|n|completion|event|mass
완성도|n|quality|quality|mass
완성하다|v|complete|act
완전하다|a|complete|quality
완화|n|easing|change|mass
완화하다|v|ease|act
왕국|n|kingdom|country
왕권|n|royal authority|abstract|mass
왕복|n|round trip|motion|adj=round-trip
왕비|n|queen|title|female
왕성하다|a|vigorous|quality
왕세자|n|crown prince|title|male
왕실|n|royal family|group|the adj=royal
왕위|n|throne|abstract|the prep=on
왕자|n|prince|title|male
왕조|n|dynasty|org
왕족|n|royalty|group|mass
왜곡|n|distortion|act
왜곡하다|v|distort|act
왜냐하면|adv|because|link
왠지|adv|somehow|link
외계인|n|alien|person
외과|n|surgery|field|mass adj=surgical
외곽|n|outskirts|position|pl the prep=on adj=outer
외관|n|exterior|quality
외교관|n|diplomat|person
외국어|n|foreign language|language
외래|a|foreign|quality
외래|a|outpatient|quality|head:환자,진료,치료
외로움|n|loneliness|emotion|mass
외롭다|a|lonely|emotion
외면|n|disregard|act|mass
외면|n|outward appearance|quality|near:내면
외면하다|v|ignore|act
외모|n|appearance|quality|mass
외무|n|foreign affairs|field|pl adj=foreign
외상|n|trauma|disease|mass
외상|n|foreign minister|title|near:일본,회담,총리,장관
외상|n|credit|money|mass prep=on verb:사다,갚다,달다,팔다
외식|n|eating out|act|mass adj=restaurant
외신|n|foreign media|org|pl
외우다|v|memorize|thought
외우다|v|recite|speech|obj:주문,기도문,염불
외적|a|external|quality
외적|n|foreign enemy|agent|near:침입,침략,막다
외제|a|foreign-made|quality
외채|n|foreign debt|money|mass
외출|n|outing|motion
외치다|v|shout|speech
외치다|v|call|speech|을=for obj:개혁,자유,변화,독립,평화,민주주의,퇴진
외침|n|cry|sound
외할머니|n|maternal grandmother|kin|female
외화|n|foreign currency|money|mass
외화|n|foreign film|media|near:영화,더빙,개봉
외환|n|foreign exchange|money|mass
왼손|n|left hand|body
왼쪽|n|left|position|the prep=on adj=left
요|det|this|quality
요|n|sleeping mat|artifact|prep=on verb:깔다,개다 near:이불
요건|n|requirement|law|의=for
요란하다|a|loud|quality
요령|n|trick|idea
요리|n|dish|food
요리|n|cooking|act|mass verb:배우다,잘하다,못하다,좋아하다 head:실력,교실,프로그램,수업,도구,시간,학원
요리|n|cuisine|food|mass mod:@country,전통,현지,지역,궁중
요리+를 하다|v|cook|act|vi
요법|n|therapy|act|mass
요새|adv|these days|time
요새|n|fortress|building|verb:짓다,건설하다,점령하다,함락되다,공격하다,쌓다,세우다 near:성,성벽,군사,방어,세기,천혜
요약하다|v|summarize|speech
요원|n|agent|person
요원|n|personnel|person|pl mod:안전,보안,구조,의료,진행
요즈음|adv|these days|time
요지|n|gist|info|the
요지|n|key location|place|mod:교통,군사,전략적,상업
요청|n|request|speech|에=for prep=at
요컨대|adv|in short|link
요하다|v|require|state|stative
욕|n|curse|speech
욕+을 먹다|v|be criticized|event|에게=by
욕망|n|desire|emotion|에=for comp=to
욕설|n|abusive language|speech|mass
욕실|n|bathroom|building
욕심|n|greed|emotion|mass 에=for
욕하다|v|curse|speech|에게=at
용|n|dragon|animal
용기|n|courage|emotion|mass comp=to
용기|n|container|artifact|verb:담다,넣다,보관하다,담기다 mod:플라스틱,유리,밀폐,일회용,포장
용납하다|v|tolerate|act
용도|n|use|abstract
용돈|n|allowance|money
용량|n|capacity|quantity|mass
용량|n|dose|quantity|near:약,복용,투여,약물,투여하다
용사|n|warrior|person
용사|n|veteran|person|mod:참전
용서|n|forgiveness|act|mass
용서하다|v|forgive|act
용액|n|solution|substance
용의자|n|suspect|person
용이하다|a|easy|quality|comp=to
용지|n|paper|artifact|mass
용지|n|land|land|mass mod:공장,주택,산업,상업,학교,공업
용품|n|supplies|artifact|pl
우|n|right|position|the prep=on
우|n|mistake|act|verb:범하다
우거지다|a|lush|quality|로=with
우뚝|adv|tall|manner
우려하다|v|worry|emotion|을=about 에=about
우리|n|cage|artifact|verb:갇히다,가두다 mod:돼지,짐승,가축
우리말|n|Korean|language|mass
우물|n|well|water
우산|n|umbrella|artifact
우상|n|idol|person
우세하다|a|dominant|quality
우수|a|excellent|quality
우수|n|melancholy|emotion|mass verb:젖다,차다,잠기다
우수하다|a|excellent|quality
우습다|a|funny|quality
우승자|n|winner|person
우승하다|v|win|event|에서=obj
우아하다|a|elegant|quality
우연|n|coincidence|event
우연하다|a|accidental|quality
우연히|adv|by chance|manner
우울증|n|depression|disease|mass
우울하다|a|depressed|emotion
우울하다|a|gloomy|emotion|subj:날씨,분위기,소식,전망,날,음악
우위|n|advantage|state|에=over
우유|n|milk|drink|mass
우익|n|right wing|group|the adj=right-wing
우정|n|friendship|emotion|mass
우주선|n|spacecraft|vehicle
우측|n|right|position|the prep=on adj=right
우편|n|mail|text|mass adj=postal
우호적|a|friendly|quality|에=to
운|n|luck|abstract|mass
운+이 좋다|a|lucky|state
운+이 나쁘다|a|unlucky|state
운+이 없다|a|unlucky|state
운동가|n|activist|person
운동권|n|student activists|group|pl
운동장|n|playground|place|prep=on
운동하다|v|exercise|act|vi
운동하다|v|move|motion|vi subj:물체,입자,전자,행성
운동화|n|sneakers|clothing|pl
운반하다|v|carry|transfer
운송|n|transportation|transfer|mass
운수|n|luck|abstract|mass
운수|n|transportation|transfer|mass head:회사,업체,사업,노조,종사자
운용|n|management|act|mass
운용하다|v|operate|act
운용하다|v|manage|act|obj:@money,자산,펀드
운전|n|driving|act|mass
운전사|n|driver|person
운전자|n|driver|person
운전하다|v|drive|act
운항|n|service|motion|mass
운행|n|service|motion|mass
운행하다|v|run|motion
울부짖다|v|howl|speech|vi
울음|n|crying|act|mass
울음+을 터뜨리다|v|burst into tears|act|vi
울음소리|n|cry|sound
울타리|n|fence|artifact
움켜쥐다|v|grab|act
웃돌다|v|exceed|state|stative
웃음소리|n|laughter|sound|mass
웅장하다|a|magnificent|quality
웅크리다|v|crouch|act
워낙|adv|so|degree
원가|n|cost|money
원고|n|manuscript|text
원고|n|plaintiff|person|near:피고,소송,법원,판결,재판,승소,패소,청구,재판부
원내|a|parliamentary|quality
원동력|n|driving force|abstract|의=behind
원로|n|elder|person|adj=senior
원료|n|raw material|substance|의=for
원만하다|a|amicable|quality
원망하다|v|resent|emotion|stative
원본|n|original|text
원서|n|application|text
원소|n|element|substance
원수|n|enemy|person
원수|n|marshal|title|near:육군,장군,계급,사령관
국가 원수|n|head of state|title
원숭이|n|monkey|animal
원시|a|primitive|quality
원시적|a|primitive|quality
원심|n|original ruling|law
원심|a|centrifugal|quality|head:분리,분리기,펌프
원어민|n|native speaker|person|adj=native
원유|n|crude oil|substance|mass
원자|n|atom|substance|adj=atomic
원자력|n|nuclear power|abstract|mass adj=nuclear
원자재|n|raw materials|substance|pl
원작|n|original work|text|adj=original
원전|n|nuclear power plant|building|prep=at
원전|n|original text|text|near:번역,고전,문헌,번역하다
원정|n|expedition|motion|prep=on
원정|a|away|quality|head:경기,팀,승리,응원
원조|n|aid|transfer|mass 에=to
원조|n|originator|person|adj=original near:맛집,음식,식당,불리다,아이돌
원주민|n|indigenous people|person|pl adj=indigenous
원천|n|source|abstract
원초적|a|primal|quality
원칙적|a|principled|quality
원칙적으로|adv|in principle|link
원피스|n|dress|clothing
원형|n|original form|abstract
원형|n|circle|abstract|adj=circular head:극장,경기장,탁자,테이블,궤도,교차로,건물,구조,광장 near:모양,사각형
원형|n|prototype|abstract|verb:되다,개발하다 near:모델
원화|n|won|money|the
원활하다|a|smooth|quality
월|n|month|duration|adj=monthly
월급|n|salary|money
월드컵|n|World Cup|sport|the prep=at
월세|n|monthly rent|money|mass
월요일|n|Monday|day|bare prep=on
월요일|adv|on Monday|time
웨이터|n|waiter|person
웬|det|some|quality
웬만하다|a|ordinary|quality
웬일|pron|what|event
위력|n|power|quality|mass
위로|n|comfort|emotion|mass
위로하다|v|comfort|speech
위반|n|violation|crime
위반하다|v|violate|crime
위상|n|status|state|mass
위상|n|phase|state|near:파동,신호,주파수,진폭,달
위상|a|topological|quality|head:공간,수학,군
위생|n|hygiene|state|mass adj=sanitary
위성|n|satellite|device
위성|n|moon|nature|near:목성,토성,행성,화성,천왕성,해왕성,명왕성
위안|n|comfort|emotion|mass
위안|n|yuan|currency|near:중국,달러,억,만,환율
위안부|n|comfort woman|person|female
위장|n|disguise|act|adj=fake
위장|n|stomach|body|near:소화,음식,위산,약 head:장애,질환,운동,출혈
위주|n|focus|abstract|의=on
위쪽|n|top|position|the prep=at adj=upper
위층|n|upper floor|building|the prep=on adj=upstairs
위탁|n|consignment|act|mass
위태롭다|a|precarious|state
위헌|a|unconstitutional|quality
위험성|n|risk|problem|comp=of
위험하다|a|dangerous|quality|에=to 에게=for comp=to
위협하다|v|threaten|act|comp=to
유|n|kind|abstract
유가|n|oil prices|money|pl
유가|n|Confucianism|idea|mass adj=Confucian near:사상,공자,도가,경전,맹자
유가족|n|bereaved family|kin
유감|n|regret|emotion|mass 에=over
유교|n|Confucianism|idea|mass adj=Confucian
유권자|n|voter|person
유급|a|paid|quality
유기|a|organic|quality
유기|n|abandonment|crime|mass adj=abandoned mod:시신,사체,영아 head:동물,혐의
유기농|a|organic|quality
유기적|a|organic|quality
유난히|adv|unusually|degree
유능하다|a|competent|quality
유니폼|n|uniform|clothing
유대|n|bond|state
유대|a|Jewish|quality|head:민족,왕국,율법,사회,전통,국가,공동체
유도|n|induction|act|mass adj=guided
유도|n|judo|sport|mass near:선수,태권도,금메달,올림픽,레슬링,검도
유도하다|v|induce|act|comp=objto
유도하다|v|encourage|act|comp=objto obj:참여,투자,소비,경쟁,변화
유도하다|v|derive|thought|에서=from obj:공식,방정식,식
유독|adv|particularly|degree
유독|a|toxic|quality|head:가스,물질,화학,폐기물
유래|n|origin|abstract
유래하다|v|originate|event|vi 에서=from
유력하다|a|likely|quality
유력하다|a|leading|quality|subj:후보,주자,용의자
유력하다|a|influential|quality|subj:가문,인사,정치인,신문
유령|n|ghost|person
유리창|n|window|artifact
유리하다|a|advantageous|quality|에=for 에게=to
유머|n|humor|quality|mass
유명|a|famous|quality
유무|n|presence|state|mass
유물|n|artifact|artifact
유발하다|v|cause|act
유보하다|v|withhold|act
유사|a|similar|quality
유사하다|a|similar|quality|와=to 에=to
유산|n|heritage|abstract|mass
유산|n|legacy|abstract|verb:남기다,청산하다 mod:식민,냉전,정치적
유산|n|inheritance|money|verb:물려받다,상속받다,받다 near:상속,재산
유산|n|miscarriage|disease|near:임신,태아,임산부,아기,사산
유선|a|wired|quality
유신|n|Yushin|event|bare
유심히|adv|carefully|manner
유아|n|infant|person
유아기|n|infancy|time|mass
유역|n|basin|land
유연하다|a|flexible|quality
유예|n|postponement|act
유용하다|a|useful|quality|에=for
유용하다|v|misappropriate|crime|obj:@money,공금
유의하다|v|note|thought|에=obj
유의하다|a|significant|quality|subj:차이,상관관계,영향,결과
유익하다|a|beneficial|quality|에=to
유입|n|inflow|motion
유적지|n|historic site|place|prep=at
유전|n|heredity|abstract|mass adj=genetic
유전|n|oil field|place|near:석유,원유,가스,개발,매장량,시추,해저
유전자|n|gene|body|adj=genetic
유전적|a|genetic|quality
유족|n|bereaved family|kin
유죄|n|guilt|state|mass adj=guilty
유착|n|collusion|crime|mass
유출|n|leak|event
유출|n|outflow|motion|mod:자본,자금,인구,인력,외화
유출|n|spill|event|mod:기름,원유,석유
유출하다|v|leak|transfer
유치|n|attraction|act|mass
유치|n|bid|act|near:올림픽,월드컵,엑스포,대회
유치원|n|kindergarten|building|bare
유치하다|v|attract|act
유치하다|v|host|act|obj:올림픽,월드컵,엑스포,대회,행사
유치하다|a|childish|quality|obj:-
유쾌하다|a|pleasant|emotion
유학|n|study abroad|act|mass
유학|n|Confucianism|idea|mass near:공자,성리학,불교,유교,경전
유학+을 가다|v|go to study|motion|vi 로=in 에=in
유학생|n|international student|person
유해|a|harmful|quality
유해|n|remains|body|pl verb:발굴하다,안장되다,발견되다,송환하다,묻히다,수습하다,안치되다 head:발굴,송환
유행|n|trend|event
유행|n|epidemic|disease|near:@disease,바이러스,감염,코로나
유행하다|a|popular|state
유행하다|v|spread|event|vi subj:@disease,바이러스
유혹|n|temptation|emotion|comp=to
유혹하다|v|tempt|act|comp=objto
유효하다|a|valid|quality
육군|n|army|org|the
육박하다|v|approach|state|에=obj
육상|n|track and field|sport|mass
육상|n|land|land|mass prep=on head:교통,운송,동물,식물,생물,생태계,풍력 near:해상,바다
육성|n|development|act|mass
육성|n|voice|sound|near:녹음,듣다,메시지
육성하다|v|foster|act
육신|n|body|body
육이오|n|Korean War|event|the
육지|n|land|land|mass prep=on
육체|n|body|body|adj=physical
육체적|a|physical|quality
윤곽|n|outline|abstract
윤기|n|shine|quality|mass
윤리|n|ethics|idea|mass adj=ethical
윤리적|a|ethical|quality
융자|n|loan|money
융합|n|fusion|change|mass
으레|adv|usually|frequency
으쓱하다|v|shrug|act
으응|intj|uh-huh|speech
은|n|silver|substance|mass
은근히|adv|secretly|frequency
은밀하다|a|secret|quality
은어|n|slang|language|mass
은어|n|sweetfish|animal|mass near:낚시,강,물고기,구이
은은하다|a|subtle|quality
은퇴|n|retirement|event|mass
은퇴하다|v|retire|act|vi 에서=from 을=from
은하|n|galaxy|nature|adj=galactic
은혜|n|grace|abstract|mass
은혜|n|kindness|abstract|mass verb:갚다,보답하다,잊다,입다
을|n|weaker party|person|the
읊다|v|recite|speech
음력|n|lunar calendar|time|the adj=lunar
음료|n|drink|drink
음료수|n|drink|drink
음모|n|conspiracy|plan|comp=to
음미하다|v|savor|perception
음반|n|album|media|prep=on
음식물|n|food|food|mass
음식점|n|restaurant|building|prep=at
음악적|a|musical|quality
음악회|n|concert|meeting|prep=at
음양|n|yin and yang|idea|mass
음절|n|syllable|language
음주|n|drinking|act|mass
음향|n|sound|sound|mass
읍|n|town|city
읍내|n|town|city|bare
응급|n|emergency|state|adj=emergency
응급실|n|emergency room|building|the
응답|n|response|speech|에=to
응답자|n|respondent|person
응답하다|v|respond|speech|에=to
응시하다|v|stare|perception|을=at
응시하다|v|take|act|에=obj arg:시험,고시,수능 obj:시험
응용|n|application|act|adj=applied
응용하다|v|apply|act|에=to
응원|n|support|act|mass
응하다|v|respond|act|에=to
응하다|v|agree|act|에=to arg:인터뷰,협상,대화,조사
의|n|righteousness|abstract|mass
의거하다|v|be based|state|에=on
의구심|n|doubt|emotion|에=about
의논하다|v|discuss|speech
의도적|a|intentional|quality
의도하다|v|intend|thought|stative comp=to
의례|n|ritual|meeting
의뢰하다|v|request|speech|에=from 에게=from
의료진|n|medical staff|group|mass
의류|n|clothing|clothing|mass
의리|n|loyalty|quality|mass
의병|n|volunteer army|org
의복|n|clothing|clothing|mass
의사소통|n|communication|speech|mass
의상|n|costume|clothing
의석|n|seat|abstract
의술|n|medicine|field|mass
의식적|a|conscious|quality
의식하다|a|conscious|thought|을=of
의심|n|doubt|thought|에=about
의심|n|suspicion|thought|mass adj=suspected verb:받다,사다,피하다 head:환자,증상,사례,신고
의심스럽다|a|suspicious|quality
의심하다|v|suspect|thought|stative
의심하다|v|doubt|thought|stative obj:능력,진정성,말,눈,귀,존재,효과,사랑
의아하다|a|puzzled|emotion
의약품|n|medicine|medicine
의외|n|surprise|event|adj=unexpected
의외로|adv|surprisingly|degree
의욕|n|motivation|emotion|mass comp=to
의의|n|significance|abstract|mass
의자|n|chair|artifact|prep=on
의존|n|dependence|state|mass 에=on
의지하다|v|rely|state|에=on 에게=on 을=on
의학적|a|medical|quality
이같이|adv|in this way|manner
이것저것|pron|this and that|entity
이견|n|disagreement|idea|에=over
이곳저곳|n|various places|place|pl
이기적|a|selfish|quality
이기주의|n|selfishness|idea|mass
이끌리다|v|be drawn|event|에=by 에게=to
이다|v|carry _ on one's head|act
이달|n|this month|time|bare
이달|adv|this month|time
이대로|adv|like this|manner
이데올로기|n|ideology|idea|adj=ideological
이득|n|benefit|money
이듬해|n|following year|time|the
이듬해|adv|the following year|time
이따금|adv|sometimes|frequency
이런저런|a|various|quality
이렇게|adv|like this|manner
이렇게|adv|so|degree|verb:@quality,많다,빨리,많이,늦다
이례적|a|unusual|quality
이론가|n|theorist|person
이론적|a|theoretical|quality
이롭다|a|beneficial|quality|에=to
이룩하다|v|achieve|act
이뤄지다|v|take place|event|vi
이뤄지다|v|consist|state|stative 로=of arg:@concrete,@person,부분,개
이뤄지다|v|come true|event|vi subj:꿈,소원,소망
이뤄지다|v|be made|event|subj:합의,결정,투자,조치,개선,변화
이름나다|a|famous|quality|로=for
이리|adv|here|manner
이리|adv|so|degree|verb:@quality,바쁘다,늦다
이리저리|adv|here and there|manner
이마|n|forehead|body|prep=on
이메일|n|email|text
이면|n|other side|position|the prep=on adj=hidden
이모|n|aunt|kin|female
이모부|n|uncle|kin|male
이민|n|immigration|motion|mass
이민+을 가다|v|emigrate|motion|vi
이바지하다|v|contribute|act|에=to
이벤트|n|event|meeting|prep=at
이별|n|breakup|event
이봐|intj|hey|speech
이불|n|blanket|artifact
이빨|n|tooth|body
이쁘다|a|pretty|quality
이사장|n|chairman|title
이사하다|v|move|motion|vi
이사회|n|board of directors|org|the adj=board
이산가족|n|separated families|group|pl
이상적|a|ideal|quality
이성적|a|rational|quality
이송하다|v|transfer|transfer
이슈|n|issue|problem
이슬|n|dew|weather|mass
이슬람|n|Islam|idea|mass adj=Islamic
이식|n|transplant|act
이어받다|v|inherit|act|에게=from
이어서|adv|then|link
이에|adv|in response|link
이온|n|ion|substance
