# Commonest words, 물건 to 수많다. Model-written.
물건|n|thing|artifact
물건|n|goods|artifact|pl verb:팔다,판매하다,배달하다,싣다,운반하다,주문하다 near:가게,상인,시장
물다|v|bite|act
물다|v|pay|transfer|obj:@money,벌금,이자,세금,위약금,과태료,관세
물다|v|hold _ in one's mouth|act|obj:담배,파이프,사탕
물론|adv|of course|link
물어보다|v|ask|speech|에게=obj
물질|n|substance|substance
물질|n|material|substance|mod:핵,방사성,방사능,유기,유전,폭발성,인화성 head:문명,세계,문화
물질|n|matter|substance|mass mod:암흑,성간 near:에너지,반물질,우주,정신
물체|n|object|concrete
뭐|pron|what|entity
뭐|intj|well|link
미|n|beauty|quality|mass
미|name|United States|country|the adj=U.S. head:@org,@title,정부,국무부,국방부,의회,상원,하원,해군,공군,육군,대통령,연방,당국,전역,본토,대사관,행정부,언론,대선
미디어|n|media|org|mass
미래|n|future|time|the adj=future
미루다|v|put _ off|act|로=until
미루다|v|postpone|act|로=until obj:@meeting,@sport,@plan,결정,발표,일정,선거
미루다|v|shift|transfer|obj:책임,잘못
미리|adv|in advance|manner
미사일|n|missile|weapon
미소|n|smile|act
미소+를 짓다|v|smile|act|vi 에게=at
미술|n|art|field|mass
미안하다|a|sorry|emotion|이=for
미치다|v|go crazy|change|vi 에=about
미치다|v|have|event|obj:영향,효과,파장,악영향,영향력 에=on 에게=on
미치다|v|cause|event|obj:피해,해,손해,폐,손실 에=to
미치다|v|reach|event|에=obj arg:@quantity,수준,기준,기대,절반,평균,목표,예상 subj:힘,손길,영향,권한,효력
미치다|a|crazy|state|subj:사람,놈,짓,소리,여자,남자,개
민간|a|private|quality
민간|a|civilian|quality|head:정부,항공기,항공,시설,선박,피해,여객기,정권
민간|a|folk|quality|head:신앙,요법,전승,설화
민간|n|private sector|org|the adj=private
민족|n|people|group|adj=national
민족|n|ethnic group|group|adj=ethnic mod:여러,다양하다,소수,다른,많다 head:갈등,집단,분쟁,구성
민주|a|democratic|quality
민주|n|democracy|idea|mass adj=democratic
민주주의|n|democracy|idea|mass adj=democratic
민주화|n|democratization|change|mass
민주화 운동|n|pro-democracy movement|act
민중|n|people|group|pl the adj=popular
믿다|v|believe|thought|stative
믿다|v|trust|thought|stative obj:@person,@org,나,너,그,그녀,당신,우리,그들,자신,서로
믿다|v|believe|thought|stative 을=in obj:신,하나님,하느님,종교,불교,기독교,예수,귀신,유령,운명,기적,존재,미신,이슬람교
믿음|n|belief|idea|의=in 에=in
믿음|n|faith|idea|mass near:신,하나님,종교,교회,예수,기도 verb:잃다,가다,주다
및|adv|and|link
밑|n|bottom|position|the prep=at
바꾸다|v|change|change|로=to
바꾸다|v|exchange|transfer|로=for 와=for obj:돈,@currency,지폐,수표,현금 arg:@currency,현금
바꾸다|v|turn|change|로=into arg:에너지,전기,기회,현실
바뀌다|v|change|change|vi 로=to 에서=from
바다|n|sea|water|the
바닥|n|floor|position|the prep=on
바닥|n|bottom|position|the prep=at mod:@water,냄비,그릇,병,컵,상자,배,우물 verb:치다,드러내다,찍다,가라앉다
바닥+이 나다|v|run out|change|vi
바라다|v|hope|emotion|stative 을=for 에게=from
바라보다|v|look|perception|을=at
바라보다|v|view|thought|로=as obj:@problem,@idea,세상,현실,역사,상황 arg:관점,시각
바람|n|wind|weather
바람|n|wish|emotion|mod:간절하다,작다,나,저,우리,오래다,소박하다,개인적,부모 verb:이루어지다,이루다,담다,전하다,밝히다
바람+을 피우다|v|have an affair|act|vi
바람+을 쐬다|v|get some fresh air|act|vi
바람+이 불다|a|windy|weather
바람직하다|a|desirable|quality
바로|adv|right away|manner
바로|adv|right|degree|near:옆,앞,뒤,위,아래,밑,여기,거기,저기,지금,전,후,직전,다음,근처,건너편,맞은편
바로|adv|exactly|frequency|verb:이다
바르다|v|apply|act|에=to
바르다|v|spread|act|에=on obj:@food,버터,잼
바르다|v|put _ on|act|obj:립스틱,로션,화장품,선크림
바르다|a|correct|quality|subj:자세,말,답,표현,길,방법,습관,생활,판단,것
바쁘다|a|busy|state|로=with 에=with
바위|n|rock|nature|prep=on
바탕|n|basis|abstract|prep=on
바탕+을 두다|v|be based|state|에=on stative
바탕+으로 하다|v|be based|state|을=on stative
박사|n|Dr.|title
박사|n|doctorate|abstract|adj=doctoral verb:받다,따다,취득하다,마치다 head:과정,논문
박사 학위|n|doctorate|abstract
밖|n|outside|position|the
반|n|half|quantity|mass
반|n|class|group|mod:우리,같다,다른,학년,초급,고급 head:친구,학생,아이 near:학교,선생님,학생
반대|n|opposition|act|mass adj=opposing 에=to
반대|n|opposite|abstract|the adj=opposite head:방향,쪽,편,경우,개념,현상 verb:이다 mod:그
반대로|adv|on the contrary|link
반대하다|v|oppose|act|에=obj 에게=obj stative comp=ing
반드시|adv|definitely|frequency
반드시|adv|necessarily|frequency|near:아니다,않다
반면|adv|on the other hand|link
반면|n|other hand|abstract|the prep=on
반면에|adv|on the other hand|link
반영하다|v|reflect|act|에=in
반응|n|reaction|act|에=to
반응|n|response|act|에=to mod:면역,좋다,뜨겁다,긍정적,공식,폭발적 verb:얻다,없다
받다|v|receive|act|에게=from 에서=from 로=as
받다|v|get|act|에게=from 에서=from obj:도움,허락,느낌,인상,점수,성적,대답,답,휴가,비자,상처,사인,월급,용돈,조언,영감
받다|v|win|act|로=for obj:상,노벨상,대상,메달,금메달,우수상,최우수상,작품상,아카데미상,주연상,트로피
받다|v|undergo|act|obj:수술,검사,치료,훈련,검진,시술,심사,이식
받다|v|answer|act|obj:전화
받다|v|take|act|에게=from obj:수업,레슨,질문,주문,예약,뇌물,강의,신청
받다|v|accept|act|obj:카드,신용카드,현금,사과,수표
받다|v|come under|event|obj:압력,압박,공격,비난,비판,지배,통제
받다|v|draw|event|에게=from obj:주목,관심,시선,눈길,각광
받다|v|suffer|event|obj:피해,타격,손상,고통
받다|v|face|event|obj:혐의,위협,의혹,도전
받다|v|earn|act|에서=from obj:학위,박사,석사,학사
받다|v|charge|act|obj:요금,수수료,입장료,이자
받다|v|catch|act|obj:공
받아들이다|v|accept|act|로=as
발|n|foot|body|prep=on
발|n|paw|body|mod:개,고양이,곰,강아지,사자,호랑이
발|n|shot|act|verb:쏘다,발사하다 near:총,총알,총성
발견되다|v|be found|event|에게=by
발견하다|v|discover|perception
발견하다|v|find|perception|obj:@artifact,@person,시신,시체,사체,흔적,증거,실수,오류,잔해
발달|n|development|change|mass
발달하다|v|develop|change|vi 로=into
발생|n|occurrence|event
발생|n|outbreak|event|mod:@disease,전쟁,화재
발생하다|v|occur|event|vi 로=from
발생하다|v|break out|event|vi subj:화재,전쟁,폭동,전염병,불,산불
발생하다|v|arise|event|vi 에서=from subj:@problem,@money,갈등,분쟁,오해
발생하다|v|be reported|event|subj:사망자,사상자,환자,부상자,피해자,확진자,이재민
발생하다|v|be generated|event|subj:열,전기,가스,에너지,폐기물,쓰레기
발언|n|remark|speech
발전|n|development|change|mass
발전|n|power generation|act|mass mod:원자력,풍력,태양광,화력,수력,태양열,지열,조력 head:설비,용량,시설,단가
발전|n|advance|change|의=in mod:기술,과학,의학
발전하다|v|develop|change|vi 로=into
발표|n|announcement|speech
발표|n|presentation|speech|near:수업,학생,학회,슬라이드,세미나 verb:준비하다 head:자료,준비
발표하다|v|announce|speech
발표하다|v|release|act|obj:앨범,음반,곡,노래,싱글,성명,성명서,보고서,자료,신곡,통계
발표하다|v|publish|act|obj:논문,소설,시,작품,글,책,연구 arg:학술지,저널,잡지
발휘하다|v|demonstrate|act
발휘하다|v|exert|act|obj:힘,영향력,위력,효과,효력
밝다|a|bright|quality
밝다|a|cheerful|quality|subj:성격,목소리,분위기,사람,아이
밝다|a|well versed|quality|에=in arg:@field,사정,지리,물정,법
밝다|v|dawn|event|vi subj:날,새해,아침
밝히다|v|say|speech
밝히다|v|reveal|speech|obj:*
밝히다|v|express|speech|obj:입장,의사,뜻,의지,견해,소감,포부,의견,생각,각오,우려
밝히다|v|determine|thought|obj:원인,사인,경위
밝히다|v|light up|act|obj:불,어둠,촛불,등불,방,밤,거리,길,등,하늘
밟다|v|step|act|을=on
밟다|v|go through|act|obj:절차,과정,수속,단계,수순,코스
밟다|v|set foot|act|을=on obj:땅,무대
밤|n|night|time|prep=at bare
밤|n|chestnut|food|verb:먹다,줍다,까다,굽다,삶다,따다 near:대추,호두,도토리
밤|adv|at night|manner
밥|n|rice|food|mass
밥|n|meal|food|verb:사다,차리다,거르다,굶다,대접하다
밥|n|food|food|mass verb:주다
밥+을 먹다|v|eat|act|vi
밥+을 하다|v|cook|act|vi
방|n|room|building
방문|n|visit|act|의=to
방문|n|door|artifact|verb:열다,닫다,잠그다,두드리다,열리다,닫히다
방문하다|v|visit|motion|에=obj
방법|n|way|abstract|comp=to
방법|n|method|abstract|mod:과학적,연구,분석,치료,측정,계산,제조,교육,통계적,전통적,실험,결제 verb:사용하다,개발하다,적용하다
방송|n|broadcast|media
방송|n|broadcasting|field|mass head:산업,기술,장비,시스템,통신 mod:디지털,공영,위성
방송|n|broadcaster|org|verb:보도하다,전하다 mod:국영,관영
방송하다|v|broadcast|act|에서=on
방식|n|way|abstract|comp=of 로=in
방식|n|method|abstract|mod:생산,결제,운영,전송,투표,교육,선거,평가,계산 verb:채택하다,도입하다,사용하다
방안|n|plan|plan|comp=to
방안|n|way|plan|comp=to verb:찾다,모색하다,논의하다,강구하다
방침|n|policy|plan|comp=of
방향|n|direction|position
배|n|ship|vehicle|prep=on
배|n|boat|vehicle|prep=on verb:타다,젓다,띄우다,빌리다 mod:작다 near:강,호수,낚시,어부
배|n|stomach|body|verb:아프다,고프다,부르다,채우다,나오다,만지다,차다,움켜쥐다 near:가슴,허리,통증
배|n|pear|food|verb:먹다,깎다,달다,따다 near:사과,과일,포도,복숭아
배|n|times|quantity|pl mod:몇,두,세,네,열,수십,수백
배+가 고프다|a|hungry|state
배+가 부르다|a|full|state
배+가 아프다|v|have a stomachache|state|vi stative
배경|n|background|abstract
배경|n|setting|abstract|near:소설,영화,드라마,작품,이야기
배경+으로 하다|v|be set|state|을=in stative
배우|n|actor|title
배우다|v|learn|thought|에게=from comp=to
백|a|hundred|quantity
백|n|hundred|quantity
백|n|bag|artifact|verb:들다,메다,사다 mod:명품,가죽
버리다|v|throw _ away|act
버리다|v|abandon|act|obj:@person,@animal,@idea,@country,@vehicle,가족,희망,꿈,고향,신앙,집,나,그,그녀,우리
버리다|v|give up|act|obj:욕심,습관,미련,기대,목숨,버릇
버리다|v|dump|act|obj:폐기물,폐수,시신,시체 arg:@water
버스|n|bus|vehicle|prep=on
번호|n|number|info
벌다|v|earn|act|로=from
벌다|v|make|act|로=from obj:돈
벌다|v|buy|act|obj:시간
벌써|adv|already|frequency
벌어지다|v|take place|event|vi
벌어지다|v|happen|event|vi subj:일,상황,사태,현상,사건,사고,참사
벌어지다|v|break out|event|vi subj:싸움,전쟁,전투,논쟁,논란,충돌,총격전,몸싸움,소동
벌어지다|v|widen|change|vi subj:틈,격차,차이,간격,사이,거리,차
벌어지다|v|open|change|vi subj:입,상처,꽃잎
벌이다|v|carry out|act
벌이다|v|stage|act|obj:시위,파업,농성,집회,행진,공연
벌이다|v|wage|act|obj:전쟁,투쟁,운동,캠페인
벌이다|v|conduct|act|obj:조사,수사,작전,수색,단속,감사
벌이다|v|engage|act|을=in obj:경쟁,논쟁,싸움,전투,총격전,활동,공방,설전,몸싸움,교전,토론
벌이다|v|hold|act|obj:협상,잔치,파티,@meeting
벌이다|v|start|act|obj:사업,일
범위|n|range|abstract
범위|n|scope|abstract|mod:적용,조사,수사,업무,연구,권한 verb:벗어나다,넘어서다,확대하다
범죄|n|crime|crime|adj=criminal
범주|n|category|abstract
법|n|law|law|adj=legal
법|n|way|abstract|comp=to verb:배우다,가르치다,익히다,터득하다 mod:만들다,쓰다,사용하다,읽다,살다,다루다
법률|n|law|law|adj=legal
법안|n|bill|law
법원|n|court|org
법적|a|legal|quality
법칙|n|law|law
벗다|v|take _ off|act
벗다|v|shed|act|obj:허물,이미지,티,오명,껍질
벗다|v|be cleared|event|을=of obj:혐의,누명
벗어나다|v|escape|motion|에서=from
벗어나다|v|get out|motion|에서=of 을=of arg:@place obj:@place
벗어나다|v|deviate|motion|에서=from 을=from arg:기준,주제,궤도,경로,원칙,규범 obj:기준,주제,궤도,경로,원칙,규범
벗어나다|v|go beyond|state|obj:범위,수준,한계,상식
벽|n|wall|artifact|prep=on
변하다|v|change|change|vi 로=into
변하다|v|turn|change|vi 로=obj arg:@color,빨간색,검은색,갈색,노란색,붉은색
변화|n|change|change|의=in
변화하다|v|change|change|vi 로=into
별|n|star|nature
별|a|particular|quality
별로|adv|not really|frequency
별로|adv|really|frequency|near:않다,없다,안,못,아니다,모르다,못하다
병|n|disease|disease
병|n|illness|disease|verb:앓다,낫다,숨기다,죽다,사망하다
병|n|bottle|artifact|verb:담다,넣다,따다,깨다,깨지다,열다,마시다,비우다,채우다,던지다 mod:@drink,유리,플라스틱,비다,빈,물,한,두 near:뚜껑,와인,맥주
병+에 걸리다|v|get sick|change|vi
병+이 나다|v|get sick|change|vi
병원|n|hospital|building|the
보고서|n|report|text
보내다|v|send|transfer|로=to
보내다|v|spend|act|obj:@time,시간,휴가,주말,하루,밤,시절,방학,생애,여생,일생,평생,세월,여름,겨울,인생,대부분,년,일,개월,주,달,해,연휴
보내다|v|give|transfer|obj:박수,지지,찬사,성원,시선,눈길,갈채
보다|v|see|perception|로=as stative
보다|v|watch|perception|obj:영화,텔레비전,티브이,TV,드라마,경기,뉴스,비디오,영상,동영상,방송,프로그램,공연,쇼,@sport
보다|v|look|perception|을=at obj:사진,그림,지도,시계,하늘,거울,메뉴,화면,표,그래프,창밖,예,자료,통계
보다|v|take|act|obj:시험,테스트,수능
보다|v|have|act|obj:면접,효과,오디션
보다|v|read|perception|obj:책,신문,잡지,만화,기사
보다|v|suffer|event|obj:손해,피해,손실,낭패,적자
보다|v|make|act|obj:이익,이득,수익
보다|v|reach|act|obj:합의,결론,타협
보다|v|look after|act|obj:아기,애
보다|v|handle|act|obj:업무,사무
보다|adv|more|degree
보도|n|report|info
보도|n|coverage|info|mass mod:언론,집중,편파 head:방식,태도
보도|n|sidewalk|way|prep=on verb:걷다 near:차도,보행자,자전거
보도하다|v|report|speech
보수|n|conservatives|group|pl adj=conservative
보수|n|pay|money|mass verb:받다,주다,지급하다,지불하다 mod:높다,낮다,적다,많다
보수|n|repair|act|head:공사,작업,비용 mod:유지,도로,시설,건물
보이다|v|be seen|perception|에게=by 에서=from stative
보이다|v|show|act|obj:*
보이다|v|appear|perception|vi stative 로=obj comp=to arg:것,듯
보통|adv|usually|frequency
보통|n|average|quality|mass adj=ordinary
보통|a|ordinary|quality
보험|n|insurance|money|mass
보호|n|protection|act|mass
보호하다|v|protect|act|에서=from 에게=from
복도|n|hallway|building
복잡하다|a|complex|quality
복잡하다|a|complicated|quality|subj:일,상황,사정,절차,문제,이야기,관계
복잡하다|a|crowded|quality|subj:@way,@city,거리,지하철,버스,시장,시내
복지|n|welfare|state|mass
본격적|a|full-scale|quality
본격적으로|adv|in earnest|manner
본부|n|headquarters|org|pl prep=at
본질|n|essence|abstract|the
봄|n|spring|time|mass
부|n|wealth|money|mass
부|n|part|abstract|mod:제,일,이,삼 near:소설,장,구성되다
부|n|department|org|mod:영업,인사,총무,기획,편집
부|n|copy|text|near:신문,책,서류,발행하다,팔리다,복사하다
부담|n|burden|state|에=on 에게=on
부담|n|pressure|state|mass verb:느끼다,갖다,가지다 mod:심리적
부대|n|unit|org
부대|a|auxiliary|quality|head:시설,비용,행사,조건,사업,서비스
부드럽다|a|soft|quality
부드럽다|a|gentle|quality|subj:미소,태도,성격,말투,바람,손길,눈빛
부드럽다|a|smooth|quality|subj:움직임,맛,곡선,동작,표면
부드럽다|a|tender|quality|subj:고기,스테이크,살
부르다|v|call|speech|로=obj
부르다|v|sing|act|obj:노래,곡,국가,애국가,찬송가,주제가,가요,민요,자장가,동요,아리아,캐럴 near:가수,노래방
부르다|v|cause|event|obj:화,논란,사고,참사,비극,오해,재앙,죽음
부르다|v|invite|act|에=to 로=to arg:파티,집,결혼식
부르다|a|full|state|subj:배
부리다|v|use|act
부리다|v|play|act|obj:꾀,재주,수작,장난,술수
부리다|v|show|act|obj:욕심,여유,애교,허세,객기
부리다|v|cause|act|obj:말썽,소란,난동,행패
부리다|v|order _ around|act|obj:@person
부모|n|parents|kin|pl adj=parental
부문|n|sector|field
부문|n|category|abstract|near:상,수상하다,후보,시상식,영화제,대회,수상
부문|n|division|org|mod:사업,영업,모바일
부부|n|couple|group
부분|n|part|abstract|adj=partial
부인|n|wife|kin|female
부인|n|lady|person|female mod:늙다,한,어떤,젊다,중년,귀족
부인|n|denial|speech|near:혐의,의혹,시인
부자|n|rich person|person|adj=rich
부자|n|father and son|group|mass head:관계,사이,간,세습
부장|n|department head|title
부정|n|fraud|crime|mass adj=fraudulent
부정|n|denial|speech|mass adj=negative near:긍정,부인 mod:자기,현실,이중
부정 행위|n|cheating|crime|mass
부족|n|shortage|state
부족|n|lack|state|mod:수면,경험,운동,이해,관심,증거,정보,준비,능력,시간,소통,인식
부족|n|tribe|group|adj=tribal mod:원주민,유목,여러,인디언,아프리카,게르만,한,각,다른 head:사회,국가,연맹,지도자,장로,마을 near:족장,추장,원주민 verb:살다,거주하다
부족하다|v|lack|state|이=obj stative
부족하다|a|insufficient|quality|subj:증거,설명,준비,예산,공급,자금,수면,것,점,부분
부처|n|ministry|org
부처|name|Buddha|person|the male near:불교,절,보살,깨달음,가르침,자비,스님,불상,중생
북부|n|north|position|the adj=northern
분명하다|a|clear|quality
분명히|adv|clearly|frequency
분명히 하다|v|make _ clear|speech
분석|n|analysis|thought
분석하다|v|analyze|thought
분야|n|field|field
분위기|n|atmosphere|state
분위기|n|mood|state|mod:사회,축제,시장,화해,사회적 verb:망치다,깨다,바꾸다
불|n|fire|nature
불|n|light|device|verb:켜다,켜지다,끄다,꺼지다,밝히다,들어오다,나가다
불+이 나다|v|catch fire|event|vi
불+을 지르다|v|set fire|crime|에=to
불+을 붙이다|v|light|act|에=obj
불+이 붙다|v|catch fire|event|vi
불가능하다|a|impossible|quality|comp=to
불과하다|v|be only|state|에=obj stative
불교|n|Buddhism|idea|mass adj=Buddhist
불구하다|v|disregard|state|에=obj
불다|v|blow|event
불다|v|play|act|obj:@instrument,피리,나팔,트럼펫,플루트
불다|v|blow up|act|obj:풍선
불다|v|swell|change|vi subj:강물,물,라면,국수,몸
불리다|v|be called|state|로=obj 에게=by stative
불리다|v|be sung|event|에게=by subj:노래,곡,민요
불리다|v|soak|act|obj:@food,쌀,콩,미역
불리다|v|increase|act|obj:@money,재산,몸집,세력
불만|n|complaint|emotion|에=about
불만|n|dissatisfaction|emotion|mass 에=with verb:표시하다,표하다,드러내다,느끼다,커지다,높다,품다,쌓이다,나타내다,표출하다,높아지다
불법|a|illegal|quality
불법|n|illegality|crime|mass adj=illegal
불법으로|adv|illegally|manner
불빛|n|light|nature
불안|n|anxiety|emotion|mass
불안|n|instability|state|mass mod:정치,정치적,금융,시장,경제,고용,정세,정국
불안|n|unrest|state|mass mod:사회,사회적
불안하다|a|anxious|emotion|이=about
불안하다|a|unstable|quality|subj:정세,시장,경제,상황,치안,정국,고용,수비,자세
불편하다|a|uncomfortable|quality
불편하다|a|inconvenient|quality|subj:교통,사용,이용,위치,생활,절차,진실,시스템
붉다|a|red|color
붙다|v|stick|state|vi 에=to
붙다|v|be attached|state|에=to subj:라벨,꼬리표,조건,스티커,표,접미사,조사,가격표
붙다|v|pass|act|에=obj arg:시험,면접,오디션,고시
붙다|v|get|act|vi 에=into arg:대학,대학교,학교
붙다|v|be posted|state|에=on subj:포스터,공고,안내문,벽보,사진,광고
붙다|v|be given|state|에=to subj:이름,별명,명칭,수식어
붙다|v|be added|state|에=to subj:세금,이자,수수료,관세,프리미엄
붙다|v|break out|event|vi subj:싸움,시비,논쟁
붙이다|v|attach|act|에=to
붙이다|v|put|act|에=on obj:우표,스티커,포스터,사진,반창고,파스,테이프,종이
붙이다|v|give|transfer|obj:이름,별명,제목,명칭,번호
비|n|rain|weather|mass
비|n|ratio|quantity|near:비율,길이,질량,넓이,지름
비|n|monument|artifact|verb:세우다,건립하다
비+가 오다|v|rain|weather|vi
비+가 내리다|v|rain|weather|vi
비교적|adv|relatively|degree
비교하다|v|compare|thought|와=with 에=to
비다|a|empty|state
비다|a|free|state|subj:시간,자리,일정
비디오|n|video|media
비로소|adv|finally|frequency
비록|adv|admittedly|link
비롯하다|v|include|state|stative
비롯하다|v|originate|event|vi 에서=from obj:-
비밀|n|secret|info|adj=secret
비슷하다|a|similar|quality|와=to 에=to
비싸다|a|expensive|quality
비싸다|a|high|quality|subj:가격,값,요금,비용,물가,임대료,집값,등록금,이자,수수료
비용|n|cost|money
비율|n|proportion|quantity
비율|n|ratio|quantity|mod:부채,자본,화면,황금,남녀,혼합 near:대
비율|n|rate|quantity|verb:증가하다,감소하다,늘다,줄다 mod:일정하다,같다
비중|n|share|quantity
비중|n|importance|quality|mass verb:두다
비중|n|specific gravity|quantity|mass near:밀도,광물,액체,경도
비추다|v|shine|event|을=on 에=on
비추다|v|reflect|event|arg:거울 subj:거울
비추다|v|show|act|subj:카메라,화면
비판|n|criticism|speech|mass
비판하다|v|criticize|speech
비평|n|criticism|speech|mass
비하다|v|compare|thought|에=to
빛|n|light|nature|mass
빛|n|color|color|mod:@color,푸르다,붉다 verb:띠다,바래다
빛나다|v|shine|event|vi 로=with
빛나다|a|brilliant|quality|subj:업적,성과,승리,전통,활약
빠르다|a|fast|quality
빠르다|a|rapid|quality|subj:성장,변화,발전,증가,확산,속도,진전
빠르다|a|quick|quality|subj:회복,판단,대응,결정,답변,반응,눈치,쾌유,조치
빠르다|a|early|quality|subj:시기,시일,시각,날짜
빠르게|adv|quickly|manner
빠지다|v|fall|motion|vi 에=into 에게=for 로=into
빠지다|v|fall out|event|vi subj:머리,머리카락,털,이,이빨,치아
빠지다|v|be missing|state|에서=from stative subj:내용,이름,부분,단어,글자,핵심,설명,페이지,항목
빠지다|v|be left out|event|에서=of arg:명단,목록,대상,리스트,후보,엔트리
빠지다|v|miss|act|에=obj 에서=obj arg:수업,학교,회의,모임,연습,훈련
빠지다|v|be absorbed|state|에=in arg:게임,음악,독서,생각,책,드라마
빠지다|v|drain|event|vi subj:물,힘,기운
빠지다|v|leak|event|vi subj:바람,공기,가스
빠지다|v|fade|change|vi subj:색,색깔
살+이 빠지다|v|lose weight|change|vi
빨리|adv|quickly|manner
빼다|v|take _ out|act|에서=of
빼다|v|leave _ out|act|에서=of obj:@person,@food,@info,이름,부분 arg:명단,목록
빼다|v|subtract|act|에서=from obj:@quantity,@money,숫자
빼다|v|remove|act|에서=from obj:얼룩,점,물기,기름,독,가시
빼다|v|move|act|obj:차
살+을 빼다|v|lose weight|act|vi
뽑다|v|pick|act|로=as
뽑다|v|elect|act|로=as obj:대통령,의원,대표,회장,시장,반장,지도자,국회의원 arg:대통령,회장,반장,선거,투표
뽑다|v|hire|act|obj:직원,사원,인력,신입,인재,교사
뽑다|v|pull out|act|에서=of obj:이,이빨,사랑니,풀,잡초,못,플러그,코드,머리카락,뿌리,가시,나무,털
뽑다|v|draw|act|에서=from obj:칼,검,총,피,카드,제비
뽑다|v|score|act|obj:점,골,득점,점수
뽑다|v|withdraw|act|에서=from obj:돈,현금
뿌리|n|root|plant
뿌리+를 내리다|v|take root|change|vi
뿌리다|v|sprinkle|act|에=on
뿌리다|v|spray|act|에=on obj:물,향수,농약,살충제,스프레이,페인트,약
뿌리다|v|sow|act|obj:씨,씨앗,종자
뿌리다|v|scatter|act|obj:재,유골,전단,돈,꽃
사|n|company|org
사|a|four|quantity
사건|n|incident|event
사건|n|case|event|mod:살인,형사,민사,사기,뇌물,살해,성폭행,실종,횡령,미제 verb:수사하다,맡다,해결하다,기각하다,심리하다,담당하다 near:검찰,법원,재판,판사,변호사
사건|n|event|event|mod:역사적,중요하다,주요,획기적 near:역사,확률
사고|n|accident|event|로=in
사고|n|thinking|thought|mass mod:논리적,비판적,창의적,과학적,합리적,긍정적,유연하다,추상적 head:능력,과정,체계,실험 near:언어,철학
사고+가 나다|v|have an accident|event|vi
사내|n|man|person|male
사내|a|in-house|quality|head:교육,방송,변호사,연애,게시판,규정,복지,문화,식당,이사
사다|v|buy|act|에게=from 에서=at 에=for
사다|v|arouse|event|obj:의심,분노,반발,불만,원성,비난,오해,미움,빈축,반감
사다|v|win|act|obj:환심,호감,공감
사라지다|v|disappear|change|vi 에서=from 로=into
사람|n|person|person
사랑|n|love|emotion|mass 에=for
사랑+에 빠지다|v|fall in love|emotion|vi
사랑하다|v|love|emotion|stative
사례|n|case|event
사례|n|example|abstract|mod:대표적,좋다,모범,전형적,구체적 verb:들다
사망|n|death|event
사망하다|v|die|event|vi 로=of
사망하다|v|be killed|event|로=in arg:사고,교통사고,공격,폭발,테러,전투,공습,총격,화재,지진
사무실|n|office|building
사물|n|object|concrete
사상|n|thought|idea|mass adj=ideological
사상|n|idea|idea|mod:새롭다,그,이,위험하다,이러하다
사상|adv|in history|manner
사상 최대|a|record|quality
사상 최고|a|record-high|quality
사상 최초|a|first-ever|quality
사상 처음|adv|for the first time ever|manner
사실|n|fact|info
사실|n|truth|info|the adj=true verb:말하다,털어놓다,이다,아니다
사실|adv|in fact|link
사실은|adv|actually|link
사업|n|business|act
사업|n|project|plan|mod:개발,건설,시범,국책,복원,재개발,정비,연구,지원,공공,협력 verb:추진하다,시행하다 near:정부,예산
사용|n|use|act|mass
사용되다|v|be used|event|로=as 에=in 에게=by
사용자|n|user|person
사용자|n|employer|person|near:근로자,노동자,노조,임금,노동조합
사용하다|v|use|act|로=as 에=for 에게=on
사월|name|April|time
사이|n|gap|position
사이|n|relationship|state|verb:좋다,나쁘다,멀어지다,틀어지다,가깝다,이다 mod:친하다,친구,연인,가깝다,어떤,무슨
사이+가 좋다|v|get along well|state|vi stative
사이트|n|site|software|prep=on
사장|n|president|title
사장|n|owner|title|mod:가게,식당,카페,술집,빵집,편의점
사장|n|boss|title|mod:우리,나,저
사전|n|dictionary|text
사전|a|prior|quality|head:승인,동의,허가,통보,협의,지식,예약,경고,준비,조사,예고,검열,신고,등록,정보,계획,교육
사전에|adv|in advance|manner
사전 투표|n|early voting|act|mass
사정|n|circumstances|state|pl
사정|n|situation|state|mod:경제,자금,식량,전력,재정,교통,현지,국내,고용 verb:다르다,마찬가지,설명하다,좋다,나쁘다
사정|n|ejaculation|event|mass near:정자,정액,음경
사진|n|photo|media
사진|n|photography|field|mass head:기술,예술,동아리,수업 verb:배우다,전공하다
사태|n|situation|event
사태|n|crisis|event|mod:금융,외환,코로나,우크라이나,시리아,부도
사항|n|matter|abstract
사항|n|details|info|pl mod:자세하다,세부,구체적,상세하다
사회|n|society|group|mass adj=social
사회|n|community|group|mod:국제,지역,한인,이민,교포,동포
사회적|a|social|quality
사회주의|n|socialism|idea|mass adj=socialist
산|n|mountain|land|prep=on
산|n|acid|substance|near:염기,용액,수소,알칼리,부식
산업|n|industry|field|adj=industrial
살|n|flesh|body|mass
살|n|years old|unit|pl mod:몇,한,두,세,네,다섯,여섯,일곱,여덟,아홉,열,스무,서른
살|n|skin|body|mass verb:타다,닿다,트다,태우다
살+이 찌다|v|gain weight|change|vi
살다|v|live|state|stative 로=as
살다|v|serve|act|obj:징역,형,감옥살이
살다|v|survive|event|vi near:겨우,간신히,기적적,가까스로
살리다|v|save|act
살리다|v|revive|act|obj:경제,경기,불씨,상권,산업,전통,기업
살리다|v|make use of|act|obj:경험,특성,장점,전공,재능,특징,기회,강점,능력
살리다|v|bring out|act|obj:맛,개성,느낌,멋,분위기,향
살아가다|v|live|state|로=as
살펴보다|v|look|perception|을=at
살펴보다|v|examine|perception|obj:원인,내용,과정,관계,특징,영향,문제,자료
살피다|v|examine|perception
살피다|v|check|perception|obj:상태,상황,건강,안색
살피다|v|look|perception|을=around obj:주위,주변,사방
삶|n|life|state
삼|a|three|quantity
삼다|v|take|act|로=as
삼다|v|use|act|로=as arg:기반,근거,수단,핑계,구실,도구,기준,발판,소재,재료,거점,먹이,방패
삼다|v|make|act|로=obj arg:수도,목표,아내,며느리,사위,양자,왕비,제자,직업
삼월|name|March|time
삼촌|n|uncle|kin|male
상|n|award|artifact
상|n|table|artifact|prep=on verb:차리다,치우다,펴다,놓다,올리다,오르다 near:음식,반찬,밥
상|n|image|abstract|verb:맺히다,맺다 near:렌즈,망막,거울
상|n|statue|artifact|verb:세우다,조각하다
상담|n|counseling|speech|mass
상담|n|consultation|speech|mod:의사,법률,무료,전화,변호사,전문가
상당하다|a|considerable|quality
상당하다|a|equivalent|quality|에=to arg:@currency,@money,금액
상당히|adv|quite|degree
상당히|adv|considerably|manner|verb:@change,줄다,늘다,증가하다,감소하다,달라지다
상대|n|opponent|person|adj=opposing
상대|n|partner|person|mod:결혼,대화,협상,거래,연애,데이트,교역
상대|a|relative|quality|head:평가,속도,습도,가격,빈도,오차
상대방|n|other person|person|the
상대적|a|relative|quality
상상|n|imagination|thought|mass adj=imaginary
상승|n|rise|change|의=in
상자|n|box|artifact
상징|n|symbol|abstract|adj=symbolic
상태|n|state|state
상태|n|condition|state|mod:건강,환자,몸,도로,보존,위생,위독하다,영양,기상 verb:좋다,나쁘다,양호하다,악화되다,호전되다,위독하다,심각하다,안정되다
상품|n|product|artifact
상품|n|prize|artifact|near:우승,경품,대회,당첨,상금
상호|a|mutual|quality
상호|n|business name|info|verb:바꾸다,변경하다,등록하다,사용하다
상호|adv|mutually|frequency
상호 작용|n|interaction|act
상호 작용하다|v|interact|act|vi
상황|n|situation|state
새|a|new|quality
새|n|bird|animal
새끼|n|baby|animal|adj=baby
새끼|n|young|animal|pl verb:낳다,기르다,키우다,돌보다,보호하다
새끼|n|bastard|person|mod:이,저,나쁘다,미치다
새로|adv|newly|frequency
새롭다|a|new|quality
새벽|n|early morning|time|the
새벽|adv|early in the morning|manner
새해|n|new year|time|the
새해 복 많이 받으세요|intj|happy New Year|speech
색|n|color|color
색깔|n|color|color
생각|n|thought|idea|comp=of
생각|n|idea|idea|mod:좋다,멋지다,기발하다,새롭다,나쁘다,훌륭하다,어리석다 verb:떠오르다
생각|n|opinion|idea|verb:다르다,묻다,같다,말하다,밝히다,듣다 mod:개인적
생각|n|intention|idea|comp=of verb:없다
생각|n|mind|idea|verb:바꾸다,바뀌다
생각+이 들다|v|feel|thought|stative
생각+이 나다|v|remember|thought|이=obj 의=obj stative
생각+을 하다|v|think|thought|의=about stative
생각나다|v|remember|thought|이=obj stative
생각되다|v|be thought|thought|stative comp=to 로=to_be
생각하다|v|think|thought|을=about 로=as stative
생각하다|v|consider|thought|로=obj stative arg:친구,가족,영광,문제,일부,적,의무
생기다|v|arise|event|vi
생기다|v|get|event|이=obj subj:@kin,@money,여자친구,남자친구,애인,기회,직장,시간,자신감,관심,흥미,여유,습관,버릇,@disease
생기다|v|happen|event|vi 에게=to subj:일,사고,사건
생기다|v|form|event|vi subj:@nature,@substance,구멍,거품,주름,구름,균열,금,얼음,물집,층,틈
생기다|v|open|event|vi subj:@building,가게,식당,카페,학교,노선
생기다|v|appear|event|vi subj:얼룩,반점,여드름,증상,변화,말,단어,발진
생기다|v|look|state|vi stative near:처럼,같이,어떻게,예쁘다,귀엽다,이상하다,비슷하다,무섭다,똑같이,똑같다
생명|n|life|state|mass
생명|n|life|state|verb:구하다,잃다,앗아가다,살리다,빼앗다
생명체|n|life form|animal
생물|n|organism|animal|adj=biological
생물|n|biology|field|mass head:수업,선생님,교사,시험 near:화학,물리,과목
생산|n|production|act|mass
생산하다|v|produce|act
생산하다|v|generate|act|obj:전기,전력,에너지
생활|n|life|state|mass
서다|v|stand|state|vi
서다|v|stop|motion|vi 에=at 에서=at subj:@vehicle,시계,엘리베이터,기계
서다|v|be built|event|subj:건물,나라,동상
서다|v|be held|event|subj:장,시장
서다|v|be made|event|subj:계획,판단,결심
서다|v|stand|act|vi 을=in obj:줄
서두르다|v|hurry|act
서두르다|v|speed up|act|obj:*
서로|adv|each other|manner
서로|pron|each other|entity
서로 다르다|a|different|quality
서비스|n|service|act
서양|n|West|region|the adj=Western
선|n|line|abstract|prep=on
선|n|good|quality|mass near:악,도덕,윤리
선|n|wire|cord|verb:꽂다,뽑다,연결하다,끊어지다 near:전기,전원
선|n|level|quantity|prep=at mod:@currency,퍼센트,적정,적당하다 verb:돌파하다,회복하다
선|n|Zen|idea|mass near:불교,수행,명상,스님
선거|n|election|event
선물|n|gift|artifact|로=as
선물|n|futures|money|pl head:거래,시장,가격,계약,옵션,지수 mod:원유,지수,금리
선배|n|senior|title
선보이다|v|present|act
선보이다|v|unveil|act|obj:제품,신제품,모델,신차,서비스,기술,@device,@vehicle
선생|n|teacher|title
선생님|n|teacher|title
선수|n|player|title
선수|n|athlete|title|mod:올림픽,육상,운동,수영,체조,스키,마라톤,국가대표 near:올림픽,메달,금메달,도핑
선언하다|v|declare|speech|로=obj
선정하다|v|select|act|로=as 에=for
선진국|n|developed country|country
선택|n|choice|act
선택|n|selection|act|mass mod:자연,성
선택하다|v|choose|act|로=as comp=to
설명|n|explanation|speech
설명|n|description|speech|mod:제품,상품,사진,간단하다
설명하다|v|explain|speech
설치|n|installation|act|mass
설치|n|establishment|act|mass mod:@org,위원회,기구,사무소
설치하다|v|install|act
설치하다|v|set up|act|obj:@org,위원회,기구,본부,사무소,텐트,천막,검문소,부서,센터
설치하다|v|plant|act|obj:폭탄,지뢰,폭발물
섬|n|island|land|prep=on
성|n|castle|building
성|n|sex|abstract|mass adj=sexual head:관계,행위,문화,범죄,경험,생활,기능,교육,호르몬,착취,학대 near:성욕,사랑,섹스
성|n|gender|abstract|mass head:평등,차별,역할,정체성,격차,불평등 near:인종
성|n|surname|info|near:이름,김,결혼,성씨 verb:따르다,바꾸다
성|n|province|region|near:중국 mod:쓰촨,광둥,산둥,윈난,랴오닝,지린,후베이,푸젠
성|a|Saint|quality|head:@given,베드로,바울,요한,바오로
성격|n|personality|quality
성격|n|nature|quality|mod:@event,@org,@idea,사건,문제,정치적,종교적,기본,법적 verb:띠다,규정하다
성경|n|Bible|text|the adj=biblical
성공|n|success|event|mass 에=in
성공하다|v|succeed|event|vi 에=in 로=as comp=of
성과|n|result|event
성과|n|achievement|event|mod:크다,중요하다,주요,학문적,역사적
성과|n|performance|event|mass head:평가,관리,지표 mod:경영,업무
성명|n|statement|speech
성명|n|name|info|near:주소,생년월일,연락처,서명 verb:적다,기재하다,입력하다
성분|n|ingredient|substance
성분|n|component|substance|mod:화학,주요,구성,문장,혈액 near:대기,암석,벡터
성인|n|adult|person
성인|n|saint|person|near:가톨릭,교회,교황,성당,축일,순교,기독교,시성 mod:수호
성장|n|growth|change|mass
성장하다|v|grow|change|vi 로=into
성장하다|v|grow up|change|vi subj:@person,그,그녀,나
성적|n|grades|quantity|pl
성적|n|results|quantity|pl near:@sport,팀,시즌,대회,선수,감독,흥행 verb:거두다,내다
성적|a|sexual|quality|head:학대,지향,관계,행위,욕망,매력,수치심,취향,착취,폭력,접촉,소수자,욕구,정체성,괴롭힘,행동,흥분,쾌락
성질|n|property|quality
성질|n|temper|quality|verb:급하다,부리다,내다,더럽다,고약하다,죽이다 mod:급하다
세|a|three|quantity
세계|n|world|place|the adj=world
세계적|a|global|quality
세계적|a|world-class|quality|head:@person,수준
세계적으로|adv|worldwide|manner
세금|n|tax|money
세기|n|century|duration
세기|n|intensity|quantity|mod:빛,소리,바람,전류,자기장,신호,힘,전기장
세다|a|strong|quality
세다|v|count|thought|obj:*
세다|v|turn gray|change|vi subj:머리,머리카락
세게|adv|hard|manner
세대|n|generation|group
세대|n|household|group|near:아파트,주택,입주,가구,정전,분양
세력|n|forces|group|pl
세력|n|power|abstract|mass verb:키우다,확장하다,넓히다,잃다,약해지다,약화되다,커지다,확대하다,떨치다 head:균형,다툼
세상|n|world|place|the
세상+을 떠나다|v|pass away|event|vi 로=from
세상+을 뜨다|v|pass away|event|vi 로=from
세우다|v|build|act
세우다|v|make|act|obj:계획,대책,예산,일정
세우다|v|set|act|obj:기록,목표,기준,원칙,신기록,방침
세우다|v|found|act|obj:@org,나라,국가,왕조,왕국,학교,회사,제국,대학
세우다|v|stop|act|obj:@vehicle,차,택시,사람
세우다|v|park|act|arg:주차장,차고,길가,갓길
세우다|v|erect|act|obj:동상,기념비,비석,탑,기둥,비,십자가,표지판
세우다|v|develop|act|obj:전략,가설,이론
세우다|v|establish|act|obj:질서,기강,체계,권위
세우다|v|install|act|로=as arg:왕,후계자,황제
세우다|v|straighten|act|obj:허리,등,몸
세월|n|time|duration|mass
세월|n|years|duration|pl mod:오랜,오래다,길다,많다,지난,수많다
세포|n|cell|body
센터|n|center|building|prep=at
소개하다|v|introduce|speech|로=as
소녀|n|girl|person|female
소년|n|boy|person|male
소득|n|income|money|mass
소리|n|sound|sound
소리|n|voice|sound|로=in mod:크다,작다,낮다 verb:낮추다,높이다
소리|n|noise|sound|mod:시끄럽다,이상하다,요란하다
소리|n|thing|speech|mod:그런,바보,쓸데없다,엉뚱하다,같다
소리+를 지르다|v|scream|speech|vi 에게=at
소리+를 치다|v|shout|speech|vi 에게=at
소리+를 내다|v|make a sound|act|vi
소문|n|rumor|info
소비|n|consumption|act|mass
소비자|n|consumer|person
소설|n|novel|text
소속|n|affiliation|state|adj=affiliated
소수|n|minority|group
소수|n|small number|quantity|head:사람,인원,학생,기업
소수|n|prime number|quantity|near:정수,자연수,약수,합성수,정리,무한히
소수|n|decimal|quantity|near:분수,소수점,반올림
소식|n|news|info|mass
소재|n|material|substance
소재|n|subject|idea|near:소설,영화,작품,드라마,이야기,작가,그림
소재|n|whereabouts|place|pl verb:파악하다,확인하다,찾다,추적하다 head:파악,불명
소재|a|based|state|head:대학,회사,기업,업체,병원,학교,공장
소중하다|a|precious|quality
소프트웨어|n|software|software|mass
속|n|inside|position|the
속|n|stomach|body|verb:쓰리다,불편하다,메스껍다,거북하다,더부룩하다,울렁거리다,좋다
속|n|genus|abstract|near:종,분류,학명
속도|n|speed|quantity|prep=at 로=at
속도|n|pace|quantity|prep=at 로=at mod:성장,변화,증가,회복,발전,개혁 verb:늦추다,조절하다
속하다|v|belong|state|vi 에=to stative
손|n|hand|body
손+을 대다|v|touch|act|에=obj 에게=obj
손+을 떼다|v|pull out|act|에서=of
손+에 넣다|v|obtain|act
손+을 흔들다|v|wave|act|vi
솔직히|adv|honestly|link
쇼|n|show|media
수|n|number|quantity
수|n|way|abstract|mod:좋다,뾰족하다,무슨,다른,별
수|n|move|act|verb:두다,읽다 near:바둑,체스,장기
수단|n|means|abstract|로=as comp=of
수단|name|Sudan|country|adj=Sudanese near:아프리카,다르푸르,하르툼,남수단,이집트,에티오피아,차드,내전 head:정부,대통령,정부군
수도|n|capital|city
수도|n|water supply|artifact|adj=water near:전기,가스,물 head:요금,시설,공사 verb:끊기다
수도|n|tap|artifact|verb:틀다,잠그다
수많다|a|numerous|quantity
