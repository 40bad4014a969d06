# The commonest words, 남자 to 물가. Model-written.
남자|n|man|person|male adj=male
남자|n|men's|person|head:화장실,단식,복식,농구,배구,대표팀,경기,축구,옷
남편|n|husband|kin|male
낫다|a|better|quality
낫다|v|get better|change|vi subj:@disease,@body near:병,감기,약,치료,빨리,아프다,병원
낫다|v|heal|change|vi subj:상처,부상,화상
낮|n|day|time|the prep=during adj=daytime
낮다|a|low|size
낯설다|a|unfamiliar|quality|에게=to
낯설다|a|strange|quality|subj:사람,남자,여자,소리,느낌
낱말|n|word|info
낳다|v|give birth|act|을=to
낳다|v|lay|act|obj:알,달걀,계란
낳다|v|produce|act|obj:@abstract,@event,결과,효과
낳다|v|cause|act|obj:문제,논란,부작용,오해,갈등,혼란
낳다|v|raise|act|obj:우려,의혹,의문
내내|adv|the whole time|manner
내년|n|next year|time|mass
내년|adv|next year|time
내놓다|v|put _ out|act
내놓다|v|present|act|obj:@idea,@info,대책,방안,안,대안,해법,결과,전망,분석
내놓다|v|release|act|obj:제품,신제품,상품,모델,앨범,보고서,성명,서비스,신작,@device,@media,@software
내놓다|v|put _ up for sale|act|obj:집,매물,아파트,건물,땅
내놓다|v|give _ up|transfer|obj:자리,목숨,재산,권력,@money
내놓다|v|serve|transfer|obj:@food
내다|v|make|act
내다|v|pay|transfer|obj:@money,@currency,돈,세금,요금,벌금,비용,회비,집세,월세,값,등록금,입장료,보험료,수수료,이자
내다|v|submit|transfer|obj:서류,보고서,신청서,원서,숙제,과제,사표,사직서,이력서,신청,법안,제안서
내다|v|publish|act|obj:책,논문,시집,소설,기사,잡지,신문
내다|v|release|act|obj:앨범,음반,신곡,싱글
내다|v|issue|act|obj:성명,논평,입장,보도자료,경보,성명서
내다|v|produce|act|obj:결과,효과,성과,열,에너지,전기
내다|v|achieve|act|obj:성적,실적,기록
내다|v|offer|act|obj:의견,아이디어,제안
내다|v|cause|act|obj:사고,피해,사상자,사망자,고장,교통사고,상처
내다|v|file|act|obj:소송,소,고소장,소장,특허
내다|v|take|act|obj:휴가,월차,연차
내다|v|open|act|obj:가게,지점,매장,식당,사무실
내다|v|post|act|obj:적자,흑자,손실,영업이익
내다|v|reach|act|obj:결론,속도,속력
내다|v|emit|act|obj:빛,냄새,연기
내다|v|place|act|obj:광고,주문
내다|v|give|act|obj:문제,맛,느낌,향,수수께끼
내다|v|muster|act|obj:용기,힘,기운
내려가다|v|go down|motion
내려가다|v|fall|change|vi subj:@quantity,@money,기온,온도,가격,값,열
내려오다|v|come down|motion
내려오다|v|be handed down|event|subj:전통,전설,이야기,풍습 near:예로부터,대대로,전하다
내리다|v|get off|motion|vi 에서=obj 에=at
내리다|v|fall|event|vi subj:@weather,@quantity,@money,비,눈,가격,값,주가,기온,열,서리,어둠,폭우,폭설
내리다|v|lower|act|obj:*
내리다|v|make|act|obj:결정,판단,결단,선택,진단,평가
내리다|v|reach|act|obj:결론,평결
내리다|v|give|transfer|obj:명령,지시,정의,상,벌,처방,해석
내리다|v|issue|act|obj:경보,주의보,금지령,대피령,영장,경고,조치,특보,휴교령
내리다|v|hand _ down|act|obj:판결,선고,처분,징계,형
내리다|v|cut|act|obj:금리,가격,요금,세금,값
내리다|v|unload|act|obj:짐,화물
내리다|v|drop|act|obj:닻,승객,손님
내리다|v|land|motion|vi subj:비행기,헬기,항공기
내리다|v|brew|act|obj:커피
내밀다|v|hold _ out|act
내밀다|v|stick _ out|act|obj:혀,머리,고개,얼굴,입,입술,배,가슴
내부|n|inside|position|the adj=internal
내부|n|interior|position|the adj=interior mod:@building,@vehicle head:장식,디자인,공간
내세우다|v|put _ forward|act|로=as
내세우다|v|cite|speech|로=as obj:이유,근거,명분,논리
내세우다|v|field|act|obj:후보,선수
내용|n|content|info|mass
내용|n|details|info|pl mod:자세하다,구체적,상세,세부,합의,계약,사건
내일|n|tomorrow|day|mass
내일|adv|tomorrow|time
냄새|n|smell|quality
너무|adv|too|degree
너무|adv|so|degree|verb:좋다,예쁘다,감사하다,고맙다,행복하다,기쁘다,귀엽다,맛있다,재미있다,재밌다,아름답다,멋지다,슬프다,미안하다,죄송하다,반갑다,피곤하다,힘들다,무섭다,즐겁다,아프다,놀라다,웃기다
너무|adv|so much|manner|verb:좋아하다,사랑하다,싫어하다,그립다
너무|adv|too much|manner|verb:먹다,마시다,걱정하다,생각하다,기대하다,쓰다
너무나|adv|so|degree
널리|adv|widely|frequency
넓다|a|wide|size
넓다|a|large|size|subj:@region,면적,땅,정원,공원,영토,마당
넓다|a|spacious|size|subj:방,집,공간,거실,실내,아파트,객실
넓다|a|broad|size|subj:의미,어깨,시야,개념,이마,지식
넘기다|v|hand _ over|transfer
넘기다|v|pass|act|obj:@time,@quantity,@unit,기한,시한,자정
넘기다|v|turn|act|obj:페이지,책장,장,쪽
넘기다|v|get through|act|obj:위기,고비,겨울
넘기다|v|swallow|act|obj:@food,침,약
넘다|v|exceed|state|이=obj stative
넘다|v|cross|motion|obj:@land,@way,국경,산,고개,선,경계,문턱,휴전선
넘다|v|climb over|motion|obj:담,벽,울타리,담장
넘다|v|go beyond|act|obj:한계,수준,범위,차원,상상
넘다|v|overcome|act|obj:장벽,난관,고비,위기,장애물
넘어가다|v|move on|motion
넘어가다|v|cross|motion|obj:*
넘어가다|v|pass|transfer|vi subj:소유권,권력,주도권,경영권,권한,정권,땅 arg:손
넘어가다|v|fall|act|에=for arg:유혹,거짓말,속임수,꾀,말
넘어가다|v|set|event|vi subj:해
넘어서다|v|exceed|change
넘어서다|v|go beyond|act|obj:한계,차원,범위,경계,영역,상상
넘치다|v|overflow|event|vi 로=with
넘치다|a|full|state|이=of subj:자신감,활기,에너지,매력,열정,힘,생동감,사랑,개성,의욕,활력
넣다|v|put|transfer|에=in 로=into
넣다|v|add|transfer|에=to obj:@food,소금,설탕,물,기능
넣다|v|score|act|obj:골,득점,결승골
넣다|v|include|act|에=in arg:명단,목록,계산,리스트
넣다|v|apply|act|obj:압력
네|intj|yes|speech
노동|n|labor|act|mass
노동자|n|worker|person
노래|n|song|media
노력|n|effort|act|comp=to
노력하다|v|try|act|vi comp=to
노력하다|v|work|act|vi comp=to 에=for near:위하다,열심히,함께
노인|n|elderly person|person
노조|n|union|org
논란|n|controversy|problem|mass 의=over
논리|n|logic|idea|mass adj=logical
논문|n|paper|text
논문|n|thesis|text|mod:석사,박사,졸업,학위
논의|n|discussion|speech
논의하다|v|discuss|speech
놀다|v|play|act|vi
놀다|v|hang out|act|vi near:친구,클럽,술,주말
놀라다|a|surprised|emotion|에=by
놀랍다|a|surprising|quality
놀랍다|a|amazing|quality|subj:능력,성과,발전,속도,기술,경험,풍경,광경,성장,재능,힘 near:정말
놀이|n|game|act
농민|n|farmer|person
농업|n|agriculture|field|mass adj=agricultural
농촌|n|rural area|region|adj=rural
높다|a|high|size
높다|a|tall|size|subj:건물,빌딩,나무,탑,건축물
높다|a|loud|size|subj:언성
높이|n|height|quantity
높이|adv|high|manner
높이|adv|highly|frequency|verb:평가하다,평가되다,평가받다,사다
높이다|v|increase|change|로=to
높이다|v|raise|change|로=to obj:목소리,언성,소리,수준,인식,가격,세율,금리,온도,기준,경각심,의식
높이다|v|improve|change|obj:질,품질,효율,효율성,경쟁력,성능,정확도,생산성,이해,만족도
놓다|v|put|transfer|에=on
놓다|v|let go|act|을=of obj:손,끈,줄,팔
놓다|v|build|act|obj:다리,철도,길
놓다|v|give|transfer|obj:주사,침
놓다|v|set|act|obj:덫,불
놓이다|v|be placed|state|에=on
놓이다|v|be|state|vi stative 에=in arg:상황,처지,위기,상태,위험,환경
놓치다|v|miss|act
놓치다|v|lose|act|obj:범인,손,우승,주도권,용의자
뇌|n|brain|body|the
누나|n|older sister|kin|female
누르다|v|press|act
누르다|v|beat|act|obj:@agent,@country,상대,팀,후보
누르다|v|suppress|act|obj:@emotion,감정,화,욕망
누리다|v|enjoy|act
눈|n|eye|body
눈|n|snow|weather|mass verb:내리다,오다,쌓이다,녹다,덮이다,치우다,그치다,뒤덮이다,날리다 mod:하얗다,희다,많다 near:겨울,비,날씨,스키,얼음,폭설,춥다,기온
눈|n|eyes|body|pl verb:감다,뜨다,크다,예쁘다,바라보다,쳐다보다,마주치다,비비다,빛나다,아프다,깜빡이다,가리다,떼다,믿다,피곤하다,보호하다 mod:파랗다,푸르다,갈색
눈|n|eyesight|quality|mass verb:나쁘다,나빠지다
눈길|n|attention|perception|mass
눈길|n|gaze|perception|verb:돌리다,피하다,마주치다,보내다,머물다
눈길|n|snowy road|way|prep=on verb:미끄러지다,걷다 near:사고,운전,빙판길,차량
눈물|n|tears|substance|pl
눈빛|n|look|perception
눈치|n|sense|thought|mass
눕다|v|lie down|act|vi 에=on
뉴스|n|news|info|mass prep=on
느끼다|v|feel|emotion|stative 에=about
느낌|n|feeling|emotion
늘|adv|always|frequency
늘다|v|increase|change|vi 로=to
늘다|v|improve|change|vi subj:실력,솜씨,기술,@language
늘리다|v|increase|change|로=to
늘리다|v|extend|change|로=to obj:기간,수명,기한,길이
늘어나다|v|increase|change|vi 로=to
늘어나다|v|stretch|change|vi subj:@clothing,고무줄,인대,근육
늙다|v|grow old|change|vi
늙다|a|old|quality|subj:남자,여자,개,부모,나무,어머니,아버지,농부,부부,말,노인
능력|n|ability|quality|comp=to
늦다|a|late|quality|에=for
늦다|a|slow|quality|subj:속도,걸음,반응,시계,대응
다|adv|all|frequency
다가가다|v|approach|motion|에=obj 에게=obj 로=obj
다가오다|v|approach|motion|에=obj 에게=obj
다니다|v|go|motion|을=to
다니다|v|attend|act|에=obj arg:학교,대학,대학교,고등학교,중학교,초등학교,대학원,학원,유치원 obj:학교,대학,대학교,고등학교,중학교,초등학교,대학원,학원,유치원
다니다|v|work|act|에=at 을=at arg:회사,직장,은행,공장,대기업 obj:회사,직장,은행,공장,대기업
다니다|v|run|motion|vi subj:버스,기차,열차,지하철,전차,배
다니다|v|travel|motion|을=around obj:@region,전국,세계
다루다|v|deal|act|을=with
다루다|v|handle|act|obj:@concrete,기계,도구,데이터
다루다|v|cover|act|obj:주제,내용,뉴스,소식,분야,역사 subj:@text,@media,언론
다루다|v|treat|act|로=as obj:@person
다루다|v|play|act|obj:@instrument,악기
다르다|a|different|quality|와=from
다른|det|other|quality
다리|n|leg|body
다리|n|bridge|way|prep=on verb:건너다,놓다,짓다,건설하다,무너지다,연결하다,잇다,지나다,세우다,붕괴하다,개통하다,건설되다,가로지르다 near:강,건너다,도로,섬,통행,건설,한강,철도,터널,교통,운하
다만|adv|however|link
다섯|det|five|quantity
다소|adv|somewhat|degree
다수|n|majority|quantity|the
다수|a|many|quantity|head:@person,@concrete,@place,@org,@info,@event
다수|adv|in large numbers|manner
다시|adv|again|manner
다시|adv|back|manner|verb:돌려주다,가져오다,넣다,보내다
다양하다|a|various|quality
다양하다|a|diverse|quality|subj:문화,인종,사회,배경,생태계,종류,인구,민족
다음|n|next|time|the adj=next
다음|a|next|time|head:@time,@concrete,@place,@event,@agent,@abstract
다음|n|following|info|the verb:같다,포함하다,참조하다,읽다
다치다|v|be injured|event|에=by
다치다|v|hurt|event|obj:*
다하다|v|fulfill|act
다하다|v|do|act|obj:최선,본분,도리
다하다|v|use all|act|obj:힘,전력,정성
다하다|v|run out|change|vi subj:수명,힘,운,기력,목숨,배터리
단|det|only|degree
단|adv|however|link
단|n|tier|unit
단계|n|stage|abstract|prep=at
단계|n|step|abstract|mod:다음,첫,첫째 verb:밟다,따르다
단계|n|level|abstract|prep=at near:경보,위기,등급,격상
단순하다|a|simple|quality
단순히|adv|simply|frequency
단어|n|word|info
단위|n|unit|unit
단지|adv|just|frequency
단지|n|complex|building
단지|n|jar|artifact|mod:꿀,된장,고추장,김치
단체|n|organization|org|adj=group
단체|n|group|org|mod:시민,무장,테러,환경,인권,종교,반군,이익 head:여행,사진,관광,관광객,할인
달|n|month|duration
달|n|moon|nature|the prep=on adj=lunar verb:뜨다,밝다,착륙하다,비추다,돌다,빛나다 mod:둥글다,밝다 head:표면,탐사,착륙,궤도,탐사선,기지 near:지구,태양,별,우주,하늘,행성,궤도,중력,화성,밤하늘,우주선,위성,아폴로,지각
달다|v|attach|act|에=to
달다|a|sweet|quality|subj:@food,맛,것,음식 near:맛,설탕,먹다,맛있다,짜다,너무
달다|v|hang|act|에=on obj:국기,태극기,간판,커튼,등,현수막,깃발
달다|v|post|act|에=on obj:댓글,답글,악플
달다|v|install|act|obj:@device,에어컨,카메라
달다|v|weigh|act|obj:무게,몸무게 arg:저울
달다|v|wear|act|에=on obj:배지,리본,이름표,훈장
달다|v|add|act|에=to obj:조건,주석,제목,단서,자막
달라지다|v|change|change|vi
달리|adv|otherwise|manner
달리다|v|run|motion|을=along
달리다|v|depend|state|stative 에=on 에게=on subj:성패,미래,운명,성공,결과,여부,승패,생존 arg:노력,선택,여부,의지,결정,마음,능력
달리다|v|be attached|state|에=to subj:@tool,@device,바퀴,손잡이,단추,날개,꼬리,모자,주머니
달리다|v|hang|state|vi 에=from subj:열매,사과,등,종 arg:천장,나무,가지
달리다|v|be posted|event|에=on subj:댓글,악플
달리다|v|travel|motion|을=along subj:@vehicle
달리다|v|run short|state|vi subj:힘,일손,공급,체력,자금
달성하다|v|achieve|act
달하다|v|reach|state|에=obj stative
닮다|v|resemble|state|와=obj stative
담기다|v|be contained|state|에=in
담다|v|put|transfer|에=in
담다|v|contain|state|stative obj:@info,@idea,내용,의미,뜻,메시지,이야기
담다|v|capture|act|obj:모습,장면,풍경,순간 arg:카메라,사진,영상,화면
담다|v|express|act|obj:마음,@emotion,진심,정성
담당하다|v|be in charge|act|을=of stative
담당하다|v|play|act|obj:역할
담배|n|cigarette|artifact
담배|n|tobacco|plant|mass head:회사,산업,농사,제품,업계,잎 verb:재배하다
당|n|party|org|the
당|n|sugar|substance|mass near:혈액,섭취,함량,탄수화물,당뇨,지방
당국|n|authorities|org|pl the
당시|n|time|time|the prep=at
당시|adv|at the time|time
당연하다|a|natural|quality
당장|adv|right now|time
당장|n|now|time|mass adj=immediate
당하다|v|suffer|event|에게=from
당하다|v|have|event|obj:사고,교통사고
당하다|v|be beaten|event|obj:- 에게=by
닿다|v|touch|event|에=obj 와=obj
닿다|v|reach|motion|에=obj 에게=obj arg:@place,목적지,항구 subj:손길,연락,힘,배
대|n|generation|time
대|a|major|size|head:@org,@place,@event,@abstract
대개|adv|usually|frequency
대개|n|most|quantity|mass
대기|n|atmosphere|nature|the adj=atmospheric
대기|n|air|substance|mass head:오염,질,오염물질
대기|n|waiting|act|mass head:시간,명단,줄,인원,번호,순서,장소
대기|n|standby|state|mass prep=on head:상태,모드,전력 mod:비상
대다|v|put|act|에=to
대다|v|park|act|obj:차,자동차,@vehicle
대다|v|give|speech|obj:이유,이름,증거,근거
대다|v|make|speech|obj:핑계,구실
대다|v|provide|transfer|obj:@money,돈,학비,자금,물,비용
대단하다|a|great|quality
대답|n|answer|speech
대답하다|v|answer|speech|에=obj 에게=obj
대륙|n|continent|region|prep=on adj=continental
대변인|n|spokesperson|title|의=for
대부분|n|most|quantity|mass
대부분|adv|mostly|frequency
대비|n|preparation|act|mass
대비|n|contrast|quality|verb:이루다,뚜렷하다,선명하다 near:색,명암,색채,밝기
대비|adv|in comparison|manner
대사|n|ambassador|title
대사|n|line|speech|verb:외우다,읊다,치다,잊다 near:영화,배우,드라마,연극,장면,연기,대본,주인공
대사|n|metabolism|event|mass adj=metabolic near:에너지,세포,지방,호르몬,질환,증후군,체내,효소
대상|n|target|abstract
대상|n|subject|abstract|mod:연구,조사,실험,논의,논란,관심,수사,비판,토론
대상|n|object|abstract|mod:숭배,사랑,선망,공포,동경,증오,인식,존경
대상|n|grand prize|artifact|the verb:수상하다,받다,차지하다,타다 near:시상식,수상
대선|n|presidential election|event
대신|adv|instead|link
대신|n|minister|title|mod:총리,외무,내무,궁정 near:왕,임금,조정
대안|n|alternative|plan|의=to
대응|n|response|act|에=to
대전|name|Daejeon|city
대전|n|war|event|mod:세계,차
대중|n|public|group|the adj=popular
대중|n|mass|group|mass head:매체,집회,운동,시장,소비
대책|n|measures|plan|pl
대체로|adv|generally|frequency
대통령|n|president|title|the adj=presidential
대표|n|representative|title
대표|n|leader|title|mod:당,민주당,야당,여당,정당,원내,국민의힘
대표|n|CEO|title|mod:회사,기업,업체,스타트업 near:경영,창업
대표|a|signature|quality|head:메뉴,음식,상품,요리,브랜드,작품
대표적|a|representative|quality
대표적|a|typical|quality|head:예,사례,증상,경우 subj:예,사례,증상,경우
대표적|a|leading|quality|head:@person,@org subj:@person,@org
대하다|v|treat|act|에게=obj
대하다|v|face|act|obj:얼굴,현실,죽음
대학|n|university|org|prep=at
대학|n|college|org|bare verb:가다,다니다,졸업하다,진학하다,들어가다 head:시절,생활,입시,친구,등록금,진학,졸업
대형|a|large|size
대형|a|major|size|head:사고,참사,사건,화재,산불
대형|n|formation|abstract|verb:이루다,유지하다,갖추다 mod:전투,밀집
대화|n|conversation|speech
대화|n|dialogue|speech|mass near:북한,정부,협상,남북,외교,평화,재개,협력,정치,양국
대회|n|competition|sport|prep=at
대회|n|tournament|sport|near:골프,테니스,축구,우승,결승,야구,토너먼트,오픈
대회|n|convention|meeting|prep=at mod:전당,당,대의원,학술
더|adv|more|degree
더구나|adv|moreover|link
더불다|v|be together|state|vi
더불어|adv|in addition|link
더욱|adv|even more|degree
더하다|v|add|act|에=to
더하다|a|worse|quality|obj:- subj:고통,추위,더위,통증,증상
덕분|n|thanks|abstract|pl
던지다|v|throw|transfer|에게=at
던지다|v|ask|speech|에게=obj obj:질문,물음
던지다|v|cast|act|에게=for obj:표,시선,그림자,찬성표,반대표
던지다|v|raise|speech|obj:의문,화두,문제
던지다|v|make|speech|obj:농담
덧붙이다|v|add|speech|에=to
데리다|v|take|motion
데이터|n|data|info|mass
도|n|degree|unit
도|n|province|region|adj=provincial near:시,군,행정,지사,구역
도|n|Way|idea|the verb:닦다,깨닫다,깨치다 near:노자,도교
도구|n|tool|tool
도달하다|v|reach|motion|에=obj 에게=obj
도대체|adv|on earth|frequency
도로|n|road|way|prep=on
도로|adv|back|manner
도시|n|city|city
도시|n|city|city|adj=urban head:지역,계획,개발,환경,인구,문제,재생,빈민,공간,농업
도와주다|v|help|act|에게=obj comp=objto
도움|n|help|act|mass
도입하다|v|introduce|act|에=into
도전|n|challenge|act
도착하다|v|arrive|motion|vi 에=at 로=at
도착하다|v|arrive|motion|vi 에=in arg:@region
독립|n|independence|state|mass adj=independent 에서=from
독립|n|independence|state|mass head:운동,선언,전쟁,기념일,투쟁,투표
독자|n|reader|person
독자|a|independent|quality|head:개발,기술,노선,제재,행보,생존,모델
독특하다|a|unique|quality
돈|n|money|money|mass
돌다|v|turn|motion
돌다|v|go around|motion|obj:@place,바퀴
돌다|v|turn|motion|obj:모퉁이,코너
돌다|v|orbit|motion|obj:태양,지구,궤도,행성,별,달 near:궤도,행성,위성
돌다|v|circulate|event|vi subj:소문,피,돈,말,이야기,혈액,공기
돌다|v|spread|event|vi subj:@disease,전염병
돌다|v|spin|motion|vi subj:바퀴,팽이,머리,선풍기,모터
돌리다|v|turn|act|로=to
돌리다|v|run|act|obj:기계,세탁기,공장,청소기,프로그램,엔진,@software
돌리다|v|shift|act|에=to 로=to obj:책임,탓,화살
돌리다|v|attribute|act|에=to 로=to obj:원인,공,영광,실패
돌리다|v|hand _ out|transfer|obj:떡,전단,선물,명함,전단지,청첩장
돌리다|v|catch|act|obj:숨
돌아가다|v|go back|motion|vi
돌아가다|v|pass away|event|vi subj:할아버지,할머니,아버지,어머니,부모,부모님,아버님,어머님,분 near:장례식,암,묘,생전
돌아가다|v|run|event|vi subj:기계,공장,엔진,모터,@device,@software,시스템
돌아가다|v|go|transfer|vi subj:상,이익,혜택,몫,우승,책임,피해,수익,대상
돌아가다|v|end|event|vi 로=in arg:실패,수포
돌아보다|v|look back|perception|을=on
돌아보다|v|look around|perception|obj:@place
돌아보다|v|look back|perception|을=at obj:@person
돌아서다|v|turn around|motion|vi
돌아서다|v|turn|change|vi 로=to arg:흑자,적자,상승세,하락세,증가세,감소세,반대
돌아오다|v|return|motion|vi
돕다|v|help|act|comp=objto
동|a|same|quality
동|n|east|position|the
동|n|building|building|near:아파트,호,건물
동|n|bronze|substance|mass near:금,은,메달
동기|n|motive|idea|의=for
동기|n|motivation|emotion|mass verb:부여하다 mod:학습,내적,강하다 head:부여,유발
동기|n|classmate|kin|mod:대학,학교,입사,고등학교,연수원
동기|n|same period|duration|the mod:전년,작년,지난해
동네|n|neighborhood|region|adj=local
동료|n|colleague|kin|adj=fellow
동료|n|teammate|kin|mod:팀 near:선수,감독
동물|n|animal|animal
동생|n|younger brother|kin
동시|n|same time|time|the prep=at adj=simultaneous
동시에|adv|at the same time|manner
동안|n|period|duration|prep=during
동안|n|baby face|body|near:얼굴,외모,피부,미모
동의|n|consent|speech|mass
동의|n|motion|speech|near:재청,발의
동의하다|v|agree|speech|vi 에=with 에게=with
동의하다|v|agree|speech|vi 에=to comp=to arg:조건,제안,요청,약관,요구,수술,계약,협정,휴전
동일하다|a|identical|quality|와=to
동작|n|movement|act
동작|n|operation|act|mass near:기계,시스템,프로그램,장치,회로,원리,기기
동화|n|fairy tale|text
동화|n|assimilation|change|mass head:정책,작용,현상 mod:문화적,자음,강제
되다|v|become|change|이=obj 로=obj
되다|v|be|state|stative 이=obj subj:@duration,@unit,@quantity,살,년,개월
되다|v|work|state|vi subj:@device,@software,인터넷,와이파이,전화,카드
되다|v|be ready|state|vi subj:밥,준비,식사
되다|v|be made|state|로=of arg:@substance,나무,돌,유리,금속
되다|v|go|event|vi subj:일,사업,장사 near:잘
두|det|two|quantity
두다|v|put|transfer
두다|v|leave|transfer|obj:@artifact,지갑,우산,가방,열쇠 near:그냥,그대로,혼자
두다|v|have|state|stative obj:@kin,아들,딸,자녀,본사,본부,지사,사무실,제한,규정,예외
두다|v|keep|act|obj:거리,간격 arg:곁,비밀
두다|v|place|act|에=on obj:중점,가치,비중,의미,초점,무게,우선순위,역점
두다|v|play|act|obj:바둑,장기,체스
두다|v|establish|act|obj:위원회,기구,부서,기관
둘러싸다|v|surround|state|로=with
뒤|n|back|position|the
드라마|n|drama|media
드러나다|v|be revealed|event|로=as
드러내다|v|reveal|act
드러내다|v|express|speech|obj:@emotion,불만,자신감,기대,기대감,의지,우려,감정,애정,아쉬움
드리다|v|give|transfer
드리다|v|offer|transfer|obj:기도,예배,제사,감사,사과,위로,미사
드리다|v|ask|speech|에게=obj obj:질문,부탁
듣다|v|hear|perception|에게=from 에서=on
듣다|v|listen|perception|을=to obj:음악,노래,라디오,말씀,조언,충고,의견,방송,곡,팟캐스트,연설,설교 near:잘,열심히,주의
듣다|v|take|act|obj:수업,강의,과목,강좌
듣다|v|work|event|vi 에=for subj:약,브레이크,@medicine
듣다|v|receive|event|에게=from obj:칭찬,비판,꾸중,비난,평가,평
들다|v|hold|act
들다|v|raise|act|obj:손,고개,머리,팔,잔,얼굴,다리,깃발
들다|v|carry|act|obj:가방,짐,우산,상자
들다|v|lift|act|obj:역기,무게,바벨,돌
들다|v|cost|state|stative 이=obj subj:@money,@currency,돈,비용,경비
들다|v|take|state|stative 이=obj subj:시간,노력,품,공
들다|v|have|state|stative 이=obj subj:생각,느낌,의문,의심,예감,확신,기분,마음,의구심
들다|v|feel|emotion|stative 이=obj subj:@emotion,죄책감,회의,후회,자괴감,거부감
들다|v|cite|speech|로=as obj:이유,근거,원인,사례,점,증거
들다|v|give|speech|obj:예,보기,예시
들다|v|be|state|vi stative 에=in arg:가방,상자,주머니,안,속,봉투,병,지갑,@food
들다|v|enter|motion|에=obj 로=obj arg:@time,@place,순위,권
들다|v|take out|act|에=obj obj:보험,적금 arg:보험,적금
들다|v|join|act|에=obj arg:동아리,모임,@org
들다|v|come in|event|vi subj:볕,햇볕,햇빛,빛,바람
들다|v|break in|crime|vi subj:도둑,강도
들다|v|catch|event|이=obj subj:감기,병
들다|v|have|act|obj:@food,식사,점심,저녁
들다|v|take|act|obj:편
들려오다|v|be heard|perception|에서=from
들리다|v|be heard|perception|에서=from
들리다|v|hear|perception|이=obj stative 에서=from subj:@sound,소리,목소리,음악,말,노래,소문,소식
들리다|v|sound|perception|vi stative 로=like near:처럼,같이,이상하다,이상하게
들리다|v|be held|state|에=in arg:손
들어가다|v|enter|motion|에=obj 로=obj
들어가다|v|go|motion|vi 에=into 로=into subj:@money,@food,@substance,비용,노력,재료
들어가다|v|begin|act|에=obj arg:작업,조사,협상,수사,파업,준비,공사,절차,검토,훈련,생산,논의,농성
들어가다|v|get|act|vi 에=into arg:대학,대학교,대학원
들어가다|v|join|act|에=obj arg:회사,군대,팀,동아리
들어가다|v|be included|state|에=in arg:명단,목록,범주
들어가다|v|go|motion|vi 에=to arg:사이트,홈페이지,웹사이트,집
들어서다|v|enter|motion|에=obj 로=obj
들어서다|v|be built|event|subj:@building,건물,아파트,시설,공장,단지
들어서다|v|take power|event|vi subj:정부,정권,왕조
들어오다|v|come in|motion|vi
들어오다|v|come|motion|vi 에=into 로=into arg:@place,@vehicle,@body
들어오다|v|join|act|에=obj arg:회사,팀,동아리
들어오다|v|come on|event|vi subj:불,전기,전원
들여다보다|v|look|perception|을=into
들이다|v|spend|act|에=on
들이다|v|put in|act|obj:노력,공,정성,힘
들이다|v|let _ in|act|obj:@person,손님
들이다|v|develop|act|obj:습관,버릇,맛,재미
등|n|back|body|prep=on
등|n|light|device|verb:켜다,끄다,달다,밝히다,켜지다,꺼지다
등장하다|v|appear|event|vi 로=as
등장하다|v|emerge|event|vi 로=as subj:@idea,기술,세력,문제,개념
디자인|n|design|idea
따다|v|pick|act
따다|v|win|act|obj:메달,금메달,은메달,동메달,돈,점수,우승,티켓,승점
따다|v|get|act|obj:면허,자격증,학위,학점,운전면허,자격,면허증
따다|v|open|act|obj:병,뚜껑,캔,문,마개,와인,통조림
따다|v|take|act|에서=from obj:이름,글자,명칭,제목
따뜻하다|a|warm|quality
따라서|adv|therefore|link
따로|adv|separately|manner
따르다|v|follow|act|에=obj 에게=obj
따르다|v|pour|act|에=into obj:@drink,물,술,차,잔,와인
따르다|v|comply|act|에=with arg:법,규정,요구,명령,요청
따르다|v|come|event|vi 에=with subj:위험,책임,어려움,고통,부작용,대가,비용,희생
따지다|v|consider|thought
따지다|v|question|speech|에게=obj obj:책임,잘못,이유,경위 arg:@person
따지다|v|calculate|thought|obj:@money,@quantity,손익
딱|adv|just|degree
딱|adv|exactly|degree|verb:맞다,들어맞다,맞추다
딱|adv|flatly|frequency|verb:자르다,거절하다
딸|n|daughter|kin|female
땅|n|land|land|mass prep=on
땅|n|ground|land|the prep=on verb:떨어지다,파다,묻다,흔들리다,묻히다,닿다,눕다,쓰러지다,앉다,얼다,갈라지다,내려놓다 head:위,밑,속,아래
때|n|time|time|prep=at
때|n|dirt|substance|mass verb:밀다,묻다,끼다,벗기다,타다
때로|adv|sometimes|frequency
때리다|v|hit|act
떠나다|v|leave|motion|로=for 에서=obj
떠나다|v|go|motion|을=on 로=to obj:여행,휴가,출장,소풍,모험,순례
떠오르다|v|come to mind|thought|vi
떠오르다|v|rise|motion|vi subj:해,태양,달,풍선
떠오르다|v|emerge|change|vi 로=as arg:문제,쟁점,이슈,화두,스타,대안,후보,강자,중심지,과제,변수,명소,시장,@person
떠오르다|v|float|motion|vi arg:수면,물,공중
떠올리다|v|recall|thought
떠올리다|v|come up|thought|을=with obj:아이디어,방법,해결책
떨다|v|tremble|act|vi 에=with 로=with
떨다|v|shiver|act|vi 에=with arg:추위
떨다|v|shake|act|obj:다리,손,몸,먼지
떨어지다|v|fall|motion|vi
떨어지다|v|drop|change|vi 로=to subj:@quantity,@money,기온,온도,가격,주가,지지율,성적
떨어지다|v|decline|change|vi subj:@quality,능력,기능,효율,질,품질,경쟁력,면역력,집중력,체력,인기,생산성
떨어지다|v|run out|event|vi subj:돈,기름,연료,배터리,식량,쌀,재고,약,휴지,음식
떨어지다|v|fail|event|에=obj 에서=obj arg:시험,면접,오디션,심사
떨어지다|a|away|state|post 에서=from 와=from near:킬로미터,km,미터,마일,멀리,거리,m
떨어지다|v|be separated|state|와=from 에게=from arg:가족,부모,엄마
떨어지다|v|come off|event|vi subj:단추,손잡이
떨어지다|v|be given|event|subj:명령,허가,지시,승인
떼다|v|take _ off|act|에서=from
떼다|v|take|act|에서=off obj:눈,손,걸음,발,첫발
떼다|v|deduct|act|에서=from obj:세금,수수료,@money
떼다|v|get|act|obj:서류,증명서,등본,진단서
떼다|v|open|act|obj:입
또|adv|also|frequency
또|adv|again|manner|verb:오다,만나다,보다,늦다,틀리다,지다,실패하다,터지다,뵙다,잊다,싸우다,고장,일어나다,발생하다
또는|adv|or|link
또한|adv|also|frequency
똑같다|a|identical|quality|와=to
뚜렷하다|a|clear|quality
뚜렷하다|a|distinct|quality|subj:계절,사계절,특징,개성
뛰다|v|run|motion
뛰다|v|play|act|vi 에서=for subj:선수 arg:팀,리그,경기,구단,클럽,메이저리그 near:시즌,선수,리그
뛰다|v|beat|event|vi subj:심장,가슴,맥박
뛰다|v|jump|change|vi 로=to subj:@quantity,@money,가격,값,물가,집값,주가 near:높이,펄쩍,껑충
뛰어나다|a|excellent|quality|에=at
뛰어나다|a|outstanding|quality|subj:@person,업적,재능
뜨겁다|a|hot|quality
뜨겁다|a|heated|quality|subj:논쟁,논란,경쟁,토론,공방
뜨겁다|a|enthusiastic|quality|subj:반응,호응,박수,환영,응원,성원
뜨겁다|a|intense|quality|subj:관심,열기,사랑,열정
뜨다|v|float|motion|vi 에=on
뜨다|v|open|act|obj:눈
뜨다|v|rise|motion|vi subj:해,달,태양,별
뜨다|v|take off|motion|vi subj:비행기,헬기,항공기
뜨다|v|appear|event|vi 에=on subj:메시지,창,광고,기사,무지개,오류,알림 arg:화면
뜨다|v|leave|motion|obj:자리,세상,@place
뜨다|v|become popular|change|vi subj:가수,배우,노래,스타
뜨다|v|scoop|act|obj:물,밥,국,@food
뜨다|v|knit|act|obj:@clothing,목도리,스웨터
뜻|n|meaning|idea
뜻|n|intention|idea|comp=to verb:밝히다,전하다,비치다,표명하다,내비치다,굽히다
뜻|n|will|idea|mod:국민,하나님,신,하늘,부모,고인,하느님 verb:따르다,거스르다,받들다
뜻하다|v|mean|state|stative
띄다|v|stand out|perception|vi
띄다|v|space|act|obj:칸,간격,줄
띠다|v|have|state|stative
띠다|v|wear|state|obj:미소,웃음
띠다|v|take on|change|obj:양상,형태,활기,색채
띠다|v|carry|state|stative obj:전하,임무,사명,전기
라디오|n|radio|device|the prep=on
리그|n|league|sport
마련하다|v|prepare|act
마련하다|v|come up|act|을=with obj:대책,방안,대안,해결책,계획,안
마련하다|v|raise|act|obj:@money,돈,자금,비용,재원,기금
마련하다|v|lay|act|obj:기반,토대,기초,발판,기틀
마련하다|v|provide|act|obj:기회,계기,공간,근거
마련하다|v|establish|act|obj:@law,기준,제도,장치,체계,지침
마련하다|v|arrange|act|obj:자리,행사,모임
마련하다|v|buy|act|obj:집,주택
마르다|v|dry|change|vi
마르다|a|thin|quality|subj:@person,몸,몸매,체형,체격,얼굴
마르다|a|dry|quality|subj:수건,땅,나뭇가지,풀,잎,천,입,입술,장작
마르다|v|dry up|change|vi subj:@water,우물,샘,눈물,자금,물
마시다|v|drink|act
마시다|v|breathe|act|obj:공기,연기,가스,산소
마을|n|village|city
마음|n|mind|abstract
마음|n|heart|emotion|mod:따뜻하다,착하다,곱다,넓다,순수하다,무겁다,온 verb:아프다,열다,따뜻하다,사로잡다,얻다,울리다,닫다,담다,무겁다,움직이다,훔치다
마음|n|feelings|emotion|pl verb:전하다,표현하다,이해하다,알다,고백하다,상하다,숨기다,헤아리다
마지막|n|end|time|the prep=at adj=last
마지막|a|last|time|head:@time,@concrete,@place,@event,@agent,@abstract
마지막으로|adv|finally|link
마찬가지|n|same|state|the 와=as
마치|adv|just|degree
마치다|v|finish|act|comp=ing
마치다|v|complete|act|obj:과정,절차,준비,훈련,임무,복무,조사,등록,학업
마치다|v|close|act|로=at 에=at obj:거래,장
마침내|adv|finally|frequency
막|adv|just|frequency
막|adv|wildly|manner|verb:뛰다,울다,던지다,때리다,소리치다,달리다
막|n|membrane|body
막|n|curtain|artifact|the verb:오르다,내리다,올리다,열리다
막|n|act|media|near:연극,오페라,장,희곡
막다|v|prevent|act|comp=ing
막다|v|block|act|obj:@way,@concrete,길,입구,문,통로,접근,접속,햇빛,바람,앞,슛
막다|v|stop|act|obj:@agent,공격,전쟁,확산
막다|v|cover|act|obj:귀,입,코
막히다|v|be blocked|state|에=by 로=by
막히다|v|be congested|state|subj:길,도로,차,교통,고속도로
막히다|v|be clogged|state|로=with subj:변기,하수구,배수구,파이프,싱크대
막히다|a|stuffy|state|subj:코
만나다|v|meet|act|와=with
만나다|v|encounter|event|obj:@weather,@problem,어려움,폭풍,암초
만남|n|meeting|meeting
만들다|v|make|act|comp=bare 로=from
만들다|v|create|act|obj:@abstract,@group,일자리,환경,사회,기회,분위기,세상,계정,공간
만들다|v|make|act|obj:영화,@media,@law,계획,목록,돈
만들다|v|build|act|obj:@building,@way,시스템,둥지
만약|adv|perhaps|link
만약|n|emergency|event
만일|adv|perhaps|link
만일|n|emergency|event
만족하다|a|satisfied|emotion|에=with 에게=with 로=with
만족하다|v|satisfy|state|stative obj:조건,기준,요건,방정식,식
만화|n|comic|media
많다|a|many|quantity
많이|adv|a lot|manner
많이|adv|widely|frequency|verb:쓰이다,사용되다,알려지다,이용되다,읽히다,활용되다
많이|adv|very|degree|verb:아프다,바쁘다,피곤하다,힘들다,다르다,춥다,덥다,놀라다
말|n|words|speech|pl
말|n|horse|animal|verb:타다,달리다,몰다,기르다,키우다,끌다 near:마차,소,기수,안장,마구간,경마,당나귀,양,기병,가축,목장
말|n|end|time|the prep=at mod:@time,년,월,세기,올해,지난해,작년,이달,지난달,내년,년대,시대,조선,고려,학기
말|n|language|language|verb:배우다,가르치다,통하다 mod:나라,@country
말|n|word|speech|verb:뜻하다,유래하다,의미하다,쓰이다,없다 near:뜻,어원
말|n|piece|artifact|near:체스,장기,윷놀이
말다|v|stop|act|comp=ing
말다|v|roll|act|obj:김밥,종이,담배,김,머리,카펫 near:돌돌,둘둘
말씀|n|words|speech|pl
말씀하다|v|say|speech
말씀하다|v|tell|speech|에게=obj comp=objto arg:@person
말하다|v|say|speech
말하다|v|tell|speech|에게=obj comp=objto arg:나,너,저,우리,그,그녀,친구,엄마,부모,누구,아무,당신,그들 obj:진실,사실,비밀,거짓,이야기
말하다|v|speak|speech|로=in obj:@language arg:@language near:천천히,크게,유창하다,빨리
말하다|v|talk|speech|vi near:대하다,관하다
말하다|v|refer|state|을=to stative obj:현상,상태,과정,행위,방식,지역,제도,기술,물질
맑다|a|clear|quality
맑다|a|clean|quality|subj:공기
맛|n|taste|quality
맛|n|flavor|quality|mod:@food,독특하다,풍부하다,깊다,다양하다 verb:내다,더하다,살리다
맛있다|a|delicious|quality
맞다|a|right|quality|에=for 에게=for
맞다|v|fit|state|stative 에=obj 에게=obj subj:@clothing,옷,신발,사이즈,크기,열쇠 arg:몸,발,조건,기준
맞다|v|suit|state|stative 에=obj 에게=obj arg:취향,입맛,적성,상황,수준,목적,체질,현실,시대,특성,입,실정
맞다|v|match|state|stative 와=obj subj:숫자,번호,색,비밀번호
맞다|v|be hit|event|에=by 에게=by 을=by 로=with obj:총,총알,벼락,번개,화살,공,폭탄,돌,미사일,주먹 arg:총,총알,벼락,번개,화살,공,폭탄,돌,파편,주먹,미사일
맞다|v|get|event|obj:주사,백신,침,점,만점,매,예방주사
맞다|v|be caught|event|을=in obj:비,눈,소나기
맞다|v|greet|act|obj:@person,손님,새해,아침
맞다|v|mark|event|obj:주년,생일,기념일,돌,@day
맞다|v|face|event|obj:위기,죽음,최후,전환점,국면,고비,변화
맞다|v|enter|event|obj:@time,시대,전성기,계절
맞추다|v|adjust|act|에=to 에게=to
맞추다|v|set|act|에=for 로=to obj:알람,시계,온도,타이머
맞추다|v|guess|thought|obj:답,정답,문제,나이
맞추다|v|meet|act|에=obj obj:기준,기한,조건,수요,마감,요구
맞추다|v|put _ together|act|obj:퍼즐,조각,부품
맞추다|v|strike|act|obj:균형
맞추다|v|have _ made|act|obj:양복,안경,옷,정장,한복
맞추다|v|hit|act|obj:과녁,표적,공,목표물
맡기다|v|leave|transfer|에게=with 에=at
맡기다|v|entrust|transfer|에게=to 에=to obj:일,임무,업무,책임,역할,관리,운영,경영,권한
맡기다|v|deposit|transfer|에=in obj:돈,@money
맡다|v|take on|act
맡다|v|smell|perception|obj:냄새,향기,향
맡다|v|play|act|obj:역,역할,배역,주연,주인공
맡다|v|serve|act|을=as obj:@title,회장,위원장,의장,감독,대표,사회,주장,담임
맡다|v|handle|act|obj:사건,업무,일,수사,재판
맡다|v|get|act|obj:허락,허가,결재
맡다|v|save|act|obj:자리
매년|adv|every year|time
매력|n|charm|quality|mass
매우|adv|very|degree
매일|adv|every day|time
매일|n|every day|time|mass adj=daily
매장|n|store|building
매장|n|burial|act|mass near:시신,무덤,화장,장례,묘지,유골,풍습
매체|n|media|org|mass
매체|n|media outlet|org|verb:보도하다,전하다 mod:현지,관영,국영,@country
맥주|n|beer|drink|mass
맨|a|very|degree
맺다|v|form|act
맺다|v|sign|act|obj:계약,협정,조약,협약,양해각서
맺다|v|bear|act|obj:열매,결실
맺다|v|conclude|act|obj:말,끝,글
머리|n|head|body|prep=on
머리|n|hair|body|mass verb:자르다,감다,빗다,염색하다,기르다,묶다,깎다,말리다,길다,짧다,빠지다,땋다 mod:길다,짧다,검다,금발,갈색,희다,하얗다,빨갛다 near:미용실,샴푸
머리|n|brain|body|verb:쓰다,굴리다
머무르다|v|stay|state|vi
머무르다|v|remain|state|vi 에=at arg:수준,위,단계,@quantity
머물다|v|stay|state|vi
머물다|v|remain|state|vi 에=at arg:수준,위,단계,@quantity
먹다|v|eat|act
먹다|v|take|act|obj:@medicine,약,비타민,뇌물
먹다|v|have|act|obj:아침,점심,저녁,@drink
먹다|v|drink|act|obj:술,물
먹다|v|concede|event|obj:골
먹다|v|use|act|obj:기름,전기,연료
먼저|adv|first|manner
먼지|n|dust|substance|mass
멀다|a|far|quality|에서=from 와=from
멀다|a|distant|quality|subj:미래,과거,친척,옛날,나라,조상,은하,별,훗날,땅
멀다|a|long|size|subj:길,거리,여행,여정
멀다|v|go blind|change|vi subj:눈
멀리|adv|far away|manner
멀리|n|distance|place
멈추다|v|stop|act|comp=ing
멋지다|a|wonderful|quality
멋지다|a|cool|quality|subj:@clothing,@person,@vehicle
며칠|n|a few days|duration|mass
며칠|adv|for a few days|time
면|n|aspect|abstract
면|n|side|position|prep=on mod:다르다,한쪽,어둡다,밝다,반대,양쪽,뒤,긍정적,부정적
면|n|noodles|food|pl verb:삶다,먹다,끓이다,익다,붇다,뽑다 near:국물,라면,육수,국수
면|n|cotton|substance|mass head:티셔츠,셔츠,소재,바지,옷,양말 near:섬유,폴리에스터
면|n|page|text|prep=on near:신문,기사
면|n|township|region|near:읍,군,리
면|n|face|position|near:정육면체,다면체,꼭짓점,모서리
명령|n|order|speech|comp=to
명령|n|command|software|near:컴퓨터,프로그램,입력,실행,파일,음성,프로세서
몇|det|several|quantity
모델|n|model|abstract
모델|n|model|person|near:패션,배우,광고,화보
모두|adv|all|frequency
모두|pron|everyone|person
모든|det|all|quantity
모르다|v|not know|thought|stative
모습|n|appearance|quality
모습|n|sight|perception|verb:보다,목격하다,지켜보다
모습|n|image|perception|verb:담다,담기다,찍다,떠오르다,떠올리다,포착되다,그리다
모습|n|side|quality|mod:새롭다,다르다,색다르다,약하다,인간적
모시다|v|take|motion
모시다|v|look after|act|obj:부모,부모님,어머니,시부모,노모,시어머니
모시다|v|enshrine|act|obj:신,위패,불상,조상,신주,사리
모시다|v|serve|act|obj:왕,주인,고객,상사,임금
모시다|v|invite|act|로=as obj:손님,강사,전문가,게스트
모양|n|shape|quality
모으다|v|collect|act
모으다|v|save|act|obj:돈,용돈,월급
모으다|v|raise|act|obj:자금,기금,성금,기부금
모으다|v|gather|act|obj:@agent,사람,정보,의견,지혜,군사
모으다|v|attract|act|obj:관심,인기,눈길,시선,기대,화제,이목,관객
모으다|v|put _ together|act|obj:손,발,다리
모이다|v|gather|act|vi
모이다|v|be collected|event|subj:@money,돈,성금,자료,데이터
모임|n|gathering|meeting|prep=at
모임|n|group|group|verb:결성하다,가입하다,만들다,탈퇴하다
목|n|neck|body
목|n|throat|body|verb:아프다,붓다,따갑다,걸리다,메다,축이다,가다듬다,쉬다 near:감기,기침
목소리|n|voice|sound
목숨|n|life|state
목적|n|purpose|idea|comp=of
목표|n|goal|plan|comp=of
목표|n|target|plan|mod:공격,매출,감축,물가,성장률,타격 head:지점,가격,주가,고객
몰다|v|drive|motion
몰다|v|herd|act|obj:양,소,가축,떼
몰다|v|brand|speech|로=as arg:범인,간첩,빨갱이,도둑,역적,마녀
몸|n|body|body
몹시|adv|very|degree
못|adv|not|frequency
못|n|nail|tool
못|n|pond|water|near:연꽃,물고기,잉어
못하다|v|be unable to do|act
못하다|a|bad|quality|을=at obj:공부,노래,운동,수학,요리,운전,@language,@sport
못하다|a|worse|quality|near:보다
무기|n|weapon|weapon
무기|a|inorganic|quality|head:화합물,물질,화학,염류,비료
무너지다|v|collapse|event|vi
무대|n|stage|place|prep=on
무대|n|performance|event|verb:선보이다,펼치다,꾸미다,선사하다
무대|n|setting|place|의=for mod:소설,이야기,영화,작품
무료|a|free|quality
무료로|adv|for free|manner
무리|n|group|group
무리|n|herd|group|mod:소,코끼리,사슴,들소,말,양
무리|n|strain|state|verb:가다,주다,오다
무리|a|unreasonable|quality|near:아니다,기대하다
무섭다|a|scary|emotion
무섭다|a|afraid|emotion|이=of subj:나,저,너,우리,그,그녀,아이
무섭다|a|frightening|quality|subj:속도,기세,힘,병,사실
무슨|det|what|abstract
무시하다|v|ignore|act
무역|n|trade|field|mass
무척|adv|very|degree
문|n|door|artifact|prep=at
문|n|gate|artifact|prep=at near:성,궁궐,성벽,궁,사찰
문득|adv|suddenly|frequency
문명|n|civilization|abstract
문서|n|document|text
문자|n|character|text
문자|n|text message|text|verb:보내다,받다,오다,하다,남기다,확인하다,주고받다 near:전화,휴대폰,핸드폰,답장
문자|n|script|language|mod:고유,고대,상형,키릴,쐐기,아랍 verb:창제하다,발명하다 near:한글,언어
문장|n|sentence|text
문장|n|coat of arms|artifact|near:가문,방패,왕실,국기
문제|n|problem|problem
문제|n|issue|problem|mod:핵,인권,환경,정치적,사회적,안보,영토,역사,민감하다,위안부,북핵,외교 verb:논의하다,제기하다,다루다,협의하다,거론하다
문제|n|question|problem|mod:시험,수능,객관식 verb:맞히다,틀리다,출제하다,내다
문제|n|matter|problem|mod:시간,개인적,선택,생사,별개
문제점|n|problem|problem|의=with
문학|n|literature|field|mass adj=literary
문화|n|culture|field|mass adj=cultural
문화적|a|cultural|quality
묻다|v|ask|speech|에게=obj
묻다|v|bury|act|에=in obj:시체,시신,유골,보물,쓰레기,얼굴,뼈,지뢰 arg:땅,땅속,무덤,가슴,묘지
묻다|v|get|event|vi 에=on subj:@substance,@food,흙,피,먼지,때,얼룩,기름,물,페인트
묻다|v|ask|speech|을=for 에게=obj obj:길,의견,조언
물|n|water|drink|mass
물가|n|prices|quantity|pl adj=price
물가|n|water's edge|place|the prep=at verb:앉다,놀다,서다,살다,자라다 near:강,호수,연못,새
눈+에 띄다|v|stand out|perception|vi
눈길+을 끌다|v|draw attention|event|vi
눈치+를 보다|v|be mindful|thought|의=of
눈치+를 채다|v|notice|perception
눈치+가 빠르다|a|perceptive|quality
눈물+을 흘리다|v|shed tears|act|vi
노래+를 부르다|v|sing|act
담배+를 피우다|v|smoke|act|vi
담배+를 끊다|v|quit smoking|act|vi
냄새+가 나다|v|smell|state|vi stative 의=of
냄새+를 맡다|v|smell|perception|의=obj
도움+이 되다|v|help|act|에=obj 에게=obj
머리+가 좋다|a|smart|quality
머리+가 아프다|v|have a headache|state|vi stative
목+이 마르다|a|thirsty|state
목숨+을 잃다|v|lose one's life|event|vi
목숨+을 걸다|v|risk one's life|act|vi
모습+을 드러내다|v|appear|event|vi
막+을 내리다|v|come to an end|event|vi
막+을 올리다|v|open|event|vi
마음+이 놓이다|a|relieved|emotion
마음+을 놓다|v|relax|emotion|vi
말+을 걸다|v|speak|speech|vi 에게=to
말+이 되다|v|make sense|state|vi stative
뜻+을 같이하다|v|agree|speech|vi
등+을 돌리다|v|turn one's back|act|vi 에=on 에게=on
더 이상|adv|anymore|manner
다시 한번|adv|once again|manner
다시 말해|adv|in other words|link
말 그대로|adv|literally|frequency
마찬가지로|adv|likewise|link
때로는|adv|sometimes|frequency
