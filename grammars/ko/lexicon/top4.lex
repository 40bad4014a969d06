수사|n|investigation|act|의=into 에=into
수사|n|rhetoric|speech|mass mod:정치적,외교적,화려하다,공허하다
수상|n|prime minister|title|the
수상|n|award|event|head:소감,경력,작품,후보,내역,이력 near:상,노벨상,시상식,대상,영예,부문
수상|a|water|quality|head:스포츠,택시,버스,교통,레저,가옥,시장,스키
수술|n|surgery|act|mass adj=surgical
수술+을 받다|v|have surgery|act|vi
수업|n|class|meeting|bare
수업+을 듣다|v|take a class|act|vi
수요|n|demand|quantity|mass 의=for 에=for
수용하다|v|accept|act
수용하다|v|accommodate|state|stative obj:@person,명,인원,관중 subj:@building
수용하다|v|detain|act|obj:포로,죄수,수감자 arg:수용소,교도소,구치소
수입|n|income|money|mass
수입|n|imports|transfer|pl adj=import near:수출,관세,무역,금지,수입하다,규제,원유,쇠고기,중국산,외국 head:@food,@artifact,@substance,업체,물가,제품
수준|n|level|quantity|prep=at
수준|n|standard|quantity|mod:생활
수출|n|exports|transfer|pl adj=export
수행하다|v|carry out|act
수행하다|v|perform|act|obj:역할,기능,직무,업무,작업,연산
수행하다|v|conduct|act|obj:연구,실험,조사,작전,분석
수행하다|v|accompany|act|obj:@person
숙소|n|accommodation|building|mass prep=at
순간|n|moment|time|prep=at
순간|adv|at that moment|link
순서|n|order|abstract
순서|n|turn|abstract|verb:기다리다,돌아오다 mod:내,제,자기
술|n|alcohol|drink|mass
술|n|drink|drink|verb:사다,권하다,따르다,시키다
술+을 마시다|v|drink|act|vi
술+을 먹다|v|drink|act|vi
술+에 취하다|a|drunk|state
숨|n|breath|act
숨+을 쉬다|v|breathe|act|vi
숨+을 거두다|v|die|event|vi
숨+이 차다|a|out of breath|state|post
숨+이 막히다|v|suffocate|event|vi
숨기다|v|hide|act|에게=from
숨다|v|hide|act|vi
숨지다|v|die|event|vi 로=of
숫자|n|number|quantity
숲|n|forest|land
쉬다|v|rest|act
쉬다|v|breathe|act|obj:숨
쉬다|v|take _ off|act|obj:하루,며칠,@duration,@day
쉬다|v|take a break|act|을=from obj:일,학교,회사,활동
쉬다|v|be closed|state|subj:가게,식당,은행,박물관,상점
쉬다|v|go bad|change|vi subj:@food
쉬다|v|get hoarse|change|vi subj:목,목소리
쉽다|a|easy|quality|comp=to 에게=for
스님|n|monk|title|male
스스로|adv|on one's own|manner
스스로|n|oneself|person|bare
스타|n|star|person
스토리|n|story|info
스포츠|n|sports|sport|pl adj=sports
승리|n|victory|event|에=over
승리+를 거두다|v|win|event|vi 에게=against
승용차|n|car|vehicle
시|n|city|city
시|n|poem|text|verb:쓰다,읽다,짓다,읊다,낭송하다,외우다,발표하다 near:시인,소설,문학,시집,편
시|n|time|time|prep=at mod:발생,사용,구매,필요,위반,이용,예약,방문,도착
시각|n|perspective|idea|prep=from 에서=from
시각|n|time|time|prep=at mod:현지,도착,출발,현재,같다,한국,예정,늦다,이르다 near:오전,오후,새벽
시각|n|vision|perception|mass adj=visual head:장애,장애인,효과,예술,정보,디자인,자료,피질 near:청각,촉각,감각
시간|n|time|time|mass prep=at
시간|n|hours|duration|pl mod:근무,영업,노동,근로,운영,업무,몇,여러
시간|n|class|meeting|bare mod:수학,영어,체육,국어,과학,미술,음악,수업
시계|n|watch|device
시계|n|clock|device|near:벽,알람,탑,방향,바늘,울리다,걸리다,원자
시골|n|countryside|region|the adj=rural
시기|n|period|time|prep=during
시기|n|time|time|prep=at mod:적절하다,좋다,같다,비슷하다,어렵다,중요하다,힘들다
시기|n|timing|time|mass verb:조절하다,정하다,결정하다,조율하다
시기|n|envy|emotion|mass near:질투
시내|n|city center|city|the adj=downtown
시내|n|stream|water|verb:흐르다
시달리다|v|suffer|state|vi 에=from 로=from 에게=at_the_hands_of
시대|n|era|time
시대|n|period|time|mod:조선,고려,삼국,에도,신라,식민지,중세,전국,가마쿠라
시대|n|age|time|mod:석기,청동기,철기,신석기,구석기,디지털,정보,정보화,황금,우주
시도하다|v|attempt|act|comp=to
시도하다|v|try|act|comp=to obj:방법,것,@food near:다시,한번
시리즈|n|series|media
시민|n|citizen|person|adj=civic
시선|n|gaze|perception
시선|n|attention|perception|mass verb:끌다,모으다,사로잡다,집중되다,쏠리다,받다
시선|n|view|idea|mod:부정적,긍정적,곱다,비판적,다르다,새롭다
시설|n|facility|building
시스템|n|system|abstract
시월|n|October|time|bare
시위|n|protest|meeting|prep=at
시인|n|poet|title
시작|n|beginning|event|prep=at
시작되다|v|begin|event|vi 로=with
시작하다|v|start|act|comp=to 로=with
시장|n|market|place
시장|n|mayor|title|verb:말하다,밝히다,당선되다,선출되다,출마하다,취임하다,사임하다,역임하다,발표하다 head:선거,후보,재임 near:시의회,도지사,구청장,당선,시청
시절|n|days|time|pl
어린 시절|n|childhood|time|mass
시점|n|point|time|prep=at
시점|n|point of view|idea|prep=from mod:인칭,관찰자,작가,주인공,전지적
시즌|n|season|time
시키다|v|make|act|comp=bare 에게=obj
시키다|v|order|act|obj:@food,배달,메뉴,것 near:식당,배달,주문
시키다|v|assign|act|obj:일,심부름,작업,청소
시행하다|v|implement|act
시행하다|v|enforce|act|obj:@law
시행하다|v|conduct|act|obj:검사,조사,시험,수술,훈련,평가
시험|n|exam|event|prep=on
시험|n|test|act|head:발사,비행,운행,결과,가동,운전 mod:성능,핵,미사일
시험+을 보다|v|take an exam|act|vi
시험+을 치다|v|take an exam|act|vi
식당|n|restaurant|building|prep=at
식당|n|cafeteria|building|mod:학생,학교,구내,직원,회사
식량|n|food|food|mass
식물|n|plant|plant
식민지|n|colony|region|adj=colonial
식사|n|meal|food
식사+를 하다|v|eat|act|vi
식품|n|food|food|mass
신|n|god|person
신|n|scene|media|mod:액션,키스,마지막,전투 verb:찍다,촬영하다
신|n|shoes|clothing|pl verb:신다,벗다
신|a|new|quality|head:기술,정부,시장,제품,모델,정책
신+이 나다|a|excited|emotion
신경|n|nerve|body
신경+을 쓰다|v|care|thought|에=about 에게=about 을=about stative
신경+이 쓰이다|v|be bothered|emotion|이=by
신고|n|report|speech
신고|n|declaration|speech|mod:세관,재산,소득,수입
신고|n|registration|act|mass mod:혼인,출생,전입,사망
신문|n|newspaper|text
신문|n|questioning|speech|mass mod:증인,피고인,피의자,반대
신부|n|bride|person|female
신부|n|priest|title|male near:성당,가톨릭,천주교,미사,교회,수녀,주교,예수회,교구,교황
신용|n|credit|abstract|mass
신청|n|application|act|의=for 에=for
신체|n|body|body|adj=physical
신호|n|signal|info
신호|n|sign|info|mod:좋다,긍정적,위험,나쁘다,경고,회복
신호|n|light|device|near:횡단보도,교차로,빨간색,초록색 verb:바뀌다,건너다
신화|n|myth|text
신화|n|mythology|field|mass mod:그리스,로마,북유럽,이집트,힌두
싣다|v|load|act|에=onto
싣다|v|carry|act|subj:@vehicle
싣다|v|publish|act|에=in obj:@text,기사,사진,광고,글,내용 arg:신문,잡지,책
실내|n|interior|place|adj=indoor
실내에서|adv|indoors|manner
실력|n|skills|quality|pl
실리다|v|be published|event|에=in
실리다|v|be loaded|event|에=on arg:@vehicle subj:화물,짐
실리다|v|be carried|event|에=on arg:들것,바람,구급차
실시하다|v|conduct|act
실시하다|v|implement|act|obj:@plan,@law,제도,개혁
실시하다|v|hold|act|obj:선거,투표,국민투표,총선
실시하다|v|provide|act|obj:교육,서비스
실제|a|actual|quality
실제|n|reality|abstract|mass adj=actual
실제|adv|actually|frequency
실제로|adv|actually|frequency
실천|n|practice|act|mass
실험|n|experiment|act|adj=experimental
실험|n|test|act|mod:핵,미사일,발사,무기
싫다|v|hate|emotion|이=obj stative comp=to
싫어하다|v|hate|emotion|stative comp=ing
심각하다|a|serious|quality
심다|v|plant|act
심다|v|instill|act|에게=in obj:@emotion,인식,희망,자신감,가치관,이미지
심리|n|psychology|state|mass adj=psychological
심리|n|sentiment|emotion|mass mod:투자,소비,소비자,시장,투자자,매수
심리|n|hearing|meeting|near:법원,재판,재판부,판사,대법원
심사|n|review|act
심사|n|screening|act|mass mod:입국,출국,서류,보안
심지어|adv|even|frequency
심하다|a|severe|quality
심하다|a|harsh|quality|subj:말,농담,장난,비난,욕
심하다|a|heavy|quality|subj:비,눈,교통,안개,체증
심하다|a|intense|quality|subj:경쟁,반대,압박
십이월|n|December|time|bare
십일월|n|November|time|bare
싸다|a|cheap|quality
싸다|a|low|quality|subj:값,가격,요금,비용,물가,집값,임금,임대료
싸다|v|wrap|act|로=in 에=in obj:* arg:종이,보자기,천,포장지
싸다|v|pack|act|obj:짐,가방,도시락,점심,이삿짐,옷
싸우다|v|fight|act|vi 에=against
싸움|n|fight|act
쌓다|v|build|act
쌓다|v|gain|act|obj:경험,지식,경력,명성
쌓다|v|stack|act|obj:@artifact,책,돌,벽돌,장작
쌓이다|v|pile up|change|vi 에=on
쌓이다|v|build up|change|vi subj:@emotion,스트레스,피로,불만,경험,신뢰
쏘다|v|shoot|act|에게=at 에=at
쏘다|v|fire|act|에게=at 에=at obj:@weapon,최루탄,총알,발
쏘다|v|launch|act|obj:위성,로켓
쏘다|v|sting|act|subj:벌,해파리,전갈
쏟아지다|v|pour|event|vi 에=on
쏟아지다|v|pour in|event|vi subj:비난,비판,질문,요청,찬사,문의,주문,관심,@speech
쏟아지다|v|spill|event|vi subj:@drink
쓰다|v|use|act|에=for 로=as
쓰다|v|write|act|에=in 로=in obj:@text,글,글씨,글자,이름,일기,곡,가사,노래,이야기,답,답장,주소,대본,각본,댓글,문장,코드,역사,내용,리뷰,후기 subj:작가,시인,기자,저자,소설가 arg:종이,공책,칠판,트위터,블로그,페이스북,연필,펜,편지,일기,책
쓰다|v|spend|act|에=on obj:@money,@currency,시간,비용,예산
쓰다|v|wear|act|에=on obj:모자,안경,마스크,헬멧,선글라스,가면,왕관,가발,히잡,탈,안전모
쓰다|v|take|act|obj:휴가,연차,휴직
쓰다|v|hire|act|obj:사람,직원,변호사,인부
쓰다|a|bitter|quality|subj:맛,약,커피,입,한약
쓰러지다|v|collapse|event|vi
쓰러지다|v|fall|event|vi subj:나무,@artifact,전봇대
쓰이다|v|be used|event|에=in 로=as
쓰이다|v|be written|event|에=on 로=in subj:@text,글,글씨,글자,이름,문구 arg:종이,간판,표지판,한자,라틴어
쓰이다|v|be spent|event|에=on subj:@money
씻다|v|wash|act
씻다|v|dispel|act|obj:우려,의혹,불안,오명
아|intj|ah|speech
아가씨|n|young lady|person|female
아기|n|baby|kin
아까|adv|earlier|time
아깝다|a|wasteful|quality
아깝다|a|too precious|quality|comp=to subj:@money,시간,@person,재능
아깝다|a|close|quality|subj:패배,경기,승부
아내|n|wife|kin|female
아니|intj|no|speech
아동|n|child|person|adj=child
아들|n|son|kin|male
아래|n|bottom|position|the prep=at adj=lower
아래|adv|below|manner
아름답다|a|beautiful|quality
아마|adv|probably|frequency
아마도|adv|perhaps|link
아무|det|any|quality
아무|pron|anyone|person
아무것|pron|anything|entity
아무런|det|any|quality
아무리|adv|no matter how much|link
아버지|n|father|kin|male
아빠|n|dad|kin|male
아쉽다|a|disappointing|emotion
아쉽다|a|sorry|emotion|comp=to subj:나,저,우리
아예|adv|completely|degree
아예|adv|at all|degree|verb:없다,않다,모르다,못하다
아울러|adv|in addition|link
아이|n|child|kin
아저씨|n|man|person|male
아주|adv|very|degree
아줌마|n|lady|person|female
아직|adv|still|frequency
아침|n|morning|time
아침|n|breakfast|food|mass verb:먹다,거르다,차리다,드시다,굶다,만들다,준비하다
아침|adv|in the morning|time
아파트|n|apartment|building
아프다|a|sick|disease
아프다|v|hurt|state|vi stative subj:@body,상처,목,배,머리,다리,눈,이,허리,팔
아프다|a|painful|emotion|subj:기억,역사,과거,경험,이별,추억,현실,주사
안|n|inside|position|the prep=on
안|n|proposal|plan|verb:제시하다,내놓다,검토하다,마련하다,채택하다,제출하다,통과되다,확정하다
안|adv|not|frequency
안녕하다|a|well|state
안다|v|hold|act
안다|v|hug|act|near:꼭,서로,꽉
안다|v|have|state|stative obj:@problem,부담,위험,과제,빚,한계,고민,상처,꿈
안전|n|safety|state|mass adj=safety
안정|n|stability|state|mass adj=stable
안정|n|rest|state|mass verb:취하다 mod:절대
안타깝다|a|unfortunate|emotion
안타깝다|a|sad|emotion|subj:나,저,마음,심정,소식,사연
앉다|v|sit|act|vi 에=on
앉다|v|sit|act|vi 에=at arg:책상,식탁,테이블,탁자
앉다|v|sit|act|vi 에=in arg:자리,좌석,앞,뒤,차,방
앉다|v|land|act|vi 에=on subj:새,나비,파리
알다|v|know|thought|stative 로=as
알다|v|understand|thought|stative obj:마음,뜻,심정,기분
알게 되다|v|learn|thought
알려지다|v|be known|state|로=as 에=to 에게=to
알리다|v|announce|speech
알리다|v|tell|speech|에게=obj arg:@person
알리다|v|promote|speech|obj:문화,브랜드,매력,우수성,한국,제품
알리다|v|signal|speech|obj:시작,끝,봄,출발,개막
알려 주다|v|tell|speech|에게=obj
알아보다|v|find out|thought
알아보다|v|recognize|perception|obj:@person,얼굴,나,그,그녀,너,목소리,재능,가치,글씨
알아보다|v|look|act|을=for obj:집,방,일자리,직장,숙소,호텔,표,자리
압력|n|pressure|abstract|mass 에=on
앞|n|front|position|the prep=at adj=front
앞두다|v|face|state
앞서|adv|earlier|link
앞서다|v|be ahead|state|을=of 에=of 에게=of
앞서다|v|lead|state|에=obj 에게=obj subj:팀,후보 near:점,포인트,경기,전반
앞서다|v|come first|state|vi subj:@emotion,걱정,말,마음
애|n|kid|kin
애+를 먹다|v|have trouble|state|comp=ing 에=with
애+를 쓰다|v|try hard|act|comp=to
애+가 타다|a|anxious|emotion
애쓰다|v|try hard|act|vi comp=to
앨범|n|album|media|prep=on
야|intj|hey|speech
야당|n|opposition party|org|the adj=opposition
약|n|medicine|medicine|mass
약|n|drug|medicine|verb:개발하다,승인하다,처방하다,팔다 mod:새롭다
약|adv|about|degree
약+을 먹다|v|take medicine|act|vi
약간|adv|slightly|degree
약간|n|little|quantity
약간의|det|some|quantity
약속|n|promise|speech|comp=to
약속|n|appointment|meeting|verb:있다,잡다,없다,취소하다,늦다,미루다 head:시간,장소 mod:점심,저녁
약하다|a|weak|quality
약하다|a|vulnerable|quality|에=to arg:열,추위,충격,더위,습기,공격,물
약하다|a|low|quality|subj:불
약하다|a|light|quality|subj:비,바람,눈
양|n|amount|quantity
양|n|sheep|animal|near:목장,염소,소,목동,늑대,털,마리,떼,가축,돼지 verb:치다,기르다,키우다
양|det|both|quantity
양|a|two|quantity|head:국가,팀,정상,기관,진영,당
양식|n|style|abstract
양식|n|form|text|verb:작성하다,제출하다,채우다,기입하다 mod:신청,신청서,서류
양식|n|farming|act|mass near:어업,물고기,연어,굴,새우,전복,수산물,김
양식|n|Western food|food|mass near:한식,중식,일식
양식|n|food|food|mass mod:마음,일용하다 verb:떨어지다
얘기|n|story|speech
얘기+를 하다|v|talk|speech|의=about 와=with 에게=to
얘기+를 나누다|v|talk|speech|와=with
얘기하다|v|talk|speech|을=about
얘기하다|v|tell|speech|에게=obj obj:사실,비밀,진실,이유,것
어|intj|uh|speech
어깨|n|shoulder|body|prep=on
어느|det|which|quality
어느|det|a|quality|head:마을,사람,여자,남자,시골,왕,노인
어느|det|one|quality|head:날,순간,아침,밤,저녁,여름,겨울,해
어둠|n|darkness|state|mass
어둡다|a|dark|color
어둡다|a|bleak|quality|subj:전망,미래
어둡다|a|gloomy|quality|subj:표정,분위기,얼굴
어떠하다|a|any|quality
어떤|det|some|quality
어떻다|a|how|quality
어려움|n|difficulty|problem|comp=ing
어렵다|a|difficult|quality|comp=to 에게=for
어렵다|a|needy|quality|subj:이웃,가정
어른|n|adult|person
어리다|a|young|quality
어리다|v|well up|event|vi subj:눈물
어린이|n|child|person|adj=children's
어머니|n|mother|kin|female
어서|adv|quickly|manner
어울리다|v|suit|state|stative 에=obj 에게=obj 와=obj
어울리다|v|go|state|vi stative 와=with 에=with arg:@food,@clothing,@color
어울리다|v|hang out|act|vi 와=with arg:친구,사람,아이,또래,동료
어제|adv|yesterday|time
어제|n|yesterday|day|bare
어쨌든|adv|anyway|link
어쩌다|v|do what|act|vi
어쩌다|adv|by chance|manner
어쩌면|adv|maybe|link
어찌|adv|how|manner
언급하다|v|mention|speech|에=obj
언니|n|sister|kin|female
언론|n|media|org|the adj=media
언어|n|language|language|adj=language
언제|adv|when|time
언제나|adv|always|frequency
얻다|v|get|act|에서=from 에게=from
얻다|v|gain|act|에서=from 에게=from obj:인기,명성,지지,신뢰,힘,자신감,경험,지식,독립,자유,이익,설득력,공감
얻다|v|obtain|act|에서=from 에게=from obj:정보,허가,결과,승인,동의,데이터,자료,학위,@substance
얻다|v|win|act|obj:표,의석,득표,승리
얻다|v|earn|act|obj:별명,수익,소득,평판,자격
얻다|v|learn|act|에서=from obj:교훈
얼굴|n|face|body|prep=on adj=facial
얼른|adv|quickly|manner
얼마|pron|how much|quantity
얼마나|adv|how|degree
엄마|n|mom|kin|female
엄청나다|a|enormous|size
업계|n|industry|group|the
업무|n|work|act|mass
업무|n|duties|act|pl verb:수행하다,맡다,담당하다
업체|n|company|org
없다|v|not exist|state|vi stative
없애다|v|eliminate|act|에서=from
없애다|v|remove|act|에서=from obj:@concrete,냄새,얼룩,장벽
없애다|v|abolish|act|obj:@law,제도,규제
없이|adv|without|manner
에|intj|uh|speech
에너지|n|energy|abstract|mass
여|n|woman|person|female adj=female
여|n|ruling party|org|the near:야,야당,국회,의원
여기다|v|regard|thought|stative 로=as
여러|det|several|quantity
여론|n|public opinion|idea|mass
여름|n|summer|time|bare
여름|adv|in summer|time
여부|n|status|state|mass
여성|n|woman|person|female adj=female
여유|n|room|abstract|mass comp=to
여유|n|time|time|mass comp=to near:시간,바쁘다,시간적
여유|n|composure|state|mass verb:잃다,찾다,보이다,되찾다,넘치다
여유|a|spare|quality|head:자금,공간,시간,돈
여인|n|woman|person|female
여자|n|woman|person|female adj=women's
여전히|adv|still|frequency
여학생|n|female student|person|female
여행|n|trip|motion|prep=on adj=travel 의=to
여행|n|travel|motion|mass verb:좋아하다,즐기다,금지하다,자제하다,제한하다 mod:해외,우주,시간,항공
여행+을 가다|v|go on a trip|motion|vi
여행+을 하다|v|travel|motion|vi
역|n|station|building|prep=at
역|n|role|abstract|verb:맡다,연기하다,캐스팅되다,출연하다,소화하다 near:영화,드라마,배우,주인공
역|n|reverse|abstract|the verb:성립하다
역사|n|history|field|mass adj=historical
역사|n|station building|building|near:지하철,승강장,철도,개찰구
역사적|a|historical|quality
역사적|a|historic|quality|head:순간,사건,날,회담,합의,승리,건물,건축물,결정,방문,도시
역시|adv|also|frequency
역할|n|role|abstract
역할+을 하다|v|play a role|act|에=in 에서=in
연|n|kite|artifact
연|n|year|duration|adj=annual head:이자,금리,소득,매출,수익률,평균,이율
연|n|stanza|text|near:시,행
연|n|ties|abstract|pl verb:맺다,끊다,닿다
연결하다|v|connect|act|에=to 와=to
연구|n|research|act|mass 에=on 의=on
연구|n|study|act|에=on verb:발표되다,따르다,보이다,나타나다,밝히다 mod:이번,이,한,새롭다,여러
연구소|n|research institute|org|prep=at
연구하다|v|study|act
연극|n|play|media|adj=theater
연기|n|acting|act|mass
연기|n|smoke|substance|mass verb:나다,피어오르다,마시다,뿜다,치솟다,자욱하다,내뿜다,솟다 mod:담배,검다,하얗다 near:불,화재,굴뚝,불길,화산,폭발
연기|n|postponement|act|mod:무기한,일정,선거,회의,경기,발사,회담 verb:요청하다,결정하다,요구하다
연대|n|solidarity|state|mass
연대|n|regiment|org|near:보병,사단,대대,부대,기병,여단,육군
연대|n|date|time|head:측정,추정 verb:추정하다,측정하다 mod:제작,건립
연방|n|federation|org|adj=federal
연속|n|series|abstract|adj=consecutive
연속|adv|in a row|manner
연습|n|practice|act|mass
연습|n|exercise|act|mod:군사,합동,연합
연출|n|direction|act|mass
열|n|heat|nature|mass adj=thermal
열|n|fever|disease|verb:나다,내리다,있다,재다,떨어지다 near:기침,감기,두통,아프다,증상
열|n|row|position|mod:앞,뒤,첫째,마지막 near:좌석
열|n|column|position|near:행,행렬,표
열다|v|open|act
열다|v|hold|act|obj:@meeting,회의,기자회견,회견,파티,대회,행사,전시회,공연,콘서트,집회,회담,간담회,청문회,총회,토론회
열리다|v|be held|event
열리다|v|open|event|vi subj:문,창문,뚜껑,길,시대,가능성,마음,입,파일,상자,시장,@artifact
열리다|v|grow|event|vi 에=on subj:열매,과일,사과,감
열심히|adv|hard|manner
영상|n|video|media
영상|n|image|media|mod:위성,의료,초음파,레이더 head:처리,진단
영상|a|plus|quantity|head:도,기온 near:영하
영어|n|English|language|mass adj=English
영업|n|business|act|mass
영업|n|sales|act|pl adj=sales head:사원,부서,팀,직원,담당
영역|n|area|abstract
영역|n|territory|region|mass near:영토,동물,침범하다,왕국,제국
영향|n|influence|abstract|에=on 에게=on
영향|n|impact|abstract|에=on mod:부정적,긍정적,환경,경제적,심각하다
영향+을 미치다|v|affect|act|에=obj 에게=obj
영향+을 주다|v|affect|act|에=obj 에게=obj
영향+을 끼치다|v|affect|act|에=obj 에게=obj
영향+을 받다|v|be influenced|state|의=by 에=by 에게=by 에서=by
영혼|n|soul|abstract
영화|n|movie|media|adj=film
옆|n|side|position|prep=at adj=next
예|intj|yes|speech
예|n|example|info
예|n|respect|abstract|mass verb:갖추다,표하다,다하다
예쁘다|a|pretty|quality
예산|n|budget|money
예상|n|expectations|thought|pl adj=expected
예상하다|v|expect|thought|stative
예술|n|art|field|mass adj=art
예전|n|past|time|the adj=old
예전에|adv|in the past|time
예정|n|schedule|plan|adj=scheduled comp=to
옛|a|old|quality
옛|a|former|quality|head:소련,동료,애인,수도,이름,@org
옛날|n|old days|time|pl the adj=old
옛날|adv|long ago|time
오|intj|oh|speech
오늘|n|today|day|bare
오늘|adv|today|time
오늘날|adv|today|time
오늘날|n|today|time|bare
오다|v|come|motion|vi 을=on
오다|v|fall|event|vi subj:비,눈,소나기
오다|v|arrive|motion|vi subj:편지,택배,소포,메일,이메일
비+가 오다|v|rain|weather|vi
눈+이 오다|v|snow|weather|vi
오래|adv|for a long time|time
오랜|a|long|quality
오랜|a|old|quality|head:친구,벗,동료,습관
오랜|a|long-standing|quality|head:전통,관행,갈등,관계,숙원,문제,동맹
오랫동안|adv|for a long time|time
오르다|v|rise|change|에=to 로=to
오르다|v|climb|motion|에=obj obj:* arg:산,언덕,계단,나무,@land
오르다|v|reach|motion|에=obj arg:정상,결승,위,선두,준결승,경지,수준,본선
오르다|v|board|motion|에=obj arg:@vehicle
오르다|v|go|motion|에=on arg:무대,마운드,링
오르다|v|ascend|motion|에=to arg:왕위,자리,보위,제위
오르다|v|be placed|event|에=on arg:명단,목록,리스트,차트
오르다|v|be nominated|event|에=as arg:후보
오른쪽|n|right|position|the prep=on adj=right
오빠|n|brother|kin|male
오월|n|May|time|bare
오전|n|morning|time|the
오전|adv|in the morning|time
오직|adv|only|frequency
오후|n|afternoon|time|the
오후|adv|in the afternoon|time
오히려|adv|rather|link
온|a|whole|quantity
온도|n|temperature|quantity|prep=at
올|det|this|time
올|n|this year|time|bare
올라가다|v|go up|motion
올라가다|v|climb|motion|에=obj obj:산,계단,언덕,사다리 arg:산,나무
올라가다|v|rise|change|vi subj:@quantity,온도,기온,가격,혈압,순위
올라오다|v|come up|motion
올라오다|v|be posted|event|에=on subj:글,사진,영상,댓글,게시물,동영상 arg:인터넷,게시판,사이트,유튜브
올리다|v|raise|act|로=to
올리다|v|post|act|에=on obj:글,사진,영상,댓글,게시물,동영상,메시지 arg:인터넷,게시판,사이트,유튜브,트위터,페이스북,블로그,인스타그램,홈페이지
올리다|v|put|act|에=on arg:위,선반,탁자,책상,접시,명단,목록,무대,식탁
올리다|v|achieve|act|obj:성과,실적,성적,매출,전과
올리다|v|earn|act|obj:수익,소득,수입,이익
올리다|v|score|act|obj:득점,점,골,타점
올리다|v|hold|act|obj:결혼식,식,제사,예식
올리다|v|offer|act|obj:기도,인사,절,감사
올리다|v|upload|act|에=to obj:파일,자료
올림픽|n|Olympics|sport|pl the prep=at adj=Olympic
올바르다|a|correct|quality
올해|n|this year|time|bare
올해|adv|this year|time
옮기다|v|move|transfer|로=to 에서=from
옮기다|v|transmit|transfer|obj:@disease,바이러스,균
옮기다|v|translate|act|로=into arg:@language,우리말
옮기다|v|put|act|에=into 로=into arg:행동,실천,실행
옮기다|v|take|transfer|로=to arg:병원,응급실
옮기다|v|change|act|obj:직장,회사,학교
옳다|a|right|quality
옷|n|clothes|clothing|pl
완벽하다|a|perfect|quality
완전|a|complete|quality
완전|adv|totally|degree
완전히|adv|completely|degree
왕|n|king|title|male
왜|adv|why|manner
외교|n|diplomacy|field|mass adj=diplomatic
외국|n|foreign country|country|adj=foreign
외국인|n|foreigner|person|adj=foreign
외부|n|outside|position|the prep=on adj=external
요구|n|demand|speech|에=for
요구|n|needs|abstract|pl verb:충족하다,충족시키다,맞추다,부응하다 mod:고객,사용자,소비자
요구하다|v|demand|speech|에게=from 에=from
요구하다|v|require|state|stative obj:능력,기술,노력,시간,지식,집중력,주의,인내 subj:@law,일,작업
요금|n|fee|money
요금|n|fare|money|near:버스,택시,지하철,기차,항공,열차,편도,왕복
요금|n|bill|money|mod:전기,가스,수도,전화,휴대폰
요소|n|element|abstract
요소|n|factor|abstract|mod:위험,중요하다,결정적,불안
요인|n|factor|abstract|의=in
요즘|adv|these days|time
요즘|n|today|time|bare
요청하다|v|request|speech|에게=from 에=from
욕구|n|desire|emotion|comp=to 에=for
용어|n|term|info
우려|n|concern|emotion|에=about 의=about
우리나라|n|our country|country|bare
우선|adv|first|link
우선|n|priority|abstract|mass
우승|n|championship|event
우승+을 차지하다|v|win the championship|event|vi
우주|n|space|place|mass adj=space
우주|n|universe|place|the near:팽창,기원,은하,빅뱅,탄생,만물,물질,팽창하다,전체,법칙
운동|n|exercise|sport|mass
운동|n|movement|act|mod:독립,민주화,노동,사회,시민,학생,여성,환경,인권,민권,해방,개혁,저항,정치,민족,예술,종교 verb:일어나다,전개하다,이끌다,참여하다,확산되다
운동|n|campaign|act|mod:선거,서명,모금,불매,반대 verb:벌이다,펼치다
운동|n|motion|motion|mass near:물체,입자,행성,법칙,회전,속도,궤도
운명|n|fate|abstract|mass
운영|n|operation|act|mass adj=operating
운영하다|v|operate|act
운영하다|v|run|act|obj:가게,식당,회사,사업,학교,프로그램,카페,블로그,농장,국가,사이트
울다|v|cry|act|vi
울다|v|sing|act|vi subj:새,매미,귀뚜라미
울다|v|crow|act|vi subj:닭,수탉
울리다|v|ring|event
울리다|v|make _ cry|act|obj:@person,나,그녀,너
울리다|v|sound|event|subj:경보,사이렌,경적,알람 obj:경보,경적,경종,사이렌
울리다|v|echo|event|vi subj:소리,목소리,총성
울리다|v|touch|act|obj:마음,가슴,심금
움직이다|v|move|motion
움직임|n|movement|motion
움직임|n|move|act|comp=to verb:보이다,일다,나타나다
웃기다|a|funny|quality
웃기다|v|make _ laugh|act|obj:*
웃다|v|laugh|act|vi 에=at 에게=at
웃다|v|smile|act|vi 에게=at near:환하다,활짝,살짝,빙그레,밝다,미소,얼굴,씩,사진
웃음|n|laughter|act|mass
웃음|n|smile|act|verb:짓다,띠다,머금다 mod:환하다,밝다
원|n|won|currency
원|n|circle|abstract|verb:그리다 near:반지름,지름,삼각형,둘레,도형,중심,직선
원래|adv|originally|frequency
원래|a|original|quality
원래|n|original|abstract|adj=original
원리|n|principle|idea
원인|n|cause|abstract
원장|n|director|title
원칙|n|principle|law
원하다|v|want|emotion|stative comp=to 에게=from
웹|n|web|software|the prep=on
위|n|top|position|the prep=at adj=upper
위|n|stomach|body|near:장,소화,위산,식도,내시경,간,아프다
위|n|place|quantity|verb:차지하다,기록하다,오르다
위기|n|crisis|problem
위대하다|a|great|quality
위원|n|committee member|title
위원장|n|chairman|title
위원회|n|committee|org
위치|n|location|place
위치|n|position|abstract|verb:차지하다,오르다 mod:사회적,유리하다,중요하다,독보적
위치하다|v|be located|state|stative
위하다|v|care|act|을=for stative
위험|n|risk|problem|comp=of
위험|n|danger|problem|mass comp=of verb:처하다,빠지다,빠뜨리다,벗어나다,닥치다,알리다
위협|n|threat|problem|에=to 에게=to
유리|n|glass|substance|mass
유명하다|a|famous|quality|로=for 에게=among
유월|n|June|time|bare
유일하다|a|only|quality
유적|n|ruins|place|pl prep=at
유지|n|maintenance|act|mass
유지하다|v|maintain|act|로=at
유지하다|v|keep|act|obj:비밀,거리,자리,온도,균형
유통|n|distribution|act|mass
유형|n|type|abstract
유형|a|tangible|quality|head:문화재,자산,유산
은행|n|bank|org|prep=at
은행|n|ginkgo|plant|head:열매,잎,나무
음|intj|um|speech
음|n|note|sound|near:음악,악기,피아노,높다,낮다,노래,음계
음|n|yin|abstract|mass near:양,기운
음성|n|voice|sound
음성|n|speech|sound|mass head:인식,합성
음성|a|negative|quality|head:판정,반응,결과,확인서 near:양성,검사
음식|n|food|food|mass
음식|n|dish|food|mod:대표,대표적,전통,유명하다
